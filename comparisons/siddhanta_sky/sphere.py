"""The sky as seen from a place, by exact geometry."""

from collections.abc import Callable

import numpy as np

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
from siddhanta.bodies import Body
from siddhanta.caveats import Caveat, Topic
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Sphere
from siddhanta.interfaces.sphere import DayKind, Daylight, Gnomon, Parallax
from siddhanta.places import Place
from siddhanta_sky import horizon as geometry
from siddhanta_sky.constants import EARTH_RADIUS, RADII, SHADOW_ENLARGEMENT
from siddhanta_sky.daylight import SAMPLES, rise_and_set
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.geometry import latitude_of, longitude_of
from siddhanta_sky.observatory import in_chunks
from siddhanta_sky.options import HORIZON, HORIZON_ALTITUDES
from siddhanta_sky.positions import SkyPositions

_GNOMON = 12


class SkySphere(SkyPositions, Sphere):
    @property
    def horizon(self) -> float:
        if HORIZON.name in self.settings:
            return HORIZON_ALTITUDES[self.settings[HORIZON.name]]
        if self.measured is None or self.measured.lacks(Sphere):
            return 0.0
        return self.measured.require(Sphere).horizon

    def sidereal_time(self, jd: Real) -> Real:
        """Apparent sidereal time at Greenwich, in degrees."""
        return self.observe(lambda sky: sky.sidereal_time, jd)

    def obliquity(self, jd: Real) -> Real:
        """The true obliquity of the ecliptic."""
        return self.observe(lambda sky: sky.obliquity, jd)

    def caveats(self) -> tuple[str, ...]:
        if self.horizon:
            return super().caveats()
        sunrise = (
            "Sunrise is that of the Sun's centre, without refraction. "
            "sky:horizon=limb gives a modern almanac's, some minutes earlier."
        )
        return (*super().caveats(), Caveat(sunrise, Topic.SUNRISE))

    def declination(self, body: Body, jd: Real) -> Real:
        body = self.real_body(body, "declination")
        return self.observe(lambda sky: latitude_of(sky.equatorial(body)), jd)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        body = self.real_body(body, "right ascension")
        return self.observe(lambda sky: longitude_of(sky.equatorial(body)), jd)

    def hour_angle_and_declination(self, body: Body, jd: Real, place: Place) -> Floats:
        """Geocentric, of shape (2, *jd.shape). The hour angle is not reduced to one turn."""
        return as_array(
            self.observe(lambda sky: sky.hour_angle_and_declination(sky.ecliptic(body), place), jd)
        )

    def altitude(self, body: Body, jd: Real, place: Place) -> Real:
        """Of the centre, without parallax or refraction."""
        hour_angle, declination = self.hour_angle_and_declination(body, jd, place)
        return shaped_like(geometry.altitude(hour_angle, declination, place.latitude), jd)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        return self.daylight_above(self.horizon, jdn, place)

    def daylight_above(self, altitude: float, jdn: Whole, place: Place) -> Daylight:
        """When the Sun's centre rises and sets through an altitude."""

        def solve(noon: Floats) -> Floats:
            hour_angles, declinations = self.hour_angle_and_declination(
                Body.SUN, noon + SAMPLES, place
            )
            return rise_and_set(hour_angles, declinations, place.latitude, altitude)

        noon = as_real(np.asarray(jdn) - place.longitude / 360)
        rise, set_, kind = map(as_real, as_array(in_chunks(solve, noon)))
        length = where(kind == DayKind.ORDINARY, set_ - rise, (kind == DayKind.POLAR_DAY) * 1.0)
        whole = kind.astype(np.int64) if isinstance(kind, np.ndarray) else int(kind)
        return Daylight(noon + rise, noon + set_, length, whole)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        return normalize(self.sidereal_time(jd) + place.longitude)

    def ascendant(self, jd: Real, place: Place) -> Real:
        if abs(place.latitude) == 90:
            raise Unsupported("at a pole the horizon has no east, and so no ascendant")
        return self._ecliptic_point(geometry.ascendant, jd, place)

    def midheaven(self, jd: Real, place: Place) -> Real:
        return self._ecliptic_point(
            lambda meridian, obliquity, _: geometry.culminating_longitude(meridian, obliquity),
            jd,
            place,
        )

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return self._ecliptic_point(geometry.nonagesimal, jd, place)

    def _ecliptic_point(
        self, point: Callable[[Floats, Floats, float], Floats], jd: Real, place: Place
    ) -> Real:
        return self.observe(
            lambda sky: point(sky.sidereal_time + place.longitude, sky.obliquity, place.latitude),
            jd,
        )

    def rising_times(self, jd: Real, place: Place) -> Floats:
        def read(sky: Snapshot) -> Floats:
            if (abs(place.latitude) >= 90 - sky.obliquity).any():
                raise Unsupported("inside a polar circle some signs never rise")
            return geometry.rising_times(sky.obliquity, place.latitude)

        return as_array(self.observe(read, jd))

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        hour_angle, declination = self.hour_angle_and_declination(Body.SUN, jd, place)
        altitude = geometry.altitude(hour_angle, declination, place.latitude)
        azimuth = geometry.azimuth(hour_angle, declination, place.latitude)
        shadow = _GNOMON / np.tan(np.radians(np.where(altitude > 0, altitude, np.nan)))
        return Gnomon(*(shaped_like(each, jd) for each in (altitude, azimuth, shadow)))

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        return self._subtended(EARTH_RADIUS, self.real_body(body, "parallax"), jd)

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        def read(sky: Snapshot) -> Floats:
            moon = sky.ecliptic(Body.MOON)
            seen = moon - sky.to_ecliptic(geometry.observer_vector(sky.sidereal_time, place))
            in_longitude = wrap(longitude_of(seen) - longitude_of(moon))
            return np.array([in_longitude, latitude_of(seen) - latitude_of(moon)])

        return Parallax(*map(as_real, as_array(self.observe(read, jd))))

    def diameter(self, body: Body, jd: Real) -> Real:
        return 2 * self._subtended(RADII[self.real_body(body, "diameter")], body, jd)

    def shadow_diameter(self, jd: Real) -> Real:
        moon, sun = (self.horizontal_parallax(body, jd) for body in (Body.MOON, Body.SUN))
        return 2 * (SHADOW_ENLARGEMENT * moon + sun) - self.diameter(Body.SUN, jd)

    def _subtended(self, radius: float, body: Body, jd: Real) -> Real:
        return shaped_like(geometry.arcsin(radius / self.distance_km(body, jd)), jd)
