"""The iterations and searches that the texts share."""

import numpy as np
import pytest

from siddhanta import Unsupported, note, recording, rule
from siddhanta.classical.contacts import contact_brackets, instants_of_greatest
from siddhanta.classical.epicycles import Epicycle, iterated_hypotenuse
from siddhanta.classical.sines import ExactSines
from siddhanta.rules import NO_VERSE


@pytest.mark.parametrize("size", [14, 81, 330])
def test_the_iterated_hypotenuse_is_where_the_rounds_settle(size):
    anomaly = np.arange(0.0, 360.0, 7.5)
    epicycle, hypotenuse = size / 360 * np.exp(1j * np.radians(anomaly)), 1.0
    for _ in range(500):
        hypotenuse = np.abs(1 + epicycle * hypotenuse)
    found = iterated_hypotenuse(ExactSines(1.0), Epicycle(size, size), anomaly)
    assert found == pytest.approx(hypotenuse, rel=1e-12)


def test_rounds_that_cannot_settle_are_refused():
    with pytest.raises(Unsupported, match="settle"):
        iterated_hypotenuse(ExactSines(1.0), Epicycle(360, 300), 0.0)


def test_an_eclipse_in_two_parts_runs_from_the_start_of_one_to_the_end_of_the_other():
    def depth(indices, jd):
        return np.where(jd < 0.02, 0.011 - np.abs(jd), 0.031 - np.abs(jd - 0.07))

    middle = instants_of_greatest(depth, np.zeros(1))
    inside, outside = contact_brackets(depth, middle)
    assert middle == pytest.approx(0.07, abs=1e-7)
    assert outside[0] < -0.011 < inside[0] and inside[1] < 0.101 < outside[1]


def test_a_line_can_decline_the_verse_of_its_rule():
    @rule("1.1")
    def ours():
        return note("stated", 1), note("ours", 2, verse=NO_VERSE)

    with recording() as steps:
        ours()
    assert [step.verse for step in steps] == ["1.1", ""]
