"""Other libraries' dates, and texts whose Sun, Moon or sunrise cannot make a calendar."""

import datetime

import numpy as np
import pandas as pd
import pytest
from attrs import evolve
from skyfield.api import load

from siddhanta import Body, InputError, get_text
from siddhanta.calendar import (
    civil_days,
    jovian_years,
    lunar_dates,
    new_moon,
    parse_date,
    sankranti,
    solar_dates,
)
from siddhanta.errors import TextFault
from support.calendars import Uniform, WithAbhijit

YEAR, MONTH = 365.25, 29.53
DATE = parse_date("saka 1744 karttika krsna 3")
JDN = 2386866  # its day, 1 December 1822: Sewell and Dikshit, The Indian Calendar, example 12


@pytest.mark.parametrize(
    "day",
    [
        datetime.date(1822, 12, 1),
        [datetime.datetime(1822, 12, 1, 23, 30)],
        np.datetime64("1822-12-01"),
        pd.Timestamp("1822-12-01"),
        pd.date_range("1822-12-01", periods=1),
        pd.Series(pd.to_datetime(["1822-12-01"])),
        load.timescale().ut1(1822, 12, [1]),
    ],
    ids=lambda day: type(day).__name__,
)
def test_the_dates_of_other_libraries(day):
    text = get_text("suryasiddhanta")
    lunar = lunar_dates(text, day)
    assert (lunar.jdn[0], lunar.saka[0], lunar.month[0], lunar.tithi[0]) == (JDN, 1744, 8, 18)
    assert solar_dates(text, day).day == solar_dates(text, JDN).day
    assert jovian_years(text, day).running == jovian_years(text, JDN).running
    assert new_moon(text, day) == pytest.approx(new_moon(text, JDN), abs=1e-6)
    assert sankranti(text, day, 0) == pytest.approx(sankranti(text, JDN, 0), abs=1e-6)


def test_places_of_civil_days():
    text = get_text("suryasiddhanta")
    assert civil_days(text, [DATE], "Ujjain")[0].jdns == [JDN]
    with pytest.raises(InputError, match="as many places"):
        civil_days(text, [DATE, DATE], ["Ujjain"])


class Altered(Uniform):
    def __init__(self, body, change):
        super().__init__(YEAR, MONTH)
        self.body, self.change = body, change

    def longitude(self, body, jd):
        usual = self.mean_longitude(body, jd)
        return self.change(usual, jd) if body is self.body else usual


@pytest.mark.parametrize("body", [Body.SUN, Body.MOON])
@pytest.mark.parametrize(
    "change",
    [
        lambda usual, jd: usual * 0,
        lambda usual, jd: 360 - usual,
        lambda usual, jd: usual * 3 % 360,
        lambda usual, jd: np.radians(usual),
        lambda usual, jd: jd * 1e9 % 360,
        lambda usual, jd: np.where(abs(jd - JDN) < 900, 7.0, usual),
    ],
    ids=["still", "backward", "fast", "radians", "noise", "still for some years"],
)
def test_an_absurd_sun_or_moon_is_a_fault(body, change):
    text = Altered(body, change)
    with pytest.raises(TextFault, match="uniform cannot give a calendar"):
        lunar_dates(text, JDN)
    with pytest.raises(TextFault, match="uniform cannot give a calendar"):
        civil_days(text, [DATE], "Ujjain")


def test_a_moon_that_moves_in_steps_still_has_a_calendar():
    in_steps = Altered(Body.MOON, lambda usual, jd: np.floor(usual))
    found, smooth = (lunar_dates(text, JDN) for text in (in_steps, Uniform(YEAR, MONTH)))
    assert 0 <= found.month_start[0] - smooth.month_start[0] < 1 / 12


def test_longitudes_outside_the_circle_are_reduced():
    days = JDN + np.arange(30)
    shifted = Altered(Body.MOON, lambda usual, jd: usual - 360)
    found, usual = (lunar_dates(text, days) for text in (shifted, Uniform(YEAR, MONTH)))
    assert found.naksatra.tolist() == usual.naksatra.tolist()


@pytest.mark.parametrize("ends", [(), (180.0, 360.0), tuple(range(27, 0, -1))])
def test_wrong_naksatras_are_a_fault(ends):
    class Wrong(WithAbhijit):
        def naksatra_ends(self):
            return ends

    with pytest.raises(TextFault, match="27 or 28"):
        lunar_dates(Wrong(YEAR, MONTH), JDN)


def test_a_sunrise_on_another_day_is_a_fault():
    class Late(type(get_text("suryasiddhanta"))):
        def daylight(self, jdn, place):
            day = super().daylight(jdn, place)
            return evolve(day, sunrise=day.sunrise + 40)

    with pytest.raises(TextFault, match="more than a day from noon"):
        lunar_dates(Late(), JDN)
