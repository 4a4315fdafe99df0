"""How probable a file's values are if a text gave them, when a few may be miscopied.

A value is the text's longitude plus a small error, rounded; or else it is a slip, that is, a
copying error. The small error is logistic, with an unknown scatter that is usually the same for all
series. docs/identify.md has the method.
"""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Bools, Floats, as_array
from siddhanta_compare.observations.model import Observations
from siddhanta_compare.observations.residuals import Residuals

SLIP_RATE = 0.05
SCATTERS = 3.0 ** np.arange(-9, 4)
"""The logistic scales that are tried, in degrees: from 0.2″ to 27°."""
_OWN_SCATTER = 0.1
"""The chance that a series has a scatter of its own."""
_SMALLEST_SLIP = 1 / 60
_SLIP_SPREAD = 2 * np.log(1 + 180 / _SMALLEST_SLIP)
_LEAST_HALF_WIDTH = SCATTERS[0] / 100


@frozen(eq=False)
class Evidence:
    """How likely the residuals are, and which of them are outliers."""

    log_likelihood: float
    """In natural logarithms. Only the difference between two on the same values has a meaning."""
    scatter: Floats
    """For each value, the likeliest scale of its series' errors, in degrees."""
    is_outlier: Bools
    """The values that are very probably slips, and whose difference would show as written."""


def weigh(observations: Observations, residuals: Residuals) -> Evidence:
    """Weigh the residuals. A value that the text lacks counts as the worst slip."""
    distance = np.abs(np.nan_to_num(residuals.difference, nan=180.0))
    half_width = np.maximum(residuals.half_width, _LEAST_HALF_WIDTH)
    sound = (1 - SLIP_RATE) * _density(distance, half_width) * residuals.is_known
    # A slip is as likely to be of minutes as of degrees or of signs.
    slip = SLIP_RATE / _SLIP_SPREAD / (distance + np.maximum(observations.unit, _SMALLEST_SLIP))
    each_value = np.log(sound + slip)

    groups = [chosen for _, chosen in observations.by_series()]
    by_series = np.stack([each_value[:, chosen].sum(axis=1) for chosen in groups], axis=1)
    if_shared = by_series + np.log(1 - _OWN_SCATTER)
    if_own = _log_mean(by_series) + np.log(_OWN_SCATTER)
    by_scatter = np.logaddexp(if_shared, if_own).sum(axis=1)

    shared = int(by_scatter.argmax())
    likeliest = np.where(if_shared[shared] >= if_own, shared, by_series.argmax(axis=0))
    scale = np.zeros(len(observations), dtype=np.int64)
    for chosen, index in zip(groups, likeliest, strict=True):
        scale[chosen] = index
    is_slip = slip > 20 * sound[scale, np.arange(len(scale))]
    is_visible = residuals.miss > np.minimum(observations.unit, 1.0) / 4
    return Evidence(
        float(_log_mean(by_scatter)[0]), as_array(SCATTERS[scale]), is_slip & is_visible
    )


def _density(distance: Floats, half_width: Floats) -> Floats:
    """The density of a logistic error plus a uniform one, with a row for each of `SCATTERS`."""
    twice = 2 * SCATTERS[:, None]
    share = np.tanh((distance + half_width) / twice) - np.tanh((distance - half_width) / twice)
    return as_array(share / (4 * half_width))


def _log_mean(logarithms: Floats) -> Floats:
    return as_array(np.logaddexp.reduce(logarithms, axis=0) - np.log(len(logarithms)))
