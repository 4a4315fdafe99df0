"""Vectors of shape (3, n) in kilometres, on the true equator of date, and the sizes of things."""

import numpy as np

from siddhanta import Body
from siddhanta.arrays import Floats, Real
from siddhanta_sky.constants import EARTH_FLATTENING, EARTH_RADIUS, RADII
from siddhanta_sky.geometry import dot, length, unit

SPIN = 2 * np.pi * 1.00273791
"""The Earth's turning against the equinox, in radians a day."""
POLAR_RATIO = 1 - EARTH_FLATTENING
# The Moon's two radii are those of Espenak and Meeus's canons.
LIMB_RADII = {**RADII, Body.MOON: 0.272488 * EARTH_RADIUS}
MOON_VALLEY_RADIUS = 0.272281 * EARTH_RADIUS
"""An eclipse is total only when no light comes through the valleys on the Moon's limb."""


def separation(one: Floats, other: Floats) -> Floats:
    """Return the angle between two directions, in radians. It stays precise near zero."""
    return 2 * np.arcsin(np.minimum(length(unit(one) - unit(other)) / 2, 1.0))


def east_and_north(direction: Floats) -> tuple[Floats, Floats]:
    """Return the unit vectors across a line of sight."""
    x, y, z = unit(direction)
    east = unit(np.array([-y, x, 0 * z]))
    return east, np.array([-z * east[1], z * east[0], x * east[1] - y * east[0]])


def position_angle(centre: Floats, target: Floats) -> Floats:
    """Return the direction of the target from the centre, in degrees from north through east."""
    east, north = east_and_north(centre)
    return np.degrees(np.arctan2(dot(target, east), dot(target, north)))


def _stretched(vector: Floats, ratio: float) -> Floats:
    return np.array([vector[0], vector[1], vector[2] * ratio])


def rounded(vector: Floats) -> Floats:
    """Return the vector in a space that is scaled to make the Earth a sphere of radius 1."""
    return _stretched(vector, 1 / POLAR_RATIO) / EARTH_RADIUS


def flattened(vector: Floats) -> Floats:
    """Return the inverse of `rounded`."""
    return _stretched(vector, POLAR_RATIO) * EARTH_RADIUS


def coordinates(ground: Floats, sidereal_time: Real) -> tuple[Floats, Floats]:
    """Return the geodetic latitude and the longitude of points at sea level, in degrees."""
    x, y, z = ground
    latitude = np.arctan2(z, POLAR_RATIO**2 * np.hypot(x, y))
    longitude = np.degrees(np.arctan2(y, x) - sidereal_time)
    return np.degrees(latitude), (longitude + 180) % 360 - 180
