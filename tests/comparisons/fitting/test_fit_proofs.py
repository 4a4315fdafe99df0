"""Files made from known values give those values back. scripts/fit_coverage.py has longer runs."""

import numpy as np
import pytest

from siddhanta_compare import fit
from support.fitting import (
    CORRECTED_REVOLUTIONS,
    DEGREES,
    MINUTES,
    almanac,
    by_parameter,
    intervals_that_hold,
)


def test_400_places_give_the_bija_and_the_spoilt_lines(tmp_path):
    path, spoilt = almanac(tmp_path, seed=1)
    table = fit(path, texts="suryasiddhanta", free="mean")
    rows = by_parameter(table)
    assert len(spoilt) == 13
    assert table.meta["outliers"] == spoilt
    assert table.meta["fits"]
    for body, revolutions in CORRECTED_REVOLUTIONS.items():
        row = rows[f"mean.{body}.revolutions"]
        assert abs(row["value"] - revolutions) < 3.5 * row["uncertainty"]
    for body in ("sun", "moon", "mars", "jupiter", "venus", "saturn"):
        assert round(rows[f"mean.{body}.revolutions"]["value"]) == CORRECTED_REVOLUTIONS[body]
    # Twelve revolutions of 21,600′ in 4,320,000 years.
    assert rows["mean.saturn.revolutions"]["bija_arcmin_a_year"] == pytest.approx(0.06, abs=0.002)


def test_whole_degrees_give_the_bija_if_the_places_at_the_epoch_are_kept(tmp_path):
    path, spoilt = almanac(tmp_path, seed=3, per_degree=DEGREES)
    table = fit(path, texts="suryasiddhanta", free="revolutions")
    rows = by_parameter(table)
    assert table.meta["outliers"] == spoilt
    for body in ("jupiter", "venus", "saturn"):
        assert rows[f"mean.{body}.revolutions"]["whole_numbers"] == [CORRECTED_REVOLUTIONS[body]]


@pytest.mark.parametrize("per_degree", [DEGREES, MINUTES])
def test_the_intervals_hold_the_truth_about_95_times_in_100(tmp_path, per_degree):
    held, bodies = [], ("mercury", "venus", "mars", "jupiter", "saturn")
    free = [f"mean.{body}" for body in bodies]
    for seed in range(24):
        path, _ = almanac(tmp_path, seed=seed, count=100, per_degree=per_degree, bodies=bodies)
        held += intervals_that_hold(fit(path, texts="suryasiddhanta", free=free))
    # Of 120 true intervals of 95%, between 107 and 119 hold, with a chance of 99%.
    assert len(held) == 120
    assert 107 <= np.sum(held) <= 119
