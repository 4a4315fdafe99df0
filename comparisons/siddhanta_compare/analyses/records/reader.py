"""Finding the header and the records in a researcher's table."""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path

from attrs import frozen

from siddhanta.errors import InputError
from siddhanta.names import Names, quoted, search_key
from siddhanta_compare.analyses.records import grids
from siddhanta_compare.analyses.records.columns import COLUMN_NAMES, COLUMNS, ESSENTIAL
from siddhanta_compare.analyses.records.grids import MOST_COLUMNS, MOST_RECORDS, Line

_MOST_TITLE_LINES = 50


@frozen
class Record:
    line: int
    cells: Mapping[str, str]
    """By heading. Our own columns have their usual names, however the file spells them."""
    fault: str = ""


@frozen
class Records:
    headings: tuple[str, ...]
    records: tuple[Record, ...]
    sheet: str | None = None


def _tidy(cell: str) -> str:
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFC", cell).replace("\u200b", "").strip()


def _ours(line: Line) -> list[str | None]:
    return [COLUMN_NAMES.get(cell) for cell in line.cells[: MOST_COLUMNS + 1]]


def _header(lines: Iterable[Line]) -> tuple[int, Line | None]:
    """The line near the top that names most of the essential columns, and how many it names."""
    scored = ((len(set(ESSENTIAL) & set(_ours(each))), each) for each in _top(lines))
    return max(scored, key=lambda each: each[0], default=(0, None))


def _top(lines: Iterable[Line]) -> Iterator[Line]:
    return islice((line for line in lines if any(map(_tidy, line.cells))), _MOST_TITLE_LINES)


def _no_header(name: str, nearest: Line | None) -> InputError:
    needs = "It needs a row with era, year, month, paksa and tithi"
    if nearest is None:
        return InputError(f"{name} has no header. {needs}, and then one row a record.")
    missing = " or ".join(key for key in ESSENTIAL if key not in _ours(nearest))
    found = quoted(", ".join(nearest.cells))
    return InputError(
        f"{name} has no column {missing}: line {nearest.number} has {found}. {needs}."
    )


def _headings(header: Line, name: str) -> list[str]:
    cells = [_tidy(cell) for cell in header.cells]
    if any(cells[MOST_COLUMNS:]):
        raise InputError(f"{name} has more than {MOST_COLUMNS} columns. Take some out.")
    ours = _ours(header)
    headings: list[str] = []
    for number, (cell, key) in enumerate(zip(cells[:MOST_COLUMNS], ours, strict=False), start=1):
        # A column that has our very name goes before one that has only a synonym of it.
        if key and search_key(cell) != key and key in map(search_key, cells):
            key = None
        if key in headings:
            raise InputError(f"Line {header.number} of {name} names the column {key} twice.")
        heading = key or cell or f"column {number}"
        while heading in headings:
            heading += f" ({number})"
        headings.append(heading)
    return headings


def _records(header: Line, lines: Iterable[Line], name: str, sheet: str | None) -> Records:
    headings, titles = _headings(header, name), [_tidy(cell) for cell in header.cells]
    records = []
    for line in lines:
        cells = [_tidy(cell) for cell in line.cells]
        if (
            line.number <= header.number
            or cells == titles
            or not (any(map(search_key, cells)) or line.fault)
        ):
            continue
        fault = line.fault
        # In a text file a cell too many means that the others have slipped. A sheet cannot slip.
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
        if title or heading in COLUMNS or any(each.cells[heading] for each in records)
    ]
    return Records(tuple(kept), tuple(records), sheet)


def read_records(path: Path, encoding: str | None = None, sheet: str | None = None) -> Records:
    """The records of a CSV, TSV or xlsx file. Its content decides which, and not its name."""
    content, name = grids.read_bytes(path), str(path)
    if content.startswith(b"PK\x03\x04"):
        return _from_workbook(grids.worksheets(content, name), name, sheet)
    if sheet is not None:
        raise InputError(f"{name} is a text file and has no sheets. Leave out --sheet.")
    lines = grids.text_lines(content, name, encoding)
    found = {each: _header(grids.split_lines(lines, each)) for each in grids.DELIMITERS}
    delimiter = max(found, key=lambda each: found[each][0])
    score, header = found[delimiter]
    if header is None or score < len(ESSENTIAL):
        raise _no_header(name, header if score else None)
    return _records(header, grids.split_lines(lines, delimiter), name, None)


def _from_workbook(sheets: dict[str, list[Line]], name: str, wanted: str | None) -> Records:
    if wanted is not None:
        title = (
            wanted if wanted in sheets else Names("sheet", ((t, [t]) for t in sheets)).find(wanted)
        )
        sheets = {title: sheets[title]}
    found = {title: _header(lines) for title, lines in sheets.items()}
    tables = {
        t: header for t, (score, header) in found.items() if header and score == len(ESSENTIAL)
    }
    if not tables:
        score, nearest = max(found.values(), key=lambda each: each[0], default=(0, None))
        raise _no_header(name, nearest if score else None)
    if len(tables) > 1:
        titles = ", ".join(map(quoted, tables))
        raise InputError(
            f"{name} has records on several sheets: {titles}. Choose one with --sheet."
        )
    [(title, header)] = tables.items()
    width = max(len(line.cells) for line in sheets[title])
    wide = Line(header.number, [*header.cells, *[""] * (width - len(header.cells))])
    return _records(wide, sheets[title], name, title)
