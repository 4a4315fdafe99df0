"""The Sun and the Moon of an instant, by the rules that the options choose."""

from siddhanta.arrays import Real
from siddhanta.bodies import Body
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda import accurate_moon, moon
from siddhanta_sarvananda.accurate_moon import SPEED_INTERVAL, MeanPlaces
from siddhanta_sarvananda.calendars import almanacs
from siddhanta_sarvananda.means import Means, mean_places
from siddhanta_sarvananda.moon import Moon
from siddhanta_sarvananda.reckoning import SarvanandaReckoning, sidereal_mean
from siddhanta_sarvananda.sun import Sun, sun_speed, true_sun
from siddhanta_sarvananda.units import GHATIS_IN_DAY


def sun_of(means: Means) -> Sun:
    return true_sun(means.longitude(Body.SUN), means.apogee(Body.SUN))


def accurate_moon_of(mean: MeanPlaces, sun: Sun) -> Moon:
    anomaly = mean.moon - mean.apogee
    return accurate_moon.accurate_moon(mean.moon, anomaly, mean.node, sun.longitude, sun.anomaly)


def _simple_moon_of(mean: MeanPlaces, sun: Sun) -> Moon:
    return moon.simple_moon(mean.moon, mean.apogee, mean.node, sun.longitude, sun.equation)


class SarvanandaLuminaries(SarvanandaReckoning):
    """Longitudes are degrees. Latitudes are minutes, and speeds minutes a day."""

    def lunar_inputs(self, jd: Real) -> tuple[MeanPlaces, Sun]:
        mean = mean_places(self.means_at(jd))
        return mean, true_sun(mean.sun, mean.sun_apogee)

    def sun_longitude(self, jd: Real) -> Real:
        if self.almanac == "own":
            return sun_of(self.means_at(jd)).longitude
        mean = sidereal_mean(self.almanac, Body.SUN, self.count(jd))
        return self.from_almanac(almanacs.almanac_sun(mean), jd)

    def sun_daily_motion(self, jd: Real) -> Real:
        return sun_speed(self._mean_anomaly(Body.SUN, jd))

    def moon_longitude(self, jd: Real) -> Real:
        if self.almanac != "own":
            count = self.count(jd)
            place = sidereal_mean(self.almanac, Body.MOON, count)
            apogee = sidereal_mean(self.almanac, Body.MOON_APOGEE, count)
            return self.from_almanac(almanacs.almanac_moon(place, apogee), jd)
        mean, sun = self.lunar_inputs(jd)
        if self.moon == "accurate":
            return accurate_moon_of(mean, sun).longitude
        if self.moon == "simple":
            return _simple_moon_of(mean, sun).longitude
        coarse = moon.sthula_moon if self.moon == "sthula" else moon.four_fifths_moon
        return coarse(mean.moon, mean.apogee, sun.equation)

    def moon_latitude(self, jd: Real) -> Real:
        """The coarse Moons have no latitude of their own and take that of I.2."""
        accurate = self.moon == "accurate"
        with unrecorded():
            mean, sun = self.lunar_inputs(jd)
            true = (accurate_moon_of if accurate else _simple_moon_of)(mean, sun)
        if accurate:
            return accurate_moon.accurate_latitude(
                true.in_orbit, true.longitude, sun.longitude, mean
            )
        return moon.moon_latitude(true.in_orbit, true.longitude, mean.node, sun.longitude)

    def moon_daily_motion(self, jd: Real) -> Real:
        if self.almanac != "own":
            return almanacs.almanac_moon_speed(self._mean_anomaly(Body.MOON, jd))
        if self.moon == "accurate":
            return self.accurate_moon_speed(jd)
        if self.moon == "four-fifths":
            raise self.no_rule_for("the speed of the four-fifths Moon")
        with unrecorded():
            kendras = _simple_moon_of(*self.lunar_inputs(jd)).kendras
        if self.moon == "simple":
            return moon.simple_moon_speed(kendras)
        return moon.sthula_moon_speed(kendras.centre)

    def accurate_moon_speed(self, jd: Real) -> Real:
        """That of I.5, whichever Moon is chosen. The discs and the parallax rest on it."""
        now = self._accurate_moon(jd)
        if self.moon_speed_rule == "kendra":
            return accurate_moon.speed_by_kendras(now.kendras)
        later = self._accurate_moon(jd + SPEED_INTERVAL / GHATIS_IN_DAY)
        return accurate_moon.rate_by_difference(now.longitude, later.longitude)

    def _accurate_moon(self, jd: Real) -> Moon:
        with unrecorded():
            return accurate_moon_of(*self.lunar_inputs(jd))

    def _mean_anomaly(self, body: Body, jd: Real) -> Real:
        with unrecorded():
            return self.mean_longitude(body, jd) - self.apogee(body, jd)
