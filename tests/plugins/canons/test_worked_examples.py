import math

import pytest

from siddhanta import Body, get_text, recording
from siddhanta.dates import civil_day
from support.cases import check_case, check_recomputed, each_case

CAKRA = 4016
UJJAIN = 75 + 47 / 60


def instant(text, inputs):
    return text.epoch + CAKRA * inputs.get("cakra", 0) + inputs["days"]


def day(text, inputs, keys):
    jd = instant(text, inputs)
    return {"jd_ut": jd, "weekday": (civil_day(jd, UJJAIN) + 1) % 7}


def mean(text, inputs, keys):
    jd = instant(text, inputs)
    places = {body.value: text.places.mean_longitude(body, jd) for body in text.bodies}
    for body in text.canon.anomalies:
        places[body.value] -= places["sun"]
    return places | {"sun_apogee": text.places.apogee(Body.SUN, jd)}


def true(text, inputs, keys):
    return {key: text.longitude(Body(key), instant(text, inputs)) for key in keys}


def equation(text, inputs, keys):
    rule = {"manda": text.places.manda_equation, "sighra": text.places.sighra_equation}[
        inputs["kind"]
    ]
    return {key: rule(Body(key), anomaly) for key, anomaly in inputs["anomaly"].items()}


def correct(text, inputs, keys):
    given = {key: inputs[key] for key in ("mean", "apogee", "sighrocca") if key in inputs}
    with recording() as steps:
        longitude = text.places.true_longitude(Body(inputs["body"]), **given)
    places = [step.value for step in steps if step.label.startswith("place after")]
    return {"longitude": longitude} | {f"step_{n}": x for n, x in enumerate(places, start=1)}


def latitude(text, inputs, keys):
    body = Body(inputs["body"])
    planet = text.places.planet(body)
    hypotenuse = planet.sighra.hypotenuse(inputs["anomaly"])
    node = text.node(body, text.epoch)
    return {
        "sighra": text.places.sighra_equation(body, inputs["anomaly"]),
        "hypotenuse": hypotenuse,
        "latitude": 60 * planet.latitude.at(inputs["sighrocca"], node, hypotenuse),
    }


def mean_anomaly_from_perigee(text, inputs, keys):
    jd = instant(text, inputs)
    return {
        body.value: (text.mean_longitude(body, jd) - text.apogee(body, jd) + 180) % 360 / 0.36
        for body in map(Body, keys)
    }


RUNNERS = {
    each.__name__: each
    for each in (day, mean, true, equation, correct, latitude, mean_anomaly_from_perigee)
}


def run(case):
    text = get_text(case["inputs"]["text"])
    angles = [key for key, each in case["expected"].items() if each["unit"] == "degree"]
    return RUNNERS[case["rule"]](text, case["inputs"], case["expected"]), angles


@pytest.mark.guard
@each_case("more-canons")
def test_the_printed_figures(case):
    check_case(case, *run(case))


@pytest.mark.recomputed
@each_case("more-canons")
def test_the_recomputed_figures(case):
    results, angles = run(case)
    assert all(math.isfinite(results[key]) for key in case["expected"])
    check_recomputed(case, results, angles)
