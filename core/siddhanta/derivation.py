"""Recording the steps of a computation from the code that performs it."""

import inspect
import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import StrEnum
from typing import ParamSpec, TypeVar

import numpy as np
from attrs import frozen

from siddhanta.angles import format_angle, format_longitude, format_minutes, format_sexagesimal
from siddhanta.dates import Calendar, format_instant
from siddhanta.rules import Rule, Standing, rule_of

T = TypeVar("T")
P = ParamSpec("P")


class Unit(StrEnum):
    """What a recorded number measures, which decides how it is written."""

    LONGITUDE = "longitude"
    DEGREES = "degrees"
    ARCMINUTES = "arcminutes"
    ARCSECONDS = "arcseconds"
    ARCMINUTES_A_DAY = "arcminutes a day"
    JULIAN_DAY = "Julian day"
    DAYS = "days"
    GHATIKAS = "ghaṭikās"
    PALAS = "palas"
    ASUS = "asus"
    ANGULAS = "aṅgulas"
    YOJANAS = "yojanas"
    NUMBER = "number"

    def write(self, value: float, calendar: Calendar = Calendar.AUTO) -> str:
        if not math.isfinite(value):
            return "none"
        match self:
            case Unit.LONGITUDE:
                return format_longitude(value)
            case Unit.DEGREES:
                return format_angle(value)
            case Unit.ARCMINUTES:
                return format_minutes(value)
            case Unit.ARCMINUTES_A_DAY:
                return f"{format_minutes(value)} a day"
            case Unit.ARCSECONDS:
                return f"{value:.1f}″".replace("-", "−")
            case Unit.JULIAN_DAY:
                return f"{format_instant(value, calendar, seconds=True)} UT"
            case Unit.GHATIKAS | Unit.ANGULAS:
                return f"{format_sexagesimal(value, 2)} {self}"
        places = 6 if self is Unit.DAYS or abs(value) < 10 else 2
        number = f"{value + 0:,.{places}f}".rstrip("0").rstrip(".").replace("-", "−")
        return number if self is Unit.NUMBER else f"{number} {self}"


@frozen
class Step:
    label: str
    value: float | str
    unit: Unit
    verse: str
    standing: Standing | None
    rule: str

    def written(self, calendar: Calendar = Calendar.AUTO) -> str:
        """The value as a historian writes it."""
        return self.value if isinstance(self.value, str) else self.unit.write(self.value, calendar)


_STEPS: ContextVar[list[Step] | None] = ContextVar("steps", default=None)
_CITED: ContextVar["Citation | None"] = ContextVar("cited", default=None)


@frozen
class Citation:
    """Takes the place of a rule's mark where the verse is known only at run time."""

    verse: str
    standing: Standing | None
    name: str

    def __call__(self, function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Call the function, and cite this for the steps that it notes."""
        if _STEPS.get() is None:
            return function(*args, **kwargs)
        token = _CITED.set(self)
        try:
            return function(*args, **kwargs)
        finally:
            _CITED.reset(token)


def note(label: str, value: T, unit: Unit = Unit.NUMBER, verse: str = "") -> T:
    """Return the value, and while `recording` keep it as a step.

    The step takes its verse from the nearest marked rule among the callers, so a part that
    several texts share is cited by the text that uses it. Arrays of several values are skipped.
    """
    steps = _STEPS.get()
    if steps is not None and np.size(np.asarray(value)) == 1:
        marked: Rule | Citation | None = _CITED.get()
        frame = inspect.currentframe()
        while frame is not None and marked is None:
            marked, frame = rule_of(frame.f_code), frame.f_back
        single = np.asarray(value).item()
        if isinstance(single, bool):
            single = "yes" if single else "no"
        steps.append(
            Step(
                label,
                single if isinstance(single, str) else float(single),
                unit,
                verse or (marked.verse if marked else ""),
                marked.standing if marked else None,
                marked.name if marked else "",
            )
        )
    return value


@contextmanager
def recording() -> Iterator[list[Step]]:
    """Collect the steps of whatever is computed in the block."""
    steps: list[Step] = []
    token = _STEPS.set(steps)
    try:
        yield steps
    finally:
        _STEPS.reset(token)


@contextmanager
def unrecorded() -> Iterator[None]:
    """Leave a search or a side computation out of the derivation."""
    token = _STEPS.set(None)
    try:
        yield
    finally:
        _STEPS.reset(token)
