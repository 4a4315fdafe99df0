"""Eclipses that someone recorded, set against each text. A record is a file in `observations`."""

import json
import math
from collections.abc import Sequence
from importlib.resources import files

from attrs import evolve, field, frozen

from siddhanta.date_format import Span
from siddhanta.dates import KALI_JDN, civil_date
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.names import Names
from siddhanta.places import find_place
from siddhanta.text import Text
from siddhanta_compare.analyses.eclipses.rows import moments_of, rough_magnitude
from siddhanta_compare.analyses.eclipses.search import (
    SAME_ECLIPSE_DAYS,
    TOPICS,
    eclipses_near,
    is_noticeable,
)
from siddhanta_compare.context import Context, Texts, caveats, delta_t_notes
from siddhanta_compare.failures import Failures, choose
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    cell,
    dash_notes,
    format_number,
    side_by_side,
)

_CONTACTS = ("first", "last")
_BELOW = "not up"
_WHY_UNSEEN = {None: "none", EclipseType.PENUMBRAL: "penumbral"}


@frozen(kw_only=True)
class Report:
    """What was seen of one eclipse at one site. Shadows are those at first and last contact."""

    verses: str
    kind: EclipseKind = field(converter=EclipseKind)
    kali_day: int
    site: str
    seen: bool
    extent: str | None = None
    first_shadow: float | None = None
    last_shadow: float | None = None
    remark: str = ""

    @property
    def jdn(self) -> int:
        return KALI_JDN + self.kali_day


@frozen(kw_only=True)
class Record:
    title: str
    source: str
    gnomon: float
    """The height of what cast the shadows, in their unit."""
    unit: str
    notes: Sequence[str]
    reports: Sequence[Report]


def load_record(name: str) -> Record:
    folder = files(__package__) / "observations"
    entries = sorted(folder.iterdir(), key=lambda entry: entry.name)
    names = Names("record of eclipses", ((e, [e.name.removesuffix(".json")]) for e in entries))
    stored = json.loads(names.find(name).read_text(encoding="utf-8"))
    return Record(**stored | {"reports": [Report(**each) for each in stored["reports"]]})


def against_observations(
    context: Context, name: str, texts: Texts, kinds: Sequence[EclipseKind]
) -> Table:
    record = load_record(name)
    reports = [report for report in record.reports if report.kind in kinds]
    if not reports:
        held = " and ".join(dict.fromkeys(report.kind for report in record.reports))
        raise InputError(f"{record.title} are {held}. Ask for one of those kinds.")
    chosen, failures = choose(context, texts)
    predictions = [_predictions(text, reports, failures) for text in chosen]
    rows = [
        _row(context, record, report, text, found.get(report), failures.of(text, report.kind))
        for report in reports
        for text, found in zip(chosen, predictions, strict=True)
    ]
    sites = dict.fromkeys(str(evolve(find_place(each.site), name=each.site)) for each in reports)
    return Table(
        rows=rows,
        meta=context.meta(chosen, place=None, sites=", ".join(sites), observations=record.source),
        sheets=lambda: _sheets(record, rows),
        notes=[
            "A text is right if it has an umbral or solar eclipse above the horizon just when one "
            "was seen; ! marks the other cases. A shadow follows from the text's own "
            "altitude of the body at its own contact.",
            *record.notes,
            *(f"{_date(context, each)}: {each.remark}" for each in reports if each.remark),
            *dash_notes(rows),
            *caveats(chosen, TOPICS),
            *dict.fromkeys(note for t in chosen for note in delta_t_notes(t, reports[0].jdn)),
        ],
    )


def _date(context: Context, report: Report) -> str:
    return str(civil_date(report.jdn, context.date_format.calendar))


def _predictions(
    text: Text, reports: Sequence[Report], failures: Failures
) -> dict[Report, Eclipse]:
    """The text's eclipse for each report that it has one for, by one search a kind and site."""
    found: dict[Report, Eclipse] = {}
    for kind, site in dict.fromkeys((report.kind, report.site) for report in reports):
        mine = [report for report in reports if (report.kind, report.site) == (kind, site)]
        span = Span(min(report.jdn for report in mine), max(report.jdn for report in mine))
        with failures.catching(text, kind):
            found |= {
                report: eclipse
                for eclipse in eclipses_near(text, kind, span, find_place(site))
                for report in mine
                if abs(eclipse.middle.jd - report.jdn) < SAME_ECLIPSE_DAYS
            }
    return found


