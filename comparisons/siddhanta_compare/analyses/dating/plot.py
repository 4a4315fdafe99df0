"""Billard's curves, absolute and relative to the Sun."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta import Body, InputError
from siddhanta.arrays import Floats
from siddhanta_compare.analyses.dating.compute import Dating, Undated
from siddhanta_compare.analyses.dating.wording import names_of
from siddhanta_compare.output.style import BODY_COLOURS, GREY, styled_figure
from siddhanta_compare.output.table import format_number

_ROW_HEIGHT = 3.0


def deviations_figure(results: Sequence[Dating | Undated], meta: Mapping[str, Any]) -> Figure:
    """Return a figure with two panels for each text that was dated."""
    dated = [each for each in results if isinstance(each, Dating)]
    if not dated:
        raise InputError("There is nothing to draw: none of these texts could be dated.")
    with styled_figure(9.0, _ROW_HEIGHT * len(dated), meta) as figure:
        rows = figure.subplots(len(dated), 2, squeeze=False)
        for each, (left, right) in zip(dated, rows, strict=True):
            draw_deviations(left, each, each.text.label, from_sun=False)
            draw_deviations(right, each, each.text.label, from_sun=True)
    return figure


def draw_deviations(axes: Axes, dated: Dating, name: str, *, from_sun: bool) -> None:
    """Draw the deviation of each of the text's own elements. One that is left out is dashed."""
    years, fit = dated.curves.years, dated.adopted
    own = [body for body in dated.curves.elements if body not in dated.borrowed]
    curves = {body: dated.curves.of(body, from_sun=from_sun) / 60 for body in own}
    unused = [e.element for e in dated.elements if not e.used or e.element in dated.set_aside]
    for body, curve in curves.items():
        axes.plot(years, curve, color=BODY_COLOURS[body], linestyle="--" if body in unused else "-")
    axes.axhline(0, color=GREY, linewidth=0.5, zorder=1)
    if fit is None:
        verdict = "too few elements of its own for a date"
    elif fit.at_edge:
        verdict = "no best year in the span"
    else:
        axes.axvline(fit.year, color="black", linewidth=0.7)
        margin = fit.uncertainty or 0
        axes.axvspan(fit.year - margin, fit.year + margin, color="black", alpha=0.07, linewidth=0)
        verdict = f"best in {format_number(fit.year, 0)}"
    if fit and unused:
        verdict += f", without {names_of(unused)}"
    kind = "minus the Sun's" if from_sun else "tropical"
    axes.set(xlim=(years[0], years[-1]), xlabel="year", ylabel=f"deviation, {kind} (degrees)")
    axes.set_title(f"{name}\n{verdict}", y=1, wrap=True)
    _name_curves(axes, curves)


def _name_curves(axes: Axes, curves: Mapping[Body, Floats]) -> None:
    """Name each curve at the right edge, in the order in which they arrive there."""
    low, high = axes.get_ylim()
    ends = sorted(((c[-1] - low) / (high - low), e) for e, c in curves.items())
    for height, (_, body) in zip(_spread([end for end, _ in ends]), ends, strict=True):
        colour = BODY_COLOURS[body]
        axes.text(
            1.02, height, body.label, transform=axes.transAxes, va="center", size=7.5, color=colour
        )


def _spread(heights: list[float], gap: float = 0.068) -> list[float]:
    """Sorted heights between 0 and 1, moved apart so that their labels do not touch."""
    offsets = gap * np.arange(len(heights))
    lowered = np.array(heights) - offsets
    pushed = (np.maximum.accumulate(lowered) + np.minimum.accumulate(lowered[::-1])[::-1]) / 2
    return list(np.clip(pushed, 0, 1 - offsets[-1]) + offsets)
