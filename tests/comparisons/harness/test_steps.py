"""`explain` and `rule`: the steps shown are those of the number given."""

import numpy as np
import pytest

from siddhanta import Body, InputError, Unsupported, get_text, julian_day
from siddhanta.angles import format_longitude
from siddhanta.arrays import wrap
from siddhanta.registry import default_registry
from siddhanta_compare import explain, run_rule
from siddhanta_compare.analyses.derivations.rule_inputs import Signature
from siddhanta_compare.context import Context
from support.command import refusal_of, result_of, rows_of, siddhanta

BOOKS = [text.label for text in default_registry().all() if text.about.year]


@pytest.mark.parametrize("name", [name for name in BOOKS if name != "goladipika"])
@pytest.mark.parametrize("body", [Body.MOON, Body.MARS])
def test_a_derivation_reaches_the_texts_longitude_and_ends_at_the_sky(name, body):
    text, jd = get_text(name), julian_day("1400-05-06T07:08")
    rows = list(explain(name, body, jd))
    own = [row for row in rows if row["section"] == "Longitude"]
    assert own[-1]["written"] == format_longitude(text.longitude(body, jd))
    assert len([row for row in own if row["verse"]]) >= max(4, len(own) - 1)
    assert rows[-1]["label"] == "difference in longitude"
    gap = wrap(text.tropical_longitude(body, jd) - get_text("sky").longitude(body, jd))
    assert rows[-1]["value"] == pytest.approx(gap, abs=1e-9)


def test_a_treatise_on_the_sphere_derives_a_declination():
    assert rows_of("explain goladipika sun 1430-05-01")[-1]["label"] == "difference in declination"


def test_a_text_is_explained_where_the_sky_is_not_known():
    result = result_of("explain suryasiddhanta shani -3101-02-18")
    assert result["rows"]
    assert "not compared with sky" in result["meta"]["notes"][1]


@pytest.mark.parametrize("name", ["suryasiddhanta", "sarvananda", "paramesvara", "goladipika"])
@pytest.mark.parametrize(
    ("kind", "date"), [("solar-eclipse", "1398-11-09"), ("lunar", "1421-02-17")]
)
def test_eclipses_are_explained(name, kind, date):
    rows = rows_of(f"explain {name} {kind} {date} --place Alattur")
    assert len([row for row in rows if row["verse"]]) > 5
    assert rows[-1]["label"] == "difference in last contact, minutes"
    assert abs(rows[-1]["value"]) < 90


def test_what_cannot_be_explained():
    assert "uranus" in refusal_of("explain suryasiddhanta uranus 1000").lower()
    assert "Did you mean eclipse" in refusal_of("explain suryasiddhanta eclips 1000")


@pytest.mark.parametrize("name", ["kranti", "2.28", "२.२८"])
def test_a_rule_by_verse_and_by_name(name):
    # The greatest declination has the Sine 1397, which the table gives for 24°.
    rows = rows_of(f"rule suryasiddhanta {name} tropical=3s0°")
    assert rows[-1]["value"] == pytest.approx(24)
    assert rows[0]["verse"] == "2.28"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("kranti", "also needs: tropical (a number)"),
        ("kranti tropcal=1", "Did you mean tropical"),
        ("kranti tropical=nan", "not a number"),
        ("kranti tropical=1e99", "too large"),
        ("kranti 5", "key=value"),
        ("kranthi tropical=1", "Did you mean kranti"),
        ("99.1", "no rule with the name or verse"),
    ],
)
def test_bad_inputs(arguments, cause):
    assert cause in refusal_of(f"rule suryasiddhanta {arguments}")


def _any_value(accepts, number):
    if "|" in accepts:
        return accepts.split("|")[0]
    if accepts.endswith(" numbers"):
        count = accepts.split()[0]
        return " ".join([str(number)] * (int(count) if count.isdigit() else 3))
    fixed = {"a date": "1430-05-01", "a day": "1430-05-01", "a body": "mars", "a word": "x"}
    return fixed.get(accepts, str(int(number)) if accepts == "a whole number" else str(number))


@pytest.mark.parametrize(
    "name", ["suryasiddhanta", "sarvananda", "goladipika", "aryabhatiya", "siromani"]
)
def test_every_rule_answers_or_refuses_whatever_the_numbers(name):
    text, context, answered = get_text(name), Context(), set()
    assert siddhanta(["rule", name]).out.count("\n") > len(text.rules())
    random = np.random.default_rng(1)
    for rule in text.rules():
        needed = [each for each in Signature(rule.function, text, context).inputs if each.required]
        for numbers in (random.uniform(1, 9, 40), np.zeros(40), random.uniform(-400, 400, 40)):
            inputs = {
                e.key: _any_value(e.accepts, n) for e, n in zip(needed, numbers, strict=False)
            }
            try:
                shown = run_rule(text, rule.name, inputs).render()
            except (InputError, Unsupported):
                continue
            assert "nan" not in shown.split(), (rule.name, inputs)
            answered.add(rule.name)
    assert len(answered) > 0.8 * len(text.rules())
