"""Finding instants, many at once. Every search is bounded, and tolerates small steps in a rule."""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Bools, Floats, Real, as_array, wrap
from siddhanta.derivation import unrecorded

Curve = Callable[[Floats], Real]
"""A function of an array. Element i of its result depends on element i of its argument alone."""

_GOLDEN = (5**0.5 - 1) / 2
_STEPS_AT_ONCE = 100_000
"""So that the memory of a scan does not grow with its span."""


def bisect(curve: Curve, low: Real, high: Real, tolerance: float = 1e-8) -> Floats:
    """Return a root of `curve` between each `low` and `high`, to within `tolerance`.

    The curve must change sign over each bracket. Its steps are left out of a derivation.
    """
    left, right = np.broadcast_arrays(as_array(low), as_array(high))
    with unrecorded():
        starts_negative = curve(left) < 0
        for _ in range(_rounds(left, right, tolerance, 0.5)):
            middle = (left + right) / 2
            beyond = (curve(middle) < 0) == starts_negative
            left, right = np.where(beyond, middle, left), np.where(beyond, right, middle)
    return as_array((left + right) / 2)


def minimize(curve: Curve, low: Real, high: Real, tolerance: float = 1e-6) -> Floats:
    """Return where `curve` is least between each `low` and `high`, to within `tolerance`.

    Each bracket must hold one dip. The search is by golden section.
    """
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
    curve: Curve,
    start: float,
    stop: float,
    step: float,
    jump: float = np.inf,
    *,
    grazes: bool = False,
) -> tuple[Floats, Bools]:
    """Return the zeros of a curve in a span, and whether it rises through each.

    Parameters
    ----------
    curve
        Takes an array of Julian days and gives a value for each.
    start, stop
        Julian days. `stop` is left out.
    step
        Days between the instants that are tried. They are fixed in time, so a zero does not
        depend on where the span begins.
    jump
        A change of sign by more than this in one step is a wrap at 360°, and no zero.
    grazes
        Also look for two zeros within one step. This suits a smooth curve only.
    """
    first, last = int(start // step), int(np.ceil(stop / step))
    margin = 1 if grazes else 0
    found, rising = [np.empty(0)], [np.empty(0, dtype=bool)]
    with unrecorded():
        for begin in range(first, last, _STEPS_AT_ONCE):
            end = min(begin + _STEPS_AT_ONCE, last)
            times = step * np.arange(begin - margin, end + margin + 1.0)
            values = as_array(curve(times))
            if grazes:
                times, values = _with_turning_points(curve, times, values)
            before, after = values[:-1], values[1:]
            crossed = ((before < 0) != (after < 0)) & (np.abs(after - before) < jump)
            crossed &= (times[:-1] >= step * begin) & (times[:-1] < step * end)
            if crossed.any():
                low, high = times[:-1][crossed], times[1:][crossed]
                # As many rounds as a whole step needs, whatever else the span holds.
                found.append(bisect(curve, low, high, 1e-6 * (high - low).max() / step))
                rising.append(before[crossed] < 0)
    zeros = np.concatenate(found)
    inside = (zeros >= start) & (zeros < stop)
    return zeros[inside], np.concatenate(rising)[inside]


def _with_turning_points(curve: Curve, grid: Floats, values: Floats) -> tuple[Floats, Floats]:
    """The grid and its values, with the turning points at which the curve may touch zero."""
    side = np.sign(values[1:-1])
    before, here, after = side * values[:-2], side * values[1:-1], side * values[2:]
    dips = (here < before) & (here <= after) & (here < before + after - 2 * here)
    if not dips.any():
        return grid, values
    turns = minimize(lambda jd: side[dips] * curve(jd), grid[:-2][dips], grid[2:][dips], 1e-4)
    places = np.searchsorted(grid, turns)
    return np.insert(grid, places, turns), np.insert(values, places, curve(turns))


def solve_angle(
    angle: Curve, target: Real, guess: Real, rate: float, tolerance: float = 1e-8
) -> Floats:
    """Return the Julian days at which a growing angle reaches a target, as at a new moon.

    Parameters
    ----------
    angle
        Takes an array of Julian days and gives degrees.
    target
        Degrees: one value, or one for each guess.
    guess
        A Julian day near each instant that is wanted.
    rate
        About how many degrees the angle gains in a day. The true rate must stay within half of it.
    tolerance
        In days.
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
