"""What every format of table has in common: lines of cells as text, and limits on their size."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from attrs import frozen

from siddhanta import InputError
from siddhanta.files import check_within_reach

FORMATS = "a CSV, TSV, xlsx, xls or ods file"
MOST_BYTES = 10_000_000
MOST_COLUMNS = 200
LOST = "\ufffd"
"""Stands for a letter that could not be read."""
_SPARE_ROWS = 1000  # for titles and notes


@frozen
class Line:
    """A row of a file, with its number from 1."""

    number: int
    cells: Sequence[str]
    fault: str = ""
    """Why it could not be split into cells, if so."""
    doubt: str = ""
    """A warning, if it was split in one of two possible ways."""


@frozen
class File:
    """A file's bytes, with its name for messages and the most records that it may have."""

    content: bytes
    name: str
    most_records: int

    @property
    def most_rows(self) -> int:
        """The most rows of a sheet that may have something in them."""
        return self.most_records + _SPARE_ROWS

    def too_long(self) -> InputError:
        return InputError(f"{self.name} has more than {self.most_records:,} records. Split it up.")


def read_file(path: Path, most_records: int) -> File:
    """Return a file's bytes, or raise `InputError` if it is absent or too large."""
    check_within_reach(path)
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"{path} is larger than {MOST_BYTES // 10**6} MB. Split it up.")
    return File(content, str(path), most_records)


def cell_text(value: object) -> str:
    """Return a workbook's number, date or word as a text file would have it."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).removesuffix(" 00:00:00")


class Merge(NamedTuple):
    """A cell that is merged with those below it. Rows count from 1, and columns from 0."""

    first_row: int
    last_row: int
    column: int


def sheet_lines(rows: dict[int, list[str]], merges: Iterable[Merge]) -> list[Line]:
    """Return the rows that have something in them, with a merged cell repeated in each of its rows.

    A cell that is merged sideways stays in its first column: it is one value, and not several.
    """
    numbers = sorted(number for number, cells in rows.items() if any(cells))
    filled_to: dict[int, int] = {}  # by column, so that no cell is filled twice
    for first, last, column in sorted(merges):
        top = rows.get(first, [])
        if column >= len(top) or first <= filled_to.get(column, 0):
            continue
        filled_to[column] = last
        for number in numbers[bisect_right(numbers, first) : bisect_right(numbers, last)]:
            cells = rows[number]
            cells += [""] * (column + 1 - len(cells))
            cells[column] = top[column]
    return [Line(number, rows[number]) for number in numbers]
