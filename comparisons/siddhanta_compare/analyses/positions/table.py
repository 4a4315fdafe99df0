"""Where each text puts each body."""

from collections.abc import Iterable
from typing import Unpack

import numpy as np
from attrs import evolve

from siddhanta.angles import format_angle, format_longitude, format_minutes
from siddhanta.arrays import as_array
from siddhanta.bodies import SEVEN_BODIES, Body
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.errors import OutOfRange
from siddhanta.frames import find_frame
from siddhanta.text import Text
from siddhanta_compare.context import (
    Bodies,
    Context,
    Setting,
    Texts,
    caveats,
    find_bodies,
    topics_for,
)
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import DisplayTable, Row, Table, cell, dash_notes, side_by_side
from siddhanta_compare.quantities import Request, find_quantity

MOST_DATES = 10_000
_WRITERS = {
    "longitude": format_longitude,
    "latitude": lambda degrees: format_angle(degrees, signed=True),
    "speed": lambda degrees: format_minutes(60 * degrees),
}


def positions(
    dates: When | Iterable[When],
    *,
    texts: Texts = None,
    bodies: Bodies = None,
    frame: str = "tropical",
    **setting: Unpack[Setting],
) -> Table:
    """Longitude and latitude in degrees, and speed in degrees a day, for each date."""
    context, counted_in = Context(**setting), find_frame(frame)
    instants = as_array(context.instants(dates, MOST_DATES))
    chosen, failures = choose(context, texts)
    asked = find_bodies(bodies, SEVEN_BODIES)
    rows = [
        row
        for body in asked
        for text in chosen
        for row in _rows(
            text,
            Request(instants, body, counted_in, context.place),
            context,
            failures.accepted(text),
        )
    ]
    order = {jd: number for number, jd in enumerate(instants.tolist())}
    rows.sort(key=lambda row: order[row["jd_ut"]])
    return Table(
        rows=rows,
        meta=context.meta(chosen, frame=counted_in),
        sheets=lambda: _sheets(rows, context),
        notes=[
            f"Longitudes are {counted_in.description}; 1s is a sign of 30°. Speeds are for a day.",
            *dash_notes(rows),
            *caveats(chosen, {Topic.SPEED, *topics_for(asked, counted_in)}),
        ],
    )


def _rows(
    text: Text, request: Request, context: Context, dashed: tuple[type[Exception], ...]
) -> list[Row]:
    columns, reasons = {}, []
    for name in _WRITERS:
        try:
            columns[name] = find_quantity(name).values(text, request)
        except dashed as error:
            if isinstance(error, OutOfRange) and len(request.jd) > 1:  # the others may be in range
                halves = (evolve(request, jd=half) for half in np.array_split(request.jd, 2))
                return [row for half in halves for row in _rows(text, half, context, dashed)]
            columns[name] = np.full(len(request.jd), np.nan)
            reasons.append(str(error))
    return [
        {
            "text": text.label,
            "body": request.body,
            "jd_ut": jd,
            "date": context.date_format.format(jd, seconds=True),
            **{name: values[number] for name, values in columns.items()},
            "reason": reasons[0] if reasons else None,
        }
        for number, jd in enumerate(request.jd.tolist())
    ]


def _sheets(rows: list[Row], context: Context) -> list[DisplayTable]:
    by_instant: dict[float, list[Row]] = {}
    for row in rows:
        by_instant.setdefault(row["jd_ut"], []).extend({**row, "of": name} for name in _WRITERS)
    return [
        side_by_side(
            context.dated(jd),
            sorted(group, key=lambda row: list(_WRITERS).index(row["of"])),
            ["quantity", "body"],
            lambda row: [row["of"], Body(row["body"]).label],
            lambda row: cell(row[row["of"]], _WRITERS[row["of"]]),
        )
        for jd, group in by_instant.items()
    ]
