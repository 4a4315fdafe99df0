"""Naming an argument in a message as the reader would type it.

A program passes ``start=1900``, and the command line ``--from 1900``. Messages name arguments
through `argument`, and a front end that spells them another way says so with `spelling_arguments`.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Self

Spelling = Callable[[str, object], str]
"""Takes an argument's Python name and a value, or None, and returns them as they are typed."""


def _as_in_python(name: str, value: object) -> str:
    return f"`{name}`" if value is None else f"{name}={value!r}"


_SPELLING: ContextVar[Spelling] = ContextVar("spelling", default=_as_in_python)


def argument(name: str, value: object = None) -> str:
    """Return an argument's `name`, with a `value` if one is given, as the user would type it."""
    return _SPELLING.get()(name, value)


@contextmanager
def spelling_arguments(spelling: Spelling) -> Iterator[None]:
    """Spell arguments another way in the messages that are made inside the block."""
    token = _SPELLING.set(spelling)
    try:
        yield
    finally:
        _SPELLING.reset(token)


class Lack(str):
    """A reason for `Unsupported` which says that a text has no rule for something.

    It is a sentence that keeps its parts, so that a note can group the texts which lack one thing.
    `Text.no_rule_for` makes one. Use this class where a rule does not have its text at hand.

    Parameters
    ----------
    text
        The text's name.
    what
        What it lacks, such as ``"rule for transits"``.
    sentence
        Other words than "`text` has no `what`".
    """

    text: str
    what: str

    def __new__(cls, text: str, what: str, sentence: str = "") -> Self:
        reason = super().__new__(cls, sentence or f"{text} has no {what}")
        reason.text, reason.what = text, what
        return reason

    def __str__(self) -> Self:
        return self  # so that `str` of an error with this reason keeps its parts

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.text, self.what, str.__str__(self))
