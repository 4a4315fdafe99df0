"""The Indian date of civil days, by each text."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any, Unpack

from attrs import asdict

from siddhanta import InputError
from siddhanta.calendar import names
from siddhanta.calendar.conditions import Conditions, EraYear
from siddhanta.calendar.conventions import (
    OWN_SOLAR_RULE,
    USUAL,
    Conventions,
    EndingRule,
    Era,
    YearCount,
)
from siddhanta.calendar.elements import JAVANESE_WEEKS, WEEKS, Element, week_name
from siddhanta.calendar.jovian import southern_year
from siddhanta.date_format import DateFormat, When
from siddhanta.dates import KALI_JDN
from siddhanta.instants import is_skyfield_time, julian_days
from siddhanta.names import as_list
from siddhanta.wording import argument
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting
from siddhanta_compare.analyses.calendar.compute import Block, Days, Entry, compute_days
from siddhanta_compare.analyses.calendar.display import Layout, display_days, legend
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import Row, Stream, Table

MOST_DAYS = 40_000
KEYS = (
    "text", "jdn", "date", "calendar", "weekday", "vara", "kali_day", "indian_date",
    "saka", "vikrama", "kali", "month", "intercalary", "tithi", "naksatra", "yoga", "karana",
    "era", "era_year", "scheme_month", "month_name", "paksa", "tithi_name", "naksatra_name",
    "yoga_name", "karana_name", "sunrise_jd_ut", "day_start_jd_ut", "tithi_end_jd_ut",
    "naksatra_end_jd_ut", "yoga_end_jd_ut", "karana_end_jd_ut", "repeated", "omitted_tithi",
    "suppressed_month", "month_start_jd_ut", "month_end_jd_ut", "solar_saka", "solar_month",
    "solar_month_name", "solar_day", "sankranti_jd_ut", "next_sankranti_jd_ut", "jovian_year",
    "jovian_year_name", "jovian_year_at_mesa", "expunged_jovian_year", "southern_year",
    "differs", "reason", "solar_rule", "tithi_end_ghatikas", "naksatra_end_ghatikas",
    "yoga_end_ghatikas", "karana_end_ghatikas", "daytime_ghatikas", "sankranti_jdn",
    "sankranti_ghatikas", "date_in_other_calendar", "solar_date", "southern_year_name",
    "gupta", "valabhi", "kalacuri", "nepala", "calukya_vikrama", "laksmanasena", "kollam",
    "bengali", "six_day", "five_day", "wuku",
)  # fmt: skip


def calendar(
    dates: When | Iterable[When] | None = None,
    *,
    start: When | None = None,
    stop: When | None = None,
    texts: Texts = None,
    ghatikas: bool = False,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """Give the Indian date and the almanac of civil days, by each text.

    Parameters
    ----------
    dates
        One day or several: a written date, a Julian day, or a date of `datetime`, numpy, pandas or
        skyfield. An instant means the day that it falls in at the place.
    start, stop
        A span of up to 40,000 days, in place of `dates`. `stop` is left out.
    texts
        One text or several. The default is the usual texts and the sky.
    ghatikas
        Print times in ghaṭikās after sunrise, as almanacs do. The rows always have both forms.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback. Also the arguments of
        `siddhanta.calendar.Conventions`: era, months, years, new_year, solar_rule, sunrise,
        endings, motions. And ayanamsa, the sky's zero point: ``"lahiri"``, ``"revati"`` or degrees.

    Returns
    -------
    Table
        A row for each day and text, with the date at sunrise. Keys that end in ``_jd_ut`` are
        Julian days in UT. Where a text has no value, ``reason`` says why.

    Examples
    --------
    >>> [day] = calendar("1822-12-01", texts="suryasiddhanta")
    >>> day["indian_date"], day["weekday"]
    ('Śaka 1744 Kārttika kṛṣṇa 3', 'Sunday')
    """
    almanac = Almanac(texts, setting)
    date_format = almanac.context.date_format
    days = compute_days(almanac, _day_numbers(date_format, dates, start, stop))
    mornings, reasons = {}, []
    for label in days.answers:
        blocks = days.blocks(label)
        mornings[label] = [each.morning() for each in blocks if isinstance(each, Block)]
        reasons += [each.reason if isinstance(each, Block) else each for each in blocks]
    layout = Layout(almanac.shown_format, almanac.conventions, ghatikas)
    return Table(
        rows=Stream(
            partial(_rows, days, date_format, almanac.conventions),
            length=len(days.jdns) * len(days.answers),
        ),
        keys=KEYS,
        meta=_meta(almanac, days),
        sheets=partial(display_days, days, layout),
        default_texts=almanac.context.default_texts,
        notes=[legend(days, layout), *describe.notes(almanac, reasons, mornings)],
    )


def _meta(almanac: Almanac, days: Days) -> dict[str, Any]:
    used = almanac.conventions
    solar_months, conventions = used.solar_rule.description, asdict(used)
    if own := days.by_own_solar_rule():
        otherwise = f", and otherwise {solar_months}" if len(own) < len(days.answers) else ""
        solar_months = f"by its own rule for {' and '.join(own)}{otherwise}"
        conventions |= {"solar_rule": OWN_SOLAR_RULE}
    endings = "one linear step from sunrise" if used.endings is EndingRule.LINEAR else "exact"
    return describe.meta(
        almanac, solar_months=solar_months, ending_times=endings, conventions=conventions
    )


def _day_numbers(
    date_format: DateFormat,
    dates: When | Iterable[When] | None,
    start: When | None,
    stop: When | None,
) -> list[int]:
    if is_skyfield_time(dates):
        dates = julian_days(dates).tolist()
    given: list[When] = as_list(dates, MOST_DAYS + 1)
    days: Sequence[int]
    if given and start is None and stop is None:
        days = list(dict.fromkeys(map(date_format.day, given)))
    elif not given and start is not None and stop is not None:
        date_format.span(start, stop)  # refuses a span that is empty or runs backward
        first = date_format.day(start)
        days = range(first, max(date_format.day(stop), first + 1))
    else:
        ends = f"{argument('start')} and {argument('stop')}"
        raise InputError(f"Give either dates, such as 1926-01-14, or both {ends}.")
    if max(len(given), len(days)) > MOST_DAYS:
        raise InputError(
            f"A calendar has {MOST_DAYS:,} days at most, which is 109 years. Take it in parts, "
            "or call siddhanta.calendar.lunar_dates, which has no limit."
        )
    return list(days)


def _rows(days: Days, date_format: DateFormat, conventions: Conventions) -> Iterator[Row]:
    for day in days:
        shared = dict.fromkeys(KEYS) | describe.day_keys(day.jdn, date_format)
        shared |= {"vara": names.vara_name(day.jdn), "kali_day": day.jdn - KALI_JDN}
        shared |= {week.value: week_name(week, day.jdn) for week in JAVANESE_WEEKS}
        differs = day.differs()
        for label, entry in day.entries.items():
            own: Row = {"reason": entry}
            if isinstance(entry, Entry):
                own = _entry_keys(entry) | _year_keys(entry, day.jdn, conventions)
            yield shared | own | {"text": label, "differs": differs}


def _entry_keys(entry: Entry) -> Row:
    date, jovian = entry.indian_date, entry.jovian_year
    row = asdict(entry, recurse=False)
    del row["endings"]
    for limb, end in entry.endings.items():
        row[limb + "_end_jd_ut"], row[limb + "_end_ghatikas"] = end
    return row | {
        "scheme_month": date.month,
        "month_name": names.written_month(date.month, date.intercalary),
        "paksa": names.paksa_of(entry.tithi).value,
        "tithi_name": names.tithi_name(entry.tithi),
        "naksatra_name": names.NAKSATRAS[entry.naksatra - 1],
        "yoga_name": names.YOGAS[entry.yoga - 1],
        "solar_month_name": names.SIGNS[entry.solar_month - 1],
        "jovian_year_name": names.JOVIAN_YEARS[jovian - 1] if jovian else None,
        "southern_year": southern_year(entry.saka),
        "southern_year_name": names.JOVIAN_YEARS[southern_year(entry.saka) - 1],
    }


def _year_keys(entry: Entry, jdn: int, conventions: Conventions) -> Row:
    era, solar_date = entry.indian_date.reading.era, _solar_date(entry, jdn, conventions)
    return {each.name.lower(): entry.year(each, USUAL) for each in Era} | {
        "era": era.value,
        "era_year": entry.year(era, conventions),
        "indian_date": solar_date if era.first_sign else str(entry.indian_date),
        "solar_date": solar_date,
    }


def _solar_date(entry: Entry, jdn: int, conventions: Conventions) -> str:
    """Return the solar date. It has the weekday, since the rules for the day's number differ."""
    era = entry.indian_date.reading.era
    if era.first_sign:
        year = EraYear(era, entry.year(era, conventions))
    elif conventions.years is YearCount.CURRENT and era.new_year.month == 1:
        year = EraYear(era, entry.solar_saka - era.saka_offset + 1, YearCount.CURRENT)
    else:
        era = era if era.new_year.month == 1 else Era.SAKA  # the year must begin with Meṣa
        year = EraYear(era, entry.solar_saka - era.saka_offset)
    weekday = WEEKS[Element.WEEKDAY].of(jdn)
    month, day = entry.solar_month, entry.solar_day
    return str(Conditions(years=(year,), solar_month=month, solar_day=day, weekday=weekday))
