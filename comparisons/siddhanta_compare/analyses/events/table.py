"""Events by each text, with the sky beside them."""

from collections.abc import Iterable, Sequence
from typing import Unpack

from siddhanta import Body
from siddhanta.bodies import Point, find_body_or_point
from siddhanta.caveats import Topic
from siddhanta.date_format import DateFormat, Span, When
from siddhanta.interfaces.phenomena import Event
from siddhanta.names import as_list, means_all
from siddhanta.registry import SKY, TextLike
from siddhanta_compare.analyses.events.compute import Findings, find_events
from siddhanta_compare.analyses.events.kinds import KINDS, NAKSATRAS, Kind, Request
from siddhanta_compare.analyses.events.notes import explanations
from siddhanta_compare.analyses.events.sheets import EventSheets, day_at_place
from siddhanta_compare.analyses.remarks import Footnotes, no_answer_warnings
from siddhanta_compare.context import Bodies, Context, Setting, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.table import Row, Table, joined_reasons

_KEYS = (
    "text", "kind", "event", "who", "jd_ut", "date", "day_at_place", "reference_jd_ut",
    "difference_days", "clock", "derived",
)  # fmt: skip
_TITLES = {
    "entries": "Entries into signs",
    "naksatras": "Entries into nakṣatras",
    "elongations": "Greatest elongations",
    "heliacal": "Heliacal risings and settings",
    "crescents": "First crescents",
    "moonrises": "Moonrise and moonset",
    "patas": "Pātas",
}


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
    limits: TextLike | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """List each text's events beside the reference's, or score the texts.

    Parameters
    ----------
    kind
        ``"conjunctions"``, ``"stations"``, ``"entries"`` (into signs), ``"naksatras"``,
        ``"oppositions"``, ``"elongations"``, ``"heliacal"``, ``"crescents"``, ``"moonrises"`` or
        ``"patas"``.
    start, stop
        A year, a written date or a Julian day. `stop` is left out.
    texts
        One text or several. The default is the usual texts.
    bodies
        One body or several, for all but the last three kinds. The default is those of the five
        planets that have such events. Entries also take the Sun, Rāhu and Ketu.
    stars
        Names from the texts' catalogues, for heliacal events.
    score
        Whether to give only each text's score.
    against
        The reference. The default is the sky.
    limits
        For heliacal events and crescents: the source of limits of visibility for the texts that
        state none. Without it such texts do not answer.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each event of each text and of the reference, in order of time.
        ``difference_days`` is the text minus the reference. ``derived`` is true where the text has
        no rule for the event, and we found it from the text's positions. A text that cannot answer
        has no rows, and ``meta["unanswered"]`` says why. With `score`, a row for each text: the
        found, missed and false events, and the errors in the row's ``unit``.

    Examples
    --------
    >>> [row] = events("stations", 1926, 1927, texts="sarvananda", bodies="mars", score=True)
    >>> row["found"], row["missed"], row["false"]
    (2, 0, 0)
    """
    context, asked = Context(**setting), KINDS.find(kind)
    date_format, place = context.date_format, context.place
    span = context.span(start, stop, longest_years=asked.longest_years)
    reference = context.registry.get(against)
    chosen, failures = choose(context, texts, reference)
    if score:
        failures.require(reference)
    source_of_limits = None if limits is None else context.registry.get(limits)
    request = Request(asked, _named_bodies(bodies, asked), as_list(stars), place, source_of_limits)
    request.check(chosen)
    findings = find_events(request, span, chosen, reference, failures)

    clock = f"in {date_format.clock_name}"
    if asked.by_criterion:
        clock = f"by the civil day at {place.name or place}"
    title = f"{_TITLES.get(asked.name, asked.name.capitalize())}, {context.written(span)}, {clock}"
    footnotes = Footnotes([] if score else _remarks(findings))
    sheets = EventSheets(asked, title, findings, reference.label, date_format, footnotes)

    answering = [text for text, found in zip(chosen, findings, strict=True) if found.answered]
    notes = explanations(request, findings, answering, reference, span)
    if score:
        rows = [_score_row(found, asked) for found in findings]
    else:
        rows = _event_rows(findings, asked, span, reference.label, date_format)
    if rows and not score:
        notes.append("“none” marks a missed or false event. A dash is not counted in the score.")
    causes = dict.fromkeys((text, reason) for (text, _), reason in failures.reasons.items())
    unanswered = [{"text": text, "topic": asked.name, "reason": reason} for text, reason in causes]
    return Table(
        rows=rows,
        keys=() if score else _KEYS,
        meta=context.meta(
            [*chosen, reference, *as_list(source_of_limits)],
            span,
            reference=reference.label,
            unanswered=unanswered,
        ),
        sheets=sheets.scores if score else sheets.list_and_scores,
        default_texts=context.default_texts,
        warnings=no_answer_warnings(failures),
        notes=[
            *notes,
            *footnotes.notes(),
            *caveats([*answering, reference], [*asked.topics, Topic.PHENOMENA]),
            *delta_t_notes(reference, span.start),
        ],
    )


