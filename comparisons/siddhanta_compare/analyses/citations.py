"""The verse beside a part of a figure."""

from collections.abc import Sequence

from siddhanta import Line, Standing, Text
from siddhanta_compare.analyses.derivations.steps import mark_notes
from siddhanta_compare.analyses.remarks import Footnotes
from siddhanta_compare.output.table import Detail, DisplayTable, Row

Named = Sequence[tuple[str, Line]]
"""The label and the citation of each part."""


def with_term(label: str, cited: Line) -> str:
    """Return ``apogee (mandocca)``. A term that is in the label already is not repeated."""
    return label if cited.term in label else f"{label} ({cited.term})"


def citation(cited: Line) -> str:
    """Return ``3.22 (commentary)``, or nothing for a part that cites nothing."""
    if cited.standing in (None, Standing.STATED):
        return cited.verse
    return f"{cited.verse} ({cited.standing})".strip()


def legend_entry(label: str, cited: Line) -> str:
    return f"{with_term(label, cited)}{',' if cited.verse else ''} {citation(cited)}".strip()


def cited_keys(cited: Line) -> Row:
    return {
        "term": cited.term or None,
        "verse": cited.verse or None,
        "standing": None if cited.standing is None else cited.standing.value,
        "remark": cited.remark or None,
    }


def parts_sheet(title: str, parts: Named) -> DisplayTable:
    """Return a line for each part, in order."""
    footnotes = Footnotes(cited.remark for _, cited in parts)
    cells = [
        [with_term(label, cited), footnotes.marked(citation(cited), cited.remark).strip()]
        for label, cited in parts
    ]
    return DisplayTable(title, ["part", "verse"], cells, 2)


def parts_notes(text: Text, parts: Named) -> list[str]:
    """Return the numbered remarks, the meaning of the marks, and the edition."""
    notes = [f"{each.rstrip('.')}." for each in Footnotes(c.remark for _, c in parts).notes()]
    notes += mark_notes([cited.standing for _, cited in parts])
    if not any(cited.verse for _, cited in parts):
        notes.append(f"{text.label} gives no verses for this figure.")
    elif text.about.edition:
        notes.append(Detail(f"Verses are numbered as in: {text.about.edition.rstrip('.')}."))
    return notes
