"""The dṛkkarma where 7.11 asks for it, the double pāta, and passes that do not settle.

The dates and their figures are from a second, independent reading of the verses.
"""

import numpy as np
import pytest
from pytest import approx

from siddhanta import Body, Place, Standing, Unit, Unsupported, julian_day, recording
from siddhanta.arrays import wrap
from siddhanta.dates import year_start
from siddhanta.interfaces.phenomena import Happening
from siddhanta_surya import iteration
from siddhanta_surya.phenomena import conjunctions, heliacal, moon, patas
from siddhanta_surya.sphere import stars
from support.surya import TEXT, UJJAIN, asin, cos, on_equator, sin, some


def conjunction_on(date, first, second):
    jd = julian_day(date)
    [event] = TEXT.conjunctions(first, second, jd, jd + 1)
    return event


def test_a_war_is_judged_by_the_latitudes_after_the_drkkarma():
    event = conjunction_on("1005-06-26", Body.MERCURY, Body.SATURN)
    details = event.details
    assert details["separation_arcmin"] == approx(-59, abs=0.5)
    assert details["apparent_separation_arcmin"] == approx(-66, abs=0.5)
    assert (details["encounter"], details["victor"]) == ("samāgama", None)
    assert details["seen_from"] == "Ujjain"
    assert "remark" not in details
    by_rule = conjunctions.conjunction(TEXT, Body.MERCURY, "saturn", event.jd, UJJAIN)
    assert by_rule.apparent_jd == approx(details["apparent_jd_ut"], abs=1e-3)
    assert by_rule.apparent_separation == approx(-66, abs=0.5)


def test_nearly_equal_speeds_get_a_remark():
    event = conjunction_on("1008-10-05", Body.MERCURY, Body.JUPITER)
    assert abs(event.details["apparent_jd_ut"] - event.jd) == approx(191, abs=0.5)
    assert "191 days" in event.details["remark"]


def test_the_two_gnomons_cover_the_two_planets():
    jd = julian_day("1005-06-26T04:30")  # Near the zenith the table of sines is too coarse.
    found = conjunctions.two_gnomons(TEXT, Body.SUN, Body.SATURN, jd, UJJAIN)
    sun, pole = TEXT.gnomon(jd, UJJAIN), found.first
    assert asin(4 / pole.cord) == approx(sun.altitude, abs=0.2)
    assert np.degrees(np.arctan2(pole.east, pole.north)) % 360 == approx(sun.azimuth, abs=1)
    tops = [np.array([each.north, each.east, 4]) / each.cord for each in (pole, found.second)]
    one, two = (TEXT.declination(body, jd) for body in (Body.SUN, Body.SATURN))
    along = TEXT.right_ascension(Body.SUN, jd) - TEXT.right_ascension(Body.SATURN, jd)
    apart = np.arccos(sin(one) * sin(two) + cos(one) * cos(two) * cos(along))
    assert np.arccos(tops[0] @ tops[1]) == approx(apart, abs=0.005)
    assert conjunctions.two_gnomons(TEXT, Body.SUN, Body.SATURN, jd + 0.5, UJJAIN) is None


@pytest.mark.parametrize(
    ("parts", "ayana", "aksa"), [("both", 1, 1), ("ayana", 1, 0), ("none", 0, 0)]
)
def test_the_horns_take_the_moon_after_the_drkkarma(parts, ayana, aksa):
    """7.8-10 and 10.6-8 in exact trigonometry, on a day when the two parts add up."""
    horns = TEXT.configured(horns_drkkarma=parts).horns(2087320, UJJAIN)
    jd, place = horns.jd, UJJAIN.latitude
    longitude, latitude = TEXT.tropical_longitude(Body.MOON, jd), TEXT.latitude(Body.MOON, jd)
    ascension, declination = on_equator(longitude)
    slope = sin(place) / cos(place)
    half_day = 90 + asin(slope * sin(declination + latitude) / cos(declination + latitude))
    share = wrap(TEXT.meridian_ascension(jd, UJJAIN) - ascension) / half_day
    longitude += latitude * (aksa * slope * share - ayana * on_equator(longitude + 90)[1] / 60)
    declination = on_equator(longitude)[1] + latitude
    apart = sin(declination - TEXT.declination(Body.SUN, jd))
    bahu = (sin(place) - apart / cos(place - declination)) / cos(place)
    assert horns.tilt == approx(np.degrees(np.arctan(bahu)), abs=0.05)


