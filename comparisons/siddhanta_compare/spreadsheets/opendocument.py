"""The cells of an ods workbook, as text.

python-calamine reads the values. It gives no merged cells for this format, and it builds a sheet
in full however large, so a first pass over the XML finds the merges and the size.
"""

import io
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from attrs import define, field

from siddhanta import InputError
from siddhanta_compare.spreadsheets.grids import (
    MOST_COLUMNS,
    File,
    Line,
    Merge,
    cell_text,
    sheet_lines,
)

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_PARAGRAPH = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}p"
_MOST_CELLS = 5_000_000  # in all sheets, with the empty ones above and before the last value
_FIRST_GREGORIAN_DAY = "1582-10-15"


@define
class _Layout:
    """What the first pass finds in one sheet."""

    rows: int = 0
    """The number of rows so far. Only `filled_rows` of them have a value."""
    filled_rows: int = 0
    height: int = 0
    width: int = 0
    merges: list[Merge] = field(factory=list)
    shown: list[tuple[range, range, str]] = field(factory=list)
    """Rows and columns that are read as they are shown, with that text."""

    def add(self, row: Element) -> None:
        first = self.rows + 1
        self.rows += _count(row, "number-rows-repeated")
        for columns, cell in _filled_cells(row):
            self.height, self.width = self.rows, max(self.width, columns.stop)
            if (span := _count(cell, "number-rows-spanned")) > 1:
                self.merges.append(Merge(first, first + span - 1, columns.start))
            if text := _shown_instead(cell):
                self.shown.append((range(first, self.rows + 1), columns, text))
        if self.height == self.rows:
            self.filled_rows += self.rows + 1 - first


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(_TABLE + name, 1)))


def _filled_cells(row: Element) -> Iterator[tuple[range, Element]]:
    column = 0
    for cell in row:
        columns = range(column, column + _count(cell, "number-columns-repeated"))
        if len(cell) or any(key.startswith(_OFFICE) or "formula" in key for key in cell.attrib):
            yield columns, cell
        column = columns.stop


def _shown_instead(cell: Element) -> str:
    """The text of a cell whose stored value would mislead. For any other cell, nothing."""
    formula, date = cell.get(_TABLE + "formula", ""), cell.get(_OFFICE + "date-value")
    # An early date may be shown in the Julian calendar and yet be stored in the Gregorian.
    is_early = date is not None and date < _FIRST_GREGORIAN_DAY
    is_error = "error" in cell.attrib.values()
    if is_early or is_error or (formula and _OFFICE + "value-type" not in cell.attrib):
        shown = "".join(text for each in cell.findall(_PARAGRAPH) for text in each.itertext())
        return shown or formula.removeprefix("of:")
    return ""


def _layouts(file: File, xml: bytes) -> dict[str, _Layout]:
    layouts, layout = {}, _Layout()
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag == _TABLE + "table-row":
            layout.add(element)
            element.clear()
            if layout.filled_rows > file.most_rows:
                raise file.too_long()
        elif element.tag == _TABLE + "table":
            layouts[element.attrib[_TABLE + "name"]], layout = layout, _Layout()
    if sum(each.height * each.width for each in layouts.values()) > _MOST_CELLS:
        raise InputError(
            f"The values of {file.name} are spread over more than {_MOST_CELLS:,} cells. "
            "Remove those that lie far from the table."
        )
    return layouts


def read_ods(file: File, xml: bytes) -> dict[str, list[Line]]:
    """Return the rows of each sheet. `xml` is the archive's content.xml."""
    from python_calamine import CalamineWorkbook

    layouts, sheets = _layouts(file, xml), {}
    book = CalamineWorkbook.from_filelike(io.BytesIO(file.content))
    for title, layout in layouts.items():
        values = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
        rows = {
            number: [cell_text(value) for value in row[: MOST_COLUMNS + 1]]
            for number, row in enumerate(values, start=1)
        }
        for numbers, columns, text in layout.shown:
            for number in numbers:
                cells = rows.setdefault(number, [])
                cells += [""] * (columns.stop - len(cells))
                cells[columns.start : columns.stop] = [text] * len(columns)
        sheets[title] = sheet_lines(rows, layout.merges)
    return sheets
