"""Writing a result in each format. In every format a user's words stay words."""

import html
import json
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from siddhanta import InputError
from siddhanta.files import replacing
from siddhanta.names import find_word
from siddhanta.wording import argument
from siddhanta_compare.output.brief import Brief, last_line
from siddhanta_compare.output.csv_file import as_csv
from siddhanta_compare.output.display import DisplayTable, Result, footnotes, one_line, provenance
from siddhanta_compare.output.latex import as_latex
from siddhanta_compare.output.workbook import write_workbook

_WIDTH = 100
_LINES_IN_NOTEBOOK = 60
_TABLES_IN_NOTEBOOK = 20
_BY_SUFFIX = {".md": "markdown", ".tex": "latex", ".csv": "csv", ".json": "json", ".xlsx": "xlsx"}
_NOT_WRITTEN = (".xls", ".xlsm", ".ods", ".tsv", ".docx", ".html", ".pdf", ".png", ".svg")


def escape_markdown(text: str) -> str:
    escaped = re.sub(r"[\\`*\[\]|$~]|^#|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", one_line(text))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def record_of(result: Result) -> dict[str, Any]:
    """All of a result but its rows."""
    return {**result.meta, "notes": [*result.warnings, *result.notes]}


def _grid(sheet: DisplayTable, style: str, escape: Callable[[str], str]) -> str:
    from tabulate import tabulate

    sides = ["left" if n < sheet.labels else "right" for n in range(len(sheet.headings))]
    return tabulate(
        [[escape(cell) for cell in line] for line in sheet.cells],
        [escape(heading) for heading in sheet.headings],
        tablefmt=style,
        disable_numparse=True,
        colalign=sides if sheet.cells else None,
    )


def _paragraph(text: str, indent: str = "") -> str:
    return textwrap.fill(one_line(text), _WIDTH, subsequent_indent=indent, break_on_hyphens=False)


def _as_table(result: Result) -> Iterator[str]:
    return _plain_text(result.warnings, result.sheets(), footnotes(result))


def in_brief(brief: Brief, meta: Mapping[str, Any], how_to_see_all: str) -> Iterator[str]:
    """The main tables and notes as plain text."""
    notes = [*brief.notes, last_line(brief, meta, how_to_see_all)]
    return _plain_text(brief.warnings, brief.sheets, notes)


def _plain_text(
    warnings: Sequence[str], sheets: Sequence[DisplayTable], notes: Sequence[str]
) -> Iterator[str]:
    for warning in warnings:
        yield f"{_paragraph(warning)}\n\n"
    for sheet in sheets:
        if sheet.title:
            yield f"{_paragraph(sheet.title)}\n\n"
        if sheet.headings:
            yield f"{_grid(sheet, 'simple', one_line)}\n\n"
    for note in notes:
        yield f"{_paragraph(note, '  ')}\n"


def _as_markdown(result: Result) -> Iterator[str]:
    sheets = result.sheets()
    for warning in result.warnings:
        yield f"{escape_markdown(warning)}\n\n"
    for sheet in sheets:
        if sheet.title:
            yield f"**{escape_markdown(sheet.title)}**\n\n"
        if sheet.headings:
            yield f"{_grid(sheet, 'pipe', escape_markdown)}\n\n"
    for note in footnotes(result):
        yield f"- {escape_markdown(note)}\n"


def for_notebook(brief: Brief, meta: Mapping[str, Any]) -> str:
    """The result as HTML, with its details folded. A long one is cut, and says so."""

    def small(notes: Sequence[str]) -> list[str]:
        return [f"<p><small>{html.escape(note)}</small></p>" for note in notes]

    parts = [f"<p><strong>{html.escape(warning)}</strong></p>" for warning in brief.warnings]
    parts += map(_html_table, brief.sheets[:_TABLES_IN_NOTEBOOK])
    if (more := len(brief.sheets) - _TABLES_IN_NOTEBOOK) > 0:
        parts.append(f"<p>… {more:,} more tables. <code>print</code> shows all.</p>")
    parts += [*small(brief.notes), "<details><summary>More, and how this was made</summary>"]
    parts += map(_html_table, brief.more_sheets[:_TABLES_IN_NOTEBOOK])
    parts += [*small([*brief.more_notes, provenance(meta)]), "</details>"]
    # The classes keep MathJax from reading a user's dollar signs.
    return '<div class="tex2jax_ignore mathjax_ignore">\n' + "\n".join(parts) + "\n</div>"


def _html_table(sheet: DisplayTable) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        written = ""
        for number, text in enumerate(cells):
            side = "left" if number < sheet.labels else "right"
            written += f'<{tag} style="text-align: {side}">{html.escape(text)}</{tag}>'
        return f"<tr>{written}</tr>\n"

    body = "".join(row(cells, "td") for cells in sheet.cells[:_LINES_IN_NOTEBOOK])
    title = f"<p>{html.escape(sheet.title)}</p>\n" if sheet.title else ""
    table = f"{title}<table><thead>{row(sheet.headings, 'th')}</thead><tbody>{body}</tbody></table>"
    if (more := len(sheet.cells) - _LINES_IN_NOTEBOOK) > 0:
        table += f"\n<p>… {more:,} more rows. <code>print</code> shows all.</p>"
    return table


def _as_json(result: Result) -> Iterator[str]:
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=str).encode
    yield f'{{"meta": {encode(record_of(result))},\n "rows": ['
    separator = ""
    for row in result.rows:
        yield f"{separator}\n  {encode(row)}"
        separator = ","
    yield "\n]}\n"


_WRITERS = {
    "table": _as_table,
    "markdown": _as_markdown,
    "latex": as_latex,
    "csv": as_csv,
    "json": _as_json,
}
_FORMATS = (*_WRITERS, "xlsx")


def pieces(result: Result, format: str) -> Iterator[str]:
    """The text of a result in parts, so that a stream of rows is never held whole."""
    name = find_word("format", format, _FORMATS)
    if name == "xlsx":
        raise InputError("An Excel workbook is not text. Save it in a file.")
    return _WRITERS[name](result)


def write_file(result: Result, path: str | PathLike[str], format: str) -> None:
    """Write the file whole or not at all."""
    with replacing(path) as scratch:
        if find_word("format", format, _FORMATS) == "xlsx":
            write_workbook(result, scratch)
            return
        # A file name that is not valid Unicode may be among the words.
        with scratch.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file:
            file.writelines(pieces(result, format))


def format_of(path: str | PathLike[str]) -> str:
    """The format that a file's suffix stands for."""
    suffix = Path(path).suffix.lower()
    if suffix in _NOT_WRITTEN:
        raise InputError(
            f"A table cannot be written as {suffix}. Use .txt, {', '.join(_BY_SUFFIX)}. "
            f"For a figure, use {argument('plot')}."
        )
    return _BY_SUFFIX.get(suffix, "table")
