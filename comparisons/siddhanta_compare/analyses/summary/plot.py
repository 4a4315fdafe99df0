"""The summary as a picture: a line for each text, and a bar for each of its errors."""

from collections.abc import Mapping, Sequence
from typing import Any

from attrs import frozen
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare.analyses.summary import wording
from siddhanta_compare.analyses.summary.compute import Overview
from siddhanta_compare.output.labels import folded
from siddhanta_compare.output.style import BODY_COLOURS, GREY, styled_figure
from siddhanta_compare.output.table import DASH, joined_reasons

# Lengths are inches, and so are the coordinates of the axes, from the top left corner.
WIDTH = 11.0
_FOR_NAMES = 3.3
_FOR_HEADINGS = 0.42
_LINE = 0.3
_LINE_OF_NAME = 0.15
_LONGEST_BAR = 0.42
_HALF_BAR = 0.075
_NAME_CHARACTERS = 44


@frozen
class _Column:
    heading: str
    errors: list[float | None]
    unit: str
    colour: str
    width: float


def summary_figure(results: Sequence[Overview], meta: Mapping[str, Any]) -> Figure:
    """Return the picture with its title and notes."""
    if not any(each.has_values for each in results):
        reasons = (error.reason or "" for each in results for error in each.errors)
        raise InputError(f"There is nothing to draw: {joined_reasons(reasons)}.")
    notes = [wording.HOW_TO_READ_FIGURE, wording.ZERO_POINT, *wording.notes_on_marks(results)]
    above, below = 0.4, 0.12 + 0.14 * len(notes)
    height = height_of(results) + above + below
    with styled_figure(WIDTH, height, meta) as figure:
        figure.set_layout_engine("none")
        figure.text(0.01, 1 - 0.1 / height, wording.TITLE, size=12, weight="bold", va="top")
        figure.text(0.01, 0.02 / height, "\n".join(notes), size=7.5, va="bottom")
        draw_summary(figure.add_axes((0, below / height, 1, height_of(results) / height)), results)
    return figure


def height_of(results: Sequence[Overview]) -> float:
    """Return the height of the picture without its title and notes."""
    return _FOR_HEADINGS + len(results) * _line_height(results)


def _names(results: Sequence[Overview]) -> list[str]:
    return [folded(title, _NAME_CHARACTERS) for title in wording.marked_titles(results)]


def _line_height(results: Sequence[Overview]) -> float:
    return max(_LINE, *(_LINE_OF_NAME * (name.count("\n") + 1) for name in _names(results)))


def _columns(results: Sequence[Overview]) -> list[_Column]:
    columns = []
    for body in SEVEN_BODIES:
        errors = [each.longitudes[body].rms for each in results]
        columns.append(_Column(body.label, errors, "′", BODY_COLOURS[body], 0.8))
    return [
        *columns,
        _Column("Times of\nlunar eclipses", [r.eclipses.rms for r in results], " min", GREY, 1.05),
        _Column("Ends of\ntithis", [r.tithis.rms for r in results], " min", GREY, 1.05),
    ]


def draw_summary(axes: Axes, results: Sequence[Overview]) -> None:
    """Fill axes of `WIDTH` by `height_of` inches."""
    axes.set(xlim=(0, WIDTH), ylim=(height_of(results), 0), xticks=[], yticks=[])
    axes.set_axis_off()
    line = _line_height(results)
    middles = [_FOR_HEADINGS + line * (number + 0.5) for number in range(len(results))]
    _fill(axes, [_rectangle(0, WIDTH, y, line / 2) for y in middles[::2]], "#f2f4f6")
    for y, name, each in zip(middles, _names(results), results, strict=True):
        axes.text(0.47, y, wording.written_year(each), ha="right", va="center", color=GREY, size=8)
        axes.text(0.55, y, name, va="center", size=8)
    left = _FOR_NAMES
    for column in _columns(results):
        _draw_column(axes, column, left, middles)
        left += column.width


def _draw_column(axes: Axes, column: _Column, left: float, middles: Sequence[float]) -> None:
    axes.text(left, _FOR_HEADINGS - 0.07, column.heading, weight="bold", size=8)
    greatest = max(filter(None, column.errors), default=1)
    bars = []
    for y, error in zip(middles, column.errors, strict=True):
        if error is None:
            axes.text(left, y, DASH, va="center", color=GREY)
        else:
            end = left + _LONGEST_BAR * error / greatest
            bars.append(_rectangle(left, end, y, _HALF_BAR))
            axes.text(end + 0.035, y, wording.rounded(error) + column.unit, va="center", size=7.5)
    _fill(axes, bars, column.colour)


def _rectangle(left: float, right: float, y: float, half: float) -> list[tuple[float, float]]:
    return [(left, y - half), (right, y - half), (right, y + half), (left, y + half)]


def _fill(axes: Axes, rectangles: Sequence[list[tuple[float, float]]], colour: str) -> None:
    axes.add_collection(PolyCollection(rectangles, facecolor=colour, linewidth=0), autolim=False)
