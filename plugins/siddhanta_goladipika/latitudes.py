"""Celestial latitude, and how it enters the declination."""

import numpy as np

from siddhanta import Body, InputError, Unit, note, rule
from siddhanta.arrays import Real, normalize, sign
from siddhanta.classical.sphere import other_leg
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.day_circle import declination
from siddhanta_goladipika.reading import Reading


@rule("125-134, 149-151")
def celestial_latitude(
    text: Reading,
    body: Body,
    in_orbit: Real,
    manda_hypotenuse: Real = c.RADIUS,
    sighra_hypotenuse: Real = c.RADIUS,
    node: Real | None = None,
) -> Real:
    """The latitude of the Moon or a planet (vikṣepa).

    Minutes north. `in_orbit` is the sidereal longitude in degrees after the manda equation, or
    the śīghrocca of Mercury and Venus. The Moon's node must be given.
    """
    if body not in c.GREATEST_LATITUDES:
        raise text.no_rule_for(f"the latitude of {body}")
    if node is None and body not in c.NODES:
        raise InputError("The Moon's node moves, and the book does not give it. Give node too.")
    if np.any(np.minimum(manda_hypotenuse, sighra_hypotenuse) <= 0):
        raise InputError(f"A hypotenuse is positive: about {c.RADIUS} at mean distance.")
    note("longitude in the orbit", in_orbit, Unit.LONGITUDE)
    node = note("ascending node", c.NODES[body] if node is None else node, Unit.LONGITUDE)
    from_node = note("distance from the node", normalize(in_orbit - node), Unit.LONGITUDE)
    sine = note("its Sine", text.globe.sines.sin(from_node))
    greatest = note("greatest latitude", c.GREATEST_LATITUDES[body], Unit.ARCMINUTES)
    distance = note("distance from the Earth", manda_hypotenuse * sighra_hypotenuse / c.RADIUS)
    return note("latitude", greatest * sine / distance, Unit.ARCMINUTES)


@rule("157-162")
def pole_elevation(text: Reading, longitude: Real) -> Real:
    """The height of the ecliptic's north pole above the six o'clock circle as a point crosses it.

    A Sine, from the tropical longitude in degrees of the point in the east. With
    `true_declination=crude` the longitude stands in for the right ascension.
    """
    globe = text.globe
    arc = longitude
    if text.true_declination != "crude":
        arc = note("right ascension", globe.right_ascension(longitude), Unit.DEGREES)
    return note("elevation of the pole", c.SIN_OBLIQUITY * globe.sines.cos(arc) / c.RADIUS)


@rule("163")
def latitude_elevation(text: Reading, longitude: Real, latitude: Real) -> Real:
    """How far its latitude lifts a body above the six o'clock circle.

    The longitude is tropical, in degrees. The latitude and the result are minutes.
    """
    elevation = latitude * pole_elevation(text, longitude) / c.RADIUS
    return note("elevation by the latitude", elevation, Unit.ARCMINUTES)


@rule("153, 163-164")
def true_declination(text: Reading, longitude: Real, latitude: Real) -> Real:
    """The declination of a body that has latitude.

    Degrees, from a tropical longitude in degrees and a latitude in minutes.
    """
    of_ecliptic = declination(text, longitude)
    if text.true_declination != "sum":
        across = other_leg(latitude, latitude_elevation(text, longitude, latitude))
        latitude = note("latitude across the equator", sign(latitude) * across, Unit.ARCMINUTES)
    return note("true declination", of_ecliptic + latitude / 60, Unit.DEGREES)
