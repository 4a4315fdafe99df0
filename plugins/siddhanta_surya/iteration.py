"""The text's way of solving an equation: repeat a step until its result stays the same."""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Real, Truth, absolute, shaped_like, where
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.roots import bisect

_PASSES = 30
_TOLERANCE = 1e-8
_WORTH_NOTING = 1e-4


def settle(
    step: Callable[[Real], Real],
    start: Real,
    bounds: tuple[Real, Real],
    label: str = "",
    unit: Unit = Unit.NUMBER,
    scale: float = 1.0,
) -> Real:
    """The value that `step` leaves unchanged. Its results must stay within the bounds.

    Where the passes swing or crawl, bisection finds the same value. With a label, the early
    passes are recorded, multiplied by the scale.
    """
    value = start
    moving: Truth = True
    for number in range(1, _PASSES + 1):
        with unrecorded():
            following = step(value)
        change = absolute(following - value)
        # A value that has settled is left alone, so that it does not depend on its neighbours.
        value = following if number == 1 else where(moving, following, value)
        if label and np.any(change > _WORTH_NOTING):
            note(f"{label}, pass {number}", value * scale, unit)
        moving = moving & (change > _TOLERANCE)
        if not np.any(moving):
            return value
    low, high = (bound + 0 * value for bound in bounds)
    root = bisect(lambda trial: trial - step(trial), low, high, _TOLERANCE)
    return where(moving, shaped_like(root, value), value)
