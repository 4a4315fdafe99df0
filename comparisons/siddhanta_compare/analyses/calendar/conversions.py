"""The civil days that have an Indian date, by each text."""

from typing import Unpack

from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.names import NAKSATRAS
from siddhanta.calendar.parser import parse_date
from siddhanta.calendar.readings import Trial
from siddhanta.date_format import DateFormat
from siddhanta_compare.analyses.calendar.almanac import (
    Almanac,
    CalendarSetting,
    agreeing,
    mornings_of,
)
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import DASH, DisplayTable, Row, Table, cell, dash_notes

_KEYS = (
    "text", "jdn", "date", "calendar", "weekday", "naksatra", "reading", "stated", "fits",
    "remark", "omitted", "ran_on_jdn", "ran_on_date", "tithi_start_jd_ut", "tithi_end_jd_ut",
    "reason",
)  # fmt: skip
CHANCE_NOTE = (
    "A weekday fits one reading in seven by chance, so a fit under another reading is weak "
    "evidence by itself."
)


def convert(
    date: str | IndianDate, *, texts: Texts = None, **setting: Unpack[CalendarSetting]
) -> Table:
    """A row for each civil day that has the date. Where none has it, one row says why.

    With a weekday, nakṣatra or eclipse, the other readings of the date follow.
    """
    almanac = Almanac(texts, **setting)
    place = almanac.context.place
    wanted = date if isinstance(date, IndianDate) else parse_date(date, almanac.conventions)
    wanted.check_range()
    rows: list[Row] = []
    mornings = {}
    for text in almanac.texts:
        blank = dict.fromkeys(_KEYS) | {"text": text.label}
        [trials] = almanac.trials(text, [wanted], [place], exhaustive=True)
        if isinstance(trials, str):
            rows.append(blank | {"reason": trials})
        else:
            rows += [blank | _row(trial, wanted, almanac) for trial in trials]
            mornings[text.label] = mornings_of([trials])
    reading = wanted.reading
    in_force = {
        "months": reading.months.label,
        "years": reading.years.value,
        "new_year": reading.new_year.label,
    }
    return Table(
        rows=rows,
        keys=_KEYS,
        meta=almanac.meta(indian_date=str(wanted)) | in_force,
        sheets=lambda: _sheets(rows, wanted, almanac.context.date_format),
        notes=[
            "A day has the tithi that runs at its sunrise.",
            *[CHANCE_NOTE] * bool(wanted.weekday is not None),
            *dash_notes(rows),
            *almanac.notes(mornings, [wanted]),
        ],
    )


def _row(trial: Trial, stated: IndianDate, almanac: Almanac) -> Row:
    """Only a day that has the tithi at sunrise is given as `jdn`."""
    day, occurrence = trial.day, trial.occurrence
    remarks = [*trial.faults, *[f"eclipse not tested: {trial.unchecked}"] * bool(trial.unchecked)]
    row: Row = {
        "reading": str(trial.date.reading) + ", adhika" * bool(trial.date.intercalary),
        "stated": trial.date == stated,
        "fits": not trial.faults if stated.details else None,
    }
    if day and occurrence:
        row |= {"tithi_start_jd_ut": occurrence.begins, "tithi_end_jd_ut": occurrence.ends}
        row["omitted"] = not occurrence.days
        keys = almanac.day_keys(day.jdn)
        if trial.at_sunrise:
            row |= keys | {"naksatra": day.naksatras[0]}
            remarks[:0] = ["repeated tithi"] * (len(occurrence.days) > 1)
        else:
            row |= {"ran_on_jdn": day.jdn, "ran_on_date": keys["date"]}
            ran = "the tithi began" if occurrence.days else "omitted tithi: it ran"
            remarks.insert(0, f"{ran} on {keys['weekday']} {keys['date']}")
        remarks += trial.allowances
    return row | {"remark": "; ".join(remarks) or None}


def _sheets(rows: list[Row], date: IndianDate, date_format: DateFormat) -> list[DisplayTable]:
    def day(row: Row) -> list[str]:
        none = DASH if row["reason"] else "the day before" if row["omitted"] is False else "none"
        written = f"{row['weekday']} {row['date']}" if row["date"] else none
        return [written, cell(row["calendar"], str.capitalize)]

    stated = [
        [
            row["text"],
            *day(row),
            cell(row["tithi_end_jd_ut"], date_format.format),
            cell(row["naksatra"], lambda number: NAKSATRAS[number - 1]),
            *[cell(row["fits"])] * bool(date.details),
            row["remark"] or "",
        ]
        for row in rows
        if row["stated"] is not False
    ]
    headings = [
        *("text", "day", "calendar", f"tithi ends ({date_format.clock_name})", "nakṣatra"),
        *["fits"] * bool(date.details),
        "",
    ]
    sheets = [DisplayTable(f"{date} ({date.reading})", headings, stated, len(headings))]
    # Texts mostly agree, so those that give the same answer share a line.
    others: dict[tuple[str, ...], list[str]] = {}
    for row in rows:
        if row["stated"] is False:
            line = (row["reading"], day(row)[0], cell(row["fits"]), row["remark"] or "")
            others.setdefault(line, []).append(row["text"])
    answering = list(dict.fromkeys(row["text"] for row in rows if not row["reason"]))
    lines = [
        [*line, agreeing(texts, answering)]
        for line, texts in sorted(others.items(), key=lambda each: each[0][0])
    ]
    headings = ["reading", "day", "fits", "", "by"]
    return sheets + [DisplayTable("Other readings", headings, lines, len(headings))] * bool(lines)
