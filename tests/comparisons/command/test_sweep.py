"""Every command under hard inputs: an answer or one clear message, and nothing else."""

import itertools
import json
import random
import re

import click
import pytest

from siddhanta_cli.main import COMMANDS, cli
from support.cases import ROOT
from support.command import siddhanta

pytestmark = pytest.mark.filterwarnings("error")

SPANS = [
    ("-9999-01-01", "-9999-02-05"),
    ("9999-11-25", "9999-12-31T23:59"),
    ("JD625360.7", "JD625395"),  # the first days of DE406
    ("JD2816815", "JD2816848.4"),  # and its last
    ("1582-09-20", "1582-11-05"),
    ("1926-06-05", "1926-07-12"),
]
PLACES = ["90,0", "-90,180", "66.2,-180", "-67,179.99", "65.4,20", "0,180", "0,-179.9", "Ujjain"]
TEXTS = [
    "aryabhatiya", "suryasiddhanta:bija=true", "paramesvara", "sarvananda", "goladipika", "sky",
    "goladipika:positions=sarvananda", "grahalaghava", "pancasiddhantika",
    "mix:means=sky,equations=suryasiddhanta", "mix:means=aryabhatiya,equations=sarvananda",
]  # fmt: skip
EVENTS = ["conjunctions", "stations", "heliacal", "crescents", "moonrises", "patas"]
EVENTS += ["entries", "naksatras", "oppositions", "elongations"]
LINES = [
    "positions {start} {stop} --body all {texts}",
    "compare {span} --step 11.3 --quantity all {texts} --against {text}",
    "compare {span} --step 11.3 --samples {texts}",
    "eclipses {span} --kind all {texts}",
    "eclipses {span} --by century {texts}",
    "eclipse {start} --at 12:00 {texts}",
    "explain {text} moon {stop}",
    "explain {text} eclipse {start}",
    "construction aryabhatiya mars {start} --around 9",
    "armillary {start} --text suryasiddhanta",
    "stars {start} {texts}",
    "sphere {stop} {texts}",
    "horns {start} {texts}",
    "calendar {start} {stop} {texts}",
    "convert saka 1848 jyestha badi 30 friday {texts}",
    "convert Vijaya, Tai 6, Friday, Mars in Mina, ascendant in Tula --from 1890 --to 1900 {texts}",
    "check --example {texts}",
    "check --example {texts} --text suryasiddhanta --text aryabhatiya --attribution texts",
    "budget --from 1900 --to 1911 {texts}",
    "deviations {texts}",
    "summary {texts}",
    "fit --against sky --from 1900 --to 1911 --body moon --body mars {texts}",
    *(f"events {kind} {{span}} {{texts}}" for kind in EVENTS),
]
ODD = [
    "", " ", "-", "0", "-1", "1e999", "१२", "a" * 300, "\udcff", "x\ny\x1b[2J", "{}%s", "(", "a:b=",
    "1,2,3", "=1+1", "..", "x.toml", "𝟙𝟡", "²",
]  # fmt: skip
QUICK = {
    "compare": "--from 2000 --to 2000-02 --step 20 --body sun",
    "positions": "2000",
    "explain": "aryabhatiya sun 2000",
    "budget": "--from 2000 --to 2011 --body sun",
    "eclipses": "--from 2000 --to 2000-02",
    "eclipse": "2000",
    "events": "heliacal --from 2000 --to 2000-02",
    "sphere": "2000",
    "horns": "2000",
    "construction": "aryabhatiya mars 2000",
    "armillary": "2000",
    "rule": "suryasiddhanta 2.28 tropical=45",
    "calendar": "2000",
    "convert": "saka 970 jyestha sukla 13",
    "check": "--example",
    "identify": str(ROOT / "examples" / "srirangam.csv"),
    "fit": "--against sky --from 2000 --to 2011 --body sun",
    "new-text": "mine",
    "verify": "aryabhatiya",
    "diff": "ardharatrika pancasiddhantika",
}


# These need the sky beyond its years. Every other hard line must be answered.
OUTSIDE, NO_ELEMENTS = "outside the ephemeris", "mean elements hold for"
REFUSED = {
    "positions {start} {stop} --body all {texts} #2": NO_ELEMENTS,
    "compare {span} --step 11.3 --samples {texts} #2": NO_ELEMENTS,
    "eclipses {span} --by century {texts} #1": OUTSIDE,
    "eclipse {start} --at 12:00 {texts} #2": OUTSIDE,
    "stars {start} {texts} #1": OUTSIDE,
    "sphere {stop} {texts} #2": OUTSIDE,
    "events conjunctions {span} {texts} #1": NO_ELEMENTS,
    "events stations {span} {texts} #2": NO_ELEMENTS,
    "events oppositions {span} {texts} #1": NO_ELEMENTS,
    "events moonrises {span} {texts} #1": OUTSIDE,
}
# These happen to be good numbers. Every other odd word must be refused.
ACCEPTED = {
    "positions --delta-t 0", "budget --delta-t -1", "stars --delta-t 0", "horns --delta-t 0",
    "budget 2000 as -1", "eclipses 2000 as 𝟙𝟡", "eclipse 2000 as 0", "horns 2000 as १२",
    "calendar --ayanamsa 0", "check --ayanamsa १२", "identify --ayanamsa -1",
    "armillary 2000 as -1",
    "fit --delta-t १२",
    # Any element of an Indian date may be missing, so the rest is still searched.
    "convert jyestha as a:b=", "convert sukla as 𝟙𝟡", f"convert 13 as {'a' * 300}",
}  # fmt: skip


