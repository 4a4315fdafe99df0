"""The heavens from a place, by a text's own positions, obliquity, sunrise and sidereal time."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.calendar.luminaries import SUN_RATE
from siddhanta.derived.horizon import altitude, half_day
from siddhanta.derived.scans import slope
from siddhanta.interfaces import Equations, Phenomena, Sphere
from siddhanta.interfaces.phenomena import Star
from siddhanta.interfaces.sphere import Daylight
from siddhanta.places import Place


@frozen
class TextView:
    """A `View` for a text. Only the trigonometry is ours."""

    positions: Equations
    sphere: Sphere
    criterion: Phenomena
    place: Place

    def daylight(self, days: Ints) -> Daylight:
        return self.sphere.daylight(days, self.place)

    def at_twilight(self, target: Body | Star, jd: Floats, side: int) -> tuple[Floats, Floats]:
        assert isinstance(target, Body)
        sun, sun_declination = self._on_equator(Body.SUN, jd)
        ascension, declination = self._on_equator(target, jd)
        # The Sun is put on the true horizon, so that a rough sunrise adds nothing to an arc.
        return side * half_day(sun_declination, self.place) + sun - ascension, declination

    def moon_altitude(self, jd: Floats) -> Floats:
        ascension, declination = self._on_equator(Body.MOON, jd)
        hour_angle = self.sphere.meridian_ascension(jd, self.place) - ascension
        return altitude(hour_angle, declination, self.place)

    def moon_elongation(self, jd: Floats) -> Floats:
        return self._elongation(Body.MOON, jd)

    def limits(self, target: Body | Star, jd: Floats) -> Floats:
        limits = np.full_like(jd, self.criterion.visibility_limit(target))
        if isinstance(target, Body) and target in INNER_PLANETS:
            is_near_side = slope(lambda jd: self._elongation(target, jd), jd, 1.0) < 0
            limits[is_near_side] = self.criterion.visibility_limit(target, True)
        return limits

    def _elongation(self, body: Body, jd: Floats) -> Floats:
        longitude = self.positions.longitude
        return as_array(normalize(longitude(body, jd) - longitude(Body.SUN, jd)))

    def _on_equator(self, body: Body, jd: Floats) -> tuple[Floats, Floats]:
        """The right ascension and the declination."""
        longitude = np.radians(self.positions.tropical_longitude(body, jd))
        latitude = np.radians(0.0 if body is Body.SUN else self.positions.latitude(body, jd))
        obliquity = self._obliquity(jd)
        along, north = np.cos(latitude) * np.sin(longitude), np.sin(latitude)
        y = along * np.cos(obliquity) - north * np.sin(obliquity)
        z = along * np.sin(obliquity) + north * np.cos(obliquity)
        ascension = np.arctan2(y, np.cos(latitude) * np.cos(longitude))
        return as_array(np.degrees(ascension)), as_array(np.degrees(np.arcsin(z)))

    def _obliquity(self, jd: Floats) -> Floats:
        """Return the obliquity in radians, from the Sun's declination near a solstice."""
        sun = self.positions.tropical_longitude
        solstice = jd + wrap(90 - sun(Body.SUN, jd), 180) / SUN_RATE
        declination = np.radians(self.sphere.declination(Body.SUN, solstice))
        return as_array(
            np.arcsin(np.sin(declination) / np.sin(np.radians(sun(Body.SUN, solstice))))
        )
