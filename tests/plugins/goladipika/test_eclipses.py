"""Eclipses by the condition of v. 301."""

from operator import itemgetter

import numpy as np
import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Place, Unsupported, get_text, julian_day, recording
from siddhanta.classical.contacts import JUMP_REMARK
from siddhanta.dates import year_start
from siddhanta.interfaces.eclipses import EclipseKind, Sizes
from siddhanta_goladipika.eclipses.procedure import eclipse_on
from support.cases import load_cases
from support.eclipse_scores import assert_phase_agrees, assert_sound, score
from support.exact_sphere import rms

VILLAGE = Place(10.847, 75.94)
BY_HIS_LONGITUDE = Place(10.847, 75.7683 - 2)
SPAN = (year_start(1390), year_start(1450))
RECORDS = load_cases("paramesvara-eclipses")["eclipses"]


@pytest.fixture(scope="module")
def text():
    return get_text("goladipika:positions=paramesvara")


@pytest.mark.recomputed
@pytest.mark.parametrize("record", RECORDS, ids=itemgetter("id"))
def test_what_the_author_could_have_predicted(text, record):
    day = 588_465.5 + record["kali_day"]
    eclipse = eclipse_on(text, EclipseKind(record["kind"]), day, BY_HIS_LONGITUDE)
    wanted = record["paramesvara_model"]
    assert eclipse.magnitude == pytest.approx(wanted["magnitude"], abs=0.001)
    for name in ("first", "last"):
        padas = 6.5 / np.tan(np.radians(getattr(eclipse, name).altitude))
        assert padas == pytest.approx(wanted[f"{name}_shadow_padas"], abs=0.1)
    assert "v. 301" in eclipse.remark


@pytest.mark.parametrize(
    ("kind", "source", "counts", "minutes", "magnitude"),
    [
        ("lunar", "sky", (88, 9, 0), 0, 0.07),
        ("lunar", "paramesvara", (88, 0, 11), 7.5, 0.06),
        # The other computation has 18 and 2 false eclipses here, about as many as ours that
        # narrowly fail in the real sky. The next test counts the lunar ones afresh.
        ("lunar", "aryabhata", (88, 19), 148, 0.76),
        ("solar", "sky", (18, 1, 2), 16, 0.09),
        ("solar", "paramesvara", (18, 0, 5), 16, 0.09),
        ("solar", "aryabhata", (18, 7), 205, 0.47),
    ],
)
def test_the_scores_of_the_authors_lifetime(kind, source, counts, minutes, magnitude):
    ours, real = (
        get_text(name).eclipses(EclipseKind(kind), *SPAN, VILLAGE)
        for name in (f"goladipika:positions={source}", "sky")
    )
    found, late, larger = score(ours, real)
    assert found[: len(counts)] == counts
    assert rms(late) == pytest.approx(minutes, abs=0.5, rel=0.02)
    assert rms(larger) == pytest.approx(magnitude, abs=0.01)


