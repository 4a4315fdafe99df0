"""His own identities and dates, the mixtures, and the derivations."""

import pickle

import numpy as np
import pytest

from siddhanta import Body, InputError, Place, get_text, julian_day, recording
from siddhanta.arrays import wrap
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_almagest import Almagest
from siddhanta_almagest.constants import circles, motions, sphere
from siddhanta_almagest.motion.days import mean_days
from siddhanta_almagest.motion.planets import epicycle_centre
from siddhanta_almagest.units import sexagesimal
from siddhanta_compare import explain
from support.citations import own_lines
from support.command import rows_of
from support.eclipse_scores import assert_phase_agrees, assert_sound
from support.models import assert_cited, run_with_samples

TEXT = Almagest()
JD = julian_day(100) + np.linspace(0, 20_000, 501)
LAST_PLACE = 60.0**-6


@pytest.mark.guard
def test_the_mean_motions_agree_to_the_last_place():
    sun, moon = (np.array(motions.LONGITUDES[body]) for body in (Body.SUN, Body.MOON))
    assert sun[1] == pytest.approx(360 / sexagesimal("365;14,48"), abs=LAST_PLACE / 2)
    assert abs(wrap(moon - sun - motions.ELONGATION)).max() < LAST_PLACE / 2
    for body in (Body.MARS, Body.JUPITER, Body.SATURN):
        both = np.add(motions.LONGITUDES[body], motions.ANOMALIES[body])
        assert abs(wrap(both - sun)).max() < LAST_PLACE / 2


@pytest.mark.guard
def test_the_distances_follow_from_the_circles():
    eccentricity = circles.ECCENTRICITIES[Body.MOON]
    assert circles.MOON_ECCENTRIC + eccentricity == pytest.approx(circles.RADIUS)
    assert circles.MOON_ECCENTRIC - eccentricity == pytest.approx(circles.MOON_LEAST_DISTANCE)
    for body, extremes in circles.EXTREME_DISTANCES.items():
        centre = epicycle_centre(body, np.arange(181.0))[1]
        assert (centre.max(), centre.min()) == pytest.approx(extremes, abs=0.6 / 60)
    least, growth = sphere.SHADOW_RADIUS
    assert (least, growth) == pytest.approx(2.6 * np.array(sphere.MOON_RADIUS), abs=1e-9)


@pytest.mark.guard
@pytest.mark.parametrize(
    ("date", "body", "printed"),
    [
        ("Nabonassar 1 Thoth 1", "sun", "333;8"),  # III.7
        ("Antoninus 2 Tybi 29/30 4;45h after midnight", "moon", "215;45"),  # X.4
        ("Antoninus 2 Tybi 29/30 4;45h after midnight", "venus", "216;30"),
        ("Antoninus 2 Epiphi 15/16 3 hours before midnight", "moon", "239;20"),  # X.8
        ("Antoninus 2 Epiphi 15/16 3 hours before midnight", "mars", "241;36"),
        ("Nabonassar 476 Athyr 20/21 18h after noon", "mars", "212;15"),  # X.9
    ],
)
def test_a_date_of_his_gives_his_own_position(date, body, printed):
    assert TEXT.longitude(body, julian_day(date)) == pytest.approx(sexagesimal(printed), abs=4 / 60)


@pytest.mark.guard
def test_the_core_reads_a_date_with_his_equation_of_time():
    assert julian_day("Nabonassar 1 Thoth 1") == pytest.approx(TEXT.epoch, abs=1e-8)
    noon = julian_day("Antoninus 1 Thoth 1")
    assert TEXT.day_count(noon) == pytest.approx(mean_days(motions.CATALOGUE_DAY), abs=1e-7)
    alexandria = Place(31, motions.ALEXANDRIA_LONGITUDE)
    hour_angle = TEXT.meridian_ascension(noon, alexandria) - TEXT.right_ascension("sun", noon)
    assert hour_angle == pytest.approx(0, abs=0.002)


@pytest.mark.recomputed
def test_the_places_of_21_march_499():
    jd, tables = 1903397.0, TEXT.configured(method="tables")
    for ask, figures in (
        (TEXT.longitude, [359.5147, 287.5784, 354.9516, 356.0731, 8.0103, 184.9820, 40.1772]),
        (tables.longitude, [359.5120, 287.5802, 354.9514, 356.0726, 8.0168, 184.9845, 40.1796]),
        (TEXT.latitude, [0, -4.3930, 0.3497, -0.9416, -0.0182, 2.0575, -1.7132]),
    ):
        assert [ask(body, jd) for body in SEVEN_BODIES] == pytest.approx(figures, abs=5e-5)


@pytest.mark.recomputed
def test_the_solar_eclipse_of_364():
    [eclipse] = TEXT.solar_eclipses(1854175, 1854177, Place(31, 29 + 55 / 60))
    times = [each.jd - 1854176 for each in (eclipse.first, eclipse.middle, eclipse.last)]
    assert times == pytest.approx([0.04668, 0.08644, 0.12388], abs=5e-6)
    assert eclipse.magnitude == pytest.approx(0.380, abs=5e-4)


