"""Exact spherical astronomy for a place. Angles are degrees."""

import numpy as np

from siddhanta import Place
from siddhanta.arrays import Floats, Real, as_array, normalize
from siddhanta_sky.constants import EARTH_FLATTENING, EARTH_RADIUS


def sin(angle: Real) -> Floats:
    return as_array(np.sin(np.radians(angle)))


def cos(angle: Real) -> Floats:
    return as_array(np.cos(np.radians(angle)))


def arcsin(sine: Real) -> Floats:
    return as_array(np.degrees(np.arcsin(np.clip(sine, -1, 1))))


def direction(y: Real, x: Real) -> Floats:
    """Return the angle from x towards y, from 0° up to 360°."""
    return as_array(normalize(as_array(np.degrees(np.arctan2(y, x)))))


def altitude(hour_angle: Real, declination: Real, latitude: float) -> Floats:
    polar = sin(latitude) * sin(declination)
    return arcsin(polar + cos(latitude) * cos(declination) * cos(hour_angle))


def azimuth(hour_angle: Real, declination: Real, latitude: float) -> Floats:
    """Return the azimuth, from north through east."""
    north = cos(latitude) * sin(declination) - sin(latitude) * cos(declination) * cos(hour_angle)
    return direction(-cos(declination) * sin(hour_angle), north)


def ascensional_difference(declination: Real, latitude: float) -> Floats:
    """Return half the arc above the horizon, minus 90°. It is NaN if the body never crosses."""
    sine = np.tan(np.radians(latitude)) * np.tan(np.radians(declination))
    return np.where(np.abs(sine) <= 1, arcsin(sine), np.nan)


def culminating_longitude(right_ascension: Real, obliquity: Real) -> Floats:
    """Return the point of the ecliptic that has that right ascension."""
    return direction(sin(right_ascension), cos(right_ascension) * cos(obliquity))


def ecliptic_declination(longitude: Real, obliquity: Real) -> Floats:
    return arcsin(sin(longitude) * sin(obliquity))


def nonagesimal(meridian: Real, obliquity: Real, latitude: float) -> Floats:
    """Return the longitude of the zenith, when the meridian has that right ascension."""
    y = cos(latitude) * sin(meridian) * cos(obliquity) + sin(latitude) * sin(obliquity)
    return direction(y, cos(latitude) * cos(meridian))


def ascendant(meridian: Real, obliquity: Real, latitude: float) -> Floats:
    """Return the longitude at which the ecliptic meets the eastern horizon."""
    longitude = nonagesimal(meridian, obliquity, latitude) + 90
    # Inside a polar circle that point is in the west for part of the day.
    east = sin(longitude) * cos(obliquity) * cos(meridian) - cos(longitude) * sin(meridian)
    return as_array(normalize(np.where(east < 0, longitude + 180, longitude)))


def rising_times(obliquity: Floats, latitude: float) -> Floats:
    """Return the degrees of the equator that rise with each sign. Shape (12, n)."""
    longitude = np.arange(0.0, 361.0, 30.0)[:, None]
    right_ascension = direction(sin(longitude) * cos(obliquity), cos(longitude))
    declination = ecliptic_declination(longitude, obliquity)
    oblique = right_ascension - ascensional_difference(declination, latitude)
    return as_array(normalize(np.diff(oblique, axis=0)))


def observer_vector(sidereal_time: Floats, place: Place) -> Floats:
    """Return the vector from the Earth's centre to a place, in km, on the true equator of date."""
    squash = (1 - EARTH_FLATTENING) ** 2
    radius = EARTH_RADIUS / np.sqrt(cos(place.latitude) ** 2 + squash * sin(place.latitude) ** 2)
    meridian, off_axis = sidereal_time + place.longitude, radius * cos(place.latitude)
    north = np.broadcast_to(radius * squash * sin(place.latitude), meridian.shape)
    return np.array([off_axis * cos(meridian), off_axis * sin(meridian), north])
