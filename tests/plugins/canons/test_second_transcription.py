"""The figures that no example or identity reaches, typed again and worked by a plain loop.

This shows that the files say what we read, and that the shared steps follow it. It is no
evidence for the reading itself.
"""

import math

import numpy as np
import pytest

from siddhanta import Body, get_text
from siddhanta.arrays import wrap

pytestmark = pytest.mark.recomputed

# Manda and śīghra circumferences at 0° and 90°, and the inclination in minutes.
BRAHMA = {
    Body.MARS: ((70, 70), (243 + 2 / 3, 243 + 2 / 3), 110),
    Body.MERCURY: ((38, 38), (132, 132), 152),
    Body.JUPITER: ((33, 33), (68, 68), 76),
    Body.VENUS: ((11, 9), (258, 263), 136),
    Body.SATURN: ((30, 30), (35, 35), 130),
}
FIGURES = {"brahmasphuta": BRAHMA, "siromani": BRAHMA | {Body.SATURN: ((50, 50), (40, 40), 130)}}
INSTANTS = [1_950_000.3 + 1234.5 * n for n in range(8)]


def by_the_loop(text, body, jd):
    sin, arc, radius = text.globe.sines.sin, text.globe.sines.arc, text.globe.radius
    manda_sizes, sighra_sizes, inclination = FIGURES[text.about.name][body]
    own, sun = text.mean_longitude(body, jd), text.mean_longitude(Body.SUN, jd)
    mean, sighrocca = (sun, own) if body in (Body.MERCURY, Body.VENUS) else (own, sun)
    apogee, shrink = text.apogee(body, jd), 0
    if body is Body.MARS:
        anomaly = (sighrocca - mean) % 360
        shrink = 20 / 3 * sin(min(anomaly % 90, 90 - anomaly % 90)) / sin(45.0)
        apogee += -shrink if 90 <= anomaly < 270 else shrink

    def ratio(sizes, anomaly):
        return np.interp(abs(sin(anomaly)), (0, radius), sizes) / 360

    def manda(place):
        return arc(ratio(manda_sizes, apogee - place) * sin(apogee - place))

    def sighra(place):
        anomaly = sighrocca - place
        size = ratio(sighra_sizes, anomaly) - shrink / 360
        hypotenuse = math.hypot(radius + size * sin(anomaly + 90), size * sin(anomaly))
        return arc(radius * size * sin(anomaly) / hypotenuse), hypotenuse

    place = mean
    for _ in range(30):
        if body is Body.MARS:
            place = mean + manda(place) / 2
            place += sighra(place)[0] / 2
        centre = manda(place)
        equation, hypotenuse = sighra(mean + centre)
        place = mean + centre + equation
    return place, inclination / 60 * sin(own + centre - text.node(body, jd)) / hypotenuse


@pytest.mark.parametrize("name", FIGURES)
def test_the_planets_of_the_brahmapaksa(name):
    text = get_text(name)
    for jd in INSTANTS:
        for body in BRAHMA:
            longitude, latitude = by_the_loop(text, body, jd)
            assert wrap(text.longitude(body, jd) - longitude) == pytest.approx(0, abs=1e-8)
            assert text.latitude(body, jd) == pytest.approx(latitude, abs=1e-8)
        from_node = text.longitude(Body.MOON, jd) - text.node(Body.MOON, jd)
        wanted = 4.5 * text.globe.sines.sin(from_node) / text.globe.radius
        assert text.latitude(Body.MOON, jd) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("name", "parent", "days", "minutes"),
    [
        # Sun, Moon, Mercury, Venus, Mars, Jupiter, Saturn, apogee and node.
        ("siromani", "brahmasphuta", 200 * 365.2584375, (-3, -5, 52, -15, 1, -5, 4, -2, -2)),
        (
            "pancasiddhantika",
            "ardharatrika",
            1_317_123 + 60 * 365.25875,
            (0, 0, 120, -45, 17, -10 - 1400 / 60, 7.5, 0, 0),
        ),
    ],
)
def test_the_bijas(name, parent, days, minutes):
    text, plain = get_text(name), get_text(parent)
    jd = text.epoch + days
    changes = [text.mean_longitude(b, jd) - plain.mean_longitude(b, jd) for b in text.bodies]
    assert 60 * wrap(np.array(changes)) == pytest.approx(minutes, abs=1e-6)
