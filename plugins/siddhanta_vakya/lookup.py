"""Reading a table at one position, or at an array of them."""

import math

import numpy as np

from siddhanta import InputError
from siddhanta.arrays import Floats, Real, clip, floor


def entry(table: Floats, index: Real) -> Real:
    """Return the entry whose index is the whole part of `index`, or that at the nearer end."""
    if isinstance(index, np.ndarray):
        with np.errstate(invalid="ignore"):  # an instant that is NaN has no index
            return table.take(index.astype(np.intp), mode="clip")
    return table.item(int(min(index, len(table) - 1)) if index > 0 else 0)


def interval(table: Floats, position: Real) -> tuple[Real, Real, Real]:
    """Return the entries on either side of a position, and the part of the way between them."""
    index = clip(floor(position), 0, len(table) - 2)
    return entry(table, index), entry(table[1:], index), position - index


def interpolate(table: Floats, position: Real) -> Real:
    """Return the value at a position, by proportion between the entries on either side."""
    before, after, part = interval(table, position)
    return before + part * (after - before)


def require_whole(name: str, value: Real, last: int | None = None) -> None:
    """Refuse one number that a user gave to a rule, unless it is whole, and from 0 to `last`.

    Arrays come from the other rules, and are not checked.
    """
    if isinstance(value, np.ndarray) or math.isnan(value):
        return
    if value != int(value) or (last is not None and not 0 <= value <= last):
        span = "" if last is None else f" from 0 to {last}"
        raise InputError(f"The {name} is a whole number{span}, and {value:g} is not.")
