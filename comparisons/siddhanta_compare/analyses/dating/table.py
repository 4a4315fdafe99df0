"""The table of deviations: each text's best year, and how much it hangs on each element."""

from os import PathLike
from typing import Unpack

import numpy as np
from attrs import frozen

from siddhanta.bodies import Body
from siddhanta.caveats import Topic
from siddhanta.date_format import Span, When
from siddhanta.errors import InputError, Unsupported
from siddhanta.interfaces import MeanMotion
from siddhanta.registry import SKY, TextLike
from siddhanta.text import Text
from siddhanta_compare.analyses.dating.compute import (
    ELEMENTS,
    FEWEST_ELEMENTS,
    Curves,
    Dating,
    best_year,
    deviation_curves,
    has_long_inequality,
    leaving_each_out,
    outlier,
)
from siddhanta_compare.context import Bodies, Context, Setting, Texts, caveats, find_bodies
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    dash_notes,
    format_number,
    significant,
)

USUAL_SPAN = (-500, 2500)
METHOD = (
    "A deviation is the text's mean longitude less the modern one; for Mercury and Venus, of the "
    "śīghrocca. The best year has the least standard deviation among the elements, unweighted. "
    "Its uncertainty is one standard error, and assumes that the elements err independently."
)
_KEYS = ("text", "best_year", "uncertainty_years", "scatter")


@frozen(eq=False)
class DatedText:
    text: Text
    reference: Text
    curves: Curves
    used: list[Body]
    whole: Dating
    without: dict[Body, Dating]


def date_text(
    text: Text,
    reference: Text,
    span: Span,
    left_out: list[Body],
    fit_meridian: bool = False,
    long_inequality: bool | None = None,
) -> DatedText:
    means = text.require(MeanMotion)
    if long_inequality is None and "long_inequality" in reference.options():
        long_inequality = has_long_inequality(means) or None
    if long_inequality is not None:
        reference = reference.configured(long_inequality=long_inequality)
    curves = deviation_curves(means, reference.require(MeanMotion), span)
    used = [element for element in curves.elements if element not in left_out]
    if len(used) < FEWEST_ELEMENTS + fit_meridian:
        raise Unsupported(
            f"{text.label} has {len(used)} of the elements, and dating needs at least "
            f"{FEWEST_ELEMENTS + fit_meridian}"
        )
    whole = best_year(curves, used, fit_meridian=fit_meridian)
    return DatedText(
        text,
        reference,
        curves,
        used,
        whole,
        leaving_each_out(curves, used, fit_meridian=fit_meridian),
    )


def deviations(
    texts: Texts = None,
    *,
    without: Bodies = None,
    start: When | None = None,
    stop: When | None = None,
    fit_meridian: bool = False,
    long_inequality: bool | None = None,
    against: TextLike = SKY,
    **setting: Unpack[Setting],
) -> Table:
    """The year in which each text's mean motions fit best, by Billard's method.

    Unless `long_inequality` says otherwise, the modern Jupiter and Saturn have their great
    inequality only against a text that has it too.
    """
    context = Context(**setting)
    span, left_out = context.span_or(start, stop, USUAL_SPAN), find_bodies(without, (), ELEMENTS)
    if span.days < 3652:
        raise InputError("Dating needs a span of at least ten years to search in.")
    for body in set(left_out) - set(ELEMENTS):
        raise InputError(f"{body.label} is not among the elements: {', '.join(ELEMENTS)}.")
    if len(ELEMENTS) - len(left_out) < FEWEST_ELEMENTS + fit_meridian:
        raise InputError(f"Dating needs at least {FEWEST_ELEMENTS + fit_meridian} elements.")
    reference = context.registry.get(against).require(MeanMotion)
    if long_inequality is not None and "long_inequality" not in reference.options():
        raise InputError(f"The long inequality is the sky's to set, and not {reference.label}'s.")
    for end in (span.start, span.stop):  # out of range is an error for the reference alone
        reference.mean_longitude(Body.SUN, end)
    chosen, failures = choose(context, texts, reference)
    dated, rows = [], []
    for text in chosen:
        try:
            dated.append(date_text(text, reference, span, left_out, fit_meridian, long_inequality))
            rows.append(dating_row(dated[-1]))
        except failures.accepted(text) as error:
            rows.append({**dict.fromkeys(_KEYS), "text": text.label, "reason": str(error)})
    meta = context.meta(
        [*chosen, reference],
        span,
        frame="tropical; the scatter is the same in any",
        reference=reference.label,
        left_out=", ".join(left_out) or None,
    )

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.analyses.dating.plot import plot_deviations

        plot_deviations(dated, path, meta)

    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: [summary_sheet(rows), *(element_sheet(r) for r in rows if not r["reason"])],
        notes=[
            *(warning for row in rows for warning in warnings(row)),
            METHOD,
            *dash_notes(rows),
            *caveats([*(each.text for each in dated), reference], [Topic.TROPICAL, Topic.PLANETS]),
        ],
        drawing=draw,
    )


