"""Between the clock and the time since sunrise (I.4.3, 29-33).

Mean time is in ghaṭikās from 06:00. Sunrise here is the refracted one, and the cara, the velāntara
and distances east are in palas.
"""

from attrs import frozen

from siddhanta import Unit, Unsupported, note, rule
from siddhanta.arrays import Real
from siddhanta_sarvananda.constants.diurnal import ROUGH_CARA_DIVISOR
from siddhanta_sarvananda.constants.sun import REFRACTION_PALAS
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, PALAS_IN_GHATI, QUARTER_DAY


@frozen(eq=False)
class RiseAndSet:
    """Sunrise and sunset, in ghaṭikās from 06:00 mean time."""

    sunrise: Real
    sunset: Real


@rule("I.4.3")
def longitude_from_eclipse(nata_at_ujjain: Real, nata_here: Real) -> Real:
    """The longitude east of Ujjain, from one contact of a lunar eclipse timed at both places.

    The result is in degrees. It is found from hour angles in ghaṭikās, which are positive before
    the meridian.
    """
    east = DEGREES_IN_GHATI * (nata_at_ujjain - nata_here)
    return note("east of Ujjain", east, Unit.DEGREES, term="rekhāṃśa")


def apparent_noon(velantara: Real) -> Real:
    return QUARTER_DAY + velantara / PALAS_IN_GHATI


@rule("I.4.29")
def sunrise_and_sunset(velantara: Real, half_day: Real) -> RiseAndSet:
    """The local mean times of sunrise and sunset.

    The results are in ghaṭikās after 06:00. The velāntara is in palas, and the half day in
    ghaṭikās.
    """
    noon = note("apparent noon", apparent_noon(velantara), Unit.GHATIKAS)
    return RiseAndSet(
        note("sunrise", noon - half_day, Unit.GHATIKAS, term="udaya"),
        note("sunset", noon + half_day, Unit.GHATIKAS, term="asta"),
    )


def _sunrise_delay(velantara: Real, cara: Real) -> Real:
    return (velantara - cara - REFRACTION_PALAS) / PALAS_IN_GHATI


@rule("I.4.30")
def mean_time(ghatis: Real, velantara: Real, cara: Real) -> Real:
    """Local mean time from the time since sunrise.

    The result is in ghaṭikās from 06:00. The velāntara and the cara are in palas.
    """
    time = ghatis + _sunrise_delay(velantara, cara)
    return note("mean time", time, Unit.GHATIKAS, term="madhyama-kāla")


@rule("I.4.31")
def time_since_sunrise(ujjain_time: Real, palas_east: Real, velantara: Real, cara: Real) -> Real:
    """The time since sunrise at a place, from Ujjain's mean time.

    The result is in ghaṭikās. The distance east of Ujjain, the velāntara and the place's cara are
    in palas.
    """
    ghatis = ujjain_time + palas_east / PALAS_IN_GHATI - _sunrise_delay(velantara, cara)
    return note("time since sunrise", ghatis, Unit.GHATIKAS, term="iṣṭa-kāla")


@rule("I.4.32")
def rough_cara(declination: Real, latitude: Real) -> Real:
    """The ascensional difference without a table.

    The result is in palas. The arcs are in degrees.
    """
    return note("cara", declination * latitude / ROUGH_CARA_DIVISOR, Unit.PALAS, term="cara")


@rule("I.4.32")
def cara_from_half_day(half_day: Real) -> Real:
    """The ascensional difference from an almanac's half day.

    The half day is in ghaṭikās, and the result is in palas.
    """
    cara = (half_day - QUARTER_DAY) * PALAS_IN_GHATI - REFRACTION_PALAS
    return note("cara", cara, Unit.PALAS, term="cara")


@rule("I.4.33")
def other_town(
    here: RiseAndSet, cara: Real, palabha: float, other_palabha: float, palas_east: Real
) -> RiseAndSet:
    """Sunrise and sunset in another town, on our own clock.

    Times are ghaṭikās after 06:00, and the palabhās are in aṅgulas. Our own cara and the distance
    to the east are in palas.
    """
    if palabha == 0:
        raise Unsupported("A place on the equator has no cara from which to find another's")
    other_cara = cara * other_palabha / palabha
    note("cara of the other town", other_cara, Unit.PALAS, term="cara")
    shorter, earlier = (cara - other_cara) / PALAS_IN_GHATI, palas_east / PALAS_IN_GHATI
    return RiseAndSet(here.sunrise + shorter - earlier, here.sunset - shorter - earlier)
