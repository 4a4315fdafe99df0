"""Pṛthūdaka's lunar eclipse of 864 and his solar eclipse of 862."""

import pytest

from siddhanta import Place, find_place, get_text, recording
from support.cases import check_case, check_recomputed, each_case


def one_rule(name):
    def run(text, inputs):
        (rule,) = (each for each in text.rules() if each.name == name)
        result = rule.function(**inputs)
        return result if isinstance(result, dict) else {name: result}

    return run


def whole_chain(text, eclipse):
    with recording() as steps:
        text.derive(eclipse)
    line = {step.label: step.value for step in steps}
    return {
        "sun": line["true Sun"],
        "latitude": line["latitude"],
        "sun_diameter": line.get("diameter of the Sun"),
        "moon_diameter": line["diameter of the Moon"],
        "shadow_diameter": line.get("diameter of the shadow"),
        "motion": line["daily motion of the Moon"] - line["daily motion of the Sun"],
        "covered_part": line["part covered"],
        "lambana": 60 * (eclipse.middle.jd - line["true syzygy"]),
        "first_half": 60 * (eclipse.middle.jd - eclipse.first.jd),
        "second_half": 60 * (eclipse.last.jd - eclipse.middle.jd),
    }


def lunar_eclipse(text, inputs):
    (found,) = text.lunar_eclipses(inputs["jd_ut"] - 2, inputs["jd_ut"] + 2, find_place("Ujjain"))
    return whole_chain(text, found)


def solar_eclipse(text, inputs):
    place = Place(latitude=inputs["latitude"], longitude=inputs["longitude"])
    (found,) = text.solar_eclipses(inputs["jd_ut"] - 2, inputs["jd_ut"] + 2, place)
    return whole_chain(text, found)


RUNNERS = {
    **{name: one_rule(name) for name in ("discs", "duration", "parallax", "nati")},
    "lunar_eclipse": lunar_eclipse,
    "solar_eclipse": solar_eclipse,
}


def run(case):
    inputs = dict(case["inputs"])
    return RUNNERS[case["rule"]](get_text(inputs.pop("text", "khandakhadyaka")), inputs)


@pytest.mark.guard
@each_case("canon-eclipses")
def test_the_printed_figures(case):
    check_case(case, run(case))


@pytest.mark.recomputed
@each_case("canon-eclipses")
def test_the_recomputed_figures(case):
    check_recomputed(case, run(case))
