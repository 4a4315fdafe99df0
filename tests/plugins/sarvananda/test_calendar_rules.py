"""The book's calendar rules against plain counting, and their known faults."""

import datetime
from itertools import pairwise

import pytest

from siddhanta import Body, InputError
from siddhanta.arrays import wrap
from siddhanta.dates import Calendar, day_number
from siddhanta_sarvananda import Sarvananda
from siddhanta_sarvananda.calendar import epact, lords, pancanga, vedanga, years
from siddhanta_sarvananda.motion import almanacs, days
from siddhanta_sarvananda.phenomena.stars import distance_from_star
from siddhanta_sarvananda.sphere import sunrise
from siddhanta_sarvananda.trigonometry import rough_sines

TEXT = Sarvananda()
guard = pytest.mark.guard


def tithis_at(jd):
    return (TEXT.longitude(Body.MOON, jd) - TEXT.longitude(Body.SUN, jd)) % 360 / 12


@guard
def test_the_epoch_is_mean_sunrise_on_18_march_1904():
    assert TEXT.epoch == pytest.approx(2416557.539537, abs=1e-6)
    assert TEXT.day_count_of_lunar_date(1847, 9, 29, weekday=4) == day_number(1926, 1, 14) - 2416558


@pytest.mark.parametrize(
    "saka", [-9000, -3000, 400, 1814, 1815, 1825, 1826, 1827, 1837, 3000, 9900]
)
def test_a_year_begins_on_its_counted_day(saka):
    start = days.ahargana(saka, 0, 0)
    jd = TEXT.epoch + start.since_epoch
    count = days.count_at(jd)
    assert (count.years, count.cakras) == (saka - 1826, start.cakras)
    assert count.days == pytest.approx(start.days, abs=1e-6)
    assert days.count_at(jd - 0.001).years == saka - 1827


@guard
@pytest.mark.parametrize("first_year", [1700, 1826])
def test_the_counted_new_years_follow_the_nineteen_year_cycle(first_year):
    starts = [days.ahargana(saka, 0, 0).since_epoch for saka in range(first_year, first_year + 126)]
    for first, second in pairwise(starts):
        assert min(abs(second - first - 29.5306 * months) for months in (12, 13)) < 2.2
    for first, later in zip(starts, starts[19:], strict=False):
        assert later - first == pytest.approx(235 * 29.5306, abs=2.5)


@guard
def test_the_counted_day_keeps_to_new_moon_for_centuries():
    for saka in range(1000, 2700, 50):
        assert abs(wrap(tithis_at(TEXT.epoch + days.ahargana(saka, 0, 0).since_epoch), 30)) < 2.5


@pytest.mark.parametrize("saka", [1500, 1792, 1825, 1826, 1847, 1950])
def test_the_decimal_count_reaches_its_tithi(saka):
    jd = TEXT.epoch + years.decimal_ahargana(saka, 100).since_epoch
    assert abs(tithis_at(jd) - 10) < 2


@guard
def test_the_weekday_rule_is_a_day_late_in_leap_years_only():
    for year in range(1590, 9999, 7):
        date = datetime.date(year, 6, 1)
        late = datetime.date(year, 12, 31).timetuple().tm_yday - 365
        found = years.gregorian_weekday(year, date.timetuple().tm_yday)
        assert found == (date.isoweekday() + 1 + late) % 7, year


@guard
@pytest.mark.parametrize("year", [1600, 1700, 1750, 1751, 1800, 1900, 1904, 1928, 2000])
def test_the_entry_into_aries_is_that_of_the_true_sun(year):
    calendar = Calendar.JULIAN if year <= 1750 else Calendar.GREGORIAN
    jd = day_number(year, 1, 1, calendar) - 1.5 + years.aries_entry(year) - days.MERIDIAN / 360
    assert wrap(TEXT.sidereal_longitude(Body.SUN, jd)) == pytest.approx(0, abs=0.06)


def test_the_rules_for_date_and_tithi_undo_each_other():
    for saka in range(1600, 1900, 13):
        date = years.date_of_tithi(saka, 120, date_rules="mended")
        assert years.tithi_of_date(date.year, date.day, "mended").tithis == pytest.approx(
            120, abs=1.1
        )


