"""One eclipse, with the texts side by side."""

import re
from collections.abc import Sequence
from os import PathLike
from typing import Any, Unpack

from attrs import evolve

from siddhanta.arrays import wrap
from siddhanta.dates import civil_day
from siddhanta.diagrams import Diagram
from siddhanta.errors import InputError, Unsupported
from siddhanta.files import check_writable
from siddhanta.interfaces.eclipses import EclipseKind, Eclipses, Track
from siddhanta.interfaces.sphere import Sphere
from siddhanta.places import Place
from siddhanta.reckoning import When
from siddhanta.text import Text
from siddhanta_compare.eclipse_tables.case import Case, find_case
from siddhanta_compare.eclipse_tables.rows import KEYS, eclipse_row, moments_of
from siddhanta_compare.eclipse_tables.search import (
    SAME_ECLIPSE_DAYS,
    TOPICS,
    eclipses_near,
    find_kinds,
)
from siddhanta_compare.eclipse_tables.single_sheets import sheets_of
from siddhanta_compare.excuses import Excuses, choose
from siddhanta_compare.study import Setting, Study, Texts, caveats
from siddhanta_compare.table import Row, Table, dash_notes, figure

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
    study, kinds = Study(**setting), find_kinds(kind)
    if map is not None:
        from siddhanta_compare.figures.style import figure_format

        check_writable(map)
        figure_format(map)
        if EclipseKind.SOLAR not in kinds:
            raise InputError("A map shows a solar eclipse. Leave out --kind, or --map.")
        kinds = [EclipseKind.SOLAR]
    chosen, excuses = choose(study, texts)
    if not any(text.about.name == study.sky.about.name for text in chosen):
        chosen.append(study.sky)
    jd = study.reckoning.instant(date)
    case = find_case(
        chosen, kinds, jd, study.place, excuses, visible=visible, anywhere=map is not None
    )
    instant = None if at is None else _instant(study, at, case.jd)
    rows = [_row(study, case, text, instant, excuses) for text in chosen]
    meta = study.meta(chosen)
    if map is not None:
        _draw_map(study, case, chosen, excuses, map, meta)
    doubts = [_doubt(text, row) for text, row in zip(chosen, rows, strict=True)]
    return Table(
        rows=rows,
        meta=meta | {"unanswered": excuses.rows()},
        sheets=lambda: sheets_of(study, case, rows, instant),
        notes=[
            "A ghaṭikā is 24 minutes, and 13;40 is 13 ghaṭikās and 40 palas. Each text counts them "
            "from its own last sunrise. Position angles run through east, and mark the point of "
            "contact on the eclipsed disc. A dash for an angle means that the text gives none.",
            *dict.fromkeys(filter(None, doubts)),
            *(f"{row['text']}: {row['remark']}" for row in rows if row["remark"]),
            *dash_notes(excuses.rows()),
            *caveats(chosen, TOPICS),
        ],
        drawing=lambda path: _draw_projections(study, case, chosen, path, meta),
    )


def _instant(study: Study, at: When, middle: float) -> float:
    """A bare time is taken on the day that brings it nearest the eclipse."""
    if isinstance(at, str) and re.match(r"\s*\d{1,2}:\d", at):
        date = study.reckoning.format(middle).split()[0]
        return middle + float(wrap(study.reckoning.instant(f"{date}T{at.strip()}") - middle, 1.0))
    if isinstance(at, str) and at.strip().isdigit():
        raise InputError(f"Is {at} an hour or a year? Give --at a time such as 06:30, or a date.")
    instant = study.reckoning.instant(at)
    if abs(instant - middle) > SAME_ECLIPSE_DAYS:
        raise InputError(
            f"--at {study.reckoning.format(instant)} is not near this eclipse, whose middle is at "
            f"{study.reckoning.format(middle)}. Give a time alone, such as 06:30."
        )
    return instant


def _row(study: Study, case: Case, text: Text, instant: float | None, excuses: Excuses) -> Row:
    found, world = case.local.get(text.label), case.world.get(text.label)
    reason = excuses.of(text, case.kind)
    row: Row = dict.fromkeys(KEYS) | {"text": text.label, "kind": case.kind}
    if found:
        row |= eclipse_row(text.label, found, study.reckoning.format(found.middle.jd, seconds=True))
    elif not reason:
        row["visible"] = False
    for name, moment in moments_of(found).items():
        row[f"{name}_ghatikas"] = None
        with excuses.asking(text, "sunrise"):
            row[f"{name}_ghatikas"] = moment and _since_sunrise(text, moment.jd, study.place)
        for key in ("above_horizon", "altitude", "position_angle", "vertex_angle"):
            row[f"{name}_{key}"] = getattr(moment, key, None)
    if instant is not None:
        row |= {"at_jd_ut": instant, "phase": None if found or reason else 0.0}
        if found:
            with excuses.asking(text, "phase"):
                row["phase"] = float(text.require(Eclipses).phase(found, instant))
    if case.kind is EclipseKind.SOLAR:
        for key in ("type", "magnitude", "gamma", "central_duration"):
            row[f"world_{key}"] = getattr(world, key, None)
        for key in ("first", "middle", "last"):
            row[f"world_{key}_jd_ut"] = getattr(world, f"{key}_jd", None)
        for key in ("latitude", "longitude"):
            row[f"world_{key}"] = getattr(world and world.place, key, None)
    return row | _delta_t(case, text, study.place, reason is None) | {"reason": reason}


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
        f"For {text.label}, ΔT is {figure(row['delta_t_seconds'], 0)} s with a standard error of "
        f"about {seconds}, and its times are doubtful by about as much"
    )
    least, most = (figure(row[key], 2) for key in ("magnitude_least", "magnitude_most"))
    if least == most:
        return f"{said}."
    return f"{said}. Within that error the magnitude here runs from {least} to {most}."


def _draw_projections(
    study: Study, case: Case, texts: Sequence[Text], path: str | PathLike[str], meta: dict[str, Any]
) -> None:
    from siddhanta_compare.figures.projections import plot_projections

    excuses = Excuses()
    diagrams: list[Diagram] = []
    omitted = []
    for text in texts:
        if found := case.local.get(text.label):
            with excuses.asking(text, "projection"):
                diagram = text.require(Eclipses).projection(found)
                summary = f"{text.label}: {found.type}, magnitude {found.magnitude:.2f}"
                own_title = diagram.title.removeprefix(f"{text.label}: ")
                diagrams.append(evolve(diagram, title=f"{summary}\n{own_title}"))
        elif text.label in case.answering:
            omitted.append(f"{text.label} has no eclipse here")
    omitted += excuses.reasons.values()
    if not diagrams:
        raise InputError(f"There is nothing to draw: {'; '.join(omitted)}.")
    record = meta | {"not_drawn": "; ".join(omitted) or None}
    plot_projections(diagrams, case.title(study), path, record)


def _draw_map(
    study: Study,
    case: Case,
    texts: Sequence[Text],
    excuses: Excuses,
    path: str | PathLike[str],
    meta: dict[str, Any],
) -> None:
    from siddhanta_compare.figures.maps import plot_tracks

    tracks: dict[str, list[Track]] = {}
    for text in texts:
        if world := case.world.get(text.label):
            with excuses.asking(text, "tracks"):
                tracks[text.label] = text.require(Eclipses).tracks(world)
    drawn = meta | {"texts": [each for each in meta["texts"] if each["text"] in tracks]}
    plot_tracks(tracks, path, drawn, title=case.title(study), place=study.place)
