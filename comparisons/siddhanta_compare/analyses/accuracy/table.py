"""The side-by-side table of accuracy."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from os import PathLike
from typing import Unpack

from attrs import evolve

from siddhanta import InputError
from siddhanta.arrays import as_array
from siddhanta.date_format import When
from siddhanta.frames import Frame, find_frame
from siddhanta.names import Names, as_list
from siddhanta.registry import SKY, TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.accuracy.compute import (
    MOST_SHOWN_SAMPLES,
    Accuracy,
    Answered,
    Comparison,
    Samples,
    grid_for,
    summarize,
    take_samples,
)
from siddhanta_compare.analyses.accuracy.observed.arguments import (
    UNNAMED_FRAME,
    FileReading,
    check_for_a_file,
    check_for_a_text,
    names_observations,
    without_conventions,
)
from siddhanta_compare.analyses.calendar.almanac import CalendarSetting
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.context import Bodies, Context, Texts, ketu_notes
from siddhanta_compare.failures import choose
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.blocks import Block, Blocks
from siddhanta_compare.output.table import (
    Detail,
    DisplayTable,
    Row,
    Stream,
    Table,
    by_text,
    format_number,
    joined_reasons,
    reason_notes,
    significant,
)
from siddhanta_compare.quantities import Measure, find_measures
from siddhanta_compare.sampling import centuries

USUAL_SPAN = (500, 2000)
_SAMPLE_KEYS = (
    "text", "quantity", "body", "jd_ut", "value", "reference", "difference", "unit", "reason",
)  # fmt: skip


def compare(
    start: When | None = None,
    stop: When | None = None,
    *,
    step: float | None = None,
    texts: Texts = None,
    bodies: Bodies = None,
    quantities: str | Iterable[str] | None = None,
    frame: str = UNNAMED_FRAME,
    against: TextLike = SKY,
    by: str | None = None,
    samples: bool = False,
    hour: str | None = None,
    mean: bool = False,
    encoding: str | None = None,
    sheet: str | None = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """Measure how far each text is from a reference, at evenly spaced instants.

    Parameters
    ----------
    start, stop
        A year, a date or a Julian day. `stop` itself is not included. The default is 500 to 2000.
    step
        Days between the instants. The default gives about 3,000 instants, at all phases of the
        Moon and the planets.
    texts
        One or more texts, canon files or ``"all"``. None means the default texts.
    bodies, quantities
        One or more names, or ``"all"``. With neither given, the result is an overview.
    frame
        ``"tropical"``, ``"own"``, ``"sun"``, ``"lahiri"`` or ``"revati"``. A file of observations
        is in each text's own frame, unless one is named.
    against
        The reference: the sky, any text, or a file of dated longitudes such as `identify` reads.
        A file gives the instants itself.
    by
        ``"century"`` gives a row for each century.
    samples
        Give a row for each instant, with `value`, `reference` and `difference`.
    hour, mean, encoding, sheet
        How to read a file of longitudes, as in `identify`.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback; and for the Indian dates
        of a file, the conventions that `convert` takes.

    Returns
    -------
    Table
        A row for each text, quantity and body, with the `mean`, `rms`, `sd` and `max` of the text
        minus the reference, in the row's `unit`. Of the `instants` tried, `n` had a value on both
        sides. A text that cannot answer has None for each, and a `reason`.

    Examples
    --------
    >>> [row] = compare(950, 1050, texts="suryasiddhanta", bodies="sun", quantities="longitude")
    >>> round(row["mean"]), row["unit"]
    (-22, 'arcmin')
    """
    common, conventions = without_conventions(setting)
    context, counted_in = Context(**common), find_frame(frame)
    reading = FileReading(hour=hour, mean=mean, encoding=encoding, sheet=sheet)
    if isinstance(against, str | PathLike) and names_observations(against):
        # The readers of files would add a quarter to the start-up of every comparison.
        from siddhanta_compare.analyses.accuracy.observed.table import compare_with_file

        check_for_a_file(quantities, start=start, stop=stop, step=step, by=by)
        counted_in = Frame.OWN if frame is UNNAMED_FRAME else counted_in
        return compare_with_file(against, texts, bodies, counted_in, samples, reading, setting)
    check_for_a_text({**reading, **conventions})
    span = context.span_or(start, stop, USUAL_SPAN)
    by_century = by is not None and Names("grouping", [(True, ["century"])]).find(by)
    if by_century and samples:
        raise InputError(f"Give {argument('samples')} or {argument('by', 'century')}, not both.")
    periods = centuries(span, context.date_format.calendar) if by_century else []
    grid = grid_for(span, step, len(periods))
    reference = context.registry.get(against)
    named_bodies: list[str] = as_list(bodies)
    measures = find_measures(quantities, named_bodies, counted_in)
    chosen, failures = choose(context, texts, reference)
    comparison = Comparison(chosen, reference, measures, counted_in, context.place, grid, failures)

    sampling = f"{grid.count:,} instants {grid.step:g} days apart"
    meta = context.meta([*chosen, reference], span, frame=counted_in, reference=reference.label)
    meta |= {"step_days": grid.step, "sampling": sampling}
    heading = f"against {reference.label}, {context.written(span)}, {sampling}"
    rows: Iterable[Row]
    warnings, gaps = [], []
    if samples:
        answered = take_samples(comparison)
        reasons = answered.reasons
        rows = Stream(Blocks(partial(_sample_blocks, answered)))
        sheets = partial(_sample_sheets, answered, heading, context)
        if reasons:
            warnings = [f"Some samples are left out: {joined_reasons(reasons.values())}."]
    else:
        results = summarize(comparison, periods)
        reasons = {
            (each.text.label, each.measure): each.reason
            for each in results
            if each.reason and not each.instants
        }
        rows = map(accuracy_row, results)
        sheets = partial(_sheets, results, heading, context.written_centuries(span))
        gaps = gap_notes(results)
    topics = {topic for measure in measures for topic in measure.topics(counted_in)}
    return Table(
        rows=rows,
        keys=_SAMPLE_KEYS if samples else (),
        meta=meta,
        sheets=sheets,
        default_texts=context.default_texts,
        warnings=warnings,
        notes=[
            *_reading_notes(comparison, samples),
            *ketu_notes(named_bodies),
            *gaps,
            *caveats([*chosen, reference], topics),
            *delta_t_notes(reference, span.start),
        ],
        figure=lazy_figure("accuracy.plot:differences_figure", comparison, reasons, meta),
    )


def accuracy_row(result: Accuracy) -> Row:
    """Return a result as a row of `compare`."""
    span, quantity = result.span, result.measure.quantity
    period = {"century": result.century, "from_jd_ut": span.start, "to_jd_ut": span.stop}
    return {
        "text": result.text.label,
        "quantity": quantity.name,
        "body": result.measure.body,
        **({} if result.century is None else period),
        "n": result.n,
        "mean": result.mean,
        "rms": result.rms,
        "sd": result.sd,
        "max": result.max,
        "one_sided_days": result.one_sided_days,
        "unit": quantity.unit,
        "reason": result.reason,
        "instants": result.instants,
    }


def with_count(result: Accuracy, value: float, *, signed: bool = False) -> str:
    """Return one of a result's values as a cell, with `n` if some instants had no value."""
    written = significant(value, signed=signed)
    return f"{written} (n={result.n:,})" if 0 < result.n < result.instants else written


