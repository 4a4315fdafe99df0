"""`events` and `texts` for texts that have no rule of their own."""

import pytest

from siddhanta import Body, Phenomena, get_text
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta_compare import events, texts
from support.command import refusal_of, result_of, rows_of, siddhanta
from support.faulty import registered
from support.made_texts import EPOCH, Made

YEARS = "--from 1150 --to 1152"
ON_THE_ECLIPTIC = ["conjunctions", "stations", "entries", "naksatras", "oppositions", "elongations"]


@pytest.mark.parametrize("kind", ON_THE_ECLIPTIC)
def test_a_canon_file_is_scored_and_marked(kind):
    rows = rows_of(f"events {kind} {YEARS} --text siromani")
    assert {(row["text"], row["derived"]) for row in rows} == {("siromani", True), ("sky", False)}
    (score,) = events(kind, 1150, 1152, texts="siromani", score=True)
    assert score["derived"]
    assert score["found"] > 3 * (score["missed"] + score["false"])


@pytest.mark.parametrize("form", ["table", "markdown", "latex", "json", "csv"])
@pytest.mark.parametrize("score", ["", "--score"])
def test_every_format_says_what_is_derived(form, score):
    line = f"events stations {YEARS} --body mars --format {form} {score} --text"
    assert "Derived: the text has no rule" in siddhanta(f"{line} siromani").out
    assert "Derived" not in siddhanta(f"{line} suryasiddhanta").out


def test_only_the_derived_column_has_the_mark():
    out = siddhanta(f"events stations {YEARS} --body saturn --text surya --text siromani").out
    lines = [line for line in out.splitlines() if line.startswith("Saturn")]
    assert [line.count("*") for line in lines] == [1] * 4


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        ("signs", "entries"),
        ("ingress", "entries"),
        ("sankranti", "entries"),
        ("rashi", "entries"),
        ("nakshatras", "naksatras"),
        ("नक्षत्र", "naksatras"),
        ("greatest-elongations", "elongations"),
    ],
)
def test_other_spellings(typed, kind):
    assert {row["kind"] for row in events(typed, "1150-01", "1150-06", texts="sky")} == {kind}


def test_an_entry_is_paired_only_with_one_into_the_same_sign_in_the_same_direction():
    rows = list(events("entries", 1150, 1160, texts="siromani", bodies=["mercury", "ketu"]))
    real = {row["jd_ut"]: row for row in rows if row["text"] == "sky"}
    pairs = [(row, real[row["reference_jd_ut"]]) for row in rows if row["reference_jd_ut"] in real]
    assert {(ours["who"][0], ours["motion"]) for ours, _ in pairs} == {
        ("mercury", "direct"),
        ("mercury", "retrograde"),
        ("ketu", "retrograde"),
    }
    assert all((a["sign"], a["motion"]) == (b["sign"], b["motion"]) for a, b in pairs)


def test_the_sky_takes_a_texts_unequal_naksatras():
    both = ["sarvananda", "sarvananda:naksatras=unequal"]
    scores = events("naksatras", "1926-01", "1926-03", texts=both, bodies="moon", score=True)
    assert [(row["missed"], row["false"], row["max"] < 0.5) for row in scores] == [(0, 0, True)] * 2
    rows = events("naksatras", "1926-01", "1926-03", texts=both, bodies="moon")
    assert {row["naksatras_of"] for row in rows if row["naksatra"] == "Abhijit"} == {both[1]}


def test_limits_of_visibility_are_never_borrowed_in_silence():
    line = f"events crescents {YEARS} --text siromani --text aryabhatiya"
    result = result_of(line)
    assert "has no limit of visibility for the Moon" in result["meta"]["unanswered"][0]["reason"]
    assert "--limits" in " ".join(result["meta"]["notes"])
    result = result_of(f"{line} --limits sarvananda")
    assert {(row["criterion"], row["limits_from"]) for row in result["rows"]} == {
        ("siromani", "sarvananda"),
        ("aryabhatiya", None),
    }
    assert "Those of sarvananda are used" in " ".join(result["meta"]["notes"])


