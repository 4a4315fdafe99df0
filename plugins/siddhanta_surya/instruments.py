"""The armillary sphere and the water clock."""

import numpy as np

from siddhanta import Equations, Place, rule
from siddhanta.arrays import Floats, Real, as_array
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta_surya.constants.sphere import BOWL_SINKINGS
from siddhanta_surya.diurnal import ascensions
from siddhanta_surya.local import local_sun
from siddhanta_surya.sines import RADIUS, cos, kranti, sin
from siddhanta_surya.stars import junction_star

_STARS_WITH_RINGS = ("Abhijit", "Agastya", "Brahmahṛdaya")


@rule("13.5-9")
def day_ring(declination: Real, equator_radius: float = 1.0) -> tuple[Real, Real]:
    """The radius of a day circle on the armillary sphere, and its height above the equator.

    In the unit of the equator's radius, from degrees.
    """
    return equator_radius * cos(declination) / RADIUS, equator_radius * sin(declination) / RADIUS


def _turned(points: Floats, axis: int, degrees: float) -> Floats:
    """A craftsman turns the finished rings, and needs no table for it."""
    first, second = (axis + 1) % 3, (axis + 2) % 3
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turn = np.eye(3)
    turn[np.ix_((first, second), (first, second))] = [[cosine, sine], [-sine, cosine]]
    return as_array(points @ turn)


def _ring(declination: Real = 0.0) -> Floats:
    radius, height = day_ring(declination)
    points = circle(float(radius))
    return np.column_stack([points, np.full(len(points), height)])


@rule("13.3-15")
def armillary_sphere(source: Equations, jd: float, place: Place) -> Diagram:
    """The armillary sphere, set for a place and a moment.

    The axes point east, north and up, and the radius of the equator is 1.
    """
    with unrecorded():
        sun, obliquity = local_sun(source, jd, place), float(kranti(90.0))
        meridian = float(ascensions(0.0).of(sun.tropical) + sun.hour_angle) / 60
        ends = {end: kranti(float(end)) for end in (30, 60, 90, 210, 240, 270)}
        shift = source.ayanamsa(jd)
        stars = {name: junction_star(name, shift).declination for name in _STARS_WITH_RINGS}

    def mounted(points: Floats) -> Floats:
        return _turned(_turned(points, 2, -meridian - 90), 0, place.latitude - 90)

    def on_ecliptic(label: str, tropical: Real) -> Mark:
        point = _turned(_turned(as_array([1, 0, 0]), 2, float(tropical)), 0, obliquity)
        return Mark(label, tuple(mounted(point).tolist()))

    pole = mounted(as_array([0, 0, 1]))
    strokes = (
        Stroke("horizon", _ring()),
        Stroke("axis", [-1.2 * pole, 1.2 * pole]),
        Stroke("equator", mounted(_ring())),
        Stroke("equinoctial colure", mounted(_turned(_ring(), 0, 90))),
        Stroke("solstitial colure", mounted(_turned(_ring(), 1, 90))),
        Stroke("ecliptic", mounted(_turned(_ring(), 0, obliquity)), Ink.PATH),
        *(
            Stroke(f"day circle of {end}°", mounted(_ring(at)), Ink.GUIDE)
            for end, at in ends.items()
        ),
        *(Stroke(f"day circle of {n}", mounted(_ring(at)), Ink.GUIDE) for n, at in stars.items()),
    )
    marks = (
        Mark("north pole", tuple(pole.tolist())),
        on_ecliptic("equinox", 0.0),
        on_ecliptic("Sun", sun.tropical),
        on_ecliptic("madhyalagna", sun.midheaven()),
    )
    return Diagram("Armillary sphere", strokes, marks, ("east", "north", "up"))


@rule("13.23")
def bowl_sinkings(days: Real) -> Real:
    """How often the copper bowl of the water clock sinks in that time."""
    return BOWL_SINKINGS * days
