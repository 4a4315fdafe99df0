"""What a text lacks or gets wrong is shown and named, and never makes a number wrong."""

import shlex
import shutil

import numpy as np
import pytest

from siddhanta import About, Body, Equations, InputError, Sphere, Unit, Zodiac, get_text, note, rule
from siddhanta.errors import TextFault
from siddhanta.rules import rule_of
from siddhanta_compare import (
    budget,
    compare,
    deviations,
    explain,
    positions,
    report,
    rules,
    run_rule,
    texts,
    verify,
)
from siddhanta_compare.sampling import CHUNK
from support.command import result_of, rows_of, siddhanta
from support.faulty import OnlySun, starter_text

SKY = get_text("sky")
YEAR_1000 = 2086307.5


def words(table):
    return " ".join(table.render().split())


def sun_with(**members):
    return type("Changed", (OnlySun,), members)()


def fails_between(first, last):
    def longitude(self, body, jd):
        return np.where((first < jd) & (jd < last), np.nan, OnlySun().longitude(body, jd))

    return sun_with(longitude=longitude)


def test_a_fault_in_a_later_chunk_leaves_no_partial_result():
    text = fails_between(YEAR_1000 + CHUNK + 10, YEAR_1000 + CHUNK + 20)
    asked = {"step": 1, "bodies": "sun", "quantities": "longitude", "against": "aryabhatiya"}
    [row] = compare(1000, 1050, texts=text, **asked)
    assert (row["n"], row["rms"]) == (0, None)
    assert "only-sun is faulty: its longitude returned NaN" in row["reason"]
    samples = compare(1000, 1050, texts=text, samples=True, **asked)
    assert len(samples) == 0
    assert "only-sun is faulty" in samples.render("csv")


def test_a_long_run_of_samples_gives_a_late_fault_in_its_rows():
    text = fails_between(YEAR_1000 + CHUNK + 10, YEAR_1000 + CHUNK + 20)
    asked = {"step": 1, "bodies": "sun", "quantities": "longitude", "against": "aryabhatiya"}
    before, after = compare(1000, 1150, texts=text, samples=True, **asked)[CHUNK - 1 : CHUNK + 1]
    assert (before["reason"], after["difference"]) == (None, None)
    assert "only-sun is faulty" in after["reason"]


