"""The book's numbers against one another, against geometry and against modern figures."""

import math

import numpy as np
import pytest

from siddhanta import Body
from siddhanta.arrays import wrap
from siddhanta_sarvananda import units
from siddhanta_sarvananda.constants import almanacs, calendars, days, diurnal, moon, planets
from siddhanta_sarvananda.constants import mean_motions as means
from siddhanta_sarvananda.motion import discs, mean_motions, orbits, sun
from siddhanta_sarvananda.phenomena.stars import star_catalogue
from siddhanta_sarvananda.sphere import coordinates, sunrise, twilight
from siddhanta_sarvananda.trigonometry import rough_sines, tables
from siddhanta_sky.constants.hipparcos import STARS as HIPPARCOS

pytestmark = pytest.mark.guard
EPOCH_OBLIQUITY = math.radians(23 + 27 / 60 + 6 / 3600)


def test_the_mended_tangents_are_the_true_ones():
    arcs = [*range(90), *(d + m / 6 for d in range(86, 90) for m in range(1, 6)), 90 - 1 / 60]
    # Here the fraction is barely over a half, and the book drops it.
    cut_off = {30, 50, 60, 75, 79, 85, 88}
    for arc in arcs:
        true = 10000 * math.tan(math.radians(arc))
        wanted = math.floor(true) if arc in cut_off else round(true)
        assert tables.sparsajya(arc, "mended") == pytest.approx(wanted, abs=1e-3), arc


def test_the_sine_formula_is_within_its_known_error():
    arcs = np.linspace(0, 360, 1441)
    assert abs(tables.jya_without_table(arcs) - 10000 * np.sin(np.radians(arcs))).max() < 0.635


@pytest.mark.parametrize(("formula", "worst"), [("first", 38), ("second", 24), ("third", 20)])
def test_rough_sines_have_their_known_errors(formula, worst):
    arcs = np.linspace(0, 360, 1441)
    errors = rough_sines.rough_sine(arcs, formula) - np.sin(np.radians(arcs))
    assert round(1000 * abs(errors).max()) == worst


def test_rough_arcs_are_good_to_four_and_a_half_minutes():
    arcs = np.linspace(-89.9, 89.9, 3597)
    worst = 60 * abs(rough_sines.rough_arcsine(np.sin(np.radians(arcs))) - arcs).max()
    assert worst == pytest.approx(4.5, abs=0.1)
    assert 60 * abs(rough_sines.rough_arctangent(np.tan(np.radians(arcs))) - arcs).max() < 2.3


def test_a_cakra_carries_over_what_its_months_leave_of_the_intercalation():
    left = days.ADDED_MONTHS * 12 * days.YEARS_IN_CAKRA % days.IN_SOLAR_MONTHS
    assert left == days.ADDED_MONTH_SHARE_OF_CAKRA


def test_a_dhruva_undoes_the_motion_of_a_cakra():
    known_steps = {Body.MOON_APOGEE: 28, Body.JUPITER: 11, Body.MARS: 10}
    for body in Body:
        by_dhruva = mean_motions.uniform_longitude(body, 1, 0)
        by_days = mean_motions.uniform_longitude(body, 0, days.DAYS_IN_CAKRA)
        step = abs(3600 * wrap(by_dhruva - by_days))
        assert round(step) == known_steps[body] if body in known_steps else step < 5, body


def test_daily_motions_are_the_rates_to_a_second():
    roundings = dict.fromkeys((Body.MARS, Body.MERCURY, Body.SATURN), math.floor)
    roundings[Body.JUPITER] = math.ceil
    for body in Body:
        seconds = roundings.get(body, round)(3600 * means.RATES[body])
        assert 60 * mean_motions.daily_motion(body) == pytest.approx(seconds), body


