"""The sky of a place, behind the core's interface."""

import numpy as np

from siddhanta.arrays import (
    Floats,
    Real,
    Whole,
    as_array,
    as_real,
    clip,
    normalize,
    shaped_like,
    where,
    wrap,
)
from siddhanta.bodies import Body
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces.sphere import DayKind, Daylight, Gnomon, Parallax, Sphere
from siddhanta.places import Place
from siddhanta_sarvananda import discs, parallax, sunrise
from siddhanta_sarvananda.coordinates import Ecliptic, Equatorial, to_equator
from siddhanta_sarvananda.days import mean_ghatis, mean_sunrise
from siddhanta_sarvananda.diurnal import ascendant, clock, shadows, solar
from siddhanta_sarvananda.equations import SarvanandaEquations
from siddhanta_sarvananda.trigonometry import TangentSource
from siddhanta_sarvananda.units import (
    GHATIS_IN_DAY,
    MINUTE,
    PALAS_IN_DEGREE,
    PALAS_IN_GHATI,
    QUARTER_DAY,
)

_REFRACTED_HORIZON = -34 * MINUTE


def _palabha(place: Place, tangents: TangentSource) -> float:
    if abs(place.latitude) > 90 - MINUTE:
        raise Unsupported("At the poles there is no noon shadow, on which this rule rests")
    return float(solar.palabha_from_latitude(place.latitude, tangents))


def _geometric_half_day(cara: Real) -> Real:
    return QUARTER_DAY + cara / PALAS_IN_GHATI


