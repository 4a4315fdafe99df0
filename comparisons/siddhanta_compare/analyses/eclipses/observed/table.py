"""The table of a historical record of eclipses against each text."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial

from attrs import evolve

from siddhanta import InputError, find_place
from siddhanta.date_format import DateFormat
from siddhanta.interfaces.eclipses import EclipseKind, EclipseType
from siddhanta_compare.analyses.eclipses.observed.compute import (
    Record,
    Verdict,
    judge_text,
    load_record,
)
from siddhanta_compare.analyses.eclipses.rows import rough_magnitude
from siddhanta_compare.analyses.eclipses.search import TOPICS
from siddhanta_compare.analyses.error_summary import summarize_errors
from siddhanta_compare.context import Context, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    format_number,
    reason_notes,
)

_BELOW_HORIZON = "not up"
_SUMMARY = ("right about seen or not", "shadows predicted", "their error in altitude, rms")


def observed_table(
    context: Context, name: str, texts: Texts, kinds: Sequence[EclipseKind]
) -> Table:
    """Return the table of `eclipses` with `observed`."""
    record, date_format = load_record(name), context.date_format
    reports = [report for report in record.reports if report.kind in kinds]
    if not reports:
        held = " and ".join(dict.fromkeys(report.kind for report in record.reports))
        raise InputError(f"{record.title} are {held}. Ask for one of those kinds.")
    record = evolve(record, reports=reports)
    chosen, failures = choose(context, texts)
    by_text = {text.label: judge_text(text, record, failures) for text in chosen}
    rows = [
        _row(label, verdicts[number], date_format)
        for number in range(len(reports))
        for label, verdicts in by_text.items()
    ]
    sites = dict.fromkeys(str(evolve(find_place(each.site), name=each.site)) for each in reports)
    return Table(
        rows=rows,
        meta=context.meta(chosen, place=None, sites=", ".join(sites), observations=record.source),
        sheets=partial(_sheets, record, by_text, date_format),
        default_texts=context.default_texts,
        notes=[
            "A text is right if it has an umbral or solar eclipse above the horizon where one was "
            "seen, and none where none was seen. ! marks the other cases. A shadow is computed "
            "from the text's own altitude of the body at its own contact.",
            *record.notes,
            *(f"{date_format.format_day(r.jdn)}: {r.remark}" for r in reports if r.remark),
            *_remarks(by_text, date_format),
            *reason_notes(each.reason for verdicts in by_text.values() for each in verdicts),
            *caveats(chosen, TOPICS),
            *dict.fromkeys(note for text in chosen for note in delta_t_notes(text, reports[0].jdn)),
        ],
    )


def _row(label: str, verdict: Verdict, date_format: DateFormat) -> Row:
    report, eclipse = verdict.report, verdict.eclipse
    row: Row = {
        "text": label,
        "kind": report.kind,
        "date": date_format.format_day(report.jdn),
        "kali_day": report.kali_day,
        "verses": report.verses,
        "site": report.site,
        "seen": report.seen,
        "extent": report.extent,
        "predicted": verdict.predicted,
        "agrees": verdict.agrees,
        "type": eclipse and eclipse.type,
        "magnitude": eclipse and eclipse.magnitude,
        "middle_jd_ut": eclipse and eclipse.middle.jd,
    }
    for name, contact in verdict.contacts.items():
        row[f"{name}_jd_ut"] = contact.jd
        for key in ("altitude", "shadow", "shadow_recorded", "altitude_error"):
            row[f"{name}_{key}"] = getattr(contact, key)
    return row | {"reason": verdict.reason, "remark": (eclipse and eclipse.remark) or None}


def _remarks(by_text: Mapping[str, Sequence[Verdict]], date_format: DateFormat) -> list[str]:
    """Return each remark of each text once, with the dates of its eclipses."""
    dates: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for label, verdicts in by_text.items():
        for each in verdicts:
            if each.eclipse and each.eclipse.remark:
                dates[label, each.eclipse.remark][date_format.format_day(each.report.jdn)] = None
    return [f"{label}, {', '.join(days)}: {remark}" for (label, remark), days in dates.items()]


def _sheets(
    record: Record, by_text: Mapping[str, Sequence[Verdict]], date_format: DateFormat
) -> list[DisplayTable]:
    magnitudes, shadows = [], []
    for report, *verdicts in zip(record.reports, *by_text.values(), strict=True):
        date = date_format.format_day(report.jdn)
        seen = report.extent or ("seen" if report.seen else "not seen")
        magnitudes.append([date, report.kind, report.site, seen, *map(_magnitude, verdicts)])
        for name, recorded in (("first", report.first_shadow), ("last", report.last_shadow)):
            if recorded is not None:
                cells = [_shadow(verdict, name) for verdict in verdicts]
                shadows.append([date, report.kind, name, f"{recorded:g}", *cells])
    summaries = list(zip(_SUMMARY, *map(_summary, by_text.values()), strict=True))
    return [
        DisplayTable(
            f"{record.title}: the magnitude by each text",
            ["date", "kind", "site", "record", *by_text],
            magnitudes,
            labels=4,
        ),
        DisplayTable(
            f"The shadow of {record.gnomon:g} {record.unit} at a contact, in {record.unit}",
            ["date", "kind", "contact", "record", *by_text],
            shadows,
            labels=4,
        ),
        DisplayTable("In sum", ["", *by_text], summaries),
    ]


def _why_unseen(verdict: Verdict) -> str:
    if verdict.eclipse is None:
        return "none"
    return "penumbral" if verdict.eclipse.type == EclipseType.PENUMBRAL else _BELOW_HORIZON


def _magnitude(verdict: Verdict) -> str:
    if verdict.predicted is None:
        return DASH
    shown = _why_unseen(verdict)
    if verdict.eclipse and verdict.predicted:
        shown = rough_magnitude(verdict.eclipse.magnitude)
    return shown if verdict.agrees else f"! {shown}"


def _shadow(verdict: Verdict, name: str) -> str:
    contact = verdict.contacts[name]
    if verdict.predicted is False:
        return _why_unseen(verdict)
    if contact.shadow is None and contact.altitude is not None:
        return _BELOW_HORIZON
    return format_number(contact.shadow)


def _summary(verdicts: Sequence[Verdict]) -> list[str]:
    """Return one text's cell for each line of `_SUMMARY`."""
    agreements = [each.agrees for each in verdicts if each.agrees is not None]
    if not agreements:
        return [DASH] * len(_SUMMARY)
    recorded = [c for v in verdicts for c in v.contacts.values() if c.shadow_recorded is not None]
    errors = [each.altitude_error for each in recorded if each.altitude_error is not None]
    return [
        f"{sum(agreements)} of {len(agreements)}",
        f"{len(errors)} of {len(recorded)}",
        f"{summarize_errors(errors).rms:.1f}°" if errors else DASH,
    ]
