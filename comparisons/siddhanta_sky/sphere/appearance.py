"""Where a body stands on the sphere and how large it looks. Each function reads a snapshot."""

import numpy as np

from siddhanta import Body, Place, Unsupported
from siddhanta.arrays import Floats, as_array, normalize, wrap
from siddhanta_sky.constants import EARTH_RADIUS, RADII, SHADOW_ENLARGEMENT
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.geometry import latitude_of, length, longitude_of
from siddhanta_sky.motion.places import real_body
from siddhanta_sky.sphere import horizon

_GNOMON = 12


def declination(sky: Snapshot, body: Body) -> Floats:
    return latitude_of(sky.equatorial(real_body(body, "declination")))


def right_ascension(sky: Snapshot, body: Body) -> Floats:
    return longitude_of(sky.equatorial(real_body(body, "right ascension")))


def hour_angle_and_declination(sky: Snapshot, ecliptic: Floats, place: Place) -> Floats:
    """Return both for a vector of date. The hour angle is not reduced to one turn."""
    vector = sky.to_equator(ecliptic)
    hour_angle = sky.sidereal_time + place.longitude - longitude_of(vector)
    return np.array([hour_angle, latitude_of(vector)])


def altitude(sky: Snapshot, body: Body, place: Place) -> Floats:
    """Return the altitude of the centre, without parallax or refraction."""
    hour_angle, declination = hour_angle_and_declination(sky, sky.ecliptic(body), place)
    return horizon.altitude(hour_angle, declination, place.latitude)


def meridian_ascension(sky: Snapshot, place: Place) -> Floats:
    return as_array(normalize(sky.sidereal_time + place.longitude))


def ascendant(sky: Snapshot, place: Place) -> Floats:
    if abs(place.latitude) == 90:
        raise Unsupported("at a pole the horizon has no east, and so no ascendant")
    return horizon.ascendant(meridian_ascension(sky, place), sky.obliquity, place.latitude)


def midheaven(sky: Snapshot, place: Place) -> Floats:
    return horizon.culminating_longitude(meridian_ascension(sky, place), sky.obliquity)


def nonagesimal(sky: Snapshot, place: Place) -> Floats:
    return horizon.nonagesimal(meridian_ascension(sky, place), sky.obliquity, place.latitude)


def rising_times(sky: Snapshot, place: Place) -> Floats:
    if (abs(place.latitude) >= 90 - sky.obliquity).any():
        raise Unsupported("inside a polar circle some signs never rise")
    return horizon.rising_times(sky.obliquity, place.latitude)


def gnomon(sky: Snapshot, place: Place) -> Floats:
    """Return rows of the Sun's altitude, its azimuth and the length of the shadow."""
    hour_angle, declination = hour_angle_and_declination(sky, sky.ecliptic(Body.SUN), place)
    altitude = horizon.altitude(hour_angle, declination, place.latitude)
    shadow = _GNOMON / np.tan(np.radians(np.where(altitude > 0, altitude, np.nan)))
    return np.array([altitude, horizon.azimuth(hour_angle, declination, place.latitude), shadow])


def horizontal_parallax(sky: Snapshot, body: Body) -> Floats:
    return horizon.arcsin(EARTH_RADIUS / length(sky.ecliptic(real_body(body, "parallax"))))


def lunar_parallax(sky: Snapshot, place: Place) -> Floats:
    """Return rows of the parallax in longitude and in latitude."""
    moon = sky.ecliptic(Body.MOON)
    seen = moon - sky.to_ecliptic(horizon.observer_vector(sky.sidereal_time, place))
    in_longitude = wrap(longitude_of(seen) - longitude_of(moon))
    return np.array([in_longitude, latitude_of(seen) - latitude_of(moon)])


def diameter(sky: Snapshot, body: Body) -> Floats:
    return 2 * horizon.arcsin(RADII[real_body(body, "diameter")] / length(sky.ecliptic(body)))


def shadow_diameter(sky: Snapshot) -> Floats:
    moon, sun = horizontal_parallax(sky, Body.MOON), horizontal_parallax(sky, Body.SUN)
    return 2 * (SHADOW_ENLARGEMENT * moon + sun) - diameter(sky, Body.SUN)
