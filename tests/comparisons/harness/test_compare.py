import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import Body, get_text, julian_day
from siddhanta_compare import compare, positions
from siddhanta_compare.quantities import QUANTITIES
from siddhanta_compare.sampling import non_resonant_step
from support.command import refusal_of, result_of, rows_of, siddhanta


def one(arguments):
    (row,) = rows_of(f"compare {arguments}")
    return row


def test_the_published_figures():
    sun = one("--from 950 --to 1050 --text suryasiddhanta --body sun --quantity longitude")
    assert (sun["mean"] / 60, sun["sd"] / 60) == pytest.approx((-0.36, 0.17), abs=0.01)
    # The rms is close to 2.75, so it takes more than the usual 3,000 instants to round it.
    moon = one(
        "--from 1900 --to 2050 --step 0.737 --text sarvananda --body moon --quantity longitude"
    )
    assert moon["rms"] == pytest.approx(2.7, abs=0.05)


def test_the_goladipikas_declination_against_a_direct_computation():
    """Āryabhaṭa's sines and 1397 for the obliquity, against the real 23°30.8′ of 1425."""
    differences = [225, 224, 222, 219, 215, 210, 205, 199, 191, 183, 174, 164]
    differences += [154, 143, 131, 119, 106, 93, 79, 65, 51, 37, 22, 7]
    arcs, sines = np.linspace(0, 90, 25), np.cumsum([0, *differences])
    bhuja = np.linspace(0, 90, 9001)
    ours = np.interp(np.interp(bhuja, arcs, sines) * 1397 / 3438, sines, arcs)
    real = np.degrees(np.arcsin(np.sin(np.radians(bhuja)) * np.sin(np.radians(23.514))))
    declination = one("--from 1400 --to 1450 --text goladipika --body sun --quantity declination")
    assert declination["rms"] == pytest.approx(60 * np.sqrt(np.mean((ours - real) ** 2)), abs=0.1)


def test_the_main_job_has_the_texts_as_columns_and_says_what_is_borrowed():
    shown = siddhanta("compare").out
    heading = next(line for line in shown.splitlines() if line.startswith("quantity"))
    assert {"suryasiddhanta", "sarvananda", "goladipika"} <= set(heading.split())
    assert "measures its geometry alone" in " ".join(shown.split())
    assert "A dash means no value" in shown


def test_every_quantity_of_the_sky_against_itself_is_zero():
    rows = list(compare(1900, 1902, step=9.7, texts="sky", quantities="all"))
    assert {row["quantity"] for row in rows} == {each.name for each in QUANTITIES}
    assert all(row["n"] and abs(row["mean"]) < 1e-9 for row in rows)


def test_the_help_lists_every_quantity():
    shown = siddhanta("compare --help").out
    assert [each.name for each in QUANTITIES if each.name not in shown] == []


def test_summaries_centuries_and_samples_agree_across_chunks():
    asked = {
        "step": 3.1,
        "texts": "suryasiddhanta",
        "against": "aryabhatiya",
        "bodies": "moon",
        "quantities": "longitude",
    }
    (whole,) = compare(450, 650, **asked)
    differences = np.array([row["difference"] for row in compare(450, 650, samples=True, **asked)])
    assert whole["n"] == len(differences) == np.ceil(200 * 365.25 / 3.1)
    assert whole["rms"] == pytest.approx(np.sqrt(np.mean(differences**2)))
    assert whole["max"] == np.abs(differences).max()
    parts = list(compare(450, 650, by="century", **asked))
    assert [row["century"] for row in parts] == [400, 500, 600]
    assert sum(row["n"] * row["mean"] for row in parts) == pytest.approx(differences.sum())


def test_a_day_or_an_event_counts_once_however_fine_the_step():
    rows = compare(
        2001, 2002, step=0.02, texts="sarvananda", quantities=["sunrise", "new_moon", "sankranti"]
    )
    days, new_moons, entries = (row["n"] for row in rows)
    assert (days, new_moons, entries) == (366, 12, 12)


def test_sunrise_is_judged_by_the_texts_own_definition():
    # The book allows five palas, two minutes, for refraction.
    own = one("--from 1900 --to 1950 --text sarvananda --quantity sunrise")
    geometric = one(
        "--from 1900 --to 1950 --text sarvananda --quantity sunrise --against sky:horizon=centre"
    )
    assert abs(own["mean"]) < 1
    assert geometric["mean"] == pytest.approx(-2, abs=0.5)


