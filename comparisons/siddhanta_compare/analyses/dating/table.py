"""The table of deviations: each text's best year, and how much it depends on each element."""

from collections.abc import Sequence
from functools import partial
from typing import Unpack

from attrs import asdict

from siddhanta import Body, InputError, MeanMotion
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.registry import SKY, TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.dating.compute import (
    ELEMENTS,
    USUAL_SPAN,
    Dating,
    Element,
    Method,
    Undated,
    date_texts,
)
from siddhanta_compare.analyses.dating.wording import names_of
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.context import Bodies, Context, Setting, Texts, find_bodies
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import (
    DASH,
    DisplayTable,
    Row,
    Table,
    format_number,
    reason_notes,
    significant,
)
from siddhanta_compare.sampling import require_ten_years

METHOD = (
    "A deviation is the text's mean longitude minus the modern one; for Mercury and Venus it is "
    "that of the śīghrocca. The best year is the one in which the deviations have the smallest "
    "standard deviation, unweighted. Its uncertainty is one standard error, and assumes that the "
    "errors of the elements are independent."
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
    """Find the year in which each text's mean motions fit best, by Billard's method.

    Parameters
    ----------
    texts
        One or more texts, canon files or ``"all"``. None means the default texts.
    without
        Elements to leave out of the fit, such as ``"mercury"``.
    start, stop
        The span to search: a year, a date or a Julian day. The default is −500 to 2500.
    fit_meridian
        Fit the text's meridian as well as its date.
    long_inequality
        Whether the modern Jupiter and Saturn have their great inequality. By default they have it
        only against a text that has it too.
    against
        The reference: the sky, or any text with mean motions.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each text, with `best_year`, `uncertainty_years`, `scatter` in arcminutes, any
        `outlier`, and a list of `elements`. `adopted_year` is the best year without the elements
        that are `set_aside`: the outlier, and planets that are another author's. A text that cannot
        be dated has a `reason`.

    Examples
    --------
    >>> [row] = deviations("aryabhatiya", without="mercury")
    >>> round(row["best_year"])
    530
    """
    context = Context(**setting)
    span, left_out = context.span_or(start, stop, USUAL_SPAN), find_bodies(without, (), ELEMENTS)
    require_ten_years(span, "Dating")
    method = Method(span, tuple(left_out), fit_meridian, long_inequality)
    if unknown := [body.label for body in left_out if body not in ELEMENTS]:
        raise InputError(f"{unknown[0]} is not among the elements: {', '.join(ELEMENTS)}.")
    if len(ELEMENTS) - len(left_out) < method.fewest_elements:
        raise InputError(
            f"Dating needs at least {method.fewest_elements} elements, and "
            f"{argument('without')} leaves {len(ELEMENTS) - len(left_out)}."
        )
    reference = context.registry.get(against).require(MeanMotion)
    if long_inequality is not None and "long_inequality" not in reference.options():
        raise InputError(
            f"{argument('long_inequality')} sets an option of the sky. "
            f"{reference.label} has no such option."
        )
    for end in (span.start, span.stop):  # a reference that is out of range is an error, not a dash
        reference.mean_longitude(Body.SUN, end)
    chosen, failures = choose(context, texts, reference)
    results = date_texts(chosen, reference, method, failures)
    dated = [each for each in results if isinstance(each, Dating)]
    meta = context.meta(
        [*chosen, reference],
        span,
        frame="tropical; the scatter is the same in any",
        reference=reference.label,
        left_out=", ".join(left_out) or None,
    )
    return Table(
        rows=map(dating_row, results),
        meta=meta,
        sheets=partial(_sheets, results),
        default_texts=context.default_texts,
        notes=[
            *(warning for each in dated for warning in warnings(each)),
            METHOD,
            *reason_notes(each.reason for each in results if isinstance(each, Undated)),
            *caveats([*(each.text for each in dated), reference], [Topic.TROPICAL, Topic.PLANETS]),
        ],
        figure=lazy_figure("dating.plot:deviations_figure", results, meta),
    )


def dating_row(result: Dating | Undated, *, elements: bool = True) -> Row:
    """Return a result as a row of `deviations`, with or without the list of its `elements`."""
    if isinstance(result, Undated):
        no_values = dict.fromkeys(("best_year", "uncertainty_years", "scatter"))
        return {"text": result.text.label, **no_values, "reason": result.reason}
    fit = result.fit
    return {
        "text": result.text.label,
        "reference": result.reference.label,
        "best_year": fit.year,
        "uncertainty_years": fit.uncertainty,
        "scatter": fit.scatter,
        "at_edge": fit.at_edge,
        "outlier": result.outlier,
        "meridian_shift": fit.meridian_shift,
        "meridian_uncertainty": fit.meridian_uncertainty,
        **({"elements": list(map(asdict, result.elements))} if elements else {}),
        "reason": None,
        "adopted_year": result.adopted.year if result.adopted else None,
        "adopted_uncertainty_years": result.adopted.uncertainty if result.adopted else None,
        "set_aside": result.set_aside,
    }


def _own_date(dating: Dating) -> str:
    """The sentences on the date of a text whose planets are another author's."""
    opening, own = f"{dating.text.label}: its planets are another author's", dating.adopted
    if own is None or own.at_edge:
        return f"{opening}, and its own elements give no date."
    year, scatter = format_number(own.year, 0), significant(own.scatter)
    left_out = names_of(dating.set_aside)
    return (
        f"{opening}. Without {left_out} the best year is {year}, and the scatter {scatter}′. "
        "That year proves little, because so few elements may agree in other centuries too."
    )


def warnings(dating: Dating) -> list[str]:
    """Return what a reader must know before citing a text's year."""
    label, fit, without = dating.text.label, dating.fit, dating.fits_without
    if set(dating.set_aside) & set(dating.borrowed):
        return [_own_date(dating)]
    said = []
    if (dating.adopted or fit).at_edge:
        said.append(f"{label}: the least scatter is at the edge of the span, so it gives no date.")
    shifts = {body: abs(other.year - fit.year) for body, other in without.items()}
    if dating.outlier:
        body, role = dating.outlier, "is an outlier"
    elif shifts and max(shifts.values()) > (fit.uncertainty or 0):
        body = max(shifts, key=shifts.__getitem__)
        role = "moves the date by more than its uncertainty"
    else:
        return said
    year, scatter = format_number(without[body].year, 0), significant(without[body].scatter)
    effect = f"Without it the best year is {year}, and the scatter {scatter}′."
    return [*said, f"{label}: {body.label} {role}. {effect}"]


def _sheets(results: Sequence[Dating | Undated]) -> list[DisplayTable]:
    details = (element_sheet(each) for each in results if isinstance(each, Dating))
    return [_best_years_sheet(results), *details]


def _best_years_sheet(results: Sequence[Dating | Undated]) -> DisplayTable:
    headings = ["text", "against", "best year", "± years", "scatter, arcmin", "outlier"]
    if any(isinstance(each, Dating) and each.fit.meridian_shift is not None for each in results):
        headings += ["meridian, ° further east", "± degrees"]
    cells = [[each.text.label, *_summary_cells(each)][: len(headings)] for each in results]
    return DisplayTable("When the mean motions fit best", headings, cells, 2)


def _summary_cells(result: Dating | Undated) -> list[str]:
    if isinstance(result, Undated):
        return [DASH] * 7
    return [
        result.reference.label,
        format_number(result.fit.year, 0),
        format_number(result.fit.uncertainty, 0),
        significant(result.fit.scatter),
        result.outlier.label if result.outlier else DASH,
        format_number(result.fit.meridian_shift, signed=True),
        format_number(result.fit.meridian_uncertainty),
    ]


def adopted_sheet(results: Sequence[Dating | Undated]) -> DisplayTable:
    """Return the table of best years without the elements that are set aside."""
    cells = []
    for each in results:
        left_out, values = DASH, [DASH] * 3
        if isinstance(each, Dating):
            left_out = names_of(each.set_aside) or "none"
            if (fit := each.adopted) and not fit.at_edge:
                years = (format_number(fit.year, 0), format_number(fit.uncertainty, 0))
                values = [*years, significant(fit.scatter)]
        cells.append([each.text.label, left_out, *values])
    headings = ["text", "left out", "best year", "± years", "scatter, arcmin"]
    return DisplayTable("When the mean motions fit best", headings, cells, 2)


def _element_name(element: Element, dating: Dating) -> str:
    name = element.element.label
    if not element.used:
        return f"{name} (left out)"
    return f"{name} (not its own)" if element.element in dating.borrowed else name


def element_sheet(dating: Dating) -> DisplayTable:
    """Return the table of one text's elements."""
    cells = [
        [
            _element_name(each, dating),
            significant(each.deviation, signed=True),
            significant(each.from_sun, signed=True),
            format_number(each.zero_year, 0),
            format_number(each.zero_year_from_sun, 0),
            format_number(each.best_year_without, 0),
            significant(each.scatter_without),
        ]
        for each in dating.elements
    ]
    return DisplayTable(
        f"{dating.text.label}: deviations in {format_number(dating.fit.year, 0)}, in arcminutes; "
        "the year in which each is zero; and the fit without that element",
        ["element", "deviation", "from Sun", "zero in", "from Sun, in", "year without", "scatter"],
        cells,
    )
