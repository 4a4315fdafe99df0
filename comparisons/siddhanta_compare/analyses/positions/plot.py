"""Each text's bodies on a zodiac, beside the sky's."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.frames import Frame
from siddhanta_compare.analyses.positions.compute import Position
from siddhanta_compare.analyses.positions.wheel import Name, wheel_of
from siddhanta_compare.output.labels import drawable
from siddhanta_compare.output.style import GREY, styled_figure
from siddhanta_compare.output.titles import titles_of


def zodiac_figure(
    positions: Sequence[Position], frame: Frame, title: str, meta: Mapping[str, Any]
) -> Figure:
    """Return a zodiac with a ring for each text. The positions must be of one date."""
    if len({each.jd for each in positions}) > 1:
        raise InputError("A zodiac shows one date. Give only one, or draw no figure.")
    wheel = wheel_of(positions, frame, titles_of(meta))
    if not wheel.bodies:
        raise InputError("There is nothing to draw: no text gives a longitude.")
    turn = np.exp(1j * np.linspace(0, 2 * np.pi, 361))
    with styled_figure(7.0, 7.4, meta) as figure:
        axes = figure.add_subplot(aspect="equal", xlim=(-1.01, 1.01), ylim=(-1.01, 1.01))
        axes.set_axis_off()
        axes.set_title(title)
        for line in (*(radius * turn for radius in wheel.borders), *wheel.ticks):
            _plot(axes, line, color=GREY, linewidth=0.5)
        for name in wheel.signs:
            _write(axes, name, fontsize=10)
        for name in wheel.naksatras:
            _write(axes, name, fontsize=6)
        for radius, name in wheel.rings:
            _plot(axes, radius * turn, color="#dddddd", linewidth=0.5)
            size = min(7.5, 75 / len(wheel.rings))
            _write(axes, name, fontsize=size, bbox={"color": "white", "pad": 0})
        for body in wheel.bodies:
            spots = [each.at for each in body.spots]
            _plot(axes, body.pointer, color=body.colour, linewidth=1.2)
            _plot(axes, spots, "o:", color=body.colour, linewidth=0.7, markersize=4)
            _write(axes, body.name, color=body.colour)
    return figure


def _plot(axes: Any, points: Sequence[complex] | Any, *style: str, **options: Any) -> None:
    axes.plot(np.real(points), np.imag(points), *style, **options)


def _write(axes: Any, name: Name, **options: Any) -> None:
    where = {"rotation": name.angle, "rotation_mode": "anchor", "ha": "center", "va": "center"}
    axes.text(name.at.real, name.at.imag, drawable(name.words), **where, **options)
