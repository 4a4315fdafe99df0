"""Heliacal events in a span, by whichever of the book's methods is chosen."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from siddhanta import Body, Place
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.roots import crossings, solve_angle
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.constants.mean_motions import DAILY_MOTIONS
from siddhanta_sarvananda.motion import luminaries, mean_places
from siddhanta_sarvananda.motion.days import epoch
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.agastya import agastya
from siddhanta_sarvananda.phenomena.daily import mean_instant, twilight_instant
from siddhanta_sarvananda.phenomena.grahalaghava import anomaly_crossings
from siddhanta_sarvananda.phenomena.mean_conjunctions import (
    YEAR_DAYS,
    Meeting,
    conjunctions_of_year,
    heliacal_horizons,
    hidden_days,
)
from siddhanta_sarvananda.phenomena.short_method import days_since_epoch, heliacal_days
from siddhanta_sarvananda.phenomena.time_degrees import (
    interval_on_day,
    kalamsa,
    limit_crossings,
    passage_of,
)
from siddhanta_sarvananda.sphere.solar import palabha_from_latitude
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, PALAS_IN_DEGREE

_MARGIN = 2
"""Days. An event is at the twilight that follows the rule's instant."""


def _meetings(options: Options, body: Body) -> list[Meeting]:
    """A planet's kinds of conjunction with the Sun. Of two, the direct one comes first."""
    if found := [meeting for meeting in Meeting if meeting.body is body]:
        return found
    raise options.text.no_rule_for(f"the heliacal rising of {body}")


def visibility_limit(options: Options, target: Body | Star, inferior: bool) -> float:
    if isinstance(target, Star):
        raise options.text.no_rule_for("a star's limit of visibility")
    if target is Body.MOON:
        # The book's limit is a time to moonset, in which the Moon falls behind the turning sky.
        gain = (DAILY_MOTIONS[Body.MOON] - DAILY_MOTIONS[Body.SUN]) / 60
        return c.CRESCENT_GHATIS * DEGREES_IN_GHATI * (1 - gain / 360)
    return kalamsa(_meetings(options, target)[-1 if inferior else 0])


def heliacal_events(
    options: Options, target: Body | Star, start: float, stop: float, place: Place
) -> list[Event]:
    start, stop = start - _MARGIN, stop + _MARGIN
    if isinstance(target, Star):
        return _agastya_events(options, target, start, stop, place)
    return [
        event
        for meeting in _meetings(options, target)
        for what, instants in zip(
            heliacal_horizons(meeting), _instants(options, meeting, start, stop, place), strict=True
        )
        for event in _planet_events(options, meeting, what, instants, place)
    ]


def _instants(
    options: Options, meeting: Meeting, start: float, stop: float, place: Place
) -> Sequence[Real]:
    """The instants at which the planet vanishes, and those at which it appears."""
    if options.heliacal_method == "time-degrees":
        horizons = heliacal_horizons(meeting)
        return [limit_crossings(options, meeting, what, start, stop, place) for what in horizons]
    if options.heliacal_method == "anomaly":
        return anomaly_crossings(options, meeting, start, stop)
    # Two more years on each side, so that every kind of conjunction occurs.
    first, last = (math.floor((jd - epoch(options.meridian)) / YEAR_DAYS) for jd in (start, stop))
    conjunctions = [
        (year, each)
        for year in range(first - 2, last + 3)
        for each in conjunctions_of_year(meeting, year, options.jupiter_addend)
    ]
    years = as_array([year for year, _ in conjunctions])
    if options.heliacal_method == "mean-conjunction":
        suns = as_array([each.sun for _, each in conjunctions])
        guesses = epoch(options.meridian) + days_since_epoch(
            years, as_array([e.day for _, e in conjunctions])
        )
        mean_sun = partial(mean_places.mean_longitude, options, Body.SUN)
        return hidden_days(meeting, solve_angle(mean_sun, suns, guesses, 360 / YEAR_DAYS))
    choices = options.jupiter_addend, options.horizon_angle_rule, options.moving_orbits
    found = [heliacal_days(meeting, year, place.latitude, *choices) for year, _ in conjunctions]
    days = as_array([(each.setting, each.rising) for each in found])
    return [epoch(options.meridian) + days_since_epoch(years, column) for column in days.T]


def _twilights(
    options: Options, what: Happening, instants: Real, place: Place
) -> tuple[Floats, Floats, Floats]:
    """The instants, the first day in the new state after each, and its sunrise or sunset.

    An instant whose day has no sunrise or sunset is left out.
    """
    passage, times = passage_of(what), as_array(instants)
    times = times[np.isfinite(times)]
    days = np.floor(times - mean_instant(passage, 0, place)) + 1
    twilights = as_array(twilight_instant(options, passage, days, place))
    happens = np.isfinite(twilights)
    return times[happens], days[happens], twilights[happens]


def _planet_events(
    options: Options, meeting: Meeting, what: Happening, instants: Real, place: Place
) -> Iterator[Event]:
    times, days, twilights = _twilights(options, what, instants, place)
    west = passage_of(what) == "setting"
    arcs = (
        as_array(interval_on_day(options.text, meeting.body, days, place, west)) / PALAS_IN_DEGREE
    )
    limit = kalamsa(meeting) if options.heliacal_method == "time-degrees" else None
    for time, jd, arc in zip(times.tolist(), twilights.tolist(), arcs.tolist(), strict=True):
        known = None if math.isnan(arc) else arc
        details = {"kalamsa_deg": known, "limit_deg": limit, "by_rule_jd_ut": time}
        yield Event(what, (meeting.body,), jd, details)


def _agastya_events(
    options: Options, star: Star, start: float, stop: float, place: Place
) -> list[Event]:
    if star.name != "Agastya":
        raise options.text.no_rule_for("the heliacal rising of any star but Agastya")
    with unrecorded():
        suns = agastya(
            float(palabha_from_latitude(place.latitude, options.tangents)), options.agastya_sun
        )
    if suns is None:
        return []

    def with_sun_at(what: Happening, sun: float) -> Iterator[Event]:
        instants = crossings(
            lambda jd: wrap(luminaries.sun_longitude(options, jd) - sun), start, stop, 30.0, 180
        )
        times, _, twilights = _twilights(options, what, instants[0], place)
        for time, jd in zip(times.tolist(), twilights.tolist(), strict=True):
            yield Event(what, (star.name,), jd, {"sun_deg": sun, "by_rule_jd_ut": time})

    return [
        *with_sun_at(Happening.VANISHES_WEST, suns.vanishes),
        *with_sun_at(Happening.APPEARS_EAST, suns.appears),
    ]
