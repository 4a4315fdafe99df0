"""The sphere at one moment and place, by each text."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Unpack

from attrs import asdict, filters

from siddhanta import Place, Sphere, Text
from siddhanta.angles import format_angle, format_longitude, format_sexagesimal
from siddhanta.calendar.names import SIGNS
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.dates import format_instant
from siddhanta.diagrams import Diagram
from siddhanta.frames import find_frame
from siddhanta.interfaces.sphere import DayKind
from siddhanta_compare.analyses.drawings import figure_by_text
from siddhanta_compare.analyses.sphere.compute import SphereView, view_sphere
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import (
    Detail,
    DisplayTable,
    Row,
    Table,
    cell,
    format_number,
    reason_notes,
)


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
        The frame of the ascendant, midheaven and nonagesimal: ``"tropical"``, ``"own"``,
        ``"sun"``, ``"lahiri"`` or ``"revati"``.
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
    meta = context.meta(chosen, frame=counted_in, moment=context.dated(jd))
    polar = {_in_words(v.day) for v in views if v.day in (DayKind.POLAR_DAY, DayKind.POLAR_NIGHT)}
    return Table(
        rows=[_row(view, jd) for view in views],
        meta=meta,
        sheets=partial(_sheets, views, place, context.dated(jd)),
        default_texts=context.default_texts,
        notes=[
            f"Longitudes are {counted_in.description}. Direction is from north through east.",
            Detail(
                "The shadow is that of a gnomon of 12; there is none while the Sun is down. "
                "Sunrise and sunset follow each text's own definition."
            ),
            *(f"The Sun neither rises nor sets in a {day}." for day in sorted(polar)),
            *reason_notes(reason for view in views for reason in _reasons(view)),
            *caveats(chosen, [Topic.SPHERE, Topic.SUNRISE]),
        ],
        figure=partial(figure_by_text, chosen, partial(_armillary, jd, place), meta),
    )


def _in_words(day: DayKind) -> str:
    return day.name.lower().replace("_", " ")


def _row(view: SphereView, jd: float) -> Row:
    values = asdict(view, filter=filters.exclude("reasons"))
    day = None if view.day is None else _in_words(view.day)
    reason = "; ".join(each.rstrip(".") for each in _reasons(view)) or None
    return {"text": view.text, "jd_ut": jd, **values, "day": day, "reason": reason}


def _reasons(view: SphereView) -> list[str]:
    reasons = list(view.reasons)
    if undefined := [name.removesuffix("_jd_ut").replace("_", " ") for name in view.undefined()]:
        reasons.append(f"{view.text} gives no {' or '.join(undefined)} at this place and time")
    return reasons


def _sheets(views: Sequence[SphereView], place: Place, moment: str) -> list[DisplayTable]:
    def line(name: str, attribute: str, write: Callable[[float], str]) -> list[str]:
        return [name, *(cell(getattr(view, attribute), write) for view in views)]

    def local_time(jd: float) -> str:
        return format_instant(jd, longitude=place.longitude, seconds=True).split()[-1]

    def asus(view: SphereView, sign: int) -> str:
        return format_number(None if view.rising_times is None else 60 * view.rising_times[sign], 0)

    lines = [
        line("Sun's declination", "declination", format_angle),
        *(line(name, name, format_angle) for name in ("altitude", "direction")),
        line("shadow, aṅgulas", "shadow", partial(format_sexagesimal, places=2)),
        *(line(name, name, format_longitude) for name in ("ascendant", "midheaven", "nonagesimal")),
        line("sunrise, local mean time", "sunrise_jd_ut", local_time),
        line("sunset, local mean time", "sunset_jd_ut", local_time),
        line("day, ghaṭikās", "day_length", lambda days: format_sexagesimal(60 * days)),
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
