"""Rules that the book gives without an example, against exact geometry."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from siddhanta import Body, InputError, Place, Unsupported
from siddhanta.arrays import wrap
from siddhanta_sarvananda.motion import geocentric, orbits
from siddhanta_sarvananda.sphere import (
    ascendant,
    clock,
    coordinates,
    shadows,
    solar,
    sundial,
    sunrise,
    twilight,
)

OBLIQUITY = math.asin(0.3979)
circle = st.floats(0, 360)
latitudes = st.floats(-55, 55)
declinations = st.floats(-23.4, 23.4)


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def horizontal(hour_angle, declination, latitude):
    """The zenith distance, and the bearing north of the east-west line."""
    up = sin(declination) * sin(latitude) + cos(declination) * cos(latitude) * cos(hour_angle)
    north = sin(declination) * cos(latitude) - cos(declination) * sin(latitude) * cos(hour_angle)
    east = abs(cos(declination) * sin(hour_angle))
    return math.degrees(math.atan2(math.hypot(north, east), up)), math.degrees(
        math.atan2(north, east)
    )


@given(circle, st.floats(-8, 8))
def test_conversion_to_the_equator_and_back(longitude, latitude):
    k, s = math.cos(OBLIQUITY), math.sin(OBLIQUITY)
    across = k * sin(longitude) * cos(latitude) - s * sin(latitude)
    ascension = math.degrees(math.atan2(across, cos(longitude) * cos(latitude)))
    declination = math.degrees(math.asin(k * sin(latitude) + s * cos(latitude) * sin(longitude)))
    found = coordinates.to_equator(longitude, latitude, tangents="exact")
    assert abs(wrap(found.right_ascension - ascension)) < 0.3 / 60
    assert abs(found.declination - declination) < 0.5 / 60
    back = coordinates.to_ecliptic(ascension, declination, tangents="exact")
    assert abs(wrap(back.longitude - longitude)) < 0.4 / 60
    assert abs(back.latitude - latitude) < 0.5 / 60


@given(st.floats(15, 75), declinations, latitudes)
def test_the_direction_gives_back_the_zenith_distance(hour_angle, declination, latitude):
    distance, bearing = horizontal(hour_angle, declination, latitude)
    assume(abs(latitude) > 25 and distance < 85)
    palabha = 12 * sin(latitude) / cos(latitude)
    found = shadows.zenith_from_direction(bearing, palabha, latitude, declination)
    assert min(abs(each - distance) for each in found) < 0.2


def test_in_the_tropics_the_sun_may_have_a_bearing_twice():
    found = shadows.zenith_from_direction(22.0, 12 * sin(10) / cos(10), 10.0, 22.0)
    assert len(found) == 2
    for distance in found:
        assert shadows.direction_direct(90 - distance, 22.0, 10.0) == pytest.approx(22, abs=0.05)
    assert shadows.zenith_from_direction(5.0, 12 * sin(10) / cos(10), 10.0, 22.0) == ()


@given(circle, st.floats(-50, 50))
def test_the_exact_ascendant_is_on_the_horizon(east_point, latitude):
    lagna = ascendant.exact_lagna(east_point / 6, 12 * sin(latitude) / cos(latitude))
    meridian = east_point - 90
    across = -sin(meridian) * math.cos(OBLIQUITY) - sin(latitude) / cos(latitude) * 0.3979
    assert abs(wrap(lagna - math.degrees(math.atan2(cos(meridian), across)))) < 6 / 60


@given(circle, st.floats(0.01, 59.99), st.floats(-25, 25))
def test_time_from_the_ascendant_undoes_it(sun, ghatis, palabha):
    times = sunrise.rising_times(palabha)
    lagna = ascendant.lagna(sun, ghatis, times)
    assert ascendant.time_from_lagna(sun, lagna, times) == pytest.approx(60 * ghatis)


@given(st.floats(-110, 110), st.floats(10, 80))
def test_hour_lines_are_the_shadows_of_the_style(hour_angle, latitude):
    exact = math.degrees(math.atan2(sin(hour_angle) * sin(latitude), cos(hour_angle)))
    assert sundial.hour_line(hour_angle, latitude) == pytest.approx(exact, abs=0.15)
    assert sundial.hour_line(hour_angle, -latitude) == pytest.approx(exact, abs=0.15)


@pytest.mark.parametrize("latitude", [23.15, -33.9])
def test_morning_shadows_on_the_dial_fall_west_and_toward_the_pole(latitude):
    east, north = {mark.label: mark.point for mark in sundial.sundial(Place(latitude, 0)).marks}[
        "9"
    ]
    assert east < 0 < north * latitude


def test_the_thread_draws_the_orbit_of_the_radius_vector():
    points = orbits.draw_orbit(Body.MERCURY).strokes[0].points
    kendras = np.degrees(np.arctan2(points[:, 1], points[:, 0]))
    radii = orbits.radius_vector(Body.MERCURY, kendras, "exact")
    assert np.hypot(*points.T) == pytest.approx(radii)


@pytest.mark.parametrize("kendra", [0.0, 1e-9, 0.01, 77.0, 179.99, 180.0, 300.0])
@pytest.mark.parametrize("radius", [7200.0, 15000.0])
def test_the_reconstructed_distance_is_that_of_the_cosine_rule(kendra, radius):
    equation = geocentric.sighra(kendra, 0.0, radius, 10000.0).equation
    exact = math.sqrt(radius**2 + 1e8 + 2e4 * radius * cos(kendra))
    found = geocentric.geocentric_distance(kendra, equation, radius, 10000.0)
    assert found == pytest.approx(exact, rel=5e-4)


def test_retrogression_lies_between_the_stations():
    kendras = np.array([0, 162.9, 163.1, 180, 196.9, 197.1])
    assert geocentric.is_retrograde(Body.MARS, kendras).tolist() == [0, 0, 1, 1, 1, 0]


def test_longitude_from_an_eclipse_and_declination_at_noon():
    # At Poona, 19 palas west, the Moon is that much farther from the meridian.
    assert clock.longitude_from_eclipse(2.0, 2 + 19 / 60) == pytest.approx(-1.9)
    assert shadows.declination_at_noon(horizontal(0, -21.4, 23.15)[0], 23.15) == pytest.approx(
        -21.4
    )


def test_problems_without_a_solution():
    assert math.isnan(solar.cara(23.0, 70.0))
    assert math.isnan(twilight.twilight(23.0, 55.0))
    assert math.isnan(twilight.refraction(91.0))
    assert math.isnan(solar.sun_from_declination(25.0, 23.45, True))
    assert math.isnan(shadows.direction(0.0, 5.0, 3900.0))
    assert math.isnan(shadows.shadow_length(95.0))


def test_rules_that_fail_for_a_place_or_a_body():
    for function, *arguments in (
        (shadows.zenith_from_direction, 10.0, 0.0, 0.0, 5.0),
        (sundial.sundial, Place(0, 0)),
        (clock.other_town, clock.RiseAndSet(0, 30), 0.0, 0.0, 4.0, 0.0),
        (ascendant.exact_lagna, 1.0, 28.0),
        (orbits.aphelion, Body.MOON, 0),
    ):
        with pytest.raises(Unsupported):
            function(*arguments)
    with pytest.raises(InputError, match="12 signs"):
        ascendant.lagna(0.0, 1.0, (300.0,))
