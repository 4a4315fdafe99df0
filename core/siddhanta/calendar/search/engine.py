"""The search, for many dates at once. A text is asked about all their days together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from attrs import evolve, frozen

from siddhanta.arrays import Ints
from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.elements import Element
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.lunations import Lunations
from siddhanta.calendar.reading.results import DateReading
from siddhanta.calendar.search import bounds, ranking
from siddhanta.calendar.search.customs import Customs
from siddhanta.calendar.search.days import Days, with_neighbours
from siddhanta.calendar.search.results import Finding, Query
from siddhanta.calendar.search.trial import Trial, usable
from siddhanta.calendar.years import year_scale
from siddhanta.places import Place
from siddhanta.text import Text

_DAYS_AT_ONCE = 300_000
_YEAR_ERROR = 5  # how far a wrong year is looked for
_YEAR_ERROR_WITH_A_NAME = 30


@frozen(eq=False)
class _Plan:
    """Where to look for one reading of a date."""

    words: DateReading
    customs: Customs
    variants: list[tuple[Conditions, Ints]]
    """The conditions, and perhaps looser forms of them, each with the counts of its months."""


def search(
    text: Text,
    queries: Sequence[Query],
    conventions: Conventions = USUAL,
    *,
    most: int = ranking.MOST_DAYS,
    with_rejected: bool = False,
) -> list[Finding]:
    """Find the days that fit each date, or else its nearest misses.

    Parameters
    ----------
    text
        A text with a Sun and a Moon.
    queries
        The dates, as `bounds.bounded` returns them.
    conventions
        What a year and a month mean where a date does not say. Others are tried too, at a cost.
    most
        How many of a date's days to give in full.
    with_rejected
        Whether to fill in `Finding.rejected` even if some day fits.
    """
    luminaries = Luminaries(text, conventions.motions)
    found: dict[Query, Finding] = {}
    for query, trials in _trials(luminaries, conventions, dict.fromkeys(queries), most_faults=0):
        found[query] = ranking.finding(query, trials, conventions, most, with_rejected)
    # A date with nothing to test it by cannot tell one near miss from another.
    failed = [query for query, finding in found.items() if finding.tested and not finding.fits]
    for query, trials in _trials(luminaries, conventions, failed, most_faults=1):
        found[query] = evolve(found[query], misses=ranking.nearest_misses(trials))
    return [found[query] for query in queries]


def _loosened(conditions: Conditions) -> Iterator[Conditions]:
    """Yield the conditions several times, each without one element that narrows the days."""
    if conditions.tithi or conditions.paksa:
        yield conditions.without(Element.TITHI, Element.PAKSA)
    if not bounds.has_year(conditions):
        return  # in a span of years, a day with only the wrong month would mean nothing
    for element in (Element.LUNAR_MONTH, Element.SOLAR_MONTH, Element.SANKRANTI):
        if getattr(conditions, element):
            yield conditions.without(element)
    known = [each for each in conditions.years if each.year]
    if len(known) > 1:
        yield evolve(conditions, years=tuple(known[1:]))
    elif known:
        reach = _YEAR_ERROR_WITH_A_NAME if conditions.jovian_year else _YEAR_ERROR
        years = {year + step for year in known[0].year for step in range(-reach, reach + 1)}
        yield evolve(conditions, years=(evolve(known[0], year=frozenset(years)),))


def _needs(query: Query) -> tuple[Place, bool, bool, bool]:
    """Return what dates must share to be computed together: a place, and the slow facts needed."""
    readings = [each.conditions for each in query.readings]
    return (
        query.place,
        any(each.solar_month or each.solar_day for each in readings),
        any(each.jovian_year for each in readings),
        any(each.eclipse for each in readings),
    )


def _trials(
    luminaries: Luminaries, conventions: Conventions, queries: Iterable[Query], most_faults: int
) -> Iterator[tuple[Query, list[Trial]]]:
    """Try each query's readings on the days where at most so many elements fail: none, or one."""

    def plan_for(query: Query, words: DateReading) -> _Plan:
        conditions, scale = usable(words.conditions)[0], year_scale(luminaries)
        customs = Customs(conditions, conventions)
        variants = [conditions, *(_loosened(conditions) if most_faults else ())]
        counts = [bounds.month_counts(variant, customs, query, scale) for variant in variants]
        return _Plan(words, customs, list(zip(variants, counts, strict=True)))

    def run(batch: dict[Query, list[_Plan]], place: Place) -> Iterator[tuple[Query, list[Trial]]]:
        counts = [
            counts for plans in batch.values() for plan in plans for _, counts in plan.variants
        ]
        lunations = Lunations.with_counts(luminaries, np.concatenate(counts))
        jdns = {plan: _days(lunations, plan, query) for query in batch for plan in batch[query]}
        every_day = np.concatenate(list(jdns.values()))
        days = Days(luminaries.text, every_day, place, conventions, lunations.doubled)
        for query, plans in batch.items():
            yield query, [Trial(p.words, p.customs, days, jdns[p], most_faults) for p in plans]

    groups = defaultdict(list)
    for query in queries:
        groups[_needs(query)].append(query)
    for group in groups.values():
        batch, size = {}, 0
        for query in group:
            batch[query] = [plan_for(query, words) for words in query.readings]
            size += sum(_size(*variant) for plan in batch[query] for variant in plan.variants)
            if size > _DAYS_AT_ONCE or query is group[-1]:
                yield from run(batch, query.place)
                batch, size = {}, 0


def _size(conditions: Conditions, counts: Ints) -> int:
    """Return about how many days a variant holds."""
    return len(counts) * min(30, 6 + len(conditions.tithi or range(30)))


def _days(lunations: Lunations, plan: _Plan, query: Query) -> Ints:
    """Return in order the days on which a plan is tested."""
    found = [bounds.days_in(lunations, counts, variant, query) for variant, counts in plan.variants]
    return found[0] if len(found) == 1 else with_neighbours(np.concatenate(found), 0)
