"""The Moon's horns on one day, by each text."""

from collections.abc import Mapping
from functools import partial
from typing import Unpack

from siddhanta import Place, Text
from siddhanta.caveats import Topic
from siddhanta.date_format import DateFormat, When
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.phenomena import Horns
from siddhanta_compare.analyses.drawings import figure_by_text
from siddhanta_compare.analyses.horns.compute import find_horns
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import DASH, DisplayTable, Table, format_number, reason_notes


def horns(date: When, *, texts: Texts = None, **setting: Unpack[Setting]) -> Table:
    """Find which horn of the crescent Moon is higher, and by how much.

    Parameters
    ----------
    date
        The civil day at the place. The Moon is taken at its sunset while it waxes, and at its
        sunrise while it wanes.
    texts
        One text or several. The default is the usual texts and the sky.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each text. ``tilt`` is the angle between the line of the horns and the
        horizontal, in degrees, and is positive when the northern horn is higher. The figure
        shows each text's crescent.

    Examples
    --------
    >>> [row] = horns("1928-03-25", texts="sky")
    >>> round(row["tilt"]), row["higher_horn"]
    (3, 'northern')
    """
    context = Context(**setting)
    jdn = context.date_format.day(date)
    chosen, failures = choose(context, texts)
    by_text: dict[str, Horns | None] = {text.label: None for text in chosen}
    for text in chosen:
        with failures.catching(text, "horns"):
            by_text[text.label] = find_horns(text, jdn, context.place)
    meta = context.meta(chosen, day=context.date_format.format_day(jdn))
    return Table(
        rows=[
            {
                "text": text.label,
                "jd_ut": found and found.jd,
                "tilt": found and found.tilt,
                "higher_horn": found and _higher_horn(found),
                "reason": failures.of(text, "horns"),
            }
            for text, found in zip(chosen, by_text.values(), strict=True)
        ],
        meta=meta,
        sheets=partial(_sheets, by_text, context.date_format),
        default_texts=context.default_texts,
        notes=[
            *reason_notes(failures.reasons.values()),
            *caveats([text for text in chosen if by_text[text.label]], [Topic.SPHERE]),
        ],
        figure=partial(figure_by_text, chosen, partial(_diagram, jdn, context.place), meta),
    )


def _higher_horn(found: Horns) -> str:
    return "northern" if found.tilt > 0 else "southern"


def _sheets(by_text: Mapping[str, Horns | None], date_format: DateFormat) -> list[DisplayTable]:
    def cells(found: Horns) -> list[str]:
        tilt = format_number(found.tilt, signed=True)
        return [date_format.format(found.jd), tilt, _higher_horn(found)]

    headings = ["text", date_format.clock_name, "tilt, degrees", "higher horn"]
    lines = [[label, *(cells(found) if found else [DASH] * 3)] for label, found in by_text.items()]
    return [DisplayTable(f"The Moon's horns at {date_format.place}", headings, lines)]


def _diagram(jdn: int, place: Place, text: Text) -> Diagram:
    return find_horns(text, jdn, place).diagram
