"""The verdict of each text on each record of a file."""

from collections.abc import Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Unpack

from siddhanta import InputError
from siddhanta.calendar.complete_dates import complete_date
from siddhanta.calendar.elements import Element
from siddhanta.calendar.reading import Status
from siddhanta.calendar.search import Candidate, Finding, Query
from siddhanta.calendar.search.customs import testing_elements
from siddhanta.calendar.search.ranking import MOST_DAYS
from siddhanta.date_format import DateFormat
from siddhanta.names import search_key
from siddhanta.wording import argument
from siddhanta_compare.analyses.attribution import table as attribution_tables
from siddhanta_compare.analyses.attribution import wording as attribution_wording
from siddhanta_compare.analyses.attribution.compute import attribute
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting, Reason
from siddhanta_compare.analyses.conversions import wording
from siddhanta_compare.analyses.conversions.compute import Answer, mornings_of
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.records import display
from siddhanta_compare.analyses.records.compute import Checked, check_records, rank_texts
from siddhanta_compare.analyses.records.headings import read_file
from siddhanta_compare.analyses.records.places import is_unplaced
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import Row, Table, joined_reasons
from siddhanta_compare.spreadsheets.grids import FORMATS, LOST
from siddhanta_compare.spreadsheets.reader import line_numbers

EXAMPLE = Path(__file__).with_name("example.csv")
"""Dates of real inscriptions, each with its source."""
_KEYS = (
    "line", "text", "jdn", "verdict", "date", "calendar", "weekday", "indian_date", "reading",
    "cause", "also_fits", "tested", "reason", "candidates", "chance", "date_in_other_calendar",
    "read_as", "notes_on_words", "assumptions", "not_tested", "wrong_element", "nearest_misses",
    "unknown_words",
)  # fmt: skip


