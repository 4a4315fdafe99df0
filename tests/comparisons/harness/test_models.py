"""`construction`, `armillary` and the zodiac of `positions`."""

import cmath
import math
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import About, Body, Equations, InputError, Line, TextFault, Unsupported, get_text
from siddhanta.arrays import wrap
from siddhanta.constructions import Circle, Construction, Role, towards
from siddhanta_compare import armillary, construction, positions, sphere
from siddhanta_compare.analyses.positions.wheel import lay_out


def test_the_rows_of_a_construction_give_the_longitude_of_positions():
    table = construction("suryasiddhanta", "mars", "1448-09-12", around=30, step=10)
    rows = list(table)
    assert len(rows) == len(table)
    assert all(tuple(row) == tuple(table.columns) for row in rows)
    drawn = [row for row in rows if row["role"] == "figure"]
    assert [row["date"][5:10] for row in drawn][::3] == ["08-13", "09-12", "10-12"]
    dates = [row["jd_ut"] for row in drawn]
    own = positions(dates, texts="suryasiddhanta", bodies="mars", frame="own")["longitude"]
    assert [row["longitude"] for row in rows if row["role"] == "text"] == pytest.approx(own)
    for row, longitude in zip(drawn, own, strict=True):
        miss = wrap(math.degrees(math.atan2(row["y"], row["x"])) - longitude)
        assert row["difference"] == pytest.approx(miss, abs=1e-9)
        assert math.hypot(row["x"], row["y"]) < table.meta["zodiac_radius"]
    assert not table.warnings
    assert "our drawing" in str(table)
    assert list(pickle.loads(pickle.dumps(table))) == rows


class Drawing(Equations):
    about = About(name="drawing", title="$A$ <text>")
    bodies = (Body.SUN,)

    def __init__(self, radius=1.0, ahead=0.0):
        self.radius, self.ahead = radius, ahead

    def longitude(self, body, jd):
        return jd % 360

    def construction(self, body, jd):
        circle = Circle("ring", Role.MEAN, Line(), 0j, self.radius)
        return Construction((circle,), towards(jd + self.ahead))


def test_a_figure_that_is_not_the_computation_is_shown_with_a_warning():
    table = construction(Drawing(ahead=2.0), "sun", 2000)
    assert "differ here by up to 2°00′00″" in table.warnings[0]
    assert "drawing gives no verses for this figure." in table.notes
    assert table.plot().axes


@pytest.mark.parametrize("radius", [math.nan, math.inf, np.ones(7), "wide", None])
def test_a_misshapen_figure_is_the_texts_fault(radius):
    with pytest.raises(TextFault, match="drawing is faulty"):
        construction(Drawing(radius), "sun", 2000, around=1)


