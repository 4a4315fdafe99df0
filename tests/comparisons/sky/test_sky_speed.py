"""CPU time beside plain skyfield, and memory."""

import time
import tracemalloc

import numpy as np
import pytest
from skyfield.framelib import ecliptic_frame

from siddhanta import Body, get_text
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_sky.ephemeris import CODES, EARTH
from support.peer_sky import de406, times

SKY = get_text("sky")


def by_skyfield(jd):
    earth = de406()[EARTH].at(times(jd))
    for body in SEVEN_BODIES:
        earth.observe(de406()[CODES[body]]).apparent().frame_latlon(ecliptic_frame)


def by_the_sky(jd):
    for body in SEVEN_BODIES:
        SKY.longitude(body, jd)


def least_time(compute, jd):
    """The instants differ each time, so that nothing is found in a cache."""
    spent = []
    for shift in (0.1, 0.2, 0.3):
        start = time.process_time()
        compute(jd + shift)
        spent.append(time.process_time() - start)
    return min(spent)


@pytest.mark.parametrize(
    ("jd", "factor"),
    [(np.random.default_rng(4).uniform(7e5, 2.8e6, 2000), 3), (2e6 + np.arange(2000), 6)],
    ids=["scattered", "daily"],
)
def test_faster_than_skyfield(jd, factor):
    assert factor * least_time(by_the_sky, jd) < least_time(by_skyfield, jd)


def test_what_is_kept_is_bounded():
    tracemalloc.start()
    try:
        SKY.speed(Body.MOON, 1e6 + np.arange(300_000.0))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 60e6
