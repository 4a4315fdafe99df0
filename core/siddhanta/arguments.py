"""Reading the arguments of an interface's methods, so that no text has to.

A text asks ``body is Body.SUN``. The plain word "sun" would fail that test and be taken for the
Moon, so words become members, and lists and Series become arrays, before the text sees them.
"""

import inspect
from collections.abc import Callable
from enum import StrEnum
from functools import cache, wraps
from typing import Any, get_args

import numpy as np

from siddhanta.arrays import Real, as_real
from siddhanta.bodies import Body, find_body
from siddhanta.errors import InputError
from siddhanta.names import Names, quoted
from siddhanta.places import Place, find_place

_Method = Callable[..., Any]
_Reader = Callable[[Any], object]


def _instants(given: Any) -> Real:
    if isinstance(given, str):
        raise InputError(f"{quoted(given)} is not a number. julian_day reads a written date.")
    return as_real(given)


def _reader(annotation: Any) -> tuple[tuple[type, ...], _Reader] | None:
    """The types that pass as they are, and what reads any other value."""
    if annotation == Real:
        return (float, np.ndarray), _instants
    if annotation is Place:
        return (Place,), find_place
    if Body in (types := get_args(annotation) or (annotation,)):
        return types, find_body
    if isinstance(annotation, type) and issubclass(annotation, StrEnum):
        return (annotation,), Names("kind", ((each, [each]) for each in annotation)).find
    return None


@cache
def _readers(declared: _Method) -> list[tuple[int, str, tuple[type, ...], _Reader]]:
    parameters = enumerate(inspect.signature(declared).parameters.values())
    return [(n, each.name, *how) for n, each in parameters if (how := _reader(each.annotation))]


def _reading(method: _Method, declared: _Method) -> _Method:
    readers = _readers(declared)

    @wraps(method)
    def read_first(*args: Any, **keywords: Any) -> Any:
        for index, name, types, read in readers:
            if index < len(args):
                if not isinstance(args[index], types):
                    args = (*args[:index], read(args[index]), *args[index + 1 :])
            elif name in keywords and not isinstance(keywords[name], types):
                keywords[name] = read(keywords[name])
        return method(*args, **keywords)

    return read_first if readers else method


def read_arguments_of(cls: type) -> None:
    """Wrap the methods of a class that one of the core's interfaces declares."""
    interfaces = [
        each for each in cls.__mro__ if each.__module__.startswith("siddhanta.interfaces")
    ]
    for name, method in list(vars(cls).items()):
        declared = next((vars(each)[name] for each in interfaces if name in vars(each)), None)
        if inspect.isfunction(method) and inspect.isfunction(declared):
            setattr(cls, name, _reading(method, declared))
