"""One look for every figure, and saving it."""

import textwrap
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from siddhanta.errors import InputError
from siddhanta.files import replacing
from siddhanta.registry import SKY
from siddhanta_compare.output.formats import one_line, provenance

# The palette of Okabe and Ito, then Paul Tol's muted one: both suit colour-blind readers.
PALETTE = (
    "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
    "#332288", "#882255", "#999933", "#117733", "#AA4499", "#44AA99",
)  # fmt: skip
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
}
_NO_DATE = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}


def colours(labels: Iterable[str]) -> dict[str, str]:
    """A colour for each text's label. The sky is black."""
    ordered = list(dict.fromkeys(labels))
    texts = [label for label in ordered if label.partition(":")[0] != SKY]
    found = {label: PALETTE[n % len(PALETTE)] for n, label in enumerate(texts)}
    return {label: found.get(label, SKY_COLOUR) for label in ordered}


@contextmanager
def house_style() -> Iterator[None]:
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def new_figure(width: float, height: float) -> Figure:
    """A figure of that many inches, unknown to pyplot."""
    return Figure(figsize=(width, height), layout="constrained")


def figure_format(path: str | PathLike[str]) -> str:
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in _NO_DATE:
        raise InputError(f"Cannot draw into {path}: its name must end in .svg, .pdf or .png.")
    return kind


@contextmanager
def styled_figure(width: float, height: float, meta: Mapping[str, Any]) -> Iterator[Figure]:
    """A figure of that many inches to fill. The record of what made it is put below at the end."""
    with house_style():
        figure = new_figure(width, height)
        yield figure
        if figure.legends:  # make room first: the layout ignores a legend once it is anchored
            figure.draw_without_rendering()
            figure.set_layout_engine("none")
        for legend in figure.legends:  # or it would follow the edge, down into the caption
            legend.set_bbox_to_anchor((0, 0, 1, 1), figure.transFigure)
        caption = textwrap.fill(one_line(provenance(meta)), int(width * 21))
        figure.text(0.01, -0.01, caption, fontsize=6, color=GREY, va="top")


def save_figure(figure: Figure, path: str | PathLike[str]) -> None:
    """Write a figure whole or not at all, in the format that the file's suffix names."""
    kind = figure_format(path)
    with house_style(), replacing(path) as scratch:
        figure.savefig(scratch, format=kind, metadata=_NO_DATE[kind], bbox_inches="tight")


@contextmanager
def drawing(
    path: str | PathLike[str], width: float, height: float, meta: Mapping[str, Any]
) -> Iterator[Figure]:
    """A `styled_figure` that is saved at the end."""
    with styled_figure(width, height, meta) as figure:
        yield figure
    save_figure(figure, path)
