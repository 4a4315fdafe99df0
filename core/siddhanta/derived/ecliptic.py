"""Conjunctions, oppositions, stations and greatest elongations."""

from collections.abc import Callable

from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.derived.scans import turning_points, zeros
from siddhanta.errors import InputError, Unsupported
from siddhanta.interfaces.phenomena import Event, Happening

Coordinate = Callable[[Body, Floats], Real]
"""Gives a body's longitude, or its latitude, in degrees at some Julian days."""
Latitude = Callable[[Body, Floats], Real | None]
"""Gives None if the text has no latitude for the body."""


def find_conjunctions(
    longitude: Coordinate,
    latitude: Latitude,
    pair: tuple[Body, Body],
    start: float,
    stop: float,
    step: float = 1.0,
) -> list[Event]:
    """Return when a `pair` of bodies has one `longitude`, from `start` up to `stop`.

    The scan takes a `step` of so many days, and `latitude` gives the separation.
    """
    first, second = pair
    if first == second:
        raise InputError(f"A conjunction needs two bodies, and {first} is given twice.")
    instants, _ = zeros(_distance_ahead(longitude, first, second), start, stop, step)
    if not instants.size:
        return []
    one, other = latitude(first, instants), latitude(second, instants)
    separations: list[float | None] = [None] * instants.size
    if one is not None and other is not None:
        separations = as_array(60 * (one - other) + 0 * instants).tolist()
    who = tuple(body for body in Body if body in pair)
    return [
        Event(Happening.CONJUNCTION, who, jd, {"separation_arcmin": separation})
        for jd, separation in zip(instants.tolist(), separations, strict=True)
    ]


def find_oppositions(longitude: Coordinate, body: Body, start: float, stop: float) -> list[Event]:
    """Return when the `longitude` of `body` is 180° from the Sun's, from `start` up to `stop`."""
    if body in (Body.SUN, *INNER_PLANETS):
        raise Unsupported(f"there are no oppositions of {body}, which is never far from the Sun")
    ahead = _distance_ahead(longitude, body, Body.SUN)
    instants, _ = zeros(lambda jd: wrap(ahead(jd) - 180), start, stop, 1.0)
    return [Event(Happening.OPPOSITION, (body,), jd) for jd in instants.tolist()]


def find_stations(longitude: Coordinate, body: Body, start: float, stop: float) -> list[Event]:
    """Return the instants at which a planet's longitude turns."""
    instants, rising = turning_points(lambda jd: longitude(body, jd), start, stop)
    return [
        Event(Happening.TURNS_DIRECT if is_direct else Happening.TURNS_RETROGRADE, (body,), jd)
        for jd, is_direct in zip(instants.tolist(), rising, strict=True)
    ]


def find_greatest_elongations(
    longitude: Coordinate, body: Body, start: float, stop: float
) -> list[Event]:
    """Return when `body` is farthest from the Sun in `longitude`, from `start` up to `stop`."""
    if body not in INNER_PLANETS:
        raise Unsupported(f"only Mercury and Venus have greatest elongations, and {body} has none")
    ahead = _distance_ahead(longitude, body, Body.SUN)
    instants, rising = turning_points(ahead, start, stop)
    if not instants.size:
        return []
    arcs = ahead(instants).tolist()
    return [
        Event(
            Happening.FARTHEST_WEST if is_west else Happening.FARTHEST_EAST,
            (body,),
            jd,
            {"elongation_deg": abs(arc)},
        )
        for jd, is_west, arc in zip(instants.tolist(), rising, arcs, strict=True)
        if is_west == (arc < 0)
    ]


def _distance_ahead(longitude: Coordinate, first: Body, second: Body) -> Callable[[Floats], Floats]:
    return lambda jd: as_array(wrap(longitude(first, jd) - longitude(second, jd)))
