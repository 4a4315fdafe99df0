"""Events by each text, with the sky beside them."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Unpack

import numpy as np
from attrs import Factory, define

from siddhanta.bodies import BODY_NAMES
from siddhanta.date_format import Span, When
from siddhanta.dates import civil_day
from siddhanta.interfaces import Phenomena
from siddhanta.interfaces.phenomena import Event
from siddhanta.names import as_list
from siddhanta.progress import track
from siddhanta.registry import SKY, TextLike
from siddhanta.text import Text
from siddhanta_compare.analyses.events.kinds import KINDS, Kind, Search, check_star_names, searches
from siddhanta_compare.analyses.events.pairing import Pair, pair_events
from siddhanta_compare.context import (
    Bodies,
    Context,
    Setting,
    Texts,
    caveats,
    delta_t_notes,
    find_bodies,
)
from siddhanta_compare.failures import Failures, choose, search_with_margin
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    cell,
    dash_notes,
    format_number,
    significant,
)

_KEYS = (
    "text",
    "kind",
    "event",
    "who",
    "jd_ut",
    "date",
    "day_at_place",
    "reference_jd_ut",
    "difference_days",
)
_REMARKS = ("encounter", "occurrence", "extent")
_USUAL = ("principal", "full")


@define
class Findings:
    """One text's events, and the reference's answer to the same questions."""

    text: Text
    answered: bool = False
    pairs: list[Pair] = Factory(list)
    scored: list[Pair] | None = None
    """The pairs of those questions that the reference answered too."""


def events(
    kind: str,
    start: When,
    stop: When,
    *,
    texts: Texts = None,
    bodies: Bodies = None,
    stars: str | Iterable[str] | None = (),
    score: bool = False,
    against: TextLike = SKY,
    **setting: Unpack[Setting],
) -> Table:
    """Conjunctions, stations, heliacal, crescents, moonrises or patas: a row for each event.

    With `score`, a row for each text: found, missed and false, and the error in time.
    """
    context, sort = Context(**setting), KINDS.find(kind)
    span = context.span(start, stop, longest_years=sort.longest_years)
    reference = context.registry.get(against)
    chosen, failures = choose(context, texts, reference)
    if score:
        failures.require(reference)
    asked = find_bodies(bodies, (), sort.bodies)
    names: list[str] = as_list(stars)
    check_star_names(names, chosen)
    real: dict[tuple[str, int], list[Event]] = {}
    findings = []
    for text in track(chosen, "Searching"):
        found = Findings(text)
        findings.append(found)
        for number, search in enumerate(searches(sort, text, asked, names, context.place)):
            ours: list[Event] | None = None
            with failures.catching(text, str(number)):
                ours = _search(search, text, span, sort)
            if ours is None:
                continue
            found.answered = True
            key = (text.label if sort.by_criterion else "", number)
            if key not in real:
                with failures.catching(reference, f"{key}"):
                    real[key] = _search(search, reference.as_reference_for(text), span, sort)
            pairs = [
                pair
                for pair in pair_events(ours, real.get(key, []), sort.window)
                if any(each and span.start <= each.jd < span.stop for each in pair)
            ]
            found.pairs += pairs
            if key in real:
                with failures.catching(text, str(number)):
                    judged = (pair for pair in pairs if _both_treat(pair, text, reference))
                    found.scored = [*(found.scored or ()), *judged]
    answering = [found for found in findings if found.answered]
    scores = [_score(found, sort, failures) for found in findings]
    rows = scores if score else _rows(answering, reference, sort, span, context)
    clock = f"in {context.date_format.clock_name}"
    if sort.by_criterion:
        clock = f"by the civil day at {context.place.name or context.place}"
    title = f"{sort.title}, {context.written(span)}, {clock}"
    criterion = (
        "The sky has no criterion of visibility. Beside each text it shows that text's own "
        "criterion applied to the real positions. Neither is a record of a sighting."
    )
    return Table(
        rows=rows,
        keys=() if score else _KEYS,
        meta=context.meta([*chosen, reference], span, reference=reference.label),
        sheets=lambda: [
            *([] if score else [_listing(title, answering, reference, sort, context)]),
            _score_sheet(scores, reference, sort),
        ],
        notes=[
            *filter(None, [sort.remark, criterion * _lends_criterion(sort, reference)]),
            *dash_notes(failures.rows()),
            *caveats([*(found.text for found in answering), reference], sort.topics),
            *delta_t_notes(reference, span.start),
        ],
    )


def _lends_criterion(kind: Kind, reference: Text) -> bool:
    """Whether the reference judges visibility as each text does. Another text keeps its own."""
    return kind.by_criterion and reference.as_reference_for(reference) is not reference


def _both_treat(pair: Pair, text: Text, reference: Text) -> bool:
    """An event is missed or false only if the other side seeks events of that sort."""
    ours, real = pair
    if ours and not real:
        return reference.require(Phenomena).treats(ours)
    return not real or bool(ours) or text.require(Phenomena).treats(real)


def _search(search: Search, text: Text, span: Span, kind: Kind) -> list[Event]:
    return search_with_margin(partial(search, text.require(Phenomena)), span, kind.window)


def _rows(
    findings: Sequence[Findings], reference: Text, kind: Kind, span: Span, context: Context
) -> list[Row]:
    def row(label: str, event: Event, real: Event | None, criterion: str | None) -> Row:
        return {
            "text": label,
            "kind": kind.name,
            "event": event.what,
            "who": event.who,
            "jd_ut": event.jd,
            "date": context.date_format.format(event.jd),
            "day_at_place": _day_at_place(event, context),
            "reference_jd_ut": real and real.jd,
            "difference_days": real and event.jd - real.jd,
            **({"criterion": criterion} if kind.by_criterion else {}),
            **event.details,
        }

    rows: dict[object, Row] = {}
    for found in findings:
        criterion = found.text.label if kind.by_criterion else None
        its_criterion = criterion if _lends_criterion(kind, reference) else reference.label
        for ours, real in found.pairs:
            if ours:
                rows[found.text.label, ours] = row(found.text.label, ours, real, criterion)
            if real and found.text.label != reference.label:
                theirs = row(reference.label, real, None, its_criterion)
                rows.setdefault((reference.label, its_criterion, real), theirs)
    inside = (each for each in rows.values() if span.start <= each["jd_ut"] < span.stop)
    return sorted(inside, key=lambda each: each["jd_ut"])


def _day_at_place(event: Event, context: Context) -> str:
    """A dawn in India is still the day before in UT."""
    return context.date_format.format_day(civil_day(event.jd, context.place.longitude))


def _score(found: Findings, kind: Kind, failures: Failures) -> Row:
    pairs = found.scored or []
    scale, unit = (1440, "min") if kind.in_minutes else (1, "days")
    errors = scale * np.array([ours.jd - real.jd for ours, real in pairs if ours and real])
    counts = {
        "found": errors.size,
        "missed": sum(ours is None for ours, _ in pairs),
        "false": sum(real is None for _, real in pairs),
    }
    return {
        "text": found.text.label,
        "kind": kind.name,
        **(dict.fromkeys(counts) if found.scored is None else counts),
        "mean": errors.mean() if errors.size else None,
        "rms": np.sqrt(np.mean(errors**2)) if errors.size else None,
        "max": np.abs(errors).max() if errors.size else None,
        "unit": unit,
        "reason": failures.of(found.text, "0"),
    }


def _score_sheet(scores: list[Row], reference: Text, kind: Kind) -> DisplayTable:
    cells = [
        [
            row["text"],
            *(cell(row[key]) for key in ("found", "missed", "false")),
            *(significant(row[key], signed=key == "mean") for key in ("mean", "rms", "max")),
        ]
        for row in scores
    ]
    return DisplayTable(
        f"Against {reference.label}: errors in {'minutes' if kind.in_minutes else 'days'}",
        ["text", "found", "missed", "false", "mean", "rms", "greatest"],
        cells,
    )


def _listing(
    title: str, findings: Sequence[Findings], reference: Text, kind: Kind, context: Context
) -> DisplayTable:
    def written(event: Event) -> str:
        remarks = [str(event.details[key]) for key in _REMARKS if key in event.details]
        remarks = [each for each in remarks if each not in _USUAL]
        if (gap := event.details.get("separation_arcmin")) is not None:
            remarks.insert(0, f"{format_number(float(gap), 0, signed=True)}′")
        date = (
            _day_at_place(event, context)
            if kind.by_criterion
            else context.date_format.format(event.jd)
        )
        return " ".join([date, *remarks])

    lends = _lends_criterion(kind, reference)
    columns: list[str] = []
    lines: dict[Event, dict[str, Event]] = {}
    for found in findings:
        own_real = reference.label + f" by {found.text.label}" * lends
        columns += [found.text.label, *[own_real] * lends]
        for pair in found.pairs:
            anchor = pair[1] or pair[0]
            if anchor is not None:
                present = zip((found.text.label, own_real), pair, strict=True)
                lines.setdefault(anchor, {}).update({column: e for column, e in present if e})
    columns += [reference.label] * (not lends)
    cells = [
        [_subject(anchor), anchor.what, *(written(line[c]) if c in line else DASH for c in columns)]
        for anchor, line in _merged(lines, kind)
    ]
    return DisplayTable(
        title + ": none" * (bool(findings) and not cells),
        ["", "event", *columns],
        cells,
        2 + len(columns),
    )


def _merged(
    lines: dict[Event, dict[str, Event]], kind: Kind
) -> list[tuple[Event, dict[str, Event]]]:
    """In order of time, with near events of one sort on one line where they fill other columns."""
    merged: list[tuple[Event, dict[str, Event]]] = []
    latest: dict[object, tuple[Event, dict[str, Event]]] = {}
    for anchor in sorted(lines, key=lambda event: event.jd):
        line, before = lines[anchor], latest.get((anchor.what, anchor.who))
        if (
            before
            and anchor.jd - before[0].jd < kind.window / 2
            and not before[1].keys() & line.keys()
        ):
            before[1].update(line)
        else:
            merged.append((anchor, line))
            latest[anchor.what, anchor.who] = merged[-1]
    return merged


def _subject(event: Event) -> str:
    known = {name: BODY_NAMES.get(name) for name in event.who}
    return " and ".join(body.label if body else name for name, body in known.items())
