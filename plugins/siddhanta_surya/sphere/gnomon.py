"""The gnomon of twelve aṅgulas. A shadow that points north or east is positive."""

from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Line, MeanMotion, Unit, note, rule
from siddhanta.arrays import Real, absolute, clip, normalize, sign, sqrt, where
from siddhanta.classical.sphere import other_leg
from siddhanta.interfaces.sphere import Gnomon
from siddhanta.line_marks import ours
from siddhanta_surya.constants.elements import SINE_OF_OBLIQUITY
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.motion.equations import manda_equation
from siddhanta_surya.sines import RADIUS, arc, arc_from_equinox, cos, sin
from siddhanta_surya.sphere.construction import drawn_angle
from siddhanta_surya.sphere.diurnal import day_circle, equinoctial_shadow, off_the_pole

_TABLE_SLACK = 10
"""How far the errors of the table can push a sine beyond its true range."""


@rule("3.8")
def shadow_hypotenuse(shadow: Real) -> Real:
    """The line from the top of the gnomon to the tip of its shadow.

    The shadow and the result are in aṅgulas.
    """
    hypotenuse = sqrt(GNOMON**2 + shadow * shadow)
    return note("hypotenuse of the shadow", hypotenuse, Unit.ANGULAS, term="karṇa")


def _zenith_distance(shadow: Real) -> Real:
    sine = RADIUS * shadow / shadow_hypotenuse(shadow)
    note("sine of the zenith distance", sine, verse="3.14-15", term="natajyā")
    return note("zenith distance", arc(sine), Unit.DEGREES, "3.15", term="nata")


@rule("3.13-16")
def latitude_from_noon_shadow(shadow: Real, declination: Real = 0.0) -> Real:
    """The latitude of a place, from the equinoctial shadow or from any noon shadow.

    The shadow is in aṅgulas. The Sun's declination and the result are in degrees.
    """
    latitude = _zenith_distance(shadow) + declination
    return note("latitude", latitude, Unit.DEGREES, "3.16", term="akṣa")


def _sun_from_declination(sine: Real, quadrant: int) -> float | None:
    if quadrant not in (1, 2, 3, 4):
        raise InputError(f"The quadrants are 1, 2, 3 and 4, and {quadrant} is none of them.")
    northward = sine if quadrant <= 2 else -sine
    if not -_TABLE_SLACK <= northward <= SINE_OF_OBLIQUITY + _TABLE_SLACK:
        return None
    acute = absolute(arc_from_equinox(sine))
    note("acute arc of the Sun", acute, Unit.DEGREES, term="cāpa")
    longitude = (acute, 180 - acute, 180 + acute, 360 - acute)[quadrant - 1]
    return note("tropical Sun", float(normalize(longitude)), Unit.LONGITUDE)


@rule("3.17-19", lines={"acute arc of the Sun": Line("3.18"), "tropical Sun": Line("3.19")})
def sun_from_noon_shadow(shadow: float, latitude: float, quadrant: int) -> float | None:
    """The Sun's longitude, from its noon shadow and the quarter of the year.

    The shadow is in aṅgulas, and the latitude in degrees. The result is in tropical degrees. There
    is none if the Sun casts no such shadow in that quadrant.
    """
    declination = latitude - _zenith_distance(shadow)
    note("declination", declination, Unit.DEGREES, "3.17-18", term="apakrama")
    return _sun_from_declination(sin(declination), quadrant) if absolute(declination) < 90 else None


@rule("3.40-41", lines={"acute arc of the Sun": Line("3.41"), "tropical Sun": Line("3.41")})
def sun_from_agra(agra: float, shadow: float, latitude: float, quadrant: int) -> float | None:
    """The Sun's longitude, from the measure of amplitude of a shadow.

    The amplitude (agrā) and the shadow are in aṅgulas, and the latitude in degrees. The result is
    in tropical degrees. There is none if the Sun has no such amplitude in that quadrant.
    """
    sine = agra * cos(latitude) / shadow_hypotenuse(shadow)
    note("sine of the declination", sine, verse="3.40", term="krāntijyā")
    return _sun_from_declination(sine, quadrant)


