"""The fast engine: skyfield's models of the Earth's axis, with our own short cuts.

It uses names that skyfield does not document. Each must be listed in `engines.UNDOCUMENTED`.
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from skyfield.earthlib import earth_rotation_angle
from skyfield.framelib import ICRS_to_J2000
from skyfield.nutationlib import (
    lunisolar_longitude_coefficients,
    lunisolar_obliquity_coefficients,
    mean_obliquity,
    nals_t,
)
from skyfield.precessionlib import compute_precession

from siddhanta import Body
from siddhanta.arrays import Floats, as_array, normalize
from siddhanta_sky.constants import LIGHT_SPEED
from siddhanta_sky.constants.mean_elements import ELEMENTS
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.geometry import dot, length, rotated_about_x
from siddhanta_sky.polynomials import centuries, polynomial

_SIDEREAL_ARCSECONDS = (0.014506, 4612.156534, 1.3915817, -4.4e-7, -2.9956e-5, -3.68e-8)
"""Mean sidereal time minus the Earth's rotation angle (IAU 2006)."""
_DELAUNAY = (
    (1, -1, 0, 0, 0),
    (0, 0, 0, 1, -1),
    (1, 0, -1, 0, 0),
    (1, 0, 0, -1, 0),
    (0, 0, 1, 0, 0),
)
"""The arguments l, l′, F, D and Ω, from the Moon, its perigee and node, the Sun and its perigee."""

# The terms of the nutation IAU 2000A that exceed 0.0015″. Each has an amplitude and its change in a
# century, in units of 10⁻⁷″. Single precision is good to 0.00001″, and its sines are much faster.
_KEPT = np.abs(lunisolar_longitude_coefficients[:, 0]) > 15_000
_MULTIPLES = (nals_t @ _DELAUNAY)[_KEPT].astype(np.float32)
_IN_LONGITUDE = (lunisolar_longitude_coefficients[_KEPT, :2] / 3.6e10).astype(np.float32)
_IN_OBLIQUITY = (lunisolar_obliquity_coefficients[_KEPT, :2] / 3.6e10).astype(np.float32)


class FastSnapshot(Snapshot):
    @cached_property
    def nutation(self) -> Floats:
        return self._sum_nutation(_IN_LONGITUDE, np.sin)

    @cached_property
    def obliquity(self) -> Floats:
        return as_array(mean_obliquity(self.tt) / 3600 + self._sum_nutation(_IN_OBLIQUITY, np.cos))

    @cached_property
    def sidereal_time(self) -> Floats:
        precession = polynomial(_SIDEREAL_ARCSECONDS, centuries(self.tt)) / 3600
        mean = 360 * earth_rotation_angle(self.jd) + precession
        return as_array(normalize(mean + self.nutation * np.cos(np.radians(self.obliquity))))

    def of_date(self, vector: Floats) -> Floats:
        return as_array(np.einsum("ijn,jn->in", self._matrix, vector))

    def _light_path(self, body: Body) -> tuple[Floats, Floats]:
        # One reading is enough: in the light time a path leaves its tangent by 0.02″ at most.
        earth, earth_velocity = self._earth
        state = self._sun if body is Body.SUN else self._barycentric(body)
        place, velocity = state[0] - earth, state[1]
        light_time = (length(place) - dot(place, velocity) / LIGHT_SPEED) / LIGHT_SPEED
        return place - velocity * light_time, earth_velocity * light_time

    @cached_property
    def _matrix(self) -> Floats:
        equator = np.einsum("ijn,jk->ikn", compute_precession(self.tt), ICRS_to_J2000)
        x, y, z = rotated_about_x(equator, -mean_obliquity(self.tt) / 3600)
        turn = np.radians(self.nutation)  # under 20″, so the angle equals its sine
        return np.array([x - turn * y, y + turn * x, z])

    def _sum_nutation(self, amplitudes: NDArray[np.float32], wave: np.ufunc) -> Floats:
        time, moon, sun = centuries(self.tt), ELEMENTS[Body.MOON], ELEMENTS[Body.SUN]
        elements = (moon.longitude, moon.near_apsis, moon.node, sun.longitude, sun.near_apsis)
        turns = np.array([polynomial(element, time) for element in elements]) / 360
        arguments = (2 * np.pi * (turns - np.rint(turns))).astype(np.float32)
        phases = np.einsum("ka,an->kn", _MULTIPLES, arguments)
        constant, change = np.einsum("kp,kn->pn", amplitudes, wave(phases))
        return as_array(constant + change * time)
