"""The book's worked examples of I.1-2 and II.2-3."""

import pytest

from siddhanta import Body
from siddhanta.arrays import bhuja
from siddhanta_sarvananda.calendar import epact, lords, pancanga, vedanga, years
from siddhanta_sarvananda.constants.mean_motions import RATES
from siddhanta_sarvananda.motion import almanacs, days, mean_motions, moon, sun
from siddhanta_sarvananda.sphere import sunrise
from siddhanta_sarvananda.trigonometry import rough_sines, tables
from support.cases import check_case, check_recomputed, load_cases
from support.sarvananda import Runners, with_steps

ALL_CASES = load_cases("sarvananda-1-time-sun-moon")
# School arithmetic (II.1), which the computer's own numbers replace.
LEFT_OUT = {"sk1-contracted-product"}
each_case = pytest.mark.parametrize(
    "case", [case for case in ALL_CASES if case["id"] not in LEFT_OUT], ids=lambda case: case["id"]
)
BODIES = {body.value: body for body in Body} | {"apogee": Body.MOON_APOGEE, "rahu": Body.MOON_NODE}
# The examples of II.2.6-9 do not keep to the verses.
AS_WORKED = "mended"
runners = Runners()


def limbs(result):
    found = {"karana": result.karana}
    for name in ("tithi", "naksatra", "yoga"):
        limb = getattr(result, name)
        found |= {name: limb.completed, f"{name}_gone": limb.gone, f"{name}_to_go": limb.to_go}
    return found


@runners.add
def run_ahargana(saka, months, tithis, weekday):
    count, steps = with_steps(days.ahargana, saka, months, tithis, weekday)
    return {
        "cakra": count.cakras,
        "adhimasas": steps["intercalary months"],
        "tithis": steps["tithis"],
        "raw": steps["counted days"],
        "raw_weekday": steps["their weekday (Sunday is 1)"],
        "ahargana": count.days,
    }


@runners.add
def run_ahargana_motion(ahargana):
    return {name: mean_motions.motion_in_days(body, ahargana) for name, body in BODIES.items()}


@runners.add
def run_mean(cakra, ahargana):
    return {n: mean_motions.uniform_longitude(body, cakra, ahargana) for n, body in BODIES.items()}


@runners.add
def run_daily_motion():
    return {name: abs(60 * RATES[body]) for name, body in BODIES.items()}


@runners.add
def run_secular_bija(years):
    return {name: mean_motions.secular_bija(body, years) for name, body in BODIES.items()}


@runners.add
def run_bhuja(arcs):
    return {f"of_{arc}": bhuja(arc) for arc in arcs}


@runners.add
def run_great_inequality(years):
    jupiter, steps = with_steps(mean_motions.great_inequality, Body.JUPITER, years)
    saturn = mean_motions.great_inequality(Body.SATURN, years)
    return {"kendra": steps["kendra of the great inequality"], "jupiter": jupiter, "saturn": saturn}


@runners.add
def run_sine_formula(arc):
    # The example leaves the sign to the quadrant.
    return {"sine": abs(tables.jya_without_table(arc))}


@runners.add
def run_sine(arc):
    return {
        "sine": tables.jya(arc),
        "cosine": tables.kotijya(arc),
        "tangent": tables.tangent_from_sines(arc),
    }


@runners.add
def run_sine_table():
    return {f"of_{arc}": tables.jya(arc) for arc in range(91)}


@runners.add
def run_arc(sine):
    return {"arc": tables.arc_of_jya(sine)}


@runners.add
def run_sun(cakra, ahargana, years):
    apogee = sun.sun_apogee(years, secular=False)
    true = sun.true_sun(mean_motions.uniform_longitude(Body.SUN, cakra, ahargana), apogee)
    return {
        "apogee": apogee,
        "kendra": true.anomaly,
        "equation": true.equation,
        "longitude": true.longitude,
        "speed": sun.sun_speed(true.anomaly),
    }


