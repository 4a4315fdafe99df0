"""The summary as a picture: a line for each text, and a bar for each of its errors."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from attrs import frozen
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare.analyses.summary import wording
from siddhanta_compare.analyses.summary.compute import Overview
from siddhanta_compare.output.labels import folded
from siddhanta_compare.output.sketch import POINTS_AN_INCH, Box, Shape, Sketch, Words
from siddhanta_compare.output.style import BODY_COLOURS, GREY, styled_figure
from siddhanta_compare.output.table import DASH, joined_reasons

# In points.
_FOR_NAMES = 238
_FOR_HEADINGS = 28
_LINE = 22
_LINE_OF_NAME = 11
_LONGEST_BAR = 29
_BAR_HEIGHT = 11

_NAME_CHARACTERS = 44
_STRIPE = "#f2f4f6"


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
    sketch = summary_sketch(results)
    above, below = 28, 9 + 10 * len(notes)
    height = above + sketch.height + below
    with styled_figure(sketch.width / POINTS_AN_INCH, height / POINTS_AN_INCH, meta) as figure:
        figure.set_layout_engine("none")
        figure.text(0.01, 1 - 7 / height, wording.TITLE, size=12, weight="bold", va="top")
        figure.text(0.01, 1 / height, "\n".join(notes), size=7.5, va="bottom")
        sketch.draw(figure.add_axes((0, below / height, 1, sketch.height / height)))
    return figure


def summary_sketch(results: Sequence[Overview]) -> Sketch:
    """Return the names and the bars, without the title and notes."""
    names = [folded(title, _NAME_CHARACTERS) for title in wording.marked_titles(results)]
    line = max(_LINE, *(_LINE_OF_NAME * (name.count("\n") + 1) for name in names))
    middles = [_FOR_HEADINGS + line * (number + 0.5) for number in range(len(results))]
    columns = _columns(results)
    width = _FOR_NAMES + sum(column.width for column in columns)
    shapes: list[Shape] = [Box(0, y - line / 2, width, line, _STRIPE) for y in middles[::2]]
    for y, name, each in zip(middles, names, results, strict=True):
        shapes.append(Words(34, y, wording.written_year(each), "right", 8, GREY))
        shapes.append(Words(40, y, name, size=8))
    left: float = _FOR_NAMES
    for column in columns:
        shapes += _bars(column, left, middles)
        left += column.width
    return Sketch(width, _FOR_HEADINGS + line * len(results), shapes)


def _columns(results: Sequence[Overview]) -> list[_Column]:
    columns = []
    for body in SEVEN_BODIES:
        errors = [each.longitudes[body].rms for each in results]
        columns.append(_Column(f"\n{body.label}", errors, "′", BODY_COLOURS[body], 58))
    return [
        *columns,
        _Column("Times of\nlunar eclipses", [r.eclipses.rms for r in results], " min", GREY, 76),
        _Column("Ends of\ntithis", [r.tithis.rms for r in results], " min", GREY, 72),
    ]


def _bars(column: _Column, left: float, middles: Sequence[float]) -> Iterator[Shape]:
    yield Words(left, _FOR_HEADINGS / 2, column.heading, size=8, is_bold=True)
    greatest = max(filter(None, column.errors), default=1)
    for y, error in zip(middles, column.errors, strict=True):
        if error is None:
            yield Words(left, y, DASH, colour=GREY)
        else:
            length = _LONGEST_BAR * error / greatest
            yield Box(left, y - _BAR_HEIGHT / 2, length, _BAR_HEIGHT, column.colour)
            yield Words(left + length + 2.5, y, wording.rounded(error) + column.unit, size=7.5)
