"""The elements of a date: their names, the values that each can have, and those values in words."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar

from siddhanta.arrays import Ints
from siddhanta.calendar import names
from siddhanta.calendar.names import FULL_MOON, NEW_MOON, Paksa
from siddhanta.dates import WEEKDAYS
from siddhanta.errors import InputError

Numbers = frozenset[int]
Day = TypeVar("Day", int, Ints)


class Element(StrEnum):
    """A part of a date. Each value is the name of a field of `Conditions`."""

    YEARS = "years"
    COMMON_YEAR = "common_year"
    REGNAL_YEAR = "regnal_year"
    KALI_DAY = "kali_day"
    JOVIAN_YEAR = "jovian_year"
    AYANA = "ayana"
    SOLAR_MONTH = "solar_month"
    SOLAR_DAY = "solar_day"
    MONTH_KIND = "month_kind"
    LUNAR_MONTH = "lunar_month"
    PAKSA = "paksa"
    TITHI = "tithi"
    SIX_DAY = "six_day"
    FIVE_DAY = "five_day"
    WEEKDAY = "weekday"
    WUKU = "wuku"
    NAKSATRA = "naksatra"
    YOGA = "yoga"
    KARANA = "karana"
    SANKRANTI = "sankranti"
    ECLIPSE = "eclipse"
    TIME = "time"
    HOROSCOPE = "horoscope"

    @property
    def label(self) -> str:
        """The name for a sentence, such as "lunar month"."""
        return _LABELS.get(self, self.value.replace("_", " "))


_LABELS = {
    Element.YEARS: "year",
    Element.COMMON_YEAR: "year CE",
    Element.KALI_DAY: "Kali day",
    Element.JOVIAN_YEAR: "Jovian year",
    Element.MONTH_KIND: "kind of month",
    Element.PAKSA: "pakṣa",
    Element.SIX_DAY: "day of the six-day week",
    Element.FIVE_DAY: "day of the five-day week",
    Element.NAKSATRA: "nakṣatra",
    Element.KARANA: "karaṇa",
    Element.SANKRANTI: "saṅkrānti",
    Element.TIME: "time of day",
}

NAMED: dict[Element, tuple[int, Sequence[str]]] = {
    Element.JOVIAN_YEAR: (1, names.JOVIAN_YEARS),
    Element.SOLAR_MONTH: (1, names.SIGNS),
    Element.LUNAR_MONTH: (1, names.LUNAR_MONTHS),
    Element.SIX_DAY: (0, names.SIX_DAYS),
    Element.FIVE_DAY: (0, names.FIVE_DAYS),
    Element.WEEKDAY: (0, WEEKDAYS),
    Element.WUKU: (1, names.WUKUS),
    Element.NAKSATRA: (1, names.NAKSATRAS),
    Element.YOGA: (1, names.YOGAS),
    Element.KARANA: (1, names.KARANAS),
    Element.SANKRANTI: (1, names.SIGNS),
}
"""For each element whose values have names: the number of the first, and the names."""

RANGES = {
    **{element: range(first, first + len(known)) for element, (first, known) in NAMED.items()},
    Element.SOLAR_DAY: range(1, 33),
    Element.TITHI: range(1, NEW_MOON + 1),
}


def check_value(element: Element, value: int) -> None:
    """Raise `InputError` if an element of `RANGES` has no such value."""
    allowed = RANGES[element]
    if value not in allowed:
        raise InputError(
            f"There is no {element.label} {value}: they run from {allowed[0]} to {allowed[-1]}."
        )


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
JAVANESE_WEEKS = (Element.SIX_DAY, Element.FIVE_DAY, Element.WUKU)


def week_name(week: Element, jdn: int) -> str:
    """Return the name that a day has in one of the `WEEKS`."""
    return value_names(week, [WEEKS[week].of(jdn)])


_PATTERNS = {
    Element.COMMON_YEAR: "{} CE",
    Element.REGNAL_YEAR: "regnal year {}",
    Element.KALI_DAY: "Kali day {}",
    Element.JOVIAN_YEAR: "Jovian year {}",
    Element.SOLAR_MONTH: "solar month {}",
    Element.SOLAR_DAY: "solar day {}",
    Element.SIX_DAY: "six-day {}",
    Element.FIVE_DAY: "five-day {}",
    Element.WUKU: "wuku {}",
    Element.NAKSATRA: "nakṣatra {}",
    Element.YOGA: "yoga {}",
    Element.KARANA: "karaṇa {}",
    Element.SANKRANTI: "{} saṅkrānti",
}


def describe(element: Element, value: Any) -> str:
    """Return a value of an element in words. The value is as `Conditions` holds it."""
    if element in (Element.YEARS, Element.HOROSCOPE):
        return ", ".join(str(each) for each in value)
    if element is Element.PAKSA:
        return f"{value} pakṣa"
    if element is Element.TITHI:
        return _written_tithis(value)
    if element is Element.ECLIPSE:
        return f"{next(iter(value))} eclipse" if len(value) == 1 else "eclipse"
    if element is Element.SANKRANTI and len(value) == len(names.SIGNS):
        return "saṅkrānti"
    if element in NAMED:
        value = value_names(element, value)
    elif isinstance(value, frozenset):
        value = written_numbers(value)
    return _PATTERNS.get(element, "{}").format(value)


def value_names(element: Element, values: Iterable[int]) -> str:
    """Return the names of some values of an element, joined by "or"."""
    first, known = NAMED[element]
    return " or ".join(known[value - first] for value in sorted(values))


def written_numbers(values: Numbers) -> str:
    """Return ``5``, ``5 or 7``, ``970 to 979``, or the ends of a long and broken series."""
    ordered = sorted(values)
    if len(ordered) > 2 and ordered[-1] - ordered[0] == len(ordered) - 1:
        return f"{ordered[0]} to {ordered[-1]}"
    if len(ordered) > 10:
        return f"one of {len(ordered)} from {ordered[0]} to {ordered[-1]}"
    return " or ".join(str(each) for each in ordered)


def _written_tithis(tithis: Numbers) -> str:
    bright = frozenset(each for each in tithis if each <= FULL_MOON)
    dark = frozenset(each - FULL_MOON for each in tithis - bright)
    if len(tithis) == 1:
        return names.written_tithi(min(tithis))
    if bright == dark:
        return f"tithi {written_numbers(bright)} of either half"
    halves = ((Paksa.BRIGHT, bright), (Paksa.DARK, dark))
    return " or ".join(f"{paksa} {written_numbers(days)}" for paksa, days in halves if days)
