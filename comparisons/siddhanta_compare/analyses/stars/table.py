"""The table of each text's star catalogue against the real stars."""

from collections.abc import Mapping
from functools import partial
from typing import Unpack

from siddhanta import Phenomena
from siddhanta.angles import format_angle, format_longitude
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.dates import civil_day, year_start
from siddhanta.frames import find_frame
from siddhanta.interfaces.phenomena import Star
from siddhanta.registry import SKY, TextLike
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.remarks import no_answer_warnings
from siddhanta_compare.analyses.stars.compute import Catalogue, Entry, measure_catalogue
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, topics_for
from siddhanta_compare.output.table import (
    DASH,
    Detail,
    DisplayTable,
    Row,
    Table,
    joined_reasons,
    reason_notes,
    significant,
)

_KEYS = (
    "text", "star", "designation", "hip", "coordinates", "jd_ut", "longitude", "latitude",
    "reference_longitude", "reference_latitude", "longitude_difference", "latitude_difference",
    "verse", "reason", "borrowed",
)  # fmt: skip


def stars(
    date: When | None = None,
    *,
    texts: Texts = None,
    frame: str = "tropical",
    against: TextLike = SKY,
    **setting: Unpack[Setting],
) -> Table:
    """Set each text's star catalogue against the real stars.

    Parameters
    ----------
    date
        A year, a written date or a Julian day. The default is the year of each text.
    texts
        One text or several. The default is the usual texts.
    frame
        ``"tropical"``, ``"own"``, ``"sun"``, ``"lahiri"`` or ``"revati"``.
    against
        The reference. The default is the sky.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each text and star. Places are degrees. A difference is the text minus the
        reference, in arcminutes. ``borrowed`` says which part of an entry we took from the sky.
        Leave such stars out of any score. ``meta["unanswered"]`` names the texts without a
        catalogue.

    Examples
    --------
    >>> first, *others = stars(499, texts="suryasiddhanta", frame="own")
    >>> first["star"], first["coordinates"], round(first["longitude"])
    ('Aśvinī', 'polar', 8)
    """
    context, counted_in = Context(**setting), find_frame(frame)
    date_format = context.date_format
    reference = context.registry.get(against).require(Phenomena)
    asked = None if date is None else date_format.instant(date)
    chosen, failures = choose(context, texts, reference)
    by_title, answering = {}, []
    for text in chosen:
        year = 2000 if text.about.year is None else text.about.year
        jd = year_start(year, date_format.calendar) if asked is None else asked
        with failures.catching(text, "stars"):
            catalogue = measure_catalogue(text, reference, jd, counted_in)
            day = date_format.format_day(civil_day(jd, date_format.clock_longitude))
            coordinates = _coordinates(catalogue.entries[0].star)
            by_title[f"{text.label}: {coordinates} coordinates on {day}"] = catalogue
            answering.append(text)
    entries = [(each, entry) for each in by_title.values() for entry in each.entries]
    meta = context.meta(
        [*answering, reference],
        frame=counted_in,
        reference=reference.label,
        place=None,
        unanswered=failures.rows(),
    )
    omitted = joined_reasons(failures.reasons.values())
    return Table(
        rows=[_row(each, entry) for each, entry in entries],
        keys=_KEYS,
        meta=meta,
        sheets=partial(_sheets, by_title),
        default_texts=context.default_texts,
        warnings=no_answer_warnings(failures),
        notes=[
            f"Longitudes are {counted_in.description}. An error is the text minus "
            f"{reference.label}, in arcminutes. Polar coordinates are measured along the circle "
            "through the celestial pole.",
            Detail(
                "The texts name their stars only in Sanskrit: the identifications are modern. The "
                "real places are from the Hipparcos catalogue (ESA), with proper motion."
            ),
            *(
                f"* {entry.star.name} in {each.text} is left out of the mean and the rms. "
                f"Taken from the sky: {entry.star.borrowed.rstrip('.')}."
                for each, entry in entries
                if entry.star.borrowed
            ),
            *reason_notes(entry.reason for _, entry in entries),
            *caveats([*answering, reference], [*topics_for((), counted_in), Topic.PHENOMENA]),
        ],
        figure=lazy_figure("stars.plot:stars_figure", by_title, omitted, meta),
    )


def _coordinates(star: Star) -> str:
    return "polar" if star.polar else "ecliptic"


def _row(catalogue: Catalogue, entry: Entry) -> Row:
    star, real, error = entry.star, entry.real, entry.error
    return {
        "text": catalogue.text,
        "star": star.name,
        "designation": star.designation or None,
        "hip": star.hip,
        "coordinates": _coordinates(star),
        "jd_ut": catalogue.jd,
        "longitude": entry.ours.longitude,
        "latitude": entry.ours.latitude,
        "reference_longitude": real and real.longitude,
        "reference_latitude": real and real.latitude,
        "longitude_difference": error and error.longitude,
        "latitude_difference": error and error.latitude,
        "verse": star.verse or None,
        "reason": entry.reason,
        "borrowed": star.borrowed or None,
    }


def _sheets(by_title: Mapping[str, Catalogue]) -> list[DisplayTable]:
    headings = ["star", "taken as", "longitude", "latitude", "error in longitude", "in latitude"]
    sheets = []
    for title, catalogue in by_title.items():
        errors = catalogue.errors()
        lines = [
            *map(_line, catalogue.entries),
            ["mean", "", "", "", *(significant(each.mean, signed=True) for each in errors)],
            ["rms", "", "", "", *(significant(each.rms) for each in errors)],
        ]
        sheets.append(DisplayTable(title, headings, lines, 2))
    return sheets


def _line(entry: Entry) -> list[str]:
    star, error = entry.star, entry.error
    return [
        f"{star.name} *" if star.borrowed else star.name,
        star.designation or DASH,
        format_longitude(entry.ours.longitude),
        format_angle(entry.ours.latitude, signed=True),
        significant(error.longitude, signed=True) if error else DASH,
        significant(error.latitude, signed=True) if error else DASH,
    ]
