"""A table of sines with linear interpolation, as the texts use it."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from typing import Protocol

import numpy as np
from numpy import ndarray  # np.ndarray is looked up slowly, which shows with single floats

from siddhanta.arrays import Floats, Real, as_real, clip


class Sines(Protocol):
    """What a table of Sines and exact Sines have in common. NaN passes through them."""

    @property
    def radius(self) -> float:
        """The radius of the circle, which is the Sine of 90°."""

    def sin(self, arc: Real) -> Real:
        """Return the Sine of `arc` degrees, with its sign."""

    def cos(self, arc: Real) -> Real:
        """Return the Cosine of `arc` degrees, with its sign."""

    def arc(self, sine: Real) -> Real:
        """Return the arc of a `sine`, from −90° to 90°. A Sine beyond the radius gives ±90°."""


class _Polyline:
    """Values at 0, 1, 2 … with straight lines between. Faster than numpy's `interp`."""

    def __init__(self, values: Floats) -> None:
        self._values = values
        self._slopes = np.append(np.diff(values), 0.0)

    def at(self, position: Floats) -> Floats:
        whole = np.floor(position)
        with np.errstate(invalid="ignore"):
            index = whole.astype(np.intp)
        result: Floats = position - whole
        result *= self._slopes.take(index, mode="clip")
        result += self._values.take(index, mode="clip")
        return result


class SineTable:
    """A table of Sines, read with linear interpolation as the texts do.

    Parameters
    ----------
    values
        The Sines at equal steps from 0° to 90°, both included. The last is the radius.

    Examples
    --------
    >>> table = SineTable([0, 39, 75, 106, 130, 145, 150])
    >>> table.sin(37.5), table.arc(75)
    (90.5, 30.0)
    """

    def __init__(self, values: Sequence[float]) -> None:
        self.values = tuple(float(value) for value in values)
        self.radius = self.values[-1]
        self.step = 90 / (len(self.values) - 1)
        half = [*self.values, *self.values[-2::-1]]
        self._turn = [*half, *(-value for value in half[1:]), half[1]]
        self._steps_in_turn = 4 * (len(self.values) - 1)
        self._sines = _Polyline(np.array(self._turn))

    def sin(self, arc: Real) -> Real:
        """Return the Sine of `arc` degrees, with its sign, in units of the table."""
        if isinstance(arc, ndarray):
            position = arc / self.step
            position -= self._steps_in_turn * np.floor(position / self._steps_in_turn)
            return self._sines.at(position)
        steps = arc / self.step % self._steps_in_turn
        if steps != steps:
            return math.nan
        index = int(steps)
        low = self._turn[index]
        return low + (steps - index) * (self._turn[index + 1] - low)

    def cos(self, arc: Real) -> Real:
        """Return the Cosine of `arc` degrees, with its sign, in units of the table."""
        return self.sin(arc + 90.0)

    def arc(self, sine: Real) -> Real:
        """Return the arc of a `sine`, from −90° to 90°. A Sine beyond the radius gives ±90°."""
        if isinstance(sine, ndarray):
            size = np.minimum(np.abs(sine), self.radius)
            arcs = self._arcs
            found = arcs.at(size) if arcs else np.interp(size, self.values, self._table_arcs)
            return np.copysign(found, sine)
        magnitude = abs(sine)
        if magnitude >= self.radius:
            return math.copysign(90.0, sine)
        if magnitude != magnitude:
            return math.nan
        index = bisect_right(self.values, magnitude) - 1
        low, high = self.values[index], self.values[index + 1]
        return math.copysign(self.step * (index + (magnitude - low) / (high - low)), sine)

    def difference(self, arc: Real) -> Real:
        """Return the difference of the two entries between which `arc` degrees is read."""
        acute = 90.0 - np.abs(90.0 - np.nan_to_num(arc) % 180.0)
        index = np.minimum(acute // self.step, len(self.values) - 2).astype(np.intp)
        return as_real(np.diff(self.values)[index] + arc * 0.0)

    @cached_property
    def _table_arcs(self) -> Floats:
        return self.step * np.arange(len(self.values), dtype=np.float64)

    @cached_property
    def _arcs(self) -> _Polyline | None:
        """The arc of every whole-numbered Sine, or None if the table has fractions or is large.

        Straight lines between these arcs are exact, since the table bends only at whole numbers.
        """
        if self.radius > 20_000 or not all(value.is_integer() for value in self.values):
            return None
        return _Polyline(np.interp(np.arange(self.radius + 1), self.values, self._table_arcs))


class ExactSines:
    """The modern sine times a `radius`. It tells the error of a rule from that of its table."""

    def __init__(self, radius: float) -> None:
        self.radius = radius

    def sin(self, arc: Real) -> Real:
        """Return the Sine of `arc` degrees."""
        return as_real(self.radius * np.sin(np.radians(arc)))

    def cos(self, arc: Real) -> Real:
        """Return the Cosine of `arc` degrees."""
        return as_real(self.radius * np.cos(np.radians(arc)))

    def arc(self, sine: Real) -> Real:
        """Return the arc of a `sine`, from −90° to 90°."""
        return as_real(np.degrees(np.arcsin(clip(sine / self.radius, -1.0, 1.0))))
