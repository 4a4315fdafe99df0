"""The verdict of each text on each record of a table."""

from collections import Counter
from os import PathLike
from pathlib import Path
from typing import Unpack

from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.readings import Trial, Verdict, best
from siddhanta.errors import InputError
from siddhanta.names import search_key
from siddhanta.places import Place
from siddhanta_compare.analyses.calendar.almanac import (
    Almanac,
    CalendarSetting,
    agreeing,
    mornings_of,
)
from siddhanta_compare.analyses.calendar.conversions import CHANCE_NOTE
from siddhanta_compare.analyses.records.columns import COLUMNS, read_record
from siddhanta_compare.analyses.records.grids import LOST
from siddhanta_compare.analyses.records.reader import Records, read_records
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    dash_notes,
    joined_reasons,
)

EXAMPLE = Path(__file__).with_name("example.csv")
"""Dates of real inscriptions, each with its source."""
_KEYS = (
    "line", "text", "jdn", "verdict", "date", "calendar", "weekday", "indian_date", "reading",
    "cause", "also_fits", "tested", "reason",
)  # fmt: skip
_UNCHECKED = "the eclipse is not tested, as "
_RANKED = (Verdict.FITS, Verdict.OTHER_READING, Verdict.FAILS)


def check(
    records: str | PathLike[str],
    *,
    texts: Texts = None,
    encoding: str | None = None,
    sheet: str | None = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """A row for each record and text. ``meta["summary"]`` ranks the texts by fit."""
    if not isinstance(records, str | PathLike):
        raise InputError(
            "Give the path of a CSV, TSV or xlsx file. Save a DataFrame with to_csv first."
        )
    almanac = Almanac(texts, **setting)
    almanac.range_is_error = False  # one record outside the ephemeris must not lose the others
    table = read_records(Path(records), encoding, sheet)
    if "era" not in table.headings and almanac.conventions.era is None:
        raise InputError(f"{records} has no column era. Add one, or give --era for every record.")
    read, causes = _read(table, almanac)
    dates, places = [date for date, _ in read.values()], [place for _, place in read.values()]
    trials = {
        text.label: dict(
            zip(read, almanac.trials(text, dates, places, exhaustive=False), strict=True)
        )
        for text in almanac.texts
    }
    passed = _passed_keys(table)
    rows: list[Row] = []
    for record in table.records:
        line = record.line
        blank = dict.fromkeys(_KEYS) | {key: record.cells[old] for old, key in passed.items()}
        blank |= {"line": line, "indian_date": str(read[line][0]) if line in read else None}
        for label, each in trials.items():
            if line in causes:
                found: Row = {"verdict": Verdict.UNREADABLE, "cause": causes[line]}
            else:
                found = _verdict(each[line], almanac)
            rows.append(blank | {"text": label} | found)
    summary = _summary(rows, list(trials))
    damaged = [each.line for each in table.records if LOST in "".join(each.cells.values())]
    unchecked = joined_reasons(
        row["reason"].removeprefix(_UNCHECKED) for row in rows if row["reason"] and row["verdict"]
    )
    untested = sum(not date.details for date in dates)
    return Table(
        rows=rows,
        meta=almanac.meta(records=Path(records).name, sheet=table.sheet, summary=summary),
        sheets=lambda: _sheets(rows, summary),
        notes=[
            CHANCE_NOTE,
            *[f"Records with no weekday, nakṣatra or eclipse to test them by: {untested}."]
            * bool(untested),
            *[f"Letters were lost from the file, first on line {n}." for n in damaged[:1]],
            *dash_notes(row for row in rows if not row["verdict"]),
            *[f"An eclipse is not tested where {unchecked}."] * bool(unchecked),
            *almanac.notes(
                {label: mornings_of(each.values()) for label, each in trials.items()}, dates
            ),
        ],
    )


def _read(
    table: Records, almanac: Almanac
) -> tuple[dict[int, tuple[IndianDate, Place]], dict[int, str]]:
    """By line: the date and place of each record that can be read, and the cause for the rest."""
    read, causes = {}, {}
    for record in table.records:
        cells = {key: cell for key, cell in record.cells.items() if key in COLUMNS}
        try:
            if record.fault:
                raise InputError(record.fault)
            read[record.line] = read_record(cells, almanac.conventions, almanac.context.place)
        except InputError as error:
            causes[record.line] = f"Line {record.line}: {error}"
    return read, causes


def _passed_keys(table: Records) -> dict[str, str]:
    """The key of each column of the file. One that has a name of ours gains ``record_``."""
    taken = {*map(search_key, _KEYS), "provenance"}
    keys: dict[str, str] = {}
    for heading in table.headings:
        key = heading
        while search_key(key) in taken or (
            key != heading and key in (*table.headings, *keys.values())
        ):
            key = f"record_{key}"
        keys[heading] = key
    return keys


def _verdict(trials: list[Trial] | str, almanac: Almanac) -> Row:
    if isinstance(trials, str):
        return {"reason": trials}
    chosen = best(trials)
    rivals = [each for each in trials if each is not chosen and not each.faults and each.day]
    tested = [
        name
        for name in ("weekday", "naksatra", "eclipse")
        if getattr(chosen.date, name) is not None and not (name == "eclipse" and chosen.unchecked)
    ]
    return almanac.day_keys(chosen.day.jdn if chosen.day else None) | {
        "verdict": chosen.verdict,
        "reading": None if chosen.faults else ", ".join(chosen.changes) or None,
        "cause": "; ".join(chosen.faults) or None,
        "also_fits": [
            f"{almanac.day_keys(each.day.jdn)['date']} ({', '.join(each.changes) or 'as stated'})"
            for each in rivals
            if each.day
        ],
        "tested": tested,
        "reason": _UNCHECKED + chosen.unchecked if chosen.unchecked else None,
    }


def _summary(rows: list[Row], labels: list[str]) -> list[Row]:
    counts = Counter((row["text"], row["verdict"]) for row in rows)
    untested = Counter(row["text"] for row in rows if row["reason"] and row["verdict"])
    lines: list[Row] = [
        {
            "text": label,
            **{verdict.value: counts[label, verdict] for verdict in Verdict},
            "no_answer": counts[label, None],
            "eclipse_not_tested": untested[label],
        }
        for label in labels
    ]
    scores = [(line[Verdict.FITS], line[Verdict.OTHER_READING]) for line in lines]
    for line, score in zip(lines, scores, strict=True):
        answers = any(line[verdict] for verdict in _RANKED)
        line["rank"] = 1 + sum(other > score for other in scores) if answers else None
    return sorted(lines, key=lambda line: line["rank"] or len(lines) + 1)


def _sheets(rows: list[Row], summary: list[Row]) -> list[DisplayTable]:
    # Texts mostly agree, so those that give the same answer share a line.
    answers: dict[int, dict[tuple[str, ...], list[str]]] = {}
    dates: dict[int, str] = {}
    for row in rows:
        if row["verdict"] not in (None, Verdict.UNREADABLE):
            why = row["reading"] or row["cause"] or ""
            why += " (eclipse not tested)" * bool(row["reason"])
            answer = (row["date"] or "none", row["verdict"], why.strip())
            answers.setdefault(row["line"], {}).setdefault(answer, []).append(row["text"])
            dates[row["line"]] = row["indian_date"].partition(",")[0]
    answering = [line["text"] for line in summary if line["rank"]]
    lines = [
        [
            *(("", "") if number else (str(line), dates[line])),
            *answer,
            agreeing(texts, answering),
        ]
        for line, each in answers.items()
        for number, (answer, texts) in enumerate(each.items())
    ]
    unreadable = dict.fromkeys(row["cause"] for row in rows if row["verdict"] == Verdict.UNREADABLE)
    counted = [
        *Verdict,
        *(k for k in ("no_answer", "eclipse_not_tested") if any(s[k] for s in summary)),
    ]
    ranking = [
        [str(line["rank"] or DASH), line["text"], *(str(line[key]) for key in counted)]
        for line in summary
    ]
    return [
        *[DisplayTable("Records", ["line", "record", "day", "verdict", "", "by"], lines, 6)]
        * bool(lines),
        *[DisplayTable("", ["unreadable"], [[cause] for cause in unreadable])] * bool(unreadable),
        DisplayTable(
            "Texts by fit", ["rank", "text", *(k.replace("_", " ") for k in counted)], ranking, 2
        ),
    ]
