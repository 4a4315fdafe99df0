"""Julian and Gregorian dates, and the Julian day. Years are astronomical: 0 is 1 BCE."""

import math
from enum import StrEnum
from functools import lru_cache

from attrs import frozen

from siddhanta import egyptian
from siddhanta.arrays import Real
from siddhanta.errors import InputError
from siddhanta.wording import argument

J2000 = 2451545.0
KALI_JDN = 588466
"""The first day of the Kali age: Friday 18 February 3102 BCE."""
FIRST_GREGORIAN_JDN = 2299161
GREATEST_YEAR = 9999
MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
WEEKDAYS = ("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")


class Calendar(StrEnum):
    """The calendar of a written date. AUTO is Julian before 1582-10-15, and then Gregorian."""

    AUTO = "auto"
    JULIAN = "julian"
    GREGORIAN = "gregorian"
    EGYPTIAN = "egyptian"
    """Days are printed as Egyptian dates. Bare years and dates in digits are as in `AUTO`."""

    @property
    def description(self) -> str:
        if self is Calendar.AUTO:
            return "Julian before 1582-10-15, Gregorian from then"
        return self.value.capitalize()

    def in_force(self, jdn: int) -> "Calendar":
        """The calendar in which that day is printed: never `AUTO`."""
        if self is not Calendar.AUTO:
            return self
        return Calendar.GREGORIAN if jdn >= FIRST_GREGORIAN_JDN else Calendar.JULIAN

    @property
    def of_years(self) -> "Calendar":
        """The calendar of years CE and of dates in digits: never `EGYPTIAN`."""
        return Calendar.AUTO if self is Calendar.EGYPTIAN else self


@frozen
class Date:
    year: int
    month: int
    day: int
    calendar: Calendar

    def __str__(self) -> str:
        minus = "-" if self.year < 0 else ""
        return f"{minus}{abs(self.year):04}-{self.month:02}-{self.day:02}"


def _count_days(year: int, month: int, day: int, calendar: Calendar) -> int:
    year, month = divmod(12 * year + month - 3, 12)  # years that start in March
    days = 365 * year + year // 4 + (153 * month + 2) // 5 + day + 1721117
    return days - year // 100 + year // 400 + 2 if calendar is Calendar.GREGORIAN else days


def day_number(year: int, month: int = 1, day: int = 1, calendar: Calendar = Calendar.AUTO) -> int:
    """Return the Julian day number of a `year`, `month` and `day` that exist in a `calendar`."""
    written = Date(year, month, day, calendar)
    if abs(year) > GREATEST_YEAR:
        raise InputError(f"The year {year} is out of range: years run from -9999 to 9999.")
    if not 1 <= month <= 12:
        raise InputError(f"{written} does not exist: months run from 1 to 12.")
    if calendar.of_years is Calendar.AUTO:
        if (1582, 10, 4) < (year, month, day) < (1582, 10, 15):
            raise InputError(
                f"{written} fell in the Gregorian reform, when 4 October was followed by "
                f"15 October. Say which calendar you mean: {argument('calendar', 'julian')} "
                "or gregorian."
            )
        calendar = Calendar.GREGORIAN if (year, month, day) > (1582, 10, 4) else Calendar.JULIAN
    first = _count_days(year, month, 1, calendar)
    length = _count_days(year, month + 1, 1, calendar) - first
    if not 1 <= day <= length:
        raise InputError(
            f"{written} does not exist: {MONTHS[month - 1]} {year} has {length} days "
            f"in the {calendar.description} calendar."
        )
    return first + day - 1


def civil_date(jdn: int, calendar: Calendar = Calendar.AUTO) -> Date:
    """Return the year, month and day of the Julian day number `jdn`, in a `calendar`.

    The date is always Julian or Gregorian, since its year is a year CE.
    """
    calendar = calendar.of_years.in_force(jdn)
    days, centuries = int(jdn) - 1721118, 0
    if calendar is Calendar.GREGORIAN:
        centuries, quarters = divmod(4 * (days - 2) + 3, 146097)
        days = quarters // 4
    years, quarters = divmod(4 * days + 3, 1461)
    months, fifths = divmod(5 * (quarters // 4) + 2, 153)
    year, month = divmod(12 * (100 * centuries + years) + months + 2, 12)
    return Date(year, month + 1, fifths // 5 + 1, calendar)


def civil_day(jd: float, longitude: float = 0.0) -> int:
    """Return the number of the day that holds the instant `jd`, in mean time at a `longitude`."""
    return math.floor(jd + 0.5 + longitude / 360)


def weekday(jdn: int) -> str:
    return WEEKDAYS[(jdn + 1) % 7]


def year_start(year: int, calendar: Calendar = Calendar.AUTO) -> float:
    """Return the Julian day of 0h UT on 1 January of a `year`, in a `calendar`."""
    return day_number(year, 1, 1, calendar) - 0.5


def decimal_year(jd: Real) -> Real:
    """Return the year of the instants `jd`, with its fraction, counted in years of 365.25 days."""
    return 2000.0 + (jd - J2000) / 365.25


def jd_of_year(year: Real) -> Real:
    """Return the Julian day of a year with its fraction, as `decimal_year` counts it."""
    return J2000 + (year - 2000.0) * 365.25


def format_day(jdn: int, calendar: Calendar = Calendar.AUTO) -> str:
    """Return a day written like ``1926-01-14`` or, if Egyptian, ``Nabonassar 885 Thoth 1``."""
    if calendar is Calendar.EGYPTIAN:
        return egyptian.format_day(jdn)
    return str(civil_date(jdn, calendar))


# A table writes instants of the same day for each text.
_format_recent_day = lru_cache(maxsize=256)(format_day)


def format_instant(
    jd: float, calendar: Calendar = Calendar.AUTO, longitude: float = 0.0, *, seconds: bool = False
) -> str:
    """Return the instant `jd` like ``1926-01-14 06:30``, with `seconds` if they are asked for.

    The date is in `calendar`. The time is the mean time of `longitude`, which is UT by default.
    """
    ticks = 86400 if seconds else 1440
    jdn, tick = divmod(round((jd + 0.5 + longitude / 360) * ticks), ticks)
    minutes, second = divmod(tick, 60) if seconds else (tick, 0)
    clock = f"{minutes // 60:02}:{minutes % 60:02}"
    if seconds:
        clock += f":{second:02}"
    return f"{_format_recent_day(jdn, calendar)} {clock}"


def format_year(year: int) -> str:
    """Return a year written like ``763 BCE`` or ``1150 CE``."""
    return f"{year} CE" if year > 0 else f"{1 - year} BCE"
