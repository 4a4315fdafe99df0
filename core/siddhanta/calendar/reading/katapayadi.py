"""Numbers in the kaṭapayādi system, where each syllable's last consonant is a digit."""

import re
import unicodedata
from collections.abc import Iterator

from attrs import evolve

from siddhanta.calendar.conventions import Era
from siddhanta.calendar.reading.numbers import KALI_DAYS, KALI_YEARS, Number
from siddhanta.calendar.reading.scripts import from_schemes, looks_like_a_scheme, romanize
from siddhanta.calendar.reading.senses import Kind
from siddhanta.calendar.reading.tokens import Token, Tokens, any_has, at, merged

_SERIES = ("k kh g gh ṅ c ch j jh ñ", "ṭ ṭh ḍ ḍh ṇ t th d dh n", "p ph b bh m", "y r l v ś ṣ s h ḷ")
_DIGITS = {
    consonant: digit % 10
    for series in _SERIES
    for digit, consonant in enumerate(series.split(), start=1)
} | {"ḻ": 0, "ṟ": 0, "": 0}
_SYLLABLE = re.compile(r"([kgcjṭḍtdpb]h|[^aāiīuūṛṝeo])?(?:ai|au|[aāiīuūṛṝeo])")
_SANSKRIT = re.compile(r"[aāiīuūṛṝeokgṅcjñṭḍṇtdnpbmyrlvśṣshḷḻṟṃḥ ]+")
_USUAL_LETTERS = str.maketrans({"ē": "e", "ō": "o", "ê": "e", "ô": "o", "ṁ": "ṃ", "ṉ": "n"})
_OLDER_SPELLINGS = {"ṛi": "ṛ", "sh": "ṣ", "chh": "C", "ch": "c", "C": "ch"}
_YEARS = {Era.KALI: KALI_YEARS, Era.KOLLAM: range(100, 1300)}
_OTHER_YEARS = range(1000, 2101)


def katapayadi(latin: str) -> int | None:
    """Return the number in a phrase, units first. None if it has letters that Sanskrit lacks."""
    phrase = unicodedata.normalize("NFC", latin.lower().replace("r̥", "ṛ")).translate(_USUAL_LETTERS)
    phrase = re.sub(r"[-\[\]'’*\u00ad\u200c\u200d]", "", phrase)
    if not _SANSKRIT.fullmatch(phrase):
        return None
    # A consonant that ends a word is sounded with the vowel that opens the next.
    phrase = re.sub("(?<=[^aāiīuūṛṝeoṃḥ]) +(?=[aāiīuūṛṝeo])", "", phrase)
    digits = [_DIGITS.get(consonant, 0) for consonant in _SYLLABLE.findall(phrase)]
    return int("".join(map(str, reversed(digits)))) if 1 < len(digits) < 12 else None


def _values(written: str) -> Iterator[int]:
    if looks_like_a_scheme(written):
        spellings = from_schemes(written)
    else:
        older = latin = romanize(written)
        for old, new in _OLDER_SPELLINGS.items():
            older = older.replace(old, new)
        spellings = [older, latin] if re.search("sh|ṛi", latin) else [latin, older]
    return (value for each in spellings if (value := katapayadi(each)))


def read_katapayadi(text: str, tokens: Tokens) -> Tokens:
    """Read unknown words as a number, where they give a Kali day or the year that is expected.

    Any words give some number, so this is done only where one is looked for.
    """
    start = 0
    while start < len(tokens):
        while _announces(at(tokens, start)):
            start += 1
        stop = start + 1
        while stop < len(tokens) and not (tokens[stop].after_break or tokens[stop].number):
            stop += 1
        words = tokens[start:stop]
        if any(word.has(Kind.UNKNOWN) or word.taken_for for word in words) and not words[0].number:
            phrase = text[words[0].start : words[-1].end]
            allowed = _expected(tokens, start, stop, phrase)
            if found := next((value for value in _values(phrase) if value in allowed), None):
                number = Number.of(found, origin="in kaṭapayādi")
                token = evolve(merged(words, number=number), taken_for=f"{found} in kaṭapayādi")
                tokens = [*tokens[:start], token, *tokens[stop:]]
                stop = start + 1
        start = stop
    return tokens


def _announces(token: Token) -> bool:
    is_era = token.has(Kind.ERA, Kind.SAMVAT) and not token.taken_for
    return is_era or token.is_label("kali_day", "year") or bool(token.number)


def _expected(tokens: Tokens, start: int, stop: int, phrase: str) -> range:
    """Return the numbers that would make sense for ``tokens[start:stop]``. There may be none."""
    before = at(tokens, start - 1)
    if before.exact is not None and tokens[start].bracket:
        return range(before.exact, before.exact + 1)
    if before.is_label("year"):
        before = at(tokens, start - 2)
    is_marked = not phrase.isascii() or looks_like_a_scheme(phrase)
    syllables = max((len(str(value)) for value in _values(phrase)), default=0)
    if before.has(Kind.ERA, Kind.SAMVAT) and is_marked and syllables < 5:
        is_unknown = all(word.has(Kind.UNKNOWN) for word in tokens[start:stop])
        return _YEARS.get(before.value(Kind.ERA), _OTHER_YEARS) if is_unknown else range(0)
    is_announced = before.is_label("kali_day") or before.value(Kind.ERA) is Era.KALI
    known = [word for word in tokens[start:stop] if not (word.has(Kind.UNKNOWN) or word.taken_for)]
    is_a_date = len(known) > 1 and any_has(known, Kind.PAKSA, Kind.LUNAR_MONTH, Kind.WEEKDAY)
    stands_alone = stop - start == len(tokens) or (is_marked and start == 0)
    return KALI_DAYS if is_announced or (stands_alone and not is_a_date) else range(0)
