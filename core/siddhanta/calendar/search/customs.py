"""What may be supposed to make a date fit, and what each supposition costs.

A day's cost is the sum of all that is supposed for it, and the cheapest day is the likeliest. The
numbers are ours. They only put the suppositions in the order that docs/searching.md gives.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from attrs import evolve, frozen

from siddhanta.calendar.complete_dates import conditions_of, stated_reading
from siddhanta.calendar.conditions import Conditions, EraYear
from siddhanta.calendar.conventions import (
    USUAL,
    Conventions,
    Era,
    MonthScheme,
    NewYear,
    SolarRule,
    YearCount,
)
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.names import SIGNS

CUSTOM = 0.01
"""Another custom of the era. It is no change, and only breaks a tie."""
SLIGHT = 0.5
"""An omitted tithi, a nakṣatra that began after sunrise, or a saṅkrānti the night before."""
SAME_DAY = 1.0
"""The tithi began after sunrise."""
UNUSUAL = 2.0
"""An intercalary month that is not called so, or an eclipse that could not be seen."""
OTHER_YEAR = 3.0
"""A current year for an elapsed one."""
FOREIGN = 4.0
"""A scheme of months that is not a custom of the era, or not the one that the user chose."""
CONTRADICTED = 5.5
"""The opposite of what the date itself says."""
FOREIGN_NEW_YEAR = 6.0
"""A year that begins with Kārttika, in an era for which no editor supposes that."""
MISCOUNTED = 7.0
"""A year of another era that is one or two from the Śaka year beside it."""
OTHER_WORDS = 1.5
"""For each step by which a reading of the words is less usual."""

_UNTESTED = SAME_DAY  # another custom, in a date that cannot test it: the stated one stays first
_NORTHERN_ERAS = (
    Era.VIKRAMA, Era.GUPTA, Era.VALABHI, Era.KALACURI, Era.NEPALA, Era.LAKSMANASENA, Era.BENGALI,
)  # fmt: skip
_ERAS_OF_BOTH_SCHEMES = (Era.VIKRAMA, Era.GUPTA, Era.VALABHI, Era.KALACURI, Era.LAKSMANASENA)
_NEW_YEARS = {
    Era.VIKRAMA: (NewYear.CAITRADI, NewYear.KARTTIKADI),
    Era.KALACURI: (NewYear.ASVINADI, NewYear.KARTTIKADI),
}
# Years by which an era's epoch may differ from the usual one. That of Lakṣmaṇasena is disputed
# (Sewell and Dikshit, Art. 71), and the range from 1105 to 1120 is ours.
_OTHER_EPOCHS = {Era.CALUKYA_VIKRAMA: (1,), Era.LAKSMANASENA: (1, *range(-2, -15, -1))}
_SOLAR_RULES = {
    Era.KOLLAM: SolarRule.AFTERNOON,
    Era.BENGALI: SolarRule.NEXT_DAY,
    Era.VIKRAMA: SolarRule.MIDNIGHT,
}
_TESTING_ELEMENTS = (
    Element.KALI_DAY, Element.JOVIAN_YEAR, Element.AYANA, Element.SIX_DAY, Element.FIVE_DAY,
    Element.WEEKDAY, Element.WUKU, Element.NAKSATRA, Element.YOGA, Element.KARANA,
    Element.SANKRANTI, Element.ECLIPSE, Element.HOROSCOPE,
)  # fmt: skip


def testing_elements(conditions: Conditions) -> list[Element]:
    """Return the elements that do more than name a year, a month and a day in it."""
    found = [element for element in _TESTING_ELEMENTS if getattr(conditions, element)]
    if len(conditions.years) + bool(conditions.common_year) > 1:
        found.append(Element.YEARS)
    if conditions.solar_month and conditions.lunar_month:
        found.append(Element.SOLAR_MONTH)
    if conditions.solar_day and (conditions.tithi or conditions.paksa):
        found.append(Element.SOLAR_DAY)
    return found


@frozen
class YearCustom:
    """One way to count the years of an era."""

    reading: Reading
    origin: int
    """The count, from the Kali epoch, of the month that opens the year 0."""
    is_solar: bool
    """Whether that is a solar month."""
    cost: float
    departure: str = ""
    """A departure that `reading` cannot show."""
    assumption: str = ""


class Customs:
    """The ways in which one date may be meant."""

    def __init__(self, conditions: Conditions, conventions: Conventions) -> None:
        self._conditions, self._conventions = conditions, conventions
        self._eras = [each.era for each in conditions.years]
        self.tests = testing_elements(conditions)
        self.stated = stated_reading(conditions, conventions)

    def years(self, given: EraYear) -> list[YearCustom]:
        """Return the ways to count a year. With nothing to test them by, only the usual ones."""
        conditions = self._conditions
        stated = stated_reading(conditions, self._conventions, given)
        if given.era.first_sign:
            return list(_solar_years(stated, bool(self.tests)))
        new_year_cost = _cost_of_change(conditions.new_year, self._conventions.new_year)
        found = _lunar_years(stated, given.count is not None, new_year_cost, bool(self.tests))
        if given.era is not Era.SAKA and Era.SAKA in self._eras and len(self.tests) > 1:
            found += tuple(_miscounted(stated))
        if not (conditions.solar_month or conditions.sankranti):
            return list(found)
        return list(_with_solar_new_year(found, self.is_solar))

    @property
    def is_solar(self) -> bool:
        """Whether the date is in a solar month, so that its year begins with Meṣa."""
        return bool(self._conditions.solar_month) and not self._conditions.lunar_month

    def schemes(self) -> list[tuple[MonthScheme, float]]:
        """Return the schemes of months with their costs, the stated one first."""
        stated = self.stated.months
        [other] = set(MonthScheme) - {stated}
        chosen = None if self._conventions.months is USUAL.months else stated
        cost = _cost_of_change(self._conditions.months, chosen)
        if cost is None and not self._eras:
            cost = UNUSUAL
        elif cost is None:
            cost = CUSTOM if set(self._eras) & set(_ERAS_OF_BOTH_SCHEMES) else FOREIGN
        if self.tests:
            return [(stated, 0.0), (other, cost)]
        return [(stated, 0.0), (other, _UNTESTED)] if cost == CUSTOM else [(stated, 0.0)]

    def solar_rules(self) -> list[tuple[SolarRule, float]]:
        """Return the rules for the first day of a solar month with their costs, cheapest first."""
        if isinstance(chosen := self._conventions.solar_rule, SolarRule):
            others = [(rule, FOREIGN) for rule in SolarRule if rule is not chosen and self.tests]
            return [(chosen, 0.0), *others]
        own = [_SOLAR_RULES[era] for era in self._eras if era in _SOLAR_RULES]
        southern = [SolarRule.SUNSET, SolarRule.AFTERNOON, SolarRule.SUNRISE]
        costs = {rule: n * CUSTOM for n, rule in enumerate(dict.fromkeys([*own, *southern]))}
        return [*costs.items(), *((rule, SAME_DAY) for rule in SolarRule if rule not in costs)]

    @property
    def year_is_confirmed(self) -> bool:
        """Whether the year is given twice: with its Jovian name, or in two eras."""
        return len(self._eras) + bool(self._conditions.jovian_year) > 1

    @property
    def is_northern(self) -> bool:
        """Whether an era of the north is named, where Jupiter's own years were kept."""
        return bool(set(self._eras) & set(_NORTHERN_ERAS))


