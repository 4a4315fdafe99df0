"""Laying out steps, for `explain` and `rule`. Remarks go below, so that the lines stay short."""

from collections.abc import Sequence

from siddhanta import Standing, Text
from siddhanta.dates import Calendar
from siddhanta.derivation import Step
from siddhanta_compare.analyses.derivations.compute import Section
from siddhanta_compare.analyses.remarks import Footnotes
from siddhanta_compare.output.table import Detail, DisplayTable, Row

_MEANINGS = {
    Standing.COMMENTARY: "the verse leaves it open, and a commentary says it",
    Standing.EMENDED: "we have corrected the printed value",
    Standing.RECONSTRUCTED: "the verse is lost or unclear, and we recovered the rule",
    Standing.CONVENTION: "the choice or the method is ours, not the book's",
    Standing.BORROWED: "the value comes from another text, or from the sky",
    Standing.SECOND_HAND: "the value was read in a later report",
    Standing.UNCONFIRMED: "the value was in no source that we saw",
    Standing.FITTED: "the value is ours, fitted to longitudes",
}


def step_rows(text: Text, sections: Sequence[Section], calendar: Calendar) -> list[Row]:
    """Return a row for each step."""
    return [
        {
            "text": text.label,
            "section": section.heading,
            "label": step.label,
            "value": step.value,
            "unit": step.unit,
            "written": step.written(calendar),
            "verse": step.verse or None,
            "standing": step.standing,
            "rule": step.rule or None,
            "term": step.term or None,
            "remark": step.remark or None,
        }
        for section in sections
        for step in section.steps
    ]


def step_sheets(title: str, sections: Sequence[Section], calendar: Calendar) -> list[DisplayTable]:
    """Return a table for each section that has steps. The first has the title."""
    footnotes = _footnotes(sections)
    sheets: list[DisplayTable] = []
    for section in (each for each in sections if each.steps):
        cells = [[_name(s), s.written(calendar), _citation(s, footnotes)] for s in section.steps]
        headings = [section.heading, "value", "verse"]
        if not any(citation for _, _, citation in cells):
            headings, cells = headings[:2], [line[:2] for line in cells]
        sheets.append(DisplayTable("" if sheets else title, headings, cells, 3))
    return sheets


def edition_notes(text: Text) -> list[str]:
    """Return the note on which edition numbers the verses."""
    edition = text.about.edition.rstrip(".")
    return [f"Verses are numbered as in: {edition}. 1s is a sign of 30°."] if edition else []


def mark_notes(standings: Sequence[Standing | None]) -> list[str]:
    """Return a note for each of these marks."""
    shown = [mark for mark in _MEANINGS if mark in standings]
    return [f"The mark “{mark}” means that {_MEANINGS[mark]}." for mark in shown]


def step_notes(sections: Sequence[Section]) -> list[str]:
    """Return the numbered remarks, and the meaning of the marks that appear."""
    steps = [step for section in sections for step in section.steps]
    notes = [f"{each.rstrip('.')}." for each in _footnotes(sections).notes()]
    notes += mark_notes([step.standing for step in steps])
    if any(_name(step) != step.label for step in steps):
        notes.append(Detail("A word in brackets after a step is the book's term for it."))
    return notes


def _name(step: Step) -> str:
    """``anomaly (kendra)``. A term that is in the label already is not repeated."""
    return step.label if step.term in step.label else f"{step.label} ({step.term})"


def _footnotes(sections: Sequence[Section]) -> Footnotes:
    return Footnotes(step.remark for section in sections for step in section.steps)


def _citation(step: Step, footnotes: Footnotes) -> str:
    """``4.8 (convention) [1]``."""
    is_stated = step.standing in (None, Standing.STATED)
    citation = step.verse if is_stated else f"{step.verse} ({step.standing})"
    return footnotes.marked(citation, step.remark).strip()