def test_days_without_a_sunrise_are_left_out_and_not_counted_as_zero():
    row = one(
        "--from 2022-06-10 --to 2022-06-30 --step 1 --text sarvananda --quantity sunrise --place "
        "67.41,20.10"
    )
    assert (row["n"], row["rms"]) == (0, None)
    assert "at no instant" in row["reason"]


@given(st.floats(5, 2000))
def test_the_default_step_meets_every_phase_of_month_year_and_day(about):
    times = non_resonant_step(about) * np.arange(600)
    for period in (1, 29.530589, 29.530589 / 2, 27.55455, 365.2422):
        assert abs(np.exp(2j * np.pi * times / period).mean()) < 0.05


def test_frames():
    def longitude(text, frame):
        (row,) = positions("2016-03-20T04:30", texts=text, bodies="sun", frame=frame)
        return row["longitude"]

    assert longitude("sky", "tropical") == pytest.approx(359.99986, abs=2e-5)
    assert longitude("sky", "sun") == 0
    # Lahiri's ayanāṃśa was then 24°05′, and ζ Piscium stood at 20°06′.
    assert 360 - longitude("sky", "lahiri") == pytest.approx(24 + 5 / 60, abs=0.01)
    assert 360 - longitude("sky", "revati") == pytest.approx(20 + 6 / 60, abs=0.01)
    own = get_text("suryasiddhanta").longitude(Body.SUN, julian_day("2016-03-20T04:30"))
    assert {longitude("suryasiddhanta", each) for each in ("own", "lahiri", "revati")} == {own}
    # 54″ a year since the Meṣa saṅkrānti of 499, whose 1517th return was 24 days off.
    assert longitude("suryasiddhanta", "tropical") - own == pytest.approx(
        (1517 - 24 / 365) * 54 / 3600, abs=0.001
    )


def test_outside_the_ephemeris_the_sky_is_refused_and_the_texts_still_answer():
    for line in ("positions -3101-02-18 --text sky", "compare --from -3101 --to -2900"):
        message = refusal_of(line)
        assert "-3000-02" in message
        assert "DE441" in message
    rows = rows_of("positions -3101-02-18 2000-01-01 --body sun")
    answered = {(row["text"], row["date"][:5]) for row in rows if row["longitude"] is not None}
    assert {("suryasiddhanta", "-3101"), ("sky", "2000-")} <= answered
    assert ("sky", "-3101") not in answered


def test_the_chosen_delta_t_reaches_a_text_that_borrows_the_sky():
    result = result_of("compare --from 0 --to 1 --text goladipika --quantity parallax --delta-t 0")
    assert "0" in result["meta"]["delta_t"]
    assert "Morrison" not in result["meta"]["delta_t"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--from 600 --to 500", "ends before it begins"),
        ("--from 500 --to 500", "is empty"),
        ("--from 500", "both ends"),
        ("--step 0", "above 0"),
        ("--step -1", "above 0"),
        ("--step nan", "above 0"),
        ("--step 1e-6", "limit of 10,000,000"),
        ("--place 95,0", "latitude"),
        ("--frame lahri", "Did you mean lahiri"),
        ("--body satrun", "Did you mean saturn"),
        ("--quantity longtude", "Did you mean longitude"),
        ("--quantity parallax --body mars", "Moon only"),
        ("--by decade", "century"),
        ("--samples --text suryasiddhanta", "csv or json"),
        ("--plot figure.gif", ".svg, .pdf or .png"),
    ],
)
def test_bad_requests(arguments, cause):
    assert cause in refusal_of(f"compare {arguments}")


@pytest.mark.parametrize(
    ("suffix", "start"), [("svg", b"<?xml"), ("pdf", b"%PDF"), ("png", b"\x89PNG")]
)
def test_plots(tmp_path, suffix, start):
    path = tmp_path / f"moon.{suffix}"
    assert (
        siddhanta(
            f"compare --from 1900 --to 1901 --body moon --quantity longitude --plot {path}"
        ).code
        == 0
    )
    assert path.read_bytes().startswith(start)
    assert list(tmp_path.iterdir()) == [path]
