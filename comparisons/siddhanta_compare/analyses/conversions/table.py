"""The civil days that have an Indian date, by each text."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Unpack

from siddhanta.calendar.complete_dates import (
    complete_date,
    conditions_of,
    missing_month,
    stated_reading,
)
from siddhanta.calendar.conventions import MonthScheme, YearCount
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.reading import DateReading, Status, read_date
from siddhanta.calendar.search import Candidate, Finding, Query
from siddhanta.calendar.search.results import TithiChange
from siddhanta.date_format import DateFormat, When
from siddhanta.dates import weekday
from siddhanta.names import quoted
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting, Reason
from siddhanta_compare.analyses.conversions import display, wording
from siddhanta_compare.analyses.conversions.compute import (
    Conversion,
    Listed,
    convert_date,
    make_query,
    mornings_of,
)
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import Row, Table

_KEYS = (
    "text", "rank", "jdn", "date", "calendar", "weekday", "naksatra", "reading", "stated", "fits",
    "remark", "omitted", "ran_on_jdn", "ran_on_date", "tithi_start_jd_ut", "tithi_end_jd_ut",
    "date_in_other_calendar", "read_as", "assumptions", "not_tested", "chance", "wrong_element",
    "cost", "reason",
)  # fmt: skip


def convert(
    date: str | IndianDate,
    *,
    start: When | None = None,
    stop: When | None = None,
    texts: Texts = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """Find the civil days that fit an Indian date, by each text.

    Parameters
    ----------
    date
        A date as a source or its editor writes it, or what `parse_date` returns. Any element may be
        missing. It may also be a horoscope, such as ``"Sun in Meṣa, Moon in Siṃha"``.
    start, stop
        Years or dates between which to search, up to 3,000 years apart. Both are included, and
        both are needed if the date has no year of an era.
    texts
        One text or several. The default is the usual texts and the sky.
    **setting
        The same as for `calendar`.

    Returns
    -------
    Table
        For each text, a row for each day that fits. ``rank`` is 1 for the likeliest, and
        ``assumptions`` says what it supposes. Rows with no rank are days that were tried and do not
        fit, and ``remark`` says why.

    Examples
    --------
    >>> [day] = convert("Valabhī 927 Phālguna sudi 2", texts="suryasiddhanta")
    >>> day["weekday"], day["date"], day["calendar"]
    ('Monday', '1246-02-19', 'julian')
    >>> found = convert("Kaṉṉi śu. 10, Monday, Tiruvōṇam", start=1252, stop=1257, texts="surya")
    >>> found[0]["rank"], found[0]["date"]
    (1, '1255-09-13')
    """
    almanac = Almanac(texts, setting)
    conventions, date_format = almanac.conventions, almanac.context.date_format
    readings: Sequence[DateReading]
    if isinstance(date, IndianDate):
        readings = [DateReading(conditions=conditions_of(date, conventions))]
    else:
        readings = read_date(date, conventions)
    query = make_query(almanac, readings, None, start, stop)
    by_text = {text.label: convert_date(almanac, text, query) for text in almanac.texts}
    lunisolar = complete_date(query.conditions, conventions)
    rows = []
    for label, answer in by_text.items():
        blank = dict.fromkeys(_KEYS) | {"text": label}
        if isinstance(answer, Reason):
            rows.append(blank | {"reason": answer})
        else:
            rows += [blank | row for row in _rows(answer, query, lunisolar, date_format)]
    stated = stated_reading(query.conditions, conventions)
    meta = describe.meta(
        almanac,
        months=stated.months.label,
        years=stated.years,
        new_year=stated.new_year.label,
        indian_date=str(lunisolar or query.conditions),
    )
    if query.has_span:
        meta["searched"] = display.span(query, date_format)
    return Table(
        rows=rows,
        keys=_KEYS,
        meta=meta,
        sheets=partial(display.tables, by_text, query, almanac.shown_format),
        default_texts=almanac.context.default_texts,
        warnings=_warnings(readings),
        notes=_notes(almanac, by_text, query),
    )


def _rows(
    answer: Conversion, query: Query, lunisolar: IndianDate | None, date_format: DateFormat
) -> list[Row]:
    """Return one text's rows, likeliest first.

    For a complete lunisolar date, the stated reading comes first even if it does not fit.
    """
    finding, can_fail = answer.finding, lunisolar is None or bool(lunisolar.details)
    shared: Row = {"chance": finding.chance, "read_as": str(query.conditions)}
    of_readings: list[tuple[tuple[int, ...], Row]] = []
    others = []
    for date in answer.absent:
        intercalary = bool(date.intercalary)
        row = shared | {
            "reading": _reading(date.reading, intercalary),
            "stated": date == lunisolar,
            "fits": False if can_fail else None,
            "remark": missing_month(date),
        }
        of_readings.append((_place_of(date.reading, intercalary, lunisolar), row))
    for each in answer.listed:
        day, row = each.day, shared | _row(each, finding, query, can_fail, date_format)
        is_miss = day in finding.misses and day not in finding.rejected
        if lunisolar and day.words.conditions == query.conditions and not is_miss:
            place = _place_of(day.reading, day.intercalary, lunisolar)
            of_readings.append(((*place, not day.at_sunrise, day.jdn), row))
        else:
            others.append(row)
    of_readings.sort(key=lambda pair: pair[0])
    rows = [*(row for _, row in of_readings), *others]
    return rows or [shared | {"fits": False, "remark": "no day fits"}]


def _reading(reading: Reading, intercalary: bool) -> str:
    return f"{reading}, adhika" if intercalary else str(reading)


def _place_of(reading: Reading, intercalary: bool, date: IndianDate | None) -> tuple[int, ...]:
    """Return the key that orders readings: those with fewer departures from the date come first."""
    stated = date.reading if date else reading
    departures = (
        intercalary != bool(date and date.intercalary),
        reading.new_year is not stated.new_year,
        reading.months is not stated.months,
        reading.years is not stated.years,
    )
    is_purnimanta = reading.months is MonthScheme.PURNIMANTA
    return sum(departures), *departures[:2], is_purnimanta, reading.years is YearCount.CURRENT


def _row(
    listed: Listed, finding: Finding, query: Query, can_fail: bool, date_format: DateFormat
) -> Row:
    day = listed.day
    row: Row = {
        "rank": listed.rank,
        "cost": round(day.cost, 6) if listed.rank else None,
        "reading": _reading(day.reading, day.intercalary),
        "stated": day.is_stated,
        "fits": not day.faults if can_fail else None,
        "remark": _remark(day, finding, date_format) or None,
        "read_as": str(day.words.conditions),
        "assumptions": wording.assumptions(day, query),
        "not_tested": wording.not_tested(finding, day.words),
        "wrong_element": day.faults[0].element.value if day in finding.misses else None,
    }
    if listed.tithi:
        row["tithi_start_jd_ut"], row["tithi_end_jd_ut"] = listed.tithi
        row["omitted"] = day.tithi_change is TithiChange.OMITTED
    if not day.at_sunrise:
        row |= {"ran_on_jdn": day.jdn, "ran_on_date": date_format.format_day(day.jdn)}
    # An omitted tithi has no day of its own, unless the rest of the date points to one.
    if day.at_sunrise or (can_fail and listed.rank):
        row |= describe.day_keys(day.jdn, date_format) | {"naksatra": day.naksatra}
    return row


def _remark(day: Candidate, finding: Finding, date_format: DateFormat) -> str:
    remarks = []
    if day.tithi_change:
        written = f"{weekday(day.jdn)} {date_format.format_day(day.jdn)}"
        within = {
            TithiChange.OMITTED: f"omitted tithi: it ran on {written}",
            TithiChange.BEGAN: f"the tithi began on {written}",
        }
        remarks.append(within.get(day.tithi_change, day.tithi_change))
    elif day.repeated and day.words.conditions.tithi:
        remarks.append("repeated tithi")
    remarks += [wording.faults(day), *day.allowances]
    if why := finding.untested.get(Element.ECLIPSE):
        remarks.append(f"eclipse not tested: {why}")
    return "; ".join(filter(None, remarks))


def _warnings(readings: Sequence[DateReading]) -> list[str]:
    warnings = [
        f"{quoted(word.text)} is left out of the search: {word.meaning.rstrip('.')}."
        for word in readings[0].words_that_are(Status.UNKNOWN)
    ]
    if (parts := readings[-1].part) > 1:
        warnings.append(f"Only the first of {parts} dates is searched. Give each by itself.")
    return warnings


def _notes(almanac: Almanac, by_text: Mapping[str, Conversion | Reason], query: Query) -> list[str]:
    answers = {label: each for label, each in by_text.items() if isinstance(each, Conversion)}
    reasons = [each for each in by_text.values() if isinstance(each, Reason)]
    mornings = {label: mornings_of([each.finding]) for label, each in answers.items()}
    has_eclipse = bool(query.conditions.eclipse)
    return [
        *display.notes(answers, query, almanac.context.date_format),
        *describe.notes(almanac, reasons, mornings, has_eclipse=has_eclipse),
    ]
