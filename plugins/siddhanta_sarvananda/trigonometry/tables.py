"""The book's tables of sines and tangents. Arcs are degrees, and NaN passes through.

`jya` and `kotijya` have the radius 10000, as in the verses. The other functions have radius 1.
"""

import math
from bisect import bisect_right
from itertools import accumulate

import numpy as np

from siddhanta import note, rule
from siddhanta.arrays import Real, absolute, as_real, bhuja, normalize, sign, where
from siddhanta.classical.sines import ExactSines, Sines, SineTable
from siddhanta.line_marks import LineMark, emended, ours
from siddhanta_sarvananda.constants import trigonometry as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.marks import TRUE_SINES, UNMARKED
from siddhanta_sarvananda.options import SineSource, TangentSource
from siddhanta_sarvananda.trigonometry import exact
from siddhanta_sarvananda.units import MINUTE

_TABLE = SineTable(c.SINES)
# Rounding in the table can push a sine this far past the radius.
_SLACK = 2 / RADIUS


def _tangent_table(corrections: dict[int, int]) -> tuple[list[float], list[float]]:
    """The arcs, and their tangents."""
    nodes = {
        float(degree): corrections.get(value, value) for degree, value in enumerate(c.TANGENTS)
    }
    for degree, increments in c.TANGENT_INCREMENTS.items():
        totals = accumulate(corrections.get(each, each) for each in increments)
        for step, total in enumerate(totals, start=1):
            nodes[degree + 10 * step * MINUTE] = c.TANGENTS[degree] + total
    nodes[LAST_TANGENT_ARC] = c.LAST_TANGENT
    arcs = sorted(nodes)
    return arcs, [float(nodes[arc]) for arc in arcs]


def _look_up(given: Real, entries: list[float], results: list[float]) -> Real:
    """Read a table with linear interpolation. For one number this is faster than numpy."""
    if not (isinstance(given, float) and entries[0] <= given < entries[-1]):
        return as_real(np.interp(given, entries, results))
    row = bisect_right(entries, given) - 1
    slope = (results[row + 1] - results[row]) / (entries[row + 1] - entries[row])
    return float(slope * (given - entries[row]) + results[row])


LAST_TANGENT_ARC = 90 - MINUTE
_TANGENT_TABLES = {"verse": _tangent_table({}), "mended": _tangent_table(c.MENDED_TANGENTS)}


@rule("I.2.5-14, II.1.25")
def jya(arc: Real) -> Real:
    """The signed sine from the table of whole degrees.

    The arc is in degrees, and the radius is 10000.
    """
    return _TABLE.sin(arc)


def kotijya(arc: Real) -> Real:
    return _TABLE.cos(arc)


@rule("I.2.15-16")
def arc_of_jya(sine: Real) -> Real:
    """The arc of a sine, by the table.

    The radius is 10000, and the arc is from −90° to 90°. A sine beyond the radius has none.
    """
    return arcsine(sine / RADIUS)


@rule("I.2.2, I.2.4")
def jya_without_table(arc: Real) -> Real:
    """The sine by a cubic formula, and by trisection above 30°.

    The arc is in degrees, and the radius is 10000.
    """

    def cubic(small: Real) -> Real:
        return small * (c.SMALL_SINE_BASE - c.SMALL_SINE_FACTOR * small**2) / c.SMALL_SINE_DIVISOR

    acute = bhuja(arc)
    of_third = cubic(acute / 3)
    size = where(acute <= 30, cubic(acute), of_third * (3 - 4 * (of_third / RADIUS) ** 2))
    return size * sign(180 - normalize(arc))


@rule("I.2.4")
def tangent_from_sines(arc: Real) -> Real:
    """The tangent as the quotient of the table's sine and cosine.

    The arc is in degrees, and the radius is 10000.
    """
    return RADIUS * quotient(jya(arc), kotijya(arc))


@rule("I.3.21-34")
def sparsajya(arc: Real, tangents: TangentSource = "verse") -> Real:
    """The signed tangent from the table, which has finer steps above 86°.

    The arc is in degrees, and the radius is 10000. Past 89°59′ the last entry is kept.
    """
    return note("tangent", RADIUS * tan(arc, tangents), term="sparśajyā", **TANGENT_MARKS[tangents])


def sin(arc: Real) -> Real:
    return _TABLE.sin(arc) / RADIUS


def cos(arc: Real) -> Real:
    return _TABLE.cos(arc) / RADIUS


def tan(arc: Real, tangents: TangentSource) -> Real:
    if tangents == "exact":
        return as_real(np.tan(np.radians(arc)))
    arcs, values = _TANGENT_TABLES[tangents]
    size = _look_up(bhuja(arc), arcs, values)
    return size * sign(90 - normalize(arc, 180.0)) / RADIUS


def asin(sine: Real) -> Real:
    """The arc of a sine, from −90° to 90°. A sine beyond 1 is taken as 1."""
    return _TABLE.arc(sine * RADIUS)


def arcsine(sine: Real) -> Real:
    """The arc of a sine, from −90° to 90°. A sine beyond 1 gives NaN: there is no solution."""
    return where(absolute(sine) > 1 + _SLACK, math.nan, asin(sine))


def arccosine(cosine: Real) -> Real:
    """The arc of a cosine, from 0° to 180°, or NaN if there is none."""
    return 90 - arcsine(cosine)


def atan(tangent: Real, tangents: TangentSource) -> Real:
    """The arc of a tangent, from −90° to 90°. Past the table's end it is the true arc."""
    if tangents == "exact":
        return exact.atan(tangent)
    arcs, values = _TANGENT_TABLES[tangents]
    size = absolute(tangent) * RADIUS
    found = _look_up(size, values, arcs)
    beyond = size > c.LAST_TANGENT
    if beyond is not False:  # it is an array, or true
        found = where(beyond, exact.atan2(size, RADIUS), found)
    return sign(tangent) * found


def atan2(across: Real, along: Real, tangents: TangentSource) -> Real:
    """The arc of `across` over `along`, from −180° to 180°."""
    if tangents == "exact":
        return exact.atan2(across, along)
    acute = where(along == 0, 90.0, atan(absolute(quotient(across, along)), tangents))
    return sign(across) * where(along < 0, 180 - acute, acute)


def in_quadrant(angle: Real, model: Real) -> Real:
    """The size of an acute angle, put in the quadrant of another arc."""
    acute, turn = absolute(angle), normalize(model)
    in_half = where(normalize(turn, 180.0) < 90, acute, 180 - acute)
    return normalize(in_half + where(turn < 180, 0.0, 180.0))


def quotient(dividend: Real, divisor: Real) -> Real:
    """The quotient, or NaN where the divisor is 0."""
    return dividend / where(divisor == 0, math.nan, divisor)


SINE_TABLES: dict[SineSource, Sines] = {"table": _TABLE, "exact": ExactSines(RADIUS)}
SINE_MARKS: dict[SineSource, LineMark] = {"table": UNMARKED, "exact": TRUE_SINES}
TANGENT_MARKS: dict[TangentSource, LineMark] = {
    "verse": UNMARKED,
    "mended": emended("with the author's four wrong tangents corrected"),
    "exact": ours("true tangents stand in for the book's table"),
}
