"""What a worker does for a request. All that it returns is plain data."""

import io
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from attrs import evolve, frozen

from siddhanta import InputError, OutOfRange, SiddhantaError
from siddhanta.files import confined_to
from siddhanta.wording import spelling_arguments
from siddhanta_compare.output.brief import brief_of
from siddhanta_compare.output.display import DisplayTable, provenance
from siddhanta_compare.output.titles import sentence_with_titles, titles_of
from siddhanta_web.call import Call
from siddhanta_web.fields import Values, When, faults
from siddhanta_web.page import Calls, Page
from siddhanta_web.pages import PAGES
from siddhanta_web.titles import conclusion_with_titles, titled

T = TypeVar("T")

MOST_LINES = 2000
"""Of one table in a page. A download has them all."""


@frozen(kw_only=True)
class Sheet(DisplayTable):
    """A table with titles for the texts' names, and cut if it is very long."""

    left_out: int


@frozen
class Result:
    """All that a page shows of one call."""

    name: str
    command: str
    python: str
    sheets: Sequence[Sheet] = ()
    """Those that are details come last, and are folded."""
    warnings: Sequence[str] = ()
    conclusion: str = ""
    """The first warning with the books' titles, for a page that opens with it."""
    notes: Sequence[str] = ()
    details: Sequence[str] = ()
    has_figure: bool = True


@frozen
class View:
    results: Mapping[str, Result]
    more: Mapping[str, Any]


@frozen
class Refusal:
    """Why there is no result: a message for each wrong field, or under "" for the whole form."""

    messages: Mapping[str, str]


def view(name: str, values: Values, folder: Path) -> View | Refusal:
    """Return what a page shows for these values. `folder` holds the user's files."""
    page = PAGES[name]

    def lay_out(calls: Calls) -> View:
        results = {name: _result(name, call) for name, call in calls.items()}
        return View(results, page.present(values, calls))

    return _attempt(page, values, folder, lay_out)


def download(name: str, values: Values, folder: Path, part: str, format: str) -> bytes | Refusal:
    """Return the result of one of a page's calls as a file."""

    def write(calls: Calls) -> bytes:
        if part not in calls:
            raise InputError("This view has no such result.")
        if format != "svg":
            return calls[part].table().render(format).encode(errors="backslashreplace")
        picture = io.BytesIO()
        calls[part].figure().savefig(picture, format="svg", metadata={"Date": None})
        return picture.getvalue()

    return _attempt(PAGES[name], values, folder, write)


def _attempt(page: Page, values: Values, folder: Path, use: Callable[[Calls], T]) -> T | Refusal:
    spelled: dict[str, str] = {}
    with confined_to(folder), spelling_arguments(partial(_as_field, page, spelled)):
        try:
            if wrong := faults(page.fields, values):
                return Refusal(wrong)
            return use(page.calls(values))
        except SiddhantaError as error:
            return Refusal({_field_at_fault(page, error, spelled): str(error)})


def _as_field(page: Page, spelled: dict[str, str], name: str, value: object) -> str:
    """Return an argument as the form shows it, and note in `spelled` which field that is."""
    label = next((each.label for each in page.fields if each.name == name), None)
    words = f"“{label or name}”" if value in (None, True) else f"“{label or name}: {value}”"
    if label:
        spelled[words] = name
    return words


def _field_at_fault(page: Page, error: SiddhantaError, spelled: Mapping[str, str]) -> str:
    """Return the first field that the error names, or the date if it is outside the ephemeris."""
    named = [name for words, name in spelled.items() if words in str(error)]
    if isinstance(error, OutOfRange):
        named += [each.name for each in page.fields if isinstance(each, When)]
    return named[0] if named else page.main_field


def _result(name: str, call: Call) -> Result:
    result = Result(name, call.command, call.python)
    if not call.is_laid_out:
        return result
    table = call.table()
    titles, brief = titles_of(table.meta), brief_of(table, table.default_texts)
    details = [sentence_with_titles(each, titles) for each in brief.more_notes]
    return evolve(
        result,
        sheets=[_sheet(each, titles) for each in (*brief.sheets, *brief.more_sheets)],
        warnings=list(map(str, brief.warnings)),
        conclusion=conclusion_with_titles(brief.warnings[0], titles) if brief.warnings else "",
        notes=list(map(str, brief.notes)),
        details=[*map(str, details), provenance(table.meta)],
        has_figure=table.figure is not None,
    )


def _sheet(sheet: DisplayTable, titles: Mapping[str, str]) -> Sheet:
    def with_titles(cells: Sequence[str]) -> list[str]:
        return [titled(str(each), titles) for each in cells]

    lines = [with_titles(line) for line in sheet.cells[:MOST_LINES]]
    left_out = len(sheet.cells) - len(lines)
    headings = with_titles(sheet.headings)
    return Sheet(sheet.title, headings, lines, sheet.labels, sheet.is_detail, left_out=left_out)
