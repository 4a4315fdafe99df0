"""The almanac of each text for many days: computed as arrays, and read out a day at a time."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np
from attrs import frozen

from siddhanta import Place, Text, Unsupported
from siddhanta.arrays import Floats, Ints
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, OWN_SOLAR_RULE, Conventions, Era
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.jovian import JovianYears, jovian_years
from siddhanta.calendar.limbs import endings
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.lunar import LunarDates, lunar_dates
from siddhanta.calendar.names import NEW_MOON, karana_names
from siddhanta.calendar.solar import SolarDates, solar_dates
from siddhanta.calendar.sunrise import sunrises
from siddhanta.errors import NO_ANSWER
from siddhanta_compare.analyses.calendar.almanac import Almanac, Morning, Reason
from siddhanta_compare.analyses.calendar.ghatikas import TimesOfDay, times_of_day

_COMPARED = (
    "saka", "month", "intercalary", "tithi", "naksatra", "yoga", "karana_name",
    "solar_month", "solar_day", "jovian_year",
)  # fmt: skip


class Ending(NamedTuple):
    """When something ends: as a Julian day in UT, and in ghaṭikās after the day's sunrise."""

    jd_ut: float
    ghatikas: float


@frozen(kw_only=True)
class Entry:
    """One day by one text. Most fields are keys of the rows, described in docs/calendar.md."""

    indian_date: IndianDate
    saka: int
    month: int
    intercalary: bool
    tithi: int
    naksatra: int
    yoga: int
    karana: int
    karana_name: str
    sunrise_jd_ut: float | None
    day_start_jd_ut: float
    endings: Mapping[Element, Ending]
    """Of the tithi, nakṣatra, yoga and karaṇa. It is empty if they cannot be computed."""
    daytime_ghatikas: float | None
    repeated: bool
    omitted_tithi: int | None
    suppressed_month: int | None
    month_start_jd_ut: float
    month_end_jd_ut: float
    solar_saka: int
    solar_month: int
    solar_day: int
    sankranti_jd_ut: float
    next_sankranti_jd_ut: float
    sankranti_jdn: int
    sankranti_ghatikas: float
    solar_rule: str
    jovian_year: int | None
    jovian_year_at_mesa: int | None
    expunged_jovian_year: int | None
    reason: Reason | None

    def year(self, era: Era, conventions: Conventions) -> int:
        """Return the day's year in an era. A solar era has only one count and one new year."""
        if era.first_sign:
            count = 12 * (self.solar_saka + KALI_YEARS_BEFORE_SAKA) + self.solar_month - 1
            return (count - era.first_solar_month(0)) // 12
        count = 12 * (self.saka + KALI_YEARS_BEFORE_SAKA) + self.month - 1
        return Reading.of(conventions, era).year(count)


@frozen(eq=False, kw_only=True)
class Block:
    """Many days by one text, as arrays. `lunar` also holds the day before and after each."""

    reading: Reading
    lunar: LunarDates
    positions: Ints
    """The index of each day in `lunar`."""
    solar: SolarDates
    sankrantis: TimesOfDay
    daytime: Floats
    """From sunrise to sunset, in days."""
    ends: Mapping[Element, Floats]
    jovian: JovianYears | None
    karanas: tuple[str, ...]
    reason: Reason | None
    """Why `ends` or `jovian` is missing."""

    def morning(self) -> Morning:
        """Return the first day, marked as polar if any day is. The notes need no more."""
        lunar, days = self.lunar, self.positions
        return Morning(int(lunar.jdn[days].min()), bool(lunar.polar[days].any()), lunar.stand_in)

    def entry(self, index: int) -> Entry:
        """Return the day at an index."""
        lunar, solar, jovian = self.lunar, self.solar, self.jovian
        at = self.positions.item(index)
        tithi, karana, start = lunar.tithi.item(at), lunar.karana.item(at), lunar.sunrise.item(at)
        count, next_count = lunar.month_count.item(at), lunar.next_month_count.item(at)
        skips_a_tithi = (lunar.tithi.item(at + 1) - tithi) % NEW_MOON == 2

        def ending(jd: float) -> Ending:
            return Ending(jd, 60 * (jd - start) / (lunar.sunrise.item(at + 1) - start))

        return Entry(
            indian_date=self.reading.date(count, next_count, tithi),
            saka=lunar.saka.item(at),
            month=lunar.month.item(at),
            intercalary=count == next_count,
            tithi=tithi,
            naksatra=lunar.naksatra.item(at),
            yoga=lunar.yoga.item(at),
            karana=karana,
            karana_name=self.karanas[karana - 1],
            sunrise_jd_ut=None if lunar.polar[at] else start,
            day_start_jd_ut=start,
            endings={limb: ending(jd.item(index)) for limb, jd in self.ends.items()},
            daytime_ghatikas=None if lunar.polar[at] else 60 * self.daytime.item(index),
            repeated=lunar.tithi.item(at - 1) == tithi,
            omitted_tithi=tithi % NEW_MOON + 1 if skips_a_tithi else None,
            suppressed_month=(count + 1) % 12 + 1 if next_count - count == 2 else None,
            month_start_jd_ut=lunar.month_start.item(at),
            month_end_jd_ut=lunar.month_end.item(at),
            solar_saka=solar.saka.item(index),
            solar_month=solar.month.item(index),
            solar_day=solar.day.item(index),
            sankranti_jd_ut=solar.sankranti.item(index),
            next_sankranti_jd_ut=solar.next_sankranti.item(index),
            sankranti_jdn=self.sankrantis.jdn.item(index),
            sankranti_ghatikas=self.sankrantis.ghatikas.item(index),
            solar_rule=solar.solar_rule,
            jovian_year=jovian.running.item(index) if jovian else None,
            jovian_year_at_mesa=jovian.at_mesa.item(index) if jovian else None,
            expunged_jovian_year=(jovian.expunged.item(index) or None) if jovian else None,
            reason=self.reason,
        )


