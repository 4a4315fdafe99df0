"""Conjunctions, stations and moonrises: each is the zero of a smooth curve."""

from collections.abc import Callable

from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import Body
from siddhanta.errors import InputError
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.places import Place
from siddhanta.roots import crossings
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.motion.places import latitude, longitude, speed
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.sphere.appearance import altitude
from siddhanta_sky.sphere.horizon import sin


def find_conjunctions(
    observatory: Observatory, first: Body, second: Body, start: float, stop: float
) -> list[Event]:
    if first == second:
        raise InputError(f"A conjunction needs two bodies, and {first} is given twice.")

    def ahead(sky: Snapshot) -> Floats:
        return as_array(wrap(longitude(sky, first) - longitude(sky, second)))

    instants = as_array([jd for jd, _ in _zeros(observatory, ahead, start, stop, 2.0)])
    apart = observatory.observe(lambda sky: latitude(sky, first) - latitude(sky, second), instants)
    who = tuple(body for body in Body if body in (first, second))
    return [
        Event(Happening.CONJUNCTION, who, jd, {"separation_arcmin": 60 * degrees})
        for jd, degrees in zip(instants.tolist(), as_array(apart).tolist(), strict=True)
    ]


def find_stations(observatory: Observatory, body: Body, start: float, stop: float) -> list[Event]:
    return [
        Event(Happening.TURNS_DIRECT if rising else Happening.TURNS_RETROGRADE, (body,), jd)
        for jd, rising in _zeros(observatory, lambda sky: speed(sky, body), start, stop, 8.0)
    ]


def find_moonrises(
    observatory: Observatory, start: float, stop: float, place: Place
) -> list[Event]:
    def height(sky: Snapshot) -> Floats:
        return sin(altitude(sky, Body.MOON, place))

    return [
        Event(Happening.MOONRISE if rising else Happening.MOONSET, (Body.MOON,), jd)
        for jd, rising in _zeros(observatory, height, start, stop, 0.125)
    ]


def _zeros(
    observatory: Observatory,
    read: Callable[[Snapshot], Floats],
    start: float,
    stop: float,
    step: float,
) -> list[tuple[float, bool]]:
    """Return each zero, and whether the curve rises through it."""
    curve = observatory.curve(read, observatory.span_for(start, stop))
    instants, rising = crossings(curve, start, stop, step, jump=180, grazes=True)
    return list(zip(instants.tolist(), rising.tolist(), strict=True))
