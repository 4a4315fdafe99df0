"""The table of eclipse scores."""

from collections.abc import Callable, Sequence
from os import PathLike

from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.text import Text
from siddhanta_compare.analyses.eclipses.scoring import score_eclipses
from siddhanta_compare.analyses.eclipses.search import TOPICS, eclipses_near
from siddhanta_compare.context import Context, Texts, caveats, delta_t_notes
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    cell,
    dash_notes,
    format_number,
    side_by_side,
)
from siddhanta_compare.sampling import centuries

_SCORED = {
    EclipseKind.LUNAR: "Umbral lunar eclipses",
    EclipseKind.SOLAR: "Solar eclipses visible at {place}",
    EclipseKind.TRANSIT: "Transits of Mercury and Venus",
}
_LINES: dict[str, Callable[[Row], str]] = {
    "found": lambda row: cell(row["found"]),
    "missed": lambda row: cell(row["missed"]),
    "false": lambda row: cell(row["false"]),
    "found, but of another type": lambda row: cell(row["wrong_type"]),
    "middle, mean error (min)": lambda row: format_number(row["middle_mean"], signed=True),
    "middle, rms (min)": lambda row: format_number(row["middle_rms"]),
    "middle, worst (min)": lambda row: format_number(row["middle_max"]),
    "contacts, rms (min)": lambda row: format_number(row["contact_rms"]),
    "contacts, worst (min)": lambda row: format_number(row["contact_max"]),
    "magnitude, mean error": lambda row: format_number(row["magnitude_mean"], 3, signed=True),
    "magnitude, rms": lambda row: format_number(row["magnitude_rms"], 3),
}
_BY_CENTURY: dict[str, Callable[[Row], str]] = {
    "found / missed / false": lambda row: (
        DASH if row["reason"] else f"{row['found']} / {row['missed']} / {row['false']}"
    ),
    "middle, mean error and rms (min)": lambda row: (
        f"{format_number(row['middle_mean'], 0, signed=True)}, "
        f"{format_number(row['middle_rms'], 0)}"
        if row["found"]
        else DASH
    ),
    "magnitude, rms": _LINES["magnitude, rms"],
}


def scores(
    context: Context,
    span: Span,
    texts: Texts,
    reference: Text,
    kinds: Sequence[EclipseKind],
    by_century: bool,
) -> Table:
    chosen, failures = choose(context, texts, reference)
    # Meet the end of an ephemeris now, and not after a long run.
    eclipses_near(reference, kinds[0], Span(span.stop, span.stop), context.place)
    parts = centuries(span, context.date_format.calendar)
    rows = score_eclipses(
        chosen, reference, kinds, parts, context.place, by_century=by_century, failures=failures
    )
    meta = context.meta([*chosen, reference], span, reference=reference.label)
    titles = {
        kind: _SCORED[kind].format(place=context.place.name or context.place) for kind in kinds
    }
    scope = f"{context.written(span)}, against {reference.label}"
    years = context.written_centuries(span)

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.analyses.eclipses.plot_scores import plot_scores

        plot_scores(rows, titles, path, meta)

    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: [
            sheet
            for kind, title in titles.items()
            for sheet in _sheets([row for row in rows if row["kind"] is kind], title, scope, years)
        ],
        notes=[
            "Found: both have the eclipse. Missed: only the reference has it. False: only the text "
            "has it. An error is the text less the reference, over the found eclipses; the "
            "contacts are the first and the last.",
            *dash_notes(rows),
            *caveats([*chosen, reference], TOPICS),
            *delta_t_notes(reference, span.start),
        ],
        drawing=draw if by_century else None,
    )


def _sheets(rows: list[Row], title: str, scope: str, years: dict[int, str]) -> list[DisplayTable]:
    if "century" not in rows[0]:
        cells = [[name, *map(write, rows)] for name, write in _LINES.items()]
        return [DisplayTable(f"{title}, {scope}", ["", *(row["text"] for row in rows)], cells)]
    return [
        side_by_side(
            f"{title}, {scope}: {name}",
            rows,
            ["years"],
            lambda row: [years[row["century"]]],
            write,
        )
        for name, write in _BY_CENTURY.items()
    ]
