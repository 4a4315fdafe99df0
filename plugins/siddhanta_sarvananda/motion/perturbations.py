"""What Jupiter and Saturn do to each other (II.4.1-17)."""

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Real, normalize, where
from siddhanta_sarvananda.constants import planets as c
from siddhanta_sarvananda.motion.orbits import entry
from siddhanta_sarvananda.trigonometry.tables import sin

PERTURBED = tuple(c.WAVES)
_PARTS_IN_CIRCLE = 100.0


def _arches(body: Body, years: Real) -> Real:
    start, arches = entry(c.ARCHES, body)
    remainder = normalize(start + c.CONJUNCTIONS_A_YEAR * years, _PARTS_IN_CIRCLE)
    term: Real = 0.0
    for width, degrees, height in arches:
        term = where(remainder >= 0, height * sin(degrees * remainder), term)
        remainder = remainder - width
    return term


@rule("II.4.1-17")
def perturbation(body: Body, years: Real) -> Real:
    """The sum of the short perturbations of Jupiter or Saturn, which is added to its longitude.

    The result is in minutes. It is found from the years since the epoch with their fraction.
    """
    verses = entry(c.PERTURBATION_VERSES, body)
    total = note("perturbation 1", _arches(body, years), Unit.ARCMINUTES, verses[0], term="śuddhi")
    for number, (rate, start, height) in enumerate(c.WAVES[body], start=2):
        term = height * sin((start + rate * years) * 360 / _PARTS_IN_CIRCLE)
        total = total + note(
            f"perturbation {number}", term, Unit.ARCMINUTES, verses[number - 1], term="śuddhi"
        )
    return note("sum of the perturbations", total, Unit.ARCMINUTES, verses[-1])
