"""The book's events in a span of time. It has no rule for conjunctions, so the core finds those."""

from collections.abc import Iterable
from functools import partial
from typing import get_args

import numpy as np
from attrs import frozen

from siddhanta import Body, Place
from siddhanta.arrays import Floats, Real, as_array, normalize, where, wrap
from siddhanta.bodies import LUMINARIES
from siddhanta.derivation import unrecorded
from siddhanta.derived.horizon import HALF_MONTH
from siddhanta.interfaces.phenomena import Event, Happening, Horns, Star
from siddhanta.roots import crossings
from siddhanta_sarvananda.constants.risings import CRESCENT_GHATIS
from siddhanta_sarvananda.motion import mean_places, true_places
from siddhanta_sarvananda.motion.geocentric import is_retrograde
from siddhanta_sarvananda.motion.luminaries import elongation
from siddhanta_sarvananda.motion.orbits import PLANETS
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena import daily
from siddhanta_sarvananda.phenomena.crescent import crescent_on_day
from siddhanta_sarvananda.phenomena.heliacal import heliacal_events, visibility_limit
from siddhanta_sarvananda.phenomena.horns import horns_on_day
from siddhanta_sarvananda.phenomena.patas import patas_in_span
from siddhanta_sarvananda.phenomena.rough_patas import PataKind
from siddhanta_sarvananda.phenomena.stars import star_catalogue
from siddhanta_sarvananda.units import DEGREES_IN_GHATI

_MINUTES_IN_GHATI = 24
_MOON_PASSAGES: dict[daily.Passage, Happening] = {
    "rising": Happening.MOONRISE,
    "setting": Happening.MOONSET,
}


def _in_span(events: Iterable[Event], start: float, stop: float) -> list[Event]:
    return sorted((each for each in events if start <= each.jd < stop), key=lambda each: each.jd)


@frozen
class EventFinder:
    options: Options

    @unrecorded()
    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        options = self.options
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

        times, direct = crossings(forward, start, stop, 8.0)
        sidereal = as_array(normalize(longitude(times) - mean_places.ayanamsa(options, times)))
        turns = [Happening.TURNS_DIRECT if each else Happening.TURNS_RETROGRADE for each in direct]
        return [
            Event(turn, (body,), jd, {"sidereal_longitude_deg": degrees})
            for turn, jd, degrees in zip(turns, times.tolist(), sidereal.tolist(), strict=True)
        ]

    @unrecorded()
    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        events = heliacal_events(self.options, target, start, max(start, stop), place)
        return _in_span(events, start, stop)

    def visibility_limit(self, target: Body | Star, near_inferior_conjunction: bool) -> float:
        """The limit of I.10.8 or I.10.28, whichever heliacal method is chosen."""
        return visibility_limit(self.options, target, near_inferior_conjunction)

    @unrecorded()
    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        options, days = self.options, daily.days_covering(start, stop, place, HALF_MONTH)
        ages = as_array(elongation(options, daily.mean_instant("setting", days, place)))
        waxing = ages < 180
        months = np.cumsum(np.diff(ages, prepend=0.0) < 0)[waxing]
        found = crescent_on_day(options.text, days[waxing], place)
        seen = np.flatnonzero(found.seen)
        first = seen[np.unique(months[seen], return_index=True)[1]]
        sunsets = as_array(daily.twilight_instant(options, "setting", days[waxing][first], place))
        lags = (as_array(found.lag)[first] * _MINUTES_IN_GHATI).tolist()
        arcs = as_array(elongation(options, sunsets)).tolist()
        limit, events = CRESCENT_GHATIS * DEGREES_IN_GHATI, []
        for jd, lag, arc in zip(sunsets.tolist(), lags, arcs, strict=True):
            details = {"lag_min": lag, "elongation_deg": arc, "limit_deg": limit}
            events.append(Event(Happening.FIRST_CRESCENT, (Body.MOON,), jd, details))
        return _in_span(events, start, stop)

    @unrecorded()
    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        book, steps = self.options.text, self.options.passage_steps
        days, events = daily.days_covering(start, stop, place), []
        for passage, what in _MOON_PASSAGES.items():
            ghatis = daily.daily_passage(book, Body.MOON, passage, days, place, steps)
            times = as_array(daily.instant(days, ghatis, place))
            times = times[np.isfinite(times)]
            # Once a month two days lead to the same passage.
            distinct = times[np.diff(times, prepend=-np.inf) > 0.25]
            events += [Event(what, (Body.MOON,), jd) for jd in distinct.tolist()]
        return _in_span(events, start, stop)

    @unrecorded()
    def patas(self, start: float, stop: float) -> list[Event]:
        """The pātas, including the light ones, in which the declinations never quite meet."""
        events = []
        for kind in get_args(PataKind):
            for pata in patas_in_span(self.options, kind, start, stop):
                details: dict[str, float | str | None] = {
                    "begins_jd_ut": pata.begins_jd,
                    "ends_jd_ut": pata.ends_jd,
                    "extent": "light" if pata.light else "full",
                    "half_sum_arcmin": pata.half_sum,
                }
                events.append(Event(Happening(kind), LUMINARIES, pata.middle_jd, details))
        return _in_span(events, start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return horns_on_day(self.options, jdn, place)

    def stars(self) -> tuple[Star, ...]:
        return star_catalogue()
