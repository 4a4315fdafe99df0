"""The Sun and the Moon of an instant, by the rules that the options choose.

Longitudes are degrees. Latitudes are minutes, and speeds minutes a day.
"""

from siddhanta import Body
from siddhanta.arrays import Real, normalize
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.motion import accurate_moon, almanacs, mean_places, moon
from siddhanta_sarvananda.motion.accurate_moon import SPEED_INTERVAL, MeanPlaces
from siddhanta_sarvananda.motion.mean_places import Means, lunar_means, sidereal_mean
from siddhanta_sarvananda.motion.moon import Moon
from siddhanta_sarvananda.motion.sun import Sun, sun_speed, true_sun
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import GHATIS_IN_DAY


def sun_of(means: Means) -> Sun:
    return true_sun(means.longitude(Body.SUN), means.apogee(Body.SUN))


def accurate_moon_of(mean: MeanPlaces, sun: Sun) -> Moon:
    anomaly = mean.moon - mean.apogee
    return accurate_moon.accurate_moon(mean.moon, anomaly, mean.node, sun.longitude, sun.anomaly)


def _simple_moon_of(mean: MeanPlaces, sun: Sun) -> Moon:
    return moon.simple_moon(mean.moon, mean.apogee, mean.node, sun.longitude, sun.equation)


def lunar_inputs(options: Options, jd: Real) -> tuple[MeanPlaces, Sun]:
    mean = lunar_means(mean_places.means_at(options, jd))
    return mean, true_sun(mean.sun, mean.sun_apogee)


def sun_longitude(options: Options, jd: Real) -> Real:
    if options.almanac == "own":
        return sun_of(mean_places.means_at(options, jd)).longitude
    mean = sidereal_mean(options.almanac, Body.SUN, mean_places.count(options, jd))
    return mean_places.from_almanac(options, almanacs.almanac_sun(mean), jd)


def sun_daily_motion(options: Options, jd: Real) -> Real:
    return sun_speed(_mean_anomaly(options, Body.SUN, jd))


def moon_longitude(options: Options, jd: Real) -> Real:
    if options.almanac != "own":
        count = mean_places.count(options, jd)
        place = sidereal_mean(options.almanac, Body.MOON, count)
        apogee = sidereal_mean(options.almanac, Body.MOON_APOGEE, count)
        return mean_places.from_almanac(options, almanacs.almanac_moon(place, apogee), jd)
    mean, sun = lunar_inputs(options, jd)
    if options.moon == "accurate":
        return accurate_moon_of(mean, sun).longitude
    if options.moon == "simple":
        return _simple_moon_of(mean, sun).longitude
    coarse = moon.sthula_moon if options.moon == "sthula" else moon.four_fifths_moon
    return coarse(mean.moon, mean.apogee, sun.equation)


def elongation(options: Options, jd: Real) -> Real:
    with unrecorded():
        return normalize(moon_longitude(options, jd) - sun_longitude(options, jd))


def moon_latitude(options: Options, jd: Real) -> Real:
    """The Moon's latitude. The coarse Moons have none of their own, and take that of I.2."""
    accurate = options.moon == "accurate"
    with unrecorded():
        mean, sun = lunar_inputs(options, jd)
        true = (accurate_moon_of if accurate else _simple_moon_of)(mean, sun)
    if accurate:
        return accurate_moon.accurate_latitude(true.in_orbit, true.longitude, sun.longitude, mean)
    return moon.moon_latitude(true.in_orbit, true.longitude, mean.node, sun.longitude)


def moon_daily_motion(options: Options, jd: Real) -> Real:
    if options.almanac != "own":
        return almanacs.almanac_moon_speed(_mean_anomaly(options, Body.MOON, jd))
    if options.moon == "accurate":
        return accurate_moon_speed(options, jd)
    if options.moon == "four-fifths":
        raise options.text.no_rule_for("the speed of the four-fifths Moon")
    with unrecorded():
        kendras = _simple_moon_of(*lunar_inputs(options, jd)).kendras
    if options.moon == "simple":
        return moon.simple_moon_speed(kendras)
    return moon.sthula_moon_speed(kendras.centre)


def accurate_moon_speed(options: Options, jd: Real) -> Real:
    """The speed of the Moon of I.5, whichever Moon is chosen. The discs and parallax need it."""
    now = _accurate_moon(options, jd)
    if options.moon_speed_rule == "kendra":
        return accurate_moon.speed_by_kendras(now.kendras)
    later = _accurate_moon(options, jd + SPEED_INTERVAL / GHATIS_IN_DAY)
    return accurate_moon.rate_by_difference(now.longitude, later.longitude)


def _accurate_moon(options: Options, jd: Real) -> Moon:
    with unrecorded():
        return accurate_moon_of(*lunar_inputs(options, jd))


def _mean_anomaly(options: Options, body: Body, jd: Real) -> Real:
    with unrecorded():
        return mean_places.mean_longitude(options, body, jd) - mean_places.apogee(options, body, jd)
