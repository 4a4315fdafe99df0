"""The Moon's horns on one day, by each text."""

from os import PathLike
from typing import Unpack

from attrs import evolve

from siddhanta.caveats import Topic
from siddhanta.errors import InputError
from siddhanta.interfaces import Phenomena
from siddhanta.reckoning import When
from siddhanta_compare.excuses import choose
from siddhanta_compare.study import Setting, Study, Texts, caveats
from siddhanta_compare.table import Row, Sheet, Table, cell, dash_notes, figure


def horns(date: When, *, texts: Texts = None, **setting: Unpack[Setting]) -> Table:
    """The crescent's tilt in degrees: at sunset while it waxes, at sunrise while it wanes."""
    study = Study(**setting)
    jdn = study.reckoning.day(date)
    chosen, excuses = choose(study, texts)
    rows: list[Row] = []
    diagrams = []
    for text in chosen:
        found = None
        with excuses.asking(text, "horns"):
            found = text.require(Phenomena).horns(jdn, study.place)
        if found:
            diagrams.append(evolve(found.diagram, title=f"{text.label}\n{found.diagram.title}"))
        reason = excuses.of(text, "horns") or f"the rule of {text.label} gives no horns on this day"
        rows.append(
            {
                "text": text.label,
                "jd_ut": found and found.jd,
                "tilt": found and found.tilt,
                "higher_horn": found and ("northern" if found.tilt > 0 else "southern"),
                "reason": None if found else reason,
            }
        )
    meta = study.meta(chosen, day=study.reckoning.format_day(jdn))

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.figures.diagrams import plot_diagrams

        if not diagrams:
            raise InputError("There is nothing to draw: no text gives horns on this day.")
        plot_diagrams(diagrams, path, meta)

    cells = [
        [
            row["text"],
            cell(row["jd_ut"], study.reckoning.format),
            figure(row["tilt"], signed=True),
            cell(row["higher_horn"]),
        ]
        for row in rows
    ]
    headings = ["text", study.reckoning.clock_name, "tilt, degrees", "higher horn"]
    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: [Sheet(f"The Moon's horns at {study.place}", headings, cells)],
        notes=[
            *dash_notes(rows),
            *caveats((t for t in chosen if not excuses.of(t, "horns")), [Topic.SPHERE]),
        ],
        drawing=draw,
    )
