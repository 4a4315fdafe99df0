"""Exact trigonometry in degrees. In II.6-8 the author works from tables of up to seven figures."""

import math

import numpy as np

from siddhanta.arrays import Real, absolute, as_real, clip, where
from siddhanta_sarvananda.trigonometry.tables import exact_atan2

_ROUNDING = 1e-9


def sin(arc: Real) -> Real:
    return np.sin(np.radians(arc)) if isinstance(arc, np.ndarray) else math.sin(math.radians(arc))


def cos(arc: Real) -> Real:
    return np.cos(np.radians(arc)) if isinstance(arc, np.ndarray) else math.cos(math.radians(arc))


def tan(arc: Real) -> Real:
    return sin(arc) / cos(arc)


def asin(sine: Real) -> Real:
    """The arc of a sine, or NaN if the sine passes 1 by more than rounding."""
    arc = as_real(np.degrees(np.arcsin(clip(sine, -1.0, 1.0))))
    return where(absolute(sine) > 1 + _ROUNDING, math.nan, arc)


def acos(cosine: Real) -> Real:
    return 90.0 - asin(cosine)


def atan(tangent: Real) -> Real:
    return exact_atan2(tangent, 1.0)


def hypot(first: Real, second: Real) -> Real:
    return as_real(np.hypot(first, second))
