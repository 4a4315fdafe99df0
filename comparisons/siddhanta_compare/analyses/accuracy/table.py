"""The side-by-side accuracy table."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from os import PathLike
from typing import Any, Unpack

import numpy as np

from siddhanta.bodies import Body
from siddhanta.date_format import Span, When
from siddhanta.errors import InputError
from siddhanta.frames import Frame, find_frame
from siddhanta.names import Names
from siddhanta.registry import SKY, TextLike
from siddhanta_compare.analyses.accuracy.compute import Comparison, Tally
from siddhanta_compare.context import Bodies, Context, Setting, Texts, caveats, delta_t_notes
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import (
    DisplayTable,
    Row,
    Stream,
    Table,
    dash_notes,
    format_number,
    side_by_side,
    significant,
)
from siddhanta_compare.quantities import SUN_FROM_ITSELF, find_measures, find_quantity
from siddhanta_compare.sampling import Grid, centuries

USUAL_SPAN = (500, 2000)
USUAL_SAMPLES = 3000
SAMPLES_A_CENTURY = 600
MOST_SHOWN_SAMPLES = 50_000
_SAMPLE_KEYS = ("text", "quantity", "body", "jd_ut", "value", "reference", "difference", "unit")
_STATISTICS = {
    "rms": "Typical error (root mean square)",
    "mean": "Mean error: the bias, text less reference",
    "max": "Greatest error",
}


def compare(
    start: When | None = None,
    stop: When | None = None,
    *,
    step: float | None = None,
    texts: Texts = None,
    bodies: Bodies = None,
    quantities: str | Iterable[str] | None = None,
    frame: str = "tropical",
    against: TextLike = SKY,
    by: str | None = None,
    samples: bool = False,
    **setting: Unpack[Setting],
) -> Table:
    """The mean, rms and greatest difference of each text from the reference.

    ``by="century"`` gives a row for each century, and ``samples=True`` one for each instant.
    """
    context, counted_in = Context(**setting), find_frame(frame)
    span = context.span_or(start, stop, USUAL_SPAN)
    by_century = by is not None and Names("grouping", [(True, ["century"])]).find(by)
    if by_century and samples:
        raise InputError("Raw samples are not grouped by century. Ask for one or the other.")
    periods = centuries(span, context.date_format.calendar) if by_century else []
    grid = Grid.over(span, step, max(USUAL_SAMPLES, SAMPLES_A_CENTURY * len(periods)))
    reference = context.registry.get(against)
    measures = find_measures(quantities, bodies)
    if counted_in is Frame.SUN:
        measures = [m for m in measures if (m.quantity.name, m.body) != ("longitude", Body.SUN)]
        if not measures:
            raise InputError(f"There is nothing to compare: {SUN_FROM_ITSELF}.")
    chosen, failures = choose(context, texts, reference)
    comparison = Comparison(chosen, reference, measures, counted_in, context.place, failures)
    comparison.check_range(grid)
    sampling = f"{grid.count:,} instants {grid.step:g} days apart"
    meta = context.meta([*chosen, reference], span, frame=counted_in, reference=reference.label)
    meta |= {"step_days": grid.step, "sampling": sampling}
    heading = f"against {reference.label}, {context.written(span)}, {sampling}"
    topics = {topic for measure in measures for topic in measure.topics(counted_in)}
    rows = (
        Stream(lambda: _samples(comparison, grid))
        if samples
        else summarize(comparison, grid, periods)
    )

    def draw(path: str | PathLike[str]) -> None:
        from siddhanta_compare.analyses.accuracy.plot import plot_differences

        plot_differences(comparison, grid, path, meta)

    return Table(
        rows=rows,
        keys=_SAMPLE_KEYS if samples else (),
        meta=meta,
        sheets=lambda: (
            _sample_sheets(rows, heading, context)
            if samples
            else _sheets(rows, heading, context.written_centuries(span))
        ),
        notes=[
            *_reading_notes(comparison, samples),
            *dash_notes({"reason": reason} for reason in comparison.reasons.values()),
            *dash_notes([] if samples else (r for r in rows if r["reason"] == _NEVER_BOTH)),
            *_one_sided_notes([] if samples else rows),
            *caveats([*chosen, reference], topics),
            *delta_t_notes(reference, span.start),
        ],
        drawing=draw,
    )


_NEVER_BOTH = "at no instant do both the text and the reference have one"


def summarize(
    comparison: Comparison, grid: Grid, periods: Sequence[tuple[int, Span]] = ()
) -> list[Row]:
    """A row for each measure and text, and for each century if `periods` lists them."""
    starts = np.array([part.start for _, part in periods] or [grid.span.start])
    tallies: dict[object, Tally] = defaultdict(lambda: Tally(starts))
    one_sided: dict[object, Tally] = defaultdict(lambda: Tally(starts))
    for each in comparison.run(grid):
        tallies[each.text.label, each.measure].add(each.jd, each.differences)
        if each.measure.quantity.follows_horizon:
            lone = each.jd[np.isnan(each.values) != np.isnan(each.reference)]
            one_sided[each.text.label, each.measure].add(lone, np.zeros_like(lone))
    rows = []
    for measure in comparison.measures:
        for period in range(len(starts)):
            for text in comparison.texts:
                summary = tallies[text.label, measure].summary(period)
                if (text.label, measure) in comparison.reasons:  # it failed on the way
                    summary = Tally(starts).summary(period)
                if measure.quantity.is_share:
                    summary |= {"rms": None, "sd": None, "max": None}
                reason = comparison.reasons.get((text.label, measure), _NEVER_BOTH)
                rows.append(
                    {
                        "text": text.label,
                        "quantity": measure.quantity.name,
                        "body": measure.body,
                        **(_century_keys(*periods[period]) if periods else {}),
                        **summary,
                        "one_sided_days": one_sided[text.label, measure].summary(period)["n"],
                        "unit": measure.quantity.unit,
                        "reason": None if summary["n"] else reason,
                    }
                )
    return rows


def _century_keys(year: int, part: Span) -> Row:
    return {"century": year, "from_jd_ut": part.start, "to_jd_ut": part.stop}


def _one_sided_notes(rows: Iterable[Row]) -> list[str]:
    days: Counter[str] = Counter()
    for row in rows:
        days[f"{row['quantity']} by {row['text']}"] += row["one_sided_days"]
    counts = ", ".join(f"{what} {count:,}" for what, count in days.items() if count)
    said = f"Days left out, as the Sun rises and sets by one side and not by the other: {counts}."
    return [said] * bool(counts)


def _samples(comparison: Comparison, grid: Grid) -> Iterator[Row]:
    for each in comparison.run(grid):
        label, quantity = each.text.label, each.measure.quantity
        body = each.measure.body and each.measure.body.value
        numbers = np.column_stack([each.jd, each.values, each.reference, each.differences])
        for line in np.where(np.isfinite(numbers), numbers, np.array(None)).tolist():
            yield dict(
                zip(_SAMPLE_KEYS, [label, quantity.name, body, *line, quantity.unit], strict=True)
            )


def _reading_notes(comparison: Comparison, samples: bool) -> list[str]:
    units = {measure.quantity.unit for measure in comparison.measures}
    has_longitudes = any(measure.is_longitude for measure in comparison.measures)
    notes = [f"Longitudes are {comparison.frame.description}."] * has_longitudes
    if samples:
        notes.append(
            "Values are in degrees, Julian days or days; a shadow is in aṅgulas, and a distance in "
            "mean distances. The unit is the difference's."
        )
    elif units & {"arcmin", "min"}:
        notes.append(
            "Smaller is better. 60 arcmin make a degree, and the Moon is about 31 arcmin wide; "
            "min is minutes of time."
        )
    remarks = (measure.quantity.remark for measure in comparison.measures)
    return [*notes, *filter(None, dict.fromkeys(remarks))]


def _label(row: Row, years: Mapping[int, str]) -> list[str]:
    body = Body(row["body"]).label if row["body"] else ""
    century = [years[row["century"]]] if "century" in row else []
    return [row["quantity"].replace("_", " "), body, *century, row["unit"]]


def _sheets(rows: Iterable[Row], heading: str, years: Mapping[int, str]) -> list[DisplayTable]:
    errors = [row for row in rows if not find_quantity(row["quantity"]).is_share]
    shares = [row for row in rows if find_quantity(row["quantity"]).is_share]
    labels = ["quantity", "body", *["years"] * ("century" in (errors or shares)[0]), "unit"]

    def sheet(title: str, shown: list[Row], key: str, **style: Any) -> DisplayTable:
        return side_by_side(
            title,
            shown,
            labels,
            lambda row: _label(row, years),
            lambda row: significant(row[key], **style),
        )

    sheets = [
        sheet(f"{title} {heading}" if key == "rms" else title, errors, key, signed=key == "mean")
        for key, title in _STATISTICS.items()
        if errors
    ]
    if shares:
        sheets.append(sheet(f"Days that differ, {heading}", shares, "mean"))
    return sheets


def _sample_sheets(rows: Iterable[Row], heading: str, context: Context) -> list[DisplayTable]:
    shown = list(islice(rows, MOST_SHOWN_SAMPLES + 1))
    if len(shown) > MOST_SHOWN_SAMPLES:
        raise InputError(
            f"A table shows {MOST_SHOWN_SAMPLES:,} samples at most. Use the format csv or json, "
            "or ask for fewer quantities or a longer step."
        )
    shown.sort(key=lambda row: row["jd_ut"])
    return [
        side_by_side(
            f"Differences {heading}",
            shown,
            [context.date_format.clock_name, "quantity", "body", "unit"],
            lambda row: [context.date_format.format(row["jd_ut"], seconds=True), *_label(row, {})],
            lambda row: format_number(row["difference"], 2, signed=True),
        )
    ]
