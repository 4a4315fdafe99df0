import copy
import csv
import io
import json
import pickle
import re
from functools import partial

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import siddhanta_compare as harness
from siddhanta import InputError, __version__
from siddhanta_compare import Table, positions
from siddhanta_compare.output import workbook
from siddhanta_compare.output.table import DisplayTable, Stream
from support.cases import ROOT
from support.command import refusal_of, rows_of, siddhanta

HOSTILE = "=1+1 <b>a|b</b> \\input{x} $y$ & [z](u) \x1b[31m\nend"


def table_of(rows, cells=((HOSTILE,),), **more):
    sheets = partial(list, [DisplayTable(HOSTILE, [HOSTILE], cells)])
    return Table(
        rows=rows, keys=["word"], meta={"version": "0"}, sheets=sheets, notes=[HOSTILE], **more
    )


def numbered(count):
    return ({"word": n} for n in range(count))


@pytest.mark.parametrize("format", ["table", "markdown", "latex", "csv", "json"])
def test_every_format_names_what_made_it(format):
    line = "positions 500 --text suryasiddhanta:bija=true --text sky --frame lahiri --place Pune"
    shown = " ".join(siddhanta(f"{line} --format {format} --verbose").out.split())
    for word in (
        "suryasiddhanta:bija=true",
        "lahiri",
        "Pune",
        "DE406",
        "Morrison",
        "Julian",
        __version__,
    ):
        assert word in shown


def test_a_users_words_stay_words():
    table = table_of([{"word": HOSTILE, "number": -1.5, "none": float("nan")}])
    assert "\x1b" not in table.render("table")
    markdown, latex = table.render("markdown"), table.render("latex")
    assert "<b>" not in markdown
    assert "a\\|b" in markdown
    assert "\\[z\\]" in markdown
    assert "\\input" not in latex
    assert "\\$y\\$ \\&" in latex
    (row,) = csv.DictReader(io.StringIO(table.render("csv"), newline=""))
    assert (row["word"], row["number"], row["none"]) == (f"'{HOSTILE}", "-1.5", "")
    assert json.loads(table.render("json"))["rows"] == [
        {"word": HOSTILE, "number": -1.5, "none": None}
    ]


def test_an_empty_result_keeps_its_heading():
    assert table_of([]).render("csv") == "word,provenance\r\n"
    assert json.loads(table_of([]).render("json"))["rows"] == []


@pytest.mark.parametrize("failure", [KeyboardInterrupt, OSError(28, "No space left on device")])
def test_a_failed_write_leaves_the_old_file(tmp_path, failure):
    def rows():
        yield from ({"word": "x"} for _ in range(20_000))
        raise failure

    path = tmp_path / "result.csv"
    path.write_text("precious")
    with pytest.raises((KeyboardInterrupt, InputError)):
        table_of(Stream(rows)).save(path)
    assert path.read_text() == "precious"
    assert list(tmp_path.iterdir()) == [path]


def test_the_suffix_chooses_the_format(tmp_path):
    assert siddhanta(f"positions 500 --output {tmp_path}/a.json").out == ""
    assert json.loads((tmp_path / "a.json").read_text("utf-8"))["meta"]["frame"] == "tropical"


def test_pandas():
    frame = positions([500, 600], texts="suryasiddhanta", bodies=["sun", "moon"]).to_pandas()
    assert list(frame["body"]) == ["sun", "moon", "sun", "moon"]
    assert frame.attrs["texts"][0]["options"]["bija"] is False


@pytest.mark.parametrize("format", ["table", "markdown", "latex", "csv", "json"])
def test_a_warning_comes_before_the_notes_even_without_rows(format):
    shown = table_of([], warnings=["Beware."]).render(format)
    assert shown.index("Beware.") < shown.index("=1+1")


ENDS = st.none() | st.integers(-9, 9)


@given(st.integers(0, 6), ENDS, ENDS, st.sampled_from([None, 1, 2, -1, -3]), st.booleans())
def test_a_table_is_indexed_like_a_list(count, start, stop, step, streamed):
    rows = list(numbered(count))
    table = table_of(Stream(partial(numbered, count)) if streamed else rows)
    assert table[start:stop:step] == rows[start:stop:step]
    assert [table[np.int64(n)] for n in range(-count, count)] == rows + rows
    assert (len(table), bool(table), table["word"]) == (count, True, list(range(count)))
    for outside in (count, -count - 1):
        with pytest.raises(IndexError):
            table[outside]
    with pytest.raises(KeyError, match="They have: word"):
        table["wrod"]


def test_the_first_rows_of_a_stream_come_without_computing_the_rest():
    table = table_of(Stream(partial(numbered, 10**15), length=10**15))
    assert (table[3], len(table[:5]), len(table)) == ({"word": 3}, 5, 10**15)


