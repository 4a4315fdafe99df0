"""The verse mark on a rule. It drives `explain`, `rule` and the verse indexes."""

import importlib
import pkgutil
import re
import sys
from collections.abc import Callable
from enum import StrEnum
from types import CodeType
from typing import Any, TypeVar

from attrs import frozen

F = TypeVar("F", bound=Callable[..., Any])


class Standing(StrEnum):
    STATED = "stated"
    RECONSTRUCTED = "reconstructed"
    CONVENTION = "convention"
    SECOND_HAND = "second-hand"
    UNCONFIRMED = "unconfirmed"


@frozen
class Rule:
    function: Callable[..., Any]
    verse: str
    standing: Standing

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


def rule(verse: str, standing: Standing = Standing.STATED) -> Callable[[F], F]:
    """Mark a function with its verses: ``"2.39"``, ``"I.2.17-20"`` or ``"2.29, 2.34-42"``.

    The function is returned as it is, so the mark costs nothing when it runs.
    """

    def mark(function: F) -> F:
        _MARKED[function.__code__] = Rule(function, verse, Standing(standing))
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
