"""Chebyshev series of position against time, read from a memory-mapped file."""

import mmap
from pathlib import Path

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array
from siddhanta_sky.geometry import rotated_about_x

_RELEASE_BYTES = 1 << 19


class MappedFile:
    """A memory-mapped file. It releases the pages that were read, so that memory stays small."""

    def __init__(self, path: Path) -> None:
        with path.open("rb") as file:
            self._map = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        self._bytes_read = 0

    def doubles(self, offset: int, count: int, byte_order: str = "<") -> Floats:
        """Return a view of the file. Raises ValueError if the file is too short."""
        return np.frombuffer(self._map, f"{byte_order}f8", count, offset)

    def count_read(self, size: int) -> None:
        self._bytes_read += size
        if self._bytes_read > _RELEASE_BYTES and hasattr(mmap, "MADV_DONTNEED"):
            self._map.madvise(mmap.MADV_DONTNEED)
            self._bytes_read = 0


@frozen(eq=False)
class Segment:
    """Records of equal length, each with a series for x, y and z in km. Times are in TT."""

    file: MappedFile
    coefficients: Floats
    """Of shape (records, 3, terms)."""
    origin: float
    """When the first record begins."""
    record_days: float
    first: float
    last: float
    tilt: float = 0.0
    """The angle from the equator to the plane of x and y, in degrees."""

    def state(self, tt: Floats) -> Floats:
        """Return the position in km and velocity in km a day, of shape (2, 3, n)."""
        records, _, terms = self.coefficients.shape
        elapsed = tt - self.origin
        index = np.clip((elapsed / self.record_days).astype(np.int64), 0, records - 1)
        basis = _basis((elapsed - index * self.record_days) * (2 / self.record_days) - 1, terms)
        state: Floats = np.einsum("ckn,dkn->dcn", self._columns(index), basis)
        state[1] *= 2 / self.record_days
        if self.tilt:
            return np.array([rotated_about_x(vector, self.tilt) for vector in state])
        return state

    def _columns(self, index: Ints) -> Floats:
        """Return the records with time as the last axis, which makes the sums fastest."""
        if index.size and np.ptp(index) < index.size // 2:  # many instants share a record
            low = index.min()
            rows = self.coefficients[low : index.max() + 1]
            columns = np.ascontiguousarray(rows.transpose(1, 2, 0), float).take(index - low, 2)
        else:
            rows = self.coefficients[index]
            columns = np.ascontiguousarray(rows.transpose(1, 2, 0), float)
        self.file.count_read(rows.nbytes)
        return as_array(columns)


def _basis(x: Floats, terms: int) -> Floats:
    """Return the Chebyshev polynomials and their derivatives, of shape (2, terms, n)."""
    # The two kinds obey one recurrence, and the derivative of T(k) is k U(k−1).
    basis = np.empty((max(terms, 2), 2, x.size))
    basis[0, 0], basis[0, 1], basis[1, 0], basis[1, 1] = 1.0, 0.0, x, 1.0
    twice = 2 * x
    for k in range(2, terms):
        np.multiply(twice, basis[k - 1], out=basis[k])
        basis[k] -= basis[k - 2]
    basis[:, 1] *= np.arange(len(basis))[:, None]
    return basis[:terms].transpose(1, 0, 2)
