"""The ascendant, the midheaven and the nonagesimal."""

from attrs import frozen

from siddhanta import Line, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, clip, normalize, sign
from siddhanta.classical.sphere import Globe, other_leg
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading

_SOLVED = "found by our root finder, from the book's rising times"
LINES = {
    "ascendant": Line(NO_VERSE, "prāglagna", Standing.CONVENTION, _SOLVED),
    "nonagesimal": Line("180", "dṛkkṣepalagna"),
    "midheaven": Line("181", "madhyalagna", Standing.CONVENTION, _SOLVED),
    "meridian Sine, southward": Line(
        "184", "madhyajyā", Standing.EMENDED, "we read “latitude”, as in v. 185"
    ),
    "gnomon of the midheaven": Line("186", "madhyaśaṅku"),
    "gnomon of the nonagesimal": Line("187", "dṛkkṣepaśaṅku"),
    "dṛkkṣepa, southward": Line("187", remark="its sign is by a variant reading of v. 194"),
}


@frozen(eq=False)
class EclipticPoints:
    ascendant: Real
    midheaven: Real
    nonagesimal: Real
    meridian_sine: Real
    nonagesimal_gnomon: Real
    drkksepa: Real


@rule("179-189, 194", lines=LINES)
def ecliptic_points(
    reading: Reading, meridian_ascension: Real, sin_latitude: float = VILLAGE
) -> EclipticPoints:
    """The ascendant, midheaven and nonagesimal, with the nonagesimal's zenith distance as a Sine.

    The meridian's ascension is the Sun's right ascension plus its hour angle. The longitudes are
    tropical degrees. The meridian Sine and the dṛkkṣepa are positive to the south.
    """
    globe = reading.globe_at(sin_latitude)
    return points_for_ascendant(globe, meridian_ascension, globe.ascendant(meridian_ascension))


def points_for_ascendant(globe: Globe, meridian_ascension: Real, rising: Real) -> EclipticPoints:
    ascendant = note("ascendant", normalize(rising), Unit.LONGITUDE)
    nonagesimal = note("nonagesimal", normalize(rising - 90), Unit.LONGITUDE)
    midheaven = note("midheaven", globe.midheaven(meridian_ascension), Unit.LONGITUDE)
    meridian_sine = note("meridian Sine, southward", globe.meridian_sine(midheaven))
    # At the edge of the polar zone the ecliptic can lie in the horizon, and both Sines vanish.
    between = clip(absolute(globe.sines.sin(ascendant - midheaven)), 1e-9, c.RADIUS)
    of_midheaven = note("gnomon of the midheaven", other_leg(c.RADIUS, meridian_sine))
    gnomon = note(
        "gnomon of the nonagesimal", clip(c.RADIUS * of_midheaven / between, 0.0, c.RADIUS)
    )
    drkksepa = note("dṛkkṣepa, southward", sign(meridian_sine) * other_leg(c.RADIUS, gnomon))
    return EclipticPoints(ascendant, midheaven, nonagesimal, meridian_sine, gnomon, drkksepa)
