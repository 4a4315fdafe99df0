"""The residuals of the best texts against time, a panel for each body."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta.arrays import Floats, Ints
from siddhanta_compare.analyses.identification.compute import Identification, Ranked
from siddhanta_compare.analyses.time_panels import TimeAxis, add_panels, figure_size
from siddhanta_compare.output.style import colours, legend_below, styled_figure
from siddhanta_compare.output.titles import title_for, titles_of

_SHOWN_TEXTS = 3
_MOST_NAMED_SLIPS = 4
_MANY = 300
_TITLE = (
    "The file minus each text, after its shift\n"
    "Grey bar: the precision as written. Ring: a likely slip, by line. Triangle: off the scale"
)


def residuals_figure(result: Identification, meta: Mapping[str, Any]) -> Figure:
    """Return the figure. Each panel has its own scale."""
    observations, shown = result.observations, result.best_of_each_text[:_SHOWN_TEXTS]
    values, colour = dict(observations.by_series()), colours(each.label for each in shown)
    time_axis, best = TimeAxis.over(observations.jd), shown[0].match
    time = time_axis.of(observations.jd)
    with styled_figure(*figure_size(len(values)), meta) as figure:
        panels = add_panels(figure, [series.label for series in values], time_axis)
        for axes, (series, chosen) in zip(panels, values.items(), strict=True):
            panel = _Panel(axes, _limit(shown, chosen), is_crowded=len(chosen) > _MANY)
            panel.bars(time[chosen], observations.unit[chosen] / 2)
            for each in reversed(shown):
                difference = each.match.residuals.difference[chosen]
                panel.dots(time[chosen], difference, colour[each.label], each is shown[0])
            slips = [slip.index for slip in result.slips if slip.series == series]
            panel.rings(time[slips], best.residuals.difference[slips], observations.line[slips])
        figure.suptitle(_TITLE, x=0.01, ha="left", fontsize=9.5)
        legend_below(figure, {_title(each, meta): colour[each.label] for each in shown})
    return figure


def _title(ranked: Ranked, meta: Mapping[str, Any]) -> str:
    """The title for the legend. `meta` has none for a variant that `identify` made."""
    of_variant = title_for(ranked.label, ranked.match.text.about.title)
    return titles_of(meta).get(ranked.label, of_variant)


class _Panel:
    """One body's panel. Its methods take degrees, and draw any beyond `limit` at the edge."""

    def __init__(self, axes: Axes, limit: float, *, is_crowded: bool) -> None:
        self._axes, self._limit, self._is_crowded = axes, limit, is_crowded
        self._scale, unit = (1, "degrees") if limit > 3 else (60, "arcmin")
        edge = 1.4 * self._scale * limit
        axes.set(ylim=(-edge, edge), ylabel=unit)

    def _height(self, degrees: Floats) -> Floats:
        return self._scale * np.clip(degrees, -self._limit, self._limit)

    def bars(self, time: Floats, half_width: Floats) -> None:
        top = self._height(half_width)
        self._axes.vlines(
            time, -top, top, color="#d9d9d9", linewidth=4, zorder=0, rasterized=self._is_crowded
        )

    def dots(self, time: Floats, degrees: Floats, colour: str, is_best: bool) -> None:
        size = (4.5 if is_best else 3.5) / (2.5 if self._is_crowded else 1)
        above, below = degrees > self._limit, degrees < -self._limit
        for marker, part in (("o", ~above & ~below), ("^", above), ("v", below)):
            points = time[part], self._height(degrees[part])
            self._axes.plot(
                *points, marker, color=colour, ms=size, mew=0, rasterized=self._is_crowded
            )

    def rings(self, time: Floats, degrees: Floats, lines: Ints) -> None:
        heights, size = self._height(degrees), 4 if self._is_crowded else 9
        self._axes.plot(time, heights, "o", ms=size, mfc="none", mec="black", mew=0.7)
        if len(lines) > _MOST_NAMED_SLIPS:
            return
        for line, x, y in zip(lines, time, heights, strict=True):
            offset = (0, 7 if y > 0 else -12)
            self._axes.annotate(
                str(line), (x, y), offset, textcoords="offset points", ha="center", size=7
            )


def _limit(shown: Sequence[Ranked], chosen: Ints) -> float:
    """The degrees that a panel must show.

    It holds the best text's values without the outliers, and the rivals' up to 20 times as far.
    """
    best, reaches = shown[0].match, []
    for each in shown:
        size = np.abs(each.match.residuals.difference[chosen])
        sound = size[np.isfinite(size) & ~best.evidence.is_outlier[chosen]]
        reaches.append(float(sound.max(initial=0.0)))
    own = max(reaches[0], float(np.median(best.residuals.half_width[chosen])), 1 / 60)
    return 1.05 * max(own, min(max(reaches), 20 * own))
