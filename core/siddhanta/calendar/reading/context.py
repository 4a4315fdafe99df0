"""What is known when one token is to be read: the tokens around it, and those already read."""

from collections.abc import Sequence
from typing import NamedTuple

from siddhanta.calendar.conventions import Era
from siddhanta.calendar.elements import Numbers
from siddhanta.calendar.reading.senses import Kind, Sense
from siddhanta.calendar.reading.tokens import Token, at, close_after

NO_SENSE = Sense(Kind.GAP)


class Year(NamedTuple):
    """The value of a `Kind.YEAR`."""

    era: Era | None
    values: Numbers
    is_samvat: bool = False
    """Whether a bare saṃvat stands in the place of the era."""
    era_follows: bool = False


class Context(NamedTuple):
    tokens: Sequence[Token]
    """Without those that are silent."""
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
        return close_after(self.tokens, len(self.chosen))

    @property
    def previous(self) -> Sense:
        return self.chosen[-1] if self.chosen else NO_SENSE

    def ahead(self, count: int) -> Token:
        return at(self.tokens, len(self.chosen) + count)

    def has_read(self, *kinds: Kind) -> bool:
        return any(sense.kind in kinds for sense in self.chosen)

    def before(self, *passed_over: Kind) -> Sense:
        """Return the last sense taken that is not of some kinds."""
        return next((each for each in self.chosen[::-1] if each.kind not in passed_over), NO_SENSE)
