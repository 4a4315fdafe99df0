"""A day's years and dates in words that `convert` reads back."""

from siddhanta.calendar.conditions import Conditions, EraYear
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, Conventions, Era, YearCount
from siddhanta.calendar.elements import WEEKS, Element, value_names
from siddhanta.calendar.indian_date import Reading
from siddhanta_compare.analyses.calendar.compute import Entry

JAVANESE = (Element.SIX_DAY, Element.FIVE_DAY, Element.WUKU)


def _solar_count(entry: Entry) -> int:
    return 12 * (entry.solar_saka + KALI_YEARS_BEFORE_SAKA) + entry.solar_month - 1


def era_year(entry: Entry, era: Era, conventions: Conventions) -> int:
    """Return a day's year in an era. A solar era has only one count and one new year."""
    if era.first_sign:
        return (_solar_count(entry) - era.first_solar_month(0)) // 12
    month_count = 12 * (entry.saka + KALI_YEARS_BEFORE_SAKA) + entry.month - 1
    return Reading.of(conventions, era).year(month_count)


def solar_date(entry: Entry, jdn: int, conventions: Conventions) -> str:
    """Return the solar date. It has the weekday, since the rules for the day's number differ."""
    era = entry.indian_date.reading.era
    if era.first_sign:
        year = EraYear(era, era_year(entry, era, conventions))
    elif conventions.years is YearCount.CURRENT and era.new_year.month == 1:
        year = EraYear(era, entry.solar_saka - era.saka_offset + 1, YearCount.CURRENT)
    else:
        era = era if era.new_year.month == 1 else Era.SAKA  # the year must begin with Meṣa
        year = EraYear(era, entry.solar_saka - era.saka_offset)
    weekday = WEEKS[Element.WEEKDAY].of(jdn)
    month, day = entry.solar_month, entry.solar_day
    return str(Conditions(years=(year,), solar_month=month, solar_day=day, weekday=weekday))


def javanese(jdn: int) -> dict[Element, str]:
    """Return the names of a day in the Javanese weeks."""
    return {each: value_names(each, [WEEKS[each].of(jdn)]) for each in JAVANESE}