class HalfADeclination(Sphere):
    about = About(name="half", title="Half a declination")

    def declination(self, body, jd):
        return np.where(jd // 1 % 2, np.nan, SKY.declination(body, jd) + 1)


def test_n_is_shown_where_it_falls_short():
    table = compare(
        "2000-01-01", "2000-01-21", step=1, texts=[HalfADeclination(), "sarvananda"],
        bodies="sun", quantities="declination",
    )  # fmt: skip
    assert [(row["n"], row["instants"]) for row in table] == [(10, 20), (20, 20)]
    assert words(table).count("(n=10)") == 3
    assert "(n=20)" not in words(table)
    assert "60.0 (n=10)" in words(table)
    for format in ("table", "markdown", "latex", "csv", "json"):
        assert "Sun, declination by half: 10" in " ".join(table.render(format).split())


def test_a_fault_is_named_beside_a_missing_rule():
    [row] = positions(1000, texts=sun_with(speed=lambda *_: 1 / 0), bodies="sun")
    assert row["longitude"] is not None
    assert "no rule for latitudes" in row["reason"]
    assert "its speed raised ZeroDivisionError" in row["reason"]
    shown = words(explain(sun_with(speed=lambda *_: 1 / 0), "sun", 1000))
    assert "difference in longitude" in shown
    assert "its speed raised ZeroDivisionError" in shown


def test_a_text_with_few_elements_gets_a_dash_in_deviations_and_the_report(tmp_path):
    few, other = deviations([starter_text(), "aryabhatiya"])
    assert few["best_year"] is None
    assert few["reason"] == "starter has only 3 usable elements, and dating needs at least 4"
    assert [other] == list(deviations("aryabhatiya"))
    page = report(tmp_path / "report.html", start=500, stop=511, texts=starter_text())
    assert few["reason"] in page.read_text("utf-8")


def test_the_budget_of_a_text_without_a_moon_is_that_of_its_sun():
    moon, *sun = budget(OnlySun())
    assert moon["reason"] == "only-sun has no rule for moon"
    assert sun == list(budget(OnlySun(), "sun"))
    assert "only-sun Moon –" in words(budget(OnlySun(), "moon"))


@pytest.mark.parametrize("year", [-3100, 9990])
def test_a_date_outside_the_ephemeris_spoils_no_other_budget(year):
    remote = sun_with(about=About(name="remote", title="Remote", year=year))
    first, *others = budget([remote, "aryabhatiya"], "sun")
    assert first["reason"].startswith("remote cannot be measured at its own date")
    assert others == list(budget("aryabhatiya", "sun"))


def test_a_text_that_cannot_say_what_it_lacks():
    text = sun_with(lacks=lambda *_: 1 / 0)
    broken, sound = texts([text, "aryabhatiya"])
    assert broken["capabilities"] == []
    assert "equations" in sound["capabilities"]
    assert "its lacks raised ZeroDivisionError" in words(texts(text))
    assert verify(text).failures


@pytest.mark.parametrize(
    ("method", "answer"),
    [
        ("orbital_longitude", lambda self, body, jd: np.nan * jd),
        ("nutation", lambda self, jd: np.zeros(3)),
        ("caveats", lambda self: "one sentence"),
        ("provenance", lambda self: None),
    ],
)
def test_verify_fails_whatever_a_command_would_refuse(method, answer):
    undated = About(name="changed", title="Changed")
    verify(sun_with(about=undated, rules=lambda self: ())).require_passed()
    failures = verify(sun_with(about=undated, rules=lambda self: (), **{method: answer})).failures
    assert ("answers", method) in [(row["group"], row["check"]) for row in failures]


@rule("1.1")
def sound(angle: float) -> float:
    """Twice the angle."""
    note("angle", angle, Unit.DEGREES, term="kendra")
    note("guess", angle, standing="convention", remark="found by our root finder")
    return note("twice", 2 * angle, verse="1.2", standing="emended", remark="printed as 3")


@rule("1.3")
def broken(angle: float) -> float:
    """A slip of the pen."""
    return angle.degrees


@rule("1.4")
def untypable(table: dict) -> float:
    """Nobody can give this on a command line."""
    return table[0]


for each in (sound, broken, untypable):
    each.__module__ = "a_stranger"  # or other tests' texts would count them as theirs


class WithRules(Equations):
    about = About(name="with-rules", title="The Rules")
    zodiac = Zodiac.TROPICAL
    bodies = (Body.SUN,)

    def longitude(self, body, jd):
        return sound(jd % 180)

    def rules(self):
        return tuple(rule_of(each.__code__) for each in (sound, broken, untypable))


def test_one_faulty_rule_spoils_no_other():
    assert rules(WithRules())["inputs"] == [["angle"], ["angle"], None]
    with pytest.raises(TextFault, match="with-rules is faulty: its rule broken raised Attribute"):
        run_rule(WithRules(), "broken", {"angle": 1})
    with pytest.raises(AttributeError):
        run_rule(WithRules(), "broken", {"angle": 1}, traceback=True)


def test_terms_marks_and_remarks_are_laid_out_and_explained():
    table = explain(WithRules(), "sun", 1000)
    assert [line[::2] for line in table.sheets()[0].cells[:3]] == [
        ["angle (kendra)", "1.1"],
        ["guess", "1.1 (convention) [1]"],
        ["twice", "1.2 (emended) [2]"],
    ]
    assert {"[1] found by our root finder.", "[2] printed as 3."} <= set(table.notes)
    assert "“emended” means that we have corrected" in words(table)
    assert "borrowed" not in words(table)


def test_a_title_gets_one_article():
    assert words(explain("sky", "moon", 1000)).startswith("Moon by the sky,")
    assert words(explain(WithRules(), "sun", 1000)).startswith("Sun by the Rules,")
    assert words(explain("suryasiddhanta", "sun", 1000)).startswith("Sun by the Sūryasiddhānta,")


def test_the_command_that_rule_suggests_works_for_a_file(tmp_path):
    path = shutil.copy(get_text("ardharatrika").canon_file, tmp_path / "my canon.toml")
    listing = result_of(f"rule {shlex.quote(str(path))}")
    suggested = listing["meta"]["notes"][-1].split("`")[1]
    start = shlex.split(suggested)[1:-3]
    outcome = siddhanta([*start, listing["rows"][0]["rule"]])
    assert outcome.code == 0 or "also needs" in outcome.err


@pytest.mark.parametrize("name", ["ketu", "केतु"])
def test_ketu_is_opposite_the_node(name):
    node, ketu = rows_of(f"positions 1000 --text suryasiddhanta --body rahu --body {name}")
    assert (node["body"], ketu["body"]) == ("moon_node", "ketu")
    assert (ketu["longitude"] - node["longitude"]) % 360 == pytest.approx(180)
    steps = [row for row in explain("suryasiddhanta", name, 1000) if "Ketu" in row["label"]]
    assert steps[-1]["value"] == pytest.approx(ketu["longitude"])
    errors = compare(1000, 1001, texts="suryasiddhanta", bodies=name, quantities="longitude")
    assert errors["body"] == ["moon_node"]
    assert "Ketu is always opposite" in words(errors)


def test_python_is_told_of_arguments_and_not_of_flags():
    with pytest.raises(InputError, match="`samples` or by='century'"):
        compare(by="century", samples=True)
    for table in (texts(), rules("suryasiddhanta")):
        assert not [each for each in table.notes if "--" in each or "`siddhanta " in each]
