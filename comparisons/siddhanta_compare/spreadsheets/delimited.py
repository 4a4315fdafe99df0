"""The cells of a text file, such as CSV or TSV."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from siddhanta import InputError
from siddhanta.names import quoted
from siddhanta.wording import argument
from siddhanta_compare.spreadsheets.grids import FORMATS, LOST, File, Line

DELIMITERS = ",;\t|"
_LINES_FOR_A_RECORD = 10  # spreadsheets write many empty lines
_MOST_LINES_IN_A_ROW = 100
_FEWEST_SURE_CELLS = 4  # with fewer columns, a line of prose may look like a record by chance
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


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


def text_lines(file: File, encoding: str | None) -> list[str]:
    """Return the lines of a text file. A code page is never guessed."""
    content = file.content
    encoding = _marked_encoding(content) or encoding or "utf-8"
    if encoding == "utf-8" and 20 * content.rstrip(b"\0").count(0) > len(content):
        raise InputError(f"{file.name} is not text. Give {FORMATS}.")
    text = _decode(content, file.name, encoding).rstrip("\0\x1a")
    text = text.replace("\ufeff", "").replace("\0", LOST)
    if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise InputError(
            f"{file.name} is a web page or XML. Open it in a spreadsheet, and save it as xlsx."
        )
    most = _LINES_FOR_A_RECORD * file.most_records
    lines = list(islice(io.StringIO(text, newline=None), most + 1))
    if len(lines) > most:
        raise file.too_long()
    return lines


def split_lines(lines: Sequence[str], delimiter: str, width: int | None = None) -> Iterator[Line]:
    """Yield the rows. A quotation mark that is never closed affects only its own line.

    The `width` of the header, where it is known, tells a stray quotation mark from a real one.
    """
    at = 0
    while at < len(lines):
        if '"' in lines[at] or len(lines[at]) > csv.field_size_limit():
            line, length = _quoted_row(lines, at, delimiter, width)
        else:
            line, length = Line(at + 1, lines[at].rstrip("\n").split(delimiter)), 1
        if width == 1 and any(line.cells[1:]):  # in a list of dates, a comma separates nothing
            line = Line(line.number, [delimiter.join(line.cells)], line.fault, line.doubt)
        yield line
        at += length


def _quoted_row(
    lines: Sequence[str], at: int, delimiter: str, width: int | None
) -> tuple[Line, int]:
    """The row that begins at a line with a quotation mark, and the number of lines in it."""
    ahead = (lines[n] for n in range(at, min(at + _MOST_LINES_IN_A_ROW, len(lines))))
    reader = csv.reader(ahead, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        cells = None
    length = reader.line_num
    if cells is not None and length > 1:
        return _row_of_many_lines(cells, lines[at : at + length], at + 1, delimiter, width)
    if cells is None or len(cells) != width:
        with_dittos = _cells_alone(lines[at], delimiter)
        if len(with_dittos) == width and '"' in with_dittos:
            return Line(at + 1, with_dittos), 1
    return (_lenient(lines[at], at + 1, delimiter) if cells is None else Line(at + 1, cells)), 1


def _row_of_many_lines(
    cells: list[str], lines: Sequence[str], number: int, delimiter: str, width: int | None
) -> tuple[Line, int]:
    """The row of a cell with several lines, unless these are records between stray quotes."""
    first, *others = (_cells_alone(line, delimiter) for line in lines if line.strip())
    if width is None or all(len(each) < width for each in others):
        return Line(number, cells), len(lines)
    span = f"{number} to {number + len(lines) - 1}"
    if all(len(each) == width for each in (first, *others)):
        if '"' in first:
            return Line(number, first), 1
        if width >= _FEWEST_SURE_CELLS:
            doubt = (
                f"Quotation marks would make one record of lines {span}. Each of these lines has "
                "all its cells, so each was read as a record."
            )
            return Line(number, first, doubt=doubt), 1
    doubt = (
        f"Quotation marks make one record of lines {span}. If these are several records, close "
        f"the quotation on line {number}."
    )
    return Line(number, cells, doubt=doubt), len(lines)


def _cells_alone(line: str, delimiter: str) -> list[str]:
    """A line's cells, with a lone or unclosed quotation mark as an ordinary character."""
    plain = f"[^{re.escape(delimiter)}]*"
    enclosed = f' *"(?!{re.escape(delimiter)})((?:[^"]|"")*+)" *'
    pattern = f"(?:{enclosed}|({plain})){re.escape(delimiter)}"
    found = re.findall(pattern, line.rstrip("\n") + delimiter)
    return [inner.replace('""', '"') or bare.strip() for inner, bare in found]


def _lenient(line: str, number: int, delimiter: str) -> Line:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return Line(number, [], f"A cell has more than {csv.field_size_limit():,} characters.")
    return Line(number, cells, "A quotation mark is not closed." if line.count('"') % 2 else "")
