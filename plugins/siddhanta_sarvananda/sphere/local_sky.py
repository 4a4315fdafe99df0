"""The sky of a place at an instant, in the units of the core's `Sphere`."""

import numpy as np

from siddhanta import Body, Place, Unsupported
from siddhanta.arrays import (
    Floats,
    Real,
    Whole,
    as_array,
    as_real,
    normalize,
    shaped_like,
    where,
    wrap,
)
from siddhanta.classical.results import build_daylight
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.sphere import DayKind, Daylight, Gnomon, Parallax
from siddhanta_sarvananda.motion import discs, luminaries, mean_places, true_places
from siddhanta_sarvananda.motion.days import mean_ghatis, mean_sunrise
from siddhanta_sarvananda.options import Options, TangentSource
from siddhanta_sarvananda.sphere import clock, parallax, shadows, solar, sunrise
from siddhanta_sarvananda.sphere.ascendant import (
    check_rising_times,
    exact_lagna,
    lagna,
    vaisuva_time,
)
from siddhanta_sarvananda.sphere.coordinates import Ecliptic, Equatorial, to_equator
from siddhanta_sarvananda.units import (
    GHATIS_IN_DAY,
    MINUTE,
    PALAS_IN_DEGREE,
    PALAS_IN_GHATI,
    QUARTER_DAY,
)

HORIZON = -34 * MINUTE
"""The Sun's altitude at sunrise: the usual counterpart of the five palas of I.2.25b."""


def _palabha(place: Place, tangents: TangentSource) -> float:
    if abs(place.latitude) > 90 - MINUTE:
        raise Unsupported("At the poles there is no noon shadow, on which this rule rests")
    return float(solar.palabha_from_latitude(place.latitude, tangents))


def _geometric_half_day(cara: Real) -> Real:
    return QUARTER_DAY + cara / PALAS_IN_GHATI


