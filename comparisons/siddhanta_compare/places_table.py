"""Where each text puts each body."""

from collections.abc import Iterable
from typing import Unpack

import numpy as np

from siddhanta.angles import format_angle, format_longitude, format_minutes
from siddhanta.arrays import Floats, as_array
from siddhanta.bodies import SEVEN_BODIES, Body
from siddhanta.errors import OutOfRange, Unsupported
from siddhanta.frames import Frame, find_frame
from siddhanta.reckoning import When
from siddhanta.text import Text
from siddhanta_compare.quantities import Request, find_quantity
from siddhanta_compare.study import Bodies, Setting, Study, Texts, caveats, find_bodies
from siddhanta_compare.table import Row, Sheet, Table, cell, dash_notes, side_by_side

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
    study, counted_in = Study(**setting), find_frame(frame)
    instants = as_array(study.instants(dates, MOST_DATES))
    chosen, asked = study.texts(texts), find_bodies(bodies, SEVEN_BODIES)
    rows: list[Row] = []
    outside: list[OutOfRange] = []
    for body in asked:
        for text in chosen:
            try:
                rows += _rows(text, body, instants, counted_in, study)
            except OutOfRange:
                for jd in instants:
                    rows += _rows(text, body, as_array(jd), counted_in, study, outside)
    # The sky's range is an error if the sky was asked for, and a dash if it only came along.
    if outside and texts and "all" not in np.atleast_1d(np.asarray(texts, dtype=object)):
        raise outside[0]
    order = {jd: number for number, jd in enumerate(instants.tolist())}
    rows.sort(key=lambda row: order[row["jd_ut"]])
    return Table(
        rows=rows,
        meta=study.meta(chosen, frame=counted_in),
        sheets=lambda: _sheets(rows, counted_in, study),
        notes=[
            f"Longitudes are {counted_in.description}; 1s is a sign of 30°. Speeds are for a day.",
            *dash_notes(rows),
            *caveats(chosen),
        ],
    )


def _rows(
    text: Text,
    body: Body,
    instants: Floats,
    frame: Frame,
    study: Study,
    outside: list[OutOfRange] | None = None,
) -> list[Row]:
    columns, reasons = {}, []
    for name in _WRITERS:
        try:
            values = find_quantity(name).values(text, Request(instants, body, frame, study.place))
        except (Unsupported, OutOfRange) as error:
            if isinstance(error, OutOfRange):
                if outside is None:
                    raise
                outside.append(error)
            values = np.full(len(instants), np.nan)
            reasons.append(str(error))
        columns[name] = values
    return [
        {
            "text": text.label,
            "body": body,
            "jd_ut": jd,
            "date": study.reckoning.format(jd, seconds=True),
            **{name: values[number] for name, values in columns.items()},
            "reason": reasons[0] if reasons else None,
        }
        for number, jd in enumerate(instants.tolist())
    ]


def _sheets(rows: list[Row], frame: Frame, study: Study) -> list[Sheet]:
    by_instant: dict[float, list[Row]] = {}
    for row in rows:
        by_instant.setdefault(row["jd_ut"], []).extend({**row, "of": name} for name in _WRITERS)
    return [
        side_by_side(
            study.dated(jd),
            sorted(group, key=lambda row: list(_WRITERS).index(row["of"])),
            ["quantity", "body"],
            lambda row: [row["of"], Body(row["body"]).label],
            lambda row: cell(row[row["of"]], _WRITERS[row["of"]]),
        )
        for jd, group in by_instant.items()
    ]
