"""Stations, and conjunctions of the planets with one another."""

from siddhanta.arrays import Floats, Real, as_array, where, wrap
from siddhanta.bodies import Body
from siddhanta.errors import InputError
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import crossings
from siddhanta.rules import Standing
from siddhanta_sarvananda.phenomena.options import PhenomenaOptions
from siddhanta_sarvananda.planets.geocentric import is_retrograde
from siddhanta_sarvananda.planets.orbits import PLANETS
from siddhanta_sarvananda.units import MINUTE


def station_events(book: PhenomenaOptions, body: Body, start: float, stop: float) -> list[Event]:
    if body not in PLANETS:
        raise book.no_rule_for(f"stations of {body}")

    def forward(jd: Floats) -> Real:
        if book.station_rule == "kendra":
            return where(is_retrograde(body, book.triangle(body, jd).sighra.kendra), -1.0, 1.0)
        if book.station_rule == "speed":
            return book.speed(body, jd)
        return wrap(book.longitude(body, jd + 1) - book.longitude(body, jd - 1))

    instants, direct = crossings(forward, start, stop, 8.0)
    longitudes = as_array(book.sidereal_longitude(body, instants))
    return [
        Event(
            Happening.TURNS_DIRECT if turns_direct else Happening.TURNS_RETROGRADE,
            (body,),
            jd,
            {"sidereal_longitude_deg": longitude},
        )
        for jd, turns_direct, longitude in zip(
            instants.tolist(), direct, longitudes.tolist(), strict=True
        )
    ]


def conjunction_events(
    book: PhenomenaOptions, first: Body, second: Body, start: float, stop: float
) -> list[Event]:
    """The book has no rule for these. They are the equalities of its longitudes."""
    if first is second:
        raise InputError(f"{first.label} cannot be in conjunction with itself. Name two bodies.")

    def lead(jd: Floats) -> Real:
        return wrap(book.longitude(first, jd) - book.longitude(second, jd))

    instants = crossings(lead, start, stop, 1.0, jump=180)[0]
    north = as_array(book.latitude(first, instants) - book.latitude(second, instants)) / MINUTE
    who = tuple(sorted((first, second), key=list(Body).index))
    standing = Standing.CONVENTION.value
    return [
        Event(Happening.CONJUNCTION, who, jd, {"separation_arcmin": gap, "standing": standing})
        for jd, gap in zip(instants.tolist(), north.tolist(), strict=True)
    ]
