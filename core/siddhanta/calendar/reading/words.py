"""Gathering runs of letters into words, across printed hyphens, brackets and spaces."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from siddhanta.calendar.reading.compounds import WORD, Match, Piece, best_match
from siddhanta.calendar.reading.lexicon import lexicon
from siddhanta.calendar.reading.scripts import spellings
from siddhanta.calendar.reading.senses import Kind
from siddhanta.calendar.reading.spelling import plain_key

_MOST_IN_A_WORD = 5  # fragments
_PHRASE_WITH_SPACES = 0.3
_STRAY_SPACE = 1.5


class Fragment(NamedTuple):
    """Letters with nothing between them."""

    letters: str
    after_space: bool
    """False if only a hyphen, a bracket or the like separates it from the fragment before."""


class Found(NamedTuple):
    """The words in the fragments from `first` to before `stop`. No pieces means none is known."""

    first: int
    stop: int
    pieces: tuple[Piece, ...]


@lru_cache(maxsize=8192)
def keys_of(letters: str, in_scheme: bool) -> tuple[str, ...]:
    """Return the plain key of each way in which some letters may be meant."""
    return tuple(dict.fromkeys(plain_key(each) for each in spellings(letters, in_scheme)))


def _match(letters: str, in_scheme: bool, whole_only: bool) -> Match | None:
    keys = keys_of(letters, in_scheme)
    if words := [forms for key in keys if (forms := lexicon().plain.get(key))]:
        every_sense = tuple(form for forms in words for form in forms)
        return Match(WORD, (Piece(every_sense if in_scheme else words[0]),))
    if whole_only:
        return None
    return min(filter(None, map(best_match, keys)), key=lambda match: match.cost, default=None)


def _joined(fragments: tuple[Fragment, ...], in_scheme: bool, whole_only: bool) -> Match | None:
    letters = "".join(each.letters for each in fragments)
    if not any(each.after_space for each in fragments[1:]):
        return _match(letters, in_scheme, whole_only)
    match = _match(letters, in_scheme, whole_only=True)
    if match is None:
        return None
    if phrases := tuple(form for form in match.pieces[0].forms if form.is_phrase):
        return Match(WORD + _PHRASE_WITH_SPACES, (Piece(phrases),))
    return Match(WORD + _STRAY_SPACE, match.pieces)


def _starts(fragments: tuple[Fragment, ...], stop: int) -> Iterator[int]:
    """Yield the fragments at which a word may begin, if it ends at `stop`.

    The dots of the Velthuis scheme can cut one word into very many fragments.
    """
    nearest = max(stop - _MOST_IN_A_WORD, 0)
    yield from range(nearest, stop)
    if stop == len(fragments) or fragments[stop].after_space:
        chain = max((n for n in range(stop) if fragments[n].after_space), default=0)
        if chain < nearest:
            yield chain


def _is_joined_abbreviation(word: Found, fragments: tuple[Fragment, ...]) -> bool:
    """Return whether an abbreviation is joined to other letters, so that it may be a syllable."""
    edges = [fragments[index] for index in (word.first, word.stop) if 0 < index < len(fragments)]
    is_short = all(form.is_abbreviation for piece in word.pieces for form in piece.forms)
    is_paksa = any(piece.has(Kind.PAKSA) for piece in word.pieces)  # as in "Māgha-śu. 5"
    return is_short and not is_paksa and not all(edge.after_space for edge in edges)


def _cheapest(fragments: tuple[Fragment, ...], in_scheme: bool, whole_only: bool) -> list[Found]:
    """Return the cheapest division into words. With `whole_only`, all must be listed words."""
    best: list[tuple[float, list[Found]]] = [(0.0, [])]
    for stop, last in enumerate(fragments, start=1):
        cost, found = best[-1]
        ways = [(cost + 4 + len(last.letters) / 2, [*found, Found(stop - 1, stop, ())])]
        for first in _starts(fragments, stop):
            if match := _joined(fragments[first:stop], in_scheme, whole_only):
                cost, found = best[first]
                word = Found(first, stop, match.pieces)
                cost += match.cost + (
                    _STRAY_SPACE if _is_joined_abbreviation(word, fragments) else 0
                )
                ways.append((cost, [*found, word]))
        best.append(min(ways, key=lambda way: way[0]))
    return best[-1][1]


def _is_short_or_unknown(found: Found, fragments: tuple[Fragment, ...]) -> bool:
    length = sum(len(each.letters) for each in fragments[found.first : found.stop])
    return not found.pieces or length < 4


@lru_cache(maxsize=8192)
def find_words(fragments: tuple[Fragment, ...], in_scheme: bool) -> tuple[Found, ...]:
    """Return the likeliest division of some fragments into words."""
    words = _cheapest(fragments, in_scheme, whole_only=True)
    if not all(word.pieces for word in words) or any(
        _is_joined_abbreviation(each, fragments) for each in words
    ):
        words = _cheapest(fragments, in_scheme, whole_only=False)
    gathered: list[Found] = []
    for word in words:
        # A syllable joined to an unknown word is part of it, though it may look like "ba".
        while gathered and not fragments[word.first].after_space:
            pair = (gathered[-1], word)
            if all(each.pieces for each in pair):
                break
            if not all(_is_short_or_unknown(each, fragments) for each in pair):
                break
            word = Found(gathered.pop().first, word.stop, ())
        gathered.append(word)
    return tuple(gathered)
