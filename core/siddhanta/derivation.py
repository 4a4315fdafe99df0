"""Recording the steps of a computation from the code that performs it."""

import inspect
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from enum import StrEnum
from typing import ParamSpec, TypeVar

import numpy as np
from attrs import field, frozen

from siddhanta.angles import format_angle, format_longitude, format_minutes, format_sexagesimal
from siddhanta.dates import Calendar, format_instant
from siddhanta.rules import NO_VERSE, Line, Rule, Standing, rule_of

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
        """Return a `value` of this unit as a historian writes it, with a date in `calendar`."""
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
    """One line of a derivation. `term` is the book's word, and `remark` says what is ours."""

    label: str
    value: float | str
    unit: Unit
    verse: str
    standing: Standing | None
    rule: str
    term: str = ""
    remark: str = ""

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
    lines: Mapping[str, Line] = field(factory=dict, hash=False)

    def __call__(self, function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Call the function, and cite this for the steps that it notes."""
        if _STEPS.get() is None:
            return function(*args, **kwargs)
        token = _CITED.set(self)
        try:
            return function(*args, **kwargs)
        finally:
            _CITED.reset(token)


def note(
    label: str,
    value: T,
    unit: Unit = Unit.NUMBER,
    verse: str = "",
    *,
    term: str = "",
    standing: Standing | None = None,
    remark: str = "",
) -> T:
    """Return the value unchanged, and while `recording` keep it as a line of the derivation.

    Whatever is left out comes from the marked rule that called, so a part that several texts share
    is cited by the text that uses it. An array of several values is not recorded.

    Parameters
    ----------
    label
        What the value is, in English.
    value
        A number, a word or a truth.
    unit
        What the number measures.
    verse
        The verse of this line alone, or `NO_VERSE`.
    term
        The book's word for the quantity, such as ``"kendra"``.
    standing
        How far this line is the book's own.
    remark
        A few words on what is ours, such as ``"found by our root finder"``.
    """
    steps = _STEPS.get()
    if steps is not None and np.size(np.asarray(value)) == 1:
        single = np.asarray(value).item()
        if isinstance(single, bool):
            single = "yes" if single else "no"
        written = single if isinstance(single, str) else float(single)
        steps.append(_step(label, written, unit, Line(verse, term, standing, remark)))
    return value


def _step(label: str, value: float | str, unit: Unit, own: Line) -> Step:
    callers = _marked_callers()
    nearest = callers[0] if callers else Citation("", None, "")
    listed = next((each.lines[label] for each in callers if label in each.lines), Line())
    verse = own.verse or listed.verse or nearest.verse
    return Step(
        label,
        value,
        unit,
        verse="" if verse == NO_VERSE else verse,
        standing=own.standing or listed.standing or nearest.standing,
        rule=nearest.name,
        term=own.term or listed.term,
        remark=own.remark or listed.remark,
    )


def _marked_callers() -> list[Rule | Citation]:
    """The rules that are running, the nearest first."""
    cited = _CITED.get()
    callers: list[Rule | Citation] = [cited] if cited else []
    frame = inspect.currentframe()
    while frame is not None:
        if marked := rule_of(frame.f_code):
            callers.append(marked)
        frame = frame.f_back
    return callers


def is_recording() -> bool:
    """Return whether steps are being kept, so that work done only for show can be skipped."""
    return _STEPS.get() is not None


@contextmanager
def recording() -> Iterator[list[Step]]:
    """Collect the steps of whatever is computed in the block, in the list that it yields.

    Each step has a `label`, `value`, `unit`, `verse`, `standing`, `term` and `remark`.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> with recording() as steps:
    ...     _ = get_text("suryasiddhanta").longitude("sun", 2400410.5)
    >>> steps[-1].unit.value
    'longitude'
    """
    steps: list[Step] = []
    token = _STEPS.set(steps)
    try:
        yield steps
    finally:
        _STEPS.reset(token)


@contextmanager
def unrecorded() -> Iterator[None]:
    """Leave a search or a side computation in the block out of the derivation."""
    token = _STEPS.set(None)
    try:
        yield
    finally:
        _STEPS.reset(token)
