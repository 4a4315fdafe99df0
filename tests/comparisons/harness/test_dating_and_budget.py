import numpy as np
import pytest

from siddhanta import About, Body, Equations, Zodiac, get_text
from siddhanta.dates import jd_of_year
from siddhanta_compare import budget, deviations
from support.cases import load_outside
from support.command import refusal_of, rows_of, siddhanta

SKY = get_text("sky")


@pytest.mark.parametrize(
    ("text", "year", "scatter", "with_mercury"),
    [
        ("aryabhatiya", 530, 10, 595),
        ("suryasiddhanta", 1044, 55, 1415),
        ("suryasiddhanta:bija=true", 1546, 27, 1642),
    ],
)
def test_an_independent_trial(text, year, scatter, with_mercury):
    (row,) = rows_of(f"deviations --text {text} --without mercury")
    assert (row["best_year"], row["scatter"]) == pytest.approx((year, scatter), abs=1)
    (row,) = rows_of(f"deviations --text {text}")
    assert row["best_year"] == pytest.approx(with_mercury, abs=1)
    assert row["outlier"] == "mercury"


def test_an_outlier_is_shown_in_words():
    shown = " ".join(siddhanta("deviations --text suryasiddhanta").out.split())
    assert "Mercury is an outlier. Without it the best year is 1044" in shown


def test_bentley_and_billard():
    for name, published in zip(
        ("suryasiddhanta", "aryabhatiya"), load_outside("deviations")["results"], strict=True
    ):
        (row,) = deviations(name, without="mercury")
        assert abs(row["best_year"] - published["best_year"]) < 3 * row["uncertainty_years"]


def fitted_canon(folder, year, meridian_error=0.0):
    """A canon that is right in one year, with rates that are wrong by up to a degree a century."""
    jd = float(int(jd_of_year(year))) - 0.5
    elements = [body for body in Body if body not in (Body.URANUS, Body.NEPTUNE)]
    drifts = np.random.default_rng(abs(year)).uniform(-1, 1, len(elements)) / 36525
    lines = [f'format = 1\nname = "fitted"\ntitle = "Fitted"\n[epoch]\nday = "JDN{jd + 0.5:.0f}"']
    lines += [f'time = "midnight"\nmeridian = {-meridian_error}\n[mean]']
    for body, drift in zip(elements, drifts, strict=True):
        start, rate = SKY.mean_longitude(body, jd), SKY.mean_speed(body, jd) + drift
        lines.append(f"{body} = {{ at_epoch = {start:.9f}, daily = {rate:.12f} }}")
    path = folder / "fitted.toml"
    path.write_text("\n".join(lines))
    return path


@pytest.mark.parametrize("year", [-150, 628, 1520])
def test_a_canon_fitted_in_a_known_year_gets_that_year_back(tmp_path, year):
    (row,) = deviations(fitted_canon(tmp_path, year))
    assert row["best_year"] == pytest.approx(year, abs=1)
    assert row["scatter"] < 0.1
    for element in row["elements"]:
        assert element["zero_year"] == pytest.approx(year, abs=1)


def test_a_misplaced_meridian_is_found(tmp_path):
    (row,) = deviations(fitted_canon(tmp_path, 900, meridian_error=30), fit_meridian=True)
    assert (row["best_year"], row["meridian_shift"]) == pytest.approx((900, 30), abs=0.5)


def test_the_long_inequality_follows_the_text_unless_it_is_set():
    old, modern = deviations(["suryasiddhanta", "sarvananda"])
    assert (old["reference"], modern["reference"]) == ("sky", "sky:long_inequality=true")
    assert 1850 < modern["best_year"] < 1950
    (forced,) = rows_of("deviations --text suryasiddhanta --long-inequality")
    assert forced["reference"] == "sky:long_inequality=true"


def test_what_is_no_date_is_said():
    assert "edge of the span" in " ".join(
        siddhanta("deviations --text aryabhatiya --from 1000 --to 1500").out.split()
    )
    assert "at least 4" in refusal_of(
        "deviations --text aryabhatiya"
        + "".join(f" --without {b}" for b in ["sun", "moon", "mars", "venus", "saturn", "jupiter"])
    )


def terms(text, body="moon"):
    return {row["term"]: row for row in budget(text, body)}


def test_the_suryasiddhanta_lacks_evection_and_variation_and_sarvananda_has_both():
    old, modern = terms("suryasiddhanta"), terms("sarvananda")
    # Meeus, Astronomical Algorithms, table 47.A: 1.274027° and 0.658314°.
    for name, degrees in (("evection", 1.274027), ("variation", 0.658314)):
        assert (old[name]["verdict"], modern[name]["verdict"]) == ("missing", "present")
        assert old[name]["amplitude"] == pytest.approx(60 * degrees, abs=0.1)
        assert modern[name]["in_text"] == pytest.approx(60 * degrees, abs=0.2)


@pytest.mark.parametrize("body", ["sun", "moon", "mars", "saturn"])
def test_the_parts_add_up_in_squares(body):
    *parts, total = budget("suryasiddhanta", body)
    assert np.hypot.reduce([row["rms"] for row in parts]) == pytest.approx(total["rms"], rel=0.03)


class Planted(Equations):
    about = About(name="planted", title="The sky with known errors", year=1000)
    zodiac = Zodiac.TROPICAL
    bodies = (Body.MOON,)

    def longitude(self, body, jd):
        elongation = SKY.mean_longitude(body, jd) - SKY.mean_longitude(Body.SUN, jd)
        error = 179.9 * 60 + 12 * (jd - 2086307.5) / 36525 + 7 * np.cos(np.radians(2 * elongation))
        return (SKY.longitude(body, jd) + error / 60) % 360


def test_planted_errors_come_back_even_at_the_wrap():
    found = terms(Planted())
    sizes = [found[name]["amplitude"] for name in ("zero point", "drift", "variation", "evection")]
    assert sizes == pytest.approx([179.9 * 60, 12, 7, 0], abs=0.01)
    assert found["remainder"]["rms"] < 0.001