def gap_notes(results: Sequence[Accuracy]) -> list[str]:
    """Return the notes that say which text has no answer, or no value at some instants."""
    notes = reason_notes(each.reason for each in results)
    if any(0 < each.n < each.instants for each in results):
        notes.append("Where some instants have no value, n is the number that have one.")
    missing: Counter[str] = Counter()
    one_sided: Counter[str] = Counter()
    for each in results:
        subject = f"{each.measure.title} by {each.text.label}"
        if each.measure.quantity.follows_horizon:
            one_sided[subject] += each.one_sided_days
        else:
            missing[subject] += each.missing
    for what, counts in (
        ("Instants left out because the text has no value and the reference has one", missing),
        ("Days left out because only the text or only the reference has a sunrise", one_sided),
    ):
        if listed := [f"{subject}: {count:,}" for subject, count in counts.items() if count]:
            notes.append(f"{what}. {'; '.join(listed)}.")
    return notes


def _reading_notes(comparison: Comparison, samples: bool) -> list[str]:
    notes = []
    if any(measure.depends_on_frame for measure in comparison.measures):
        notes.append(f"Longitudes are {comparison.frame.description}.")
    if samples:
        notes.append(
            "The unit is that of the difference. The values themselves are in degrees, Julian "
            "days or days; a shadow is in aṅgulas, and a distance in mean distances."
        )
    elif any(measure.quantity.unit in ("arcmin", "min") for measure in comparison.measures):
        notes.append(
            Detail(
                "Smaller is better. 60 arcmin make a degree, and the Moon is about 31 arcmin wide; "
                "min is minutes of time."
            )
        )
    remarks = (measure.quantity.remark for measure in comparison.measures)
    return [*notes, *filter(None, dict.fromkeys(remarks))]


