"""Testing the elements that name a day: its year, its month, and its place in the month."""

from collections.abc import Iterator

import numpy as np

from siddhanta.arrays import Bools, Ints
from siddhanta.calendar.conditions import Conditions, EraYear, MonthKind
from siddhanta.calendar.conventions import Era, MonthScheme, SolarRule
from siddhanta.calendar.elements import Element
from siddhanta.calendar.names import FULL_MOON, NEW_MOON, written_month, written_tithi
from siddhanta.calendar.search.checks import Check, Way, among, gap, numbered
from siddhanta.calendar.search.customs import CUSTOM, SAME_DAY, SLIGHT, UNUSUAL, Customs
from siddhanta.calendar.search.days import Days, Slots
from siddhanta.calendar.search.results import TithiChange
from siddhanta.dates import GREATEST_YEAR, KALI_JDN, civil_date, day_number

_RULE_NAMES = {
    SolarRule.SUNSET: "Tamil",
    SolarRule.AFTERNOON: "Malabar",
    SolarRule.SUNRISE: "Orissa",
    SolarRule.NEXT_DAY: "Bengal",
    SolarRule.MIDNIGHT: "midnight",
    None: "the text's own",
}


def slots_for(days: Days, jdn: Ints, conditions: Conditions) -> Slots:
    """Pair days with each tithi by which a date may name them."""
    if not (conditions.tithi or conditions.paksa):
        return Slots.of(days, jdn, None, (0,))
    wanted = np.zeros(NEW_MOON + 1, bool)
    wanted[list(conditions.tithis)] = True
    is_javanese = bool(conditions.five_day or conditions.six_day)
    slots = Slots.of(days, jdn, wanted, (-1, 0, 1, 2) if is_javanese else (0, 1, 2))
    if not is_javanese:
        return slots.only(slots.step <= slots.tithis_begun)
    # A tithi of another month can be used only if the neighbouring day is in that month.
    starts = days.lunar.month_start
    in_reach = np.abs(starts[slots.month_at] - starts[slots.at]) > 1
    return slots.only((slots.month_at == slots.at) | in_reach)


def main_checks(slots: Slots, conditions: Conditions, customs: Customs) -> Iterator[Check]:
    """Test the year, the month and the day."""
    for given in conditions.years:
        if given.year:
            yield _year(slots, conditions, customs, given)
    if conditions.common_year:
        yield _common_year(slots, conditions)
    if conditions.kali_day:
        yield _kali_day(slots, conditions)
    if conditions.lunar_month or conditions.month_kind:
        yield _lunar_month(slots, conditions, customs)
    if conditions.solar_month or conditions.solar_day:
        yield from _solar_date(slots, conditions, customs)
    if conditions.tithi or conditions.paksa:
        yield _tithi(slots, conditions)


def solar_counts(slots: Slots, conditions: Conditions) -> Ints:
    """Return the solar months since the Kali epoch. At a month's edge, the date's own is taken."""
    counts = slots.days.solar_count[slots.at]
    if named := conditions.solar_month or conditions.sankranti:
        for neighbour in (slots.at - 1, slots.at + 1):
            other = slots.days.solar_count[neighbour]
            counts = np.where(
                among(other % 12 + 1, named) & ~among(counts % 12 + 1, named), other, counts
            )
    return counts


