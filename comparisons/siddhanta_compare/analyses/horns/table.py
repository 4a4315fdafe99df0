"""The Moon's horns on one day, by each text."""

from os import PathLike
from typing import Unpack

from attrs import evolve

from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.errors import InputError
from siddhanta.interfaces import Phenomena
from siddhanta_compare.context import Context, Setting, Texts, caveats
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import DisplayTable, Row, Table, cell, dash_notes, format_number


def horns(date: When, *, texts: Texts = None, **setting: Unpack[Setting]) -> Table:
    """The crescent's tilt in degrees: at sunset while it waxes, at sunrise while it wanes."""
    context = Context(**setting)
    jdn = context.date_format.day(date)
    chosen, failures = choose(context, texts)
    rows: list[Row] = []
    diagrams = []
    for text in chosen:
        found = None
        with failures.catching(text, "horns"):
            found = text.require(Phenomena).horns(jdn, context.place)
        if found:
            diagrams.append(evolve(found.diagram, title=f"{text.label}\n{found.diagram.title}"))
        reason = (
            failures.of(text, "horns") or f"the rule of {text.label} gives no horns on this day"
        )
        rows.append(
            {
                "text": text.label,
                "jd_ut": found and found.jd,
                "tilt": found and found.tilt,
                "higher_horn": found and ("northern" if found.tilt > 0 else "southern"),
                "reason": None if found else reason,
            }
        )
    meta = context.meta(chosen, day=context.date_format.format_day(jdn))

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.output.diagrams import plot_diagrams

        if not diagrams:
            raise InputError("There is nothing to draw: no text gives horns on this day.")
        plot_diagrams(diagrams, path, meta)

    cells = [
        [
            row["text"],
            cell(row["jd_ut"], context.date_format.format),
            format_number(row["tilt"], signed=True),
            cell(row["higher_horn"]),
        ]
        for row in rows
    ]
    headings = ["text", context.date_format.clock_name, "tilt, degrees", "higher horn"]
    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: [DisplayTable(f"The Moon's horns at {context.place}", headings, cells)],
        notes=[
            *dash_notes(rows),
            *caveats((t for t in chosen if not failures.of(t, "horns")), [Topic.SPHERE]),
        ],
        drawing=draw,
    )
