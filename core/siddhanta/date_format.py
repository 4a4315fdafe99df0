"""Reading the dates and spans that users type."""

import datetime
import math
import re
from enum import StrEnum
from numbers import Real as Number
from typing import TypeAlias

import numpy as np
from attrs import field, frozen

from siddhanta import egyptian
from siddhanta.dates import (
    GREATEST_YEAR,
    KALI_JDN,
    MONTHS,
    Calendar,
    civil_date,
    civil_day,
    day_number,
    format_day,
    format_instant,
)
from siddhanta.errors import InputError
from siddhanta.instants import has_time_zone, is_time, julian_days
from siddhanta.names import Names, ascii_digits, find_word, quoted
from siddhanta.places import UJJAIN, Place, find_place

When: TypeAlias = str | float | datetime.date | np.datetime64
"""A written date, a whole year, a Julian day, or a time of Python, numpy, pandas or skyfield."""

_FORMS = "1926-01-14, 1926-01-14T06:30+05:30, 15 June 763 BCE, JD2424529.5 or kali:1643524"
_MONTH_NAMES = Names(
    "month", ((n, [name, name[:3], name[:4]]) for n, name in enumerate(MONTHS, start=1))
)
_TIME = re.compile(
    r"(?:(?<=\d)t|,?\s+)(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?"
    r"\s*(?:(z|ut[c1]?)|([+-])(\d\d)(?::?(\d\d))?)?$"
)
_YEAR = r"(?P<year>[+-]?\d{1,9})\s*(?P<era>bce?|ce|ad)?"
_DAY = r"(?P<day>\d{1,2})(?:st|nd|rd|th)?"
_DATES = (
    r"(?P<year>[+-]?\d{1,9})-(?P<month>\d{1,2})(?:-(?P<day>\d{1,2}))?\s*(?P<era>bce?|ce|ad)?",
    rf"(?:{_DAY}\s+)?(?P<month>[a-z]+),?\s+{_YEAR}",
    rf"(?P<month>[a-z]+)\s+{_DAY},?\s+{_YEAR}",
    _YEAR,
)
_FIRST_JD = day_number(-GREATEST_YEAR) - 0.5
_LAST_JD = day_number(GREATEST_YEAR, 12, 31) + 0.5


class Clock(StrEnum):
    UT = "ut"
    LOCAL = "local"


def _calendar(name: str) -> Calendar:
    return find_word("calendar", name, Calendar)


def _clock(name: str) -> Clock:
    return find_word("clock", name, Clock)


def _normalized(written: str) -> str:
    """A date in small letters and ASCII digits, without the dots of "B.C.", and its era last."""
    text = ascii_digits(" ".join(written.split())).lower().replace(". ", " ")
    return re.sub(r"\bad (\d+)$", r"\1 ad", re.sub(r"(?<=[a-z])\.", "", text))


@frozen
class Span:
    """The time from one Julian day up to, and not including, another."""

    start: float
    stop: float

    @property
    def days(self) -> float:
        return self.stop - self.start


