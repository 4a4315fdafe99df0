"""Writing a table as text. In every format a user's words stay words."""

import csv
import io
import json
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any

from siddhanta.errors import InputError
from siddhanta.names import Names
from siddhanta.places import Place
from siddhanta_compare.output.table import DisplayTable, Table

_WIDTH = 100
_ROWS_AT_ONCE = 5000
_HEADINGS = {"delta_t": "ΔT", "ayanamsa": "Ayanāṃśa"}
_NOT_WRITTEN = (".xlsx", ".xls", ".ods", ".tsv", ".docx", ".html", ".pdf", ".png", ".svg")
_LATEX = str.maketrans(
    {
        **{char: f"\\{char}" for char in "&%$#_{}"},
        **{char: f"{{{char}}}" for char in "[]*"},
        "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
        "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "–": "--",
        "′": "$'$", "″": "$''$", "−": "$-$", "±": r"$\pm$", "°": r"\textdegree{}",
        "≠": r"$\ne$", "≤": r"$\le$", "≥": r"$\ge$", "→": r"$\to$", "σ": r"$\sigma$",
        "Δ": r"$\Delta$", "α": r"$\alpha$", "β": r"$\beta$", "γ": r"$\gamma$", "δ": r"$\delta$",
        "ε": r"$\epsilon$", "ζ": r"$\zeta$", "η": r"$\eta$", "θ": r"$\theta$", "ι": r"$\iota$",
        "λ": r"$\lambda$", "π": r"$\pi$",
    }
)  # fmt: skip


def one_line(text: str) -> str:
    """The text without line breaks or anything else that would steer a terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]", " ", text)


def escape_markdown(text: str) -> str:
    escaped = re.sub(r"[\\`*\[\]|$~]|^#|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", one_line(text))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def escape_latex(text: str) -> str:
    return one_line(text).translate(_LATEX)


def provenance(meta: Mapping[str, Any]) -> str:
    """What made a result, in a sentence or two."""
    texts = ", ".join(text["text"] for text in meta.get("texts", ()))
    parts = [f"Made by siddhanta {meta['version']}"]
    parts += [f"Texts: {texts}, with other options at their defaults"] * bool(texts)
    for key, value in meta.items():
        if key == "place" and value:
            value = str(Place(value["latitude"], value["longitude"], value["name"] or ""))
        if isinstance(value, str) and key != "version":
            heading = _HEADINGS.get(key, key.replace("_", " ").capitalize())
            parts.append(f"{heading}: {value.rstrip('.')}")
    return ". ".join(parts) + "."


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


def _as_table(table: Table) -> Iterator[str]:
    for sheet in table.sheets():
        yield f"{_paragraph(sheet.title)}\n\n" * bool(sheet.title)
        yield f"{_grid(sheet, 'simple', one_line)}\n\n"
    for note in [*table.notes, provenance(table.meta)]:
        yield f"{_paragraph(note, '  ')}\n"


def _as_markdown(table: Table) -> Iterator[str]:
    for sheet in table.sheets():
        yield f"**{escape_markdown(sheet.title)}**\n\n" * bool(sheet.title)
        yield f"{_grid(sheet, 'pipe', escape_markdown)}\n\n"
    for note in [*table.notes, provenance(table.meta)]:
        yield f"- {escape_markdown(note)}\n"


def _as_latex(table: Table) -> Iterator[str]:
    for sheet in table.sheets():
        yield f"\\noindent {escape_latex(sheet.title)}\\par\\nopagebreak\\smallskip\n" * bool(
            sheet.title
        )
        yield f"\\noindent\n{_grid(sheet, 'latex_raw', escape_latex)}\\par\\medskip\n\n"
    for note in [*table.notes, provenance(table.meta)]:
        yield f"{{\\footnotesize\\noindent {escape_latex(note)}\\par}}\n"


def _csv_cell(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list) and all(isinstance(each, str | int | float) for each in value):
        value = "; ".join(map(str, value))
    elif isinstance(value, list | dict):
        value = json.dumps(value, ensure_ascii=False)
    # A spreadsheet would run what starts like a formula, unless it is only a number.
    if isinstance(value, str) and value.lstrip(" ")[:1] in ("=", "+", "-", "@", "\t", "\r"):
        return value if re.fullmatch(r"[+-]?\d+(\.\d+)?", value) else f"'{value}"
    return value


def _as_csv(table: Table) -> Iterator[str]:
    """The record of the result stands in the first row's last cell, so that any reader copes."""
    columns, rows = table.columns, iter(table.rows)
    record = " ".join([provenance(table.meta), *table.notes])
    heading = "provenance" if "provenance" not in columns else "siddhanta_provenance"
    lines = [[*map(_csv_cell, columns), heading]]
    while True:
        for row in islice(rows, _ROWS_AT_ONCE):
            lines.append([*(_csv_cell(row.get(key)) for key in columns), record])
            record = ""
        if not lines:
            return
        buffer = io.StringIO()
        csv.writer(buffer).writerows(lines)
        yield buffer.getvalue()
        lines = []


def _as_json(table: Table) -> Iterator[str]:
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=str).encode
    yield f'{{"meta": {encode({**table.meta, "notes": list(table.notes)})},\n "rows": ['
    for number, row in enumerate(table.rows):
        yield f"{',' * bool(number)}\n  {encode(row)}"
    yield "\n]}\n"


_WRITERS = {
    "table": _as_table,
    "markdown": _as_markdown,
    "latex": _as_latex,
    "csv": _as_csv,
    "json": _as_json,
}


def pieces(table: Table, format: str) -> Iterator[str]:
    """The text of a table in parts, so that a stream of rows is never held whole."""
    return Names("format", ((each, [name]) for name, each in _WRITERS.items())).find(format)(table)


def format_of(path: str | PathLike[str]) -> str:
    by_suffix = {".md": "markdown", ".tex": "latex", ".csv": "csv", ".json": "json"}
    suffix = Path(path).suffix.lower()
    if suffix in _NOT_WRITTEN:
        raise InputError(
            f"A table cannot be written as {suffix}. Use .txt, {', '.join(by_suffix)}; "
            "a spreadsheet opens .csv. A figure goes to --plot."
        )
    return by_suffix.get(suffix, "table")