@rule("3.20")
def mean_sun_from_true(means: MeanMotion, jd: float, longitude: float) -> Real:
    """The mean Sun, from the true one, by undoing the equation again and again.

    Both longitudes are sidereal degrees. The date serves only to find the apogee.
    """
    apogee = means.apogee(Body.SUN, jd)

    def undone(mean: Real) -> Real:
        return longitude - manda_equation(Body.SUN, apogee - mean)

    shown = Passes("mean Sun", Unit.LONGITUDE, "3.20", "madhya")
    return normalize(settle(undone, longitude, (longitude - 5, longitude + 5), shown))


@frozen
class Shadow:
    length: Real
    hypotenuse: Real


@rule("3.33-34")
def shadow_from_sanku(sanku: Real) -> Shadow:
    """The shadow and its hypotenuse, from the sine of the Sun's altitude.

    The sine (śaṅku) is in parts of the radius 3438, and the results are in aṅgulas. There is no
    shadow while the Sun is down.
    """
    height = where(sanku > 0, clip(sanku, 0.0, RADIUS), np.nan)
    across = other_leg(RADIUS, height)
    note("sine of the zenith distance", across, verse="3.33", term="dṛgjyā")
    length = note("shadow", GNOMON * across / height, Unit.ANGULAS, term="chāyā")
    hypotenuse = GNOMON * RADIUS / height
    return Shadow(length, note("hypotenuse of the shadow", hypotenuse, Unit.ANGULAS, term="karṇa"))


@rule("3.20-22")
def noon_shadow(declination: float, latitude: float) -> Shadow | None:
    """The shadow at noon and its hypotenuse.

    The declination and the latitude are in degrees, and the results in aṅgulas. There is no shadow
    if the Sun does not rise.
    """
    zenith = latitude - declination
    note("zenith distance", zenith, Unit.DEGREES, "3.20-21", term="natāṃśa")
    if abs(zenith) >= 90:
        return None
    return Shadow(GNOMON * sin(zenith) / cos(zenith), GNOMON * RADIUS / cos(zenith))


@rule("3.22, 3.27")
def agrajya(declination: Real, latitude: float) -> Real:
    """The sine of the Sun's amplitude.

    The declination and the latitude are in degrees. The result is in parts of the radius 3438, and
    is positive to the north.
    """
    sine = RADIUS * sin(declination) / cos(off_the_pole(latitude))
    return note("sine of the amplitude", sine, verse="3.27", term="agrajyā")


@frozen
class ShadowTip:
    agra: Real
    north: Real
    east: Real


@rule("3.5-7, 3.23-25, 3.28")
def shadow_tip(
    shadow: float, declination: float, latitude: float, afternoon: bool = False
) -> ShadowTip | None:
    """Where a shadow of a given length ends, north and east of the gnomon.

    Lengths are in aṅgulas, and the declination and the latitude in degrees. There is no result if
    the Sun casts no such shadow on that day.
    """
    hypotenuse = shadow_hypotenuse(shadow)
    agra = agrajya(declination, latitude) * hypotenuse / RADIUS
    note("amplitude of the shadow", agra, Unit.ANGULAS, "3.28", term="agrā")
    north = equinoctial_shadow(latitude) - agra
    note("tip of the shadow, northward", north, Unit.ANGULAS, "3.23-24", term="bhuja")
    if shadow < 0 or absolute(north) > shadow + _TABLE_SLACK * hypotenuse / RADIUS:
        return None
    east = other_leg(shadow, north)
    return ShadowTip(agra, north, east if afternoon else -east)


@rule("3.25-27")
def prime_vertical_hypotenuse(declination: float, latitude: float) -> Real | None:
    """The hypotenuse of the shadow when the Sun is due east or west.

    The declination and the latitude are in degrees, and the result in aṅgulas. There is none if the
    Sun does not cross the prime vertical by day.
    """
    if declination * latitude <= 0 or abs(declination) > abs(latitude):
        return None
    return GNOMON * sin(latitude) / sin(declination)


@frozen
class Corner:
    sanku: Real
    shadow: Shadow
    side: Literal["south", "north"]


