"""The three circles that carry a planet. This is a drawing, so its sines are true ones.

A point of the plane is a complex number, with the Earth at 0 and the start of Aries along 1.
"""

import math

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import Real, as_real, wrap
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS, SEVEN_BODIES
from siddhanta.constructions import Position, longitude_of, towards
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta_goladipika import constants as c


@frozen(eq=False)
class Orbit:
    """Longitudes in degrees, and the greatest equations as lengths for a radius of 3438."""

    mean: Real
    """For Mercury and Venus, the mean Sun."""
    apogee: Real
    manda_radius: Real
    sighrocca: Real = 0.0
    sighra_radius: Real = 0.0


@frozen(eq=False)
class PlaceOnCircles:
    seen: Real
    two_step: Real
    manda_hypotenuse: Real
    sighra_hypotenuse: Real


@frozen(eq=False)
class _Construction:
    second_centre: Position
    third_centre: Position
    planet: Position
    first_hypotenuse: Real
    projected: Position
    """The planet, carried along the first hypotenuse to the second circle."""


def _construct(body: Body, orbit: Orbit) -> _Construction:
    if body not in SEVEN_BODIES:
        raise InputError(f"The circles carry the Sun, the Moon or one of five planets, not {body}.")
    radii = np.array(np.broadcast_arrays(orbit.manda_radius, orbit.sighra_radius))
    if np.any((radii < 0) | (radii >= c.RADIUS)):
        raise InputError(f"The radius of an epicycle must lie between 0 and {c.RADIUS}.")
    if body not in FIVE_PLANETS and np.any(radii[1]):
        raise InputError(f"The {body.label} has one eccentric circle. Leave out sighra_radius.")
    manda = towards(orbit.apogee, orbit.manda_radius)
    sighra = towards(orbit.sighrocca, orbit.sighra_radius)
    deferent = towards(orbit.mean, c.RADIUS)
    second, third = (manda, manda + deferent) if body in INNER_PLANETS else (sighra, sighra + manda)
    planet = manda + sighra + deferent
    hypotenuse = as_real(np.abs(planet - second))
    projected = second + (planet - second) * c.RADIUS / hypotenuse
    return _Construction(second, third, planet, hypotenuse, projected)


@rule(
    "141-148, 152",
    lines={
        "longitude as seen": Line(
            "148", "sākṣāt sphuṭa", Standing.EMENDED, "we read “first centre”"
        )
    },
)
def place_on_circles(body: Body, orbit: Orbit) -> PlaceOnCircles:
    """A planet's place as the circles show it, and as two equations in turn would give it.

    Longitudes are in degrees, and the hypotenuses are for a radius of 3438.
    """
    figure = _construct(body, orbit)
    first, second = figure.first_hypotenuse, as_real(np.abs(figure.projected))
    manda, sighra = (second, first) if body in INNER_PLANETS else (first, second)
    verses = ("143-144", "141") if body in INNER_PLANETS else ("141", "143-144")
    note("manda hypotenuse", manda, verse=verses[0], term="mandaśruti")
    seen = note("longitude as seen", longitude_of(figure.planet), Unit.LONGITUDE)
    two_step = longitude_of(figure.projected)
    if body in FIVE_PLANETS:
        note("śīghra hypotenuse", sighra, verse=verses[1], term="śīghraśruti")
        note("longitude by two steps", two_step, Unit.LONGITUDE, "144", term="sphuṭa")
        note("error of the two steps", wrap(two_step - seen), Unit.DEGREES, "145", term="bheda")
    return PlaceOnCircles(seen, two_step, manda, sighra)


@rule("135-140, 152")
def three_circles(body: Body, orbit: Orbit) -> Diagram:
    """The drawing of the zodiac and of the manda and śīghra circles, from a planet's numbers.

    Longitudes are degrees, and the two radii are for a zodiac of radius 3438.
    """
    return draw_circles(f"The circles of {body.label}", body, orbit)


def draw_circles(title: str, body: Body, orbit: Orbit) -> Diagram:
    figure, place = _construct(body, orbit), place_on_circles(body, orbit)

    def xy(point: Position) -> tuple[float, float]:
        return float(point.real), float(point.imag)

    def ray(label: str, origin: Position, ink: Ink, *through: Position) -> Stroke:
        farthest = max(through, key=lambda point: math.dist(xy(point), xy(origin)))
        return Stroke(label, [xy(origin), xy(farthest)], ink)

    inner, second, third = body in INNER_PLANETS, figure.second_centre, figure.third_centre
    names = ("manda", "śīghra") if inner else ("śīghra", "manda")
    radius = float(orbit.sighra_radius) if inner else c.RADIUS
    strokes = [
        Stroke("zodiac", circle(c.RADIUS), Ink.GUIDE),
        Stroke(f"{names[1]} circle", circle(radius, xy(third)), Ink.PATH),
        ray("line of sight", 0j, Ink.PATH, figure.planet, towards(place.seen, c.RADIUS)),
    ]
    points = {"Earth": 0j, "start of Aries": complex(c.RADIUS), body.label: figure.planet}
    points["Sun" if inner else "manda centre"] = third
    if body in FIVE_PLANETS:
        on_zodiac = towards(place.two_step, c.RADIUS)
        strokes += [
            Stroke(f"{names[0]} circle", circle(c.RADIUS, xy(second))),
            ray(f"{names[1]} hypotenuse", second, Ink.LINE, figure.planet, figure.projected),
            ray(f"{names[0]} hypotenuse", 0j, Ink.LINE, figure.projected, on_zodiac),
        ]
        points |= {f"{names[0]} centre": second, f"{names[1]}-true point": figure.projected}
    marks = tuple(Mark(label, xy(point)) for label, point in points.items())
    return Diagram(title, tuple(strokes), marks)
