import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from siddhanta import InputError, Place, Unsupported, recording
from siddhanta.arrays import wrap
from siddhanta.dates import year_start
from siddhanta.interfaces.eclipses import EclipseType, Sizes
from siddhanta_surya.eclipses import contacts, projection, solar, syzygy
from support.surya import TEXT, UJJAIN, some

START = year_start(1000)
VARIANTS = [TEXT] + [
    TEXT.configured(**{name: value})
    for name, option in TEXT.options().items()
    for value in option.alternatives
]


def both_kinds(text, start, stop, place):
    of_sun = text.solar_eclipses(start, stop, place) if abs(place.latitude) < 65.4 else []
    return text.lunar_eclipses(start, stop, place) + of_sun


def moments(eclipse):
    every = eclipse.first, eclipse.second, eclipse.middle, eclipse.third, eclipse.last
    return [moment for moment in every if moment]


@given(
    st.sampled_from(VARIANTS),
    st.integers(-9999, 9990),
    st.builds(Place, st.floats(-90, 90), st.floats(-180, 180)),
)
def test_contacts_are_finite_and_in_order_anywhere(text, year, place):
    found = both_kinds(text, year_start(year), year_start(year + 3), place)
    for eclipse in found:
        times = [moment.jd for moment in moments(eclipse)]
        assert times == sorted(times)
        assert times[-1] - times[0] < 0.25
        assert np.isfinite([(m.altitude, m.position_angle) for m in moments(eclipse)]).all()
        assert (eclipse.type == EclipseType.TOTAL) == (eclipse.magnitude > 1)
        if text.latitudes_about == "middle":
            assert len(times) == (5 if eclipse.magnitude > 1 else 3)
    for eclipse in [each for each in found if each.first][-1:]:
        assert text.phase(eclipse, eclipse.middle.jd) == approx(eclipse.magnitude, abs=1e-5)
        assert all(np.isfinite(each.points).all() for each in text.projection(eclipse).strokes)


def test_by_the_commentary_a_slight_eclipse_can_have_no_contacts():
    text = TEXT.configured(latitudes_about="conjunction")
    found = text.solar_eclipses(year_start(-42), year_start(-39), Place(0, 0))
    slight = next(eclipse for eclipse in found if eclipse.first is None)
    assert slight.last is None
    assert 0 < slight.magnitude < 0.3
    with pytest.raises(Unsupported, match="no contacts"):
        text.phase(slight, slight.middle.jd)


def test_the_search_misses_no_syzygy_that_the_rules_eclipse():
    place, stop = Place(60, 10), START + 1500
    for target, listed, rule in (
        (0, TEXT.solar_eclipses, lambda jd: solar.solar_eclipse(TEXT, jd, place)),
        (180, TEXT.lunar_eclipses, lambda jd: contacts.lunar_eclipse(TEXT, jd)),
    ):
        every = syzygy.syzygies(TEXT, target, START, stop)
        assert np.diff(every) == approx(29.53, abs=0.4)
        magnitudes = [rule(jd)[1].magnitude for jd in every.tolist()]
        found = [eclipse.magnitude for eclipse in listed(START, stop, place)]
        assert found == approx([each for each in magnitudes if each > 0], abs=1e-5)


def test_an_eclipse_does_not_depend_on_the_span():
    for eclipse in some(both_kinds(TEXT, START, START + 1500, UJJAIN)):
        jd = eclipse.middle.jd
        (alone,) = TEXT.eclipses(eclipse.kind, jd - 1e-3, jd + 1e-3, UJJAIN)
        assert alone.first.jd == approx(eclipse.first.jd, abs=1e-6)
    assert (
        both_kinds(TEXT, START, START, UJJAIN) == both_kinds(TEXT, START, START - 99, UJJAIN) == []
    )


def test_the_moons_phase_is_nothing_at_its_contacts_and_whole_at_immersion():
    for eclipse in some(TEXT.lunar_eclipses(START, START + 2000, UJJAIN)):
        edges = np.array([eclipse.first.jd - 9, eclipse.first.jd + 1e-7, eclipse.last.jd - 1e-7])
        assert TEXT.phase(eclipse, edges) == approx(0, abs=1e-4)
        if eclipse.second:
            assert TEXT.phase(eclipse, eclipse.second.jd) == approx(1, abs=1e-5)


