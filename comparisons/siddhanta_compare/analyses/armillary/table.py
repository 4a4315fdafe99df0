"""The circles and points of an armillary sphere, each with its verse."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Unpack

from siddhanta import InputError
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.registry import TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.armillary.compute import Part, parts_of, set_up
from siddhanta_compare.analyses.citations import Named, cited_keys, parts_notes, parts_sheet
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.typed_table import TypedTable
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.notes import caveats, title_in_sentence
from siddhanta_compare.output.table import DisplayTable, Row, Stream, Table

AZIMUTH, ELEVATION = 62.0, 18.0
"""The direction from which the figure shows the sphere by default, in degrees."""
KEYS = (
    "text", "jd_ut", "part", "kind", "east", "north", "up", "term", "verse", "standing", "remark",
)  # fmt: skip


def armillary(
    date: When,
    *,
    text: TextLike = "goladipika",
    azimuth: float = AZIMUTH,
    elevation: float = ELEVATION,
    **setting: Unpack[Setting],
) -> Table:
    """Give the circles of a text's armillary sphere, set for a place and a moment.

    Parameters
    ----------
    date
        A written date with a time, or a Julian day.
    text
        A text that describes the instrument. Any other raises `Unsupported`.
    azimuth, elevation
        The direction from which the figure shows the sphere, in degrees. The azimuth counts from
        north through east, and the elevation from the horizon.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each point of each `part`, in order, with its `verse` and the book's `term`.
        `east`, `north` and `up` are in radii of the equator. The `kind` is ``"point"`` for a
        single point, and ``"line"``, ``"guide"`` or ``"path"`` for the points of a circle or line.

    Examples
    --------
    At 30° north the pole of the ecliptic is between 6° and 54° high:

    >>> rows = armillary("1443-04-20T09:00", place="30,76")
    >>> [pole] = [row for row in rows if row["part"] == "north rāśikūṭa"]
    >>> pole["verse"], 0.10 < pole["up"] < 0.81
    ('154-155', True)
    """
    if not abs(azimuth) <= 360:
        raise InputError(f"{argument('azimuth')} must lie between −360 and 360 degrees.")
    if not abs(elevation) <= 90:
        raise InputError(f"{argument('elevation')} must lie between −90 and 90 degrees.")
    context = Context(**setting)
    found, jd = context.registry.get(text), context.date_format.instant(date)
    diagram = set_up(found, jd, context.place)
    title = f"The armillary sphere of {title_in_sentence(found)} at {context.place}"
    meta = context.meta([found], moment=context.dated(jd))
    named = [(each.label, each.cited) for each in diagram.strokes if each.label]
    named += [(each.label, each.cited) for each in diagram.marks if each.cited.verse]
    parts = parts_of(diagram)
    length = sum(len(part.points) for part in parts)
    view = (azimuth, elevation)
    return TypedTable(
        results=parts,
        rows=Stream(partial(_rows, found.label, jd, parts), length),
        keys=KEYS,
        meta=meta,
        sheets=partial(_sheets, f"{title}, {context.dated(jd)}", named),
        notes=[
            "The figure is our drawing of the book's description, with exact sines.",
            *parts_notes(found, named),
            *caveats([found], [Topic.SPHERE]),
        ],
        figure=lazy_figure("armillary.plot:armillary_figure", diagram, title, view, meta),
    )


def _rows(label: str, jd: float, parts: Sequence[Part]) -> Iterator[Row]:
    for part in parts:
        shared = {"text": label, "jd_ut": jd, "part": part.label, "kind": part.kind}
        cited = cited_keys(part.cited)
        for east, north, up in part.points.tolist():
            yield {**shared, "east": east, "north": north, "up": up, **cited}


def _sheets(title: str, parts: Named) -> list[DisplayTable]:
    return [parts_sheet(title, parts)]
