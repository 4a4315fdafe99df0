"""Billard's curves, absolute and relative to the Sun."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta import Body, InputError
from siddhanta.arrays import Floats
from siddhanta_compare.analyses.dating.compute import Dating, Undated
from siddhanta_compare.output.style import GREY, colours, styled_figure

# Colour is kept for texts, so the elements are told apart by their names at the curves' ends.
_DASHES = {Body.MOON_APOGEE: (4, 2), Body.MOON_NODE: (1, 1.5), Body.MOON: (6, 1.5, 1, 1.5)}
_ROW_HEIGHT = 3.0


def deviations_figure(results: Sequence[Dating | Undated], meta: Mapping[str, Any]) -> Figure:
    """Return a figure with two panels for each text that was dated."""
    dated = [each for each in results if isinstance(each, Dating)]
    if not dated:
        raise InputError("There is nothing to draw: none of these texts could be dated.")
    colour = colours(each.text.label for each in results)
    with styled_figure(9.0, _ROW_HEIGHT * len(dated), meta) as figure:
        for number, each in enumerate(dated):
            for column, from_sun in enumerate((False, True), start=1):
                axes = figure.add_subplot(len(dated), 2, 2 * number + column)
                draw_deviations(axes, each, colour[each.text.label], from_sun=from_sun)
    return figure


def draw_deviations(axes: Axes, dated: Dating, colour: str, *, from_sun: bool) -> None:
    """Draw each element's deviation against the year, tropical or counted from the Sun."""
    years, fit = dated.curves.years, dated.fit
    curves = {body: dated.curves.of(body, from_sun=from_sun) / 60 for body in dated.curves.elements}
    for each in dated.elements:
        axes.plot(
            years,
            curves[each.element],
            color=colour if each.used else "#b0b0b0",
            dashes=_DASHES.get(each.element, (1, 0)),
            linewidth=1.8 if each.element is Body.SUN else 1.0,
        )
    axes.axhline(0, color=GREY, linewidth=0.5)
    axes.axvline(fit.year, color="black", linewidth=0.7)
    margin = fit.uncertainty or 0
    axes.axvspan(fit.year - margin, fit.year + margin, color="black", alpha=0.07, linewidth=0)
    axes.set(xlim=(years[0], years[-1]), xlabel="year", ylabel="text minus modern, degrees")
    kind = "from the Sun" if from_sun else "tropical"
    verdict = "no best year in the span" if fit.at_edge else f"best in {fit.year:.0f}"
    axes.set_title(f"{dated.text.label}, {kind}: {verdict}", wrap=True)
    _name_curves(axes, curves)


def _name_curves(axes: Axes, curves: Mapping[Body, Floats]) -> None:
    """Name each curve at the right edge, in the order in which they arrive there."""
    low, high = axes.get_ylim()
    ends = sorted(((c[-1] - low) / (high - low), e) for e, c in curves.items())
    for height, (end, element) in zip(_spread([end for end, _ in ends]), ends, strict=True):
        axes.annotate(
            element.label,
            (1, end),
            (1.05, height),
            xycoords="axes fraction",
            va="center",
            fontsize=7.5,
            arrowprops={"arrowstyle": "-", "color": GREY, "lw": 0.4, "relpos": (0, 0.5)},
        )


def _spread(heights: list[float], gap: float = 0.068) -> list[float]:
    """Sorted heights between 0 and 1, moved apart so that their labels do not touch."""
    offsets = gap * np.arange(len(heights))
    lowered = np.array(heights) - offsets
    pushed = (np.maximum.accumulate(lowered) + np.minimum.accumulate(lowered[::-1])[::-1]) / 2
    return list(np.clip(pushed, 0, 1 - offsets[-1]) + offsets)
