"""`events`, `stars`, `horns` and `sphere`, against dated events and the published errors."""

import numpy as np
import pytest

from siddhanta import julian_day
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta_compare import events, sphere, stars
from siddhanta_compare.analyses.events.pairing import pair_events
from support.command import refusal_of, result_of, rows_of, siddhanta


def test_the_great_conjunction_of_2020():
    # Jupiter passed 6′ south of Saturn on 21 December at 18:21 UT.
    rows = rows_of(
        "events conjunctions --from 2020-12-01 --to 2021-01-10 --body jupiter --body saturn"
    )
    by_text = {row["text"]: row for row in rows}
    assert by_text["sky"]["jd_ut"] == pytest.approx(julian_day("2020-12-21T18:21"), abs=0.002)
    assert by_text["sky"]["separation_arcmin"] == pytest.approx(-6.1, abs=0.2)
    assert by_text["sarvananda"]["reference_jd_ut"] == by_text["sky"]["jd_ut"]


def test_each_text_has_its_own_sky_for_visibility():
    result = result_of("events heliacal --from 1926 --to 1927 --body jupiter --body mercury")
    real = [row for row in result["rows"] if row["text"] == "sky"]
    texts = {"aryabhatiya", "paramesvara", "suryasiddhanta", "sarvananda"}
    assert {row["criterion"] for row in real} == texts
    assert "own criterion applied to the real positions" in " ".join(result["meta"]["notes"])


def test_what_the_sky_cannot_judge_is_not_called_false():
    (row,) = events(
        "heliacal", 1926, 1927, texts="sarvananda", bodies="jupiter", stars="Agastya", score=True
    )
    assert (row["found"], row["missed"], row["false"]) == (2, 0, 0)


def test_a_text_that_treats_only_the_night_misses_no_moonrise_of_the_day():
    (row,) = events("moonrises", "1926-01-02", "1926-01-12", texts="suryasiddhanta", score=True)
    assert (row["found"], row["missed"]) == (10, 0)


def test_the_end_of_a_span_parts_no_pair():
    (real,) = (
        row for row in events("stations", "1926-09-01", "1926-10-30", bodies="mars", texts="sky")
    )
    start, stop = real["jd_ut"] - 0.01, real["jd_ut"] + 0.01
    (row,) = events("stations", start, stop, bodies="mars", texts="sarvananda", score=True)
    assert (row["found"], row["missed"], row["false"]) == (1, 0, 0)


def test_pairs_are_mutually_nearest_and_within_the_window():
    def at(*days):
        return [Event(Happening.CONJUNCTION, ("mars", "saturn"), day) for day in days]

    pairs = pair_events(at(10, 100, 300), at(0, 14, 95, 400), window=50)
    assert {(a and a.jd, b and b.jd) for a, b in pairs} == {
        (10, 14),
        (100, 95),
        (300, None),
        (None, 0),
        (None, 400),
    }


@pytest.mark.parametrize(
    "kind", ["conjunctions", "stations", "heliacal", "crescents", "moonrises", "patas"]
)
def test_every_kind_has_the_texts_with_longitudes_and_the_sky(kind):
    line = f"events {kind} --from 1000-01-01 --to 1000-07-01"
    texts = {"aryabhatiya", "paramesvara", "suryasiddhanta", "sarvananda", "sky"}
    assert {row["text"] for row in rows_of(line)} == texts
    assert "No answer: goladipika" in siddhanta(f"{line} --verbose").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("station --from 0 --to 2000", "limit here is 1,000"),
        ("risings --from 0 --to 1", "no kind of event"),
        ("stations --from 0 --to 1 --body sun", "Name a planet"),
        ("patas --from 0 --to 1 --body mars", "no body is needed"),
        ("heliacal --from 0 --to 1 --star Agstya", "Did you mean Agastya"),
        ("stations --from -3500 --to -3499 --text sky", "outside the ephemeris"),
    ],
)
def test_bad_requests(arguments, cause):
    assert cause in refusal_of(f"events {arguments}")


def test_the_junction_stars_in_499():
    rows = list(stars(499, texts="suryasiddhanta"))[:28]
    for key, published in (("longitude", (-0.3, 1.8)), ("latitude", (0.9, 2.3))):
        errors = np.array([row[f"{key}_difference"] for row in rows]) / 60
        assert (errors.mean(), errors.std()) == pytest.approx(published, abs=0.06)


def test_sarvanandas_stars_are_right_to_a_minute():
    errors = [abs(row["longitude_difference"]) for row in stars("1904-03-19", texts="sarvananda")]
    assert (len(errors), sum(error < 1.15 for error in errors)) == (30, 28)


def test_the_equinoctial_noon_shadow_at_ujjain_is_5_8():
    rows = list(sphere("1999-03-21T07:04", texts=["sky", "sarvananda"]))
    for row in rows:
        assert row["shadow"] == pytest.approx(5 + 8 / 60, abs=0.03)
        assert sum(row["rising_times"]) == pytest.approx(360)
    assert rows[0]["direction"] == pytest.approx(180, abs=0.5)


def test_a_polar_day_has_no_sunrise_and_says_so():
    line = "sphere 2022-06-21T12:00 --place 67.41,20.10 --text sky"
    (row,) = rows_of(line)
    assert (row["sunrise_jd_ut"], row["day"], row["day_length"]) == (None, "polar day", 1)
    assert "neither rises nor sets" in siddhanta(line).out


@pytest.mark.parametrize(
    "line",
    [
        "stars",
        "horns 1928-03-25",
        "sphere 1443-03-21T09:00",
        "deviations --text aryabhatiya",
        "budget --text aryabhatiya",
    ],
)
def test_figures_are_drawn(line, tmp_path):
    assert siddhanta(f"{line} --plot {tmp_path}/figure.svg").code == 0
    assert (tmp_path / "figure.svg").read_text("utf-8").count("<path") > 50
