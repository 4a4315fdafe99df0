"""The figures and tables by century that several sections are built from."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from siddhanta.bodies import Body
from siddhanta.frames import Frame
from siddhanta_compare.analyses.accuracy.plot_centuries import draw_curves
from siddhanta_compare.output.table import Row, side_by_side
from siddhanta_compare.research.document import Listing, Panel, Panels

Colours = Mapping[str, str]
Value = str | Callable[[Row], float | None]
Curve = tuple[str, list[Row], Value, str, str]
"""A title, the rows, what to draw of each, its unit, and the scale of the axis."""


def subject(row: Row) -> str:
    name = row["quantity"].replace("_", " ").replace("naksatra", "nakṣatra")
    return f"{Body(row['body']).label}, {name}" if row["body"] else name.capitalize()


def curves(
    name: str, caption: str, drawn: Sequence[Curve], colours: Colours, frame: Frame | None = None
) -> Panels:
    panels = [
        Panel(
            f"{title}: {unit} against the year",
            partial(
                draw_curves,
                rows=rows,
                value=value,
                title=title,
                unit=unit,
                scale=scale,
                colours=colours,
            ),
        )
        for title, rows, value, unit, scale in drawn
    ]
    answering = {row["text"] for _, rows, *_ in drawn for row in rows if not row["reason"]}
    legend = [label for label in colours if label in answering]
    return Panels(
        name=name,
        caption=caption,
        panels=panels,
        size=(3.3, 2.3),
        across=3,
        legend=legend,
        frame=frame,
    )


def by_century(
    name: str,
    title: str,
    rows: list[Row],
    labels: Mapping[str, Callable[[Row], str]],
    write: Callable[[Row], str],
    frame: Frame | None = None,
) -> Listing:
    def label(row: Row) -> list[str]:
        years = f"{row['century']} to {row['century'] + 100}".replace("-", "−")
        return [*(each(row) for each in labels.values()), years]

    sheet = side_by_side(title, rows, [*labels, "years"], label, write)
    return Listing(name=name, sheet=sheet, rows=rows, folded=True, frame=frame)
