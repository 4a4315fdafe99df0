"""The times of Python, numpy, pandas and skyfield, wherever an instant goes."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from skyfield.api import load

from siddhanta import InputError, get_text, julian_day
from siddhanta.arrays import as_real
from siddhanta_compare import positions

TEXT = get_text("suryasiddhanta")
TIMES = load.timescale()
NOON = 2451545.0  # 2000-01-01 12:00, the definition of J2000
INDIA = dt.timezone(dt.timedelta(hours=5, minutes=30))
ONE = [
    dt.datetime(2000, 1, 1, 12),
    dt.datetime(2000, 1, 1, 17, 30, tzinfo=INDIA),
    np.datetime64("2000-01-01T12"),
    np.array(np.datetime64("2000-01-01T12", "ns")),
    pd.Timestamp("2000-01-01 12:00"),
    pd.Timestamp("2000-01-01 17:30", tz="Asia/Kolkata"),
    pd.Period("2000-01-01 12:00", "h"),
    TIMES.ut1(2000, 1, 1, 12),
]
DAYS = pd.date_range("2000-01-01 12:00", periods=2)
TWO = [
    DAYS,
    DAYS.to_numpy(),
    DAYS.to_numpy().astype("datetime64[s]"),
    pd.Series(DAYS),
    DAYS.tz_localize("UTC").tz_convert("Asia/Kolkata"),
    list(DAYS.to_pydatetime()),
    [NOON, dt.datetime(2000, 1, 2, 12)],
    TIMES.ut1(2000, 1, [1, 2], 12),
]


@pytest.mark.parametrize("time", ONE, ids=repr)
def test_one_time(time):
    assert TEXT.day_count(time) == pytest.approx(NOON - TEXT.epoch, abs=1e-8)
    assert as_real(time) == pytest.approx(NOON, abs=1e-8)
    assert julian_day(time) == pytest.approx(NOON, abs=1e-8)
    (row,) = positions(time, texts=TEXT, bodies="sun")
    assert row["jd_ut"] == pytest.approx(NOON, abs=1e-8)


@pytest.mark.parametrize("times", TWO, ids=lambda each: type(each).__name__)
def test_many_times(times):
    wanted = pytest.approx([NOON, NOON + 1], abs=1e-8)
    assert TEXT.day_count(jd=times) + TEXT.epoch == wanted
    assert [row["jd_ut"] for row in positions(times, texts=TEXT, bodies="sun")] == wanted


def test_the_moon_of_a_date_range():
    moon = TEXT.longitude("moon", pd.date_range("1926-01-01", periods=2))
    assert moon[0] == pytest.approx(98.83, abs=0.005)


@given(st.datetimes())
def test_python_and_numpy_are_gregorian_in_every_century(time):
    written = julian_day(time.isoformat(), calendar="gregorian")
    assert julian_day(time, calendar="julian") == pytest.approx(written, abs=1e-8)
    assert julian_day(np.datetime64(time)) == pytest.approx(written, abs=1e-8)


def test_a_time_without_a_zone_is_on_the_clock_that_is_asked_for():
    local = {"clock": "local", "place": "0,90"}
    assert julian_day(dt.datetime(2000, 1, 1, 18), **local) == NOON
    assert julian_day(dt.datetime(2000, 1, 1, 12, tzinfo=dt.UTC), **local) == NOON


def test_spans_and_days_take_dates_too():
    by_date = TEXT.lunar_eclipses(dt.date(2000, 1, 1), np.datetime64("2001"), "Ujjain")
    assert by_date == TEXT.lunar_eclipses(NOON - 0.5, NOON + 365.5, "Ujjain") != []
    early_in_india = dt.datetime(2000, 1, 1, 1, tzinfo=INDIA)
    for day in (dt.date(2000, 1, 1), early_in_india, np.datetime64("2000-01-01T23")):
        assert TEXT.daylight(day, "Ujjain").sunrise == TEXT.daylight(2451545, "Ujjain").sunrise


@pytest.mark.parametrize(
    "given",
    [
        np.datetime64("NaT"),
        pd.NaT,
        ["1926"],
        np.array([1], "timedelta64[D]"),
        True,
        dt.timedelta(1),
    ],
    ids=repr,
)
def test_what_is_no_instant_is_refused(given):
    with pytest.raises(InputError):
        TEXT.longitude("moon", given)
    with pytest.raises(InputError):
        julian_day(given)
