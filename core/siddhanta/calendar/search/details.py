"""Testing the elements by which a date can be verified: the weekday, the nakṣatra and the rest."""

from collections.abc import Callable
from functools import partial

import numpy as np

from siddhanta.arrays import Ints, as_array
from siddhanta.calendar import names
from siddhanta.calendar.conditions import Conditions, Point
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, NewYear
from siddhanta.calendar.elements import WEEKS, Element, Numbers, describe
from siddhanta.calendar.jovian import FIRST_SOUTHERN_SAKA, southern_year
from siddhanta.calendar.names import ECLIPSE_TITHIS, NEW_MOON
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
from siddhanta.calendar.search.horoscope import ascendant_check, planet_check
from siddhanta.calendar.search.main_elements import solar_counts
from siddhanta.errors import Unsupported
from siddhanta.names import Names

Test = Callable[[Slots], Check]
"""It raises `Unsupported` if the text lacks a rule that it needs."""

_KARANA_NAMES = Names("karaṇa", ((n, [name]) for n, name in enumerate(names.KARANAS, start=1)))
_VYATIPATA = names.YOGAS.index("Vyatīpāta") + 1


def detail_tests(conditions: Conditions, customs: Customs) -> list[tuple[Element, Test]]:
    """Return the test of each detail that a date gives, with the quickest tests first."""
    tests: dict[Element, Test] = {
        **{week: partial(_week, week, getattr(conditions, week)) for week in WEEKS},
        Element.JOVIAN_YEAR: partial(_jovian_year, conditions, customs),
        Element.NAKSATRA: partial(_naksatra, conditions.naksatra),
        Element.YOGA: partial(_yoga, conditions.yoga),
        Element.KARANA: partial(_karana, conditions.karana),
        Element.AYANA: partial(_ayana, conditions),
        Element.SANKRANTI: partial(_sankranti, conditions),
        Element.ECLIPSE: partial(_eclipse, conditions, customs),
    }
    given = [(element, test) for element, test in tests.items() if element in conditions.elements]
    for place in sorted(conditions.horoscope, key=lambda each: each.point is Point.ASCENDANT):
        check = planet_check if place.point.body else ascendant_check
        given.append((Element.HOROSCOPE, partial(check, conditions, place)))
    return given


def _week(element: Element, wanted: Numbers, slots: Slots) -> Check:
    """Test the weekday, or one of the Javanese weeks."""
    return numbered(element, WEEKS[element].of(slots.jdn), wanted, WEEKS[element].length)


