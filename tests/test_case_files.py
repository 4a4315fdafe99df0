"""The files of worked examples share a layout and a vocabulary: see CONTRIBUTING.md."""

import re

import pytest

from support import cases
from support.cases import ROOT, check_case, check_recomputed, load_cases, load_outside

# That file holds observations, and not worked examples.
FILES = sorted(
    path.stem
    for path in (ROOT / "tests" / "cases").glob("*.json")
    if path.stem != "paramesvara-eclipses"
)
CASE_KEYS = {"id", "source", "rule", "inputs", "expected", "note"}
VALUE_KEYS = {
    "printed", "value", "unit", "tolerance", "status", "recomputed", "recomputed_tolerance",
}  # fmt: skip
STATUSES = {"agrees", "ocr-emended", "book-slip", "recomputed"}
SLIPS = {"author", "inherited", "rounding", "undecided"}
UNITS = {
    "degree", "arcmin", "arcsec", "arcmin/day", "sign", "revolution", "thousandths of a circle",
    "century", "year", "month", "day", "tithi", "ghaṭikā", "pala", "asu",
    "caturyuga", "divine year",
    "yojana", "aṅgula", "aṅghri", "pada", "diameter", "distance, mean Sun = 10000",
    "Sine", "Sine, R = 150", "Sine, R = 10000", "number", "count", "boolean", "lord", "karaṇa",
    "degree/day", "Julian day", "minute of time", "Earth radius", "part of 60", "digit",
    "weekday, 0 = Sunday", "weekday, 1 = Sunday",
}  # fmt: skip
WHAT_USERS_LACK = r"\b[Ll]ines? \d|\b[Ss]pec\b|\.txt\b|spec/"


@pytest.mark.parametrize("name", FILES)
def test_the_layout_and_the_vocabulary(name):
    ids = [case["id"] for case in load_cases(name)]
    assert len(set(ids)) == len(ids) > 0
    for case in load_cases(name):
        assert set(case) - {"recomputed_only"} == CASE_KEYS, case["id"]
        assert case["expected"] or case.get("recomputed_only"), case["id"]
        for key, value in case["expected"].items():
            where = f"{case['id']}: {key}"
            assert set(value) - {"slip"} == VALUE_KEYS, where
            assert value["unit"] in UNITS, where
            assert value["status"] in STATUSES, where
            assert value.get("slip") in (SLIPS if value["status"] == "book-slip" else {None}), where
            assert 0 <= value["recomputed_tolerance"] <= max(value["tolerance"], 1e-6), where


@pytest.mark.parametrize("name", FILES)
def test_a_case_cites_a_book_and_nothing_that_users_lack(name):
    for case in load_cases(name):
        assert re.match(r"[^\W\d]{3}|[A-Z]\. ", case["source"]), case["id"]  # a title or an author
        assert not re.search(WHAT_USERS_LACK, case["source"] + " " + case["note"]), case["id"]


def test_a_result_that_is_off_fails_however_the_stored_value_is_rounded():
    value = {"value": 5.0, "tolerance": 0.5, "status": "agrees"}
    case = {"expected": {"x": value | {"recomputed": 5.0, "recomputed_tolerance": 1e-6}}}
    check_case(case, {"x": 5.01})
    for result in (5.01, float("nan")):
        with pytest.raises(AssertionError):
            check_recomputed(case, {"x": result})


@pytest.mark.parametrize(
    ("setting", "outcome"), [("required", pytest.fail.Exception), ("", pytest.skip.Exception)]
)
def test_absent_outside_figures_fail_where_they_are_required(
    setting, outcome, tmp_path, monkeypatch
):
    monkeypatch.setattr(cases, "OUTSIDE", tmp_path)
    monkeypatch.setenv("OUTSIDE_FIGURES", setting)
    with pytest.raises((pytest.fail.Exception, pytest.skip.Exception)) as caught:
        load_outside("nasa-eclipses")
    assert caught.type is outcome
