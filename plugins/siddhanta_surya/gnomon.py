"""The gnomon of twelve aṅgulas. A shadow that points north or east is positive."""

from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, MeanMotion, Unit, note, rule
from siddhanta.arrays import Real, absolute, clip, normalize, sign, sqrt, where
from siddhanta.interfaces.sphere import Gnomon
from siddhanta_surya.constants.elements import SINE_OF_OBLIQUITY
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.construction import drawn_angle
from siddhanta_surya.diurnal import day_circle, equinoctial_shadow, off_the_pole
from siddhanta_surya.equations import manda_equation
from siddhanta_surya.iteration import settle
from siddhanta_surya.sines import RADIUS, arc, arc_from_equinox, cos, other_leg, sin

_TABLE_SLACK = 10
"""Parts of the radius by which the table can carry a sine past what is possible."""


@rule("3.8")
def shadow_hypotenuse(shadow: Real) -> Real:
    """The line from the top of the gnomon to the tip of its shadow.

    Aṅgulas.
    """
    return note("hypotenuse of the shadow", sqrt(GNOMON**2 + shadow * shadow), Unit.ANGULAS)


def _zenith_distance(shadow: Real) -> Real:
    sine = note("sine of the zenith distance", RADIUS * shadow / shadow_hypotenuse(shadow))
    return note("zenith distance", arc(sine), Unit.DEGREES)


@rule("3.13-16")
def latitude_from_noon_shadow(shadow: Real, declination: Real = 0.0) -> Real:
    """The latitude of a place, from the equinoctial shadow or from any noon shadow.

    Degrees, from aṅgulas and the Sun's declination in degrees.
    """
    return note("latitude", _zenith_distance(shadow) + declination, Unit.DEGREES)


def _sun_from_declination(sine: Real, quadrant: int) -> float | None:
    if quadrant not in (1, 2, 3, 4):
        raise InputError(f"The quadrants are 1, 2, 3 and 4, and {quadrant} is none of them.")
    northward = sine if quadrant <= 2 else -sine
    if not -_TABLE_SLACK <= northward <= SINE_OF_OBLIQUITY + _TABLE_SLACK:
        return None
    acute = note("bhuja of the Sun", absolute(arc_from_equinox(sine)), Unit.DEGREES)
    longitude = (acute, 180 - acute, 180 + acute, 360 - acute)[quadrant - 1]
    return note("tropical Sun", float(normalize(longitude)), Unit.LONGITUDE)


@rule("3.17-19")
def sun_from_noon_shadow(shadow: float, latitude: float, quadrant: int) -> float | None:
    """The Sun's longitude, from its noon shadow and the quarter of the year.

    Tropical degrees, or none if the Sun casts no such shadow in that quadrant.
    """
    declination = note("declination", latitude - _zenith_distance(shadow), Unit.DEGREES)
    return _sun_from_declination(sin(declination), quadrant) if absolute(declination) < 90 else None


@rule("3.40-41")
def sun_from_agra(agra: float, shadow: float, latitude: float, quadrant: int) -> float | None:
    """The Sun's longitude, from the measure of amplitude of a shadow.

    Tropical degrees, from aṅgulas, or none if the Sun has no such amplitude in that quadrant.
    """
    sine = note("sine of the declination", agra * cos(latitude) / shadow_hypotenuse(shadow))
    return _sun_from_declination(sine, quadrant)


@rule("3.20")
def mean_sun_from_true(means: MeanMotion, jd: float, longitude: float) -> Real:
    """The mean Sun, from the true one, by undoing the equation again and again.

    Sidereal degrees. The date only fixes the apogee.
    """
    apogee = means.apogee(Body.SUN, jd)

    def undone(mean: Real) -> Real:
        return longitude - manda_equation(Body.SUN, apogee - mean)

    bounds = longitude - 5, longitude + 5
    return normalize(settle(undone, longitude, bounds, "mean Sun", Unit.LONGITUDE))


@frozen
class Shadow:
    length: Real
    hypotenuse: Real


@rule("3.33-34")
def shadow_from_sanku(sanku: Real) -> Shadow:
    """The shadow and its hypotenuse, from the sine of the Sun's altitude.

    Aṅgulas, from parts of the radius 3438. The Sun that is down has none.
    """
    height = where(sanku > 0, clip(sanku, 0.0, RADIUS), np.nan)
    across = note("sine of the zenith distance", other_leg(height))
    return Shadow(
        note("shadow", GNOMON * across / height, Unit.ANGULAS),
        note("hypotenuse of the shadow", GNOMON * RADIUS / height, Unit.ANGULAS),
    )


