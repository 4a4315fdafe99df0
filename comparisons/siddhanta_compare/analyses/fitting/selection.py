"""Which of the free parameters the values can fix."""

from enum import Enum, auto

import numpy as np

from siddhanta import Body
from siddhanta.arrays import Floats
from siddhanta.frames import Frame
from siddhanta_compare.analyses.fitting.model import Model
from siddhanta_compare.analyses.fitting.parameters import Kind, Parameter

SHORT_SPAN_YEARS = 10
_ONE_REVOLUTION = 360 / 1_577_917_828
"""In a yuga, as degrees a day."""
_LEAST_OWN_SHARE = 1e-6
"""Of a parameter's squared effect. If the others can give all but this, it has none of its own."""
_PLAIN = 4.0
"""Standard errors by which a value must differ from the base's to be plainly another."""


class Unfixed(Enum):
    """Why a parameter is left alone."""

    NO_EFFECT = auto()
    NO_VALUES = auto()
    """It is the Sun's, which has no values, and the other bodies ask for no change."""
    SHORT_SPAN = auto()
    SAME_AS_OTHERS = auto()
    UNCERTAIN = auto()


def unfixed(model: Model, weighted: Floats, from_base: Floats) -> dict[int, Unfixed]:
    """Return the parameters to leave alone, by their index.

    `weighted` are the derivatives and `from_base` the residuals of the base by those derivatives,
    both in standard deviations of each value.
    """
    sizes = np.linalg.norm(weighted, axis=0)
    unit = weighted / np.where(sizes > 0, sizes, 1.0)
    gram, pull = unit.T @ unit, unit.T @ from_base

    def errors_and_amounts(chosen: list[int]) -> tuple[Floats, Floats]:
        inverse = np.linalg.inv(gram[np.ix_(chosen, chosen)])
        return np.sqrt(np.diag(inverse)) / sizes[chosen], inverse @ pull[chosen] / sizes[chosen]

    reasons: dict[int, Unfixed] = {}
    distinct: list[int] = []
    kept: list[int] = []
    for index in sorted(range(len(sizes)), key=lambda n: _rank(model, model.parameters[n])):
        shared = gram[distinct, index]
        own_share = 1 - shared @ np.linalg.solve(gram[np.ix_(distinct, distinct)], shared)
        if sizes[index] == 0:
            reasons[index] = Unfixed.NO_EFFECT
        elif own_share < _LEAST_OWN_SHARE or _is_zero_point(model, model.parameters[index]):
            reasons[index] = Unfixed.SAME_AS_OTHERS
        else:
            distinct.append(index)
            errors, _ = errors_and_amounts([*kept, index])
            if all(errors < [model.parameters[n].largest_error for n in [*kept, index]]):
                kept.append(index)
            else:
                reasons[index] = Unfixed.UNCERTAIN

    # A parameter that the values fix only weakly stays free only if it clearly differs from 0.
    while kept:
        weak = [
            (abs(amount) / error, index, reason)
            for index, error, amount in zip(kept, *errors_and_amounts(kept), strict=True)
            if abs(amount) < _PLAIN * error
            and (reason := _weakness(model, model.parameters[index], error))
        ]
        if not weak:
            break
        _, index, why = min(weak)
        reasons[index] = why
        kept.remove(index)

    # At a single instant a rate has no effect at all, but the span is still the cause.
    seen = {each.body for each, size in zip(model.parameters, sizes, strict=True) if size > 0}
    for index, reason in reasons.items():
        parameter = model.parameters[index]
        if reason is not Unfixed.NO_VALUES and _is_short(parameter) and parameter.body in seen:
            reasons[index] = Unfixed.SHORT_SPAN
    return dict(sorted(reasons.items()))


def _is_of_unseen_sun(model: Model, parameter: Parameter) -> bool:
    return parameter.body is Body.SUN and not model.targets.of_family(Body.SUN).any()


def _is_zero_point(model: Model, parameter: Parameter) -> bool:
    """Whether it is the Sun's mean motion, from which the other free ones are counted."""
    if model.targets.frame is not Frame.SUN or parameter.body is not Body.SUN:
        return False
    free = {each.body for each in model.parameters if each.kind is parameter.kind}
    return parameter.kind <= Kind.RATE and all(each.body in free for each in model.targets.groups)


def _rank(model: Model, parameter: Parameter) -> tuple[Kind, bool]:
    """A Sun without values gives way to the other bodies, and its place does so first."""
    if _is_of_unseen_sun(model, parameter):
        return Kind.OTHER, parameter.kind is Kind.PLACE
    return parameter.kind, False


def _is_short(parameter: Parameter) -> bool:
    return parameter.kind is Kind.RATE and parameter.span_days < SHORT_SPAN_YEARS * 365


def _weakness(model: Model, parameter: Parameter, error: float) -> Unfixed | None:
    if _is_of_unseen_sun(model, parameter):
        return Unfixed.NO_VALUES
    if _is_short(parameter) and error * parameter.daily > _ONE_REVOLUTION:
        return Unfixed.SHORT_SPAN
    return None
