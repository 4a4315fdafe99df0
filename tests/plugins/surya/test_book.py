"""The book against itself: its sums, its derived figures and its identities."""

from collections import Counter

import numpy as np
import pytest
from pytest import approx

from siddhanta import Body, Place
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES
from siddhanta.dates import weekday
from siddhanta_surya import sines, units
from siddhanta_surya.calendar import almanac
from siddhanta_surya.constants import elements, sphere, time
from siddhanta_surya.eclipses import projection, valana
from siddhanta_surya.motion import days, equations, means
from siddhanta_surya.phenomena import horns, patas, stations
from siddhanta_surya.sphere import cosmography, diurnal, instruments, parallax
from support.surya import TEXT, R, cos, on_equator, sin

pytestmark = pytest.mark.guard

YEAR = 1_577_917_828 / 4_320_000


def test_the_ages_add_up_to_the_years_of_1_47():
    ages = days.ages()
    assert ages.elapsed_at_end_of_krta == 1_953_720_000
    assert ages.elapsed_at_kali == elements.YEARS_BEFORE_KALI
    assert sum(ages.quarters.values()) == ages.yuga == elements.YUGA_YEARS
    assert ages.kalpa == elements.KALPA_YUGAS * ages.yuga
    assert ages.twilights["Kṛta"] == 2 * 400 * 360
    assert days.DAYS_BEFORE_KALI == 714_402_296_627


def test_the_counts_of_1_37_to_39_follow_from_the_revolutions():
    counts = days.yuga_counts()
    assert counts.civil_days == elements.YUGA_DAYS
    assert counts.lunar_months == time.SOLAR_MONTHS + time.INTERCALARY_MONTHS
    assert counts.intercalary_months == time.INTERCALARY_MONTHS
    assert (counts.tithis, counts.omitted_tithis) == (time.TITHIS, time.OMITTED_TITHIS)


def test_an_asu_is_an_arcminute_and_the_bowl_sinks_once_a_nadi():
    day = units.time_units(1.0)
    assert day.asus == 360 * 60
    assert instruments.bowl_sinkings(1.0) == day.nadis


def test_the_epoch_is_a_friday_midnight_five_hours_three_minutes_eight_seconds_east():
    assert (588465.5 - TEXT.epoch) * 86400 == approx(5 * 3600 + 3 * 60 + 8, abs=1e-3)
    assert (weekday(588466), days.lords(0).day) == ("Friday", Body.VENUS)


def test_at_the_end_of_the_krta_all_planets_meet_in_aries():
    """1.57-58."""
    jd = TEXT.epoch - elements.YUGA_DAYS / 2
    for body in SEVEN_BODIES:
        assert wrap(TEXT.mean_longitude(body, jd)) == approx(0, abs=1e-4)
    assert TEXT.apogee(Body.MOON, jd) == approx(270, abs=1e-4)
    assert TEXT.node(Body.MOON, jd) == approx(180, abs=1e-4)


def test_the_bija_keeps_the_conjunction_of_every_quarter_yuga():
    jd = TEXT.epoch + elements.YUGA_DAYS / 4
    for body in TEXT.bodies:
        change = TEXT.configured(bija=True).mean_longitude(body, jd) - TEXT.mean_longitude(body, jd)
        assert wrap(change) == approx(0, abs=1e-4)


def test_the_lords_of_12_78_are_those_of_1_52():
    """Downward from Saturn, the lord of a day is the fourth and of a year the third.

    The lords of the months go upward one by one.
    """
    order = cosmography.order_of_orbits()
    for start in range(0, 2520, 360):
        now = days.lords(start)
        assert days.lords(start + 1).day == order[(order.index(now.day) + 3) % 7]
        assert days.lords(start + 30).month == order[order.index(now.month) - 1]
        assert days.lords(start + 360).year == order[(order.index(now.year) + 2) % 7]
        assert (
            order[(order.index(days.lord_of_hour(start, 24)) + 1) % 7] == days.lords(start + 1).day
        )


def test_the_greatest_latitudes_are_the_parts_that_1_68_and_69_give():
    moons = 21600 / 80
    ninths = {Body.MOON: 9, Body.JUPITER: 2, Body.MARS: 3}
    for body in (Body.MOON, *FIVE_PLANETS):
        assert equations.viksepa(body, 90.0) == approx(moons / 9 * ninths.get(body, 4))


