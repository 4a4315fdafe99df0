"""Pictures made only of words, lines and boxes, each at a known place.

A report has some seventy small charts. Matplotlib takes a tenth of a second to lay one out and
write it, so these go to a web page directly, and through matplotlib only to become a file.
Lengths are points (72 to the inch), counted from the top left corner.
"""

import html
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Literal

from attrs import frozen

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS_AN_INCH = 72
_MIDDLE_OF_LETTERS = 0.35  # of the font's size, above the baseline
_LINE_SPACING = 1.25
_DOT = 3.5
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


@frozen
class Words:
    """One or more lines of text, whose middle is at the height `y`."""

    x: float
    y: float
    text: str
    align: Literal["left", "center", "right"] = "left"
    size: float = 8.5
    colour: str = "black"
    is_bold: bool = False
    reads_upward: bool = False

    def lines(self) -> Iterator[tuple[float, str]]:
        """Yield each line with the height of its baseline."""
        lines = self.text.split("\n")
        for number, line in enumerate(lines):
            from_middle = (number - (len(lines) - 1) / 2) * _LINE_SPACING
            yield self.y + self.size * (from_middle + _MIDDLE_OF_LETTERS), line


@frozen
class Line:
    """A line through points. It has a gap where `y` is NaN."""

    x: Sequence[float]
    y: Sequence[float]
    colour: str = "black"
    width: float = 0.6
    has_dots: bool = False
    owner: str = ""
    """The label of the text that it belongs to, if any."""


@frozen
class Box:
    """A filled rectangle."""

    left: float
    top: float
    width: float
    height: float
    colour: str


Shape = Words | Line | Box


@frozen
class Sketch:
    """Boxes lie lowest, then lines, then words."""

    width: float
    height: float
    shapes: Sequence[Shape]

    def as_svg(self, classes: Mapping[str, str]) -> str:
        """Return an element for a web page. The line of a text gets that text's CSS class."""
        parts = [
            *(_box_svg(each) for each in self.shapes if isinstance(each, Box)),
            *(_line_svg(each, classes) for each in self.shapes if isinstance(each, Line)),
            *(_words_svg(each) for each in self.shapes if isinstance(each, Words)),
        ]
        return f'<svg viewBox="0 0 {self.width:g} {self.height:g}">{"".join(parts)}</svg>'

    def draw(self, axes: "Axes") -> None:
        """Fill matplotlib's axes, which must have the size of the sketch."""
        from matplotlib.collections import PolyCollection

        axes.set(xlim=(0, self.width), ylim=(self.height, 0), xticks=[], yticks=[])
        axes.set_axis_off()
        boxes = [each for each in self.shapes if isinstance(each, Box)]
        colours = [each.colour for each in boxes]
        axes.add_collection(PolyCollection(list(map(_corners, boxes)), facecolors=colours, lw=0))
        for each in self.shapes:
            if isinstance(each, Line):
                marker = "o" if each.has_dots else ""
                axes.plot(each.x, each.y, color=each.colour, lw=each.width, marker=marker, ms=_DOT)
            elif isinstance(each, Words):
                _draw_words(axes, each)


def _corners(box: Box) -> list[tuple[float, float]]:
    right, bottom = box.left + box.width, box.top + box.height
    return [(box.left, box.top), (right, box.top), (right, bottom), (box.left, bottom)]


def _draw_words(axes: "Axes", words: Words) -> None:
    for baseline, line in words.lines():
        axes.text(
            words.x,
            baseline,
            line,
            ha=words.align,
            size=words.size,
            color=words.colour,
            weight="bold" if words.is_bold else "normal",
            rotation=90 if words.reads_upward else 0,
            rotation_mode="anchor",
        )


def _box_svg(box: Box) -> str:
    return (
        f'<rect x="{box.left:.1f}" y="{box.top:.1f}" width="{box.width:.1f}" '
        f'height="{box.height:.1f}" fill="{box.colour}"/>'
    )


def _line_svg(line: Line, classes: Mapping[str, str]) -> str:
    path, dots, step = "", "", "M"
    for x, y in zip(line.x, line.y, strict=True):
        if math.isnan(y):
            step = "M"
            continue
        path += f"{step}{x:.1f} {y:.1f}"
        step = "L"
        if line.has_dots:
            dots += f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{_DOT / 2}" fill="{line.colour}"/>'
    drawn = f'<path d="{path}" fill="none" stroke="{line.colour}" stroke-width="{line.width}"/>'
    return f'<g class="{classes[line.owner]}">{drawn}{dots}</g>' if line.owner else drawn + dots


def _words_svg(words: Words) -> str:
    look = f'font-size="{words.size}" text-anchor="{_ANCHORS[words.align]}" fill="{words.colour}"'
    if words.is_bold:
        look += ' font-weight="bold"'
    written = ""
    for baseline, line in words.lines():
        place = f'x="{words.x:.1f}" y="{baseline:.1f}"'
        if words.reads_upward:
            place += f' transform="rotate(-90 {words.x:.1f} {baseline:.1f})"'
        written += f"<text {place} {look}>{html.escape(line)}</text>"
    return written
