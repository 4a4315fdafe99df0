"""Making conditions out of the senses that were chosen."""

from collections.abc import Iterator
from typing import Any

from attrs import evolve

from siddhanta.calendar.conditions import Conditions, EraYear, Mark
from siddhanta.calendar.conventions import Era, MonthScheme, YearCount
from siddhanta.calendar.elements import Element, Numbers
from siddhanta.calendar.names import FULL_MOON, paksa_of
from siddhanta.calendar.reading.choices import STATED_ONCE, are_consecutive
from siddhanta.calendar.reading.numbers import KALI_YEARS
from siddhanta.calendar.reading.results import DateReading
from siddhanta.calendar.reading.senses import Kind, Sense, Year
from siddhanta.calendar.reading.tokens import Read
from siddhanta.calendar.reading.word_roles import LESS_USUAL
from siddhanta.wording import argument

_LAST_NEPALA_YEAR = 1150
_ELEMENT_OF = {Kind.YEAR: Element.YEARS, Kind.ERA: Element.YEARS, Kind.FESTIVAL: Element.TITHI}
_ELEMENT_OF |= {kind: Element(kind.value) for kind in Kind if kind.value in set(Element)}


def settle(read: Read) -> Read:
    """Return the senses, with a festival or a count of years set aside if it cannot apply."""
    tithis = _shared(read).get(Kind.TITHI)
    halves = [sense.value for _, sense in read if sense.kind is Kind.PAKSA]
    settled: Read = []
    has_count = False
    for token, sense in read:
        if sense.kind is Kind.FESTIVAL:
            days = sense.value.tithi
            if (tithis and not tithis & days) or (halves and paksa_of(min(days)) is not halves[0]):
                why = "a festival of another tithi than the one that is given"
                sense = Sense(Kind.UNTESTED, why)
            else:
                tithis = days
        elif sense.kind is Kind.YEAR:
            has_count = False
        elif sense.kind is Kind.COUNT:
            earlier = next((each for _, each in settled[::-1] if each.kind is Kind.COUNT), sense)
            years = sum(each.kind is Kind.YEAR for _, each in read)
            if not years:
                sense = Sense(Kind.UNTESTED, "said of a year that cannot be tested")
            elif has_count and years == 1 and earlier.value is not sense.value:
                sense = Sense(Kind.UNKNOWN, "the year is called both elapsed and current")
            has_count = True
        settled.append((token, sense))
    return settled


def _shared(read: Read) -> dict[Kind, Any]:
    """Return for each element the values that all the words for it allow."""
    found: dict[Kind, Any] = {}
    for _, (kind, value, _) in read:
        if kind in STATED_ONCE:
            is_narrowed = kind in found and isinstance(value, frozenset)
            found[kind] = (found[kind] & value or found[kind]) if is_narrowed else value
    return found


def assemble(read: Read, era: Era | None) -> Iterator[DateReading]:
    """Yield the reading, as yet without its words. There are several if the era is left open."""
    fields = {kind.value: value for kind, value in _shared(read).items()}
    horoscope = []
    for _, sense in read:
        if sense.kind is Kind.FESTIVAL:
            _add_festival(fields, sense.value.month, sense.value.tithi)
        elif sense.kind is Kind.HOROSCOPE:
            horoscope += sense.value
    conditions = Conditions(**fields, horoscope=tuple(horoscope), marks=frozenset(_marks(read)))
    if conditions.tithi:
        tithis = conditions.tithis or conditions.tithi
        halves = {paksa_of(each) for each in tithis}
        paksa = halves.pop() if len(halves) == 1 else None
        conditions = evolve(conditions, tithi=tithis, paksa=paksa)
    years = _years(read)
    named = [EraYear(year.era, year.values, count) for year, count in years if year.era]
    unnamed = [(year, count) for year, count in years if not year.era]
    if not unnamed:
        yield DateReading(conditions=evolve(conditions, years=tuple(named)))
        return
    year, count = unnamed[0]
    for cost, taken, assumption in _eras_for(year, named, era):
        others = [each for each in named if each.era is not taken or each.year]
        yield DateReading(
            conditions=evolve(conditions, years=(*others, EraYear(taken, year.values, count))),
            cost=cost,
            assumptions=(assumption,) if assumption else (),
            era_is_guessed=bool(assumption) and not year.is_samvat,
        )