def test_the_versed_sines_of_2_23_to_27_are_the_sines_reversed():
    stated = [7, 29, 66, 117, 182, 261, 354, 460, 579, 710, 853, 1007]
    stated += [1171, 1345, 1528, 1719, 1918, 2123, 2333, 2548, 2767, 2989, 3213, 3438]
    arcs = 3.75 * np.arange(1, 25)
    assert sines.sines_of(arcs).versine == approx(stated)
    assert sines.sin(arcs) == approx(R * sin(arcs), abs=0.71)


def test_the_rule_for_making_sines_does_not_give_the_list():
    made = sines.sines_by_recursion()
    assert made[:5] == approx(elements.SINES[:5], abs=1)
    assert 60 <= R - made[-1] <= 70


def test_the_sun_and_moon_have_epicycles_twenty_minutes_less_at_the_odd_quadrants():
    """2.34."""
    for body in (Body.SUN, Body.MOON):
        even, odd = equations.manda_epicycle(body, np.array([0.0, 90.0]))
        assert 60 * (even - odd) == approx(20)


def test_the_ayanamsa_is_54_seconds_a_year_and_swings_through_27_degrees():
    found = TEXT.ayanamsa(TEXT.epoch + YEAR * np.array([0, 1800, 3600, 3601, 5400]))
    assert found == approx([0, -27, 0, 54 / 3600, 27], abs=1e-7)


def test_the_obliquity_is_a_fifteenth_of_the_circle():
    """12.68."""
    assert sines.kranti(90.0) == approx(360 / 15)
    assert cosmography.overhead_distance(sines.kranti(90.0)) == approx(
        cosmography.earth_circumference() / 15
    )


def test_the_stated_rising_times_fill_a_quadrant_and_follow_from_the_day_radii():
    stated = diurnal.rising_times(0.0)[:3]
    assert sum(stated) == 5400
    assert diurnal.derived_lanka_rising_times() == approx(stated, abs=1.5)
    assert np.cumsum(stated) / 60 == approx(on_equator(np.array([30, 60, 90]))[0], abs=0.1)


def test_the_three_rules_for_the_nati_agree():
    """The Earth's radius over 70 is 49′, which also measures the circle of the valana."""
    exact = parallax.nati(R)
    assert exact == approx(48.76, abs=0.005)
    assert parallax.nati(R, "seventieth") == approx(parallax.nati(R, "forty-nine"), abs=0.2)
    assert parallax.nati(R, "forty-nine") == round(exact)
    assert approx(exact, abs=0.005) == parallax.GREATEST_LAMBANA * (790.58 - 59.14) / 60


def test_a_valana_of_a_right_angle_reaches_its_circle():
    greatest = valana.valana(0.0, -5400.0, 5400.0, 66.0).angulas
    figure = projection.chedyaka(True, 10, 10, (0, 0, 0), (0, 0, 0))
    assert np.hypot(*figure.strokes[0].points[0]) == approx(greatest, abs=0.2)


def test_the_full_moon_is_bright_throughout():
    assert horns.bright_width(np.array([0.0, 90, 180, 270]), 10.0) == approx([0, 5, 10, 5])


def test_the_orbits_of_12_89_and_90():
    assert cosmography.orbit_of_sky() == 18_712_080_864_000_000
    assert cosmography.orbit_of_stars() == approx(259_890_012, abs=0.5)
    for body in SEVEN_BODIES:
        assert cosmography.orbit(body).daily_arcminutes == approx(means.mean_daily_motion(body))
    assert cosmography.orbit(Body.MOON).height == approx((324_000 / 10**0.5 - 1600) / 2)


def test_the_polar_zones():
    zones = cosmography.polar_zones()
    assert [zone.latitude for zone in zones.values()] == approx([66, 69.37, 78.28, 90], abs=0.005)
    assert zones["six signs"].yojanas == approx(5059.644 / 4, abs=1e-3)


def test_noon_at_yamakoti_is_sunrise_at_lanka():
    """12.70-71."""
    cities = cosmography.cities(lanka_nadis=15)
    assert [cities[name].nadis for name in sphere.EQUATORIAL_CITIES] == [15, 30, 45, 0]
    assert cosmography.start_of_weekday(cities["Yamakoṭi"].place) == approx(15)