@frozen
class DateFormat:
    """How dates are read and written: the calendar, the clock, and the place of local time."""

    calendar: Calendar = field(default=Calendar.AUTO, converter=_calendar)
    clock: Clock = field(default=Clock.UT, converter=_clock)
    place: Place = field(default=UJJAIN, converter=find_place)

    @property
    def clock_longitude(self) -> float:
        return self.place.longitude if self.clock is Clock.LOCAL else 0.0

    @property
    def clock_name(self) -> str:
        return "local mean time" if self.clock is Clock.LOCAL else "UT"

    def instant(self, when: When) -> float:
        """The Julian day in UT. A date without a time is the midnight that begins it.

        An Egyptian date without a time is its noon at Alexandria, as it is for Ptolemy.
        """
        return self._read(when)[0]

    def day(self, when: When) -> int:
        """The Julian day number of a date, or of the day at the place that holds an instant."""
        jd, jdn = self._read(when)
        return civil_day(jd, self.place.longitude) if jdn is None else jdn

    def last_day(self, when: When) -> int:
        """Return the Julian day number as `day` does, but let a year alone mean its last day."""
        jdn = self.day(when)
        is_year = isinstance(when, Number) and abs(when) <= GREATEST_YEAR
        if isinstance(when, str):
            is_year = bool(re.fullmatch(_YEAR, _normalized(when)))
        calendar = self.calendar.of_years
        return day_number(civil_date(jdn, calendar).year, 12, 31, calendar) if is_year else jdn

    def span(self, start: When, stop: When) -> Span:
        first, last = self.instant(start), self.instant(stop)
        if last <= first:
            fault = "is empty" if last == first else "ends before it begins"
            raise InputError(
                f"The span from {self.format(first)} to {self.format(last)} {fault}. "
                "The end is not included: the year 500 is from 500 to 501."
            )
        return Span(first, last)

    def format(self, jd: float, *, seconds: bool = False) -> str:
        return format_instant(jd, self.calendar, self.clock_longitude, seconds=seconds)

    def format_day(self, jdn: int) -> str:
        return format_day(jdn, self.calendar)

    def _read(self, when: When) -> tuple[float, int | None]:
        """The instant, and the day's number if only a day was given."""
        if is_time(when):
            return self._read_time_object(when)
        if isinstance(when, bool | np.timedelta64) or not isinstance(when, str | Number):
            raise InputError(f"{quoted(when)} is not a date. Give it as text, like {_FORMS}.")
        if not isinstance(when, str):
            if not abs(when) <= GREATEST_YEAR:
                return _within_range(float(when)), None
            if when != int(when):
                raise InputError(f"{when} is neither a whole year nor a likely Julian day.")
            when = str(int(when))
        if len(" ".join(when.split())) > 100:
            raise InputError(f"{quoted(when)} is too long for a date. Write it like {_FORMS}.")
        text = _normalized(when)
        if match := re.fullmatch(r"(jdn?|kali)\s*:?\s*([+-]?\d{1,12}(?:\.\d*)?)", text):
            count = float(match[2])
            if match[1] == "jd":
                return _within_range(count), None
            if count != int(count):
                raise InputError(f"{quoted(when)}: a day's number is whole. Use JD for an instant.")
            jdn = int(count) + (KALI_JDN if match[1] == "kali" else 0)
            return _within_range(jdn - 0.5) - self.clock_longitude / 360, jdn
        time = _TIME.search(text)
        if egyptian.is_egyptian(text):
            return self._read_egyptian(text, time, when)
        jdn = self._read_date(text[: time.start()] if time else text, when)
        if time is None:
            return jdn - 0.5 - self.clock_longitude / 360, jdn
        return jdn - 0.5 + self._read_time(time, when), None

    def _read_egyptian(
        self, text: str, time: re.Match[str] | None, written: str
    ) -> tuple[float, int | None]:
        date = text[: time.start()] if time else text
        jdn, hours, has_hours = egyptian.read_date(date, written, has_clock_time=time is not None)
        if time:
            return _within_range(jdn - 0.5 + self._read_time(time, written)), None
        return _within_range(egyptian.instant_of(jdn, hours)), None if has_hours else jdn

    def _read_time_object(self, time: object) -> tuple[float, int | None]:
        jd = _within_range(float(julian_days(time)))
        if has_time_zone(time):
            return jd, None
        # numpy and pandas have no type for a day, and write it as its midnight.
        day = round(jd + 0.5) if jd % 1 == 0.5 else None
        return jd - self.clock_longitude / 360, day

    def _read_date(self, text: str, written: str) -> int:
        match = next(filter(None, (re.fullmatch(form, text) for form in _DATES)), None)
        if match is None:
            raise InputError(f"{quoted(written)} is not a date. Write it like {_FORMS}.")
        parts = match.groupdict()
        year, month = int(parts["year"]), parts.get("month") or "1"
        if parts["era"] and year <= 0:
            raise InputError(f"{quoted(written)}: years BCE and CE count from 1. 1 BCE is year 0.")
        if abs(year) > 99_999:
            raise InputError(
                f"{quoted(written)} is too large for a year. A Julian day is JD{year}."
            )
        if month.isdigit() and parts.get("day") and re.fullmatch(r"\d\d?", parts["year"]):
            raise InputError(
                f"{quoted(written)} could be read in several orders. "
                f"Put the year first, with four digits: {year:04}-… is the year {year}."
            )
        return day_number(
            1 - year if (parts["era"] or "").startswith("b") else year,
            int(month) if month.isdigit() else _MONTH_NAMES.find(month),
            int(parts.get("day") or 1),
            self.calendar,
        )

    def _read_time(self, time: re.Match[str], written: str) -> float:
        hour, minute, second, universal, side, zone_hours, zone_minutes = time.groups("")
        zone = int(zone_hours or 0) + int(zone_minutes or 0) / 60
        if int(hour) > 23 or int(minute) > 59 or float(second or 0) >= 60:
            raise InputError(f"{quoted(written)}: the time of day runs from 00:00 to 23:59:59.")
        if zone > 14 or int(zone_minutes or 0) > 59:
            raise InputError(f"{quoted(written)}: an offset runs from -14:00 to +14:00.")
        if not (side or universal):
            zone = self.clock_longitude / 15
        hours = int(hour) + int(minute) / 60 + float(second or 0) / 3600
        return (hours + (zone if side == "-" else -zone)) / 24


def _within_range(jd: float) -> float:
    if not math.isfinite(jd) or not _FIRST_JD <= jd <= _LAST_JD:
        raise InputError(f"The Julian day {jd} is not within the years -9999 to 9999.")
    return jd


def julian_day(
    when: When, calendar: str = "auto", clock: str = "ut", place: Place | str = UJJAIN
) -> float:
    """Return the Julian day, in UT, of a date.

    Parameters
    ----------
    when
        A written date such as ``"15 June 763 BCE"``, a whole year, a Julian day, or a time of
        `datetime`, numpy, pandas or skyfield. A date without a time means its first midnight.
        An Egyptian date, such as ``"Nabonassar 885 Thoth 1"``, means true noon at Alexandria.
    calendar
        The calendar of a written date: ``"julian"``, ``"gregorian"``, or ``"auto"``, which changes
        over on 1582-10-15. The times of `datetime`, numpy and pandas are always Gregorian.
        ``"egyptian"`` reads as ``"auto"`` does, since an Egyptian date is known by its words.
    clock
        The clock of a time without an offset: ``"ut"``, or ``"local"`` for mean time at the place.
    place
        A name, ``"latitude,longitude"`` or a `Place`.

    Examples
    --------
    >>> julian_day("2000-01-01T12:00")
    2451545.0
    """
    return DateFormat(calendar, clock, place).instant(when)
