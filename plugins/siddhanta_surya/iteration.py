"""The text's way of solving an equation: repeat a step until its result stays the same."""

from collections.abc import Callable

import numpy as np
from attrs import field, frozen

from siddhanta import Unit, Unsupported, note
from siddhanta.arrays import Real, Truth, absolute, shaped_like, where
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import LineMark, ours
from siddhanta.roots import bisect

_PASSES = 30
_TOLERANCE = 1e-8
_WORTH_NOTING = 1e-4
_UNSETTLED = ours(f"{_PASSES} passes do not settle, so our root finder gives what they aim at")


@frozen
class Passes:
    """How the passes and their result appear in a derivation. Values are multiplied by `scale`."""

    label: str
    unit: Unit
    verse: str
    term: str = ""
    scale: float = 1.0
    mark: LineMark = field(factory=LineMark)
    first_verse: str = ""
    """Where one verse gives the first pass and another says to repeat it."""

    def note(self, value: Real, number: int | None = None, mark: LineMark | None = None) -> None:
        """Record one numbered pass, or without a number the result."""
        label = f"{self.label}, pass {number}" if number else self.label
        verse = self.first_verse if number == 1 and self.first_verse else self.verse
        note(label, value * self.scale, self.unit, verse, term=self.term, **(mark or self.mark))


def settle(
    step: Callable[[Real], Real], start: Real, bounds: tuple[Real, Real], shown: Passes
) -> Real:
    """Return the value that `step` leaves unchanged. Its results must stay within the bounds.

    If the passes swing to and fro, or close in too slowly, bisection finds that value, and the
    derivation says so.
    """
    value = start
    moving: Truth = True
    for number in range(1, _PASSES + 1):
        with unrecorded():
            following = step(value)
        change = absolute(following - value)
        # A value that has settled is left alone, so that it does not depend on its neighbours.
        value = following if number == 1 else where(moving, following, value)
        if np.any(change > _WORTH_NOTING):
            shown.note(value, number)
        moving = moving & (change > _TOLERANCE)
        if not np.any(moving):
            shown.note(value)
            return value
    low, high = (bound + 0 * value for bound in bounds)
    root = shaped_like(bisect(lambda trial: trial - step(trial), low, high, _TOLERANCE), value)
    with unrecorded():
        # Bisection would also close in on a jump of the step, which is no solution.
        at_a_jump = absolute(step(root) - root) > (high - low) / 10
    if np.any(moving & at_a_jump):
        raise Unsupported(f"the passes of suryasiddhanta {shown.verse} do not settle here")
    value = where(moving, root, value)
    shown.note(value, mark=_UNSETTLED)
    return value
