"""The test of one element on many days: the ways in which it may hold, and what each costs."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.calendar.conventions import MonthScheme
from siddhanta.calendar.elements import NAMED, Element, Numbers, describe, value_names
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.search.results import TithiChange


class Way(NamedTuple):
    """One way in which an element may hold, with the slots where it does and its cost.

    An `allowance`, an `assumption` and a `departure` are words, as described in `Candidate`.
    """

    holds: Bools
    cost: float | Floats = 0.0
    allowance: str = ""
    assumption: str = ""
    departure: str = ""
    years: Reading | None = None
    """How the years are counted, if this way says."""
    months: MonthScheme | None = None
    tithi_change: TithiChange | None = None


class Check:
    """One element, tested on some slots.

    For a slot where no way holds, `fault` gives the words, and `distance` says how far off it is:
    1 is the next weekday, tithi or year.
    """

    def __init__(
        self,
        element: Element,
        ways: Sequence[Way],
        fault: Callable[[int], str],
        distance: Callable[[], Floats | Ints | float] = lambda: 2.0,
    ) -> None:
        self.element, self.fault, self.distance, self._ways = element, fault, distance, ways
        self._costs = np.array([np.where(way.holds, way.cost, np.inf) for way in ways])
        self.cost: Floats = self._costs.min(axis=0)
        """For each slot, the cost of the cheapest way. It is infinite where none holds."""

    def way(self, slot: int) -> Way | None:
        """Return the cheapest way that holds in a slot."""
        cheapest = int(self._costs[:, slot].argmin())
        return self._ways[cheapest] if self.cost[slot] < np.inf else None


def among(values: Ints, wanted: Numbers) -> Bools:
    """Return whether each value is wanted."""
    if len(wanted) == 1:
        found: Bools = values == min(wanted)
        return found
    return np.isin(values, list(wanted))


def gap(values: Ints, wanted: Numbers, cycle: int | None = None) -> Ints:
    """Return how far each value is from the nearest wanted one, perhaps round a cycle."""
    ends = sorted(wanted) if cycle else [min(wanted), max(wanted)]
    apart = np.abs(values[:, None] - np.array(ends))
    least: Ints = (np.minimum(apart % cycle, -apart % cycle) if cycle else apart).min(axis=1)
    return least


def numbered(
    element: Element,
    actual: Ints,
    wanted: Numbers,
    cycle: int | None,
    ways: Sequence[Way] | None = None,
) -> Check:
    """Return the check of an element that has a number. By default `actual` must be `wanted`."""

    def words(values: Numbers) -> str:
        return value_names(element, values) if element in NAMED else describe(element, values)

    return Check(
        element,
        ways or [Way(among(actual, wanted))],
        lambda slot: f"{words(frozenset([actual.item(slot)]))}, not {words(wanted)}",
        lambda: gap(actual, wanted, cycle),
    )
