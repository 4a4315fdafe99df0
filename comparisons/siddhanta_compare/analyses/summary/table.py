"""The summary: one line for each text."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Unpack

from siddhanta import Body
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.names import as_list
from siddhanta.registry import TextLike
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.summary import wording
from siddhanta_compare.analyses.summary.compute import Error, Overview, measure_texts
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import DASH, Detail, DisplayTable, Row, Table, reason_notes
from siddhanta_compare.output.titles import sentence_with_titles, titles_by_label

_COLUMNS = (
    "The planets are given from the best to the worst. The last two columns are the errors in the "
    "middles of lunar eclipses, and in the ends of tithis by each text's rule for the calendar. "
    "60′ make a degree."
)


def summary(texts: Texts = None, **setting: Unpack[Setting]) -> Table:
    """Measure each text in the century around its own date, free of any zero point.

    The straight line that best fits the errors of a text's Sun is subtracted from the errors of
    all its bodies, so neither precession nor an ayanāṃśa counts. A text with no date is taken
    around 1900.

    Parameters
    ----------
    texts
        One or more texts or canon files. None means every registered text.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback. No value depends on the
        first three.

    Returns
    -------
    Table
        Nine rows for each text, whose `value` is an rms error. The `quantity` is ``"longitude"``
        for each `body`, in arcminutes, or ``"lunar_eclipse"`` or ``"tithi_end"``, in minutes.
        A missing value has a `reason`. `rests_on_sky` marks a text that borrows from the sky.

    Examples
    --------
    >>> sun, moon, *others = summary("aryabhatiya")
    >>> moon["year"], moon["body"], round(moon["value"]), moon["unit"]
    (499, 'moon', 83, 'arcmin')
    """
    context = Context(**setting)
    named: list[TextLike] = as_list(texts)
    chosen = context.texts_against(context.sky, named or "all")
    meta = context.meta([*chosen, context.sky], frame=wording.FRAME, place=None, calendar=None)
    results = measure_texts(chosen, context.sky)
    return Table(
        rows=summary_rows(results),
        meta=meta,
        sheets=partial(_sheets, results),
        notes=[*summary_notes(results), *map(Detail, caveats(chosen, ()))],
        figure=lazy_figure("summary.plot:summary_figure", results, meta),
    )


def summary_rows(results: Sequence[Overview]) -> list[Row]:
    """Return a row for each text and error."""
    rows = []
    for each in results:
        measured: list[tuple[str, Body | None, str, Error]] = [
            *(("longitude", body, "arcmin", error) for body, error in each.longitudes.items()),
            ("lunar_eclipse", None, "min", each.eclipses),
            ("tithi_end", None, "min", each.tithis),
        ]
        rows += [
            {
                "text": each.text.label,
                "title": each.text.about.title,
                "year": each.year,
                "quantity": quantity,
                "body": body,
                "value": error.rms,
                "unit": unit,
                "n": error.n,
                "from_year": each.years[0],
                "to_year": each.years[1],
                "dated": each.text.about.year is not None,
                "rests_on_sky": each.rests_on_sky,
                "reason": error.reason,
            }
            for quantity, body, unit, error in measured
        ]
    return rows


def _sheets(results: Sequence[Overview]) -> list[DisplayTable]:
    return [summary_sheet(results)]


def summary_sheet(results: Sequence[Overview]) -> DisplayTable:
    """Return the table with a line for each text."""
    cells = [
        [
            title,
            wording.written_year(each),
            _cell(each.longitudes[Body.SUN], "′"),
            _cell(each.longitudes[Body.MOON], "′"),
            _planets_cell(each.planets),
            _cell(each.eclipses, " min"),
            _cell(each.tithis, " min"),
        ]
        for title, each in zip(wording.marked_titles(results), results, strict=True)
    ]
    headings = ["text", "year", "Sun", "Moon", "planets", "eclipses", "tithis"]
    return DisplayTable(wording.TITLE, headings, cells)


def _cell(error: Error, unit: str) -> str:
    return DASH if error.rms is None else wording.rounded(error.rms) + unit


def _planets_cell(errors: Sequence[float]) -> str:
    if not errors:
        return DASH
    ends = dict.fromkeys(map(wording.rounded, (min(errors), max(errors))))
    written = " to ".join(f"{end}′" for end in ends)
    return written if len(errors) == len(FIVE_PLANETS) else f"{written} ({len(errors)} of 5)"


def summary_notes(results: Sequence[Overview]) -> list[str]:
    """Return what a reader must know to read the table."""
    titles = titles_by_label(each.text for each in results)
    reasons = (_reason(error, titles) for each in results for error in each.errors)
    return [wording.ZERO_POINT, _COLUMNS, *wording.notes_on_marks(results), *reason_notes(reasons)]


def _reason(error: Error, titles: Mapping[str, str]) -> str | None:
    """The reason with the book's title. A fault keeps the label, which shows whose code failed."""
    if error.reason is None or error.is_fault:
        return error.reason
    return re.sub("^The ", "the ", sentence_with_titles(error.reason, titles))
