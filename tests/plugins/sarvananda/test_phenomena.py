"""The book's events as a whole: their verses, their order, and awkward places and spans."""

import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Body, Place, julian_day
from siddhanta.errors import InputError, Unsupported
from siddhanta.places import UJJAIN
from siddhanta.rules import Standing, expand_verses
from siddhanta_sarvananda import Sarvananda
from siddhanta_sarvananda.phenomena import classical_pata, daily, horns, short_method
from siddhanta_sarvananda.phenomena.crescent import splits_cart_at
from siddhanta_sarvananda.phenomena.mean_conjunctions import Meeting, mean_conjunction
from siddhanta_sarvananda.trigonometry.fine_tables import fine_table_value

BOOK = Sarvananda()
STARS = {star.name: star for star in BOOK.stars()}
METHODS = BOOK.options()["heliacal_method"].choices
START = julian_day("1927-01-01")
quickly = settings(max_examples=40, derandomize=True, deadline=None)


def searches(book, place):
    return [
        lambda start, stop: book.heliacal_events(Body.VENUS, start, stop, place),
        lambda start, stop: book.heliacal_events(STARS["Agastya"], start, stop, place),
        lambda start, stop: book.first_crescents(start, stop, place),
        lambda start, stop: book.moonrises(start, stop, place),
    ]


def placeless_searches(book):
    return [
        book.patas,
        book.configured(pata_method="classical").patas,
        lambda start, stop: book.stations(Body.MERCURY, start, stop),
        lambda start, stop: book.conjunctions(Body.VENUS, Body.MERCURY, start, stop),
    ]


def check_events(events, start, stop):
    times = [event.jd for event in events]
    assert times == sorted(set(times))
    assert all(start <= jd < stop for jd in times)
    figures = [v for event in events for v in event.details.values() if isinstance(v, float)]
    assert all(map(math.isfinite, figures))


def test_the_marks_are_the_computational_verses():
    wanted = set(expand_verses("I.10.1-32, I.11.1-13, I.11.15, I.11.tables, II.9.1, II.9.3-14"))
    verses = {verse for rule in BOOK.rules() for verse in rule.verses}
    assert {verse for verse in verses if verse.startswith(("I.10.", "I.11.", "II.9."))} == wanted


def test_the_lost_verses_are_marked():
    standings = {rule.standing for rule in BOOK.rules() if {"I.10.1", "I.10.2"} & set(rule.verses)}
    assert standings == {Standing.RECONSTRUCTED}


@pytest.mark.parametrize("latitude", [90, 70, 63, 0, -34, -90])
def test_every_latitude_gives_clean_events(latitude):
    place = Place(latitude, 180 if latitude > 0 else -180)
    for search in searches(BOOK, place):
        events = search(START, START + 400)
        assert events or abs(latitude) > 48
        check_events(events, START, START + 400)
    for method in METHODS:
        search = searches(BOOK.configured(heliacal_method=method), place)[0]
        check_events(search(START, START + 600), START, START + 600)
    for day in (2, 3, 5, 179, 183):
        found = BOOK.horns(int(START) + day, place)
        assert found is None or np.isfinite(found.diagram.strokes[0].points).all()


@pytest.mark.parametrize("date", ["-9999-01-01", "9998-01-01"])
def test_far_years_give_clean_events(date):
    start = julian_day(date)
    others = [searches(BOOK.configured(heliacal_method=each), UJJAIN)[0] for each in METHODS]
    for search in (*searches(BOOK, UJJAIN), *placeless_searches(BOOK), *others):
        events = search(start, start + 600)
        assert events
        check_events(events, start, start + 600)


