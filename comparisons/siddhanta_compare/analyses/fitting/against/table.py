"""The split of each text's error between its values and its model."""

from collections.abc import Sequence
from functools import partial

from siddhanta import Body, InputError
from siddhanta.date_format import When
from siddhanta.progress import track
from siddhanta.wording import argument
from siddhanta_compare.analyses.budget.compute import own_centuries
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.fitting import values_table
from siddhanta_compare.analyses.fitting.against.compute import (
    FITTED_INSTANTS,
    MEASURED_INSTANTS,
    BestModel,
    NoModel,
    Refitting,
    Split,
)
from siddhanta_compare.analyses.fitting.estimates import estimates
from siddhanta_compare.analyses.fitting.saving import FitTable, FittedCanon, PathName
from siddhanta_compare.analyses.fitting.selection import Unfixed
from siddhanta_compare.context import Context, Texts
from siddhanta_compare.notes import caveats, topics_for
from siddhanta_compare.output.table import (
    DASH,
    Detail,
    DisplayTable,
    Row,
    format_number,
    reason_notes,
    significant,
)
from siddhanta_compare.sampling import require_ten_years

Results = Sequence[BestModel | NoModel]

METHOD = (
    f"The values are fitted to all the bodies at once, at about {FITTED_INSTANTS:,} instants, and "
    f"the errors are measured at about {MEASURED_INSTANTS:,} others. The model's part is the "
    "error that is left. The squares of the two parts add up to that of the whole. The Sines, the "
    "order of the steps and the shape of a table of equations count as the model."
)
ZERO_POINT = (
    "A wrong zero point, as from a wrong or missing ayanāṃśa, counts as due to the values: the "
    "fitted mean places and apogees take it up."
)
_KEYS = (
    "text", "body", "rms", "rms_parameters", "rms_model", "unit",
    "from_jd_ut", "to_jd_ut", "reason",
)  # fmt: skip
_SATURNS_PERIOD = 10_760


def fit_reference(
    context: Context,
    texts: Texts,
    refitting: Refitting,
    ends: tuple[When | None, When | None],
    save: PathName | None,
) -> FitTable:
    """Fit each text to the reference, write the canon if asked, and return the table."""
    reference, free = refitting.reference, ", ".join(refitting.free)
    chosen = context.texts_against(reference, texts)
    if save is not None and len(chosen) != 1:
        raise InputError(f"{argument('save')} writes one canon: give {argument('texts')} once.")
    spans = [context.span_or(*ends, own_centuries(text)) for text in chosen]
    for span in spans:
        require_ten_years(span, "A fit")
    pairs = list(zip(chosen, spans, strict=True))
    results = [refitting.of_text(text, span) for text, span in track(pairs, "texts")]
    if save is not None and isinstance(results[0], NoModel):
        raise InputError(f"{save} is not written: {results[0].reason.rstrip('.')}.")
    fitted = [each for each in results if isinstance(each, BestModel)]
    canon = None
    if fitted and len(results) == 1:
        source = f"the longitudes of {reference.label}, in the frame {refitting.frame}"
        canon = FittedCanon(fitted[0].solution, source, [f"Free: {free}.", _conclusion(fitted[0])])
    saved = canon.save(save) if canon else []
    common_span = None if ends[0] is None else spans[0]
    meta = context.meta([*chosen, reference], common_span, frame=refitting.frame) | {
        "reference": reference.label,
        "free": free,
        "parameters": [row for each in fitted for row in _value_rows(each)],
        "left_alone": [
            {"text": each.text.label, **record}
            for each in fitted
            for record in values_table.left_alone_records(each.solution)
        ],
    }
    notes = [
        Detail(METHOD),
        f"Longitudes are {refitting.frame.description}.",
        ZERO_POINT,
        *gap_notes(results),
        *caveats((each.text for each in fitted), topics_for(refitting.bodies, refitting.frame)),
    ]
    warnings = [*map(_conclusion, fitted), *doubts(fitted), *saved]
    if any(each.span.days < 2 * _SATURNS_PERIOD for each in fitted):
        warnings.append(
            "In less than 60 years the slow planets show little of their orbits, so the best "
            "values make the model look better than it is."
        )
    return FitTable(
        canon=canon,
        rows=split_rows(results, refitting.bodies),
        keys=_KEYS,
        meta=meta,
        sheets=partial(_sheets, results, refitting.bodies),
        warnings=warnings,
        notes=notes,
        figure=lazy_figure("fitting.against.plot:splits_figure", results, meta),
    )


