"""Planting typing errors in the text of canon files, and scoring how `verify` finds them.

The errors are made here, on the file's characters, and not by the code that undoes them.
"""

import random
import re
from collections import Counter
from contextlib import suppress
from functools import cache
from itertools import islice, pairwise
from pathlib import Path

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Unsupported
from siddhanta.angles import parse_number
from siddhanta.dates import year_start
from siddhanta.registry import default_registry
from siddhanta_compare.analyses.verification.accepting import acceptances
from siddhanta_compare.analyses.verification.causes import (
    one_finding_each,
)
from siddhanta_compare.analyses.verification.check import Outcome
from siddhanta_compare.analyses.verification.table import evidence_of
from siddhanta_compare.analyses.verification.typing_errors.compute import find_suspects
from siddhanta_compare.analyses.verification.typing_errors.known import find_known_canons
from support.canons import by_dotted_key

KINDS = ("swapped", "dropped", "doubled", "misread", "sign", "minus", "unit", "bodies")
NOT_VALUES = "verse|standing|help|caveat|format|year|name|title|author|edition|extends|aliases"
TOKEN = re.compile(r'"[^"]*"|(?<![\w.])-?\d[\d_]*(?:\.\d+)?')
BODY = re.compile(r"(sun|moon|mars|mercury|jupiter|venus|saturn)\b")


@frozen
class Token:
    """A number in a file, with its quotes if it has any."""

    start: int
    text: str
    line: int
    table: str
    key: str


@frozen
class Plant:
    file: Path
    kind: str
    changes: tuple[tuple[Token, str], ...]

    def __str__(self):
        token, typo = self.changes[0]
        return f"{self.file.name}:{token.line} {token.key} {token.text} -> {typo} ({self.kind})"

    def write(self, folder):
        """Save the file with the error, beside copies of the files that it may extend."""
        content = self.file.read_text(encoding="utf-8")
        for token, typo in sorted(self.changes, key=lambda each: -each[0].start):
            content = content[: token.start] + typo + content[token.start + len(token.text) :]
        parent = re.search(r'^extends = "([^"]*\.toml)"', content, re.MULTILINE)
        if parent:
            content = content.replace(parent[1], (self.file.parent / parent[1]).as_posix(), 1)
        path = folder / "planted.toml"
        path.write_text(content, encoding="utf-8")
        return path


def bundled_files():
    return [text.canon_file for text in default_registry().all() if text.canon_file]


@cache
def tokens_of(file):
    tokens, table, key, offset = [], "", "", 0
    for number, line in enumerate(file.read_text(encoding="utf-8").split("\n"), start=1):
        code = line.split("#")[0]
        if heading := re.match(r"\[([\w.]+)\]", code):
            table = heading[1]
        elif table and table != "accept":
            key = assigned[1] if (assigned := re.match(r"([\w.]+) =", code)) else key
            for found in TOKEN.finditer(code):
                names = re.findall(r"([\w.]+) =", code[: found.start()]) or [key]
                if re.search(r"\d", found[0]) and not re.fullmatch(
                    NOT_VALUES, names[-1].split(".")[-1]
                ):
                    name = key if names[-1] == key else f"{key}.{names[-1]}"
                    tokens.append(Token(offset + found.start(), found[0], number, table, name))
        offset += len(line) + 1
    return tokens


def mistyped(text, kind, chance, table):
    """The token with one error of this kind, or None if it can have none."""
    digits = [n for n, character in enumerate(text) if character.isdigit()]
    at = chance.choice(digits)
    bare = text.strip('"')
    match kind:
        case "swapped":
            pairs = [(a, b) for a, b in pairwise(digits) if text[a + 1 : b] in ("", "_")]
            if not pairs:
                return None
            a, b = chance.choice(pairs)
            return text[:a] + text[b] + text[a + 1 : b] + text[a] + text[b + 1 :]
        case "dropped":
            return re.sub(r"(?<!\d)_|_(?!\d)", "", text[:at] + text[at + 1 :])
        case "doubled":
            return text[:at] + text[at] + text[at:]
        case "misread":
            return text[:at] + chance.choice("0123456789") + text[at + 1 :]
        case "sign" if signs := re.match(r"(\d+)s", bare):
            return f'"{(int(signs[1]) + chance.choice([1, -1])) % 12}{bare[len(signs[1]) :]}"'
        case "sign" if table in ("apogee", "node") and bare.isdigit() and int(bare) < 360:
            return str((int(bare) + chance.choice([30, -30])) % 360)
        case "minus" if bare.startswith("-"):
            return text.replace("-", "", 1)
        case "minus" if re.search("bija|ayanamsa|mean", table):
            return text.replace(bare, f"-{bare}")
        case "unit" if marks := re.findall("[°′″]", text):
            mark = chance.choice(marks)
            return text.replace(mark, chance.choice("°′″".replace(mark, "")), 1)
    return None


def _twins(token, tokens):
    """The same value of the other bodies in the same table."""

    def pattern(each):
        return BODY.sub("BODY", f"{each.table}.{each.key}")

    alike = [each for each in tokens if pattern(each) == pattern(token) and "BODY" in pattern(each)]
    lines = Counter(each.line for each in alike)
    return [each for each in alike if each.text != token.text and max(lines.values()) == 1]