def hard_lines():
    """Pairs of a name and a command. Each has its own seed, so a new line changes no other."""
    for line, round in itertools.product(LINES, (1, 2)):
        chance = random.Random(f"{line} {round}")
        start, stop = chance.choice(SPANS)
        text, *others = chance.sample(TEXTS, 3)
        words = line.format(
            start=start,
            stop=stop,
            span=f"--from {start} --to {stop}",
            text=text,
            texts=" ".join(f"--text {each}" for each in others),
        )
        yield (
            f"{line} #{round}",
            [
                *words.split(),
                *("--place", chance.choice(PLACES)),
                *("--clock", chance.choice(["ut", "local"])),
                *("--calendar", chance.choice(["auto", "julian", "gregorian"])),
                *("--format", chance.choice(["table", "markdown", "latex", "csv", "json"])),
            ],
        )


def usual_line(name):
    options = cli.get_command(click.Context(cli), name).params
    flags = [p.opts[0] for p in options if isinstance(p, click.Option) and not p.is_flag]
    words = [name, *QUICK.get(name, "").split()]
    return [*words, "--text", "suryasiddhanta"] if "--text" in flags else words, flags


def odd_lines(name):
    """The command's quick line with one word or option made odd: that word, and the line."""
    usual, flags = usual_line(name)
    for index, word in enumerate(usual):
        if index and not word.startswith("--"):
            odd = random.Random(f"{name} {index}").choice(ODD)
            yield f"{name} {word} as {odd}", [*usual[:index], odd, *usual[index + 1 :]]
    for flag in flags:
        if flag not in (*usual, "--output"):  # an odd name is a good one for an output
            odd = random.Random(f"{name} {flag}").choice(ODD)
            yield f"{name} {flag} {odd}", [*usual, flag, odd]


def assert_refused(words, cause=""):
    outcome = siddhanta(words)
    assert (outcome.code, outcome.out, outcome.err.count("Error: ")) == (2, "", 1), words
    assert cause in outcome.err


def assert_answered(words):
    outcome = siddhanta(words)
    assert (outcome.code, outcome.err) == (0, ""), words
    assert not re.search(r"\b(nan|NaN|None|inf|Infinity)\b", outcome.out), words
    if "json" in words:
        assert json.loads(outcome.out)["meta"]["version"]
    elif words[0] != "new-text" and "csv" not in words:
        assert "Made by siddhanta" in outcome.out, words


HARD = dict(hard_lines())


@pytest.mark.parametrize("name", HARD)
def test_far_dates_and_places(name):
    if name in REFUSED:
        assert_refused(HARD[name], REFUSED[name])
    else:
        assert_answered(HARD[name])


@pytest.mark.parametrize("line", LINES)
def test_a_text_of_tables_without_mean_motions(line):
    start, stop = SPANS[-1]
    text = "vakya:profile=almanac"
    span, texts = f"--from {start} --to {stop}", f"--text {text} --text vakya:sun=yogyadi"
    words = line.format(start=start, stop=stop, span=span, text=text, texts=texts).split()
    if line.startswith("explain {text} eclipse"):
        assert_refused(words, "no rules for eclipses")
    else:
        assert_answered([*words, "--place", random.Random(line).choice(PLACES)])


@pytest.mark.parametrize("place", PLACES[::2])
def test_a_file_of_longitudes_at_far_dates_and_places(place, tmp_path):
    path = tmp_path / "far.csv"
    days = [span[0] for span in SPANS if not span[0].startswith("JD")]
    path.write_text("date,sun,mean moon,ketu\n" + "".join(f"{day},1,Leo,3;4\n" for day in days))
    rest = ["--hour", "sunrise", "--place", place, *(f"--text={text}" for text in TEXTS)]
    assert_answered(["identify", path, "--no-variants", *rest])
    assert_answered(["compare", "--against", path, "--samples", *rest])


@pytest.mark.parametrize("place", PLACES)
def test_ghatikas_at_far_dates_and_places(place):
    texts = ["--text", "vakya", "--text", "vakya:profile=almanac", "--text", "suryasiddhanta"]
    days = [day for span in SPANS for day in span]
    assert_answered(["calendar", "--ghatikas", "--place", place, *texts, "--", *days[:7]])


@pytest.mark.parametrize("name", [name for name in COMMANDS if name not in ("report", "serve")])
def test_odd_words(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for change, words in odd_lines(name):
        if change in ACCEPTED:
            assert_answered(words)
        else:
            assert_refused(words)
    assert_answered(usual_line(name)[0])
