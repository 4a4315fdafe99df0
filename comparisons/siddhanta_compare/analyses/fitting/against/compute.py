"""Splitting a text's error into what better values would cure and what its model could not."""

from collections.abc import Sequence

import numpy as np
from attrs import field, frozen

from siddhanta import Body, Equations, Text, Unsupported
from siddhanta.arrays import Floats, as_array
from siddhanta.date_format import Span
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, longitude_in
from siddhanta.wording import Lack
from siddhanta_compare.analyses.fitting.compute import rms
from siddhanta_compare.analyses.fitting.freeing import free_parameters
from siddhanta_compare.analyses.fitting.model import Model, Targets
from siddhanta_compare.analyses.fitting.solver import Solution, solve
from siddhanta_compare.analyses.fitting.start import start_from
from siddhanta_compare.borrowing import borrowed_bodies, why_planets_are_borrowed
from siddhanta_compare.observations.model import Series
from siddhanta_compare.quantities import SUN_FROM_ITSELF
from siddhanta_compare.sampling import Grid

USUALLY_FREE = ("mean", "apogees", "epicycles")
FITTED_INSTANTS = 1000
MEASURED_INSTANTS = 2000
_SHORTEST_SPAN = 3652


@frozen
class Split:
    """The rms error of one body, in minutes of arc, with the text's values and with the best."""

    body: Body
    total: float
    model: float

    @property
    def curable(self) -> float:
        """Its square and that of `model` add up to the square of `total`."""
        return float(np.sqrt(max(0.0, self.total**2 - self.model**2)))


@frozen
class BestModel:
    """A text with the values that suit a span best."""

    text: Text
    span: Span
    splits: Sequence[Split]
    lacking: dict[Body, str]
    solution: Solution


@frozen
class NoModel:
    """A text that cannot be fitted."""

    text: Text
    span: Span
    reason: str


@frozen
class Refitting:
    """What texts are fitted to, and which of their values are free."""

    reference: Equations
    frame: Frame
    bodies: Sequence[Body]
    free: Sequence[str] = USUALLY_FREE
    with_borrowed: bool = True
    """Whether to fit also the planets that a text has taken from another."""
    _known: dict[tuple[Body, Grid], Floats] = field(init=False, factory=dict)

    def of_text(self, text: Text, span: Span) -> BestModel | NoModel:
        """Return the text's errors before and after a fit, at other instants than the fit's."""
        try:
            return self._fitted(text, span)
        except NO_ANSWER as error:
            return NoModel(text, span, error.args[0])

    def _fitted(self, text: Text, span: Span) -> BestModel:
        if span.days < _SHORTEST_SPAN:
            raise Unsupported("a fit needs a span of at least ten years")
        grid = Grid.over(span, None, FITTED_INSTANTS)
        start = start_from(text, grid.chunk(0))
        lacking: dict[Body, str] = {}
        for body in self.bodies:
            if body is Body.SUN and self.frame is Frame.SUN:
                lacking[body] = SUN_FROM_ITSELF
            if not self.with_borrowed and body in borrowed_bodies(text):
                lacking[body] = why_planets_are_borrowed(text) or ""
            for each in (start.canon, self.reference):
                if body not in each.bodies:
                    lacking.setdefault(body, Lack(each.about.name, f"true place of {body.label}"))
        bodies = [body for body in self.bodies if body not in lacking]
        if not bodies:
            raise Unsupported(lacking[self.bodies[0]])
        targets = self._targets(bodies, grid)
        parameters = free_parameters(start, self.free, targets.instants_of)
        solution = solve(Model(start, parameters, targets), with_outliers=False)

        measured = self._targets(bodies, Grid.over(span, None, MEASURED_INSTANTS))
        before = 60 * measured.minus(start.canon)
        after = 60 * measured.minus(solution.model.canon(solution.amounts))
        splits = [
            Split(series.body, rms(before[indices]), rms(after[indices]))
            for series, indices in measured.groups.items()
        ]
        return BestModel(text, span, splits, lacking, solution)

    def _targets(self, bodies: Sequence[Body], grid: Grid) -> Targets:
        jd = grid.chunk(0)
        for body in bodies:
            if (body, grid) not in self._known:
                self._known[body, grid] = as_array(
                    longitude_in(self.frame, self.reference, body, jd)
                )
        longitude = np.concatenate([self._known[body, grid] for body in bodies])
        groups = {Series(body): n * len(jd) + np.arange(len(jd)) for n, body in enumerate(bodies)}
        return Targets(groups, np.tile(jd, len(bodies)), longitude, 0 * longitude, self.frame)