@runners.add
def run_cara_khandas(palabha):
    steps = {f"khanda_{n}": step for n, step in enumerate(sunrise.cara_steps(palabha), 1)}
    return steps | {f"rising_{n}": time for n, time in enumerate(sunrise.rising_times(palabha), 1)}


@runners.add
def run_cara(true_sun, palabha):
    # I.2.23 counts the cara as a delay of sunrise.
    return {"cara": -sunrise.cara_by_steps(true_sun, palabha)}


@runners.add
def run_velantara(true_sun, mean_sun):
    return {"velantara": sunrise.velantara(true_sun, mean_sun)}


@runners.add
def run_to_sunrise(true_sun, mean_moon, cara, velantara, east):
    risen = sunrise.at_true_sunrise(true_sun, mean_moon, -cara, velantara, east)
    half = sunrise.half_day(-cara)
    return {
        "sun": risen.sun,
        "mean_moon": risen.mean_moon,
        "half_day": half,
        "half_night": 30 - half,
    }


@runners.add
def run_latitude_from_palabha(palabha):
    latitude, steps = with_steps(sunrise.latitude_by_hypotenuse, palabha)
    return steps | {"sine": steps["sine of the latitude"], "latitude": latitude}


@runners.add
def run_sexagesimal_root(square):
    return {"root_in_sixtieths": 60 * sunrise.sexagesimal_root(square)}


@runners.add
def run_moon(mean_moon, apogee, node, true_sun, sun_equation):
    true, terms = with_steps(moon.simple_moon, mean_moon, apogee, node, true_sun, sun_equation)
    latitude, parts = with_steps(moon.moon_latitude, true.in_orbit, true.longitude, node, true_sun)
    return {
        "annual": terms["annual equation"] / 60,
        "kendra": true.kendras.centre,
        "evection_kendra": true.kendras.evection,
        "evection": terms["evection"] / 60,
        "manda": terms["equation of centre"] / 60,
        "tithi_kendra": true.kendras.variation,
        "variation": terms["variation"] / 60,
        "orbit_longitude": true.in_orbit,
        "node_kendra": true.kendras.reduction / 2,
        "reduction": terms["reduction"] / 60,
        "longitude": true.longitude,
        "speed": moon.simple_moon_speed(true.kendras),
        "coarse": moon.sthula_moon(mean_moon, apogee, sun_equation),
        "coarse_speed": moon.sthula_moon_speed(true.kendras.centre),
        "latitude_main": parts["first term of the latitude"],
        "latitude_second": parts["second term of the latitude"],
        "latitude": latitude,
        "four_fifths": moon.four_fifths_moon(mean_moon, apogee, sun_equation),
    }


@runners.add
def run_ayanamsa(years):
    return {"ayanamsa": mean_motions.ayanamsa(years)}


@runners.add
def run_pancanga(sun, moon, sun_speed, moon_speed, ayanamsa):
    return limbs(pancanga.pancanga(sun, moon, sun_speed, moon_speed, ayanamsa))


@runners.add
def run_sunrise(cakra, ahargana, palabha, east):
    result, steps = with_steps(pancanga.pancanga_at_sunrise, cakra, ahargana, palabha, east, False)
    return limbs(result) | {"sun": steps["Sun at sunrise"], "moon": steps["true Moon"]}


@runners.add
def run_year_elements(saka):
    elements = years.year_elements(saka)
    return {"suddhi": elements.suddhi, "abdapa": elements.abdapa}


@runners.add
def run_ahargana_decimal(saka, tithis, weekday):
    count, steps = with_steps(years.decimal_ahargana, saka, tithis, weekday)
    exact, raw = steps["days, with their fraction"], steps["counted days"]
    return {"cakra": count.cakras, "exact": exact, "raw": raw, "ahargana": count.days}


@runners.add
def run_weekday_of_date(year, day_of_year):
    return {"weekday": years.gregorian_weekday(year, day_of_year)}


