"""Listing new and full moons."""

import numpy as np

from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import Body
from siddhanta.derivation import unrecorded
from siddhanta.interfaces import Equations
from siddhanta.roots import Curve, solve_angle

NEW_MOON = 0.0
"""The Moon's elongation at a new moon, in degrees."""
FULL_MOON = 180.0
"""The Moon's elongation at a full moon, in degrees."""
ELONGATION_A_DAY = 360 / 29.530589
"""The Moon's mean gain on the Sun, in degrees a day. Any text's is near enough for a search."""
_CENTURY = 36_525


def elongation(text: Equations, jd: Real) -> Real:
    """Return the `text`'s true Moon minus its true Sun at the instants `jd`, in degrees."""
    return text.longitude(Body.MOON, jd) - text.longitude(Body.SUN, jd)


def rate_over(angle: Curve, start: float, stop: float, rate: float) -> float:
    """Return the degrees that an `angle` gains in a day from `start` to `stop`, near to `rate`.

    Over many centuries a small error in `rate` would add up to a whole turn, and a month would be
    lost. So it is corrected over a century or less, and then over longer and longer spans.
    """
    if stop - start < 1.1 * _CENTURY:
        return rate
    spans = [stop - start]
    while spans[0] > _CENTURY:
        spans.insert(0, spans[0] / 4)
    with unrecorded():
        at_start, *later = as_array(angle(start + as_array([0.0, *spans]))).tolist()
    for days, degrees in zip(spans, later, strict=True):
        rate += float(wrap(degrees - at_start - rate * days)) / days
    return rate


def mean_syzygies(
    mean_elongation: Curve, target: float, start: float, stop: float, rate: float = ELONGATION_A_DAY
) -> Floats:
    """Return every instant in a span at which a nearly uniform angle has one value.

    Parameters
    ----------
    mean_elongation
        Takes Julian days and gives degrees: usually the mean Moon minus the mean Sun.
    target
        `NEW_MOON`, `FULL_MOON` or any other elongation, in degrees.
    start, stop
        Julian days. Widen them by a day or more if the true syzygies are wanted afterwards.
    rate
        About how many degrees the angle gains in a day.

    Returns
    -------
    numpy.ndarray
        Julian days, in order. The angle is never asked for far outside the span.
    """
    if not start < stop:
        return np.empty(0)
    rate = rate_over(mean_elongation, start, stop, rate)
    period, middle = 360 / rate, (start + stop) / 2
    with unrecorded():
        nearest = middle - as_array(wrap(mean_elongation(as_array(middle)) - target))[0] / rate
        counts = np.arange((start - nearest) // period, (stop - nearest) // period + 2)
        guesses = nearest + period * counts
        slack = min(period / 4, 1.0 + (stop - start) * 1e-5)
        guesses = guesses[(guesses > start - slack) & (guesses < stop + slack)]
    if not guesses.size:
        return as_array(guesses)
    instants = solve_angle(mean_elongation, target, guesses, rate)
    return as_array(instants[(instants >= start) & (instants < stop)])


def true_syzygies(text: Equations, target: float, near: Real) -> Floats:
    """Return the instants at which a text's true Moon has one elongation from its true Sun.

    Parameters
    ----------
    text
        The text whose Sun and Moon are used.
    target
        `NEW_MOON`, `FULL_MOON` or any other elongation, in degrees.
    near
        A Julian day within a few days of each instant that is wanted.
    """
    return solve_angle(lambda jd: elongation(text, jd), target, near, ELONGATION_A_DAY)
