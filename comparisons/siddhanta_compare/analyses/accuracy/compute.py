"""Subtracting a reference from each text, a chunk of instants at a time."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from attrs import define, evolve, frozen

from siddhanta import Place, Text
from siddhanta.arrays import Floats, as_array
from siddhanta.date_format import Span
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame
from siddhanta.progress import track
from siddhanta_compare.failures import Failures
from siddhanta_compare.quantities import Measure, civil_days
from siddhanta_compare.sampling import Grid

USUAL_SAMPLES = 3000
_SAMPLES_A_CENTURY = 600
MOST_SHOWN_SAMPLES = 50_000
_MOST_KEPT_SAMPLES = 1_000_000  # about 20 MB

Reasons = dict[tuple[str, Measure], str]
"""Why a text, by its label, gave no answer for a measure."""


@frozen(eq=False)
class Samples:
    """One measure by one text at some instants. NaN stands where there is no value."""

    text: Text
    measure: Measure
    jd: Floats
    values: Floats
    reference: Floats
    differences: Floats
    """In the quantity's unit."""
    reason: str | None = None
    """Why the text or the reference gave no answer at all."""


@frozen
class Accuracy:
    """How far one text is from the reference in one measure, over a span or a century of it."""

    text: Text
    measure: Measure
    century: int | None
    span: Span
    instants: int = 0
    """The number of instants that were tried."""
    missing: int = 0
    """The instants at which the reference has a value and the text has none."""
    one_sided_days: int = 0
    """The days on which only one of the two has a sunrise or sunset."""
    n: int = 0
    """The instants at which both have a value."""
    mean: float = math.nan
    rms: float = math.nan
    sd: float = math.nan
    max: float = math.nan
    reason: str | None = None


@frozen
class Comparison:
    """What is to be subtracted from what, and at which instants."""

    texts: Sequence[Text]
    reference: Text
    measures: Sequence[Measure]
    frame: Frame
    place: Place
    grid: Grid
    failures: Failures

    def try_ends(self) -> Reasons:
        """Try the first and last instants, so that a long run cannot end outside the ephemeris."""
        answers: dict[object, Any] = {}
        return _reasons_in(
            each
            for measure in self.measures
            for each in self._subtract(measure, self.grid.ends, answers)
        )

    def __iter__(self) -> Iterator[Samples]:
        """Compute the samples of every text and measure, a chunk of the grid at a time."""
        for first in track(self.grid.chunk_starts(), "Comparing"):
            answers: dict[object, Any] = {}
            # Body by body, so that the sky finds each body's place once.
            for measure in sorted(self.measures, key=lambda each: each.body or ""):
                instants = self._distinct(measure, first)
                if instants.size:
                    yield from self._subtract(measure, instants, answers)

    def _distinct(self, measure: Measure, first: int) -> Floats:
        """The instants of a chunk, with only the first of those that share a day or an event."""
        grid = self.grid
        jd, occasion = grid.chunk(first), measure.quantity.occasion
        if occasion is None:
            return jd
        with_previous = np.append(grid.span.start + grid.step * max(first - 1, 0), jd)
        is_new = np.diff(occasion(measure.request(with_previous, self.frame, self.place))) != 0
        if first == 0:  # the first instant's day is in the span, but the event before it is not
            is_new[0] = occasion is civil_days
        return as_array(jd[is_new])

    def _subtract(
        self, measure: Measure, jd: Floats, answers: dict[object, Any]
    ) -> Iterator[Samples]:
        """Each text minus the reference. `answers` keeps what another measure can use again."""
        quantity = measure.quantity
        request = evolve(measure.request(jd, self.frame, self.place), answers=answers)
        by_horizon: dict[float | None, Floats] = {}
        for text in self.texts:
            accepted = self.failures.accepted(text)
            try:
                values = quantity.values(text, request)
                accepted = NO_ANSWER  # a date outside the reference's ephemeris is an error
                reference, horizon = self.reference, None
                if quantity.follows_horizon:
                    reference = reference.as_reference_for(text)
                    horizon = getattr(reference, "horizon", None)
                    # One copy for each horizon, so that its answers can be used again.
                    reference = answers.setdefault(("reference", horizon), reference)
                if horizon not in by_horizon:
                    by_horizon[horizon] = quantity.values(reference, request)
            except accepted as error:
                nothing = np.full(jd.shape, np.nan)
                yield Samples(text, measure, jd, nothing, nothing, nothing, str(error))
            else:
                real = by_horizon[horizon]
                yield Samples(text, measure, jd, values, real, quantity.difference(values, real))


