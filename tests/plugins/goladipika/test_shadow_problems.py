"""The inverse problems, each set from a Sun whose place is known."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from siddhanta import InputError
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sphere import sun_from_shadow as inverse
from siddhanta_goladipika.sphere.shadow_in_direction import shadows_in_direction
from support.exact_sphere import R, apart, cos, equatorial, horizontal, sin

EXACT = Reading(sines="exact")
suns = st.floats(1, 359).filter(lambda sun: abs(cos(sun)) > 0.05)
latitudes = st.floats(-60, 60)


def ratio(altitude):
    return cos(altitude) / sin(altitude)


@given(suns, latitudes)
def test_the_noon_shadow_gives_the_sun_and_the_latitude(sun, latitude):
    today, next_day = (latitude - equatorial(sun + step)[1] for step in (0, 1e-4))
    assume(abs(today) > 0.01)
    shadow, shorter = ratio(90 - abs(today)), abs(next_day) < abs(today)
    found = inverse.sun_from_noon(EXACT, shadow, today > 0, shorter, R * sin(latitude))
    assert found == pytest.approx(sun, abs=1e-6)
    assert inverse.latitude_from_noon(EXACT, shadow, today > 0, sun) == pytest.approx(
        latitude, abs=1e-6
    )


@given(st.floats(1, 179).filter(lambda sun: abs(sun - 90) > 3), st.floats(25, 60), st.booleans())
def test_the_shadow_on_the_prime_vertical_gives_the_sun(sun, latitude, south):
    altitude = np.degrees(np.arcsin(sin(equatorial(sun)[1]) / sin(latitude)))
    sine = R * sin(-latitude if south else latitude)
    found = inverse.sun_from_prime_vertical(EXACT, ratio(altitude), sun < 90, sine)
    assert found == pytest.approx(sun + 180 * south, abs=1e-6)


@given(suns, latitudes, st.floats(3, 70))
def test_one_shadow_gives_both_sun_and_latitude(sun, latitude, hour_angle):
    azimuth, altitude = horizontal(-hour_angle, equatorial(sun)[1], latitude)
    assume(altitude > 20 and abs(sin(sun)) > 0.01)
    found = inverse.sun_and_latitude(
        EXACT, ratio(altitude), 90 - azimuth, 60 * hour_angle, sun < 180, cos(sun) > 0
    )
    assert apart(found.sun, sun) == pytest.approx(0, abs=1e-5)
    assert found.sin_latitude == pytest.approx(R * sin(latitude), abs=1e-4)
    assert not found.remark


def test_a_low_sun_never_gives_a_wrong_latitude_without_a_remark():
    outcomes = set()
    for sun, latitude, hour in np.random.default_rng(2).uniform(
        (5, -60, 60), (80, 60, 120), (300, 3)
    ):
        azimuth, altitude = horizontal(-hour, equatorial(sun)[1], latitude)
        if altitude > 0:
            found = inverse.sun_and_latitude(
                EXACT, ratio(altitude), 90 - azimuth, 60 * hour, True, True
            )
            right = found.sin_latitude == pytest.approx(R * sin(latitude), abs=0.01)
            assert right or found.remark
            outcomes.add(right)
    assert outcomes == {True, False}


@pytest.mark.parametrize("factor", [None, 0.5, 1, 2])
def test_the_iteration_finds_every_root_of_the_quadratic(factor):
    counts = set()
    uniform = np.random.default_rng(3).uniform
    anywhere = uniform((0, -89, -80), (360, 89, 80), (400, 3))
    tropical_summer = uniform((50, 15, 5), (130, 25, 15), (40, 3))
    for sun, bearing, latitude in (*anywhere, *tropical_summer):
        declination = equatorial(sun)[1]
        # sin δ = sin φ sin h + cos φ sin ψ cos h, with t = tan(h/2).
        north = cos(latitude) * sin(bearing)
        roots = np.roots([sin(declination) + north, -2 * sin(latitude), sin(declination) - north])
        altitudes = sorted(
            2 * np.degrees(np.arctan(t.real)) for t in roots if not t.imag and 0 < t < 1
        )
        found = shadows_in_direction(EXACT, sun, bearing, R * sin(latitude), factor)
        assert [each.great_shadow for each in found] == pytest.approx(R * cos(altitudes), abs=1e-4)
        for each, altitude in zip(found, altitudes, strict=True):
            seen = horizontal(-each.hour_angle / 60, declination, latitude)
            assert seen == pytest.approx((90 - bearing, altitude), abs=1e-3)
        counts.add(len(found))
    assert counts == {0, 1, 2}


def test_ayanamsa_and_solstice():
    assert inverse.ayanamsa_from_shadow(5.0, 350.0) == 15
    assert inverse.solstice_from_shadows(100.0, 160.0) == 130


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: inverse.sun_from_noon(EXACT, 3.0, True, True), "never more than 1397"),
        (lambda: inverse.sun_from_noon(EXACT, -1.0, True, True), "not negative"),
        (lambda: inverse.sun_from_prime_vertical(EXACT, 1.0, True, 0.0), "equator"),
        (lambda: inverse.sun_and_latitude(EXACT, 1.0, 45.0, 100.0, True, True), "day radius"),
        (lambda: inverse.sun_and_latitude(EXACT, 1.0, 45.0, 0.0, True, True), "meridian"),
        (lambda: shadows_in_direction(EXACT, 10.0, 90.0), "bearing"),
        (lambda: shadows_in_direction(EXACT, 10.0, 10.0, factor=0.0), "factor"),
    ],
)
def test_data_that_fit_no_sun_are_refused(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
