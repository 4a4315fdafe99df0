"""Turning typed words into the arguments of a rule, by its annotations."""

import inspect
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from enum import Enum
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import attrs
import numpy as np

from siddhanta import Body, Flag, InputError, Place, Text, find_place
from siddhanta.angles import parse_number
from siddhanta.bodies import find_body
from siddhanta.instants import is_time
from siddhanta.names import Names, quoted, suggest
from siddhanta_compare.context import Context

_REQUIRED = inspect.Parameter.empty
_GREATEST = 1e15
_MOST_ITEMS = 400


@attrs.frozen
class Input:
    """One value that a user may give to a rule."""

    key: str
    accepts: str
    default: object
    parse: Callable[[Any], object]

    @property
    def required(self) -> bool:
        return self.default is _REQUIRED


def _union_members(hint: Any) -> list[Any]:
    union = get_origin(hint) in (Union, UnionType)
    return [each for each in get_args(hint) if each is not NoneType] if union else [hint]


def _is_subclass(hint: Any, base: type) -> bool:
    return get_origin(hint) is None and isinstance(hint, type) and issubclass(hint, base)


def _number(word: str) -> float:
    value = parse_number(word)
    if abs(value) > _GREATEST:
        raise InputError(f"{quoted(word)} is too large. The limit is {_GREATEST:g}.")
    return float(value)


def _whole(word: str) -> int:
    if not (value := _number(word)).is_integer():
        raise InputError(f"{quoted(word)} is not a whole number.")
    return int(value)


def _several(
    parse: Callable[[str], object], count: int | None
) -> Callable[[str], tuple[object, ...]]:
    def parse_all(words: str) -> tuple[object, ...]:
        items = re.split(r"\s+" if ";" in words else r"[\s,]+", words.strip())
        if len(items) > _MOST_ITEMS or count not in (None, len(items)):
            raise InputError(f"Give {count or f'up to {_MOST_ITEMS}'} values, separated by spaces.")
        return tuple(map(parse, items))

    return parse_all