def _conclusion(best: BestModel) -> str:
    """Return the sentences on which of a text's errors lie mostly in its values."""

    def listed(splits: list[Split]) -> str:
        return ", ".join(
            f"{each.body.label} ({significant(each.total)}′ to {significant(each.model)}′)"
            for each in splits
        )

    curable = [each for each in best.splits if each.model < each.total / 2]
    lasting = [each for each in best.splits if each not in curable]
    sentences = []
    if curable:
        sentences.append(f"Better values would remove most of the error of {listed(curable)}.")
    if lasting:
        sentences.append(f"The model keeps at least half of the error of {listed(lasting)}.")
    return f"{best.text.label}: {' '.join(sentences)}"


def doubts(fitted: Sequence[BestModel]) -> list[str]:
    """Return a sentence for each fit that did not settle, or that left a value alone."""
    sentences = []
    for each in fitted:
        label, reasons = each.text.label, each.solution.left_alone
        if not each.solution.settled:
            sentences.append(f"The fit of {label} did not settle: its model may do better.")
        if names := [name for name, why in reasons.items() if why is not Unfixed.NO_EFFECT]:
            sentences.append(f"Not fixed, and left alone in {label}: {', '.join(names)}.")
    return sentences


def gap_notes(results: Results) -> list[str]:
    """Return the note that gives the reasons for the dashes, if there are any."""
    reasons: list[str] = []
    for each in results:
        reasons += [each.reason] if isinstance(each, NoModel) else each.lacking.values()
    return reason_notes(reasons)


def split_of(result: BestModel | NoModel, body: Body) -> Split | None:
    splits = result.splits if isinstance(result, BestModel) else ()
    return next((each for each in splits if each.body is body), None)


def split_rows(results: Results, bodies: Sequence[Body]) -> list[Row]:
    """Return a row for each text and body."""
    rows = []
    for each in results:
        for body in bodies:
            row: Row = {**dict.fromkeys(_KEYS), "text": each.text.label, "body": body}
            row |= {"unit": "arcmin", "from_jd_ut": each.span.start, "to_jd_ut": each.span.stop}
            if split := split_of(each, body):
                row |= {"rms": split.total, "rms_parameters": split.curable}
                row["rms_model"] = split.model
            else:
                row["reason"] = each.reason if isinstance(each, NoModel) else each.lacking[body]
            rows.append(row)
    return rows


def _value_rows(best: BestModel) -> list[Row]:
    """The best values. An uncertainty would only tell how many instants were taken."""
    return [
        {
            "text": best.text.label,
            "parameter": each.name,
            "value": each.fitted.value,
            "base_value": each.base,
            "unit": values_table.unit_of(each),
            "bija_arcmin_a_year": each.bija.value if each.bija else None,
            "shift_arcmin": each.shift.value if each.shift else None,
        }
        for each in estimates(best.solution)
    ]


def _sheets(results: Results, bodies: Sequence[Body]) -> list[DisplayTable]:
    cells = []
    for each in results:
        if isinstance(each, NoModel):
            cells.append([each.text.label, "", DASH, DASH, DASH])
            continue
        for body in bodies:
            split = split_of(each, body)
            parts = (split.total, split.curable, split.model) if split else (None, None, None)
            cells.append([each.text.label, body.label, *map(significant, parts)])
    headings = ["text", "body", "whole", "due to its values", "due to its model"]
    sheets = [DisplayTable("The error in longitude, as rms in arcminutes", headings, cells, 2)]
    if len(results) == 1 and isinstance(results[0], BestModel):
        sheets.append(_values_sheet(results[0]))
    return sheets


def _values_sheet(best: BestModel) -> DisplayTable:
    cells = []
    for each in estimates(best.solution):
        places = values_table.places_for(each.fitted)
        cells.append(
            [
                each.name,
                values_table.unit_of(each),
                values_table.written_base(each, places),
                values_table.written(each.fitted.value, places),
                format_number(each.bija.value, 3, signed=True) if each.bija else "",
            ]
        )
    headings = ["key", "unit", "base", "best", "bīja, ′ a year"]
    return DisplayTable(f"The best values for {best.text.label}", headings, cells, 2)
