"""The one rule for eclipses: they last while the centres are nearer than the sum of the radii."""

from attrs import frozen

from siddhanta import Body, InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import Real, wrap
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.eclipses.discs import disc, distance_in_yojanas, shadow_disc
from siddhanta_goladipika.reading import VILLAGE, Reading
from siddhanta_goladipika.sphere.parallax import relative_parallax


@frozen(eq=False)
class Luminaries:
    """The Sun and Moon at an instant, as they are borrowed from the source.

    Longitudes are tropical degrees, the latitude is in minutes, and the hypotenuses are iterated.
    """

    sun: Real
    moon: Real
    moon_latitude: Real
    sun_hypotenuse: Real = c.RADIUS
    moon_hypotenuse: Real = c.RADIUS
    meridian_ascension: Real = 0.0
    """Only a solar eclipse depends on it."""


def overlap(reading: Reading, kind: EclipseKind, at: Luminaries, sin_latitude: float) -> Overlap:
    sun_distance = distance_in_yojanas(reading, Body.SUN, at.sun_hypotenuse)
    moon_distance = distance_in_yojanas(reading, Body.MOON, at.moon_hypotenuse)
    moon = disc(reading, Body.MOON, moon_distance)
    if kind == EclipseKind.LUNAR:
        shadow = shadow_disc(reading, sun_distance, moon_distance)
        return Overlap(60 * wrap(at.moon - at.sun - 180), at.moon_latitude, moon, shadow)
    sun = disc(reading, Body.SUN, sun_distance)
    shift = relative_parallax(
        reading, at.moon, at.sun, at.meridian_ascension, moon_distance, sun_distance, sin_latitude
    )
    east = 60 * wrap(at.moon - at.sun) + shift.lambana
    return Overlap(east, at.moon_latitude + shift.nati, sun, moon)


_BY_PARTS = Line(NO_VERSE, "", Standing.CONVENTION, "we find the distance from its two parts")


@rule(
    "281-282, 301",
    lines={
        "Moon's centre, eastward": _BY_PARTS,
        "Moon's centre, northward": _BY_PARTS,
        "distance of the centres": Line("301", "chādyacchādakavivara"),
        "sum of the radii": Line("301", "bimbadalayuti"),
        "magnitude": Line(NO_VERSE, "", Standing.CONVENTION, "the book defines no magnitude"),
    },
)
def eclipsed_part(
    reading: Reading, kind: EclipseKind, luminaries: Luminaries, sin_latitude: float = VILLAGE
) -> Real:
    """The share of the diameter of the Sun or Moon that is eclipsed at a moment.

    Longitudes are tropical degrees, and the Moon's latitude is in minutes.
    """
    if kind == EclipseKind.TRANSIT:
        raise InputError("The kind must be lunar or solar.")
    discs = overlap(reading, kind, luminaries, sin_latitude)
    note("Moon's centre, eastward", discs.east, Unit.ARCMINUTES)
    note("Moon's centre, northward", discs.north, Unit.ARCMINUTES)
    note("distance of the centres", discs.separation, Unit.ARCMINUTES)
    note("sum of the radii", (discs.eclipsed + discs.eclipsing) / 2, Unit.ARCMINUTES)
    return note("magnitude", discs.magnitude)