def test_a_stream_is_copied_and_pickled():
    table = table_of(Stream(partial(numbered, 3)))
    for twin in (copy.deepcopy(table), pickle.loads(pickle.dumps(table))):
        assert (list(twin), str(twin)) == (list(numbered(3)), str(table))
    assert pickle.loads(pickle.dumps(positions)) is positions


def test_a_notebook_gets_escaped_html_and_a_long_table_is_cut():
    page = table_of([], [[HOSTILE]] * 1060, warnings=[HOSTILE])._repr_html_()
    assert "<b>" not in page
    assert "&lt;b&gt;a|b&lt;/b&gt;" in page
    assert page.count("<td") == 60
    assert "1,000 more rows" in page


def test_wide_and_combining_characters_keep_the_columns_in_line():
    sheet = DisplayTable("", ["name", "n"], [["漢字漢字", "1"], ["amr̥ta", "2"], ["abcdefgh", "3"]])
    shown = Table(rows=[], meta={"version": "0"}, sheets=lambda: [sheet]).render()
    gaps = [len(gap) for gap in re.findall(r"( +)\d$", shown, re.M)]
    assert gaps == [gaps[2], gaps[2] + 3, gaps[2]]


def test_a_workbook_has_the_rows_and_what_made_them(tmp_path):
    line = "positions -762-06-15 --text suryasiddhanta --text goladipika"
    assert siddhanta(f"{line} --output {tmp_path}/a.XLSX").code == 0
    book = openpyxl.load_workbook(io.BytesIO((tmp_path / "a.XLSX").read_bytes()))
    keys, *lines = book["rows"].values
    for cells, row in zip(lines, rows_of(line), strict=True):
        assert dict(zip(keys, cells, strict=True)) == pytest.approx({k: row.get(k) for k in keys})
    assert "Made by siddhanta" in list(book["notes"].values)[-1][0]
    assert "--output" in refusal_of(f"{line} --format xlsx")


def test_text_stays_text_in_a_workbook(tmp_path):
    words = ["=1+1", "#N/A", "007", "1-2", "-0762-06-15", " Śaka ", "a\nb", "\x1b"]
    table_of([{"word": word} for word in words]).save(tmp_path / "a.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "a.xlsx")["rows"]["A"][1:]
    assert [cell.value for cell in cells] == [*words[:-1], "_x001B_"]
    assert {cell.data_type for cell in cells} == {"s"}


@pytest.mark.parametrize("rows", [[{"word": "x" * 40_000}], [{"word": 1}] * 5])
def test_what_excel_would_cut_is_refused(tmp_path, monkeypatch, rows):
    monkeypatch.setattr(workbook, "_MOST_ROWS", 5)
    with pytest.raises(InputError, match="at most"):
        table_of(rows).save(tmp_path / "a.xlsx")
    assert list(tmp_path.iterdir()) == []


SURYA = {"texts": "suryasiddhanta"}
CALLS = {
    "texts": lambda: harness.texts(),
    "positions": lambda: harness.positions(1000),
    "compare": lambda: harness.compare(1000, 1001, quantities="sunrise", **SURYA),
    "samples": lambda: harness.compare(1000, 1001, step=99, samples=True, bodies="sun", **SURYA),
    "explain": lambda: harness.explain("suryasiddhanta", "sun", 1000),
    "rules": lambda: harness.rules("aryabhatiya"),
    "run_rule": lambda: harness.run_rule("suryasiddhanta", "2.28", {"tropical": "45"}),
    "eclipses": lambda: harness.eclipses(1000, 1002, **SURYA),
    "scores": lambda: harness.eclipses(1000, 1002, score=True, **SURYA),
    "eclipse": lambda: harness.eclipse("1926-01-14", **SURYA),
    "events": lambda: harness.events("stations", 1000, 1001, bodies="mars", **SURYA),
    "stars": lambda: harness.stars(**SURYA),
    "horns": lambda: harness.horns("1928-03-25"),
    "sphere": lambda: harness.sphere(1000),
    "calendar": lambda: harness.calendar(start="1000-01-01", stop="1000-01-05"),
    "convert": lambda: harness.convert("saka 970 jyestha sukla 13", **SURYA),
    "check": lambda: harness.check(ROOT / "examples" / "records.csv", **SURYA),
    "deviations": lambda: harness.deviations("aryabhatiya"),
    "budget": lambda: harness.budget("aryabhatiya"),
    "verify": lambda: harness.verify("ardharatrika"),
}


@pytest.mark.parametrize("name", CALLS)
def test_every_result_is_copied_and_pickled(name):
    table = CALLS[name]()
    assert len(table) == sum(1 for _ in table) > 0
    for twin in (copy.deepcopy(table), pickle.loads(pickle.dumps(table))):
        assert (twin.render("json"), twin._repr_html_()) == (
            table.render("json"),
            table._repr_html_(),
        )
