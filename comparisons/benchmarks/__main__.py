"""Print the tables as Markdown. The table of peers needs the extra `benchmark`.

Each table imports what it times only when it runs, so that the first one starts in a small process.
"""

import argparse
import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from tabulate import tabulate

from benchmarks.commands import runs
from benchmarks.release import VERSION, NoRelease, beside_release


def _print_table(headings: list[str], lines: Iterable[list[str]]) -> None:
    print(tabulate(lines, headings, "pipe", disable_numparse=True), end="\n\n", flush=True)


def _commands() -> None:
    lines = ([f"`{run.command}`", f"{run.seconds:.2f}", f"{run.megabytes:.0f}"] for run in runs())
    _print_table(["command", "CPU, s", "memory, MB"], lines)


def _release(released: Path | None) -> None:
    lines = (
        [f"`{command}`", f"{then:.2f}", f"{now:.2f}", f"{then / now:.1f}"]
        for command, then, now in beside_release(released)
    )
    _print_table(["command", f"release {VERSION}, s", "now, s", "ratio"], lines)


def _peers() -> None:
    from benchmarks.races import RACES

    lines = []
    for race in RACES:
        for each in race():
            rates = [f"{each.ours:,.0f}", f"{each.theirs:,.0f}", f"{each.ours / each.theirs:.1f}"]
            lines.append([each.work, each.peer, *rates, each.agreement])
    _print_table(["work", "peer", "ours, a second", "theirs", "ratio", "agreement"], lines)


def _searches() -> None:
    from benchmarks.longitude_files import fits, identifications
    from benchmarks.searches import searches

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "made.csv")
        timed = (*searches(path), *identifications(path), *fits(path))
    _print_table(["search", "CPU, s"], ([work, f"{seconds:.2f}"] for work, seconds in timed))


def _workbench() -> None:
    from benchmarks.workbench import page_times

    lines = ([f"`{page}`", f"{first:.2f}", f"{warm:.3f}"] for page, first, warm in page_times())
    _print_table(["page", "first visit, s", "once warm, s"], lines)


def main() -> None:
    # Commands go first: a child's peak memory would include that of a parent that has grown.
    names = ["commands", "release", "peers", "searches", "workbench"]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", choices=names, help="print only this table")
    parser.add_argument(
        "--released",
        type=Path,
        metavar="COMMAND",
        help=f"the path of the siddhanta command of release {VERSION}, "
        "which is otherwise taken from the repository's history",
    )
    arguments = parser.parse_args()
    tables: dict[str, Callable[[], None]] = {
        "commands": _commands,
        "release": partial(_release, arguments.released),
        "peers": _peers,
        "searches": _searches,
        "workbench": _workbench,
    }
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    left_out = None
    for name in [arguments.only] if arguments.only else names:
        try:
            tables[name]()
        except NoRelease as error:
            left_out = f"The table beside release {VERSION} is left out. {error}"
    sys.exit(left_out)


main()
