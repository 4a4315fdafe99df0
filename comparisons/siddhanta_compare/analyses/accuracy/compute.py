"""Subtracting a reference from each text, a chunk of instants at a time."""

from collections.abc import Iterator, Sequence

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, as_array
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame
from siddhanta.places import Place
from siddhanta.progress import track
from siddhanta.text import Text
from siddhanta_compare.failures import Failures
from siddhanta_compare.quantities import Measure, civil_days
from siddhanta_compare.sampling import Grid


@frozen(eq=False)
class Samples:
    text: Text
    measure: Measure
    jd: Floats
    values: Floats
    reference: Floats
    differences: Floats
    """In the quantity's unit. NaN where either side has no value."""


class Comparison:
    def __init__(
        self,
        texts: Sequence[Text],
        reference: Text,
        measures: Sequence[Measure],
        frame: Frame,
        place: Place,
        failures: Failures | None = None,
    ) -> None:
        self.texts, self.reference, self.measures = texts, reference, measures
        self.frame, self.place = frame, place
        self._accepted = (failures or Failures(texts)).accepted
        self.reasons: dict[tuple[str, Measure], str] = {}
        """Why a text, by its label, could not be measured."""

    def check_range(self, grid: Grid) -> None:
        """Meet the edge of an ephemeris now, and not at the end of a long run."""
        for measure in self.measures:
            list(self._subtract(measure, grid.ends))

    def run(self, grid: Grid) -> Iterator[Samples]:
        for first in track(grid.chunk_starts(), "Comparing"):
            jd = grid.chunk(first)
            # Body by body, so that the sky finds each body's place once.
            for measure in sorted(self.measures, key=lambda each: each.body or ""):
                instants = self._distinct(measure, jd, grid, first)
                if instants.size:
                    yield from self._subtract(measure, instants)

    def _distinct(self, measure: Measure, jd: Floats, grid: Grid, first: int) -> Floats:
        """The instants that stand for another day or event than the one before."""
        occasion = measure.quantity.occasion
        if occasion is None:
            return jd
        with_previous = np.append(grid.span.start + grid.step * max(first - 1, 0), jd)
        is_new = np.diff(occasion(measure.request(with_previous, self.frame, self.place))) != 0
        if first == 0:  # its day is in the span, and the event before it is not
            is_new[0] = occasion is civil_days
        return as_array(jd[is_new])

    def _subtract(self, measure: Measure, jd: Floats) -> Iterator[Samples]:
        quantity, request = measure.quantity, measure.request(jd, self.frame, self.place)
        known: dict[object, Floats] = {}
        for text in self.texts:
            if (text.label, measure) in self.reasons:
                continue
            adapts = quantity.follows_horizon
            try:
                values = quantity.values(text, request)
            except self._accepted(text) as error:
                self.reasons[text.label, measure] = str(error)
                continue
            try:
                reference = self.reference.as_reference_for(text) if adapts else self.reference
                key = getattr(reference, "horizon", None) if adapts else None
                if key not in known:
                    known[key] = quantity.values(reference, request)
            except NO_ANSWER as error:
                self.reasons[text.label, measure] = str(error)
            else:
                differences = quantity.difference(values, known[key])
                yield Samples(text, measure, jd, values, known[key], differences)


class Tally:
    """The count, mean, rms and greatest size of differences, in each of several periods."""

    def __init__(self, starts: Floats) -> None:
        self._starts = starts
        self._count, self._sum, self._squares, self._greatest = np.zeros((4, len(starts)))

    def add(self, jd: Floats, differences: Floats) -> None:
        edges = [*np.searchsorted(jd, self._starts), len(jd)]
        for period in np.flatnonzero(np.diff(edges)):
            part = differences[edges[period] : edges[period + 1]]
            part = part[np.isfinite(part)]
            self._count[period] += part.size
            self._sum[period] += part.sum()
            self._squares[period] += np.square(part).sum()
            self._greatest[period] = np.abs(part).max(initial=self._greatest[period])

    def summary(self, period: int) -> dict[str, float | None]:
        count = int(self._count[period])
        if not count:
            return {"n": 0, "mean": None, "rms": None, "sd": None, "max": None}
        mean, square = self._sum[period] / count, self._squares[period] / count
        return {
            "n": count,
            "mean": mean,
            "rms": square**0.5,
            "sd": max(square - mean**2, 0.0) ** 0.5,
            "max": self._greatest[period],
        }
