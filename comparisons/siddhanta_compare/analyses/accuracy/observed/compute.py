"""Subtracting a file's longitudes from each text's."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from attrs import frozen

from siddhanta import Text
from siddhanta.arrays import Floats, Ints
from siddhanta.frames import Frame
from siddhanta_compare.analyses.error_summary import ErrorSummary, summarize_errors
from siddhanta_compare.observations.model import Observations, Series
from siddhanta_compare.observations.residuals import instants, predict, residuals


@frozen(eq=False)
class Differences:
    """One text against one series of a file. NaN stands where the text has no value."""

    text: Text
    series: Series
    indices: Ints
    """The values' positions in the arrays of `Observations`."""
    jd: Floats
    longitude: Floats
    arcmin: Floats
    """The text minus the file."""
    reason: str | None

    @property
    def n(self) -> int:
        return int(np.isfinite(self.arcmin).sum())

    @cached_property
    def summary(self) -> ErrorSummary:
        return summarize_errors(self.arcmin[np.isfinite(self.arcmin)].tolist())


def _subtract(observations: Observations, text: Text, frame: Frame) -> Iterator[Differences]:
    """Yield the text's differences from each series. No value is left out as a slip."""
    jd = instants(text, observations)
    prediction = predict(text, observations, jd, frame)
    arcmin = -60 * residuals(observations, prediction.longitude).difference
    for series, chosen in observations.by_series():
        longitude, reason = prediction.longitude[chosen], prediction.reasons.get(series)
        yield Differences(text, series, chosen, jd[chosen], longitude, arcmin[chosen], reason)


def subtract_all(
    observations: Observations, texts: Sequence[Text], frame: Frame
) -> list[Differences]:
    """Return the differences series by series, and within a series text by text."""
    by_text = [_subtract(observations, text, frame) for text in texts]
    return [each for of_series in zip(*by_text, strict=True) for each in of_series]
