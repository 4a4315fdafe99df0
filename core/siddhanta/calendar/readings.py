"""Testing a date by its weekday, nakṣatra or eclipse, in each way that it can be read."""

from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from itertools import product

from attrs import evolve, frozen

from siddhanta.calendar.conventions import USUAL, Conventions, MonthScheme, NewYear, YearCount
from siddhanta.calendar.eclipse_days import EclipseDays
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.inverse import Conversion, Day, Occurrence, civil_days
from siddhanta.calendar.names import FULL_MOON, LUNAR_MONTHS, NAKSATRAS, NEW_MOON
from siddhanta.dates import WEEKDAYS, weekday
from siddhanta.errors import Unsupported
from siddhanta.places import Place
from siddhanta.text import Text


class Verdict(StrEnum):
    FITS = "fits"
    OTHER_READING = "fits-other-reading"
    FAILS = "fails"
    UNREADABLE = "unreadable"


@frozen(kw_only=True)
class Trial:
    """One reading of a date, tried on one day."""

    date: IndianDate
    occurrence: Occurrence | None = None
    day: Day | None = None
    """None if the reading's month does not exist."""
    departures: tuple[str, ...] = ()
    """How the reading departs from the stated one."""
    allowances: tuple[str, ...] = ()
    """What must be allowed for the nakṣatra or the eclipse to fit."""
    faults: tuple[str, ...] = ()
    unchecked: str = ""
    """Why the eclipse could not be tested."""

    @property
    def at_sunrise(self) -> bool:
        """Whether the day bears the tithi, and does not only see it begin."""
        return self.day is not None and self.day.tithi == self.date.tithi

    @property
    def changes(self) -> tuple[str, ...]:
        """Every way in which the trial is not simply the date as stated."""
        if self.occurrence is None or self.at_sunrise:
            return (*self.departures, *self.allowances)
        day = "tithi began that day" if self.occurrence.days else "omitted tithi ran that day"
        return (*self.departures, day, *self.allowances)

    @property
    def verdict(self) -> Verdict:
        if self.faults:
            return Verdict.FAILS
        return Verdict.OTHER_READING if self.changes else Verdict.FITS


def _departures(other: IndianDate, stated: IndianDate) -> tuple[str, ...]:
    ours, theirs = other.reading, stated.reading
    differs = {
        f"{ours.years} year": ours.years is not theirs.years,
        ours.months.label: ours.months is not theirs.months,
        ours.new_year.label: ours.new_year is not theirs.new_year,
        "intercalary month": other.intercalary != stated.intercalary,
    }
    return tuple(name for name in differs if differs[name])


def other_readings(date: IndianDate) -> list[IndianDate]:
    """The other dates that the same words can mean, each once, and the nearest first."""
    tithi = NEW_MOON if date.tithi > FULL_MOON else FULL_MOON  # only the half matters
    models = _other_models(IndianDate(date.reading, 0, date.month, tithi, date.intercalary))
    return [evolve(date, reading=each.reading, intercalary=each.intercalary) for each in models]


@cache
def _other_models(date: IndianDate) -> list[IndianDate]:
    stated = date.reading
    new_years = [stated.new_year]
    if stated.era.new_year is NewYear.CAITRADI:
        new_years += [NewYear.CAITRADI, NewYear.KARTTIKADI]
    kinds = [None, True] if date.intercalary is None else [date.intercalary]
    dates = [
        evolve(date, reading=Reading(stated.era, years, new_year, months), intercalary=kind)
        for kind, new_year, months, years in product(kinds, new_years, MonthScheme, YearCount)
    ]
    distinct: dict[tuple[int, bool], IndianDate] = {}
    for each in sorted(dates, key=lambda other: len(_departures(other, date))):
        shifted = each.reading.takes_next_name(each.tithi) and not each.intercalary
        distinct.setdefault((each.month_count - shifted, bool(each.intercalary)), each)
    return list(distinct.values())[1:]


def _missing_month(date: IndianDate) -> str:
    month = LUNAR_MONTHS[date.month - 1]
    if date.intercalary:
        return f"that year has no intercalary {month}"
    return f"{month} is suppressed in that year"


def _try_day(
    date: IndianDate,
    departures: tuple[str, ...],
    tithi: Occurrence,
    day: Day,
    place: Place,
    eclipses: EclipseDays,
) -> Trial:
    allowances, faults, unchecked = [], [], ""
    if date.weekday is not None and weekday(day.jdn) != WEEKDAYS[date.weekday]:
        faults.append(f"{weekday(day.jdn)}, not {WEEKDAYS[date.weekday]}")
    if date.naksatra is not None and date.naksatra != day.naksatras[0]:
        if date.naksatra in day.naksatras:
            allowances.append("nakṣatra began that day")
        else:
            faults.append(f"{NAKSATRAS[day.naksatras[0] - 1]}, not {NAKSATRAS[date.naksatra - 1]}")
    if date.eclipse is not None:
        try:
            found = eclipses.on(day, tithi, date.eclipse, place)
        except Unsupported as error:
            unchecked = str(error)
        else:
            if not found:
                faults.append(f"no {date.eclipse} eclipse")
            elif not any(each.visible for each in found):
                allowances.append("eclipse below the horizon")
    return Trial(
        date=date,
        occurrence=tithi,
        day=day,
        departures=departures,
        allowances=tuple(allowances),
        faults=tuple(faults),
        unchecked=unchecked,
    )


def _try(
    conversion: Conversion, stated: IndianDate, place: Place, eclipses: EclipseDays
) -> list[Trial]:
    date = conversion.date
    if not conversion.occurrences and date.intercalary != stated.intercalary:
        return []  # the intercalary month was only our guess
    departures = _departures(date, stated)
    if not conversion.occurrences:
        return [Trial(date=date, departures=departures, faults=(_missing_month(date),))]
    trials: list[Trial] = []
    for tithi in conversion.occurrences:
        tried = [_try_day(date, departures, tithi, day, place, eclipses) for day in tithi.days]
        if all(each.faults for each in tried):
            eve = _try_day(date, departures, tithi, tithi.eve, place, eclipses)
            if not tried or not eve.faults:
                tried.append(eve)
        trials += tried
    return trials


def try_readings(
    text: Text,
    dates: Sequence[IndianDate],
    places: Sequence[Place],
    conventions: Conventions = USUAL,
    *,
    exhaustive: bool = True,
) -> list[list[Trial]]:
    """For each date the trials of the stated reading, and then those of the others.

    Other readings are tried only if the date has a detail to test them by. Unless `exhaustive`,
    they are also left out where the stated reading fits.
    """
    trials: list[list[Trial]] = [[] for _ in dates]

    def add(readings: list[tuple[int, IndianDate]]) -> None:
        where = [places[index] for index, _ in readings]
        conversions = civil_days(text, [date for _, date in readings], where, conventions)
        eclipses = EclipseDays(text, conversions)
        for (index, _), conversion in zip(readings, conversions, strict=True):
            trials[index] += _try(conversion, dates[index], places[index], eclipses)

    add(list(enumerate(dates)))
    add(
        [
            (index, other)
            for index, date in enumerate(dates)
            if date.details and (exhaustive or best(trials[index]).verdict is not Verdict.FITS)
            for other in other_readings(date)
        ]
    )
    return trials


def best(trials: Sequence[Trial]) -> Trial:
    """The fitting trial that departs least from the stated date, or else the first.

    A day that bears the tithi at sunrise goes before one on which it only begins.
    """
    fitting = [each for each in trials if not each.faults]
    return min(
        fitting, key=lambda each: (len(each.changes), not each.at_sunrise), default=trials[0]
    )
