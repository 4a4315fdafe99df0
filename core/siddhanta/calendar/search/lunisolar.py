"""Complete lunisolar dates: as conditions for the search, and as the days that have them."""

from collections.abc import Sequence
from itertools import product

import numpy as np
from attrs import evolve, frozen

from siddhanta.arrays import Floats, as_array
from siddhanta.calendar.conditions import Conditions, Element, EraYear, MonthKind
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.limbs import TITHI_ARC
from siddhanta.calendar.luminaries import ELONGATION_RATE, Luminaries, no_calendar
from siddhanta.calendar.names import FULL_MOON, LUNAR_MONTHS, NEW_MOON
from siddhanta.calendar.search.customs import Customs, stated_reading
from siddhanta.calendar.search.days import Days
from siddhanta.calendar.search.lunations import Lunations
from siddhanta.dates import civil_day
from siddhanta.errors import InputError
from siddhanta.places import Place, find_place
from siddhanta.text import Text

# Days. Near the polar circles the equation of time can carry sunrise past midnight or noon.
_SUNRISE_SLACK = 0.05
_LUNISOLAR = frozenset({
    Element.YEARS, Element.MONTH_KIND, Element.LUNAR_MONTH, Element.PAKSA, Element.TITHI,
    Element.WEEKDAY, Element.NAKSATRA, Element.ECLIPSE,
})  # fmt: skip


@frozen
class Day:
    """A civil day with its tithi. `start` and `stop` are its two sunrises, as Julian days in UT."""

    jdn: int
    start: float
    stop: float
    tithi: int
    naksatras: tuple[int, ...]
    """The one at sunrise, and those that begin during the day."""
    polar: bool
    """Whether mean sunrise stands in because the Sun does not rise and set."""
    stand_in: str
    """Why it stands in on every day at this place, if it does."""


@frozen
class Occurrence:
    """A tithi of one month. It `begins` and `ends` at Julian days in UT."""

    begins: float
    ends: float
    days: tuple[Day, ...]
    """Those at whose sunrise it runs: none if it is omitted, and two if it is repeated."""
    eve: Day
    """The day during which it begins. An omitted tithi ends in it too."""


@frozen
class Conversion:
    """A date, and the tithis that have it."""

    date: IndianDate
    occurrences: tuple[Occurrence, ...]
    """Empty if the month is suppressed, or is not intercalary as the date says."""

    @property
    def jdns(self) -> list[int]:
        """The Julian day numbers of the days that have the date at sunrise."""
        return [day.jdn for each in self.occurrences for day in each.days]


def conditions_of(date: IndianDate, conventions: Conventions = USUAL) -> Conditions:
    """Return a lunisolar date as conditions. What `conventions` imply is left unsaid."""
    kinds = {True: MonthKind.INTERCALARY, False: MonthKind.REGULAR, None: None}
    conditions = Conditions(
        years=(EraYear(date.reading.era, date.year),),
        lunar_month=date.month,
        month_kind=kinds[date.intercalary],
        tithi=date.tithi,
        weekday=() if date.weekday is None else date.weekday,
        naksatra=date.naksatra or (),
        eclipse=frozenset([date.eclipse] if date.eclipse else []),
    )
    return counted_as(conditions, date.reading, conventions)


def counted_as(conditions: Conditions, reading: Reading, conventions: Conventions) -> Conditions:
    """Add to some conditions what a `reading` says and they and the `conventions` do not."""
    usual = Reading.of(conventions, reading.era)
    if reading == usual:
        return conditions
    count = None if reading.years is usual.years else reading.years
    new_year = None if reading.new_year is usual.new_year else reading.new_year
    months = None if reading.months is usual.months else reading.months
    return evolve(
        conditions,
        years=tuple(
            evolve(each, count=each.count or count) if each.era is reading.era else each
            for each in conditions.years
        ),
        new_year=conditions.new_year or new_year,
        months=conditions.months or months,
    )


def complete_date(conditions: Conditions, conventions: Conventions = USUAL) -> IndianDate | None:
    """Return the conditions as a lunisolar date, if they are all of one and no more."""
    if len(conditions.years) != 1 or not _LUNISOLAR.issuperset(conditions.elements):
        return None
    [given], kind = conditions.years, conditions.month_kind
    needed = (given.year, conditions.lunar_month, conditions.tithis)
    optional = (conditions.weekday, conditions.naksatra, conditions.eclipse)
    if given.era.first_sign or {*map(len, needed)} != {1} or max(map(len, optional)) > 1:
        return None
    reading, (year, month, tithi) = stated_reading(conditions, conventions), map(min, needed)
    intercalary = None if kind is None else kind in (MonthKind.INTERCALARY, MonthKind.FIRST)
    if kind in (MonthKind.FIRST, MonthKind.SECOND) and reading.takes_next_name(tithi):
        intercalary = not intercalary
    return IndianDate(
        reading,
        year,
        month,
        tithi,
        intercalary,
        weekday=min(conditions.weekday, default=None),
        naksatra=min(conditions.naksatra, default=None),
        eclipse=next(iter(conditions.eclipse), None),
    )


def other_readings(date: IndianDate, conventions: Conventions = USUAL) -> list[IndianDate]:
    """Return the date as the other customs read it, once for each month that it may then mean."""
    conditions = conditions_of(date, conventions)
    customs = Customs(conditions, conventions)
    choices = product(customs.years(conditions.years[0]), customs.schemes())
    months: dict[int, IndianDate] = {}
    for years, (scheme, _) in sorted(choices, key=lambda pair: pair[0].cost + pair[1][1]):
        other = evolve(date, reading=evolve(years.reading, months=scheme))
        is_renamed = other.reading.takes_next_name(date.tithi) and not date.intercalary
        months.setdefault(other.month_count - is_renamed, other)
    return list(months.values())[1:]


