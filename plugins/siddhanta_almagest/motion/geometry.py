"""A point on a circle as it is seen from outside the centre, and the rows of Ptolemy's tables."""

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
    """Return the angle, seen from the Earth, between a circle's centre and a point on the circle.

    `centre` is the distance of that centre. The point is `anomaly` degrees from the circle's
    apogee.
    """
    return atan2(radius * sin(anomaly), centre + radius * cos(anomaly))


def distance_seen(radius: Real, centre: Real, anomaly: Real) -> Real:
    """Return the distance from the Earth of the point that `angle_seen` describes."""
    return sqrt(radius * radius + centre * centre + 2 * radius * centre * cos(anomaly))


def read(method: Method, column: Column, argument: Real) -> Real:
    """Return a column of a table at an `argument`: exactly, or interpolated at Ptolemy's rows."""
    if method == "geometry":
        return column(argument)
    return as_real(np.interp(normalize(argument), _ROWS, column(_ROWS)))


def sixtieths(radius: float, centre: Real, extreme: float) -> Real:
    """Return the weight with which the tables interpolate for the distance `centre`.

    It is 0 at the mean distance and 1 at the `extreme` one, and follows the greatest equation
    between them.
    """
    at_mean = asin(radius / RADIUS)
    return (asin(radius / centre) - at_mean) / (asin(radius / extreme) - at_mean)


def remark_on(method: Method) -> str:
    if method == "geometry":
        return "by exact trigonometry, where he reads a table"
    return "interpolated in a table that we made afresh, at his rows"
