"""The worked examples."""

import math
from operator import itemgetter

import pytest
from attrs import evolve

from siddhanta import Body
from siddhanta.classical.sphere import Side
from siddhanta.derivation import recording
from siddhanta_goladipika import constants
from siddhanta_goladipika.eclipses import discs
from siddhanta_goladipika.phenomena.visibility import (
    visibility_in_one_step,
    visibility_in_two_steps,
)
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sphere import day_circle, earth, gnomon
from siddhanta_goladipika.sphere import sun_from_shadow as inverse
from siddhanta_goladipika.sphere.ecliptic_points import ecliptic_points
from siddhanta_goladipika.sphere.shadow_in_direction import shadows_in_direction
from siddhanta_goladipika.sphere.sunrise import desantara
from siddhanta_goladipika.sphere.true_declination import pole_elevation, true_declination
from support.cases import check_case, check_recomputed, each_case, load_cases

READING = Reading()


def derived_constants():
    # Each is derived as the note of the case says, and must round to the one in use.
    derived = {
        "sin_obliquity": READING.globe.sines.sin(float(constants.OBLIQUITY)),
        "greatest_day_radius": day_circle.day_radius(READING, 90.0),
        "earth_circumference": earth.earth_measures()["diameter"] * 3.1416,
        "moon_distance": 216_000 / 6.2832,
        "sun_distance": 216_000 * 57_753_336 / 4_320_000 / 6.2832,
    }
    assert [round(each) for each in derived.values()] == [
        READING.globe.sin_declination(90.0),
        constants.LEAST_DAY_RADIUS,
        earth.earth_measures()["circumference"],
        discs.distance_in_yojanas(READING, Body.MOON),
        discs.distance_in_yojanas(READING, Body.SUN),
    ]
    return derived


def time_units():
    years = earth.long_times()
    return {
        "caturyuga_divine_years": years["caturyuga"] / years["divine year"],
        "kalpa_caturyugas": years["kalpa"] / years["caturyuga"],
    }


def polar_day(sun, sin_colatitude):
    sin_latitude = math.sqrt(3438**2 - sin_colatitude**2)
    return {
        "cara_ghatikas": day_circle.ascensional_difference(READING, sun, sin_latitude) / 360,
        "day_ghatikas": earth.day_and_night(READING, sun, sin_latitude).day,
    }


def polar_signs(signs):
    found = earth.polar_signs(READING, READING.globe.sin_declination(30.0 * signs))
    return {
        "never_set": len(found.never_set),
        "never_rise": len(found.never_rise),
        "cross": len(found.cross_horizon),
    }


def rising_times(latitude):
    sine = day_circle.latitude_sines(READING, latitude).sin_latitude
    return {
        f"sign_{n}": day_circle.rising_time(READING, 30 * n - 30, 30 * n, sine) for n in (1, 2, 3)
    }


def visibility(sin_latitude, longitude, beta):
    results = {
        "pole_elevation": pole_elevation(READING, longitude),
        "true_declination": true_declination(READING, longitude, beta),
    }
    for side in Side:
        two = visibility_in_two_steps(READING, longitude, beta, sin_latitude, side)
        one = visibility_in_one_step(READING, longitude, beta, sin_latitude, side)
        results |= {f"ayana_{side}": two.ayana, f"aksa_{side}": two.aksa, f"unified_{side}": one}
    return results


def points(sin_latitude, east_point, sines):
    found = ecliptic_points(evolve(READING, sines=sines), east_point - 90, sin_latitude)
    return {
        "lagna": found.ascendant,
        "nonagesimal": found.nonagesimal,
        "drkksepa_gnomon": found.nonagesimal_gnomon,
    }


def both_ways(rule):
    return lambda **inputs: {
        "sun_if_shorter": rule(READING, shorter_next_day=True, **inputs),
        "sun_if_longer": rule(READING, shorter_next_day=False, **inputs),
    }


def shadow_in_direction(sin_latitude, sun, north_of_east):
    # Every example is set at the author's village, which is the default.
    assert sin_latitude == 647
    found = shadows_in_direction(READING, sun, north_of_east)
    return {
        key + suffix: getattr(answer, key)
        for answer, suffix in zip(found, ("", "_second"), strict=False)
        for key in ("great_shadow", "shadow", "hour_angle")
    }


def sun_and_latitude(shadow_ratio, north_of_east, hour_asus, north_gola):
    north, south = (
        inverse.sun_and_latitude(READING, shadow_ratio, north_of_east, hour_asus, north_gola, way)
        for way in (True, False)
    )
    keys = ("day_radius", "sin_declination", "sin_latitude")
    suns = {"sun_northward": north.sun, "sun_southward": south.sun}
    # The stored count of rounds is one less than ours, which includes the first trial.
    return suns | {"rounds": north.rounds - 1} | {key: getattr(north, key) for key in keys}


def mean_discs():
    sun, moon = (discs.distance_in_yojanas(READING, body) for body in (Body.SUN, Body.MOON))
    with recording() as steps:
        shadow = discs.shadow_disc(READING, sun, moon)
    return {
        "sun_distance": sun,
        "moon_distance": moon,
        "shadow_length": steps[0].value,
        "shadow_yojanas": steps[1].value,
        "sun": discs.disc(READING, Body.SUN, sun),
        "moon": discs.disc(READING, Body.MOON, moon),
        "shadow": shadow,
    }


RUNNERS = {
    "constants": derived_constants,
    "time_units": time_units,
    "polar_day": polar_day,
    "polar_signs": polar_signs,
    "rising_times": rising_times,
    "equinoctial_shadow": lambda **given: {"palabha": gnomon.equinoctial_shadow(READING, **given)},
    "desantara": lambda **given: {"vinadis": 3600 * desantara(READING, 1.0, **given)},
    "oblique_ascension": lambda sin_latitude, sun: {
        "oblique_ascension": day_circle.oblique_ascension(READING, sun, sin_latitude)
    },
    "visibility": visibility,
    "ecliptic_points": points,
    "gnomon": lambda **given: {"shadow": gnomon.shadow_at_time(READING, **given).shadow},
    "sun_from_prime_vertical": both_ways(inverse.sun_from_prime_vertical),
    "sun_from_noon": both_ways(inverse.sun_from_noon),
    "shadow_in_direction": shadow_in_direction,
    "sun_and_latitude": sun_and_latitude,
    "lamp": lambda **given: {"shadow": gnomon.shadow_by_lamp(**given)},
    "discs": mean_discs,
}


def assert_unprinted_answers(case, results):
    for key, wanted in case.get("recomputed_only", {}).items():
        assert results[key] == pytest.approx(wanted, abs=1e-4), key


@pytest.mark.guard
@pytest.mark.parametrize(
    "case", [c for c in load_cases("goladipika") if c["expected"]], ids=itemgetter("id")
)
def test_the_printed_answer(case):
    check_case(case, RUNNERS[case["rule"]](**case["inputs"]))


@pytest.mark.recomputed
@each_case("goladipika")
def test_the_independent_recomputation(case):
    results = RUNNERS[case["rule"]](**case["inputs"])
    assert case["expected"] or case["recomputed_only"]
    check_recomputed(case, results)
    assert_unprinted_answers(case, results)
