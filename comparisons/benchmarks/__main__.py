"""Print the tables as Markdown. Needs the extra `benchmark`."""

import argparse
import os
import platform

from tabulate import tabulate

from benchmarks.commands import runs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["commands", "peers", "searches"])
    only = parser.parse_args().only
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    # Commands go first: a child's peak memory would include that of a parent that has grown.
    if only in (None, "commands"):
        lines = [
            [f"`{r.command}`", f"{r.seconds:.2f}", f"{r.megabytes:.0f}", r.target] for r in runs()
        ]
        print(
            tabulate(
                lines, ["command", "CPU, s", "memory, MB", "target"], "pipe", disable_numparse=True
            ),
            end="\n\n",
        )
    if only in (None, "peers"):
        from benchmarks.events import event_searches
        from benchmarks.models import other_models
        from benchmarks.races import RACES
        from benchmarks.vakya import vakya_longitudes

        lines = [
            [
                r.work,
                r.peer,
                f"{r.ours:,.0f}",
                f"{r.theirs:,.0f}",
                f"{r.ours / r.theirs:.1f}",
                f"{r.target:.3g}",
                r.agreement,
            ]
            for race in (*RACES, vakya_longitudes, other_models, event_searches)
            for r in race()
        ]
        headings = ["work", "peer", "ours, a second", "theirs", "ratio", "target", "agreement"]
        print(tabulate(lines, headings, "pipe", disable_numparse=True), end="\n\n")
    if only in (None, "searches"):
        from benchmarks.identification import identifications
        from benchmarks.searches import searches

        timed = (*searches(), *identifications())
        lines = [[work, f"{seconds:.2f}", target] for work, seconds, target in timed]
        print(tabulate(lines, ["search", "CPU, s", "target"], "pipe", disable_numparse=True))


main()
