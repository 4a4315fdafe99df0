"""How often the 95% intervals of `fit` hold the truth, and how well it finds wrong lines.

Each trial is a file of 400 places over three centuries, made from the Sūryasiddhānta with its bīja.
The result is the table in docs/fit.md.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from tabulate import tabulate

from siddhanta_compare import fit

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.fitting import DEGREES, MINUTES, almanac, intervals_that_hold

CASES = {
    "whole degrees": {"per_degree": DEGREES},
    "minutes": {"per_degree": MINUTES},
    "minutes, cut": {"per_degree": MINUTES, "cut": True},
    "minutes, with errors of 1′": {"per_degree": MINUTES, "scatter": 1 / 60},
}


def measure(folder: Path, seeds: int, case: dict) -> list[str]:
    held, spoilt_lines, found, accused, fitting = [], 0, 0, 0, 0
    for seed in range(1000, 1000 + seeds):
        path, spoilt = almanac(folder, seed=seed, **case)
        table = fit(path, texts="suryasiddhanta", free="mean")
        held += intervals_that_hold(table)
        outliers = set(table.meta["outliers"])
        spoilt_lines += len(spoilt)
        found += len(outliers & set(spoilt))
        accused += len(outliers - set(spoilt))
        fitting += table.meta["fits"]
    return [
        f"{sum(held) / len(held):.1%} of {len(held):,}",
        f"{found:,} of {spoilt_lines:,}",
        str(accused),
        f"{fitting} of {seeds}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=50)
    seeds = parser.parse_args().seeds
    with tempfile.TemporaryDirectory() as folder:
        lines = [[name, *measure(Path(folder), seeds, case)] for name, case in CASES.items()]
    headings = ["values", "intervals that hold", "wrong lines found", "right ones left out", "fits"]
    print(tabulate(lines, headings, "pipe", disable_numparse=True))


if __name__ == "__main__":
    main()
