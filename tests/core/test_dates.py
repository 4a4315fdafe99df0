import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from skyfield.timelib import GREGORIAN_START, compute_calendar_date

from siddhanta import InputError, julian_day
from siddhanta.date_format import DateFormat
from siddhanta.dates import Calendar, civil_date, day_number, format_instant, weekday

DAYS = st.integers(day_number(-9999), day_number(9999, 12, 31))


def test_julian_is_not_taken_for_gregorian():
    assert format_instant(1720860.3694).startswith("-0001-06-17")
    assert format_instant(1720860.3694, Calendar.GREGORIAN).startswith("-0001-06-15")


@pytest.mark.parametrize(
    ("written", "jdn"),
    [
        ("15 June 763 BCE", 1442903),
        ("June 15, 763 B.C.", 1442903),
        ("-762-06-15", 1442903),
        ("−0762-06-15", 1442903),
        ("700-02-29", 1976792),
        ("1582-10-04", 2299160),
        ("1582-10-15", 2299161),
        ("14 January 1926", 2424530),
        ("14th jan 1926 CE", 2424530),
        ("१९२६-०१-१४", 2424530),
        ("kali:0", 588466),
        ("kali:1643524", 2231990),
        ("2000", 2451545),
        (2000, 2451545),
    ],
)
def test_days(written, jdn):
    assert DateFormat().day(written) == jdn
    assert julian_day(written) == jdn - 0.5


def test_the_kali_age_began_on_a_friday():
    assert weekday(DateFormat().day("-3101-02-18")) == "Friday"


@pytest.mark.parametrize(
    ("written", "clock", "hours_ut"),
    [
        ("1926-01-14T06:30", "ut", 6.5),
        ("1926-01-14 06:30:36Z", "local", 6.51),
        ("1926-01-14T06:30+05:30", "local", 1.0),
        ("1926-01-14T06:30-0200", "ut", 8.5),
        ("14 January 1926, 06:30", "local", 0.5),
        ("1926-01-14", "local", -6.0),
        ("JD2424529.75", "local", 6.0),
    ],
)
def test_clocks(written, clock, hours_ut):
    jd = julian_day(written, clock=clock, place="0,90")
    assert (jd - 2424529.5) * 24 == pytest.approx(hours_ut, abs=1e-7)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("1900-02-29", "February 1900 has 28 days in the Gregorian"),
        ("30 February 500", "February 500 has 29 days in the Julian"),
        ("1926-13-01", "months run from 1 to 12"),
        ("1582-10-10", "Gregorian reform"),
        ("1 March 0 BCE", "count from 1"),
        ("14-01-26", "several orders"),
        ("14/01/1926", "not a date"),
        ("14 Janury 1926", "Did you mean January"),
        ("1926-01-14T25:00", "time of day"),
        ("1926-01-14T06:00+15:00", "offset"),
        ("2424529", "JD2424529"),
        ("12000", "out of range"),
        ("JD99999999", "not within"),
        ("JDnan", "not a date"),
        ("kali:3.5", "whole"),
        (float("nan"), "not within"),
        (1926.5, "neither a whole year"),
        (datetime.timedelta(days=1), "as text"),
    ],
)
def test_impossible_dates_are_refused_with_the_cause(written, cause):
    with pytest.raises(InputError, match=cause):
        julian_day(written)


def test_the_days_of_the_reform_exist_in_a_named_calendar():
    assert julian_day("1582-10-10", "julian") == 2299165.5
    assert julian_day("1582-10-10", "gregorian") == 2299155.5


@given(DAYS)
def test_skyfield_names_the_same_day(jdn):
    date = civil_date(jdn)
    assert (date.year, date.month, date.day) == compute_calendar_date(jdn, GREGORIAN_START)


@given(st.dates())
def test_python_counts_gregorian_days_alike(date):
    assert (
        day_number(date.year, date.month, date.day, Calendar.GREGORIAN)
        == date.toordinal() + 1721425
    )


@given(st.floats(-1.5e6, 5e6), st.sampled_from(Calendar), st.sampled_from(["ut", "local"]))
def test_a_written_instant_reads_back(jd, calendar, clock):
    date_format = DateFormat(calendar, clock, "-30,-170")
    assert abs(date_format.instant(date_format.format(jd, seconds=True)) - jd) < 0.51 / 86400


@given(
    st.lists(st.sampled_from([*"0129-+:T. ,", "1926", "BCE", "JD", "kali:", "May", "२"])).map(
        "".join
    )
    | st.text()
)
def test_anything_is_read_or_refused_cleanly(written):
    try:
        jd = julian_day(written)
    except InputError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert -2e6 < jd < 5.4e6
