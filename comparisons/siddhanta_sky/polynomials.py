"""Polynomials in time."""

from collections.abc import Sequence

import numpy as np

from siddhanta.arrays import Floats
from siddhanta.dates import J2000
from siddhanta_sky.constants import CENTURY_DAYS


def centuries(tt: Floats) -> Floats:
    """Return the Julian centuries from J2000."""
    return (tt - J2000) / CENTURY_DAYS


def polynomial(coefficients: Sequence[float], x: Floats) -> Floats:
    """Evaluate a polynomial, constant term first. This is twice as fast as numpy's `polyval`."""
    value = np.full_like(x, coefficients[-1])
    for coefficient in coefficients[-2::-1]:
        value *= x
        value += coefficient
    return value


def daily_rate(coefficients: Sequence[float], tt: Floats) -> Floats:
    """Return the change in a day of a polynomial in centuries."""
    derivative = [power * each for power, each in enumerate(coefficients)][1:]
    return polynomial(derivative, centuries(tt)) / CENTURY_DAYS
