"""The two Moons, the rules against independent geometry, and the derivations."""

import pickle

import numpy as np
import pytest

from siddhanta import Body, InputError, Place, get_text, julian_day, recording
from siddhanta.arrays import wrap
from siddhanta_compare import calendar, explain
from siddhanta_tantrasangraha import Tantrasangraha, sines
from siddhanta_tantrasangraha.constants import elements, sphere
from siddhanta_tantrasangraha.phenomena.visibility import visibility_correction
from siddhanta_tantrasangraha.sphere import circles
from support.citations import own_lines
from support.eclipse_scores import assert_phase_agrees, assert_sound
from support.models import assert_cited, run_with_samples

TEXT = Tantrasangraha()
FIRST = TEXT.configured(second_correction=False)
JD = julian_day(1500) + np.linspace(0, 3000, 4001)


@pytest.mark.parametrize("form", ["{}", "mix:means=aryabhatiya,equations=({})"])
def test_the_calendar_takes_the_first_moon(form):
    name, first = form.format(TEXT.label), get_text(form.format(FIRST.label))
    ends = np.array(
        [row["tithi_end_jd_ut"] for row in calendar(start="1500-03", stop="1500-05", texts=name)]
    )

    def from_a_tithis_end(text):
        return abs(wrap(text.longitude("moon", ends) - text.longitude("sun", ends), 12)).max()

    assert from_a_tithis_end(first) < 1e-4
    assert from_a_tithis_end(get_text(name)) > 1


def test_the_second_correction_vanishes_at_a_syzygy():
    correction = wrap(TEXT.longitude("moon", JD) - FIRST.longitude("moon", JD))
    assert abs(correction).max() == pytest.approx(2.9, abs=0.05)
    for eclipse in TEXT.lunar_eclipses(JD[0], JD[-1], "Ujjain"):
        jd = eclipse.middle.jd
        assert TEXT.longitude("moon", jd) == pytest.approx(FIRST.longitude("moon", jd), abs=1e-6)


@pytest.mark.parametrize("body", ["sun", "moon"])
def test_the_speed_of_the_calendar_is_the_derivative(body):
    change = wrap(
        TEXT.calendar_longitude(body, JD + 0.01) - TEXT.calendar_longitude(body, JD - 0.01)
    )
    assert TEXT.calendar_speed(body, JD) == pytest.approx(change / 0.02, abs=1e-5)


@pytest.mark.parametrize("body", [Body.MERCURY, Body.VENUS])
def test_an_inner_planet_circles_the_mean_sun(body):
    def point(longitude):
        return np.exp(1j * np.radians(longitude))

    planet = TEXT.distance(body, JD) * point(TEXT.longitude(body, JD))
    from_sun = planet - point(TEXT.mean_longitude("sun", JD))
    assert abs(np.angle(from_sun / point(TEXT.orbital_longitude(body, JD)))).max() < 1e-9


@pytest.mark.guard
@pytest.mark.parametrize(
    ("method", "greatest"), [("linear", 1.85), ("second-order", 0.021), ("addition", 0.0003)]
)
def test_the_errors_of_the_three_interpolations(method, greatest):
    errors = [sines.table_sine(arc, method) - sines.jya(arc / 60) for arc in range(0, 5401, 7)]
    assert greatest / 2 < max(map(abs, errors)) < greatest


@pytest.mark.guard
def test_the_constants_that_follow_from_others():
    assert round(4 * sines.RADIUS) == sines.FOUR_RADII
    assert 15 * round(sines.RADIUS) == sphere.PARALLAX_DIVISOR
    assert elements.GREATEST_AYANAMSA * 60 / elements.PRECESSION == 1800


def test_the_visibility_correction_brings_a_body_to_the_horizon():
    latitude, south = np.radians([4.0, 30.0])
    from_nonagesimal = np.radians(90 + visibility_correction(4.0, 30.0))
    up = np.sin(south) * np.sin(latitude)
    assert up + np.cos(south) * np.cos(latitude) * np.cos(from_nonagesimal) == pytest.approx(0)


def test_the_sun_is_on_the_horizon_at_sunrise_and_is_then_the_ascendant():
    place = Place(28, 77)
    day = TEXT.daylight(np.arange(2269000, 2269365, 10), place)
    assert abs(TEXT.gnomon(day.sunrise, place).altitude).max() < 0.02
    sun = TEXT.tropical_longitude("sun", day.sunrise)
    assert abs(wrap(TEXT.ascendant(day.sunrise, place) - sun)).max() < 0.03
    lengths = [circles.day_length(each, place) for each in sun]
    assert 60 * day.length == pytest.approx(lengths, abs=0.03)


