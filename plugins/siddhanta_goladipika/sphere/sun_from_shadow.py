"""The Sun's longitude, the latitude of the place and the ayanāṃśa, from a measured shadow."""

import math

from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import normalize, wrap
from siddhanta.classical.sphere import other_leg
from siddhanta.line_marks import emended
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading, degrees_of
from siddhanta_goladipika.sphere.day_circle import declination

_SETTLED = 1e-7
_MOST_ROUNDS = 500
_NOTED_ROUNDS = 12
_SAFE_ALTITUDE = 18.0
_ROOT = "we supply the square root in v. 242, and add nothing to the first trial of v. 241"


def _great_triangle(shadow_ratio: float) -> tuple[float, float]:
    """The great gnomon and the great shadow, from a shadow over its gnomon."""
    if not 0 <= shadow_ratio < math.inf:
        raise InputError(
            "The ratio of a shadow to its gnomon must be a number that is not negative."
        )
    gnomon = note("great gnomon", c.RADIUS / math.hypot(1, shadow_ratio), verse="210", term="śaṅku")
    return gnomon, note("great shadow", shadow_ratio * gnomon, verse="213", term="mahatī chāyā")


def _noon_zenith_distance(reading: Reading, shadow_ratio: float, sun_south: bool) -> float:
    arc = float(reading.globe.sines.arc(_great_triangle(shadow_ratio)[1]))
    southward = arc if sun_south else -arc
    return note("zenith distance, southward", southward, Unit.DEGREES, "213", term="nata")


@rule("216-217, 239-240")
def sun_from_declination(reading: Reading, sin_declination: float, northward: bool) -> float:
    """The Sun's longitude from the Sine of its declination and the way in which it is moving.

    The longitude is tropical, in degrees.
    """
    if not abs(sin_declination) <= c.SIN_OBLIQUITY + _SETTLED:
        raise InputError(
            f"These data give {abs(sin_declination):.1f} for the Sine of declination, and the "
            f"Sun's is never more than {c.SIN_OBLIQUITY}. Check the shadow and the latitude."
        )
    sine = sin_declination * c.RADIUS / c.SIN_OBLIQUITY
    note("Sine of longitude", sine, verse="216", term="dorjyā")
    arc = note("its arc", reading.globe.sines.arc(sine), Unit.DEGREES, "216", term="cāpa")
    sun, verse = float(normalize(arc if northward else 180 - arc)), "216" if arc >= 0 else "217"
    if arc < 0 and northward:
        mark = emended("words are lost here; we supply them from v. 240")
        return note("tropical Sun", sun, Unit.LONGITUDE, verse, **mark)
    return note("tropical Sun", sun, Unit.LONGITUDE, verse, term="sāyanaravi")


@rule("209-211")
def sun_from_prime_vertical(
    reading: Reading, shadow_ratio: float, shorter_next_day: bool, sin_latitude: float = VILLAGE
) -> float:
    """The Sun's longitude from a shadow that points due west or east.

    The ratio is the shadow divided by its gnomon. The result is in tropical degrees.
    """
    globe = reading.globe_at(sin_latitude)
    if sin_latitude == 0:
        raise InputError("At the equator only the equinoctial Sun is due east. Use sun_from_noon.")
    amplitude = _great_triangle(shadow_ratio)[0] * globe.tan_latitude
    note("Sine of amplitude", amplitude, verse="210", term="ināgrā")
    sine = amplitude * globe.cos_latitude / c.RADIUS
    note("Sine of declination", sine, verse="210", term="krānti")
    return sun_from_declination(reading, sine, northward=shorter_next_day == (sin_latitude > 0))


@rule("212-215")
def sun_from_noon(
    reading: Reading,
    shadow_ratio: float,
    sun_south: bool,
    shorter_next_day: bool,
    sin_latitude: float = VILLAGE,
) -> float:
    """The Sun's longitude from the noon shadow, with the Sun south or north of the zenith.

    The ratio is the shadow divided by its gnomon. The result is in tropical degrees.
    """
    latitude = reading.globe_at(sin_latitude).latitude
    note("latitude of the place", latitude, Unit.DEGREES, "213", term="pala")
    arc = latitude - _noon_zenith_distance(reading, shadow_ratio, sun_south)
    if abs(arc) > 90:
        raise InputError("This shadow puts the Sun beyond the pole. Check sun_south.")
    note("declination", arc, Unit.DEGREES, "213-214", term="krāntidhanus")
    sine = float(reading.globe.sines.sin(arc))
    note("Sine of declination", sine, verse="216", term="krānti")
    return sun_from_declination(reading, sine, northward=sun_south == shorter_next_day)