def test_events_do_not_depend_on_where_a_span_is_cut():
    others = [searches(BOOK.configured(heliacal_method=each), UJJAIN)[0] for each in METHODS]
    for search in (*searches(BOOK, UJJAIN), *placeless_searches(BOOK), *others):
        whole = search(START, START + 300)
        cut = whole[len(whole) // 2].jd + 0.001
        parts = search(START, cut) + search(cut, START + 300)
        assert [each.jd for each in parts] == pytest.approx([each.jd for each in whole], abs=1e-5)
        assert search(START, START) == search(START + 50, START) == []


@pytest.mark.parametrize("rule", ["kendra", "speed", "longitude"])
@pytest.mark.parametrize("body", [Body.MERCURY, Body.MARS, Body.SATURN, Body.NEPTUNE])
def test_stations_alternate(body, rule):
    events = BOOK.configured(station_rule=rule).stations(body, START, START + 30 * 365)
    assert len(events) > 25
    assert all(first.what != second.what for first, second in pairwise(events))


def test_conjunctions_are_marked_as_ours():
    event = BOOK.conjunctions(Body.SATURN, Body.VENUS, START, START + 400)[0]
    assert event.who == (Body.VENUS, Body.SATURN)
    assert event.details["standing"] == "convention"
    with pytest.raises(InputError, match="two bodies"):
        BOOK.conjunctions(Body.MARS, Body.MARS, START, START + 1)


@pytest.mark.parametrize(
    "ask",
    [
        lambda: BOOK.heliacal_events(Body.URANUS, START, START + 1, UJJAIN),
        lambda: BOOK.heliacal_events(STARS["Citrā"], START, START + 1, UJJAIN),
        lambda: BOOK.configured(heliacal_method="short").heliacal_events(
            Body.MARS, START, START, UJJAIN
        ),
        lambda: BOOK.visibility_limit(STARS["Agastya"]),
        lambda: BOOK.visibility_limit(Body.SUN),
        lambda: BOOK.stations(Body.MOON, START, START + 1),
        lambda: BOOK.horns(int(START) + 17, UJJAIN),
        lambda: daily.daily_passage(BOOK, Body.MOON_NODE, "rising", int(START), UJJAIN),
    ],
)
def test_what_the_book_lacks_is_refused(ask):
    with pytest.raises(Unsupported):
        ask()


def test_mercury_is_sent_to_its_own_rule():
    with pytest.raises(InputError, match="mercury_conjunction"):
        mean_conjunction(Meeting.MERCURY_DIRECT, 0)


def test_the_last_evening_and_first_morning_of_the_example():
    events = BOOK.heliacal_events(Body.VENUS, START, START + 365, UJJAIN)
    days = [julian_day("1927-08-29T13:15"), julian_day("1927-09-16T00:45")]
    assert [event.jd for event in events] == pytest.approx(days, abs=0.01)


def test_the_moon_splits_the_cart_on_the_night_of_the_example():
    dawn = julian_day("1926-10-24T00:00")
    assert splits_cart_at(BOOK, Body.MOON, dawn + np.array([-0.5, 0, 0.5])).tolist() == [0, 1, 0]


def test_the_weekday_of_the_short_method_is_that_of_its_instant():
    jd = BOOK.epoch + short_method.days_since_epoch(25, 39.63)
    assert jd == pytest.approx(julian_day("1929-04-29T12:35"), abs=0.01)
    assert short_method.tithi_and_weekday(25, 39.63).counted_from == "Caitra"
    assert short_method.tithi_and_weekday(26, 39.63).counted_from == "Phālguna"


def test_moving_orbits_help_far_from_the_epoch():
    start = julian_day("0900-01-01")

    def error(moving):
        book = BOOK.configured(heliacal_method="short", moving_orbits=moving)
        short, full = (
            [
                e.details["by_rule_jd_ut"]
                for e in each.heliacal_events(Body.JUPITER, start, start + 4390, UJJAIN)
            ]
            for each in (book, BOOK)
        )
        return np.std([min(np.subtract(full, jd), key=abs) for jd in short[1:-1:2]])

    assert error(True) < error(False)


def test_the_iteration_gives_nothing_where_the_moon_falls_short():
    found = classical_pata.pata_by_iteration("vyatīpāta", 90.0, 90.0, 180.0, 57.0, 790.0, 32.0)
    assert (found.begins, found.middle, found.ends) == (None, None, None)


@quickly
@given(st.floats(0, 360))
def test_the_lunar_orbit_is_near_the_exact_one(node):
    tilt, slope, turn = np.radians([23.45, 5.145, node])
    pole = np.sin(slope) * np.sin(turn), -np.sin(slope) * np.cos(turn), np.cos(slope)
    across = pole[1] * np.cos(tilt) - pole[2] * np.sin(tilt)
    upward = pole[1] * np.sin(tilt) + pole[2] * np.cos(tilt)
    orbit = classical_pata.lunar_orbit(node)
    assert orbit.greatest_declination == pytest.approx(np.degrees(np.arccos(upward)), abs=0.03)
    assert orbit.golasandhi == pytest.approx(np.degrees(np.arctan2(pole[0], -across)), abs=0.03)


@quickly
@given(st.floats(0, 360), st.floats(-60, 60), st.booleans())
def test_the_angle_of_the_ecliptic_is_that_of_the_sphere(sun, latitude, west):
    tilt, longitude, place = np.radians([23.447, sun, latitude])
    declination = np.arcsin(np.sin(tilt) * np.sin(longitude))
    ascension = np.arctan2(np.cos(tilt) * np.sin(longitude), np.cos(longitude))
    half_day = np.arccos(-np.tan(declination) * np.tan(place))
    meridian = ascension + (half_day if west else -half_day)
    cosine = np.cos(tilt) * np.sin(place) - np.sin(tilt) * np.cos(place) * np.sin(meridian)
    found = short_method.horizon_angle(sun, latitude, west)
    assert found == pytest.approx(np.degrees(np.arccos(cosine)), abs=0.01)


@quickly
@given(st.floats(-360, 360))
def test_the_fine_tables_follow_the_true_functions(arc):
    assert fine_table_value("sine", arc) == pytest.approx(
        1e4 * math.sin(math.radians(arc)), abs=1.1
    )
    if abs(tangent := 1e4 * math.tan(math.radians(arc))) < 1e5:
        assert fine_table_value("tangent", arc) == pytest.approx(tangent, abs=3)


def test_the_fine_tables_have_no_value_outside_them():
    assert math.isnan(fine_table_value("tangent", 90.0))
    assert math.isnan(fine_table_value("seven-figure-sine", 85.0))


@pytest.mark.parametrize("morning", [False, True])
def test_the_drawing_has_the_northern_horn_on_the_north_side(morning):
    drawing = horns.horns_drawing(20.0, 40.0, 30.0, morning)
    right, up = drawing.marks[0].point
    assert (right < 0) == morning
    assert math.degrees(math.atan2(up, abs(right))) == pytest.approx(20)
    assert drawing.strokes[0].points[:, 1].mean() < 0
