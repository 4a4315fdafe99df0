"""Finding instants, many at once. Every search is bounded, and tolerates small steps in a rule."""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Bools, Floats, Real, as_array, wrap
from siddhanta.derivation import unrecorded

Curve = Callable[[Floats], Real]
"""A function of an array. Element i of its result depends on element i of its argument alone."""

_GOLDEN = (5**0.5 - 1) / 2


def bisect(curve: Curve, low: Real, high: Real, tolerance: float = 1e-8) -> Floats:
    """A root in each bracket over which the curve changes sign."""
    left, right = np.broadcast_arrays(as_array(low), as_array(high))
    with unrecorded():
        starts_negative = curve(left) < 0
        for _ in range(_rounds(left, right, tolerance, 0.5)):
            middle = (left + right) / 2
            beyond = (curve(middle) < 0) == starts_negative
            left, right = np.where(beyond, middle, left), np.where(beyond, right, middle)
    return as_array((left + right) / 2)


def minimize(curve: Curve, low: Real, high: Real, tolerance: float = 1e-6) -> Floats:
    """Where the curve is least in each bracket, which must hold one dip. By golden section."""
    left, right = np.broadcast_arrays(as_array(low), as_array(high))
    with unrecorded():
        best = left + _GOLDEN * (right - left)
        least = curve(best)
        for _ in range(_rounds(left, right, tolerance, _GOLDEN)):
            on_right = best > (left + right) / 2
            probe = left + np.where(on_right, 1 - _GOLDEN, _GOLDEN) * (right - left)
            value = curve(probe)
            better = value < least
            worse = np.where(better, best, probe)
            best, least = np.where(better, probe, best), np.where(better, value, least)
            left, right = np.where(worse < best, worse, left), np.where(worse < best, right, worse)
    return as_array(best)


def _rounds(left: Floats, right: Floats, tolerance: float, ratio: float) -> int:
    width = np.nan_to_num(np.abs(right - left), posinf=0.0).max(initial=0.0)
    return int(np.ceil(np.log(tolerance / width) / np.log(ratio))) if width > tolerance else 0


def crossings(
    curve: Curve, start: float, stop: float, step: float, jump: float = np.inf
) -> tuple[Floats, Bools]:
    """The zeros of a curve in [start, stop), and whether it rises through each.

    A change of sign by more than `jump` in one step is a wrap at 360° and no zero. The grid is
    fixed in time, so a zero does not depend on where the span begins.
    """
    grid = step * np.arange(np.floor(start / step), np.ceil(stop / step) + 1)
    with unrecorded():
        values = as_array(curve(grid))
    before, after = values[:-1], values[1:]
    found = np.flatnonzero(((before < 0) != (after < 0)) & (np.abs(after - before) < jump))
    if not found.size:
        return np.empty(0), np.empty(0, dtype=bool)
    zeros = bisect(curve, grid[found], grid[found + 1], 1e-6)
    inside = (zeros >= start) & (zeros < stop)
    return zeros[inside], (before[found] < 0)[inside]


def solve_angle(
    angle: Curve, target: Real, guess: Real, rate: float, tolerance: float = 1e-8
) -> Floats:
    """When an angle that grows by about `rate` degrees a day reaches the target near the guess.

    For syzygies, tithis and saṅkrāntis. The true rate must stay within half of `rate`.
    """
    with unrecorded():
        time = as_array(guess) + np.zeros(np.shape(target))
        error = as_array(wrap(angle(time) - target))
        slope = np.full_like(time, rate)
        for _ in range(12):
            step = -error / slope
            moving = np.abs(step) > tolerance
            if not moving.any():
                return time + step
            time = time + np.where(moving, step, 0.0)
            previous, error = error, as_array(wrap(angle(time) - target))
            secant = (error - previous) / np.where(moving, step, 1.0)
            slope = np.where(moving, np.clip(secant, rate / 2, rate * 2), slope)
        # Where a rule steps over the target the secant swings, and the step itself is the answer.
        margin = 4 * np.abs(error) / rate
        return bisect(lambda t: wrap(angle(t) - target), time - margin, time + margin, tolerance)
