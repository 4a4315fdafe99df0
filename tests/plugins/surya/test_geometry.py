"""Rules that have no worked example, against exact spherical trigonometry."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from siddhanta import Body, InputError, Unsupported
from siddhanta.arrays import wrap
from siddhanta_surya.eclipses import valana
from siddhanta_surya.phenomena import drkkarma, heliacal, horns
from siddhanta_surya.sphere import construction, diurnal, gnomon, parallax
from support.surya import TEXT, UJJAIN, R, asin, cos, direction, oblique_ascension, on_equator, sin

latitudes = st.floats(-45, 45)
declinations = st.floats(-24, 24)
longitudes = st.floats(0, 360)
hour_angles = st.floats(-75, 75)


def real_shadow(hour_angle, declination, latitude):
    """Its tip, east and north."""
    east, north, up = direction(hour_angle, declination, latitude)
    assume(up > 0.25)
    return -12 * east / up, -12 * north / up


@given(st.floats(-180, 180), declinations, st.floats(-90, 90))
def test_the_sanku_is_the_sine_of_the_altitude(hour_angle, declination, latitude):
    found = gnomon.sanku_at(60 * hour_angle, declination, latitude)
    assert found == approx(R * direction(hour_angle, declination, latitude)[2], abs=6)


@given(st.floats(25, 75), st.booleans(), declinations, latitudes)
def test_a_shadow_gives_its_time_and_its_direction(hours, afternoon, declination, latitude):
    hour_angle = hours if afternoon else -hours
    east, north = real_shadow(hour_angle, declination, latitude)
    length = np.hypot(east, north)
    assert gnomon.hour_angle_from_shadow(length, declination, latitude) / 60 == approx(
        hours, abs=0.3
    )
    tip = gnomon.shadow_tip(length, declination, latitude, afternoon)
    assert (tip.east, tip.north) == approx((east, north), abs=0.15)
    found = gnomon.sun_by_gnomon(60 * hour_angle, declination, latitude)
    assert wrap(found.azimuth - np.degrees(np.arctan2(-east, -north))) == approx(0, abs=0.5)
    assert found.shadow == approx(length, rel=0.01)


@given(st.floats(10, 70), st.sampled_from([1, 2, 3, 4]), st.floats(-35, 35))
def test_the_noon_shadow_gives_the_latitude_and_the_sun(acute, quadrant, latitude):
    sun = (acute, 180 - acute, 180 + acute, 360 - acute)[quadrant - 1]
    declination = on_equator(sun)[1]
    shadow = real_shadow(0, declination, latitude)[1]
    assert gnomon.noon_shadow(declination, latitude).length == approx(shadow, abs=0.02)
    assert gnomon.latitude_from_noon_shadow(shadow, declination) == approx(latitude, abs=0.07)
    assert gnomon.sun_from_noon_shadow(shadow, latitude, quadrant) == approx(sun, abs=0.6)
    agra = 12 * np.tan(np.radians(latitude)) - shadow
    assert gnomon.sun_from_agra(agra, abs(shadow), latitude, quadrant) == approx(sun, abs=0.6)


@given(declinations, st.floats(25, 50), st.sampled_from([-1, 1]))
def test_at_the_corner_sanku_the_sun_is_midway_between_two_directions(declination, size, side):
    latitude = side * size
    found = gnomon.corner_sanku(declination, latitude)
    north = (sin(declination) - sin(latitude) * found.sanku / R) / cos(latitude)
    assert abs(north) == approx(np.sqrt((1 - (found.sanku / R) ** 2) / 2), abs=0.003)
    assert found.side == ("north" if north > 0 else "south")


def test_on_the_prime_vertical_the_shadow_points_due_west():
    hour_angle = np.degrees(np.arccos(np.tan(np.radians(15)) / np.tan(np.radians(30))))
    _, north, up = direction(hour_angle, 15, 30)
    assert north == approx(0, abs=1e-12)
    assert gnomon.prime_vertical_hypotenuse(15, 30) == approx(12 / up, rel=1e-3)


def test_what_cannot_be_is_none():
    assert gnomon.prime_vertical_hypotenuse(-15, 30) is None
    assert gnomon.prime_vertical_hypotenuse(20, 10) is None
    assert gnomon.hour_angle_from_shadow(1, -20, 40) is None
    assert gnomon.shadow_tip(1, -20, 40) is None
    assert gnomon.noon_shadow(-20, 80) is None
    assert gnomon.corner_sanku(-24, 66) is None
    assert gnomon.sun_from_noon_shadow(40, 10, 3) is None
    assert gnomon.sun_from_noon_shadow(12, 30, 1) is None
    with pytest.raises(InputError, match="quadrants"):
        gnomon.sun_from_noon_shadow(5, 23, 5)
    with pytest.raises(Unsupported):
        diurnal.equinoctial_shadow(90)


@given(st.floats(1e6, 3e6))
def test_the_mean_sun_comes_back_from_the_true(jd):
    found = gnomon.mean_sun_from_true(TEXT, jd, TEXT.longitude(Body.SUN, jd))
    assert wrap(found - TEXT.mean_longitude(Body.SUN, jd)) == approx(0, abs=1e-6)


def test_two_equal_shadows_give_the_directions_and_three_a_circle():
    tips = [real_tip(hour_angle) for hour_angle in (-40, 0, 40)]
    found = construction.cardinal_directions(tips[0], tips[2])
    assert (*found.east, *found.north) == approx((1, 0, 0, 1))
    path = construction.shadow_path(*tips)
    assert np.hypot(*np.subtract(tips, path.centre).T) == approx(path.radius)
    assert construction.shadow_path((-1, 5), (0, 5), (2, 5)) is None


def real_tip(hour_angle):
    east, north, up = direction(hour_angle, 20, 30)
    return -12 * east / up, -12 * north / up


@given(longitudes, latitudes)
def test_rising_times_are_right_at_the_ends_of_signs_and_invert(sun, latitude):
    ends = 30.0 * np.arange(12)
    miss = wrap(diurnal.ascensions(latitude).of(ends) / 60 - oblique_ascension(ends, 0, latitude))
    assert miss == approx(0, abs=0.15)
    ascendant = diurnal.lagna(sun, 5000.0, latitude)
    assert diurnal.time_from_lagna(sun, ascendant, latitude) == approx(5000)


@given(longitudes, st.floats(-2, 2), st.floats(-25, 25), st.sampled_from([-1, 1]))
def test_the_drkkarma_finds_the_point_that_rises_or_sets_with_a_body(
    longitude, beta, latitude, side
):
    apparent = drkkarma.drkkarma(longitude, beta, latitude, side)
    # A setting in the north is a rising in the south. The rule is of the first order, and rough.
    miss = oblique_ascension(apparent, 0, -side * latitude) - oblique_ascension(
        longitude, beta, -side * latitude
    )
    assert abs(wrap(miss)) <= 0.2 * abs(beta) + 1e-9


def test_the_share_of_the_hour_angle_runs_on_through_the_night():
    found = drkkarma.nata_share(np.array([-10800.0, -6000, 0, 3000, 6000, 8400]), 6000.0)
    assert found == approx([0, -1, 0, 0.5, 1, 0.5])


@given(longitudes, st.floats(5, 25), st.floats(-30, 30))
def test_the_kalamsa_is_the_difference_of_oblique_ascensions(sun, apart, latitude):
    east = oblique_ascension(sun, 0, latitude) - oblique_ascension(sun - apart, 0, latitude)
    west = oblique_ascension(sun + apart, 0, -latitude) - oblique_ascension(sun, 0, -latitude)
    assert heliacal.kalamsa(sun - apart, sun, latitude) == approx(wrap(east), abs=1)
    assert heliacal.kalamsa(sun + apart, sun, latitude, west=True) == approx(wrap(west), abs=1)


def test_the_limit_on_the_ecliptic_rises_in_the_limit_of_time():
    arc = heliacal.limit_on_ecliptic(11.0, 32.0, 23.0)
    assert heliacal.kalamsa(32.0, 32.0 + arc, 23.0) == approx(11)


@given(longitudes, longitudes, st.floats(-30, 30))
def test_from_the_nonagesimal_the_parallax_is_geometrically_right(meridian, sun, latitude):
    x = cos(latitude) * cos(meridian)
    y = cos(latitude) * sin(meridian) * cos(24) + sin(latitude) * sin(24)
    north = sin(latitude) * cos(24) - cos(latitude) * sin(meridian) * sin(24)
    nonagesimal = np.degrees(np.arctan2(y, x))
    midheaven = np.degrees(np.arctan2(sin(meridian), cos(meridian) * cos(24)))
    found = parallax.lambana(nonagesimal + 90, midheaven, sun, latitude, "nonagesimal")
    assert found.nadis == approx(4 * np.hypot(x, y) * sin(nonagesimal - sun), abs=0.08)
    assert found.drkksepa / R == approx(-north, abs=0.03)
    rough = parallax.lambana(nonagesimal + 90, midheaven, sun, latitude, drkksepa="rough")
    assert rough.drkksepa / R == approx(sin(on_equator(midheaven)[1] - latitude), abs=0.002)


@given(longitudes)
def test_the_ayana_valana_is_the_slope_of_the_ecliptic(longitude):
    slope = asin(sin(24) * cos(longitude) / cos(on_equator(longitude)[1]))
    assert valana.ayana_valana(longitude) == approx(slope, abs=1.1)


@given(st.floats(20, 70), st.floats(-10, 10), st.floats(-30, 30))
def test_with_its_own_shadow_the_bahu_is_the_moons_place_beside_an_equinoctial_sun(
    hours, declination, latitude
):
    east, north = real_shadow(hours, declination, latitude)
    hypotenuse = np.sqrt(144 + east**2 + north**2)
    assert horns.horns_bahu(0.0, declination, hypotenuse, latitude) == approx(north, abs=0.05)


def test_the_armillary_sphere_puts_the_sun_where_the_gnomon_does():
    jd = 2086400.8
    marks = {mark.label: mark.point for mark in TEXT.armillary(jd, UJJAIN).marks}
    assert asin(marks["Sun"][2]) == approx(TEXT.gnomon(jd, UJJAIN).altitude, abs=0.5)
    assert marks["madhyalagna"][0] == approx(0, abs=0.01)
    assert asin(marks["north pole"][2]) == approx(UJJAIN.latitude)
