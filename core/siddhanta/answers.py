"""Checking what a text returns against the annotation of the interface's method."""

import math
from collections.abc import Callable, Iterable, Mapping
from enum import Enum
from functools import cache, partial
from numbers import Real as Number
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin

import attrs
import numpy as np

from siddhanta.arrays import Floats, Real, Whole

Shape = tuple[int, ...]
Checker = Callable[[Any, Shape, bool], Any]
"""Takes an answer, the shape of the instants and whether NaN is allowed. Returns the answer."""


class WrongAnswer(ValueError):
    """What is wrong with an answer, as the end of a sentence: "returned NaN"."""


def check_numbers(answer: object, shape: Shape | None, *, may_be_nan: bool = False) -> Real:
    """The answer as a float or an array of floats. A shape of None allows any."""
    if type(answer) is float and not shape and math.isfinite(answer):
        return answer
    # numpy loads `ma` when it is first named, and a plain array does not need it.
    if hasattr(answer, "mask") and isinstance(answer, np.ma.MaskedArray):
        answer = np.ma.filled(answer.astype(np.float64), np.nan)
    try:
        array = np.asarray(answer)
        if array.dtype.kind == "O" and all(isinstance(each, Number) for each in array.flat):
            array = array.astype(np.float64)
    except ValueError:
        raise WrongAnswer("returned rows of unequal length") from None
    if array.dtype.kind not in "fiu":
        raise WrongAnswer(f"returned {_kind_of(answer)} where numbers are needed")
    if shape == () and array.size == 1:
        array = array.reshape(())
    if shape is not None and array.shape != shape:
        raise WrongAnswer(f"returned {_size(array.shape)} where {_size(shape)} was needed")
    wrong = np.isinf(array) if may_be_nan else ~np.isfinite(array)
    if np.count_nonzero(wrong):
        what = "infinity" if np.isinf(array).any() else "NaN"
        share = f" for {wrong.sum():,} of {array.size:,} instants" if array.size > 1 else ""
        raise WrongAnswer(f"returned {what}{share}")
    return array.astype(np.float64, copy=False) if array.ndim else float(array)


@cache
def checker_for(annotation: Any) -> Checker:
    """The check that an answer is what the annotation promises.

    Each annotation is read once, since a list of eclipses has many thousand fields.
    """
    origin, parts = get_origin(annotation), get_args(annotation)
    if annotation == Real:
        return _check_real
    if annotation == Whole:
        return _check_whole
    if annotation == Floats:
        return _check_array
    if annotation in (float, int):
        return _check_one_number
    if annotation is str:
        return partial(_check_type, str)
    if origin in (Union, UnionType):
        kinds = [each for each in parts if each is not NoneType]
        return partial(_check_optional, checker_for(kinds[0])) if len(kinds) == 1 else _accept
    if origin in (list, tuple):
        return partial(_check_items, origin, parts)
    if origin in (dict, Mapping):
        return partial(_check_type, Mapping)
    if isinstance(annotation, type) and issubclass(annotation, Enum):
        return partial(_check_member, annotation.__name__, list(annotation))
    if attrs.has(annotation):
        fields = [(field.name, checker_for(field.type)) for field in attrs.fields(annotation)]
        return partial(_check_fields, annotation, fields)
    return _accept


def _accept(answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    return answer


def _check_real(answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    return check_numbers(answer, shape, may_be_nan=may_be_nan)


def _check_whole(answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    check_numbers(answer, shape)
    return answer


def _check_array(answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    check_numbers(answer, None, may_be_nan=True)
    return answer


def _check_one_number(answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    if not (isinstance(answer, float) and math.isfinite(answer)):
        check_numbers(answer, ())
    return answer


def _check_type(kind: type, answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    _require(answer, kind)
    return answer


def _check_optional(check: Checker, answer: Any, shape: Shape, may_be_nan: bool) -> Any:
    return None if answer is None else check(answer, shape, may_be_nan)


def _check_member(
    name: str, members: list[Enum], answer: Any, shape: Shape, may_be_nan: bool
) -> Any:
    if answer not in members:
        raise WrongAnswer(f"returned {answer!r}, which is no {name}")
    return answer


def _check_items(
    container: type, kinds: tuple[Any, ...], answer: Any, shape: Shape, may_be_nan: bool
) -> Any:
    if isinstance(answer, str) or not isinstance(answer, Iterable):
        raise WrongAnswer(f"returned {_kind_of(answer)} where a list is needed")
    items = list(answer)
    if len(kinds) == 1 or kinds[-1] is Ellipsis:
        checks = [checker_for(kinds[0])] * len(items)
    else:
        checks = [checker_for(kind) for kind in kinds]
    if len(items) != len(checks):
        raise WrongAnswer(f"returned {len(items)} values where {len(checks)} are needed")
    return container(check(item, shape, False) for item, check in zip(items, checks, strict=True))


def _check_fields(
    kind: type, fields: list[tuple[str, Checker]], answer: Any, shape: Shape, may_be_nan: bool
) -> Any:
    _require(answer, kind)
    for name, check in fields:
        try:
            check(getattr(answer, name), shape, may_be_nan)
        except WrongAnswer as error:
            raise WrongAnswer(f"{error}, in {kind.__name__}.{name}") from None
    return answer


def _require(answer: object, kind: type) -> None:
    if not isinstance(answer, kind):
        raise WrongAnswer(f"returned {_kind_of(answer)} where {kind.__name__} is needed")


def _kind_of(answer: object) -> str:
    if isinstance(answer, np.ndarray):
        return f"an array of {answer.dtype}"
    return "None" if answer is None else type(answer).__name__


def _size(shape: Shape) -> str:
    return f"an array of shape {shape}" if shape else "one number"
