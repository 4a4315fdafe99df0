"""Lunar and Western dates from the elements of the year (II.2.1-9, 15-16).

Tithis are counted from the start of Caitra, with any intercalary month.
"""

import math
from calendar import isleap

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.line_marks import LineMark, commentary, emended
from siddhanta_sarvananda.constants import calendars as c
from siddhanta_sarvananda.constants.days import (
    EPOCH_SAKA,
    SIDEREAL_YEAR,
    TITHIS_TO_AN_OMITTED_DAY,
    YEARS_IN_CAKRA,
)
from siddhanta_sarvananda.motion.days import Ahargana, check_range, days_to_weekday
from siddhanta_sarvananda.options import DateRules

_MOST_TITHIS = 13 * 30


@frozen
class YearElements:
    """The tithi and the weekday of the true Sun's entry into sidereal Aries."""

    suddhi: float
    """The mean tithis since Caitra began."""
    abdapa: float
    """The weekday, with the fraction of a day since mean sunrise."""


@frozen
class DayOfYear:
    """1 January is day 1. A day beyond the year's last lies in the next year."""

    year: int
    day: int


@frozen
class TithisAtSunrise:
    saka: int
    tithis: float
    """Mean tithis completed since Caitra began. Negative before it."""
    weekday: int


@frozen
class Kalpa:
    days_in_year: float
    precession_seconds_a_year: float
    years_of_precession: float


@rule("II.2.1-2")
def year_elements(saka: int) -> YearElements:
    """The tithi (śuddhi) and weekday (abdapa) of the Sun's entry into Aries.

    The Śaka year is the elapsed one. Sunday is 1 and Saturday 0.
    """
    years = saka - EPOCH_SAKA
    return YearElements(
        note("śuddhi", (c.SUDDHI + c.SUDDHI_A_YEAR * years) % 30, term="śuddhi"),
        note("abdapa", (c.ABDAPA + c.ABDAPA_A_YEAR * years) % 7, term="abdapa"),
    )


@rule("II.2.3-4")
def decimal_ahargana(saka: int, tithis: int, weekday: int | None = None) -> Ahargana:
    """Cakras and days from the epoch, by decimals.

    The tithis are those completed since Caitra began. Sunday is 1 and Saturday 0.
    """
    check_range("The count of tithis since Caitra began", tithis, 0, _MOST_TITHIS)
    way = 1 if saka >= EPOCH_SAKA else -1
    cakras, years = divmod(abs(saka - EPOCH_SAKA), YEARS_IN_CAKRA)
    since_entry = (tithis - year_elements(saka).suddhi) * (1 - 1 / TITHIS_TO_AN_OMITTED_DAY)
    days = c.DAYS_OVER_A_CAKRA * cakras + SIDEREAL_YEAR * years
    days = note("days, with their fraction", days + way * (c.DAYS_TO_ARIES + since_entry))
    return Ahargana(way * cakras, way * math.floor(days)).on_weekday(weekday)


@rule("II.2.5")
def gregorian_weekday(year: int, day: int) -> int:
    """The weekday of a day of a Gregorian year. The rule is a day late in leap years.

    1 January is day 1. Sunday is 1 and Saturday 0.
    """
    check_range("The day of the year", day, 1, 366)
    centuries, years = divmod(year, 100)
    shift = math.floor(c.WEEKDAYS_A_CENTURY * centuries) + math.floor(c.WEEKDAYS_A_YEAR * years)
    return (shift + day) % 7


@rule("II.2.6, II.2.8")
def aries_entry(year: int, date_rules: DateRules = "verse") -> float:
    """The day of a Western year on which the Sun enters Aries: Julian before 1751.

    The result has a fraction: 1.0 is 1 January at 00:00, Ujjain mean time.
    """
    if year >= c.FIRST_GREGORIAN_YEAR:
        leap_days, leap = year // 4 - year // 100 + year // 400, isleap(year)
    else:
        leap_days, leap = (year - c.JULIAN_LEAP_YEARS_FROM) // 4, year % 4 == 0
    day = c.ENTRY_A_YEAR[date_rules] * year + c.ENTRY_IN_YEAR_0 - leap_days
    if leap:
        day += 1
    verse = "II.2.6" if year >= c.FIRST_GREGORIAN_YEAR else "II.2.8"
    mark = emended("0.256374 for the verse's 0.256364", when=date_rules == "mended")
    return note("day of the entry", day, verse=verse, term="meṣa-tārikhā", **mark)


@rule("II.2.6-8")
def date_of_tithi(
    saka: int, tithis: int, weekday: int | None = None, date_rules: DateRules = "verse"
) -> DayOfYear:
    """The Western date of a tithi: Julian before 1751.

    The tithis since Caitra began include the one that is wanted. Sunday is 1 and Saturday 0.
    """
    check_range("The count of tithis since Caitra began", tithis, 1, _MOST_TITHIS)
    year, elements = saka + c.SAKA_TO_CE, year_elements(saka)
    entry = aries_entry(year, date_rules)
    days = c.DAYS_IN_TITHI * (tithis - elements.suddhi)
    note("days since the entry", days, Unit.DAYS, "II.2.7")
    whole, fraction = divmod(elements.abdapa + days, 1)
    day = math.floor(entry + days - fraction)
    note("counted day of the year", day, term="tārikhā", verse="II.2.7")
    counted = note("its weekday (Sunday is 1)", int(whole) % 7, term="vāra", verse="II.2.7")
    return DayOfYear(year, day + days_to_weekday(counted, weekday))


@rule("II.2.9")
def tithi_of_date(year: int, day: int, date_rules: DateRules = "verse") -> TithisAtSunrise:
    """The mean tithis at sunrise on a day of a Western year: Julian before 1751.

    1 January is day 1. Sunday is 1 and Saturday 0. The verse gives the sunrise of the day before,
    as the weekday of the result shows. `date_rules=mended` corrects that.
    """
    check_range("The day of the year", day, 1, 366)
    saka = year - c.SAKA_TO_CE
    elements = year_elements(saka)
    days = day - aries_entry(year, date_rules)
    mark = LineMark(remark="the verse reaches the sunrise of the day before")
    if date_rules == "mended":
        days, mark = days + 1, emended("a day is added, to reach the day that is asked for")
    note("days since the entry", days, Unit.DAYS, **mark)
    whole, fraction = divmod(elements.abdapa + days, 1)
    tithis = elements.suddhi + days / c.DAYS_IN_TITHI - fraction
    return TithisAtSunrise(saka, tithis, int(whole) % 7)


@rule("II.2.15-16")
def kalpa() -> Kalpa:
    """The year and the precession that follow from the numbers for a kalpa."""
    period = c.KALPA_YEARS / c.KALPA_EQUINOX_REVOLUTIONS
    return Kalpa(c.KALPA_DAYS / c.KALPA_YEARS, 360 * 3600 / period, period)


@rule("II.2.16")
def precession_growth(years: float) -> float:
    """How much the yearly precession grows in a number of years.

    The result is in seconds of arc a year.
    """
    revolutions = years / kalpa().years_of_precession
    note("revolutions of the equinox", revolutions, term="sampāta-paryāya")
    mark = commentary("the verse does not say that its 1.488″ is for one revolution")
    growth = c.PRECESSION_GROWTH * revolutions
    return note("growth", growth, Unit.ARCSECONDS, term="gati-bīja", **mark)
