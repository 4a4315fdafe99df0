"""Nothing is written over a file that the result is made from."""

import pickle
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import skyfield_data

from siddhanta import InputError, get_text, mix
from siddhanta.files import protecting_inputs, write_whole
from siddhanta_compare import check, deviations, eclipse, positions, report
from support.command import refusal_of, siddhanta

CANON = 'format = 1\nextends = "{}"\n[apogee]\nsun = 78\n'
FILES = {
    "parent.toml": CANON.format("suryasiddhanta"),
    "my.toml": CANON.format("parent.toml"),
    "records.csv": "era,year,month,paksa,tithi\nsaka,970,jyestha,sukla,13\n",
}
DECADE = "--from 1000 --to 1011"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in FILES.items():
        Path(name).write_text(content)
    Path("sub").mkdir()
    Path("link.svg").symlink_to("my.toml")
    Path("hard.svg").hardlink_to("parent.toml")
    yield
    monkeypatch.chdir(tmp_path)
    assert {name: Path(name).read_text() for name in FILES} == FILES
    assert Path("hard.svg").samefile("parent.toml")


@pytest.mark.parametrize(
    "line",
    [
        "positions 1000 --text my.toml:bija=true --output my.toml",
        "positions 1000 --text my.toml --output sub/../parent.toml",
        "positions 1000 --text mix:means=my.toml --format csv --output link.svg",
        "sphere 1000 --text goladipika:positions=my.toml --format csv --output hard.svg",
        "explain suryasiddhanta sun 1000 --against my.toml --output my.toml",
        "calendar --from 1000-01-01 --to 1000-01-03 --text my.toml --format csv --output my.toml",
        "verify my.toml --output parent.toml",
        "deviations --text my.toml --plot link.svg",
        "deviations --text my.toml --plot new.svg --output my.toml",
        "eclipse 1926-01-14 --text my.toml --map hard.svg",
        "check records.csv --text suryasiddhanta --output ./records.csv",
        f"report {DECADE} --text my.toml --output parent.toml",
    ],
)
def test_a_command_refuses(line):
    assert "the result is made from it" in refusal_of(line)
    assert not Path("new.svg").exists()


def test_a_report_in_a_folder_changes_nothing_if_one_file_is_an_input():
    Path("sub/report.md").write_text(CANON.format("aryabhatiya"))
    line = f"report {DECADE} --text sub/report.md --format markdown --output sub"
    assert "the result is made from it" in refusal_of(line)
    assert list(Path("sub").iterdir()) == [Path("sub/report.md")]


def test_a_new_text_does_not_replace_its_parent():
    assert "exists already" in refusal_of("new-text my --from my.toml")


def test_an_ephemeris_is_kept_also_when_it_is_already_open():
    shutil.copy(Path(skyfield_data.__file__).parent / "data" / "de421.bsp", "sky.bsp")
    for text in ("sky", "sky", "goladipika"):
        line = f"sphere 2000 --text {text} --ephemeris sky.bsp --output sky.bsp"
        assert "the result is made from it" in refusal_of(line)
    with pytest.raises(InputError, match="made from it"):
        positions(2000, texts="sky:ephemeris=sky.bsp").save("sky.bsp")


def test_python_refuses_too():
    text, mixture = get_text("my.toml"), mix("my.toml")
    for write in (
        lambda: positions(1000, texts="my.toml").save("parent.toml"),
        lambda: positions(1000, texts=text).save("parent.toml"),
        lambda: positions(1000, texts=mixture).save("my.toml"),
        lambda: deviations(text).plot("link.svg"),
        lambda: eclipse("1926-01-14", texts=text, map="hard.svg"),
        lambda: check("records.csv", texts="suryasiddhanta").save("records.csv"),
        lambda: report("parent.toml", texts=text, start=1000, stop=1011),
    ):
        with pytest.raises(InputError, match="made from it"):
            write()


def test_a_table_remembers_its_inputs_in_another_folder_and_process(monkeypatch):
    table = pickle.loads(pickle.dumps(positions(1000, texts="my.toml")))
    monkeypatch.chdir("sub")
    with pytest.raises(InputError, match="made from it"):
        table.save("../my.toml")


def test_a_file_that_another_result_read_may_be_replaced():
    shutil.copy("records.csv", "old.csv")
    check("old.csv", texts="suryasiddhanta")
    positions(1000, texts="suryasiddhanta").save("old.csv")
    assert siddhanta("positions 1000 --text suryasiddhanta --output old.csv").code == 0
    assert Path("old.csv").read_text("utf-8").startswith("text,")


def test_a_database_that_a_plugin_opens_is_an_input():
    Path("figures.db").touch()
    with protecting_inputs(), closing(sqlite3.connect("figures.db")), pytest.raises(InputError):
        write_whole("figures.db", "lost")
