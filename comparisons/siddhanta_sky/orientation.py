"""The Earth's axis and rotation: precession, nutation and sidereal time. Angles are degrees."""

from functools import cache

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from siddhanta.arrays import Floats, as_array
from siddhanta.bodies import Body
from siddhanta_sky.mean_elements import ELEMENTS
from siddhanta_sky.polynomials import centuries, polynomial

_LEAST_NUTATION_TERM = 0.0015 / 3600
_SIDEREAL_ARCSECONDS = (0.014506, 4612.156534, 1.3915817, -4.4e-7, -2.9956e-5, -3.68e-8)
_DELAUNAY = (
    (1, -1, 0, 0, 0),
    (0, 0, 0, 1, -1),
    (1, 0, -1, 0, 0),
    (1, 0, 0, -1, 0),
    (0, 0, 1, 0, 0),
)
"""The arguments l, l′, F, D and Ω, from the Moon, its perigee and node, the Sun and its perigee."""


def rotated_about_x(vector: Floats, angle: Floats) -> Floats:
    """The vector turned from y towards z. By the obliquity, that is from ecliptic to equator."""
    x, y, z = vector
    cosine, sine = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    return np.array([x, cosine * y - sine * z, sine * y + cosine * z])


def mean_obliquity(tt: Floats) -> Floats:
    from skyfield.nutationlib import mean_obliquity

    return as_array(mean_obliquity(tt) / 3600)


def ecliptic_matrix(tt: Floats, nutation: Floats) -> Floats:
    """From the ICRF to the ecliptic and true equinox of date (IAU 2006). Shape (3, 3, n)."""
    from skyfield.framelib import ICRS_to_J2000
    from skyfield.precessionlib import compute_precession

    equator = np.einsum("ijn,jk->ikn", compute_precession(tt), ICRS_to_J2000)
    x, y, z = rotated_about_x(equator, -mean_obliquity(tt))
    turn = np.radians(nutation)  # under 20″, so that it is its own sine
    return np.array([x - turn * y, y + turn * x, z])


@frozen(eq=False)
class _Terms:
    multiples: NDArray[np.float32]
    longitude: NDArray[np.float32]
    obliquity: NDArray[np.float32]


@cache
def _nutation_terms() -> _Terms:
    """The largest terms of IAU 2000A: amplitudes, and their change in a century."""
    from skyfield import nutationlib

    longitude = nutationlib.lunisolar_longitude_coefficients[:, :2] / 3.6e10
    obliquity = nutationlib.lunisolar_obliquity_coefficients[:, :2] / 3.6e10
    kept = np.abs(longitude[:, 0]) > _LEAST_NUTATION_TERM
    tables = (nutationlib.nals_t @ _DELAUNAY, longitude, obliquity)
    return _Terms(*(table[kept].astype(np.float32) for table in tables))


def _nutation_phases(tt: Floats) -> NDArray[np.float32]:
    """Single precision is good to 0.00001″ here, and its sines are ten times as fast."""
    time, moon, sun = centuries(tt), ELEMENTS[Body.MOON], ELEMENTS[Body.SUN]
    elements = (moon.longitude, moon.near_apsis, moon.node, sun.longitude, sun.near_apsis)
    turns = np.array([polynomial(element, time) for element in elements]) / 360
    arguments = (2 * np.pi * (turns - np.rint(turns))).astype(np.float32)
    phases: NDArray[np.float32] = np.einsum("ka,an->kn", _nutation_terms().multiples, arguments)
    return phases


def _sum_terms(amplitudes: NDArray[np.float32], waves: NDArray[np.float32], tt: Floats) -> Floats:
    constant, change = np.einsum("kp,kn->pn", amplitudes, waves)
    return as_array(constant + change * centuries(tt))


def nutation_in_longitude(tt: Floats) -> Floats:
    return _sum_terms(_nutation_terms().longitude, np.sin(_nutation_phases(tt)), tt)


def true_obliquity(tt: Floats) -> Floats:
    nutation = _sum_terms(_nutation_terms().obliquity, np.cos(_nutation_phases(tt)), tt)
    return mean_obliquity(tt) + nutation


def mean_sidereal_time(jd: Floats, tt: Floats) -> Floats:
    """At Greenwich (IAU 2006)."""
    from skyfield.earthlib import earth_rotation_angle

    precession = polynomial(_SIDEREAL_ARCSECONDS, centuries(tt)) / 3600
    return as_array(360 * earth_rotation_angle(jd) + precession)
