"""Whole commands, each in a process of its own: CPU time and peak memory."""

import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator

from attrs import frozen

_DAILY = "compare --text suryasiddhanta --quantity longitude --step 1"
# The command, how many runs to take the best of, and the target.
_COMMANDS = (
    ("--help", 5, "0.5 s"),
    ("texts", 5, "0.5 s"),
    ("positions 1926-01-14", 5, "about 1 s"),
    ("compare", 3, "a few seconds"),
    (f"{_DAILY} --from 1000 --to 1600", 1, ""),
    (f"{_DAILY} --from -2999 --to 3000", 1, "about 60 s, 600 MB, and 11 times the last"),
    (
        "compare --quantity longitude --step 1 --from 1000 --to 1600",
        1,
        "the sky once for all texts",
    ),
    (f"{_DAILY} --from 1000 --to 1600 --samples --output samples.csv", 1, "no more memory"),
    ("eclipses --from 1000 --to 2000 --text suryasiddhanta --score", 1, "30 s"),
    ("eclipses --from 1000 --to 2000 --text sarvananda --score", 1, "30 s"),
    ("report", 1, "60 s"),
)


@frozen
class Run:
    command: str
    seconds: float
    megabytes: float
    target: str


def _measure(command: str) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        words = [sys.executable, "-m", "siddhanta_cli", *shlex.split(command)]
        process = subprocess.Popen(words, cwd=folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, words)
    bytes_in_unit = 1 if sys.platform == "darwin" else 1024
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * bytes_in_unit / 1e6


def runs() -> Iterator[Run]:
    for command, repeats, target in _COMMANDS:
        yield Run(command, *min(_measure(command) for _ in range(repeats)), target)
