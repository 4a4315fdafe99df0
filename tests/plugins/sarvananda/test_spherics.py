"""II.6, II.7 and the first two sections of II.8, against vectors."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from siddhanta.errors import InputError
from siddhanta_sarvananda.eclipses import altitudes
from siddhanta_sarvananda.eclipses.nonagesimal import zenith_in_five_steps
from siddhanta_sarvananda.sphere import conversions
from siddhanta_sarvananda.trigonometry import triangles as t
from support.sarvananda_elements import degrees_between, direction, rotated

parts = st.floats(5, 175)
LONGITUDES, LATITUDES = (grid.ravel() for grid in np.mgrid[0:360:15.0, -90:91:10.0])


def triangle(a, b, angle_c):
    """The side c and the angles A and B, with C at the pole."""
    pole, at_a, at_b = direction(0, 90), direction(0, 90 - b), direction(angle_c, 90 - a)

    def angle(corner, one, other):
        normals = (np.cross(corner, each) for each in (one, other))
        return degrees_between(*(each / np.linalg.norm(each) for each in normals))

    return degrees_between(at_a, at_b), angle(at_a, pole, at_b), angle(at_b, pole, at_a)


def close(value):
    return pytest.approx(value, abs=1e-4)


@given(parts, parts)
def test_right_triangles(a, b):
    c, angle_a, angle_b = triangle(a, b, 90)
    assume(abs(c - 90) > 1)
    assert t.hypotenuse_by_sides(a, b) == close(c)
    assert t.hypotenuse_by_angles(angle_a, angle_b) == close(c)
    assert t.oblique_angle_by_sines(a, c) == close(angle_a)
    assert t.oblique_angle_by_sides(a, b) == close(angle_a)
    assert t.oblique_angle_by_tangents(b, c) == close(angle_a)
    assert t.leg_by_angles(angle_a, angle_b) == close(a)


@given(parts, parts, parts)
def test_any_triangle(a, b, angle_c):
    c, angle_a, angle_b = triangle(a, b, angle_c)
    for find in t.angle_by_sides, t.angle_by_half_sine, t.angle_by_half_cosine:
        assert find(a, b, c) == close(angle_a)
    for find in t.side_by_angles, t.side_by_half_sine, t.side_by_half_cosine:
        assert find(angle_a, angle_b, angle_c) == close(a)
    assert close(angle_b) in t.rule_of_sines(a, angle_a, b)
    assert close(b) in t.rule_of_sines(a, angle_a, angle_b, "angle")
    angles, sides = t.two_angles(a, b, angle_c), t.two_sides(angle_a, angle_b, c)
    assert (angles.first, angles.second) == close((angle_a, angle_b))
    assert (sides.first, sides.second) == close((a, b))
    assert t.third_side(b, c, angle_a) == close(a)
    assert t.third_angle(angle_b, angle_c, a) == close(angle_a)


def test_parts_that_make_no_triangle():
    assert math.isnan(t.angle_by_sides(100, 10, 10))
    assert math.isnan(t.angle_by_half_sine(10, 100, 10))
    assert math.isnan(t.side_by_angles(30, 30, 30))
    with pytest.raises(InputError, match="between 0° and 180°"):
        t.third_side(10, 180, 30)


@pytest.mark.guard
def test_the_auxiliary_angle_turns_by_the_obliquity_of_23_degrees_27_minutes():
    point = conversions.equatorial_by_angle(LONGITUDES, LATITUDES)
    found = direction(point.right_ascension, point.declination)
    assert degrees_between(found, rotated(direction(LONGITUDES, LATITUDES))).max() < 1e-6
    back = conversions.ecliptic_by_angle(point.right_ascension, point.declination)
    returned = direction(back.longitude, back.latitude)
    assert degrees_between(returned, direction(LONGITUDES, LATITUDES)).max() < 1e-5


def test_the_three_constants_are_within_a_minute_of_a_rotation():
    given = direction(LONGITUDES, LATITUDES)
    point = conversions.equatorial_exactly(LONGITUDES, LATITUDES)
    found = direction(point.right_ascension, point.declination)
    assert degrees_between(found, rotated(given)).max() < 0.9 / 60
    point = conversions.ecliptic_exactly(LONGITUDES, LATITUDES)
    found = direction(point.longitude, point.latitude)
    assert degrees_between(found, rotated(given, -23.45)).max() < 0.9 / 60


@given(st.floats(0, 360), st.floats(-60, 60))
def test_a_polar_longitude_has_the_right_ascension_of_its_star(longitude, latitude):
    polar = conversions.to_polar(longitude, latitude)
    star = conversions.equatorial_by_angle(longitude, latitude)
    foot = conversions.equatorial_by_angle(polar.longitude, 0.0)
    assert math.remainder(star.right_ascension - foot.right_ascension, 360) == close(0)
    assert star.declination - foot.declination == close(polar.latitude)
    back = conversions.from_polar(polar.longitude, polar.latitude)
    assert math.remainder(back.longitude - longitude, 360) == close(0)
    assert back.latitude == close(latitude)


def test_the_verse_for_polar_latitude_gives_sravana_ten_minutes_less_than_the_example():
    latitude = conversions.from_polar(280, 30, "verse").latitude
    assert latitude == pytest.approx(29 + 43 / 60, abs=1 / 60)
    with pytest.raises(InputError, match="of the ecliptic"):
        conversions.to_polar(90, 70)


def test_five_steps_are_exact_only_with_the_sign_that_the_verse_omits():
    ascension = np.arange(0.5, 360)
    true = rotated(direction(ascension, 23.15), -23.45)

    def error(sign):
        zenith = zenith_in_five_steps(ascension, 23.15, sign)
        return degrees_between(direction(zenith.longitude, zenith.latitude), true)

    assert error("geometry").max() < 1e-6
    assert error("verse")[90:270].max() < 1e-6
    assert error("verse").max() > 20


@given(st.floats(-180, 180), st.floats(-30, 30), st.floats(-89, 89))
def test_azimuth_and_zenith_distance(hour_angle, declination, latitude):
    body = direction(hour_angle, declination)
    up, north = direction(0, latitude) @ body, direction(0, latitude + 90) @ body
    found = altitudes.azimuth_and_zenith_distance(hour_angle, declination, latitude)
    seen = direction(found.azimuth, 90 - found.zenith_distance)
    assert degrees_between(seen, np.array([north, body[1], up])) == close(0)


@given(st.floats(0, 180), st.floats(0, 180), st.sampled_from([0, 0.01, 5, 180, -90]))
def test_separation_even_on_one_vertical_circle(one, other, apart):
    true = degrees_between(direction(0, 90 - one), direction(apart, 90 - other))
    assert altitudes.separation(one, other, apart) / 60 == close(true)
