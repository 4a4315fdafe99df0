"""Finding the words in an unbroken string of letters: one word, a compound, or a misspelling."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from siddhanta.calendar.reading.lexicon import Form, Forms, lexicon
from siddhanta.calendar.reading.senses import (
    ANNOUNCED,
    ERA_KINDS,
    MONTH_KINDS,
    NUMBER_KINDS,
    Kind,
    Sense,
)
from siddhanta.calendar.reading.spelling import loose_key

# The analysis that costs least is taken.
WORD = 1.0
_OTHER_SOUNDS = 2.2
_RULER = 2.4
_ONE_SLIP = 3.2
_TWO_SLIPS = 4.5
_IN_A_COMPOUND = 0.3  # more for each member

_NONSENSE = 1000.0

_SHORTEST_RESPELT = 5
_SHORTEST_WITH_TWO_SLIPS = 8
_LONGEST_WORD = 26
_LONGEST_COMPOUND = 120
_NEVER_IN_A_COMPOUND = {Kind.REMARK, Kind.WESTERN_MONTH, Kind.OTHER_ERA}
_NEVER_IN_A_COMPOUND |= {Kind.SPELT_NUMBER, Kind.WUKU, Kind.FIVE_DAY, Kind.SIX_DAY}
_OF_A_YEAR = (*ERA_KINDS, Kind.COUNT, Kind.LABEL, *NUMBER_KINDS)
_PAIRS = [
    (_OF_A_YEAR, (*_OF_A_YEAR, Kind.LINK)),
    ((Kind.LINK,), (*NUMBER_KINDS, Kind.PLANET)),
    ((Kind.JOVIAN_YEAR,), (Kind.SAMVAT,)),
    ((Kind.MONTH_KIND,), (Kind.LUNAR_MONTH,)),
    ((*MONTH_KINDS, Kind.LABEL), (Kind.PAKSA, Kind.TITHI)),
    ((Kind.PAKSA,), (Kind.TITHI, Kind.LUNAR_MONTH, *NUMBER_KINDS)),
    ((Kind.SIGN, Kind.SOLAR_MONTH, Kind.AYANA, Kind.SANKRANTI), (Kind.SANKRANTI,)),
    ((Kind.SIGN,), (Kind.PLANET, Kind.LINK)),
    ((Kind.PLANET, Kind.ECLIPSE), (Kind.ECLIPSE,)),
    ((Kind.PLANET,), (Kind.PLANET,)),
    ((Kind.FESTIVAL,), (Kind.TITHI,)),
]
# These may stand beside any word, but then a misspelling of one word is the likelier.
_LOOSE = (Kind.FILLER, Kind.LABEL, Kind.UNTESTED_LABEL)
# Sandhi. After the letter on the left, the next word may have lost the sound on the right.
_LOST_START = {"e": "ia", "o": "ua", "i": "e", "u": "o"}
# A word that ends in the letter on the left may have ended in the sound on the right.
_CHANGED_END = {"e": "a", "o": "a", "y": "i", "v": "u"}


class Piece(NamedTuple):
    """One word, with all that it can mean."""

    forms: Forms
    is_respelt: bool = False

    def has(self, *kinds: Kind) -> bool:
        return any(form.sense.kind in kinds for form in self.forms)


class Match(NamedTuple):
    cost: float
    pieces: tuple[Piece, ...]


@lru_cache(maxsize=8192)
def best_match(key: str) -> Match | None:
    """Return the likeliest analysis of a plain key that is not in the vocabulary, or None."""
    matches = [_by_sound(key) or _by_slips(key), _ruler(key), _compound(key)]
    return min(filter(None, matches), key=lambda match: match.cost, default=None)


def _by_sound(key: str) -> Match | None:
    """Return the words that sound like a key, or None."""
    forms = lexicon().loose.get(loose_key(key)) if len(key) >= _SHORTEST_RESPELT else None
    return Match(_OTHER_SOUNDS, (Piece(forms, is_respelt=True),)) if forms else None


def _by_slips(key: str) -> Match | None:
    """Return the words that differ by a letter or, in a long word, by two."""
    if not _SHORTEST_RESPELT <= len(key) <= _LONGEST_WORD:
        return None
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    known = lexicon()
    most = 2 if len(key) >= _SHORTEST_WITH_TWO_SLIPS else 1
    near = [
        (slips, OSA.distance(key, known.key_of[form.written]), form)
        for wanted, stems in ((key, known.plain_stems), (loose_key(key), known.loose_stems))
        for stem, slips, _ in process.extract(
            wanted, stems.keys(), scorer=OSA.distance, score_cutoff=most, limit=None
        )
        for form in stems[stem]
    ]
    # Of those that sound equally near, keep those that are spelt most nearly so.
    slips, letters = min((each[:2] for each in near), default=(most, len(key)))
    if letters >= len(key) / 3:
        return None
    nearest = tuple(dict.fromkeys(each[2] for each in near if each[:2] == (slips, letters)))
    return Match(_ONE_SLIP if slips < 2 else _TWO_SLIPS, (Piece(nearest, is_respelt=True),))


def _ruler(key: str) -> Match | None:
    """Return a key as a ruler's name if it ends as those do, or else None."""
    if any(key.endswith(end) and len(key) > len(end) + 2 for end in lexicon().ruler_endings):
        return Match(_RULER, (Piece((Form(key, Sense(Kind.RULER)),)),))
    return None


