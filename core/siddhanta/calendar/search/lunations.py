"""The lunar months that have given counts, with their new moons."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.lunar import months_around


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
        moons, named = months_around(luminaries, counts)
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
