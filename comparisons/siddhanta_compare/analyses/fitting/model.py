"""The longitudes that a fit aims at, and those that a trial of its parameters gives."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import compress

import numpy as np
from attrs import define, evolve, field, frozen

from siddhanta import Body, InputError, Unsupported
from siddhanta.arrays import Bools, Floats, Ints, as_array, wrap
from siddhanta.canon import CanonText
from siddhanta.frames import Frame
from siddhanta_compare.analyses.fitting.parameters import Parameter, changed_values, family
from siddhanta_compare.analyses.fitting.start import Start
from siddhanta_compare.observations.model import Series
from siddhanta_compare.observations.residuals import longitude_of

_STEP = 1e-3
"""Of a parameter, for its derivative: far above the rounding of a float, and below any curve."""
_NO_EFFECT = 1e-4
"""A derivative below this is the rounding of floats."""
_LEAST_SD = 1e-7
_NEAR = 0.01
"""Over this much of a parameter, a derivative changes by about a thousandth at most."""


@frozen(eq=False)
class Targets:
    """Longitudes, each the middle of an interval. Angles are in degrees."""

    groups: Mapping[Series, Ints]
    """The positions of each series in the arrays."""
    jd: Floats
    longitude: Floats
    half_width: Floats
    frame: Frame

    @property
    def rounding_variance(self) -> Floats:
        return as_array(self.half_width**2 / 3 + _LEAST_SD**2)

    def of_family(self, body: Body) -> Bools:
        """Return which values are of this body, counting the Moon's apogee and node as its own."""
        chosen = np.zeros(len(self.jd), dtype=bool)
        for series, indices in self.groups.items():
            chosen[indices] = family(series.body) is family(body)
        return chosen

    def instants_of(self, body: Body | None) -> Floats:
        """Return the instants of a body's values, or else those of its family, or else all."""
        own = [indices for series, indices in self.groups.items() if series.body is body]
        if own:
            return self.jd[np.concatenate(own)]
        if body is not None and self.of_family(body).any():
            return self.jd[self.of_family(body)]
        return self.jd

    def minus(self, canon: CanonText) -> Floats:
        """Return each value minus the canon's longitude."""
        computed = np.empty(len(self.jd))
        for series, indices in self.groups.items():
            computed[indices] = longitude_of(canon, series, self.jd[indices], self.frame)
        return as_array(wrap(self.longitude - computed))


@define
class _Remembered:
    """The latest derivatives and the amounts at which they were taken, by the parameters' names."""

    amounts: dict[str, float] = field(factory=dict)
    columns: dict[str, Floats] = field(factory=dict)

    def serves(self, amounts: Mapping[str, float]) -> bool:
        return amounts.keys() <= self.amounts.keys() and all(
            abs(amounts.get(name, 0.0) - then) < _NEAR for name, then in self.amounts.items()
        )


@frozen(eq=False)
class Model:
    """A canon with some parameters free. Its methods take an amount for each of them."""

    start: Start
    parameters: Sequence[Parameter]
    targets: Targets
    _remembered: _Remembered = field(factory=_Remembered)

    def only(self, chosen: Bools) -> "Model":
        """Return the model in which the other parameters stay as in the base."""
        return evolve(self, parameters=list(compress(self.parameters, chosen)))

    def canon(self, amounts: Floats) -> CanonText:
        return self.start.trial(changed_values(self.parameters, amounts))

    def residuals(self, amounts: Floats) -> Floats:
        """Return the values minus the trial's longitudes, or NaN if no canon can be like that."""
        try:
            return self.targets.minus(self.canon(amounts))
        except (InputError, Unsupported):
            return np.full(len(self.targets.jd), np.nan)

    def derivatives(self, amounts: Floats, residuals: Floats) -> Floats:
        """Return how each longitude (a row) grows with each parameter (a column)."""
        by_name = {p.name: float(each) for p, each in zip(self.parameters, amounts, strict=True)}
        if not by_name:
            return np.zeros((len(residuals), 0))
        if not self._remembered.serves(by_name):
            columns = self._differences(amounts, residuals)
            self._remembered.amounts = by_name
            self._remembered.columns = dict(zip(by_name, columns.T, strict=True))
        return np.column_stack([self._remembered.columns[name] for name in by_name])

    def _differences(self, amounts: Floats, residuals: Floats) -> Floats:
        columns = np.zeros((len(residuals), len(amounts)))
        for batch in self._batches():
            for step in (_STEP, -_STEP):
                moved = amounts.copy()
                moved[list(batch)] += step
                change = as_array(wrap(residuals - self.residuals(moved))) / step
                if np.isfinite(change).all():
                    for index, rows in batch.items():
                        columns[rows, index] = change[rows]
                    break
        return as_array(np.where(np.abs(columns).max(axis=0) < _NO_EFFECT, 0.0, columns))

    def _batches(self) -> list[dict[int, Bools]]:
        """Parameters that can be tried at once, each with the values that it moves.

        Building a canon is what takes time. Apart from the Sun, no body moves another.
        """
        alone, earlier = [], Counter[Body]()
        together: dict[int, dict[int, Bools]] = defaultdict(dict)
        for index, parameter in enumerate(self.parameters):
            body = parameter.body
            if body is None or body is Body.SUN:
                alone.append({index: np.ones(len(self.targets.jd), dtype=bool)})
            else:
                together[earlier[family(body)]][index] = self.targets.of_family(body)
                earlier[family(body)] += 1
        return [*alone, *together.values()]
