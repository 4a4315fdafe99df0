"""Whole commands, each in a process of its own: CPU time and peak memory."""

import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence

from attrs import frozen

THIS_PROGRAM = (sys.executable, "-m", "siddhanta_cli")
_DAILY = "compare --text suryasiddhanta --quantity longitude --step 1"
# The command, and how many runs to take the best of.
_COMMANDS = (
    ("--help", 5),
    ("texts", 5),
    ("positions 1926-01-14", 5),
    ("summary", 3),
    ("compare", 3),
    (f"{_DAILY} --from 1000 --to 1600", 1),
    (f"{_DAILY} --from -2999 --to 3000", 1),
    ("compare --quantity longitude --step 1 --from 1000 --to 1600", 1),
    (f"{_DAILY} --from 1000 --to 1600 --samples --output samples.csv", 1),
    ("eclipses --from 1000 --to 2000 --text suryasiddhanta --score", 1),
    ("eclipses --from 1000 --to 2000 --text sarvananda --score", 1),
    ("report", 1),
)


@frozen
class Run:
    command: str
    seconds: float
    megabytes: float


def measure(
    command: str,
    program: Sequence[str] = THIS_PROGRAM,
    environment: Mapping[str, str] | None = None,
) -> Run:
    """Run a command once, in an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        words = [*program, *shlex.split(command)]
        process = subprocess.Popen(words, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, words)
    bytes_in_unit = 1 if sys.platform == "darwin" else 1024
    return Run(command, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * bytes_in_unit / 1e6)


def runs() -> Iterator[Run]:
    for command, repeats in _COMMANDS:
        yield min((measure(command) for _ in range(repeats)), key=lambda run: run.seconds)
