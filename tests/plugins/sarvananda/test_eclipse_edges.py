"""The drawing from given elements, and what is asked about an eclipse that the book lacks."""

import numpy as np
import pytest
from attrs import evolve

from siddhanta import InputError, get_text, julian_day
from siddhanta_sarvananda.eclipses.drawings import solar_drawing
from support.sarvananda_elements import OF_1907

BOOK = get_text("sarvananda")


def moons(diagram):
    return {s.label: s.points[:-1].mean(axis=0) for s in diagram.strokes if "Moon at" in s.label}


def test_the_drawn_moon_touches_the_sun_at_the_contacts():
    centres = moons(solar_drawing(OF_1907, 12.5, 23.15))
    first, last = centres["Moon at the first contact"], centres["Moon at the last contact"]
    assert first[0] < 0 < last[0]
    # The Moon's disc grows by up to 32″ with its altitude (I.8.9), and the rows are interpolated.
    half_sum = (32.52 + 33.126) / 2
    assert np.hypot(*first) == pytest.approx(half_sum, abs=0.5)
    assert np.hypot(*last) == pytest.approx(half_sum, abs=0.5)


def test_a_place_without_an_eclipse_has_a_path_and_no_moons():
    diagram = solar_drawing(OF_1907, 12.5, -40.0)
    assert not moons(diagram) and len(diagram.marks) >= 11


def test_the_elements_of_a_world_eclipse_are_of_its_day():
    [eclipse] = BOOK.world_eclipses(julian_day("1907-01-01"), julian_day("1907-02-01"))
    elements, day = BOOK.world_elements(eclipse)
    assert day == 2_417_590  # 14 January 1907
    assert elements.t0 == pytest.approx(OF_1907.t0, abs=0.25)
    with pytest.raises(InputError, match="no such eclipse"):
        BOOK.tracks(evolve(eclipse, middle_jd=eclipse.middle_jd + 9))
