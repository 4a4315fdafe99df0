"""A body's construction: its parts with their verses, and where the figure puts the body."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, Unpack

import numpy as np

from siddhanta import InputError, Line, Text
from siddhanta.angles import format_angle, format_longitude
from siddhanta.arrays import Floats, as_array
from siddhanta.bodies import find_body
from siddhanta.constructions import longitude_of, towards
from siddhanta.date_format import When
from siddhanta.frames import Frame
from siddhanta.registry import TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.citations import cited_keys, parts_notes, parts_sheet
from siddhanta_compare.analyses.construction.compute import Drawn, Kind, PlacedBy, Shape, draw
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.typed_table import TypedTable
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.notes import caveats, title_in_sentence, topics_for
from siddhanta_compare.output.table import DisplayTable, Row, Stream, Table

MOST_STEPS = 5000
"""The greatest number of steps on each side of the date."""
NOTICEABLE = 5 / 60
"""In degrees. A greater difference of figure and text is not due to a table of Sines alone."""
KEYS = (
    "text", "body", "jd_ut", "date", "part", "kind", "role", "x", "y", "end_x", "end_y", "radius",
    "minor_radius", "axis", "longitude", "difference", "term", "verse", "standing", "remark",
)  # fmt: skip


def construction(
    text: TextLike,
    body: str,
    date: When,
    *,
    around: float = 0.0,
    step: float = 1.0,
    **setting: Unpack[Setting],
) -> Table:
    """Give the circles, points and lines by which a text places a body, each with its verse.

    Parameters
    ----------
    text
        A text, or a canon file. One that has only tables or formulas raises `Unsupported`.
    body
        The Sun, the Moon or a planet.
    date
        A year, a date or a Julian day.
    around, step
        Give the construction also for this many days before and after the date, at intervals of
        `step` days. The figure then shows the body's path.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each instant and part. The Earth is at `x` = `y` = 0, x points to the text's zero
        of longitude, and the deferent's radius is 1. The rows whose `role` is ``"text"``,
        ``"figure"`` and ``"circles alone"`` have the body's `longitude` by each, and its
        `difference` from the text's, in degrees.

    Examples
    --------
    Ptolemy's equant is twice as far from the Earth as the centre of the deferent:

    >>> rows = construction("almagest", "mars", "0139-05-27")
    >>> [equant] = [row for row in rows if row["part"] == "equant"]
    >>> round(60 * abs(complex(equant["x"], equant["y"])), 6)
    12.0
    """
    context = Context(**setting)
    found, jd = context.registry.get(text), context.date_format.instant(date)
    drawn = draw(found, find_body(body), _instants(jd, around, step))
    dates = [context.date_format.format(each, seconds=True) for each in drawn.jd.tolist()]
    title = f"{drawn.body.label} by {title_in_sentence(found)}"
    meta = context.meta(
        [found], frame=Frame.OWN, moment=context.dated(jd), zodiac_radius=drawn.zodiac_radius
    )
    parts = [(each.label, each.cited) for each in drawn.shapes]
    clock = context.date_format.clock_name
    length = len(dates) * len(shapes_and_places(drawn))
    return TypedTable(
        results=drawn,
        rows=Stream(partial(_rows, found.label, drawn, dates), length),
        keys=KEYS,
        meta=meta,
        sheets=partial(_sheets, f"{title}, {context.dated(jd)}", drawn, dates, clock),
        warnings=_warnings(found, drawn),
        notes=[
            *drawn.remarks,
            *_notes_on_differences(drawn),
            *parts_notes(found, parts),
            *caveats([found], topics_for([drawn.body])),
        ],
        figure=lazy_figure("construction.plot:construction_figure", drawn, title, meta),
    )


def _instants(jd: float, around: float, step: float) -> Floats:
    if not 0 < step <= 1e6:
        raise InputError(f"{argument('step')} must be more than 0 days, and a million at most.")
    if not 0 <= around <= min(MOST_STEPS * step, 1e6):
        raise InputError(
            f"{argument('around')} must lie between 0 and {min(MOST_STEPS * step, 1e6):,g} days. "
            f"There can be {MOST_STEPS:,} steps on each side of the date."
        )
    steps = int(around / step + 1e-9)
    return jd + step * np.arange(-steps, steps + 1.0)


def shapes_and_places(drawn: Drawn) -> list[Shape]:
    """Return the figure's parts, and then the body's place by the text and by the figure."""

    def place(by: PlacedBy, kind: Kind, at: Any, longitude: Floats, difference: Floats) -> Shape:
        label = f"{drawn.body.label} by the {by}"
        return Shape(label, kind, by, Line(), at, longitude=longitude, difference=difference)

    own = drawn.longitude
    shapes = [
        *drawn.shapes,
        place(PlacedBy.TEXT, Kind.DIRECTION, towards(own), own, np.zeros_like(own)),
    ]
    for by, at in drawn.placed.items():
        shapes.append(place(by, Kind.POINT, at, as_array(longitude_of(at)), drawn.difference(at)))
    return shapes


def coordinates(shape: Shape) -> dict[str, Floats]:
    """Return the numbers that are needed to draw a shape, by their keys in a row."""
    numbers = {"x": shape.at.real, "y": shape.at.imag}
    if shape.end is not None:
        numbers |= {"end_x": shape.end.real, "end_y": shape.end.imag}
    sizes = {"radius": shape.radius, "minor_radius": shape.minor_radius, "axis": shape.axis}
    return numbers | {key: each for key, each in sizes.items() if each is not None}


def _rows(label: str, drawn: Drawn, dates: Sequence[str]) -> Iterator[Row]:
    shared = dict.fromkeys(KEYS) | {"text": label, "body": drawn.body.value}
    parts = map(_rows_of_shape, shapes_and_places(drawn))
    for jd, date, *rows in zip(drawn.jd.tolist(), dates, *parts, strict=True):
        for row in rows:
            yield {**shared, "jd_ut": jd, "date": date, **row}


def _rows_of_shape(shape: Shape) -> Iterator[Row]:
    named = {"part": shape.label, "kind": shape.kind.value, "role": shape.role.value}
    named |= cited_keys(shape.cited)
    columns = coordinates(shape)
    if shape.longitude is not None and shape.difference is not None:
        columns |= {"longitude": shape.longitude, "difference": shape.difference}
    for values in zip(*(each.tolist() for each in columns.values()), strict=True):
        yield named | dict(zip(columns, values, strict=True))


def _sheets(title: str, drawn: Drawn, dates: Sequence[str], clock: str) -> list[DisplayTable]:
    headings = [f"date, {clock}", "longitude by the text"]
    columns = [list(dates), list(map(format_longitude, drawn.longitude))]
    for by, at in drawn.placed.items():
        headings.append(f"{by} minus text")
        columns.append([format_angle(each, signed=True) for each in drawn.difference(at)])
    return [
        parts_sheet(title, [(each.label, each.cited) for each in drawn.shapes]),
        DisplayTable("", headings, list(zip(*columns, strict=True))),
    ]


def _warnings(text: Text, drawn: Drawn) -> list[str]:
    greatest = float(np.abs(drawn.difference(drawn.placed[PlacedBy.FIGURE])).max())
    if greatest <= NOTICEABLE:
        return []
    return [
        f"The figure is not the whole computation of {text.label}: the two differ here by up to "
        f"{format_angle(greatest)}. Both are shown."
    ]


def _notes_on_differences(drawn: Drawn) -> list[str]:
    notes = [
        "Longitudes are in the text's own zodiac; 1s is a sign of 30°. The figure has exact sines, "
        "so it can differ a little from a text that reads a table."
    ]
    if PlacedBy.CIRCLES_ALONE in drawn.placed:
        alone = "“Circles alone” is where the circles would put the body without these adjustments."
        notes.insert(0, alone)
    return notes
