"""The count of days: cakras of 4016 days, and the ahargaṇa within one. Both are signed."""

from typing import NamedTuple

import numpy as np
from attrs import frozen

from siddhanta import InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, floor, sign, where
from siddhanta.dates import Calendar, day_number
from siddhanta.derivation import is_recording
from siddhanta.places import UJJAIN
from siddhanta_sarvananda.constants import days as c
from siddhanta_sarvananda.units import GHATIS_IN_DAY

EPOCH_JDN = day_number(1904, 3, 18, Calendar.GREGORIAN)
MERIDIAN = UJJAIN.longitude
"""The book gives no longitude from Greenwich for Ujjain. This is the customary one."""
# Keeps a mean sunrise that begins a year from being lost to rounding.
_MARGIN = 1e-8


@frozen(eq=False)
class Count:
    """Whole Śaka years and cakras since the epoch, and the days that remain."""

    years: Real
    cakras: Real
    days: Real


@frozen
class Ahargana:
    cakras: int
    days: int

    @property
    def since_epoch(self) -> int:
        return c.DAYS_IN_CAKRA * self.cakras + self.days

    @property
    def years(self) -> Real:
        return count_at(mean_sunrise(EPOCH_JDN + self.since_epoch, MERIDIAN)).years

    @property
    def weekday(self) -> int:
        """The weekday as the book numbers it: Sunday is 1 and Saturday 0."""
        return (c.EPOCH_WEEKDAY + self.since_epoch) % 7

    def on_weekday(self, weekday: int | None, verse: str = "") -> "Ahargana":
        """The nearest day that has the weekday, if one is known."""
        note("counted days", self.days, verse=verse)
        note("their weekday (Sunday is 1)", self.weekday, verse=verse, term="vāra")
        days = self.days + days_to_weekday(self.weekday, weekday)
        return Ahargana(self.cakras, note("ahargaṇa", days, verse=verse, term="ahargaṇa"))


class CountVerses(NamedTuple):
    cakras: str
    days: str
    mean_place: str


def count_verses(count: Real) -> CountVerses:
    """The verses for a count of years or days. A negative count has verses of its own."""
    if is_recording() and np.any(count < 0):
        return CountVerses("I.1.33", "I.1.34", "I.1.35")
    return CountVerses("I.1.1", "I.1.2", "I.1.12")


def days_to_weekday(counted: int, known: int | None) -> int:
    """The shortest step, forward or back, from a counted weekday to the known one."""
    if known is None:
        return 0
    check_range("A weekday (Sunday is 1, Saturday 0 or 7)", known, 0, 7)
    return (known - counted + 3) % 7 - 3


def check_range(what: str, value: float, low: float, high: float) -> None:
    if not low <= value <= high:
        raise InputError(f"{what} runs from {low:g} to {high:g}, and {value} is not in that range.")


def mean_sunrise(jdn: Real, longitude: float) -> Real:
    """The Julian day of 06:00 local mean time, from which the book counts its ghaṭikās."""
    return jdn - 0.25 - longitude / 360


def epoch(meridian: float) -> float:
    """The Julian day of the first mean sunrise, with Ujjain `meridian` degrees east."""
    return float(mean_sunrise(EPOCH_JDN, meridian))


def mean_ghatis(jd: Real, longitude: float) -> Real:
    """Local mean time from 06:00 of the civil day: from −15 up to 45 ghaṭikās."""
    return GHATIS_IN_DAY * (jd - mean_sunrise(floor(jd + 0.5 + longitude / 360), longitude))


def last_mean_sunrise(jd: Real, longitude: float) -> Real:
    return mean_sunrise(floor(jd - mean_sunrise(0.0, longitude)), longitude)


def civil_origin(jd: float, longitude: float) -> float:
    """The Julian day of 06:00 mean time on the civil day of an instant."""
    return jd - float(mean_ghatis(jd, longitude)) / GHATIS_IN_DAY


def _count_from_epoch(
    years: Real, months: int = 0, tithis: int = 0
) -> tuple[Real, Real, Real, Real]:
    """Cakras, intercalary months, tithis and days. Before the epoch the book counts backward."""
    way = sign(years)
    cakras = floor(absolute(years) / c.YEARS_IN_CAKRA)
    solar_months = 12 * (absolute(years) - c.YEARS_IN_CAKRA * cakras) + way * months
    start = where(years < 0, c.MONTHS_UNTIL_ADDED_MONTH, c.MONTHS_SINCE_ADDED_MONTH)
    shares = c.ADDED_MONTHS * (solar_months + start) + c.ADDED_MONTH_SHARE_OF_CAKRA * cakras
    added = floor(shares / c.IN_SOLAR_MONTHS)
    all_tithis = 30 * (solar_months + added) + way * tithis + floor(cakras / c.CAKRAS_TO_A_TITHI)
    days = all_tithis - floor(all_tithis / c.TITHIS_TO_AN_OMITTED_DAY)
    return way * cakras + 0.0, added, all_tithis, way * days


@rule("I.1.1-2, I.1.33-34")
def ahargana(saka: int, months: int, tithis: int, weekday: int | None = None) -> Ahargana:
    """Cakras and days from the epoch to a lunar date.

    The Śaka year, the months since Caitra and the tithis since new moon are the elapsed ones.
    Sunday is 1 and Saturday 0. Without the weekday the count may be wrong by two days.
    """
    check_range("The count of months since Caitra", months, 0, 11)
    check_range("The count of tithis since new moon", tithis, 0, 29)
    verses = count_verses(saka - c.EPOCH_SAKA)
    years = saka - c.EPOCH_SAKA
    note("years since Śaka 1826", years, verse=verses.cakras, term="varṣagaṇa")
    cakras, added, all_tithis, days = _count_from_epoch(years, months, tithis)
    note("cakras", cakras, verse=verses.cakras, term="cakra")
    note("intercalary months", added, verse=verses.cakras, term="adhimāsa")
    note("tithis", all_tithis, verse=verses.days, term="tithi")
    return Ahargana(int(cakras), int(days)).on_weekday(weekday, verses.days)


@rule("I.1.1-2", Standing.CONVENTION)
def count_at(jd: Real, meridian: float = MERIDIAN) -> Count:
    """The years, cakras and days of any instant.

    A year begins on the day that the book's count gives for Caitra śukla 1.
    """
    elapsed = jd - epoch(meridian)
    verses = count_verses(elapsed)
    remark = "the book counts whole days to a lunar date, and we count to any instant"
    note("days since the epoch", elapsed, Unit.DAYS, verses.days, remark=remark)
    nearest = floor(elapsed / c.SIDEREAL_YEAR + 0.5)
    cakras, _, _, days = _count_from_epoch(nearest)
    years = where(c.DAYS_IN_CAKRA * cakras + days > elapsed + _MARGIN, nearest - 1, nearest)
    cakras = sign(years) * floor(absolute(years) / c.YEARS_IN_CAKRA) + 0.0
    days = elapsed - c.DAYS_IN_CAKRA * cakras
    note("years since Śaka 1826", years, verse=verses.cakras, term="varṣagaṇa")
    note("cakras", cakras, verse=verses.cakras, term="cakra")
    return Count(years, cakras, note("ahargaṇa", days, Unit.DAYS, verses.days, term="ahargaṇa"))