def _reasons_in(samples: Iterable[Samples]) -> Reasons:
    return {(each.text.label, each.measure): each.reason for each in samples if each.reason}


@frozen(eq=False)
class Answered:
    """The samples without the texts and measures that have one of the `reasons`."""

    samples: Iterable[Samples]
    """A list, or a `Comparison`, which computes them again at each reading."""
    reasons: Reasons

    def __iter__(self) -> Iterator[Samples]:
        for each in self.samples:
            if (each.text.label, each.measure) not in self.reasons:
                yield each


def take_samples(comparison: Comparison) -> Answered:
    """Return every sample. They are kept in memory only if they are few."""
    reasons, instants = comparison.try_ends(), comparison.grid.count
    samples: Iterable[Samples] = comparison
    if instants * len(comparison.texts) * len(comparison.measures) <= _MOST_KEPT_SAMPLES:
        samples = list(samples)
    if instants <= MOST_SHOWN_SAMPLES:  # in a longer run, a later fault shows only in its rows
        reasons |= _reasons_in(samples)
    return Answered(samples, reasons)


def grid_for(span: Span, step: float | None = None, centuries: int = 0) -> Grid:
    """Return the instants of a comparison. Without a step there are enough for each century."""
    return Grid.over(span, step, max(USUAL_SAMPLES, _SAMPLES_A_CENTURY * centuries))


@define
class _Tally:
    """The running sums of one text and measure in one period."""

    instants: int = 0
    missing: int = 0
    one_sided: int = 0
    n: int = 0
    sum: float = 0.0
    squares: float = 0.0
    greatest: float = 0.0

    def add(self, samples: Samples, part: slice) -> None:
        differences = samples.differences[part]
        self.instants += differences.size
        differences = differences[np.isfinite(differences)]
        self.n += differences.size
        self.sum += differences.sum()
        self.squares += np.square(differences).sum()
        self.greatest = np.abs(differences).max(initial=self.greatest)
        absent, absent_in_reference = np.isnan([samples.values[part], samples.reference[part]])
        self.missing += int(np.sum(absent & ~absent_in_reference))
        self.one_sided += int(np.sum(absent != absent_in_reference))

    def fill_in(self, blank: Accuracy) -> Accuracy:
        """Return a result with these counts and their statistics. A share has only a mean."""
        quantity = blank.measure.quantity
        one_sided = self.one_sided if quantity.follows_horizon else 0
        counted = evolve(
            blank, instants=self.instants, missing=self.missing, one_sided_days=one_sided, n=self.n
        )
        if not self.n:
            reason = f"at no instant do {blank.text.label} and the reference both have a value"
            return evolve(counted, reason=reason)
        mean, mean_square = self.sum / self.n, self.squares / self.n
        if quantity.is_share:
            return evolve(counted, mean=mean)
        sd = max(mean_square - mean**2, 0.0) ** 0.5
        return evolve(counted, mean=mean, rms=mean_square**0.5, sd=sd, max=self.greatest)


def summarize(comparison: Comparison, centuries: Sequence[tuple[int, Span]] = ()) -> list[Accuracy]:
    """Return a result for each measure and text, and for each of the `centuries` if any are given.

    A text that fails anywhere in the span has no values at all for that measure.
    """
    periods: Sequence[tuple[int | None, Span]] = centuries or [(None, comparison.grid.span)]
    reasons = comparison.try_ends()
    tallies: dict[tuple[str, Measure, int], _Tally] = defaultdict(_Tally)
    for each in comparison:
        reasons |= _reasons_in([each])
        label = each.text.label
        edges = [*np.searchsorted(each.jd, [span.start for _, span in periods]), len(each.jd)]
        for period in np.flatnonzero(np.diff(edges)).tolist():
            tallies[label, each.measure, period].add(each, slice(edges[period], edges[period + 1]))

    def result(text: Text, measure: Measure, period: int) -> Accuracy:
        century, span = periods[period]
        blank = Accuracy(text, measure, century, span, reason=reasons.get((text.label, measure)))
        return blank if blank.reason else tallies[text.label, measure, period].fill_in(blank)

    return [
        result(text, measure, period)
        for measure in comparison.measures
        for period in range(len(periods))
        for text in comparison.texts
    ]
