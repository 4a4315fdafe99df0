"""The worked examples of Burgess and Whitney, and of Sewell and Dikshit."""

import numpy as np
import pytest
from attrs import asdict

from siddhanta import Body, Place, recording
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES
from siddhanta.calendar import lunar_dates
from siddhanta_surya import sines
from siddhanta_surya.calendar import almanac
from siddhanta_surya.eclipses import contacts, solar, syzygy, valana
from siddhanta_surya.motion import days, equations, means
from siddhanta_surya.sphere import cosmography, discs, diurnal, parallax, stars
from support.cases import check_case, check_recomputed, each_case
from support.surya import TEXT

EPOCH = TEXT.epoch
LORDS = ("sun", "moon", "mars", "mercury", "jupiter", "venus", "saturn")


def day_count(**inputs):
    return asdict(days.day_count(**inputs))


def lords(days_from_creation):
    found = asdict(days.lords(days_from_creation, from_creation=True))
    return {period: LORDS.index(body) + 1 for period, body in found.items()}


def jovian_year(ahargana):
    return asdict(means.jovian_year(EPOCH + ahargana))


def jovian_year_start(near_ahargana):
    year = means.jovian_year(EPOCH + near_ahargana + 180)
    return {"ahargana": year.begins_jd - EPOCH, "length": year.length}


def mean_places(ahargana, bija=False):
    text, jd = TEXT.configured(bija=bija), EPOCH + ahargana
    return (
        {body: text.mean_longitude(body, jd) for body in text.bodies}
        | {f"{body}_apogee": text.apogee(body, jd) for body in (Body.SUN, *FIVE_PLANETS)}
        | {f"{body}_node": text.node(body, jd) for body in FIVE_PLANETS}
    )


def mean_speeds():
    return {body: 60 * TEXT.mean_speed(body, EPOCH) for body in TEXT.bodies}


def desantara(latitude, longitude, speed):
    return asdict(cosmography.desantara(Place(latitude, longitude), speed))


def sine(arc):
    return asdict(sines.sines_of(arc))


def arc(sine):
    return {"arc": sines.arc_of(sine)}


def true_place(body, ahargana, speed_rule="text"):
    text, body, jd = TEXT.configured(speed_rule=speed_rule), Body(body), EPOCH + ahargana
    with recording() as steps:
        found = {"latitude": text.latitude(body, jd), "speed": 60 * text.speed(body, jd)}
    noted = {step.label: step.value for step in steps}
    if body in LUMINARIES:
        manda = equations.luminary_place(text, body, jd)
    else:
        planet = equations.planet_place(text, body, jd)
        manda = planet.manda
        found |= {
            "sighrocca": planet.sighrocca,
            "sighra1": planet.first_equation,
            "hypotenuse1": planet.first_hypotenuse,
            "manda2": planet.second_equation,
            "sighra4": planet.equation,
            "hypotenuse": planet.hypotenuse,
            "manda_speed": noted["speed after the manda"],
        }
    return found | {
        "mean": manda.mean,
        "manda_kendra": manda.anomaly,
        "manda_epicycle": equations.manda_epicycle(body, manda.anomaly),
        "manda": manda.equation,
        "longitude": text.longitude(body, jd),
        "tropical": text.tropical_longitude(body, jd),
        "from_node": noted.get("distance from the node"),
        "declination": text.declination(body, jd),
    }


def bhujantara(**inputs):
    return {"correction": equations.bhujantara(**inputs)}


def ayanamsa(ahargana):
    return {"ayanamsa": TEXT.ayanamsa(EPOCH + ahargana)}


def day_length(tropical, speed, latitude):
    declination = equations.true_declination(tropical)
    circle = diurnal.day_circle(declination, latitude)
    return (
        asdict(circle)
        | asdict(diurnal.day_and_night(tropical, speed, declination, latitude))
        | {"declination": declination, "day_radius": circle.radius}
        | {"palabha": diurnal.equinoctial_shadow(latitude)}
    )


def pancanga(ahargana, bija=False):
    day, found = almanac.pancanga(TEXT.configured(bija=bija), EPOCH + ahargana), {}
    for name in ("tithi", "karana", "naksatra", "yoga"):
        limb = getattr(day, name)
        found |= {name: limb.number, f"{name}_gone": limb.gone, f"{name}_to_come": limb.to_come}
    return found


def tithi_end(tithi, near_ahargana, bija):
    text = TEXT.configured(bija=bija)
    return {"ahargana": almanac.limb_end(text, "tithi", tithi, EPOCH + near_ahargana) - EPOCH}


def rising_times(latitude):
    return {f"sign{n}": time for n, time in enumerate(diurnal.rising_times(latitude), 1)}


def lagna(**inputs):
    return {"lagna": diurnal.lagna(**inputs)}


