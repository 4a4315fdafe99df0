"""One reading of a date's words, with all its elements tested on the days that may have it."""

from contextlib import suppress

import numpy as np
from attrs import evolve

from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.calendar.conditions import Conditions, Mark
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.reading.results import DateReading
from siddhanta.calendar.search.checks import Way
from siddhanta.calendar.search.customs import OTHER_WORDS, OTHER_YEAR, Customs
from siddhanta.calendar.search.days import Days
from siddhanta.calendar.search.details import Test, detail_tests, syzygy_check
from siddhanta.calendar.search.main_elements import main_checks, slots_for
from siddhanta.calendar.search.results import Candidate, Fault
from siddhanta.errors import Unsupported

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


class Trial:
    """The checks of one reading. Slots that fail more than `most_faults` of them may be dropped."""

    def __init__(
        self, words: DateReading, customs: Customs, days: Days, jdn: Ints, most_faults: int
    ) -> None:
        self.words, self.customs = words, customs
        self.conditions, self.untested = usable(words.conditions)
        self.slots = slots_for(days, jdn, self.conditions)
        tests = detail_tests(self.conditions, customs)
        if len(self.slots) > _PRUNED_ABOVE:
            self._prune(tests, most_faults)
        self.checks = list(main_checks(self.slots, self.conditions, customs))
        self._main_count = len(self.checks)
        for element, test in tests:
            try:
                self.checks.append(test(self.slots))
            except Unsupported as error:
                self.untested[element] = str(error)
                if element is Element.ECLIPSE and not self.conditions.tithi:
                    self.checks.append(syzygy_check(self.conditions, self.slots))
        shape = len(self.checks), len(self.slots)
        costs = np.array([each.cost for each in self.checks]).reshape(shape)
        self.failed: Bools = np.isinf(costs)
        """A row for each check, which is true in the slots where that check fails."""
        self.faults: Ints = self.failed.sum(axis=0)
        self.cost: Floats = np.where(self.failed, 0, costs).sum(axis=0) + OTHER_WORDS * words.cost
        """For each slot, the summed cost of the elements that hold."""

    def _prune(self, tests: list[tuple[Element, Test]], most_faults: int) -> None:
        faults = np.zeros(len(self.slots), np.int64)
        for check in main_checks(self.slots, self.conditions, self.customs):
            faults += np.isinf(check.cost)
        for element, test in tests:
            kept = faults <= most_faults
            self.slots, faults = self.slots.only(kept), faults[kept]
            if element is not Element.WEEKDAY:  # `chance` needs the other weekdays too
                with suppress(Unsupported):
                    faults += np.isinf(test(self.slots).cost)
        self.slots = self.slots.only(faults <= most_faults)

    def holds_but_for(self, element: Element) -> Bools:
        """Return where all the other elements hold."""
        others = [n for n, check in enumerate(self.checks) if check.element is not element]
        return np.asarray(~self.failed[others].any(axis=0))

    @property
    def main_elements_hold(self) -> Bools:
        """Where the year, the month and the day hold."""
        return np.asarray(~self.failed[: self._main_count].any(axis=0))

    def candidate(self, slot: int, is_first_reading: bool) -> Candidate:
        """Return a slot's day, with all that is supposed for it and all that fails."""
        lunar, at = self.slots.days.lunar, self.slots.at.item(slot)
        tithi, step = self.slots.tithi.item(slot), self.slots.step.item(slot)
        ways = [check.way(slot) for check in self.checks]
        held = [way for way in ways if way]
        failed = [check for check, way in zip(self.checks, ways, strict=True) if not way]
        reading, departures, assumptions = self._reading(held)
        return Candidate(
            jdn=lunar.jdn.item(at),
            cost=self.cost.item(slot),
            words=self.words,
            reading=reading,
            departures=departures,
            allowances=tuple(way.allowance for way in held if way.allowance),
            assumptions=(*assumptions, *(way.assumption for way in held if way.assumption)),
            faults=tuple(Fault(check.element, check.fault(slot)) for check in failed),
            is_stated=is_first_reading and not departures and all(ways[: self._main_count]),
            intercalary=lunar.intercalary.item(self.slots.month_at.item(slot)),
            tithi=tithi,
            tithi_change=next((way.tithi_change for way in held if way.tithi_change), None),
            repeated=step == 0 and tithi in (lunar.tithi.item(at - 1), lunar.tithi.item(at + 1)),
            naksatra=lunar.naksatra.item(at),
            sunrise=lunar.sunrise.item(at),
            polar=lunar.polar.item(at),
            stand_in=lunar.stand_in,
        )

    def _reading(self, ways: list[Way]) -> tuple[Reading, tuple[str, ...], list[str]]:
        """Return the reading that some ways give, its departures, and how further eras count."""
        stated = reading = self.customs.stated
        further = []
        for way in ways:
            if way.months and way.months is not reading.months:
                reading = evolve(reading, months=way.months)
            if way.years and way.years.era is stated.era:
                reading = evolve(way.years, months=reading.months)
            elif way.years and way.cost >= OTHER_YEAR and not way.departure:
                years = way.years
                further.append(f"{years.era.label} year {years.years} and {years.new_year.label}")
        departures = []
        if reading.years is not stated.years:
            departures.append(f"{reading.years} year")
        if reading.months is not stated.months:
            departures.append(reading.months.label)
        if reading.new_year is not stated.new_year:
            departures.append(reading.new_year.label)
        return reading, (*departures, *(way.departure for way in ways if way.departure)), further
