"""Finding the eclipses of a span by each text."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from attrs import frozen

from siddhanta import Place, Text
from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.progress import track
from siddhanta_compare.analyses.eclipses.search import (
    DAYS_AT_ONCE,
    Occasion,
    eclipses_near,
    occasions,
)
from siddhanta_compare.failures import Failures


@frozen
class EclipseList:
    """The eclipses of one kind that any of the texts puts within a span."""

    kind: EclipseKind
    answering: Sequence[str]
    """The labels of the texts that could answer, whether or not they found any."""
    occasions: Sequence[Occasion]


def list_eclipses(
    texts: Sequence[Text],
    kind: EclipseKind,
    span: Span,
    place: Place,
    failures: Failures,
    *,
    visible_by: Text | None = None,
) -> EclipseList:
    """Return the eclipses of one kind.

    With `visible_by`, keep only those that this text or one of the `texts` has above the horizon.
    """
    labels = [text.label for text in texts]
    searched = list(texts)
    if visible_by and visible_by.label not in labels:
        searched.append(visible_by)
    found: dict[str, list[Eclipse]] = {}
    for text in track(searched, f"Finding {kind} eclipses"):
        with failures.catching(text, kind):
            found[text.label] = _in_parts(text, kind, span, place)
    listed = []
    for occasion in occasions(found):
        own = {label: occasion[label] for label in labels if label in occasion}
        is_wanted = visible_by is None or any(each.visible for each in occasion.values())
        if is_wanted and any(span.start <= each.middle.jd < span.stop for each in own.values()):
            listed.append(own)
    return EclipseList(kind, [label for label in labels if label in found], listed)


def _in_parts(text: Text, kind: EclipseKind, span: Span, place: Place) -> list[Eclipse]:
    """Return the eclipses in the span and just outside it. A long span is searched in parts."""
    starts = np.arange(span.start, span.stop, DAYS_AT_ONCE).tolist()
    parts = [Span(*ends) for ends in pairwise([*starts, span.stop])]
    if len(parts) > 1:  # if the ephemeris ends too early, fail now and not after a long run
        eclipses_near(text, kind, Span(span.stop, span.stop), place)
    return [
        eclipse
        for part in parts
        for eclipse in eclipses_near(text, kind, part, place)
        if (eclipse.middle.jd >= part.start or part.start == span.start)
        and (eclipse.middle.jd < part.stop or part.stop == span.stop)
    ]
