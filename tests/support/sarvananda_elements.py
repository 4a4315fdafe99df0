"""The elements that the Sarvānanda-karaṇa prints, and the geometry that its places must obey."""

import numpy as np

from siddhanta_sarvananda.eclipses.elements import Elements

OF_1907 = Elements(
    t0=12.5,
    sun=292.93,
    mean_sun=292.348333,
    relative_speed=13.935,
    latitude=52.465,
    latitude_rate=-1.388,
    parallax=60.84,
    sun_diameter=32.52,
    moon_diameter=33.126,
)
OF_1926 = Elements(
    t0=14 + 5 / 60,
    sun=293 + 22 / 60,
    mean_sun=292.765833,
    relative_speed=14.067,
    latitude=11.767,
    latitude_rate=-1.393,
    parallax=61.067,
    sun_diameter=32.525,
    moon_diameter=33.242,
)
DAY_OF_1926 = 2424530


def direction(longitude, latitude):
    along, up = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    return np.stack([np.cos(up) * np.cos(along), np.cos(up) * np.sin(along), np.sin(up)])


def rotated(vector, obliquity=23.45):
    """From the ecliptic to the equator, or back with a negative obliquity."""
    cos, sin = np.cos(np.radians(obliquity)), np.sin(np.radians(obliquity))
    x, y, z = vector
    return np.stack([x, y * cos - z * sin, y * sin + z * cos])


def degrees_between(one, other):
    return np.degrees(2 * np.arcsin(np.linalg.norm(one - other, axis=0) / 2))


def seen_from(elements, time, latitude, east_of_ujjain):
    """The Moon's seen offsets from the Sun, and the sine of the Sun's altitude, by vectors."""
    meridian = elements.mean_sun + (6 + 1 / 60) * time - 90 + east_of_ujjain
    zenith = rotated(direction(meridian, latitude), -23.45)
    parallax = elements.parallax - 0.15
    east = elements.elongation_at(time) - parallax * (direction(elements.sun + 90, 0) @ zenith)
    north = elements.latitude_at(time) - parallax * zenith[2]
    return east, north, direction(elements.sun, 0) @ zenith