def _before_sandhi(key: str, start: int, end: int) -> Iterator[str]:
    """Yield the words that sandhi may have turned into ``key[start:end]``."""
    part = key[start:end]
    parts = [part]
    if start:
        before = key[start - 1]
        parts += [lost + part for lost in before + _LOST_START.get(before, "")]
        if before == "a" and part.startswith("r"):  # a + ṛ gives ar
            parts.append("ri" + part[1:])
    yield from parts
    if end < len(key) and part[-1] in _CHANGED_END:
        yield from (each[:-1] + _CHANGED_END[part[-1]] for each in parts)


def _member(key: str, start: int, end: int) -> Match | None:
    """Return the word that ``key[start:end]`` is, as a member of a compound, or None."""
    for word in _before_sandhi(key, start, end):
        forms = tuple(
            form
            for form in lexicon().plain.get(word, ())
            if not form.is_abbreviation
            and form.sense.kind not in _NEVER_IN_A_COMPOUND
            and (len(word) > 2 or form.sense.kind is Kind.NUMBER_WORD)
        )
        if forms:
            # Of two ways to cut, prefer the one with words as they are listed, or "māse".
            is_usual = word in lexicon().listed or Piece(forms).has(Kind.LABEL)
            return Match(WORD if is_usual else WORD + 0.05, (Piece(forms),))
    return None


def _compound(key: str) -> Match | None:
    """Return the cheapest division into words, of which one may be misspelt."""
    if len(key) > _LONGEST_COMPOUND:
        return None

    @cache
    def rest(start: int, may_respell: bool) -> Match | None:
        if start == len(key):
            return Match(0.0, ())
        ways = []
        for end in range(start + 2, min(start + _LONGEST_WORD, len(key)) + 1):
            member = _member(key, start, end)
            following = rest(end, may_respell) if member else None
            if not member and may_respell and (following := rest(end, False)):
                member = _by_sound(key[start:end]) or _by_slips(key[start:end])
            if member and following:
                cost = member.cost + _IN_A_COMPOUND + following.cost
                if following.pieces:
                    cost += _cost_of_pair(member.pieces[0], following.pieces[0])
                ways.append(Match(cost, member.pieces + following.pieces))
        return min(ways, key=lambda way: way.cost, default=None)

    for may_respell in (False, True):
        found = rest(0, may_respell)
        if found and len(found.pieces) > 1 and found.cost < _NONSENSE:
            return found
    return None


def _cost_of_pair(first: Piece, second: Piece) -> float:
    """Return the cost of two words that follow each other in a compound.

    Almost any misspelling can be cut into words, so only the pairs that dates have are allowed.
    """
    labels = [form.sense.value for form in second.forms if form.sense.kind is Kind.LABEL]
    if any(first.has(*ANNOUNCED.get(label, ())) for label in labels):
        return -2 * _IN_A_COMPOUND
    if any(first.has(*left) and second.has(*right) for left, right in _PAIRS):
        return -_IN_A_COMPOUND if first.has(*NUMBER_KINDS) else 0.0
    if first.is_respelt or second.is_respelt:
        return _NONSENSE
    return _ONE_SLIP - WORD if first.has(*_LOOSE) or second.has(*_LOOSE) else _NONSENSE
