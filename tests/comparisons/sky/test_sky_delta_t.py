import numpy as np
import pytest

from siddhanta import InputError, Text, get_text, julian_day
from siddhanta.dates import jd_of_year
from support.cases import load_outside

SKY = get_text("sky")
CANON = get_text("sky:delta_t=espenak-meeus")


def test_the_published_tables():
    outside = load_outside("delta-t")
    limits = outside["tolerance"]
    for row in outside["morrison_et_al_2020"]:
        miss = SKY.delta_t_seconds(jd_of_year(row["year"])) - row["seconds"]
        assert abs(miss) < limits["skyfield_against_2020_seconds"]
    for row in outside["morrison_stephenson_2004"]:
        era = "before -500" if row["year"] < -500 else "from -500"
        miss = SKY.delta_t_seconds(jd_of_year(row["year"])) - row["seconds"]
        assert abs(miss) < limits["skyfield_against_2004_seconds"][era]
    for row in outside["horizons"]:
        miss = SKY.delta_t_seconds(row["jd_ut"]) - row["seconds"]
        assert abs(miss) < limits["skyfield_against_horizons_seconds"]


def test_the_canons_curve_is_the_2004_table_refitted():
    for row in load_outside("delta-t")["morrison_stephenson_2004"]:
        if row["year"] >= -500:
            refitted = row["seconds"] - 0.000012932 * (row["year"] - 1955) ** 2
            # The table is rounded to 10 s, and the polynomials fit it to 4 s.
            assert CANON.delta_t_seconds(jd_of_year(row["year"])) == pytest.approx(refitted, abs=9)


def test_the_canons_pieces_join_and_follow_the_telescopic_record():
    years = np.arange(-1000, 3000, 0.02)
    assert np.abs(np.diff(CANON.delta_t_seconds(jd_of_year(years)), 2)).max() < 0.7
    jd = jd_of_year(np.arange(1900.0, 2005))  # the 2021 table revised the years before
    assert CANON.delta_t_seconds(jd) == pytest.approx(SKY.delta_t_seconds(jd), abs=2.5)


def test_rival_models_are_named():
    jd = julian_day("-567-07-04")
    assert SKY.delta_t_seconds(jd) == pytest.approx(17949, abs=1)
    assert CANON.delta_t_seconds(jd) == pytest.approx(18123, abs=1)
    assert "Morrison" in SKY.provenance()["delta_t"]
    assert "Espenak" in CANON.provenance()["delta_t"]
    assert get_text("sky:delta_t=NASA").label == CANON.label
    assert get_text("sky:delta_t=skyfield").label == "sky"


def test_a_fixed_value():
    fixed = get_text("sky", delta_t=-12.5)
    assert get_text(fixed.label).delta_t_seconds(2e6) == -12.5
    assert fixed.provenance()["delta_t"] == "fixed at -12.5 s"


@pytest.mark.parametrize("value", ["espenak-meus", "nan", float("inf"), 1e9, True, "12x"])
def test_bad_values_are_refused(value):
    with pytest.raises(InputError, match="Option delta_t of sky"):
        get_text("sky", delta_t=value)


@pytest.mark.parametrize(
    ("year", "seconds"),
    [(-1000, 636), (-500, 431), (0, 265), (1000, 54), (1200, 31), (1450, 20), (1700, 5), (1800, 1)],
)
def test_doubt_as_in_nasas_canon(year, seconds):
    assert SKY.delta_t_doubt(jd_of_year(year)) == pytest.approx(seconds, abs=0.5)


def test_doubt_grows_faster_where_nothing_was_observed():
    assert SKY.delta_t_doubt(jd_of_year(-3000)) == pytest.approx(8978, abs=1)
    assert SKY.delta_t_doubt(jd_of_year(3000)) == pytest.approx(1885, abs=1)


def test_other_texts_know_no_delta_t():
    assert Text().delta_t_seconds(2e6) == Text().delta_t_doubt(2e6) == 0
