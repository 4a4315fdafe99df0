"""Arranging the rows of a day for its zodiac, its two short tables and its moving figure."""

from typing import Any

from attrs import asdict

from siddhanta import Body
from siddhanta.angles import format_longitude, format_sexagesimal
from siddhanta.calendar.names import SIGNS
from siddhanta.registry import SKY
from siddhanta_compare import Table
from siddhanta_compare.analyses.positions.wheel import lay_out
from siddhanta_compare.output.table import Row, cell
from siddhanta_web.titles import titles_in

_COORDINATES = ("x", "y", "end_x", "end_y", "radius", "minor_radius", "axis")


def _by_text(positions: Table) -> dict[str, dict[str, float | None]]:
    found: dict[str, dict[str, float | None]] = {}
    for row in positions:
        found.setdefault(row["text"], {})[Body(row["body"]).label] = row["longitude"]
    return found


def wheel(positions: Table, is_sidereal: bool) -> dict[str, Any]:
    """Return the layout of the zodiac, with each place as a pair of numbers."""
    titles, texts = titles_in(positions), {}
    for label, of_text in _by_text(positions).items():
        if known := {body: each for body, each in of_text.items() if each is not None}:
            texts[titles[label]] = known
    sky = titles.get(SKY)
    reference = (sky, texts.pop(sky)) if sky in texts else None
    return asdict(lay_out(texts, reference, is_sidereal), value_serializer=_as_pair)


def _as_pair(owner: object, field: object, value: Any) -> Any:
    return [value.real, value.imag] if isinstance(value, complex) else value


def _sheet(title: str, headings: list[str], cells: list[list[str]], labels: int) -> dict[str, Any]:
    return {"title": title, "headings": headings, "cells": cells, "labels": labels, "left_out": 0}


def longitudes(positions: Table) -> dict[str, Any]:
    """Return a line for each text, since there are too many for a column each."""
    titles, found = titles_in(positions), _by_text(positions)
    cells = [
        [titles[label], *(cell(each, format_longitude) for each in of_text.values())]
        for label, of_text in found.items()
        if set(of_text.values()) != {None}
    ]
    return _sheet("Longitudes", ["text", *next(iter(found.values()))], cells, 1)


def almanac(calendar: Table) -> dict[str, Any]:
    """Return a line for each text that has a date. The notes say why others have none."""
    titles, rows = titles_in(calendar), list(calendar)
    headings = ["text", "date", "tithi ends", "nakṣatra", "ends", "yoga", "karaṇa", "solar date"]
    title = f"The calendar of {rows[0]['weekday']} ({rows[0]['vara']}), {rows[0]['date']}"
    cells = [[titles[row["text"]], *_limbs(row)] for row in rows if row["tithi"] is not None]
    return _sheet(title, headings, cells, len(headings))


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


def motion(construction: Table) -> dict[str, Any]:
    """Return each part with a list for each coordinate, and the words for each instant."""
    rows, readings = list(construction), construction.sheets()[-1]
    count = len(rows) // len(readings.cells)
    parts = []
    for number, first in enumerate(rows[:count]):
        own = rows[number::count]
        given = [key for key in _COORDINATES if first[key] is not None]
        named = {key: first[key] for key in ("part", "kind", "role")}
        parts.append(named | {key: [round(row[key], 4) for row in own] for key in given})
    body = Body(rows[0]["body"]).label
    return {
        "title": f"{titles_in(construction)[rows[0]['text']]}: {body}",
        "body": body,
        "radius": construction.meta["zodiac_radius"],
        "signs": SIGNS,
        "parts": parts,
        "headings": readings.headings,
        "readings": readings.cells,
        "warnings": list(construction.warnings),
    }
