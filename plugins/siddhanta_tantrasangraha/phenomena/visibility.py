"""The limits and the correction of visibility. Chapter 7 was read in the translation only."""

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta_tantrasangraha.constants import TRANSLATED
from siddhanta_tantrasangraha.constants.sphere import VISIBILITY_LIMITS
from siddhanta_tantrasangraha.sines import RADIUS, arc_of, jya, kotijya


@rule("7.10-12", Standing.SECOND_HAND)
def visibility_limit(body: Body) -> int:
    """The least difference of kālalagnas from the Sun's at which a body is seen, in degrees."""
    if body not in VISIBILITY_LIMITS:
        raise InputError(f"Name the Moon or one of the five planets, and not {body}.")
    return VISIBILITY_LIMITS[body]


@rule("7.8", Standing.SECOND_HAND)
def visibility_correction(latitude: float, south: float) -> float:
    """The size of the exact correction for a body's latitude at the horizon.

    The latitude, the nonagesimal's distance from the zenith, and the result are degrees.
    """
    if abs(latitude) + abs(south) >= 90:
        raise InputError("A body with that latitude does not reach the horizon then.")
    sine = RADIUS * jya(latitude) * jya(south) / (kotijya(latitude) * kotijya(south))
    size = abs(float(arc_of(sine)))
    return note("correction", size, Unit.DEGREES, term="dṛkkarma", remark=TRANSLATED)
