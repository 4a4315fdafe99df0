"""The constants of the Sun, the Moon and the day, held to the working of the book's examples.

Where the scan has a damaged digit, the figure is the one that the next step of the example uses.
"""

import math

import numpy as np
import pytest

from siddhanta import Body
from siddhanta_sarvananda import units
from siddhanta_sarvananda.calendar import vedanga, years
from siddhanta_sarvananda.constants import days, diurnal, eclipses, moon
from siddhanta_sarvananda.constants import mean_motions as means
from siddhanta_sarvananda.constants import sun as solar
from siddhanta_sarvananda.motion import discs, mean_motions, sun
from siddhanta_sarvananda.sphere import twilight
from support.printed import is_written_as
from support.sarvananda import with_steps

pytestmark = pytest.mark.guard


@pytest.mark.parametrize(
    ("months", "start", "cakras", "dividend"),
    [(129, days.MONTHS_SINCE_ADDED_MONTH, 1, 1083), (120, days.MONTHS_UNTIL_ADDED_MONTH, 34, 1276)],
    ids=["Śaka 1847", "Śaka 1442"],
)
def test_the_dividends_of_the_intercalary_months(months, start, cakras, dividend):
    of_cakras = days.ADDED_MONTH_SHARE_OF_CAKRA * cakras
    assert days.ADDED_MONTHS * (months + start) + of_cakras == dividend


@pytest.mark.parametrize(
    ("body", "printed"),
    [
        (Body.SUN, (9, 29, 13, 11, 28)),
        (Body.MOON, (9, 15, 49, 28, 47)),
        (Body.MOON_APOGEE, (2, 20, 43, 25, 51)),
        (Body.MOON_NODE, (5, 0, 30, 48, 15)),
        (Body.MARS, (9, 3, 13, 24)),
        (Body.MERCURY, (11, 19, 26, 37, 39)),
        (Body.JUPITER, (10, 28, 51, 31, 11)),
        (Body.VENUS, (7, 8, 10, 45, 55)),
        (Body.SATURN, (4, 12, 31, 0, 50)),
        (Body.URANUS, (1, 16, 33, 37)),
        (Body.NEPTUNE, (0, 23, 48, 49, 5)),
    ],
)
def test_the_motions_in_3956_days_to_their_last_place(body, printed):
    """I.1.14-23. Most are printed to the sixtieth of a second. The Sun's is as I.1.12 uses it."""
    last_place = 60.0 ** (2 - len(printed))
    found = mean_motions.motion_in_days(body, 3956)
    assert found == pytest.approx(units.arc(*printed), abs=last_place)


@pytest.mark.parametrize(
    ("body", "motion", "mean"),
    [
        (Body.MOON, (0, 9, 14, 1), (0, 15, 18, 52)),
        (Body.MOON_APOGEE, (8, 27, 55, 57), (10, 20, 56, 59)),
        (Body.MOON_NODE, (7, 22, 38, 43), (6, 17, 44, 53)),
        (Body.VENUS, (7, 8, 10, 46), (3, 8, 40, 33)),
    ],
)
def test_mean_places_that_are_summed_in_whole_seconds(body, motion, mean):
    """The lunar eclipse of Śaka 1843, and Venus in 1847: one cakra, without its thousandths."""
    found = (units.arc(*motion) - means.DHRUVAS[body] + means.KSEPAS[body]) % 360
    assert found == pytest.approx(units.arc(*mean), abs=1e-9)


def test_the_suns_mean_place_to_the_sixtieth_of_a_second():
    start = mean_motions.uniform_longitude(Body.SUN, 1, 0)
    found = (start + units.arc(9, 29, 13, 11, 28)) % 360
    assert found == pytest.approx(units.arc(9, 22, 44, 57, 18), abs=60.0**-3)


def test_the_working_of_the_great_inequality():
    _, steps = with_steps(mean_motions.great_inequality, Body.SATURN, 21)
    assert is_written_as(steps["kendra of the great inequality"], 143, 14)
    assert is_written_as(-steps["great inequality"], 29, 56)


def test_the_suns_apogee_in_saka_1847():
    assert sun.sun_apogee(21, False) == pytest.approx(units.arc(3, 11, 38, 14), abs=1e-9)


