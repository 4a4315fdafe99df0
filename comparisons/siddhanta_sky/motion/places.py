"""Apparent geocentric places, in the ecliptic and true equinox of date."""

import numpy as np

from siddhanta import Body, Unsupported
from siddhanta.arrays import Floats, as_array, normalize
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS
from siddhanta.wording import Lack
from siddhanta_sky.constants.mean_elements import ELEMENTS, MEAN_LONGITUDES
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.geometry import latitude_of, length, longitude_of
from siddhanta_sky.polynomials import centuries, daily_rate, polynomial


def real_body(body: Body, quantity: str) -> Body:
    """Return the body. The Moon's node and apogee are only points, and have no such quantity."""
    if body in LUNAR_POINTS:
        raise Unsupported(Lack("sky", f"rule for the {quantity} of the {body.label}"))
    return body


def longitude(sky: Snapshot, body: Body) -> Floats:
    if body in LUNAR_POINTS:
        mean = polynomial(MEAN_LONGITUDES[body], centuries(sky.tt))
        return as_array(normalize(mean + sky.nutation))
    return longitude_of(sky.ecliptic(body))


def elongation(sky: Snapshot) -> Floats:
    """Return the Moon's longitude minus the Sun's, from 0° up to 360°."""
    return as_array(normalize(longitude(sky, Body.MOON) - longitude(sky, Body.SUN)))


def latitude(sky: Snapshot, body: Body) -> Floats:
    if body is Body.MOON_NODE:
        return np.zeros_like(sky.jd)
    return latitude_of(sky.ecliptic(real_body(body, "latitude")))


def speed(sky: Snapshot, body: Body) -> Floats:
    return daily_rate(MEAN_LONGITUDES[body], sky.tt) if body in LUNAR_POINTS else sky.speed(body)


def distance(sky: Snapshot, body: Body) -> Floats:
    """Return the distance when the light left the body, in radii of its deferent."""
    kilometres = length(sky.ecliptic(real_body(body, "distance")))
    return kilometres / ELEMENTS[Body.SUN if body in INNER_PLANETS else body].mean_distance


def orbital_longitude(sky: Snapshot, body: Body) -> Floats:
    """Return the angle along the ecliptic to the node, plus that from the node along the orbit."""
    if body in (Body.SUN, *LUNAR_POINTS):
        return longitude(sky, body)
    position, velocity = sky.orbit(body)
    pole = np.cross(position, velocity, axis=0)
    # This turns the orbit about the line of its nodes, until it lies in the ecliptic.
    return longitude_of(position[:2] - pole[:2] * position[2] / (length(pole) + pole[2]))
