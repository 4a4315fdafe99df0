"""The fitted values of a canon in its own terms, each with its uncertainty."""

import math
from fractions import Fraction
from functools import partial

import numpy as np
from attrs import evolve, frozen

from siddhanta import Body
from siddhanta.arrays import Floats
from siddhanta.canon.constants import Key
from siddhanta_compare.analyses.fitting.noise import error_and_interval
from siddhanta_compare.analyses.fitting.parameters import Kind, changed_values
from siddhanta_compare.analyses.fitting.solver import Solution
from siddhanta_compare.analyses.fitting.start import Value

ANGLES = ("at_epoch", "fixed", "dhruva")
"""The keys that are longitudes, from 0° to 360°."""
_MOST_WHOLE_NUMBERS = 1000


@frozen
class Uncertain:
    """A number with its standard error, and half the width of its 95% interval."""

    value: float
    error: float
    margin: float

    @property
    def low(self) -> float:
        return self.value - self.margin

    @property
    def high(self) -> float:
        return self.value + self.margin


@frozen
class Estimate:
    """One fitted value. A table is represented by its greatest entry."""

    key: Key
    fitted: Uncertain
    base: float
    bija: Uncertain | None = None
    """For a rate: what it adds to the base's, in minutes of arc a year."""
    shift: Uncertain | None = None
    """For a place: what the fit adds to the base's at `shift_jd`, in minutes of arc."""
    shift_jd: float | None = None
    at_limit: bool = False
    """Whether the fit stopped at the limit of what a canon may have."""

    @property
    def name(self) -> str:
        return ".".join(self.key)

    @property
    def change(self) -> float:
        """The fitted value minus the base's. For a longitude it is the shorter way round."""
        change = self.fitted.value - self.base
        return (change + 180) % 360 - 180 if self.key[-1] in ANGLES else change

    @property
    def whole_numbers(self) -> range | None:
        """The whole revolutions in the 95% interval, unless they are too many to list."""
        if self.key[-1] != "revolutions" or self.fitted.margin > _MOST_WHOLE_NUMBERS / 2:
            return None
        return range(math.ceil(self.fitted.low), math.floor(self.fitted.high) + 1)


def fitted_values(solution: Solution) -> dict[Key, Value]:
    """Return the values that differ from the base's file, as a file can hold them."""
    values = changed_values(solution.model.parameters, solution.amounts)
    for key, value in values.items():
        if isinstance(value, Fraction) and key[-1] in ANGLES:
            values[key] = value % 360
        elif isinstance(value, Fraction) and key[-1] in ("extra", "add"):
            values[key] = (value + 180) % 360 - 180
    return values


def estimates(solution: Solution) -> list[Estimate]:
    """Return an estimate for each value that the fit has changed, in the order of a canon file."""
    parameters, values = solution.model.parameters, fitted_values(solution)
    canon = solution.model.start.canon
    year_days = 360 / canon.canon.means[Body.SUN].uniform.speed
    combined = partial(_combined, solution)
    found = []
    for key, value in values.items():
        base = next(each.moves[key][0] for each in parameters if key in each.moves)
        steps = np.array([each.moves.get(key, (base, 0.0))[1] for each in parameters])
        if not steps.any():  # the place at the epoch, where only the rate is free
            continue
        if isinstance(base, tuple):
            steps *= float(max(base))
        estimate = Estimate(key, evolve(combined(steps), value=_number(value)), _number(base))
        index = next((n for n, p in enumerate(parameters) if p.name == estimate.name), None)
        if index is not None:
            own, only_this = parameters[index], np.eye(len(parameters))[index]
            at_limit = np.isclose(solution.amounts[index], own.bounds, atol=1e-3).any()
            estimate = evolve(estimate, at_limit=bool(at_limit))
            if own.daily:
                bija = combined(only_this * own.daily * year_days * 60)
                estimate = evolve(estimate, bija=bija)
            elif own.kind in (Kind.PLACE, Kind.APOGEE):
                shift = combined(only_this * 60)
                shift = evolve(shift, value=(shift.value + 10_800) % 21_600 - 10_800)
                estimate = evolve(estimate, shift=shift, shift_jd=own.pivot)
        found.append(estimate)
    tables = list(dict.fromkeys(key[:2] for key in solution.model.start.constants))
    return sorted(found, key=lambda each: (tables.index(each.key[:2]), each.bija is None))


def _number(value: Value) -> float:
    return float(max(value) if isinstance(value, tuple) else value)


def _combined(solution: Solution, factors: Floats) -> Uncertain:
    """The sum of the amounts, each times its factor."""
    influence = factors @ solution.linear.influence
    error, margin = error_and_interval(influence, solution.noise, solution.model.targets)
    return Uncertain(float(factors @ solution.amounts), error, margin)
