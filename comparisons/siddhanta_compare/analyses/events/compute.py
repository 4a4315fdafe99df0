"""Finding each text's events, and judging them by the reference's."""

from collections.abc import Sequence
from functools import partial

from attrs import evolve, frozen

from siddhanta import Text, TimeReckoning
from siddhanta.date_format import Span
from siddhanta.derived.origins import has_own_rule
from siddhanta.interfaces.phenomena import Event, phenomena_of
from siddhanta.progress import track
from siddhanta_compare.analyses.error_summary import ErrorSummary, summarize_errors
from siddhanta_compare.analyses.events.kinds import NAKSATRAS, Kind, Request, Search
from siddhanta_compare.analyses.events.pairing import is_across_equator, pair_events
from siddhanta_compare.failures import Failures, search_with_margin


@frozen
class Pair:
    """One event by a text and by the reference. If one of them lacks it, that side is None."""

    ours: Event | None
    real: Event | None
    counts: bool
    """Whether both looked for such an event, so that it is found, missed or false."""


@frozen
class Score:
    """How many events a text finds, and its errors of time in those."""

    found: int
    missed: int
    false: int
    errors: ErrorSummary
    """In the unit of the kind of event: days or minutes."""


@frozen
class Findings:
    """One text's events, and the reference's answers to the same questions."""

    text: str
    answered: bool
    """Whether the text answered any of the questions."""
    pairs: Sequence[Pair]
    score: Score | None
    reasons: Sequence[str]
    """Why the text, or the reference, did not answer the other questions."""
    derived: bool
    """Whether any of its answers were derived from its positions."""
    own_reference: bool
    """Whether the reference was set to this text's criterion or nakṣatras."""
    limits_from: str | None
    """The source of its limits of visibility, if they are not its own."""
    needs_limits: bool
    """Whether it has no limits of visibility, and was given none."""


def find_events(
    request: Request, span: Span, texts: Sequence[Text], reference: Text, failures: Failures
) -> list[Findings]:
    """Return the findings of each text."""
    kind = request.kind
    real: dict[str, list[Event]] = {}

    def ask(search: Search, text: Text) -> list[Event]:
        found = search_with_margin(partial(search, request.source(text)), span, kind.window)
        return [evolve(event, who=tuple(event.who)) for event in found]

    def findings_of(text: Text) -> Findings:
        pairs, reasons = [], []
        answered = judged = derived = own_reference = needs_limits = False
        for number, search in enumerate(request.searches(text), start=1):
            topic = key = f"{kind.name} {number}"
            with failures.catching(text, topic):
                needs_limits = request.needs_limits(text)
                ours = ask(search, text)
                derived |= _are_derived(ours, text, kind)
                # The reference's answer serves every text, unless it takes something from the text.
                measured = request.source(text) if kind.by_criterion else text
                adapted = reference.as_reference_for(measured)
                own_reference = adapted is not reference and _changes_reference(kind, text)
                if own_reference:
                    key = f"{topic} by {text.label}"
                if key not in real:
                    with failures.catching(reference, key):
                        real[key] = ask(search, adapted)
                pairs += [
                    Pair(*both, counts=key in real and _both_seek(*both, text, reference))
                    for both in pair_events(ours, real.get(key, []), kind.window)
                    if any(each and span.start <= each.jd < span.stop for each in both)
                ]
                answered, judged = True, judged or key in real
            if reason := failures.of(text, topic) or failures.of(reference, key):
                reasons.append(reason)
        score = _score([pair for pair in pairs if pair.counts], kind) if judged else None
        limits_from = request.limits.label if request.limits and needs_limits else None
        return Findings(
            text.label, answered, pairs, score, reasons, derived, own_reference, limits_from,
            needs_limits and not limits_from,
        )  # fmt: skip

    return [findings_of(text) for text in track(texts, "Searching")]


def _are_derived(events: Sequence[Event], text: Text, kind: Kind) -> bool:
    if events:
        return any(event.derived for event in events)
    return not has_own_rule(text, kind.method)


def _changes_reference(kind: Kind, text: Text) -> bool:
    """Return whether the reference must use the text's criterion, or its unequal nakṣatras."""
    if kind is NAKSATRAS and not text.lacks(TimeReckoning):
        return text.require(TimeReckoning).naksatra_ends() is not None
    return kind.by_criterion


def _both_seek(ours: Event | None, real: Event | None, text: Text, reference: Text) -> bool:
    """Return whether both look for such an event. Only then can it be missed or false."""
    alone = ours or real
    if (ours and real) or alone is None:
        return True
    other_side = reference if ours else text
    return not is_across_equator(alone) and phenomena_of(other_side).treats(alone)


def _score(pairs: Sequence[Pair], kind: Kind) -> Score:
    scale = 1440 if kind.in_minutes else 1
    errors = [scale * (pair.ours.jd - pair.real.jd) for pair in pairs if pair.ours and pair.real]
    missed = sum(pair.ours is None for pair in pairs)
    false = sum(pair.real is None for pair in pairs)
    return Score(len(errors), missed, false, summarize_errors(errors))