def _row(
    context: Context,
    record: Record,
    report: Report,
    text: Text,
    eclipse: Eclipse | None,
    reason: str | None,
) -> Row:
    predicted = None if reason else bool(eclipse and is_noticeable(eclipse))
    row: Row = {
        "text": text.label,
        "kind": report.kind,
        "date": _date(context, report),
        "kali_day": report.kali_day,
        "verses": report.verses,
        "site": report.site,
        "seen": report.seen,
        "extent": report.extent,
        "predicted": predicted,
        "agrees": None if reason else predicted == report.seen,
        "type": eclipse and eclipse.type,
        "magnitude": eclipse and eclipse.magnitude,
        "middle_jd_ut": eclipse and eclipse.middle.jd,
    }
    for contact, measured in zip(_CONTACTS, (report.first_shadow, report.last_shadow), strict=True):
        moment = moments_of(eclipse)[contact] if predicted else None
        row |= {
            f"{contact}_{key}": value
            for key, value in _shadow(moment, measured, record.gnomon).items()
        }
        if measured and moment and moment.altitude is None:
            reason = f"{text.label} gives no altitude at a contact of a {report.kind} eclipse"
    return row | {"reason": reason}


def _shadow(moment: Moment | None, measured: float | None, gnomon: float) -> Row:
    altitude = moment.altitude if moment else None
    row: Row = {
        "jd_ut": moment and moment.jd,
        "altitude": altitude,
        "shadow": None,
        "shadow_recorded": measured,
        "altitude_error": None,
    }
    if altitude is not None and altitude > 0:
        row["shadow"] = gnomon / math.tan(math.radians(altitude))
    if altitude is not None and measured is not None:
        row["altitude_error"] = altitude - math.degrees(math.atan2(gnomon, measured))
    return row


def _verdict(row: Row) -> str:
    if row["predicted"] is None:
        return DASH
    if row["predicted"]:
        shown = rough_magnitude(row["magnitude"])
    else:
        shown = _WHY_UNSEEN.get(row["type"], _BELOW)
    return shown if row["agrees"] else f"! {shown}"


def _shadow_cell(row: Row) -> str:
    contact = row["contact"]
    if row["predicted"] is False:
        return _WHY_UNSEEN.get(row["type"], _BELOW)
    if row[f"{contact}_shadow"] is None and row[f"{contact}_altitude"] is not None:
        return _BELOW
    return format_number(row[f"{contact}_shadow"])


def _sheets(record: Record, rows: list[Row]) -> list[DisplayTable]:
    measured = [
        {**row, "contact": contact}
        for row in rows
        for contact in _CONTACTS
        if row[f"{contact}_shadow_recorded"] is not None
    ]
    labels = list(dict.fromkeys(row["text"] for row in rows))
    summaries = [_summary(label, rows, measured) for label in labels]
    return [
        side_by_side(
            f"{record.title}: the magnitude by each text",
            rows,
            ["date", "kind", "site", "record"],
            lambda row: [
                row["date"],
                row["kind"],
                row["site"],
                row["extent"] or ("seen" if row["seen"] else "not seen"),
            ],
            _verdict,
        ),
        side_by_side(
            f"The shadow of {record.gnomon:g} {record.unit} at a contact, in {record.unit}",
            measured,
            ["date", "kind", "contact", "record"],
            lambda row: [
                row["date"],
                row["kind"],
                row["contact"],
                f"{row[row['contact'] + '_shadow_recorded']:g}",
            ],
            _shadow_cell,
        ),
        DisplayTable(
            "In sum",
            ["", *labels],
            [[line, *(each[line] for each in summaries)] for line in summaries[0]],
        ),
    ]


def _summary(label: str, rows: list[Row], measured: list[Row]) -> dict[str, str]:
    verdicts = [row["agrees"] for row in rows if row["text"] == label and row["agrees"] is not None]
    errors = [row[f"{row['contact']}_altitude_error"] for row in measured if row["text"] == label]
    known = [error for error in errors if error is not None]
    rms = math.hypot(*known) / math.sqrt(len(known)) if known else None
    return {
        "right about seen or not": f"{sum(verdicts)} of {len(verdicts)}" if verdicts else DASH,
        "shadows predicted": f"{len(known)} of {len(errors)}" if verdicts else DASH,
        "their error in altitude, rms": cell(rms, lambda degrees: f"{degrees:.1f}°"),
    }