def _named_bodies(bodies: Bodies, kind: Kind) -> list[Body | Point]:
    written: list[str] = as_list(bodies)
    found = (kind.bodies if means_all(name) else [find_body_or_point(name)] for name in written)
    return list(dict.fromkeys(body for each in found for body in each))


def _remarks(findings: Sequence[Findings]) -> list[object]:
    """Return the texts' remarks on their events, in order of time."""
    pairs = [pair for found in findings for pair in found.pairs]
    listed = [event for pair in pairs for event in (pair.ours, pair.real) if event]
    return [event.details.get("remark") for event in sorted(listed, key=lambda each: each.jd)]


def _event_rows(
    findings: Sequence[Findings],
    kind: Kind,
    span: Span,
    reference: str,
    date_format: DateFormat,
) -> list[Row]:
    # By text, criterion and event, so that an event of the reference is listed only once.
    partners: dict[tuple[str, str, Event], Event | None] = {}
    for found in findings:
        for pair in found.pairs:
            if pair.ours:
                partners[found.text, found.text, pair.ours] = pair.real
            if pair.real and found.text != reference:
                criterion = found.text if found.own_reference else reference
                partners[reference, criterion, pair.real] = None
    limits_from = {found.text: found.limits_from for found in findings}
    rows = []
    for text, criterion, event in sorted(partners, key=lambda key: key[2].jd):
        real = partners[text, criterion, event]
        row: Row = {
            "text": text,
            "kind": kind.name,
            "event": event.what,
            "who": event.who,
            "jd_ut": event.jd,
            "date": date_format.format(event.jd),
            "day_at_place": day_at_place(event, date_format),
            "reference_jd_ut": real and real.jd,
            "difference_days": real and event.jd - real.jd,
            "clock": date_format.clock_name,
            "derived": event.derived,
        }
        if kind.by_criterion:
            row["criterion"] = criterion
            row["limits_from"] = limits_from.get(criterion)
        if kind is NAKSATRAS:
            row["naksatras_of"] = criterion
        if span.start <= event.jd < span.stop:
            rows.append(row | {key: each for key, each in event.details.items() if key not in row})
    return rows


def _score_row(found: Findings, kind: Kind) -> Row:
    score = found.score
    return {
        "text": found.text,
        "kind": kind.name,
        "found": score and score.found,
        "missed": score and score.missed,
        "false": score and score.false,
        "mean": score and score.errors.mean,
        "rms": score and score.errors.rms,
        "max": score and score.errors.max,
        "unit": "min" if kind.in_minutes else "days",
        "reason": joined_reasons(found.reasons) or None,
        "derived": found.derived,
        "limits_from": found.limits_from,
    }
