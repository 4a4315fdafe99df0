"""The ephemeris as skyfield's vector functions, by the recipe in its manual for other formats."""

import numpy as np
from skyfield.api import Time
from skyfield.vectorlib import VectorFunction

from siddhanta.arrays import Floats, as_array
from siddhanta_sky.constants import AU
from siddhanta_sky.ephemeris import BARYCENTRE, Ephemeris


class BodyVector(VectorFunction):  # type: ignore[misc]  # skyfield has no types
    def __init__(self, source: Ephemeris, target: int) -> None:
        self._source, self.center, self.target = source, BARYCENTRE, target

    def _at(self, t: Time) -> tuple[Floats, Floats, None, None]:
        # A Julian day in one float is too coarse for skyfield's light time to converge.
        tdb = as_array(t.tdb)
        position, velocity = self._source.state(self.target, tdb) / AU
        position += velocity * ((t.whole - tdb) + t.tdb_fraction)
        shape = (3, *np.shape(t.tdb))
        return position.reshape(shape), velocity.reshape(shape), None, None


def skyfield_kernel(ephemeris: Ephemeris) -> dict[int, BodyVector]:
    """Return the barycentric vector of each body, by NAIF's number. The engines do not use this."""
    kernel = {code: BodyVector(ephemeris, code) for code in ephemeris.chains}
    for vector in kernel.values():
        vector.ephemeris = kernel  # undocumented: where `apparent` finds the bodies that bend light
    return kernel
