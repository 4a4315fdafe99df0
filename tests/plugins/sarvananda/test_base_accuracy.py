"""The book against the sky. The figures come from a separate computation with DE406."""

import numpy as np
import pytest

from siddhanta import Body, Place, get_text
from siddhanta.arrays import wrap
from siddhanta.dates import jd_of_year
from siddhanta.places import UJJAIN
from siddhanta_sarvananda import Sarvananda

TEXT = Sarvananda()


@pytest.fixture(scope="module")
def sky():
    return get_text("sky").as_reference_for(TEXT)


def instants(start, stop):
    return jd_of_year(np.random.default_rng(1931).uniform(start, stop, 600))


def rms(degrees):
    """In minutes."""
    return 60 * np.sqrt(np.mean(wrap(degrees) ** 2))


def about(figure):
    """A sample of 600 fixes an rms to about 4%, and the figures have one decimal."""
    return pytest.approx(figure, abs=0.05 + 0.08 * figure)


@pytest.mark.parametrize(
    ("body", "span", "settings", "figures"),
    [
        ("sun", (1900, 1950), {}, {"longitude": 0.6}),
        ("sun", (500, 550), {}, {"longitude": 3.9}),
        ("moon", (1900, 2050), {}, {"longitude": 2.7, "latitude": 0.27}),
        ("moon", (1900, 1950), {"moon": "simple"}, {"longitude": 5, "latitude": 0.7, "speed": 2.1}),
        ("moon", (0, 50), {"moon": "simple"}, {"longitude": 12, "latitude": 1.8}),
        ("mars", (1850, 2050), {}, {"longitude": 3.1, "latitude": 0.2, "speed": 5.7}),
        ("mercury", (1850, 2050), {}, {"longitude": 4.9, "latitude": 0.6, "speed": 9.9}),
        ("mercury", (1850, 2050), {"planet_speed_rule": "plain"}, {"speed": 23}),
        ("jupiter", (1850, 2050), {}, {"longitude": 4.4, "latitude": 0.3, "speed": 0.4}),
        ("jupiter", (1850, 2050), {"perturbations": True}, {"longitude": 2.3}),
        ("venus", (1850, 2050), {}, {"longitude": 3.1, "latitude": 0.9, "speed": 1.3}),
        ("saturn", (1850, 2050), {}, {"longitude": 11.6, "latitude": 0.4, "speed": 0.2}),
        ("saturn", (1850, 2050), {"perturbations": True}, {"longitude": 4.1}),
        ("uranus", (1850, 2050), {}, {"longitude": 16.3, "latitude": 0.7, "speed": 0.2}),
        ("neptune", (1850, 2050), {}, {"longitude": 2.5, "latitude": 0.6, "speed": 0.15}),
        ("uranus", (450, 550), {}, {"longitude": 97}),
        ("sun", (1900, 1950), {}, {"declination": 0.3}),
    ],
)
def test_places(sky, body, span, settings, figures):
    text, arguments = TEXT.configured(**settings), (Body(body), instants(*span))
    for quantity, figure in figures.items():
        errors = getattr(text, quantity)(*arguments) - getattr(sky, quantity)(*arguments)
        assert rms(errors) == about(figure), quantity


@pytest.mark.parametrize("body", ["sun", "mercury", "venus", "mars", "jupiter", "neptune"])
def test_distances_are_in_the_units_of_the_interface(sky, body):
    arguments = Body(body), instants(1850, 2050)
    assert TEXT.distance(*arguments) == pytest.approx(sky.distance(*arguments), rel=0.018)


@pytest.mark.parametrize(("rule", "figure"), [("rising-times", 10), ("exact", 7)])
def test_the_ascendant_at_ujjain(sky, rule, figure):
    jd = instants(1900, 1950)
    found = TEXT.configured(ascendant_rule=rule).ascendant(jd, UJJAIN)
    assert rms(found - sky.ascendant(jd, UJJAIN)) == about(figure)


@pytest.mark.parametrize("place", [UJJAIN, Place(-23.15, -170)], ids=["Ujjain", "south-west"])
def test_the_suns_day(sky, place):
    jd = instants(1900, 1950)
    ours, true = TEXT.gnomon(jd, place), sky.gnomon(jd, place)
    assert rms(ours.altitude - true.altitude) == about(5)
    assert abs(wrap(ours.azimuth - true.azimuth))[abs(true.altitude) < 40].max() < 1
    ours, true = (text.daylight(jd.astype(int), place) for text in (TEXT, sky))
    minutes = 1440 * np.array([ours.sunrise - true.sunrise, ours.sunset - true.sunset])
    assert np.sqrt(np.mean(minutes**2)) == about(0.8)


def test_the_meridian_lags_by_the_suns_motion_since_morning(sky):
    jd = instants(1900, 1950)
    errors = wrap(TEXT.meridian_ascension(jd, UJJAIN) - sky.meridian_ascension(jd, UJJAIN))
    assert (errors.min(), errors.max()) == pytest.approx((-0.74, 0.25), abs=0.02)
