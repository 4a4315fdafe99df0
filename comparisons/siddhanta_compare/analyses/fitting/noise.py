"""How far the values scatter about a fit, which are outliers, and what that leaves uncertain.

A value's variance is that of its rounding plus a scatter, which each series has for itself.
docs/fit.md has the method.
"""

import numpy as np
from attrs import frozen
from scipy.optimize import brentq
from scipy.special import chdtrc, ndtri, stdtrit

from siddhanta.arrays import Bools, Floats, Ints, as_array
from siddhanta_compare.analyses.fitting.model import Targets

_MEDIAN_OF_NORMAL = 0.6745
_FEWEST_SPARE = 4
"""A series with fewer degrees of freedom also takes the scatter of all the values, if larger."""
_FALSE_ALARMS = 0.01
"""The chance that any correct value of a file is called an outlier because of its scatter."""
_SECOND = 1 / 3600


@frozen(eq=False)
class Noise:
    """The errors of the values, in degrees. Each array has an entry for each value."""

    variance: Floats
    scatter: Floats
    """The standard deviation that the value's series has beyond its rounding."""
    freedom: Floats
    """The degrees of freedom from which that scatter was found."""
    chance: Floats
    """The chance that rounding alone would leave the series' residuals so large."""


@frozen(eq=False)
class Linear:
    """A weighted fit near its solution."""

    influence: Floats
    """What an error of one standard deviation in each value (a column) adds to each parameter."""
    leverage: Floats
    """The variance of each fitted longitude, over that of its value."""

    @classmethod
    def of(cls, derivatives: Floats, variance: Floats, is_kept: Bools) -> "Linear":
        weighted = derivatives / np.sqrt(variance)[:, None]
        sizes = np.linalg.norm(weighted, axis=0)
        influence = np.linalg.pinv(weighted * is_kept[:, None] / sizes) / sizes[:, None]
        covariance = influence @ influence.T
        return cls(influence, ((weighted @ covariance) * weighted).sum(axis=1))


def rough_variance(targets: Targets, residuals: Floats) -> Floats:
    """Return each value's variance from the median residual of its series, which ignores slips."""
    variance = targets.rounding_variance
    for indices in targets.groups.values():
        typical = (np.median(np.abs(residuals[indices])) / _MEDIAN_OF_NORMAL) ** 2
        variance[indices] += max(0.0, typical - np.median(variance[indices]))
    return variance


def measure_noise(targets: Targets, residuals: Floats, leverage: Floats, is_kept: Bools) -> Noise:
    """Return the scatter with which the kept residuals are as large as they should be."""
    rounding = targets.rounding_variance

    def of(indices: Ints) -> tuple[float, float, float]:
        indices = indices[is_kept[indices]]
        squares, known = residuals[indices] ** 2, rounding[indices]
        freedom = float(np.sum(1 - leverage[indices]))
        if freedom < 0.5:
            return 0.0, 0.0, 1.0
        chance = float(chdtrc(freedom, np.sum(squares / known)))
        if np.sum(squares / known) <= freedom:
            return 0.0, freedom, chance
        most = np.sqrt(2 * squares.sum() / freedom)
        scatter = brentq(lambda s: np.sum(squares / (known + s * s)) - freedom, 0, most, rtol=1e-6)
        return scatter, freedom, chance

    of_all = of(np.arange(len(residuals)))
    found = np.zeros((len(residuals), 3))
    for indices in targets.groups.values():
        scatter, freedom, chance = of(indices)
        if freedom < _FEWEST_SPARE and of_all[0] >= scatter:
            scatter, freedom = of_all[:2]
        found[indices] = scatter, freedom, chance
    return Noise(rounding + found[:, 0] ** 2, *found.T)


def rough_outliers(targets: Targets, residuals: Floats, variance: Floats) -> Bools:
    """Return the values that stand far out from a robust fit."""
    scatter = np.sqrt(variance - targets.rounding_variance)
    return _beyond(targets, residuals, 4 * scatter)


def find_outliers(
    targets: Targets, residuals: Floats, noise: Noise, leverage: Floats, is_kept: Bools
) -> Bools:
    """Return the values whose interval a fit of the others misses by more than chance allows."""
    share = np.where(is_kept, np.maximum(1 - leverage, 1e-9), 1.0)
    tail = 1 - _FALSE_ALARMS / (2 * len(residuals))
    # Rounding has a hard edge. Only a scatter that the values really show blurs it.
    scatter = np.where(noise.chance < 0.1, noise.scatter, 0.0)
    of_scatter = stdtrit(np.maximum(noise.freedom, 1), tail) * scatter
    of_fit = ndtri(tail) * np.sqrt(noise.variance * leverage / share)
    return _beyond(targets, residuals / share, np.hypot(of_scatter, of_fit)) & (share > 0.01)


def _beyond(targets: Targets, residuals: Floats, allowance: Floats) -> Bools:
    visible = np.clip(targets.half_width / 2, _SECOND, 0.25)
    is_beyond = np.abs(residuals) - targets.half_width > np.maximum(allowance, visible)
    for indices in targets.groups.values():
        if is_beyond[indices].mean() > 0.4:  # then the model is at fault, and not the copyist
            is_beyond[indices] = False
    return is_beyond


def error_and_interval(influence: Floats, noise: Noise, targets: Targets) -> tuple[float, float]:
    """Return the standard error of a value with this influence, and half its 95% interval.

    The degrees of freedom are Satterthwaite's. The part that is due to rounding is known exactly.
    """
    variance = float(np.sum(influence**2))
    if variance == 0:
        return 0.0, 0.0
    estimated = as_array(influence**2 * noise.scatter**2 / noise.variance / variance)
    inverse_freedom = sum(
        estimated[indices].sum() ** 2 / max(noise.freedom[indices[0]], 1)
        for indices in targets.groups.values()
    )
    error = variance**0.5
    return error, error * float(stdtrit(1 / max(inverse_freedom, 1e-6), 0.975))