@rule("218")
def latitude_from_noon(reading: Reading, shadow_ratio: float, sun_south: bool, sun: float) -> float:
    """The latitude of a place from the noon shadow and the Sun's longitude.

    The ratio is the shadow divided by its gnomon. The tropical Sun and the result are in degrees.
    """
    of_sun = float(declination(reading, sun))
    latitude = of_sun + _noon_zenith_distance(reading, shadow_ratio, sun_south)
    if abs(latitude) > 90:
        raise InputError("The Sun at this longitude casts that noon shadow nowhere on the Earth.")
    return note("latitude of the place", latitude, Unit.DEGREES, "218", term="paladhanus")


@rule("218")
def ayanamsa_from_shadow(sun_from_shadow: float, computed_sun: float) -> float:
    """The ayanāṃśa: the Sun found from a shadow, minus the computed sidereal Sun.

    The result is in degrees.
    """
    return note("ayanāṃśa", float(wrap(sun_from_shadow - computed_sun)), Unit.DEGREES)


@rule("219")
def solstice_from_shadows(first_jd: float, second_jd: float) -> float:
    """The solstice: midway between two times when the shadow's tip falls on the same point.

    The times are Julian days.
    """
    return note("solstice", (first_jd + second_jd) / 2, Unit.JULIAN_DAY)


@frozen
class SunAndLatitude:
    sun: float
    sin_latitude: float | None
    """None if the rounds do not settle."""
    day_radius: float
    sin_declination: float
    rounds: int
    remark: str


@rule("235-247")
def sun_and_latitude(
    reading: Reading,
    shadow_ratio: float,
    north_of_east: float,
    hour_angle: float,
    northern_sun: bool,
    northward: bool,
) -> SunAndLatitude:
    """The Sun's longitude and the latitude of the place, from one shadow at a known hour.

    The ratio is the shadow divided by its gnomon. The Sun's bearing is in degrees north of the
    east-west line, and the hour angle is in asus. `northern_sun` says whether the Sun is north of
    the equator, and `northward` whether it is moving north.
    """
    sines = reading.globe.sines
    sin_hour = abs(float(sines.sin(degrees_of(hour_angle))))
    if not abs(north_of_east) < 90 or sin_hour == 0:
        raise InputError(
            "The rule needs a Sun off the meridian: a bearing between −90° and 90°, and an hour "
            "angle that is not 0. At noon use sun_from_noon or latitude_from_noon."
        )
    gnomon, shadow = _great_triangle(shadow_ratio)
    if abs(north_of_east) == 45:
        base, verse = math.copysign(shadow / math.sqrt(2), north_of_east), "235"
    else:
        base, verse = shadow * float(sines.sin(north_of_east)) / c.RADIUS, "247"
    note("base of the shadow, northward", base, verse=verse, term="bhujā")
    across = note("upright of the shadow", float(other_leg(shadow, base)), verse=verse, term="koṭi")
    day_radius = across * c.RADIUS / sin_hour
    mark = emended("the verse says diameter; v. 239 needs the radius")
    note("day radius", day_radius, verse="238", term="dyujyā", **mark)
    if day_radius > c.RADIUS + _SETTLED:
        raise InputError(
            f"These data give a day radius of {day_radius:.1f}, which is more than the radius "
            f"{c.RADIUS}. The shadow is too long for that hour and bearing."
        )
    sine = float(other_leg(c.RADIUS, day_radius)) * (1 if northern_sun else -1)
    note("Sine of declination", sine, verse="239", term="krānti")
    sun = sun_from_declination(reading, sine, northward)
    sin_latitude, rounds = _iterate_latitude(sine, base, gnomon)
    remark = ""
    if sin_latitude is None:
        remark = "The rounds do not settle, as can happen when the Sun is low."
    elif sines.arc(gnomon) < _SAFE_ALTITUDE:
        remark = "The Sun is so low that a second latitude may fit the same shadow."
    return SunAndLatitude(sun, sin_latitude, day_radius, sine, rounds, remark)


def _iterate_latitude(sine: float, base: float, gnomon: float) -> tuple[float | None, int]:
    amplitude = sine
    for rounds in range(1, _MOST_ROUNDS + 1):
        to_foot = amplitude - base
        hypotenuse = math.hypot(to_foot, gnomon)
        sin_latitude = c.RADIUS * to_foot / hypotenuse
        if rounds <= _NOTED_ROUNDS:
            label = f"Sine of latitude, round {rounds}"
            note(label, sin_latitude, verse="242-243", term="palajyā", **emended(_ROOT))
        # R over the Sine of colatitude is the hypotenuse over the gnomon.
        previous, amplitude = amplitude, sine * hypotenuse / gnomon
        if abs(amplitude - previous) < _SETTLED:
            return note("Sine of latitude", sin_latitude, verse="244", term="palajyā"), rounds
        if abs(sin_latitude) >= c.RADIUS:
            break
    return None, rounds
