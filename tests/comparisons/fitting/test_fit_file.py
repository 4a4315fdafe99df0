"""Fitting each form of canon to a file, and saying what the file does not fix."""

import pickle

import pytest

from siddhanta import Body, InputError, Unsupported, get_text
from siddhanta_compare import fit
from support.canons import by_dotted_key, changed
from support.fitting import DEGREES, SECONDS, WITH_BIJA, almanac, by_parameter

SURYA = "suryasiddhanta"


def left_alone(table):
    return {each["parameter"]: each["reason"] for each in table.meta["left_alone"]}


def assert_recovers(table, truth):
    rows = by_parameter(table)
    assert table.meta["fits"] and table.meta["settled"]
    for key, value in truth.items():
        assert abs(rows[key]["value"] - value) < 4 * rows[key]["uncertainty"], key
        assert abs(rows[key]["base_value"] - value) > 8 * rows[key]["uncertainty"], key


@pytest.mark.parametrize(
    ("base", "free", "truth"),
    [
        ("aryabhatiya", "apogees", {"apogee.mars.fixed": 128, "apogee.saturn.fixed": 200}),
        (SURYA, "epicycles.mars", {"sighra.mars.epicycle_at_0": 238}),
        ("brahmasphuta", "mars", {"manda.mars.epicycle": 74}),
        (SURYA, "meridian", {"epoch.meridian": 83}),
        ("paramesvara", "bija.mars.yearly", {"bija.mars.yearly": 0.004}),
        (SURYA, "bija.mars.yearly", {"mean.mars.revolutions": 2_296_840}),
        ("aryabhatiya", "bija.mars.add", {"mean.mars.at_epoch": 2}),
        ("grahalaghava", "mean.moon.dhruva", {"mean.moon.dhruva": 3.8}),
        ("grahalaghava", "mean", {"mean.mars.at_epoch": 309}),
        ("grahalaghava", "manda.sun", {"manda.sun.constant": 52}),
        ("khandakhadyaka", "mean", {"mean.mars.extra": 2, "mean.moon.extra_daily": 1e-5}),
        ("khandakhadyaka", "manda", {"manda.mars.times": 5.5}),
    ],
)
def test_every_form_of_value_is_recovered(tmp_path, base, free, truth):
    path, spoilt = almanac(tmp_path, changed(base, tmp_path, truth), count=140)
    table = fit(path, texts=base, free=free)
    assert_recovers(table, truth)
    assert table.meta["outliers"] == spoilt


def test_a_table_of_equations_is_scaled_as_a_whole(tmp_path):
    degrees = [1.05 * minutes / 60 for minutes in (0, 77, 148, 209, 256, 286, 296)]
    text = changed("khandakhadyaka", tmp_path, {"manda.moon.table": degrees})
    path, _ = almanac(tmp_path, text, count=60, bodies=["moon"])
    table = fit(path, texts="khandakhadyaka", free="manda.moon")
    assert_recovers(table, {"manda.moon.table": degrees[-1]})


def test_a_rate_changes_the_dhruva_with_the_daily_motion(tmp_path):
    base = by_dotted_key(get_text("grahalaghava"))
    truth = {
        "mean.mars.daily": float(base["mean.mars.daily"].value) + 1e-5,
        "mean.mars.dhruva": float(base["mean.mars.dhruva"].value) - 4016e-5,
    }
    path, _ = almanac(tmp_path, changed("grahalaghava", tmp_path, truth), count=60, bodies=["mars"])
    assert_recovers(fit(path, texts="grahalaghava", free="mean.mars"), truth)


def test_a_start_that_is_far_off_and_gains_whole_turns(tmp_path):
    truth = {
        "mean.moon.revolutions": 57_753_336 + 20_000,  # 500° in the three centuries
        "mean.moon_apogee.revolutions": 488_203 - 6000,
        "mean.mercury.revolutions": 17_937_060 + 9000,
        "mean.mars.revolutions": 2_296_832 - 17_000,
    }
    places = {"mean.sun.at_epoch": 25, "mean.venus.at_epoch": 170}
    path, spoilt = almanac(tmp_path, changed(SURYA, tmp_path, truth | places), count=210)
    table = fit(path, texts=SURYA)
    assert_recovers(table, truth | places)
    assert table.meta["outliers"] == spoilt


def test_mean_longitudes_fix_the_node_but_no_epicycle(tmp_path):
    path, _ = almanac(tmp_path, count=120, bodies=[Body.MOON_NODE, "mercury"], mean=True)
    table = fit(path, texts=SURYA, free=["mean", "manda.mercury"])
    assert_recovers(table, {"mean.moon_node.revolutions": -232_242})
    assert {"manda.mercury.epicycle_at_0", "mean.mars.revolutions"} <= left_alone(table).keys()


def test_cut_values_are_noticed_where_they_show_and_can_be_declared(tmp_path):
    path, spoilt = almanac(tmp_path, SURYA, per_degree=DEGREES, cut=True, count=140)
    shown = fit(path, texts=SURYA, free="apogees")
    assert (shown.meta["rounding"], shown.meta["outliers"]) == ("cut", spoilt)
    hidden = fit(path, texts=SURYA, free="places")
    assert any("larger by about 30.0′" in note for note in hidden.notes)
    declared = fit(path, texts=SURYA, free="places", rounding="cut")
    for table, shift in ((hidden, -30), (declared, 0)):
        row = by_parameter(table)["mean.sun.at_epoch"]
        assert row["shift_arcmin"] == pytest.approx(shift, abs=9)