@guard
def test_the_lords_keep_their_sequence_but_for_the_year_before_the_epoch():
    def by_counting(day):
        return (1 + 3 * ((day + 327) // 360)) % 7, 2 * ((day + 27) // 30) % 7

    for cakras in (0, 3, 100, -1, -100):
        way = -1 if cakras < 0 else 1
        pairs = [
            (lords.lords(cakras, day), by_counting(4016 * cakras + day))
            for day in range(0, way * 360, way)
        ]
        assert all(found.month == month for found, (_, month) in pairs)
        assert sum(found.year != year for found, (year, _) in pairs) == (65 if cakras < 0 else 0)


def test_the_epact_is_good_to_about_a_day_in_the_books_time():
    for year in range(1910, 1940):
        for month in (1, 4, 8, 12):
            true = tithis_at(day_number(year, month, 10) - 0.2) + 0.5
            assert abs(wrap(epact.epact_tithi(year, month, 10) - true, 30)) < 2.5


@guard
def test_the_vedanga_sun_is_the_books_mean_sun_at_the_new_moon_of_magha():
    for saka in (1761, 1793, 1827, 1850, 1889, 1920):
        found = vedanga.vedanga_sun(saka, 0)
        assert vedanga.vedanga_sun_from_mean(saka, 0, found.mean) == pytest.approx(found.vedanga)
        jd = TEXT.epoch + 365.256374 * (saka - 1826) + 23.9 + found.mean / 0.9856
        for _ in range(3):
            elongation = TEXT.mean_longitude(Body.MOON, jd) - TEXT.mean_longitude(Body.SUN, jd)
            jd -= wrap(elongation) / 12.19075
        mean = TEXT.mean_longitude(Body.SUN, jd) - TEXT.ayanamsa(jd)
        assert wrap(mean - found.mean) == pytest.approx(0, abs=0.02)


def test_the_karanas_of_a_month():
    karanas = [pancanga.pancanga(0, 6 * half + 3, 59, 790).karana for half in range(60)]
    assert karanas == [11, *[1, 2, 3, 4, 5, 6, 7] * 8, 8, 9, 10]


def test_the_arya_lag_is_the_difference_of_the_two_almanacs():
    def elongation(school):
        means = [almanacs.almanac_mean(school, body, 100, 10, 0) for body in (Body.MOON, Body.SUN)]
        return 60 * (means[0] - means[1])

    lag = 60 * (elongation("saura") - elongation("arya")) / 731
    assert almanacs.arya_tithi_lag(10, 731) == pytest.approx(lag, abs=0.05)


def test_second_differences_are_exact_for_a_parabola():
    assert rough_sines.antarnyasa(4, 9, 16, 30) == pytest.approx(3.5**2)


def test_hemisphere_and_course_in_the_books_example():
    assert sunrise.hemisphere_and_course(293.16) == ("southern", "northward")
    assert sunrise.hemisphere_and_course(100.0) == ("northern", "southward")


def test_distance_from_a_star_wraps_at_revati():
    assert distance_from_star("revati", 359.5, 0.0) == pytest.approx((-0.5, 13 / 60))


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (days.ahargana, (1847, 12, 0), "months since Caitra"),
        (days.ahargana, (1847, 0, 30), "tithis since new moon"),
        (days.ahargana, (1847, 0, 0, 9), "weekday"),
        (TEXT.day_count_of_lunar_date, (1847, 0, 0, 7), "Sunday is 0"),
        (years.gregorian_weekday, (1926, 0), "day of the year"),
        (epact.epact_tithi, (1926, 13, 1), "month"),
        (pancanga.pancanga, (0, 0, 59, 59), "faster"),
        (sunrise.sexagesimal_root, (-1,), "not negative"),
        (distance_from_star, ("Rohni", 0, 0), "Rohiṇī"),
    ],
)
def test_bad_input_is_named(function, arguments, cause):
    with pytest.raises(InputError, match=cause):
        function(*arguments)
