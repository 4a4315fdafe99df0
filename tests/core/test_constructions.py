"""The texts' figures, against their own computations and the geometry that the books state."""

import pickle

import numpy as np
import pytest

from siddhanta import About, Body, Equations, Standing, Unsupported, get_text, recording
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.constructions import Circle, Ellipse, longitude_of
from siddhanta.registry import default_registry

JD = 2248193 + np.arange(0, 30000, 7.3)
EXACT = 1e-6
# Between Sines 225′ apart, a chord misses the curve by 1.8′. The manda step has a fifth of that,
# which Mars at opposition triples, and the śīghra step of Venus has it twice.
BY_SINE_TABLE = 4.0
MINUTES = {
    "almagest": EXACT,
    "mix:means=suryasiddhanta,equations=almagest": EXACT,
    "tantrasangraha": EXACT,
    "tantrasangraha:second_correction=false": EXACT,
    "mix:means=aryabhatiya,equations=suryasiddhanta": BY_SINE_TABLE,
    **dict.fromkeys(
        ["suryasiddhanta", "suryasiddhanta:bija=true", "aryabhatiya", "aryabhatiya:odd_at=end"],
        BY_SINE_TABLE,
    ),
    **dict.fromkeys(
        ["paramesvara", "ardharatrika", "pancasiddhantika", "brahmasphuta", "siromani"],
        BY_SINE_TABLE,
    ),
}


def checked(name):
    return default_registry().checking(traceback=True).get(name)


def parts_of(name, body, jd=JD):
    figure = checked(name).construction(body, jd)
    return figure, {part.label: part for part in figure.parts}


def minutes_from_text(name, body, position):
    return 60 * np.abs(wrap(longitude_of(position) - get_text(name).longitude(body, JD))).max()


def assert_lies_on(position, circle):
    if isinstance(circle, Ellipse):
        at = (position - circle.centre) * np.exp(-1j * np.radians(circle.axis))
        np.testing.assert_allclose(
            np.hypot(at.real / circle.radius, at.imag / circle.minor_radius), 1, atol=1e-3
        )
    else:
        assert np.abs(np.abs(position - circle.centre) - circle.radius).max() < 1e-12


@pytest.mark.parametrize("name", MINUTES)
@pytest.mark.parametrize("body", SEVEN_BODIES)
def test_the_line_to_the_drawn_body_gives_the_texts_longitude(name, body):
    figure, _ = parts_of(name, body)
    assert minutes_from_text(name, body, figure.body) < MINUTES[name]


@pytest.mark.parametrize("body", [Body.SUN, *FIVE_PLANETS])
def test_the_sarvananda_has_ellipses_about_the_sun(body):
    exact = "sarvananda:planet_sines=exact"
    figure, parts = parts_of(exact, body)
    assert minutes_from_text(exact, body, figure.body) < EXACT
    assert_lies_on(
        figure.body, parts["orbit of the Sun" if body is Body.SUN else f"orbit of {body.label}"]
    )
    np.testing.assert_allclose(np.abs(figure.body), get_text(exact).distance(body, JD), rtol=1e-6)
    assert minutes_from_text("sarvananda", body, parts_of("sarvananda", body)[0].body) < 5


@pytest.mark.parametrize("name", ["suryasiddhanta", "aryabhatiya", "brahmasphuta"])
@pytest.mark.parametrize("body", FIVE_PLANETS)
def test_each_point_lies_on_its_circle(name, body):
    figure, parts = parts_of(name, body)
    assert_lies_on(parts["manda epicycle"].centre, parts["deferent"])
    assert_lies_on(parts["manda radius"].end, parts["manda epicycle"])
    assert_lies_on(parts["śīghra epicycle"].centre, parts["deferent"])
    assert_lies_on(figure.body, parts["śīghra epicycle"])
    parallel = parts["parallel to the mean radius"]
    assert np.abs(((parallel.end - parallel.start) / parts["mean radius"].end).imag).max() < 1e-12


def test_the_suryasiddhantas_epicycles_have_the_sizes_of_its_verses():
    _, parts = parts_of("suryasiddhanta", Body.MARS)
    for label, sizes in {"manda epicycle": (72, 75), "śīghra epicycle": (232, 235)}.items():
        degrees = 360 * parts[label].radius
        assert (degrees.min(), degrees.max()) == pytest.approx(sizes, abs=0.02)


