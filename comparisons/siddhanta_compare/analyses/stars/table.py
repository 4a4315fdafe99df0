"""Each text's star catalogue against the real stars."""

from itertools import groupby
from os import PathLike
from typing import Unpack

import numpy as np

from siddhanta.angles import format_angle, format_longitude
from siddhanta.arrays import wrap
from siddhanta.date_format import When
from siddhanta.dates import year_start
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, find_frame, from_tropical
from siddhanta.interfaces import Phenomena
from siddhanta.interfaces.phenomena import Star
from siddhanta.registry import SKY, TextLike
from siddhanta_compare.context import Context, Setting, Texts, caveats, topics_for
from siddhanta_compare.output.table import (
    DisplayTable,
    Row,
    Table,
    cell,
    dash_notes,
    joined_reasons,
    significant,
)

_KEYS = (
    "text", "star", "designation", "hip", "coordinates", "jd_ut", "longitude", "latitude",
    "reference_longitude", "reference_latitude", "longitude_difference", "latitude_difference",
)  # fmt: skip


def stars(
    date: When | None = None,
    *,
    texts: Texts = None,
    frame: str = "tropical",
    against: TextLike = SKY,
    **setting: Unpack[Setting],
) -> Table:
    """Places in degrees and differences in arcminutes, at a date or at each text's own."""
    context, counted_in = Context(**setting), find_frame(frame)
    reference = context.registry.get(against).require(Phenomena)
    asked = None if date is None else context.date_format.instant(date)
    rows, reasons, answering = [], [], []
    for text in context.texts_against(reference, texts):
        year = 2000 if text.about.year is None else text.about.year
        jd = year_start(year, context.date_format.calendar) if asked is None else asked
        try:
            source = text.require(Phenomena)
            rows += [_row(source, reference, star, jd, counted_in) for star in source.stars()]
            answering.append(text)
        except NO_ANSWER as error:
            reasons.append(str(error))
    meta = context.meta(
        [*answering, reference], frame=counted_in, reference=reference.label, place=None
    )
    catalogues = [list(group) for _, group in groupby(rows, lambda row: row["text"])]

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.analyses.stars.plot import plot_stars

        plot_stars([(_title(each, context), each) for each in catalogues], path, meta)

    return Table(
        rows=rows,
        keys=_KEYS,
        meta=meta,
        sheets=lambda: [_sheet(each, context) for each in catalogues],
        notes=[
            f"Longitudes are {counted_in.description}. Differences are text less "
            f"{reference.label}, in arcminutes. Polar coordinates are measured along the circle "
            "through the celestial pole.",
            "The texts name their stars only in Sanskrit: the identifications are modern. The real "
            "places are from the Hipparcos catalogue (ESA), with proper motion.",
            *dash_notes(rows),
            *([f"Not shown: {joined_reasons(reasons)}."] if reasons else []),
            *caveats([*answering, reference], topics_for((), counted_in)),
        ],
        drawing=draw,
    )


def _row(text: Phenomena, reference: Phenomena, star: Star, jd: float, frame: Frame) -> Row:
    def place(source: Phenomena) -> tuple[float, float]:
        longitude, latitude = source.star_place(star, jd)
        return float(from_tropical(frame, source, longitude, jd)), float(latitude)

    ours, real, reason = place(text), (np.nan, np.nan), None
    try:
        real = place(reference)
    except NO_ANSWER as error:
        reason = str(error)
    values = (
        *(text.label, star.name, star.designation or None, star.hip),
        *("polar" if star.polar else "ecliptic", jd, *ours, *real),
        *(60 * wrap(ours[0] - real[0]), 60 * (ours[1] - real[1])),
    )
    return dict(zip(_KEYS, values, strict=True)) | {
        "verse": star.verse or None,
        "borrowed": star.borrowed or None,
        "reason": reason,
    }


def _title(rows: list[Row], context: Context) -> str:
    date = context.date_format.format(rows[0]["jd_ut"])[:-6]
    return f"{rows[0]['text']}: {rows[0]['coordinates']} coordinates on {date}"


def _sheet(rows: list[Row], context: Context) -> DisplayTable:
    keys = ("longitude_difference", "latitude_difference")
    cells = [
        [
            row["star"] + (" (not scored)" if row["borrowed"] else ""),
            cell(row["designation"]),
            format_longitude(row["longitude"]),
            format_angle(row["latitude"], signed=True),
            *(significant(row[key], signed=True) for key in keys),
        ]
        for row in rows
    ]
    errors = np.array(
        [[row[key] for key in keys] for row in rows if not (row["reason"] or row["borrowed"])]
    )
    if errors.size:
        cells.append(
            ["mean", "", "", "", *(significant(e, signed=True) for e in errors.mean(axis=0))]
        )
        cells.append(["rms", "", "", "", *map(significant, np.sqrt(np.mean(errors**2, axis=0)))])
    headings = ["star", "taken as", "longitude", "latitude", "error in longitude", "in latitude"]
    return DisplayTable(_title(rows, context), headings, cells, 2)
