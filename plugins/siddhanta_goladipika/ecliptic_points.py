"""The ascendant, the midheaven and the nonagesimal."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, absolute, clip, normalize, sign
from siddhanta.classical.sphere import Globe, other_leg
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading


@frozen(eq=False)
class EclipticPoints:
    ascendant: Real
    midheaven: Real
    nonagesimal: Real
    meridian_sine: Real
    nonagesimal_gnomon: Real
    drkksepa: Real


@rule("179-189, 194")
def ecliptic_points(
    text: Reading, meridian_ascension: Real, sin_latitude: float = VILLAGE
) -> EclipticPoints:
    """The ascendant, midheaven and nonagesimal, and the Sine of the last's zenith distance.

    Tropical degrees, from the Sun's right ascension plus its hour angle. The meridian Sine and
    the dṛkkṣepa are positive to the south.
    """
    globe = text.globe_at(sin_latitude)
    return points_for_ascendant(globe, meridian_ascension, globe.ascendant(meridian_ascension))


def points_for_ascendant(globe: Globe, meridian_ascension: Real, rising: Real) -> EclipticPoints:
    ascendant = note("ascendant", normalize(rising), Unit.LONGITUDE, "180")
    nonagesimal = note("nonagesimal", normalize(rising - 90), Unit.LONGITUDE, "180")
    midheaven = note("midheaven", globe.midheaven(meridian_ascension), Unit.LONGITUDE, "181-183")
    meridian_sine = note("meridian Sine, southward", globe.meridian_sine(midheaven), verse="184")
    # At the edge of the polar zone the ecliptic can lie in the horizon, and both Sines vanish.
    between = clip(absolute(globe.sines.sin(ascendant - midheaven)), 1e-9, c.RADIUS)
    gnomon = clip(c.RADIUS * other_leg(c.RADIUS, meridian_sine) / between, 0.0, c.RADIUS)
    note("gnomon of the nonagesimal", gnomon, verse="186-187")
    drkksepa = sign(meridian_sine) * other_leg(c.RADIUS, gnomon)
    note("dṛkkṣepa, southward", drkksepa, verse="187, 194")
    return EclipticPoints(ascendant, midheaven, nonagesimal, meridian_sine, gnomon, drkksepa)
