"""The instant of a row, from its date, its hour and its place."""

import re
from collections.abc import Iterable

from attrs import frozen

from siddhanta import InputError, Place, egyptian
from siddhanta.date_format import Clock, DateFormat
from siddhanta.names import ascii_digits, quoted
from siddhanta_compare.observations.hours import Hour, Origin, read_hour, split_hour
from siddhanta_compare.observations.model import Horizon
from siddhanta_compare.observations.values import plain_characters

_LONGEST = 300
_NUMERIC = re.compile(r"(\d{1,2})([./-])(\d{1,2})\2(\d{3,4})(?![\d-])")
_YEAR_FIRST = re.compile(r"^(-?\d{3,4})[./](\d{1,2})[./](\d{1,2})\b")
_JULIAN_DAY = re.compile(
    r"(jd ?:? ?)?(\d{5,}(?:[.,]\d*)?|\d([ ,.])\d{3}\3\d{3}(?:[.,]\d+)?|\d\.\d+e\+?0?6)",
    re.IGNORECASE,
)
_NO_DAY = re.compile(r"(?:[a-z]+,? )?[+-]?\d{1,4}(?:-\d\d?)?(?: ?(?:bce?|ce|ad))?", re.IGNORECASE)
_WESTERN_WORDS = re.compile(
    r"\b(?:(?:jan|feb|apr|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}|mar|march|may|jdn?|bce?|ce|ad)\b"
    r"|^jd|^kali:|(?<=\d)(?:st|nd|rd|th)\b",
    re.IGNORECASE,
)
_AFTER_MEAN_NOON = {
    Origin.LOCAL: -0.5, Origin.MIDNIGHT: -0.5, Origin.SUNRISE: -0.25,
    Origin.MEAN_SUNRISE: -0.25, Origin.NOON: 0.0, Origin.SUNSET: 0.25,
}  # fmt: skip
_HORIZONS = {Origin.SUNRISE: Horizon.SUNRISE, Origin.SUNSET: Horizon.SUNSET}


@frozen
class Instant:
    """When a row's values hold. The fields are those of `Observations`."""

    jd: float
    day: int = 0
    horizon: Horizon = Horizon.NONE
    has_hour: bool = True
    assumptions: tuple[str, ...] = ()


@frozen
class IndianDay:
    """A date whose day only a text's calendar can find."""

    words: str
    hour: Hour | None


def day_comes_first(dates: Iterable[str]) -> bool | None:
    """Return whether dates like 01/02/1500 begin with the day, or None if they do not show it."""
    matches = [match for date in dates if (match := _NUMERIC.match(ascii_digits(date)))]
    day_first, month_first = (any(int(match[n]) > 12 for match in matches) for n in (1, 3))
    return None if day_first == month_first else day_first


def _number(written: str) -> str:
    """A Julian day without an exponent or marks between thousands, and with a decimal point."""
    digits = re.sub(r"^(\d)([ ,.])(\d{3})\2", r"\1\3", written).replace(",", ".")
    return f"{float(digits):.9f}" if "e" in digits.lower() else digits


