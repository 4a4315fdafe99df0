"""The worked examples of I.10-11 and II.9, and entries of the fine tables."""

import pytest

from siddhanta import Body
from siddhanta.dates import civil_day
from siddhanta.places import UJJAIN
from siddhanta_sarvananda import Sarvananda
from siddhanta_sarvananda.motion.days import mean_sunrise
from siddhanta_sarvananda.phenomena import (
    agastya,
    classical_pata,
    crescent,
    daily,
    horns,
    mean_conjunctions,
    pata_table,
    patas,
    rough_patas,
    short_method,
    time_degrees,
)
from siddhanta_sarvananda.phenomena.mean_conjunctions import Meeting
from siddhanta_sarvananda.sphere import shadows, solar
from siddhanta_sarvananda.trigonometry import fine_tables
from support.cases import check_case, check_recomputed, each_case
from support.sarvananda import Runners, with_steps

CASES = "sarvananda-4-risings-pata"
BOOK = Sarvananda().configured(secular=False)
PASSAGES = {"set": "setting", "rise": "rising", "transit": "transit"}
KINDS = {"vyatipata": "vyatīpāta", "vaidhrti": "vaidhṛti"}
runners = Runners()


def day_of(day_jd):
    return civil_day(day_jd, UJJAIN.longitude)


def morning_of(day_jd):
    return mean_sunrise(day_of(day_jd), UJJAIN.longitude)


@runners.add
def run_event_time(event, ra, mean_sun, cara_palas=0):
    return {"time": daily.passage_time(PASSAGES[event], ra, mean_sun, cara_palas)}


@runners.add
def run_rough_time(event, lam, sun):
    return {"time": daily.rough_passage_time(PASSAGES[event], lam, sun)}


@runners.add
def run_daily(body, day_jd):
    return {"set": daily.daily_passage(BOOK, Body(body), "setting", day_of(day_jd), UJJAIN)}


@runners.add
def run_quick_ra(lam, beta):
    ascension, steps = with_steps(daily.quick_right_ascension, lam, beta)
    return {"shift": steps["shift for the latitude"], "ra_gh": ascension / 6}


@runners.add
def run_quick_declination(lam, beta, phi):
    declination = daily.quick_declination(lam, beta)
    return {"declination": declination, "cara": solar.cara(declination, phi)}


@runners.add
def run_moonrise_elsewhere(gh, delta, phi_own, phi_other):
    return {"time": daily.moonrise_elsewhere(gh, delta, phi_own, phi_other)}


@runners.add
def run_mercury_day(y):
    found, steps = with_steps(mean_conjunctions.mercury_conjunction, y)
    direct = found.meeting is Meeting.MERCURY_DIRECT
    return {"quotient": steps["quotient"], "day": found.day, "sun": found.sun, "direct": direct}


@runners.add
def run_conjunction_day(kind, y, ksepa=None):
    addend = {None: "verse", 6929: "examples"}[ksepa]
    found = mean_conjunctions.mean_conjunction(Meeting(kind), y, addend)
    return {"day": found.day, "sun": found.sun}


@runners.add
def run_twilight_interval(side, ra, mean_sun, planet_cara, sun_cara, velantara):
    passage = "setting" if side == "west" else "rising"
    planet = daily.passage_time(passage, ra, mean_sun, planet_cara)
    sun = daily.sun_time(passage, velantara, sun_cara) % 60
    interval = time_degrees.interval_from_sun(planet, sun, side == "west")
    return {"planet": planet, "sun": sun, "interval": interval}


@runners.add
def run_day_step(required, today, tomorrow):
    return {"days": time_degrees.days_to_limit(required, today, tomorrow)}


@runners.add
def run_heliacal(saka, day_jd):
    (conjunction,) = mean_conjunctions.conjunctions_of_year(Meeting.VENUS_RETROGRADE, saka - 1826)
    near = BOOK.epoch + short_method.days_since_epoch(saka - 1826, conjunction.day)
    events = BOOK.heliacal_events(Body.VENUS, near - 40, near + 40, UJJAIN)
    assert [each.what for each in events] == ["vanishes in the west", "appears in the east"]
    days = [each.details["by_rule_jd_ut"] - morning_of(day_jd) for each in events]
    return {"set": days[0], "rise": days[1]}


@runners.add
def run_agastya(palabha):
    suns, steps = with_steps(agastya.agastya, palabha)
    return {"half_day": steps["Agastya's half day"], "set": suns.vanishes, "rise": suns.appears}


@runners.add
def run_crescent_lag(moonset, sun_cara, velantara_palas):
    found = crescent.crescent_lag(moonset, daily.sun_time("setting", velantara_palas, sun_cara))
    return {"lag": found.lag, "visible": found.seen}


@runners.add
def run_crescent(day_jd):
    found = crescent.crescent_on_day(BOOK, day_of(day_jd), UJJAIN)
    return {"lag": found.lag, "visible": found.seen}


@runners.add
def run_moon_from_tithi(sun, tithis, elapsed, duration):
    moon, steps = with_steps(horns.moon_from_tithi, sun, tithis, elapsed, duration)
    return {"elongation": steps["elongation"], "moon": moon}


@runners.add
def run_horn_directions(hour_angle, moon_declination, sun_declination, phi):
    moon = horns.bearing(hour_angle, moon_declination, phi)
    return {
        "zenith_distance": moon.zenith_distance,
        "agra": with_steps(shadows.agra, sun_declination, phi)[1]["rising amplitude"],
        "moon_digamsa": moon.digamsa,
    }