QUOTIENTS = {
    "Sun's first term": (1927, solar.EQUATION_DIVISOR, (22, 14, 43)),
    "Sun's second term": (3782, solar.SECOND_EQUATION_DIVISOR, (27, 36)),
    "Sun's speed": (9813, solar.SPEED_DIVISOR, (118,)),
    "annual equation": (1927, moon.ANNUAL, (2, 9)),
    "evection": (8667, moon.EVECTION, (69, 46)),
    "second evection": (1981, moon.SECOND_EVECTION, (7, 42)),
    "centre": (3657, moon.CENTRE, (2, 18, 17)),
    "second centre": (6807, moon.SECOND_CENTRE, (528,)),
    "third centre": (4848, moon.THIRD_CENTRE, (18, 5)),
    "parallactic": (2119, moon.PARALLACTIC, (0, 25)),
    "variation": (4196, moon.VARIATION, (14, 59)),
    "reduction": (1866, moon.REDUCTION, (1, 16)),
    "speed of the centre": (9307, moon.SPEED_CENTRE, (79, 33)),
    "speed of the second centre": (7325, moon.SPEED_SECOND_CENTRE, (4, 11)),
    "speed of the variation": (9950, moon.SPEED_VARIATION, (14, 38)),
    "latitude": (937, moon.LATITUDE, (28, 55, 11)),
    "latitude at the syzygy": (391, moon.SYZYGY_LATITUDE, (11, 44)),
}


@pytest.mark.parametrize("term", QUOTIENTS)
def test_the_printed_quotients_of_sines(term):
    sine, divisor, printed = QUOTIENTS[term]
    assert is_written_as(sine / divisor, *printed)


@pytest.mark.parametrize(
    ("number", "sine", "printed"),
    [
        (1, 3118, (6, 39)),
        (2, 3961, (5, 32)),
        (2, 3902, (5, 28)),
        (3, 6005, (14, 54)),
        (3, 5593, (13, 52)),
        (4, 2074, (5, 8)),
        (4, 1593, (3, 56)),
        (5, 2749, (1, 55)),
        (5, 3214, (2, 15)),
        (6, 1871, (4, 25)),
        (6, 2412, (5, 41)),
    ],
)
def test_the_small_terms_of_the_latitude_to_the_sixtieth_of_a_second(number, sine, printed):
    assert is_written_as(sine / moon.SMALL_LATITUDE_TERMS[number - 1], *printed)


def test_the_parallactic_term_is_the_modern_125_seconds_in_whole_minutes():
    assert round(125 / 60) == 10000 / moon.PARALLACTIC


def test_the_suddhi_of_saka_1847_to_three_decimals():
    assert is_written_as(years.year_elements(1847).suddhi, 255.648 % 30, decimals=3)


def test_the_sum_of_the_gains_in_the_example_of_the_vedanga_sun():
    _, steps = with_steps(vedanga.vedanga_sun, 1850, 18.2)
    # The book cuts one of its products short at the fifth decimal.
    printed = 81.731982 + 1.22 - 58.2112
    assert steps["mean Sun minus Vedāṅga Sun"] == pytest.approx(printed, abs=1e-5)


def test_the_working_of_the_discs():
    speed = units.sexagesimal(30, 5) ** 2
    assert is_written_as(discs.sun_diameter(units.sexagesimal(61, 6)), 32, 31, 30)
    assert is_written_as(100 * discs.moon_parallax(speed), 6106, 55)
    assert is_written_as(200 * discs.moon_diameter(speed), 6648, 25)


def test_the_product_for_the_middle_of_the_lunar_eclipse():
    assert is_written_as(eclipses.MIDDLE_SHIFT * units.sexagesimal(27, 27, 12), 8236, 0)


def test_the_rough_middle_is_held_to_the_whole_ghatis_of_the_greatest_parallax():
    moon_speed, sun_speed = (mean_motions.daily_motion(body) for body in (Body.MOON, Body.SUN))
    ghatis = 60 * discs.moon_parallax(moon_speed) / (moon_speed - sun_speed)
    assert math.floor(ghatis) == eclipses.ROUGH_MIDDLE_LIMIT


def test_the_limits_of_eclipses_follow_from_the_discs():
    """The outer limit is the first whole degree beyond reach, and the inner one is safe."""
    speed = np.array([710.0, 920.0])
    parallax, diameter = discs.moon_parallax(speed), discs.moon_diameter(speed)
    sun_diameter = discs.sun_diameter(59.0)
    for (certain, possible), reach in (
        (eclipses.LUNAR_LIMITS, (discs.shadow_diameter(parallax, sun_diameter) + diameter) / 2),
        (eclipses.SOLAR_LIMITS, parallax - discs.SUN_PARALLAX + (sun_diameter + diameter) / 2),
    ):
        least, greatest = np.degrees(np.arcsin(reach * moon.SYZYGY_LATITUDE / 10000))
        assert certain < least
        assert possible == math.ceil(greatest)


def test_refraction_starts_at_the_zenith_and_grows_ever_faster():
    distances, minutes = np.transpose(diurnal.REFRACTIONS)
    assert twilight.refraction(0.0) == 0 < twilight.refraction(0.5)
    assert np.all(np.diff(np.diff(minutes) / np.diff(distances)) >= 0)


def test_refraction_is_saemundssons_rounded_or_cut_off_down_to_two_degrees():
    for distance, minutes in diurnal.REFRACTIONS[:-2]:
        height = 90 - distance
        modern = 1.02 / math.tan(math.radians(height + 10.3 / (height + 5.11)))
        assert -1 < minutes - modern <= 0.5, distance
