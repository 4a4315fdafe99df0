"""One eclipse, with the texts side by side."""

import re
from collections.abc import Sequence
from os import PathLike
from typing import Any, Unpack

from attrs import evolve

from siddhanta.arrays import wrap
from siddhanta.date_format import When
from siddhanta.dates import civil_day
from siddhanta.diagrams import Diagram
from siddhanta.errors import InputError, Unsupported
from siddhanta.files import check_writable
from siddhanta.interfaces.eclipses import EclipseKind, Eclipses, Track
from siddhanta.interfaces.sphere import Sphere
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.analyses.eclipses.case import Case, find_case
from siddhanta_compare.analyses.eclipses.rows import KEYS, eclipse_row, moments_of
from siddhanta_compare.analyses.eclipses.search import (
    SAME_ECLIPSE_DAYS,
    TOPICS,
    eclipses_near,
    find_kinds,
)
from siddhanta_compare.analyses.eclipses.single_sheets import sheets_of
from siddhanta_compare.context import Context, Setting, Texts, caveats
from siddhanta_compare.failures import Failures, choose
from siddhanta_compare.output.table import Row, Table, dash_notes, format_number

_GHATIKAS = 60
_SECONDS_A_DEGREE = 240  # of the Earth's turning


def eclipse(
    date: When,
    *,
    texts: Texts = None,
    kind: str | None = None,
    visible: bool = False,
    at: When | None = None,
    map: str | PathLike[str] | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """The eclipse nearest a date by any of the texts, with the sky beside them.

    ``visible=True`` passes over those that are penumbral or below the horizon. ``at`` is a date
    or a bare time, and adds the phase then. ``map`` names a file for the tracks of a solar eclipse.
    """
    context, kinds = Context(**setting), find_kinds(kind)
    if map is not None:
        from siddhanta_compare.output.style import figure_format

        check_writable(map)
        figure_format(map)
        if EclipseKind.SOLAR not in kinds:
            raise InputError("A map shows a solar eclipse. Leave out --kind, or --map.")
        kinds = [EclipseKind.SOLAR]
    chosen, failures = choose(context, texts)
    if not any(text.about.name == context.sky.about.name for text in chosen):
        chosen.append(context.sky)
    jd = context.date_format.instant(date)
    case = find_case(
        chosen, kinds, jd, context.place, failures, visible=visible, anywhere=map is not None
    )
    instant = None if at is None else _instant(context, at, case.jd)
    rows = [_row(context, case, text, instant, failures) for text in chosen]
    meta = context.meta(chosen)
    if map is not None:
        _draw_map(context, case, chosen, failures, map, meta)
    doubts = [_doubt(text, row) for text, row in zip(chosen, rows, strict=True)]
    return Table(
        rows=rows,
        meta=meta | {"unanswered": failures.rows()},
        sheets=lambda: sheets_of(context, case, rows, instant),
        notes=[
            "A ghaṭikā is 24 minutes, and 13;40 is 13 ghaṭikās and 40 palas. Each text counts them "
            "from its own last sunrise. Position angles run through east, and mark the point of "
            "contact on the eclipsed disc. A dash for an angle means that the text gives none.",
            *dict.fromkeys(filter(None, doubts)),
            *(f"{row['text']}: {row['remark']}" for row in rows if row["remark"]),
            *dash_notes(failures.rows()),
            *caveats(chosen, TOPICS),
        ],
        drawing=lambda path: _draw_projections(context, case, chosen, path, meta),
    )


def _instant(context: Context, at: When, middle: float) -> float:
    """A bare time is taken on the day that brings it nearest the eclipse."""
    if isinstance(at, str) and re.match(r"\s*\d{1,2}:\d", at):
        date = context.date_format.format(middle).split()[0]
        return middle + float(
            wrap(context.date_format.instant(f"{date}T{at.strip()}") - middle, 1.0)
        )
    if isinstance(at, str) and at.strip().isdigit():
        raise InputError(f"Is {at} an hour or a year? Give --at a time such as 06:30, or a date.")
    instant = context.date_format.instant(at)
    if abs(instant - middle) > SAME_ECLIPSE_DAYS:
        raise InputError(
            f"--at {context.date_format.format(instant)} is not near this eclipse, "
            f"whose middle is at {context.date_format.format(middle)}. "
            "Give a time alone, such as 06:30."
        )
    return instant


def _row(
    context: Context, case: Case, text: Text, instant: float | None, failures: Failures
) -> Row:
    found, world = case.local.get(text.label), case.world.get(text.label)
    reason = failures.of(text, case.kind)
    row: Row = dict.fromkeys(KEYS) | {"text": text.label, "kind": case.kind}
    if found:
        row |= eclipse_row(
            text.label, found, context.date_format.format(found.middle.jd, seconds=True)
        )
    elif not reason:
        row["visible"] = False
    for name, moment in moments_of(found).items():
        row[f"{name}_ghatikas"] = None
        with failures.catching(text, "sunrise"):
            row[f"{name}_ghatikas"] = moment and _since_sunrise(text, moment.jd, context.place)
        for key in ("above_horizon", "altitude", "position_angle", "vertex_angle"):
            row[f"{name}_{key}"] = getattr(moment, key, None)
    if instant is not None:
        row |= {"at_jd_ut": instant, "phase": None if found or reason else 0.0}
        if found:
            with failures.catching(text, "phase"):
                row["phase"] = float(text.require(Eclipses).phase(found, instant))
    if case.kind is EclipseKind.SOLAR:
        for key in ("type", "magnitude", "gamma", "central_duration"):
            row[f"world_{key}"] = getattr(world, key, None)
        for key in ("first", "middle", "last"):
            row[f"world_{key}_jd_ut"] = getattr(world, f"{key}_jd", None)
        for key in ("latitude", "longitude"):
            row[f"world_{key}"] = getattr(world and world.place, key, None)
    return row | _delta_t(case, text, context.place, reason is None) | {"reason": reason}


def _since_sunrise(text: Text, jd: float, place: Place) -> float:
    today = civil_day(jd, place.longitude)
    for day in (today + 1, today, today - 1):
        elapsed = jd - float(text.require(Sphere).daylight(day, place).sunrise)
        if 0 <= elapsed < 1.1:
            return _GHATIKAS * elapsed
    raise Unsupported(f"by {text.label} the Sun did not rise there on that day")


def _delta_t(case: Case, text: Text, place: Place, answers: bool) -> Row:
    """An error in ΔT turns the Earth under the shadow, as if the place lay east or west."""
    doubt = float(text.delta_t_doubt(case.jd)) if answers else 0.0
    sizes = []
    if doubt and case.kind is EclipseKind.SOLAR:
        for share in (-1, -0.5, 0, 0.5, 1):
            east = float(wrap(place.longitude + share * doubt / _SECONDS_A_DEGREE))
            found = eclipses_near(text, case.kind, case.span, Place(place.latitude, east))
            sizes.append(found[0].magnitude if found else 0.0)
    return {
        "delta_t_seconds": float(text.delta_t_seconds(case.jd)) if doubt else None,
        "delta_t_doubt_seconds": doubt or None,
        "magnitude_least": min(sizes, default=None),
        "magnitude_most": max(sizes, default=None),
    }


def _doubt(text: Text, row: Row) -> str:
    if (doubt := row["delta_t_doubt_seconds"]) is None:
        return ""
    seconds = f"{doubt:,.{int(doubt < 10)}f} s"
    said = (
        f"For {text.label}, ΔT is {format_number(row['delta_t_seconds'], 0)} s "
        f"with a standard error of about {seconds}, and its times are doubtful by about as much"
    )
    least, most = (format_number(row[key], 2) for key in ("magnitude_least", "magnitude_most"))
    if least == most:
        return f"{said}."
    return f"{said}. Within that error the magnitude here runs from {least} to {most}."


def _draw_projections(
    context: Context,
    case: Case,
    texts: Sequence[Text],
    path: str | PathLike[str],
    meta: dict[str, Any],
) -> None:
    from siddhanta_compare.analyses.eclipses.plot_projections import plot_projections

    failures = Failures()
    diagrams: list[Diagram] = []
    omitted = []
    for text in texts:
        if found := case.local.get(text.label):
            with failures.catching(text, "projection"):
                diagram = text.require(Eclipses).projection(found)
                summary = f"{text.label}: {found.type}, magnitude {found.magnitude:.2f}"
                own_title = diagram.title.removeprefix(f"{text.label}: ")
                diagrams.append(evolve(diagram, title=f"{summary}\n{own_title}"))
        elif text.label in case.answering:
            omitted.append(f"{text.label} has no eclipse here")
    omitted += failures.reasons.values()
    if not diagrams:
        raise InputError(f"There is nothing to draw: {'; '.join(omitted)}.")
    record = meta | {"not_drawn": "; ".join(omitted) or None}
    plot_projections(diagrams, case.title(context), path, record)


def _draw_map(
    context: Context,
    case: Case,
    texts: Sequence[Text],
    failures: Failures,
    path: str | PathLike[str],
    meta: dict[str, Any],
) -> None:
    from siddhanta_compare.analyses.eclipses.plot_map import plot_tracks

    tracks: dict[str, list[Track]] = {}
    for text in texts:
        if world := case.world.get(text.label):
            with failures.catching(text, "tracks"):
                tracks[text.label] = text.require(Eclipses).tracks(world)
    drawn = meta | {"texts": [each for each in meta["texts"] if each["text"] in tracks]}
    plot_tracks(tracks, path, drawn, title=case.title(context), place=context.place)