def test_precise_values_outweigh_rough_ones(tmp_path):
    rough = almanac(tmp_path, count=60, per_degree=DEGREES, bodies=["saturn"])[0].read_text()
    path, _ = almanac(tmp_path, seed=1, count=20, per_degree=SECONDS, bodies=["saturn"])
    path.write_text(path.read_text() + rough.partition("\n")[2])
    row = by_parameter(fit(path, texts=SURYA, free="mean.saturn"))["mean.saturn.revolutions"]
    assert row["value"] == pytest.approx(146_580, abs=0.01)


def test_what_the_values_do_not_fix_is_left_alone_and_named(tmp_path):
    path, _ = almanac(tmp_path, count=120, years=(1600, 1601), bodies=["moon", "jupiter"])
    table = fit(path, texts=SURYA, free="mean,meridian,node.mars")
    reasons = left_alone(table)
    assert set(table["parameter"]) == {
        f"mean.{body}.at_epoch" for body in ("moon", "moon_apogee", "jupiter")
    }
    assert "10 years" in reasons["mean.moon.revolutions"]
    assert "other free values" in reasons["epoch.meridian"]
    assert "no values" in reasons["mean.sun.at_epoch"]
    for key in ("node.mars.at_epoch", "mean.venus.at_epoch", "mean.moon_node.revolutions"):
        assert "depends" in reasons[key]
    assert all(key in table.render() for key in reasons)


def test_the_planets_can_ask_for_another_sun(tmp_path):
    truth = {"mean.sun.at_epoch": 1}
    path, _ = almanac(tmp_path, changed(SURYA, tmp_path, truth), count=60, bodies=["venus", "mars"])
    assert_recovers(fit(path, texts=SURYA, free="places"), truth)


def test_a_model_that_does_not_fit_says_so_first(tmp_path):
    path, _ = almanac(tmp_path, "sky", count=120, bodies=["moon"], spoil=False)
    table = fit(path, texts=SURYA, free="moon", frame="tropical")
    assert not table.meta["fits"]
    assert table.render().startswith("Even the fitted suryasiddhanta does not give the values")
    # The evection (76′) and the variation (40′) are sines that no siddhānta's Moon has.
    assert table.meta["bodies"][0]["rms_after_arcmin"] == pytest.approx(61, abs=9)
    assert table.meta["outliers"] == []


def test_the_fit_starts_from_the_variant_and_the_meridian_that_are_asked_for(tmp_path):
    base = f"{WITH_BIJA},meridian=83,speed_rule=commentary"
    path, _ = almanac(tmp_path, base, count=70)
    table = fit(path, texts=base, free="places")
    assert all(abs(row["shift_arcmin"]) < 4 * row["shift_uncertainty"] for row in table)


def test_a_text_whose_file_has_other_longitudes_is_refused(tmp_path):
    class Nudged(type(get_text(SURYA))):
        def longitude(self, body, jd):
            return (super().longitude(body, jd) + 0.01) % 360

    path, _ = almanac(tmp_path, count=14)
    with pytest.raises(Unsupported, match=r"does not give the longitudes .* differs by 0.01°"):
        fit(path, texts=Nudged())


def test_a_single_value_cannot_test_its_own_fit(tmp_path):
    path, _ = almanac(tmp_path, count=1, bodies=["saturn"])
    table = fit(path, texts=SURYA)
    assert table["parameter"] == ["mean.saturn.at_epoch"]
    assert any("would not be noticed: Saturn" in each for each in table.warnings)


def test_the_table_pickles_and_draws_before_and_after(tmp_path):
    path, _ = almanac(tmp_path, count=40, bodies=["sun", "saturn"])
    table = pickle.loads(pickle.dumps(fit(path, texts=SURYA)))
    before, after = (axes.get_ylabel() for axes in table.plot().axes[2:])
    assert (before, after) == ("Saturn\ndegrees", "arcmin")


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"texts": None}, "starts from one text"),
        ({"texts": [SURYA, "aryabhatiya"]}, "starts from one text"),
        ({"texts": "sarvananda"}, "has no canon file.*These have one: .*suryasiddhanta"),
        ({"free": "apogies"}, "no value 'apogies' that can be freed.*Did you mean apogee"),
        ({"free": "mean.pluto"}, "no value 'mean.pluto' that can be freed"),
        ({"free": "sighra.sun"}, "has no values for"),
        ({"free": "epoch.day"}, "not a number"),
        ({"free": "periods.yuga.elapsed"}, "whole turns"),
        ({"free": " , "}, "needs 1 to 200 names"),
        ({"against": "sky"}, "either a file"),
        ({"start": 0}, "only with"),
        ({"rounding": "up"}, "rounding"),
    ],
)
def test_bad_requests_name_their_cause(tmp_path, keywords, message):
    path, _ = almanac(tmp_path, count=7)
    with pytest.raises((InputError, Unsupported), match=message):
        fit(path, **{"texts": SURYA, **keywords})