@runners.add
def run_date_of_tithi(saka, tithis, weekday):
    date, steps = with_steps(years.date_of_tithi, saka, tithis, weekday, AS_WORKED)
    return run_year_elements(saka) | {
        "mesa": steps["day of the entry"],
        "days": steps["days since the entry"],
        "raw_weekday": steps["its weekday (Sunday is 1)"],
        "raw_day": steps["counted day of the year"],
        "day_of_year": date.day,
    }


@runners.add
def run_tithi_of_date(year, day_of_year):
    found, steps = with_steps(years.tithi_of_date, year, day_of_year, AS_WORKED)
    return {"days": steps["days since the entry"], "weekday": found.weekday, "tithis": found.tithis}


@runners.add
def run_epact(year, month, day=1, tithi=30):
    new_moon, steps = with_steps(epact.epact_date, year, month)
    return {
        "subha": steps["śubha"],
        "new_moon": new_moon,
        "tithi": epact.epact_tithi(year, month, day),
        "date": epact.epact_date(year, month, tithi),
    }


@runners.add
def run_lords(cakra, ahargana):
    found = lords.lords(cakra, ahargana)
    return {"year": found.year, "month": found.month}


@runners.add
def run_kalpa():
    kalpa = years.kalpa()
    return {"year": kalpa.days_in_year, "precession_period": kalpa.years_of_precession}


@runners.add
def run_vedanga_sun(saka, parvans):
    found, steps = with_steps(vedanga.vedanga_sun, saka, parvans)
    in_cycle = steps["parvans of the cycle"]
    return {"parvans": in_cycle, "vedanga": found.vedanga, "mean": found.mean, "true": found.true}


@runners.add
def run_vedanga_year(saka):
    elements = vedanga.vedanga_year_elements(saka)
    return {"suddhi": elements.suddhi, "abdapa": elements.abdapa}


@runners.add
def run_rough_sines(arc):
    return {name: rough_sines.rough_sine(arc, name) for name in ("first", "second", "third")}


@runners.add
def run_arc_of_sine(sine):
    return {"arc": rough_sines.rough_arcsine(sine)}


@runners.add
def run_arc_of_tangent(tangent):
    return {"arc": rough_sines.rough_arctangent(tangent)}


@runners.add
def run_arya_tithi_lag(cakra):
    _, steps = with_steps(almanacs.arya_tithi_lag, cakra, 731.0)
    return {"lag": steps["shortfall of the elongation"]}


@runners.add
def run_paksa(school, cakra, ahargana, **own):
    mean = {n: almanacs.almanac_mean(school, BODIES[n], own[n], cakra, ahargana) for n in own}
    true_sun, steps = with_steps(almanacs.almanac_sun, mean["sun"])
    true = {
        "true_sun": true_sun,
        "true_moon": almanacs.almanac_moon(mean["moon"], mean["apogee"]),
        "sun_speed": sun.sun_speed(steps["Sun's anomaly"]),
        "moon_speed": almanacs.almanac_moon_speed(mean["moon"] - mean["apogee"]),
    }
    return mean | true | limbs(pancanga.pancanga(**true))


@runners.add
def run_arya_from_grahalaghava(gl_cakra, gl_ahargana, **means):
    found = {}
    for name, mean in means.items():
        arguments = BODIES[name], mean, gl_cakra, gl_ahargana
        found[name], steps = with_steps(almanacs.arya_from_grahalaghava, *arguments)
    return found | {"cakra": steps["cakras"], "ahargana": steps["ahargaṇa"]}


@runners.add
def run_unequal_naksatras():
    return {f"end_{n}": end for n, end in enumerate(pancanga.unequal_naksatra_ends(), 1)}


@pytest.mark.guard
@each_case
def test_printed_figures(case):
    check_case(case, runners.run(case))


@pytest.mark.recomputed
@each_case
def test_recomputed_figures(case):
    check_recomputed(case, runners.run(case))


def test_only_school_arithmetic_is_left_out():
    assert {case["rule"] for case in ALL_CASES if case["id"] in LEFT_OUT} == {"contracted_product"}
