"""Finding the header and the records in a researcher's table."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from attrs import evolve, frozen

from siddhanta import InputError
from siddhanta.names import Names, quoted, search_key
from siddhanta.wording import argument
from siddhanta_compare.spreadsheets import delimited, workbooks
from siddhanta_compare.spreadsheets.columns import Columns, Header
from siddhanta_compare.spreadsheets.grids import MOST_COLUMNS, File, Line, read_file

__all__ = ["Columns", "Record", "Records", "line_numbers", "read_records"]

_DITTO = re.compile(
    r"[-–— ]*(?:do|ditto|id|idem|(?:same )?as above|[\"“”„″〃]{1,2}|['‘’,]{2})\.?[-–— ]*",
    re.IGNORECASE,
)
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_MOST_LISTED = 12
_MOST_CELLS_OF_A_TITLE = 2


@frozen
class Record:
    """One row below the header. `fault` says why its cells cannot be trusted, if they cannot."""

    line: int
    cells: Mapping[str, str]
    """Every cell as it is typed, by heading."""
    values: Mapping[str, str]
    """The cells that were asked for, by their usual names. A ditto mark is the value above it."""
    fault: str = ""


@frozen(kw_only=True)
class Records:
    """The rows of a file, and all that was left out of them."""

    headings: tuple[str, ...]
    records: tuple[Record, ...]
    found: Mapping[str, str]
    """The heading of each column that was asked for and found, by its usual name."""
    sheet: str | None = None
    unused_sheets: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    """Warnings about lines that were left out, or that could be read in two ways."""

    def using(self, found: Mapping[str, str]) -> "Records":
        """Return the records with another choice of the headings that give each value."""
        if found == self.found:
            return self
        old_names = {heading: name for name, heading in self.found.items()}
        records = (
            evolve(each, values={name: each.values[old_names[h]] for name, h in found.items()})
            for each in self.records
        )
        return evolve(self, records=tuple(records), found=found)

    @property
    def notes(self) -> list[str]:
        """A sentence on the headings that were taken to mean something else, if any were."""
        taken = [
            f"{quoted(heading)} as {name}"
            for name, heading in self.found.items()
            if search_key(heading) != search_key(name)
        ]
        return [f"Headings were read thus: {', '.join(taken)}."] if taken else []

    @property
    def unused_columns(self) -> list[str]:
        """The headings that name no column that was asked for."""
        return [heading for heading in self.headings if heading not in self.found.values()]

    @property
    def warnings(self) -> list[str]:
        """Sentences that name the sheets, columns and lines that were not used."""
        said = []
        if self.unused_sheets:
            others = ", ".join(map(quoted, self.unused_sheets))
            said.append(f"Only the sheet {quoted(self.sheet)} was read. Sheets not used: {others}.")
        if self.unused_columns:
            said.append(f"Columns not used: {', '.join(map(quoted, self.unused_columns))}.")
        said += self.doubts[:_MOST_LISTED]
        if len(self.doubts) > _MOST_LISTED:
            said.append(f"There are {len(self.doubts) - _MOST_LISTED:,} more such warnings.")
        return said


def line_numbers(numbers: Sequence[int], most: int = _MOST_LISTED) -> str:
    """Return words such as "lines 3, 8" for a message. A long list is cut short."""
    listed = ", ".join(map(str, numbers[:most]))
    if len(numbers) > most:
        listed += f" and {len(numbers) - most:,} more"
    return f"line {listed}" if len(numbers) == 1 else f"lines {listed}"


def read_records(
    path: Path, columns: Columns, encoding: str | None = None, sheet: str | None = None
) -> Records:
    """Read the records of a CSV, TSV, xlsx, xls or ods file. Its content tells which, not its name.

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
    file = read_file(path, columns.most_records)
    if workbooks.is_workbook(file):
        return _from_workbook(file, columns, sheet)
    if sheet is not None:
        raise InputError(f"{path} is a text file and has no sheets. Leave out {argument('sheet')}.")
    lines = delimited.text_lines(file, encoding)
    headers = {
        each: columns.header_among(delimited.split_lines(lines, each))
        for each in delimited.DELIMITERS
    }
    delimiter, header = _best(headers, file, columns)
    rows = delimited.split_lines(lines, delimiter, len(header.line.cells))
    return _records(header.line, rows, columns, file, is_text=True)


def _from_workbook(file: File, columns: Columns, wanted: str | None) -> Records:
    sheets = workbooks.worksheets(file)
    if wanted is not None and wanted not in sheets:
        wanted = Names("sheet", ((title, [title]) for title in sheets)).find(wanted)
    headers = {t: columns.header_among(lines) for t, lines in sheets.items() if wanted in (None, t)}
    title, header = _best(headers, file, columns)
    rivals = [
        other
        for other, each in headers.items()
        if each and each.is_enough and bool(each.missing) == bool(header.missing)
    ]
    if len(rivals) > 1:
        raise InputError(
            f"{file.name} has records on several sheets: {', '.join(map(quoted, rivals))}. "
            f"Choose one with {argument('sheet')}."
        )
    width = max(len(line.cells) for line in sheets[title])
    padded = Line(header.line.number, _padded(header.line.cells, width))
    records = _records(padded, sheets[title], columns, file, is_text=False)
    return evolve(records, sheet=title, unused_sheets=tuple(t for t in sheets if t != title))


