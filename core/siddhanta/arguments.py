"""Reading the arguments of an interface's methods, so that no text has to.

A text asks ``body is Body.SUN``. The plain word "sun" would fail that test and be taken for the
Moon. So words become members, and lists and dates become Julian days, before the text sees them.
"""

import inspect
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import cache, partial
from typing import Any, NamedTuple, get_args

import numpy as np

from siddhanta.arrays import Real, Whole, as_real
from siddhanta.bodies import Body, Point, find_body, find_body_or_point
from siddhanta.errors import InputError
from siddhanta.instants import day_numbers, julian_days
from siddhanta.names import find_word
from siddhanta.places import Place, find_place


class Reader(NamedTuple):
    """How one parameter is read. Values of the `ready` types pass as they are."""

    position: int
    name: str
    ready: tuple[type, ...]
    read: Callable[[Any], object]


def _instants(given: Any) -> Real:
    if type(given) is np.ndarray and given.ndim and given.dtype == np.float64:
        return given
    return as_real(julian_days(given))


def _one_instant(given: Any) -> float:
    days = julian_days(given)
    if days.size != 1:
        raise InputError(f"One instant is needed here, and {days.size} were given.")
    return float(days.item())


def _days(given: Any) -> Whole:
    days = day_numbers(given)
    return days if days.ndim else days.item()


def _reader(position: int, parameter: inspect.Parameter) -> Reader | None:
    name, annotation = parameter.name, parameter.annotation
    if annotation == Real:
        return Reader(position, name, (float,), _instants)
    if name in ("jd", "start", "stop"):
        return Reader(position, name, (float,), _one_instant)
    if name == "jdn":
        return Reader(position, name, (int, np.integer), _days)
    if annotation is Place:
        return Reader(position, name, (Place,), find_place)
    types = get_args(annotation) or (annotation,)
    if Body in types:
        return Reader(position, name, types, find_body_or_point if Point in types else find_body)
    if isinstance(annotation, type) and issubclass(annotation, StrEnum):
        return Reader(position, name, (annotation,), partial(find_word, "kind", words=annotation))
    return None


@cache
def readers_for(declared: Callable[..., Any]) -> list[Reader]:
    """The readers that the annotations of an interface's method call for. `self` is not counted."""
    _, *parameters = inspect.signature(declared).parameters.values()
    readers = (_reader(position, each) for position, each in enumerate(parameters))
    return [each for each in readers if each]


def read_arguments(
    readers: Iterable[tuple[int, str, tuple[type, ...], Callable[[Any], object]]],
    arguments: tuple[Any, ...],
    keywords: dict[str, Any],
) -> tuple[Any, ...]:
    """The positional arguments as the text expects them. The keywords are changed in place."""
    for position, name, ready, read in readers:
        if position < len(arguments):
            if not isinstance(arguments[position], ready):
                value = read(arguments[position])
                arguments = (*arguments[:position], value, *arguments[position + 1 :])
        elif name in keywords and not isinstance(keywords[name], ready):
            keywords[name] = read(keywords[name])
    return arguments
