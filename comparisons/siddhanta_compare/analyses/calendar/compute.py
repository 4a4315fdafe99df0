"""The almanac of each text for many days: computed as arrays, and read out a day at a time."""

from collections.abc import Iterator, Mapping

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array
from siddhanta.calendar.conventions import OWN_SOLAR_RULE, Conventions
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.jovian import JovianYears, jovian_years
from siddhanta.calendar.limbs import Endings, endings
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.lunar import LunarDates, lunar_dates
from siddhanta.calendar.names import NEW_MOON, karana_names
from siddhanta.calendar.solar import SolarDates, solar_dates
from siddhanta.calendar.sunrise import sunrises
from siddhanta.errors import NO_ANSWER, Unsupported
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.analyses.calendar.almanac import Almanac, Morning, Reason
from siddhanta_compare.analyses.calendar.ghatikas import TimesOfDay, ghatikas_after, times_of_day

_COMPARED = (
    "saka", "month", "intercalary", "tithi", "naksatra", "yoga", "karana_name",
    "solar_month", "solar_day", "jovian_year",
)  # fmt: skip


@frozen(kw_only=True)
class Entry:
    """One day by one text. The fields have the names and meanings of docs/calendar.md's keys."""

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
    tithi_end_jd_ut: float | None
    naksatra_end_jd_ut: float | None
    yoga_end_jd_ut: float | None
    karana_end_jd_ut: float | None
    tithi_end_ghatikas: float | None
    naksatra_end_ghatikas: float | None
    yoga_end_ghatikas: float | None
    karana_end_ghatikas: float | None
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
    ends: Endings | None
    jovian: JovianYears | None
    karanas: tuple[str, ...]
    reason: Reason | None
    """Why `ends` or `jovian` is missing."""

    def morning(self) -> Morning:
        """Return the first day, marked as polar if any day is. The notes need no more."""
        lunar, days = self.lunar, self.positions
        return Morning(int(lunar.jdn[days].min()), bool(lunar.polar[days].any()), lunar.stand_in)

    def entry(self, index: int) -> Entry:
        lunar, solar, ends, jovian = self.lunar, self.solar, self.ends, self.jovian
        at = self.positions.item(index)
        tithi, karana, start = lunar.tithi.item(at), lunar.karana.item(at), lunar.sunrise.item(at)
        count, next_count = lunar.month_count.item(at), lunar.next_month_count.item(at)
        skips_a_tithi = (lunar.tithi.item(at + 1) - tithi) % NEW_MOON == 2

        def in_ghatikas(jd: Floats) -> float:
            return ghatikas_after(start, lunar.sunrise.item(at + 1), jd.item(index))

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
            tithi_end_jd_ut=ends.tithi.item(index) if ends else None,
            naksatra_end_jd_ut=ends.naksatra.item(index) if ends else None,
            yoga_end_jd_ut=ends.yoga.item(index) if ends else None,
            karana_end_jd_ut=ends.karana.item(index) if ends else None,
            tithi_end_ghatikas=in_ghatikas(ends.tithi) if ends else None,
            naksatra_end_ghatikas=in_ghatikas(ends.naksatra) if ends else None,
            yoga_end_ghatikas=in_ghatikas(ends.yoga) if ends else None,
            karana_end_ghatikas=in_ghatikas(ends.karana) if ends else None,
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


def compute_days(almanac: Almanac, jdns: Ints) -> Days:
    """Compute the days with these Julian day numbers by each of the almanac's texts."""

    def by(text: Text) -> list[tuple[Block | Reason, int]]:
        def compute(part: Ints) -> Block:
            return _block(text, jdns[part], almanac.context.place, almanac.conventions)

        return almanac.answers(compute, as_array(jdns), text.label)

    return Days(jdns.tolist(), {text.label: by(text) for text in almanac.texts})


def _block(text: Text, jdn: Ints, place: Place, conventions: Conventions) -> Block:
    with_neighbours = np.unique([jdn - 1, jdn, jdn + 1])
    lunar = lunar_dates(text, with_neighbours, place, conventions)
    positions = np.searchsorted(with_neighbours, jdn)
    sunrise, ends, jovian, reasons = lunar.sunrise[positions], None, None, []
    try:
        ends = endings(Luminaries(text, conventions.motions), sunrise, conventions.endings)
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
