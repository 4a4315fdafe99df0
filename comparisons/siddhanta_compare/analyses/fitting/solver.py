"""Robust least squares: first a fit that ignores outliers, then a plain one without them."""

from functools import lru_cache

import numpy as np
from attrs import frozen
from scipy.optimize import least_squares

from siddhanta.arrays import Bools, Floats, as_array
from siddhanta_compare.analyses.fitting.model import Model
from siddhanta_compare.analyses.fitting.noise import (
    Linear,
    Noise,
    find_outliers,
    measure_noise,
    rough_outliers,
    rough_variance,
)
from siddhanta_compare.analyses.fitting.parameters import Kind
from siddhanta_compare.analyses.fitting.search import rough_amounts
from siddhanta_compare.analyses.fitting.selection import Unfixed, unfixed

_MOST_ROUNDS = 12
_MOST_STEPS = 30
_FIRST_STEP = 3.0
"""scipy's first step is as long as its starting point is far from 0, so it starts from here."""
_SMALL_MOVE = 0.1
"""In standard errors. A solution that would move by less has settled."""


@frozen(eq=False)
class Solution:
    """The best amounts of the parameters that the values fix. `model` has only those."""

    model: Model
    amounts: Floats
    residuals: Floats
    derivatives: Floats
    linear: Linear
    noise: Noise
    is_outlier: Bools
    left_alone: dict[str, Unfixed]
    settled: bool


def solve(model: Model, *, with_outliers: bool = True) -> Solution:
    """Fit the model. The weights, the outliers and the free parameters are found in turn."""
    targets = model.targets
    amounts = _robust_amounts(model) if with_outliers else rough_amounts(model)
    residuals = model.residuals(amounts)
    variance = rough_variance(targets, residuals)
    is_kept = np.ones(len(residuals), dtype=bool)
    if with_outliers:
        is_kept = ~rough_outliers(targets, residuals, variance)
    derivatives = model.derivatives(amounts, residuals)

    earlier: list[tuple[bytes, bytes]] = []
    reasons: dict[int, Unfixed] = {}
    settled = False
    for round_number in range(_MOST_ROUNDS):
        weights = is_kept / np.sqrt(variance)
        # A value on the very edge of a test could go in and out for ever, so the tests stop.
        is_testing = round_number < _MOST_ROUNDS // 2
        if is_testing:
            from_base = (residuals + derivatives @ amounts) * weights
            reasons = unfixed(model, derivatives * weights[:, None], from_base)
        is_free = np.array([n not in reasons for n in range(len(amounts))], dtype=bool)
        before, amounts = amounts, np.zeros_like(amounts)
        amounts[is_free], converged = _descend(model.only(is_free), before[is_free], weights)
        residuals = model.residuals(amounts)
        derivatives = model.derivatives(amounts, residuals)
        linear = Linear.of(derivatives[:, is_free], variance, is_kept)
        noise = measure_noise(targets, residuals, linear.leverage, is_kept)
        has_same_weights = np.allclose(noise.variance, variance, rtol=0.05, atol=0)
        variance, used = noise.variance, is_kept
        linear = Linear.of(derivatives[:, is_free], variance, used)
        if with_outliers and is_testing:
            is_kept = ~find_outliers(targets, residuals, noise, linear.leverage, used)
        choice = (is_free.tobytes(), is_kept.tobytes())
        if converged and has_same_weights and earlier[-1:] == [choice]:
            settled = True
            break
        earlier.append(choice)
    left_alone = {model.parameters[index].name: reason for index, reason in reasons.items()}
    return Solution(
        model.only(is_free), amounts[is_free], residuals, derivatives[:, is_free],
        linear, noise, ~used, left_alone, settled,
    )  # fmt: skip


def _robust_amounts(model: Model) -> Floats:
    """Amounts that outliers hardly affect. The angles go first, or an epicycle might vanish."""
    amounts = rough_amounts(model)
    is_angle = np.array([each.kind <= Kind.APOGEE for each in model.parameters], dtype=bool)
    residuals = model.residuals(amounts)
    variance = rough_variance(model.targets, residuals)
    derivatives = model.derivatives(amounts, residuals)
    # The base may be far off, so only what no precision could fix is left alone here.
    weights = 1 / np.sqrt(np.minimum(variance, model.targets.rounding_variance + 0.01))
    from_base = (residuals + derivatives @ amounts) * weights
    is_free = np.ones(len(amounts), dtype=bool)
    is_free[list(unfixed(model, derivatives * weights[:, None], from_base))] = False
    amounts[~is_free] = 0.0
    for round_number in range(_MOST_ROUNDS):
        chosen = is_free & is_angle if round_number == 0 else is_free
        loss = "soft_l1" if round_number < 2 else "cauchy"
        amounts[chosen], _ = _descend(model.only(chosen), amounts[chosen], variance**-0.5, loss)
        before, variance = variance, rough_variance(model.targets, model.residuals(amounts))
        if loss == "cauchy" and np.all(variance > before / 2):
            break
    return amounts


def _descend(
    model: Model, amounts: Floats, weights: Floats, loss: str = "linear"
) -> tuple[Floats, bool]:
    """The nearest minimum, and whether it was reached."""
    if not model.parameters:
        return amounts, True

    @lru_cache(maxsize=2)
    def residuals(*trial: float) -> Floats:
        return model.residuals(np.array(trial))

    def trial_of(moved: Floats) -> Floats:
        return amounts + (moved - _FIRST_STEP)

    def derivatives(moved: Floats) -> Floats:
        trial = trial_of(moved)
        return as_array(-model.derivatives(trial, residuals(*trial)) * weights[:, None])

    if np.isnan(residuals(*amounts)).any():  # what was left alone has made the rest impossible
        amounts = np.zeros_like(amounts)
    # The sum of squares is about the number of values, and one standard error adds 1 to it.
    tolerance = _SMALL_MOVE**2 / len(weights) if loss == "linear" else 1e-2
    low, high = np.array([each.bounds for each in model.parameters]).T
    found = least_squares(
        lambda moved: residuals(*trial_of(moved)) * weights,
        np.full(len(amounts), _FIRST_STEP),
        derivatives,
        bounds=(low - amounts + _FIRST_STEP, high - amounts + _FIRST_STEP),
        loss=loss,
        f_scale=2.0,
        ftol=tolerance,
        xtol=1e-10,
        max_nfev=_MOST_STEPS,
    )
    return np.clip(trial_of(found.x), low, high), found.status > 0
