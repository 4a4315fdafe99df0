"""Each text's share of the deciding records, overall and by century and place."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from siddhanta import InputError
from siddhanta_compare.analyses.attribution import wording
from siddhanta_compare.analyses.attribution.compute import Attribution, Group, Grouping, Standing
from siddhanta_compare.output.style import GREY, styled_figure

_MOST_PLACES = 10
_MOST_CENTURIES = 20
_LONGEST_NAME = 24
_FILL = {
    Standing.SUPPORTED: "#0072B2",
    Standing.POSSIBLE: "#56B4E9",
    Standing.RULED_OUT: "#D55E00",
    Standing.NOT_TESTED: "#bbbbbb",
}
_UNDECIDED = "#9a9a9a"
_BAR = 0.86  # of the width of a group's column


def attribution_figure(result: Attribution | None, meta: Mapping[str, Any]) -> Figure:
    """Return a figure with a line for each group of records, and a column for each text."""
    if result is None:
        raise InputError("There is nothing to draw: the figure compares two or more texts.")
    labels = [each.text for each in result.overall.supports]
    panels = [
        ("", [result.overall]),
        ("By century", _fullest(result, Grouping.CENTURY, _MOST_CENTURIES)),
        ("By place", _fullest(result, Grouping.PLACE, _MOST_PLACES)),
    ]
    panels = [(title, groups) for title, groups in panels if groups]
    heights = [len(groups) for _, groups in panels]
    left_out = len(result.groups) - sum(heights)
    caption = {
        **meta,
        "test": wording.method(result),
        "not_drawn": f"centuries and places with few or no deciding records, {left_out} in all"
        if left_out
        else None,
    }
    size = max(7.0, 3.0 + 0.85 * len(labels)), 1.9 + 0.27 * sum(heights) + 0.3 * len(panels)
    with styled_figure(*size, caption) as figure:
        grid = figure.subplots(len(panels), squeeze=False, height_ratios=heights)[:, 0]
        for axes, (title, groups) in zip(grid, panels, strict=True):
            _draw_groups(axes, groups, labels)
            axes.set_title(title)
        grid[0].xaxis.tick_top()
        grid[0].set_xticks([n + 0.1 for n in range(len(labels))], labels, rotation=25, ha="left")
        said = textwrap.fill(
            f"All records: {wording.conclusion(result.overall)}", int(11 * size[0])
        )
        figure.suptitle(f"{wording.TITLE}\n{said}")
        key = {each.value: _FILL[each] for each in Standing if each is not Standing.NOT_TESTED}
        key["no text is ruled out"] = _UNDECIDED
        figure.legend(
            handles=[Patch(color=colour, label=label) for label, colour in key.items()],
            title="A bar is the share of the deciding records that fit the text, of those it tests",
            loc="outside lower center",
            ncols=len(key),
        )
    return figure


def _fullest(result: Attribution, grouping: Grouping, most: int) -> list[Group]:
    """The groups with the most deciding records, in their own order."""
    groups = [each for each in result.groups if each.grouping is grouping and each.deciding]
    kept = sorted(range(len(groups)), key=lambda n: -len(groups[n].deciding))[:most]
    return [groups[n] for n in sorted(kept)]


def _draw_groups(axes: Axes, groups: Sequence[Group], labels: Sequence[str]) -> None:
    for line, group in enumerate(groups):
        for support in group.supports:
            left, tested = labels.index(support.text), support.fits + support.misses
            axes.add_patch(Rectangle((left, line + 0.08), _BAR, 0.3, color="#ececec", lw=0))
            if tested:
                colour = _FILL[support.standing] if group.rules_out_any else _UNDECIDED
                width = _BAR * support.fits / tested
                axes.add_patch(Rectangle((left, line + 0.08), width, 0.3, color=colour, lw=0))
            count = f"{support.fits} of {tested}" if tested else "–"
            axes.text(left, line + 0.04, count, fontsize=7, va="bottom", color=GREY)
    names = [_shortened(wording.group_name(each)) for each in groups]
    axes.set(xlim=(-0.05, len(labels)), ylim=(len(groups) - 0.5, -0.5), xticks=[])
    axes.set_yticks(range(len(groups)), names)
    axes.tick_params(length=0)
    axes.spines[:].set_visible(False)


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
