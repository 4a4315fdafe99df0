"""Stations. The book has no rule for conjunctions, so the core derives those."""

from functools import partial

from siddhanta import Body
from siddhanta.arrays import Floats, Real, as_array, normalize, where, wrap
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import crossings
from siddhanta_sarvananda.motion import mean_places, true_places
from siddhanta_sarvananda.motion.geocentric import is_retrograde
from siddhanta_sarvananda.motion.orbits import PLANETS
from siddhanta_sarvananda.options import Options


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
