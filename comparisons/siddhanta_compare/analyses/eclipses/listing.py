"""The eclipses of a span by each text."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Unpack

from siddhanta.date_format import Span, When
from siddhanta.errors import NO_ANSWER, InputError, OutOfRange
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.names import Names
from siddhanta.places import UJJAIN
from siddhanta.progress import track
from siddhanta.registry import SKY, TextLike
from siddhanta.text import Text
from siddhanta_compare.analyses.eclipses.observed import against_observations
from siddhanta_compare.analyses.eclipses.rows import KEYS, clock_time, eclipse_row, rough_magnitude
from siddhanta_compare.analyses.eclipses.scores.table import score_table
from siddhanta_compare.analyses.eclipses.search import (
    TOPICS,
    Kinds,
    Occasion,
    eclipses_near,
    find_kinds,
    occasions,
)
from siddhanta_compare.context import Context, Setting, Texts, caveats, delta_t_notes
from siddhanta_compare.failures import Failures, choose
from siddhanta_compare.output.table import DASH, DisplayTable, Table, dash_notes
from siddhanta_compare.sampling import centuries

LONGEST_LIST_YEARS = 6001
_LETTERS = {EclipseType.PENUMBRAL: "N", EclipseType.TRANSIT: ""}


def eclipses(
    start: When | None = None,
    stop: When | None = None,
    *,
    texts: Texts = None,
    kinds: Kinds = None,
    score: bool = False,
    by: str | None = None,
    against: TextLike = SKY,
    below_horizon: bool = False,
    observed: str | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """Each text's eclipses, or with ``score=True`` how many of the real ones it finds.

    A solar eclipse is listed if a text or the reference has it above the horizon, or with
    ``below_horizon=True``. ``by="century"`` scores each century. ``observed`` names a
    historical record, whose eclipses take the place of a span.
    """
    context, asked = Context(**setting), find_kinds(kinds)
    by_century = by is not None and Names("grouping", [(True, ["century"])]).find(by)
    if observed is not None:
        elsewhere = context.place != UJJAIN or against != SKY
        if (
            start is not None
            or stop is not None
            or score
            or by_century
            or below_horizon
            or elsewhere
        ):
            raise InputError(
                "--observed has its own dates, places and score. "
                "Leave out --from, --to, --place, --against, --score, --by and --below-horizon."
            )
        return against_observations(context, observed, texts, asked)
    if start is None or stop is None:
        raise InputError("Give both ends of the span, as in --from 1400 --to 1410.")
    reference = context.registry.get(against)
    if not (score or by_century):
        span = context.span(start, stop, longest_years=LONGEST_LIST_YEARS)
        return _listing(context, span, texts, reference, asked, below_horizon)
    if below_horizon:
        raise InputError("Scores count the solar eclipses that are visible. Omit --below-horizon.")
    return score_table(context, context.span(start, stop), texts, reference, asked, by_century)


def _listing(
    context: Context,
    span: Span,
    texts: Texts,
    reference: Text,
    kinds: Sequence[EclipseKind],
    below_horizon: bool,
) -> Table:
    chosen, failures = choose(context, texts)
    listed = {
        kind: _occasions(context, span, chosen, reference, kind, below_horizon, failures)
        for kind in kinds
    }
    rows = [
        eclipse_row(
            text.label, eclipse, context.date_format.format(eclipse.middle.jd, seconds=True)
        )
        for occasion in sorted((each for kind in kinds for each in listed[kind]), key=_begins)
        for text in chosen
        if (eclipse := occasion.get(text.label)) and span.start <= eclipse.middle.jd < span.stop
    ]
    consulted = [reference] * (EclipseKind.SOLAR in kinds and not below_horizon)
    return Table(
        rows=rows,
        keys=KEYS,
        meta=context.meta([*chosen, *consulted], span, unanswered=failures.rows()),
        sheets=lambda: [
            _sheet(context, span, kind, listed[kind], chosen, failures) for kind in kinds
        ],
        notes=[
            "A cell has the type, the magnitude and the middle in "
            f"{context.date_format.clock_name}. "
            "T is total, A annular, P partial and N penumbral, with the penumbra's magnitude. "
            "Brackets mean below the horizon at both contacts and the middle.",
            *[
                f"A solar eclipse is left out if neither these texts nor {reference.label} have it "
                "above the horizon. --below-horizon lists those too."
            ]
            * len(consulted),
            *dash_notes(failures.rows()),
            *caveats(chosen, TOPICS),
            *dict.fromkeys(note for text in chosen for note in delta_t_notes(text, span.start)),
        ],
    )


def _begins(occasion: Occasion) -> float:
    return min(eclipse.middle.jd for eclipse in occasion.values())


def _occasions(
    context: Context,
    span: Span,
    texts: Sequence[Text],
    reference: Text,
    kind: EclipseKind,
    below_horizon: bool,
    failures: Failures,
) -> list[Occasion]:
    """Those that one of the texts puts within the span."""
    labels = [text.label for text in texts]
    visible_only = kind is EclipseKind.SOLAR and not below_horizon
    found: dict[str, list[Eclipse]] = {}
    for text in track(texts, f"Finding {kind} eclipses"):
        if not failures.of(text, kind):
            with failures.catching(text, kind):
                found[text.label] = _in_parts(context, text, kind, span)
    if visible_only and reference.label not in labels:
        with suppress(*NO_ANSWER, OutOfRange):
            found[reference.label] = _in_parts(context, reference, kind, span)
    return [
        occasion
        for occasion in occasions(found)
        if any(each.visible or not visible_only for each in occasion.values())
        and any(
            label in labels and span.start <= each.middle.jd < span.stop
            for label, each in occasion.items()
        )
    ]


def _in_parts(context: Context, text: Text, kind: EclipseKind, span: Span) -> list[Eclipse]:
    """A century at a time, with the margin at the two ends of the whole."""
    parts = centuries(span, context.date_format.calendar)
    if len(parts) > 2:  # meet the end of an ephemeris now, and not after a long run
        eclipses_near(text, kind, Span(span.stop, span.stop), context.place)
    return [
        eclipse
        for _, part in parts
        for eclipse in eclipses_near(text, kind, part, context.place)
        if (eclipse.middle.jd >= part.start or part.start == span.start)
        and (eclipse.middle.jd < part.stop or part.stop == span.stop)
    ]


def _sheet(
    context: Context,
    span: Span,
    kind: EclipseKind,
    listed: Sequence[Occasion],
    texts: Sequence[Text],
    failures: Failures,
) -> DisplayTable:
    def write(text: Text, eclipse: Eclipse | None, date: str) -> str:
        if eclipse is None:
            return DASH if failures.of(text, kind) else "none"
        letter = _LETTERS.get(eclipse.type, eclipse.type[0].upper())
        depth = (
            eclipse.planet.label
            if eclipse.planet
            else f"{letter} {rough_magnitude(eclipse.magnitude)}"
        )
        summary = f"{depth} {clock_time(context.date_format.format(eclipse.middle.jd), date)}"
        return summary if eclipse.visible else f"({summary})"

    cells = []
    for occasion in listed:
        latest = [occasion[text.label] for text in texts if text.label in occasion][-1]
        date = context.date_format.format(latest.middle.jd).split()[0]
        cells.append([date, *(write(t, occasion.get(t.label), date) for t in texts)])
    subject = "Transits" if kind is EclipseKind.TRANSIT else f"{kind.capitalize()} eclipses"
    title = f"{subject} at {context.place.name or context.place}, {context.written(span)}"
    return DisplayTable(
        title if cells else f"{title}: none", ["date", *(t.label for t in texts)], cells
    )
