"""The middle and the contacts by Someśvara's rounds, or by our solver if those do not settle."""

from functools import partial

import numpy as np
from attrs import evolve, frozen

from siddhanta.arrays import Bools, Floats, Ints, Real, as_array
from siddhanta.classical.contacts import contact_brackets, instants_of_greatest
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.roots import bisect
from siddhanta_aryabhatiya.eclipses.rules import half_duration
from siddhanta_aryabhatiya.eclipses.scene import Elements, Scene

_ROUNDS = {EclipseKind.LUNAR: 30, EclipseKind.SOLAR: 60}
_SETTLED = 1e-6
INSTANTS = ("middle", "first contact", "last contact", "second contact", "third contact")
# For the four contacts, in that order: −1 before the middle, and +1 after it.
_SIDES = np.array([[-1.0], [1.0], [-1.0], [1.0]])
_OUTER, _INNER = slice(0, 2), slice(2, 4)


@frozen(eq=False)
class Times:
    """Julian days, with a column for each eclipse. NaN stands for a contact that does not occur."""

    jd: Floats
    solved: Bools
    """Where the rounds did not settle, so that our solver gave the time."""


@frozen
class Rounds:
    scene: Scene
    iterated: bool
    """If false, each contact is found by the single step of 4.41-42."""

    def _repeat(self, at: Elements, first_guess: Floats, radius: Floats, side: Floats) -> Floats:
        """When the centres are `radius` apart. `side` is −1 before the middle, 0 at it, 1 after.

        Each round takes latitude and parallax at the time that the last one found. The result is
        NaN where the rounds do not settle, or settle with the latitude greater than the radius.
        """
        time, live = first_guess.copy(), np.arange(first_guess.size)
        found = np.full_like(time, np.nan)
        for _ in range(_ROUNDS[self.scene.kind]):
            if not live.size:
                break
            part = at.take(live)
            seen = self.scene.overlap(part, time[live])
            half = half_duration(radius[live], seen.north, part.motion)
            step = as_array(side[live] * half - seen.east / part.motion)
            time[live] += step
            settled = np.abs(step) <= _SETTLED
            good = live[settled & ((half > 0) | (side[live] == 0))]
            found[good], live = time[good], live[~settled]
        return found

    def middle(self, at: Elements) -> Times:
        """The opposition, or the instant when Sun and Moon are seen in the same longitude."""
        if self.scene.kind == EclipseKind.LUNAR:
            return Times(at.syzygy, np.zeros(at.syzygy.size, dtype=bool))
        zeros = np.zeros_like(at.syzygy)
        middle = self._repeat(at, at.syzygy, zeros, zeros)
        if (failed := np.isnan(middle)).any():
            middle[failed] = self._solve_middle(at.take(np.flatnonzero(failed)))
        return Times(middle, failed)

    def _solve_middle(self, at: Elements) -> Floats:
        """The seen conjunction, or the greatest depth if the lambana jumps past that."""
        count = at.syzygy.size

        def nearness_or_depth(indices: Ints, jd: Floats) -> Floats:
            """Nearness in the first half of the indices, and depth in the second, to save time."""
            seen = self.scene.overlap(at.take(indices % count), jd)
            return np.where(indices < count, -np.abs(seen.east), seen.depth)

        found = instants_of_greatest(nearness_or_depth, np.tile(at.syzygy, 2))
        nearest, deepest = found[:count], found[count:]
        return np.where(np.abs(self.scene.overlap(at, nearest).east) < 0.01, nearest, deepest)

    def at_middle(self, at: Elements, middle: Times) -> Overlap:
        """The discs at the middle. They differ in longitude only if the lambana jumps past it."""
        seen = self.scene.overlap(at, middle.jd)
        return evolve(seen, east=np.where(middle.solved, seen.east, 0.0))

    def _by_rounds(self, at: Elements, middle: Floats, radii: Floats, occurs: Bools) -> Floats:
        found = np.full(occurs.shape, np.nan)
        rows, chosen = np.nonzero(occurs)
        found[occurs] = self._repeat(
            at.take(chosen), middle[chosen], radii[occurs], _SIDES[rows, 0]
        )
        return found

    def _by_solver(self, at: Elements, middle: Floats, radii: Floats, wanted: Bools) -> Floats:
        rows, chosen = np.nonzero(wanted)
        radius = radii[wanted]

        def depth(indices: Ints, jd: Floats) -> Real:
            return radius[indices] - self.scene.overlap(at.take(chosen[indices]), jd).separation

        each, side = np.arange(chosen.size), rows % 2
        inside, outside = contact_brackets(depth, middle[chosen])
        return bisect(partial(depth, each), inside[side, each], outside[side, each])

    def _contacts(self, at: Elements, middle: Floats, seen: Overlap) -> Times:
        """A row for each of the four contacts, at which the centres are a given radius apart."""
        difference, total = np.abs(at.eclipsed - at.eclipsing) / 2, (at.eclipsed + at.eclipsing) / 2
        radii = np.array([total, total, difference, difference])
        occurs = seen.separation < radii
        if not self.iterated:
            once = middle + _SIDES * half_duration(radii, seen.north, at.motion)
            return Times(np.where(occurs, once, np.nan), np.zeros_like(occurs))
        found, solved = self._by_rounds(at, middle, radii, occurs), np.zeros_like(occurs)

        def solve_unless_beyond(pair: slice, nearer: Floats) -> None:
            failed = np.zeros_like(occurs)
            failed[pair] = occurs[pair] & ~(_SIDES[pair] * (found[pair] - nearer) > 0)
            if failed.any():
                found[failed], solved[failed] = self._by_solver(at, middle, radii, failed), True

        solve_unless_beyond(_INNER, middle)
        solve_unless_beyond(_OUTER, np.where(np.isnan(found[_INNER]), middle, found[_INNER]))
        return Times(found, solved)

    def times(self, at: Elements, middle: Times, seen: Overlap) -> Times:
        """The middle and the contacts, with a row for each of `INSTANTS`."""
        parts = (middle, self._contacts(at, middle.jd, seen))
        return Times(np.vstack([p.jd for p in parts]), np.vstack([p.solved for p in parts]))
