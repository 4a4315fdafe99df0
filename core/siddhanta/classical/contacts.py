"""Our own search for the middle and the contacts of many eclipses at once.

The texts' lambana jumps at the nonagesimal, so the discs can part and meet again. A plain root
finder could stop at any of those instants. These functions scan the whole eclipse first.
"""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Floats, Ints, Real, as_array
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.classical.sphere import Globe
from siddhanta.roots import minimize, solve_angle

Measure = Callable[[Ints, Floats], Real]
"""Takes the indices of some eclipses and a Julian day for each, and gives a value for each."""

SCAN_STEP = 2 / 1440
SCAN = as_array(SCAN_STEP * np.arange(-108, 109))
"""Days from an instant. No eclipse reaches further from its middle, nor a middle from a syzygy."""

VISIBLE_JUMP = 0.3
"""A jump of the lambana, in minutes, that changes the phase by a hundredth of the diameter."""
JUMP_REMARK = (
    "The book's lambana jumps during this eclipse, at the nonagesimal or the point opposite it. "
    "The phase jumps with it, and may disagree with the contacts."
)


def scan(measure: Measure, near: Floats, offsets: Floats = SCAN) -> Floats:
    """Return the `measure` at `offsets` days from each instant in `near`: a row for each."""
    indices = np.repeat(np.arange(near.size), offsets.size)
    values = measure(indices, np.add.outer(near, offsets).ravel())
    return as_array(values).reshape(near.size, offsets.size)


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


def lambana_jumps(
    globe: Globe,
    longitude_and_meridian: Callable[[Floats], tuple[Real, Real]],
    overlap_at: Callable[[Floats], Overlap],
    middle: Floats,
) -> Floats:
    """Return how far the lambana jumps during each solar eclipse, in minutes, or 0.

    Parameters
    ----------
    globe
        The text's sphere, set for the latitude of the place.
    longitude_and_meridian
        Gives, in degrees, the tropical longitude for which the text finds the lambana, and the
        right ascension of the meridian.
    overlap_at
        Gives the discs as they are seen. Both functions take a Julian day for each eclipse.
    middle
        A Julian day for each eclipse.
    """

    def jump_when_ascendant_is(ahead: float) -> Floats:
        def turned_since(jd: Floats) -> Real:
            longitude, meridian = longitude_and_meridian(jd)
            return meridian + 90 - globe.oblique_ascension(longitude + ahead)

        instant = solve_angle(turned_since, 0.0, middle, 360.0)
        before, after = overlap_at(instant - 1e-6), overlap_at(instant + 1e-6)
        matters = (before.depth > 0) | (after.depth > 0) | (before.east * after.east < 0)
        return np.where(matters, np.abs(after.east - before.east), 0.0)

    return as_array(np.maximum(jump_when_ascendant_is(90.0), jump_when_ascendant_is(-90.0)))