@runners.add
def run_horn_elevation(sun_digamsa, moon_digamsa, elongation, beta):
    found = horns.horn_elevation(sun_digamsa, moon_digamsa, elongation, beta)
    return {"bahu": found.bahu, "karna": found.karna, "elevation": found.elevation}


@runners.add
def run_horns(day_jd, gh):
    found = horns.horns_at(BOOK, morning_of(day_jd) + gh / 60, UJJAIN)
    return {"karna": found.karna, "elevation": found.elevation}


@runners.add
def run_rohini(lam, ayanamsa, beta):
    return {"splits": crescent.splits_cart(lam, beta, ayanamsa)}


@runners.add
def run_pata_tithi(sun):
    return {key: rough_patas.pata_tithi(kind, sun) for key, kind in KINDS.items()}


@runners.add
def run_pata_step(gh, kind, sun, moon, sun_speed, moon_speed):
    step = rough_patas.pata_step(KINDS[kind], sun, moon, sun_speed, moon_speed)
    return {"step": step, "time": gh + step}


@runners.add
def run_orbit(node):
    orbit = classical_pata.lunar_orbit(node)
    return {
        "sandhi": orbit.golasandhi,
        "greatest": orbit.greatest_declination,
        "sphuta": orbit.sphutamsa,
    }


@runners.add
def run_moon_for(target, greatest, sphuta, ascending):
    return {"moon": classical_pata.moon_with_declination(target, greatest, sphuta, ascending)}


@runners.add
def run_pata_iteration(
    kind, rough_gh, sun, moon, sun_speed, moon_speed, node, half_sum_arcmin, ascending
):
    inputs = KINDS[kind], sun, moon, node, sun_speed, moon_speed, half_sum_arcmin
    found, steps = with_steps(classical_pata.pata_by_iteration, *inputs)
    assert steps["Moon going north"] == ("yes" if ascending else "no")
    results = {"suddhi": steps["śuddhi"]}
    for key, reached in {"entry": found.begins, "middle": found.middle, "exit": found.ends}.items():
        results |= {key: rough_gh + reached.ghatis, f"{key}_moon": reached.moon}
    return results


@runners.add
def run_pata(method, kind, new_moon_jd, day_jd):
    found, steps = with_steps(patas.pata_near, BOOK, KINDS[kind], day_jd, method)
    # The case only names the month: for 1921 its new moon is a day after the real one.
    assert round((steps["new moon"] - new_moon_jd) / 29.53) == 0
    instants = {"entry": found.begins_jd, "middle": found.middle_jd, "exit": found.ends_jd}
    ghatis = {key: 60 * (jd - morning_of(day_jd)) for key, jd in instants.items()}
    return {"laghu": found.light, **ghatis}


@runners.add
def run_table_edge(t, outer, inner, s, step=5):
    return {"time": pata_table.pata_edge(t, outer, inner, s, step)}


@runners.add
def run_part_ii(kind, y, phi):
    meeting = Meeting(kind)
    found, steps = with_steps(short_method.heliacal_days, meeting, y, phi)
    results = {
        "mean_day": found.mean_conjunction,
        "true_day": found.true_conjunction,
        "sun": steps["Sun at the true conjunction"],
        "set_day": found.setting,
        "rise_day": found.rising,
    }
    for key, rising in {"set": False, "rise": True}.items():
        steps = with_steps(short_method.heliacal_day, meeting, found.true_conjunction, phi, rising)[
            1
        ]
        results[f"{key}_saraha"] = steps["śarāha"]
        results[f"{key}_angle"] = steps["angle of ecliptic and horizon"]
        results[f"{key}_mean_day"] = steps["day without the latitude"]
    return results


@runners.add
def run_ecliptic_angle(sun, phi, side):
    angle, steps = with_steps(short_method.horizon_angle, sun, phi, side == "west")
    return {"adya": steps["ādya"], "para": steps["para"], "angle": angle}


@runners.add
def run_rough_ecliptic_angle(sun, phi, side):
    return {"angle": short_method.rough_horizon_angle(sun, phi, side == "west")}


@runners.add
def run_tithi_and_weekday(y, day):
    found, steps = with_steps(short_method.tithi_and_weekday, y, day)
    return {
        "first_tithi": steps["tithi of the origin"],
        "first_weekday": steps["weekday of the origin"],
        "tithi": found.tithi,
        "weekday": found.weekday,
    }


@runners.add
def run_table_value(function, angle, radius):
    table = "seven-figure-sine" if radius == 10**7 else function
    return {"value": fine_tables.fine_table_value(table, angle)}


@pytest.mark.guard
@each_case(CASES)
def test_worked_example(case):
    check_case(case, runners.run(case))


# The recomputation has true sines throughout. These rules draw on I.2-7, where the product reads
# the book's tables of whole degrees, which move a sine by about a unit. For the pātas it also
# takes the Moon's disc from the speed of I.2 and not of I.5: 0.03′, or 0.1 ghaṭikā in a light pāta.
OTHER_READINGS = {
    "daily": 0.002,
    "crescent": 0.002,
    "heliacal": 0.005,
    "quick_declination": 0.05,
    "horn_directions": 0.03,
    "horns": 0.02,
    "pata": 0.15,
}


@pytest.mark.recomputed
@each_case(CASES)
def test_independent_recomputation(case):
    check_recomputed(case, runners.run(case), floor=OTHER_READINGS.get(case["rule"], 2e-6))