def test_a_stale_node_gives_as_many_eclipses_as_a_scan_with_true_sines(text):
    """The scan is Āryabhaṭa's Sun and Moon and v. 301, written out afresh."""
    first, last = np.subtract(SPAN, 588_465.75 - 75.7683 / 360)
    month = 1_577_917_500 / (57_753_336 - 4_320_000)
    full_moons = month * (np.arange(first // month - 1, last // month + 1) + 0.5)
    days = np.add.outer(full_moons, np.arange(-0.9, 0.9, 0.003)).ravel()
    days = days[(days >= first) & (days < last)]

    def mean(revolutions, at_epoch=0):
        return np.radians(at_epoch) + 2 * np.pi * revolutions * days / 1_577_917_500

    def true(longitude, apogee, epicycle):
        across, along = (epicycle * f(longitude - apogee) for f in (np.sin, np.cos))
        return longitude - np.arcsin(across), 1 / (np.sqrt(1 - across**2) - along)

    sun, to_sun = true(mean(4_320_000), np.radians(78), 3 / 80)
    moon, to_moon = true(mean(57_753_336), mean(488_219, 90), 7 / 80)
    shadow = 1050 - 3360 * 34_377 * to_moon / (459_585 * to_sun)
    east = 60 * (np.degrees(moon - sun) % 360 - 180)
    north = 270 * np.sin(moon - mean(-232_226, 180)) / to_moon
    eclipsed = np.hypot(east, north) < (shadow + 315) / 2 * 3438 / (34_377 * to_moon)
    stale = text.configured(positions="aryabhata")
    assert len(stale.lunar_eclipses(*SPAN, VILLAGE)) == np.sum(eclipsed[1:] & ~eclipsed[:-1])


@pytest.mark.parametrize("kind", [EclipseKind.LUNAR, EclipseKind.SOLAR])
def test_the_search_agrees_with_the_rule_applied_every_ten_seconds(text, kind):
    eclipses = text.eclipses(kind, year_start(1420), year_start(1428), VILLAGE)
    assert len(eclipses) > 4
    for eclipse in eclipses:
        jd = eclipse.middle.jd + np.arange(-0.13, 0.13, 10 / 86_400)
        phase = text.phase(eclipse, jd)
        begins, *_, ends = jd[phase > 0]
        assert eclipse.magnitude == pytest.approx(phase.max(), abs=5e-4)
        assert (eclipse.first.jd, eclipse.last.jd) == pytest.approx((begins, ends), abs=11 / 86_400)


@settings(max_examples=8)
@given(st.integers(-9999, 9990), st.floats(-65.99, 65.99), st.floats(-180, 180))
def test_eclipses_are_sound_at_any_date_and_place(text, year, latitude, longitude):
    span = (year_start(year), year_start(year + 9), Place(latitude, longitude))
    eclipses = text.lunar_eclipses(*span) + text.solar_eclipses(*span)
    assert len(eclipses) > 12
    for eclipse in eclipses:
        assert_sound(eclipse)


def test_spans_and_poles(text):
    [eclipse] = text.lunar_eclipses(2_241_868, 2_241_869, Place(90, 180))
    assert eclipse.visible and eclipse.type == "total"
    assert text.lunar_eclipses(eclipse.middle.jd + 1e-4, 2_241_900, VILLAGE) == []
    assert text.solar_eclipses(2_241_868, 2_241_868, VILLAGE) == []
    with pytest.raises(Unsupported, match="66°"):
        text.solar_eclipses(*SPAN, Place(70, 0))


def test_derivation_and_drawing_show_the_same_eclipse(text):
    [eclipse] = text.solar_eclipses(2_231_989, 2_231_991, VILLAGE)
    with recording() as steps:
        text.derive(eclipse)
    values = {step.label: step.value for step in steps}
    assert values["magnitude"] == pytest.approx(eclipse.magnitude, abs=1e-5)
    marks = {each.label: each.point for each in text.projection(eclipse).marks}
    assert np.hypot(*marks["first contact"]) == pytest.approx(values["sum of the radii"], abs=0.05)
    assert marks["first contact"][0] < 0 < marks["last contact"][0]


def test_the_procedure_takes_another_sun_moon_and_sizes(text):
    span = (year_start(1420), year_start(1425), VILLAGE)
    procedure = get_text("goladipika").procedure_for(get_text("paramesvara"))
    assert procedure.lunar_eclipses(*span) == text.lunar_eclipses(*span)
    assert "paramesvara" in procedure.caveats()[0]
    own, wider = (
        text.procedure_for(text.source.text, Sizes(earth, 4410, 315, 216_000)).lunar_eclipses(
            *span
        )[0]
        for earth in (1050, 1100)
    )
    assert own.magnitude == pytest.approx(text.lunar_eclipses(*span)[0].magnitude, abs=1e-4)
    assert wider.magnitude - own.magnitude == pytest.approx(25 * 1.075 / 315, abs=0.003)


@pytest.mark.parametrize("latitude", [-62.15, -25.55, 12.08, 59.52])
def test_contacts_magnitude_and_phase_agree(text, latitude):
    span = (year_start(1345), year_start(1360), Place(latitude, -17.88))
    eclipses = text.lunar_eclipses(*span) + text.solar_eclipses(*span)
    assert sum("lambana jumps" not in each.remark for each in eclipses) > 25
    for eclipse in eclipses:
        assert_phase_agrees(text, eclipse)


@pytest.mark.parametrize(
    ("date", "place"), [("0861-03-15", Place(31.41, 44.35)), ("1169-02-28", Place(-49.82, -64.13))]
)
def test_a_jump_of_the_lambana_hides_no_part_of_an_eclipse(text, date, place):
    [eclipse] = text.solar_eclipses(julian_day(date), julian_day(date) + 1, place)
    jd = eclipse.middle.jd + np.arange(-0.13, 0.13, 1e-4)
    phase = text.phase(eclipse, jd)
    assert jd[phase > 0][[0, -1]] == pytest.approx([eclipse.first.jd, eclipse.last.jd], abs=1.1e-4)
    assert eclipse.magnitude == pytest.approx(phase.max(), abs=0.002)
    assert "lambana jumps" in eclipse.remark


@pytest.mark.parametrize(
    ("date", "place", "jumps"),
    [("0861-03-15", Place(31.41, 44.35), True), ("1398-11-09", VILLAGE, False)],
)
def test_a_derivation_finds_the_jump_whatever_the_remark_says(text, date, place, jumps):
    [eclipse] = text.solar_eclipses(julian_day(date), julian_day(date) + 1, place)
    assert (JUMP_REMARK in eclipse.remark) == jumps
    with recording() as steps:
        text.derive(evolve(eclipse, remark="" if jumps else JUMP_REMARK))
    assert ("the lambana jumps" in [step.label for step in steps]) == jumps
