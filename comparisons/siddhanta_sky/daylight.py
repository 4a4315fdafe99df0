"""Sunrise and sunset, from three places of the Sun a day."""

import numpy as np

from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.interfaces.sphere import DayKind
from siddhanta.roots import bisect
from siddhanta_sky import horizon

SAMPLES = np.array([[-0.5], [0.0], [0.5]])
"""Days from mean noon. A parabola through these holds the Sun to 0.01″."""


def _parabola(samples: Floats, time: Floats) -> Floats:
    before, noon, after = samples
    return as_array(noon + time * (after - before + time * 2 * (after + before - 2 * noon)))


def rise_and_set(
    hour_angles: Floats, declinations: Floats, latitude: float, altitude: float
) -> Floats:
    """Rows of sunrise and sunset in days from mean noon, and of the kind of day."""
    equation_of_time = as_array(wrap(hour_angles - 360 * SAMPLES))

    def height(time: Floats) -> Floats:
        hour_angle = 360 * time + _parabola(equation_of_time, time)
        return horizon.altitude(hour_angle, _parabola(declinations, time), latitude) - altitude

    noon = -equation_of_time[1] / 360
    midnights = noon + SAMPLES[::2]
    kind = np.select(
        [height(noon) < 0, (height(midnights) >= 0).any(axis=0)],
        [DayKind.POLAR_NIGHT, DayKind.POLAR_DAY],
        DayKind.ORDINARY,
    )
    crossings = bisect(height, midnights, noon)
    return np.vstack([np.where(kind == DayKind.ORDINARY, crossings, np.nan), kind])
