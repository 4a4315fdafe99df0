"""Laying out one eclipse for people."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from attrs import evolve

from siddhanta.angles import format_sexagesimal
from siddhanta.date_format import Clock, DateFormat
from siddhanta.dates import civil_day
from siddhanta.interfaces.eclipses import Moment
from siddhanta_compare.analyses.eclipses.rows import clock_time
from siddhanta_compare.analyses.eclipses.search import MOMENTS, moments_of
from siddhanta_compare.analyses.eclipses.single.compute import Case, Prediction
from siddhanta_compare.output.table import DASH, DisplayTable, cell, format_number

_Write = Callable[[Any], str]
_three_decimals = partial(format_number, places=3)


def case_title(case: Case, date_format: DateFormat) -> str:
    """Return the name of the eclipse, with its civil day at the place."""
    name = f"transit of {case.planet.label}" if case.planet else f"{case.kind} eclipse"
    jdn = civil_day(case.jd, date_format.place.longitude)
    calendar = date_format.calendar.in_force(jdn).description
    return f"The {name} of {date_format.format_day(jdn)} ({calendar})"


def case_sheets(case: Case, date_format: DateFormat) -> list[DisplayTable]:
    """Return the eclipse at the place and, if any text treats that, over the whole Earth."""
    date = date_format.format_day(civil_day(case.jd, date_format.place.longitude))
    local = partial(clock_time, evolve(date_format, clock=Clock.LOCAL), date)
    ut = partial(clock_time, evolve(date_format, clock=Clock.UT), date)
    labels = [each.text.label for each in case.predictions]
    title = f"{case_title(case, date_format)} at {date_format.place}"
    sheets = [DisplayTable(title, ["", "", *labels], _local_lines(case, local, ut), 2)]
    if worlds := {each.text.label: each.world for each in case.predictions if each.world}:
        found = worlds.values()
        places = [each.place for each in found]
        lines = [
            *_line(["type"], (each.type for each in found)),
            *_line(["begins, UT"], (each.first_jd for each in found), ut),
            *_line(["greatest, UT"], (each.middle_jd for each in found), ut),
            *_line(["ends, UT"], (each.last_jd for each in found), ut),
            *_line(["greatest at latitude"], (p and p.latitude for p in places), _degrees),
            *_line(["greatest at east longitude"], (p and p.longitude for p in places), _degrees),
            *_line(["magnitude"], (each.magnitude for each in found), _three_decimals),
            *_line(
                ["gamma"], (each.gamma for each in found), partial(_three_decimals, signed=True)
            ),
            *_line(["central for, s"], (each.central_duration for each in found), _seconds),
        ]
        sheets.append(DisplayTable("Over the whole Earth", ["", *worlds], lines))
    return sheets


def _local_lines(case: Case, local: _Write, ut: _Write) -> list[list[str]]:
    def each_moment(
        heading: str, read: Callable[[Prediction, Moment], float | None], write: _Write
    ) -> list[list[str]]:
        lines: list[list[str]] = []
        for name in MOMENTS:
            moments = [(each, moments_of(each.eclipse)[name]) for each in case.predictions]
            labels = ["" if lines else heading, name if name == "middle" else f"{name} contact"]
            lines += _line(labels, (moment and read(p, moment) for p, moment in moments), write)
        return lines

    found = [each.eclipse for each in case.predictions]
    lines = [
        ["type", "", *map(_type, case.predictions)],
        *_line(["magnitude", ""], (each and each.magnitude for each in found), _three_decimals),
        *_line(["above the horizon", ""], map(_is_visible, case.predictions)),
        *each_moment("local mean time", lambda _, moment: moment.jd, local),
        *_line(["UT", "middle"], (each and each.middle.jd for each in found), ut),
        *each_moment(
            "ghaṭikās from sunrise", lambda p, m: p.ghatikas.get(m.jd), format_sexagesimal
        ),
        *each_moment("altitude", lambda _, moment: moment.altitude, _degrees),
        *each_moment("angle from the north", lambda _, moment: moment.position_angle, _direction),
        *each_moment("angle from the top", lambda _, moment: moment.vertex_angle, _direction),
    ]
    if case.at is not None:
        when = [f"phase at {local(case.at)} local mean time", f"{ut(case.at)} UT"]
        lines.append([*when, *(_three_decimals(each.phase) for each in case.predictions)])
    return lines


def _line(labels: Sequence[str], values: Iterable[Any], write: _Write = str) -> list[list[str]]:
    """Return a list of one line, or an empty list if no text has a value."""
    cells = [cell(value, write) for value in values]
    return [] if set(cells) == {DASH} else [[*labels, *cells]]


def _type(prediction: Prediction) -> str:
    if prediction.eclipse:
        return prediction.eclipse.type
    return DASH if prediction.reason else "none"


def _is_visible(prediction: Prediction) -> bool | None:
    return None if prediction.reason else bool(prediction.eclipse and prediction.eclipse.visible)


def _degrees(angle: float) -> str:
    return f"{format_number(angle)}°"


def _direction(angle: float) -> str:
    return f"{round(angle) % 360}°"


def _seconds(days: float) -> str:
    return format_number(days * 86400, 0)