def time_from_lagna(sun, lagna, latitude):
    return {"asus_after_sunrise": diurnal.time_from_lagna(sun, lagna, latitude)}


def madhyalagna(**inputs):
    return {"madhyalagna": diurnal.madhyalagna(**inputs)}


def sunrise(ahargana, latitude, longitude):
    jdn = 588466 + ahargana
    rises = TEXT.daylight(jdn, Place(latitude, longitude)).sunrise
    return {"nadis_after_mean_midnight": 60 * (rises - (jdn - 0.5 - longitude / 360))}


def diameters(**inputs):
    return asdict(discs.diameters(**inputs))


def lunar_eclipse(near_ahargana):
    jd = EPOCH + near_ahargana
    (eclipse,) = TEXT.lunar_eclipses(jd - 5, jd + 5, Place(38.9, -77.0))
    opposition, found = contacts.lunar_eclipse(TEXT, jd)
    middle = eclipse.middle.jd
    return {
        "middle": middle - EPOCH,
        "longitude": TEXT.longitude(Body.MOON, middle),
        "moon_speed": syzygy.syzygy_elements(TEXT, opposition).moon_speed,
        "latitude": found.latitude,
        "grasa": found.grasa,
        "magnitude": eclipse.magnitude,
        "first_half": 60 * (middle - eclipse.first.jd),
        "last_half": 60 * (eclipse.last.jd - middle),
        "immersion_half": 60 * (middle - eclipse.second.jd),
        "emersion_half": 60 * (eclipse.third.jd - middle),
    }


def valana_case(**inputs):
    found = valana.valana(**inputs)
    scale = valana.minutes_in_angula(inputs["hour_angle"], inputs["half_day"])
    return asdict(found) | {"digits": found.angulas, "minutes_per_digit": scale}


def parallax_case(lagna, madhyalagna, sun, latitude):
    found = parallax.lambana(lagna, madhyalagna, sun, latitude)
    return asdict(found) | {"lambana": found.nadis, "nati": parallax.nati(found.drkksepa)}


def solar_eclipse_from_elements(**inputs):
    with recording() as steps:
        found = solar.solar_eclipse_from_elements(**inputs)
    noted = {step.label: step.value for step in steps}
    conjunction = inputs["conjunction_after_sunrise"]
    return {
        "middle": conjunction + found.middle,
        "latitude": noted["latitude of the Moon"],
        "nati": noted["parallax in latitude"],
        "grasa": found.grasa,
        "first_mean_half": found.first.mean_half,
        "last_mean_half": found.last.mean_half,
        "first": conjunction + found.first.nadis,
        "last": conjunction + found.last.nadis,
    }


def grasa_at(mean_half, true_half, **inputs):
    return asdict(contacts.grasa_at(**inputs, mean_to_true=mean_half / true_half))


def planet_discs():
    return {body: discs.planet_disc(body) for body in FIVE_PLANETS}


def junction_star(star):
    return asdict(stars.junction_star(star))


def orbits():
    found = {body: cosmography.orbit(body).circumference for body in TEXT.bodies}
    return found | {"daily_yojanas": cosmography.orbit(Body.SUN).daily_yojanas}


def sankranti(sign, near_ahargana):
    return {"ahargana": almanac.sankranti(TEXT, sign, EPOCH + near_ahargana).jd - EPOCH}


def lunar_year(saka_expired, bija=False):
    first = round(EPOCH + (saka_expired + 3179) * 365.258756)
    dates = lunar_dates(TEXT.configured(bija=bija), np.arange(first - 50, first + 420, 10))
    in_year = dates.saka == saka_expired
    suppressed = sorted(set(range(1, 13)) - set(dates.month[in_year].tolist()))
    return {
        "added_month": next(iter(dates.month[in_year & dates.intercalary]), 0),
        "suppressed_months": len(suppressed),
        "suppressed_month": next(iter(suppressed), 0),
    }


RUNNERS = {
    runner.__name__.removesuffix("_case"): runner
    for runner in (
        day_count, lords, jovian_year, jovian_year_start, mean_places, mean_speeds, desantara,
        sine, arc, true_place, bhujantara, ayanamsa, day_length, pancanga, tithi_end,
        rising_times, lagna, time_from_lagna, madhyalagna, sunrise, diameters, lunar_eclipse,
        valana_case, parallax_case, solar_eclipse_from_elements, grasa_at, planet_discs,
        junction_star, orbits, sankranti, lunar_year,
    )
}  # fmt: skip


@pytest.mark.guard
@each_case("suryasiddhanta")
def test_the_printed_figures(case):
    check_case(case, RUNNERS[case["rule"]](**case["inputs"]))


@pytest.mark.recomputed
@each_case("suryasiddhanta")
def test_the_recomputed_figures(case):
    check_recomputed(case, RUNNERS[case["rule"]](**case["inputs"]))
