"""The lunisolar date of civil days.

A month runs from new moon to new moon and is named from the Sun's sign at its start. One without
a saṅkrānti is intercalary, and one with two suppresses the next name (Sewell and Dikshit, The
Indian Calendar, p. 29).
"""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Bools, Floats, Ints, as_array, normalize, wrap
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, USUAL, Conventions
from siddhanta.calendar.limbs import KARANA_ARC, TITHI_ARC, YOGA_ARC, Naksatras, division
from siddhanta.calendar.luminaries import (
    ELONGATION_RATE,
    LUNATION,
    SUN_RATE,
    Luminaries,
    no_calendar,
)
from siddhanta.calendar.sunrise import as_days, sunrises
from siddhanta.calendar.years import year_scale
from siddhanta.places import UJJAIN, Place, find_place
from siddhanta.text import Text


@frozen(eq=False, kw_only=True)
class LunarDates:
    """One element a day, all at sunrise. Years are elapsed and Caitrādi, and months amānta."""

    jdn: Ints
    sunrise: Floats
    """The instant of the date: mean sunrise where `polar` or `stand_in` says so."""
    polar: Bools
    stand_in: str
    saka: Ints
    month: Ints
    """1 is Caitra."""
    intercalary: Bools
    tithi: Ints
    naksatra: Ints
    """1 is Aśvinī, 27 Revatī, and 28 Abhijit for a text that has it."""
    yoga: Ints
    karana: Ints
    """The half-tithi, from 1 to 60."""
    month_start: Floats
    month_end: Floats
    month_count: Ints
    """Names of months since the Kali epoch. An intercalary month shares the next one's."""
    next_month_count: Ints


def month_beginnings(luminaries: Luminaries, guesses: Floats) -> tuple[Floats, Ints]:
    """The new moon near each guess, and the count of the month that it begins."""
    scale = year_scale(luminaries)
    found = luminaries.solve_once_each(luminaries.elongation, 0.0, guesses.ravel(), ELONGATION_RATE)
    distinct, each = np.unique(found, return_inverse=True)
    suns, gaps = luminaries.sun(distinct), np.diff(distinct)
    off_course = np.abs(wrap(np.diff(suns) - SUN_RATE * gaps)) > 10  # degrees
    if np.any(off_course & (gaps < 1.5 * LUNATION)):
        raise no_calendar(luminaries.text, "in some month its Sun does not move about one sign")
    counts = scale.signs(distinct, suns) + 1
    return found.reshape(guesses.shape), counts[each].reshape(guesses.shape)


def lunar_dates(
    text: Text, jdn: ArrayLike, place: Place | str = UJJAIN, conventions: Conventions = USUAL
) -> LunarDates:
    """The dates of the days with these Julian day numbers, in any order."""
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
