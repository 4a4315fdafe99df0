"""The author's own way to the mahāpāta: a table of the two declinations (I.11.15)."""

import math
from collections.abc import Sequence

import numpy as np

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Floats, as_array
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.motion import luminaries, true_places
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.rough_patas import (
    ROW_GHATIS,
    Pata,
    PataKind,
    half_sum_at,
    wanted_declination,
)
from siddhanta_sarvananda.sphere.coordinates import COSINES, turn
from siddhanta_sarvananda.trigonometry.tables import quotient
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_ROWS = 96
"""On either side of the rough time: eight days, in which the Moon's declination must turn."""
_ROW_DAYS = ROW_GHATIS / GHATIS_IN_DAY


@rule("I.11.15")
def pata_edge(
    outer_time: float, outer: float, inner: float, half_sum: float, step: float = ROW_GHATIS
) -> float:
    """The beginning or the end of a pāta, between a row that is outside it and one inside.

    The result is in ghaṭikās. The rows' differences of declination and the half sum of the
    diameters are in minutes. The step leads from the outer row to the inner, and is negative at the
    end.
    """
    return float(outer_time + step * quotient(outer - half_sum, outer - inner))


def _middle(gaps: Sequence[float]) -> tuple[float, bool]:
    """The row of the middle, with its fraction, and whether the declinations fail to meet there.

    From the rough time the table is read in the direction in which their difference falls.
    """
    side, row = math.copysign(1, gaps[_ROWS]), _ROWS
    way = 1 if side * gaps[row + 1] < side * gaps[row - 1] else -1
    while 0 < row < 2 * _ROWS and side * gaps[row + way] < side * gaps[row]:
        if side * gaps[row + way] <= 0:
            return row + way * gaps[row] / (gaps[row] - gaps[row + way]), False
        row += way
    return row, True


def _edge(gaps: Sequence[float], middle: float, way: int, half_sum: float) -> float | None:
    """The row, with its fraction, at which the pāta begins (`way` is −1) or ends (1)."""
    row = math.floor(middle) + 1 if way > 0 else math.ceil(middle) - 1
    while 0 <= row < len(gaps):
        if abs(gaps[row]) >= half_sum:
            inner = gaps[row - way] * math.copysign(1, gaps[row])
            return pata_edge(row, abs(gaps[row]), inner, half_sum, -way)
        row += way
    return None


def _instant(rough: float, row: float) -> float:
    return rough + (row - _ROWS) * _ROW_DAYS


def _read(
    gaps: Sequence[float], rough: float, middle: float, light: bool, half_sum: float
) -> Pata | None:
    for row in range(max(int(middle) - 2, 0), min(int(middle) + 3, len(gaps))):
        label = f"difference of declinations at {(row - _ROWS) * ROW_GHATIS:+g} ghaṭikās"
        note(label, gaps[row], Unit.ARCMINUTES, "I.11.15", term="vivara", **TRUE_SINES)
    note("half sum of the diameters", half_sum, Unit.ARCMINUTES, "I.11.15", term="bimbaikyārdha")
    if light and abs(gaps[int(middle)]) >= half_sum:
        return None
    edges = (_edge(gaps, middle, way, half_sum) for way in (-1, 1))
    begins, ends = (None if row is None else _instant(rough, row) for row in edges)
    return Pata(begins, _instant(rough, middle), ends, light, half_sum)


def patas_by_table(options: Options, kind: PataKind, rough: Floats) -> list[Pata | None]:
    times = np.add.outer(rough, np.arange(-_ROWS, _ROWS + 1) * _ROW_DAYS)
    with unrecorded():
        wanted = wanted_declination(kind, luminaries.sun_longitude(options, times))
        moon = luminaries.moon_longitude(options, times)
        latitude = true_places.latitude(options, Body.MOON, times)
    # The fine tables serve for both bodies. Half a minute can move an end by a ghaṭikā.
    _, declination = turn(moon, latitude, 1, COSINES[options.cos_obliquity], "exact", "exact")
    tables = (as_array(declination - wanted) / MINUTE).tolist()
    starts, middles = rough.tolist(), [_middle(gaps) for gaps in tables]
    instants = [_instant(start, row) for start, (row, _) in zip(starts, middles, strict=True)]
    half_sums = (half_sum_at(options, as_array(instants)) / MINUTE).tolist()
    return [
        _read(gaps, start, *middle, half_sum)
        for gaps, start, middle, half_sum in zip(tables, starts, middles, half_sums, strict=True)
    ]
