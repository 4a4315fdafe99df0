"""The short cuts of the eclipse searches lose nothing."""

import numpy as np
import pytest

from siddhanta import Place, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.classical.contacts import SCAN, scan
from siddhanta.classical.sines import ExactSines, SineTable
from siddhanta.classical.sphere import Globe
from siddhanta.classical.syzygies import NEW_MOON, mean_syzygies
from siddhanta_sarvananda.eclipses import calculator


@pytest.mark.parametrize("month", [29.52, 29.530589, 29.54])
def test_no_month_is_lost_over_many_centuries_if_the_moon_is_wrong(month):
    found = mean_syzygies(lambda jd: 360 * jd / month % 360, NEW_MOON, 1.0, 2_000_000.0)
    assert found == pytest.approx(month * np.arange(1, 2_000_000 // month + 1), abs=1e-6, rel=0)


def test_an_ascendant_is_found_where_a_wrong_sine_makes_the_ascension_go_back():
    globe = Globe(SineTable([0, 39, 55, 106, 130, 145, 150]), 61).at(64)  # 55 should be 75
    assert np.diff(globe.oblique_ascension(np.arange(360.0))).min() < 0
    meridian = np.arange(0, 360, 0.25)
    rising = globe.oblique_ascension(globe.ascendant(meridian))
    assert np.abs(wrap(rising - meridian - 90)).max() < 1e-8


class SinesWithoutHash(ExactSines):
    __hash__ = None


@pytest.mark.parametrize("sines", [ExactSines(1), SinesWithoutHash(1)])
@pytest.mark.parametrize("latitude", [-60, 0, 23, 65.9])
def test_the_ascendant_and_midheaven_are_those_of_spherical_trigonometry(sines, latitude):
    tilt, pole = np.radians(24), np.radians(latitude)
    globe = Globe(sines, np.sin(tilt)).at(latitude)
    degrees = np.append(np.arange(0, 361, 30.0), np.random.default_rng(1).uniform(-400, 400, 500))
    sine, cosine = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    rising = np.arctan2(cosine, -sine * np.cos(tilt) - np.tan(pole) * np.sin(tilt))
    culminating = np.arctan2(sine, cosine * np.cos(tilt))
    assert np.abs(wrap(globe.ascendant(degrees) - np.degrees(rising))).max() < 1e-3
    assert np.abs(wrap(globe.midheaven(degrees) - np.degrees(culminating))).max() < 1e-5


@pytest.mark.parametrize("count", [0, 1, 200])
def test_a_scan_in_parts_keeps_each_eclipse_in_its_row(count):
    near = 100.0 * np.arange(count)
    found = scan(lambda indices, jd: jd - 100.0 * indices, near)
    assert found.shape == (count, SCAN.size)
    assert np.allclose(found, SCAN)


@pytest.mark.parametrize("latitude", [-80, -35, 0, 23, 66, 89])
def test_sarvanandas_screening_drops_no_solar_eclipse(latitude, monkeypatch):
    text, place = get_text("sarvananda"), Place(latitude, 2 * latitude)
    span = julian_day(1900), julian_day(1940)
    screened = text.solar_eclipses(*span, place)
    monkeypatch.setattr(calculator, "could_eclipse_sun", lambda options, every, place: every)
    assert len(screened) > 10
    assert screened == text.solar_eclipses(*span, place)
