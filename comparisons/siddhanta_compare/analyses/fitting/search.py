"""A rough search for mean motions that are many degrees, or whole turns, from the base's."""

import numpy as np
from attrs import frozen

from siddhanta import Body
from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import LUMINARIES, LUNAR_POINTS
from siddhanta.canon import CanonText
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta_compare.analyses.fitting.model import Model
from siddhanta_compare.analyses.fitting.parameters import Kind, Parameter
from siddhanta_compare.observations.model import Series

_NEAR, _NEAR_FOR_PLANETS = 2.0, 6.0
"""Degrees. From a smaller median residual, least squares finds its own way."""
_FEWEST, _MOST = 6, 40
"""The values of a series that a search needs, and that it uses."""
_GRID = 12.0
_MOST_TURNS = 3
_GREATEST_BIJA = 5 / 365.25
"""Degrees a day."""
_FAR = 40.0
"""Degrees. A larger residual counts as no worse."""
_ORDER = (*LUMINARIES, *LUNAR_POINTS)


def rough_amounts(model: Model) -> Floats:
    """Return amounts near enough to the best for least squares. The Sun is placed first."""
    amounts = np.zeros(len(model.parameters))
    residuals = model.residuals(amounts)
    for body in dict.fromkeys([*_ORDER, *Body]):
        free = {
            index: each
            for index, each in enumerate(model.parameters)
            if each.body is body and each.kind in (Kind.PLACE, Kind.RATE)
        }
        series = _best_series(model, body)
        if not free or series is None:
            continue
        indices = model.targets.groups[series]
        near = _NEAR if body in _ORDER else _NEAR_FOR_PLANETS
        if len(indices) < _FEWEST or np.median(np.abs(residuals[indices])) < near:
            continue
        indices = np.random.default_rng(0).permutation(indices)[:_MOST]
        sample = _Sample(
            model.canon(amounts), series, body, model.targets.jd[indices], residuals[indices]
        )
        amounts[list(free)] = _best_trial(sample, list(free.values()))
        residuals = model.residuals(amounts)
    return amounts


def _best_series(model: Model, body: Body) -> Series | None:
    """The body's series with the most values. The true Moon can stand in for its apogee."""
    groups = model.targets.groups
    own = [series for series in groups if series.body is body]
    if not own and body is Body.MOON_APOGEE and Series(Body.MOON) in groups:
        return Series(Body.MOON)
    return max(own, key=lambda series: len(groups[series]), default=None)


@frozen(eq=False)
class _Sample:
    """Some values of one series, which show how far the mean place of `body` is off."""

    canon: CanonText
    series: Series
    body: Body
    jd: Floats
    residuals: Floats

    def scores(self, offsets: Floats) -> Floats:
        """The mean size of the residuals, for each row of degrees added to the mean place."""
        left = as_array(wrap(self.residuals - self._change(offsets)))
        if self.series.body is not self.body:
            # The mean Moon was placed with the wrong apogee, so its own error is taken out.
            line = np.column_stack([np.ones_like(self.jd), self.jd - self.jd.mean()])
            is_kept = np.abs(self.residuals) < _FAR / 2
            left = left - left @ (line @ np.linalg.pinv(line * is_kept[:, None])).T
        return as_array(np.minimum(np.abs(left), _FAR).mean(axis=1))

    def _change(self, offsets: Floats) -> Floats:
        canon, shown, jd = self.canon, self.series.body, self.jd
        if self.series.is_mean or shown in LUNAR_POINTS:
            return offsets
        unmoved, planet = np.zeros_like(offsets), canon.places.planet(shown)
        own = canon.mean_longitude(shown, jd) + (offsets if self.body is shown else unmoved)
        sun = own if shown in LUMINARIES else canon.mean_longitude(Body.SUN, jd) + unmoved
        mean, sighrocca = mean_and_sighrocca(shown, own, sun)
        apogee = canon.apogee(shown, jd) if planet.manda else mean
        apogee = apogee + (unmoved if self.body is shown else offsets)
        moved = planet.correct(mean, apogee, sighrocca).longitude
        return as_array(moved - canon.places.work(shown, jd).longitude)


def _best_trial(sample: _Sample, free: list[Parameter]) -> Floats:
    """The amounts of a place, a rate or both: from a coarse grid, and then from finer ones."""
    offsets = np.array([each.offset(sample.jd) for each in free])
    # The degrees that one unit gains over the span, or that it adds to the place.
    degrees = np.array([max(p.daily * p.span_days, 1.0) if p.daily else 1.0 for p in free])
    steps, axes = _GRID / degrees, []
    for each, step in zip(free, steps, strict=True):
        reach = 180.0
        if each.kind is Kind.RATE:
            reach = min(360 * _MOST_TURNS, _GREATEST_BIJA * each.span_days)
        axes.append(step * np.arange(-(reach // _GRID), reach // _GRID + 1))
    trials = _combinations(axes)
    scores = sample.scores(trials @ offsets)
    # Values at a few dates fit several places, or numbers of turns: take the nearest to the base.
    is_good = scores <= scores.min() + min(_GRID / 3, (np.median(scores) - scores.min()) / 5)
    for column in reversed(range(len(free))):
        distance = np.abs(trials[:, column]) * degrees[column]
        is_good &= distance <= distance[is_good].min() + 4 * _GRID
    is_searched = np.array([len(axis) > 1 for axis in axes])

    def refined(best: Floats) -> tuple[Floats, float]:
        for share in (1 / 3, 1 / 12):
            nearby = [share * step * np.arange(-4, 5) for step in steps * is_searched]
            trials = best + _combinations(nearby)
            scores = sample.scores(trials @ offsets)
            best = trials[scores.argmin()]
        return best, float(scores.min())

    far, far_score = refined(trials[np.where(is_good, scores, np.inf).argmin()])
    near, near_score = refined(np.zeros(len(free)))
    return near if near_score < far_score + 1 else far


def _combinations(axes: list[Floats]) -> Floats:
    return as_array(np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, len(axes)))
