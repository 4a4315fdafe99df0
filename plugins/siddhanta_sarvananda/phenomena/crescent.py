"""The first crescent (I.10.28), and the splitting of Rohiṇī's cart (I.10.32)."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Place, Text, Unit, note, rule
from siddhanta.arrays import Real, Truth, Whole, as_array, normalize, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.motion import luminaries, mean_places, true_places
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.daily import (
    daily_passage,
    days_covering,
    instant,
    mean_ghatis_of,
    sun_passage,
    twilight_instant,
)
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, GHATIS_IN_DAY

_HALF_MONTH = 17
_MINUTES_IN_GHATI = 24


@frozen(eq=False)
class Crescent:
    lag: Real
    """Ghaṭikās from sunset to moonset."""
    seen: Truth


def elongation(options: Options, jd: Real) -> Real:
    with unrecorded():
        moon = luminaries.moon_longitude(options, jd)
        return normalize(moon - luminaries.sun_longitude(options, jd))


@rule("I.10.28")
def crescent_lag(moonset: Real, sunset: Real) -> Crescent:
    """Whether the new Moon is seen: it must set more than two ghaṭikās after the Sun.

    The times are in ghaṭikās.
    """
    lag = note("moonset minus sunset", wrap(moonset - sunset, GHATIS_IN_DAY), Unit.GHATIKAS)
    return Crescent(lag, lag > c.CRESCENT_GHATIS)


@rule("I.10.28")
def crescent_on_day(book: Text, jdn: Whole | Real, place: Place) -> Crescent:
    """Whether the new Moon is seen on an evening.

    The lag is in ghaṭikās. Moonset is found in one step, as in the example.
    """
    options = Options.of(book)
    moonset = daily_passage(options.text, Body.MOON, "setting", jdn, place, "once")
    evening = instant(jdn, mean_ghatis_of("setting"), place)
    return crescent_lag(moonset, sun_passage(options, "setting", evening, place))


def crescent_events(options: Options, start: float, stop: float, place: Place) -> list[Event]:
    days = days_covering(start, stop, place, _HALF_MONTH)
    ages = as_array(elongation(options, instant(days, mean_ghatis_of("setting"), place)))
    waxing = ages < 180
    months = np.cumsum(np.diff(ages, prepend=0.0) < 0)[waxing]
    found = crescent_on_day(options.text, days[waxing], place)
    seen = np.flatnonzero(found.seen)
    first = seen[np.unique(months[seen], return_index=True)[1]]
    sunsets = as_array(twilight_instant(options, "setting", days[waxing][first], place))
    rows = zip(
        sunsets, as_array(found.lag)[first], as_array(elongation(options, sunsets)), strict=True
    )
    return [
        Event(
            Happening.FIRST_CRESCENT,
            (Body.MOON,),
            float(jd),
            {
                "lag_min": float(lag * _MINUTES_IN_GHATI),
                "elongation_deg": float(age),
                "limit_deg": c.CRESCENT_GHATIS * DEGREES_IN_GHATI,
            },
        )
        for jd, lag, age in rows
    ]


@rule("I.10.32")
def splits_cart(longitude: Real, latitude: Real, ayanamsa: Real) -> Truth:
    """Whether the Moon or a planet splits the cart of Rohiṇī.

    From its tropical longitude, its latitude and the ayanāṃśa, in degrees.
    """
    sidereal = note("sidereal longitude", normalize(longitude - ayanamsa), Unit.LONGITUDE)
    return (sidereal >= c.CART_BEGINS) & (sidereal <= c.CART_ENDS) & (latitude < c.CART_LATITUDE)


@rule("I.10.32")
def splits_cart_at(book: Text, body: Body, jd: Real) -> Truth:
    """Whether the Moon or a planet splits the cart of Rohiṇī at an instant."""
    options = Options.of(book)
    with unrecorded():
        longitude = true_places.longitude(options, body, jd)
        latitude = true_places.latitude(options, body, jd)
        ayanamsa = mean_places.ayanamsa(options, jd)
    note("longitude", longitude, Unit.LONGITUDE, term="bhoga")
    note("latitude", latitude, Unit.DEGREES, term="śara")
    note("ayanāṃśa", ayanamsa, Unit.DEGREES, "I.2.41", term="ayanāṃśa")
    return splits_cart(longitude, latitude, ayanamsa)
