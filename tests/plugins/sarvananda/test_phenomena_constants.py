"""The constants of I.10-11 and II.9, held to the book's own sums, symmetries and derivations."""

import math

import numpy as np
import pytest

from siddhanta import Body, get_text
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS
from siddhanta_sarvananda import Sarvananda
from siddhanta_sarvananda.constants import patas, risings
from siddhanta_sarvananda.constants.diurnal import OBLIQUITY
from siddhanta_sarvananda.constants.mean_motions import KSEPAS, RATES
from siddhanta_sarvananda.constants.moon import LATITUDE
from siddhanta_sarvananda.phenomena import daily, short_method
from siddhanta_sarvananda.phenomena.agastya import agastya
from siddhanta_sarvananda.phenomena.classical_pata import lunar_orbit
from siddhanta_sarvananda.phenomena.crescent import splits_cart
from siddhanta_sarvananda.phenomena.grahalaghava import heliacal_anomalies, phase_lengths
from siddhanta_sarvananda.phenomena.mean_conjunctions import (
    YEAR_DAYS,
    Meeting,
    conjunctions_of_year,
    hidden_days,
    mean_conjunction,
    mercury_conjunction,
    sun_after,
)
from siddhanta_sarvananda.phenomena.time_degrees import kalamsa
from siddhanta_sarvananda.sphere.coordinates import to_equator
from siddhanta_sarvananda.trigonometry import fine_tables

pytestmark = pytest.mark.guard
BOOK = Sarvananda()


def rate(body):
    return RATES[body]


def synodic_period(body):
    return 360 / abs(rate(body) - rate(Body.SUN))


@pytest.mark.parametrize("meeting", Meeting)
def test_mean_conjunctions_follow_one_another_evenly_across_the_epoch(meeting):
    days = [
        years * YEAR_DAYS + each.day
        for years in range(-40, 40)
        for each in conjunctions_of_year(meeting, years)
    ]
    assert np.ptp(np.diff(days)) < 1e-9
    assert np.diff(days)[0] == pytest.approx(synodic_period(meeting.body), abs=0.005)


@pytest.mark.parametrize(
    ("meeting", "late"),
    [
        (Meeting.MARS, 0.0),
        (Meeting.SATURN, -0.2),
        (Meeting.MERCURY_RETROGRADE, -1.4),
        (Meeting.JUPITER, 1.5),
        (Meeting.VENUS_DIRECT, 1.6),
        (Meeting.VENUS_RETROGRADE, 1.0),
    ],
)
def test_the_addends_against_the_mean_motions(meeting, late):
    first = mercury_conjunction(0) if meeting.body is Body.MERCURY else mean_conjunction(meeting, 0)
    days = first.day - wrap(KSEPAS[Body.SUN]) / rate(Body.SUN)
    planet, sun = (KSEPAS[body] + days * rate(body) for body in (meeting.body, Body.SUN))
    apart = wrap(planet - sun, 180.0 if meeting.body in INNER_PLANETS else 360.0)
    assert apart / (rate(meeting.body) - rate(Body.SUN)) == pytest.approx(late, abs=0.1)


def test_the_thousandths_that_the_examples_of_part_two_print():
    meetings = Meeting.JUPITER, Meeting.VENUS_RETROGRADE, Meeting.VENUS_DIRECT
    assert [mean_conjunction(each, 25).day for each in meetings] == [51.679, 27.690, 320.240]


def test_the_sun_of_the_example_for_retrograde_venus():
    day = short_method.true_conjunction_day(Meeting.VENUS_RETROGRADE, 27.690)
    assert sun_after(day) == pytest.approx(29.16, abs=0.01)


@pytest.mark.parametrize("meeting", [Meeting.JUPITER, Meeting.VENUS_RETROGRADE])
def test_one_saraha_serves_both_ends_of_a_short_absence(meeting):
    assert short_method.saraha(meeting, 50.0, False) == short_method.saraha(meeting, 50.0, True)


def test_the_kalamsas_are_the_traditional_ones():
    # Āryabhaṭīya 4.4 has Jupiter, Mercury, Saturn and Mars two degrees apart.
    order = Meeting.JUPITER, Meeting.MERCURY_RETROGRADE, Meeting.SATURN, Meeting.MARS
    assert np.diff([kalamsa(each) for each in order]).tolist() == [2, 2, 2]
    older = get_text("suryasiddhanta")
    # Two ghaṭikās to moonset are its 12°, minus the Moon's gain of 12.19° a day in that time.
    assert BOOK.visibility_limit(Body.MOON) == pytest.approx(
        older.visibility_limit(Body.MOON) - 12.19 / 30, abs=1e-3
    )
    for body in (Body.VENUS, Body.MARS, Body.JUPITER, Body.SATURN):
        for inferior in (False, True):
            assert BOOK.visibility_limit(body, inferior) == older.visibility_limit(body, inferior)


@pytest.mark.parametrize("meeting", Meeting)
def test_the_anomalies_lie_evenly_about_the_conjunction(meeting):
    vanishes, appears = heliacal_anomalies(meeting)
    assert vanishes + appears == 360
    assert (vanishes < appears) == meeting.endswith("retrograde")


@pytest.mark.parametrize("body", FIVE_PLANETS)
def test_the_phases_fill_a_synodic_period_symmetrically(body):
    days = list(phase_lengths(body).values())
    assert sum(days) == pytest.approx(synodic_period(body), rel=0.02)
    assert days[1:] == days[:0:-1]
    assert body is Body.MERCURY or all(each % 7.5 == 0 for each in days)


