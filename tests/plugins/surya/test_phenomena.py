from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from siddhanta import Body, InputError, Place, Unsupported
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.dates import civil_day, year_start
from siddhanta.interfaces.phenomena import Happening
from siddhanta_surya.phenomena import conjunctions, heliacal, patas, stations
from siddhanta_surya.sphere import stars
from support.surya import TEXT, UJJAIN, some

START = year_start(500)


def every_list(start, stop, place):
    return (
        TEXT.conjunctions(Body.MOON, Body.MARS, start, stop),
        TEXT.stations(Body.MERCURY, start, stop),
        TEXT.heliacal_events(Body.MERCURY, start, stop, place),
        TEXT.first_crescents(start, stop, place),
        TEXT.moonrises(start, stop, place),
        TEXT.patas(start, stop),
    )


@settings(max_examples=12)
@given(st.integers(-9999, 9998), st.builds(Place, st.floats(-65, 65), st.floats(-180, 180)))
def test_two_spans_give_what_their_sum_gives(year, place):
    start = year_start(year)
    spans = (start, start + 120), (start, start + 50.3), (start + 50.3, start + 120)
    for whole, first, second in zip(*(every_list(*span, place) for span in spans), strict=True):
        assert [e.jd for e in whole] == approx([e.jd for e in first + second], abs=1e-5, rel=0)
        numbers = [x for e in whole for x in e.details.values() if isinstance(x, float)]
        assert np.isfinite(numbers).all()


def test_an_empty_span_has_no_events():
    assert not any(every_list(START, START, UJJAIN) + every_list(START, START - 99, UJJAIN))


def test_a_conjunction_is_where_the_linear_step_points():
    events = TEXT.conjunctions(Body.MARS, Body.VENUS, START, START + 4000)
    assert {event.details["encounter"] for event in events} >= {"apasavya", "samāgama"}
    for event in events:
        pair, jd = (Body.MARS, Body.VENUS), event.jd
        assert event.who == pair[::-1]
        assert wrap(np.subtract(*(TEXT.longitude(body, jd) for body in pair))) == approx(
            0, abs=1e-5
        )
        apart = np.subtract(*(TEXT.latitude(body, jd) for body in pair))
        assert event.details["separation_arcmin"] == approx(60 * apart)
        seen_jd = event.details["apparent_jd_ut"]
        apart = np.subtract(*(TEXT.latitude(body, seen_jd) for body in pair))
        assert event.details["apparent_separation_arcmin"] == approx(60 * apart)
        assert event.details["victor"] == (Body.VENUS if abs(apart) < 1 else None)
    assert conjunctions.days_to_conjunction(359, 1, 50, -10) == 2
    assert conjunctions.days_to_conjunction(10, 11, 30, 30) is None
    assert conjunctions.encounter(-2, 3) == "bheda"
    assert conjunctions.victor(Body.MARS, Body.SATURN, -2) == Body.SATURN


def test_a_planet_meets_a_star_at_the_stars_longitude():
    found = conjunctions.conjunction(TEXT, Body.MARS, "magha", START, UJJAIN)
    assert found.longitude == approx(129, abs=1e-5)
    assert 0 < abs(found.apparent_jd - found.jd) < 5
    with pytest.raises(InputError, match="two different"):
        TEXT.conjunctions(Body.MARS, Body.MARS, START, START + 1)
    with pytest.raises(InputError, match="no star"):
        conjunctions.find_target("vulcan")


def test_the_suns_mirror_lies_at_the_tip_of_its_shadow():
    jd = TEXT.daylight(1903800, UJJAIN).sunrise + 0.1
    tip = conjunctions.planet_shadow(TEXT, Body.SUN, jd, UJJAIN)
    assert np.hypot(tip.north, tip.east) == approx(TEXT.gnomon(jd, UJJAIN).shadow)
    assert tip.east < 0
    assert conjunctions.planet_shadow(TEXT, Body.SUN, jd - 0.2, UJJAIN) is None


@pytest.mark.parametrize("body", FIVE_PLANETS)
def test_stations_alternate_and_give_both_rules(body):
    events = TEXT.stations(body, START, START + 2500)
    assert len(events) >= 6
    for event, following in pairwise(events):
        turns_back = event.what == Happening.TURNS_RETROGRADE
        assert following.what != event.what
        assert stations.is_retrograde(TEXT, body, event.jd + 0.01) == turns_back
        before, after = TEXT.speed(body, event.details["by_speed_jd_ut"] + np.array([-1e-4, 1e-4]))
        assert (before > 0 > after) if turns_back else (before < 0 < after)


def test_each_kind_of_body_appears_and_vanishes_on_its_own_side():
    """9.2-3."""
    outer = {Happening.APPEARS_EAST, Happening.VANISHES_WEST}
    lunar = {Happening.APPEARS_WEST, Happening.VANISHES_EAST}
    sides = {Body.SATURN: outer, Body.MOON: lunar, Body.VENUS: outer | lunar}
    for target, expected in (*sides.items(), (stars.find_star("agastya"), outer)):
        assert {
            e.what for e in TEXT.heliacal_events(target, START, START + 800, UJJAIN)
        } == expected
    with pytest.raises(Unsupported):
        TEXT.heliacal_events(Body.SUN, START, START + 1, UJJAIN)


def test_the_linear_step_finds_the_day_of_a_heliacal_event():
    for event in some(TEXT.heliacal_events(Body.JUPITER, START, START + 1200, UJJAIN)):
        west, day = event.what == Happening.VANISHES_WEST, civil_day(event.jd, UJJAIN.longitude)
        before = heliacal.visibility(TEXT, "jupiter", day - 3, UJJAIN, west)
        assert before.visible == west
        assert before.days_to_limit == approx(2.5, abs=0.8)


def test_of_the_stars_that_are_never_lost_one_is_lost_for_a_fortnight():
    lost = {}
    for star in TEXT.stars():
        if heliacal.never_lost(star.name):
            events = TEXT.heliacal_events(star, START + 300, START + 665, UJJAIN)
            when = {event.what: event.jd for event in events}
            lost[star.name] = wrap(
                when[Happening.APPEARS_EAST] - when[Happening.VANISHES_WEST], 365
            )
    assert lost.pop("Uttarabhādrapadā") == approx(16, abs=2)
    assert len(lost) == 5
    assert max(lost.values()) < 2


def test_a_star_that_never_rises_has_no_heliacal_rising():
    assert TEXT.heliacal_events(stars.find_star("agastya"), START, START + 800, Place(45, 0)) == []


def test_the_verses_iteration_settles_on_an_instant_of_equal_declinations():
    settled = 0
    for number in range(30):
        jd, vaidhrta = START + 13 * number, bool(number % 2)
        if pata := patas.pata_by_iteration(TEXT, jd, vaidhrta):
            settled += 1
            roots = [each.middle_jd for each in patas.patas_near(TEXT, jd, vaidhrta)]
            assert np.abs(np.subtract(roots, pata.middle_jd)).min() < 1e-5
            assert 60 * (pata.ends_jd - pata.begins_jd) == approx(5.3, abs=0.5)
    assert settled >= 20


def test_the_drawn_horns_have_the_stated_tilt():
    for jdn in range(1903701, 1903730, 3):
        horns = TEXT.horns(jdn, UJJAIN)
        marks = {mark.label: np.array(mark.point) for mark in horns.diagram.marks}
        southward, upward = marks["northern horn"] - marks["southern horn"]
        assert np.degrees(np.arctan2(upward, -southward)) == approx(horns.tilt)
    assert TEXT.horns(2459752, Place(80, 0)) is None
