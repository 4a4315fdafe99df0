"""The first crescent (I.10.28), and the splitting of Rohiṇī's cart (I.10.32)."""

from attrs import frozen

from siddhanta import Body, Place, Text, Unit, note, rule
from siddhanta.arrays import Real, Truth, Whole, normalize, wrap
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.motion import mean_places, true_places
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.daily import daily_passage, mean_instant, sun_passage
from siddhanta_sarvananda.units import GHATIS_IN_DAY


@frozen(eq=False)
class Crescent:
    lag: Real
    """Ghaṭikās from sunset to moonset."""
    seen: Truth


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
    moonset = daily_passage(book, Body.MOON, "setting", jdn, place, "once")
    evening = mean_instant("setting", jdn, place)
    return crescent_lag(moonset, sun_passage(Options.of(book), "setting", evening, place))


@rule("I.10.32")
def splits_cart(longitude: Real, latitude: Real, ayanamsa: Real) -> Truth:
    """Whether the Moon or a planet splits the cart of Rohiṇī.

    It is found from its tropical longitude, its latitude and the ayanāṃśa, in degrees.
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