@frozen
class CalendarDay:
    """One civil day, with each text's entry under the text's label."""

    jdn: int
    entries: Mapping[str, Entry | Reason]

    def differs(self) -> list[str]:
        """Return the names of the main fields on which the texts disagree."""
        given = [each for each in self.entries.values() if isinstance(each, Entry)]
        return [
            name for name in _COMPARED if len({getattr(each, name) for each in given} - {None}) > 1
        ]


@frozen(eq=False)
class Days:
    """The days that were asked for. Each is made when it is read, so that memory stays small."""

    jdns: list[int]
    answers: Mapping[str, list[tuple[Block | Reason, int]]]
    """By a text's label, for each day: the block that holds it, and its index there."""

    def __iter__(self) -> Iterator[CalendarDay]:
        for jdn, *found in zip(self.jdns, *self.answers.values(), strict=True):
            entries = (each.entry(n) if isinstance(each, Block) else each for each, n in found)
            yield CalendarDay(jdn, dict(zip(self.answers, entries, strict=True)))

    def blocks(self, label: str) -> list[Block | Reason]:
        """Return a text's blocks, with a reason in the place of each that it could not compute."""
        return list(dict.fromkeys(block for block, _ in self.answers[label]))

    def by_own_solar_rule(self) -> list[str]:
        """Return the labels of the texts whose own rule gave the first days of solar months."""
        return [
            label
            for label in self.answers
            if any(
                isinstance(block, Block) and block.solar.solar_rule == OWN_SOLAR_RULE
                for block in self.blocks(label)
            )
        ]


def compute_days(almanac: Almanac, jdns: list[int]) -> Days:
    """Compute the days with these Julian day numbers by each of the almanac's texts."""
    answers = {}
    for text in almanac.texts:
        compute = partial(_block, text, almanac.context.place, almanac.conventions)
        answers[text.label] = almanac.answers(jdns, compute, float, text.label)
    return Days(jdns, answers)


def _block(text: Text, place: Place, conventions: Conventions, days: list[int]) -> Block:
    jdn = np.array(days)
    with_neighbours = np.unique([jdn - 1, jdn, jdn + 1])
    lunar = lunar_dates(text, with_neighbours, place, conventions)
    positions = np.searchsorted(with_neighbours, jdn)
    sunrise, ends, jovian, reasons = lunar.sunrise[positions], {}, None, []
    try:
        found = endings(Luminaries(text, conventions.motions), sunrise, conventions.endings)
        ends = {Element(limb): jd for limb, jd in found._asdict().items()}
    except Unsupported as error:
        reasons.append(f"the linear step needs speeds, and {error}")
    try:
        jovian = jovian_years(text, sunrise, conventions)
    except NO_ANSWER as error:
        reasons.append(f"Jupiter's years need a mean Jupiter, and {error}")
    solar = solar_dates(text, jdn, place, conventions)
    return Block(
        reading=Reading.of(conventions),
        lunar=lunar,
        positions=positions,
        solar=solar,
        sankrantis=times_of_day(text, solar.sankranti, place, conventions.sunrise),
        daytime=sunrises(text, jdn, place, conventions.sunrise).sunset - sunrise,
        ends=ends,
        jovian=jovian,
        karanas=karana_names(text),
        reason="; ".join(reasons) or None,
    )