def _year(slots: Slots, conditions: Conditions, customs: Customs, given: EraYear) -> Check:
    ways, counted = [], sorted(customs.years(given), key=lambda each: each.cost)
    lunar = slots.count
    solar = solar_counts(slots, conditions) if any(each.is_solar for each in counted) else lunar
    years = [((solar if each.is_solar else lunar) - each.origin) // 12 for each in counted]
    for custom, year in zip(counted, years, strict=True):
        holds = among(year, given.year)
        ways.append(
            Way(holds, custom.cost, "", custom.assumption, custom.departure, custom.reading)
        )
    return Check(
        Element.YEARS,
        ways,
        lambda slot: f"{given.era.label} {years[0][slot]}, not {given}",
        lambda: gap(years[0], given.year),
    )


def _common_year(slots: Slots, conditions: Conditions) -> Check:
    jdn = slots.jdn
    first, last = (civil_date(day).year for day in (jdn[[0, -1]] if jdn.size else (0, 0)))
    between = range(max(first, -GREATEST_YEAR), min(last, GREATEST_YEAR + 1))
    years = between.start + np.searchsorted([day_number(year, 12, 31) for year in between], jdn)
    return numbered(Element.COMMON_YEAR, years, conditions.common_year, None)


def _kali_day(slots: Slots, conditions: Conditions) -> Check:
    """Test the Kali day. It is taken as elapsed, unless the Kali year beside it is current."""
    elapsed, wanted = slots.jdn - KALI_JDN, conditions.kali_day
    years = frozenset().union(*(each.year for each in conditions.years if each.era is Era.KALI))
    is_current = among(slots.count // 12 + 1, years)
    cost = np.where(is_current, SLIGHT, 0)
    ways = [
        Way(among(elapsed, wanted), cost),
        Way(among(elapsed + 1, wanted), SLIGHT - cost, assumption="current Kali day"),
    ]
    return numbered(Element.KALI_DAY, elapsed, wanted, None, ways)


def _lunar_month(slots: Slots, conditions: Conditions, customs: Customs) -> Check:
    count, next_count, kind = slots.count, slots.next_count, conditions.month_kind
    wanted = conditions.lunar_month or frozenset(range(1, 13))
    intercalary, ways, months = count == next_count, [], []
    for scheme, cost in customs.schemes():
        renamed = (slots.tithi > FULL_MOON) & (scheme is MonthScheme.PURNIMANTA)
        named = np.where(renamed, next_count, count)
        months.append(named % 12 + 1)
        has_name = among(months[-1], wanted)
        for way in _kinds_of_month(kind, intercalary, renamed, named, slots.days.doubled_months):
            if customs.tests or not way.departure:
                holds = way.holds & has_name
                ways.append(way._replace(holds=holds, cost=way.cost + cost, months=scheme))

    def fault(slot: int) -> str:
        stated = " ".join(filter(None, [kind, conditions.describe(Element.LUNAR_MONTH)]))
        actual = written_month(months[0].item(slot), intercalary.item(slot) or None)
        return f"{actual}, not {stated}"

    return Check(Element.LUNAR_MONTH, ways, fault, lambda: 1 + gap(months[0], wanted, 12))


def _kinds_of_month(
    kind: MonthKind | None, intercalary: Bools, renamed: Bools, named: Ints, doubled: Ints
) -> list[Way]:
    """Return the ways in which a month may be of the stated kind, such as adhika or prathama.

    `renamed` marks the dark halves in pūrṇimānta, where the regular month comes first. `named` has
    the count of the month whose name each slot takes.
    """
    if kind is None:
        return [Way(~intercalary), Way(intercalary, UNUSUAL, departure="intercalary month")]
    if kind in (MonthKind.INTERCALARY, MonthKind.REGULAR):
        return [Way(intercalary == (kind is MonthKind.INTERCALARY))]
    is_doubled, is_first = np.isin(named, doubled), intercalary != renamed
    if kind is MonthKind.FIRST:
        return [Way(is_doubled & is_first)]
    single = Way(~is_doubled, UNUSUAL, assumption="that year has only one month of the name")
    return [Way(is_doubled & ~is_first), single]


def _solar_date(slots: Slots, conditions: Conditions, customs: Customs) -> Iterator[Check]:
    """Test the solar month and day. One rule must fit both, so the day's check tests the two."""
    month, day = conditions.solar_month, conditions.solar_day
    month_ways, day_ways, dates = [], [], []
    rules: list[tuple[SolarRule | None, float]] = [*customs.solar_rules()]
    if slots.days.has_own_solar_rule:
        rules = [(None, 0.0), *((rule, cost + CUSTOM) for rule, cost in rules)]
    for rule, cost in rules:
        solar = slots.days.solar(rule)
        dates.append((solar.month[slots.at], solar.day[slots.at]))
        in_month = among(dates[-1][0], month) if month else np.ones(len(slots), bool)
        words = f"{_RULE_NAMES[rule]} rule for the solar month"
        month_ways.append(
            Way(in_month) if day or not cost else Way(in_month, cost, assumption=words)
        )
        if day:
            day_ways.append((in_month, Way(among(dates[-1][1], day), cost, assumption=words)))
    if month:
        yield numbered(Element.SOLAR_MONTH, dates[0][0], month, 12, month_ways)
    if day:
        other_month = ~np.any([in_month for in_month, _ in day_ways], axis=0)
        ways = [w._replace(holds=w.holds & (in_month | other_month)) for in_month, w in day_ways]
        yield numbered(Element.SOLAR_DAY, dates[0][1], day, None, ways)


def _tithi(slots: Slots, conditions: Conditions) -> Check:
    wanted, step, begun = conditions.tithis, slots.step, slots.tithis_begun
    holds = among(slots.tithi, wanted)
    ways = [
        Way(holds & (step == 0)),
        Way(holds & (step > 0) & (step < begun), SLIGHT, tithi_change=TithiChange.OMITTED),
        Way(holds & (step > 0) & (step == begun), SAME_DAY, tithi_change=TithiChange.BEGAN),
    ]
    if conditions.five_day or conditions.six_day:  # these weeks are trusted more than the tithi
        ways.append(Way(holds & (step < 0), UNUSUAL, tithi_change=TithiChange.ENDED_BEFORE))
        ways.append(Way(holds & (step == begun + 1), UNUSUAL, tithi_change=TithiChange.BEGAN_AFTER))
    stated = conditions.describe(Element.TITHI) or conditions.describe(Element.PAKSA)

    def distance() -> Ints:
        # A scribe who names the wrong half is no further off than one who is two tithis out.
        return np.minimum(gap(slots.tithi, wanted, NEW_MOON), 2 + 9 * gap(slots.tithi, wanted, 15))

    return Check(
        Element.TITHI,
        ways,
        lambda slot: f"{written_tithi(slots.tithi.item(slot))}, not {stated}",
        distance,
    )
