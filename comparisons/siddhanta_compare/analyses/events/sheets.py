"""Laying out events for people, with the texts side by side."""

import math
from collections.abc import Hashable, Sequence
from numbers import Real
from typing import TypeGuard

from attrs import Factory, define, frozen

from siddhanta import Body
from siddhanta.bodies import BODY_NAMES, Point
from siddhanta.date_format import DateFormat
from siddhanta.dates import civil_day
from siddhanta.interfaces.phenomena import Event
from siddhanta_compare.analyses.events.compute import Findings
from siddhanta_compare.analyses.events.kinds import ELONGATIONS, Kind
from siddhanta_compare.analyses.events.pairing import sort_of
from siddhanta_compare.analyses.remarks import Footnotes
from siddhanta_compare.output.table import DASH, DisplayTable, format_number, significant

DERIVED_MARK = "*"
_SHOWN = ("encounter", "occurrence", "extent")
"""The details that follow the date, unless they have one of the `_USUAL` values."""
_USUAL = (None, "principal", "full")


@define
class _Line:
    """One event, by the column of each text that has it."""

    first: Event
    events: dict[str, Event] = Factory(dict)
    lacking: set[str] = Factory(set)
    """The columns of the texts that looked for the event and did not find it."""


@frozen
class EventSheets:
    """The list of events, and the texts' scores."""

    kind: Kind
    title: str
    findings: Sequence[Findings]
    reference: str
    date_format: DateFormat
    footnotes: Footnotes

    def scores(self) -> list[DisplayTable]:
        """Return the table of scores alone."""
        lines = []
        for found in self.findings:
            cells = [DASH] * 6
            if score := found.score:
                cells = [str(score.found), str(score.missed), str(score.false)]
                cells += [significant(score.errors.mean, signed=True)]
                cells += [significant(score.errors.rms), significant(score.errors.max)]
            lines.append([_marked(found.text, found.derived), *cells])
        unit = "minutes" if self.kind.in_minutes else "days"
        headings = ["text", "found", "missed", "false", "mean", "rms", "greatest"]
        return [DisplayTable(f"Against {self.reference}: errors in {unit}", headings, lines)]

    def list_and_scores(self) -> list[DisplayTable]:
        """Return the list and the scores, or only a sentence if nothing was found."""
        answering = [found for found in self.findings if found.answered]
        if not answering:
            return self.scores()
        if not any(found.pairs for found in answering):
            return [DisplayTable(self._none_found(answering), [], [])]
        columns = []
        for found in answering:
            columns.append(found.text)
            if found.own_reference:
                columns.append(self._real_column(found))
        if not all(found.own_reference for found in answering):
            columns.append(self.reference)
        columns = list(dict.fromkeys(columns))
        cells = [each for line in self._lines() for each in self._cells(line, columns)]
        return [
            DisplayTable(self.title, ["", "event", *columns], cells, 2 + len(columns)),
            *self.scores(),
        ]

    def _none_found(self, answering: Sequence[Findings]) -> str:
        names = [_marked(found.text, found.derived) for found in answering]
        if any(found.score for found in answering):  # then the reference has answered too
            names.append(self.reference)
        sentence = f"{self.title}: none were found by {', '.join(dict.fromkeys(names))}."
        if any(found.reasons for found in answering):
            sentence += " Not all of them could look for every event."
        return sentence

    def _real_column(self, found: Findings) -> str:
        return f"{self.reference} by {found.text}" if found.own_reference else self.reference

    def _lines(self) -> list[_Line]:
        """Return the lines in order of time.

        Events of one sort that are close in time share a line, unless they need the same column.
        """
        separate: dict[Event, _Line] = {}
        for found in self.findings:
            for pair in found.pairs:
                first = pair.real or pair.ours
                assert first is not None
                line = separate.setdefault(first, _Line(first))
                columns = found.text, self._real_column(found)
                for column, event in zip(columns, (pair.ours, pair.real), strict=True):
                    if event:
                        line.events[column] = event
                    elif pair.counts:
                        line.lacking.add(column)
        lines = []
        latest: dict[Hashable, _Line] = {}
        for line in sorted(separate.values(), key=lambda each: each.first.jd):
            before = latest.get(sort_of(line.first))
            is_near = before and line.first.jd - before.first.jd < self.kind.window / 2
            if before and is_near and before.events.keys().isdisjoint(line.events):
                before.events |= line.events
                before.lacking |= line.lacking
            else:
                lines.append(line)
                latest[sort_of(line.first)] = line
        return lines

    def _cells(self, line: _Line, columns: Sequence[str]) -> list[list[str]]:
        """Return a line's cells, and a second line if a text corrects a conjunction's instant."""
        subject = " and ".join(map(_label, line.first.who))
        main, apparent = [], []
        for column in columns:
            absent = "none" if column in line.lacking else DASH
            event = line.events.get(column)
            first, second = self._written(event) if event else (absent, "")
            main.append(first)
            apparent.append(second)
        cells = [[subject, _happening(line.first), *main]]
        if any(apparent):
            cells.append(["", "after the dṛkkarma", *apparent])
        return cells

    def _written(self, event: Event) -> tuple[str, str]:
        """Return the event's cell, and the cell for the second line, which may be empty."""
        details, under = event.details, ""
        cell = self.date_format.format(event.jd) + _arcminutes(details.get("separation_arcmin"))
        if self.kind.by_criterion:
            cell = day_at_place(event, self.date_format)
        if _is_number(arc := details.get("elongation_deg")) and self.kind is ELONGATIONS:
            cell += f" {arc:.1f}°"
        words = "".join(f" {details[key]}" for key in _SHOWN if details.get(key) not in _USUAL)
        if _is_number(jd := details.get("apparent_jd_ut")):
            # The apparent separation decides the kind of encounter, so the words go with it.
            separation = _arcminutes(details.get("apparent_separation_arcmin"))
            place = f" at {details['seen_from']}" if details.get("seen_from") else ""
            under = self.date_format.format(jd) + separation + words + place
        else:
            cell += words
        return self.footnotes.marked(_marked(cell, event.derived), details.get("remark")), under


def _marked(cell: str, is_derived: bool) -> str:
    return f"{cell} {DERIVED_MARK}" if is_derived else cell


def _label(name: str) -> str:
    if name in (Body.MOON_NODE, Point.KETU):
        return "Rāhu" if name == Body.MOON_NODE else "Ketu"
    body = BODY_NAMES.get(name)
    return body.label if body else name


def _happening(event: Event) -> str:
    entered = event.details.get("sign") or event.details.get("naksatra")
    if not entered:
        return event.what
    is_retrograde = event.details.get("motion") == "retrograde"
    return f"enters {entered}, retrograde" if is_retrograde else f"enters {entered}"


def _is_number(detail: object) -> TypeGuard[float]:
    return isinstance(detail, Real) and math.isfinite(detail)


def _arcminutes(separation: object) -> str:
    return f" {format_number(separation, 0, signed=True)}′" if _is_number(separation) else ""


def day_at_place(event: Event, date_format: DateFormat) -> str:
    """Return the civil day of an event at the place. A dawn in India is the day before in UT."""
    return date_format.format_day(civil_day(event.jd, date_format.place.longitude))
