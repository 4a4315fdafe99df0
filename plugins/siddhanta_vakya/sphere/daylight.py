"""The ayanāṃśa, the daytime and sunrise. A `day` is a count from the Kali epoch."""

import math

import numpy as np

from siddhanta import Body, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real, Whole, absolute, as_real, bhuja, clip, normalize, where
from siddhanta.classical.results import build_daylight
from siddhanta.dates import KALI_JDN
from siddhanta.interfaces.sphere import Daylight
from siddhanta.line_marks import ours
from siddhanta_vakya.constants import elements
from siddhanta_vakya.constants.tables import luminary_table
from siddhanta_vakya.lookup import interpolate, require_whole
from siddhanta_vakya.motion.sun import elapsed_years, longitude
from siddhanta_vakya.options import SunTable

_CARA = np.array(elements.CARA_FOR_UNIT_SHADOW)
_PALAS_A_DAY = 3600


@rule("3.1", Standing.SECOND_HAND)
def ayanamsa(day: Real) -> Real:
    """The ayanāṃśa, in degrees. It changes once a year, and turns back at 24°."""
    years = elapsed_years(day) - elements.YEAR_OF_NO_AYANAMSA
    arc = years * elements.AYANAMSA_MINUTES_A_YEAR / 60
    limit = elements.GREATEST_AYANAMSA
    folded = limit - absolute(normalize(arc + limit, 4 * limit) - 2 * limit)
    is_far = np.ndim(arc) == 0 and not -limit <= arc <= 2 * limit
    mark = ours("the sources give only the first turn; we let it swing between ±24°", is_far)
    return note("ayanāṃśa", folded, Unit.DEGREES, term="ayanāṃśa", **mark)


@rule("3.7", Standing.SECOND_HAND)
def cara(tropical_sun: Real, shadow: float) -> Real:
    """The palas by which the daytime exceeds 30 ghaṭikās, for an equinoctial shadow in aṅgulas."""
    palas = shadow * interpolate(_CARA, bhuja(tropical_sun) / 30)
    signed = where(normalize(tropical_sun) < 180, palas, -palas)
    return note("cara", signed, Unit.PALAS, term="cara")


@rule("1.14-16", Standing.SECOND_HAND)
def sunrise_and_daytime(
    day: Real, east: float, shadow: float, sun: SunTable = "bhupajnadi"
) -> tuple[Real, Real]:
    """The days from the start of a whole day to sunrise, and the daytime in days.

    `east` is the longitude from Greenwich, and `shadow` the equinoctial shadow of a gnomon of 12.
    """
    require_whole("day", day)
    sidereal = longitude(day, sun)
    excess = cara(sidereal + ayanamsa(day), shadow)
    equation = interpolate(luminary_table(Body.SUN, "sunrise_equation"), sidereal / 30)
    note("delay by the Sun's equation", equation, Unit.PALAS, term="bhujāntara")
    earlier = _PALAS_A_DAY * (east - elements.MERIDIAN) / 360
    note("time east of Ujjain", earlier, Unit.PALAS, term="deśāntara")
    delay = note("delay of sunrise", equation - excess / 2 - earlier, Unit.PALAS)
    daytime = note("daytime", 30 + excess / 60, Unit.GHATIKAS, "3.8")
    return delay / _PALAS_A_DAY, daytime / 60


def _shadow_at(place: Place) -> float:
    return 12 * math.tan(math.radians(place.latitude))


def daytime_at(day: Real, place: Place, sun: SunTable) -> Real:
    """Return the daytime of a whole day, in days from 0 to 1."""
    return clip(sunrise_and_daytime(day, place.longitude, _shadow_at(place), sun)[1], 0.0, 1.0)


def daylight(jdn: Whole, place: Place, sun: SunTable) -> Daylight:
    """Return sunrise and sunset. A daytime of 0 or 60 ghaṭikās makes the day polar."""
    day = as_real(jdn - KALI_JDN)
    delay, daytime = sunrise_and_daytime(day, place.longitude, _shadow_at(place), sun)
    sunrise = elements.EPOCH + day + delay
    kind = where(daytime >= 1, 1.0, where(daytime <= 0, -1.0, 0.0))
    return build_daylight(sunrise, sunrise + daytime, kind, daytime)
