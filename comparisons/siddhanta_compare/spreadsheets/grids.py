"""The cells of a CSV, TSV or xlsx file, as text."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import frozen

from siddhanta.errors import InputError
from siddhanta.names import quoted
from siddhanta.wording import argument

if TYPE_CHECKING:
    from openpyxl.cell import Cell, MergedCell

MOST_RECORDS = 20_000
MOST_BYTES = 10_000_000
MOST_UNPACKED_BYTES = 50_000_000
MOST_COLUMNS = 200
MOST_LINES = 10 * MOST_RECORDS
"""This counts empty lines too, of which spreadsheets write many."""
DELIMITERS = ",;\t|"
_MOST_LINES_IN_A_ROW = 100
_SPARE_ROWS = 1000  # for titles and notes, in the quick count of a sheet's rows
_ROWS_OF_A_SHEET = 2**20
LOST = "\ufffd"
"""Stands for a letter that could not be read."""
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@frozen
class Line:
    """A row of a file, with its number from 1, and why it could not be split if so."""

    number: int
    cells: Sequence[str]
    fault: str = ""


def too_long(name: str) -> InputError:
    return InputError(f"{name} has more than {MOST_RECORDS:,} records. Split it up.")


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"{path} is larger than {MOST_BYTES // 10**6} MB. Split it up.")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old .xls file or has a password. Save it as xlsx or CSV.")
    return content


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:400:2].count(0), content[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + 4:  # the zero bytes of ASCII in UTF-16
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _has_stray_bytes(content: bytes) -> bool:
    """Whether a file that fails as UTF-8 is plainly UTF-8 with a few damaged letters."""
    text = content.decode("utf-8", "replace")
    damaged = text.count(LOST)
    return len(text) - len(text.encode("ascii", "ignore")) - damaged > 4 * damaged


def _decode(content: bytes, name: str, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding == "utf-8" and _has_stray_bytes(content):
            return content.decode(encoding, "replace")
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(
            f"Line {line} of {name} is not {encoding.upper()}: it has the byte "
            f"0x{content[error.start]:02X}. Name its code page, as in "
            f"{argument('encoding', 'cp1252')}, or save it as UTF-8."
        ) from None
    except (LookupError, ValueError):
        raise InputError(f"There is no encoding {quoted(encoding)}. Try cp1252.") from None


def text_lines(content: bytes, name: str, encoding: str | None) -> list[str]:
    """The lines of a text file. A code page is never guessed."""
    encoding = _marked_encoding(content) or encoding or "utf-8"
    if encoding == "utf-8" and 20 * content.rstrip(b"\0").count(0) > len(content):
        raise InputError(f"{name} is not text. Give a CSV, TSV or xlsx file.")
    text = _decode(content, name, encoding).rstrip("\0\x1a")
    text = text.replace("\ufeff", "").replace("\0", LOST)
    lines = list(islice(io.StringIO(text, newline=None), MOST_LINES + 1))
    if len(lines) > MOST_LINES:
        raise too_long(name)
    return lines


def split_lines(lines: Sequence[str], delimiter: str) -> Iterator[Line]:
    """The rows. A quotation mark that is never closed spoils only its own line."""
    at = 0
    while at < len(lines):
        ahead = (lines[n] for n in range(at, min(at + _MOST_LINES_IN_A_ROW, len(lines))))
        reader = csv.reader(ahead, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
        except csv.Error:
            yield _lenient(lines[at], at + 1, delimiter)
            at += 1
        else:
            yield Line(at + 1, cells)
            at += reader.line_num


def _lenient(line: str, number: int, delimiter: str) -> Line:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return Line(number, [], f"A cell has more than {csv.field_size_limit():,} characters.")
    return Line(number, cells, "A quotation mark is not closed." if line.count('"') % 2 else "")


def _written(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).removesuffix(" 00:00:00")


def _rows(
    content: bytes, *, formulas: bool
) -> Iterator[tuple[str, int, Sequence["Cell | MergedCell"]]]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=not formulas)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # writers often misstate them
        rows = islice(sheet.iter_rows(), _ROWS_OF_A_SHEET)
        for number, row in enumerate(rows, start=1):
            if row:
                yield sheet.title, number, row[: MOST_COLUMNS + 1]


def _has_formulas(content: bytes, name: str) -> bool:
    """Whether any cell has a formula. This also refuses a workbook that is too large to read."""
    found = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            limit = MOST_UNPACKED_BYTES // 10**6
            raise InputError(f"{name} unpacks to more than {limit} MB. Split it up.")
        for part in archive.infolist():
            xml = archive.read(part) if part.filename.endswith((".xml", ".rels")) else b""
            if b"<!DOCTYPE" in xml:  # its entities could unpack without limit
                raise ValueError(part.filename)
            if sum(b"</c>" in row for row in xml.split(b"</row>")) > MOST_RECORDS + _SPARE_ROWS:
                raise too_long(name)
            found |= bool(re.search(rb"<(?:\w+:)?f[\s>]", xml))
    return found


def _read_workbook(content: bytes, name: str) -> dict[str, list[Line]]:
    formulas = _rows(content, formulas=True) if _has_formulas(content, name) else None
    sheets: dict[str, list[Line]] = {}
    for title, number, row in _rows(content, formulas=False):
        typed = next(formulas)[2] if formulas else row
        cells = [
            _written(source.value if cell.value is None and cell.data_type == "n" else cell.value)
            for cell, source in zip(row, typed, strict=True)
        ]
        if any(cells):
            sheets.setdefault(title, []).append(Line(number, cells))
    return sheets


def worksheets(content: bytes, name: str) -> dict[str, list[Line]]:
    """The rows of each sheet. A formula gives its stored value, or else its own text."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which we do not read
            return _read_workbook(content, name)
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise InputError(
            f"{name} is not a sound xlsx workbook. Save it again, as xlsx or CSV."
        ) from error
