"""The lunisolar date of civil days.

A month runs from new moon to new moon and is named from the Sun's sign at its start. One without
a saṅkrānti is intercalary, and one with two suppresses the next name (Sewell and Dikshit, The
Indian Calendar, p. 29). A text may have its own saṅkrāntis, or name its months itself.
"""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Bools, Floats, Ints, as_array, normalize, wrap
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, USUAL, Conventions
from siddhanta.calendar.limbs import KARANA_ARC, TITHI_ARC, YOGA_ARC, Naksatras, division
from siddhanta.calendar.luminaries import ELONGATION_RATE, LUNATION, SUN_RATE, Luminaries
from siddhanta.calendar.own_rules import lunar_months, no_calendar
from siddhanta.calendar.sunrise import as_days, sunrises
from siddhanta.calendar.years import signs_passed, year_scale
from siddhanta.places import UJJAIN, Place, find_place
from siddhanta.text import Text

FURTHEST_NAME = 2  # months by which a text's own name may differ from that of the Sun's sign


@frozen(eq=False, kw_only=True)
class LunarDates:
    """The dates of days at their sunrise, as arrays with one element for each day."""

    jdn: Ints
    """The Julian day number."""
    sunrise: Floats
    """The Julian day in UT at which the date is taken. See also `polar` and `stand_in`."""
    polar: Bools
    """Whether the Sun does not rise and set, so that 06:00 local mean time is used."""
    stand_in: str
    """Why that hour is used on every day, if the text has no sunrise here. Otherwise empty."""
    saka: Ints
    """The elapsed Śaka year, which begins with Caitra."""
    month: Ints
    """The amānta month, from 1 for Caitra to 12."""
    intercalary: Bools
    """Whether the month is intercalary (adhika)."""
    tithi: Ints
    """From 1 to 30, where 16 is the first of the dark half."""
    naksatra: Ints
    """1 is Aśvinī, 27 Revatī, and 28 Abhijit for a text that has it."""
    yoga: Ints
    """From 1 to 27."""
    karana: Ints
    """The half-tithi, from 1 to 60."""
    month_start: Floats
    """The new moon that begins the month, as a Julian day in UT."""
    month_end: Floats
    """The new moon that ends it."""
    month_count: Ints
    """Twelve for each elapsed Kali year, plus `month`, minus 1."""
    next_month_count: Ints
    """The count of the next month. It is the same after an intercalary month."""


def month_beginnings(luminaries: Luminaries, guesses: Floats) -> tuple[Floats, Ints]:
    """Return the new moon near each guess, and the count of the month that it begins."""
    year_scale(luminaries)  # refuses a Sun or Moon that no search could follow
    found = luminaries.solve_once_each(luminaries.elongation, 0.0, guesses.ravel(), ELONGATION_RATE)
    distinct, each = np.unique(found, return_inverse=True)
    suns, gaps = luminaries.sun(distinct), np.diff(distinct)
    off_course = np.abs(wrap(np.diff(suns) - SUN_RATE * gaps)) > 10  # degrees
    if np.any(off_course & (gaps < 1.5 * LUNATION)):
        raise no_calendar(luminaries.text, "in some month its Sun does not move about one sign")
    counts = _month_counts(luminaries, distinct)
    return found.reshape(guesses.shape), counts[each].reshape(guesses.shape)


def _month_counts(luminaries: Luminaries, new_moons: Floats) -> Ints:
    """Return the counts of the months that begin at these new moons, which are in order."""
    text = luminaries.text
    usual = signs_passed(luminaries, new_moons) + 1
    own = lunar_months(text, new_moons + LUNATION / 2)
    if own is None:
        return usual
    ahead = (own - 1 - usual + 6) % 12 - 6
    if np.any(np.abs(ahead) > FURTHEST_NAME):
        cause = f"its lunar_month is more than {FURTHEST_NAME} months from its Sun's sign"
        raise no_calendar(text, cause)
    counts: Ints = usual + ahead
    steps = np.diff(counts)[np.diff(new_moons) < 1.5 * LUNATION]
    if np.any((steps < 0) | (steps > 2)):
        raise no_calendar(text, "its lunar_month runs backward, or passes over two months")
    return counts


def lunar_dates(
    text: Text, jdn: ArrayLike, place: Place | str = UJJAIN, conventions: Conventions = USUAL
) -> LunarDates:
    """Compute the lunisolar dates of civil days.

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
        Only `sunrise` and `motions` are used.

    Returns
    -------
    LunarDates
        Arrays with one element for each day.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> dates = lunar_dates(get_text("suryasiddhanta"), [2386866])  # 1 December 1822
    >>> dates.saka.tolist(), dates.month.tolist(), dates.tithi.tolist()
    ([1744], [8], [18])
    """
    luminaries, days = Luminaries(text, conventions.motions), as_days(jdn)
    mornings = sunrises(text, days, find_place(place), conventions.sunrise)
    sun, moon = luminaries.sun(mornings.sunrise), luminaries.moon(mornings.sunrise)
    elongation = as_array(normalize(moon - sun))
    last_new_moon = mornings.sunrise - elongation / ELONGATION_RATE
    new_moons, counts = month_beginnings(
        luminaries, np.stack([last_new_moon, last_new_moon + LUNATION])
    )
    naksatras = Naksatras.of(text)
    return LunarDates(
        jdn=days,
        sunrise=mornings.sunrise,
        polar=mornings.polar,
        stand_in=mornings.stand_in,
        saka=counts[0] // 12 - KALI_YEARS_BEFORE_SAKA,
        month=counts[0] % 12 + 1,
        intercalary=counts[0] == counts[1],
        tithi=division(elongation, TITHI_ARC),
        naksatra=naksatras.numbers[naksatras.index(moon)],
        yoga=division(moon + sun, YOGA_ARC),
        karana=division(elongation, KARANA_ARC),
        month_start=new_moons[0],
        month_end=new_moons[1],
        month_count=counts[0],
        next_month_count=counts[1],
    )
