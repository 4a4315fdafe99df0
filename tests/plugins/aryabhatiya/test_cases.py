"""The worked examples."""

import pytest

from siddhanta import Body, recording
from siddhanta.roots import solve_angle
from siddhanta_aryabhatiya import Aryabhatiya, Paramesvara
from siddhanta_aryabhatiya.eclipses import sizes
from siddhanta_aryabhatiya.motion import equations, yuga
from siddhanta_aryabhatiya.numerals import letter_numeral
from support.cases import check_case, check_recomputed, each_case

TEXTS = {"aryabhata": Aryabhatiya(), "paramesvara": Paramesvara()}
PLAIN = TEXTS["aryabhata"]
BODIES = {body.value.removeprefix("moon_"): body for body in PLAIN.bodies}


def year():
    counts = yuga.yuga_counts()
    return {
        "days": yuga.YEAR,
        "civil_days": counts["civil days"],
        "intercalary_months": counts["intercalary months"],
        "omitted_days": counts["omitted days"],
        "sky_yojanas": sizes.circumference_of_sky(),
    }


def mean(ahargana, profile):
    return {name: TEXTS[profile].own_mean(body, float(ahargana)) for name, body in BODIES.items()}


def mesa_sankranti(kali_years):
    def entry(longitude):
        guess = PLAIN.epoch + kali_years * 365.2586
        return PLAIN.day_count(
            solve_angle(lambda jd: longitude(Body.SUN, jd), 0.0, guess, 1.0).item()
        )

    return {"true_ahargana": entry(PLAIN.longitude), "mean_ahargana": entry(PLAIN.mean_longitude)}


def true_sun(ahargana):
    jd = PLAIN.epoch + ahargana
    return {"mean": PLAIN.mean_longitude(Body.SUN, jd), "true": PLAIN.longitude(Body.SUN, jd)}


def discs():
    with recording() as steps:
        seen = sizes.discs()
    values = {step.label: step.value for step in steps}
    return {
        "shadow_length": values["length of the shadow"],
        "shadow_above_moon": values["length of the shadow"] - values["Moon's distance"],
        "shadow_yojanas": values["its width at the Moon"],
        "sun": seen.sun,
        "moon": seen.moon,
    }


RUNNERS = {
    "numeral": lambda **words: {name: letter_numeral(word) for name, word in words.items()},
    "sine": lambda degrees: {"sine": equations.sine(degrees)},
    "year": year,
    "mean": mean,
    "mesa_sankranti": mesa_sankranti,
    "true_sun": true_sun,
    "ayanamsa": lambda ahargana: {
        "ayanamsa": TEXTS["paramesvara"].ayanamsa(PLAIN.epoch + ahargana)
    },
    "discs": discs,
}


@pytest.mark.guard
@each_case("aryabhatiya")
def test_the_printed_answer(case):
    check_case(case, RUNNERS[case["rule"]](**case["inputs"]))


@pytest.mark.recomputed
@each_case("aryabhatiya")
def test_the_independent_recomputation(case):
    check_recomputed(case, RUNNERS[case["rule"]](**case["inputs"]))
