"""Zeros and turning points of a curve that may come from tables, and so have kinks and jumps.

Every instant that is tried is fixed in time. So two spans give exactly what their sum gives.
"""

import numpy as np

from siddhanta.arrays import Bools, Floats, as_array, wrap
from siddhanta.derivation import unrecorded
from siddhanta.roots import Curve, bisect, crossings

_LONGEST_SETBACK = 20.0
"""The days that a slow body may need to regain its place after a table makes it jump back."""
_BESIDE = 1e-5
"""Days either side of a zero, between which a jump is measured."""

_LEAST_SWING = 0.5
"""Degrees. A smaller swing is a flaw of a table: even Neptune goes back by more than 2°."""
_TURN_STEP, _TURN_MARGIN, _TURN_REACH = 2.0, 120.0, 20.0
"""Days: between two samples; scanned beyond the span; and searched around the highest sample."""


def zeros(
    curve: Curve, start: float, stop: float, step: float, wraps_by: float = 180.0
) -> tuple[Floats, Bools]:
    """Return the zeros of a curve in a span, and whether it rises through each.

    If the curve passes zero, jumps back over it and passes it again, only the first passage
    counts. A change of more than `wraps_by` in one `step` of days is a wrap, and no zero.
    """
    reach = _LONGEST_SETBACK * min(step, 1.0)
    times, rising = crossings(
        curve, start - 2 * reach, stop + 2 * reach, step, wraps_by, grazes=True
    )
    kept = np.ones(times.size, dtype=bool)
    for index in _setbacks(curve, times, rising, reach):
        if kept[index]:
            kept[index : index + 2] = False
    kept &= (times >= start) & (times < stop)
    return times[kept], rising[kept]


def _setbacks(curve: Curve, times: Floats, rising: Bools, reach: float) -> list[int]:
    """The zeros at a jump that is larger than the curve's swing before it and after it."""
    turns_back = (rising[1:] != rising[:-1]) & (np.diff(times) < reach)
    between = np.flatnonzero(turns_back[:-1] & turns_back[1:]) + 1
    if not between.size:
        return []
    here = times[between]
    with unrecorded():
        jump = np.abs(curve(here + _BESIDE) - curve(here - _BESIDE))
        before, after = (np.abs(curve((here + times[between + side]) / 2)) for side in (-1, 1))
    return [int(index) for index in between[np.maximum(before, after) <= jump]]


def turning_points(angle: Curve, start: float, stop: float) -> tuple[Floats, Bools]:
    """Return when an angle in degrees turns, and whether it then begins to grow."""
    first, last = (start - _TURN_MARGIN) // _TURN_STEP, (stop + _TURN_MARGIN) // _TURN_STEP
    grid = _TURN_STEP * np.arange(first, max(first, last) + 1)
    with unrecorded():
        indexes, is_lowest = _extremes(np.unwrap(as_array(angle(grid)), period=360))
        times, rising = grid[indexes], np.array(is_lowest, dtype=bool)
        if not times.size:
            return times, rising
        gaps = np.diff(times, prepend=-np.inf, append=np.inf)
        reach = np.minimum(np.minimum(gaps[:-1], gaps[1:]) / 2, _TURN_REACH)
        # The turn is next to the highest sample, unless a jump or rounding made that sample.
        # Then a slope over several days leads to it. A slope over minutes finds a table's corner.
        roughly = _refined(angle, times, rising, reach, reach / 4)
        farther = _refined(angle, roughly, rising, reach / 2, 0.25)
        nearest = _refined(angle, times, rising, _TURN_STEP, 0.25, otherwise=farther)
        times = _refined(angle, nearest, rising, 0.5, 0.01)
    inside = (times >= start) & (times < stop)
    return times[inside], rising[inside]


def _extremes(values: Floats) -> tuple[list[int], list[bool]]:
    """The highest and lowest samples, in turn, that have a full swing on both sides."""
    direction = np.sign(np.diff(values))
    bends = np.flatnonzero(direction[1:] != direction[:-1]) + 1
    indexes, is_lowest = [], []
    highest = lowest = 0
    growing: bool | None = None
    for index in [*bends.tolist(), values.size - 1]:
        # Of two equal samples the first is kept, whatever rounding the unwrapping brought.
        if values[index] > values[highest] + 1e-7:
            highest = index
        if values[index] < values[lowest] - 1e-7:
            lowest = index
        has_fallen = growing is not False and values[index] < values[highest] - _LEAST_SWING
        has_risen = growing is not True and values[index] > values[lowest] + _LEAST_SWING
        if has_fallen or has_risen:
            if growing is not None:
                indexes.append(lowest if has_risen else highest)
                is_lowest.append(bool(has_risen))
            growing, highest, lowest = bool(has_risen), index, index
    return indexes, is_lowest


def slope(angle: Curve, jd: Floats, days: Floats | float) -> Floats:
    """Return an angle's change in some `days`: the median of three, which ignores one jump."""
    instants = jd + np.array([[-1.5], [-0.5], [0.5], [1.5]]) * days
    values = as_array(angle(instants.ravel())).reshape(instants.shape)
    return as_array(np.median(wrap(np.diff(values, axis=0)), axis=0))


def _refined(
    angle: Curve,
    times: Floats,
    rising: Bools,
    reach: Floats | float,
    days: Floats | float,
    otherwise: Floats | None = None,
) -> Floats:
    """Where the slope over `days` changes sign within `reach`. If it does not, `times` stay."""
    side = np.where(rising, 1.0, -1.0)

    def signed_slope(jd: Floats) -> Floats:
        return side * slope(angle, jd, days)

    ones = np.ones(times.size)
    share = bisect(lambda share: signed_slope(times + share * reach), -ones, ones, 1e-5)
    found = times + share * reach
    turns = (signed_slope(found - 2 * days) < 0) & (signed_slope(found + 2 * days) > 0)
    return np.where(turns, found, times if otherwise is None else otherwise)
