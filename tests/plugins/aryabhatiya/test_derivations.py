"""Each line of a derivation has its own verse and term, and says what is ours."""

import pytest

from siddhanta import get_text
from siddhanta_compare import explain, run_rule
from support.citations import assert_each_line_is_cited, own_lines

BODIES = [body.value for body in get_text("aryabhatiya").bodies]
# Inputs for each rule that needs some.
INPUTS = {
    "letter_numeral": "word=khyughṛ",
    "mean_longitude": "body=moon_node ahargana=1000",
    "corrected_mean_longitude": "body=moon ahargana=1651700",
    "ayanamsa": "ahargana=1651700",
    "ahargana": "jd=1400-01-01",
    "ahargana_of_lunar_date": "kali_years=4499 months=7 tithis=29 weekday=6",
    "conjunctions_in_yuga": "first=sun second=moon",
    "mean_distance": "body=mars",
    "planet_disc": "body=mars",
    "visibility_limit": "body=mars",
    "epicycle": "body=mars kind=manda",
    "sine": "arc=20",
    "shadow_by_lamp": "gnomon=12 lamp=24 distance=12",
    "manda_equation": "body=mars anomaly=40",
    "sighra_equation": "body=mars anomaly=40",
    "daily_motion": "body=mars jd=0500-01-01",
    "true_luminary": "body=sun mean=10 apogee=78",
    "true_planet": "body=venus mean=10 apogee=90 sighrocca=200",
    "distance": "body=mars manda_anomaly=40",
    "latitude": "body=mars in_orbit=100 node=40",
    "day_circle": "longitude=50",
    "right_ascension": "longitude=50",
    "great_gnomon": "sun=50",
    "prime_vertical_gnomon": "sun=30",
    "parallax": "longitude=50 meridian_ascension=20 greatest=49",
    "aksa_correction": "latitude=60",
    "ayana_correction": "longitude=20 latitude=60",
    "valana": "longitude=20 hour_angle=30",
    "eclipse_on": "kind=solar jd=0686-02-28",
    "half_duration": "sum_of_radii=55 latitude=20 relative_motion=731",
    "eclipsed_part": "eclipsed=31 eclipsing=80 latitude=30",
    "is_announced": "magnitude=0.2",
}


def lines(*arguments, **setting):
    return {row["label"]: row for row in own_lines(explain(*arguments, **setting))}


@pytest.mark.parametrize("text", ["aryabhatiya", "paramesvara"])
@pytest.mark.parametrize("subject", [*BODIES, "lunar-eclipse", "solar-eclipse"])
def test_each_line_of_a_place_or_an_eclipse_is_cited(text, subject):
    rows = own_lines(explain(text, subject, "1422-01-23", against=text))
    assert len(rows) > 5 and any(row["term"] for row in rows)
    assert_each_line_is_cited(rows)


@pytest.mark.parametrize("name", [each.name for each in get_text("aryabhatiya").rules()])
def test_each_rule_runs_and_each_of_its_lines_is_cited(name):
    inputs = dict(each.split("=") for each in INPUTS.get(name, "").split())
    rows = list(run_rule("aryabhatiya", name, inputs))
    assert rows[-1]["section"] == "Result"
    assert_each_line_is_cited(row for row in rows if row["section"] == "Steps")


def test_the_mean_place_follows_from_the_revolutions_and_days_that_are_shown():
    shown = {
        label: row["value"] for label, row in lines("aryabhatiya", "moon_node", "1000").items()
    }
    revolutions = next(value for label, value in shown.items() if "revolutions in" in label)
    assert (revolutions, shown["civil days in a yuga"]) == (-232_226, 1_577_917_500)
    turns = revolutions * shown["ahargaṇa"] / shown["civil days in a yuga"]
    assert shown["revolutions since Kali began"] == pytest.approx(turns, abs=1e-9)
    assert shown["place when Kali began"] == 180


def test_the_book_is_told_from_its_commentators_and_from_us():
    planet = lines("aryabhatiya", "mars", "0500-01-01")
    eclipse = lines("aryabhatiya", "solar-eclipse", "1395-07-17")
    for row, wanted in (
        (planet["apogee"], ("1.9", "mandocca", "stated")),
        (planet["hypotenuse"], ("3.22", "śīghrakarṇa", "commentary")),
        (planet["daily motion"], (None, "bhukti", "convention")),
        (eclipse["ascendant"], (None, "lagna", "convention")),
        (eclipse["half-duration before iteration"], ("4.41", "sthityardha", "stated")),
        (eclipse["first contact"], ("4.41", "sparśa", "commentary")),
        (eclipse["last contact"], ("4.41", "mokṣa", "convention")),
    ):
        assert (row["verse"], row["term"], row["standing"]) == wanted
    assert "do not settle" in eclipse["last contact"]["remark"]
