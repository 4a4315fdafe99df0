"""Arithmetic on vectors of shape (3, n). Angles are degrees."""

import numpy as np

from siddhanta.arrays import Floats, Real, as_array, normalize


def dot(first: Floats, second: Floats) -> Floats:
    return as_array(np.einsum("i...,i...->...", first, second))


def length(vector: Floats) -> Floats:
    return np.sqrt(dot(vector, vector))


def unit(vector: Floats) -> Floats:
    return vector / length(vector)


def unit_vector(longitude: Real, latitude: Real) -> Floats:
    """Return the direction with these coordinates, which may also be equatorial."""
    around, up = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    return np.array([np.cos(up) * np.cos(around), np.cos(up) * np.sin(around), np.sin(up)])


def longitude_of(vector: Floats) -> Floats:
    """Return the longitude of an ecliptic vector, or the right ascension of an equatorial one."""
    return as_array(normalize(np.degrees(np.arctan2(vector[1], vector[0]))))


def latitude_of(vector: Floats) -> Floats:
    """Return the latitude of an ecliptic vector, or the declination of an equatorial one."""
    x, y, z = vector
    return as_array(np.degrees(np.arctan2(z, np.sqrt(x * x + y * y))))


def rotated_about_x(vector: Floats, angle: Real) -> Floats:
    """Turn a vector from y towards z. The obliquity turns it from the ecliptic to the equator."""
    x, y, z = vector
    cosine, sine = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    return np.array([x, cosine * y - sine * z, sine * y + cosine * z])
