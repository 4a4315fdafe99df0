"""Reading a record of eclipses, and finding what each text predicts for it."""

import json
import math
from collections.abc import Mapping, Sequence
from importlib.resources import files

from attrs import field, frozen

from siddhanta import Text, find_place
from siddhanta.date_format import Span
from siddhanta.dates import KALI_JDN
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Moment
from siddhanta.names import Names
from siddhanta_compare.analyses.eclipses.search import (
    SAME_ECLIPSE_DAYS,
    eclipses_near,
    is_noticeable,
)
from siddhanta_compare.failures import Failures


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
    """One observer's reports, from a file in the folder `observations`."""

    title: str
    source: str
    gnomon: float
    """The height of the object that cast the shadows, in the same `unit` as the shadows."""
    unit: str
    notes: Sequence[str]
    reports: Sequence[Report]


def load_record(name: str) -> Record:
    """Return the record of that name."""
    folder = files("siddhanta_compare.analyses.eclipses") / "observations"
    entries = sorted(folder.iterdir(), key=lambda entry: entry.name)
    names = Names("record of eclipses", ((e, [e.name.removesuffix(".json")]) for e in entries))
    stored = json.loads(names.find(name).read_text(encoding="utf-8"))
    return Record(**stored | {"reports": [Report(**each) for each in stored["reports"]]})


@frozen
class Contact:
    """A text's first or last contact, beside the recorded shadow. Angles are degrees."""

    jd: float | None
    altitude: float | None
    shadow: float | None
    shadow_recorded: float | None
    altitude_error: float | None


@frozen
class Verdict:
    """What one text predicts for one report."""

    report: Report
    eclipse: Eclipse | None
    predicted: bool | None
    """Whether the text has an eclipse that could be seen. None if it cannot answer."""
    contacts: Mapping[str, Contact]
    """The two contacts, under the keys ``first`` and ``last``."""
    reason: str | None

    @property
    def agrees(self) -> bool | None:
        """Whether the text is right about what was seen."""
        return None if self.predicted is None else self.predicted == self.report.seen


def judge_text(text: Text, record: Record, failures: Failures) -> list[Verdict]:
    """Return the text's verdict on each of the record's reports."""
    found = _predictions(text, record.reports, failures)
    verdicts = []
    for report in record.reports:
        eclipse, reason = found.get(report), failures.of(text, report.kind)
        seen = eclipse if eclipse and is_noticeable(eclipse) and not reason else None
        predicted = None if reason else seen is not None
        contacts = {
            "first": _contact(seen.first if seen else None, report.first_shadow, record.gnomon),
            "last": _contact(seen.last if seen else None, report.last_shadow, record.gnomon),
        }
        if any(c.shadow_recorded and c.jd and c.altitude is None for c in contacts.values()):
            reason = f"{text.label} gives no altitude at a contact of a {report.kind} eclipse"
        verdicts.append(Verdict(report, eclipse, predicted, contacts, reason))
    return verdicts


def _predictions(
    text: Text, reports: Sequence[Report], failures: Failures
) -> dict[Report, Eclipse]:
    """Return the text's eclipse for each report. Each kind and site needs only one search."""
    found: dict[Report, Eclipse] = {}
    for kind, site in dict.fromkeys((report.kind, report.site) for report in reports):
        wanted = [report for report in reports if (report.kind, report.site) == (kind, site)]
        span = Span(min(report.jdn for report in wanted), max(report.jdn for report in wanted))
        with failures.catching(text, kind):
            found |= {
                report: eclipse
                for eclipse in eclipses_near(text, kind, span, find_place(site))
                for report in wanted
                if abs(eclipse.middle.jd - report.jdn) < SAME_ECLIPSE_DAYS
            }
    return found


def _contact(moment: Moment | None, recorded: float | None, gnomon: float) -> Contact:
    altitude, shadow, error = moment.altitude if moment else None, None, None
    if altitude is not None and altitude > 0:
        shadow = gnomon / math.tan(math.radians(altitude))
    if altitude is not None and recorded is not None:
        error = altitude - math.degrees(math.atan2(gnomon, recorded))
    return Contact(moment.jd if moment else None, altitude, shadow, recorded, error)
