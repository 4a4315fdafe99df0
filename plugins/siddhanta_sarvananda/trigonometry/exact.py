"""Exact trigonometry in degrees. In II.6-8 the author works from tables of up to seven figures."""

import math

import numpy as np

from siddhanta.arrays import Real, absolute, as_real, clip, where
from siddhanta.classical.exact_sphere import cos, sin

__all__ = ["acos", "asin", "atan", "atan2", "cos", "hypot", "sin", "tan"]

_ROUNDING = 1e-9


def tan(arc: Real) -> Real:
    return sin(arc) / cos(arc)


def asin(sine: Real) -> Real:
    """The arc of a sine, or NaN if the sine passes 1 by more than rounding."""
    arc = as_real(np.degrees(np.arcsin(clip(sine, -1.0, 1.0))))
    return where(absolute(sine) > 1 + _ROUNDING, math.nan, arc)


def acos(cosine: Real) -> Real:
    return 90.0 - asin(cosine)


def atan(tangent: Real) -> Real:
    return atan2(tangent, 1.0)


def atan2(across: Real, along: Real) -> Real:
    return as_real(np.degrees(np.arctan2(across, along)))


def hypot(first: Real, second: Real) -> Real:
    return as_real(np.hypot(first, second))
