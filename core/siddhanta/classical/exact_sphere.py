"""The sphere of a text whose rules are exact, and which has the whole equation of time.

Arcs are degrees and longitudes are tropical. Each function takes one number or an array.
"""

import math

import numpy as np

from siddhanta.arrays import Real, clip, normalize
from siddhanta.places import Place

_RADIAN = math.pi / 180


def sin(arc: Real) -> Real:
    """Return the sine of `arc` degrees."""
    return np.sin(arc * _RADIAN) if isinstance(arc, np.ndarray) else math.sin(arc * _RADIAN)


def cos(arc: Real) -> Real:
    """Return the cosine of `arc` degrees."""
    return np.cos(arc * _RADIAN) if isinstance(arc, np.ndarray) else math.cos(arc * _RADIAN)


def asin(sine: Real) -> Real:
    """Return the arc of a `sine`, from −90° to 90°. A sine beyond 1 gives ±90°."""
    sine = clip(sine, -1.0, 1.0)
    return (np.arcsin(sine) if isinstance(sine, np.ndarray) else math.asin(sine)) / _RADIAN


def atan2(across: Real, along: Real) -> Real:
    """Return the direction of a point that is so far `across` and `along`, from −180° to 180°."""
    if isinstance(across, np.ndarray) or isinstance(along, np.ndarray):
        return np.arctan2(across, along) / _RADIAN
    return math.atan2(across, along) / _RADIAN


def declination(longitude: Real, latitude: Real, obliquity: float) -> Real:
    """Return the declination of a point at a `longitude` and `latitude`, for an `obliquity`."""
    return asin(sin(latitude) * cos(obliquity) + cos(latitude) * sin(obliquity) * sin(longitude))


def right_ascension(longitude: Real, obliquity: float) -> Real:
    """Return the right ascension of the ecliptic at a `longitude`, for an `obliquity`."""
    return normalize(atan2(cos(obliquity) * sin(longitude), cos(longitude)))


def sidereal_time(mean_sun: Real, jd: Real, place: Place) -> Real:
    """Return the right ascension of the meridian of `place`, from the `mean_sun` at `jd`."""
    return normalize(mean_sun + 360.0 * normalize(jd, 1.0) + place.longitude)


def zenith(meridian_ascension: Real, place: Place, obliquity: float) -> tuple[Real, Real]:
    """Return the longitude and the latitude of the zenith.

    That longitude is the nonagesimal, and that latitude is the nonagesimal's distance south of
    the zenith.

    Parameters
    ----------
    meridian_ascension
        The local sidereal time, in degrees.
    place
        Only its latitude matters.
    obliquity
        The text's obliquity of the ecliptic.
    """
    up, out = sin(place.latitude), cos(place.latitude)
    to_solstice = out * sin(meridian_ascension)
    across = to_solstice * cos(obliquity) + up * sin(obliquity)
    longitude = normalize(atan2(across, out * cos(meridian_ascension)))
    return longitude, asin(up * cos(obliquity) - to_solstice * sin(obliquity))


def sin_altitude(longitude: Real, latitude: Real, overhead: tuple[Real, Real]) -> Real:
    """Return the sine of the altitude of a point at a `longitude` and `latitude`.

    `overhead` is what `zenith` returns.
    """
    nonagesimal, height = overhead
    return sin(height) * sin(latitude) + cos(height) * cos(latitude) * cos(longitude - nonagesimal)
