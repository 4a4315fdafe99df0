"""The error budget: why a text's longitude is wrong."""

from collections.abc import Sequence
from functools import partial
from typing import Unpack

from attrs import asdict

from siddhanta import Equations, MeanMotion
from siddhanta.date_format import When
from siddhanta.frames import find_frame
from siddhanta.registry import SKY, TextLike
from siddhanta_compare.analyses.budget.compute import Budget, Budgeting, NoBudget, own_centuries
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.context import Bodies, Context, Setting, Texts, find_bodies
from siddhanta_compare.notes import caveats, topics_for
from siddhanta_compare.output.table import (
    DASH,
    Detail,
    DisplayTable,
    Row,
    Table,
    format_number,
    reason_notes,
    significant,
)
from siddhanta_compare.sampling import require_ten_years

METHOD = Detail(
    "Each periodic term is fitted by least squares to the error, and also to the reference and "
    "the text themselves. A term is missing if it is under a fifth as large in the text, and "
    "present if its error is under a tenth of its size. The squares of the parts' rms add up to "
    "the square of the total. A term that the span is too short to separate is left in the drift "
    "and the remainder. The arguments are modern mean ones: M is the Sun's anomaly, l the Moon's, "
    "D its elongation and F its distance from the node; g is a planet's anomaly and S its synodic "
    "argument."
)
_KEYS = (
    "text", "body", "term", "argument", "period_days", "amplitude", "rms",
    "in_reference", "in_text", "verdict", "unit", "from_jd_ut", "to_jd_ut", "reason",
)  # fmt: skip


def budget(
    texts: Texts = None,
    bodies: Bodies = None,
    *,
    start: When | None = None,
    stop: When | None = None,
    frame: str = "tropical",
    against: TextLike = SKY,
    **setting: Unpack[Setting],
) -> Table:
    """Split each text's error in longitude into a zero point, a drift and periodic terms.

    Parameters
    ----------
    texts
        One or more texts, canon files or ``"all"``. None means the default texts.
    bodies
        One or more names, or ``"all"``. The default is the Moon or, for a text that has none, the
        first body that it has.
    start, stop
        A year, a date or a Julian day. The default is the two centuries around each text's date.
    frame
        ``"tropical"``, ``"own"``, ``"sun"``, ``"lahiri"`` or ``"revati"``.
    against
        The reference: the sky, or any text with true longitudes.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        For each text and body, a row for the zero point, the drift, each periodic term, the
        remainder and the total, with `amplitude` and `rms` in arcminutes. A text that cannot
        answer has one row, with a `reason`.

    Examples
    --------
    >>> terms = {row["term"]: row for row in budget("suryasiddhanta", "moon")}
    >>> round(terms["evection"]["amplitude"]), terms["evection"]["verdict"]
    (76, 'missing')
    """
    context, counted_in = Context(**setting), find_frame(frame)
    reference = context.registry.get(against).require(Equations)
    chosen, asked = context.texts_against(reference, texts), find_bodies(bodies, ())
    budgeting = Budgeting(reference, context.sky.require(MeanMotion), counted_in)
    results = []
    for text in chosen:
        span = context.span_or(start, stop, own_centuries(text))
        require_ten_years(span, "A budget")
        results += budgeting.of_text(text, asked, span, span_is_own=start is None)
    meta = context.meta(
        [*chosen, reference, context.sky], frame=counted_in, reference=reference.label
    )
    return Table(
        rows=budget_rows(results),
        meta=meta,
        sheets=partial(_sheets, results, context, reference.about.name),
        default_texts=context.default_texts,
        notes=[
            METHOD,
            *reason_notes(each.reason for each in results if isinstance(each, NoBudget)),
            *caveats([*chosen, reference], topics_for((each.body for each in results), counted_in)),
        ],
        figure=lazy_figure("budget.plot:budgets_figure", results, meta),
    )


def budget_rows(results: Sequence[Budget | NoBudget]) -> list[Row]:
    """Return the results as rows of `budget`."""
    rows = []
    for each in results:
        common = {**dict.fromkeys(_KEYS), "text": each.text.label, "body": each.body}
        common |= {"unit": "arcmin", "from_jd_ut": each.span.start, "to_jd_ut": each.span.stop}
        if isinstance(each, NoBudget):
            rows.append(common | {"reason": each.reason})
            continue
        for part in (*each.split.parts, each.split.total):
            unit = "arcmin/century" if part is each.split.drift else "arcmin"
            rows.append(common | asdict(part) | {"verdict": part.verdict, "unit": unit})
    return rows


def _sheets(
    results: Sequence[Budget | NoBudget], context: Context, reference: str
) -> list[DisplayTable]:
    sheets = [
        budget_sheet(each, context, reference) for each in results if isinstance(each, Budget)
    ]
    without = [each for each in results if isinstance(each, NoBudget)]
    if cells := [[each.text.label, each.body.label, DASH] for each in without]:
        sheets.append(DisplayTable("Without a budget", ["text", "body", "error"], cells, 2))
    return sheets


def budget_sheet(result: Budget, context: Context, reference: str = SKY) -> DisplayTable:
    """Return the table of one budget. `reference` is the name of the reference."""
    cells = []
    for part in (*result.split.parts, result.split.total):
        name = "drift, a century" if part is result.split.drift else part.term
        amplitude = significant(part.amplitude, signed=not part.argument)
        sizes = map(significant, (part.rms, part.in_reference, part.in_text))
        period = format_number(part.period_days, 2)
        line = [name, part.argument or "", amplitude, *sizes, period, part.verdict or ""]
        cells.append(["" if each == DASH else str(each) for each in line])
    real = "in the sky" if reference == SKY else f"in {reference}"
    return DisplayTable(
        f"{result.text.label}, {result.body.label}: error in longitude, "
        f"{context.written(result.span)}, in arcmin",
        ["part", "argument", "error", "rms", real, "in the text", "period, days", "verdict"],
        cells,
        2,
    )
