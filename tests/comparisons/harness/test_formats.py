import csv
import io
import json

import pytest

from siddhanta import InputError, __version__
from siddhanta_compare import Table, positions
from siddhanta_compare.output.table import DisplayTable, Stream
from support.command import siddhanta

HOSTILE = "=1+1 <b>a|b</b> \\input{x} $y$ & [z](u) \x1b[31m\nend"


def table_of(rows):
    sheet = DisplayTable(HOSTILE, [HOSTILE], [[HOSTILE]])
    return Table(
        rows=rows, keys=["word"], meta={"version": "0"}, sheets=lambda: [sheet], notes=[HOSTILE]
    )


@pytest.mark.parametrize("format", ["table", "markdown", "latex", "csv", "json"])
def test_every_format_names_what_made_it(format):
    line = "positions 500 --text suryasiddhanta:bija=true --text sky --frame lahiri --place Pune"
    shown = " ".join(siddhanta(f"{line} --format {format}").out.split())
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
