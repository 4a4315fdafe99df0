"""A derivation can be followed with the book open. The verses here were read off the text."""

import inspect

import pytest
from pytest import approx

from siddhanta import Body, Standing, get_text, julian_day, recording
from siddhanta.rules import expand_verses
from support.command import rows_of
from support.surya import TEXT, UJJAIN

JD = julian_day("1860-01-01")
# A value for each input that some rule needs.
INPUTS = {
    "body": "mars", "first": "mars", "second": "venus", "target": "venus", "star": "citra",
    "jd": "1000-03-09T06:00", "near_jd": "1000-03-09", "jdn": "1000-03-12", "kind": "tithi",
    "forenoon": "-5 3", "noon": "0 2", "afternoon": "5 3", "latitudes": "1 2 3", "valanas": "1 2 3",
    "solar": "true", "side": "1", "quadrant": "1", "latitude": "23", "half_sum": "60",
    "gain": "700", "half_day": "5400", "sun_speed": "59", "moon_speed": "790",
}  # fmt: skip
OTHER_INPUTS = {
    "luminary_place": {"body": "moon"},
    "days_to_conjunction": {"first": "10", "second": "11"},
    "lunar_circumstances": {"shadow": "80", "syzygy.moon": "12"},
}
OTHER_INPUTS["solar_circumstances"] = OTHER_INPUTS["lunar_circumstances"]


def steps_of(compute, *arguments):
    with recording() as steps:
        compute(*arguments)
    return steps


def eclipse_steps(text, kind, date):
    jd = julian_day(date)
    [eclipse] = text.eclipses(kind, jd - 2, jd + 2, UJJAIN)
    return steps_of(text.derive, eclipse)


def lines(steps):
    return {step.label: (step.verse, step.term) for step in steps}


def marked(steps, standing):
    return {step.label for step in steps if step.standing == standing}


def check_lines(rows):
    for row in rows:
        # Only 3.46-48, 3.28-30 and 9.12-15 need more than two verses for one quantity.
        verses = expand_verses(row["verse"] or "")
        assert len(verses) <= 2 or row["verse"] in ("3.46-48", "3.28-30", "9.12-15", "11.9-11"), row
        assert row["standing"] == "stated" or row["remark"], row
        assert verses or row["standing"] != "stated", row


@pytest.mark.parametrize("subject", [*TEXT.bodies, "lunar-eclipse", "solar-eclipse"])
def test_each_line_of_explain_has_its_own_verse_and_says_what_is_ours(subject):
    rows = rows_of(f"explain surya:bija=true {subject} 1860-02-07")
    own = [row for row in rows if not row["section"].startswith("Against")]
    assert len(own) > 8
    check_lines(own)


def test_each_line_of_every_rule_has_its_own_verse_and_says_what_is_ours():
    count = 0
    for rule in rows_of("rule surya"):
        function = next(each.function for each in TEXT.rules() if each.name == rule["rule"])
        parameters = inspect.signature(function).parameters
        optional = {name for name, each in parameters.items() if each.default is not each.empty}
        given = {key: INPUTS.get(key, "10") for key in rule["inputs"] if key not in optional}
        given.pop("place", None)
        given |= OTHER_INPUTS.get(rule["rule"], {})
        words = " ".join(f"'{key}={value}'" for key, value in given.items())
        steps = [
            r for r in rows_of(f"rule surya {rule['rule']} {words}") if r["section"] == "Steps"
        ]
        check_lines(steps)
        count += len(steps)
    assert count > 400


def test_the_mean_place_is_revolutions_times_days_over_the_days_of_a_yuga():
    steps = steps_of(TEXT.mean_longitude, Body.MARS, JD)
    revolutions, yuga, days, completed, place = (step.value for step in steps)
    assert (revolutions, yuga) == (2_296_832, 1_577_917_828)
    assert [step.verse for step in steps] == ["1.30", "1.37", "1.53", "1.53", "1.53"]
    assert revolutions * days / yuga == approx(completed + place / 360, abs=1e-6)


def test_a_planets_lines_have_the_books_terms():
    found = lines(steps_of(TEXT.longitude, Body.MARS, JD) + steps_of(TEXT.latitude, Body.MARS, JD))
    assert found["step 1: śīghra anomaly"] == ("2.29", "kendra")
    assert found["hypotenuse"] == ("2.40-41", "calakarṇa")
    assert found["manda equation"] == ("2.39", "mandaphala")
    assert found["latitude"] == ("2.57", "vikṣepa")
    assert (found["apogee"], found["node"]) == (("1.54", "mandocca"), ("1.54", "pāta"))


def test_a_lunar_eclipse_cites_chapter_4_and_marks_the_root_finder():
    steps = eclipse_steps(TEXT, "lunar", "1860-02-07")
    found = lines(steps)
    assert found["half duration to first contact, pass 1"] == ("4.12-13", "sthityardha")
    assert found["half duration to immersion"] == ("4.14-15", "vimardārdha")
    assert (found["last contact"], found["emersion"]) == (("4.16", "mokṣa"), ("4.17", "unmīlana"))
    assert "opposition" in marked(steps, Standing.CONVENTION)
    stepped = eclipse_steps(TEXT.configured(syzygy_steps="one"), "lunar", "1860-02-07")
    assert "opposition" in marked(stepped, Standing.STATED)
    assert lines(stepped)["opposition"][0] == "4.8"


def test_solar_contacts_come_by_the_lambanas_of_5_14_to_17():
    steps = eclipse_steps(TEXT, "solar", "1853-11-30")
    found, value = lines(steps), {step.label: step.value for step in steps}
    assert not {"4.16", "4.17"} & {step.verse for step in steps}
    assert found["parallax in longitude at first contact"] == ("5.14", "lambana")
    assert found["first contact"] == ("5.16-17", "pragraha")
    for side, name in ((-1, "first contact"), (1, "last contact")):
        true_half = value[f"true half duration to {name}"]
        assert value[name] == approx(value["middle"] + side * true_half / 60, abs=1e-7)
        change = value[f"parallax in longitude at {name}"] - value["parallax in longitude"]
        assert true_half == approx(value[f"half duration to {name}"] + side * change, abs=1e-5)


@pytest.mark.parametrize(
    ("option", "label"),
    [
        ("lambana_from=nonagesimal", "parallax in longitude"),
        ("latitudes_about=conjunction", "half duration to first contact"),
        ("valana_nata=scaled", "hour angle"),
    ],
)
def test_a_reading_of_the_commentary_is_marked_on_its_line(option, label):
    text = get_text(f"surya:{option}")
    assert label in marked(eclipse_steps(text, "solar", "1868-08-18"), Standing.COMMENTARY)
    assert not marked(eclipse_steps(TEXT, "solar", "1868-08-18"), Standing.COMMENTARY)


def test_the_bija_and_borrowed_places_are_marked():
    corrected = steps_of(TEXT.configured(bija=True).longitude, Body.SATURN, JD)
    assert marked(corrected, Standing.SECOND_HAND) == {
        "corrected revolutions in a yuga",
        "mean Saturn",
    }
    mixed = steps_of(get_text("mix:means=sky,equations=surya").longitude, Body.MARS, JD)
    assert {"mean place", "śīghrocca", "apogee"} <= marked(mixed, Standing.BORROWED)
    assert not marked(steps_of(TEXT.longitude, Body.MARS, JD), Standing.BORROWED)
    on_sky = eclipse_steps(TEXT.procedure_for(get_text("sky")), "lunar", "1860-02-07")
    assert {"true Moon", "true speed of the Moon"} <= marked(on_sky, Standing.BORROWED)
