"""Laying out steps, for `explain` and `rule`. Remarks go below, so that the lines stay short."""

from collections.abc import Sequence

from siddhanta import Text
from siddhanta.dates import Calendar
from siddhanta_compare.analyses.citations import citation_notes, marked_citation, with_term
from siddhanta_compare.analyses.derivations.compute import Section
from siddhanta_compare.analyses.remarks import Footnotes
from siddhanta_compare.output.table import Detail, DisplayTable, Row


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
    footnotes = Footnotes(step.remark for section in sections for step in section.steps)
    sheets: list[DisplayTable] = []
    for section in (each for each in sections if each.steps):
        cells = [
            [with_term(step.label, step), step.written(calendar), marked_citation(step, footnotes)]
            for step in section.steps
        ]
        headings = [section.heading, "value", "verse"]
        if not any(citation for _, _, citation in cells):
            headings, cells = headings[:2], [line[:2] for line in cells]
        sheets.append(DisplayTable("" if sheets else title, headings, cells, 3))
    return sheets


def edition_notes(text: Text) -> list[str]:
    """Return the note on which edition numbers the verses."""
    edition = text.about.edition.rstrip(".")
    return [f"Verses are numbered as in: {edition}. 1s is a sign of 30°."] if edition else []


def step_notes(sections: Sequence[Section]) -> list[str]:
    """Return the numbered remarks, and the meaning of the marks that appear."""
    steps = [step for section in sections for step in section.steps]
    notes = citation_notes(steps)
    if any(step.term not in step.label for step in steps):
        notes.append(Detail("A word in brackets after a step is the book's term for it."))
    return notes
