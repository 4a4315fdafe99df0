"""The real heavens from one place, as the core's searches at the horizon ask for them."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Phenomena, Place
from siddhanta.arrays import Floats, Ints, as_array
from siddhanta.bodies import INNER_PLANETS
from siddhanta.interfaces.phenomena import Star
from siddhanta.interfaces.sphere import Daylight
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.motion import places
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.phenomena.stars import star_vector
from siddhanta_sky.sphere.appearance import altitude, hour_angle_and_declination
from siddhanta_sky.sphere.daylight import find_daylight
from siddhanta_sky.sphere.horizon import cos


@frozen
class SkyView:
    """The real sky from one place. It implements `siddhanta.derived.horizon.View`."""

    observatory: Observatory
    span: tuple[float, float]
    """The part of the ephemeris that is searched."""
    criterion: Phenomena
    place: Place

    def daylight(self, days: Ints) -> Daylight:
        # The arc runs between two centres on one horizon, so the Sun has no refraction either.
        return find_daylight(self.observatory, days, self.place, 0.0)

    def at_twilight(self, target: Body | Star, jd: Floats, side: int) -> tuple[Floats, Floats]:
        rows = as_array(self.observatory.observe(_local_place, jd, target, self.place))
        return rows[0], rows[1]

    def moon_altitude(self, jd: Floats) -> Floats:
        within = np.clip(jd, *self.span)
        return as_array(self.observatory.observe(altitude, within, Body.MOON, self.place))

    def moon_elongation(self, jd: Floats) -> Floats:
        return as_array(self.observatory.observe(places.elongation, jd))

    def limits(self, target: Body | Star, jd: Floats) -> Floats:
        limits = np.full_like(jd, self.criterion.visibility_limit(target))
        if isinstance(target, Body) and target in INNER_PLANETS:
            in_orbit = self.observatory.observe(places.orbital_longitude, jd, target)
            anomaly = in_orbit - self.observatory.observe(places.longitude, jd, Body.SUN)
            limits[cos(anomaly) < 0] = self.criterion.visibility_limit(target, True)
        return limits


def _local_place(sky: Snapshot, target: Body | Star, place: Place) -> Floats:
    """Return rows of hour angle and declination."""
    vector = star_vector(sky, target) if isinstance(target, Star) else sky.ecliptic(target)
    return hour_angle_and_declination(sky, vector, place)