@pytest.mark.parametrize("method", ["refined", "first"])
@pytest.mark.parametrize("place", ["Alattur", "60,10", "-45,170", "90,0"])
def test_contacts_agree_with_the_phase(method, place):
    text = TEXT.configured(solar_method=method)
    for kind in ("lunar", "solar"):
        eclipses = text.eclipses(kind, julian_day(1490), julian_day(1505), place)
        assert len(eclipses) > 5
        for eclipse in eclipses:
            assert_sound(eclipse)
            assert_phase_agrees(text, eclipse)


def test_an_eclipse_too_small_to_see_says_so():
    eclipses = TEXT.lunar_eclipses(julian_day(1470), julian_day(1530), "Ujjain")
    small = [each.magnitude <= 1 / 16 for each in eclipses]
    assert any(small) and ["4.42" in each.remark for each in eclipses] == small


def test_it_pickles_after_an_eclipse_and_is_no_default():
    found = TEXT.lunar_eclipses(JD[0], JD[-1], "Ujjain")
    assert pickle.loads(pickle.dumps(TEXT)).lunar_eclipses(JD[0], JD[-1], "Ujjain") == found
    assert not TEXT.about.by_default


def test_what_it_cannot_give_another_text_is_refused_with_the_reason():
    with pytest.raises(InputError, match="its own two Moons"):
        get_text("mix:means=aryabhatiya,eclipses=tantrasangraha")
    with pytest.raises(InputError, match="no rules for epicycles"):
        get_text("goladipika:elements=tantrasangraha")


@pytest.mark.parametrize("subject", [*TEXT.bodies, "lunar-eclipse", "solar-eclipse"])
@pytest.mark.parametrize("name", ["tantrasangraha", "tantrasangraha:solar_method=first"])
def test_each_line_of_a_derivation_is_cited(name, subject):
    rows = own_lines(explain(name, subject, "1502-10-01", against=name))
    assert len(rows) > 4 and any(row["term"] for row in rows)
    assert_cited(rows)


@pytest.mark.parametrize(
    ("subject", "label", "verse"),
    [
        ("lunar-eclipse", "syzygy", "4.1-8"),
        ("lunar-eclipse", "Sun's disc", "4.14-15"),
        ("lunar-eclipse", "Moon's disc", "4.14-15"),
        ("lunar-eclipse", "covered part", "4.41"),
        ("solar-eclipse", "covered part", "5.15"),
        ("solar-eclipse", "middle", "5.8-9"),
        ("solar-eclipse", "last contact", "5.16-29"),
        ("venus", "manda equation", "2.75-76"),
    ],
)
def test_a_line_has_the_verse_of_the_edition(subject, label, verse):
    name = "tantrasangraha:solar_method=first"
    rows = own_lines(explain(name, subject, "1502-10-01", against=name))
    assert {row["verse"] for row in rows if row["label"] == label} == {verse}


@pytest.mark.parametrize(
    ("body", "mark"),
    [("sun", ("2.24", "stated")), ("moon", ("6.3-5", "stated")), ("mars", ("6.3-5", "convention"))],
)
def test_only_the_declinations_of_the_sun_and_moon_are_the_books(body, mark):
    with recording() as steps:
        TEXT.declination(body, JD[0])
    assert (steps[-1].verse, steps[-1].standing) == mark


@pytest.mark.parametrize("rule", TEXT.rules(), ids=lambda rule: rule.name)
def test_each_rule_runs(rule):
    moon = ("true_luminary", "luminary_speed", "mean_from_true", "seen_from_observer")
    body = "moon" if rule.name in moon else "venus" if rule.name == "inner_planet" else "mars"
    rows = run_with_samples("tantrasangraha", rule, body=body)
    assert rows[-1]["section"] == "Result"
    assert_cited(row for row in rows if row["section"] == "Steps")


@pytest.mark.parametrize("weekday", range(7))
def test_a_weekday_moves_the_day_count_to_the_nearest_such_day(weekday):
    plain = TEXT.day_count_of_lunar_date(1422, 0, 0)
    corrected = TEXT.day_count_of_lunar_date(1422, 0, 0, weekday)
    assert (5 + corrected) % 7 == weekday  # Kali began on a Friday
    assert abs(corrected - plain) <= 3