def _cost_of_change(in_the_date: object, in_the_options: object) -> float | None:
    """Return the cost of setting aside a convention that was chosen, or None if none was."""
    if in_the_date:
        return CONTRADICTED
    return FOREIGN if in_the_options else None


@lru_cache(maxsize=1024)
def _lunar_years(
    stated: Reading, count_is_written: bool, new_year_cost: float | None, can_test: bool
) -> tuple[YearCustom, ...]:
    """Return the ways to count the years of a lunar era, each with its cost."""
    era = stated.era
    counts = dict.fromkeys(YearCount, CONTRADICTED if count_is_written else OTHER_YEAR)
    is_disputed = era is Era.LAKSMANASENA  # so that every epoch is one of its customs
    if is_disputed and not count_is_written:
        counts = dict.fromkeys(YearCount, CUSTOM)
    new_years = {}
    if era.new_year is NewYear.CAITRADI:
        new_years = dict.fromkeys([NewYear.CAITRADI, NewYear.KARTTIKADI], FOREIGN_NEW_YEAR)
    new_years |= dict.fromkeys(_NEW_YEARS.get(era, ()), CUSTOM)
    if new_year_cost:
        new_years = dict.fromkeys(new_years, new_year_cost)
    found = []
    for count, count_cost in (counts | {stated.years: 0.0}).items():
        for new_year, cost in (new_years | {stated.new_year: 0.0}).items():
            reading = evolve(stated, years=count, new_year=new_year)
            custom = YearCustom(reading, reading.first_month(0), False, count_cost + cost)
            if can_test or not custom.cost:
                found.append(custom)
            elif custom.cost == CUSTOM:
                found.append(evolve(custom, cost=_UNTESTED))
    if can_test or is_disputed:
        least = (SLIGHT if can_test else UNUSUAL) if is_disputed else OTHER_YEAR
        for shift in _OTHER_EPOCHS.get(era, ()):
            words = f"{era.label} years counted from {era.epoch_year + shift} CE"
            cost = least + CUSTOM * abs(shift)
            found.append(YearCustom(stated, stated.first_month(shift), False, cost, words))
    return tuple(found)


