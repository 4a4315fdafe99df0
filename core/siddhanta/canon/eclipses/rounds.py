"""The middle and the contacts, by the texts' rounds, or by our solver where they do not settle."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from siddhanta.arrays import Bools, Floats, Ints, Real, as_array
from siddhanta.canon.eclipses.scene import GREATEST_LAMBANA_DAYS, Elements, Scene
from siddhanta.classical.contacts import contact_brackets
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.classical.sphere import other_leg
from siddhanta.roots import bisect

INSTANTS = ("middle", "first contact", "last contact", "second contact", "third contact")
_MOST_ROUNDS = 60
_SETTLED_DAYS = 1e-7


class Times(NamedTuple):
    jd: Floats
    solved: Bools
    """Whether our solver found it."""


def _repeat(next_time: Callable[[Ints, Floats], Floats], first: Floats) -> tuple[Floats, Ints]:
    """The times after the rounds, and the indices of those that did not settle."""
    jd, moving = first.copy(), np.arange(first.size)
    for _ in range(_MOST_ROUNDS):
        if not moving.size:
            break
        before = jd[moving]
        jd[moving] = next_time(moving, before)
        moving = moving[np.abs(jd[moving] - before) >= _SETTLED_DAYS]
    return jd, moving


def middle_times(scene: Scene, at: Elements) -> Times:
    jd, unsettled = _repeat(lambda n, latest: scene.delayed(at.syzygy[n], latest), at.syzygy)
    if unsettled.size:
        syzygy = at.syzygy[unsettled]
        low, high = syzygy - GREATEST_LAMBANA_DAYS, syzygy + GREATEST_LAMBANA_DAYS
        jd[unsettled] = bisect(lambda t: t - scene.delayed(syzygy, t), low, high)
    return Times(jd, np.isin(np.arange(jd.size), unsettled))


def all_times(scene: Scene, at: Elements, middle: Times, seen: Overlap) -> Times:
    """A row for each of `INSTANTS`. A contact that does not occur is NaN."""
    jd = np.full((len(INSTANTS), middle.jd.size), np.nan)
    solved = np.zeros(jd.shape, dtype=bool)
    jd[0], solved[0] = middle
    outer, inner = (at.eclipsed + at.eclipsing) / 2, np.abs(at.eclipsed - at.eclipsing) / 2
    for row, radius in ((1, outer), (3, inner)):
        reached = np.flatnonzero(as_array(seen.separation) < radius)
        for side in (0, 1):
            found = _contacts(scene, at.take(reached), middle.jd[reached], radius[reached], side)
            jd[row + side, reached], solved[row + side, reached] = found
    return Times(jd, solved)


def _contacts(scene: Scene, at: Elements, middle: Floats, radius: Floats, side: int) -> Times:
    """When the centres are `radius` apart: before the middle for side 0, and after it for 1."""
    direction = 1 if side else -1

    def next_time(n: Ints, latest: Floats) -> Floats:
        half = other_leg(radius[n], scene.seen_latitude(latest)) / at.gain[n]
        return scene.delayed(at.syzygy[n] + direction * half, latest)

    jd, unsettled = _repeat(next_time, middle)
    if unsettled.size:

        def depth(n: Ints, times: Floats) -> Real:
            chosen = unsettled[n]
            return radius[chosen] - scene.overlap(at.take(chosen), times).separation

        inside, outside = contact_brackets(depth, middle[unsettled])
        every = np.arange(unsettled.size)
        jd[unsettled] = bisect(partial(depth, every), inside[side], outside[side])
    return Times(jd, np.isin(np.arange(jd.size), unsettled))