@rule("3.20-22")
def noon_shadow(declination: float, latitude: float) -> Shadow | None:
    """The shadow at noon and its hypotenuse.

    Aṅgulas, from degrees, or none if the Sun does not rise.
    """
    zenith = note("zenith distance", latitude - declination, Unit.DEGREES)
    if abs(zenith) >= 90:
        return None
    return Shadow(GNOMON * sin(zenith) / cos(zenith), GNOMON * RADIUS / cos(zenith))


@rule("3.22, 3.27")
def agrajya(declination: Real, latitude: float) -> Real:
    """The sine of the Sun's amplitude.

    Parts of the radius 3438, north positive, from degrees.
    """
    return note("sine of the amplitude", RADIUS * sin(declination) / cos(off_the_pole(latitude)))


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

    Aṅgulas, or none if the Sun casts no such shadow on that day.
    """
    hypotenuse = shadow_hypotenuse(shadow)
    agra = note("agrā", agrajya(declination, latitude) * hypotenuse / RADIUS, Unit.ANGULAS)
    north = note("bhuja", equinoctial_shadow(latitude) - agra, Unit.ANGULAS)
    if shadow < 0 or absolute(north) > shadow + _TABLE_SLACK * hypotenuse / RADIUS:
        return None
    east = sqrt(max(shadow * shadow - north * north, 0.0))
    return ShadowTip(agra, north, east if afternoon else -east)


@rule("3.25-27")
def prime_vertical_hypotenuse(declination: float, latitude: float) -> Real | None:
    """The hypotenuse of the shadow when the Sun is due east or west.

    Aṅgulas, from degrees, or none if the Sun does not cross the prime vertical by day.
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
    karani = note("karaṇī", GNOMON**2 * (RADIUS**2 / 2 - amplitude**2) / divisor)
    phala = note("phala", GNOMON * palabha * amplitude / divisor)
    sanku = note("śaṅku", sqrt(karani + phala**2) + phala)
    if not sanku > 0:
        return None
    southward = hemisphere * (sanku * palabha / GNOMON - amplitude)
    return Corner(sanku, shadow_from_sanku(sanku), "south" if southward > 0 else "north")


@rule("3.34-36")
def sanku_at(hour_angle: Real, declination: Real, latitude: float) -> Real:
    """The sine of the altitude at an hour angle.

    Parts of the radius 3438, negative below the horizon, from asus and degrees.
    """
    circle = day_circle(declination, latitude)
    antya = note("antyā", RADIUS + circle.carajya)
    versine = note("versed sine of the hour angle", RADIUS - cos(hour_angle / 60))
    cheda = note("cheda", (antya - versine) * circle.radius / RADIUS)
    return note("śaṅku", clip(cheda * cos(off_the_pole(latitude)) / RADIUS, -RADIUS, RADIUS))


@rule("3.37-39")
def hour_angle_from_shadow(shadow: float, declination: float, latitude: float) -> Real | None:
    """The time before or after noon at which the shadow has a given length.

    Asus, from aṅgulas and degrees, or none if the Sun casts no such shadow on that day.
    """
    across = note("sine of the zenith distance", RADIUS * shadow / shadow_hypotenuse(shadow))
    cheda = note("cheda", note("śaṅku", other_leg(across)) * RADIUS / cos(off_the_pole(latitude)))
    circle = day_circle(declination, latitude)
    risen = note("sine of the time since rising", cheda * RADIUS / circle.radius)
    versine = note("versed sine of the hour angle", RADIUS + circle.carajya - risen)
    if shadow < 0 or not -_TABLE_SLACK <= versine <= 2 * RADIUS + _TABLE_SLACK:
        return None
    return note("hour angle", 60 * (90 - arc(RADIUS - versine)), Unit.ASUS)


@rule("3.5-6, 3.23-25, 3.34-36")
def sun_by_gnomon(hour_angle: Real, declination: Real, latitude: float) -> Gnomon:
    """The Sun's altitude, direction and shadow at an hour angle.

    Degrees and aṅgulas, from asus and degrees. The text draws the direction, and we measure it.
    """
    sanku = sanku_at(hour_angle, declination, latitude)
    palabha = equinoctial_shadow(off_the_pole(latitude))
    northward = agrajya(declination, latitude) - sanku * palabha / GNOMON
    from_north = 90 - drawn_angle(northward, other_leg(sanku))
    azimuth = normalize(-sign(hour_angle) * from_north)
    return Gnomon(arc(sanku), azimuth, shadow_from_sanku(sanku).length)
