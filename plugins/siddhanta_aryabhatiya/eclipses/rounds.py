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
_BEFORE_AND_AFTER = np.array([[-1.0], [1.0]])
INSTANTS = ("middle", "first contact", "last contact", "second contact", "third contact")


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
        """When the centres are `radius` apart before (side −1) or after (+1) the middle (0).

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
        """If the lambana jumps past the conjunction, the greatest depth stands for it."""

        def seen(indices: Ints, jd: Floats) -> Overlap:
            return self.scene.overlap(at.take(indices), jd)

        nearest = instants_of_greatest(lambda n, jd: -np.abs(seen(n, jd).east), at.syzygy)
        deepest = instants_of_greatest(lambda n, jd: seen(n, jd).depth, at.syzygy)
        return np.where(np.abs(self.scene.overlap(at, nearest).east) < 0.01, nearest, deepest)

    def at_middle(self, at: Elements, middle: Times) -> Overlap:
        """The discs at the middle. They differ in longitude only if the lambana jumps past it."""
        seen = self.scene.overlap(at, middle.jd)
        return evolve(seen, east=np.where(middle.solved, seen.east, 0.0))

    def _contacts(
        self, at: Elements, middle: Floats, seen: Overlap, radius: Floats, beyond: Floats
    ) -> Times:
        """When the centres are `radius` apart: a row before and a row after those of `beyond`."""
        occurs = np.array([seen.separation < radius] * 2)
        if not self.iterated:
            once = middle + _BEFORE_AND_AFTER * half_duration(radius, seen.north, at.motion)
            return Times(np.where(occurs, once, np.nan), np.zeros_like(occurs))
        found = np.full(occurs.shape, np.nan)
        rows, chosen = np.nonzero(occurs)
        found[occurs] = self._repeat(
            at.take(chosen), middle[chosen], radius[chosen], 2.0 * rows - 1
        )
        failed = occurs & ~(_BEFORE_AND_AFTER * (found - beyond) > 0)
        if failed.any():
            rows, chosen = np.nonzero(failed)

            def depth(indices: Ints, jd: Floats) -> Real:
                eclipses = chosen[indices]
                return radius[eclipses] - self.scene.overlap(at.take(eclipses), jd).separation

            each = np.arange(chosen.size)
            inside, outside = contact_brackets(depth, middle[chosen])
            found[failed] = bisect(partial(depth, each), inside[rows, each], outside[rows, each])
        return Times(found, failed)

    def times(self, at: Elements, middle: Times, seen: Overlap) -> Times:
        """A row for each of `INSTANTS`."""
        difference, total = np.abs(at.eclipsed - at.eclipsing) / 2, (at.eclipsed + at.eclipsing) / 2
        inner = self._contacts(at, middle.jd, seen, difference, middle.jd)
        within = np.where(np.isnan(inner.jd), middle.jd, inner.jd)
        parts = (middle, self._contacts(at, middle.jd, seen, total, within), inner)
        return Times(np.vstack([p.jd for p in parts]), np.vstack([p.solved for p in parts]))
