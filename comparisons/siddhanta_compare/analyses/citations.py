"""The verse beside a step of a derivation, or beside a part of a figure."""

from collections.abc import Sequence

from siddhanta import Line, Standing, Text
from siddhanta.derivation import Step
from siddhanta_compare.analyses.remarks import Footnotes
from siddhanta_compare.output.table import Detail, DisplayTable, Row

Named = Sequence[tuple[str, Line]]
"""The label and the citation of each part."""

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


def with_term(label: str, cited: Line | Step) -> str:
    """Return ``apogee (mandocca)``. A term that is in the label already is not repeated."""
    return label if cited.term in label else f"{label} ({cited.term})"


def citation(cited: Line | Step) -> str:
    """Return ``3.22 (commentary)``, or nothing for a part that cites nothing."""
    if cited.standing in (None, Standing.STATED):
        return cited.verse
    return f"{cited.verse} ({cited.standing})".strip()


def marked_citation(cited: Line | Step, footnotes: Footnotes) -> str:
    """Return the citation with the number of its remark: ``4.8 (convention) [1]``."""
    return footnotes.marked(citation(cited), cited.remark).strip()


def mark_notes(standings: Sequence[Standing | None]) -> list[str]:
    """Return a note for each of these marks."""
    shown = [mark for mark in _MEANINGS if mark in standings]
    return [f"The mark “{mark}” means that {_MEANINGS[mark]}." for mark in shown]


def citation_notes(cited: Sequence[Line | Step]) -> list[str]:
    """Return the numbered remarks, and the meaning of the marks that appear."""
    remarks = Footnotes(each.remark for each in cited).notes()
    marks = mark_notes([each.standing for each in cited])
    return [*(f"{each.rstrip('.')}." for each in remarks), *marks]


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
    cells = [[with_term(label, cited), marked_citation(cited, footnotes)] for label, cited in parts]
    return DisplayTable(title, ["part", "verse"], cells, 2)


def parts_notes(text: Text, parts: Named) -> list[str]:
    """Return the numbered remarks, the meaning of the marks, and the edition."""
    notes = citation_notes([cited for _, cited in parts])
    if not any(cited.verse for _, cited in parts):
        notes.append(f"{text.label} gives no verses for this figure.")
    elif text.about.edition:
        notes.append(Detail(f"Verses are numbered as in: {text.about.edition.rstrip('.')}."))
    return notes
