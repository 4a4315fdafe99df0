"""Fitting a text to a file of longitudes."""

from collections.abc import Mapping, Sequence

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Text
from siddhanta.arrays import Floats, Ints
from siddhanta.frames import Frame
from siddhanta_compare.analyses.fitting.estimates import Estimate, estimates
from siddhanta_compare.analyses.fitting.freeing import free_parameters
from siddhanta_compare.analyses.fitting.model import Model, Targets
from siddhanta_compare.analyses.fitting.solver import Solution, solve
from siddhanta_compare.analyses.fitting.start import start_from
from siddhanta_compare.observations.model import Observations, Rounding, Series
from siddhanta_compare.observations.residuals import instants, predict
from siddhanta_compare.quantities import SUN_FROM_ITSELF

_PLAINLY_BETTER = 9.0
"""A difference of two sums of squares that chance does not give: three standard errors."""
_NOT_BY_CHANCE = 1e-3
_NEGLIGIBLE = 1 / 3600
_MOST_OUTLIERS = 0.15


@frozen
class SeriesFit:
    """How near the base and the fit come to the kept values of one series, as rms in degrees."""

    series: Series
    n: int
    outliers: int
    before: float
    after: float
    rounding: float
    """What rounding alone would leave."""
    fits: bool
    is_tested: bool
    """Whether any value is left over, once the parameters are fixed, to test the fit."""


@frozen(eq=False)
class Fit:
    """A text fitted to a file. `observations` has only the values that the text has too."""

    observations: Observations
    lacking: Mapping[Series, str]
    """Why the other values are not used."""
    before: Floats
    """The values minus the base, in degrees."""
    solution: Solution
    estimates: Sequence[Estimate]
    series: Sequence[SeriesFit]
    rounding: Rounding
    rounding_is_known: bool
    """Whether it was given, or the values plainly show it."""

    @property
    def outliers(self) -> Ints:
        return np.flatnonzero(self.solution.is_outlier)

    @property
    def has_too_many_outliers(self) -> bool:
        return len(self.outliers) > max(2, _MOST_OUTLIERS * len(self.observations))

    @property
    def fits(self) -> bool:
        return all(each.fits for each in self.series) and not self.has_too_many_outliers


def fit_file(
    observations: Observations,
    text: Text,
    free: Sequence[str],
    frame: Frame,
    rounding: Rounding | None,
) -> Fit:
    """Fit the values that `free` names. Without a `rounding`, it is found from the values."""
    jd = instants(text, observations)
    start = start_from(text, jd)
    prediction = predict(start.canon, observations, jd, frame)
    lacking, is_used = dict(prediction.reasons), np.isfinite(prediction.longitude)
    for series, indices in observations.by_series():
        if frame is Frame.SUN and series == Series(Body.SUN):
            lacking[series], is_used[indices] = SUN_FROM_ITSELF, False
    if not is_used.any():
        raise InputError(f"No value can be used: {'; '.join(dict.fromkeys(lacking.values()))}.")
    used, jd = observations.take(is_used), jd[is_used]

    def targets(rounding: Rounding) -> Targets:
        groups = dict(used.by_series())
        return Targets(groups, jd, used.middle(rounding), used.half_width(rounding), frame)

    chosen, is_known = rounding or Rounding.ROUNDED, rounding is not None
    parameters = free_parameters(start, free, targets(chosen).instants_of)
    solution = solve(Model(start, parameters, targets(chosen)))
    if rounding is None:
        gain = _gain_if_raised(solution, used.middle(Rounding.CUT) - used.middle())
        is_known = abs(gain) > _PLAINLY_BETTER or bool(used.is_division.all())
        if gain > _PLAINLY_BETTER:
            chosen = Rounding.CUT
            solution = solve(Model(start, parameters, targets(chosen)))
    before = targets(chosen).minus(start.canon)
    by_series = [_series_fit(solution, before, *each) for each in used.by_series()]
    return Fit(used, lacking, before, solution, estimates(solution), by_series, chosen, is_known)


def _gain_if_raised(solution: Solution, raised: Floats) -> float:
    """How much the sum of squares would fall in a fit of values larger by `raised`."""
    weights = ~solution.is_outlier / np.sqrt(solution.noise.variance)
    absorbed = solution.derivatives @ (solution.linear.influence @ (raised * weights))
    now, then = solution.residuals, solution.residuals + raised - absorbed
    # Where the model does not fit, half a unit may only make up for some other fault.
    rounding = solution.model.targets.rounding_variance
    is_close = solution.noise.variance < 8 * rounding
    return float(np.sum((now**2 - then**2) * weights**2 * is_close))


def _series_fit(solution: Solution, before: Floats, series: Series, indices: Ints) -> SeriesFit:
    kept, noise = indices[~solution.is_outlier[indices]], solution.noise
    rounding = solution.model.targets.rounding_variance[kept]
    scatter, chance = noise.scatter[indices[0]], noise.chance[indices[0]]
    is_small = scatter < max(_NEGLIGIBLE, np.sqrt(np.median(rounding)) / 2)
    return SeriesFit(
        series,
        n=len(indices),
        outliers=len(indices) - len(kept),
        before=rms(before[kept]),
        after=rms(solution.residuals[kept]),
        rounding=rms(np.sqrt(rounding)),
        fits=bool(is_small or chance > _NOT_BY_CHANCE),
        is_tested=bool(np.sum(1 - solution.linear.leverage[kept]) >= 0.5),
    )


def rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2)))
