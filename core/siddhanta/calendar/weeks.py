"""The week of seven days, and the three other cycles of days that Javanese dates name."""

from typing import NamedTuple, TypeVar

from siddhanta.arrays import Ints
from siddhanta.calendar.conditions import Element

Day = TypeVar("Day", int, Ints)


class Week(NamedTuple):
    """A cycle of `length` names, numbered from `first`. Each name lasts for `days`."""

    length: int
    epoch: int = 0
    """A Julian day number on which the cycle begins."""
    days: int = 1
    first: int = 0

    def of(self, jdn: Day) -> Day:
        """Return the number of the name that a day has."""
        return (jdn - self.epoch) // self.days % self.length + self.first


WEEKS = {
    Element.SIX_DAY: Week(6),
    Element.FIVE_DAY: Week(5),
    Element.WEEKDAY: Week(7, epoch=-1),
    # The cycle of 210 days begins on a Sunday that is Tunglai and Pahing.
    Element.WUKU: Week(30, epoch=146, days=7, first=1),
}
