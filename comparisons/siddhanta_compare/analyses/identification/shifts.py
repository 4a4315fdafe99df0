"""A shift of the hour or of the zero point, which moves every body and is no fault of a text."""

import math
from enum import Flag, auto

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, as_array, wrap
from siddhanta_compare.observations.residuals import Residuals

LONGEST_SHIFT = 1.5
"""In days: a date may be wrong by a day, and its hour by half a day."""
_ZERO_POINTS = 60.0  # degrees over which a zero point may lie
_VALUES_FOR_EACH_SHIFT = 4
_ROUNDS = 12
_LEAST_SCATTER = 0.2 / 3600


class Shifted(Flag):
    """What is allowed to shift."""

    NOTHING = 0
    HOUR = auto()
    ZERO = auto()


@frozen
class Shift:
    """The file's values are the text's `days` later, plus `degrees`. Each has a standard error."""

    days: float = 0.0
    degrees: float = 0.0
    days_error: float = 0.0
    degrees_error: float = 0.0

    def cost(self, *, has_hours: bool) -> float:
        """Return the amount to subtract from a log likelihood, because a shift was fitted.

        It is the logarithm of the number of shifts that the file could have told apart, plus 3.
        A shift that only supplies a missing hour adds 1 instead.
        """
        cost = 0.0
        if self.days_error:
            cost += _log_choices(2 * LONGEST_SHIFT, self.days_error) + (3.0 if has_hours else 1.0)
        if self.degrees_error:
            cost += _log_choices(_ZERO_POINTS, self.degrees_error) + 3.0
        return cost


def _log_choices(span: float, error: float) -> float:
    return max(0.0, math.log(span / (math.sqrt(math.tau) * error)))


def estimate_shift(residuals: Residuals, speed: Floats, shifted: Shifted) -> Shift | None:
    """Return the shift that best explains the residuals, or None if they do not determine it.

    `speed` is that of each value's body, in degrees a day. A few slips hardly move the result.
    """
    if not shifted:
        return Shift()
    known = residuals.is_known & np.isfinite(speed)
    if known.sum() < _VALUES_FOR_EACH_SHIFT * len(shifted):
        return None
    difference, variance = residuals.difference[known], residuals.rounding_sd[known] ** 2
    start = _circular_median(difference) if Shifted.ZERO in shifted else 0.0
    columns = {Shifted.HOUR: speed[known], Shifted.ZERO: np.ones(len(difference))}
    design = np.column_stack([columns[each] for each in shifted])
    solved = _robust_solution(design, as_array(wrap(difference - start)), variance)
    if solved is None:
        return None
    values, errors = (dict(zip(shifted, each.tolist(), strict=True)) for each in solved)
    return Shift(
        values.get(Shifted.HOUR, 0.0),
        start + values.get(Shifted.ZERO, 0.0),
        errors.get(Shifted.HOUR, 0.0),
        errors.get(Shifted.ZERO, 0.0),
    )


def _circular_median(degrees: Floats) -> float:
    mean = np.degrees(np.angle(np.exp(1j * np.radians(degrees)).sum()))
    return float(mean + np.median(wrap(degrees - mean)))


def _robust_solution(
    design: Floats, difference: Floats, variance: Floats
) -> tuple[Floats, Floats] | None:
    """Least squares with Cauchy's weights: the coefficients and their standard errors."""
    rest, middle = difference, len(difference) // 2
    for _ in range(_ROUNDS):
        squares = rest**2
        scatter = max(2.2 * np.partition(squares - variance, middle)[middle], _LEAST_SCATTER**2)
        weighted = design.T / (variance + scatter + squares / 6)
        normal = weighted @ design
        if np.linalg.det(normal) <= 1e-9 * normal.diagonal().prod():
            return None
        inverse = np.linalg.inv(normal)
        solution = inverse @ (weighted @ difference)
        rest = difference - design @ solution
    return solution, np.sqrt(inverse.diagonal())
