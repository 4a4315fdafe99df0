"""Caveats that concern only some results, so that the other results need not show them."""

from collections.abc import Collection
from enum import Enum, auto
from typing import Self


class Topic(Enum):
    """What a result may rest on."""

    TROPICAL = auto()
    """Longitudes counted from the equinox."""
    PLANETS = auto()
    SPEED = auto()
    SPHERE = auto()
    """Declinations, sunrise, the ascendant and whatever else needs the equator or a horizon."""
    SUNRISE = auto()
    """Times of sunrise that are shown as they are, and not as a difference."""
    ECLIPSES = auto()
    PHENOMENA = auto()
    """Events, stars and the Moon's horns."""
    BORROWED = auto()
    """Together with `PLANETS`: the five planets are another author's, and are not ranked."""


class Caveat(str):
    """A `sentence` that goes only with the results that rest on one of its `topics`.

    A plain string goes with every result.
    """

    topics: tuple[Topic, ...]

    def __new__(cls, sentence: str, *topics: Topic) -> Self:
        caveat = super().__new__(cls, sentence)
        caveat.topics = topics
        return caveat

    def __getnewargs__(self) -> tuple[str]:
        return (str(self),)


def topics_of(caveat: str) -> tuple[Topic, ...]:
    """Return the topics of a `caveat`. A plain string has none."""
    return caveat.topics if isinstance(caveat, Caveat) else ()


def bears_on(caveat: str, topics: Collection[Topic]) -> bool:
    own = topics_of(caveat)
    return not own or any(topic in topics for topic in own)