def dating_row(dated: DatedText) -> Row:
    curves, whole = dated.curves, dated.whole
    elements = []
    for element in curves.elements:
        without = dated.without.get(element)
        elements.append(
            {
                "element": element,
                "used": element in dated.used,
                "deviation": np.interp(
                    whole.year, curves.years, curves.of(element, from_sun=False)
                ),
                "from_sun": np.interp(whole.year, curves.years, curves.of(element, from_sun=True)),
                "zero_year": curves.zero_crossing(element, whole.year, from_sun=False),
                "zero_year_from_sun": curves.zero_crossing(element, whole.year, from_sun=True),
                "best_year_without": without and without.year,
                "scatter_without": without and without.scatter,
            }
        )
    return {
        "text": dated.text.label,
        "reference": dated.reference.label,
        "best_year": whole.year,
        "uncertainty_years": whole.uncertainty,
        "scatter": whole.scatter,
        "at_edge": whole.at_edge,
        "outlier": outlier(whole, dated.without),
        "meridian_shift": whole.meridian_shift,
        "meridian_uncertainty": whole.meridian_uncertainty,
        "elements": elements,
        "reason": None,
    }


def warnings(row: Row) -> list[str]:
    """What a reader must know before citing a text's year."""
    if row["reason"]:
        return []
    said = []
    if row["at_edge"]:
        said.append(
            f"{row['text']}: the least scatter is at the edge of the span, so it is no date."
        )
    tried = [each for each in row["elements"] if each["best_year_without"] is not None]
    if tried:
        shift = {
            each["element"]: abs(each["best_year_without"] - row["best_year"]) for each in tried
        }
        named = row["outlier"] or max(shift, key=shift.__getitem__)
        element = next(each for each in tried if each["element"] == named)
        if row["outlier"] or shift[named] > (row["uncertainty_years"] or 0):
            role = (
                "is an outlier" if row["outlier"] else "moves the date by more than its uncertainty"
            )
            said.append(
                f"{row['text']}: {Body(named).label} {role}. Without it the best year is "
                f"{format_number(element['best_year_without'], 0)}, and the scatter "
                f"{significant(element['scatter_without'])}′."
            )
    return said


def summary_sheet(rows: list[Row]) -> DisplayTable:
    meridian = any(row.get("meridian_shift") is not None for row in rows)
    headings = ["text", "against", "best year", "± years", "scatter, arcmin", "outlier"]
    cells = [
        [
            row["text"],
            row.get("reference", DASH),
            format_number(row["best_year"], 0),
            format_number(row["uncertainty_years"], 0),
            significant(row["scatter"]),
            Body(row["outlier"]).label if row.get("outlier") else DASH,
            *[format_number(row.get("meridian_shift"), signed=True)] * meridian,
            *[format_number(row.get("meridian_uncertainty"))] * meridian,
        ]
        for row in rows
    ]
    return DisplayTable(
        "When the mean motions fit best",
        [*headings, *["meridian, ° further east", "± degrees"] * meridian],
        cells,
        2,
    )


def element_sheet(row: Row) -> DisplayTable:
    cells = [
        [
            Body(each["element"]).label + " (left out)" * (not each["used"]),
            *(significant(each[key], signed=True) for key in ("deviation", "from_sun")),
            *(
                format_number(each[key], 0)
                for key in ("zero_year", "zero_year_from_sun", "best_year_without")
            ),
            significant(each["scatter_without"]),
        ]
        for each in row["elements"]
    ]
    return DisplayTable(
        f"{row['text']}: deviations in {format_number(row['best_year'], 0)}, in arcminutes; "
        "the year in which each is zero; and the fit without that element",
        ["element", "deviation", "from Sun", "zero in", "from Sun, in", "year without", "scatter"],
        cells,
    )