def _jovian_year(conditions: Conditions, customs: Customs, slots: Slots) -> Check:
    """Test the Jovian year, by the southern cycle and by Jupiter's own place."""
    wanted, lunar = conditions.jovian_year, slots.count
    solar = solar_counts(slots, conditions)
    usual, other = (solar, lunar) if customs.is_solar else (lunar, solar)
    saka = usual // 12 - KALI_YEARS_BEFORE_SAKA
    is_northern = customs.is_northern | (saka < FIRST_SOUTHERN_SAKA)
    south, north = np.where(is_northern, SAME_DAY, 0.0), np.where(is_northern, 0.0, UNUSUAL)
    actual = southern_year(saka)
    words = "Jovian year by the southern cycle" if is_northern.all() else ""
    by_other_start = southern_year(other // 12 - KALI_YEARS_BEFORE_SAKA)
    other_start = f"the Jovian year begins with {'Caitra' if customs.is_solar else 'Meṣa'}"
    ways = [
        Way(among(actual, wanted), south, assumption=words),
        Way(among(by_other_start, wanted), south + UNUSUAL, assumption=other_start),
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
            is_before_karttika = lunar % 12 + 1 < NewYear.KARTTIKADI.month
            kept = among((at_mesa - 2) % 60 + 1, wanted) & is_before_karttika
            ways.append(Way(kept, SLIGHT, assumption=f"{words}, kept until Kārttika"))
    check = numbered(Element.JOVIAN_YEAR, actual, wanted, 60, ways)
    # Everyone knew the year's name, so it is less often wrong than its number.
    return Check(check.element, ways, check.fault, lambda: as_array(check.distance()) + OTHER_YEAR)


def _at_both_sunrises(slots: Slots, of_every_day: Ints) -> Ints:
    """Return two rows: the values at the slots' own sunrises, and at the next ones."""
    return of_every_day[np.array([slots.at, slots.at + 1])]


def _limb(element: Element, first: Ints, last: Ints, numbers: Ints, wanted: Numbers) -> Check:
    """Test a division of the circle, such as the nakṣatra.

    `numbers` are those of the divisions, in order. `first` and `last` are indices into them, at
    each slot's own sunrise and at the next.
    """
    is_wanted = among(numbers, wanted)
    passed = np.cumsum(np.tile(is_wanted, 2))  # twice, since a day may run past the circle's end
    begins = passed[first + (last - first) % len(numbers)] > passed[first]
    ways = [Way(is_wanted[first]), Way(begins, SLIGHT, f"{element.label} began that day")]
    if element is Element.YOGA and _VYATIPATA in wanted:
        # Grants name it among their holy occasions, on days that do not have the yoga.
        words = "Vyatīpāta is not the yoga, but a holy occasion"
        ways.append(Way(np.ones(len(first), bool), SAME_DAY, words))
    return numbered(element, numbers[first], wanted, int(numbers.max()), ways)


def _naksatra(wanted: Numbers, slots: Slots) -> Check:
    numbers = slots.days.naksatras.numbers
    first, last = np.argsort(numbers)[_at_both_sunrises(slots, slots.days.lunar.naksatra) - 1]
    return _limb(Element.NAKSATRA, first, last, numbers, wanted)


def _yoga(wanted: Numbers, slots: Slots) -> Check:
    first, last = _at_both_sunrises(slots, slots.days.lunar.yoga) - 1
    return _limb(Element.YOGA, first, last, np.arange(1, 28), wanted)


def _karana(wanted: Numbers, slots: Slots) -> Check:
    text = slots.days.text
    numbers = np.array([_KARANA_NAMES.get(name) or 0 for name in names.karana_names(text)])
    if not numbers.all():
        raise text.no_rule_for("karaṇas with the usual names")
    first, last = _at_both_sunrises(slots, slots.days.lunar.karana) - 1
    return _limb(Element.KARANA, first, last, numbers, wanted)


def _sankranti(conditions: Conditions, slots: Slots) -> Check:
    solar, start, stop = slots.days.solar(), slots.sunrise, slots.next_sunrise
    last, coming = solar.sankranti[slots.at], solar.next_sankranti[slots.at]
    is_coming = coming - stop < start - last
    instant = np.where(is_coming, coming, last)
    sign = (solar.month[slots.at] - 1 + is_coming) % 12 + 1
    holds = among(sign, conditions.sankranti)
    offset = np.where(instant < start, instant - start, np.maximum(instant - stop + 1, 0))
    days_later = np.floor(offset)
    on_day_before = holds & (days_later == -1)
    ways = [
        Way(holds & (days_later == 0)),
        # The rites of a saṅkrānti that falls in the night are kept on the next day.
        Way(on_day_before & (start - instant < 0.5), SLIGHT, "saṅkrānti the night before"),
        Way(on_day_before, SAME_DAY + CUSTOM, "saṅkrānti the day before"),
        Way(holds & (days_later == 1), UNUSUAL, "saṅkrānti the day after"),
    ]

    def fault(slot: int) -> str:
        if not holds[slot]:
            return f"no {conditions.describe(Element.SANKRANTI)}"
        side = "later" if days_later[slot] > 0 else "earlier"
        name = describe(Element.SANKRANTI, frozenset([sign.item(slot)]))
        return f"{name} {abs(days_later[slot]):.0f} days {side}"

    return Check(Element.SANKRANTI, ways, fault, lambda: np.where(holds, np.abs(days_later) - 1, 9))


def _ayana(conditions: Conditions, slots: Slots) -> Check:
    """Test the ayana. It names half of the year, but most often the solstice that opens it."""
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


def _eclipse(conditions: Conditions, customs: Customs, slots: Slots) -> Check:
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


def syzygy_check(conditions: Conditions, slots: Slots) -> Check:
    """Test an eclipse by a text that predicts none: the day must have the new or full moon."""
    tithi = slots.days.lunar.tithi[slots.at]
    ends = [
        (ECLIPSE_TITHIS[kind] - tithi) % NEW_MOON < slots.tithis_begun
        for kind in conditions.eclipse
    ]
    return Check(Element.ECLIPSE, [Way(each) for each in ends], lambda _: "no new or full moon")
