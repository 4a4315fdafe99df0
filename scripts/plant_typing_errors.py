"""Plant typing errors in the bundled canon files, and print how `verify` finds them.

This is a longer run of tests/comparisons/harness/test_planted_errors.py. Its figures are in
docs/verify.md.
"""

import argparse
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.planting import false_alarms, tally

_OUTCOMES = ("caught", "one finding", "right line", "right value", "wrong value")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300, help="errors that move a body by 1°")
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--list", action="store_true", help="print each miss and false alarm")
    parser.add_argument("--own-witness", action="store_true", help="as for a user's copy of a file")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _plant(arguments, folder)
        report = print if arguments.list else None
        alarms = false_alarms(arguments.seed, arguments.count // 4, folder, report)
    print(f"False alarms: {alarms} in {arguments.count // 4} plausible revisions")


def _plant(arguments: argparse.Namespace, folder: Path) -> None:
    own_witness = arguments.own_witness
    planted: Counter[str] = Counter()
    caught: Counter[str] = Counter()

    def report(plant, outcome):  # type: ignore[no-untyped-def]
        groups = (plant.kind, f"[{plant.changes[0][0].table.split('.')[0]}]")
        planted.update(groups)
        caught.update(groups if "caught" in outcome else ())
        if arguments.list and not {"right value", "one finding"} <= outcome:
            print("   ", plant, sorted(outcome - {"planted"}))

    counts = tally(arguments.seed, arguments.count, folder, report, own_witness=own_witness)
    print(f"The original file is {'a' if own_witness else 'no'} witness.")
    print(
        f"  {counts['planted']} errors load and move a body; {counts['refused']} more are refused"
    )
    print("  " + ", ".join(f"{name} {counts[name] / counts['planted']:.1%}" for name in _OUTCOMES))
    print("  " + ", ".join(f"{name} {caught[name]}/{planted[name]}" for name in sorted(planted)))


if __name__ == "__main__":
    main()
