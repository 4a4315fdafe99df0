"""The rules against spherical trigonometry: exact with exact sines, and near with the table."""

import numpy as np
import pytest
from attrs import evolve

from siddhanta import Body, InputError, Unsupported
from siddhanta.classical.sphere import Side
from siddhanta.derivation import recording
from siddhanta.interfaces.sphere import DayKind
from siddhanta_goladipika.eclipses import discs
from siddhanta_goladipika.phenomena.visibility import (
    visibility_in_one_step,
    visibility_in_two_steps,
)
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sphere import day_circle, earth, gnomon, parallax, sunrise
from siddhanta_goladipika.sphere.ecliptic_points import ecliptic_points
from siddhanta_goladipika.sphere.true_declination import true_declination
from support import exact_sphere as true
from support.exact_sphere import R, apart, cos, rms, sin

TABLE, EXACT = Reading(), Reading(sines="exact")
LONGITUDE, MERIDIAN = np.random.default_rng(1).uniform(0, 360, (2, 1500))
BETA = np.resize([270.0, -270.0], 1500)
ASCENSION, DECLINATION = true.equatorial(LONGITUDE)


def worst(values):
    return float(np.abs(values).max())


def errors(text, latitude):
    """In minutes, or in units of the radius."""
    sine = R * sin(latitude)
    points = ecliptic_points(text, MERIDIAN, sine)
    hour_angle = MERIDIAN - ASCENSION
    altitude = true.horizontal(hour_angle, DECLINATION, latitude)[1]
    cara = day_circle.ascensional_difference(text, LONGITUDE, sine)
    amplitude = day_circle.sin_amplitude(text, LONGITUDE, sine)
    return {
        "declination": 60 * (day_circle.declination(text, LONGITUDE) - DECLINATION),
        "cara": cara - 60 * true.cara(DECLINATION, latitude),
        "amplitude": amplitude - R * sin(DECLINATION) / cos(latitude),
        "gnomon": gnomon.great_gnomon(text, LONGITUDE, hour_angle, sine) - R * sin(altitude),
        "ascension": 60 * apart(day_circle.right_ascension(text, LONGITUDE), ASCENSION),
        "ascendant": 60 * apart(points.ascendant, true.ascendant(MERIDIAN, latitude)),
        "midheaven": 60 * apart(true.equatorial(points.midheaven)[0], MERIDIAN),
        "drkksepa": points.drkksepa - R * sin(true.ecliptic(MERIDIAN, latitude)[1]),
    }


@pytest.mark.parametrize("latitude", [0, 10.85, 23, 45, 65.9, -33, -65.9])
def test_with_exact_sines_the_rules_are_exact(latitude):
    for name, error in errors(EXACT, latitude).items():
        assert worst(error) < (0.01 if name == "drkksepa" else 1e-6), name


def test_the_table_adds_the_known_errors():
    found = errors(TABLE, 10.85)
    limits = {"declination": 1.6, "cara": 1.8, "amplitude": 1.2, "gnomon": 1.9}
    for name, limit in limits.items():
        assert 0 < round(worst(found[name]), 1) <= limit, name
    assert (round(worst(found["ascension"])), round(rms(found["ascension"]))) == (19, 3)
    assert rms(found["drkksepa"]) == pytest.approx(15, abs=1.5)


def test_the_product_with_3141_is_the_same_right_ascension():
    product = evolve(EXACT, ascension="product")
    ascension = day_circle.right_ascension(product, LONGITUDE)
    assert 0 < np.median(np.abs(60 * apart(ascension, ASCENSION))) < 1
    assert day_circle.right_ascension(product, 90.0) == 90
    midheaven = ecliptic_points(product, MERIDIAN).midheaven
    assert np.median(np.abs(apart(product.globe.right_ascension(midheaven), MERIDIAN))) < 1e-9


@pytest.mark.parametrize(("method", "greatest"), [("sum", 23.3), ("crude", 1.4), ("pole", 0.34)])
def test_each_true_declination_has_its_error(method, greatest):
    found = true_declination(evolve(EXACT, true_declination=method), LONGITUDE, BETA)
    error = 60 * (found - true.equatorial(LONGITUDE, BETA / 60)[1])
    assert worst(error) == pytest.approx(greatest, rel=0.04)


@pytest.mark.parametrize(
    ("latitude", "two_steps", "one_step"),
    [(10.85, 6, 3), (23.15, 15, 6), (45, 64, 41), (-45, 64, 41)],
)
@pytest.mark.parametrize("side", Side)
def test_one_step_of_visibility_is_better_than_two(latitude, two_steps, one_step, side):
    wanted = 60 * apart(true.coascendant(LONGITUDE, BETA / 60, latitude, side.sign), LONGITUDE)
    given = (EXACT, LONGITUDE, BETA, R * sin(latitude), side)
    in_two, in_one = visibility_in_two_steps(*given).total, visibility_in_one_step(*given)
    assert rms(in_two - wanted) == pytest.approx(two_steps, rel=0.1, abs=0.5)
    assert rms(in_one - wanted) == pytest.approx(one_step, rel=0.1, abs=0.5)


