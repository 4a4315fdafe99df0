"""Each line of a derivation has its own verse and term, and says what is ours."""

import pytest

from siddhanta import InputError, get_text
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare import explain, run_rule
from support.citations import assert_each_line_is_cited, own_lines
from support.exact_sphere import R, cos, sin

TEXT = "goladipika:positions=paramesvara"
RULES = {each.name: each for each in get_text(TEXT).rules()}
ORBIT = "body=mars mean=10 apogee=118 manda_radius=600 sighrocca=200 sighra_radius=2200"
# Inputs for each rule that needs some.
INPUTS = {
    "armillary_sphere": "latitude=10",
    "circumference_from_latitudes": "distance=220 first=0 second=24",
    "is_day_of_gods": "sun=10",
    "is_day_of_fathers": "elongation=10",
    "day_and_night": "sun=50",
    "polar_signs": "sin_colatitude=1210",
    "latitude_sines": "latitude=10",
    "day_radius": "longitude=50",
    "declination": "longitude=50",
    "ascensional_difference": "longitude=50",
    "sin_amplitude": "longitude=50",
    "right_ascension": "longitude=50",
    "oblique_ascension": "longitude=50",
    "pole_elevation": "longitude=50",
    "rising_time": "start=0 end=30",
    "great_gnomon": "longitude=50 hour_angle=30",
    "shadow_at_time": "sun=50 asus=2000",
    "great_gnomon_by_other_forms": "sun=50 day_circle_sine=2000",
    "gnomon_amplitude": "great_gnomon=2000",
    "gnomon_amplitude_by_other_forms": "sun=50 great_gnomon=2000",
    "prime_vertical_gnomon": "sun=20",
    "celestial_latitude": "body=jupiter in_orbit=100",
    "latitude_from_true_planet": "body=mars true_longitude=100 sighra_equation=30",
    "three_circles": ORBIT,
    "place_on_circles": ORBIT,
    "three_circles_at": "body=venus jd=1422-01-23",
    "true_declination": "longitude=50 latitude=200",
    "latitude_elevation": "longitude=50 latitude=200",
    "ayana_time": "longitude=50 latitude=200",
    "visibility_in_two_steps": "longitude=50 latitude=200",
    "visibility_in_one_step": "longitude=50 latitude=200",
    "ecliptic_points": "meridian_ascension=20",
    "sunrise_corrections": "daily_motion=790 sun=50 equation_of_sun=60 yojanas_west=18",
    "desantara": "daily_motion=790 yojanas_west=18",
    "bhujantara": "daily_motion=790 equation_of_sun=60",
    "asus_in_day": "motion_of_sun=59",
    "sun_from_prime_vertical": "shadow_ratio=1 shorter_next_day=true",
    "sun_from_noon": "shadow_ratio=0.5 sun_south=true shorter_next_day=true",
    "sun_from_declination": "sin_declination=-700 northward=false",
    "ayanamsa_from_shadow": "sun_from_shadow=20 computed_sun=5",
    "latitude_from_noon": "shadow_ratio=0.5 sun_south=true sun=320",
    "solstice_from_shadows": "first_jd=1430-05-01 second_jd=1430-07-20",
    "shadows_in_direction": "sun=240 north_of_east=-45",
    "sun_and_latitude": "shadow_ratio=419/1667 north_of_east=45 hour_angle=636.75 "
    "northern_sun=true northward=true",
    "relative_parallax": "moon=50 sun=50.2 meridian_ascension=20",
    "gnomon_at_surface": "great_gnomon=2000",
    "parallax_figure": "zenith_distance=60",
    "lambana_and_nati": "longitude=50 meridian_ascension=20",
    "parts_of_whole_parallax": "parallax=30 great_shadow=2000 drkksepa=1200",
    "distance_in_yojanas": "body=moon",
    "disc": "body=moon distance=34377",
    "eclipsed_part": "kind=solar sun=50 moon=50.2 moon_latitude=5",
    "shadow_by_lamp": "lamp=24 distance=12",
    "eclipse_on": "kind=solar jd=1398-11-09",
}


