"""The worked examples in tests/cases, and the outside figures that are not ours to ship."""

import json
import os
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
OUTSIDE = ROOT.parent / "shared" / "cases"


@cache
def load_cases(name):
    return json.loads((ROOT / "tests" / "cases" / f"{name}.json").read_text(encoding="utf-8"))


def each_case(name):
    """Parametrize a test over every case of a file, so that a case without a runner fails."""
    return pytest.mark.parametrize("case", load_cases(name), ids=lambda case: case["id"])


def load_outside(name):
    """Call this inside a test or a fixture: it skips where the figures are absent.

    With OUTSIDE_FIGURES=required, as in .ci/run, it fails instead.
    """
    path = OUTSIDE / f"outside-{name}.json"
    if not path.exists():
        reason = f"{path.name} holds other people's figures and is not in the repository"
        if os.environ.get("OUTSIDE_FIGURES") == "required":
            pytest.fail(f"{reason}, and this run requires it in {OUTSIDE}")
        pytest.skip(reason)
    return json.loads(path.read_text(encoding="utf-8"))


def _miss(result, wanted, is_angle):
    if isinstance(wanted, str | bool | list | None) or result is None:
        return 0.0 if result == wanted else float("inf")
    difference = float(result) - wanted
    return abs((difference + 180) % 360 - 180 if is_angle else difference)


def check_case(case, results, angles=()):
    """Hold results to the printed figures, or to the recomputed one where the book slipped.

    The keys in `angles` are compared round the circle.
    """
    for key, expected in case["expected"].items():
        wanted = expected["recomputed" if expected["status"] == "book-slip" else "value"]
        miss = _miss(results[key], wanted, key in angles)
        assert miss <= expected["tolerance"] + 1e-12, f"{key}: {results[key]}, not {wanted}"


def check_recomputed(case, results, angles=(), floor=0.0):
    """Hold results to the case's independent recomputation, within the tolerance stored with it.

    A `floor` allows more, where a test gives the reason.
    """
    for key, expected in case["expected"].items():
        wanted = expected["recomputed"]
        miss = _miss(results[key], wanted, key in angles)
        limit = max(expected["recomputed_tolerance"], floor)
        assert miss <= limit, f"{key}: {results[key]}, recomputed as {wanted}"
