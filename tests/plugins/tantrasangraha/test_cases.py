"""The cases. The book has no worked examples, so most are only an independent recomputation."""

import pytest

from siddhanta import Body, Place
from siddhanta.roots import solve_angle
from siddhanta_tantrasangraha import Tantrasangraha, sines
from siddhanta_tantrasangraha.constants.elements import APOGEES, CIVIL_DAYS, REVOLUTIONS
from siddhanta_tantrasangraha.constants.sphere import OBLIQUITY
from siddhanta_tantrasangraha.eclipses.scene import at_syzygy
from siddhanta_tantrasangraha.motion import equations, means
from siddhanta_tantrasangraha.sines import RADIUS, jya
from siddhanta_tantrasangraha.sphere import circles
from support.cases import check_case, check_recomputed, each_case, load_cases

TEXT = Tantrasangraha()
FIRST_MOON = TEXT.configured(second_correction=False)


def constants():
    first, second = jya(3.75), jya(7.5)
    return {
        "radius_squared": RADIUS**2,
        "four_radii": 4 * RADIUS,
        "radius_over_sine_24": RADIUS**2 / jya(OBLIQUITY),
        "first_sine": first,
        "sine_divisor": first / (2 * first - second),
        "radius": 21600 * 113 / 355 / 2,
    }


def mesa_sankranti(kali_years):
    guess = TEXT.epoch + kali_years * 365.2586
    entry = solve_angle(lambda jd: TEXT.longitude(Body.SUN, jd), 0.0, guess, 1.0).item()
    return {"ahargana": TEXT.day_count(entry)}


def manda(body, anomaly):
    return {
        "equation": equations.manda_equation(Body(body), anomaly),
        "hypotenuse": equations.manda_hypotenuse(Body(body), anomaly),
        "iterated": equations.iterated_hypotenuse(Body(body), anomaly),
    }


def place(body, ahargana):
    jd = TEXT.epoch + ahargana
    return {
        "lon": TEXT.longitude(body, jd),
        "lat": TEXT.latitude(body, jd),
        "declination": TEXT.declination(body, jd),
        "speed": TEXT.speed(body, jd),
        "distance": TEXT.distance(body, jd),
        "first": FIRST_MOON.longitude(body, jd),
        "first_lat": FIRST_MOON.latitude(body, jd),
        "first_speed": FIRST_MOON.speed(body, jd),
        "yojanas": 10 * RADIUS * TEXT.distance(body, jd),
        "mandasphuta": TEXT.orbital_longitude(body, jd),
        "ks": RADIUS * TEXT.distance(body, jd),
    }


def ayanamsa(kali_years):
    jd = TEXT.epoch + kali_years * means.YEAR
    return {name: TEXT.configured(ayanamsa=name).ayanamsa(jd) for name in ("observed", "siddhanta")}


def daylight(jdn, lat, lon):
    day = TEXT.daylight(jdn, Place(lat, lon))
    return {"sunrise": day.sunrise, "sunset": day.sunset}


def ascendant(jd_ut, lat, lon):
    at = Place(lat, lon)
    rising = circles.kalalagna(TEXT, jd_ut, at)
    return {
        "kalalagna": rising,
        "ascendant": TEXT.ascendant(jd_ut, at),
        "midheaven": TEXT.midheaven(jd_ut, at),
        "drkksepa": jya(circles.nonagesimal(rising, at)[1]),
    }


def times(eclipse):
    moments = {"middle": eclipse.middle, "first": eclipse.first, "last": eclipse.last}
    moments |= {"immersion": eclipse.second, "emersion": eclipse.third}
    return {name: each.jd for name, each in moments.items() if each} | {
        "magnitude": eclipse.magnitude
    }


def lunar_eclipse(jd_ut):
    [eclipse] = TEXT.lunar_eclipses(jd_ut - 1, jd_ut + 1, "Ujjain")
    at = at_syzygy(TEXT, eclipse.middle.jd)
    return times(eclipse) | {
        "moon": at.discs.moon,
        "shadow": at.discs.shadow,
        "vm": at.moon_speed,
        "vs": at.sun_speed,
        "moon_distance": at.discs.moon_distance,
        "sun_distance": at.discs.sun_distance,
    }


def solar_eclipse(jd_ut, method, lat, lon):
    text = TEXT.configured(solar_method=method)
    [eclipse] = text.solar_eclipses(jd_ut - 1, jd_ut + 1, Place(lat, lon))
    return times(eclipse)


RUNNERS = {
    "yuga": lambda: {name.replace(" ", "_"): n for name, n in means.yuga_counts().items()},
    "constants": constants,
    "madhava_table": lambda: {str(225 * row): sine for row, sine in enumerate(sines.TABLE)},
    "table_sine": lambda minutes: {
        name: sines.table_sine(minutes, name) for name in ("linear", "second-order", "addition")
    },
    "mesa_sankranti": mesa_sankranti,
    "ahargana": lambda jd_ut: {"ahargana": TEXT.day_count(jd_ut)},
    "revolutions": lambda body, ahargana: {
        "revolutions": REVOLUTIONS[body] * ahargana / CIVIL_DAYS
    },
    "mean_from_true_sun": lambda true: {
        str(sun): equations.mean_from_true(Body.SUN, sun, APOGEES[Body.SUN]) for sun in true
    },
    "day_count": lambda kali_years, months, tithis: {
        "ahargana": TEXT.day_count_of_lunar_date(kali_years - 3179, months, tithis)
    },
    "mean": lambda ahargana: {
        body.value: TEXT.mean_longitude(body, TEXT.epoch + ahargana) for body in TEXT.bodies
    },
    "manda": manda,
    "place": place,
    "ayanamsa": ayanamsa,
    "daylight": daylight,
    "ascendant": ascendant,
    "lunar_eclipse": lunar_eclipse,
    "solar_eclipse": solar_eclipse,
}


def with_printed_figures():
    for case in load_cases("tantrasangraha"):
        printed = {k: v for k, v in case["expected"].items() if v["status"] != "recomputed"}
        if printed:
            yield pytest.param(case | {"expected": printed}, id=case["id"])


@pytest.mark.guard
@pytest.mark.parametrize("case", list(with_printed_figures()))
def test_the_printed_answer(case):
    check_case(case, RUNNERS[case["rule"]](**case["inputs"]))


@pytest.mark.recomputed
@each_case("tantrasangraha")
def test_the_independent_recomputation(case):
    check_recomputed(case, RUNNERS[case["rule"]](**case["inputs"]))
