"""The table of one eclipse, with the texts side by side."""

import datetime
import re
from collections.abc import Mapping
from functools import partial
from os import PathLike
from typing import TYPE_CHECKING, Any, Unpack

from siddhanta import InputError, Text
from siddhanta.arrays import wrap
from siddhanta.date_format import DateFormat, When
from siddhanta.files import check_writable
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.wording import argument
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.eclipses.rows import KEYS, eclipse_row
from siddhanta_compare.analyses.eclipses.search import (
    SAME_ECLIPSE_DAYS,
    TOPICS,
    find_kinds,
    moments_of,
)
from siddhanta_compare.analyses.eclipses.single.compute import (
    Case,
    DeltaT,
    Prediction,
    find_case,
    find_tracks,
    with_phases,
)
from siddhanta_compare.analyses.eclipses.single.sheets import case_sheets, case_title
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.failures import Failures, choose
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import (
    Detail,
    Row,
    Table,
    format_number,
    joined_reasons,
    reason_notes,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def eclipse(
    date: When,
    *,
    texts: Texts = None,
    kind: str | None = None,
    visible: bool = False,
    at: When | datetime.time | None = None,
    map: str | PathLike[str] | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """Find the eclipse nearest a date by any of the texts, and set the sky beside them.

    Parameters
    ----------
    date
        A year, a written date or a Julian day.
    texts
        One text or several. The default is the usual texts. The sky is always added.
    kind
        ``"lunar"``, ``"solar"`` or ``"transit"``. The default is lunar or solar.
    visible
        Whether to skip eclipses that are penumbral or below the horizon.
    at
        An instant, or a time of day such as ``"06:30"``. It adds the magnitude then, as ``phase``.
    map
        An SVG, PDF or PNG file in which to draw the tracks of a solar eclipse over the Earth.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each text, with times as Julian days and angles in degrees. ``type`` is None if
        the text predicts no eclipse there, or if it cannot answer. In the second case the row has
        a ``reason``. The figure shows each text's projection.

    Examples
    --------
    >>> for row in eclipse("1926-01-14", texts="sarvananda"):
    ...     print(row["text"], row["type"], round(row["magnitude"], 2))
    sarvananda partial 0.05
    sky partial 0.06
    """
    context, kinds = Context(**setting), find_kinds(kind)
    date_format = context.date_format
    if map is not None:
        from siddhanta_compare.output.style import figure_format, save_figure

        check_writable(map)
        figure_format(map)
        if EclipseKind.SOLAR not in kinds:
            either = f"{argument('kind')} or {argument('map')}"
            raise InputError(f"A map shows a solar eclipse. Leave out {either}.")
        kinds = [EclipseKind.SOLAR]
    chosen, failures = _with_sky(context, texts)
    jd, place = date_format.instant(date), context.place
    case = find_case(chosen, kinds, jd, place, failures, visible=visible, anywhere=map is not None)
    if at is not None:
        case = with_phases(case, _instant(date_format, at, case.jd), failures)
    meta, title = context.meta(chosen), case_title(case, date_format)
    if map is not None:
        save_figure(_map_figure(case, date_format, meta, failures), map)
    return Table(
        rows=[_row(case, each, date_format) for each in case.predictions],
        meta=meta | {"unanswered": failures.rows()},
        sheets=partial(case_sheets, case, date_format),
        default_texts=context.default_texts,
        notes=[
            *(
                f"{each.text.label}: {each.eclipse.remark}"
                for each in case.predictions
                if each.eclipse and each.eclipse.remark
            ),
            Detail(
                "A ghaṭikā is 24 minutes, and 13;40 is 13 ghaṭikās and 40 palas. Each text counts "
                "them from its own last sunrise. Position angles run through east, and mark the "
                "point of contact on the eclipsed disc."
            ),
            "A dash for an angle means that the text gives none.",
            *(_delta_t_note(p.text.label, p.delta_t) for p in case.predictions if p.delta_t),
            *reason_notes(failures.reasons.values()),
            *caveats(chosen, TOPICS),
        ],
        figure=lazy_figure("eclipses.single.plot:projections_figure", case, title, meta),
    )


def eclipse_map(date: When, *, texts: Texts = None, **setting: Unpack[Setting]) -> "Figure":
    """Return, without writing a file, the figure that `eclipse` draws with `map`."""
    context = Context(**setting)
    chosen, failures = _with_sky(context, texts)
    jd = context.date_format.instant(date)
    case = find_case(chosen, [EclipseKind.SOLAR], jd, context.place, failures, anywhere=True)
    return _map_figure(case, context.date_format, context.meta(chosen), failures)


def _with_sky(context: Context, texts: Texts) -> tuple[list[Text], Failures]:
    chosen, failures = choose(context, texts)
    if not any(text.about.name == context.sky.about.name for text in chosen):
        chosen.append(context.sky)
    return chosen, failures


def _map_figure(
    case: Case, date_format: DateFormat, meta: Mapping[str, Any], failures: Failures
) -> "Figure":
    from siddhanta_compare.analyses.eclipses.plot_map import tracks_figure

    tracks = find_tracks(case, failures)
    topics = (case.kind, "world", "tracks")
    reasons = [reason for (_, topic), reason in failures.reasons.items() if topic in topics]
    caption = {
        **meta,
        "texts": [each for each in meta["texts"] if each["text"] in tracks],
        "not_drawn": joined_reasons(reasons) or None,
    }
    title = case_title(case, date_format)
    return tracks_figure(tracks, caption, title=title, place=date_format.place)


def _instant(date_format: DateFormat, at: When | datetime.time, middle: float) -> float:
    """Return `at` as a Julian day. A time without a date is taken nearest the eclipse."""
    if isinstance(at, datetime.time):
        at = at.isoformat()
    if isinstance(at, str) and re.match(r"\s*\d{1,2}:\d", at):
        date = date_format.format(middle).rpartition(" ")[0]
        return middle + float(wrap(date_format.instant(f"{date}T{at.strip()}") - middle, 1.0))
    advice = f"Give a time of day, such as {argument('at', '06:30')}."
    if isinstance(at, str) and at.strip().isdigit():
        raise InputError(f"Is {at} an hour or a year? {advice}")
    instant, clock = date_format.instant(at), date_format.clock_name
    if abs(instant - middle) > SAME_ECLIPSE_DAYS:
        raise InputError(
            f"{date_format.format(instant)} {clock} is not near this eclipse, "
            f"whose middle is at {date_format.format(middle)} {clock}. {advice}"
        )
    return instant


def _row(case: Case, prediction: Prediction, date_format: DateFormat) -> Row:
    found, world, delta_t = prediction.eclipse, prediction.world, prediction.delta_t
    row: Row = dict.fromkeys(KEYS) | {"text": prediction.text.label, "kind": case.kind}
    if found:
        row |= eclipse_row(prediction.text.label, found, date_format)
    elif not prediction.reason:
        row["visible"] = False
    for name, moment in moments_of(found).items():
        row[f"{name}_ghatikas"] = moment and prediction.ghatikas.get(moment.jd)
        for key in ("above_horizon", "altitude", "position_angle", "vertex_angle"):
            row[f"{name}_{key}"] = getattr(moment, key, None)
    if case.at is not None:
        row |= {"at_jd_ut": case.at, "phase": prediction.phase}
    if case.kind is EclipseKind.SOLAR:
        for key in ("type", "magnitude", "gamma", "central_duration"):
            row[f"world_{key}"] = getattr(world, key, None)
        for key in ("first", "middle", "last"):
            row[f"world_{key}_jd_ut"] = getattr(world, f"{key}_jd", None)
        for key in ("latitude", "longitude"):
            row[f"world_{key}"] = getattr(world and world.place, key, None)
    return row | {
        "delta_t_seconds": delta_t and delta_t.seconds,
        "delta_t_doubt_seconds": delta_t and delta_t.uncertainty,
        "magnitude_least": delta_t and delta_t.least_magnitude,
        "magnitude_most": delta_t and delta_t.greatest_magnitude,
        "reason": prediction.reason,
    }


def _delta_t_note(label: str, delta_t: DeltaT) -> str:
    decimals = 1 if delta_t.uncertainty < 10 else 0
    note = (
        f"For {label}, ΔT is {format_number(delta_t.seconds, 0)} s with a standard error of about "
        f"{delta_t.uncertainty:,.{decimals}f} s, and its times are uncertain by about as much."
    )
    least = format_number(delta_t.least_magnitude, 2)
    greatest = format_number(delta_t.greatest_magnitude, 2)
    if least == greatest:
        return note if delta_t.uncertainty >= 60 else Detail(note)
    return f"{note} Within that error the magnitude here runs from {least} to {greatest}."
