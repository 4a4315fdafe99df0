"""The one proof of II.10 that computes something. The others derive rules given elsewhere."""

from attrs import frozen

from siddhanta import Standing, rule
from siddhanta_sarvananda.constants import eclipses as c


@frozen
class LongestYear:
    centuries: float
    """Since Śaka 1800."""
    century_palas: float
    year_palas: float


@rule("II.10.2", Standing.EMENDED)
def longest_year() -> LongestYear:
    """When the year was longest by the secular term, and by how much it passed today's.

    The excess of a century is the change of the term in that century, and we find where it is
    greatest. The e-text has lost zeros from both coefficients, which are restored from the printed
    differences.
    """

    def term(centuries: float) -> float:
        return (c.SECULAR_SQUARE + c.SECULAR_CUBE * centuries) * centuries**2

    peak = -c.SECULAR_SQUARE / (3 * c.SECULAR_CUBE) - 1 / 2
    excess = term(peak + 1) - term(peak)
    return LongestYear(peak, excess, excess / 100)