def plants(seed):
    """Yield errors without end. Each table of each file, and each kind, is tried equally often."""
    chance = random.Random(seed)
    found = ((f, each.table.split(".")[0]) for f in bundled_files() for each in tokens_of(f))
    sections = list(dict.fromkeys(found))
    while True:
        (file, section), kind = chance.choice(sections), chance.choice(KINDS)
        tokens = tokens_of(file)
        token = chance.choice([each for each in tokens if each.table.split(".")[0] == section])
        if kind == "bodies":
            if twins := _twins(token, tokens):
                twin = chance.choice(twins)
                yield Plant(file, kind, ((token, twin.text), (twin, token.text)))
            continue
        typo = mistyped(token.text, kind, chance, token.table) or ""
        if typo != token.text and not re.fullmatch(r'"*|-?0\d.*|-', typo):  # or it is not TOML
            yield Plant(file, kind, ((token, typo),))


@cache
def _original(file):
    return default_registry().get(file)


def degrees_moved(plant, canon):
    """The most that any body moves, in any variant, in the century about the text's year."""
    table = plant.changes[0][0].table.split(".")
    variant = {table[1]: True} if table[0] == "variants" else {}
    right, wrong = (each.configured(**variant) for each in (_original(plant.file), canon))
    days = year_start(canon.about.year) + 365.25 * np.linspace(-50, 50, 241)
    moved = 0.0
    for body in right.bodies:
        for method in ("longitude", "tropical_longitude", "latitude"):
            with suppress(Unsupported):
                gap = getattr(right, method)(body, days) - getattr(wrong, method)(body, days)
                moved = max(moved, np.abs((gap + 180) % 360 - 180).max())
    return moved


@cache
def witnesses(without):
    return find_known_canons(default_registry().all(), without)


def doubts_of(canon, without):
    """What `verify` says of the typed values, with no value of the file `without` as a witness."""
    accepted = acceptances(canon, canon, witnesses(without))
    sky = default_registry().get("sky")
    suspects = find_suspects(canon, witnesses(without), sky, [each.key for each in accepted])
    findings = one_finding_each([], suspects, accepted, canon)
    return [each.suspect for each in findings if each.outcome is Outcome.DOUBT]


def _is_the_value(likely, token):
    right = token.text.strip('"')
    with suppress(InputError):
        return parse_number(likely) == parse_number(right)
    return likely.replace("_", "") == right.replace("_", "")


def score(plant, folder, *, own_witness=False, least=1.0):
    """What happened to one error, as a set of words. It is empty if the error moves too little."""
    try:
        canon = default_registry().get(plant.write(folder))
    except InputError:
        return {"refused"}
    if degrees_moved(plant, canon) < least:
        return set()
    suspects = doubts_of(canon, None if own_witness else plant.file)
    outcome = {"planted"}
    if suspects:
        outcome |= {"caught", "one finding"} if len(suspects) == 1 else {"caught"}
    for suspect in suspects:
        for token, _ in plant.changes:
            if suspect.typed.line == token.line:
                outcome.add("right line")
                if suspect.likely and _is_the_value(suspect.likely, token):
                    outcome.add("right value")
    if "right value" not in outcome and any(each.likely for each in suspects):
        outcome.add("wrong value")
    return outcome


def tally(seed, count, folder, report=None, **how):
    """Plant errors until `count` of them load and move a body, and count their outcomes."""
    counts = Counter()
    for plant in plants(seed):
        outcome = score(plant, folder, **how)
        counts.update(outcome)
        if report and "planted" in outcome:
            report(plant, outcome)
        if counts["planted"] == count:
            break
    return counts


def plausible_variants(seed):
    """Yield, without end, a bundled file and a revision of it such as a later author might make.

    It takes one body's epicycle, apogee or inclination from another canon, or a value between the
    two; or it adds a bīja that removes part of a body's error against the sky.
    """
    chance, registry = random.Random(seed), default_registry()
    while True:
        file, other_file = chance.sample(bundled_files(), 2)
        canon, other = _original(file), _original(other_file)
        values, others = by_dotted_key(canon), by_dotted_key(other)
        if chance.random() < 0.3:
            body = chance.choice([each for each in canon.canon.means if each is not Body.SUN])
            jd, sky = year_start(canon.about.year), registry.get("sky")
            ours, true = (
                t.mean_longitude(body, jd) - t.mean_longitude(Body.SUN, jd) for t in (canon, sky)
            )
            minutes = round(60 * ((true - ours + 180) % 360 - 180) * chance.uniform(0.3, 1.3))
            key = f"bija.{body}.add"
            if key not in values and minutes:
                yield file, {key: f"{minutes}′"}
            continue
        keys = [key for key in values if re.search("epicycle|fixed|latitude.*greatest", key)]
        key = chance.choice(keys or [""])
        if key in others and (theirs := others[key].value) != values[key].value:
            share = chance.choice([1, 0.5])
            value = float(values[key].value * (1 - share) + theirs * share)
            yield file, {key: f"{round(60 * value)}′" if "latitude" in key else round(value)}


def false_alarms(seed, count, folder, report=None):
    """How many of `count` plausible revisions of the bundled files are doubted."""
    alarms = 0
    for file, values in islice(plausible_variants(seed), count):
        path = folder / "revised.toml"
        lines = [f"{key} = {value!r}" for key, value in values.items()]
        path.write_text(
            "\n".join(["format = 1", f"extends = '{file.as_posix()}'", *lines]), "utf-8"
        )
        suspects = doubts_of(default_registry().get(path), None)
        alarms += bool(suspects)
        if suspects and report:
            report(f"{file.name} {values}: {evidence_of(suspects[0])}")
    return alarms
