"""A point on a circle as it is seen from outside the centre, and the rows of his tables."""

from collections.abc import Callable
from typing import Literal

import numpy as np

from siddhanta import Standing
from siddhanta.arrays import Real, as_real, normalize, sqrt
from siddhanta.classical.exact_sphere import asin, atan2, cos, sin
from siddhanta.line_marks import LineMark
from siddhanta_almagest.constants.circles import RADIUS

Method = Literal["geometry", "tables"]
Column = Callable[[Real], Real]
FROM_A_COPY = LineMark(standing=Standing.SECOND_HAND, remark="from a modern copy of his constants")

# Every 6° within a quadrant of the apogee, and every 3° beyond.
_ROWS = np.concatenate([np.arange(0.0, 90, 6), np.arange(90.0, 270, 3), np.arange(270.0, 361, 6)])


def angle_seen(radius: Real, centre: Real, anomaly: Real) -> Real:
    """Return the degrees between a circle's centre, so far away, and a point on the circle."""
    return atan2(radius * sin(anomaly), centre + radius * cos(anomaly))


def distance_seen(radius: Real, centre: Real, anomaly: Real) -> Real:
    """Return the distance of a point on a circle whose centre is so far away."""
    return sqrt(radius * radius + centre * centre + 2 * radius * centre * cos(anomaly))


def read(method: Method, column: Column, argument: Real) -> Real:
    """Return a column of his tables: its exact value, or one interpolated between his rows."""
    if method == "geometry":
        return column(argument)
    return as_real(np.interp(normalize(argument), _ROWS, column(_ROWS)))


def sixtieths(radius: float, centre: Real, extreme: float) -> Real:
    """Return the greatest equation's change from the mean distance, over that at the `extreme`."""
    at_mean = asin(radius / RADIUS)
    return (asin(radius / centre) - at_mean) / (asin(radius / extreme) - at_mean)


def remark_on(method: Method) -> str:
    if method == "geometry":
        return "by exact trigonometry, where he reads a table"
    return "interpolated in a table that we made afresh, at his rows"
