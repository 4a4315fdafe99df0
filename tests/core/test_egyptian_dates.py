"""Ptolemy's dates. The Julian dates are those that the literature gives for his observations."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import InputError, egyptian, julian_day
from siddhanta.date_format import DateFormat
from support.command import result_of, siddhanta

EGYPTIAN = DateFormat("egyptian")
NIGHT = "Hadrian 17 Payni 20/21"


@pytest.mark.parametrize(
    ("written", "julian"),
    [
        ("Nabonassar 1 Thoth 1", "26 February 747 BCE"),
        ("Nabonassar 885 Thoth 1", "0137-07-20"),
        ("1 Thoth, Antoninus Pius 1", "0137-07-20"),
        ("Nab. 884, epagomenal day 5", "0137-07-19"),
        ("Nabonassar 884 Epagomenae 5/1", "0137-07-19"),
        (NIGHT, "0133-05-06"),
        ("HADRIAN year 19, Choiach 2 / 3", "0134-10-20"),
        ("Hadrian 20 Pharmuthi 19/20", "0136-03-05"),
        ("Antoninus 2 Tybi 29/30", "0138-12-15"),
        ("death of Alexander 52 Hathyr 20/21", "17 January 272 BCE"),
        ("Philip 1 Thōth 1", "12 November 324 BCE"),
        ("Augustus 1 Thoth 1", "31 August 30 BCE"),
    ],
)
def test_the_day(written, julian):
    assert DateFormat().day(written) == DateFormat().day(julian) == EGYPTIAN.day(julian)


def test_the_epoch_is_true_noon_at_alexandria():
    mean_noon = 1448638 - (29 + 55 / 60) / 360
    late = 86400 * (julian_day("Nabonassar 1 Thoth 1") - mean_noon)
    assert late == pytest.approx(17 * 60 + 34, abs=0.5)


@pytest.mark.parametrize(
    ("written", "hours"),
    [
        (NIGHT, 12),
        (f"{NIGHT} at midnight", 12),
        (f"{NIGHT} 11;15h after noon", 11.25),
        (f"{NIGHT}, 11¼ equinoctial hours after noon", 11.25),
        (f"{NIGHT} 11:15 after noon", 11.25),
        (f"{NIGHT} 11.25h", 11.25),
        (f"{NIGHT} 3/4 hour before midnight", 11.25),
        (f"{NIGHT} 4 3/4 hours after midnight", 16.75),
        (f"{NIGHT} 6 hours before noon", 18),
        ("Hadrian 17 Payni 21 6h before noon", 18),
        ("Hadrian 17 Payni 20 noon", 0),
    ],
)
def test_hours_count_from_noon_whatever_the_place_and_clock(written, hours):
    wanted = egyptian.instant_of(DateFormat().day("0133-05-06"), hours)
    assert julian_day(written) == pytest.approx(wanted, abs=1e-8)
    assert julian_day(written, clock="local", place="Chennai") == julian_day(written)


def test_a_clock_time_is_read_as_with_any_date():
    for clock in ("ut", "local"):
        assert julian_day("Hadrian 17 Payni 20 21:09", clock=clock) == julian_day(
            "0133-05-06 21:09", clock=clock
        )


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("Hadrian 17 Payni 31", "12 months of 30 days"),
        ("Hadrian 17 Epagomenal 6", "never a leap day"),
        ("Hadrian 17 Payni 20/22", "20/21"),
        ("Hadrian 0 Payni 20", "count from 1"),
        ("Hadrain 17 Payni 20", "Did you mean Hadrian"),
        ("Hadrian 17 Paini 20", "Did you mean Payni"),
        ("Payni 20", "not an Egyptian date"),
        ("Hadrian 17", "not an Egyptian date"),
        (f"{NIGHT} 11:15", "counts from midnight"),
        (f"{NIGHT} 11", "hours from noon or midnight"),
        (f"{NIGHT} 3 seasonal hours after sunset", "equinoctial hours"),
        (f"{NIGHT} 3h after", "equinoctial hours"),
        (f"{NIGHT} 24h", "up to 24"),
        (f"{NIGHT} -2h", "from 0"),
        ("Hadrian 17 Payni 20 1h after midnight", "which midnight"),
        ("Nabonassar 99999 Thoth 1", "not within the years"),
    ],
)
def test_a_wrong_date_is_refused_with_its_cause(written, cause):
    with pytest.raises(InputError, match=cause):
        julian_day(written)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.floats(-1.9e6, 5.3e6), st.sampled_from(["ut", "local"]))
def test_what_is_printed_is_read_back(jd, clock):
    dates = DateFormat("egyptian", clock)
    for written in (dates.format(jd, seconds=True), egyptian.format_from_noon(jd)):
        assert dates.instant(written) == pytest.approx(jd, abs=0.51 / 86400)
    assert dates.day(dates.format_day(int(jd))) == int(jd)


def test_years_and_digits_keep_their_meaning():
    for written in ("500", "1926-01-14T06:30", "5 August 1926", "JD1769762.4"):
        assert EGYPTIAN.instant(written) == julian_day(written)


@pytest.mark.parametrize(
    "line",
    [
        "positions 0133-05-06",
        "eclipses --from 133 --to 134",
        "eclipse 0133-05-06",
        "events patas --from 133 --to 0133-02",
        "sphere 0133-05-06",
        "calendar 0133-05-06",
        "calendar 0133-05-06 0133-05-20",
        "convert saka 55 jyestha sukla 15",
        "compare --from 133 --to 134 --body sun --quantity longitude --samples",
    ],
)
def test_a_command_prints_no_other_date(line):
    outcome = siddhanta(f"{line} --text tantrasangraha --calendar egyptian --place Alexandria")
    assert outcome.code == 0, outcome.err
    assert re.search(r"Nabonassar 88[01] [A-Z][a-z]+ \d", outcome.out)
    assert not re.search(r"013\d-\d\d", outcome.out)


def test_a_contact_on_the_next_day_names_its_month():
    line = "eclipse 0133-05-06 --text almagest --calendar egyptian --place Alexandria"
    assert "Payni 21 00:" in siddhanta(line).out


def test_the_ends_of_a_span_are_read_back():
    meta = result_of("eclipses --from 133 --to 134 --text almagest --calendar egyptian")["meta"]
    assert list(map(julian_day, meta["span"].split(" to "))) == [julian_day(133), julian_day(134)]