@pytest.mark.parametrize(
    "wrong",
    [{"around": -1}, {"around": 1e9}, {"around": math.nan}, {"step": 0}, {"step": math.inf}],
)
def test_a_wrong_span_is_refused(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        construction("aryabhatiya", "mars", 500, **wrong)


@pytest.mark.parametrize("text", ["aryabhatiya", "almagest", "tantrasangraha", "sarvananda"])
def test_the_figure_draws_the_body_where_the_rows_have_it(text):
    table = construction(text, "mercury", 1500)
    [row] = [each for each in table if each["role"] == "figure"]
    [dot] = [each for each in table.plot().axes[0].lines if "by the figure" in each.get_label()]
    assert dot.get_xydata()[0] == pytest.approx([row["x"], row["y"]])


def points_of(table):
    parts = {}
    for row in table:
        parts.setdefault(row["part"], []).append([row["east"], row["north"], row["up"]])
    return {label: np.array(points) for label, points in parts.items()}


def direction(altitude, azimuth):
    altitude, azimuth = np.radians([altitude, azimuth])
    return np.array(
        [np.cos(altitude) * np.sin(azimuth), np.cos(altitude) * np.cos(azimuth), np.sin(altitude)]
    )


def degrees_between(first, second):
    return np.degrees(np.arccos(np.clip(first @ second, -1, 1)))


@pytest.mark.parametrize("latitude", [-34, 0, 10.9, 23.15, 70])
@pytest.mark.parametrize("date", ["1443-04-20T04:00", "1443-12-02T15:30"])
def test_the_armillary_agrees_with_spherical_geometry(latitude, date):
    setting = {"place": f"{latitude},76"}
    parts = points_of(armillary(date, **setting))
    [real] = sphere(date, texts="sky", **setting)
    sun, moon, pole = parts["Sun"][0], parts["Moon"][0], direction(latitude, 0)
    east, north, up = np.eye(3)
    # The book's obliquity is 24°, and the real one was 23.5°.
    assert degrees_between(sun, direction(real["altitude"], real["direction"])) < 0.55
    ecliptic_pole, equinox = parts["north rāśikūṭa"][0], parts["start of Aries"][0]
    assert degrees_between(pole, ecliptic_pole) == pytest.approx(24)
    planes = {
        "kṣitija (horizon)": (up, 0),
        "dakṣiṇottara (meridian)": (east, 0),
        "samamaṇḍala (prime vertical)": (north, 0),
        "unmaṇḍala (six o'clock circle)": (np.cross(east, pole), 0),
        "ghāṭika (equator)": (pole, 0),
        "apamaṇḍala (ecliptic)": (ecliptic_pole, 0),
        "dakṣiṇottara (solstitial colure)": (np.cross(pole, ecliptic_pole), 0),
        "viṣuvat (equinoctial colure)": (np.cross(pole, equinox), 0),
        "svāhorātra (Sun's day circle)": (pole, sun @ pole),
        "dṛṅmaṇḍala (Sun's vertical circle)": (np.cross(up, sun), 0),
        "Moon's circle of longitude": (np.cross(ecliptic_pole, moon), 0),
    }
    for label, (normal, height) in planes.items():
        assert np.abs(parts[label] @ normal - height).max() < 1e-9, label
        assert np.linalg.matrix_rank(parts[label] - parts[label][0], tol=1e-6) == 2, label
    orbit = parts["vimaṇḍala (Moon's orbit)"]
    assert np.degrees(np.arcsin((orbit @ ecliptic_pole).max())) == pytest.approx(4.5, abs=0.01)
    assert min(degrees_between(each, moon) for each in orbit) < 1.01  # its points are 2° apart
    sky, jd = get_text("sky"), real["jd_ut"]
    elongation = abs(wrap(sky.longitude("moon", jd) - sky.longitude("sun", jd)))
    assert degrees_between(sun, moon) == pytest.approx(elongation, abs=0.5)


@pytest.mark.parametrize("text", ["goladipika", "suryasiddhanta"])
def test_every_circle_of_an_armillary_has_its_verse(text):
    table = armillary("1443-04-20T04:00", text=text)
    assert all(row["verse"] for row in table if row["kind"] != "point")
    assert len(list(pickle.loads(pickle.dumps(table)))) == len(table)
    horizon = next(row for row in table if "horizon" in row["part"])
    assert horizon["term"] == "kṣitija"
    assert horizon["verse"] == {"goladipika": "13", "suryasiddhanta": "13.15"}[text]


def test_the_armillary_is_drawn_from_the_side_that_is_asked_for():
    axes = armillary(1443, azimuth=180, elevation=40).plot().axes[0]
    assert (axes.azim, axes.elev) == (-90, 40)  # matplotlib counts from x towards y
    assert "kṣitija (horizon), 13" in [each.get_text() for each in axes.get_legend().get_texts()]
    with pytest.raises(InputError, match="elevation"):
        armillary(1443, elevation=91)
    with pytest.raises(Unsupported, match="vakya"):
        armillary(1443, text="vakya")


def angle_of(place):
    return math.degrees(cmath.phase(place)) % 360


def test_the_zodiac_has_27_naksatras_and_names_the_right_one():
    wheel = lay_out({"A": {"Moon": 359.0, "Sun": 180.0}}, ("sky", {"Moon": 1.0}), True)
    assert [wheel.naksatras[n].words for n in (0, 13, -1)] == ["Aśvinī", "Citrā", "Revatī"]
    assert angle_of(wheel.naksatras[13].at) == pytest.approx(180)
    moon = next(each for each in wheel.bodies if each.name.words == "Moon")
    assert moon.spots[0].description == "A: Moon at 11s 29°00′00″, Mīna, Revatī"
    assert [angle_of(each.at) for each in (*moon.spots, moon.reference)] == pytest.approx([359, 1])


@given(st.lists(st.floats(0, 360, exclude_max=True), min_size=2, max_size=10))
def test_the_names_on_a_zodiac_keep_apart(longitudes):
    wheel = lay_out({"A": {str(n): each for n, each in enumerate(longitudes)}}, None, False)
    angles = np.sort([angle_of(each.name.at) for each in wheel.bodies])
    assert np.diff(angles, append=angles[0] + 360).min() > 10


def test_naksatras_are_drawn_only_on_a_sidereal_zodiac_of_one_date():
    def words(frame):
        figure = positions(1448, texts=["aryabhatiya", "sky"], frame=frame).plot()
        return {each.get_text() for each in figure.axes[0].texts}

    assert {"Citrā", "Meṣa", "Mars"} <= words("lahiri")
    assert "Citrā" not in words("tropical") | words("own")
    with pytest.raises(InputError, match="one date"):
        positions([1448, 1449], texts="aryabhatiya").plot()
