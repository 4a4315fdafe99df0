"""Lists of eclipses, and the recorded ones."""

import json
import math

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from siddhanta import get_text
from siddhanta.dates import year_start
from siddhanta.places import UJJAIN
from siddhanta_compare.analyses.eclipses.observed.compute import load_record
from siddhanta_compare.analyses.eclipses.table import eclipses
from support.cases import ROOT, load_cases
from support.command import refusal_of, result_of, rows_of, siddhanta

RECORDED = load_cases("paramesvara-eclipses")


def summary(rows):
    return [(row["date"][:10], row["kind"], row["type"], row["visible"]) for row in rows]


def test_the_eclipses_of_2019_at_ujjain():
    assert summary(rows_of("eclipses --from 2019 --to 2020 --text sky")) == [
        ("2019-01-21", "lunar", "total", False),
        ("2019-07-16", "lunar", "partial", True),
        ("2019-12-26", "solar", "partial", True),
    ]


def test_solar_eclipses_with_the_sun_down_are_listed_on_request():
    line = "eclipses --from 2024-04-01 --to 2024-05-01 --text sky"
    assert rows_of(line) == []
    assert summary(rows_of(f"{line} --below-horizon")) == [
        ("2024-04-08", "solar", "partial", False)
    ]


def test_an_eclipse_that_only_the_sky_has_above_the_horizon_is_listed():
    (row,) = rows_of("eclipses --from 1431-08-01 --to 1431-08-15 --text aryabhatiya --place Nila")
    assert (row["text"], row["visible"]) == ("aryabhatiya", False)


def test_nothing_is_lost_or_doubled_at_the_turn_of_a_century():
    span = year_start(799), year_start(1502)
    direct = [each.middle.jd for each in get_text("sky").lunar_eclipses(*span, UJJAIN)]
    assert any(abs(jd - year_start(year)) < 7 for jd in direct for year in range(800, 1501, 100))
    listed = [row["middle_jd_ut"] for row in eclipses(*span, texts="sky", kinds="lunar")]
    assert listed == pytest.approx(direct, abs=1e-6, rel=0)


def test_the_sky_is_a_dash_outside_its_ephemeris_unless_it_is_named():
    result = result_of("eclipses --from -3101 --to -3099 --kind lunar")
    assert "suryasiddhanta" in {row["text"] for row in result["rows"]}
    assert "sky" in {each["text"] for each in result["meta"]["unanswered"]}
    assert "outside the ephemeris" in refusal_of("eclipses --from -3101 --to -3100 --text sky")


@pytest.mark.parametrize("format", ["table", "markdown", "latex", "csv"])
def test_an_empty_list_prints(format):
    outcome = siddhanta(f"eclipses --from 2000-03-10 --to 2000-03-11 --text sky --format {format}")
    assert outcome.code == 0
    assert ("middle_jd_ut" if format == "csv" else "none") in outcome.out


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("--from 1000", "both ends"),
        ("--from 1000 --to 900", "ends before it begins"),
        ("--from -9000 --to 9000", "in parts"),
        ("--from 1 --to 2 --kind luner", "lunar"),
        ("--from 1 --to 2 --by decade", "century"),
        ("--from 1 --to 2 --plot scores.png", "--by century"),
        ("--from 1 --to 2 --score --below-horizon", "visible"),
        ("--observed parameswar-a2", "paramesvara"),
        ("--observed paramesvara --from 1400", "Leave out"),
        ("--observed paramesvara --kind transit", "solar and lunar"),
    ],
)
def test_refusals(arguments, advice):
    assert advice in refusal_of(f"eclipses {arguments}")


@settings(max_examples=4, phases=[Phase.generate])
@given(
    year=st.integers(-2990, 2990),
    latitude=st.sampled_from([-90, -70, -34, 0, 66.6, 90]) | st.floats(-90, 90),
    longitude=st.sampled_from([-180, 180]) | st.floats(-180, 180),
)
def test_every_text_answers_or_says_why_anywhere(year, latitude, longitude):
    line = f"eclipses --from {year} --to {year + 3} --place={latitude:.6f},{longitude:.6f}"
    result = result_of(f"{line} --kind all --below-horizon")
    heard = {row["text"] for row in result["rows"] if row["kind"] == "lunar"}
    heard |= {row["text"] for row in result["meta"]["unanswered"] if row["topic"] == "lunar"}
    assert heard == {text["text"] for text in result["meta"]["texts"]}
    for row in result["rows"]:
        assert year_start(year) <= row["middle_jd_ut"] < year_start(year + 3)
        assert row["magnitude"] > 0, json.dumps(row)
        if row["first_jd_ut"] and row["last_jd_ut"]:
            assert 0 <= row["last_jd_ut"] - row["first_jd_ut"] < 0.5, json.dumps(row)


def test_the_shipped_record_holds_the_recorded_figures():
    record = load_record("Parameśvara")
    sites = {"Nilā": "nila", "Gokarṇa": "gokarna"}
    assert record.gnomon == RECORDED["conventions"]["gnomon_padas"]
    assert {
        (r.kali_day, r.kind, sites[r.site], r.seen, r.extent, r.first_shadow, r.last_shadow)
        for r in record.reports
    } == {
        (
            *(case["kali_day"], case["kind"], site, seen, case["recorded"].get("extent")),
            *(case["recorded"].get(f"{end}_contact_shadow_padas") for end in ("first", "last")),
        )
        for case in RECORDED["eclipses"]
        for site, seen in case["seen"].items()
    }


def rms_in_altitude(rows):
    errors = [row[f"{end}_altitude_error"] for row in rows for end in ("first", "last")]
    known = [error for error in errors if error is not None]
    assert len(known) == 8
    return math.hypot(*known) / math.sqrt(8)


def test_the_sky_bears_paramesvara_out():
    rows = rows_of("eclipses --observed paramesvara --text sky")
    assert [row["agrees"] for row in rows] == [True] * 15
    assert rms_in_altitude(rows) == pytest.approx(1.2, abs=0.05)
    at_home = {row["kali_day"]: row for row in rows if row["site"] == "Nilā"}
    for case in RECORDED["eclipses"]:
        for end in ("first", "last"):
            if wanted := case["sky"].get(f"{end}_shadow_padas"):
                found = at_home[case["kali_day"]][f"{end}_shadow"]
                assert found == pytest.approx(wanted, abs=0.05, rel=0.02)


def test_his_own_model_predicts_the_three_that_he_did_not_see():
    rows = rows_of("eclipses --observed paramesvara --text paramesvara:meridian=77.94")
    wrong = [row["date"] for row in rows if not row["agrees"]]
    assert wrong == ["1425-11-10", "1430-08-19", "1431-01-29"]


def test_the_page_shows_the_real_output():
    page = (ROOT / "docs" / "paramesvara-eclipses.md").read_text(encoding="utf-8")
    command = "eclipses --observed paramesvara"
    shown = page.split(f"$ siddhanta {command}\n")[1].split("```")[0]
    assert siddhanta(command).out.startswith(shown)
