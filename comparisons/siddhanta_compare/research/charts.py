"""Errors century by century: as a heat map, and as curves. Lengths are points."""

import bisect
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Literal

from attrs import frozen
from matplotlib import colormaps
from matplotlib.colors import to_hex
from matplotlib.ticker import MaxNLocator

from siddhanta_compare.analyses.accuracy.compute import Accuracy
from siddhanta_compare.analyses.summary.wording import rounded
from siddhanta_compare.output.sketch import Box, Line, Shape, Sketch, Words
from siddhanta_compare.output.table import DASH
from siddhanta_compare.research.measurements import ByCentury

_BOUNDS = (4, 8, 15, 30, 60, 90, 120, 180, 300, 600)
"""Arcminutes at which a heat map changes its shade."""
_SHADES = [to_hex(colormaps["YlGnBu"](n / len(_BOUNDS))) for n in range(len(_BOUNDS) + 1)]
_DARK_FROM = 120
_MOST_NUMBERED_CENTURIES = 30
_LINEAR_WITHIN = 10
_GRID = "#e3e3e3"
_TICK = 3.5

Scale = Literal["linear", "log", "symlog"]


@frozen
class Curves:
    """A panel with a line for each text."""

    title: str
    unit: str
    scale: Scale
    values: ByCentury


@frozen
class _Axis:
    """Puts the values from `low` to `high` between two places."""

    low: float
    high: float
    start: float
    end: float
    stretch: Callable[[float], float] = float

    def place(self, value: float) -> float:
        low, high = self.stretch(self.low), self.stretch(self.high)
        return self.start + (self.end - self.start) * (self.stretch(value) - low) / (high - low)

    def inside(self, values: Sequence[float]) -> list[float]:
        return [each for each in values if self.low <= each <= self.high]


def _number(value: float) -> str:
    return f"{value:zg}".replace("-", "−")


def _year_marks(years: _Axis, y: float, most: int) -> Iterator[Shape]:
    """The ticks and numbers below the height `y`."""
    locator = MaxNLocator(nbins=most, steps=[1, 2, 5], integer=True, min_n_ticks=1)
    for year in years.inside(locator.tick_values(years.low, years.high)):
        x = years.place(year)
        yield Line([x, x], [y, y + _TICK])
        yield Words(x, y + 10, _number(year), "center")
    yield Words((years.start + years.end) / 2, y + 22, "year", "center")


def heat_map(results: Sequence[Accuracy], title: str, colour: str) -> Sketch:
    """Return one text's rms error in arcminutes, with a row for each body."""
    bodies = list(dict.fromkeys(each.measure.body for each in results if each.measure.body))
    centuries = sorted({each.century for each in results if each.century is not None})
    top, row = 22, 13
    years = _Axis(centuries[0], centuries[-1] + 100, 47, 620)
    bottom, cell = top + row * len(bodies), (years.end - years.start) / len(centuries)
    shapes: list[Shape] = [
        Words(years.start, 11, title, size=9.5, colour=colour, is_bold=True),
        *_year_marks(years, bottom, min(len(centuries), 13)),
        *_key_to_shades(years.end + 8, top, top + 7 * row),
    ]
    for number, body in enumerate(bodies):
        y = top + row * number
        shapes.append(Words(years.start - 4, y + row / 2, body.label, "right"))
        for column, each in enumerate(r for r in results if r.measure.body is body):
            x, has_value = years.start + cell * column, math.isfinite(each.rms)
            if has_value:
                shade = _SHADES[bisect.bisect(_BOUNDS, each.rms)]
                shapes.append(Box(x, y, cell - 0.4, row - 0.4, shade))
            if len(centuries) <= _MOST_NUMBERED_CENTURIES:
                ink = "white" if each.rms >= _DARK_FROM else "black"
                written = rounded(each.rms) if has_value else DASH
                shapes.append(Words(x + cell / 2, y + row / 2, written, "center", 6, ink))
    return Sketch(677, top + 7 * row + 31, shapes)


def _key_to_shades(left: float, top: float, bottom: float) -> Iterator[Shape]:
    step = (bottom - top) / len(_SHADES)
    for number, shade in enumerate(_SHADES, start=1):
        yield Box(left, bottom - number * step, 8, step, shade)
    for number, bound in enumerate(_BOUNDS, start=1):
        yield Words(left + 11, bottom - number * step, str(bound), size=6)
    yield Words(left + 34, (top + bottom) / 2, "rms, arcmin", "center", reads_upward=True)


def curves_chart(curves: Curves, colours: Mapping[str, str]) -> Sketch:
    """Return a line for each text through the middles of the centuries."""
    left, right, top, bottom = 49, 223, 23, 132
    centuries = [century for own in curves.values.values() for century in own]
    years = _Axis(min(centuries), max(centuries) + 100, left, right)
    values = [v for own in curves.values.values() for v in own.values() if math.isfinite(v)]
    heights, ticks = _value_axis(values or [0], curves.scale, bottom, top)
    shapes: list[Shape] = [
        Words(left, 12, curves.title, size=9.5),
        Words(12, (top + bottom) / 2, curves.unit, "center", reads_upward=True),
        *_year_marks(years, bottom, 6),
    ]
    for tick in heights.inside(ticks):
        y = heights.place(tick)
        shapes.append(Line([left, right], [y, y], _GRID, 0.5))
        shapes.append(Words(left - 4, y, _number(tick), "right"))
    shapes.append(Line([left, left, right], [top, bottom, bottom]))
    for label, own in curves.values.items():
        xs = [years.place(century + 50) for century in own]
        ys = [heights.place(each) for each in own.values()]
        shapes.append(Line(xs, ys, colours[label], 1.2, has_dots=len(own) < 8, owner=label))
    return Sketch(238, 166, shapes)


def _value_axis(
    values: Sequence[float], scale: Scale, bottom: float, top: float
) -> tuple[_Axis, Sequence[float]]:
    """An axis that holds the values, and ticks for it. Some ticks may lie outside."""
    least, greatest = min(values), max(values)
    if scale == "log" and 0 < 4 * least < greatest:  # a narrower range may have only one tick
        multiples = (1, 2, 5) if greatest < 100 * least else (1,)
        powers = range(math.floor(math.log10(least)) - 1, math.ceil(math.log10(greatest)) + 1)
        ticks = [multiple * 10.0**power for power in powers for multiple in multiples]
        return _Axis(least / 1.2, greatest * 1.2, bottom, top, math.log10), ticks
    least, greatest = min(least, 0), max(greatest, 0)
    if scale == "symlog" and max(-least, greatest) > 100:
        ticks = [0, *(sign * 10.0**power for power in range(1, 6) for sign in (-1, 1))]
        return _Axis(1.3 * least, 1.3 * greatest, bottom, top, _linear_then_log), ticks
    margin = 0.05 * (greatest - least) or 1
    axis = _Axis(least - margin if least else 0, greatest + margin, bottom, top)
    return axis, MaxNLocator(nbins=6, steps=[1, 2, 5]).tick_values(axis.low, axis.high)


def _linear_then_log(value: float) -> float:
    size = abs(value) / _LINEAR_WITHIN
    return math.copysign(1 + math.log10(size) if size > 1 else size, value)
