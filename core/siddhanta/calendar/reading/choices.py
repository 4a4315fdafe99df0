"""Choosing one sense for each token, so that the whole date is as likely as can be."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from siddhanta.calendar.conditions import Mark
from siddhanta.calendar.conventions import Era
from siddhanta.calendar.elements import Element
from siddhanta.calendar.names import paksa_of
from siddhanta.calendar.reading.number_roles import number_senses
from siddhanta.calendar.reading.senses import Kind, Sense, Year
from siddhanta.calendar.reading.tokens import Context, Token, Tokens
from siddhanta.calendar.reading.word_roles import (
    FAULTY,
    LAST_RESORT,
    LESS_USUAL,
    RULED_OUT,
    UNLIKELY,
    calls_it_solar,
    word_senses,
)

_MOST_KEPT = 12
_ELEMENTS = {element.value for element in Element} - {Element.HOROSCOPE.value}
STATED_ONCE = {kind for kind in Kind if kind.value in _ELEMENTS} | {Kind.NEW_YEAR, Kind.MONTHS}
_OUT_OF_PLACE = Sense(
    Kind.UNKNOWN, "a word that we know, but cannot read in this place", 2 * FAULTY
)


class Choice(NamedTuple):
    """A sense for each token that has been read so far."""

    cost: float
    senses: tuple[Sense, ...]
    overruled: frozenset[int] = frozenset()
    """The indexes of the senses that are left out, because others contradict them."""

    def standing(self) -> Iterator[tuple[int, Sense]]:
        """Yield the index and the sense of each token that is not overruled."""
        return (pair for pair in enumerate(self.senses) if pair[0] not in self.overruled)

    def read(self, tokens: Tokens) -> Iterator[tuple[Token, Sense]]:
        """Yield each token with its sense. An overruled sense is marked as contradicted."""
        for index, (token, sense) in enumerate(zip(tokens, self.senses, strict=True)):
            yield token, Sense(Kind.CONTRADICTED, sense) if index in self.overruled else sense

    def has(self, kind: Kind) -> bool:
        return any(sense.kind is kind for _, sense in self.standing())


def choose(tokens: Tokens, era: Era | None) -> list[Choice]:
    """Return the likeliest choices for some tokens, none of them skipped, the likeliest first."""
    choices = [Choice(0.0, ())]
    for token in tokens:
        longer = [
            extended
            for choice in choices
            for sense in _senses(Context(tokens, choice.senses, era))
            for extended in _extend(choice, sense, token)
        ]
        longer.sort(key=lambda choice: choice.cost)
        cost_limit = longer[0].cost + RULED_OUT + UNLIKELY
        choices = [choice for choice in longer[:_MOST_KEPT] if choice.cost < cost_limit]
    whole = [each._replace(cost=each.cost + _cost_of_whole(each, tokens)) for each in choices]
    return sorted(whole, key=lambda choice: choice.cost)


def _senses(context: Context) -> list[Sense]:
    token = context.token
    senses = list(word_senses(context)) if token.senses else []
    if token.number:
        # A word such as "second" is a number only where it is nothing else.
        if context.close_following.is_label("year"):
            senses = []
        extra = LAST_RESORT if senses else 0.0
        found = number_senses(context, token.number)
        senses += [sense._replace(cost=sense.cost + extra) for sense in found]
    return [sense for sense in senses if sense.cost < RULED_OUT] or [_OUT_OF_PLACE]


def are_consecutive(one: Year, other: Year) -> bool:
    """Return whether two numbers are the elapsed and the current count of one year."""
    both = one.values | other.values
    return len(one.values) == len(other.values) == 1 and max(both) - min(both) == 1


def _agree(one: Any, other: Any) -> bool:
    return bool(one & other) if isinstance(one, frozenset) else bool(one == other)


def _contradicts(earlier: Sense, later: Sense) -> bool:
    if earlier.kind is later.kind is Kind.YEAR:
        one, other = earlier.value, later.value
        is_same_era = (one.era, one.is_samvat) == (other.era, other.is_samvat)
        return is_same_era and not (one.values & other.values or are_consecutive(one, other))
    if earlier.kind is later.kind:
        return earlier.kind in STATED_ONCE and not _agree(earlier.value, later.value)
    values = {earlier.kind: earlier.value, later.kind: later.value}
    if values.keys() == {Kind.PAKSA, Kind.TITHI}:
        return values[Kind.PAKSA] not in map(paksa_of, values[Kind.TITHI])
    return False


def _extend(choice: Choice, sense: Sense, token: Token) -> Iterator[Choice]:
    """Yield the choice with one more sense. If that contradicts another, yield one for each."""
    cost, senses = choice.cost + sense.cost, (*choice.senses, sense)
    rivals = {index for index, earlier in choice.standing() if _contradicts(earlier, sense)}
    if not rivals:
        is_repeated = sense.kind in STATED_ONCE and not token.bracket and choice.has(sense.kind)
        yield Choice(cost + (UNLIKELY if is_repeated else 0), senses, choice.overruled)
        return
    # The earlier word is preferred, unless the later is the editor's gloss or correction.
    is_better = Mark.CORRECTED in token.marks or (token.bracket and not token.number)
    kept, replaced = (1.0, 0.0) if is_better else (0.0, LESS_USUAL)
    cost += FAULTY
    yield Choice(cost + kept, senses, choice.overruled | {len(choice.senses)})
    yield Choice(cost + replaced, senses, choice.overruled | rivals)


def _cost_of_whole(choice: Choice, tokens: Tokens) -> float:
    """Return the cost of senses that do not go well together.

    A lunar month's name can mean a solar month only if a solar day is given, and not beside a pakṣa
    that would then have no tithi.
    """
    has_borrowed_name = any(
        sense.kind is Kind.SOLAR_MONTH and not token.has(Kind.SOLAR_MONTH, Kind.SIGN)
        for sense, token in zip(choice.senses, tokens, strict=True)
    )
    lacks_day = not choice.has(Kind.SOLAR_DAY) and not any(map(calls_it_solar, tokens))
    lacks_tithi = choice.has(Kind.PAKSA) and not choice.has(Kind.TITHI)
    if has_borrowed_name and (lacks_day or lacks_tithi):
        return RULED_OUT
    is_mixed = choice.has(Kind.SOLAR_DAY) and not choice.has(Kind.SOLAR_MONTH)
    return UNLIKELY if is_mixed else 0.0
