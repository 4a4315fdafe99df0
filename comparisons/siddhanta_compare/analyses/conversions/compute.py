"""Making a query of a written date, and finding its days by each text."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import TypeAlias

from attrs import frozen

from siddhanta import InputError, Place, Text
from siddhanta.arrays import as_array
from siddhanta.calendar.complete_dates import complete_date
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.inverse import civil_days
from siddhanta.calendar.limbs import TITHI_ARC
from siddhanta.calendar.luminaries import tithi_end
from siddhanta.calendar.reading import DateReading
from siddhanta.calendar.search import Candidate, Finding, Query, search
from siddhanta.calendar.search.bounds import bounded, near_day
from siddhanta.calendar.search.customs import other_readings, testing_elements
from siddhanta.date_format import When
from siddhanta.wording import argument
from siddhanta_compare.analyses.calendar.almanac import Almanac, Morning, Reason
from siddhanta_compare.analyses.calendar.ghatikas import TimesOfDay, times_of_day

Answer: TypeAlias = Finding | Reason
"""One date by one text: what was found, or why the text cannot answer."""


def make_query(
    almanac: Almanac,
    readings: Sequence[DateReading],
    place: Place | None = None,
    start: When | None = None,
    stop: When | None = None,
) -> Query:
    """Return the query for the first date in some words. Raise `InputError` if it has no bounds."""
    date_format, first = almanac.context.date_format, readings[0]
    if first.era_is_guessed and not testing_elements(first.conditions):
        raise InputError(f"The era is missing. Name it in the date, or give {argument('era')}.")
    first_day = None if start is None else date_format.day(start)
    # A reign "from 985 to 1014" has its last year too, unlike the span of other commands.
    last_day = None if stop is None else date_format.last_day(stop)
    if first_day is not None and last_day is not None and last_day < first_day:
        ends = map(date_format.format_day, (first_day, last_day))
        raise InputError(f"The span from {' to '.join(ends)} ends before it begins.")
    of_first_date = tuple(each for each in readings if each.part == 1)
    query = Query(of_first_date, place or almanac.context.place, first_day, last_day)
    return bounded(query, almanac.conventions)


def find_days(almanac: Almanac, text: Text, queries: Sequence[Query], most: int) -> list[Answer]:
    """Search for each query by one text, and give the first `most` of its days in full."""
    compute = partial(search, text, conventions=almanac.conventions, most=most)
    answers = almanac.answers(queries, compute, near_day, text.label)
    return [part if isinstance(part, Reason) else part[index] for part, index in answers]


def mornings_of(answers: Iterable[Answer]) -> list[Morning]:
    """Return the days that some answers name."""
    findings = (each for each in answers if isinstance(each, Finding))
    days = (day for each in findings for day in (*each.fits, *each.rejected, *each.misses))
    return [Morning(day.jdn, day.polar, day.stand_in) for day in days]


@frozen
class Listed:
    """A day that `convert` lists."""

    day: Candidate
    rank: int | None
    """From 1 for the likeliest. None if the day does not fit."""
    tithi: tuple[float, float] | None
    """When the date's tithi begins and ends, as Julian days in UT, if it names one."""


@frozen
class Conversion:
    """One text's answer to `convert`."""

    finding: Finding
    listed: tuple[Listed, ...]
    unlisted: tuple[Candidate, ...]
    """Days by other customs, of a lunisolar date that has nothing to test them by."""
    absent: tuple[IndianDate, ...]
    """The readings of a lunisolar date under which its month does not exist."""
    tithi_ghatikas: TimesOfDay | None
    """When the tithi of the likeliest day begins and ends. None if the date names none."""


def convert_date(almanac: Almanac, text: Text, query: Query) -> Conversion | Reason:
    """Find a date's days by one text, with the times of their tithis."""
    [(answer, _)] = almanac.answers(
        [query], lambda _: _convert(almanac, text, query), near_day, text.label
    )
    return answer


def _convert(almanac: Almanac, text: Text, query: Query) -> Conversion:
    conventions = almanac.conventions
    date = complete_date(query.conditions, conventions)
    [finding] = search(text, [query], conventions, with_rejected=True)
    fits, unlisted = list(finding.fits), []
    if date and not date.details and any(each.is_stated for each in fits):
        unlisted = [each for each in fits if not each.is_stated]
        fits = [each for each in fits if each.is_stated]
    failing = list(dict.fromkeys([*finding.rejected, *finding.misses]))
    days, ranks = [*fits, *failing], [*range(1, len(fits) + 1), *[None] * len(failing)]
    absent = [date] if date and finding.missing_month else []
    if date and date.details and not query.has_span:
        others = civil_days(text, other_readings(date, conventions), query.place, conventions)
        absent += [each.date for each in others if not each.occurrences]
    listed = tuple(map(Listed, days, ranks, _tithi_times(almanac, text, days)))
    ghatikas = None
    if fits and (tithi := listed[0].tithi):
        ghatikas = times_of_day(text, as_array(tithi), query.place, conventions.sunrise)
    return Conversion(finding, listed, tuple(unlisted), tuple(absent), ghatikas)


def _tithi_times(
    almanac: Almanac, text: Text, days: Sequence[Candidate]
) -> list[tuple[float, float] | None]:
    sunrises, tithis = as_array([day.sunrise for day in days]), as_array([d.tithi for d in days])
    begins, ends = (
        tithi_end(text, sunrises, TITHI_ARC * each, almanac.conventions).tolist()
        for each in (tithis - 1, tithis)
    )
    return [
        (begin, end) if day.words.conditions.tithi else None
        for day, begin, end in zip(days, begins, ends, strict=True)
    ]
