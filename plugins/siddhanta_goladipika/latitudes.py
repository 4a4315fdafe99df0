"""Celestial latitude, and how it enters the declination."""

import numpy as np

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, sign
from siddhanta.classical.sphere import other_leg
from siddhanta.derivation import unrecorded
from siddhanta.rules import NO_VERSE, Line
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.day_circle import declination
from siddhanta_goladipika.reading import Reading

_NOT_COMPUTED = "the book does not compute it"


@rule(
    "125-133, 149-151",
    lines={
        "longitude in the orbit": Line("127", "", Standing.BORROWED, _NOT_COMPUTED),
        "ascending node": Line("129", "pāta"),
        "ascending node, as given": Line(NO_VERSE, "pāta", Standing.BORROWED, _NOT_COMPUTED),
        "distance from the node": Line("127"),
        "its Sine": Line("127", "bhujā"),
        "greatest latitude": Line("130", "paramakṣepa"),
        "Jupiter's greatest latitude": Line(
            "130", "paramakṣepa", Standing.EMENDED, "the e-text has 6; we follow Āryabhaṭīya 1.8"
        ),
        "Moon's greatest latitude": Line(
            NO_VERSE, "paramakṣepa", Standing.BORROWED, "from Āryabhaṭīya 1.8"
        ),
        "latitude at mean distance": Line("127", "kṣepa"),
        "distance from the Earth": Line("133", "grahabhūmyantarāla"),
        "latitude": Line(
            "128",
            "vikṣepa",
            Standing.EMENDED,
            "we read “divided by the manda hypotenuse”, as v. 133 needs",
        ),
    },
)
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
    if node is None:
        node = note("ascending node", float(c.NODES[body]), Unit.LONGITUDE)
    else:
        note("ascending node, as given", node, Unit.LONGITUDE)
    from_node = note("distance from the node", normalize(in_orbit - node), Unit.LONGITUDE)
    sine = note("its Sine", text.globe.sines.sin(from_node))
    whose = f"{body.label}'s " if body in (Body.MOON, Body.JUPITER) else ""
    greatest = note(f"{whose}greatest latitude", c.GREATEST_LATITUDES[body], Unit.ARCMINUTES)
    note("latitude at mean distance", greatest * sine / c.RADIUS, Unit.ARCMINUTES)
    distance = note("distance from the Earth", manda_hypotenuse * sighra_hypotenuse / c.RADIUS)
    return note("latitude", greatest * sine / distance, Unit.ARCMINUTES)


@rule("134")
def latitude_from_true_planet(
    text: Reading,
    body: Body,
    true_longitude: Real,
    sighra_equation: Real,
    manda_hypotenuse: Real = c.RADIUS,
    sighra_hypotenuse: Real = c.RADIUS,
) -> Real:
    """The latitude of Mars, Jupiter or Saturn, for those who subtract the node from the true place.

    Minutes north, from sidereal degrees. The node takes the planet's śīghra equation too.
    """
    if body not in (Body.MARS, Body.JUPITER, Body.SATURN):
        raise InputError(f"The verse is for Mars, Jupiter and Saturn, and not for {body}.")
    node = note("ascending node", c.NODES[body], Unit.LONGITUDE, "129", term="pāta")
    moved = note("node with the śīghra equation", normalize(node + sighra_equation), Unit.LONGITUDE)
    note("distance from the node", normalize(true_longitude - moved), Unit.LONGITUDE)
    with unrecorded():
        hypotenuses = (manda_hypotenuse, sighra_hypotenuse)
        latitude = celestial_latitude(text, body, true_longitude, *hypotenuses, moved)
    return note("latitude", latitude, Unit.ARCMINUTES, "127-128", term="vikṣepa")


@rule("157-162")
def pole_elevation(text: Reading, longitude: Real) -> Real:
    """The height of the ecliptic's north pole above the six o'clock circle as a point crosses it.

    A Sine, from the tropical longitude in degrees of the point in the east. With
    `true_declination=crude` the longitude stands in for the right ascension.
    """
    globe = text.globe
    arc, verse = longitude, "162"
    if text.true_declination != "crude":
        verse = "159"
        arc = note(
            "right ascension",
            globe.right_ascension(longitude),
            Unit.DEGREES,
            "159",
            term="laṅkodaya",
        )
    return note(
        "elevation of the pole",
        c.SIN_OBLIQUITY * globe.sines.cos(arc) / c.RADIUS,
        verse=verse,
        term="bhakūṭonnati",
    )


@rule("163, 166-168")
def latitude_elevation(text: Reading, longitude: Real, latitude: Real) -> Real:
    """How far its latitude lifts a body above the six o'clock circle.

    The longitude is tropical, in degrees. The latitude and the result are minutes.
    """
    elevation = latitude * pole_elevation(text, longitude) / c.RADIUS
    return note("elevation by the latitude", elevation, Unit.ARCMINUTES, "166", term="kṣeponnati")


@rule("153, 163-164")
def true_declination(text: Reading, longitude: Real, latitude: Real) -> Real:
    """The declination of a body that has latitude.

    Degrees, from a tropical longitude in degrees and a latitude in minutes.
    """
    of_ecliptic, verse = declination(text, longitude), "153"
    if text.true_declination != "sum":
        verse = "164"
        across = other_leg(latitude, latitude_elevation(text, longitude, latitude))
        latitude = note(
            "latitude across the equator",
            sign(latitude) * across,
            Unit.ARCMINUTES,
            "163",
            term="sphuṭakṣepa",
        )
    return note(
        "true declination", of_ecliptic + latitude / 60, Unit.DEGREES, verse, term="spaṣṭāpama"
    )
