"""One eclipse side by side, and its figures."""

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from matplotlib.image import imread

from siddhanta import get_text
from siddhanta.date_format import DateFormat
from siddhanta.errors import Unsupported
from siddhanta.interfaces.eclipses import EclipseKind, Track, TrackKind
from siddhanta.places import UJJAIN
from siddhanta_compare.analyses.eclipses.plot_map import tracks_figure
from siddhanta_compare.analyses.eclipses.search import nearest_eclipse
from siddhanta_compare.analyses.eclipses.single.table import eclipse
from support.command import refusal_of, result_of, rows_of, siddhanta

instant = DateFormat().instant
MINUTE = 1 / 1440


def by_text(line):
    return {row["text"]: row for row in rows_of(f"eclipse {line}")}


def near(jd, written):
    return abs(jd - instant(written)) < 0.1 * MINUTE


def test_the_book_beside_the_sky():
    """Both sets of figures are from separate implementations."""
    rows = by_text("1926-01-14 --text sarvananda")
    wanted = {
        "sarvananda": (("05:59:06", "06:35:18", "06:57:30"), 0.048),
        "sky": (("05:53:12", "06:24:54", "06:57:18"), 0.055),
    }
    assert list(rows) == list(wanted)
    for text, (times, magnitude) in wanted.items():
        for name, time in zip(("first", "middle", "last"), times, strict=True):
            assert near(rows[text][f"{name}_jd_ut"], f"1926-01-14T{time}")
        assert rows[text]["magnitude"] == pytest.approx(magnitude, abs=0.001)
    assert near(rows["sky"]["world_first_jd_ut"], "1926-01-14T03:58:42")
    assert near(rows["sky"]["world_last_jd_ut"], "1926-01-14T09:14:24")


def test_times_are_shown_in_local_mean_time():
    lines = siddhanta("eclipse 1926-01-14 --text sky").out.splitlines()
    # 05:53 UT, and Ujjain is 5 h 3 min east.
    assert next(line for line in lines if line.startswith("local mean time")).endswith("10:56")


def test_ghatikas_run_from_each_texts_own_sunrise():
    # The Moon is eclipsed after midnight, so the count is from the sunrise of the 27th.
    for label, row in by_text("2018-07-27").items():
        sunrise = get_text(label).daylight(2458327, UJJAIN).sunrise
        if row["type"]:
            assert row["middle_ghatikas"] == pytest.approx(60 * (row["middle_jd_ut"] - sunrise))


def test_there_are_no_ghatikas_in_the_polar_day():
    result = result_of("eclipse 2021-12-04 --place=-80,0 --text sky")
    assert result["rows"][0]["visible"]
    assert result["rows"][0]["middle_ghatikas"] is None
    assert any("did not rise" in note for note in result["meta"]["notes"])


def test_a_false_eclipse_is_shown_beside_the_skys_none():
    rows = by_text("1425-11-10 --place Nila --text paramesvara")
    assert (rows["paramesvara"]["type"], rows["sky"]["type"]) == ("partial", None)
    assert rows["sky"]["reason"] is None


def test_a_date_means_its_eclipse_even_on_the_other_side_of_the_earth():
    (row,) = rows_of("eclipse 2019-07-02 --place=70,0 --text sky")
    assert (row["kind"], row["type"], row["world_type"]) == ("solar", None, "total")


def test_visible_passes_over_the_rest():
    assert rows_of("eclipse 2020-06-05 --text sky")[0]["type"] == "penumbral"
    assert rows_of("eclipse 2020-06-05 --text sky --visible")[0]["date"].startswith("2020-06-21")


@pytest.mark.parametrize(
    "at", ["20:21:42", "2018-07-27T20:21:42", "01:51:42+05:30", "01:24:46 --clock local"]
)
def test_the_phase_at_the_middle_is_the_magnitude(at):
    (row,) = rows_of(f"eclipse 2018-07-27 --text sky --at {at}")
    assert row["phase"] == pytest.approx(1.609, abs=0.001)


def test_the_doubt_in_delta_t_bounds_the_magnitude():
    line = "eclipse -762-06-15 --place 36.36,43.15 --text sky"
    (row,) = rows_of(line)
    ends = [
        rows_of(f"{line} --delta-t {row['delta_t_seconds'] + side * row['delta_t_doubt_seconds']}")
        for side in (-1, 1)
    ]
    assert sorted(rows[0]["magnitude"] for rows in ends) == pytest.approx(
        [row["magnitude_least"], row["magnitude_most"]], abs=5e-4
    )
    assert "magnitude here runs from" in " ".join(siddhanta(line).out.split())


