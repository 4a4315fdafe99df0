"""The Moon's distance, which is ours, and the two day counts where they meet."""

import numpy as np
import pytest

from siddhanta import Body, get_text
from siddhanta.dates import year_start
from siddhanta.places import UJJAIN
from siddhanta.rules import Standing
from siddhanta_sarvananda.motion.days import ahargana

TEXT = get_text("sarvananda")
SPAN = year_start(1900), year_start(1930)


def test_the_eclipsed_moons_distance_is_near_the_real_one_and_marked_as_ours():
    jd = np.array([each.middle.jd for each in TEXT.lunar_eclipses(*SPAN, UJJAIN)])
    real = get_text("sky").distance(Body.MOON, jd)
    # At opposition the book's parallax is good to 6″. At the mean speed it is 57′04.7″, and
    # the real one at the mean distance, 385,001 km, is 56′57.3″.
    assert TEXT.distance(Body.MOON, jd) == pytest.approx(real, rel=(6 + 7.4) / 60 / 57)
    [marked] = [rule for rule in TEXT.rules() if rule.name == "moon_distance"]
    assert marked.standing == Standing.CONVENTION


def test_the_backward_count_is_out_of_step_with_the_forward_one():
    def long_years(first):
        starts = [ahargana(saka, 0, 0).since_epoch for saka in range(first, first + 20)]
        return set(np.flatnonzero(np.diff(starts) > 365).tolist())

    # The counts start 24 and 4 months from an intercalation, which is 228/7 months from the next.
    before, after = long_years(1826 - 19), long_years(1826)
    assert after == long_years(1826 + 19) and before == long_years(1826 - 38)
    assert len(before - after) == 2 and {year + 1 for year in before - after} == after - before