@pytest.mark.parametrize("meeting", [each for each in Meeting if each is not Meeting.SATURN])
def test_the_hidden_days_are_those_of_the_grahalaghava(meeting):
    names = {"direct": "hidden and direct", "retrograde": "hidden and retrograde", "": "hidden"}
    quoted = phase_lengths(meeting.body)[names[meeting.partition("-")[2]]]
    vanishes, appears = hidden_days(meeting, 0.0)
    assert appears - vanishes == math.ceil(quoted)


def test_saturn_is_hidden_for_a_month_like_jupiter():
    assert hidden_days(Meeting.SATURN, 0.0) == hidden_days(Meeting.JUPITER, 0.0)


def test_a_seventieth_turns_days_into_the_suns_degrees():
    assert sun_after(1.0) == pytest.approx(rate(Body.SUN), abs=1e-4)


def test_the_quick_coordinates_are_near_those_of_chapter_seven():
    longitude, latitude = np.meshgrid(np.arange(0.0, 360, 3), [-5.0, 0.0, 5.0])
    full = to_equator(longitude, latitude)
    assert (
        abs(wrap(daily.quick_right_ascension(longitude, latitude) - full.right_ascension)).max()
        < 0.3
    )
    assert abs(daily.quick_declination(longitude, latitude) - full.declination).max() < 13 / 60


def test_the_product_in_the_example_of_the_quick_declination():
    # A latitude of 2°35′ gives 413;20.
    sine = 10000 * math.sin(math.radians(daily.quick_declination(0.0, 2 + 35 / 60)))
    assert sine == pytest.approx(413 + 20 / 60)


def test_agastya_is_lost_and_found_at_one_interval_on_either_side():
    # On the equator the star is up for 30 ghaṭikās, and the Sun is two ghaṭikās beyond each end.
    suns = agastya(0.0)
    assert suns.vanishes + suns.appears == pytest.approx(2 * 6 * 31 + 2 * 90 - 360, abs=3.5)
    assert agastya(15 / 1.1 - 0.01) is not None
    assert agastya(15 / 1.1 + 0.01) is None


def test_the_cart_ends_at_the_twentieth_degree_of_taurus_and_is_as_wide_as_it_is_far_south():
    assert risings.CART_ENDS - risings.CART_BEGINS == -risings.CART_LATITUDE
    rohini = next(star for star in BOOK.stars() if star.name == "Rohiṇī")
    assert splits_cart(rohini.longitude, rohini.latitude, 0.0)
    assert not splits_cart(50.01, -3.0, 0.0)
    assert not splits_cart(47.49, -3.0, 0.0)
    assert not splits_cart(49.0, -2.49, 0.0)


def test_the_orbit_follows_from_napiers_analogies():
    inclination = math.degrees(math.asin(patas.SINE_OF_INCLINATION / 10000))
    assert inclination == pytest.approx(10000 / LATITUDE / 60, abs=0.005)
    assert math.floor(OBLIQUITY / 2 * 60) == round(patas.HALF_OBLIQUITY * 60)
    less, more = (math.radians(OBLIQUITY + each * inclination) / 2 for each in (-1, 1))
    assert (
        pytest.approx(1 / (math.cos(less) / math.cos(more) - 1), abs=0.6) == 1 / patas.GAINED_SHARE
    )
    assert 1 - math.sin(less) / math.sin(more) == pytest.approx(patas.LOST_SHARE, abs=0.0008)
    greatest = lunar_orbit(np.array([0.0, 180.0])).greatest_declination
    assert greatest == pytest.approx([OBLIQUITY + inclination, OBLIQUITY - inclination], abs=0.03)


def test_the_rough_tithi_follows_from_the_mean_motions():
    sun_in_a_tithi = 720 * rate(Body.SUN) / (rate(Body.MOON) - rate(Body.SUN))
    assert round(360 + sun_in_a_tithi) == patas.MINUTES_A_TITHI
    assert round(90 * 60 / patas.MINUTES_A_TITHI, 1) == patas.TITHIS_BETWEEN_PATAS


def test_the_year_of_the_weekday_and_the_tithi_is_tropical():
    year = short_method.days_since_epoch(1, 0) - short_method.days_since_epoch(0, 0)
    assert year == pytest.approx(360 / rate(Body.SUN), abs=2e-4)
    tithis = year * (rate(Body.MOON) - rate(Body.SUN)) / 12
    assert tithis - 360 == pytest.approx(risings.TITHIS_A_YEAR, abs=0.001)
    # The example for Śaka 1851 starts from the weekday 4.85.
    assert short_method.tithi_and_weekday(25, 0.0).weekday == pytest.approx(4.855, abs=0.0006)


@pytest.mark.parametrize(
    ("table", "first", "last", "count"),
    [
        ("sine", 0, 90, 540),
        ("seven-figure-sine", 86, 90, 240),
        ("tangent", 0, 61, 366),
        ("tangent", 61, 76, 180),
        ("tangent", 76, 86, 210),
        ("tangent", 86, 90, 240),
    ],
)
def test_the_fine_tables_have_the_printed_number_of_entries(table, first, last, count):
    minutes, _ = fine_tables.entries(table)
    assert np.all(np.diff(minutes) > 0)
    assert minutes[-1] <= 90 * 60
    assert np.count_nonzero((minutes >= 60 * first) & (minutes < 60 * last)) == count


def test_a_row_of_tangents_in_steps_of_three_minutes():
    arcs = 76 + (20 + np.arange(0, 19, 3)) / 60
    printed = [41126, 41282, 41441, 41600, 41760, 41922, 42084]
    assert fine_tables.fine_table_value("tangent", arcs) == pytest.approx(printed, abs=1)
