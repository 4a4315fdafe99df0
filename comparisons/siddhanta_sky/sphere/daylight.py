"""Sunrise and sunset, from three places of the Sun a day."""

import numpy as np

from siddhanta import Body, Place
from siddhanta.arrays import Floats, Whole, as_array, as_real, wrap
from siddhanta.classical.results import build_daylight
from siddhanta.interfaces.sphere import DayKind, Daylight
from siddhanta.roots import bisect
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.observatory import Observatory, in_chunks
from siddhanta_sky.sphere import horizon
from siddhanta_sky.sphere.appearance import hour_angle_and_declination

_SAMPLES = np.array([[-0.5], [0.0], [0.5]])
"""Days from mean noon. A parabola through these gives the Sun's place to 0.01″."""


def find_daylight(observatory: Observatory, jdn: Whole, place: Place, altitude: float) -> Daylight:
    """Return when the Sun's centre rises and sets through an altitude."""

    def read_sun(sky: Snapshot) -> Floats:
        return hour_angle_and_declination(sky, sky.ecliptic(Body.SUN), place)

    def solve(noon: Floats) -> Floats:
        hour_angles, declinations = as_array(observatory.observe(read_sun, noon + _SAMPLES))
        return _rise_and_set(hour_angles, declinations, place.latitude, altitude)

    noon = as_real(np.asarray(jdn) - place.longitude / 360)
    sunrise, sunset, kind = map(as_real, as_array(in_chunks(solve, noon)))
    return build_daylight(noon + sunrise, noon + sunset, kind, sunset - sunrise)


def _rise_and_set(
    hour_angles: Floats, declinations: Floats, latitude: float, altitude: float
) -> Floats:
    """Return rows of sunrise and sunset in days from mean noon, and of the kind of day."""
    equation_of_time = as_array(wrap(hour_angles - 360 * _SAMPLES))

    def height(time: Floats) -> Floats:
        hour_angle = 360 * time + _parabola(equation_of_time, time)
        return horizon.altitude(hour_angle, _parabola(declinations, time), latitude) - altitude

    noon = -equation_of_time[1] / 360
    midnights = noon + _SAMPLES[::2]
    kind = np.select(
        [height(noon) < 0, (height(midnights) >= 0).any(axis=0)],
        [DayKind.POLAR_NIGHT, DayKind.POLAR_DAY],
        DayKind.ORDINARY,
    )
    return np.vstack([bisect(height, midnights, noon), kind])


def _parabola(samples: Floats, time: Floats) -> Floats:
    before, noon, after = samples
    return as_array(noon + time * (after - before + time * 2 * (after + before - 2 * noon)))
