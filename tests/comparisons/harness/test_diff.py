"""The differences of two canons, against what their numbers give by hand."""

import math
import pickle

import pytest

from siddhanta import InputError
from siddhanta_compare import diff
from support.command import siddhanta


def values(table):
    return {row["key"]: row for row in table if row["kind"] == "value"}


def elements(table):
    return {row["element"]: row for row in table if row["kind"] == "element"}


def extension(folder, tables):
    path = folder / "mine.toml"
    path.write_text(f'format = 1\nextends = "ardharatrika"\n{tables}', encoding="utf-8")
    return path


def test_only_the_changed_value_is_listed_with_its_effect(tmp_path):
    table = diff("ardharatrika", extension(tmp_path, "[apogee]\nsun = 78"))
    [row] = values(table).values()
    assert (row["key"], row["first"], row["second"]) == ("apogee.sun.fixed", 80, 78)
    assert (row["second_file"], row["second_line"]) == ("mine.toml", 4)
    # The equation is 14/360 of a radian at most, and its argument changes by 2°.
    assert row["arcmin"] == pytest.approx(14 / 360 * 2 * 60, rel=0.01)
    assert elements(table)["apogee of sun"]["arcmin"] == pytest.approx(-120)
    assert pickle.loads(pickle.dumps(table)).render() == table.render()


def test_a_variant_is_applied():
    table = diff("suryasiddhanta", "suryasiddhanta:bija=true", "1499-03-27")
    # 16 revolutions fewer in 4,320,000 years, after 4600 of them.
    in_a_year = -16 * 21_600 / 4_320_000
    found = elements(table)
    assert found["mean place of mercury"]["arcmin"] == pytest.approx(4600 * in_a_year, abs=0.01)
    assert found["mean motion of mercury"]["arcmin"] == pytest.approx(100 * in_a_year, abs=0.01)
    assert values(table)["bija.mercury.revolutions"]["first"] is None


def test_a_daily_motion_agrees_with_the_revolutions_that_it_comes_from(tmp_path):
    tables = '[mean]\nmars = { daily = "826856640/1577917800", at_epoch = 0 }'
    table = diff("ardharatrika", extension(tmp_path, tables))
    assert values(table)["mean.mars.revolutions"]["arcmin"] == pytest.approx(0, abs=1e-6)
    assert all(abs(row["arcmin"]) < 1e-6 for row in elements(table).values())


def test_a_handbook_with_another_epoch_is_compared_by_what_it_comes_to():
    table = diff("ardharatrika", "khandakhadyaka")
    assert values(table)["mean.sun.revolutions"]["arcmin"] is None
    sun = elements(table)["mean motion of sun"]
    assert sun["second"] == pytest.approx(360 * 800 / 292_207, abs=1e-12)
    assert sun["arcmin"] == pytest.approx(0, abs=1e-6)
    equation = elements(table)["manda equation of sun"]
    assert equation["first"] == pytest.approx(math.degrees(math.asin(14 / 360)))
    assert equation["second"] == pytest.approx(134 / 60)


def test_the_dhruva_enters_the_daily_motion():
    daily = 1 - 1 / 70 - 1 / 9000
    turns = round(daily * 4016 / 360)
    expected = (360 * turns - (1 + 49 / 60 + 11 / 3600)) / 4016
    found = elements(diff("grahalaghava", "aryabhatiya"))["mean motion of sun"]
    assert found["first"] == pytest.approx(expected, abs=1e-11)


def test_one_entry_of_a_list_is_named():
    row = values(diff("suryasiddhanta", "siromani"))["sines.values"]
    assert (row["entry"], row["first"], row["second"]) == (16, 2978, 2977)


def test_the_same_canon():
    assert "have the same values" in siddhanta("diff siromani siromani").out


def test_a_text_without_a_file_is_refused():
    with pytest.raises(InputError, match="sarvananda has no canon file"):
        diff("sarvananda", "siromani")
