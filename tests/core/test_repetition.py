"""Rounds that settle, and rounds that do not."""

import numpy as np
import pytest

from siddhanta import Unsupported
from siddhanta.classical.repetition import repeat

START, LOW, HIGH = np.zeros(2), np.full(2, -1.0), np.full(2, 1.0)


def test_only_the_rounds_that_swing_are_left_to_the_solver():
    slopes = np.array([-0.5, -1.0])
    found, solved = repeat(lambda jd: 0.3 + slopes * (jd - 0.3), START, LOW, HIGH)
    assert found == pytest.approx([0.3, 0.3], abs=1e-7)
    assert solved.tolist() == [False, True]


def test_rounds_that_run_away_give_no_answer():
    with pytest.raises(Unsupported, match="do not settle"):
        repeat(lambda jd: jd + 0.1, START, LOW, HIGH)