@frozen
class DateReader:
    """Reads the dates of one file."""

    date_format: DateFormat
    usual_hour: Hour | None
    """The hour of the rows that give none."""
    day_first: bool | None
    """What `day_comes_first` found for the file."""

    def read(self, date: str, hour: str, place: Place) -> Instant | IndianDay:
        """Return a row's instant, or its Indian date. Raise `InputError` if it has neither."""
        date, hour = " ".join(plain_characters(date).split()), plain_characters(hour)
        if not date:
            raise InputError("It has no date.")
        if len(date) + len(hour) > _LONGEST:
            raise InputError(f"{quoted(date)} is too long for a date.")
        if match := _JULIAN_DAY.fullmatch(date):
            return self._julian_day(_number(match[2]), hour, is_marked=bool(match[1]))
        if egyptian.is_egyptian(date):
            return self._egyptian(f"{date} {hour}".strip(), place)
        words, in_date = split_hour(date)
        if in_date and hour:
            raise InputError(f"It has two hours: {quoted(in_date)} and {quoted(hour)}.")
        time = read_hour(in_date or hour) if in_date or hour else self.usual_hour
        words, assumptions = self._year_first(words)
        if re.match(r"\d+\.[0-5]\d(?!\d)", in_date or hour):
            assumptions += ("Hours or ghaṭikās like 6.30 are read as decimals, and not as 6;30",)
        if words.lower().startswith("jd") and not words.lower().startswith("jdn"):
            raise InputError(
                f"{quoted(date)} is not a Julian day, which is a number alone: JD2424529.75."
            )
        try:
            day = self.date_format.day(words)
        except InputError:
            if re.search(r"[^\W\d]", _WESTERN_WORDS.sub("", words)):
                return IndianDay(words, time)
            raise
        if _NO_DAY.fullmatch(words) and not words.lower().startswith(("kali", "jdn")):
            assumptions += ("A year or a month without a day is taken at its first day",)
        return self.at(day, time, place, assumptions)

    def at(
        self,
        day: int,
        hour: Hour | None,
        place: Place,
        assumptions: tuple[str, ...] = (),
        *,
        is_indian: bool = False,
    ) -> Instant:
        """Return the instant of an hour on a day. An Indian day runs from sunrise to sunrise."""
        clock, has_hour = self.date_format.clock_name, hour is not None
        if hour is None:
            hour = Hour(Origin.SUNRISE if is_indian else Origin.CLOCK)
            taken = "sunrise" if is_indian else f"00:00 {clock}"
            assumptions += (f"Where no hour is given, {taken} is assumed",)
        elif hour.origin is Origin.CLOCK:
            assumptions += (f"A time without a zone is taken as {clock}",)
        origin, days = hour.origin, hour.days
        if origin is Origin.CLOCK:
            origin = Origin.LOCAL if self.date_format.clock is Clock.LOCAL else Origin.UT
        if origin is Origin.UT:
            return Instant(day - 0.5 + days, day, Horizon.NONE, has_hour, assumptions)
        where = "the row's place" if place != self.date_format.place else place.name or str(place)
        if origin is Origin.MIDNIGHT:
            days += 1 if is_indian else 0
            which = "follows the day's sunrise" if is_indian else "begins the day"
            assumptions += (f"Midnight is the mean midnight at {where} that {which}",)
        elif origin in _HORIZONS:
            assumptions += (f"{origin.value.capitalize()} is each text's own, at {where}",)
        else:
            assumptions += (f"Hours are in the mean time of {where}",)
        jd = day - place.longitude / 360 + _AFTER_MEAN_NOON[origin] + days
        return Instant(jd, day, _HORIZONS.get(origin, Horizon.NONE), has_hour, assumptions)

    def _julian_day(self, number: str, hour: str, *, is_marked: bool) -> Instant:
        if hour:
            raise InputError(
                f"The Julian day {number} is an instant and takes no hour. "
                "For a day, write JDN or kali: before its number."
            )
        if not is_marked and float(number) < 100_000:
            raise InputError(
                f"{quoted(number)} may be a spreadsheet's own number for a date. "
                "Write the date out, or put JD or kali: before the number."
            )
        assumption = "A date that is only a number is a Julian day (a Kali day is kali:1643524)"
        jd = self.date_format.instant(f"JD{number}")
        return Instant(jd, assumptions=() if is_marked else (assumption,))

    def _egyptian(self, date: str, place: Place) -> Instant:
        words, written_hour = split_hour(date)
        hour = read_hour(written_hour) if written_hour else self.usual_hour
        if hour and (hour.origin in _HORIZONS or not written_hour):
            # A night is written with two days, as in 20/21. Its sunrise is on the second.
            days_later = 1 if "/" in words and hour.origin is not Origin.SUNSET else 0
            return self.at(self.date_format.day(words) + days_later, hour, place)
        jd = self.date_format.instant(date)
        if written_hour:
            return Instant(jd)
        assumption = "An Egyptian day without an hour is noon at Alexandria; a night is midnight"
        return Instant(jd, has_hour=False, assumptions=(assumption,))

    def _year_first(self, words: str) -> tuple[str, tuple[str, ...]]:
        """A date like 14/01/1926 as 1926-01-14, with what that assumes."""
        match = _NUMERIC.fullmatch(words)
        if match is None:
            return _YEAR_FIRST.sub(r"\1-\2-\3", words), ()
        first, _, second, year = match.groups()
        if self.day_first is None and int(first) != int(second):
            raise InputError(
                f"In {quoted(words)} the day or the month may come first, and the file's other "
                "dates do not settle it. Write it like 1926-01-14."
            )
        if self.day_first is False:
            return f"{year}-{first}-{second}", ("Dates like 01/14/1926 have the month first",)
        return f"{year}-{second}-{first}", ("Dates like 14/01/1926 have the day first",)
