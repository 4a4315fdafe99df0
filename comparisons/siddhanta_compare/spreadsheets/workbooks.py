"""The cells of an xlsx, xls or ods workbook, as text. A library is loaded only for its format."""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from siddhanta import InputError
from siddhanta_compare.spreadsheets.grids import (
    MOST_COLUMNS,
    File,
    Line,
    Merge,
    cell_text,
    sheet_lines,
)
from siddhanta_compare.spreadsheets.opendocument import read_ods

if TYPE_CHECKING:
    import xlrd
    from openpyxl.cell import Cell, MergedCell

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # an xls, or a newer workbook with a password
_MOST_UNPACKED_BYTES = 50_000_000
_ROWS_OF_A_SHEET = 2**20
_MERGED = re.compile(rb"mergeCell\s+ref=[\"']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")


def is_workbook(file: File) -> bool:
    """Return whether a file begins as a workbook does."""
    return file.content.startswith((_ZIP, _COMPOUND_FILE))


def worksheets(file: File) -> dict[str, list[Line]]:
    """Return the rows of each sheet that is not empty. A formula gives its stored value."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which we do not read
            sheets = _read_xls(file) if file.content.startswith(_COMPOUND_FILE) else _unzip(file)
    except InputError:
        raise
    except Exception as error:  # the libraries have no one error for a damaged file
        raise InputError(
            f"{file.name} is not a valid xlsx, xls or ods workbook, or it has a password. "
            "Save it again, as xlsx or CSV."
        ) from error
    return {title: lines for title, lines in sheets.items() if lines}


def _unzip(file: File) -> dict[str, list[Line]]:
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED_BYTES:
            limit = _MOST_UNPACKED_BYTES // 10**6
            raise InputError(f"{file.name} unpacks to more than {limit} MB. Split it up.")
        has_formulas = False
        for name in archive.namelist():
            xml = archive.read(name) if name.endswith((".xml", ".rels")) else b""
            if b"<!ENTITY" in xml:  # it could unpack without limit
                raise ValueError(name)
            if sum(b"</c>" in row for row in xml.split(b"</row>")) > file.most_rows:
                raise file.too_long()
            has_formulas |= bool(re.search(rb"<(?:\w+:)?f[\s>]", xml))
        if "content.xml" in archive.namelist():
            return read_ods(file, archive.read("content.xml"))
        return _read_xlsx(file, archive, has_formulas)


def _read_xlsx(file: File, archive: zipfile.ZipFile, has_formulas: bool) -> dict[str, list[Line]]:
    formulas = _xlsx_rows(file, formulas=True) if has_formulas else None
    sheets: dict[str, dict[int, list[str]]] = defaultdict(dict)
    for title, number, row in _xlsx_rows(file, formulas=False):
        typed = next(formulas)[2] if formulas else row
        # A formula that was never computed gives its own text.
        cells = [
            cell_text(source.value if cell.value is None and cell.data_type == "n" else cell.value)
            for cell, source in zip(row, typed, strict=True)
        ]
        if any(cells):
            sheets[title][number] = cells
    merges = _xlsx_merges(archive)
    return {title: sheet_lines(rows, merges[title]) for title, rows in sheets.items()}


def _xlsx_rows(
    file: File, *, formulas: bool
) -> Iterator[tuple[str, int, Sequence["Cell | MergedCell"]]]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=not formulas)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # writers often misstate them
        rows = islice(sheet.iter_rows(), _ROWS_OF_A_SHEET)
        for number, row in enumerate(rows, start=1):
            if row:
                yield sheet.title, number, row[: MOST_COLUMNS + 1]


def _xlsx_merges(archive: zipfile.ZipFile) -> dict[str, list[Merge]]:
    """Each sheet's merged cells. openpyxl gives them only if it loads every style, slowly."""
    from openpyxl.reader.excel import ExcelReader
    from openpyxl.utils import column_index_from_string

    reader = ExcelReader(archive.fp, read_only=True)  # type: ignore[arg-type]
    reader.read_manifest()
    reader.read_workbook()
    return {
        sheet.name: [
            Merge(int(first), int(last), column_index_from_string(letters.decode()) - 1)
            for letters, first, last in _MERGED.findall(archive.read(part.target))
        ]
        for sheet, part in reader.parser.find_sheets()
        if part.target in reader.valid_files
    }


def _read_xls(file: File) -> dict[str, list[Line]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=file.content,
        formatting_info=True,  # for the merged cells
        ragged_rows=True,
        logfile=io.StringIO(),  # or it prints its remarks
    )
    sheets = {}
    for sheet in book.sheets():
        rows = {}
        for index in range(sheet.nrows):
            cells = sheet.row_slice(index, 0, min(sheet.row_len(index), MOST_COLUMNS + 1))
            if any(cell.value != "" for cell in cells):
                rows[index + 1] = [cell_text(_xls_value(cell, book)) for cell in cells]
            if len(rows) > file.most_rows:
                raise file.too_long()
        merges = [Merge(above + 1, last, column) for above, last, column, _ in sheet.merged_cells]
        sheets[sheet.name] = sheet_lines(rows, merges)
    return sheets


def _xls_value(cell: "xlrd.sheet.Cell", book: "xlrd.Book") -> object:
    """The value of a cell. An xls stores dates, truth values and errors as numbers."""
    import xlrd

    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            instant = xlrd.xldate_as_datetime(cell.value, book.datemode)
        except OverflowError:
            return cell.value
        return instant.time() if 0 <= cell.value < 1 else instant
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    return cell.value
