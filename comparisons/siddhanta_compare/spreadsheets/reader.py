"""Finding the header and the records in a researcher's table."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path

from attrs import frozen

from siddhanta.errors import InputError
from siddhanta.names import Names, quoted, search_key
from siddhanta.wording import argument
from siddhanta_compare.spreadsheets import grids
from siddhanta_compare.spreadsheets.grids import MOST_COLUMNS, MOST_RECORDS, Line

_MOST_TITLE_LINES = 50


@frozen(kw_only=True)
class Columns:
    """The columns that a command reads."""

    synonyms: Mapping[str, Sequence[str]]
    """Each column's usual name, with the other headings that mean the same."""
    essential: Sequence[str]
    """A line is the header only if it names all of these."""
    sufficient: Sequence[str] = ()
    """Or if it names one of these."""
    needed: str
    """What the header must have, in the words of an error message."""

    @cached_property
    def _names(self) -> Names[str]:
        return Names("column", ((name, [name, *more]) for name, more in self.synonyms.items()))

    def named_in(self, line: Line) -> list[str | None]:
        """Return the column that each cell of a line names, or None where it names none."""
        return [self._names.get(cell) for cell in line.cells[: MOST_COLUMNS + 1]]

    def missing_from(self, line: Line) -> list[str]:
        """Return the essential columns that a line does not name."""
        named = self.named_in(line)
        if any(name in named for name in self.sufficient):
            return []
        return [name for name in self.essential if name not in named]


@frozen
class Record:
    """One row below the header. `fault` says why its cells cannot be trusted, if they cannot."""

    line: int
    cells: Mapping[str, str]
    """By heading. A column that was asked for has its usual name, however the file spells it."""
    fault: str = ""


@frozen
class Records:
    """The rows of a file, and the worksheet that held them if it was a workbook."""

    headings: tuple[str, ...]
    records: tuple[Record, ...]
    sheet: str | None = None


def _tidy(cell: str) -> str:
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFC", cell).replace("\u200b", "").strip()


def _header(lines: Iterable[Line], columns: Columns) -> Line | None:
    """The first of the lines near the top that names the most essential columns, if any does."""
    top = islice((line for line in lines if any(map(_tidy, line.cells))), _MOST_TITLE_LINES)
    return _likeliest(top, columns)


def _likeliest(lines: Iterable[Line | None], columns: Columns) -> Line | None:
    best = min(filter(None, lines), key=lambda line: len(columns.missing_from(line)), default=None)
    return best if best and len(columns.missing_from(best)) < len(columns.essential) else None


def _no_header(name: str, nearest: Line | None, columns: Columns) -> InputError:
    needs = f"It needs a row with {columns.needed}"
    if nearest is None:
        return InputError(f"{name} has no header. {needs}, and then a row for each record.")
    missing, found = " or ".join(columns.missing_from(nearest)), quoted(", ".join(nearest.cells))
    return InputError(
        f"{name} has no column {missing}: line {nearest.number} has {found}. {needs}."
    )


def _headings(header: Line, columns: Columns, name: str) -> list[str]:
    cells = [_tidy(cell) for cell in header.cells]
    if any(cells[MOST_COLUMNS:]):
        raise InputError(f"{name} has more than {MOST_COLUMNS} columns. Remove some.")
    ours = columns.named_in(header)
    headings: list[str] = []
    for number, (cell, key) in enumerate(zip(cells[:MOST_COLUMNS], ours, strict=False), start=1):
        # A synonym is not used if another column has the usual name.
        if key and search_key(cell) != key and key in map(search_key, cells):
            key = None
        if key in headings:
            raise InputError(f"Line {header.number} of {name} names the column {key} twice.")
        heading = key or cell or f"column {number}"
        while heading in headings:
            heading += f" ({number})"
        headings.append(heading)
    return headings


def _records(
    header: Line, lines: Iterable[Line], columns: Columns, name: str, sheet: str | None
) -> Records:
    headings, titles = _headings(header, columns, name), [_tidy(cell) for cell in header.cells]
    records = []
    for line in lines:
        cells = [_tidy(cell) for cell in line.cells]
        is_empty = not any(map(search_key, cells)) and not line.fault
        if line.number <= header.number or cells == titles or is_empty:
            continue
        fault = line.fault
        # In a text file an extra cell may have pushed the others into the wrong columns.
        if sheet is None and any(cells[len(headings) :]):
            fault = (
                f"It has {len(cells)} cells and the header {len(headings)}. "
                "Put quotation marks round a cell that holds the separator."
            )
        padded = cells + [""] * (len(headings) - len(cells))
        records.append(Record(line.number, dict(zip(headings, padded, strict=False)), fault))
        if len(records) > MOST_RECORDS:
            raise grids.too_long(name)
    if not records:
        raise InputError(f"{name} has a header on line {header.number}, but no records below it.")
    kept = [
        heading
        for heading, title in zip(headings, titles, strict=False)
        if title or any(each.cells[heading] for each in records)
    ]
    return Records(tuple(kept), tuple(records), sheet)


def read_records(
    path: Path, columns: Columns, encoding: str | None = None, sheet: str | None = None
) -> Records:
    """Read the records of a CSV, TSV or xlsx file. Its content decides which, and not its name.

    Parameters
    ----------
    path
        The file.
    columns
        The columns to look for. All others are kept under the file's own headings.
    encoding
        The code page of a text file that is not Unicode.
    sheet
        The worksheet, if several have these columns.
    """
    content, name = grids.read_bytes(path), str(path)
    if content.startswith(b"PK\x03\x04"):
        return _from_workbook(grids.worksheets(content, name), columns, name, sheet)
    if sheet is not None:
        raise InputError(f"{name} is a text file and has no sheets. Leave out {argument('sheet')}.")
    lines = grids.text_lines(content, name, encoding)
    headers = {each: _header(grids.split_lines(lines, each), columns) for each in grids.DELIMITERS}
    for delimiter, header in headers.items():
        if header and not columns.missing_from(header):
            return _records(header, grids.split_lines(lines, delimiter), columns, name, None)
    raise _no_header(name, _likeliest(headers.values(), columns), columns)


def _from_workbook(
    sheets: dict[str, list[Line]], columns: Columns, name: str, wanted: str | None
) -> Records:
    if wanted is not None:
        if wanted not in sheets:
            wanted = Names("sheet", ((title, [title]) for title in sheets)).find(wanted)
        sheets = {wanted: sheets[wanted]}
    headers = {title: _header(lines, columns) for title, lines in sheets.items()}
    whole = {title: h for title, h in headers.items() if h and not columns.missing_from(h)}
    if not whole:
        raise _no_header(name, _likeliest(headers.values(), columns), columns)
    if len(whole) > 1:
        titles = ", ".join(map(quoted, whole))
        raise InputError(
            f"{name} has records on several sheets: {titles}. Choose one with {argument('sheet')}."
        )
    [(title, header)] = whole.items()
    width = max(len(line.cells) for line in sheets[title])
    padded = Line(header.number, [*header.cells, *[""] * (width - len(header.cells))])
    return _records(padded, sheets[title], columns, name, title)
