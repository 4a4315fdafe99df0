"""The sphere at one moment and place, by each text."""

from collections.abc import Callable
from functools import partial
from os import PathLike
from typing import Any, Unpack

from attrs import evolve

from siddhanta.angles import format_angle, format_longitude, format_sexagesimal
from siddhanta.bodies import Body
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.dates import civil_day, format_instant
from siddhanta.errors import NO_ANSWER, InputError
from siddhanta.frames import Frame, find_frame, from_tropical
from siddhanta.interfaces import Sphere
from siddhanta.interfaces.sphere import DayKind
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.context import Context, Setting, Texts, caveats
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import DisplayTable, Row, Table, cell, dash_notes, format_number

SIGNS = (
    "Meṣa", "Vṛṣabha", "Mithuna", "Karka", "Siṃha", "Kanyā",
    "Tulā", "Vṛścika", "Dhanus", "Makara", "Kumbha", "Mīna",
)  # fmt: skip
_KEYS = (
    "declination", "altitude", "direction", "shadow", "ascendant", "midheaven", "nonagesimal",
    "day", "sunrise_jd_ut", "sunset_jd_ut", "day_length", "rising_times",
)  # fmt: skip


def sphere(
    date: When, *, texts: Texts = None, frame: str = "tropical", **setting: Unpack[Setting]
) -> Table:
    """The Sun's place and shadow, the cardinal points of the ecliptic, and the rising times.

    Angles and rising times are degrees, the day's length is days, and the shadow aṅgulas.
    """
    context, counted_in = Context(**setting), find_frame(frame)
    jd = context.date_format.instant(date)
    chosen, failures = choose(context, texts)
    rows = [_row(text, jd, context.place, counted_in, failures.accepted(text)) for text in chosen]
    meta = context.meta(chosen, frame=counted_in, moment=context.dated(jd))

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.output.diagrams import plot_diagrams

        diagrams, reasons = [], []
        for text in chosen:
            try:
                model = text.require(Sphere).armillary(jd, context.place)
                diagrams.append(evolve(model, title=f"{text.label}\n{model.title}"))
            except NO_ANSWER as error:
                reasons.append(str(error))
        if not diagrams:
            raise InputError(f"There is nothing to draw: {'; '.join(reasons)}.")
        plot_diagrams(diagrams, path, meta)

    polar = dict.fromkeys(row["day"] for row in rows if row["day"] not in (None, "ordinary"))
    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: _sheets(rows, jd, context),
        notes=[
            f"Longitudes are {counted_in.description}. Direction is from north through east.",
            "The shadow is that of a gnomon of 12; there is none while the Sun is down. "
            "Sunrise and sunset are in local mean time, each by the text's own definition.",
            *(f"The Sun neither rises nor sets in a {day}." for day in polar),
            *dash_notes(rows),
            *caveats(chosen, [Topic.SPHERE, Topic.SUNRISE]),
        ],
        drawing=draw,
    )


def _row(
    text: Text, jd: float, place: Place, frame: Frame, dashed: tuple[type[Exception], ...]
) -> Row:
    def gnomon(sphere: Sphere) -> Row:
        sun = sphere.gnomon(jd, place)
        return {"altitude": sun.altitude, "direction": sun.azimuth, "shadow": sun.shadow}

    def daylight(sphere: Sphere) -> Row:
        day = sphere.daylight(civil_day(jd, place.longitude), place)
        return {
            "day": DayKind(int(day.kind)).name.lower().replace("_", " "),
            "sunrise_jd_ut": day.sunrise,
            "sunset_jd_ut": day.sunset,
            "day_length": day.length,
        }

    def point(name: str, sphere: Sphere) -> Row:
        return {name: from_tropical(frame, text, getattr(sphere, name)(jd, place), jd)}

    row: Row = {"text": text.label, "jd_ut": jd, **dict.fromkeys(_KEYS)}
    reasons = []
    questions: list[Callable[[Sphere], Row]] = [
        lambda sphere: {"declination": sphere.declination(Body.SUN, jd)},
        gnomon,
        daylight,
        *(partial(point, name) for name in ("ascendant", "midheaven", "nonagesimal")),
        lambda sphere: {"rising_times": sphere.rising_times(jd, place).tolist()},
    ]
    for ask in questions:
        try:
            row |= ask(text.require(Sphere))
        except dashed as error:
            reasons.append(str(error).rstrip("."))
    if row["declination"] != row["declination"]:
        reasons.append(f"{text.label} gives no declination at this instant")
    return row | {"reason": "; ".join(dict.fromkeys(reasons)) or None}


def _sheets(rows: list[Row], jd: float, context: Context) -> list[DisplayTable]:
    def clock(instant: float) -> str:
        return format_instant(instant, longitude=context.place.longitude, seconds=True)[-8:]

    lines: list[tuple[str, str, Callable[[Any], str]]] = [
        ("Sun's declination", "declination", format_angle),
        ("altitude", "altitude", format_angle),
        ("direction", "direction", format_angle),
        ("shadow, aṅgulas", "shadow", partial(format_sexagesimal, places=2)),
        *((name, name, format_longitude) for name in ("ascendant", "midheaven", "nonagesimal")),
        ("sunrise, local mean time", "sunrise_jd_ut", clock),
        ("sunset, local mean time", "sunset_jd_ut", clock),
        ("day, ghaṭikās", "day_length", lambda days: format_sexagesimal(60 * days)),
    ]
    labels = [row["text"] for row in rows]
    times = [[60 * t for t in row["rising_times"] or ()] or [None] * 12 for row in rows]
    return [
        DisplayTable(
            f"{context.place}, {context.dated(jd)}",
            ["", *labels],
            [[name, *(cell(row[key], write) for row in rows)] for name, key, write in lines],
        ),
        DisplayTable(
            "Rising times of the tropical signs, in asus (minutes of the equator)",
            ["sign", *labels],
            [
                [sign, *(format_number(each[n], 0) for each in times)]
                for n, sign in enumerate(SIGNS)
            ],
        ),
    ]