class Signature:
    """The inputs of a function. If a parameter is an attrs class, each field of it is an input."""

    def __init__(self, function: Callable[..., Any], text: Text, context: Context) -> None:
        self._function, self._text, self._context = function, text, context
        self.inputs = list(self._inputs(function, ""))

    def call(self, given: Mapping[str, object]) -> Any:
        """Run the function. A field of a record is `record.field`, or `field` if that is unique."""
        values: dict[str, object] = {}
        for key, value in given.items():
            found = self._input_named(key)
            try:
                values[found.key] = found.parse(value if is_time(value) else as_typed(value))
            except InputError as error:
                raise InputError(f"Input {key}: {error}") from None
        missing = [each for each in self.inputs if each.required and each.key not in values]
        if missing:
            listed = "; ".join(f"{self.short_key(each)} ({each.accepts})" for each in missing)
            raise InputError(f"{self._function.__name__} also needs: {listed}.")
        usual = {each.key: each.default for each in self.inputs}
        return self._apply(self._function, "", usual | values)

    def takes(self, given: Mapping[str, object]) -> bool:
        """Return whether the function knows all these keys, and needs no others."""
        try:
            keys = {self._input_named(key).key for key in given}
        except InputError:
            return False
        return all(each.key in keys for each in self.inputs if each.required)

    def short_key(self, wanted: Input) -> str:
        """Return `field` for `record.field`, unless another input ends in the same name."""
        short = wanted.key.rpartition(".")[2]
        sharing = [each for each in self.inputs if each.key.rpartition(".")[2] == short]
        return short if len(sharing) == 1 else wanted.key

    def _input_named(self, key: str) -> Input:
        for each in self.inputs:
            if key.strip().replace("-", "_") in (each.key, self.short_key(each)):
                return each
        hint = suggest(key, map(self.short_key, self.inputs))
        raise InputError(f"{self._function.__name__} has no input {quoted(key)}. {hint}")

    def _parameters(self, function: Callable[..., Any]) -> Iterator[tuple[str, Any, object]]:
        hints = get_type_hints(function)
        for name, parameter in inspect.signature(function).parameters.items():
            yield name, hints.get(name, float), parameter.default

    def _is_record(self, hint: Any, default: object) -> bool:
        return (
            default is _REQUIRED
            and _is_subclass(hint, object)
            and attrs.has(hint)
            and hint is not Place
        )

    def _inputs(self, function: Callable[..., Any], prefix: str) -> Iterator[Input]:
        for name, hint, default in self._parameters(function):
            if self._is_record(hint, default):
                yield from self._inputs(hint, f"{prefix}{name}.")
            elif reader := self._reader(name, _union_members(hint)):
                accepts, parse = reader
                if option := self._text.options().get(name):
                    # An option of the same name gives the default, if its value fits.
                    with suppress(InputError):
                        value = self._text.settings.get(name, option.default)
                        default = parse(option.format(value))
                elif hint is Place and default is _REQUIRED:
                    default = self._context.place
                if default is not attrs.NOTHING:
                    yield Input(prefix + name, accepts, default, parse)
            elif default is _REQUIRED and not _is_subclass(hint, Text):
                raise TypeError(
                    f"nobody can type the input {name} of {self._function.__name__}, a {hint}"
                )

    def _apply(self, function: Callable[..., Any], prefix: str, values: dict[str, object]) -> Any:
        arguments = {}
        for name, hint, default in self._parameters(function):
            if prefix + name in values:
                arguments[name] = values[prefix + name]
            elif self._is_record(hint, default):
                arguments[name] = self._apply(hint, f"{prefix}{name}.", values)
            elif _is_subclass(hint, Text):
                arguments[name] = self._text.require(hint)
        return function(**arguments)

    def _reader(self, name: str, hints: list[Any]) -> tuple[str, Callable[[str], object]] | None:
        """Return what an input accepts and how to parse it, or None if it cannot be typed."""
        hint, date_format = hints[0], self._context.date_format
        if name == "jdn" or name.endswith("_jdn"):
            return "a day", date_format.day
        if name == "jd" or name.endswith("_jd"):
            return "a date", lambda word: _shaped(date_format.instant(word), hint)
        if hint is Body:
            return "a body", find_body
        if hint is Place:
            return "a place", find_place
        if hint is bool:
            return "true|false", Flag(False, "").parse
        if get_origin(hint) is Literal or _is_subclass(hint, Enum):
            return _one_of(get_args(hint) or list(hint))
        if hint is str:
            return "a word", str
        if float in hints or get_origin(hint) is np.ndarray:
            return "a number", lambda word: _shaped(_number(word), hint)
        if hint is int:
            return "a whole number", _whole
        if get_origin(hint) in (tuple, list, Sequence):
            items = get_args(hint)
            count = len(items) if get_origin(hint) is tuple and items[-1] is not ... else None
            if item := self._reader("", _union_members(items[0])):
                return f"{count or 'several'} numbers", _several(item[1], count)
        return None


def _shaped(value: float, hint: Any) -> object:
    return np.array([value]) if get_origin(hint) is np.ndarray else value


def _one_of(choices: Sequence[Any]) -> tuple[str, Callable[[str], object]]:
    words = [
        c.name.lower() if isinstance(c, Enum) and not isinstance(c, str) else str(c)
        for c in choices
    ]
    names = Names("value", ((choice, [word]) for choice, word in zip(choices, words, strict=True)))
    # An exact match comes first, because Names ignores signs and would take −1 for 1.
    exact = dict(zip(words, choices, strict=True))
    return "|".join(words), lambda word: exact[word] if word in exact else names.find(word)


def as_typed(value: object) -> str:
    """Return a Python value as it would be given on the command line."""
    if isinstance(value, Place):
        return f"{value.latitude},{value.longitude}"
    return " ".join(map(str, value)) if isinstance(value, tuple | list) else str(value)
