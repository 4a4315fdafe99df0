"""Eclipses by Someśvara's procedure."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Body, InputError, Place, Unsupported, get_text, julian_day, recording
from siddhanta.dates import format_instant, year_start
from siddhanta.interfaces.eclipses import EclipseKind, Sizes
from siddhanta.places import UJJAIN
from siddhanta_aryabhatiya.eclipses.rules import eclipse_on
from support.eclipse_scores import assert_phase_agrees, assert_sound, score
from support.exact_sphere import apart, rms

SPAN = (year_start(469), year_start(529), UJJAIN)
KINDS = [EclipseKind.LUNAR, EclipseKind.SOLAR]


@pytest.fixture(scope="module")
def text():
    return get_text("aryabhatiya")


@pytest.mark.parametrize(
    ("kind", "counts", "minutes", "magnitude"),
    [(EclipseKind.LUNAR, (97, 1, 2), 15, 0.08), (EclipseKind.SOLAR, (16, 0, 5), 20, 0.09)],
)
def test_the_scores_of_the_authors_time(text, kind, counts, minutes, magnitude):
    found, late, larger = score(text.eclipses(kind, *SPAN), get_text("sky").eclipses(kind, *SPAN))
    assert found == counts
    assert rms(late) == pytest.approx(minutes, abs=1)
    assert rms(larger) == pytest.approx(magnitude, abs=0.01)


def test_the_middle_of_a_lunar_eclipse_is_the_opposition(text):
    jd = np.array([each.middle.jd for each in text.lunar_eclipses(*SPAN)])
    elongation = text.longitude(Body.MOON, jd) - text.longitude(Body.SUN, jd)
    assert apart(elongation, 180) == pytest.approx(np.zeros(98), abs=1e-5)


@pytest.mark.parametrize("kind", KINDS)
def test_the_phase_is_nothing_at_the_contacts(text, kind):
    large = [each for each in text.eclipses(kind, *SPAN) if each.magnitude > 0.3][:8]
    for eclipse in large:
        times = np.array(
            [eclipse.first.jd, eclipse.middle.jd, eclipse.last.jd, eclipse.last.jd + 0.01]
        )
        assert text.phase(eclipse, times) == pytest.approx([0, eclipse.magnitude, 0, 0], abs=1e-3)
        if eclipse.type == "total":
            assert text.phase(eclipse, eclipse.second.jd) == pytest.approx(1, abs=1e-3)
    assert len(large) == 8


def test_small_solar_eclipses_are_marked_or_hidden(text):
    every = text.solar_eclipses(*SPAN)
    assert {(each.magnitude <= 1 / 8, "4.47" in each.remark) for each in every} == {
        (True, True),
        (False, False),
    }
    announced = text.configured(hide_small_eclipses=True).solar_eclipses(*SPAN)
    assert announced == [each for each in every if "4.47" not in each.remark]


@settings(max_examples=8)
@given(st.integers(-9999, 9980), st.floats(-65.99, 65.99), st.floats(-180, 180))
def test_eclipses_are_sound_at_any_date_and_place(text, year, latitude, longitude):
    span = (year_start(year), year_start(year + 19), Place(latitude, longitude))
    eclipses = text.lunar_eclipses(*span) + text.solar_eclipses(*span)
    assert len(eclipses) > 30
    for eclipse in eclipses:
        assert_sound(eclipse)


def test_spans_and_poles(text):
    assert text.lunar_eclipses(2e6, 2e6, UJJAIN) == text.solar_eclipses(2e6, 2e6 + 1, UJJAIN) == []
    assert len(text.lunar_eclipses(*SPAN[:2], Place(-90, 0))) == len(text.lunar_eclipses(*SPAN))
    with pytest.raises(Unsupported, match="66°"):
        text.solar_eclipses(*SPAN[:2], Place(-70, 0))


@pytest.mark.parametrize(("kind", "jd"), [(KINDS[0], 2_241_868.0), (KINDS[1], 2_231_989.5)])
def test_derivation_and_drawing_show_the_same_eclipse(kind, jd):
    text = get_text("paramesvara")
    with recording() as steps:
        eclipse = eclipse_on(text, kind, jd, UJJAIN)
    values = {step.label: step.value for step in steps}
    assert len(values) == len(steps)
    assert values["magnitude"] == pytest.approx(eclipse.magnitude, abs=1e-6)
    diagram = text.projection(eclipse)
    assert "our drawing" in diagram.title
    assert np.hypot(*diagram.marks[0].point) == pytest.approx(values["sum of the radii"], abs=0.01)


def test_the_procedure_takes_another_sun_moon_and_sizes(text):
    span = (year_start(1420), year_start(1430), UJJAIN)
    corrected = get_text("paramesvara")
    assert (
        text.procedure_for(corrected).solar_eclipses(*span) == corrected.solar_eclipses(*span) != []
    )
    # With the real Sun and Moon, what remains is that the middle is not at the opposition.
    sky = get_text("sky")
    procedure = text.procedure_for(sky, Sizes(1600, 6500, 480, 324_000))
    _, late, _ = score(procedure.lunar_eclipses(*span), sky.lunar_eclipses(*span))
    assert 3 < rms(late) < 9
    with pytest.raises(InputError, match="cone"):
        text.procedure_for(corrected, Sizes(1050, 1000, 315, 216_000))
    with pytest.raises(Unsupported):
        text.procedure_for(get_text("goladipika"))


def solar_eclipse(name, date, place):
    text, day = get_text(name), julian_day(date)
    [eclipse] = text.solar_eclipses(day, day + 1, place)
    return text, eclipse


def clock(moment):
    return format_instant(moment.jd).split()[1]


def test_a_contact_whose_rounds_swing_is_solved_for():
    text, eclipse = solar_eclipse("aryabhatiya", "1395-07-17", UJJAIN)
    assert (clock(eclipse.middle), clock(eclipse.last)) == ("12:52", "13:07")
    assert "do not settle: last contact." in eclipse.remark
    assert_phase_agrees(text, eclipse)


def test_a_middle_that_the_lambana_jumps_past_has_the_magnitude_of_its_own_phase():
    text, eclipse = solar_eclipse("paramesvara", "1151-08-13", Place(59.9, 10.75))
    assert (clock(eclipse.first), clock(eclipse.last)) == ("19:04", "20:16")
    jd = eclipse.middle.jd + np.arange(-0.1, 0.1, 1e-4)
    assert eclipse.magnitude == pytest.approx(text.phase(eclipse, jd).max(), abs=0.002)
    assert "do not settle: middle" in eclipse.remark and "lambana jumps" in eclipse.remark


def test_an_eclipse_is_listed_only_if_the_discs_overlap(text):
    # The rounds for the middle settle in neither, and in 1215 the discs never meet.
    place = Place(59.9, 10.75)
    assert text.solar_eclipses(julian_day("1215-09-23"), julian_day("1215-09-26"), place) == []
    assert_phase_agrees(*solar_eclipse("aryabhatiya", "1277-06-03", place))


def test_rounds_that_settle_beside_a_jump_are_kept_with_a_remark():
    text, eclipse = solar_eclipse("aryabhatiya", "0686-02-28", Place(34.08, 74.8))
    assert clock(eclipse.first) == "05:51"
    assert text.phase(eclipse, julian_day("0686-02-28T05:30")) == pytest.approx(0.378, abs=0.001)
    assert eclipse.remark.startswith("The book's lambana jumps")


@pytest.mark.parametrize("latitude", [-64.39, -56.48, 12.08, 34.23, 59.52])
def test_contacts_magnitude_and_phase_agree(text, latitude):
    span = (year_start(515), year_start(535), Place(latitude, 76.01))
    eclipses = text.lunar_eclipses(*span) + text.solar_eclipses(*span)
    assert sum("lambana jumps" not in each.remark for each in eclipses) > 35
    for eclipse in eclipses:
        assert_phase_agrees(text, eclipse)


def test_the_verses_single_step_puts_the_contacts_evenly_about_the_middle(text):
    eclipses = text.configured(contacts="once").lunar_eclipses(*SPAN)
    for eclipse in (eclipses[0], eclipses[40]):
        jd = eclipse.middle.jd
        radii = (text.diameter(Body.MOON, jd) + text.shadow_diameter(jd)) / 2
        gain = text.speed(Body.MOON, jd) - text.speed(Body.SUN, jd)
        half = np.sqrt(radii**2 - text.latitude(Body.MOON, jd) ** 2) / gain
        assert (jd - eclipse.first.jd, eclipse.last.jd - jd) == pytest.approx((half, half))