def _best(headers: Mapping[str, Header | None], file: File, columns: Columns) -> tuple[str, Header]:
    """The delimiter or the sheet that gives the best header, with that header."""
    found = [(key, header) for key, header in headers.items() if header]
    needs = f"It needs a row with {columns.needed}"
    if not found:
        raise InputError(f"{file.name} has no header. {needs}, and then a row for each record.")
    key, best = max(found, key=lambda each: each[1].merit)
    if not best.is_enough:
        raise InputError(
            f"{file.name} has no column {' or '.join(best.missing)}: line {best.line.number} has "
            f"{quoted(', '.join(best.line.cells))}. {needs}."
        )
    return key, best


def _tidy(cell: str) -> str:
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFC", cell).replace("\u200b", "").strip()


def _padded(cells: Sequence[str], width: int) -> list[str]:
    return [*cells, *[""] * (width - len(cells))]


def _headings(header: Line, columns: Columns, name: str) -> tuple[list[str], dict[str, str]]:
    """A different heading for each column, and those that were asked for by their usual names."""
    cells = [_tidy(cell) for cell in header.cells]
    if any(cells[MOST_COLUMNS:]):
        raise InputError(f"{name} has more than {MOST_COLUMNS} columns. Remove some.")
    headings: list[str] = []
    found = {}
    for number, cell in enumerate(cells[:MOST_COLUMNS], start=1):
        key = columns.renamed(cell)
        # A synonym is not used if another column has the usual name.
        if key and search_key(cell) != search_key(key) and key in map(search_key, cells):
            key = None
        if key in found:
            raise InputError(f"Line {header.number} of {name} names the column {key} twice.")
        heading = key or cell or f"column {number}"
        while heading in headings:
            heading += f" ({number})"
        headings.append(heading)
        if key:
            found[key] = heading
    for cell, heading in zip(cells, headings, strict=False):
        if key := columns.meant_by(cell):
            found.setdefault(key, heading)
    return headings, found


def _records(
    header: Line, lines: Iterable[Line], columns: Columns, file: File, *, is_text: bool
) -> Records:
    headings, found = _headings(header, columns, file.name)
    titles = [_tidy(cell) for cell in header.cells]
    records: list[Record] = []
    doubts, above_the_header = [], []
    for line in lines:
        cells = [_tidy(cell) for cell in line.cells]
        if line.number <= header.number:
            if line.number < header.number and sum(map(bool, cells)) > _MOST_CELLS_OF_A_TITLE:
                above_the_header.append(line.number)
            continue
        if cells == titles or not (line.fault or _has_content(cells)):
            continue
        if line.doubt:
            doubts.append(line.doubt)
        fault = line.fault
        # In a text file an extra cell may have pushed the others into the wrong columns.
        if is_text and any(cells[len(headings) :]):
            fault = (
                f"It has {len(cells)} cells and the header {len(headings)}. "
                "Put quotation marks around a cell that holds the separator."
            )
        by_heading = dict(zip(headings, _padded(cells, len(headings)), strict=False))
        values, ditto_fault = _values(by_heading, found, records[-1] if records else None)
        records.append(Record(line.number, by_heading, values, fault or ditto_fault))
        if len(records) > file.most_records:
            raise file.too_long()
    if not records:
        raise InputError(
            f"{file.name} has a header on line {header.number}, but no records below it."
        )
    if above_the_header:
        doubts.insert(0, f"Above the header, and so not read: {line_numbers(above_the_header)}.")
    kept = [
        heading
        for heading, title in zip(headings, titles, strict=False)
        if title or any(each.cells[heading] for each in records)
    ]
    return Records(headings=tuple(kept), records=tuple(records), found=found, doubts=tuple(doubts))


def _has_content(cells: Sequence[str]) -> bool:
    return any(map(_LETTER_OR_DIGIT.search, cells)) or any(map(_DITTO.fullmatch, cells))


def _values(
    cells: Mapping[str, str], found: Mapping[str, str], above: Record | None
) -> tuple[dict[str, str], str]:
    """The cells that were asked for with their ditto marks replaced, and why one could not be."""
    values, fault = {name: cells[heading] for name, heading in found.items()}, ""
    for name, value in values.items():
        if _DITTO.fullmatch(value):
            if above is None or above.fault:
                fault = f"The {name} is a ditto mark, but no record above it could be read."
            else:
                values[name] = above.values[name]
    return values, fault
