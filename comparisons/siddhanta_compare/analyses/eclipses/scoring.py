"""Pairing a text's eclipses with the real ones, and counting how well they agree."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta.date_format import Span
from siddhanta.errors import OutOfRange
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.places import Place
from siddhanta.progress import track
from siddhanta.text import Text
from siddhanta_compare.analyses.eclipses.search import SAME_ECLIPSE_DAYS, eclipses_near, occasions
from siddhanta_compare.failures import Failures
from siddhanta_compare.output.table import Row

_MINUTES = 1440
_DAYS_AT_ONCE = 13 * 36525


@frozen
class Pair:
    """One eclipse by a text and by the reference. The one that lacks it has None."""

    predicted: Eclipse | None
    real: Eclipse | None


def counts(eclipse: Eclipse | None) -> bool:
    """Whether it is scored: a lunar eclipse if it is umbral, and a solar one if it is visible."""
    if eclipse is None:
        return False
    if eclipse.kind is EclipseKind.SOLAR:
        return eclipse.visible
    return eclipse.type is not EclipseType.PENUMBRAL


def pair_up(predicted: Sequence[Eclipse], real: Sequence[Eclipse], span: Span) -> list[Pair]:
    """The pairs of a span. Both lists must reach some days beyond it.

    A pair goes where its real eclipse is, so that the end of a span never parts the two.
    """
    pairs = []
    for occasion in occasions({"real": real, "text": predicted}):
        mine, theirs = occasion.get("text"), occasion.get("real")
        within = span.start <= (theirs or occasion["text"]).middle.jd < span.stop
        if within and (counts(mine) or counts(theirs)):
            pairs.append(Pair(mine if counts(mine) else None, theirs if counts(theirs) else None))
    return pairs


def score(pairs: Sequence[Pair]) -> Row:
    """Counts, and over the found eclipses the text less the reference. Times are minutes."""
    found = [(pair.predicted, pair.real) for pair in pairs if pair.predicted and pair.real]
    errors = {
        "middle": [_MINUTES * (mine.middle.jd - real.middle.jd) for mine, real in found],
        "contact": [
            _MINUTES * (one.jd - other.jd)
            for mine, real in found
            for one, other in ((mine.first, real.first), (mine.last, real.last))
            if one and other
        ],
        "magnitude": [mine.magnitude - real.magnitude for mine, real in found],
    }
    row: Row = {
        "found": len(found),
        "missed": sum(pair.predicted is None for pair in pairs),
        "false": sum(pair.real is None for pair in pairs),
        "wrong_type": sum(mine.type is not real.type for mine, real in found),
    }
    for name, values in errors.items():
        array = np.array(values or [np.nan])
        statistics = {
            "mean": array.mean(),
            "sd": array.std(),
            "rms": np.sqrt(np.mean(array**2)),
            "max": np.abs(array).max(),
        }
        row |= {f"{name}_{key}": float(v) if values else None for key, v in statistics.items()}
    return row


class _Lookahead:
    """Eclipses century by century. They are sought many centuries at once, which is far faster."""

    def __init__(self, place: Place, stop: float) -> None:
        self._place, self._stop = place, stop
        self._found: dict[tuple[int, EclipseKind], tuple[float, list[Eclipse]]] = {}

    def near(self, text: Text, kind: EclipseKind, span: Span) -> list[Eclipse]:
        reach, found = self._found.get((id(text), kind), (span.start, []))
        if reach < span.stop:
            reach = min(span.start + _DAYS_AT_ONCE, self._stop)
            try:
                found = eclipses_near(text, kind, Span(span.start, reach), self._place)
            except OutOfRange:
                return eclipses_near(text, kind, span, self._place)
            self._found[id(text), kind] = reach, found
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
) -> list[Row]:
    """A row for each kind and text, and for each of the `centuries` unless they are summed.

    A text that cannot answer has None for every figure, and its `reason`.
    """
    failures = failures or Failures()
    rows: dict[EclipseKind, list[Row]] = {kind: [] for kind in kinds}
    pairs: dict[tuple[str, EclipseKind], list[Pair]] = {}
    search = _Lookahead(place, centuries[-1][1].stop)
    for year, span in track(centuries, "Scoring eclipses"):
        for kind in kinds:
            real = search.near(reference, kind, span)
            for text in texts:
                with failures.catching(text, kind):
                    predicted = search.near(text, kind, span)
                    pairs.setdefault((text.label, kind), []).extend(pair_up(predicted, real, span))
                if by_century or year == centuries[-1][0]:
                    whole = pairs.pop((text.label, kind), None)
                    reason = failures.of(text, kind) if whole is None or not by_century else None
                    rows[kind].append(
                        {"text": text.label, "kind": kind}
                        | (
                            {"century": year, "from_jd_ut": span.start, "to_jd_ut": span.stop}
                            if by_century
                            else {}
                        )
                        | (dict.fromkeys(score([])) if reason else score(whole or []))
                        | {"reason": reason}
                    )
    return [row for kind in kinds for row in rows[kind]]