@pytest.mark.parametrize(
    ("parent", "limits", "origin", "limit"),
    [
        ("siromani", "[visibility]\nvenus = 7.5", "derived", 7.5),
        ("suryasiddhanta", "[visibility]\nvenus = 7.5", "derived", 7.5),
        ("aryabhatiya", "", "derived", 9),
        ("suryasiddhanta", "", "own", None),
    ],
)
def test_a_file_states_its_limits_or_keeps_its_parents(tmp_path, parent, limits, origin, limit):
    file = tmp_path / "mine.toml"
    file.write_text(f'format = 1\nname = "mine"\ntitle = "Mine"\nextends = "{parent}"\n{limits}\n')
    rows = events("heliacal", 1150, 1152, texts=file, bodies="venus")
    ours = [row for row in rows if row["text"] == "mine"]
    assert {row["derived"] for row in ours} == {origin == "derived"}
    assert texts(file)[0]["events"]["heliacal"] == origin
    if limit:
        assert {(row["limit_deg"], row["limits_from"]) for row in rows} == {(limit, None)}


def test_the_aryabhatiya_has_the_limits_of_4_4():
    rows = events("heliacal", 499, 502, texts="aryabhatiya")
    limits = {"venus": 9, "jupiter": 11, "mercury": 13, "saturn": 15, "mars": 17}
    assert {row["who"][0]: row["limit_deg"] for row in rows} == limits


def test_the_place_reaches_the_drkkarma():
    line = f"events conjunctions {YEARS} --body mars --body venus --text surya --place"
    north, south = (
        next(row for row in rows_of(f"{line} {place}") if row["text"] == "suryasiddhanta")
        for place in ("Ujjain", "Alattur")
    )
    assert north["jd_ut"] == south["jd_ut"]
    assert abs(north["apparent_jd_ut"] - south["apparent_jd_ut"]) > 0.01
    assert (north["seen_from"], south["seen_from"]) == ("Ujjain", "Ālattūr")
    span = north["jd_ut"] - 1, north["jd_ut"] + 1
    (usual,) = get_text("surya").conjunctions("venus", "mars", *span)
    assert usual.details["apparent_jd_ut"] == north["apparent_jd_ut"]


def test_a_plugin_whose_conjunctions_take_no_place_still_answers():
    class Placeless(Made, Phenomena):
        def conjunctions(self, first, second, start, stop):
            return [Event(Happening.CONJUNCTION, (Body.VENUS, Body.MARS), EPOCH + 5)]

    with registered([Placeless()]):
        rows = events("conjunctions", 2000, 2001, texts="made", bodies=["venus", "mars"])
        (listed,) = texts("made")
    assert [(r["jd_ut"], r["derived"]) for r in rows if r["text"] == "made"] == [(EPOCH + 5, False)]
    assert (listed["events"]["conjunctions"], listed["events"]["stations"]) == ("own", "derived")


def test_texts_shows_what_is_own_and_what_derived():
    names = ["surya", "sarvananda", "siromani", "goladipika", "mix:means=siromani,equations=surya"]
    kinds = ("conjunctions", "entries", "patas")
    assert [[row["events"][kind] for kind in kinds] for row in texts(names)] == [
        ["own", "derived", "own"],
        ["derived", "derived", "own"],
        ["derived", "derived", "derived"],
        [None, None, None],
        ["own", "derived", "own"],
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("oppositions --body venus", "Venus has no such events to list. Name the Moon or an outer"),
        ("elongations --body mars", "Name Mercury or Venus"),
        ("stations --body ketu", "Ketu has no such events"),
        ("entries --body apogee", "Rāhu or Ketu"),
        ("stations --limits surya", "only to heliacal events and crescents"),
        ("crescents --limits goladipika", "goladipika states no limits"),
    ],
)
def test_bad_requests(arguments, cause):
    assert cause in refusal_of(f"events {arguments} {YEARS}")
