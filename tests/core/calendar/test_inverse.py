"""`civil_days` returns exactly the days to which `lunar_dates` gives a date."""

import numpy as np
import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Body, Equations, Place, get_text
from siddhanta.calendar import Conventions, civil_days, lunar_dates, parse_date
from siddhanta.calendar.conventions import Era, MonthScheme, NewYear, SunriseRule, YearCount
from siddhanta.calendar.indian_date import Reading
from siddhanta.dates import day_number
from siddhanta.places import UJJAIN
from siddhanta.registry import default_registry
from support.calendars import Uniform

TEXTS = [text for text in default_registry().all() if not text.lacks(Equations)]
FAR_PLACES = [
    UJJAIN, Place(67.41, 20.10), Place(-33.9, 151.2), Place(0, 180), Place(66.2, -180),
    Place(90, 0), Place(-78, -100),
]  # fmt: skip
CONVENTIONS = st.builds(
    Conventions,
    era=st.sampled_from([era for era in Era if not era.first_sign]),
    months=st.sampled_from(MonthScheme),
    years=st.sampled_from(YearCount),
    new_year=st.sampled_from([None, *NewYear]),
    sunrise=st.sampled_from([SunriseRule.TEXT, *SunriseRule]),
)


def assert_inverse(text, first, count, place, conventions):
    """Every tithi of every month in a run of days, the omitted ones too."""
    days = np.arange(first, first + count)
    found, reading = lunar_dates(text, days, place, conventions), Reading.of(conventions)
    months = zip(found.month_count.tolist(), found.next_month_count.tolist(), strict=True)
    expected, previous = {}, None
    for day, month, tithi in zip(days.tolist(), months, found.tithi.tolist(), strict=True):
        if previous and (tithi - previous[1]) % 30 == 2:
            skipped = (month, 1) if previous[1] == 30 else (previous[0], previous[1] + 1)
            expected.setdefault(reading.date(*skipped[0], skipped[1]), [])
        expected.setdefault(reading.date(*month, tithi), []).append(day)
        previous = (month, tithi)
    inner = list(expected)[1:-1]  # the ends may have a second day outside the run
    typed = [parse_date(str(date)) for date in inner]
    converted = civil_days(text, typed, place, conventions)
    assert [each.jdns for each in converted] == [expected[date] for date in inner]
    return [len(expected[date]) for date in inner]


@pytest.mark.parametrize("text", TEXTS, ids=lambda text: text.label)
@settings(max_examples=8)
@given(
    first=st.integers(0, 999).map(lambda n: day_number(-2999, 6) + 2190 * (n * 617 % 1000)),
    place=st.sampled_from(FAR_PLACES),
    conventions=CONVENTIONS,
)
def test_convert_inverts_calendar(text, first, place, conventions):
    assert_inverse(text, first, 70, place, conventions)


@pytest.mark.parametrize("text", TEXTS, ids=lambda text: text.label)
def test_scattered_days_from_3000_bce_to_3000_ce(text):
    days = np.linspace(day_number(-2999), day_number(3000), 100).astype(int)
    found = lunar_dates(text, days)
    counts = zip(found.month_count, found.next_month_count, found.tithi, strict=True)
    converted = civil_days(text, [Reading.of().date(*each) for each in counts], UJJAIN)
    assert all(day in each.jdns for day, each in zip(days, converted, strict=True))


@pytest.mark.parametrize("months", MonthScheme)
@pytest.mark.parametrize("new_year", NewYear)
def test_a_year_with_two_intercalary_months_and_a_suppressed_one(months, new_year):
    conventions = Conventions(months=months, new_year=new_year)
    counts = assert_inverse(
        get_text("suryasiddhanta"), day_number(1822, 8), 300, UJJAIN, conventions
    )
    assert set(counts) == {0, 1, 2}


@pytest.mark.parametrize("place", FAR_PLACES[1:], ids=str)
def test_a_whole_year_at_far_places(place):
    assert_inverse(get_text("suryasiddhanta"), day_number(2022), 370, place, Conventions())


def test_a_suppressed_first_month_of_the_year():
    class SwiftInTula(Uniform):
        def longitude(self, body, jd):
            mean = super().longitude(body, jd)
            return (mean + 3 * np.sin(np.radians(mean - 195)) * (body is Body.SUN)) % 360

    text = SwiftInTula(365.25, 29.53)
    found = lunar_dates(text, np.arange(day_number(500), day_number(700), 25))
    loses = (found.next_month_count - found.month_count == 2) & (found.month == 7)
    first = int(found.jdn[loses][0])
    conventions = Conventions(months="purnimanta", new_year="karttikadi")
    assert_inverse(text, first - 420, 480, UJJAIN, conventions)


@pytest.mark.parametrize("year", [360.0, 365.0, 365.2422, 366.0])
@pytest.mark.parametrize("first", [-2999, 2999])
def test_a_year_that_drifts(year, first):
    assert_inverse(Uniform(year, 29.52), day_number(first), 400, UJJAIN, Conventions())


def test_months_that_do_not_exist():
    pausa = parse_date("saka 1744 pausa sukla 5")
    dates = [pausa, evolve(pausa, month=3, intercalary=True)]
    assert [each.occurrences for each in civil_days(get_text("suryasiddhanta"), dates, UJJAIN)] == [
        (),
        (),
    ]


def test_no_dates():
    assert civil_days(get_text("sky"), [], UJJAIN) == []
