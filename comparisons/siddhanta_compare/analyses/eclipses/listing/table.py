"""The table that lists eclipses."""

from collections.abc import Sequence
from functools import partial

from siddhanta import Body, Text
from siddhanta.date_format import DateFormat, Span
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.wording import argument
from siddhanta_compare.analyses.eclipses.listing.compute import EclipseList, list_eclipses
from siddhanta_compare.analyses.eclipses.rows import KEYS, clock_time, eclipse_row, rough_magnitude
from siddhanta_compare.analyses.eclipses.search import TOPICS
from siddhanta_compare.analyses.remarks import Footnotes, no_answer_warnings
from siddhanta_compare.context import Context, Texts
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.table import DASH, DisplayTable, Table


def list_table(
    context: Context,
    span: Span,
    texts: Texts,
    reference: Text,
    kinds: Sequence[EclipseKind],
    below_horizon: bool,
) -> Table:
    """Return the table of `eclipses` without `score`."""
    date_format, place = context.date_format, context.place
    chosen, failures = choose(context, texts)
    lists, took_part = [], list(chosen)
    notes = [
        "A cell has the type, the magnitude and the time of the middle. T is total, A annular, P "
        "partial and N penumbral, with the penumbra's magnitude. Round brackets mean that the body "
        "is below the horizon at both contacts and at the middle."
    ]
    for kind in kinds:
        visible_by = reference if kind is EclipseKind.SOLAR and not below_horizon else None
        lists.append(list_eclipses(chosen, kind, span, place, failures, visible_by=visible_by))
        if visible_by:
            took_part.append(reference)
            notes.append(
                f"A solar eclipse is left out if neither these texts nor {reference.label} have it "
                f"above the horizon. {argument('below_horizon', True)} lists those too."
            )
    in_order = sorted(
        (occasion for each in lists for occasion in each.occasions),
        key=lambda occasion: min(eclipse.middle.jd for eclipse in occasion.values()),
    )
    footnotes = Footnotes(eclipse.remark for each in in_order for eclipse in each.values())
    scope = f"at {place.name or place}, {context.written(span)}, in {date_format.clock_name}"
    return Table(
        rows=[
            eclipse_row(label, eclipse, date_format)
            for occasion in in_order
            for label, eclipse in occasion.items()
            if span.start <= eclipse.middle.jd < span.stop
        ],
        keys=KEYS,
        meta=context.meta(took_part, span, unanswered=failures.rows()),
        sheets=partial(_sheets, lists, [t.label for t in chosen], scope, date_format, footnotes),
        default_texts=context.default_texts,
        warnings=no_answer_warnings(failures),
        notes=[
            *notes,
            *footnotes.notes(),
            *caveats(chosen, TOPICS),
            *dict.fromkeys(note for text in chosen for note in delta_t_notes(text, span.start)),
        ],
    )


def _sheets(
    lists: Sequence[EclipseList],
    labels: Sequence[str],
    scope: str,
    date_format: DateFormat,
    footnotes: Footnotes,
) -> list[DisplayTable]:
    def written(eclipse: Eclipse, date: str) -> str:
        summary = f"{_size(eclipse)} {clock_time(date_format, date, eclipse.middle.jd)}"
        return footnotes.marked(summary if eclipse.visible else f"({summary})", eclipse.remark)

    sheets = []
    for each in lists:
        absent = {label: "none" if label in each.answering else DASH for label in labels}
        lines = []
        for occasion in each.occasions:
            *_, by_last_text = occasion.values()
            date = date_format.format(by_last_text.middle.jd).rpartition(" ")[0]
            cells = absent | {label: written(eclipse, date) for label, eclipse in occasion.items()}
            lines.append([date, *cells.values()])
        subject = "transits" if each.kind is EclipseKind.TRANSIT else f"{each.kind} eclipses"
        title = f"{subject.capitalize()} {scope}"
        if not lines:
            title += f": none by {', '.join(each.answering)}" if each.answering else ": no answer"
        sheets.append(DisplayTable(title, ["date", *labels] if lines else [], lines))
    return sheets


def _size(eclipse: Eclipse) -> str:
    """Return the type's letter and the magnitude, or the planet of a transit."""
    if eclipse.planet:
        return Body(eclipse.planet).label
    letter = "N" if eclipse.type == EclipseType.PENUMBRAL else eclipse.type[0].upper()
    return f"{letter} {rough_magnitude(eclipse.magnitude)}"
