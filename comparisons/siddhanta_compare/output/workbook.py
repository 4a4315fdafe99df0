"""A result as an Excel workbook: the rows on one sheet, and the notes on another."""

import re
from pathlib import Path
from typing import Any

from siddhanta import InputError
from siddhanta_compare.output.display import Result, flattened, footnotes

# Excel's own limits.
_MOST_ROWS = 1_048_576
_LONGEST_CELL = 32_767
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_workbook(result: Result, path: Path) -> None:
    """Numbers are numbers. Text stays text, even if it looks like a formula, a number or a date."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book, columns = Workbook(write_only=True), result.columns
    data, notes = book.create_sheet("rows"), book.create_sheet("notes")
    try:
        notes.column_dimensions["A"].width = 120
        for note in (*result.warnings, *footnotes(result)):
            for start in range(0, len(note), _LONGEST_CELL):
                part = note[start : start + _LONGEST_CELL]
                notes.append([_cell(notes, part, alignment=Alignment(wrap_text=True))])
        if result.warnings:
            book.active = 1  # so that the workbook opens on them
        data.freeze_panes = "A2"
        for number, key in enumerate(columns, start=1):
            data.column_dimensions[get_column_letter(number)].width = min(max(len(key) + 3, 15), 40)
        data.append([_cell(data, key, font=Font(bold=True)) for key in columns])
        for count, row in enumerate(result.rows, start=1):
            if count >= _MOST_ROWS:
                raise InputError(f"A sheet of Excel holds {_MOST_ROWS:,} rows at most. Use CSV.")
            data.append([_cell(data, flattened(row.get(key))) for key in columns])
    finally:
        data.close()
        notes.close()
    with path.open("wb") as file:
        book.save(file)


def _cell(sheet: Any, value: Any, **style: Any) -> Any:
    from openpyxl.cell import WriteOnlyCell

    if value is None or isinstance(value, int | float):
        return value
    # Excel's own way to write a character that XML forbids.
    text = _NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", str(value))
    if len(text) > _LONGEST_CELL:
        raise InputError(
            f"A cell of Excel holds {_LONGEST_CELL:,} characters at most, and one here has "
            f"{len(text):,}. Use CSV."
        )
    cell = WriteOnlyCell(sheet, text)
    cell.data_type, cell.number_format = "s", "@"
    for name, setting in style.items():
        setattr(cell, name, setting)
    return cell
