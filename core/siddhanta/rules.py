"""The verse mark on a rule. It drives `explain`, `rule` and the verse indexes."""

import importlib
import pkgutil
import re
import sys
from collections.abc import Callable, Mapping
from enum import StrEnum
from types import CodeType
from typing import Any, TypeVar

from attrs import field, frozen

F = TypeVar("F", bound=Callable[..., Any])

NO_VERSE = "no verse"
"""Give this as the verse of a line that no verse calls for, so that it does not cite its rule's."""


class Standing(StrEnum):
    """How far a rule, or one line of a derivation, is the book's own."""

    STATED = "stated"
    """The verses say it."""
    COMMENTARY = "commentary"
    """The verse leaves it open, and a commentary says it."""
    EMENDED = "emended"
    """The value is not the printed one: we have corrected it."""
    RECONSTRUCTED = "reconstructed"
    """The verse is lost or unclear, and the rule is recovered from the examples."""
    CONVENTION = "convention"
    """The choice or the method is ours, as a root finder is."""
    BORROWED = "borrowed"
    """The value comes from another text, or from the sky."""
    SECOND_HAND = "second-hand"
    """The value was read in a later report."""
    UNCONFIRMED = "unconfirmed"
    """The value was in no source that we saw."""
    FITTED = "fitted"
    """The value is ours: it was fitted to longitudes."""


@frozen
class Line:
    """What a book says of one line of a derivation. Whatever is left out is that of the rule.

    Parameters
    ----------
    verse
        The verse of this line alone.
    term
        The book's word for the quantity, such as ``"kendra"``.
    standing
        How far the line is the book's own.
    remark
        A few words on what is ours, such as ``"found by our root finder"``.
    """

    verse: str = ""
    term: str = ""
    standing: Standing | None = None
    remark: str = ""


@frozen
class Rule:
    """A function with the verses that it carries out."""

    function: Callable[..., Any]
    verse: str
    standing: Standing
    lines: Mapping[str, Line] = field(factory=dict, hash=False)

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def summary(self) -> str:
        """The first paragraph of the function's docstring."""
        return " ".join((self.function.__doc__ or "").strip().split("\n\n")[0].split())

    @property
    def verses(self) -> tuple[str, ...]:
        return expand_verses(self.verse)


_MARKED: dict[CodeType, Rule] = {}


def rule(
    verse: str, standing: Standing = Standing.STATED, *, lines: Mapping[str, Line] | None = None
) -> Callable[[F], F]:
    """Mark a function with its verses, for `explain`, `rule` and the verse index.

    Parameters
    ----------
    verse
        Like ``"2.39"``, ``"I.2.17-20"`` or ``"2.29, 2.34-42"``.
    standing
        How far the rule is the book's own.
    lines
        By label, this book's verse and term for the steps that shared code notes for the rule.

    Returns
    -------
    Callable
        A decorator that returns its function unchanged, so the mark costs nothing when it runs.

    Examples
    --------
    >>> from siddhanta import note, recording
    >>> @rule("1.4")
    ... def mean_sun(days):
    ...     return note("mean Sun", days * 360 / 365.25, term="madhyama")
    >>> with recording() as steps:
    ...     _ = mean_sun(100)
    >>> steps[0].verse, steps[0].term
    ('1.4', 'madhyama')
    """

    def mark(function: F) -> F:
        _MARKED[function.__code__] = Rule(function, verse, Standing(standing), lines or {})
        return function

    return mark


def rule_of(code: CodeType) -> Rule | None:
    return _MARKED.get(code)


def expand_verses(citation: str) -> tuple[str, ...]:
    """Each verse of a citation: ``"2.29, 2.34-36"`` is 2.29, 2.34, 2.35 and 2.36."""
    verses: list[str] = []
    for part in filter(None, (part.strip() for part in citation.split(","))):
        if match := re.fullmatch(r"(.*?)(\d{1,4})[-–](\d{1,4})", part):
            verses += [f"{match[1]}{n}" for n in range(int(match[2]), int(match[3]) + 1)]
        else:
            verses.append(part)
    return tuple(verses)


def verse_order(citation: str) -> list[tuple[str, int]]:
    """A key that sorts citations as they stand in the book."""
    first = next(iter(expand_verses(citation)), "")
    # Books in Roman numerals sort as words do, except for IX.
    first = re.sub(r"^IX\.", "VIIII.", first)
    return [(words, int(number)) for words, number in re.findall(r"(\D*)(\d+)", first)]


def rules_in(package: str) -> tuple[Rule, ...]:
    """The rules of a module, or of a package and all below it, in the order of their verses."""
    for module in pkgutil.walk_packages(
        getattr(sys.modules[package], "__path__", []), f"{package}."
    ):
        importlib.import_module(module.name)
    found = [
        each
        for each in _MARKED.values()
        if f"{each.function.__module__}.".startswith(f"{package}.")
    ]
    return tuple(sorted(found, key=lambda each: (verse_order(each.verse), each.name)))