def test_the_corrections_for_place_and_sunrise_are_the_moons_motion():
    daily = mean_motions.daily_motion(Body.MOON)
    assert mean_motions.desantara(360.0) == pytest.approx(-daily, abs=1)
    # Ujjain's parallel is 22,900 miles round, and the verse's 6 is a whole number.
    assert round(1 / mean_motions.desantara_from_yojanas(-1.0)) == round(22_900 / 5 / daily)


def test_the_kendras_move_as_their_parts_do():
    speed = {body: mean_motions.daily_motion(body) / 60 for body in Body}
    anomaly = speed[Body.MOON] - speed[Body.MOON_APOGEE]
    elongation = speed[Body.MOON] - speed[Body.SUN]
    assert pytest.approx(anomaly) == moon.CENTRE_KENDRA_MOTION
    assert (
        pytest.approx(2 * (speed[Body.MOON] - speed[Body.MOON_NODE]))
        == moon.REDUCTION_KENDRA_MOTION
    )
    # The book's figures for these two fall short of its own motions by 3″ and 5″.
    assert pytest.approx(elongation - 3 / 3600) == moon.VARIATION_KENDRA_MOTION
    assert pytest.approx(2 * elongation - anomaly - 5 / 3600) == moon.EVECTION_KENDRA_MOTION


def test_secular_bijas_in_saka_3026():
    """I.1.28 finds 32′ for the Moon, and I.1.29 gives its apogee and node their shares in words."""
    assert mean_motions.secular_bija(Body.MOON_APOGEE, 1200) == pytest.approx(-32 - 32 - 32)
    assert mean_motions.secular_bija(Body.MOON_NODE, 1200) == pytest.approx(32 - 8)


def test_the_suns_apogee_accelerates_as_in_newcombs_theory():
    """Newcomb has 1.63″ T² + 0.012″ T³ from 1900. The book's square is larger."""
    bija = [3600 * (sun.sun_apogee(y) - sun.sun_apogee(y, False)) for y in (-100, 0, 100)]
    assert (bija[0] - 2 * bija[1] + bija[2]) / 2 == pytest.approx(1.63, abs=0.45)


def test_the_great_inequality_has_its_period_and_size():
    years = np.arange(0.0, 918.0, 0.25)
    for body, size in (Body.JUPITER, 20.8), (Body.SATURN, 49.1):
        term = mean_motions.great_inequality(body, years)
        assert term.max() == pytest.approx(size, abs=0.05)
        assert mean_motions.great_inequality(body, years + 918) == pytest.approx(term, abs=1e-9)


def test_saura_less_arya_is_the_step_from_the_grahalaghava():
    for body, step in almanacs.FROM_GRAHALAGHAVA.items():
        saura, arya = almanacs.OFFSETS["saura"][body], almanacs.OFFSETS["arya"][body]
        assert np.subtract(saura, arya) == pytest.approx(step, abs=1e-11)


def test_the_elements_of_the_year_follow_from_its_length():
    year = days.SIDEREAL_YEAR
    assert pytest.approx(year, abs=1e-9) == 364 + calendars.ABDAPA_A_YEAR
    assert pytest.approx(year, abs=1e-9) == 365 + calendars.ENTRY_A_YEAR["mended"]
    assert round(year - 364, 5) == calendars.ROUGH_ABDAPA_A_YEAR
    assert round(year / (360 + calendars.SUDDHI_A_YEAR), 5) == calendars.DAYS_IN_TITHI
    over = days.YEARS_IN_CAKRA * year - days.DAYS_IN_CAKRA
    assert round(over, 6) == calendars.DAYS_OVER_A_CAKRA
    assert pytest.approx(calendars.ABDAPA) == (days.EPOCH_WEEKDAY + calendars.DAYS_TO_ARIES) % 7
    exact = calendars.KALPA_DAYS / calendars.KALPA_YEARS
    assert round(exact * calendars.GREAT_CYCLE_YEARS % 7, 4) == calendars.ABDAPA_A_GREAT_CYCLE
    # The days of a kalpa are a year of seven decimals, times its years.
    assert calendars.KALPA_DAYS * 10**7 % calendars.KALPA_YEARS == 0
    precession = 360 * 3600 * calendars.KALPA_EQUINOX_REVOLUTIONS / calendars.KALPA_YEARS
    assert precession == pytest.approx(50.2464, abs=5e-5)


