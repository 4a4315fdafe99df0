"""The command as a real process: signals, pipes, full disks and poor terminals."""

import json
import os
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