def missing_month(date: IndianDate) -> str:
    """Return the words for a date whose month does not exist."""
    month = LUNAR_MONTHS[date.month - 1]
    if date.intercalary:
        return f"that year has no intercalary {month}"
    return f"{month} is suppressed in that year"


def _months(luminaries: Luminaries, dates: Sequence[IndianDate]) -> list[tuple[int, float, float]]:
    """For each month that bears a date: the date's index, and the month's two new moons."""
    # A dark half may take the next month's name. If that month is suppressed it takes the name
    # after, which may be the second of the next year.
    shifts = [(0, -1, -2, 10) if d.reading.takes_next_name(d.tithi) else (0,) for d in dates]
    counts = [np.add(date.month_count, each) for date, each in zip(dates, shifts, strict=True)]
    months = Lunations.with_counts(luminaries, np.concatenate(counts))
    found = []
    for index, date in enumerate(dates):
        for at in sorted(months.positions(counts[index]).tolist()):
            count, following = months.count.item(at), months.next_count.item(at)
            has_name = date.reading.year_and_month(count, following, date.tithi)
            if has_name == (date.year, date.month) and (count == following) == bool(
                date.intercalary
            ):
                found.append((index, months.start.item(at), months.end.item(at)))
    return found


def _days(text: Text, jdns: set[int], place: Place, conventions: Conventions) -> dict[int, Day]:
    days = Days(text, np.array(list(jdns)), place, conventions)
    lunar, stars = days.lunar, days.naksatra_index.tolist()
    return {
        jdn: Day(
            jdn,
            lunar.sunrise.item(at),
            lunar.sunrise.item(at + 1),
            lunar.tithi.item(at),
            days.naksatras.passed(stars[at], stars[at + 1]),
            lunar.polar.item(at),
            lunar.stand_in,
        )
        for at, jdn in enumerate(days.jdn.tolist())
        if jdn in jdns
    }


def _passage(luminaries: Luminaries, tithis: Floats, first: Floats, last: Floats) -> list[float]:
    """When so many tithis have passed in the months between two new moons."""
    guess = first + (last - first) * tithis / NEW_MOON
    times: list[float] = luminaries.solve(
        luminaries.elongation, TITHI_ARC * tithis, guess, ELONGATION_RATE
    ).tolist()
    return times


def civil_days(
    text: Text,
    dates: Sequence[IndianDate],
    places: Place | str | Sequence[Place | str],
    conventions: Conventions = USUAL,
) -> list[Conversion]:
    """Find the civil days that have lunisolar dates. This is the inverse of `lunar_dates`.

    Parameters
    ----------
    text
        A text with a Sun and a Moon, as `get_text` returns it.
    dates
        Dates as `parse_date` returns them. Their weekdays, nakṣatras and eclipses are not tested.
    places
        One place for all the dates, or one for each.
    conventions
        Only `sunrise` and `motions` are used.

    Returns
    -------
    list of Conversion
        One for each date. Its `jdns` are the Julian day numbers: usually one, but none if the
        tithi is omitted and two if it is repeated.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> from siddhanta.calendar import parse_date
    >>> date = parse_date("saka 1744 karttika krsna 3")
    >>> [found] = civil_days(get_text("suryasiddhanta"), [date], "Ujjain")
    >>> found.jdns
    [2386866]
    """
    luminaries = Luminaries(text, conventions.motions)
    if isinstance(places, Place | str):
        places = [places] * len(dates)
    if len(places) != len(dates):
        raise InputError("Give one place, or as many places as there are dates.")
    if solar := next((date.reading.era for date in dates if date.reading.era.first_sign), None):
        raise InputError(f"{solar.label} years are solar. Give such a date to convert.")
    where = [find_place(place) for place in places]
    lunations = _months(luminaries, dates) if dates else []
    indices = [index for index, *_ in lunations]
    first, last = (as_array([each[n] for each in lunations]) for n in (1, 2))
    tithis = as_array([dates[index].tithi for index in indices])
    begins = _passage(luminaries, tithis - 1, first, last)
    ends = _passage(luminaries, tithis, first, last)
    if any(end < begin for begin, end in zip(begins, ends, strict=True)):
        raise no_calendar(text, "one of its tithis ends before it begins")

    wanted: dict[Place, set[int]] = {}
    candidates = []
    for index, begin, end in zip(indices, begins, ends, strict=True):
        east = where[index].longitude
        eve = civil_day(begin - 0.5 - _SUNRISE_SLACK, east)
        candidates.append(range(eve, civil_day(end + _SUNRISE_SLACK, east) + 1))
        wanted.setdefault(where[index], set()).update(candidates[-1])
    known = {place: _days(text, jdns, place, conventions) for place, jdns in wanted.items()}

    found: list[list[Occurrence]] = [[] for _ in dates]
    for index, begin, end, jdns in zip(indices, begins, ends, candidates, strict=True):
        days, tithi = [known[where[index]][jdn] for jdn in jdns], dates[index].tithi
        earlier = [day for day in days if (day.tithi - tithi) % NEW_MOON > FULL_MOON]
        bearing = tuple(day for day in days if day.tithi == tithi)
        found[index].append(Occurrence(begin, end, bearing, (earlier or days)[-1]))
    return [Conversion(date, tuple(each)) for date, each in zip(dates, found, strict=True)]
