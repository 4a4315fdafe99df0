"""The command as a real process: signals, pipes, full disks and poor terminals."""

import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses signals and devices of POSIX")

COMMAND = [sys.executable, "-m", "siddhanta_cli"]
LONG = "compare --from 0 --to 2000 --step 1 --text suryasiddhanta --quantity longitude --samples"


def run(line, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([*COMMAND, *line.split()], check=False, **options)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_the_old_file(tmp_path, number):
    path = tmp_path / "samples.csv"
    path.write_text("precious")
    with subprocess.Popen(
        [*COMMAND, *LONG.split(), "--output", path],
        stderr=subprocess.PIPE,
        # A shell that starts us in the background ignores SIGINT, and so would the child.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not any(each.stat().st_size > 1000 for each in tmp_path.iterdir()):
            assert process.poll() is None
            time.sleep(0.05)
        process.send_signal(number)
        assert process.stderr.read().strip() == b"Interrupted."
    assert process.returncode == 130
    assert path.read_text() == "precious"
    assert list(tmp_path.iterdir()) == [path]


def test_a_closed_pipe_ends_quietly():
    words = [*COMMAND, *LONG.split(), "--format", "csv"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"text,quantity")
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_destination():
    with Path("/dev/full").open("w") as full:
        outcomes = [run("texts", stdout=full), run("texts --output /dev/full")]
    for outcome in outcomes:
        assert outcome.returncode == 2
        assert outcome.stderr.endswith(b"No space left on device.\n")
        assert outcome.stderr.count(b"\n") == 1


def test_a_missing_folder_is_refused_before_the_work(tmp_path):
    outcome = run(f"{LONG} --output {tmp_path}/absent/samples.csv")
    assert outcome.returncode == 2
    assert b"does not exist" in outcome.stderr


def test_a_terminal_without_diacritics():
    poor = {**os.environ, "PYTHONIOENCODING": "ascii"}
    shown = run("explain suryasiddhanta sun 1000", env=poor).stdout.decode("ascii")
    assert "Suryasiddhanta" in shown
    assert "?" not in shown
    rows = json.loads(run("texts --format json", env=poor).stdout)["rows"]
    assert "Sūryasiddhānta" in [row["title"] for row in rows]


def test_help_and_texts_load_nothing_heavy():
    script = (
        "import sys; from siddhanta_cli.main import run; run(['--help']); run(['texts']);"
        "print({'skyfield', 'matplotlib', 'pandas', 'openpyxl', 'jinja2'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script]).splitlines()[-1] == b"set()"


def test_a_terminal_gets_a_progress_bar_and_a_pipe_none(monkeypatch, capsys):
    from siddhanta_cli import terminal
    from siddhanta_cli.main import run as run_here
    from support.command import siddhanta

    line = "compare --from 0 --to 100 --step 1 --text aryabhatiya --body sun --quantity longitude"
    monkeypatch.setattr(terminal, "_PATIENCE_SECONDS", 0)
    assert siddhanta(line).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    run_here(line.split())
    assert "100%" in capsys.readouterr().err


@pytest.mark.parametrize("format", ["markdown", "latex", "csv", "json"])
def test_a_format_for_files_is_utf8_whatever_the_terminal(format):
    western = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    assert "Sūryasiddhānta" in run(f"texts --format {format}", env=western).stdout.decode("utf-8")


def test_a_file_name_that_is_not_unicode(tmp_path):
    canon = tmp_path / os.fsdecode(b"caf\xe9.toml")
    canon.write_text('format = 1\nname = "mine"\nextends = "aryabhatiya"')
    for format in ("table", "json", "latex", "xlsx"):
        outcome = run(f"positions 500 --text {canon} --format {format} --output {tmp_path}/out")
        assert (outcome.returncode, outcome.stderr) == (0, b"")
    meta = json.loads(run(f"positions 500 --text {canon} --format json").stdout)["meta"]
    assert meta["canon"].startswith(canon.name)


@pytest.mark.parametrize("format", ["table", "markdown", "csv", "json"])
def test_a_terminal_is_not_steered_by_a_users_file(tmp_path, monkeypatch, capsys, format):
    from siddhanta_cli.main import run as run_here

    records = tmp_path / "records.csv"
    row = "saka,970,jyestha,sukla,13,\x1b[2J\x9b2J"
    records.write_text(f"era,year,month,paksa,tithi,record\n{row}\n", "utf-8")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert run_here(["check", str(records), "--text", "aryabhatiya", "--format", format]) == 0
    assert run_here(["check", "\x1b[2J.csv"]) == 2
    shown = "".join(capsys.readouterr())
    assert "2J" in shown
    assert not re.search("[\x1b\x9b]", shown)


PLUGIN = """
from pathlib import Path
from siddhanta import About, Body, Equations, hookimpl

print("importing")

class Chatty(Equations):
    about = About(name="chatty", title="Chatty", year=1000)
    bodies = (Body.SUN, Body.MOON)

    def longitude(self, body, jd):
        print("computing")
        if body is Body.MOON:
            return 1 / 0
        return jd * float(Path(__file__).with_name("speed.txt").read_text()) % 360

@hookimpl
def siddhanta_texts():
    return [Chatty()]
"""


@pytest.fixture
def with_plugin(tmp_path):
    """Options for `run`, with which a plugin that prints, reads a file and fails is installed."""
    (tmp_path / "chatty.py").write_text(PLUGIN)
    (tmp_path / "speed.txt").write_text("0.9856")
    package = tmp_path / "chatty-1.dist-info"
    package.mkdir()
    (package / "METADATA").write_text("Metadata-Version: 2.1\nName: chatty\nVersion: 1\n")
    (package / "entry_points.txt").write_text("[siddhanta]\nchatty = chatty\n")
    return {"env": {**os.environ, "PYTHONPATH": str(tmp_path)}, "cwd": tmp_path}


SAMPLES = "compare --from 1000 --to 1001 --step 99 --text chatty --body sun --quantity longitude"


def test_what_a_plugin_prints_stays_out_of_the_result(with_plugin):
    outcome = run(f"{SAMPLES} --samples --format json", **with_plugin)
    assert len(json.loads(outcome.stdout)["rows"]) == 4
    assert set(outcome.stderr.split()) == {b"importing", b"computing"}


@pytest.mark.parametrize("name", ["speed.txt", "chatty.py"])
def test_a_plugins_own_files_are_not_overwritten(with_plugin, tmp_path, name):
    before = (tmp_path / name).read_text()
    outcome = run(f"{SAMPLES} --samples --format csv --output {name}", **with_plugin)
    assert outcome.returncode == 2
    assert b"the result is made from it" in outcome.stderr
    assert (tmp_path / name).read_text() == before


def test_a_faulty_text_ends_in_one_message_or_on_request_a_traceback(with_plugin):
    line = "explain chatty moon 1000"
    brief, full = run(line, **with_plugin), run(f"{line} --traceback", **with_plugin)
    assert (brief.returncode, brief.stdout) == (2, b"")
    assert re.search(rb"Error: chatty.*ZeroDivisionError", brief.stderr)
    assert b"Traceback" not in brief.stderr
    assert full.returncode == 1
    assert b"return 1 / 0" in full.stderr
