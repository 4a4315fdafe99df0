"""The verdict of each text on each record of a file."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Unpack

from siddhanta.calendar.readings import Verdict, best
from siddhanta.date_format import DateFormat
from siddhanta.errors import InputError
from siddhanta.names import search_key
from siddhanta.wording import argument
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting, Reason
from siddhanta_compare.analyses.conversions.compute import Trials, mornings_of
from siddhanta_compare.analyses.records.cells import COLUMNS
from siddhanta_compare.analyses.records.compute import Checked, Score, check_records, rank_texts
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import DASH, DisplayTable, Row, Table, cell, joined_reasons
from siddhanta_compare.spreadsheets.grids import LOST
from siddhanta_compare.spreadsheets.reader import read_records

EXAMPLE = Path(__file__).with_name("example.csv")
"""Dates of real inscriptions, each with its source."""
_KEYS = (
    "line", "text", "jdn", "verdict", "date", "calendar", "weekday", "indian_date", "reading",
    "cause", "also_fits", "tested", "reason",
)  # fmt: skip


def check(
    records: str | PathLike[str],
    *,
    texts: Texts = None,
    encoding: str | None = None,
    sheet: str | None = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """Test each dated record of a file by each text, and rank the texts by how many fit.

    Parameters
    ----------
    records
        The path of a CSV, TSV or xlsx file. Its columns are era, year, month, paksa and tithi, and
        optionally intercalary, weekday, naksatra, eclipse and place. Others are copied to the rows.
    texts
        One text or several. The default is the usual texts and the sky.
    encoding
        The code page of a text file that is not Unicode, such as ``"cp1252"``.
    sheet
        The name of the worksheet, if several hold records.
    **setting
        The same as for `calendar`. `era` and `place` apply to the records that give none.

    Returns
    -------
    Table
        A row for each record and text. Its ``verdict`` is ``"fits"``, ``"fits-other-reading"``,
        ``"fails"``, ``"unreadable"``, or None with a ``reason``. The ranking of the texts is
        ``meta["summary"]``.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> lines = ["era,year,month,paksa,tithi,weekday", "Valabhi,927,Phalguna,sudi,2,Monday"]
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "grants.csv")
    ...     _ = path.write_text("\\n".join(lines))
    ...     [row] = check(path, texts="suryasiddhanta")
    >>> row["date"], row["verdict"]
    ('1246-02-19', 'fits')
    """
    if not isinstance(records, str | PathLike):
        raise InputError(
            "Give the path of a CSV, TSV or xlsx file. Save a DataFrame with to_csv first."
        )
    # One record outside the ephemeris must not lose the others.
    almanac = Almanac(texts, setting, refuse_out_of_range=False)
    file = read_records(Path(records), COLUMNS, encoding, sheet)
    if "era" not in file.headings and almanac.conventions.era is None:
        raise InputError(
            f"{records} has no column era. Add one, or give {argument('era')} for all the records."
        )
    labels, date_format = [text.label for text in almanac.texts], almanac.context.date_format
    checked = check_records(almanac, file.records)
    scores = rank_texts(checked, labels)
    keys, rows = _keys_of_columns(file.headings), []
    for each in checked:
        shared = dict.fromkeys(_KEYS) | {keys[name]: each.record.cells[name] for name in keys}
        shared |= {"line": each.record.line, "indian_date": each.date and str(each.date)}
        for label in labels:
            row = shared | {"text": label, "verdict": each.verdict(label), "cause": each.cause}
            rows.append(row | _trial_keys(each.trials[label], date_format) if each.date else row)
    summary = [{"text": score.text, **_counts(score), "rank": score.rank} for score in scores]
    return Table(
        rows=rows,
        meta=describe.meta(almanac, records=Path(records).name, sheet=file.sheet, summary=summary),
        sheets=partial(_display, checked, scores, date_format),
        notes=_notes(almanac, checked, labels),
    )


def _keys_of_columns(headings: Sequence[str]) -> dict[str, str]:
    """The key of each column of the file. If a result has that key already, it gains record_."""
    taken = {*map(search_key, _KEYS), "provenance"}
    keys: dict[str, str] = {}
    for heading in headings:
        key = heading
        while search_key(key) in taken or (key != heading and key in (*headings, *keys.values())):
            key = f"record_{key}"
        keys[heading] = key
    return keys


def _trial_keys(trials: Trials, date_format: DateFormat) -> Row:
    if isinstance(trials, Reason):
        return {"reason": trials}
    chosen = best(trials)
    details = ("weekday", "naksatra") if chosen.unchecked else ("weekday", "naksatra", "eclipse")
    row = describe.day_keys(chosen.day.jdn, date_format) if chosen.day else {}
    return row | {
        "reading": None if chosen.faults else ", ".join(chosen.changes) or None,
        "cause": "; ".join(chosen.faults) or None,
        "also_fits": [
            f"{date_format.format_day(each.day.jdn)} ({', '.join(each.changes) or 'as stated'})"
            for each in trials
            if each is not chosen and each.day and not each.faults
        ],
        "tested": [name for name in details if getattr(chosen.date, name) is not None],
        "reason": f"the eclipse is not tested, as {chosen.unchecked}" if chosen.unchecked else None,
    }


def _counts(score: Score) -> dict[str, int]:
    counts = {verdict.value: score.verdicts[verdict] for verdict in Verdict}
    others = {"no_answer": score.verdicts[None], "eclipse_not_tested": score.eclipse_not_tested}
    return counts | others


def _notes(almanac: Almanac, checked: Sequence[Checked], labels: Sequence[str]) -> list[str]:
    notes = [describe.CHANCE_NOTE]
    dates = [each.date for each in checked if each.date]
    if untested := sum(not date.details for date in dates):
        notes.append(f"Records with no weekday, nakṣatra or eclipse to test them by: {untested}.")
    if damaged := [each for each in checked if LOST in "".join(each.record.cells.values())]:
        notes.append(f"Letters were lost from the file, first on line {damaged[0].record.line}.")
    chosen = (each.chosen(label) for each in checked for label in labels)
    if causes := joined_reasons(trial.unchecked for trial in chosen if trial and trial.unchecked):
        notes.append(f"An eclipse is not tested where {causes}.")
    reasons = [r for each in checked for r in each.trials.values() if isinstance(r, Reason)]
    mornings = {
        label: mornings_of(each.trials[label] for each in checked if each.date) for label in labels
    }
    return notes + describe.notes(almanac, reasons, mornings, dates)


def _display(
    checked: Sequence[Checked], scores: Sequence[Score], date_format: DateFormat
) -> list[DisplayTable]:
    answering = [score.text for score in scores if score.rank]
    lines = [line for each in checked for line in _record_lines(each, answering, date_format)]
    counts = [_counts(score) for score in scores]
    shown = [key for key in counts[0] if key in list(Verdict) or any(c[key] for c in counts)]
    ranking = []
    for score, count in zip(scores, counts, strict=True):
        # A text that cannot answer has no number of fits, which is not the same as none.
        known = shown if score.rank else [Verdict.UNREADABLE, "no_answer"]
        cells = [str(count[key]) if key in known else DASH for key in shown]
        ranking.append([cell(score.rank), score.text, *cells])
    headings = ["rank", "text", *(key.replace("_", " ") for key in shown)]
    tables = [
        DisplayTable("Records", ["line", "record", "day", "verdict", "", "by"], lines, 6),
        DisplayTable("", ["unreadable"], [[each.cause] for each in checked if each.cause]),
        DisplayTable("Texts by fit", headings, ranking, 2),
    ]
    return [table for table in tables if table.cells]


def _record_lines(
    checked: Checked, answering: Sequence[str], date_format: DateFormat
) -> list[list[str]]:
    """A line for each answer to a record. Texts mostly agree, and then they share a line."""
    answers = defaultdict(list)
    for label in checked.trials:
        if trial := checked.chosen(label):
            why = "; ".join(trial.faults) or ", ".join(trial.changes)
            if trial.unchecked:
                why = f"{why} (eclipse not tested)".strip()
            day = date_format.format_day(trial.day.jdn) if trial.day else "none"
            answers[day, trial.verdict.value, why].append(label)
    lines = [
        ["", "", *answer, describe.agreeing(labels, answering)]
        for answer, labels in answers.items()
    ]
    if lines and checked.date:
        lines[0][:2] = str(checked.record.line), checked.date.without_details()
    return lines
