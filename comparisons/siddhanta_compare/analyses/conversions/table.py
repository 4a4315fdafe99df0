"""The civil days that have an Indian date, by each text."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial
from typing import Unpack

from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.names import NAKSATRAS
from siddhanta.calendar.reading.lunisolar import parse_date
from siddhanta.calendar.readings import Trial
from siddhanta.date_format import DateFormat
from siddhanta.dates import weekday
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting, Reason
from siddhanta_compare.analyses.conversions.compute import Trials, mornings_of, try_dates
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import DASH, DisplayTable, Row, Table, cell

_KEYS = (
    "text", "jdn", "date", "calendar", "weekday", "naksatra", "reading", "stated", "fits",
    "remark", "omitted", "ran_on_jdn", "ran_on_date", "tithi_start_jd_ut", "tithi_end_jd_ut",
    "reason",
)  # fmt: skip


def convert(
    date: str | IndianDate, *, texts: Texts = None, **setting: Unpack[CalendarSetting]
) -> Table:
    """Find the civil days that have an Indian date, by each text.

    Parameters
    ----------
    date
        A written date such as ``"saka 970 jyestha sukla 13"``, or what `parse_date` returns. If it
        has a weekday, a nakṣatra or an eclipse, its other readings are tried too.
    texts
        One text or several. The default is the usual texts and the sky.
    **setting
        The same as for `calendar`.

    Returns
    -------
    Table
        For each text, a row for each day that has the date at sunrise. If no day has it, ``jdn`` is
        None and ``remark`` says why. The rows of other readings follow, with ``stated`` false.

    Examples
    --------
    >>> [day] = convert("Valabhī 927 Phālguna sudi 2", texts="suryasiddhanta")
    >>> day["weekday"], day["date"], day["calendar"]
    ('Monday', '1246-02-19', 'julian')
    """
    almanac = Almanac(texts, setting)
    place, date_format = almanac.context.place, almanac.context.date_format
    wanted = date if isinstance(date, IndianDate) else parse_date(date, almanac.conventions)
    wanted.check_range()
    by_text = {
        text.label: try_dates(almanac, text, [wanted], [place], exhaustive=True)[0]
        for text in almanac.texts
    }
    rows, reasons = [], []
    for label, trials in by_text.items():
        blank = dict.fromkeys(_KEYS) | {"text": label}
        if isinstance(trials, Reason):
            rows.append(blank | {"reason": trials})
            reasons.append(trials)
        else:
            rows += [blank | _row(trial, wanted, date_format) for trial in trials]
    notes = ["A day has the tithi that runs at its sunrise."]
    if wanted.weekday is not None:
        notes.append(describe.CHANCE_NOTE)
    mornings = {label: mornings_of([trials]) for label, trials in by_text.items()}
    reading = wanted.reading
    meta = describe.meta(almanac, indian_date=str(wanted))
    meta.update(months=reading.months.label, years=reading.years, new_year=reading.new_year.label)
    return Table(
        rows=rows,
        keys=_KEYS,
        meta=meta,
        sheets=partial(_display, by_text, wanted, date_format),
        notes=notes + describe.notes(almanac, reasons, mornings, [wanted]),
    )


def _row(trial: Trial, stated: IndianDate, date_format: DateFormat) -> Row:
    """Only a day that has the tithi at sunrise is given as `jdn`."""
    day, occurrence = trial.day, trial.occurrence
    row: Row = {
        "reading": _reading(trial.date),
        "stated": trial.date == stated,
        "fits": not trial.faults if stated.details else None,
        "remark": _remark(trial, date_format) or None,
    }
    if day and occurrence:
        row |= {"tithi_start_jd_ut": occurrence.begins, "tithi_end_jd_ut": occurrence.ends}
        row["omitted"] = not occurrence.days
        if trial.at_sunrise:
            row |= describe.day_keys(day.jdn, date_format) | {"naksatra": day.naksatras[0]}
        else:
            row |= {"ran_on_jdn": day.jdn, "ran_on_date": date_format.format_day(day.jdn)}
    return row


def _reading(date: IndianDate) -> str:
    return f"{date.reading}, adhika" if date.intercalary else str(date.reading)


def _remark(trial: Trial, date_format: DateFormat) -> str:
    remarks = []
    if trial.day and trial.occurrence:
        if not trial.at_sunrise:
            ran = "the tithi began" if trial.occurrence.days else "omitted tithi: it ran"
            remarks.append(f"{ran} on {_written_day(trial.day.jdn, date_format)}")
        elif len(trial.occurrence.days) > 1:
            remarks.append("repeated tithi")
    remarks += trial.faults
    if trial.unchecked:
        remarks.append(f"eclipse not tested: {trial.unchecked}")
    return "; ".join([*remarks, *trial.allowances])


def _written_day(jdn: int, date_format: DateFormat) -> str:
    return f"{weekday(jdn)} {date_format.format_day(jdn)}"


def _cells(trial: Trial, date_format: DateFormat) -> tuple[str, str, str, str]:
    """The trial's day, the calendar of that day, the end of the tithi, and the nakṣatra."""
    day, occurrence = trial.day, trial.occurrence
    ends = date_format.format(occurrence.ends) if occurrence else DASH
    if day and trial.at_sunrise:
        calendar = date_format.calendar.in_force(day.jdn).capitalize()
        return _written_day(day.jdn, date_format), calendar, ends, NAKSATRAS[day.naksatras[0] - 1]
    return "the day before" if occurrence and occurrence.days else "none", DASH, ends, DASH


def _display(
    by_text: Mapping[str, Trials], date: IndianDate, date_format: DateFormat
) -> list[DisplayTable]:
    stated, answering = [], []
    others = defaultdict(list)  # texts mostly agree, so those with one answer share a line
    for label, trials in by_text.items():
        if isinstance(trials, Reason):
            stated.append([label, DASH, DASH, DASH, DASH, DASH, ""])
            continue
        answering.append(label)
        for trial in trials:
            cells = _cells(trial, date_format)
            fits, remark = cell(not trial.faults), _remark(trial, date_format)
            if trial.date == date:
                stated.append([label, *cells, fits, remark])
            else:
                others[_reading(trial.date), cells[0], fits, remark].append(label)
    ends = f"tithi ends ({date_format.clock_name})"
    headings = ["text", "day", "calendar", ends, "nakṣatra", "fits", ""]
    if not date.details:  # there is nothing to fit
        for line in (headings, *stated):
            del line[-2]
    tables = [DisplayTable(f"{date} ({date.reading})", headings, stated, len(headings))]
    if others:
        lines = [
            [*answer, describe.agreeing(labels, answering)] for answer, labels in others.items()
        ]
        lines.sort(key=lambda line: line[0])
        tables.append(
            DisplayTable("Other readings", ["reading", "day", "fits", "", "by"], lines, 5)
        )
    return tables
