"""Testing the elements by which a date can be verified: the weekday, the nakṣatra and the rest."""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Bools, Ints, as_array
from siddhanta.calendar import names
from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, NewYear
from siddhanta.calendar.elements import WEEKS, Element, Numbers, describe
from siddhanta.calendar.jovian import FIRST_SOUTHERN_SAKA, southern_year
from siddhanta.calendar.search.checks import Check, Way, among, numbered
from siddhanta.calendar.search.customs import (
    CUSTOM,
    FOREIGN,
    OTHER_YEAR,
    SAME_DAY,
    SLIGHT,
    UNUSUAL,
    Customs,
)
from siddhanta.calendar.search.days import Slots
from siddhanta.calendar.search.frame import solar_counts
from siddhanta.errors import Unsupported

_VYATIPATA = names.YOGAS.index("Vyatīpāta") + 1


def week(element: Element, slots: Slots, conditions: Conditions) -> Check:
    """Test the weekday, or one of the Javanese weeks."""
    cycle = WEEKS[element]
    return numbered(element, cycle.of(slots.jdn), getattr(conditions, element), cycle.length)


def _jovian_year(slots: Slots, conditions: Conditions, customs: Customs) -> Check:
    wanted, lunar = conditions.jovian_year, slots.count
    solar = solar_counts(slots, conditions)
    usual, other = (solar, lunar) if customs.is_solar else (lunar, solar)
    saka = usual // 12 - KALI_YEARS_BEFORE_SAKA
    is_northern = customs.is_northern | (saka < FIRST_SOUTHERN_SAKA)
    south, north = np.where(is_northern, SAME_DAY, 0.0), np.where(is_northern, 0.0, UNUSUAL)
    actual = southern_year(saka)
    words = "Jovian year by the southern cycle" if is_northern.all() else ""
    ways = [
        Way(among(actual, wanted), south, assumption=words),
        Way(
            among(southern_year(other // 12 - KALI_YEARS_BEFORE_SAKA), wanted),
            south + UNUSUAL,
            assumption=f"the Jovian year begins with {'Caitra' if customs.is_solar else 'Meṣa'}",
        ),
    ]
    try:
        at_mesa, running = slots.days.jovian.at_mesa[slots.at], slots.days.jovian.running[slots.at]
    except Unsupported:
        if is_northern.any():
            raise
    else:
        actual = np.where(is_northern, at_mesa, actual)
        words = "Jovian year by Jupiter's place"
        ways.append(Way(among(at_mesa, wanted), north, assumption=f"{words} at the Meṣa saṅkrānti"))
        ways.append(Way(among(running, wanted), north + CUSTOM, assumption=f"{words} on the day"))
        if customs.is_northern:  # a Kārttikādi year keeps its name past Meṣa
            kept = among((at_mesa - 2) % 60 + 1, wanted) & (
                lunar % 12 + 1 < NewYear.KARTTIKADI.month
            )
            ways.append(Way(kept, SLIGHT, assumption=f"{words}, kept until Kārttika"))
    check = numbered(Element.JOVIAN_YEAR, actual, wanted, 60, ways)
    # Everyone knew the year's name, so it is less often wrong than its number.
    return Check(check.element, ways, check.fault, lambda: as_array(check.distance()) + OTHER_YEAR)


def _begins(first: Ints, last: Ints, is_wanted: Bools) -> Bools:
    """Whether a wanted division follows `first`, up to `last`. All are indices round a circle."""
    size = len(is_wanted)
    passed = np.cumsum(np.tile(is_wanted, 2))
    return passed[first + (last - first) % size] > passed[first]


def _limb(element: Element, slots: Slots, indices: Ints, numbers: Ints, wanted: Numbers) -> Check:
    """Test a division of the circle. Its `numbers` are in order, and `indices` has every day's."""
    first, last, is_wanted = indices[slots.at], indices[slots.at + 1], among(numbers, wanted)
    began = Way(_begins(first, last, is_wanted), SLIGHT, f"{element.label} began that day")
    ways = [Way(is_wanted[first]), began]
    if element is Element.YOGA and _VYATIPATA in wanted:
        # Grants name it among their holy occasions, on days that do not have the yoga.
        words = "Vyatīpāta is not the yoga, but a holy occasion"
        ways.append(Way(np.ones(len(slots), bool), SAME_DAY, words))
    return numbered(element, numbers[first], wanted, int(numbers.max()), ways)


def _naksatra(slots: Slots, conditions: Conditions, _: Customs) -> Check:
    numbers = slots.days.naksatras.numbers
    return _limb(Element.NAKSATRA, slots, slots.days.naksatra_index, numbers, conditions.naksatra)


def _yoga(slots: Slots, conditions: Conditions, _: Customs) -> Check:
    return _limb(Element.YOGA, slots, slots.days.yoga_index, np.arange(1, 28), conditions.yoga)


def _karana(slots: Slots, conditions: Conditions, _: Customs) -> Check:
    in_order = names.karana_names(slots.days.text)
    numbers = np.array([names.KARANAS.index(name) + 1 for name in in_order])
    return _limb(Element.KARANA, slots, slots.days.karana_index, numbers, conditions.karana)


def _sankranti(slots: Slots, conditions: Conditions, _: Customs) -> Check:
    solar, start, stop = slots.days.solar(), slots.sunrise, slots.next_sunrise
    last, coming = solar.sankranti[slots.at], solar.next_sankranti[slots.at]
    is_coming = coming - stop < start - last
    instant = np.where(is_coming, coming, last)
    sign = (solar.month[slots.at] - 1 + is_coming) % 12 + 1
    holds = among(sign, conditions.sankranti)
    days_later = np.floor(
        np.where(instant < start, instant - start, np.maximum(instant - stop + 1, 0))
    )
    ways = [
        Way(holds & (days_later == 0)),
        # The rites of a saṅkrānti that falls in the night are kept on the next day.
        Way(
            holds & (days_later == -1) & (start - instant < 0.5),
            SLIGHT,
            "saṅkrānti the night before",
        ),
        Way(holds & (days_later == -1), SAME_DAY + CUSTOM, "saṅkrānti the day before"),
        Way(holds & (days_later == 1), UNUSUAL, "saṅkrānti the day after"),
    ]

    def fault(slot: int) -> str:
        if not holds[slot]:
            return f"no {conditions.describe(Element.SANKRANTI)}"
        side = "later" if days_later[slot] > 0 else "earlier"
        name = describe(Element.SANKRANTI, frozenset([sign.item(slot)]))
        return f"{name} {abs(days_later[slot]):.0f} days {side}"

    return Check(Element.SANKRANTI, ways, fault, lambda: np.where(holds, np.abs(days_later) - 1, 9))


def _ayana(slots: Slots, conditions: Conditions, _: Customs) -> Check:
    """The word names half of the year, and above all the solstice with which that begins."""
    signs = conditions.ayana.signs if conditions.ayana else frozenset()
    solar = slots.days.solar()
    before, today, after = (among(solar.month[slots.at + n], signs) for n in (-1, 0, 1))
    is_first_month = ~among((solar.month[slots.at] - 2) % 12 + 1, signs)
    ways = [
        Way(today & is_first_month & (solar.day[slots.at] <= 2)),
        Way(today, 5 * CUSTOM),
        Way(before | after, SLIGHT, assumption="the ayana turns within a day"),
    ]
    return Check(Element.AYANA, ways, lambda _: f"not in the {conditions.ayana}")


def _eclipse(slots: Slots, conditions: Conditions, customs: Customs) -> Check:
    ways, at = [], slots.at
    for kind in sorted(conditions.eclipse):
        found = slots.days.eclipses(kind)
        # Of two eclipses in a year, the greater is the likelier to be recorded.
        ways.append(Way(found.visible[at], CUSTOM * (1 - found.magnitude[at])))
        ways.append(Way(found.occurs[at], UNUSUAL, "eclipse below the horizon"))
        if customs.year_is_confirmed:  # then there is no doubt which eclipse is meant
            in_the_tithi = found.visible[at + 1] & (slots.step > 0)
            ways.append(Way(in_the_tithi, FOREIGN, "eclipse in that tithi, but on the next day"))
    return Check(Element.ECLIPSE, ways, lambda _: f"no {conditions.describe(Element.ECLIPSE)}")


DETAILS: dict[Element, Callable[[Slots, Conditions, Customs], Check]] = {
    Element.JOVIAN_YEAR: _jovian_year,
    Element.NAKSATRA: _naksatra,
    Element.YOGA: _yoga,
    Element.KARANA: _karana,
    Element.AYANA: _ayana,
    Element.SANKRANTI: _sankranti,
    Element.ECLIPSE: _eclipse,
}
"""The test of each element. It raises `Unsupported` if the text lacks a rule that it needs."""