def test_the_circles_alone_are_two_plain_epicycles_in_turn():
    text = get_text("suryasiddhanta")
    figure, parts = parts_of("suryasiddhanta", Body.MARS)

    def corrected(place, towards, radius):
        anomaly = np.radians(towards - place)
        return place + np.degrees(
            np.arctan2(radius * np.sin(anomaly), 1 + radius * np.cos(anomaly))
        )

    mean, apogee = text.mean_longitude("mars", JD), text.apogee("mars", JD)
    place = corrected(mean, apogee, parts["manda epicycle"].radius)
    place = corrected(place, text.mean_longitude("sun", JD), parts["śīghra epicycle"].radius)
    assert np.abs(wrap(longitude_of(figure.by_circles_alone) - place)).max() < 1e-9
    assert parts["manda radius"].cited.standing is Standing.CONVENTION


@pytest.mark.parametrize("body", FIVE_PLANETS)
def test_ptolemys_epicycle_moves_evenly_about_the_equant(body):
    figure, parts = parts_of("almagest", body)
    centre = parts["epicycle"].centre
    assert_lies_on(centre, parts["deferent"])
    assert_lies_on(figure.body, parts["epicycle"])
    assert np.ptp(wrap(np.diff(longitude_of(centre - parts["equant"].at)))) < 1e-7


def test_ptolemys_mercury_has_the_distances_of_his_table():
    distance = 60 * np.abs(parts_of("almagest", Body.MERCURY)[1]["epicycle"].centre)
    assert (distance.min(), distance.max()) == pytest.approx((55 + 34 / 60, 69), abs=1 / 60)


@pytest.mark.parametrize("body", FIVE_PLANETS)
def test_nilakanthas_planets_go_round_the_mean_sun(body):
    text = get_text("tantrasangraha")
    figure, parts = parts_of("tantrasangraha", body)
    circle = parts[f"circle of {body.label}"]
    assert np.abs(wrap(longitude_of(circle.centre) - text.mean_longitude("sun", JD))).max() < 1e-9
    assert circle.cited.standing is Standing.CONVENTION
    np.testing.assert_allclose(np.abs(figure.body), text.distance(body, JD))


@pytest.mark.parametrize(
    "name",
    ["suryasiddhanta", "aryabhatiya", "siromani", "almagest", "tantrasangraha", "sarvananda"],
)
def test_one_instant_agrees_with_many_and_leaves_no_steps(name):
    with recording() as steps:
        one = checked(name).construction("venus", float(JD[5]))
    assert complex(one.body) == pytest.approx(parts_of(name, Body.VENUS)[0].body[5])
    assert steps == []
    assert len(pickle.loads(pickle.dumps(one)).parts) == len(one.parts)
    circles = [part for part in one.parts if isinstance(part, Circle) and part.label != "deferent"]
    assert all(each.cited.verse for each in circles)


@pytest.mark.parametrize(
    ("name", "body", "reason"),
    [
        ("vakya", "mars", "without any circles"),
        ("grahalaghava", "mars", "by a table or a formula"),
        ("khandakhadyaka", "sun", "by a table or a formula"),
        ("sarvananda", "moon", "by sums of terms"),
        ("suryasiddhanta", "rahu", "no rule for the circles"),
    ],
)
def test_a_text_without_geometry_says_so(name, body, reason):
    with pytest.raises(Unsupported, match=reason):
        get_text(name).construction(body, 2248193.0)


class Stranger(Equations, Epicyclic):
    about = About(name="stranger", title="A stranger's text")
    bodies = (Body.SUN,)

    def mean_longitude(self, body, jd):
        return jd * 0.9856 % 360

    def apogee(self, body, jd):
        return 80.0 + 0 * jd

    def manda_epicycle(self, body):
        return Epicycle(14, 14)

    sighra_epicycle = manda_epicycle

    def longitude(self, body, jd):
        mean = self.mean_longitude(body, jd)
        return (mean + np.degrees(np.arcsin(14 / 360 * np.sin(np.radians(80 - mean))))) % 360


def test_a_strangers_epicycles_are_drawn_with_nothing_more_to_write():
    text = Stranger()
    drawn = longitude_of(text.construction("sun", JD).body)
    assert np.abs(wrap(drawn - text.longitude("sun", JD))).max() < 1e-9
