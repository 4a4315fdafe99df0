"""The instants at which texts are compared."""

import math
from collections.abc import Sequence
from numbers import Real

import numpy as np
from attrs import frozen

from siddhanta import InputError
from siddhanta.arrays import Floats, as_array
from siddhanta.date_format import Span
from siddhanta.dates import GREATEST_YEAR, Calendar, civil_date, civil_day, year_start
from siddhanta.names import quoted

MOST_INSTANTS = 10_000_000
CHUNK = 16_384
# The solar and sidereal days, the five months, the year, and the planets' synodic periods.
_PERIODS = (
    1.0, 0.99726957, 29.530589, 27.321662, 27.55455, 27.212221, 31.811938,
    365.2422, 115.8775, 583.9214, 779.9361, 398.884, 378.0919,
)  # fmt: skip


@frozen
class Grid:
    """Instants a fixed step apart, from the start of a span up to its end."""

    span: Span
    step: float

    @classmethod
    def over(cls, span: Span, step: float | None, usual_count: int) -> "Grid":
        """Return the grid of that `step` in days or, without one, of about `usual_count`."""
        if step is None:
            return cls(span, non_resonant_step(span.days / usual_count))
        if not isinstance(step, Real) or not (math.isfinite(step) and step > 0):
            raise InputError(
                f"The step must be a number of days above 0, and {quoted(step)} is not."
            )
        if span.days / step > MOST_INSTANTS:
            raise InputError(
                f"A step of {step:g} days gives more than the limit of {MOST_INSTANTS:,} instants. "
                f"Take a step above {span.days / MOST_INSTANTS:.2g} days, or a shorter span."
            )
        return cls(span, float(step))

    @property
    def count(self) -> int:
        return max(1, math.ceil(self.span.days / self.step - 1e-9))

    @property
    def ends(self) -> Floats:
        return as_array([self.span.start, self.span.start + self.step * (self.count - 1)])

    def chunk_starts(self) -> Sequence[int]:
        return range(0, self.count, CHUNK)

    def chunk(self, first: int) -> Floats:
        """Return up to `CHUNK` instants, from the one of that number."""
        numbers = np.arange(first, min(first + CHUNK, self.count), dtype=np.float64)
        return self.span.start + self.step * numbers


def require_ten_years(span: Span, task: str) -> None:
    """Raise `InputError` if the span is too short for a `task`, such as "Dating"."""
    if span.days < 3652:
        raise InputError(f"{task} needs a span of at least ten years.")


def non_resonant_step(about: float) -> float:
    """Return the step, up to a tenth below `about`, furthest from a simple ratio to any cycle.

    A step of 30 days, or of a year, meets the Moon or the Sun in nearly the same phase each
    time, and hides the errors that depend on that phase.
    """
    digits = 4 - math.floor(math.log10(about))
    candidates = np.round(about * np.linspace(0.9, 1.0, 2001), digits)
    turns = candidates[:, None] * (np.arange(1, 5)[:, None] / np.array(_PERIODS)).ravel()
    clearance = np.where(turns < 0.5, 0.5, np.abs(turns - np.round(turns)))
    return float(candidates[np.argmax(clearance.min(axis=1))])


def centuries(span: Span, calendar: Calendar) -> list[tuple[int, Span]]:
    """Return the span cut at the years 100, 200 …, each part with its century's first year."""
    year = civil_date(civil_day(span.start), calendar).year // 100 * 100
    parts, start = [], span.start
    while start < span.stop:
        following = year_start(year + 100, calendar) if year + 100 <= GREATEST_YEAR else math.inf
        # A span in local time begins or ends a few hours off the turn of the century.
        if following > start + 1 or following >= span.stop:
            stop = following if following < span.stop - 1 else span.stop
            parts.append((year, Span(start, stop)))
            start = stop
        year += 100
    return parts
