"""The lunar months that have given counts, with their new moons."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array, wrap
from siddhanta.calendar.luminaries import ELONGATION_RATE, LUNATION, SUN_RATE, Luminaries
from siddhanta.calendar.lunar import FURTHEST_NAME, month_beginnings
from siddhanta.calendar.own_rules import lunar_months
from siddhanta.calendar.years import year_scale


@frozen(eq=False)
class Lunations:
    """Months in order of time. The fields are as in `LunarDates`."""

    start: Floats
    end: Floats
    count: Ints
    next_count: Ints

    @classmethod
    def with_counts(cls, luminaries: Luminaries, counts: Ints) -> "Lunations":
        """Return the months that have these counts: two for some, and none for a suppressed one."""
        counts = np.unique(counts)
        # The months of one name lie on either side of the saṅkrānti that gives that name.
        entry = year_scale(luminaries).entry(counts - 1)
        entry = as_array(entry + wrap(30.0 * (counts - 1) - luminaries.sun(entry)) / SUN_RATE)
        nearest = as_array(entry - wrap(luminaries.elongation(entry)) / ELONGATION_RATE)
        has_own_names = lunar_months(luminaries.text, nearest[:1] + LUNATION / 2) is not None
        more = FURTHEST_NAME + 1 if has_own_names else 0
        # Each count gets a row of new moons: those of its months, and of the month after.
        guesses = nearest[:, None] + LUNATION * np.arange(-1 - more, 3 + more)
        moons, named = month_beginnings(luminaries, guesses)
        wanted = named[:, :-1] == counts[:, None]
        return cls(
            moons[:, :-1][wanted], moons[:, 1:][wanted], named[:, :-1][wanted], named[:, 1:][wanted]
        )

    def positions(self, counts: Ints) -> Ints:
        """Return the indices of the months that have some of the counts."""
        first, stop = self.count.searchsorted(counts), self.count.searchsorted(counts, "right")
        return np.concatenate([first[stop > first], first[stop > first + 1] + 1])

    @property
    def doubled(self) -> Ints:
        """The counts that two months share."""
        counts: Ints = self.count[self.count == self.next_count]
        return counts
