"""Arithmetic that takes one number or an array of them.

A float stays a Python float, which is many times faster than a numpy scalar, so one
rule serves both a single instant and a million.
"""

import math
from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy import ndarray  # np.ndarray is looked up slowly, which shows with single floats
from numpy.typing import ArrayLike, NDArray

from siddhanta.instants import holds_times, julian_days

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Bools: TypeAlias = NDArray[np.bool_]
Real: TypeAlias = float | Floats
Whole: TypeAlias = int | Ints
Truth: TypeAlias = bool | np.bool_ | Bools


def as_array(values: ArrayLike) -> Floats:
    """Return `values` as a float array of at least one dimension."""
    return np.atleast_1d(np.asarray(values, dtype=np.float64))


def as_real(values: ArrayLike) -> Real:
    """Return `values` as a Python float if it is one number, and otherwise as a float array.

    Dates of `datetime`, numpy, pandas and skyfield become Julian days.
    """
    if isinstance(values, float):
        return float(values)  # numpy's float64 is a kind of float
    array = julian_days(values) if holds_times(values) else np.asarray(values, dtype=np.float64)
    return float(array) if array.ndim == 0 else array


def shaped_like(values: ArrayLike, model: ArrayLike) -> Real:
    """Return `values`, a constant or computed on ``as_array(model)``, in the shape of `model`."""
    array = np.asarray(values, dtype=np.float64)
    if np.ndim(model) == 0:
        return float(array.item())
    return array if array.shape == np.shape(model) else np.full(np.shape(model), array)


def where(condition: Truth, if_true: Real, if_false: Real) -> Real:
    """Return `if_true` where `condition` holds and `if_false` elsewhere, for floats or arrays."""
    if isinstance(condition, ndarray):
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false


def absolute(value: Real) -> Real:
    """Return the size of `value`, as `abs` does, with a type that mypy can follow."""
    return np.abs(value) if isinstance(value, ndarray) else abs(value)


def sign(value: Real) -> Real:
    """Return −1 where `value` is negative, and otherwise +1. The texts count zero as positive."""
    return where(value < 0, -1.0, 1.0)


def floor(value: Real) -> Real:
    """Return the greatest whole number that is not above `value`, as a float."""
    return np.floor(value) if isinstance(value, ndarray) else value // 1.0


def clip(value: Real, low: float, high: float) -> Real:
    """Return `value`, raised to `low` if it is smaller, or lowered to `high` if it is larger."""
    if isinstance(value, ndarray):
        return np.clip(value, low, high)
    return low if value < low else high if value > high else value


def sqrt(value: Real) -> Real:
    """Return the square root of `value`, or NaN if it is negative: the rule has no solution."""
    if isinstance(value, ndarray):
        with np.errstate(invalid="ignore"):
            return np.sqrt(value)
    return math.sqrt(value) if value >= 0 else math.nan


def normalize(angle: Real, turn: float = 360.0) -> Real:
    """Return `angle` reduced to the range from 0 up to `turn`, which is 360° unless given."""
    if isinstance(angle, ndarray):
        # Several times faster than numpy's remainder.
        reduced = np.asarray(angle - turn * np.floor(angle / turn))
        reduced[(reduced >= turn) | (reduced < 0)] = 0.0
        return reduced
    remainder = angle % turn
    return 0.0 if remainder == turn else remainder


def wrap(angle: Real, turn: float = 360.0) -> Real:
    """Return `angle` reduced to within half a `turn` of 0: from −180° up to 180° unless given."""
    return angle - turn * floor(angle / turn + 0.5)


def bhuja(angle: Real) -> Real:
    """Return the arc from 0° to 90° that has the same sine as `angle`, without its sign."""
    return 90.0 - absolute(90.0 - normalize(angle, 180.0))


def in_chunks(function: Callable[[Real], Real], values: Real, size: int = 16_384) -> Real:
    """Return ``function(values)``, computed `size` values at a time, which is faster for many."""
    if not isinstance(values, ndarray) or values.size <= size:
        return function(values)
    flat, results = values.ravel(), np.empty(values.size)
    for start in range(0, flat.size, size):
        results[start : start + size] = function(flat[start : start + size])
    return results.reshape(values.shape)
