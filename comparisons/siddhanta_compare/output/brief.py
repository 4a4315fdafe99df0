"""A result as a screen shows it first: the main tables, and the notes that change their meaning."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from attrs import evolve, frozen

from siddhanta.wording import Lack
from siddhanta_compare.notes import Detail, TextNote
from siddhanta_compare.output.display import (
    DASH,
    DisplayTable,
    Reasons,
    Result,
    joined_reasons,
    settings_in,
)
from siddhanta_compare.output.titles import (
    heading_with_titles,
    sentence_with_titles,
    titles_of,
    with_the_sky,
)

_SETTINGS = ("place", "calendar", "months", "years", "without_effect")
"""The settings without which a date or a time could be misread."""


@frozen
class Brief:
    """What is shown first, and the rest of the tables and notes."""

    warnings: Sequence[str]
    sheets: Sequence[DisplayTable]
    notes: Sequence[str]
    more_sheets: Sequence[DisplayTable]
    more_notes: Sequence[str]


def brief_of(result: Result, default_texts: Collection[str]) -> Brief:
    """Sort a result into what is shown first and the rest.

    One of the `default_texts` that has no rules for any of this is left out, and so is a row
    without any value. A text that the user named keeps its dashes, and a fault is always told.
    """
    sheets, titles = result.sheets(), titles_of(result.meta)
    lack_rules = {
        reason.text
        for note in (*result.warnings, *result.notes)
        if isinstance(note, Reasons)
        for reason in note.reasons
        if isinstance(reason, Lack)
    }
    absent = [
        each for each in default_texts if each in lack_rules and _has_only_dashes(each, sheets)
    ]
    if len(absent) == len(default_texts):
        absent = []
    trimmed = [each for sheet in sheets if (each := _trimmed(sheet, absent, titles.keys()))]
    main = [each for each in trimmed if not each.is_detail]
    has_dash = any(DASH in line[each.labels :] for each in main for line in each.cells)
    warnings, notes = (
        list(_main_notes(some, absent, has_dash)) for some in (result.warnings, result.notes)
    )
    return Brief(
        warnings=warnings,
        sheets=[
            evolve(each, title=with_the_sky(heading_with_titles(each.title, titles)))
            for each in main
        ],
        notes=[with_the_sky(sentence_with_titles(each, titles)) for each in notes],
        more_sheets=[each for each in trimmed if each.is_detail],
        more_notes=[
            each for each in (*result.warnings, *result.notes) if each not in (*warnings, *notes)
        ],
    )


def last_line(brief: Brief, meta: Mapping[str, Any], how_to_see_all: str) -> str:
    """Return the settings that a reader needs, and where the rest is."""
    settings = settings_in({key: meta.get(key) for key in _SETTINGS})
    rest = "more tables and the full record" if brief.more_sheets else "the full record"
    made_by = f"Made by siddhanta {meta['version']}"
    return ". ".join([made_by, *settings, f"For {rest}, {how_to_see_all}."])


def _has_only_dashes(label: str, sheets: Sequence[DisplayTable]) -> bool:
    return all(cell == DASH for sheet in sheets for cell in _cells_of(label, sheet))


def _cells_of(label: str, sheet: DisplayTable) -> Iterator[str]:
    """The values of a text, whether it has a column or rows."""
    for line in sheet.cells:
        if label in sheet.headings:
            yield line[sheet.headings.index(label)]
        elif label in line[: sheet.labels]:
            yield from line[sheet.labels :]


def _trimmed(
    sheet: DisplayTable, absent: Collection[str], labels: Collection[str]
) -> DisplayTable | None:
    """The table without the absent texts and the empty rows. None if nothing is left."""
    kept = [n for n, heading in enumerate(sheet.headings) if heading not in absent]
    left = sum(n < sheet.labels for n in kept)
    lines = [[line[n] for n in kept] for line in sheet.cells]
    lines = [line for line in lines if not set(line[:left]) & set(absent)]
    if sheet.cells and not lines:
        return None

    def is_empty(line: Sequence[str]) -> bool:
        return set(line[left:]) == {DASH} and not set(line[:left]) & set(labels)

    lines = [line for line in lines if not is_empty(line)] or lines
    return evolve(sheet, headings=[sheet.headings[n] for n in kept], cells=lines, labels=left)


def _main_notes(notes: Iterable[str], absent: Collection[str], has_dash: bool) -> Iterator[str]:
    def is_wanted(words: str) -> bool:
        if isinstance(words, Lack):
            return words.text not in absent
        if isinstance(words, TextNote):
            return words.label not in absent
        return not isinstance(words, Detail)

    for note in filter(is_wanted, notes):
        if not isinstance(note, Reasons):
            yield note
        elif reasons := joined_reasons(filter(is_wanted, note.reasons)):
            yield f"{note.opening if has_dash else 'No answer'}: {reasons}."
