"""The pieces of a written date, each with all that it may mean."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from attrs import evolve, frozen

from siddhanta.calendar.conditions import Mark
from siddhanta.calendar.conventions import Era
from siddhanta.calendar.reading.numbers import Number
from siddhanta.calendar.reading.senses import NO_SENSE, Kind, Sense

_SKIPPED = (Kind.FILLER, Kind.NOTED, Kind.UNTESTED, Kind.REMARK)


@frozen(eq=False)
class Token:
    """A word, a number or a sign. The members of a compound share its `start` and `end`."""

    start: int
    end: int
    senses: tuple[Sense, ...] = ()
    number: Number | None = None
    after_break: bool = False
    """Whether a comma or the like stands before it."""
    bracket: int = 0
    """A number for the pair of round brackets that it is in, or 0 if it is in none."""
    marks: frozenset[Mark] = frozenset()
    taken_for: str = ""
    """The word of the vocabulary, if this one is not there."""
    column: str = ""
    """The column of a table in which it stands."""

    def has(self, *kinds: Kind) -> bool:
        """Return whether one of its senses is of one of these kinds."""
        for sense in self.senses:  # noqa: SIM110 (a loop is twice as fast, and this is called most)
            if sense.kind in kinds:
                return True
        return False

    def has_only(self, *kinds: Kind) -> bool:
        """Return whether it has senses, and all are of these kinds."""
        return bool(self.senses) and all(sense.kind in kinds for sense in self.senses)

    def value(self, *kinds: Kind) -> Any:
        """Return the value of its usual sense among some kinds, or None."""
        senses = [sense for sense in self.senses if sense.kind in kinds]
        return min(senses, key=lambda sense: sense.cost).value if senses else None

    def means(self, kind: Kind, *values: str) -> bool:
        """Return whether it has a sense of this kind with one of these values."""
        return any(sense.kind is kind and sense.value in values for sense in self.senses)

    def is_label(self, *values: str) -> bool:
        """Return whether it is the word for one of these things, such as "tithi" or "year"."""
        return self.means(Kind.LABEL, *values)

    def is_link(self, *values: str) -> bool:
        """Return whether it is one of these joining words, such as "of" or "and"."""
        return self.means(Kind.LINK, *values)

    @property
    def exact(self) -> int | None:
        return self.number.exact if self.number else None

    @property
    def is_skipped(self) -> bool:
        """Whether it sets no condition, so that the words on its two sides count as neighbours."""
        return self.number is None and self.has_only(*_SKIPPED)

    def settled(self, kind: Kind, value: Any = None) -> "Token":
        """Return the token with only one meaning."""
        return evolve(self, senses=(Sense(kind, value),), number=None)

    def marked(self, mark: Mark) -> "Token":
        return evolve(self, marks=self.marks | {mark})


NOTHING = Token(0, 0, after_break=True)
"""What stands before the first token and after the last."""

Tokens = list[Token]
Read = list[tuple[Token, Sense]]
"""Tokens, each with the one sense that is taken for it."""


def at(tokens: Sequence[Token], index: int) -> Token:
    """Return the token at an index, or `NOTHING` if that is outside the date."""
    return tokens[index] if 0 <= index < len(tokens) else NOTHING


def close_after(tokens: Sequence[Token], index: int) -> Token:
    """Return the token after the one at `index`, or `NOTHING` if a comma separates them."""
    following = at(tokens, index + 1)
    return NOTHING if following.after_break else following


def any_has(tokens: Iterable[Token], *kinds: Kind) -> bool:
    return any(token.has(*kinds) for token in tokens)


def merged(tokens: Sequence[Token], *senses: Sense, number: Number | None = None) -> Token:
    """Return one token in the place of several that follow each other."""
    return evolve(
        tokens[0],
        end=max(token.end for token in tokens),
        senses=senses,
        number=number,
        marks=frozenset().union(*(token.marks for token in tokens)),
        taken_for=", ".join(token.taken_for for token in tokens if token.taken_for),
    )


def set_aside(tokens: Sequence[Token], why: str) -> Token:
    """Return one untested token in the place of several."""
    return evolve(merged(tokens, Sense(Kind.UNTESTED, why)), taken_for="")


class Context(NamedTuple):
    """What is known when one token is to be read: the tokens around it, and the earlier senses."""

    tokens: Sequence[Token]
    """Without those that are skipped."""
    chosen: Sequence[Sense]
    """The senses taken for the tokens before this one."""
    era: Era | None
    """The era of a date that names none."""

    @property
    def token(self) -> Token:
        return self.tokens[len(self.chosen)]

    @property
    def following(self) -> Token:
        return self.ahead(1)

    @property
    def close_following(self) -> Token:
        """The next token, or `NOTHING` if a comma comes first."""
        return close_after(self.tokens, len(self.chosen))

    @property
    def previous(self) -> Sense:
        return self.chosen[-1] if self.chosen else NO_SENSE

    def ahead(self, count: int) -> Token:
        """Return the token so many places after this one, or before it if `count` is negative."""
        return at(self.tokens, len(self.chosen) + count)

    def has_read(self, *kinds: Kind) -> bool:
        """Return whether an earlier token was read as one of these kinds."""
        return any(sense.kind in kinds for sense in self.chosen)

    def before(self, *passed_over: Kind) -> Sense:
        """Return the last sense taken that is not of some kinds."""
        return next((each for each in self.chosen[::-1] if each.kind not in passed_over), NO_SENSE)
