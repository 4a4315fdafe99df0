"""The almanac of one text for many days: computed as arrays, and read out a row at a time."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Ints
from siddhanta.calendar import names
from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA, Conventions, Era
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.jovian import JovianYears, jovian_years, southern_year
from siddhanta.calendar.limbs import Endings, endings
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.lunar import LunarDates, lunar_dates
from siddhanta.calendar.solar import SolarDates, solar_dates
from siddhanta.dates import KALI_JDN
from siddhanta.errors import NO_ANSWER, Unsupported
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.analyses.calendar.almanac import Morning
from siddhanta_compare.output.table import Row

KEYS = (
    "text", "jdn", "date", "calendar", "weekday", "vara", "kali_day", "indian_date",
    "saka", "vikrama", "kali", "month", "intercalary", "tithi", "naksatra", "yoga", "karana",
    "era", "era_year", "scheme_month", "month_name", "paksa", "tithi_name", "naksatra_name",
    "yoga_name", "karana_name", "sunrise_jd_ut", "day_start_jd_ut", "tithi_end_jd_ut",
    "naksatra_end_jd_ut", "yoga_end_jd_ut", "karana_end_jd_ut", "repeated", "omitted_tithi",
    "suppressed_month", "month_start_jd_ut", "month_end_jd_ut", "solar_saka", "solar_month",
    "solar_month_name", "solar_day", "sankranti_jd_ut", "next_sankranti_jd_ut", "jovian_year",
    "jovian_year_name", "jovian_year_at_mesa", "expunged_jovian_year", "southern_year",
    "differs", "reason",
)  # fmt: skip
_LIMBS = ("tithi", "naksatra", "yoga", "karana")


@frozen(eq=False, kw_only=True)
class Pages:
    """What a text says of some days. `lunar` also holds the day before and after each."""

    conventions: Conventions
    lunar: LunarDates
    positions: Ints
    """Where each day stands in `lunar`."""
    solar: SolarDates
    ends: Endings | None
    jovian: JovianYears | None
    karanas: tuple[str, ...]
    reason: str | None

    @classmethod
    def compute(cls, text: Text, jdn: Ints, place: Place, conventions: Conventions) -> "Pages":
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
        return cls(
            conventions=conventions,
            lunar=lunar,
            positions=positions,
            solar=solar_dates(text, jdn, place, conventions),
            ends=ends,
            jovian=jovian,
            karanas=names.karana_names(text),
            reason="; ".join(reasons) or None,
        )

    def morning(self) -> Morning:
        """The first day, as polar if any is: all that the notes need."""
        lunar, days = self.lunar, self.positions
        return Morning(int(lunar.jdn[days].min()), bool(lunar.polar[days].any()), lunar.stand_in)

    def row(self, number: int) -> Row:
        ends = {
            f"{limb}_end_jd_ut": self.ends and getattr(self.ends, limb).item(number)
            for limb in _LIMBS
        }
        lunar = self._lunar(self.positions.item(number))
        return lunar | ends | self._solar(number) | self._jovian(number) | {"reason": self.reason}

    def _lunar(self, at: int) -> Row:
        lunar = self.lunar
        saka, start = lunar.saka.item(at), lunar.sunrise.item(at)
        tithi, naksatra, yoga, karana = (getattr(lunar, limb).item(at) for limb in _LIMBS)
        count, next_count = lunar.month_count.item(at), lunar.next_month_count.item(at)
        date = Reading.of(self.conventions).date(count, next_count, tithi)
        skips = (lunar.tithi.item(at + 1) - tithi) % names.NEW_MOON == 2
        return {
            "indian_date": str(date),
            "saka": saka,
            "vikrama": saka - Era.VIKRAMA.saka_offset,
            "kali": saka + KALI_YEARS_BEFORE_SAKA,
            "month": lunar.month.item(at),
            "intercalary": count == next_count,
            "tithi": tithi,
            "naksatra": naksatra,
            "yoga": yoga,
            "karana": karana,
            "era": date.reading.era.value,
            "era_year": date.year,
            "scheme_month": date.month,
            "month_name": names.written_month(date.month, date.intercalary),
            "paksa": names.paksa_of(tithi).value,
            "tithi_name": names.tithi_name(tithi),
            "naksatra_name": names.NAKSATRAS[naksatra - 1],
            "yoga_name": names.YOGAS[yoga - 1],
            "karana_name": self.karanas[karana - 1],
            "sunrise_jd_ut": None if lunar.polar[at] else start,
            "day_start_jd_ut": start,
            "repeated": lunar.tithi.item(at - 1) == tithi,
            "omitted_tithi": tithi % names.NEW_MOON + 1 if skips else None,
            "suppressed_month": (count + 1) % 12 + 1 if next_count - count == 2 else None,
            "month_start_jd_ut": lunar.month_start.item(at),
            "month_end_jd_ut": lunar.month_end.item(at),
            "southern_year": southern_year(saka),
        }

    def _solar(self, number: int) -> Row:
        solar = self.solar
        return {
            "solar_saka": solar.saka.item(number),
            "solar_month": solar.month.item(number),
            "solar_month_name": names.SIGNS[solar.month.item(number) - 1],
            "solar_day": solar.day.item(number),
            "sankranti_jd_ut": solar.sankranti.item(number),
            "next_sankranti_jd_ut": solar.next_sankranti.item(number),
        }

    def _jovian(self, number: int) -> Row:
        if self.jovian is None:
            return {}
        running = self.jovian.running.item(number)
        return {
            "jovian_year": running,
            "jovian_year_name": names.JOVIAN_YEARS[running - 1],
            "jovian_year_at_mesa": self.jovian.at_mesa.item(number),
            "expunged_jovian_year": self.jovian.expunged.item(number) or None,
        }


def common_keys(jdn: int) -> Row:
    """What is the same by every text."""
    return {"vara": names.VARAS[(jdn + 1) % 7], "kali_day": jdn - KALI_JDN}
