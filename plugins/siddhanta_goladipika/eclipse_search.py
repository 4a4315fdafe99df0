"""Finding the middle and the contacts, for which the book has no rule.

A source can be slow, so the search runs on polynomials through a few of its positions. Each
time is then found again with the polynomials pinned to the source at the first answer.
"""

from collections.abc import Callable

import numpy as np
from attrs import astuple, evolve, frozen

from siddhanta.arrays import Floats, Ints, Real, as_array, wrap
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.roots import bisect, minimize
from siddhanta_goladipika.eclipse_condition import Luminaries

_SCAN_STEP = 10 / 1440
_SCAN = _SCAN_STEP * np.arange(-20, 21)
_LONGEST_HALF = 0.15
_NODES = (_SCAN[-1] + _LONGEST_HALF) * np.cos(np.pi * (np.arange(5) + 0.5) / 5)
_FIT = np.linalg.inv(np.vander(_NODES))
# In minutes: more than the depth can gain between two steps of the scan.
_NEAR_MISS = 3.0
_ROUGH, _FINE = 2e-4, 1e-6
# The fields of `Luminaries` that wrap at 360°.
_ANGLES = [0, 1, 5]


def _rows(luminaries: Luminaries) -> Floats:
    return np.array(np.broadcast_arrays(*astuple(luminaries, recurse=False)))


@frozen(eq=False)
class Passages:
    """The Sun and Moon around each of many syzygies."""

    borrow: Callable[[Floats], Luminaries]
    overlap: Callable[[Luminaries], Overlap]
    syzygy: Floats
    coefficients: Floats
    """By power of the time from the syzygy, the highest first; by quantity; by syzygy."""

    @classmethod
    def around(
        cls,
        syzygy: Floats,
        borrow: Callable[[Floats], Luminaries],
        overlap: Callable[[Luminaries], Overlap],
    ) -> "Passages":
        samples = _rows(borrow(np.add.outer(_NODES, syzygy).ravel()))
        samples = samples.reshape(-1, _NODES.size, syzygy.size)
        samples[_ANGLES] = np.unwrap(samples[_ANGLES], period=360, axis=1)
        return cls(borrow, overlap, syzygy, np.einsum("pn,qns->pqs", _FIT, samples))

    def take(self, chosen: Ints) -> "Passages":
        return evolve(self, syzygy=self.syzygy[chosen], coefficients=self.coefficients[..., chosen])

    def _values(self, jd: Floats) -> Floats:
        values: Floats = self.coefficients[0]
        for coefficient in self.coefficients[1:]:
            values = values * (jd - self.syzygy) + coefficient
        return values

    def at(self, jd: Floats) -> Overlap:
        return self.overlap(Luminaries(*self._values(jd)))

    def pinned(self, jd: Floats) -> "Passages":
        """The same, made to agree with the source at one instant each."""
        miss = _rows(self.borrow(jd)) - self._values(jd)
        miss[_ANGLES] = wrap(miss[_ANGLES])
        coefficients = self.coefficients.copy()
        coefficients[-1] += miss
        return evolve(self, coefficients=coefficients)

    def deepest(self) -> tuple["Passages", Floats]:
        """Those that come near an eclipse, and the instant of the greatest depth in each."""
        count = self.syzygy.size
        scan = self.take(np.repeat(np.arange(count), _SCAN.size))
        depth = as_array(scan.at(scan.syzygy + np.tile(_SCAN, count)).depth).reshape(count, -1)
        close = np.flatnonzero(depth.max(axis=1) > -_NEAR_MISS)
        near = self.take(close)
        best = near.syzygy + _SCAN[depth[close].argmax(axis=1)]
        if not close.size:
            return near, best
        near = near.pinned(near._least_gap(best, _ROUGH))
        return near, near._least_gap(best, _FINE)

    def _least_gap(self, near: Floats, tolerance: float) -> Floats:
        low, high = near - _SCAN_STEP, near + _SCAN_STEP
        return minimize(lambda jd: -self.at(jd).depth, low, high, tolerance)

    def contacts(self, middle: Floats, depth: Callable[[Overlap], Real]) -> Floats:
        """Where a depth vanishes before and after each middle, in two rows. NaN if it does not."""
        found = np.full((2, middle.size), np.nan)
        edges = np.add.outer([-_LONGEST_HALF, _LONGEST_HALF], middle)
        begins = as_array(depth(self.at(middle))) > 0
        sides, chosen = np.nonzero([begins & (depth(self.at(edge)) < 0) for edge in edges])
        if chosen.size:
            bracket = (middle[chosen], edges[sides, chosen])
            rough = self.take(chosen)
            fine = rough.pinned(bisect(lambda jd: depth(rough.at(jd)), *bracket, _ROUGH))
            # A graze can be so slight that pinning lifts the discs apart.
            touching = depth(fine.at(bracket[0])) > 0
            times = bisect(lambda jd: depth(fine.at(jd)), *bracket, _FINE)
            found[sides, chosen] = np.where(touching, times, bracket[0])
        return found
