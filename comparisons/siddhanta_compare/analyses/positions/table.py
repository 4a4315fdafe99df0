"""The table of positions."""

from collections.abc import Iterable
from functools import partial
from itertools import groupby
from typing import Unpack

from siddhanta.angles import format_angle, format_longitude, format_minutes
from siddhanta.arrays import as_array
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.frames import find_frame
from siddhanta.names import as_list
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.positions.compute import Position, find_positions
from siddhanta_compare.analyses.typed_table import TypedTable
from siddhanta_compare.context import Bodies, Context, Setting, Texts, find_bodies, is_ketu
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, topics_for
from siddhanta_compare.output.table import DisplayTable, Table, by_text, cell, reason_notes
from siddhanta_compare.quantities import Request

MOST_DATES = 10_000


def positions(
    dates: When | Iterable[When],
    *,
    texts: Texts = None,
    bodies: Bodies = None,
    frame: str = "tropical",
    **setting: Unpack[Setting],
) -> Table:
    """Give the place and speed of some bodies by each text.

    Parameters
    ----------
    dates
        Up to 10,000 years, dates or Julian days.
    texts
        One or more texts, canon files or ``"all"``. None means the default texts and the sky.
    bodies
        One or more names, or ``"all"``. The default is the Sun, the Moon and the five planets.
        ``"ketu"`` is the point opposite the Moon's node.
    frame
        ``"tropical"``, ``"own"``, ``"sun"``, ``"lahiri"`` or ``"revati"``.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each date, body and text, with `longitude` and `latitude` in degrees and `speed`
        in degrees a day. What a text does not give is None, and the row has a `reason`.
        For one date, the figure shows the bodies on a zodiac.

    Examples
    --------
    >>> [row] = positions("1926-01-01", texts="suryasiddhanta", bodies="moon", frame="own")
    >>> round(row["longitude"], 2)
    98.83
    """
    context, counted_in = Context(**setting), find_frame(frame)
    instants = context.instants(dates, MOST_DATES)
    chosen, failures = choose(context, texts)
    names: list[str] = as_list(bodies) or list(SEVEN_BODIES)
    asked = dict.fromkeys((body, is_ketu(name)) for name in names for body in find_bodies(name, ()))
    found = []
    for body, ketu in asked:
        request = Request(as_array(instants), body, counted_in, context.place)
        for text in chosen:
            own = find_positions(text, request, failures)
            found += [each.as_ketu() for each in own] if ketu else own
    order = {jd: number for number, jd in enumerate(instants)}
    found.sort(key=lambda each: order[each.jd])
    written = {jd: context.date_format.format(jd, seconds=True) for jd in instants}
    meta = context.meta(chosen, frame=counted_in)
    title = f"{context.dated(instants[0])}\nA ring is a text, and a line to the signs is the sky."
    return TypedTable(
        results=found,
        rows=[
            {
                "text": each.text.label,
                "body": each.body,
                "jd_ut": each.jd,
                "date": written[each.jd],
                "longitude": each.longitude,
                "latitude": each.latitude,
                "speed": each.speed,
                "reason": "; ".join(dict.fromkeys(each.reasons)) or None,
            }
            for each in found
        ],
        meta=meta,
        figure=lazy_figure("positions.plot:zodiac_figure", found, counted_in, title, meta),
        sheets=partial(_sheets, found, context),
        default_texts=context.default_texts,
        notes=[
            f"Longitudes are {counted_in.description}; 1s is a sign of 30°. Speeds are for a day.",
            *reason_notes(reason for each in found for reason in each.reasons),
            *caveats(chosen, {Topic.SPEED, *topics_for((body for body, _ in asked), counted_in)}),
        ],
    )


def _cells(position: Position) -> dict[str, str]:
    return {
        "longitude": cell(position.longitude, format_longitude),
        "latitude": cell(position.latitude, partial(format_angle, signed=True)),
        "speed": cell(60 * position.speed, format_minutes),
    }


def _sheets(found: list[Position], context: Context) -> list[DisplayTable]:
    sheets = []
    for jd, group in groupby(found, lambda each: each.jd):
        written = [(each, _cells(each)) for each in group]
        entries = (
            (each.text.label, [name, each.body_label], cells[name])
            for name in ("longitude", "latitude", "speed")
            for each, cells in written
        )
        sheets.append(by_text(context.dated(jd), ["quantity", "body"], entries))
    return sheets
