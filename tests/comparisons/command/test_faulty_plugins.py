"""Every command, with faulty and partial plugins beside a sound text."""

import re
import shlex

import pytest

from siddhanta_cli.main import COMMANDS
from support.cases import ROOT
from support.command import result_of, siddhanta
from support.faulty import faulty_texts, partial_texts, registered

SOUND = "--text suryasiddhanta"
YEAR = "--from 1000 --to 1001"
LONGITUDES = shlex.quote(str(ROOT / "examples" / "srirangam.csv"))
SIDE_BY_SIDE = [
    "positions 1000-01-01 1000-02-01 1000-03-01",
    f"compare {YEAR} --step 47",
    f"compare {YEAR} --step 170 --quantity all --by century",
    f"compare {YEAR} --step 47 --samples --quantity longitude",
    "summary",
    "deviations",
    "budget --from 1000 --to 1011",
    "eclipses --from 1001 --to 1003",
    "eclipses --from 1001 --to 1003 --score",
    "eclipses --observed paramesvara",
    "eclipse 1001-09-05",
    f"events stations {YEAR}",
    f"events conjunctions {YEAR} --score",
    f"events entries {YEAR} --body mars --body ketu",
    f"events naksatras {YEAR} --body sun",
    f"events oppositions {YEAR} --score",
    f"events elongations {YEAR}",
    f"events heliacal {YEAR}",
    "events crescents --from 1000-01 --to 1000-04",
    "events moonrises --from 1000-01-01 --to 1000-01-05",
    "events patas --from 1000-01 --to 1000-03",
    "stars",
    "sphere 1000-01-01T06:00",
    "horns 1000-01-13",
    "calendar 1000-01-01 1000-06-01",
    "calendar --from 1000-01-01 --to 1000-02-01",
    "convert 'saka 970 jyestha sukla 13'",
    "convert 'Krodhi, Tai 6, Friday, yoga Siddha, karana Bava' --from 1000 --to 1010",
    "convert 'saka 975, Vijaya, Karttika, solar eclipse, Vrscika sankranti'",
    "convert 'saka 889, Sun in Mesa, Moon in Simha, Mars in Mina, ascendant in Tula'",
    "check --example",
    f"compare --against {LONGITUDES}",
]
ALONE = [
    f"identify {LONGITUDES} --text {{text}} --text vakya",
    "texts {text}",
    "explain {text} moon 1000",
    "explain {text} eclipse 1001-09-05",
    "construction {text} moon 1000 --around 2",
    "armillary 1000 --text {text}",
    "armillary 1000 --text goladipika:positions={text}",
    "fit --against sky --from 1000 --to 1011 --body sun --text {text} --text aryabhatiya",
    f"fit {LONGITUDES} --text {{text}}",
    "rule {text}",
    "verify {text}",
    "diff {text} aryabhatiya",
    "compare --from 1000 --to 1001 --step 47 --text aryabhatiya --against {text}",
    "positions 1000 --text mix:means={text},equations=suryasiddhanta",
    "sphere 1000 --text goladipika:positions={text}",
]


def each_of(lines):
    return pytest.mark.parametrize("line", lines)


def naming(names):
    return " ".join(f"--text {name}" for name in names)


def rows_by(text, result):
    # The calendar's `differs` compares the texts, so a sound partial text may change it.
    return [row | {"differs": None} for row in result["rows"] if row["text"] == text]


def reasons_for(name, result):
    """The reasons that name the text, in its rows or, where it can have no row, in the notes."""
    said = [row.get("reason") or "" for row in rows_by(name, result)] + result["meta"]["notes"]
    return [each for each in said if re.search(rf"(?<![\w-]){name}(?![\w-])", each)]


def assert_shown_cleanly(line):
    outcome = siddhanta(line)
    assert (outcome.code, outcome.err) == (0, "")
    assert not re.search(r"(?<![\w-])(nan|inf)\b", outcome.out)
    return " ".join(outcome.out.split())


def test_every_command_that_takes_a_text_is_tried():
    tried = {line.split()[0] for line in (*SIDE_BY_SIDE, *ALONE)}
    # The report and the workbench have tests of their own.
    assert set(COMMANDS) - tried == {"new-text", "report", "serve"}


@each_of(SIDE_BY_SIDE)
def test_a_faulty_text_gets_a_reason_and_the_others_answer(line):
    alone = rows_by("suryasiddhanta", result_of(f"{line} {SOUND}"))
    assert alone
    with registered(faulty_texts()) as names:
        together = f"{line} {naming(names)} {SOUND}"
        result, shown = result_of(together), assert_shown_cleanly(together)
        as_csv = assert_shown_cleanly(f"{together} --format csv")
    assert rows_by("suryasiddhanta", result) == alone
    for name in names:
        assert reasons_for(name, result), name
    for output in (shown, as_csv):
        assert "raises is faulty" in output
        assert "ZeroDivisionError" in output


@each_of(SIDE_BY_SIDE)
def test_a_partial_text_stops_no_other(line):
    alone = rows_by("suryasiddhanta", result_of(f"{line} {SOUND}"))
    with registered(partial_texts()) as names:
        together = f"{line} {naming(names)} {SOUND}"
        result = result_of(together)
        assert_shown_cleanly(together)
    assert rows_by("suryasiddhanta", result) == alone
    assert reasons_for("nothing", result)


@each_of(ALONE)
def test_a_command_on_one_text_answers_or_names_it(line):
    with registered([*faulty_texts(), *partial_texts()]) as names:
        for name in names:
            outcome = siddhanta(line.format(text=name))
            assert name in outcome.out + outcome.err, outcome
            assert not re.search(r"(?<![\w-])(nan|inf)\b", outcome.out), outcome


@each_of(["verify {text}"])
def test_verify_fails_every_faulty_text(line):
    with registered(faulty_texts()) as names:
        assert [siddhanta(line.format(text=name)).code for name in names] == [1] * len(names)


@each_of([f"report --from 1000 --to 1012 {SOUND}"])
def test_the_report_names_what_it_could_not_measure(line, tmp_path):
    with registered([*faulty_texts(), *partial_texts()]) as names:
        outcome = siddhanta(f"{line} {naming(names)} --output {tmp_path / 'report.html'}")
    assert outcome.code == 0, outcome.err
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "raises is faulty" in page
    assert "nothing has no rules" in page


def test_an_author_can_ask_for_the_traceback():
    with registered(faulty_texts()), pytest.raises(ZeroDivisionError):
        siddhanta("positions 1000 --text raises --traceback")