class SarvanandaSphere(SarvanandaEquations, Sphere):
    @property
    def horizon(self) -> float:
        """The book allows five palas for refraction (I.2.25b). This is their usual counterpart."""
        return _REFRACTED_HORIZON

    def declination(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return self._sun_declination(self.sun_longitude(jd), jd)
        return self.equatorial(body, jd).declination

    def right_ascension(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return solar.sun_on_equator(self.sun_longitude(jd), self.tangents).right_ascension
        return self.equatorial(body, jd).right_ascension

    def equatorial(self, body: Body, jd: Real) -> Equatorial:
        """By I.7."""
        return to_equator(
            self.longitude(body, jd), self.latitude(body, jd), self.cos_obliquity, self.tangents
        )

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        """Both times rest on the Sun of 06:00, as in the book's example."""
        morning = mean_sunrise(as_real(jdn), place.longitude)
        sun, velantara = self.sun_and_velantara(morning)
        half_day = sunrise.half_day(self._cara(sun, morning, place))
        ordinary = (half_day > 0) & (half_day < GHATIS_IN_DAY / 2)
        times = clock.sunrise_and_sunset(velantara, where(ordinary, half_day, np.nan))
        summer = (sun < 180) == (place.latitude > 0)
        polar = where(summer, DayKind.POLAR_DAY.value, DayKind.POLAR_NIGHT.value)
        kind = np.where(ordinary, DayKind.ORDINARY.value, polar).astype(np.int64)
        return Daylight(
            morning + times.sunrise / GHATIS_IN_DAY,
            morning + times.sunset / GHATIS_IN_DAY,
            where(ordinary, 2 * half_day / GHATIS_IN_DAY, clip(polar * 1.0, 0.0, 1.0)),
            kind if kind.ndim else int(kind),
        )

    def sun_and_velantara(self, jd: Real) -> tuple[Real, Real]:
        """The true Sun in degrees, and mean less apparent time in palas."""
        sun = self.sun_longitude(jd)
        with unrecorded():
            mean = self.mean_longitude(Body.SUN, jd)
        return sun, sunrise.velantara(sun, mean)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        ghatis = mean_ghatis(jd, place.longitude)
        morning_sun = self.mean_longitude(Body.SUN, jd - ghatis / GHATIS_IN_DAY)
        return parallax.meridian_ascension(morning_sun, ghatis)

    def rising_times(self, jd: Real, place: Place) -> Floats:
        times = sunrise.rising_times(_palabha(place, self.tangents))
        ascendant.check_rising_times(times)
        return as_array(np.multiply.outer(np.array(times) / PALAS_IN_DEGREE, np.ones(np.shape(jd))))

    def ascendant(self, jd: Real, place: Place) -> Real:
        palabha = _palabha(place, self.tangents)
        sun, cara, ghatis = self._since_sunrise(jd, place)
        if self.ascendant_rule == "rising-times":
            times = sunrise.rising_times(palabha)
            return ascendant.lagna(sun, ghatis, times, 2 * _geometric_half_day(cara))
        with unrecorded():
            # The rule wants the Sun, the cara and the velāntara of sunrise.
            risen = jd - np.nan_to_num(ghatis) / GHATIS_IN_DAY
            sun, cara, late = self._since_sunrise(as_real(risen), place)
        vaisuva = ascendant.vaisuva_time(
            sun, cara, ghatis + wrap(late, GHATIS_IN_DAY), self.tangents
        )
        return ascendant.exact_lagna(vaisuva, palabha, self.tangents)

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return self._zenith(jd, place).longitude

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        palabha, latitude = _palabha(place, self.tangents), place.latitude
        sun, velantara = self.sun_and_velantara(jd)
        declination = self._sun_declination(sun, jd)
        since_noon = wrap(
            mean_ghatis(jd, place.longitude) - clock.apparent_noon(velantara), GHATIS_IN_DAY
        )
        with unrecorded():
            hour_angle = solar.hour_angle(0.0, since_noon)
            # Where the Sun does not rise and set, I.4.16 has no cara to work with.
            direct = solar.zenith_distance_direct(hour_angle, declination, latitude)
        cara = solar.cara(declination, latitude, self.tangents)
        distance = solar.zenith_distance(hour_angle, cara, declination, latitude)
        distance = where(np.isnan(distance), direct, distance)
        digamsa = shadows.direction(distance, palabha, shadows.agra(declination, latitude))
        azimuth = shadows.azimuth(digamsa, hour_angle)
        return Gnomon(90 - distance, azimuth, shadows.shadow_length(distance, self.tangents))

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return shaped_like(discs.SUN_PARALLAX * MINUTE, jd)
        if body is Body.MOON:
            return discs.moon_parallax(self.accurate_moon_speed(jd)) * MINUTE
        raise self.no_rule_for(f"the parallax of {body}")

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        zenith = self._zenith(jd, place)
        horizontal = discs.moon_parallax(self.accurate_moon_speed(jd))
        east = self.moon_longitude(jd) - zenith.longitude
        shift = parallax.displacement(horizontal, east, zenith.latitude)
        return Parallax(shift.lambana * MINUTE, shift.nati * MINUTE)

    def diameter(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return discs.sun_diameter(self.sun_daily_motion(jd)) * MINUTE
        if body is Body.MOON:
            return discs.moon_diameter(self.accurate_moon_speed(jd)) * MINUTE
        raise self.no_rule_for(f"the diameter of {body}")

    def shadow_diameter(self, jd: Real) -> Real:
        horizontal = discs.moon_parallax(self.accurate_moon_speed(jd))
        sun = discs.sun_diameter(self.sun_daily_motion(jd))
        return discs.shadow_diameter(horizontal, sun) * MINUTE

    def _sun_declination(self, sun: Real, jd: Real) -> Real:
        return solar.sun_declination(sun, solar.obliquity(self.years(jd)))

    def _cara(self, sun: Real, jd: Real, place: Place) -> Real:
        if self.cara_rule == "steps":
            return sunrise.cara_by_steps(
                sun, float(solar.palabha_from_latitude(place.latitude, self.tangents))
            )
        return solar.cara(self._sun_declination(sun, jd), place.latitude, self.tangents)

    def _since_sunrise(self, jd: Real, place: Place) -> tuple[Real, Real, Real]:
        """The Sun and its cara, and the ghaṭīs since the geometric sunrise that they give."""
        sun, velantara = self.sun_and_velantara(jd)
        cara = self._cara(sun, jd, place)
        risen = clock.apparent_noon(velantara) - _geometric_half_day(cara)
        return sun, cara, normalize(mean_ghatis(jd, place.longitude) - risen, GHATIS_IN_DAY)

    def _zenith(self, jd: Real, place: Place) -> Ecliptic:
        return parallax.zenith(
            self.meridian_ascension(jd, place), place.latitude, self.cos_obliquity, self.tangents
        )