def _miscounted(stated: Reading) -> Iterator[YearCustom]:
    """Yield the counts by which a year that stands beside a Śaka year is a little wrong.

    Almanacs were computed for the Śaka year, so that is the one to trust.
    """
    for shift in (1, -2, 2):  # −1 is left out, since it is the same as a current year
        words = f"{stated.era.label} year is {abs(shift)} too {'low' if shift > 0 else 'high'}"
        yield YearCustom(stated, stated.first_month(shift), False, MISCOUNTED, words)


def _with_solar_new_year(customs: tuple[YearCustom, ...], is_solar: bool) -> Iterator[YearCustom]:
    """Yield the customs, also with years that begin with Meṣa. Those are usual in a solar date."""
    for custom in customs:
        if custom.reading.new_year is not NewYear.CAITRADI:
            yield evolve(custom, cost=custom.cost + SAME_DAY) if is_solar else custom
            continue
        other = f"the year begins with {'Caitra' if is_solar else 'Meṣa'}"
        yield evolve(custom, is_solar=is_solar)
        yield evolve(custom, is_solar=not is_solar, cost=custom.cost + SAME_DAY, assumption=other)


def _solar_years(stated: Reading, can_test: bool) -> Iterator[YearCustom]:
    """Yield the ways to count a solar era. It has only one count, which is the current one."""
    era = stated.era
    origin = era.first_solar_month(0)
    yield YearCustom(stated, origin, True, 0.0)
    if era is Era.KOLLAM:
        words = f"the year begins with {SIGNS[(origin + 1) % 12]}, as in the north of Kerala"
        yield YearCustom(stated, origin + 1, True, CUSTOM, assumption=words)
    if can_test:
        yield YearCustom(stated, origin + 12, True, FOREIGN, f"{era.label} year taken as elapsed")


def other_readings(date: IndianDate, conventions: Conventions) -> list[IndianDate]:
    """Return the date as the other customs read it, once for each month that it may then mean."""
    conditions = conditions_of(date, conventions)
    customs = Customs(conditions, conventions)
    choices = product(customs.years(conditions.years[0]), customs.schemes())
    months: dict[int, IndianDate] = {}
    for years, (scheme, _) in sorted(choices, key=lambda pair: pair[0].cost + pair[1][1]):
        other = evolve(date, reading=evolve(years.reading, months=scheme))
        is_renamed = other.reading.takes_next_name(date.tithi) and not date.intercalary
        months.setdefault(other.month_count - is_renamed, other)
    return list(months.values())[1:]