def test_the_five_year_cycles_make_up_the_great_one():
    months, years = sum(calendars.MONTHS_IN_YEARS), calendars.GREAT_CYCLE_YEARS
    assert 2 * months * calendars.DEGREES_A_PARVAN == pytest.approx(5 * 360)
    kept = years / 5 * months - years / calendars.YEARS_TO_A_DROPPED_MONTH
    assert kept == 12 * years + calendars.ADDED_MONTHS_IN_GREAT_CYCLE


@pytest.mark.parametrize(
    ("body", "cakras", "ahargana", "printed"),
    [
        (Body.MARS, 1, 3956, (7, 27, 25, 18)),
        (Body.MERCURY, 1, 3956, (7, 4, 49, 58)),
        (Body.SATURN, 1, 3956, (7, 15, 7, 52)),
        (Body.NEPTUNE, 1, 3956, (4, 22, 15, 27)),
        (Body.SUN, -3, -240, (4, 3, 32, 7)),
    ],
)
def test_these_printed_mean_places_are_right_to_the_second(body, cakras, ahargana, printed):
    found = mean_motions.uniform_longitude(body, cakras, ahargana)
    assert found == pytest.approx(units.arc(*printed), abs=0.5 / 3600)


def test_precession_is_that_of_the_closing_verse():
    """I.2.45 gives 50236 thousandths of a second."""
    gained = mean_motions.ayanamsa(1000) - mean_motions.ayanamsa(0)
    assert 3600 * gained == pytest.approx(50236)


def test_the_constants_of_the_obliquity_agree():
    sine, cosine = math.sin(EPOCH_OBLIQUITY), math.cos(EPOCH_OBLIQUITY)
    assert coordinates.COSINES["commentary"] == pytest.approx(cosine, abs=5e-5)
    assert coordinates.COSINES["refined"] == pytest.approx(cosine, abs=5e-5)
    assert pytest.approx(sine, abs=1e-4) == diurnal.SINE_OF_OBLIQUITY
    assert pytest.approx(cosine, abs=1.5e-4) == diurnal.COSINE_OF_OBLIQUITY
    assert pytest.approx(diurnal.SINE_OF_OBLIQUITY) == 10000 / coordinates.c.COSECANT_OF_OBLIQUITY
    assert round(10000 * diurnal.SINE_OF_OBLIQUITY) == coordinates.c.SINE_OF_OBLIQUITY
    polar_circle = 12 / math.tan(math.radians(23 + 26 / 60))
    assert pytest.approx(polar_circle, abs=2e-4) == diurnal.POLAR_CIRCLE_PALABHA


def test_small_constants_of_the_day_follow_from_geometry():
    assert round(math.sin(math.radians(18)), 3) == diurnal.TWILIGHT_SINE
    assert round(math.tan(math.radians(9)), 4) == diurnal.SHORTEST_TWILIGHT
    assert round(10000 / 12) == diurnal.TANGENT_AN_ANGULA
    assert pytest.approx(12) == 10000 * diurnal.ANGULAS_A_TANGENT
    # The sky turns a degree more than a circle in a day, and so a degree minus the other way.
    assert pytest.approx(361) == 360 * diurnal.SIDEREAL_IN_CIVIL
    assert pytest.approx(2) == diurnal.SIDEREAL_IN_CIVIL + diurnal.CIVIL_IN_SIDEREAL
    assert sum(sunrise.rising_times(5.0)) == pytest.approx(3600)
    assert round(60 * discs.SUN_PARALLAX) == round(8.794)