def test_the_texts_answer_where_the_sky_cannot():
    rows = by_text("-3101-08-01 --text suryasiddhanta")
    assert rows["suryasiddhanta"]["type"]
    assert "outside the ephemeris" in rows["sky"]["reason"]


def test_nearest_eclipse():
    sky, jd = get_text("sky"), instant("2019-12-30")
    assert nearest_eclipse(sky, None, jd, UJJAIN).kind == "solar"
    assert nearest_eclipse(sky, EclipseKind.LUNAR, jd, UJJAIN).type == "penumbral"
    assert nearest_eclipse(sky, EclipseKind.TRANSIT, instant("2011"), UJJAIN).planet == "venus"
    assert nearest_eclipse(sky, None, sky.span[1], UJJAIN).middle.jd < sky.span[1]
    with pytest.raises(Unsupported):
        nearest_eclipse(get_text("suryasiddhanta"), EclipseKind.TRANSIT, jd, UJJAIN)


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("2019-07-16 --kind lunar --map map.png", "solar"),
        ("2019-12-26 --map map.gif", ".svg"),
        ("2019-12-26 --text sky --at 6", "06:30"),
        ("2019-12-26 --text sky --at 25:00", "23:59"),
        ("-3101-08-01 --text sky", "outside the ephemeris"),
        ("-3101-08-01 --text suryasiddhanta --kind transit", "no rule for transits"),
        ("2019-07-02 --place=70,0 --text sky --plot none.png", "sky has no eclipse here"),
    ],
)
def test_refusals(arguments, advice, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert advice in refusal_of(f"eclipse {arguments}")
    assert not list(tmp_path.iterdir())


def test_the_plot_and_the_map_name_what_they_draw(tmp_path):
    plot, chart = tmp_path / "plot.svg", tmp_path / "map.svg"
    texts = "--text suryasiddhanta --text sarvananda"
    assert siddhanta(f"eclipse 1926-01-14 {texts} --plot {plot} --map {chart}").code == 0
    for words in ("Sūryasiddhānta: partial", "karaṇa: partial", "the real eclipse", "valana"):
        assert words in plot.read_text(encoding="utf-8")
    for words in ("<!-- Sarvānanda-karaṇa -->", "<!-- The sky -->", "central line", "Ujjain"):
        assert words in chart.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("latitude", "longitude", "is_land"),
    [(23, 78, True), (-23, -102, False), (-5, -62, True), (0, 180, False), (-85, 0, True)],
)
def test_land_and_sea_keep_their_colours_whatever_is_at_the_antipode(
    latitude, longitude, is_land, tmp_path
):
    steps = np.array([-0.1, 0.1])
    track = Track(TrackKind.PARTIAL_LIMIT, "", steps, latitude + steps, longitude + steps)
    tracks_figure({"sky": [track]}, {"version": "0"}).savefig(tmp_path / "map.png")
    pixels = imread(tmp_path / "map.png")
    warm, cool = ((side * (pixels[..., 0] - pixels[..., 2]) > 0.02).sum() for side in (1, -1))
    assert (warm > cool) == is_land


@settings(max_examples=4, phases=[Phase.generate])
@given(
    jd=st.floats(700_000, 2_800_000),
    latitude=st.sampled_from([-90, -70, -34, 0, 66.6, 90]) | st.floats(-90, 90),
    longitude=st.sampled_from([-180, 180]) | st.floats(-180, 180),
    kind=st.sampled_from(["lunar", "solar"]),
)
def test_any_date_and_place_give_an_eclipse(jd, latitude, longitude, kind):
    table = eclipse(jd, kind=kind, place=f"{latitude:.6f},{longitude:.6f}", at="12:00")
    assert any(row["type"] or row.get("world_type") for row in table)
    assert "nan" not in table.render().split()
    for row in table:
        assert not (row["type"] and row["reason"])
        assert row["phase"] is None or row["phase"] >= 0
        assert row["middle_ghatikas"] is None or 0 <= row["middle_ghatikas"] < 66
