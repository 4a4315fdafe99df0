"""Laying out one eclipse for people."""

from collections.abc import Callable, Sequence
from typing import Any

from attrs import evolve

from siddhanta.angles import format_sexagesimal
from siddhanta.date_format import Clock
from siddhanta_compare.analyses.eclipses.case import Case
from siddhanta_compare.analyses.eclipses.rows import MOMENTS, clock_time
from siddhanta_compare.context import Context
from siddhanta_compare.output.table import DisplayTable, Row, cell, format_number

_Line = list[str]


def sheets_of(
    context: Context, case: Case, rows: Sequence[Row], instant: float | None
) -> list[DisplayTable]:
    date = case.date(context)

    def timed(clock: Clock) -> Callable[[float], str]:
        date_format = evolve(context.date_format, clock=clock)
        return lambda jd: clock_time(date_format.format(jd), date)

    def line(labels: Sequence[str], key: str, write: Callable[[Any], str] = str) -> list[_Line]:
        """No line at all if no text has the figure."""
        values = [row.get(key) for row in rows]
        known = any(value is not None for value in values)
        return [[*labels, *(cell(value, write) for value in values)]] * known

    def each_moment(heading: str, key: str, write: Callable[[Any], str]) -> list[_Line]:
        lines = [
            found
            for name, label in MOMENTS.items()
            for found in line(["", label], f"{name}_{key}", write)
        ]
        return [[heading, *lines[0][1:]], *lines[1:]] if lines else []

    local, ut, labels = timed(Clock.LOCAL), timed(Clock.UT), [row["text"] for row in rows]
    cells = [
        ["type", "", *(cell(row["type"] or (None if row["reason"] else "none")) for row in rows)],
        *line(["magnitude", ""], "magnitude", lambda size: format_number(size, 3)),
        *line(["above the horizon", ""], "visible"),
        *each_moment("local mean time", "jd_ut", local),
        *line(["UT", "middle"], "middle_jd_ut", ut),
        *each_moment("ghaṭikās from sunrise", "ghatikas", format_sexagesimal),
        *each_moment("altitude", "altitude", _degrees),
        *each_moment("angle from the north", "position_angle", _turn),
        *each_moment("angle from the top", "vertex_angle", _turn),
    ]
    if instant is not None:
        when = [f"phase at {local(instant)} local", f"{ut(instant)} UT"]
        cells += [[*when, *(format_number(row["phase"], 3) for row in rows)]]
    sheets = [
        DisplayTable(f"{case.title(context)} at {context.place}", ["", "", *labels], cells, 2)
    ]
    if case.world:
        rows = [row for row in rows if row["text"] in case.world]
        cells = [
            *line(["type"], "world_type"),
            *line(["begins, UT"], "world_first_jd_ut", ut),
            *line(["greatest, UT"], "world_middle_jd_ut", ut),
            *line(["ends, UT"], "world_last_jd_ut", ut),
            *line(["greatest at latitude"], "world_latitude", _degrees),
            *line(["greatest at east longitude"], "world_longitude", _degrees),
            *line(["magnitude"], "world_magnitude", lambda size: format_number(size, 3)),
            *line(["gamma"], "world_gamma", lambda gamma: format_number(gamma, 3, signed=True)),
            *line(
                ["central for, s"], "world_central_duration", lambda d: format_number(d * 86400, 0)
            ),
        ]
        sheets.append(DisplayTable("Over the whole Earth", ["", *case.world], cells))
    return sheets


def _degrees(angle: float) -> str:
    return f"{format_number(angle)}°"


def _turn(angle: float) -> str:
    return f"{round(angle) % 360}°"
