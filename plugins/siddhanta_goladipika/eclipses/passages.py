"""Finding the middle and the contacts, for which the book has no rule.

A source can be slow, so the search runs on polynomials through a few of its positions. Each
time is then found again, with the polynomials shifted to agree with the source at that time.
"""

from collections.abc import Callable

import numpy as np
from attrs import astuple, evolve, frozen

from siddhanta.arrays import Floats, Ints, Real, as_array, wrap
from siddhanta.classical.contacts import SCAN, contact_brackets, instants_of_greatest, scan
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.roots import bisect, minimize
from siddhanta_goladipika.eclipses.condition import Luminaries

_COARSE_STEP = 10 / 1440
_COARSE_SCAN = as_array(_COARSE_STEP * np.arange(-20, 21))
_NODES = (_COARSE_SCAN[-1] + SCAN[-1]) * np.cos(np.pi * (np.arange(5) + 0.5) / 5)
_FIT = np.linalg.inv(np.vander(_NODES))
# In minutes: more than the depth can gain between two steps of the coarse scan.
_NEAR_MISS = 3.0
_ROUGH, _FINE, _SECOND = 2e-4, 1e-6, 1 / 86_400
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
    """The axes are the power of the time (highest first), the quantity and the syzygy."""
    can_jump: bool
    """Whether there is a lambana. Without one the depth has a single, smooth peak."""

    @classmethod
    def around(
        cls,
        syzygy: Floats,
        borrow: Callable[[Floats], Luminaries],
        overlap: Callable[[Luminaries], Overlap],
        *,
        can_jump: bool,
    ) -> "Passages":
        samples = _rows(borrow(np.add.outer(_NODES, syzygy).ravel()))
        samples = samples.reshape(-1, _NODES.size, syzygy.size)
        samples[_ANGLES] = np.unwrap(samples[_ANGLES], period=360, axis=1)
        return cls(borrow, overlap, syzygy, np.einsum("pn,qns->pqs", _FIT, samples), can_jump)

    def take(self, chosen: Ints) -> "Passages":
        coefficients = self.coefficients.take(chosen, axis=-1)
        return evolve(self, syzygy=self.syzygy[chosen], coefficients=coefficients)

    def _values(self, jd: Floats) -> Floats:
        days = jd - self.syzygy
        values: Floats = self.coefficients[0] * days + self.coefficients[1]
        for coefficient in self.coefficients[2:]:
            values *= days
            values += coefficient
        return values

    def at(self, jd: Floats) -> Overlap:
        return self.overlap(Luminaries(*self._values(jd)))

    def shifted_to_source(self, jd: Floats) -> "Passages":
        """A copy whose polynomials are shifted to agree with the source at one instant each."""
        miss = _rows(self.borrow(jd)) - self._values(jd)
        miss[_ANGLES] = wrap(miss[_ANGLES])
        coefficients = self.coefficients.copy()
        coefficients[-1] += miss
        return evolve(self, coefficients=coefficients)

    def depth(self, indices: Ints, jd: Floats) -> Real:
        return self.take(indices).at(jd).depth

    def deepest(self) -> tuple["Passages", Floats]:
        """The passages that come near an eclipse, and the instant of the greatest depth in each."""
        depths = scan(self.depth, self.syzygy, _COARSE_SCAN)
        close = np.flatnonzero(depths.max(axis=1) > -_NEAR_MISS)
        near = self.take(close)
        best = self.syzygy[close] + _COARSE_SCAN[depths[close].argmax(axis=1)]
        if not close.size:
            return near, best
        bracket = (best - _COARSE_STEP, best + _COARSE_STEP)
        fine = near.shifted_to_source(minimize(lambda jd: -near.at(jd).depth, *bracket, _ROUGH))
        middle = minimize(lambda jd: -fine.at(jd).depth, *bracket, _FINE)
        if not self.can_jump:
            return fine, middle
        # Beyond a jump of the lambana the depth can have a second and greater peak.
        other = instants_of_greatest(fine.depth, middle)
        middle = np.where(fine.at(other).depth > fine.at(middle).depth + 0.01, other, middle)
        # A peak on the very edge of a jump is moved a second inward, to be safely on its own side.
        jump = fine.at(middle + _SECOND).depth - fine.at(middle - _SECOND).depth
        return fine, middle + np.where(np.abs(jump) > 0.03, np.sign(jump) * _SECOND, 0.0)

    def contacts(self, middle: Floats, depth: Callable[[Overlap], Real]) -> Floats:
        """The first and the last instant at which a depth is 0, in two rows.

        They are NaN if the depth is negative at the middle.
        """
        found = np.full((2, middle.size), np.nan)
        chosen = np.flatnonzero(depth(self.at(middle)) > 0)
        if chosen.size:
            both, start = self.take(np.tile(chosen, 2)), np.tile(middle[chosen], 2)
            edge = start + np.repeat([SCAN[0], SCAN[-1]], chosen.size)
            rough = bisect(lambda jd: depth(both.at(jd)), start, edge, _ROUGH)
            fine = both.shifted_to_source(rough)
            times = bisect(lambda jd: depth(fine.at(jd)), start, edge, _FINE)
            # The scan's answer stands if the discs meet again after a jump of the lambana, or if
            # the eclipse is so slight that the shift parts them.
            inside, outside = start, edge
            if self.can_jump:
                brackets = contact_brackets(
                    lambda n, jd: depth(both.take(n).at(jd)), middle[chosen]
                )
                inside, outside = (each.ravel() for each in brackets)
            scanned = bisect(lambda jd: depth(both.at(jd)), inside, outside, _FINE)
            agree = (depth(fine.at(start)) > 0) & (np.abs(times - scanned) < 2 * _ROUGH)
            found[:, chosen] = np.where(agree, times, scanned).reshape(2, -1)
        return found