def check(
    records: str | PathLike[str],
    *,
    texts: Texts = None,
    encoding: str | None = None,
    sheet: str | None = None,
    attribution: str | None = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """Test each dated record of a file by each text, and rank the texts by how many fit.

    Parameters
    ----------
    records
        The path of a CSV, TSV, xlsx, xls or ods file. It has a column date, with dates as `convert`
        takes them, and optionally from, to, era and place. Or its columns are era, year, month,
        paksa and tithi, and optionally intercalary, weekday, naksatra, eclipse and place. Any cell
        may be empty. Other columns are copied to the rows, and named in the warnings.
    texts
        One text or several. The default is the usual texts and the sky.
    encoding
        The code page of a text file that is not Unicode, such as ``"cp1252"``.
    sheet
        The name of the worksheet, if several hold records.
    attribution
        Return, in place of the verdicts, which texts the records support. The rows are then
        ``"texts"`` or ``"pairs"`` of texts, overall and in each century and place, or the
        deciding ``"records"``.
    **setting
        The same as for `calendar`. `era` and `place` apply to the records that give none.

    Returns
    -------
    Table
        A row for each record and text. Its ``verdict`` is ``"fits"``, ``"fits-other-reading"``,
        ``"fails"``, ``"unreadable"``, or None with a ``reason``. ``jdn`` is the likeliest day, and
        ``candidates`` has all that fit, likeliest first. ``chance`` is the share of the weekdays
        with which it would have fitted. The ranking of the texts is ``meta["summary"]``.
        If several texts answer, ``meta["attribution"]`` says which of them the records support,
        and `Table.plot` draws it.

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
        raise InputError(f"Give the path of {FORMATS}. Save a DataFrame with to_csv first.")
    view = None if attribution is None else attribution_tables.VIEWS.find(attribution)
    # One record outside the ephemeris must not lose the others.
    almanac = Almanac(texts, setting, refuse_out_of_range=False)
    file = read_file(Path(records), encoding, sheet)
    has_era = file.found.keys() & {"era", "date"} or almanac.conventions.era is not None
    if "year" in file.found and not has_era:
        raise InputError(
            f"{records} has no column era. Add one, or give {argument('era')} for all the records."
        )
    labels, date_format = [text.label for text in almanac.texts], almanac.context.date_format
    checked = check_records(almanac, file.records)
    scores = rank_texts(checked, labels)
    support = attribute(checked, labels, date_format.calendar)
    meta = describe.meta(
        almanac,
        records=Path(records).name,
        sheet=file.sheet,
        unused_columns=file.unused_columns,
        unused_sheets=file.unused_sheets,
        summary=[{"text": s.text, **display.counts(s), "rank": s.rank} for s in scores],
        attribution=attribution_tables.summary(support),
    )
    warnings = [*file.warnings, *_warnings(checked, almanac)]
    notes = [*file.notes, *_notes(almanac, checked, labels)]
    if support and (view or support.overall.deciding):
        notes += attribution_wording.notes(support)
    if view is None:
        return Table(
            rows=_rows(almanac, checked, file.headings),
            meta=meta,
            sheets=partial(display.tables, checked, scores, support, date_format),
            default_texts=almanac.context.default_texts,
            warnings=warnings,
            notes=notes,
            figure=lazy_figure(attribution_tables.FIGURE, support, meta),
        )
    if support is None:
        raise InputError(
            f"{argument('attribution')} compares texts, and fewer than two answer for {records}."
        )
    return attribution_tables.attribution_table(
        support, view, date_format, meta=meta, warnings=warnings, notes=notes
    )


def _rows(almanac: Almanac, checked: Sequence[Checked], headings: Sequence[str]) -> list[Row]:
    labels, date_format = [text.label for text in almanac.texts], almanac.context.date_format
    keys, rows = _keys_of_columns(headings), []
    for each in checked:
        shared = dict.fromkeys(_KEYS) | {keys[name]: each.record.cells[name] for name in keys}
        shared |= {"line": each.record.line, "cause": display.why_unreadable(each)}
        if query := each.query:
            date = complete_date(query.conditions, almanac.conventions)
            shared["indian_date"] = str(date or query.conditions)
        for label in labels:
            own = _answer_keys(each.answers[label], query, date_format) if query else {}
            rows.append(shared | own | {"text": label, "verdict": each.verdict(label)})
    return rows


def _keys_of_columns(headings: Sequence[str]) -> dict[str, str]:
    """Return the key of each column of the file. One that the result has gets record_ in front."""
    taken = {*map(search_key, _KEYS), "provenance"}
    keys: dict[str, str] = {}
    for heading in headings:
        key = heading
        while search_key(key) in taken or (key != heading and key in (*headings, *keys.values())):
            key = f"record_{key}"
        keys[heading] = key
    return keys


def _answer_keys(answer: Answer, query: Query, date_format: DateFormat) -> Row:
    if isinstance(answer, Reason):
        return {"reason": answer}
    best, no_eclipses = answer.best, answer.untested.get(Element.ECLIPSE)
    words = best.words if best else query.readings[0]
    row: Row = {
        "reading": ", ".join(best.changes) or None if best and answer.fits else None,
        "cause": display.cause(answer) or None,
        "also_fits": [_also(each, query, date_format) for each in _rivals(answer)],
        "tested": [element.value for element in answer.tested],
        "reason": f"the eclipse is not tested, as {no_eclipses}" if no_eclipses else None,
        "candidates": answer.days,
        "chance": answer.chance,
        "read_as": str(words.conditions),
        "notes_on_words": wording.on_words(words),
        "unknown_words": [word.text for word in words.words_that_are(Status.UNKNOWN)],
        "assumptions": wording.assumptions(best, query) if best else [],
        "not_tested": wording.not_tested(answer, words),
        "wrong_element": answer.misses[0].faults[0].element.value if answer.misses else None,
        "nearest_misses": [
            f"{date_format.format_day(each.jdn)} ({wording.faults(each)})" for each in answer.misses
        ],
    }
    return row | describe.day_keys(best.jdn, date_format) if best else row


def _rivals(finding: Finding) -> list[Candidate]:
    """Return the other days that fit. If the date holds as stated, other readings are left out."""
    if finding.fits and not finding.fits[0].changes:
        return [each for each in finding.fits[1:] if each.is_stated]
    return list(finding.fits[1:])


def _also(day: Candidate, query: Query, date_format: DateFormat) -> str:
    return f"{date_format.format_day(day.jdn)} ({wording.assumes(day, query) or 'as stated'})"


def _warnings(checked: Sequence[Checked], almanac: Almanac) -> list[str]:
    said = []
    if unread := [each.record.line for each in checked if each.query is None]:
        said.append(f"Records that could not be read: {line_numbers(unread)}.")
    if unplaced := [c.record.line for c in checked if c.query and is_unplaced(c.record.values)]:
        said.append(
            f"The location is not known, so {almanac.context.place} is used: "
            f"{line_numbers(unplaced)}. Add columns latitude and longitude."
        )
    unknown = [
        each.record.line
        for each in checked
        if each.query and each.query.readings[0].words_that_are(Status.UNKNOWN)
    ]
    if unknown:
        said.append(
            f"Records with a word that was not understood, and so not tested: {len(unknown)}. "
            f"The first is on line {unknown[0]}."
        )
    return said


def _notes(almanac: Almanac, checked: Sequence[Checked], labels: Sequence[str]) -> list[str]:
    notes = [wording.CHANCE_NOTE]
    dates = [each.query.conditions for each in checked if each.query]
    if untested := sum(not testing_elements(date) for date in dates):
        notes.append(f"Records with nothing to test them by, such as a weekday: {untested}.")
    if damaged := [each for each in checked if LOST in "".join(each.record.cells.values())]:
        notes.append(f"Letters were lost from the file, first on line {damaged[0].record.line}.")
    answers = [answer for each in checked for answer in each.answers.values()]
    findings = [each for each in answers if isinstance(each, Finding)]
    if causes := joined_reasons(filter(None, (f.untested.get(Element.ECLIPSE) for f in findings))):
        notes.append(f"An eclipse is not tested where {causes}.")
    if any(each.count > len(each.days) for each in findings):
        notes.append(f"The candidates of a record are cut off after {MOST_DAYS:,} days.")
    reasons = [each for each in answers if isinstance(each, Reason)]
    mornings = {
        label: mornings_of(each.answers[label] for each in checked if each.query)
        for label in labels
    }
    has_eclipse = any(date.eclipse for date in dates)
    return notes + describe.notes(almanac, reasons, mornings, has_eclipse=has_eclipse)
