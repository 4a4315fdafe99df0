"""Our own search for the middle and the contacts of many eclipses at once.

The texts' lambana jumps at the nonagesimal, so the discs can part and meet again. A plain root
finder could stop at any of those instants. These functions scan the whole eclipse first.
"""

from collections.abc import Callable, Iterator

import numpy as np

from siddhanta.arrays import Bools, Floats, Ints, Real, as_array
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.roots import minimize

Measure = Callable[[Ints, Floats], Real]
"""Takes the indices of some eclipses and a Julian day for each, and gives a value for each."""

SCAN_STEP = 2 / 1440
SCAN = as_array(SCAN_STEP * np.arange(-108, 109))
"""The offsets of a scan, in days. They reach any contact from the middle of its eclipse."""

# Arrays of this size stay in the processor's cache.
_INSTANTS_AT_ONCE = 8192
# In minutes. Such a jump of the lambana changes the phase by a hundredth of the diameter.
_VISIBLE_JUMP = 0.3
JUMP_REMARK = (
    "The book's lambana jumps or changes very fast near the nonagesimal, or the point opposite "
    "it. So the phase of this eclipse is irregular, and may disagree with the contacts."
)


def _grids(near: Floats, offsets: Floats) -> Iterator[tuple[Ints, Floats]]:
    """The indices and instants of a scan, for a few eclipses at a time."""
    at_once = max(1, _INSTANTS_AT_ONCE // offsets.size)
    for first in range(0, near.size, at_once):
        indices = np.arange(first, min(first + at_once, near.size))
        yield np.repeat(indices, offsets.size), np.add.outer(near[indices], offsets).ravel()


def scan(measure: Measure, near: Floats, offsets: Floats = SCAN) -> Floats:
    """Return the `measure` at `offsets` days from each instant in `near`: a row for each."""
    parts = [as_array(measure(*grid)) for grid in _grids(near, offsets)]
    return np.concatenate([np.empty(0), *parts]).reshape(near.size, offsets.size)


def instants_of_greatest(measure: Measure, near: Floats) -> Floats:
    """Return the Julian day at which `measure` is greatest, within 0.15 day of each in `near`."""
    best, indices = near + SCAN[scan(measure, near).argmax(axis=1)], np.arange(near.size)
    return minimize(lambda jd: -measure(indices, jd), best - SCAN_STEP, best + SCAN_STEP, 1e-7)


def contact_brackets(depth: Measure, middle: Floats) -> tuple[Floats, Floats]:
    """Return instants just inside and just outside the first and the last contact.

    Parameters
    ----------
    depth
        Positive while the discs overlap, as it must be at each middle.
    middle
        A Julian day for each eclipse.

    Returns
    -------
    inside, outside
        Julian days, with a row for the first contact and a row for the last.
    """
    overlapping = scan(depth, middle) > 0
    first, last = overlapping.argmax(axis=1), overlapping[:, ::-1].argmax(axis=1)
    inside = middle + np.array([SCAN[first], -SCAN[last]])
    return inside, inside + np.array([[-SCAN_STEP], [SCAN_STEP]])


def has_jump(overlap: Callable[[Ints, Floats], Overlap], middle: Floats) -> Bools:
    """Return whether each eclipse needs `JUMP_REMARK`: its phase jumps, or it has two parts.

    Parameters
    ----------
    overlap
        Takes the indices of some eclipses and a Julian day for each, and gives the discs.
    middle
        A Julian day for each eclipse.
    """
    parts = [_is_irregular(overlap(*grid)) for grid in _grids(middle, SCAN)]
    return np.concatenate([np.empty(0, dtype=bool), *parts])


def _is_irregular(seen: Overlap) -> Bools:
    east, depth = (np.reshape(each, (-1, SCAN.size)) for each in (seen.east, seen.depth))
    during = depth > 0
    jumps = (np.abs(np.diff(east, 2)) > _VISIBLE_JUMP) & (during[:, :-2] | during[:, 2:])
    parts = during[:, 0] + np.sum(during[:, 1:] & ~during[:, :-1], axis=1)
    return np.asarray(jumps.any(axis=1) | (parts > 1))