def test_an_eclipse_gives_the_distance_that_the_longitude_gives():
    place = Place(38.9, -77.0)
    found = cosmography.distance_from_eclipse(cosmography.start_of_weekday(place), place.latitude)
    assert found == approx(cosmography.desantara(place, 0).yojanas)
    assert cosmography.earth_circumference(60) == approx(
        cosmography.earth_circumference() * cos(60)
    )


def test_the_arcs_of_retrogradation_end_in_the_signs_of_2_55():
    signs = {body: stations.retrograde_arc(body)[1] // 30 + 1 for body in FIVE_PLANETS}
    assert signs == {"venus": 7, "mars": 7, "jupiter": 8, "mercury": 8, "saturn": 9}


def test_the_sadasitimukhas_are_at_the_degrees_of_14_5_and_leave_sixteen_days():
    assert [divmod(point, 30) for point in almanac.sadasitimukhas()] == [
        (8, 26),
        (11, 22),
        (2, 18),
        (5, 14),
    ]
    assert sum(almanac.solar_measure(d + 0.5).of_the_ancestors for d in range(360)) == 16


def test_seasons_and_courses_begin_at_capricorn():
    first, last = almanac.solar_measure(270.0), almanac.solar_measure(269.9)
    assert (first.month, first.day, first.season, first.course) == (10, 1, "Śiśira", "northward")
    assert (last.month, last.day, last.season, last.course) == (9, 30, "Hemanta", "southward")


@pytest.mark.parametrize(
    ("month", "naksatra"),
    {"Kārttika": 3, "Mārgaśīrṣa": 5, "Pauṣa": 8, "Māgha": 10, "Phālguna": 11, "Caitra": 14,
     "Vaiśākha": 16, "Jyaiṣṭha": 18, "Āṣāḍha": 20, "Śrāvaṇa": 22, "Bhādrapada": 26, "Āśvina": 1,
    }.items(),
)  # fmt: skip
def test_each_month_holds_the_naksatra_that_it_is_named_after(month, naksatra):
    assert almanac.month_name((naksatra - 0.5) * 360 / 27) == month


def test_the_fifth_month_and_the_last_two_have_three_naksatras():
    """14.16, counting from Kārttika."""
    counts = Counter(almanac.month_name((passed + 0.5) * 360 / 27) for passed in range(2, 29))
    assert list(counts.values()) == [2, 2, 2, 2, 3, 2, 2, 2, 2, 2, 3, 3]


def test_the_karanas_fill_the_month():
    names = [almanac.karana_name(number) for number in range(1, 61)]
    assert (names[0], names[1], names[56], names.count("Viṣṭi")) == (
        "Kiṃstughna",
        "Bava",
        "Viṣṭi",
        8,
    )
    assert tuple(names[-3:]) == TEXT.fixed_karanas() == ("Śakuni", "Nāga", "Catuṣpada")


def test_jupiters_cycle_is_five_of_its_revolutions_and_starts_with_vijaya():
    revolution = 360 / TEXT.mean_speed(Body.JUPITER, 0.0)
    assert means.jovian_year(TEXT.epoch + 5 * revolution + 1).number == 1
    assert TEXT.jovian_years(TEXT.epoch + 1) // 1 + 1 == 27


def test_the_third_vyatipata_is_the_yoga_of_that_name():
    from siddhanta.calendar.names import YOGAS

    found = [
        name for n, name in enumerate(YOGAS) if patas.is_third_vyatipata(0, (n + 0.5) * 360 / 27)
    ]
    assert found == ["Vyatīpāta"]


def test_the_junctions_are_where_a_sign_and_a_naksatra_end_together():
    for point in (120, 240, 360):
        found = [patas.junction(point + offset) for offset in (-3.4, -3.3, 3.3, 3.4)]
        assert found == [None, "bhasandhi", "gaṇḍānta", None]
    assert patas.junction(40.1) is None


def test_the_measures_of_time():
    days_in = almanac.measures_of_time()
    assert len(days_in) == 9
    assert days_in["the ancestors' day and night"] == approx(29.530588, abs=1e-6)
    assert days_in["sidereal day"] == approx(YEAR / (YEAR + 1))


def test_the_shadow_gives_the_ayanamsa_its_sign():
    """3.11-12: the circle has moved east if the computed Sun is the smaller."""
    assert means.ayanamsa_by_shadow(5.0, 355.0) == 10
    assert means.ayanamsa_by_shadow(355.0, 5.0) == -10