@rule("3.28-32")
def corner_sanku(declination: float, latitude: float) -> Corner | None:
    """The Sun's altitude and shadow when it stands midway between two cardinal directions.

    The śaṅku is in parts of the radius 3438. South of the equator the figure is mirrored.
    """
    hemisphere = sign(latitude)
    palabha = absolute(equinoctial_shadow(latitude))
    amplitude = hemisphere * agrajya(declination, latitude)
    divisor = GNOMON**2 / 2 + palabha**2
    karani = GNOMON**2 * (RADIUS**2 / 2 - amplitude**2) / divisor
    note("surd", karani, verse="3.28-30", term="karaṇī")
    phala = note("result", GNOMON * palabha * amplitude / divisor, verse="3.30-31", term="phala")
    sanku = sqrt(karani + phala**2) + phala
    note("sine of the altitude", sanku, verse="3.31", term="śaṅku")
    if not sanku > 0:
        return None
    southward = hemisphere * (sanku * palabha / GNOMON - amplitude)
    return Corner(sanku, shadow_from_sanku(sanku), "south" if southward > 0 else "north")


@rule("3.34-36")
def sanku_at(hour_angle: Real, declination: Real, latitude: float) -> Real:
    """The sine of the altitude at an hour angle.

    The hour angle is in asus, and the declination and the latitude in degrees. The result is in
    parts of the radius 3438, and is negative below the horizon.
    """
    circle = day_circle(declination, latitude)
    antya = note("measure of the day", RADIUS + circle.carajya, verse="3.34", term="antyā")
    versine = RADIUS - cos(hour_angle / 60)
    note("versed sine of the hour angle", versine, verse="3.35", term="natotkramajyā")
    cheda = note("divisor", (antya - versine) * circle.radius / RADIUS, verse="3.35", term="cheda")
    sanku = clip(cheda * cos(off_the_pole(latitude)) / RADIUS, -RADIUS, RADIUS)
    return note("sine of the altitude", sanku, verse="3.35-36", term="śaṅku")


@rule("3.37-39")
def hour_angle_from_shadow(shadow: float, declination: float, latitude: float) -> Real | None:
    """The time before or after noon at which the shadow has a given length.

    The shadow is in aṅgulas, the declination and the latitude in degrees, and the result in asus.
    There is none if the Sun casts no such shadow on that day.
    """
    across = RADIUS * shadow / shadow_hypotenuse(shadow)
    note("sine of the zenith distance", across, verse="3.37", term="dṛgjyā")
    sanku = note("sine of the altitude", other_leg(RADIUS, across), verse="3.37", term="śaṅku")
    cheda = sanku * RADIUS / cos(off_the_pole(latitude))
    note("divisor", cheda, verse="3.38", term="cheda")
    circle = day_circle(declination, latitude)
    risen = cheda * RADIUS / circle.radius
    note("sine of the time since rising", risen, verse="3.38-39", term="unnatajyā")
    versine = RADIUS + circle.carajya - risen
    note("versed sine of the hour angle", versine, verse="3.39", term="utkramajyā")
    if shadow < 0 or not -_TABLE_SLACK <= versine <= 2 * RADIUS + _TABLE_SLACK:
        return None
    return note("hour angle", 60 * (90 - arc(RADIUS - versine)), Unit.ASUS, "3.39", term="nata")


@rule("3.5-6, 3.23-25, 3.34-36")
def sun_by_gnomon(hour_angle: Real, declination: Real, latitude: float) -> Gnomon:
    """The Sun's altitude, direction and shadow at an hour angle.

    The hour angle is in asus, the other angles are in degrees, and the shadow is in aṅgulas. The
    text only draws the direction, and we measure it in the drawing.
    """
    sanku = sanku_at(hour_angle, declination, latitude)
    palabha = equinoctial_shadow(off_the_pole(latitude))
    northward = agrajya(declination, latitude) - sanku * palabha / GNOMON
    from_north = 90 - drawn_angle(northward, other_leg(RADIUS, sanku))
    azimuth = normalize(-sign(hour_angle) * from_north)
    note("azimuth", azimuth, Unit.DEGREES, "3.5", **ours("measured in the drawing"))
    return Gnomon(arc(sanku), azimuth, shadow_from_sanku(sanku).length)
