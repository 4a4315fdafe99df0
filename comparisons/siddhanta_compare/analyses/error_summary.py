"""The usual statistics of a list of errors."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen


@frozen
class ErrorSummary:
    """The mean, standard deviation, root mean square and greatest size. All None for no errors."""

    mean: float | None = None
    sd: float | None = None
    rms: float | None = None
    max: float | None = None


def summarize_errors(errors: Sequence[float]) -> ErrorSummary:
    """Return the statistics of the errors, in their own unit."""
    if not errors:
        return ErrorSummary()
    array = np.array(errors)
    rms = np.sqrt(np.mean(array**2))
    return ErrorSummary(*map(float, (array.mean(), array.std(), rms, np.abs(array).max())))
