import csv
import datetime
import io
import random
import subprocess
import sys

import pytest
import xlwt
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import InputError
from siddhanta_compare.spreadsheets.reader import Columns, read_records
from support.workbooks import ods, ods_of, xls, xlsx

COLUMNS = Columns(
    synonyms={"body": (), "longitude": ()},
    other_headings={"body": ["planet"]},
    essential=("body", "longitude"),
    needed="body and longitude",
)
HEADER = ["body", "longitude"]
each_format = pytest.mark.parametrize("make", [xlsx, xls, ods])


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "upload"

    def run(content, columns=COLUMNS, **options):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_records(path, columns, **options)

    return run


def values(file):
    return [(each.line, *each.values.values()) for each in file.records]


@each_format
def test_numbers_dates_and_words_are_the_same_in_each_format(read, make):
    rows = [["Śani", 12.0, datetime.date(1926, 1, 31), True], ["sun", 0.25, "a & b", 0]]
    file = read(make({"places": [["A title"], [], [*HEADER, "date", "seen"], *rows]}))
    assert [(each.line, *each.cells.values()) for each in file.records] == [
        (4, "Śani", "12", "1926-01-31", "True"),
        (5, "sun", "0.25", "a & b", "0"),
    ]
    assert (file.sheet, file.warnings) == ("places", ["Columns not used: 'date', 'seen'."])


@each_format
def test_a_merged_cell_is_repeated_and_an_empty_one_is_not(read, make):
    rows = [HEADER, ["mars", 1], [None, 2], [None, 3], [None, 4]]
    assert values(read(make({"a": rows}, merges=[(1, 3, 0)]))) == [
        (2, "mars", "1"), (3, "mars", "2"), (4, "mars", "3"), (5, "", "4"),
    ]  # fmt: skip


@each_format
def test_a_header_in_two_tiers(read, make):
    rows = [["body", "computed"], [None, "longitude"], ["mars", 1]]
    assert values(read(make({"a": rows}, merges=[(0, 1, 0)]))) == [(3, "mars", "1")]


@each_format
def test_every_other_sheet_is_named_unless_it_is_empty(read, make):
    table = [HEADER, ["mars", 1]]
    file = read(make({"notes": [["Read me"]], "a": table, "blank": [], "b": [["body", "place"]]}))
    assert file.warnings == ["Only the sheet 'a' was read. Sheets not used: 'notes', 'b'."]
    assert read(make({"a": table, "b": table}), sheet="b").unused_sheets == ("a",)


@each_format
def test_too_many_records(read, make):
    with pytest.raises(InputError, match="more than 5 records"):
        read(make({"a": [HEADER, *[["mars", 1]] * 1100]}), evolve(COLUMNS, most_records=5))


@each_format
def test_a_damaged_workbook_is_read_or_refused_in_silence(read, make, capfd):
    whole, dice, refused = make({"a": [HEADER, ["mars", 1]]}), random.Random(1), 0
    for _ in range(40):
        content = bytearray(whole)
        for _ in range(4):
            content[dice.randrange(8, len(whole))] = dice.randrange(256)
        try:
            read(bytes(content))
        except InputError:
            refused += 1
    assert refused
    assert capfd.readouterr() == ("", "")


def ods_row(*cells, repeated=1):
    start = f'<table:table-row table:number-rows-repeated="{repeated}">'
    return f"{start}{''.join(cells)}</table:table-row>"


def ods_cell(text, attributes='office:value-type="string"'):
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


def ods_sheet(*rows):
    header = ods_row(*map(ods_cell, HEADER))
    return ods_of(f'<table:table table:name="a">{header}{"".join(rows)}</table:table>')


def test_repeated_rows_formulas_and_early_dates_of_an_ods(read):
    computed = ods_cell("2", 'table:formula="of:=1+1" office:value-type="float" office:value="2"')
    never_computed = '<table:table-cell table:formula="of:=1+1"/>'
    julian = ods_cell("1131-10-31", 'office:value-type="date" office:date-value="1131-11-07"')
    content = ods_sheet(
        ods_row(ods_cell("mars"), computed, repeated=2),
        ods_row("<table:table-cell/>", repeated=3),
        ods_row(julian, never_computed),
    )
    assert values(read(content)) == [(2, "mars", "2"), (3, "mars", "2"), (7, "1131-10-31", "=1+1")]


