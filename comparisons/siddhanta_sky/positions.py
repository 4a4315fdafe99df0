"""Apparent geocentric places, in the ecliptic and true equinox of date."""

import numpy as np

from siddhanta.arrays import Floats, Real, as_array, normalize
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS, Body
from siddhanta.derivation import Unit, note
from siddhanta.interfaces import Equations
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.geometry import latitude_of, length, longitude_of
from siddhanta_sky.mean_elements import ELEMENTS, MEAN_LONGITUDES
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.polynomials import centuries, daily_rate, polynomial


class SkyPositions(Observatory, Equations):
    bodies = tuple(Body)

    def longitude(self, body: Body, jd: Real) -> Real:
        if body in LUNAR_POINTS:
            longitude = self.observe(lambda sky: _lunar_point(body, sky), jd)
            return note("Mean longitude, from the true equinox", longitude, Unit.LONGITUDE)
        longitude = self.observe(lambda sky: longitude_of(sky.ecliptic(body)), jd)
        return note("Apparent longitude, from the ephemeris", longitude, Unit.LONGITUDE)

    def latitude(self, body: Body, jd: Real) -> Real:
        if body is Body.MOON_NODE:
            return self.observe(lambda sky: np.zeros_like(sky.jd), jd)
        body = self.real_body(body, "latitude")
        latitude = self.observe(lambda sky: latitude_of(sky.ecliptic(body)), jd)
        return note("Apparent latitude, from the ephemeris", latitude, Unit.DEGREES)

    def speed(self, body: Body, jd: Real) -> Real:
        if body in LUNAR_POINTS:
            return self.observe(lambda sky: daily_rate(MEAN_LONGITUDES[body], sky.tt), jd)
        return self.observe(lambda sky: sky.speed(Body(body)), jd)

    def distance(self, body: Body, jd: Real) -> Real:
        kilometres = self.distance_km(body, jd)
        return kilometres / ELEMENTS[Body.SUN if body in INNER_PLANETS else body].mean_distance

    def distance_km(self, body: Body, jd: Real) -> Real:
        """From the Earth's centre, at the time when the light left the body."""
        body = self.real_body(body, "distance")
        return self.observe(lambda sky: length(sky.ecliptic(body)), jd)

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        """Along the ecliptic to the node, and from there along the orbit."""
        if body in (Body.SUN, *LUNAR_POINTS):
            return self.longitude(body, jd)
        return self.observe(lambda sky: _longitude_in_orbit(*sky.orbit(Body(body))), jd)

    def apparent_vector(self, body: Body, jd: Real) -> Floats:
        """From the Earth's centre in km, in the true equator and equinox. Shape (3, *jd.shape)."""
        body = self.real_body(body, "distance")
        return as_array(self.observe(lambda sky: sky.equatorial(body), jd))

    def real_body(self, body: Body, quantity: str) -> Body:
        """The body, unless it is a mere point of the Moon's orbit."""
        if body in LUNAR_POINTS:
            raise self.no_rule_for(f"the {quantity} of the {Body(body).label}")
        return Body(body)


def _lunar_point(point: Body, sky: Snapshot) -> Floats:
    return as_array(normalize(polynomial(MEAN_LONGITUDES[point], centuries(sky.tt)) + sky.nutation))


def _longitude_in_orbit(position: Floats, velocity: Floats) -> Floats:
    """The longitude after the orbit is laid on the ecliptic by turning it about its nodes."""
    pole = np.cross(position, velocity, axis=0)
    return longitude_of(position[:2] - pole[:2] * position[2] / (length(pole) + pole[2]))
