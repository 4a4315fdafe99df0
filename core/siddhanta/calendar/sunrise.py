"""The instant at which each civil day takes its date."""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Bools, Floats, Ints, as_array
from siddhanta.calendar.conventions import SunriseRule
from siddhanta.calendar.own_rules import no_calendar
from siddhanta.dates import GREATEST_YEAR, day_number
from siddhanta.derivation import unrecorded
from siddhanta.errors import InputError, Unsupported
from siddhanta.instants import day_numbers
from siddhanta.interfaces import Sphere
from siddhanta.places import Place
from siddhanta.text import Text

_MARGIN = 20_000  # days: a search for a date whose year is wrong looks up to 50 years away
_FIRST_DAY = day_number(-GREATEST_YEAR) - _MARGIN
_LAST_DAY = day_number(GREATEST_YEAR, 12, 31) + _MARGIN


@frozen(eq=False)
class Sunrises:
    """Sunrises and sunsets, as Julian days in UT.

    On a day that has none, they are 06:00 and 18:00 in local mean time.
    """

    sunrise: Floats
    sunset: Floats
    polar: Bools
    """The days on which the Sun does not rise and set."""
    stand_in: str = ""
    """Why mean sunrise is used on every day, if the text has no sunrise at this place."""


def as_days(jdn: ArrayLike) -> Ints:
    """Return day numbers, or other libraries' dates, as an array of Julian day numbers."""
    days = as_array(day_numbers(jdn))
    if days.ndim > 1 or not np.all((days >= _FIRST_DAY) & (days <= _LAST_DAY)):
        raise InputError(
            "Give a Julian day number or a date, or a list, in the years -9999 to 9999."
        )
    if np.any(days != np.floor(days)):
        raise InputError("A Julian day number is whole: it names a day, and not an instant.")
    return days.astype(np.int64)


def mean_noon(jdn: Ints, place: Place) -> Floats:
    """Return the Julian day in UT of each day's local mean noon."""
    return as_array(jdn - place.longitude / 360)


def sunrises(text: Text, jdn: Ints, place: Place, rule: SunriseRule) -> Sunrises:
    """Return the sunrise and sunset of each day at a place, by the chosen `rule`."""
    noon = mean_noon(jdn, place)
    morning, evening, never = noon - 0.25, noon + 0.25, np.zeros(noon.shape, dtype=bool)
    if rule is SunriseRule.MEAN or not noon.size:
        return Sunrises(morning, evening, never)
    try:
        with unrecorded():
            daylight = text.require(Sphere).daylight(jdn, place)
    except Unsupported as error:
        return Sunrises(morning, evening, never, str(error))
    rise, fall = as_array(daylight.sunrise), as_array(daylight.sunset)
    if np.any(np.abs(rise - noon) > 1) or np.any(np.abs(fall - noon) > 1):
        raise no_calendar(text, "its sunrise or sunset is more than a day from noon")
    if rule is SunriseRule.MEAN_NOON:
        rise, fall = noon - (fall - rise) / 2, noon + (fall - rise) / 2
    polar = np.isnan(rise)
    return Sunrises(np.where(polar, morning, rise), np.where(np.isnan(fall), evening, fall), polar)
