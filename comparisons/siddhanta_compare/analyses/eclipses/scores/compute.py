"""Pairing a text's eclipses with the real ones, and counting how well they agree."""

from collections.abc import Sequence

from attrs import frozen

from siddhanta import OutOfRange, Place, Text
from siddhanta.date_format import Span
from siddhanta.errors import NO_ANSWER
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.progress import track
from siddhanta.scoring import scoring
from siddhanta_compare.analyses.eclipses.search import (
    DAYS_AT_ONCE,
    SAME_ECLIPSE_DAYS,
    eclipses_near,
    occasions,
)
from siddhanta_compare.analyses.error_summary import ErrorSummary, summarize_errors
from siddhanta_compare.failures import Failures

_MINUTES_A_DAY = 1440

Pair = tuple[Eclipse | None, Eclipse | None]
"""One eclipse by a text and by the reference. If one of them lacks it, that side is None."""


@frozen(kw_only=True)
class Score:
    """How many eclipses a text finds, and its errors in those. Errors of time are minutes."""

    found: int
    missed: int
    false: int
    wrong_type: int
    middle: ErrorSummary
    contact: ErrorSummary
    magnitude: ErrorSummary

    @property
    def percent_found(self) -> float | None:
        """The share of the real eclipses that the text has."""
        return 100 * self.found / (self.found + self.missed) if self.found or self.missed else None

    @property
    def percent_false(self) -> float | None:
        """The share of the text's eclipses that are not real."""
        return 100 * self.false / (self.found + self.false) if self.found or self.false else None


@frozen
class TextScore:
    """One text's score for one kind of eclipse, or the reason why it has none."""

    text: str
    kind: EclipseKind
    century: int | None
    """The year that begins the century, or None for the whole span."""
    span: Span
    score: Score | None
    reason: str | None


def _if_scored(eclipse: Eclipse | None) -> Eclipse | None:
    """Return the eclipse, or None if it is penumbral or is a solar one below the horizon."""
    if eclipse is None or eclipse.type == EclipseType.PENUMBRAL:
        return None
    return None if eclipse.kind == EclipseKind.SOLAR and not eclipse.visible else eclipse


def pair_up(predicted: Sequence[Eclipse], real: Sequence[Eclipse], span: Span) -> list[Pair]:
    """Return the pairs of a span. Both lists must reach some days beyond it.

    A pair is dated by its real eclipse, so that the end of a span never separates the two.
    """
    pairs = []
    for occasion in occasions({"real": real, "text": predicted}):
        jd = (occasion.get("real") or occasion["text"]).middle.jd
        pair = _if_scored(occasion.get("text")), _if_scored(occasion.get("real"))
        if span.start <= jd < span.stop and any(pair):
            pairs.append(pair)
    return pairs


def score(pairs: Sequence[Pair]) -> Score:
    """Return the counts and errors of these pairs."""
    found = [(ours, real) for ours, real in pairs if ours and real]
    middles = [_MINUTES_A_DAY * (ours.middle.jd - real.middle.jd) for ours, real in found]
    contacts = [
        _MINUTES_A_DAY * (one.jd - other.jd)
        for ours, real in found
        for one, other in ((ours.first, real.first), (ours.last, real.last))
        if one and other
    ]
    return Score(
        found=len(found),
        missed=sum(ours is None for ours, _ in pairs),
        false=sum(real is None for _, real in pairs),
        wrong_type=sum(ours.type != real.type for ours, real in found),
        middle=summarize_errors(middles),
        contact=summarize_errors(contacts),
        magnitude=summarize_errors([ours.magnitude - real.magnitude for ours, real in found]),
    )


class _Lookahead:
    """Gives eclipses century by century, but finds many centuries at once, which is far faster."""

    def __init__(self, place: Place, stop: float) -> None:
        self._place, self._stop = place, stop
        self._found: dict[tuple[int, EclipseKind], tuple[float, list[Eclipse]]] = {}

    def near(self, text: Text, kind: EclipseKind, span: Span) -> list[Eclipse]:
        searched_to, found = self._found.get((id(text), kind), (span.start, []))
        if searched_to < span.stop:
            searched_to = min(span.start + DAYS_AT_ONCE, self._stop)
            try:
                found = eclipses_near(text, kind, Span(span.start, searched_to), self._place)
            except (*NO_ANSWER, OutOfRange):  # the cause may lie in a later century
                return eclipses_near(text, kind, span, self._place)
            self._found[id(text), kind] = searched_to, found
        first, last = span.start - SAME_ECLIPSE_DAYS, span.stop + SAME_ECLIPSE_DAYS
        return [each for each in found if first <= each.middle.jd < last]


def score_eclipses(
    texts: Sequence[Text],
    reference: Text,
    kinds: Sequence[EclipseKind],
    centuries: Sequence[tuple[int, Span]],
    place: Place,
    *,
    by_century: bool = True,
    failures: Failures | None = None,
) -> list[TextScore]:
    """Return a score for each kind, century and text, or with the centuries taken together."""
    failures = failures or Failures()
    whole = Span(centuries[0][1].start, centuries[-1][1].stop)
    # If the ephemeris ends too early, fail now and not after a long run.
    eclipses_near(reference, kinds[0], Span(whole.stop, whole.stop), place)
    search = _Lookahead(place, whole.stop)
    scores = []
    pairs: dict[tuple[str, EclipseKind], list[Pair]] = {}
    for year, span in track(centuries, "Scoring eclipses"):
        century, scored_span = (year, span) if by_century else (None, whole)
        for kind in kinds:
            real = search.near(reference, kind, span)
            for text in texts:
                with failures.catching(text, kind), scoring():
                    predicted = search.near(text, kind, span)
                    pairs.setdefault((text.label, kind), []).extend(pair_up(predicted, real, span))
                if by_century or span.stop == whole.stop:
                    paired = pairs.pop((text.label, kind), None)
                    # A failure in one century spoils the total, but not the other centuries.
                    reason = None if by_century and paired is not None else failures.of(text, kind)
                    result = None if reason else score(paired or [])
                    scores.append(TextScore(text.label, kind, century, scored_span, result, reason))
    return sorted(scores, key=lambda each: kinds.index(each.kind))
