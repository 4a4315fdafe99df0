"""Each text's own drawing of an eclipse, beside the real one."""

import math
from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any

from siddhanta.diagrams import Diagram
from siddhanta_compare.figures.diagrams import draw_diagram
from siddhanta_compare.figures.style import drawing


def plot_projections(
    diagrams: Sequence[Diagram], title: str, path: str | PathLike[str], meta: Mapping[str, Any]
) -> None:
    across = 2 if len(diagrams) == 4 else min(len(diagrams), 3)
    down = math.ceil(len(diagrams) / across)
    with drawing(path, max(4.6 * across, 6.0), 5.4 * down, meta) as figure:
        figure.suptitle(title, x=0.01, ha="left")
        for number, diagram in enumerate(diagrams, start=1):
            draw_diagram(figure, (down, across, number), diagram)
