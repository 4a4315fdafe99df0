"""The solar month and day of civil days."""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Floats, Ints, as_array, wrap
from siddhanta.calendar.conventions import (
    KALI_YEARS_BEFORE_SAKA,
    OWN_SOLAR_RULE,
    USUAL,
    Conventions,
    SolarRule,
    UnnamedRule,
)
from siddhanta.calendar.luminaries import SUN_RATE, Luminaries
from siddhanta.calendar.own_rules import FURTHEST_FIRST_DAY, solar_month_starts
from siddhanta.calendar.sunrise import as_days, mean_noon, sunrises
from siddhanta.calendar.years import signs_passed, year_scale
from siddhanta.interfaces import TimeReckoning
from siddhanta.places import UJJAIN, Place, find_place
from siddhanta.text import Text

_AFTERNOON = 3 / 5  # the aparāhṇa is the fourth of the daylight's five parts


@frozen(eq=False, kw_only=True)
class SolarDates:
    """The solar dates of days, as arrays with one element for each day."""

    saka: Ints
    """The elapsed Śaka year, which begins with Meṣa."""
    month: Ints
    """From 1 for Meṣa to 12."""
    day: Ints
    """The day of the month, from 1."""
    sankranti: Floats
    """When the Sun entered the month's sign, as a Julian day in UT."""
    next_sankranti: Floats
    """When it enters the next sign."""
    solar_rule: str = "sunrise"
    """The rule that gave the first day of each month. It is "text" for the text's own."""


def entries(luminaries: Luminaries, signs: Ints) -> Floats:
    """Return the instants at which the Sun has passed so many signs since the Kali epoch."""
    distinct, each = np.unique(signs, return_inverse=True)
    guess, target = year_scale(luminaries).entry(distinct), as_array(30 * (distinct % 12))
    guess = as_array(guess + wrap(target - luminaries.sun(guess)) / SUN_RATE)
    found = luminaries.own_entries(target, guess)
    if found is None:
        found = luminaries.solve_once_each(luminaries.sun, target, guess, SUN_RATE)
    return found[each].reshape(signs.shape)


def _deadlines(text: Text, jdn: Ints, place: Place, conventions: Conventions) -> Floats:
    """Return the instant by which the Sun must enter a sign for a day to be in that month."""
    rule = conventions.solar_rule
    if rule in (SolarRule.MIDNIGHT, SolarRule.NEXT_DAY):
        return mean_noon(jdn, place) + (0.5 if rule is SolarRule.MIDNIGHT else -0.5)
    if rule == SolarRule.SUNRISE:
        return sunrises(text, jdn + 1, place, conventions.sunrise).sunrise
    day = sunrises(text, jdn, place, conventions.sunrise)
    share = 1.0 if rule is SolarRule.SUNSET else _AFTERNOON
    return day.sunrise + share * (day.sunset - day.sunrise)


def _uses_own_rule(
    luminaries: Luminaries, jdn: Ints, place: Place, conventions: Conventions
) -> bool:
    """Return whether the text has a rule for a month's first day, and the user chose no other."""
    text = luminaries.text
    if not jdn.size or text.lacks(TimeReckoning) or isinstance(conventions.solar_rule, SolarRule):
        return False
    sankranti = entries(luminaries, signs_passed(luminaries, as_array(jdn[:1])))
    return solar_month_starts(text, sankranti, place) is not None


def _first_days(text: Text, sankrantis: Floats, place: Place, conventions: Conventions) -> Ints:
    """Return the Julian day number of the first day of each saṅkrānti's month."""
    may_use_own = sankrantis.size and isinstance(conventions.solar_rule, UnnamedRule)
    if may_use_own and (own := solar_month_starts(text, sankrantis, place)) is not None:
        return own
    days_before = np.floor(sankrantis + place.longitude / 360 - 0.5).astype(np.int64)
    too_early = sum(
        _deadlines(text, days_before + n, place, conventions) < sankrantis for n in range(3)
    )
    return days_before + too_early


def solar_dates(
    text: Text, jdn: ArrayLike, place: Place | str = UJJAIN, conventions: Conventions = USUAL
) -> SolarDates:
    """Compute the solar dates of civil days.

    Parameters
    ----------
    text
        A text with a Sun and a Moon, as `get_text` returns it.
    jdn
        One day or many, in any order: Julian day numbers, or dates of `datetime`, numpy, pandas or
        skyfield. A date with a time means the day that it shows, which for skyfield is that in UT.
    place
        A name, ``"latitude,longitude"`` or a `Place`.
    conventions
        Only `solar_rule`, `sunrise` and `motions` are used.

    Returns
    -------
    SolarDates
        Arrays with one element for each day.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> import datetime
    >>> dates = solar_dates(get_text("suryasiddhanta", bija=True), datetime.date(1996, 2, 25))
    >>> dates.saka.tolist(), dates.month.tolist(), dates.day.tolist()
    ([1917], [11], [13])
    """
    luminaries, days, place = Luminaries(text, conventions.motions), as_days(jdn), find_place(place)
    uses_own_rule = _uses_own_rule(luminaries, days, place, conventions)
    if uses_own_rule:
        latest = signs_passed(luminaries, mean_noon(days, place) + FURTHEST_FIRST_DAY)
        has_begun = _first_days(text, entries(luminaries, latest), place, conventions) <= days
        signs = np.where(has_begun, latest, latest - 1)
    else:
        signs = signs_passed(luminaries, _deadlines(text, days, place, conventions))
    months, each = np.unique(signs, return_inverse=True)
    entered, left = entries(luminaries, np.stack([months, months + 1]))
    return SolarDates(
        saka=signs // 12 - KALI_YEARS_BEFORE_SAKA,
        month=signs % 12 + 1,
        day=days - _first_days(text, entered, place, conventions)[each] + 1,
        sankranti=entered[each],
        next_sankranti=left[each],
        solar_rule=OWN_SOLAR_RULE if uses_own_rule else conventions.solar_rule.value,
    )
