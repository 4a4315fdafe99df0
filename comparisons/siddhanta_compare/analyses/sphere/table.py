"""The sphere at one moment and place, by each text."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Unpack

from siddhanta.angles import format_angle, format_longitude, format_sexagesimal
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.dates import format_instant
from siddhanta.diagrams import Diagram
from siddhanta.frames import find_frame
from siddhanta.interfaces.sphere import DayKind, Daylight, Sphere
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.analyses.drawings import figure_by_text
from siddhanta_compare.analyses.sphere.compute import SphereView, view_sphere
from siddhanta_compare.context import Context, Setting, Texts, caveats
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import DisplayTable, Row, Table, cell, dash_notes, format_number

SIGNS = (
    "Meṣa", "Vṛṣabha", "Mithuna", "Karka", "Siṃha", "Kanyā",
    "Tulā", "Vṛścika", "Dhanus", "Makara", "Kumbha", "Mīna",
)  # fmt: skip


def sphere(
    date: When, *, texts: Texts = None, frame: str = "tropical", **setting: Unpack[Setting]
) -> Table:
    """Give the Sun's place and shadow, the ascendant and the rising times at one moment.

    Parameters
    ----------
    date
        A written date with a time, or a Julian day.
    texts
        One text or several. The default is the usual texts and the sky.
    frame
        That of the ascendant, midheaven and nonagesimal: ``"tropical"``, ``"own"``, ``"sun"``,
        ``"lahiri"`` or ``"revati"``.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each text. Angles and rising times are degrees, ``day_length`` is days, and
        ``shadow`` is aṅgulas of a gnomon of 12. The figure shows each text's armillary sphere.

    Examples
    --------
    The noon shadow at Ujjain on the day of the equinox:

    >>> [row] = sphere("1999-03-21T07:04", texts="sky")
    >>> round(row["shadow"], 1)
    5.1
    """
    context, counted_in = Context(**setting), find_frame(frame)
    jd, place = context.date_format.instant(date), context.place
    chosen, failures = choose(context, texts)
    views = [view_sphere(text, jd, place, counted_in, failures) for text in chosen]
    rows = [_row(view, jd) for view in views]
    meta = context.meta(chosen, frame=counted_in, moment=context.dated(jd))
    days = dict.fromkeys(_kind_of_day(view.daylight) for view in views if view.daylight)
    return Table(
        rows=rows,
        meta=meta,
        sheets=partial(_sheets, views, place, context.dated(jd)),
        notes=[
            f"Longitudes are {counted_in.description}. Direction is from north through east.",
            "The shadow is that of a gnomon of 12; there is none while the Sun is down. "
            "Sunrise and sunset follow each text's own definition.",
            *(f"The Sun neither rises nor sets in a {day}." for day in days if day != "ordinary"),
            *dash_notes(rows),
            *caveats(chosen, [Topic.SPHERE, Topic.SUNRISE]),
        ],
        figure=partial(figure_by_text, chosen, partial(_armillary, jd, place), meta),
    )


def _kind_of_day(day: Daylight) -> str:
    return DayKind(int(day.kind)).name.lower().replace("_", " ")


def _row(view: SphereView, jd: float) -> Row:
    sun, day, reasons = view.gnomon, view.daylight, list(view.reasons)
    if undefined := view.undefined():
        reasons.append(f"{view.text} gives no {' or '.join(undefined)} at this place and time")
    return {
        "text": view.text,
        "jd_ut": jd,
        "declination": view.declination,
        "altitude": sun and sun.altitude,
        "direction": sun and sun.azimuth,
        "shadow": sun and sun.shadow,
        "ascendant": view.ascendant,
        "midheaven": view.midheaven,
        "nonagesimal": view.nonagesimal,
        "day": day and _kind_of_day(day),
        "sunrise_jd_ut": day and day.sunrise,
        "sunset_jd_ut": day and day.sunset,
        "day_length": day and day.length,
        "rising_times": view.rising_times,
        "reason": "; ".join(reasons) or None,
    }


def _sheets(views: Sequence[SphereView], place: Place, moment: str) -> list[DisplayTable]:
    def line(
        name: str, write: Callable[[Any], str], read: Callable[[SphereView], Any]
    ) -> list[str]:
        return [name, *(cell(read(view), write) for view in views)]

    def local_time(jd: float) -> str:
        return format_instant(jd, longitude=place.longitude, seconds=True).split()[-1]

    def asus(view: SphereView, sign: int) -> str:
        return format_number(None if view.rising_times is None else 60 * view.rising_times[sign], 0)

    angulas = partial(format_sexagesimal, places=2)
    lines = [
        line("Sun's declination", format_angle, lambda v: v.declination),
        line("altitude", format_angle, lambda v: v.gnomon and v.gnomon.altitude),
        line("direction", format_angle, lambda v: v.gnomon and v.gnomon.azimuth),
        line("shadow, aṅgulas", angulas, lambda v: v.gnomon and v.gnomon.shadow),
        line("ascendant", format_longitude, lambda v: v.ascendant),
        line("midheaven", format_longitude, lambda v: v.midheaven),
        line("nonagesimal", format_longitude, lambda v: v.nonagesimal),
        line("sunrise, local mean time", local_time, lambda v: v.daylight and v.daylight.sunrise),
        line("sunset, local mean time", local_time, lambda v: v.daylight and v.daylight.sunset),
        line("day, ghaṭikās", format_sexagesimal, lambda v: v.daylight and 60 * v.daylight.length),
    ]
    labels = [view.text for view in views]
    return [
        DisplayTable(f"{place}, {moment}", ["", *labels], lines),
        DisplayTable(
            "Rising times of the tropical signs, in asus (minutes of the equator)",
            ["sign", *labels],
            [[sign, *(asus(view, number) for view in views)] for number, sign in enumerate(SIGNS)],
        ),
    ]


def _armillary(jd: float, place: Place, text: Text) -> Diagram:
    return text.require(Sphere).armillary(jd, place)