def declination(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        return _sun_declination(options, luminaries.sun_longitude(options, jd), jd)
    return equatorial(options, body, jd).declination


def right_ascension(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        sun = luminaries.sun_longitude(options, jd)
        return solar.sun_on_equator(sun, options.tangents).right_ascension
    return equatorial(options, body, jd).right_ascension


def equatorial(options: Options, body: Body, jd: Real) -> Equatorial:
    """A body's right ascension and declination, by I.7."""
    return to_equator(
        true_places.longitude(options, body, jd),
        true_places.latitude(options, body, jd),
        options.cos_obliquity,
        options.tangents,
    )


def daylight(options: Options, jdn: Whole, place: Place) -> Daylight:
    """Sunrise and sunset. Both use the Sun of 06:00, as in the book's example."""
    morning = mean_sunrise(as_real(jdn), place.longitude)
    sun, velantara = sun_and_velantara(options, morning)
    half_day = sunrise.half_day(_cara(options, sun, morning, place))
    ordinary = (half_day > 0) & (half_day < GHATIS_IN_DAY / 2)
    times = clock.sunrise_and_sunset(velantara, where(ordinary, half_day, np.nan))
    summer = (sun < 180) == (place.latitude > 0)
    polar = where(summer, DayKind.POLAR_DAY.value, DayKind.POLAR_NIGHT.value)
    return build_daylight(
        morning + times.sunrise / GHATIS_IN_DAY,
        morning + times.sunset / GHATIS_IN_DAY,
        where(ordinary, DayKind.ORDINARY.value, polar),
        2 * half_day / GHATIS_IN_DAY,
    )


def sun_and_velantara(options: Options, jd: Real) -> tuple[Real, Real]:
    """The true Sun in degrees, and mean minus apparent time in palas."""
    sun = luminaries.sun_longitude(options, jd)
    with unrecorded():
        mean = mean_places.mean_longitude(options, Body.SUN, jd)
    return sun, sunrise.velantara(sun, mean)


def meridian_ascension(options: Options, jd: Real, place: Place) -> Real:
    ghatis = mean_ghatis(jd, place.longitude)
    morning_sun = mean_places.mean_longitude(options, Body.SUN, jd - ghatis / GHATIS_IN_DAY)
    return parallax.meridian_ascension(morning_sun, ghatis)


def rising_times(options: Options, jd: Real, place: Place) -> Floats:
    times = sunrise.rising_times(_palabha(place, options.tangents))
    check_rising_times(times)
    return as_array(np.multiply.outer(np.array(times) / PALAS_IN_DEGREE, np.ones(np.shape(jd))))


def ascendant(options: Options, jd: Real, place: Place) -> Real:
    palabha = _palabha(place, options.tangents)
    sun, cara, ghatis = _since_sunrise(options, jd, place)
    if options.ascendant_rule == "rising-times":
        times = sunrise.rising_times(palabha)
        return lagna(sun, ghatis, times, 2 * _geometric_half_day(cara))
    with unrecorded():
        # The rule needs the Sun, the cara and the velāntara of sunrise.
        risen = jd - np.nan_to_num(ghatis) / GHATIS_IN_DAY
        sun, cara, late = _since_sunrise(options, as_real(risen), place)
    vaisuva = vaisuva_time(sun, cara, ghatis + wrap(late, GHATIS_IN_DAY), options.tangents)
    return exact_lagna(vaisuva, palabha, options.tangents)


def gnomon(options: Options, jd: Real, place: Place) -> Gnomon:
    palabha, latitude = _palabha(place, options.tangents), place.latitude
    sun, velantara = sun_and_velantara(options, jd)
    declination = _sun_declination(options, sun, jd)
    since_noon = wrap(
        mean_ghatis(jd, place.longitude) - clock.apparent_noon(velantara), GHATIS_IN_DAY
    )
    with unrecorded():
        hour_angle = solar.hour_angle(0.0, since_noon)
        # Where the Sun does not rise and set, I.4.16 has no cara to work with.
        direct = solar.zenith_distance_direct(hour_angle, declination, latitude)
    cara = solar.cara(declination, latitude, options.tangents)
    distance = solar.zenith_distance(hour_angle, cara, declination, latitude)
    distance = where(np.isnan(distance), direct, distance)
    digamsa = shadows.direction(distance, palabha, shadows.agra(declination, latitude))
    azimuth = shadows.azimuth(digamsa, hour_angle)
    return Gnomon(90 - distance, azimuth, shadows.shadow_length(distance, options.tangents))


def horizontal_parallax(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        return shaped_like(discs.SUN_PARALLAX * MINUTE, jd)
    if body is Body.MOON:
        return discs.moon_parallax(luminaries.accurate_moon_speed(options, jd)) * MINUTE
    raise options.text.no_rule_for(f"the parallax of {body}")


def lunar_parallax(options: Options, jd: Real, place: Place) -> Parallax:
    zenith = zenith_at(options, jd, place)
    horizontal = discs.moon_parallax(luminaries.accurate_moon_speed(options, jd))
    east = luminaries.moon_longitude(options, jd) - zenith.longitude
    shift = parallax.displacement(horizontal, east, zenith.latitude)
    return Parallax(shift.lambana * MINUTE, shift.nati * MINUTE)


def diameter(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        return discs.sun_diameter(luminaries.sun_daily_motion(options, jd)) * MINUTE
    if body is Body.MOON:
        return discs.moon_diameter(luminaries.accurate_moon_speed(options, jd)) * MINUTE
    raise options.text.no_rule_for(f"the diameter of {body}")


def shadow_diameter(options: Options, jd: Real) -> Real:
    horizontal = discs.moon_parallax(luminaries.accurate_moon_speed(options, jd))
    sun = discs.sun_diameter(luminaries.sun_daily_motion(options, jd))
    return discs.shadow_diameter(horizontal, sun) * MINUTE


def _sun_declination(options: Options, sun: Real, jd: Real) -> Real:
    return solar.sun_declination(sun, solar.obliquity(mean_places.years(options, jd)))


def _cara(options: Options, sun: Real, jd: Real, place: Place) -> Real:
    if options.cara_rule == "steps":
        palabha = float(solar.palabha_from_latitude(place.latitude, options.tangents))
        return sunrise.cara_by_steps(sun, palabha)
    return solar.cara(_sun_declination(options, sun, jd), place.latitude, options.tangents)


def _since_sunrise(options: Options, jd: Real, place: Place) -> tuple[Real, Real, Real]:
    """The Sun and its cara, and the ghaṭikās since the geometric sunrise that they give."""
    sun, velantara = sun_and_velantara(options, jd)
    cara = _cara(options, sun, jd, place)
    risen = clock.apparent_noon(velantara) - _geometric_half_day(cara)
    return sun, cara, normalize(mean_ghatis(jd, place.longitude) - risen, GHATIS_IN_DAY)


def zenith_at(options: Options, jd: Real, place: Place) -> Ecliptic:
    ascension = meridian_ascension(options, jd, place)
    return parallax.zenith(ascension, place.latitude, options.cos_obliquity, options.tangents)