def test_the_time_of_a_phase_inverts_the_phase_at_a_time():
    for nadis in contacts.time_of_grasa(10, 700, 12, 60, latitude_change=60, mean_to_true=0.8):
        assert contacts.grasa_at(nadis, 700, 12 + nadis, 60, 0.8).grasa == approx(10)
    assert contacts.time_of_grasa(50, 700, 12, 60) is None


def test_the_drawing_is_the_position_angles_turned_by_the_aksa_valana():
    """At the equator there is no ākṣa valana, so the drawing's north is the pole's."""
    for eclipse in some(both_kinds(TEXT, START, START + 1500, Place(0, 76))):
        marks = {mark.label: mark.point for mark in TEXT.projection(eclipse).marks}
        for name, moment in (("1", eclipse.first), ("4", eclipse.last)):
            drawn = np.degrees(np.arctan2(*marks[name]))
            assert wrap(drawn - moment.position_angle) == approx(0, abs=0.1)


def test_the_eclipser_is_drawn_on_its_path_at_the_depth_asked_for():
    figure = projection.chedyaka(False, 28, 10, (3, 4, 5), (10, 0, -12), grasa=4)
    marks = {mark.label: np.array(mark.point) for mark in figure.marks}
    distances = {name: np.hypot(*point) for name, point in marks.items()}
    expected = {"1": 19, "G": 15, "2": 9, "M": 4, "3": 9, "W": 15, "4": 19}
    assert distances == approx(expected, abs=0.01)
    assert marks["1"][0] > marks["2"][0] > 0 > marks["3"][0]
    assert marks["M"][1] < 0


def test_colours():
    found = [projection.moon_colour(magnitude) for magnitude in (0.4, 0.6, 1.1)]
    assert found == ["smoky", "black", "tawny"]
    assert projection.moon_colour(0.6, releasing=True) == "dark copper"


def test_the_derivation_shows_the_passes_and_ends_in_the_drawing():
    eclipse = TEXT.solar_eclipses(START, START + 1500, UJJAIN)[0]
    with recording() as steps:
        TEXT.derive(eclipse)
    noted = {step.label: step.value for step in steps}
    assert {
        "middle after the conjunction, pass 1",
        "parallax in latitude",
        "deflection",
    } <= noted.keys()
    assert (noted["magnitude"], noted["last contact"]) == approx(
        (eclipse.magnitude, eclipse.last.jd), abs=1e-6
    )


def test_the_procedure_takes_another_sun_and_moon_and_other_sizes():
    start, corrected = year_start(1900), TEXT.configured(bija=True)
    span = start, start + 1500, UJJAIN
    assert both_kinds(TEXT.procedure_for(corrected), *span) == both_kinds(corrected, *span)
    doubled = TEXT.procedure_for(TEXT, Sizes(earth=3200, sun=13000, moon=960, moon_orbit=648000))
    assert some(both_kinds(doubled, *span)) == both_kinds(TEXT, *span)
    wider = TEXT.procedure_for(TEXT, Sizes(earth=1700, sun=6500, moon=480, moon_orbit=324000))
    assert sum(e.magnitude for e in wider.lunar_eclipses(*span)) > sum(
        e.magnitude for e in TEXT.lunar_eclipses(*span)
    )


def test_an_eclipse_that_the_text_does_not_have_is_refused():
    span = year_start(2000), year_start(2020), UJJAIN
    own = {round(eclipse.middle.jd / 10) for eclipse in TEXT.lunar_eclipses(*span)}
    others = TEXT.configured(bija=True).lunar_eclipses(*span)
    foreign = next(e for e in others if round(e.middle.jd / 10) not in own)
    with pytest.raises(InputError, match="no eclipse"):
        TEXT.projection(foreign)


def test_the_one_step_of_4_8_is_a_proportion_from_midnight():
    stepped = TEXT.configured(syzygy_steps="one")
    for eclipse in some(stepped.lunar_eclipses(START, START + 3000, UJJAIN)):
        midnight = TEXT.epoch + round(eclipse.middle.jd - TEXT.epoch)
        to_go = wrap(180 + TEXT.longitude("sun", midnight) - TEXT.longitude("moon", midnight))
        gain = TEXT.speed("moon", midnight) - TEXT.speed("sun", midnight)
        assert eclipse.middle.jd == approx(midnight + to_go / gain, abs=1e-8)
