"""The text's way of solving an equation: repeat a step until its result stays the same."""

from collections.abc import Callable

import numpy as np
from attrs import field, frozen

from siddhanta import Unsupported
from siddhanta.arrays import Real, Truth, absolute, shaped_like, where
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.roots import bisect
from siddhanta_surya.marks import Mark, ours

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
    mark: Mark = field(factory=Mark)
    first_verse: str = ""
    """Where one verse gives the first pass and another says to repeat it."""

    def note_pass(self, number: int, value: Real) -> None:
        verse = self.first_verse if number == 1 and self.first_verse else self.verse
        label = f"{self.label}, pass {number}"
        note(label, value * self.scale, self.unit, verse, term=self.term, **self.mark)

    def note_result(self, value: Real, mark: Mark) -> None:
        note(self.label, value * self.scale, self.unit, self.verse, term=self.term, **mark)


def settle(
    step: Callable[[Real], Real], start: Real, bounds: tuple[Real, Real], shown: Passes
) -> Real:
    """The value that `step` leaves unchanged. Its results must stay within the bounds.

    Where the passes swing or crawl, bisection finds that value, and the derivation says so.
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
            shown.note_pass(number, value)
        moving = moving & (change > _TOLERANCE)
        if not np.any(moving):
            shown.note_result(value, shown.mark)
            return value
    low, high = (bound + 0 * value for bound in bounds)
    root = shaped_like(bisect(lambda trial: trial - step(trial), low, high, _TOLERANCE), value)
    with unrecorded():
        # Bisection would also close in on a jump of the step, which is no solution.
        at_a_jump = absolute(step(root) - root) > (high - low) / 10
    if np.any(moving & at_a_jump):
        raise Unsupported(f"the passes of suryasiddhanta {shown.verse} do not settle here")
    value = where(moving, root, value)
    shown.note_result(value, _UNSETTLED)
    return value
