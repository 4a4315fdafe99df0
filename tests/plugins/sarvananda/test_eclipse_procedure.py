"""The book's eclipses through the core's interface, at any date and place."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from siddhanta import get_text
from siddhanta.bodies import Body
from siddhanta.dates import year_start
from siddhanta.errors import InputError, Unsupported
from siddhanta.interfaces.eclipses import EclipseKind, Sizes
from siddhanta.places import UJJAIN, Place
from siddhanta.rules import expand_verses
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.eclipses import lunar, solar, transits, valanas
from siddhanta_sarvananda.motion import discs, orbits
from support.sarvananda import with_steps
from support.sarvananda_elements import OF_1926

TEXT = get_text("sarvananda")
METHODS = "table", "five-steps", "altitudes", "many-places"
COMPUTATIONAL = (
    "I.5.2-11, I.5.12a, I.5.12b, I.5.13, I.6.1-7, I.6.9-21, I.7.1-7, I.7.10-13, I.8.2-20, "
    "I.9.2-12, II.6.2-21, II.7.1-13, II.8(1).1-5, II.8(2).1-8, II.8(3).9-11, "
    "II.8(4).1-29, II.10.2, II.10.14-16"
)

starts = st.integers(-9999, 9990).map(year_start)
places = st.builds(
    Place,
    st.sampled_from([-90, 0, 66.6, 90]) | st.floats(-90, 90),
    st.sampled_from([-180, 180, -104.2]) | st.floats(-180, 180),
)


def in_year(text, kind, year, place=UJJAIN):
    return text.eclipses(EclipseKind(kind), year_start(year), year_start(year + 1), place)


def test_every_computational_verse_has_a_rule():
    cited = {verse for rule in TEXT.rules() for verse in rule.verses}
    assert set(expand_verses(COMPUTATIONAL)) - cited == set()


def check(text, eclipse):
    order = eclipse.first, eclipse.second, eclipse.middle, eclipse.third, eclipse.last
    moments = [moment for moment in order if moment]
    assert 0 <= eclipse.magnitude < 2
    assert (eclipse.first is None) == (eclipse.last is None)
    times = [moment.jd for moment in moments]
    assert times == sorted(times) or "graze" in eclipse.remark
    assert times[-1] - times[0] < 0.4
    for moment in moments:
        assert -90 <= moment.altitude <= 90
        if moment is not eclipse.middle:
            assert 0 <= moment.position_angle < 360 and 0 <= moment.vertex_angle < 360
    outside = eclipse.middle.jd + np.array([-29.5, -0.5, 0.5, 1e4])
    assert not text.phase(eclipse, outside).any()
    assert text.phase(eclipse, eclipse.middle.jd) == pytest.approx(eclipse.magnitude, abs=0.01)


@given(starts, places, st.sampled_from(METHODS))
def test_solar_eclipses_anywhere(start, place, method):
    text = TEXT.configured(local_method=method)
    found = text.solar_eclipses(start, start + 1100, place)
    assume(found)
    for eclipse in found:
        check(text, eclipse)
        assert all(np.isfinite(stroke.points).all() for stroke in text.projection(eclipse).strokes)


@given(starts, places)
def test_lunar_eclipses_and_transits_anywhere(start, place):
    found = TEXT.lunar_eclipses(start, start + 400, place)
    assume(found)
    for eclipse in found + TEXT.transits(start, start + 3000, place):
        check(TEXT, eclipse)
        assert TEXT.phase(eclipse, eclipse.first.jd) == pytest.approx(0, abs=1e-6)
        assert (eclipse.type == "total") <= (eclipse.magnitude > 1)


@given(starts)
def test_every_year_has_two_solar_eclipses_and_each_has_a_map(start):
    found = TEXT.world_eclipses(start, start + 366)
    assert 2 <= len(found) <= 5
    for eclipse in found:
        assert eclipse.first_jd < eclipse.middle_jd < eclipse.last_jd
        assert math.isfinite(eclipse.magnitude + eclipse.gamma + (eclipse.central_duration or 0))
        tracks = TEXT.tracks(eclipse)
        central = any(track.kind == "central line" for track in tracks)
        assert tracks and central == (eclipse.central_duration is not None)


@pytest.mark.parametrize("kind", list(EclipseKind))
def test_a_span_may_be_cut_anywhere(kind):
    start, stop = year_start(1900), year_start(1930)
    whole = TEXT.eclipses(kind, start, stop, UJJAIN)
    cut = whole[1].middle.jd
    assert TEXT.eclipses(kind, start, cut, UJJAIN) == whole[:1]
    assert TEXT.eclipses(kind, cut, stop, UJJAIN) == whole[1:]
    assert TEXT.eclipses(kind, stop, start, UJJAIN) == TEXT.eclipses(kind, cut, cut, UJJAIN) == []


@pytest.mark.parametrize("method", METHODS)
def test_both_sides_of_the_date_line_agree(method):
    text = TEXT.configured(local_method=method)
    east, west = (
        text.solar_eclipses(year_start(1900), year_start(1920), Place(-17, longitude))
        for longitude in (180, -180)
    )
    assert len(east) > 5
    assert [e.middle.jd for e in east] == pytest.approx([e.middle.jd for e in west], abs=1e-6)


@pytest.mark.parametrize(("kind", "year"), [("lunar", 1921), ("solar", 1926), ("transit", 1924)])
def test_a_derivation_ends_in_the_eclipse_that_was_listed(kind, year):
    eclipse = in_year(TEXT, kind, year)[0]
    _, steps = with_steps(TEXT.derive, eclipse)
    origin = steps["mean sunrise, from which ghaṭikās count"]
    assert origin + steps["last contact"] / 60 == pytest.approx(eclipse.last.jd, abs=1e-8)
    assert -steps["from the pole, westward"] % 360 == pytest.approx(eclipse.last.position_angle)


def test_the_drawings_put_the_moon_on_the_limb_at_each_contact():
    # The solar drawing lacks the Moon's growth. The lunar times neglect the slope of the path,
    # which is worth 0.3′, and have 300 for 350 in the middle, which is worth up to 0.4′ here.
    for kind, year, fixed, slack in ("solar", 1926, "Sun", 0.3), ("lunar", 1921, "shadow", 0.7):
        strokes = {s.label: s.points for s in TEXT.projection(in_year(TEXT, kind, year)[0]).strokes}
        for name in "first", "last":
            nearest = np.hypot(*strokes[f"Moon at the {name} contact"].T).min()
            assert nearest == pytest.approx(strokes[fixed][:, 0].max(), abs=slack)
    with pytest.raises(Unsupported, match="drawing a transit"):
        TEXT.projection(in_year(TEXT, "transit", 1924)[0])


def test_an_eclipse_that_the_book_does_not_have_is_refused():
    eclipse = in_year(TEXT.configured(penumbral_limit=False), "lunar", 2020)[2]
    assert eclipse not in in_year(TEXT, "lunar", 2020)
    with pytest.raises(InputError, match="no such eclipse"):
        TEXT.derive(eclipse)


def test_eclipses_keep_the_accurate_moon_and_say_so():
    (coarse, _), (own, _) = (
        in_year(t, "lunar", 1921) for t in (TEXT.configured(moon="sthula"), TEXT)
    )
    assert coarse.middle == own.middle
    assert (coarse.remark, own.remark) == ("by the accurate Moon of I.5", "")


def test_whole_degrees_lay_the_rows_as_the_example_does():
    text = TEXT.configured(whole_degrees=True)
    _, steps = with_steps(text.derive, in_year(text, "solar", 1926)[0])
    meridian = 292.7658 + 6 * steps["row for"]
    assert meridian == pytest.approx(round(meridian), abs=0.02)


def test_the_slope_of_venus_is_an_option():
    given, own = (
        in_year(TEXT.configured(venus_path=p), "transit", 2004)[0] for p in ("mercury", "own")
    )
    assert own.first.position_angle - given.first.position_angle == pytest.approx(3.6, abs=0.01)


def test_the_procedure_on_its_own_places_gives_its_own_eclipses():
    borrowed = TEXT.procedure_for(TEXT)
    for kind, year in ("lunar", 1921), ("solar", 1926):
        own, other = (in_year(text, kind, year)[0] for text in (TEXT, borrowed))
        assert other.middle.jd == pytest.approx(own.middle.jd, abs=1e-4)
        assert other.magnitude == pytest.approx(own.magnitude, abs=0.003)
    with pytest.raises(Unsupported, match="transits"):
        in_year(borrowed, "transit", 1924)


def test_the_procedure_takes_a_sidereal_text_and_its_sizes():
    source = get_text("suryasiddhanta")
    sizes = Sizes(earth=1600, sun=6500, moon=480, moon_orbit=324_000)
    own = next(e for e in in_year(source, "lunar", 1001) if e.magnitude > 0.3)
    procedure = TEXT.procedure_for(source, sizes)
    (found,) = procedure.lunar_eclipses(own.middle.jd - 1, own.middle.jd + 1, UJJAIN)
    _, steps = with_steps(procedure.derive, found)
    assert steps["syzygy, by repeated steps"] == pytest.approx(own.middle.jd, abs=0.02)
    # The last disc is the Moon's: 32′ at the mean speed, as 480 yojanas of 15 to a minute.
    speed = (steps["Moon's diameter"] * 200 / 221) ** 2
    assert steps["the same, for the given sizes"] == pytest.approx(
        32 * (speed / 790.58) ** 0.5, abs=0.01
    )


def test_an_eclipse_is_certain_then_possible_then_excluded():
    lunar_chances = [lunar.eclipse_chance(180 - b) for b in (5, 11, 15)]
    solar_chances = [lunar.eclipse_chance(b, solar=True) for b in (11, 15, 25)]
    assert lunar_chances == solar_chances == ["certain", "possible", "none"]


def test_the_rough_middle_moves_away_from_noon_but_not_far():
    assert [solar.rough_middle(10, angle) for angle in (18, 60, -60)] == [7, 6, 14]


@pytest.mark.guard
class TestFiguresThatFollowFromOthers:
    def test_the_outer_limits_are_the_next_whole_degrees_past_the_widest_discs(self):
        fastest, smallest_sun = 920.0, discs.sun_diameter(57.2)
        parallax, moon = discs.moon_parallax(fastest), discs.moon_diameter(fastest)
        shadows = discs.shadow_diameter(parallax, smallest_sun), 2 * parallax + smallest_sun
        # I.5.8: the latitude at a syzygy is 300′ times the sine of the distance from the node.
        limits = [math.ceil(math.degrees(math.asin((each + moon) / 2 / 300))) for each in shadows]
        assert limits == [c.LUNAR_LIMITS[1], c.SOLAR_LIMITS[1]]

    def test_the_shifts_are_3600_sines_of_the_inclinations(self):
        for planet in Body.MERCURY, Body.VENUS:
            inclination = orbits.heliocentric_latitude(planet, 90.0)
            assert c.TRANSIT_SHIFT[planet] == round(3600 * math.sin(math.radians(inclination)))

    def test_the_slope_of_the_moons_path_is_the_same_in_three_rules(self):
        rough = valanas.viksepa_valana(0.0, "rough")
        assert round(valanas.viksepa_valana(0.0)) == rough == c.MIDDLE_SHIFT / 60

    def test_the_obscuration_of_1921_in_angulas(self):
        assert lunar.in_angulas(29 + 9 / 60) == pytest.approx(9 + 43 / 60)

    def test_the_table_of_1926_begins_at_the_row_nearest_to_the_books(self):
        centre = solar.rough_middle(14 + 5 / 60, 7.6)
        rows = solar.tabulate(lambda time: solar.solar_row(OF_1926, time, 23.15), centre)
        assert rows[0].time == pytest.approx(8 + 2 / 60, abs=0.5)

    def test_venus_has_the_almanacs_radius_of_8_41_seconds_at_unit_distance(self):
        diameter = transits.planet_diameter(Body.VENUS, 10000)
        assert diameter == pytest.approx(2 * 8.41 / 60, abs=0.5 / 10000)

    def test_the_secular_term_in_palas_is_the_one_that_the_proof_quotes_in_days(self):
        in_days = c.SECULAR_SQUARE / 3600, c.SECULAR_CUBE / 3600
        assert in_days == pytest.approx((-0.000277788, -0.000000307), abs=1e-12)
