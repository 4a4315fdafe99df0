"""Repeating a text's rule for an instant until the instant no longer changes (aviśeṣa)."""

import numpy as np

from siddhanta.arrays import Bools, Floats, as_array
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.roots import Curve, bisect

_SETTLED_DAYS = 1e-8


def repeat(step: Curve, start: Floats, low: Floats, high: Floats) -> tuple[Floats, Bools]:
    """Return the instants that a rule gives back unchanged, and which of them our solver found.

    The solver is used only where a hundred rounds do not settle between `low` and `high`.

    Parameters
    ----------
    step
        One round of the rule. It takes an array of Julian days and gives the next ones.
    start
        The Julian days of the first round.
    low, high
        The Julian days between which each instant lies. One round must move `low` to a later
        instant, and `high` to an earlier one.
    """
    with unrecorded():
        jd = start
        for _ in range(100):
            previous, jd = jd, as_array(step(jd))
            unsettled = ~(np.abs(jd - previous) < _SETTLED_DAYS)
            if not unsettled.any():
                break
        unsettled |= (jd < low) | (jd > high)
        if unsettled.any():
            bracketed = (step(low) >= low - _SETTLED_DAYS) & (step(high) <= high + _SETTLED_DAYS)
            if not bracketed[unsettled].all():
                raise Unsupported("the rounds of an eclipse do not settle")
            jd = np.where(unsettled, bisect(lambda time: time - step(time), low, high), jd)
    return jd, unsettled