@pytest.mark.recomputed
def test_the_rising_times_at_rhodes_and_the_ayanamsa():
    written = ("19;12", "22;46", "29;17", "35;14", "37;2", "36;28")
    times = list(map(sexagesimal, written + written[::-1]))
    assert TEXT.rising_times(JD[0], Place(36, 28)) == pytest.approx(times, abs=0.5 / 60)
    assert TEXT.ayanamsa(julian_day("Antoninus 101 Thoth 1")) == pytest.approx(-7 / 3, abs=1e-5)


@pytest.mark.parametrize("body", SEVEN_BODIES)
def test_his_mean_motions_come_back_unchanged_through_the_indian_terms(body):
    through = TEXT.with_mean_motion(Almagest())
    assert abs(wrap(through.longitude(body, JD) - TEXT.longitude(body, JD))).max() < 1e-7
    assert through.latitude(body, JD) == pytest.approx(TEXT.latitude(body, JD), abs=1e-7)


@pytest.mark.parametrize("body", SEVEN_BODIES[1:])
def test_his_nodes_and_orbits_are_near_the_real_ones(body):
    sky = get_text("sky")
    assert abs(wrap(TEXT.node(body, JD) - sky.node(body, JD))).max() < 20
    assert abs(wrap(TEXT.mean_longitude(body, JD) - sky.mean_longitude(body, JD))).max() < 3


@pytest.mark.parametrize("place", ["Alexandria", "60,10", "-45,170", "90,0"])
def test_eclipses_are_in_order_and_never_annular(place):
    for kind in ("lunar", "solar"):
        eclipses = TEXT.eclipses(kind, julian_day(100), julian_day(300), place)
        assert {each.type for each in eclipses} <= {"partial", "total"} and len(eclipses) > 100
        for eclipse in eclipses:
            assert_sound(eclipse)


@pytest.mark.parametrize("place", ["Alexandria", "0,100", "-60,170"])
@pytest.mark.parametrize("kind", ["lunar", "solar"])
def test_our_phase_agrees_with_his_contacts(kind, place):
    eclipses = TEXT.eclipses(kind, julian_day(130), julian_day(142), place)
    assert len(eclipses) > 5
    for eclipse in eclipses:
        assert_phase_agrees(TEXT, eclipse)
        if eclipse.second:
            inner = np.array([eclipse.second.jd, eclipse.third.jd])
            assert TEXT.phase(eclipse, inner) == pytest.approx([1, 1], abs=1e-5)


def test_the_command_gives_the_phase_and_a_figure(tmp_path):
    figure = tmp_path / "eclipse.svg"
    line = f"eclipse 0364-06-16 --text almagest --place Alexandria --at 13:40 --plot {figure}"
    assert rows_of(line) and "our drawing" in figure.read_text("utf-8")


@pytest.mark.parametrize(("body", "standing"), [("sun", "stated"), ("mars", "convention")])
def test_a_declination_off_the_ecliptic_is_ours(body, standing):
    with recording() as steps:
        TEXT.declination(body, JD[0])
    assert (steps[-1].label, steps[-1].standing) == ("declination", standing)


def test_it_pickles_after_an_eclipse_and_is_no_default():
    found = TEXT.lunar_eclipses(JD[0], JD[50], "Ujjain")
    assert pickle.loads(pickle.dumps(TEXT)).lunar_eclipses(JD[0], JD[50], "Ujjain") == found
    assert not TEXT.about.by_default


def test_what_it_cannot_give_another_text_is_refused_with_the_reason():
    with pytest.raises(InputError, match="its own simple Moon"):
        get_text("mix:means=aryabhatiya,eclipses=almagest")
    with pytest.raises(InputError, match="no rules for epicycles"):
        get_text("goladipika:elements=almagest")


@pytest.mark.parametrize("subject", [*TEXT.bodies, "lunar-eclipse", "solar-eclipse"])
@pytest.mark.parametrize("name", ["almagest", "almagest:method=tables"])
def test_a_derivation_begins_with_the_egyptian_date_and_cites_each_line(name, subject):
    rows = own_lines(explain(name, subject, "Hadrian 17 Payni 20/21 11.25h", against=name))
    assert rows[0]["label"] == "Egyptian date"
    if "eclipse" not in subject:
        assert rows[0]["written"] == "Nabonassar 880 Payni 20 11;15,00h after noon"
    assert_cited(rows)


@pytest.mark.parametrize("rule", TEXT.rules(), ids=lambda rule: rule.name)
def test_each_rule_runs(rule):
    body = "mercury" if rule.name == "inner_latitude" else "mars"
    rows = run_with_samples("almagest", rule, body=body, distance="60")
    assert rows[-1]["section"] == "Result"
    assert_cited(row for row in rows if row["section"] == "Steps")