def run(name, inputs, text=TEXT):
    return list(run_rule(text, name, dict(each.split("=") for each in inputs.split())))


def results(name, inputs):
    rows = run(name, inputs, "goladipika:sines=exact")
    return [row["value"] for row in rows if row["section"] == "Result"]


def lines(*arguments):
    return {row["label"]: row for row in own_lines(explain(*arguments))}


@pytest.mark.parametrize("text", [TEXT, f"{TEXT},hypotenuses=circles,meridian=verses"])
@pytest.mark.parametrize("subject", [*SEVEN_BODIES, "lunar-eclipse", "solar-eclipse"])
def test_each_line_of_a_place_or_an_eclipse_is_cited(text, subject):
    rows = own_lines(explain(text, subject, "1422-01-23", against="paramesvara"))
    assert len(rows) > 5 and any(row["term"] for row in rows)
    assert_each_line_is_cited(rows)


@pytest.mark.parametrize("name", RULES)
def test_each_rule_runs_and_each_of_its_lines_is_cited(name):
    rows = run(name, INPUTS.get(name, ""))
    assert rows[-1]["section"] == "Result"
    assert_each_line_is_cited(row for row in rows if row["section"] == "Steps")


def test_the_borrowed_latitude_is_told_from_the_books_own():
    shown = lines("goladipika", "mars", "1422-01-23")
    own, borrowed = shown["latitude"], shown["Mars's latitude"]
    assert (own["written"], own["verse"], own["term"]) == ("−10′57″", "128", "vikṣepa")
    assert (borrowed["written"], borrowed["standing"]) == ("−26′17″", "borrowed")
    assert "sky" in borrowed["remark"] and borrowed["verse"] is None


def test_our_searches_and_emendations_are_marked():
    shown = lines(TEXT, "solar-eclipse", "1398-11-09") | lines(TEXT, "jupiter", "1400")
    for label in ("ascendant", "midheaven", "first contact", "middle, at the greatest depth"):
        assert shown[label]["standing"] == "convention"
    assert (shown["ascendant"]["verse"], shown["nonagesimal"]["verse"]) == (None, "180")
    assert shown["Jupiter's greatest latitude"]["standing"] == "emended"


def test_rules_cite_the_verses_that_state_them():
    assert RULES["is_day_of_gods"].verses == ("40", "41")
    assert "43" in RULES["day_and_night"].verses and "169" in RULES["ayana_time"].verses
    assert RULES["equinoctial_shadow"].standing == "convention"


def test_the_other_forms_of_117_and_120_give_what_trigonometry_does():
    at_30 = f"sin_latitude={R / 2}"
    gnomons = results("great_gnomon_by_other_forms", f"sun=200 day_circle_sine=2000 {at_30}")
    assert gnomons == pytest.approx([2000 * cos(30)] * 2)
    feet = results("gnomon_amplitude_by_other_forms", f"sun=200 great_gnomon=2000 {at_30}")
    assert feet == pytest.approx([2000 * sin(30) / cos(30)] * 2)
    assert results("great_gnomon_by_other_forms", "sun=0 day_circle_sine=2000")[1] == "none"
    assert results("gnomon_amplitude_by_other_forms", "sun=0 great_gnomon=2000")[1] == "none"


def test_the_two_forms_of_the_amplitude_agree():
    *_, by_root, by_proportion, _ = run("sin_amplitude", "longitude=230")
    assert (by_root["verse"], by_proportion["verse"]) == ("86", "84")
    assert by_root["value"] == pytest.approx(by_proportion["value"])


def test_by_134_the_node_moves_with_the_planet():
    # Before its śīghra equation this Mars stands 30° from its node, so it has half of 90′.
    [latitude] = results("latitude_from_true_planet", INPUTS["latitude_from_true_planet"])
    assert latitude == pytest.approx(45)
    with pytest.raises(InputError, match="Mars, Jupiter and Saturn"):
        run("latitude_from_true_planet", "body=venus true_longitude=0 sighra_equation=0")


def test_by_276_the_parallax_is_the_hypotenuse_of_its_parts():
    assert results("parts_of_whole_parallax", INPUTS["parts_of_whole_parallax"]) == [24, 18]
