"""Arranging the results of a day as a zodiac, two short tables and a moving figure."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from attrs import asdict

from siddhanta.angles import format_longitude, format_sexagesimal
from siddhanta.calendar.names import SIGNS
from siddhanta.frames import Frame
from siddhanta_compare import Table
from siddhanta_compare.analyses.construction.compute import Drawn
from siddhanta_compare.analyses.construction.table import coordinates, shapes_and_places
from siddhanta_compare.analyses.positions.compute import Position
from siddhanta_compare.analyses.positions.wheel import wheel_of
from siddhanta_compare.output.table import DisplayTable, Row, cell
from siddhanta_compare.output.titles import titles_of


def wheel(positions: Sequence[Position], frame: Frame, titles: Mapping[str, str]) -> dict[str, Any]:
    """Return the layout of the zodiac, with each place as a pair of numbers."""
    return asdict(wheel_of(positions, frame, titles), value_serializer=_as_pair)


def _as_pair(owner: object, field: object, value: Any) -> Any:
    return [value.real, value.imag] if isinstance(value, complex) else value


def longitudes(positions: Sequence[Position], titles: Mapping[str, str]) -> dict[str, Any]:
    """Return a line for each text, since there are too many for a column each."""
    by_title: dict[str, list[float]] = {}
    for each in positions:
        by_title.setdefault(titles[each.text.label], []).append(each.longitude)
    cells = [
        [title, *(cell(each, format_longitude) for each in of_text)]
        for title, of_text in by_title.items()
        if not all(map(math.isnan, of_text))
    ]
    bodies = dict.fromkeys(each.body_label for each in positions)
    return asdict(DisplayTable("Longitudes", ["text", *bodies], cells))


def almanac(calendar: Table) -> dict[str, Any]:
    """Return a line for each text that has a date. The notes say why others have none."""
    titles, rows = titles_of(calendar.meta), list(calendar)
    headings = ["text", "date", "tithi ends", "nakṣatra", "ends", "yoga", "karaṇa", "solar date"]
    title = f"The calendar of {rows[0]['weekday']} ({rows[0]['vara']}), {rows[0]['date']}"
    cells = [[titles[row["text"]], *_limbs(row)] for row in rows if row["tithi"] is not None]
    return asdict(DisplayTable(title, headings, cells, len(headings)))


def _limbs(row: Row) -> list[str]:
    return [
        row["indian_date"],
        cell(row["tithi_end_ghatikas"], format_sexagesimal),
        row["naksatra_name"],
        cell(row["naksatra_end_ghatikas"], format_sexagesimal),
        row["yoga_name"],
        row["karana_name"],
        f"{row['solar_month_name']} {row['solar_day']}",
    ]


def motion(drawn: Drawn, construction: Table) -> dict[str, Any]:
    """Return each part with a list for each coordinate, and the words for each instant."""
    parts = [
        {"part": part.label, "kind": part.kind, "role": part.role}
        | {key: numbers.round(4).tolist() for key, numbers in coordinates(part).items()}
        for part in shapes_and_places(drawn)
    ]
    [title], readings = titles_of(construction.meta).values(), construction.sheets()[-1]
    return {
        "title": f"{title}: {drawn.body.label}",
        "body": drawn.body.label,
        "radius": drawn.zodiac_radius,
        "signs": SIGNS,
        "parts": parts,
        "headings": readings.headings,
        "readings": readings.cells,
        "warnings": list(construction.warnings),
    }