@pytest.mark.parametrize("latitude", [10.85, 45, -30])
def test_parallax_is_right_to_the_first_order(latitude):
    parts = parallax.lambana_and_nati(EXACT, LONGITUDE, MERIDIAN, sin_latitude=R * sin(latitude))
    along, across = true.parallax(LONGITUDE, MERIDIAN, latitude, 34_377 / 525)
    assert worst(parts.lambana - 60 * along) < 0.41
    assert worst(parts.nati - 60 * across) < 0.41


def test_the_drawing_of_parallax_shows_the_computed_one():
    with recording() as steps:
        parallax.parallax_figure(TABLE, 60.0)
    assert steps[0].value == pytest.approx(parallax.whole_parallax(TABLE, R * sin(60)), abs=0.4)


def test_the_horizontal_parallax_makes_the_moons_shadow_exact():
    height, across = 34_377 * sin(30) - 525, 34_377 * cos(30)
    lowered = parallax.gnomon_at_surface(EXACT, R * sin(30))
    assert R * cos(30) / lowered == pytest.approx(across / height)
    momentary = parallax.gnomon_at_surface(evolve(EXACT, surface_parallax="momentary"), R / 2)
    assert R / 2 - momentary == pytest.approx((R / 2 - lowered) * cos(30))


def test_the_shadow_is_the_parallaxes_less_the_suns_radius():
    twice_both = 2 * sum(parallax.whole_parallax(TABLE, R, far) for far in (34_377, 459_585))
    sun = discs.disc(TABLE, Body.SUN, 459_585)
    assert discs.shadow_disc(TABLE) == pytest.approx(twice_both - sun)


def test_a_sign_sets_in_the_time_that_the_seventh_rises():
    starts = 30.0 * np.arange(12)
    rising = day_circle.rising_time(TABLE, starts, starts + 30, ayanamsa=14.5)
    setting = day_circle.rising_time(TABLE, starts, starts + 30, side=Side.SETTING, ayanamsa=14.5)
    assert setting == pytest.approx(np.roll(rising, 6))
    assert rising.sum() == pytest.approx(21_600)
    assert day_circle.rising_time(TABLE, 330.0, 30.0, ayanamsa=14.5) == pytest.approx(
        rising[0] + rising[-1]
    )


def test_the_gnomons_equivalent_forms_agree():
    on_vertical = gnomon.prime_vertical_gnomon(EXACT, 20.0)
    amplitude = day_circle.sin_amplitude(EXACT, 20.0)
    assert gnomon.gnomon_amplitude(EXACT, on_vertical) == pytest.approx(amplitude)
    assert amplitude == pytest.approx(on_vertical * gnomon.equinoctial_shadow(EXACT) / 12)
    assert [gnomon.prime_vertical_gnomon(EXACT, sun) for sun in (60.0, 200.0)] == [None, None]
    assert gnomon.shadow_at_time(TABLE, 20.0, -100.0).shadow is None


def test_the_polar_regions():
    at_70 = R * sin(70)
    assert earth.day_and_night(TABLE, 90.0, at_70) == earth.DayAndNight(60, 0, DayKind.POLAR_DAY)
    assert earth.day_and_night(TABLE, 90.0, -R) == earth.DayAndNight(0, 60, DayKind.POLAR_NIGHT)
    assert earth.day_and_night(TABLE, 0.0, at_70) == earth.DayAndNight(30, 30, DayKind.ORDINARY)
    assert earth.polar_signs(TABLE, 1210).never_set == ("Gemini", "Cancer")
    assert earth.polar_signs(TABLE, 1210, south=True).never_set == ("Sagittarius", "Capricorn")
    assert [earth.is_day_of_gods(sun) for sun in (1, 179, 181, 359)] == [True, True, False, False]
    assert [earth.is_day_of_fathers(moon) for moon in (271, 89, 91)] == [True, True, False]
    for rule in (visibility_in_one_step, visibility_in_two_steps):
        with pytest.raises(Unsupported, match="66°"):
            rule(TABLE, 10.0, 100.0, at_70)
    with pytest.raises(Unsupported, match="pole"):
        gnomon.equinoctial_shadow(TABLE, R)


def test_the_earth_is_measured_from_lanka_and_ujjayini():
    assert earth.circumference_from_latitudes(3299 / 15, 0, 24) == pytest.approx(3299)
    assert sunrise.parallel_of_place(EXACT, R * sin(60)) == pytest.approx(3299 / 2)


@pytest.mark.parametrize(
    "call",
    [
        lambda: day_circle.sin_amplitude(TABLE, 0.0, 4000.0),
        lambda: day_circle.latitude_sines(TABLE, 91.0),
        lambda: earth.circumference_from_latitudes(10.0, 5.0, 5.0),
        lambda: gnomon.shadow_by_lamp(12.0, 5.0),
        lambda: discs.disc(TABLE, Body.MOON, 0.0),
    ],
)
def test_impossible_input_is_refused(call):
    with pytest.raises(InputError):
        call()
