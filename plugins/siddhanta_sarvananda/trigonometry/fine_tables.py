"""The tables of sines and tangents at the end of part I: true values, rounded to the unit."""

from functools import cache
from typing import Literal, TypeAlias

import numpy as np

from siddhanta import rule
from siddhanta.arrays import Floats, Real, as_array, as_real, bhuja, normalize, sign
from siddhanta_sarvananda.constants import patas as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.trigonometry.exact import sin, tan

FineTable: TypeAlias = Literal["sine", "seven-figure-sine", "tangent"]

_LAYOUTS = {
    "sine": (c.SINE_TABLE, sin, RADIUS),
    "seven-figure-sine": (c.SEVEN_FIGURE_SINE_TABLE, sin, c.SEVEN_FIGURE_RADIUS),
    "tangent": (c.TANGENT_TABLE, tan, RADIUS),
}


@cache
def entries(table: FineTable) -> tuple[Floats, Floats]:
    """The arcs in minutes, and the values. The infinite tangent of 90° is left out."""
    stretches, function, radius = _LAYOUTS[table]
    minutes = [
        row + column
        for first, last, row_step, column_step in stretches
        for row in range(60 * first, 60 * last, row_step)
        for column in range(0, row_step, column_step)
    ]
    arcs = as_array(minutes if table == "tangent" else [*minutes, 60 * 90])
    return arcs, as_array(np.round(radius * function(arcs / 60)))


@rule("I.11.tables")
def fine_table_value(table: FineTable, arc: Real) -> Real:
    """A sine or a tangent from the fine tables, interpolated to the nearest unit.

    The arc is in degrees. The radius is 10000, but ten million for the seven-figure sines, which
    begin at 86°. An arc outside the table has no value.
    """
    arcs, values = entries(table)
    # Rounding keeps the arcs at a table's ends inside it.
    minutes = np.round(60 * bhuja(arc), 9)
    size = as_real(np.round(np.interp(minutes, arcs, values, left=np.nan, right=np.nan)))
    half_period = 90.0 if table == "tangent" else 180.0
    return size * sign(half_period - normalize(arc, 2 * half_period))
