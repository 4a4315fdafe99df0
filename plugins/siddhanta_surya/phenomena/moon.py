"""The Moon's setting and rising, and its first crescent."""

from itertools import pairwise

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import Real, Truth, Whole, as_array, floor, normalize, where, wrap
from siddhanta.classical.syzygies import elongation
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.line_marks import ours
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.phenomena.drkkarma import EAST, WEST, sight
from siddhanta_surya.phenomena.heliacal import heliacal_events
from siddhanta_surya.sphere import local
from siddhanta_surya.sphere.diurnal import ascensions
from siddhanta_surya.units import ASUS

_EARLIEST = -1 / 8
"""Days after sunset. Near a syzygy the Moon can rise or set a little before the Sun sets."""
_MINUTES_IN_DAY = 24 * 60


@frozen
class MoonAtHorizon:
    bright_half: Truth
    """In the bright half the Moon sets after sunset. In the dark half it rises."""
    asus: Real
    jd: Real


@rule("10.2")
def interval_in_one_sign(sun: Real, moon: Real) -> Real:
    """The first estimate of the time from sunset to moonset, if Sun and Moon are in one sign.

    The result is in asus: one for each arcminute between the two tropical longitudes. If they are
    in two signs, there is no result.
    """
    in_one_sign = floor(normalize(sun) / 30) == floor(normalize(moon) / 30)
    return where(in_one_sign, 60 * wrap(moon - sun), np.nan)


def _after_sunset(source: Equations, sunset: Real, latitude: float, bright: Truth) -> MoonAtHorizon:
    signs = ascensions(latitude)
    sun, moon = sight(source, Body.SUN, sunset), sight(source, Body.MOON, sunset)
    note("tropical Sun", sun.tropical, Unit.LONGITUDE, "9.4")
    note("tropical Moon", moon.tropical, Unit.LONGITUDE, "9.4")
    apparent = moon.apparent(latitude, where(bright, WEST, EAST))
    rising = apparent + where(bright, 180.0, 0.0)

    def interval(days: Real) -> Real:
        asus = signs.of(rising + moon.speed * days / 60)
        return (asus - signs.of(sun.tropical + 180 + sun.speed * days / 60)) / ASUS

    # The first interval fixes which setting or rising is meant, so that no pass jumps by a day.
    first = _EARLIEST + normalize(interval(0.0 * sunset) - _EARLIEST, 1.0)
    estimate = interval_in_one_sign(sun.tropical, apparent)
    has_estimate = bright & np.isfinite(estimate)
    if np.all(has_estimate):
        note("interval in one sign", estimate, Unit.ARCMINUTES, "10.2", term="vivaraliptikā")
    if np.all(bright):
        shown = Passes("time after sunset", Unit.ASUS, "10.3-4", "antarāsu", ASUS)
    else:
        mark = ours("the verse makes one pass, and we repeat it as in 10.3-4")
        shown = Passes("time after sunset", Unit.ASUS, "10.5", "vivarāsu", ASUS, mark)
    days = settle(
        lambda days: first + wrap(interval(days) - first, 1.0),
        where(has_estimate, estimate / ASUS, 0.0 * sunset),
        (first - 0.5, first + 0.5),
        shown,
    )
    return MoonAtHorizon(bright, days * ASUS, sunset + days)


@rule("10.2-5")
def moon_after_sunset(source: Equations, jdn: Whole, place: Place) -> MoonAtHorizon:
    """When the Moon sets after sunset in the bright half, or rises after it in the dark half.

    The time is given in asus after sunset, and as a Julian day. The verses repeat the step only for
    the bright half.
    """
    ascensions(place.latitude)
    with unrecorded():
        sunset = local.sunrise_and_sunset(source, jdn, place).sunset
        bright = normalize(elongation(source, sunset)) < 180
    local.note_sun_at_horizon(sunset, rising=False)
    return _after_sunset(source, sunset, place.latitude, bright)


def moonrise_events(source: Equations, start: float, stop: float, place: Place) -> list[Event]:
    """Return one rising or setting for each night. The text has no rule for those by day."""
    with unrecorded():
        found = moon_after_sunset(source, local.days_around(start, stop), place)
    lags = found.asus / ASUS * _MINUTES_IN_DAY
    rows = np.column_stack([found.bright_half, found.jd, lags]).tolist()
    events = []
    for (was_bright, last_jd, _), (bright, jd, lag) in pairwise(rows):
        # In a very long night, two evenings can lead to the same setting or rising.
        is_repeated = bright == was_bright and abs(jd - last_jd) < 1 / 4
        if start <= jd < stop and not is_repeated:
            what = Happening.MOONSET if bright else Happening.MOONRISE
            events.append(Event(what, (Body.MOON,), jd, {"lag_min": lag}))
    return sorted(events, key=lambda event: event.jd)


def crescent_events(source: Equations, start: float, stop: float, place: Place) -> list[Event]:
    evenings = heliacal_events(source, Body.MOON, start, stop, place, sides=(WEST,))
    firsts = [event for event in evenings if event.what == Happening.APPEARS_WEST]
    with unrecorded():
        found = _after_sunset(source, as_array([e.jd for e in firsts]), place.latitude, True)
    lags = as_array(found.asus / ASUS * _MINUTES_IN_DAY).tolist()
    return [
        Event(Happening.FIRST_CRESCENT, event.who, event.jd, {"lag_min": lag, **event.details})
        for event, lag in zip(firsts, lags, strict=True)
    ]
