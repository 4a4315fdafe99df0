"""Zeros of a smooth curve, including pairs that lie within one step of the scan."""

import numpy as np

from siddhanta.arrays import Bools, Floats, as_array
from siddhanta.derivation import unrecorded
from siddhanta.roots import Curve, bisect, minimize

_BLOCK = 100_000
"""Steps scanned at a time, so that memory does not grow with the span."""
TOLERANCE = 1e-6
"""In days: a tenth of a second."""


def within(span: tuple[float, float], curve: Curve) -> Curve:
    """The curve, held level beyond the ends of the ephemeris, where a scan may overshoot."""
    return lambda jd: curve(np.clip(jd, *span))


def zeros(curve: Curve, start: float, stop: float, step: float) -> tuple[Floats, Bools]:
    """Those in [start, stop), and whether the curve rises through each.

    A leap of more than 180 is a wrap and no zero. The grid is fixed in time, so that a zero does
    not depend on where the span begins.
    """
    first, last = int(start // step), int(stop // step) + 1
    found, rising = [np.empty(0)], [np.empty(0, dtype=bool)]
    with unrecorded():
        for begin in range(first, last, _BLOCK):
            end = min(begin + _BLOCK, last)
            times, values = _with_turns(curve, step * np.arange(begin - 1.0, end + 2))
            before, after = values[:-1], values[1:]
            ours = (times[:-1] >= step * begin) & (times[:-1] < step * end)
            crossed = ours & ((before < 0) != (after < 0)) & (np.abs(after - before) < 180)
            left, right = times[:-1][crossed], times[1:][crossed]
            found.append(bisect(curve, left, right, TOLERANCE))
            rising.append(before[crossed] < 0)
    instants = np.concatenate(found)
    inside = (instants >= start) & (instants < stop)
    return instants[inside], np.concatenate(rising)[inside]


def _with_turns(curve: Curve, grid: Floats) -> tuple[Floats, Floats]:
    """The grid and its values, with the turning points at which the curve may touch zero."""
    values = as_array(curve(grid))
    side = np.sign(values[1:-1])
    before, here, after = side * values[:-2], side * values[1:-1], side * values[2:]
    dips = (here < before) & (here <= after) & (here < before + after - 2 * here)
    if not dips.any():
        return grid, values
    turns = minimize(lambda jd: side[dips] * curve(jd), grid[:-2][dips], grid[2:][dips], 1e-4)
    places = np.searchsorted(grid, turns)
    return np.insert(grid, places, turns), np.insert(values, places, curve(turns))
