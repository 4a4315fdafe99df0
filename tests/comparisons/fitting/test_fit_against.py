"""The split of an error between a text's values and its model."""

import math
import pickle

import pytest

from siddhanta import InputError
from siddhanta_compare import compare, fit, report

CENTURY = {"start": 1400, "stop": 1500}


@pytest.fixture(scope="module")
def table():
    return fit(texts=["suryasiddhanta", "sarvananda"], against="sky", **CENTURY)


def test_the_whole_error_is_the_one_that_compare_finds(table):
    measured = compare(1400, 1500, texts="suryasiddhanta", quantities="longitude")
    whole = {row["body"]: row["rms"] for row in measured}
    for row in table[:7]:
        assert row["rms"] == pytest.approx(whole[row["body"]], rel=0.03)
        assert math.hypot(row["rms_parameters"], row["rms_model"]) == pytest.approx(row["rms"])


def test_one_epicycle_leaves_the_terms_that_it_cannot_have(table):
    left = {row["body"]: row["rms_model"] for row in table[:7]}
    # Meeus, Astronomical Algorithms, table 47.A: the six largest terms after the first, in degrees.
    amplitudes = (1.2740, 0.6583, 0.2136, 0.1851, 0.1143, 0.0588)
    assert left["moon"] == pytest.approx(60 * math.hypot(*amplitudes) / 2**0.5, rel=0.02)
    # The Sun's second harmonic is 5e²/4 = 1.2′. The Moon and planets add a little.
    assert 1.2 / 2**0.5 < left["sun"] < 1.05


def test_the_best_values_are_those_of_the_sky(table):
    values = {row["parameter"]: row["value"] for row in table.meta["parameters"]}
    # Saturn's epicycle is the Earth's orbit, and Venus's is its own: 9.55 and 0.723 au.
    assert values["sighra.saturn.epicycle_at_90"] == pytest.approx(360 / 9.55, abs=0.5)
    assert values["sighra.venus.epicycle_at_90"] == pytest.approx(360 * 0.7233, abs=1)


def test_a_text_without_a_canon_file_has_a_reason(table):
    assert all(row["rms"] is None and "no canon file" in row["reason"] for row in table[7:])
    assert "A dash means no value: sarvananda has no canon file" in table.render()
    assert len(pickle.loads(pickle.dumps(table)).plot().axes) == 1


def test_nothing_is_left_if_only_the_values_differ():
    rows = fit(texts="suryasiddhanta", against="suryasiddhanta:bija=true", free="mean", **CENTURY)
    assert max(rows["rms"]) > 200
    assert max(rows["rms_model"]) < 1e-3


def test_counted_from_the_sun_its_own_mean_motion_is_left_alone():
    table = fit(texts="suryasiddhanta", against="sky", frame="sun", bodies="saturn", **CENTURY)
    left_alone = {each["parameter"] for each in table.meta["left_alone"]}
    assert {"mean.sun.at_epoch", "mean.sun.revolutions"} <= left_alone
    assert table[0]["rms_model"] < table[0]["rms"] / 10


def test_the_report_has_the_split_with_a_figure(tmp_path):
    page = tmp_path / "report.html"
    report(page, texts=["suryasiddhanta", "sarvananda", "paramesvara"], start=1000, stop=1011)
    section = page.read_text(encoding="utf-8").partition('<section id="values">')[2]
    [row] = fit(texts="suryasiddhanta", against="sky", bodies="moon")
    assert f"{row['rms_model']:.1f} of {row['rms']:.1f}" in section
    assert "with its own values and with the best" in section
    reasons = section.partition("A dash means no value")[2].partition("</p>")[0]
    assert "sarvananda has no canon file" in reasons
    assert "corrected as in the older Parahita system" in reasons


def test_the_saved_canon_has_the_error_that_was_left(tmp_path):
    saved, chosen = tmp_path / "best.toml", {"bodies": ["sun", "jupiter"], **CENTURY}
    left = fit(texts="aryabhatiya", against="sky", save=saved, **chosen)["rms_model"]
    measured = compare(texts=saved, quantities="longitude", **chosen)
    assert measured["rms"] == pytest.approx(left, rel=0.03)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"start": 1400, "stop": 1401}, "ten years"),
        ({"start": 1400}, "both ends"),
        ({"hour": "noon"}, "only with a file"),
        ({"save": "several.toml"}, "writes one canon"),
        ({"against": None}, "either a file"),
    ],
)
def test_bad_requests_name_their_cause(keywords, message):
    with pytest.raises(InputError, match=message):
        fit(**{"against": "sky", **keywords})
