"""The nonagesimal, and the Moon's parallax against the Sun (I.8.4-7)."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.derivation import is_recording, unrecorded
from siddhanta_sarvananda.motion.discs import SUN_PARALLAX
from siddhanta_sarvananda.options import CosObliquity, TangentSource
from siddhanta_sarvananda.sphere.coordinates import (
    COSINE_MARKS,
    Ecliptic,
    to_ecliptic,
    turning_mark,
)
from siddhanta_sarvananda.trigonometry.tables import cos, sin
from siddhanta_sarvananda.units import DEGREES_IN_GHATI


@frozen(eq=False)
class Displacement:
    """What parallax adds to the Moon's longitude and latitude, in minutes."""

    lambana: Real
    nati: Real


@rule("I.8.4-5")
def meridian_ascension(mean_sun: Real, ghatis: Real) -> Real:
    """The right ascension of the meridian, without the Sun's motion since morning.

    The result is in degrees. It is found from the mean Sun at 06:00 local mean time and the mean
    ghaṭikās since then.
    """
    ascension = normalize(mean_sun + DEGREES_IN_GHATI * ghatis - 90)
    return note("right ascension of the meridian", ascension, Unit.DEGREES, term="viṣuvāṃśa")


@rule("I.8.5")
def zenith(
    ascension: Real,
    latitude: Real,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> Ecliptic:
    """The zenith's longitude, which is the nonagesimal, and its latitude (khaśara).

    The result is in degrees. It is found from the right ascension of the meridian and the latitude
    of the place.
    """
    if not is_recording():
        return to_ecliptic(ascension, latitude, cos_obliquity, tangents)
    with unrecorded():
        point = to_ecliptic(ascension, latitude, cos_obliquity, tangents)
    mark = turning_mark(cos_obliquity, tangents)
    note("nonagesimal", point.longitude, Unit.LONGITUDE, term="tribhona-lagna", **mark)
    degrees = point.latitude
    note("zenith's latitude", degrees, Unit.DEGREES, term="khaśara", **COSINE_MARKS[cos_obliquity])
    return point


@rule("I.8.6-7")
def displacement(parallax: Real, east_of_nonagesimal: Real, zenith_latitude: Real) -> Displacement:
    """The Moon's parallax in longitude and latitude, minus the Sun's.

    The results are in minutes. They are found from the Moon's horizontal parallax in minutes and
    two arcs in degrees.
    """
    relative = parallax - SUN_PARALLAX
    lambana = relative * sin(east_of_nonagesimal) * cos(zenith_latitude)
    return Displacement(
        note("lambana", lambana, Unit.ARCMINUTES, "I.8.6", term="lambana"),
        note("nati", -relative * sin(zenith_latitude), Unit.ARCMINUTES, "I.8.7", term="nati"),
    )