def _add_festival(fields: dict[str, Any], month: Numbers, tithis: Numbers) -> None:
    """Add a festival's tithi to the fields, and its month if they have none."""
    fields["tithi"] = fields.get("tithi", tithis) & tithis or tithis
    if month and not fields.keys() & {"lunar_month", "solar_month"}:
        is_dark = min(tithis) > FULL_MOON
        if is_dark and fields.setdefault("months", MonthScheme.AMANTA) is MonthScheme.PURNIMANTA:
            month = frozenset(each % 12 + 1 for each in month)
        fields["lunar_month"] = month


def _marks(read: Read) -> Iterator[tuple[Element, Mark]]:
    for token, sense in read:
        if sense.kind in _ELEMENT_OF:
            element = _ELEMENT_OF[sense.kind]
            yield from ((element, mark) for mark in token.marks)
            values = sense.value.values if sense.kind is Kind.YEAR else sense.value
            # In "1458?" no digit can be lost, so the question mark is a doubt.
            if token.number and token.number.pattern.endswith("?"):
                written = token.number.pattern.rstrip("?")
                if written.isdigit() and int(written) in values:
                    yield element, Mark.DOUBTFUL


def _years(read: Read) -> list[tuple[Year, YearCount | None]]:
    """Return one year for each era, with its count if that is stated.

    A word such as "current" belongs to the year before it, or else to the next.
    """
    years: dict[tuple[Era | None, bool], Year] = {}
    counts: dict[tuple[Era | None, bool], YearCount] = {}
    last = waiting = None
    for (_, sense), (_, following) in zip(read, [*read[1:], *read[-1:]], strict=True):
        if sense.kind is Kind.COUNT:
            precedes_year = following.kind is Kind.YEAR
            if last is None or last in counts or (precedes_year and following.value.era != last[0]):
                waiting = sense.value
            else:
                counts[last] = sense.value
        elif sense.kind is Kind.YEAR:
            year: Year = sense.value
            last = (year.era, year.is_samvat)
            earlier = years.get(last, year)
            if are_consecutive(earlier, year):
                years[last] = min(earlier, year, key=lambda each: min(each.values))
                counts[last] = YearCount.ELAPSED
            else:
                years[last] = year._replace(values=earlier.values & year.values or earlier.values)
            if waiting:
                counts.setdefault(last, waiting)
                waiting = None
    named = {year.era for year in years.values()}
    if Era.CALUKYA_VIKRAMA in named:
        named.add(Era.VIKRAMA)
    for _, sense in read:
        if sense.kind is Kind.ERA and sense.value not in named:
            years[sense.value, False] = Year(sense.value, frozenset())
    return [(year, counts.get(key)) for key, year in years.items()]


def _eras_for(year: Year, named: list[EraYear], era: Era | None) -> list[tuple[float, Era, str]]:
    """Return the eras that a year without one may be in, each with its cost and what it assumes."""
    without_year = [each.era for each in named if not each.year]
    if without_year and not year.is_samvat:
        return [(0.0, without_year[0], "")]
    if era and not named:
        return [(0.0, era, "")]
    least = min(year.values)
    eras = [Era.VIKRAMA] if year.is_samvat else [Era.SAKA, Era.VIKRAMA]
    if 0 < least <= _LAST_NEPALA_YEAR:
        eras.append(Era.NEPALA)
    if least >= KALI_YEARS.start and not year.is_samvat:
        eras = [Era.KALI]
    starts = [min(each.year) + each.era.saka_offset for each in named if each.year]
    agreeing = [e for e in Era if any(abs(least + e.saka_offset - start) <= 2 for start in starts)]
    if agreeing:
        eras = agreeing[:1]
    elif without_year:
        eras = [without_year[0], *(each for each in eras if each is not without_year[0])]
    opening = "Saṃvat names no era" if year.is_samvat else "No era is named"
    advice = f"If it is another, name it or give {argument('era')}."
    return [
        (rank * LESS_USUAL, each, f"{opening}: {each.label} is assumed. {advice}")
        for rank, each in enumerate(eras)
    ]
