"""Every command under hard inputs: an answer or one clear message, and nothing else."""

import json
import random
import re

import click
import pytest

from siddhanta_cli.main import COMMANDS, cli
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
LINES = [
    "positions {start} {stop} --body all {texts}",
    "compare {span} --step 11.3 --quantity all {texts} --against {text}",
    "compare {span} --step 11.3 --samples {texts}",
    "eclipses {span} --kind all {texts}",
    "eclipses {span} --by century {texts}",
    "eclipse {start} --at 12:00 {texts}",
    "explain {text} moon {stop}",
    "explain {text} eclipse {start}",
    "stars {start} {texts}",
    "sphere {stop} {texts}",
    "horns {start} {texts}",
    "calendar {start} {stop} {texts}",
    "convert saka 1848 jyestha badi 30 friday {texts}",
    "check --example {texts}",
    "budget --from 1900 --to 1911 {texts}",
    "deviations {texts}",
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
    "rule": "suryasiddhanta 2.28 tropical=45",
    "calendar": "2000",
    "convert": "saka 970 jyestha sukla 13",
    "check": "--example",
    "new-text": "mine",
    "verify": "aryabhatiya",
}


def hard_lines(seed, rounds):
    chance = random.Random(seed)
    for line in LINES * rounds:
        start, stop = chance.choice(SPANS)
        text, *others = chance.sample(TEXTS, 3)
        words = line.format(
            start=start,
            stop=stop,
            span=f"--from {start} --to {stop}",
            text=text,
            texts=" ".join(f"--text {each}" for each in others),
        )
        yield [
            *words.split(),
            *("--place", chance.choice(PLACES)),
            *("--clock", chance.choice(["ut", "local"])),
            *("--calendar", chance.choice(["auto", "julian", "gregorian"])),
            *("--format", chance.choice(["table", "markdown", "latex", "csv", "json"])),
        ]


def odd_lines(name, seed, rounds):
    """The command's quick line, with one of its words or options made odd."""
    chance, options = random.Random(seed), cli.get_command(click.Context(cli), name).params
    flags = [p.opts[0] for p in options if isinstance(p, click.Option) and not p.is_flag]
    usual = QUICK.get(name, "").split() + ["--text", "suryasiddhanta"] * ("--text" in flags)
    for _ in range(rounds):
        for index in (n for n, word in enumerate(usual) if not word.startswith("--")):
            yield [name, *usual[:index], chance.choice(ODD), *usual[index + 1 :]]
        # An odd name is a good one for an output.
        for flag in (each for each in flags if each not in (*usual, "--output")):
            yield [name, *usual, flag, chance.choice(ODD)]


def check(words):
    outcome = siddhanta(words)
    if outcome.code == 2:
        assert (outcome.out, outcome.err.count("Error: ")) == ("", 1), words
        return
    assert (outcome.code, outcome.err) == (0, ""), words
    assert not re.search(r"\b(nan|NaN|None|inf|Infinity)\b", outcome.out), words
    if "json" in words:
        assert json.loads(outcome.out)["meta"]["version"]
    elif words[0] != "new-text" and "csv" not in words:
        assert "Made by siddhanta" in outcome.out, words


@pytest.mark.parametrize("words", list(hard_lines(8, 2)), ids=lambda words: " ".join(words[:2]))
def test_far_dates_and_places(words):
    check(words)


@pytest.mark.parametrize("name", [name for name in COMMANDS if name != "report"])
def test_odd_words(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for words in odd_lines(name, 8, 1):
        check(words)
