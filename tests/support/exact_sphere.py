"""Spherical astronomy by vectors, for the obliquity whose Sine is 1397. Angles are degrees."""

import numpy as np

R = 3438
OBLIQUITY = np.degrees(np.arcsin(1397 / R))


def sin(angle):
    return np.sin(np.radians(angle))


def cos(angle):
    return np.cos(np.radians(angle))


def apart(first, second):
    return (first - second + 180) % 360 - 180


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def _turned(longitude, latitude, tilt):
    x, y, z = cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)
    y, z = y * cos(tilt) - z * sin(tilt), y * sin(tilt) + z * cos(tilt)
    return np.degrees(np.arctan2(y, x)) % 360, np.degrees(np.arcsin(z))


def equatorial(longitude, latitude=0.0):
    return _turned(longitude, latitude, OBLIQUITY)


def ecliptic(right_ascension, declination):
    return _turned(right_ascension, declination, -OBLIQUITY)


def horizontal(hour_angle, declination, latitude):
    """Azimuth from north through east, and altitude."""
    up = sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hour_angle)
    north = cos(latitude) * sin(declination) - sin(latitude) * cos(declination) * cos(hour_angle)
    east = -cos(declination) * sin(hour_angle)
    return np.degrees(np.arctan2(east, north)) % 360, np.degrees(np.arcsin(up))


def cara(declination, latitude):
    return np.degrees(
        np.arcsin(sin(declination) / cos(declination) * sin(latitude) / cos(latitude))
    )


def ascendant(meridian, latitude):
    """A right angle east of the zenith's longitude."""
    return (ecliptic(meridian, latitude)[0] + 90) % 360


def coascendant(longitude, latitude, place_latitude, side):
    """The point of the ecliptic that rises (+1) or sets (−1) with a body."""
    ascension, declination = equatorial(longitude, latitude)
    meridian = ascension - side * (90 + cara(declination, place_latitude))
    return ascendant(meridian, place_latitude) + (0 if side > 0 else 180)


def parallax(longitude, meridian, latitude, earth_radii):
    """The shifts in longitude and latitude of a point of the ecliptic at a distance."""
    zenith, height = ecliptic(meridian, latitude)
    x = earth_radii - cos(height) * cos(zenith - longitude)
    y, z = -cos(height) * sin(zenith - longitude), -sin(height)
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))
