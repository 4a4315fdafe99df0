"""One reading of a date's words, with all its elements tested on the days that may have it."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

import numpy as np
from attrs import evolve

from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.calendar.conditions import Conditions, Mark, Point
from siddhanta.calendar.elements import WEEKS, Element
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.names import ECLIPSE_TITHIS
from siddhanta.calendar.reading.results import DateReading
from siddhanta.calendar.search import horoscope
from siddhanta.calendar.search.checks import Check, Way
from siddhanta.calendar.search.customs import OTHER_WORDS, OTHER_YEAR, Customs
from siddhanta.calendar.search.days import Days, Slots
from siddhanta.calendar.search.details import DETAILS, week
from siddhanta.calendar.search.frame import INTERCALARY, frame_checks, slots_for
from siddhanta.calendar.search.results import Candidate, Fault, TithiChange
from siddhanta.errors import Unsupported

T = TypeVar("T")

_PRUNED_ABOVE = 2000  # slots: among so many, it pays to drop those that have failed before going on


def usable(conditions: Conditions) -> tuple[Conditions, dict[Element, str]]:
    """Return the conditions that can be tested, and the reason for each that cannot."""
    untested = {}
    if conditions.regnal_year:
        untested[Element.REGNAL_YEAR] = "the first year of the reign is not known"
    if conditions.time and not conditions.horoscope:
        untested[Element.TIME] = "it is used only for a horoscope"
    for element, mark in sorted(conditions.marks):
        if mark is Mark.WRONG and element not in (Element.YEARS, Element.KALI_DAY):
            untested[element] = "the editor calls it wrong"
    return (conditions.without(*untested) if untested else conditions), untested


def _with(
    test: Callable[[Slots, Conditions, T], Check], conditions: Conditions, more: T, slots: Slots
) -> Check:
    return test(slots, conditions, more)


class Trial:
    """The checks of one reading. Slots that fail more than `most_faults` of them may be dropped."""

    def __init__(
        self,
        words: DateReading,
        customs: Customs,
        days: Days,
        jdn: Ints,
        doubled: Ints,
        most_faults: int,
    ) -> None:
        self.words, self.customs = words, customs
        self.conditions, self.untested = usable(words.conditions)
        self.slots = slots_for(days, jdn, self.conditions)
        if len(self.slots) > _PRUNED_ABOVE:
            self._prune(doubled, most_faults)
        self.frame = list(frame_checks(self.slots, self.conditions, customs, doubled))
        self.checks = [*self.frame, *self._details()]
        costs = np.array([each.cost for each in self.checks]).reshape(
            len(self.checks), len(self.slots)
        )
        self._failed = np.isinf(costs)
        self.faults: Ints = self._failed.sum(axis=0)
        self.cost: Floats = np.where(self._failed, 0, costs).sum(axis=0) + OTHER_WORDS * words.cost
        """That of the elements that hold."""

    def _tests(self) -> Iterator[tuple[Element, Callable[[Slots], Check]]]:
        conditions = self.conditions
        for element in WEEKS:
            if getattr(conditions, element):
                yield element, partial(week, element, conditions=conditions)
        for element, test in DETAILS.items():
            if getattr(conditions, element):
                yield element, partial(_with, test, conditions, self.customs)
        for place in sorted(conditions.horoscope, key=lambda each: each.point is Point.ASCENDANT):
            check = horoscope.planet_check if place.point.body else horoscope.ascendant_check
            yield Element.HOROSCOPE, partial(_with, check, conditions, place)

    def _details(self) -> Iterator[Check]:
        for element, test in self._tests():
            try:
                yield test(self.slots)
            except Unsupported as error:
                self.untested[element] = str(error)
                if element is Element.ECLIPSE and not self.conditions.tithi:
                    yield self._syzygy()

    def _syzygy(self) -> Check:
        """What is left of an eclipse for a text that predicts none: a new or a full moon."""
        tithi = self.slots.days.lunar.tithi[self.slots.at]
        ends = [
            (ECLIPSE_TITHIS[kind] - tithi) % 30 < self.slots.gain
            for kind in self.conditions.eclipse
        ]
        return Check(Element.ECLIPSE, [Way(each) for each in ends], lambda _: "no new or full moon")

    def _prune(self, doubled: Ints, most_faults: int) -> None:
        faults = np.zeros(len(self.slots), np.int64)
        for check in frame_checks(self.slots, self.conditions, self.customs, doubled):
            faults += np.isinf(check.cost)
        for element, test in self._tests():
            self.slots, faults = (
                self.slots.only(faults <= most_faults),
                faults[faults <= most_faults],
            )
            if element is not Element.WEEKDAY:  # `chance` needs the other weekdays too
                try:
                    faults += np.isinf(test(self.slots).cost)
                except Unsupported:
                    continue
        self.slots = self.slots.only(faults <= most_faults)

    def fails(self, check: Check) -> Bools:
        """Return where one of the checks fails."""
        failed: Bools = self._failed[self.checks.index(check)]
        return failed

    def holds_but_for(self, element: Element) -> Bools:
        """Return where all the other elements hold."""
        others = [n for n, check in enumerate(self.checks) if check.element is not element]
        holds: Bools = ~self._failed[others].any(axis=0)
        return holds

    @property
    def frame_holds(self) -> Bools:
        holds: Bools = ~self._failed[: len(self.frame)].any(axis=0)
        return holds

    def candidate(self, slot: int, is_first_reading: bool) -> Candidate:
        """Return a slot's day, with all that is supposed for it and all that fails."""
        lunar, at = self.slots.days.lunar, self.slots.at.item(slot)
        tithi, step = self.slots.tithi.item(slot), self.slots.step.item(slot)
        ways = [(check, check.way(slot)) for check in self.checks]
        held = [(check, way) for check, way in ways if way]
        reading, departures, assumptions = self._reading([w for c, w in held if c in self.frame])
        neighbours = (lunar.tithi.item(at - 1), lunar.tithi.item(at + 1))
        month_at = self.slots.month_at.item(slot)
        return Candidate(
            jdn=lunar.jdn.item(at),
            cost=self.cost.item(slot),
            conditions=self.words.conditions,
            reading=reading,
            departures=departures,
            allowances=tuple(w.change for c, w in held if w.change and c not in self.frame),
            assumptions=(*assumptions, *(w.assumption for _, w in held if w.assumption)),
            faults=tuple(Fault(check.element, check.fault(slot)) for check, w in ways if not w),
            is_stated=is_first_reading
            and not departures
            and all(w for c, w in ways if c in self.frame),
            intercalary=lunar.intercalary.item(month_at),
            tithi=tithi,
            tithi_change=next(
                (w.change for _, w in held if isinstance(w.change, TithiChange)), None
            ),
            repeated=step == 0 and tithi in neighbours,
            naksatra=lunar.naksatra.item(at),
            sunrise=lunar.sunrise.item(at),
            polar=lunar.polar.item(at),
            stand_in=lunar.stand_in,
        )

    def _reading(self, ways: list[Way]) -> tuple[Reading, tuple[str, ...], list[str]]:
        """The reading that the frame's ways give, its departures, and how further eras count."""
        stated = reading = self.customs.stated
        further = []
        for way in ways:
            if way.months and way.months is not reading.months:
                reading = evolve(reading, months=way.months)
            if way.years and way.years.era is stated.era:
                reading = evolve(way.years, months=reading.months)
            elif way.years and way.cost >= OTHER_YEAR and not way.change:
                years = way.years
                further.append(f"{years.era.label} year {years.years} and {years.new_year.label}")
        differs = {
            f"{reading.years} year": reading.years is not stated.years,
            reading.months.label: reading.months is not stated.months,
            reading.new_year.label: reading.new_year is not stated.new_year,
        }
        others = [way.change for way in ways if way.years or way.change == INTERCALARY]
        return reading, tuple(filter(None, [*filter(differs.get, differs), *others])), further