def _labels(measure: Measure, *years: str) -> list[str]:
    body = measure.body.label if measure.body else ""
    return [measure.quantity.name.replace("_", " "), body, *years, measure.quantity.unit]


def _sheets(results: list[Accuracy], heading: str, years: Mapping[int, str]) -> list[DisplayTable]:
    period = [] if results[0].century is None else ["years"]

    def sheet(title: str, shown: list[Accuracy], cells: Iterable[str]) -> DisplayTable:
        entries = []
        for each, written in zip(shown, cells, strict=True):
            century = [] if each.century is None else [years[each.century]]
            entries.append((each.text.label, _labels(each.measure, *century), written))
        return by_text(title, ["quantity", "body", *period, "unit"], entries)

    sheets = []
    if errors := [each for each in results if not each.measure.quantity.is_share]:
        rms = (with_count(each, each.rms) for each in errors)
        means = (with_count(each, each.mean, signed=True) for each in errors)
        details = [
            sheet("Mean error: the bias, text minus reference", errors, means),
            sheet("Greatest error", errors, (with_count(each, each.max) for each in errors)),
        ]
        sheets.append(sheet(f"Typical error (root mean square) {heading}", errors, rms))
        sheets += [evolve(each, is_detail=True) for each in details]
    if shares := [each for each in results if each.measure.quantity.is_share]:
        means = (with_count(each, each.mean) for each in shares)
        sheets.append(sheet(f"Days that differ, {heading}", shares, means))
    return sheets


def _sample_blocks(answered: Answered) -> Iterator[Block]:
    for each in answered:
        quantity, body = each.measure.quantity, each.measure.body
        subject = (each.text.label, quantity.name, body.value if body else None)
        numbers = map(as_array, (each.jd, each.values, each.reference, each.differences))
        cells = (*subject, *numbers, quantity.unit, each.reason)
        yield dict(zip(_SAMPLE_KEYS, cells, strict=True))


def _sample_sheets(answered: Answered, heading: str, context: Context) -> list[DisplayTable]:
    shown: list[tuple[float, float, Samples]] = []
    for each in answered:
        shown += [(jd, gap, each) for jd, gap in zip(each.jd, each.differences, strict=True)]
        if len(shown) > MOST_SHOWN_SAMPLES:
            raise InputError(
                f"A table shows {MOST_SHOWN_SAMPLES:,} samples at most. Use the format csv or "
                "json, or ask for fewer quantities or a longer step."
            )
    dates = context.date_format
    entries = (
        (
            each.text.label,
            [dates.format(jd, seconds=True), *_labels(each.measure)],
            format_number(gap, 2, signed=True),
        )
        for jd, gap, each in sorted(shown, key=lambda sample: sample[0])
    )
    labels = [dates.clock_name, "quantity", "body", "unit"]
    return [by_text(f"Differences {heading}", labels, entries)]