def test_at_the_equator_the_drkkarma_of_the_horns_has_only_its_ayana_part():
    place = Place(0, 76)
    ayana = TEXT.configured(horns_drkkarma="ayana")
    assert TEXT.horns(2086320, place).tilt == ayana.horns(2086320, place).tilt


def test_with_both_parts_of_the_drkkarma_svati_rises_13_days_later():
    span = stars.find_star("svati"), year_start(1000), year_start(1001), UJJAIN
    usual, both = (
        next(e for e in text.heliacal_events(*span) if e.what == Happening.APPEARS_EAST)
        for text in (TEXT, TEXT.configured(star_drkkarma="both"))
    )
    assert both.jd - usual.jd == approx(13, abs=0.1)
    assert "commentary" in usual.details["remark"]
    assert "commentary" not in both.details["remark"]
    assert heliacal.visibility(TEXT, "svati", round(usual.jd), UJJAIN).visible
    assert not heliacal.visibility(TEXT, "svati", round(usual.jd), UJJAIN, False, "both").visible


def test_the_pata_of_9_march_1000_comes_twice():
    jd = julian_day("1000-03-09")
    other, principal = TEXT.patas(jd, jd + 1)
    assert [e.details["occurrence"] for e in (other, principal)] == ["other side", "principal"]
    assert other.what == principal.what == Happening.VAIDHRTI
    assert principal.jd == approx(julian_day("1000-03-09T22:33"), abs=1 / 1440)
    sun, moon_then = (TEXT.declination(body, other.jd) for body in (Body.SUN, Body.MOON))
    assert moon_then == approx(sun, abs=1e-6)
    assert patas.pata_across_equator(TEXT, jd, True).middle_jd == approx(other.jd, abs=1e-6)
    assert patas.pata_across_equator(TEXT, jd + 90, True) is None


def test_patas_are_doubled_near_the_equinoxes_and_only_there():
    events = TEXT.patas(year_start(1000), year_start(1020))
    principal, other = (
        np.array([e.jd for e in events if e.details["occurrence"] == kind])
        for kind in ("principal", "other side")
    )

    def from_equinox(jd):
        return np.abs(wrap(TEXT.tropical_longitude(Body.SUN, jd), 180))

    equinoctial = principal[from_equinox(principal) < 10]
    assert equinoctial.size == 62
    assert np.abs(equinoctial[:, np.newaxis] - other).min(axis=1).max() < 4
    assert from_equinox(other).max() < 15


def test_in_one_sign_the_arcminutes_between_sun_and_moon_are_the_first_asus():
    assert moon.interval_in_one_sign(32.0, 45.0) == 13 * 60
    assert np.isnan(moon.interval_in_one_sign(25.0, 38.0))
    with recording() as steps:
        for jdn in range(2086400, 2086520):
            moon.moon_after_sunset(TEXT, jdn, UJJAIN)
    assert all(0 < abs(step.value) < 1800 for step in some([s for s in steps if s.verse == "10.2"]))


@pytest.mark.parametrize("latitude", [65, -65.4])
def test_in_the_longest_nights_the_passes_settle_and_no_event_comes_twice(latitude):
    place = Place(latitude, 10)
    events = TEXT.moonrises(year_start(1000), year_start(1010), place)
    late = some([e for e in events if not -120 < e.details["lag_min"] < 1200])
    for event in late:
        sunset = event.jd - event.details["lag_min"] / 1440
        with recording() as steps:
            moon.moon_after_sunset(TEXT, round(sunset + 10 / 360 - 0.25), place)
        assert "root finder" not in steps[-1].remark
    for what in (Happening.MOONRISE, Happening.MOONSET):
        assert np.diff([e.jd for e in events if e.what == what]).min() > 0.5


def test_passes_that_swing_are_solved_and_marked():
    with recording() as steps:
        found = iteration.settle(
            lambda x: 1 - x, 0.0, (0, 1), iteration.Passes("x", Unit.DAYS, "4.15")
        )
    assert found == approx(0.5, abs=1e-8)
    assert [step.standing for step in steps].count(Standing.CONVENTION) == 1
    assert "do not settle" in steps[-1].remark


def test_passes_with_no_solution_give_no_result():
    shown = iteration.Passes("x", Unit.DAYS, "4.15")
    with pytest.raises(Unsupported, match="do not settle"):
        iteration.settle(lambda x: np.where(x < 0.5, 1.0, 0.0), 0.0, (0, 1), shown)
