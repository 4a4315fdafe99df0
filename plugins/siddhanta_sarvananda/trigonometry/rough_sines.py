"""Sines, arcs and interpolation without tables (II.3.1-10). The radius is 1."""

from typing import Literal

from siddhanta import rule
from siddhanta.arrays import Real, absolute, bhuja, normalize, sign, sqrt, where
from siddhanta_sarvananda.constants import rough_sines as c


@rule("II.3.1-2")
def rough_sine(arc: Real, formula: Literal["first", "second", "third"] = "third") -> Real:
    """The sine by one of three short formulas, good to 0.04, 0.025 and 0.02.

    The arc is in degrees, and the radius is 1.
    """
    acute = bhuja(arc)
    if formula == "third":
        ratio = acute / c.DEGREES_IN_RADIUS
        size = where(acute <= 30, ratio, ratio * (1 - c.CUBIC_FACTOR * ratio**2))
    else:
        step, base, divisor = c.PARABOLAS[formula]
        size = (base - acute / step) * (acute / step) / divisor
    return size * sign(180 - normalize(arc))


def _small_arc(sine: Real) -> Real:
    return c.ARC_FACTOR * sine / (2 + sqrt(1 - sine**2))


@rule("II.3.3-6")
def rough_arcsine(sine: Real) -> Real:
    """The arc of a sine, good to 4.5′. A large arc is found through its double.

    The radius is 1, and the result is in degrees.
    """
    size = absolute(sine)
    doubled = 2 * size**2 - 1
    steep = 90 - _small_arc(sqrt(1 - doubled**2)) / 2
    large = where(doubled < c.ARC_LIMIT, 45 + _small_arc(doubled) / 2, steep)
    return sign(sine) * where(size < c.ARC_LIMIT, _small_arc(size), large)


@rule("II.3.7-8")
def rough_arctangent(tangent: Real) -> Real:
    """The arc of a tangent, through the sine of its double.

    The radius is 1, and the result is in degrees.
    """
    size = absolute(tangent)
    half = rough_arcsine(2 * size / (1 + size * size)) / 2
    return sign(tangent) * where(size > 1, 90 - half, half)


@rule("II.3.9-10")
def antarnyasa(before: Real, middle: Real, after: Real, sixtieths: Real) -> Real:
    """Interpolation by second differences among three values at equal steps.

    The sixtieths of a step count from the middle value, as ghaṭikās do in a day.
    """
    step = sixtieths / 60
    return middle + (after - before) * step / 2 + (after - 2 * middle + before) * step**2 / 2
