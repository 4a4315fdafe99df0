"""Ptolemy's models as figures, with a deferent of radius 1. They do not use his equations."""

import numpy as np

from siddhanta import Body, Line
from siddhanta.arrays import Real
from siddhanta.constructions import (
    Circle,
    Construction,
    Direction,
    Dot,
    Part,
    Position,
    Role,
    Segment,
    towards,
)
from siddhanta_almagest.constants import circles as c
from siddhanta_almagest.motion.geometry import FROM_A_COPY
from siddhanta_almagest.motion.means import Means


def figure(body: Body, means: Means) -> Construction:
    if body is Body.SUN:
        return _sun(means)
    return _moon(means) if body is Body.MOON else _planet(body, means)


def _on_circle(start: Position, longitude: Real, centre: Position, radius: float) -> Position:
    """Return where a line from a point inside a circle, towards a longitude, meets the circle."""
    direction = towards(longitude)
    offset = (centre - start) / direction
    distance = offset.real + np.sqrt(radius**2 - offset.imag**2)
    return start + towards(longitude, distance)


def _sun(means: Means) -> Construction:
    apogee = means.apogee(Body.SUN)
    centre = towards(apogee, c.ECCENTRICITIES[Body.SUN] / c.RADIUS)
    sun = centre + towards(means.longitude(Body.SUN))
    parts = (
        Circle("eccentric", Role.MEAN, Line("III.4"), centre, 1.0),
        Dot("centre of the eccentric", Role.MANDA, Line("III.4", **FROM_A_COPY), centre),
        Direction("apogee", Role.MANDA, Line("III.4", "apogeion"), apogee),
        Segment("line of mean motion", Role.MEAN, Line("III.2"), centre, sun),
    )
    return Construction(parts, sun)


def _moon(means: Means) -> Construction:
    mean, radius = means.longitude(Body.MOON), c.MOON_ECCENTRIC / c.RADIUS
    apogee, size = mean - 2 * means.elongation(), c.EPICYCLES[Body.MOON] / c.RADIUS
    eccentricity = c.ECCENTRICITIES[Body.MOON] / c.RADIUS
    centre = towards(apogee, eccentricity)
    epicycle = _on_circle(0j, mean, centre, radius)
    outwards = (epicycle + centre) / np.abs(epicycle + centre)
    moon = epicycle + outwards * towards(-means.anomaly(Body.MOON), size)
    prosneusis = Line("V.5", "prosneusis")
    parts = (
        Circle("eccentric", Role.MEAN, Line("V.2"), centre, radius),
        Dot("centre of the eccentric", Role.SIGHRA, Line("V.4"), centre),
        Circle("path of that centre", Role.SIGHRA, Line("V.2"), 0j, eccentricity),
        Direction("apogee of the eccentric", Role.SIGHRA, Line("V.2", "apogeion"), apogee),
        Dot("opposite point", Role.SIGHRA, prosneusis, -centre),
        Segment(
            "line to the mean apogee", Role.SIGHRA, prosneusis, -centre, epicycle + size * outwards
        ),
        Segment("line of mean motion", Role.MEAN, Line("IV.4"), 0j, epicycle),
        Circle("epicycle", Role.MANDA, Line("V.2", "epikyklos"), epicycle, size),
        Segment("radius of the epicycle", Role.MANDA, Line(), epicycle, moon),
    )
    return Construction(parts, moon)


def _planet(body: Body, means: Means) -> Construction:
    mean, apogee = means.longitude(body), means.apogee(body)
    eccentricity, size = c.ECCENTRICITIES[body] / c.RADIUS, c.EPICYCLES[body] / c.RADIUS
    offset, hypothesis = towards(apogee, eccentricity), Line("IX.5-6")
    crank: list[Part] = []
    if body is Body.MERCURY:
        equant, centre = offset, 2 * offset + towards(2 * apogee - mean, eccentricity)
        crank = [Circle("path of that centre", Role.MANDA, hypothesis, 2 * offset, eccentricity)]
    else:
        equant, centre = 2 * offset, offset
    epicycle = _on_circle(equant, mean, centre, 1.0)
    planet = epicycle + towards(mean + means.anomaly(body), size)
    parts = (
        Circle("deferent", Role.MEAN, hypothesis, centre, 1.0),
        Dot("centre of the deferent", Role.MEAN, hypothesis, centre),
        *crank,
        Dot("equant", Role.MANDA, Line("IX.5-9" if crank else "IX.5-6, X.6"), equant),
        Direction("apogee", Role.MANDA, Line("IX.5", "apogeion"), apogee),
        Segment("line of mean motion", Role.MANDA, Line("IX.4"), equant, epicycle),
        Dot("centre of the epicycle", Role.SIGHRA, hypothesis, epicycle),
        Circle("epicycle", Role.SIGHRA, Line("IX.5-6, XI.10", "epikyklos"), epicycle, size),
        Segment("radius of the epicycle", Role.SIGHRA, Line(), epicycle, planet),
    )
    return Construction(parts, planet, ("“Equant” and “deferent” are later names, and not his.",))
