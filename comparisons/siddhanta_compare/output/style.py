"""One look for every figure, and saving it."""

import io
import textwrap
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from types import MappingProxyType
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from siddhanta import Body, InputError
from siddhanta.files import replacing
from siddhanta.registry import SKY
from siddhanta_compare.output.display import one_line, provenance
from siddhanta_compare.output.labels import drawable, folded, make_legible
from siddhanta_compare.output.titles import titles_of

# The palette of Okabe and Ito, then Paul Tol's muted one: both suit colour-blind readers.
PALETTE = (
    "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
    "#332288", "#882255", "#999933", "#117733", "#AA4499", "#44AA99",
)  # fmt: skip
BODY_COLOURS = {
    Body.SUN: "#E69F00", Body.MOON: "#56B4E9", Body.MOON_APOGEE: "#999933",
    Body.MOON_NODE: "#882255", Body.MERCURY: "#009E73", Body.VENUS: "#CC79A7",
    Body.MARS: "#D55E00", Body.JUPITER: "#0072B2", Body.SATURN: "#332288",
}  # fmt: skip
"""For a panel that has one text and several bodies."""
SKY_COLOUR = "#222222"
GREY = "#6b6b6b"

_STYLE: dict[Any, Any] = {
    "font.size": 8.5,
    "axes.titlesize": 9.5,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "grid.color": "#e3e3e3",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.2,
    "figure.titlesize": 11,
    "savefig.dpi": 200,
    "pdf.fonttype": 42,
    "svg.hashsalt": "siddhanta",  # the same figure gives the same file
    "text.parse_math": False,  # a dollar in a user's title is a dollar
    "text.usetex": False,
}
_ONE_THREAD = threading.RLock()
_NO_DATE = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}


def colours(labels: Iterable[str]) -> dict[str, str]:
    """A colour for each text's label. The sky is black."""
    ordered = list(dict.fromkeys(labels))
    texts = [label for label in ordered if label.partition(":")[0] != SKY]
    found = {label: PALETTE[n % len(PALETTE)] for n, label in enumerate(texts)}
    return {label: found.get(label, SKY_COLOUR) for label in ordered}


@contextmanager
def house_style() -> Iterator[None]:
    """Our settings, for the length of the block. The caller's own are then put back."""
    # matplotlib has one set of settings and fonts for all threads, so they take turns.
    with _ONE_THREAD:
        before = {key: matplotlib.rcParams[key] for key in _STYLE}
        matplotlib.rcParams.update(_STYLE)
        try:
            yield
        finally:
            matplotlib.rcParams.update(before)


class HouseFigure(Figure):
    """A figure that keeps our style when it is saved, and shows in a notebook without pyplot."""

    titles: Mapping[str, str] = MappingProxyType({})
    """The books' titles, by the labels of their texts."""

    def savefig(self, *args: Any, **options: Any) -> None:
        options.setdefault("bbox_inches", "tight")  # the caption lies below the figure's edge
        with house_style():
            super().savefig(*args, **options)

    def _repr_png_(self) -> bytes:
        picture = io.BytesIO()
        self.savefig(picture, format="png", dpi=120)
        return picture.getvalue()


def figure_format(path: str | PathLike[str]) -> str:
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in _NO_DATE:
        raise InputError(f"Cannot draw into {path}: its name must end in .svg, .pdf or .png.")
    return kind


@contextmanager
def styled_figure(width: float, height: float, meta: Mapping[str, Any]) -> Iterator[Figure]:
    """A figure of that many inches to fill. The record of what made it is put below at the end."""
    with house_style():
        figure = HouseFigure(figsize=(width, height), layout="constrained")
        figure.titles = titles_of(meta)
        yield figure
        make_legible(figure, figure.titles)
        if figure.legends:  # make room first: the layout ignores a legend once it is anchored
            figure.draw_without_rendering()
            figure.set_layout_engine("none")
        for legend in figure.legends:  # or it would follow the edge, down into the caption
            legend.set_bbox_to_anchor((0, 0, 1, 1), figure.transFigure)
        caption = textwrap.fill(drawable(one_line(provenance(meta))), int(width * 21))
        figure.text(0.01, -0.01, caption, fontsize=6, color=GREY, va="top")


def legend_below(figure: Figure, colour: Mapping[str, str]) -> None:
    """A key to the texts' colours, in as many columns as fit."""
    handles = [Line2D([], [], color=shade, linewidth=4) for shade in colour.values()]
    room = int(figure.get_figwidth() * 13)  # characters
    titles = figure.titles if isinstance(figure, HouseFigure) else {}
    labels = [folded(drawable(titles.get(label, label)), room - 6) for label in colour]
    longest = max(len(line) for label in labels for line in label.split("\n"))
    figure.legend(handles, labels, loc="outside lower center", ncols=max(1, room // (longest + 6)))


def save_figure(figure: Figure, path: str | PathLike[str]) -> None:
    """Write a figure whole or not at all, in the format that the file's suffix names."""
    kind = figure_format(path)
    with house_style(), replacing(path) as scratch:
        figure.savefig(scratch, format=kind, metadata=_NO_DATE[kind], bbox_inches="tight")
