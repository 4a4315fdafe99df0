"""The latitudes of the Moon and the planets."""

import numpy as np

from siddhanta import Body, InputError, Line, Standing, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.derivation import unrecorded
from siddhanta.rules import NO_VERSE
from siddhanta.wording import Lack
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import Reading

_NOT_COMPUTED = "the book does not compute it"
_SIXTY = "the e-text has 6; we follow Āryabhaṭīya 1.8"
_DIVIDED = "we read “divided by the manda hypotenuse”, as v. 133 needs"


@rule(
    "125-133, 149-151",
    lines={
        "longitude in the orbit": Line("127", "", Standing.BORROWED, _NOT_COMPUTED),
        "ascending node": Line("129", "pāta"),
        "ascending node, as given": Line(NO_VERSE, "pāta", Standing.BORROWED, _NOT_COMPUTED),
        "distance from the node": Line("127"),
        "its Sine": Line("127", "bhujā"),
        "greatest latitude": Line("130", "paramakṣepa"),
        "Jupiter's greatest latitude": Line("130", "paramakṣepa", Standing.EMENDED, _SIXTY),
        "Moon's greatest latitude": Line(
            NO_VERSE, "paramakṣepa", Standing.BORROWED, "from Āryabhaṭīya 1.8"
        ),
        "latitude at mean distance": Line("127", "kṣepa"),
        "distance from the Earth": Line("133", "grahabhūmyantarāla"),
        "latitude": Line("128", "vikṣepa", Standing.EMENDED, _DIVIDED),
    },
)
def celestial_latitude(
    reading: Reading,
    body: Body,
    in_orbit: Real,
    manda_hypotenuse: Real = c.RADIUS,
    sighra_hypotenuse: Real = c.RADIUS,
    node: Real | None = None,
) -> Real:
    """The latitude of the Moon or a planet (vikṣepa).

    The result is in minutes, positive to the north. `in_orbit` is the sidereal longitude in degrees
    after the manda equation, or the śīghrocca of Mercury and Venus. The Moon's node must be given.
    """
    if body not in c.GREATEST_LATITUDES:
        raise Unsupported(Lack("goladipika", f"rule for the latitude of {body}"))
    if node is None and body not in c.NODES:
        raise InputError("The Moon's node moves, and the book does not give it. Give node too.")
    if np.any(np.minimum(manda_hypotenuse, sighra_hypotenuse) <= 0):
        raise InputError(f"A hypotenuse must be positive. It is about {c.RADIUS} at mean distance.")
    note("longitude in the orbit", in_orbit, Unit.LONGITUDE)
    if node is None:
        node = note("ascending node", float(c.NODES[body]), Unit.LONGITUDE)
    else:
        note("ascending node, as given", node, Unit.LONGITUDE)
    from_node = note("distance from the node", normalize(in_orbit - node), Unit.LONGITUDE)
    sine = note("its Sine", reading.globe.sines.sin(from_node))
    whose = f"{body.label}'s " if body in (Body.MOON, Body.JUPITER) else ""
    greatest = note(f"{whose}greatest latitude", c.GREATEST_LATITUDES[body], Unit.ARCMINUTES)
    note("latitude at mean distance", greatest * sine / c.RADIUS, Unit.ARCMINUTES)
    distance = note("distance from the Earth", manda_hypotenuse * sighra_hypotenuse / c.RADIUS)
    return note("latitude", greatest * sine / distance, Unit.ARCMINUTES)


@rule("134")
def latitude_from_true_planet(
    reading: Reading,
    body: Body,
    true_longitude: Real,
    sighra_equation: Real,
    manda_hypotenuse: Real = c.RADIUS,
    sighra_hypotenuse: Real = c.RADIUS,
) -> Real:
    """The latitude of Mars, Jupiter or Saturn, for those who subtract the node from the true place.

    The longitude is sidereal, in degrees, and the result is in minutes, positive to the north. The
    planet's śīghra equation is added to the node too.
    """
    if body not in (Body.MARS, Body.JUPITER, Body.SATURN):
        raise InputError(f"The verse is for Mars, Jupiter and Saturn, and not for {body}.")
    node = note("ascending node", c.NODES[body], Unit.LONGITUDE, "129", term="pāta")
    moved = note("node with the śīghra equation", normalize(node + sighra_equation), Unit.LONGITUDE)
    note("distance from the node", normalize(true_longitude - moved), Unit.LONGITUDE)
    with unrecorded():
        hypotenuses = (manda_hypotenuse, sighra_hypotenuse)
        latitude = celestial_latitude(reading, body, true_longitude, *hypotenuses, moved)
    return note("latitude", latitude, Unit.ARCMINUTES, "127-128", term="vikṣepa")
