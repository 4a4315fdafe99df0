"""Stations, and conjunctions of the planets with one another."""

from functools import partial

from siddhanta import Body, InputError, Standing
from siddhanta.arrays import Floats, Real, as_array, normalize, where, wrap
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import crossings
from siddhanta_sarvananda.motion import mean_places, true_places
from siddhanta_sarvananda.motion.geocentric import is_retrograde
from siddhanta_sarvananda.motion.orbits import PLANETS
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import MINUTE


def station_events(options: Options, body: Body, start: float, stop: float) -> list[Event]:
    if body not in PLANETS:
        raise options.text.no_rule_for(f"stations of {body}")

    longitude = partial(true_places.longitude, options, body)

    def forward(jd: Floats) -> Real:
        if options.station_rule == "kendra":
            kendra = true_places.triangle_at(options, body, jd).sighra.kendra
            return where(is_retrograde(body, kendra), -1.0, 1.0)
        if options.station_rule == "speed":
            return true_places.speed(options, body, jd)
        return wrap(longitude(jd + 1) - longitude(jd - 1))

    instants, direct = crossings(forward, start, stop, 8.0)
    sidereal = as_array(normalize(longitude(instants) - mean_places.ayanamsa(options, instants)))
    return [
        Event(
            Happening.TURNS_DIRECT if turns_direct else Happening.TURNS_RETROGRADE,
            (body,),
            jd,
            {"sidereal_longitude_deg": degrees},
        )
        for jd, turns_direct, degrees in zip(
            instants.tolist(), direct, sidereal.tolist(), strict=True
        )
    ]


def conjunction_events(
    options: Options, first: Body, second: Body, start: float, stop: float
) -> list[Event]:
    """The book has no rule for these. They are the equalities of its longitudes."""
    if first is second:
        raise InputError(f"{first.label} cannot be in conjunction with itself. Name two bodies.")

    def lead(jd: Floats) -> Real:
        return wrap(
            true_places.longitude(options, first, jd) - true_places.longitude(options, second, jd)
        )

    instants = crossings(lead, start, stop, 1.0, jump=180)[0]
    one, other = (true_places.latitude(options, body, instants) for body in (first, second))
    north = as_array(one - other) / MINUTE
    who = tuple(sorted((first, second), key=list(Body).index))
    standing = Standing.CONVENTION.value
    return [
        Event(Happening.CONJUNCTION, who, jd, {"separation_arcmin": gap, "standing": standing})
        for jd, gap in zip(instants.tolist(), north.tolist(), strict=True)
    ]
