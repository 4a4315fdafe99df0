"""The table of eclipse scores."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from attrs import asdict

from siddhanta import Text
from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.eclipses.scores.compute import Score, TextScore, score_eclipses
from siddhanta_compare.analyses.eclipses.search import TOPICS
from siddhanta_compare.analyses.error_summary import ErrorSummary
from siddhanta_compare.context import Context, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.table import (
    DASH,
    Detail,
    DisplayTable,
    Row,
    Table,
    format_number,
    reason_notes,
)
from siddhanta_compare.sampling import centuries

_TITLES = {
    EclipseKind.LUNAR: "Umbral lunar eclipses",
    EclipseKind.SOLAR: "Solar eclipses visible at {place}",
    EclipseKind.TRANSIT: "Transits of Mercury and Venus",
}
_LINES: dict[str, Callable[[Score], str]] = {
    "found": lambda score: str(score.found),
    "missed": lambda score: str(score.missed),
    "false": lambda score: str(score.false),
    "found, but of another type": lambda score: str(score.wrong_type),
    "middle, mean error (min)": lambda score: format_number(score.middle.mean, signed=True),
    "middle, rms (min)": lambda score: format_number(score.middle.rms),
    "middle, worst (min)": lambda score: format_number(score.middle.max),
    "contacts, rms (min)": lambda score: format_number(score.contact.rms),
    "contacts, worst (min)": lambda score: format_number(score.contact.max),
    "magnitude, mean error": lambda score: format_number(score.magnitude.mean, 3, signed=True),
    "magnitude, rms": lambda score: format_number(score.magnitude.rms, 3),
}
_TABLES_BY_CENTURY: dict[str, Callable[[Score], str]] = {
    "found / missed / false": lambda score: f"{score.found} / {score.missed} / {score.false}",
    "middle, mean error and rms (min)": lambda score: (
        f"{format_number(score.middle.mean, 0, signed=True)}, {format_number(score.middle.rms, 0)}"
        if score.found
        else DASH
    ),
    "magnitude, rms": _LINES["magnitude, rms"],
}


def score_table(
    context: Context,
    span: Span,
    texts: Texts,
    reference: Text,
    kinds: Sequence[EclipseKind],
    by_century: bool,
) -> Table:
    """Return the table of `eclipses` with ``score=True``."""
    chosen, failures = choose(context, texts, reference)
    parts, place = centuries(span, context.date_format.calendar), context.place
    scores = score_eclipses(
        chosen, reference, kinds, parts, place, by_century=by_century, failures=failures
    )
    meta = context.meta([*chosen, reference], span, reference=reference.label)
    titles = {kind: _TITLES[kind].format(place=place.name or place) for kind in kinds}
    scope = f"{context.written(span)}, against {reference.label}"
    years = context.written_centuries(span) if by_century else {}
    figure = lazy_figure("eclipses.scores.plot:scores_figure", scores, titles, meta)
    return Table(
        rows=map(score_row, scores),
        meta=meta,
        sheets=partial(_sheets, scores, titles, scope, years),
        default_texts=context.default_texts,
        notes=[
            Detail(
                "Found: both have the eclipse. Missed: only the reference has it. False: only the "
                "text has it. An error is the text minus the reference, over the found eclipses. "
                "The contacts are the first and the last."
            ),
            *reason_notes(failures.reasons.values()),
            *caveats([*chosen, reference], TOPICS),
            *delta_t_notes(reference, span.start),
        ],
        figure=figure if by_century else None,
    )


def score_row(each: TextScore) -> Row:
    """Return one score as a row. A text that cannot answer has None for every number."""
    row: Row = {"text": each.text, "kind": each.kind}
    if each.century is not None:
        row |= {"century": each.century, "from_jd_ut": each.span.start, "to_jd_ut": each.span.stop}
    for count in ("found", "missed", "false", "wrong_type"):
        row[count] = getattr(each.score, count, None)
    for name in ("middle", "contact", "magnitude"):
        errors = getattr(each.score, name, ErrorSummary())
        row |= {f"{name}_{statistic}": value for statistic, value in asdict(errors).items()}
    return row | {"reason": each.reason}


def _sheets(
    scores: Sequence[TextScore],
    titles: Mapping[EclipseKind, str],
    scope: str,
    years: Mapping[int, str],
) -> list[DisplayTable]:
    def cells(kind: EclipseKind, century: int | None, write: Callable[[Score], str]) -> list[str]:
        chosen = [each for each in scores if (each.kind, each.century) == (kind, century)]
        return [write(each.score) if each.score else DASH for each in chosen]

    labels = dict.fromkeys(each.text for each in scores)
    sheets = []
    for kind, title in titles.items():
        if years:
            for name, write in _TABLES_BY_CENTURY.items():
                lines = [[written, *cells(kind, year, write)] for year, written in years.items()]
                sheets.append(DisplayTable(f"{title}, {scope}: {name}", ["years", *labels], lines))
        else:
            lines = [[name, *cells(kind, None, write)] for name, write in _LINES.items()]
            sheets.append(DisplayTable(f"{title}, {scope}", ["", *labels], lines))
    return sheets
