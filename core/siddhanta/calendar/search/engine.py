"""The one search, for many dates at once. A text is asked about all their days together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from attrs import evolve, frozen

from siddhanta.arrays import Ints
from siddhanta.calendar.complete_dates import complete_date
from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.elements import Element
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.search import bounds, ranking
from siddhanta.calendar.search.customs import Customs
from siddhanta.calendar.search.days import Days, with_neighbours
from siddhanta.calendar.search.lunations import Lunations
from siddhanta.calendar.search.results import Finding, Query
from siddhanta.calendar.search.trial import Trial, usable
from siddhanta.calendar.years import year_scale
from siddhanta.places import Place
from siddhanta.text import Text

_DAYS_AT_ONCE = 300_000
_YEARS_ASTRAY = 5  # how far a wrong year is looked for
_YEARS_ASTRAY_WITH_A_NAME = 30


@frozen
class _Plan:
    """Where to look for one reading of a date: the conditions that pick days, with their months."""

    customs: Customs
    nets: list[tuple[Conditions, Ints]]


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
    searcher = _Searcher(text, conventions)
    found: dict[Query, Finding] = {}
    for query, trials in searcher.trials(list(dict.fromkeys(queries)), widely=False):
        has_span = query.first_day is not None or query.last_day is not None
        complete = None if has_span else complete_date(trials[0].conditions, conventions)
        found[query] = ranking.finding(trials, complete, most, with_rejected=with_rejected)
    # A date with nothing to test it by cannot tell one near miss from another.
    failed = [query for query, finding in found.items() if finding.tested and not finding.fits]
    for query, trials in searcher.trials(failed, widely=True):
        found[query] = evolve(found[query], misses=ranking.nearest_misses(trials))
    return [found[query] for query in queries]


def _loosened(conditions: Conditions) -> Iterator[Conditions]:
    """The conditions with each element that narrows the choice of days left out in turn."""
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
        reach = _YEARS_ASTRAY_WITH_A_NAME if conditions.jovian_year else _YEARS_ASTRAY
        years = {year + step for year in known[0].year for step in range(-reach, reach + 1)}
        yield evolve(conditions, years=(evolve(known[0], year=frozenset(years)),))


def _needs(query: Query) -> tuple[Place, bool, bool, bool]:
    """Dates are computed together if they share a place and need the same costly facts."""
    readings = [each.conditions for each in query.readings]
    return (
        query.place,
        any(each.solar_month or each.solar_day for each in readings),
        any(each.jovian_year for each in readings),
        any(each.eclipse for each in readings),
    )


class _Searcher:
    def __init__(self, text: Text, conventions: Conventions) -> None:
        self._text, self._conventions = text, conventions
        self._luminaries = Luminaries(text, conventions.motions)

    def trials(self, queries: list[Query], *, widely: bool) -> Iterator[tuple[Query, list[Trial]]]:
        """Try each query's readings. If `widely`, also on the days where one element fails."""
        groups = defaultdict(list)
        for query in queries:
            groups[_needs(query)].append(query)
        batch: list[tuple[Query, list[_Plan]]] = []
        for group in groups.values():
            size = 0
            for query in group:
                plans = [self._plan(query, each.conditions, widely) for each in query.readings]
                batch.append((query, plans))
                size += sum(_size(*net) for plan in plans for net in plan.nets)
                if size > _DAYS_AT_ONCE or query is group[-1]:
                    yield from self._run(batch, most_faults=1 if widely else 0)
                    batch, size = [], 0

    def _plan(self, query: Query, written: Conditions, widely: bool) -> _Plan:
        conditions, scale = usable(written)[0], year_scale(self._luminaries)
        customs = Customs(conditions, self._conventions)
        nets = [conditions, *(_loosened(conditions) if widely else ())]
        return _Plan(customs, [(n, bounds.month_counts(n, customs, query, scale)) for n in nets])

    def _run(
        self, batch: list[tuple[Query, list[_Plan]]], most_faults: int
    ) -> Iterator[tuple[Query, list[Trial]]]:
        counts = [counts for _, plans in batch for plan in plans for _, counts in plan.nets]
        lunations = Lunations.with_counts(self._luminaries, np.concatenate(counts))
        jdns = [[_days(lunations, plan, query) for plan in plans] for query, plans in batch]
        every_day = np.concatenate([jdn for each in jdns for jdn in each])
        days = Days(self._text, every_day, batch[0][0].place, self._conventions)
        doubled = lunations.doubled
        for (query, plans), each in zip(batch, jdns, strict=True):
            readings = zip(query.readings, plans, each, strict=True)
            yield (
                query,
                [Trial(r, p.customs, days, j, doubled, most_faults) for r, p, j in readings],
            )


def _size(conditions: Conditions, counts: Ints) -> int:
    """About how many days a net holds."""
    return len(counts) * min(30, 6 + len(conditions.tithi or range(30)))


def _days(lunations: Lunations, plan: _Plan, query: Query) -> Ints:
    found = [bounds.days_in(lunations, counts, net, query) for net, counts in plan.nets]
    return found[0] if len(found) == 1 else with_neighbours(np.concatenate(found), 0)
