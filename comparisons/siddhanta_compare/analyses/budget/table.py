"""The error budget: why a text's longitude is wrong."""

from itertools import groupby
from os import PathLike
from typing import Unpack

from siddhanta.bodies import Body
from siddhanta.date_format import Span, When
from siddhanta.errors import NO_ANSWER, InputError
from siddhanta.frames import Frame, find_frame
from siddhanta.interfaces import Equations, MeanMotion
from siddhanta.registry import SKY, TextLike
from siddhanta.text import Text
from siddhanta_compare.analyses.budget.compute import ARGUMENTS, Budget, split_error
from siddhanta_compare.context import (
    Bodies,
    Context,
    Setting,
    Texts,
    caveats,
    find_bodies,
    topics_for,
)
from siddhanta_compare.output.table import (
    DisplayTable,
    Row,
    Table,
    dash_notes,
    format_number,
    significant,
)
from siddhanta_compare.quantities import SUN_FROM_ITSELF
from siddhanta_compare.sampling import Grid

SAMPLES = 6000
METHOD = (
    "Each periodic term is fitted by least squares to the error, and also to the reference and "
    "the text themselves. "
    "It is missing if the text has under a fifth of it, and present if the error is "
    "under a tenth of it. The rms column adds up in squares. A term that the span is too short "
    f"to separate is left to the drift and the remainder. {ARGUMENTS}"
)
_KEYS = (
    "text", "body", "term", "argument", "period_days", "amplitude", "rms",
    "in_reference", "in_text", "verdict", "unit", "from_jd_ut", "to_jd_ut", "reason",
)  # fmt: skip


def budget(
    texts: Texts = None,
    bodies: Bodies = None,
    *,
    start: When | None = None,
    stop: When | None = None,
    frame: str = "tropical",
    against: TextLike = SKY,
    **setting: Unpack[Setting],
) -> Table:
    """A row for the zero point, the drift, each periodic term, the remainder and the total.

    Without a span each text is taken in the two centuries about its own date.
    """
    context, counted_in = Context(**setting), find_frame(frame)
    reference = context.registry.get(against).require(Equations)
    chosen, asked = context.texts_against(reference, texts), find_bodies(bodies, [Body.MOON])
    rows = []
    for text in chosen:
        span = context.span_or(start, stop, own_centuries(text))
        if span.days < 3652:
            raise InputError("A budget needs at least ten years, to tell its terms apart.")
        for body in asked:
            rows += budget_rows(text, reference, body, counted_in, span, context)
    meta = context.meta(
        [*chosen, reference, context.sky], frame=counted_in, reference=reference.label
    )

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.analyses.budget.plot import plot_budgets

        plot_budgets(grouped(rows), path, meta)

    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: [
            budget_sheet(group, context, reference.about.name) for group in grouped(rows)
        ],
        notes=[
            METHOD,
            *dash_notes(rows),
            *caveats([*chosen, reference], topics_for(asked, counted_in)),
        ],
        drawing=draw,
    )


def own_centuries(text: Text) -> tuple[int, int]:
    year = 1900 if text.about.year is None else text.about.year
    return year - 100, year + 100


def budget_rows(
    text: Text, reference: Equations, body: Body, frame: Frame, span: Span, context: Context
) -> list[Row]:
    common = {**dict.fromkeys(_KEYS), "text": text.label, "body": body, "unit": "arcmin"}
    common |= {"from_jd_ut": span.start, "to_jd_ut": span.stop}
    if body is Body.SUN and frame is Frame.SUN:
        return [common | {"reason": SUN_FROM_ITSELF}]
    jd, modern = Grid.over(span, None, SAMPLES).chunk(0), context.sky.require(MeanMotion)
    try:
        split = split_error(text.require(Equations), reference, modern, body, frame, jd)
    except NO_ANSWER as error:
        return [common | {"reason": str(error)}]
    return [common | part for part in _parts(split)]


def _parts(split: Budget) -> list[Row]:
    periodic = [
        {
            "term": each.term.name,
            "argument": each.term.argument,
            "period_days": each.period,
            "amplitude": each.error,
            "rms": each.error / 2**0.5,
            "in_reference": each.in_reference,
            "in_text": each.in_text,
            "verdict": each.verdict,
        }
        for each in split.terms
    ]
    drift = {"amplitude": split.drift_a_century, "rms": split.drift_rms, "unit": "arcmin/century"}
    return [
        {"term": "zero point", "amplitude": split.zero_point, "rms": abs(split.zero_point)},
        {"term": "drift", **drift},
        *periodic,
        {"term": "remainder", "rms": split.remainder},
        {"term": "total", "rms": split.total},
    ]


def grouped(rows: list[Row]) -> list[list[Row]]:
    """The rows of each text and body that has a budget."""
    fitted = (row for row in rows if not row["reason"])
    return [list(group) for _, group in groupby(fitted, lambda row: (row["text"], row["body"]))]


def budget_sheet(rows: list[Row], context: Context, reference: str = SKY) -> DisplayTable:
    first = rows[0]
    years = context.written(Span(first["from_jd_ut"], first["to_jd_ut"]))
    cells = [
        [
            "drift, a century" if row["term"] == "drift" else row["term"],
            row["argument"] or "",
            *(
                ""
                if row[key] is None
                else significant(row[key], signed=key == "amplitude" and not row["argument"])
                for key in ("amplitude", "rms", "in_reference", "in_text")
            ),
            format_number(row["period_days"], 2) if row["period_days"] else "",
            row["verdict"] or "",
        ]
        for row in rows
    ]
    return DisplayTable(
        f"{first['text']}, {Body(first['body']).label}: error in longitude, {years}, in arcmin",
        [
            "part",
            "argument",
            "error",
            "rms",
            "in the sky" if reference == SKY else f"in {reference}",
            "in the text",
            "period, days",
            "verdict",
        ],
        cells,
        2,
    )
