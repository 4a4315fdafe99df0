"""A value whose parts stand in several columns loses none of them unseen."""

import pytest

from siddhanta import InputError, julian_day
from support.longitudes import read


def one_row(folder, headings, cells):
    return read(folder, f"date,body,{headings}", f"1520-03-14,Moon,{cells}")


@pytest.mark.parametrize(
    ("headings", "cells", "degrees"),
    [
        ("nakṣatra,degrees,minutes", "Rohiṇī,5,15", 45.25),  # Rohiṇī begins at 40°
        ("nakṣatra,degrees,minutes", "Rohiṇī,45,15", 45.25),
        ("nakṣatra,pāda", "Rohiṇī,2.0", 45),
        ("nakṣatra,pāda", "Rohiṇī,-", 40 + 20 / 3),
        ("sign,nakṣatra,degrees", "Vṛṣabha,Rohiṇī,15", 45),
        ("sign,longitude", "Leo,[20];15", 140.25),
        ("sign,longitude", "Leo,(20.25)", 140.25),
        ("sign,longitude", "Leo,20 retrograde", 140),
        ("sign,longitude", "Leo,30;00", 150),
        ("sign,longitude", "Taurus,30", 30),
        ("sign,longitude", "Leo,4s 20;15", 140.25),
        ("sign,longitude", ",140;15", 140.25),
        ("sign,degrees,minutes", "4.0,20,15", 140.25),
        ("sign,degrees,minutes", "[4],20,?", 140),
        ("sign", "4.0", 135),
    ],
)
def test_the_parts_are_joined(headings, cells, degrees, tmp_path):
    assert one_row(tmp_path, headings, cells).longitude[0] == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("headings", "cells", "cause"),
    [
        ("sign,degrees,minutes", "?,20,15", "sign is missing"),
        ("sign,longitude", ",20;15", "sign is missing"),
        ("sign,longitude", "Leo,.5", "Write it like"),
        ("sign,degrees,minutes", "Leo,,15", "no degrees"),
        ("nakṣatra,pāda", "4,2", "Write its name"),
        ("nakṣatra,degrees", "Rohiṇī,15", "up to 13°20′"),
    ],
)
def test_parts_that_have_no_one_meaning_are_refused(headings, cells, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        one_row(tmp_path, headings, cells)


def test_minutes_beside_a_longitude_are_said_to_be_unused(tmp_path):
    found = one_row(tmp_path, "sign,longitude,minutes", "Leo,20,15")
    assert found.warnings == ("Columns not used: 'minutes'.",)


def test_a_dash_is_an_empty_cell_in_any_column(tmp_path):
    found = one_row(tmp_path, "jd,hour,ghaṭikās,place,kind,longitude", "-,06:00,–,n/a,?,100")
    assert found.jd[0] == julian_day("1520-03-14T06:00")


def test_a_day_before_the_kali_epoch_is_not_a_year(tmp_path):
    assert read(tmp_path, "kali,Moon", "-5,100").day[0] == 588466 - 5


def test_an_hour_with_a_point_is_said_to_be_a_decimal(tmp_path):
    found = one_row(tmp_path, "hour,longitude", "6.30,100")
    assert found.jd[0] == pytest.approx(julian_day("1520-03-14T06:18"), abs=1e-7)
    assert "read as decimals" in " ".join(found.assumptions)


def test_whole_minutes_with_a_point_are_no_more_precise(tmp_path):
    found = one_row(tmp_path, "sign,degrees,minutes", "4.0,20.0,15.0")
    assert (found.longitude[0], found.unit[0]) == pytest.approx((140.25, 1 / 60))
