"""Cutting a written date into tokens. Only spaces and punctuation belong to none."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from attrs import evolve

from siddhanta.calendar.conditions import Mark, MonthKind
from siddhanta.calendar.reading.compounds import Piece
from siddhanta.calendar.reading.lexicon import lexicon
from siddhanta.calendar.reading.numbers import from_digits, from_tens_and_hundreds
from siddhanta.calendar.reading.scripts import ABBREVIATION_SIGNS, looks_like_a_scheme
from siddhanta.calendar.reading.senses import NOT_A_WORD, Kind, Sense
from siddhanta.calendar.reading.spelling import plain_key
from siddhanta.calendar.reading.tokens import Token, Tokens
from siddhanta.calendar.reading.words import Fragment, find_words, keys_of

_ALIKE = {
    "-": "−‐‑‒–—", ",": "।॥|\n\r،", ".": "॰·", "[": "⟨〈<{⟦", "]": "⟩〉>}⟧", "'": "‘’′`ʼ´",
    '"': "“”″„«»", "°": "º˚", "…": "…", "ā": "\u00ad\u200c\u200d" + ABBREVIATION_SIGNS,
    " ": "\u200b\u200e\u200f\ufeff", "⑩": "௰௱௲൰൱൲", "s": "ˢ",
}  # fmt: skip
_LETTER = "[A-Za-zā]"
_LOST = r"(?:\[\.+\]|(?<=\d)\.\ ?(?=\d\d?\])|\.(?:\ ?\.)+|[?*_…]|[xX](?![A-Za-wyzā]))"
_TIGHT = r"""(?:[\[\]*]*(?:\ ?-\ ?|[.'^~"]|\?+|,(?=\*))?[\[\]*]*)"""
_TOKEN = re.compile(
    rf"""
      (?P<next_date> \( (?:[1-9]|[a-d]|i{{1,3}}|iv) \) (?=\ *[\[A-Za-zā.]) )
    | (?P<doubt> \(\ ?\?\ ?\) | (?<=[A-Za-zā\]\d.])\ ?\?(?![?\d]) )
    | (?P<old_number> [\d⑩]*⑩[\d⑩]* )
    | (?P<number>
        (?: \d{{1,3}}(?:,\d{{2,3}}){{0,2}},\d{{3}}(?!\d)
          | \d{{1,9}}\.\d{{1,9}}(?![\d\]])
          | (?:(?<!\S)-|{_LOST}{{1,3}})? \[? \d (?:\d|\[(?=[\d?*])|\]|{_LOST}){{0,20}} )
        (?P<suffix> \]?(?i:st|nd|rd|th|s)(?!{_LETTER}) )? )
    | (?P<words> {_LETTER}+ (?: (?:{_TIGHT}|[\]*.]*\ +[\["]?) {_LETTER}+ )* )
    | (?P<gap> \.(?:\ ?\.)+ | \[\.\] | [?*]{{2,}} | [?…_]+ | --+ )
    | (?P<sign> \S )
    """,
    re.VERBOSE,
)
# Round brackets inside a word or a number hold letters that are hard to read.
_UNCLEAR = re.compile(
    rf"(?<={_LETTER})\({_LETTER}{{1,4}}\)|\({_LETTER}{{1,3}}\)(?={_LETTER})"
    r"|(?<=\d)\(\d\d?\)|\(\d\d?\)(?=\d)"
)
_SIGNS = {
    "°": Sense(Kind.LABEL, "degrees"),
    "&": Sense(Kind.LINK, "and"),
    "/": Sense(Kind.LINK, "or"),
    "+": Sense(Kind.LINK, "plus"),
    "×": Sense(Kind.LINK, "plus"),
    "=": Sense(Kind.REMARK, "verdict"),
}
_AFTER_A_NUMBER = {"'": Sense(Kind.LABEL, "minutes"), '"': Sense(Kind.LABEL, "seconds")}
_PUNCTUATION = ",;:.-()[]*'\"!"
_NAMES = (Kind.JOVIAN_YEAR, Kind.LUNAR_MONTH, Kind.SIGN, Kind.WEEKDAY, Kind.NAKSATRA, Kind.TITHI)
# A word that is one of these is taken to be whole, even beside a gap.
_WHOLE_AS_THEY_STAND = {*_NAMES, Kind.PAKSA} - {Kind.WEEKDAY}
_SHORTEST_BROKEN_WORD = 4
_ROMAN = {"I": MonthKind.FIRST, "II": MonthKind.SECOND}


@cache
def _simplified(char: str) -> str:
    """Return one character for all that play the same part. Any letter outside ASCII gives ā."""
    for simple, alike in _ALIKE.items():
        if char in alike:
            return simple
    if char.isdecimal():
        return str(unicodedata.decimal(char))
    if char.isspace():
        return " "
    if not char.isascii() and unicodedata.category(char)[0] in "LM":
        return "ā"
    return unicodedata.normalize("NFKC", char) if "！" <= char <= "～" else char


def scan(text: str) -> Tokens:
    """Return the tokens of a written date."""
    shape = "".join(map(_simplified, text))
    shape = _UNCLEAR.sub(lambda found: f"[{found[0][1:-1]}]", shape)
    restored = [found.span() for found in re.finditer(r"\[[^\[\]]*\w[^\[\]]*\]", shape)]
    brackets = [found.span() for found in re.finditer(r"\((?:[^()]|\([^()]*\))*\)", shape)]
    tokens: Tokens = []
    for token in _tokens(text, shape):
        previous = tokens[-1] if tokens else token
        between = shape[previous.end : token.start]
        is_restored = any(start < token.end and token.start < end for start, end in restored)
        tokens.append(
            evolve(
                token,
                after_break=bool(re.search("[,;()]" if previous.senses else "[,;().]", between)),
                bracket=next((end for start, end in brackets if start < token.start < end), 0),
                marks=frozenset([Mark.RESTORED] if is_restored else []),
            )
        )
    return tokens


def _tokens(text: str, shape: str) -> Iterator[Token]:
    is_a_list = bool(re.match(r"\W*\((1|a|i)\)", shape))
    position = 0
    while found := _TOKEN.search(shape, position):
        start, position = found.span()
        if found["next_date"] and is_a_list:
            yield Token(start, position, (Sense(Kind.NEXT_DATE),))
        elif found["next_date"]:
            position = start + 1
        elif found["doubt"]:
            yield Token(start, position, (Sense(Kind.REMARK, "doubtful"),))
        elif found["old_number"]:
            yield Token(start, position, number=from_tens_and_hundreds(text[start:position]))
        elif found["number"]:
            yield from _number(found)
        elif found["words"]:
            yield from _words(text, shape, start, position)
        elif found["gap"]:
            yield Token(start, position, (Sense(Kind.GAP),))
        elif found[0] in _AFTER_A_NUMBER and "°" in shape and shape[start - 1].isdigit():
            yield Token(start, position, (_AFTER_A_NUMBER[found[0]],))
        elif found[0] not in _PUNCTUATION:
            yield Token(start, position, (_SIGNS.get(found[0], NOT_A_WORD),))


def _number(found: re.Match[str]) -> Iterator[Token]:
    suffix = found["suffix"] or ""
    digits = found[0].removesuffix(suffix)
    if suffix.endswith("s"):  # 10s 12°
        yield Token(found.start(), found.end() - 1, number=from_digits(digits))
        yield Token(found.end() - 1, found.end(), (Sense(Kind.LABEL, "signs"),))
    else:
        number = evolve(from_digits(digits), is_ordinal=bool(suffix))
        if number.exact and number.exact < 100 and found.string[found.end() :].startswith(".,"):
            number = evolve(number, may_be_cut=True)
        yield Token(*found.span(), number=number)


def _words(text: str, shape: str, start: int, end: int) -> Iterator[Token]:
    spans = [each.span() for each in re.compile(f"{_LETTER}+").finditer(shape, start, end)]
    fragments = []
    for (_, last), (first, stop) in zip([(start, start), *spans], spans, strict=False):
        between = shape[last:first]
        fragments.append(Fragment(text[first:stop], " " in between and "-" not in between))
    in_scheme = looks_like_a_scheme(text)
    for found in find_words(tuple(fragments), in_scheme):
        first, stop = spans[found.first][0], spans[found.stop - 1][1]
        tokens = [_word(first, stop, piece) for piece in found.pieces]
        gap_before = bool(re.search(r"(\.\.|…)[ \[-]?$", shape[:first]))
        gap_after = bool(re.match(r"[\]-]?(\.\.|…)", shape[stop:]))
        is_sure = bool(tokens) and not any(token.taken_for for token in tokens)
        is_cut = shape[first - 1 : first] in (".", "…") and gap_before and len(tokens) == 1
        if is_cut or ((gap_before or gap_after) and not is_sure):
            key = keys_of(text[first:stop], in_scheme)[0]
            tokens = _broken_word(Token(first, stop), key, gap_before, tokens)
        if kind := _ROMAN.get(text[first:stop]):
            tokens = [Token(first, stop, (Sense(Kind.MONTH_KIND, kind), NOT_A_WORD))]
        elif re.fullmatch("[IVX]+", text[first:stop]) and text[first:stop] != "V":
            tokens = []
        yield from tokens or [Token(first, stop, (NOT_A_WORD,))]


def _word(start: int, end: int, piece: Piece) -> Token:
    usual_first = sorted(piece.forms, key=lambda form: form.sense.cost)
    senses: dict[tuple[Kind, object], Sense] = {}
    names: dict[str, str] = {}
    for form in usual_first:
        if senses.setdefault(form.sense[:2], form.sense) is form.sense:
            names.setdefault(plain_key(form.written), form.written)
    taken_for = " or ".join(names.values()) if piece.is_respelt else ""
    return Token(start, end, tuple(senses.values()), taken_for=taken_for)


def _broken_word(token: Token, key: str, lacks_start: bool, as_a_word: Tokens) -> Tokens:
    """Read letters beside a gap as every name of which they may be the end or the beginning."""
    values: dict[Kind, frozenset[int]] = {}
    if len(key) >= _SHORTEST_BROKEN_WORD:
        for whole, forms in lexicon().listed.items():
            if whole.endswith(key) if lacks_start else whole.startswith(key):
                for kind, value, cost in (form.sense for form in forms):
                    if kind in _NAMES and not cost:
                        values[kind] = values.get(kind, frozenset()) | value
    senses = tuple(Sense(kind, value) for kind, value in values.items())
    is_sure = bool(as_a_word) and not as_a_word[0].taken_for
    if is_sure and (not senses or as_a_word[0].has(*_WHOLE_AS_THEY_STAND)):
        return as_a_word
    if senses and not (is_sure and set(senses) == set(as_a_word[0].senses)):
        return [evolve(token, senses=senses, taken_for="what is left of a longer word")]
    if as_a_word or len(key) > _SHORTEST_BROKEN_WORD:
        return as_a_word
    return [token.settled(Kind.UNTESTED, "too little is left of this word")]
