"""Choosing the days that are worth testing. It may take too many, but must miss none that fits."""

import math
from collections.abc import Iterable

import numpy as np

from siddhanta.arrays import Ints
from siddhanta.calendar.conditions import Conditions, Point
from siddhanta.calendar.conventions import USUAL, Conventions, MonthScheme
from siddhanta.calendar.elements import Numbers
from siddhanta.calendar.indian_date import check_year
from siddhanta.calendar.lunations import Lunations
from siddhanta.calendar.names import ECLIPSE_TITHIS, FULL_MOON, NEW_MOON
from siddhanta.calendar.reading.results import DateReading, Status
from siddhanta.calendar.search.customs import Customs
from siddhanta.calendar.search.days import with_neighbours
from siddhanta.calendar.search.results import Query
from siddhanta.calendar.years import USUAL_SCALE, YearScale
from siddhanta.dates import GREATEST_YEAR, KALI_JDN, day_number
from siddhanta.errors import InputError
from siddhanta.names import quoted
from siddhanta.wording import argument

MOST_YEARS = 3000
_TITHI_REACH = 3  # days from the middle of a mean tithi to any day that the true one touches


def has_year(conditions: Conditions) -> bool:
    """Return whether a date says enough of its year to bound a search."""
    years = any(each.year for each in conditions.years)
    return years or bool(conditions.common_year or conditions.kali_day)


def bounded(query: Query, conventions: Conventions) -> Query:
    """Return a query with the readings that can be searched. Raise `InputError` if none can."""
    readings, errors = [], []
    for reading in query.readings:
        try:
            _check_bounds(reading, query, conventions)
            readings.append(reading)
        except InputError as error:
            errors.append(error)
    # If the likeliest reading has no year, do not quietly use a less likely one that has.
    if not readings or readings[0].cost > query.readings[0].cost:
        raise errors[0]
    return Query(tuple(readings), query.place, query.first_day, query.last_day)


def _check_bounds(reading: DateReading, query: Query, conventions: Conventions) -> None:
    conditions = reading.conditions
    if not has_year(conditions) and None in (query.first_day, query.last_day):
        unknown = reading.words_that_are(Status.UNKNOWN)
        causes = "".join(f"{quoted(word.text)}: {word.meaning}. " for word in unknown[:3])
        raise InputError(
            f"{causes}The date was read as '{conditions}', which has no year of an era. "
            f"Give the years in which to search, with {argument('start')} and {argument('stop')}."
        )
    for given in conditions.years:
        for year in {min(given.year), max(given.year)} if given.year else ():
            check_year(given.era, year)
    years = [*conditions.common_year, *(day // 366 - 3101 for day in conditions.kali_day)]
    if any(abs(year) > GREATEST_YEAR for year in years):
        raise InputError(f"'{conditions}' is out of range: the years run from -9999 to 9999.")
    many = max((len(each.year) for each in conditions.years), default=0) > MOST_YEARS
    if many or not has_year(conditions):
        counts = _counts_of_years(conditions, Customs(conditions, conventions), query, USUAL_SCALE)
        if len(counts) > 12 * (MOST_YEARS + 2):
            raise InputError(
                f"A search covers {MOST_YEARS:,} years at most. "
                f"Narrow it with {argument('start')} and {argument('stop')}."
            )


def _month_at(scale: YearScale, jdn: int) -> int:
    return int((jdn - scale.epoch) * 12 // scale.length)


def _months_between(scale: YearScale, first_day: int, last_day: int) -> range:
    return range(_month_at(scale, first_day) - 2, _month_at(scale, last_day) + 4)


def _counts_of_years(
    conditions: Conditions, customs: Customs, query: Query, scale: YearScale
) -> list[int]:
    """Return the counts of the lunar months that touch the date's years and the query's span."""
    ranges: list[range] = []
    if conditions.kali_day:
        days = [KALI_JDN + day for day in conditions.kali_day]
        ranges = [_months_between(scale, day, day) for day in days]
    elif given := next((each for each in conditions.years if each.year), None):
        for origin, solar in {(each.origin, each.is_solar) for each in customs.years(given)}:
            before, after = (1, 2) if solar else (0, 0)
            starts = (origin + 12 * year for year in given.year)
            ranges += [range(start - before, start + 12 + after) for start in starts]
    elif conditions.common_year:
        years = conditions.common_year
        ranges = [_months_between(scale, day_number(y), day_number(y, 12, 31)) for y in years]
    elif query.first_day is not None and query.last_day is not None:
        ranges = [_months_between(scale, query.first_day, query.last_day)]
    first = -math.inf if query.first_day is None else _month_at(scale, query.first_day) - 2
    last = math.inf if query.last_day is None else _month_at(scale, query.last_day) + 3
    return sorted(count for count in set().union(*ranges) if first <= count <= last)


def near_day(query: Query) -> float:
    """Return a Julian day that is close to a query, without asking any text."""
    conditions = query.conditions
    counts = _counts_of_years(conditions, Customs(conditions, USUAL), query, USUAL_SCALE)
    if not counts:
        return float(query.first_day or query.last_day or KALI_JDN)
    return USUAL_SCALE.entry(np.array([counts[len(counts) // 2]])).item()


def month_counts(conditions: Conditions, customs: Customs, query: Query, scale: YearScale) -> Ints:
    """Return the counts of the lunar months in which a date may fall."""
    counts = _counts_of_years(conditions, customs, query, scale)
    allowed = set(range(12))
    if conditions.lunar_month:
        shifts = [-1]
        full_moon_ends = any(scheme is MonthScheme.PURNIMANTA for scheme, _ in customs.schemes())
        if full_moon_ends and max(conditions.tithis, default=0) > FULL_MOON:
            shifts += [-2, -3]  # the month before, which may also suppress one
        allowed &= _shifted(conditions.lunar_month, shifts)
    of_sun = [each.sign for each in conditions.horoscope if each.point is Point.SUN]
    for signs in filter(None, (conditions.solar_month, conditions.sankranti, *of_sun)):
        allowed &= _shifted(signs, range(-2, 2))
    return np.array([count for count in counts if count % 12 in allowed], dtype=np.int64)


def _shifted(months: Numbers, shifts: Iterable[int]) -> set[int]:
    return {(month + shift) % 12 for shift in shifts for month in months}


def days_in(lunations: Lunations, counts: Ints, conditions: Conditions, query: Query) -> Ints:
    """Return the days of some months that lie near the date's tithis, in order."""
    at = lunations.positions(counts)
    start, length = lunations.start[at, None], (lunations.end[at] - lunations.start[at])[:, None]
    tithis = conditions.tithis
    if conditions.eclipse and not conditions.tithi:
        tithis = frozenset(ECLIPSE_TITHIS[kind] for kind in conditions.eclipse)
    middles = start + length * (np.array(sorted(tithis)) - 0.5) / NEW_MOON
    # The middle of a civil day, from sunrise to sunrise, is 18:00.
    nearest = np.rint(middles + query.place.longitude / 360 - 0.25).astype(np.int64)
    reach = _TITHI_REACH + 1 if conditions.five_day or conditions.six_day else _TITHI_REACH
    days = with_neighbours(nearest, reach)
    if query.first_day is not None:
        days = days[days >= query.first_day]
    if query.last_day is not None:
        days = days[days <= query.last_day]
    return days
