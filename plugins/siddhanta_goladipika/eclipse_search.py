"""Finding the middle and the contacts, for which the book has no rule.

A source can be slow, so the search runs on polynomials through a few of its positions. Each
time is then found again with the polynomials pinned to the source at the first answer.
"""

from collections.abc import Callable

import numpy as np
from attrs import astuple, evolve, frozen

from siddhanta.arrays import Floats, Ints, Real, as_array, wrap
from siddhanta.classical.contacts import (
    SCAN,
    SCAN_STEP,
    contact_brackets,
    instants_of_greatest,
    scan,
)
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.roots import bisect, minimize
from siddhanta_goladipika.eclipse_condition import Luminaries

_COARSE_SCAN = as_array(10 / 1440 * np.arange(-20, 21))
_NODES = (_COARSE_SCAN[-1] + SCAN[-1]) * np.cos(np.pi * (np.arange(5) + 0.5) / 5)
_FIT = np.linalg.inv(np.vander(_NODES))
# In minutes: more than the depth can gain between two steps of the coarse scan.
_NEAR_MISS = 3.0
_FINE = 1e-6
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
        depth = scan(lambda n, jd: self.take(n).at(jd).depth, self.syzygy, _COARSE_SCAN)
        near = self.take(np.flatnonzero(depth.max(axis=1) > -_NEAR_MISS))
        if not near.syzygy.size:
            return near, near.syzygy
        rough = instants_of_greatest(lambda n, jd: near.take(n).at(jd).depth, near.syzygy)
        fine = near.pinned(rough)
        low, high = rough - SCAN_STEP, rough + SCAN_STEP
        middle = minimize(lambda jd: -fine.at(jd).depth, low, high, _FINE)
        # The search can step past a jump of the lambana, on whose edge the first answer lies.
        return fine, np.where(fine.at(middle).depth > fine.at(rough).depth, middle, rough)

    def contacts(self, middle: Floats, depth: Callable[[Overlap], Real]) -> Floats:
        """When a depth first and last is 0, in two rows. NaN if it is negative at the middle."""
        found = np.full((2, middle.size), np.nan)
        chosen = np.flatnonzero(depth(self.at(middle)) > 0)
        if chosen.size:
            some = self.take(chosen)
            brackets = contact_brackets(lambda n, jd: depth(some.take(n).at(jd)), middle[chosen])
            inside, outside = (each.ravel() for each in brackets)
            both = self.take(np.tile(chosen, 2))
            rough = bisect(lambda jd: depth(both.at(jd)), inside, outside, _FINE)
            fine = both.pinned(rough)
            inside, outside = rough - (outside - inside) / 2, rough + (outside - inside) / 2
            times = bisect(lambda jd: depth(fine.at(jd)), inside, outside, _FINE)
            # A graze can be too brief for this second bracket. The first answer then stands.
            bracketed = (depth(fine.at(inside)) > 0) & (depth(fine.at(outside)) < 0)
            found[:, chosen] = np.where(bracketed, times, rough).reshape(2, -1)
        return found
