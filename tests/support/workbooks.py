"""One table in each format of workbook. A merge is (first row, last row, column), from 0."""

import datetime
import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt


def xlsx(sheets, merges=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for first, last, column in merges:
        sheet.merge_cells(None, first + 1, column + 1, last + 1, column + 1)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def xls(sheets, merges=()):
    book, as_date = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD/MM/YY")
    for title, rows in sheets.items():
        sheet = book.add_sheet(title, cell_overwrite_ok=True)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                style = [as_date] if isinstance(value, datetime.date) else []
                sheet.write(number, column, value, *style)
    for first, last, column in merges:
        sheet.merge(first, last, column, column)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def ods(sheets, merges=()):
    spans = {(first, column): last - first + 1 for first, last, column in merges}
    tables = ""
    for title, rows in sheets.items():
        tables += f'<table:table table:name="{title}">'
        for number, row in enumerate(rows):
            cells = "".join(_cell(value, spans.get((number, n), 1)) for n, value in enumerate(row))
            tables += f"<table:table-row>{cells}{_EMPTY_CELLS}</table:table-row>"
        tables += f"{_EMPTY_ROWS}</table:table>"
    return ods_of(tables)


# A spreadsheet pads a table out to the whole sheet in this way.
_EMPTY_CELLS = '<table:table-cell table:number-columns-repeated="1000"/>'
_EMPTY_ROWS = (
    f'<table:table-row table:number-rows-repeated="1000000">{_EMPTY_CELLS}</table:table-row>'
)


def _cell(value, span):
    if value is None:
        return "<table:covered-table-cell/>"
    if isinstance(value, bool):
        kind = f'"boolean" office:boolean-value="{str(value).lower()}"'
    elif isinstance(value, datetime.date):
        kind = f'"date" office:date-value="{value}"'
    else:
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    return (
        f'<table:table-cell table:number-rows-spanned="{span}" office:value-type={kind}>'
        f"<text:p>{escape(str(value))}</text:p></table:table-cell>"
    )


def ods_of(tables):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as file:
        file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        file.writestr("META-INF/manifest.xml", "<manifest/>")
        file.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>{tables}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return buffer.getvalue()