def test_a_small_ods_that_stands_for_a_huge_sheet_is_refused(read):
    with pytest.raises(InputError, match="more than 20,000 records"):
        read(ods_sheet(ods_row(ods_cell("mars"), repeated=10**9)))
    wide = ods_cell("x", 'office:value-type="string" table:number-columns-repeated="16000"')
    with pytest.raises(InputError, match="spread over more than"):
        read(ods_sheet(ods_row(wide, repeated=10_000)))


@pytest.mark.parametrize(
    "mark", ['""""', '"', "〃", "do.", "Do", "-do-", "ditto", "”", "''", '",,"']
)
def test_a_ditto_mark_repeats_the_cell_above(read, mark):
    file = read(f"body,longitude\nmars,1\n{mark},2\n{mark},3\nsun,{mark}\n{mark},{mark}\n")
    assert values(file) == [
        (2, "mars", "1"), (3, "mars", "2"), (4, "mars", "3"), (5, "sun", "3"), (6, "sun", "3"),
    ]  # fmt: skip
    assert not file.warnings and not any(each.fault for each in file.records)


def test_a_ditto_mark_needs_a_sound_record_above_it(read):
    file = read("body,longitude\ndo.,1\nmars,2\nsun,3,4\ndo.,5")
    assert ["ditto" in each.fault for each in file.records] == [True, False, False, True]


def test_stray_quotation_marks_hide_no_record(read):
    file = read('body,longitude,a,note\nmars,1,,"broken\nsun,2,,\nmoon,3,,height 14"\nsun,4,,')
    assert [each.line for each in file.records] == [2, 3, 4, 5]
    assert "lines 2 to 4" in file.warnings[-1]


def test_a_cell_that_may_hold_records_is_kept_whole_with_a_warning(read):
    file = read('body,longitude,note\nmars,1,"broken\nat the top, left, and right"\nsun,4,')
    assert [each.line for each in file.records] == [2, 4]
    assert "one record of lines 2 to 3" in file.warnings[-1]


def test_records_above_the_header_are_named(read):
    file = read("Title\nmars,1,x\nPlanet (name),longitude\nsun,2")
    assert file.warnings == ["Above the header, and so not read: line 2."]
    assert file.notes == ["Headings were read thus: 'Planet (name)' as body."]


def test_a_web_page_that_is_called_a_workbook(read):
    with pytest.raises(InputError, match="web page"):
        read("<html><table><tr><td>body")


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    notes=st.lists(st.text('ab ,;"\n', max_size=8).map(str.strip), min_size=1, max_size=4),
    delimiter=st.sampled_from(",;\t"),
)
def test_whatever_the_csv_module_writes_is_read_back(read, notes, delimiter):
    rows = [["mars", "1", "", note, "x"] for note in notes]
    csv.writer(out := io.StringIO(), delimiter=delimiter).writerows([[*HEADER, *"abc"], *rows])
    assert [[*each.cells.values()] for each in read(out.getvalue()).records] == rows


def test_a_long_table(read):
    content = "body,longitude\n" + "mars,1.5\n" * 100_000
    assert len(read(content, evolve(COLUMNS, most_records=100_000)).records) == 100_000


def test_a_text_file_loads_no_library_for_workbooks():
    code = (
        "import sys; from siddhanta_compare.analyses.records import headings, table;"
        "headings.read_file(table.EXAMPLE, None, None);"
        "print({'xlrd', 'openpyxl', 'python_calamine'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_an_error_in_an_xls_is_read_as_its_name_and_not_as_its_number(read):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for row, column, value in [(0, 0, "body"), (0, 1, "longitude"), (1, 0, "mars")]:
        sheet.write(row, column, value)
    sheet.row(1).set_cell_error(1, "#REF!")
    book.save(buffer := io.BytesIO())
    assert values(read(buffer.getvalue())) == [(2, "mars", "#REF!")]
