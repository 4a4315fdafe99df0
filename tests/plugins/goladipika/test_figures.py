"""The armillary sphere and the three circles."""

import numpy as np
import pytest

from siddhanta import Body, InputError, Place, get_text
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.derivation import recording
from siddhanta_goladipika.motion.circles import Orbit, place_on_circles, three_circles
from siddhanta_goladipika.sphere.armillary import armillary_sphere
from siddhanta_goladipika.text import three_circles_at
from support.exact_sphere import apart, cos, rms, sin

JD = 2_240_000.3


def parts(diagram):
    strokes = {each.label.split(" (")[-1].rstrip(")"): each.points for each in diagram.strokes}
    return strokes, {each.label: np.array(each.point) for each in diagram.marks}


def normal(points):
    return np.linalg.svd(points)[2][-1]


@pytest.mark.parametrize("latitude", [10.85, 0, -35, 90])
def test_the_rings_stand_at_the_books_angles(latitude):
    rings, marks = parts(armillary_sphere(latitude, 123.0, sun=40.0, moon=200.0, node=10.0))

    def cosine(first, second):
        return abs(normal(rings[first]) @ normal(rings[second]))

    assert cosine("equator", "ecliptic") == pytest.approx(cos(24))
    assert cosine("ecliptic", "Moon's orbit") == pytest.approx(cos(4.5))
    assert cosine("equator", "prime vertical") == pytest.approx(cos(latitude), abs=1e-9)
    assert cosine("horizon", "six o'clock circle") == pytest.approx(cos(latitude), abs=1e-9)
    assert cosine("solstitial colure", "equinoctial colure") == pytest.approx(0, abs=1e-9)
    assert marks["north rāśikūṭa"] @ normal(rings["solstitial colure"]) == pytest.approx(0)
    assert marks["north pole"][2] == pytest.approx(1.25 * sin(latitude))
    for ring in ("ecliptic", "Sun's vertical circle"):
        assert marks["Sun"] @ normal(rings[ring]) == pytest.approx(0)


def test_the_small_circles_meet_the_horizon():
    rings, _ = parts(armillary_sphere(30.0, sun=40.0))
    assert rings["day circle that touches the horizon"][:, 2].min() == pytest.approx(0, abs=1e-3)
    assert rings["rising-setting line"][:, 1] == pytest.approx(sin(24) * sin(40) / cos(30))


def test_the_model_shows_the_sun_where_the_gnomon_finds_it():
    text, place = get_text("goladipika:positions=paramesvara,sines=exact"), Place(10.85, 76)
    drawn, found = parts(text.armillary(JD, place))[1]["Sun"], text.gnomon(JD, place)
    level = cos(found.altitude)
    direction = (level * sin(found.azimuth), level * cos(found.azimuth), sin(found.altitude))
    # The model has an obliquity of 24°, and with exact sines 1397 is 1.5′ less.
    assert np.linalg.norm(drawn - direction) < np.radians(1.5 / 60)


@pytest.mark.parametrize(
    ("body", "two_steps", "four_steps"),
    [
        ("mercury", 49, 29),
        ("venus", 64, 42),
        ("mars", 315, 206),
        ("jupiter", 31, 17),
        ("saturn", 24, 18),
    ],
)
def test_the_half_equations_remedy_part_of_the_error_of_two_steps(body, two_steps, four_steps):
    body, jd = Body(body), 1_892_000 + 7.3 * np.arange(3000)
    drawn = place_on_circles(
        body, get_text("goladipika:positions=aryabhata").source.orbit(body, jd)
    )
    computed = get_text("aryabhata").longitude(body, jd)
    assert 60 * rms(apart(drawn.two_step, drawn.seen)) == pytest.approx(two_steps, rel=0.05)
    assert 60 * rms(apart(computed, drawn.seen)) == pytest.approx(four_steps, rel=0.05)


@pytest.mark.parametrize("body", SEVEN_BODIES)
def test_the_planet_lies_on_its_last_circle_in_about_its_true_direction(body):
    diagram = three_circles_at(get_text("goladipika:positions=paramesvara"), body, JD)
    planet = parts(diagram)[1][body.label]
    last = diagram.strokes[1].points
    assert np.linalg.norm(last - planet, axis=1).min() < 3438 * np.radians(1.01)
    direction = np.degrees(np.arctan2(planet[1], planet[0]))
    assert abs(apart(direction, get_text("paramesvara").longitude(body, JD))) < 4


def test_a_source_without_epicycles_is_replaced_by_the_named_text():
    with recording() as steps:
        diagram = three_circles_at(get_text("goladipika:elements=aryabhata"), Body.MARS, JD)
    assert steps[0].value == "aryabhatiya" and "aryabhatiya" in diagram.title


def test_circles_that_cannot_be_drawn_are_refused():
    with pytest.raises(InputError, match="radius"):
        three_circles(Body.MARS, Orbit(0.0, 0.0, 3438.0))
    with pytest.raises(InputError, match="one eccentric"):
        three_circles(Body.SUN, Orbit(0.0, 0.0, 129.0, 0.0, 50.0))
