"""From the trials of a date's readings to its days in order, or to its nearest misses."""

from collections.abc import Iterator, Sequence

import numpy as np

from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.calendar.complete_dates import complete_date, missing_month
from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.elements import Element
from siddhanta.calendar.search.customs import CUSTOM, SAME_DAY
from siddhanta.calendar.search.results import Candidate, Finding, Query
from siddhanta.calendar.search.trial import Trial

MOST_DAYS = 5000
_MOST_MISSES = 4
_FURTHEST = 6.0  # a miss by more than this many steps is no worse: the element is simply wrong
_DOUBTED = 2.0  # what is taken off a miss in an element that the editor restored or doubts


def _tithi_keys(trial: Trial) -> Ints:
    """Return a number for each slot, which the days of one tithi of one month share."""
    slots = trial.slots
    return np.rint(slots.days.lunar.month_start[slots.month_at]).astype(np.int64) * 32 + slots.tithi


def _without_needless_days(trial: Trial, kept: Bools) -> Bools:
    """Drop the day on which a tithi begins, if the day with it at sunrise fits as well."""
    step = trial.slots.step
    other_days, own_days = np.flatnonzero(kept & (step != 0)), np.flatnonzero(kept & (step == 0))
    if not (other_days.size and own_days.size):
        return kept
    keys, kept = _tithi_keys(trial), kept.copy()
    nearest = own_days[np.minimum(keys[own_days].searchsorted(keys[other_days]), len(own_days) - 1)]
    is_as_good = trial.cost[nearest] <= trial.cost[other_days] - SAME_DAY + 2 * CUSTOM
    kept[other_days[(keys[nearest] == keys[other_days]) & is_as_good]] = False
    return kept


def _in_order(trials: Sequence[Trial]) -> tuple[Ints, Ints, Ints]:
    """Return each day that fits, once and cheapest first: its number, its trial and its slot."""
    parts = []
    for number, trial in enumerate(trials):
        slots = np.flatnonzero(_without_needless_days(trial, trial.faults == 0))
        numbers = np.full(len(slots), number)
        parts.append((trial.slots.jdn[slots], numbers, slots, trial.cost[slots]))
    jdn, numbers, slots, cost = (np.concatenate(column) for column in zip(*parts, strict=True))
    order = np.lexsort((jdn, numbers, cost.round(6)))
    if len(order) > 1:
        order = order[np.sort(np.unique(jdn[order], return_index=True)[1])]
    return jdn[order], numbers[order], slots[order]


def _chance(trials: Sequence[Trial]) -> float | None:
    """Return the share of the weekdays with which a date would fit, or None if it names none."""
    if not trials[0].conditions.weekday:
        return None
    weekdays = (t.slots.jdn[t.holds_but_for(Element.WEEKDAY)] % 7 for t in trials)
    return len(set(np.concatenate(list(weekdays)).tolist())) / 7


def _rejected(trial: Trial) -> Iterator[Candidate]:
    """Yield the days that have the date's year, month and tithi, but fail in another element."""
    slots = trial.slots
    is_its_day = (slots.step == 0) | (slots.step < slots.tithis_begun)
    for slot in np.flatnonzero(trial.main_elements_hold & is_its_day & (trial.faults > 0)).tolist():
        yield trial.candidate(slot, is_first_reading=True)


def finding(
    query: Query, trials: Sequence[Trial], conventions: Conventions, most: int, with_rejected: bool
) -> Finding:
    """Rank the days that fit a query. `most` and `with_rejected` are as in `search`."""
    jdn, numbers, slots = _in_order(trials)
    chosen = zip(numbers[:most].tolist(), slots[:most].tolist(), strict=True)
    fits = tuple(trials[number].candidate(slot, number == 0) for number, slot in chosen)
    rejected: tuple[Candidate, ...] = ()
    missing = ""
    needs_rejected = (with_rejected or not fits) and not query.has_span
    if needs_rejected and (complete := complete_date(trials[0].conditions, conventions)):
        rejected = tuple(_rejected(trials[0]))
        if not any(each.is_stated for each in (*fits, *rejected)):
            own = np.flatnonzero(trials[0].faults == 0).tolist()
            if not any(trials[0].candidate(slot, True).is_stated for slot in own):
                missing = missing_month(complete)
    used = trials[numbers[0] if fits else 0]
    return Finding(
        days=tuple(jdn[:MOST_DAYS].tolist()),
        count=len(jdn),
        fits=fits,
        rejected=rejected,
        missing_month=missing,
        chance=_chance(trials),
        tested=tuple(each for each in used.customs.tests if each not in used.untested),
        untested=used.untested,
    )


def nearest_misses(trials: Sequence[Trial]) -> tuple[Candidate, ...]:
    """Return for each element the best day on which it alone fails, the nearest first."""
    best: dict[Element, tuple[float, int, int]] = {}
    for number, trial in enumerate(trials):
        for check, fails in zip(trial.checks, trial.failed, strict=True):
            slots = np.flatnonzero(fails & (trial.faults == 1))
            if not slots.size:
                continue
            distance: Floats = np.broadcast_to(check.distance(), trial.cost.shape)[slots]
            scores = trial.cost[slots] + np.minimum(distance, _FURTHEST) + distance / 1000
            if trial.conditions.marks_of(check.element):
                scores -= _DOUBTED
            found = (float(scores.min()), number, slots.item(scores.argmin()))
            best[check.element] = min(found, best.get(check.element, found))
    nearest = sorted(best.values())[:_MOST_MISSES]
    return tuple(trials[number].candidate(slot, number == 0) for _, number, slot in nearest)
