"""Checking what a text returns against the annotation of the interface's method."""

import math
from collections.abc import Iterable, Mapping
from enum import Enum
from numbers import Real as Number
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin

import attrs
import numpy as np

from siddhanta.arrays import Floats, Real, Whole

Shape = tuple[int, ...]


class WrongAnswer(ValueError):
    """What is wrong with an answer, as the end of a sentence: "returned NaN"."""


def check_numbers(answer: object, shape: Shape | None, *, may_be_nan: bool = False) -> Real:
    """The answer as a float or an array of floats. A shape of None allows any."""
    if type(answer) is float and not shape and math.isfinite(answer):
        return answer
    if isinstance(answer, np.ma.MaskedArray):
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
    if wrong.any():
        what = "infinity" if np.isinf(array).any() else "NaN"
        share = f" for {wrong.sum():,} of {array.size:,} instants" if array.size > 1 else ""
        raise WrongAnswer(f"returned {what}{share}")
    return array.astype(np.float64, copy=False) if array.ndim else float(array)


def check_answer(answer: Any, annotation: Any, shape: Shape, *, may_be_nan: bool = False) -> Any:
    """The answer, if it is what the annotation promises for instants of that shape."""
    if annotation == Real:
        return check_numbers(answer, shape, may_be_nan=may_be_nan)
    if annotation == Whole:
        check_numbers(answer, shape)
    elif annotation == Floats:
        check_numbers(answer, None, may_be_nan=True)
    elif annotation in (float, int):
        check_numbers(answer, ())
    elif annotation is str:
        _require(answer, str)
    elif get_origin(annotation) in (Union, UnionType):
        kinds = [each for each in get_args(annotation) if each is not NoneType]
        if answer is not None and len(kinds) == 1:
            return check_answer(answer, kinds[0], shape, may_be_nan=may_be_nan)
    elif get_origin(annotation) in (list, tuple):
        return _check_items(answer, annotation, shape)
    elif get_origin(annotation) in (dict, Mapping):
        _require(answer, Mapping)
    elif isinstance(annotation, type) and issubclass(annotation, Enum):
        if answer not in list(annotation):
            raise WrongAnswer(f"returned {answer!r}, which is no {annotation.__name__}")
    elif attrs.has(annotation):
        return _check_fields(answer, annotation, shape, may_be_nan)
    return answer


def _check_items(answer: Any, annotation: Any, shape: Shape) -> Any:
    if isinstance(answer, str) or not isinstance(answer, Iterable):
        raise WrongAnswer(f"returned {_kind_of(answer)} where a list is needed")
    items, kinds = list(answer), get_args(annotation)
    if len(kinds) == 1 or kinds[-1] is Ellipsis:
        kinds = (kinds[0],) * len(items)
    if len(items) != len(kinds):
        raise WrongAnswer(f"returned {len(items)} values where {len(kinds)} are needed")
    checked = (check_answer(item, kind, shape) for item, kind in zip(items, kinds, strict=True))
    return get_origin(annotation)(checked)


def _check_fields(answer: Any, kind: Any, shape: Shape, may_be_nan: bool) -> Any:
    _require(answer, kind)
    for field in attrs.fields(kind):
        try:
            check_answer(getattr(answer, field.name), field.type, shape, may_be_nan=may_be_nan)
        except WrongAnswer as error:
            raise WrongAnswer(f"{error}, in {kind.__name__}.{field.name}") from None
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
