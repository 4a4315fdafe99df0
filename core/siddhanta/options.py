"""Typed options. A text declares them as class attributes and reads them from itself."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, Generic, Protocol, Self, TypeVar, overload

from siddhanta.angles import parse_number
from siddhanta.errors import InputError
from siddhanta.names import Names, find_word, quoted

T = TypeVar("T")
S = TypeVar("S", bound=str)

_TRUTHS = Names("value", [(True, ["true", "yes", "on", "1"]), (False, ["false", "no", "off", "0"])])


class _HasSettings(Protocol):
    @property
    def settings(self) -> Mapping[str, Any]: ...


class Option(ABC, Generic[T]):
    """One setting of a text. Subclass it for a new kind of value.

    Parameters
    ----------
    default
        The value that holds unless a user gives another.
    help
        A sentence on what the option chooses. `texts` prints it.
    """

    may_name_file = True
    """False for a kind of option whose words are never taken as a path."""

    def __init__(self, default: T, help: str) -> None:
        self.default = default
        self.help = help
        self.name = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = self.name or name

    def named(self, name: str) -> Self:
        """Give the option another `name` than its attribute's, and return it.

        This is for a name that a method of the text already has, such as ``ayanamsa``.
        """
        self.name = name
        return self

    @overload
    def __get__(self, text: None, owner: type) -> Self: ...
    @overload
    def __get__(self, text: _HasSettings, owner: type) -> T: ...
    def __get__(self, text: _HasSettings | None, owner: type) -> Any:
        return self if text is None else text.settings.get(self.name, self.default)

    def __set__(self, text: _HasSettings, value: T) -> None:
        raise AttributeError(f"A text does not change. Use configured({self.name}=...) for a copy.")

    @abstractmethod
    def parse(self, value: object) -> T:
        """Return the typed form of the `value` that a user gave, or raise `InputError`."""

    @property
    @abstractmethod
    def accepts(self) -> str:
        """What may be given, in a few words."""

    @property
    def alternatives(self) -> tuple[T, ...]:
        """Values other than the default that `verify` tries."""
        return ()

    def format(self, value: T) -> str:
        """Return the `value` as a user would write it."""
        return str(value)


class Flag(Option[bool]):
    """An option that is true or false. It takes its `default` and a sentence of `help`."""

    accepts = "true|false"
    may_name_file = False

    def parse(self, value: object) -> bool:
        return _TRUTHS.find(str(value))

    @property
    def alternatives(self) -> tuple[bool, ...]:
        return (not self.default,)

    def format(self, value: bool) -> str:
        return str(value).lower()


class Choice(Option[S]):
    """An option that is one of a few words.

    Parameters
    ----------
    choices
        The words. The first is the default.
    help
        A sentence on what the option chooses.
    """

    may_name_file = False

    def __init__(self, choices: tuple[S, ...], help: str) -> None:
        super().__init__(choices[0], help)
        self.choices = choices

    def parse(self, value: object) -> S:
        return find_word("value", str(value), self.choices)

    @property
    def accepts(self) -> str:
        return "|".join(self.choices)

    @property
    def alternatives(self) -> tuple[S, ...]:
        return self.choices[1:]


def bounded_number(value: object, low: float, high: float) -> float:
    """Return `value` as a number from `low` to `high`. It may be written like ``13;40``."""
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    number = float(value) if is_number else float(parse_number(str(value)))  # type: ignore[arg-type]
    if not (math.isfinite(number) and low <= number <= high):
        raise InputError(f"{quoted(value)} is not between {low:g} and {high:g}.")
    return number


class Number(Option[float]):
    """An option that is a number, which may be written as ``13;40`` or ``75°46′``.

    Parameters
    ----------
    default
        The value that holds unless a user gives another.
    help
        A sentence on what the number is, with its unit.
    low, high
        The least and the greatest value that is accepted.
    """

    may_name_file = False

    def __init__(self, default: float, help: str, *, low: float, high: float) -> None:
        super().__init__(default, help)
        self.low, self.high = low, high

    def parse(self, value: object) -> float:
        return bounded_number(value, self.low, self.high)

    @property
    def accepts(self) -> str:
        return f"{self.low:g} to {self.high:g}"


class Words(Option[str]):
    """An option that is free text, such as a path or the name of another text.

    Parameters
    ----------
    default
        The value that holds unless a user gives another.
    help
        A sentence on what the option chooses.
    accepts
        What may be given, in a few words.
    """

    def __init__(self, default: str, help: str, *, accepts: str) -> None:
        super().__init__(default, help)
        self._accepts = accepts

    def parse(self, value: object) -> str:
        return str(getattr(value, "label", value))  # a text stands for its name

    @property
    def accepts(self) -> str:
        return self._accepts


def split_settings(written: str) -> dict[str, str]:
    """Return ``bija=true,positions=(a:b=1,c=2)`` as a dictionary. Brackets keep a value whole."""
    items, depth = [""], 0
    for char in written:
        depth += (char == "(") - (char == ")")
        if char == "," and depth == 0:
            items.append("")
        else:
            items[-1] += char
    if depth:
        raise InputError(f"The brackets in {quoted(written)} do not match.")
    settings: dict[str, str] = {}
    for item in filter(str.strip, items):
        name, equals, value = (part.strip() for part in item.partition("="))
        if not (equals and name and value):
            raise InputError(f"{quoted(item)} is not an option. Write name=value, as in bija=true.")
        if name in settings:
            raise InputError(f"The option {quoted(name)} is given twice.")
        settings[name] = value[1:-1] if value[0] + value[-1] == "()" else value
    return settings


def join_settings(settings: dict[str, str]) -> str:
    """Return the options as one string, which `split_settings` can read."""
    return ",".join(
        f"{name}=({value})" if set(value) & set(",(") else f"{name}={value}"
        for name, value in settings.items()
    )
