"""The ephemeris as skyfield's vector functions, for whatever else skyfield can compute."""

import numpy as np
from skyfield.timelib import Time
from skyfield.vectorlib import VectorFunction

from siddhanta.arrays import Floats, as_array
from siddhanta_sky.constants import AU
from siddhanta_sky.ephemeris import BARYCENTRE, Ephemeris


class BodyVector(VectorFunction):  # type: ignore[misc]  # skyfield has no types
    center = BARYCENTRE

    def __init__(self, source: Ephemeris, target: int, kernel: dict[int, "BodyVector"]) -> None:
        self._source = source
        self.target = target
        self.ephemeris = kernel  # where `apparent` looks up the bodies that deflect light

    def _at(self, t: Time) -> tuple[Floats, Floats, None, None]:
        # A Julian day in one float is too coarse for skyfield's light time to converge.
        tdb = as_array(t.tdb)
        position, velocity = self._source.state(self.target, tdb) / AU
        position += velocity * ((t.whole - tdb) + t.tdb_fraction)
        shape = (3, *np.shape(t.tdb))
        return position.reshape(shape), velocity.reshape(shape), None, None


def skyfield_kernel(ephemeris: Ephemeris) -> dict[int, BodyVector]:
    """The barycentric vector of each body, by NAIF's number."""
    kernel: dict[int, BodyVector] = {}
    kernel.update({code: BodyVector(ephemeris, code, kernel) for code in ephemeris.codes})
    return kernel
