"""Ptolemy's own computations. His parameters were fitted to many, so they test our reading."""

import pytest

from siddhanta import Body, Place
from siddhanta.bodies import FIVE_PLANETS
from siddhanta_almagest import Almagest
from siddhanta_almagest.constants.circles import EXTREME_DISTANCES
from siddhanta_almagest.constants.sphere import SUN_RADIUS
from siddhanta_almagest.eclipses.procedure import immersion
from siddhanta_almagest.motion import latitudes, luminaries, planets
from siddhanta_almagest.motion.days import mean_days
from siddhanta_almagest.motion.means import OwnMeans
from siddhanta_almagest.sphere import circles, parallax
from support.cases import check_case, check_recomputed, each_case

TEXT = Almagest()
ALEXANDRIA = Place(30 + 58 / 60, 29 + 55 / 60)  # the latitude is that of V.13


def positions(days=None, true_days=None):
    days = float(days) if true_days is None else mean_days(true_days)
    jd, mean = TEXT.epoch + days, OwnMeans(days)
    found = {body.value: TEXT.longitude(body, jd) for body in TEXT.bodies}
    for body in (Body.SUN, Body.MOON, *FIVE_PLANETS):
        found[f"mean_{body}"] = mean.longitude(body)
    for body in FIVE_PLANETS:
        centrum = (mean.longitude(body) - mean.apogee(body)) % 360
        found[f"mean_{body}_anomaly"] = mean.anomaly(body)
        found[f"{body}_apogee"], found[f"{body}_centrum"] = TEXT.apogee(body, jd), centrum
        found[f"{body}_centre"] = planets.epicycle_centre(body, centrum)[1]
    anomaly, seen = mean.anomaly(Body.MOON), TEXT.lunar_parallax(jd, ALEXANDRIA)
    moon = luminaries.true_moon(found["mean_moon"], anomaly, mean.elongation())
    return found | {
        "mean_moon_anomaly": anomaly,
        "mean_elongation": mean.elongation(),
        "mean_moon_argument": mean.argument(),
        "moon_prosneusis": moon.anomaly - anomaly,
        "moon_equation": moon.equation,
        "moon_centre": moon.centre,
        "moon_latitude": TEXT.latitude(Body.MOON, jd),
        "moon_distance": 60 * TEXT.distance(Body.MOON, jd),
        "moon_earth_radii": parallax.earth_radii(moon.distance),
        "parallax_in_longitude": seen.longitude,
        "parallax_in_latitude": seen.latitude,
    }


def lunar_eclipse(true_days):
    jd = TEXT.epoch + mean_days(true_days)
    [eclipse] = TEXT.lunar_eclipses(jd - 1, jd + 1, ALEXANDRIA)
    return {
        "sun": TEXT.longitude(Body.SUN, jd),
        "late": 1440 * (eclipse.middle.jd - jd),
        "total": eclipse.type == "total",
        "digits": 12 * eclipse.magnitude,
    }


def way_to_the_middle(kind, q, digits):
    moon, shadow = parallax.moon_radius(q), parallax.shadow_radius(q)
    covered, covering = (SUN_RADIUS, moon) if kind == "solar" else (moon, shadow)
    return {"minutes": immersion(covered + covering, covered + covering - covered * digits / 6)}


def greatest_equation(distance, centrum=0):
    def centre(body):
        far, near = EXTREME_DISTANCES[body]
        at_centrum = planets.epicycle_centre(body, centrum)[1]
        return {"far": far, "near": near, "mean": 60, "at centrum": at_centrum}[distance]

    return {body: planets.greatest_equation(body, centre(body)) for body in FIVE_PLANETS}


def latitude_column(body, anomaly):
    if body == "venus":
        columns = {"inclination": latitudes.inclination, "slant": latitudes.slant}
        return {name: abs(column(Body.VENUS, anomaly)) for name, column in columns.items()}
    sides = {"north": True, "south": False}
    return {name: latitudes.at_limit(Body(body), side, anomaly) for name, side in sides.items()}


RUNNERS = {
    "positions": positions,
    "mean_days": lambda true_days: {"correction": 1440 * (mean_days(true_days) - true_days)},
    "parallax_in_altitude": lambda **given: {"parallax": parallax.parallax_in_altitude(**given)},
    "lunar_eclipse": lunar_eclipse,
    "immersion": way_to_the_middle,
    "centre_distance": lambda centrum: {
        body: planets.epicycle_centre(body, centrum)[1] for body in FIVE_PLANETS
    },
    "greatest_equation": greatest_equation,
    "latitude_column": latitude_column,
    "declination": lambda longitude: {"declination": circles.declination(longitude)},
    "seasonal_hour": lambda longitude, latitude: {
        "degrees": circles.seasonal_hour(longitude, Place(latitude, 0))
    },
}


@pytest.mark.guard
@each_case("almagest")
def test_the_printed_answer(case):
    check_case(case, RUNNERS[case["rule"]](**case["inputs"]))


@pytest.mark.recomputed
@each_case("almagest")
def test_the_independent_recomputation(case):
    check_recomputed(case, RUNNERS[case["rule"]](**case["inputs"]))