def test_refraction_is_near_saemundssons_formula():
    for distance, _ in diurnal.REFRACTIONS:
        height = 90 - distance
        modern = 1.02 / math.tan(math.radians(height + 10.3 / (height + 5.11)))
        excess = 3 if distance == 90 else 0
        limit = 1.35 if distance > 84 else 0.9
        assert twilight.refraction(distance) == pytest.approx(modern + excess, abs=limit), distance
    assert [distance for distance, _ in diurnal.REFRACTIONS[5:]] == list(range(80, 91))


@pytest.mark.parametrize("body", orbits.PLANETS)
def test_an_orbit_obeys_keplers_laws(body):
    greatest, least = orbits.apsidal_radii(body)
    axis, eccentricity = (greatest + least) / 20000, (greatest - least) / (greatest + least)
    sidereal = means.RATES[body] - means.PRECESSION / days.SIDEREAL_YEAR
    assert axis**1.5 == pytest.approx(360 / sidereal / days.SIDEREAL_YEAR, rel=0.004)
    first_term = math.degrees(2 * eccentricity - eccentricity**3 / 4)
    # The book's equation for Uranus is 5′ less than its radius vector implies.
    shortfall = 5 / 60 if body is Body.URANUS else 0
    assert planets.EQUATIONS[body][0] == pytest.approx(first_term - shortfall, abs=0.06)
    # In circular orbits a planet stands still at this kendra.
    station = math.degrees(math.acos(-(axis + math.sqrt(axis)) / (1 + axis**1.5)))
    assert planets.STATIONS[body] == pytest.approx(station, abs=2)


def test_the_arches_of_the_perturbations_close():
    for _, arches in planets.ARCHES.values():
        assert sum(width for width, _, _ in arches) == 100
        for width, degrees, _ in arches:
            half_turns = round(width * degrees / 180)
            assert width * degrees == pytest.approx(180 * half_turns, abs=0.031)


def ecliptic_place_in_1904(hip):
    """On the ecliptic of that year, from an origin that is the same for all stars."""
    ascension, declination, eastward, northward = HIPPARCOS[hip]
    moved = math.radians((1904.2 - 1991.25) / 3.6e6)
    ascension += eastward * moved / math.cos(declination)
    declination += northward * moved
    tilt = math.radians(23.4392911)
    sin, cos = math.sin, math.cos
    longitude = math.atan2(
        sin(ascension) * cos(tilt) + math.tan(declination) * sin(tilt), cos(ascension)
    )
    latitude = math.asin(
        sin(declination) * cos(tilt) - cos(declination) * sin(tilt) * sin(ascension)
    )
    # The ecliptic turns 47″ a century about the longitude 174.9° (Lieske and others, 1977).
    turn, from_axis = (
        math.radians(47.003 / 3600) * (1904.2 - 2000) / 100,
        longitude - math.radians(174.876),
    )
    return (
        math.degrees(longitude + turn * cos(from_axis) * math.tan(latitude)),
        math.degrees(latitude - turn * sin(from_axis)),
    )


def test_the_stars_are_where_hipparcos_puts_them():
    """To the minute, but for the errors that are listed."""
    origin, _ = ecliptic_place_in_1904(5737)
    errors = {}
    for star in star_catalogue():
        longitude, latitude = ecliptic_place_in_1904(star.hip)
        error = (
            round(60 * wrap(star.longitude - longitude + origin)),
            round(60 * (star.latitude - latitude)),
        )
        if error != (0, 0):
            errors[star.name] = error
    assert errors == {
        "Ārdrā": (0, -1),
        "Punarvasu": (1, 0),
        "Puṣya": (0, 1),
        "Pūrvaphalgunī": (-1, 2),
        "Svātī": (0, 1),
        "Viśākhā": (0, 2),
        "Jyeṣṭhā": (1, 0),
        "Mūla": (0, 1),
        "Pūrvāṣāḍhā": (0, 1),
        "Uttarāṣāḍhā": (16, -1),
        "Pūrvabhādrapadā": (3, -1),
        "Agastya": (-1, 0),
    }
