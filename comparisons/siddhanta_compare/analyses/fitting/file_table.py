"""The result of fitting a text to a file: its conclusion, values, residuals and outliers."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from siddhanta.angles import format_longitude
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.fitting import values_table
from siddhanta_compare.analyses.fitting.compute import Fit, SeriesFit
from siddhanta_compare.analyses.fitting.saving import FitTable, FittedCanon, PathName
from siddhanta_compare.analyses.fitting.values_table import places_for
from siddhanta_compare.analyses.identification.sentences import arc
from siddhanta_compare.notes import caveats, topics_for
from siddhanta_compare.observations.model import Observations, Rounding
from siddhanta_compare.observations.notes import counted, file_meta, file_notes, file_warnings
from siddhanta_compare.output.table import Detail, DisplayTable, Row, joined_reasons
from siddhanta_compare.spreadsheets.reader import line_numbers

_SHOWN_OUTLIERS = 20
_NAMED_CHANGES = 12
_PLAIN_CHANGE = 1.5
"""Half-widths of the 95% interval, which is about three standard errors."""


def file_table(
    fit: Fit, file: Observations, meta: Mapping[str, Any], free: str, save: PathName | None
) -> FitTable:
    """Write the fitted canon if asked, and return the table of the fit."""
    solution, used, conclusion = fit.solution, fit.observations, _conclusion(fit)
    source = f"{counted(len(used), 'value')} of {Path(file.name).name[:200]}"
    canon = FittedCanon(solution, source, [f"Free: {free}.", *conclusion])
    saved = canon.save(save)
    meta = {
        **meta,
        "free": free,
        **file_meta(file),
        "values_used": len(used),
        "fits": fit.fits,
        "settled": solution.settled,
        "rounding": fit.rounding,
        "outliers": _outlier_lines(fit),
        "outlier_values": [_outlier_record(fit, index) for index in fit.outliers],
        "left_alone": values_table.left_alone_records(solution),
        "bodies": [_series_record(each) for each in fit.series],
    }
    return FitTable(
        canon=canon,
        rows=[values_table.value_row(each) for each in fit.estimates],
        keys=values_table.KEYS,
        meta=meta,
        sheets=partial(_sheets, fit),
        warnings=[*conclusion, *_lacking(fit), *file_warnings(file), *saved],
        notes=[*_notes(fit), *file_notes(file)],
        figure=lazy_figure("fitting.plot:residuals_figure", fit, meta),
    )


def _outlier_lines(fit: Fit) -> list[int]:
    return sorted(set(fit.observations.line[fit.outliers].tolist()))


def _conclusion(fit: Fit) -> list[str]:
    """Return whether the fitted text gives the values, what changed, and what was left alone."""
    label = fit.solution.model.start.text.label
    kept = counted(len(fit.observations) - len(fit.outliers), "value")
    subject = f"the fitted {label}" if fit.estimates else f"{label}, with nothing fitted,"
    if fit.fits:
        sentences = [f"{subject[0].upper()}{subject[1:]} gives {kept} to their precision."]
    else:
        sentences = [f"Even {subject} does not give the values: {_misfit(fit)}."]
        sentences.append("Free more values, or try another text, hour or frame.")
    if len(fit.outliers):
        lines = line_numbers(_outlier_lines(fit))
        sentences.append(
            f"Left out as outliers: {counted(len(fit.outliers), 'value')}, in {lines}."
        )
    paragraphs = [" ".join(sentences), *_changes(fit)]
    if untested := [each.series.label for each in fit.series if not each.is_tested]:
        paragraphs.append(
            "No value is left over to test the fit, so a wrong one would not be noticed: "
            f"{', '.join(untested)}."
        )
    return [*paragraphs, *values_table.solution_warnings(fit.solution, fit.estimates)]


def _misfit(fit: Fit) -> str:
    faults = [
        f"{each.series.label} is left with {arc(each.after)} where rounding explains "
        f"{arc(each.rounding)}"
        for each in fit.series
        if not each.fits
    ]
    if fit.has_too_many_outliers:
        faults.append("it misses more values than a copyist would get wrong")
    return "; ".join(faults)


def _changes(fit: Fit) -> list[str]:
    if not fit.estimates or not fit.solution.settled:
        return []
    named, changed = [], set()
    for each in fit.estimates:
        if abs(each.change) > _PLAIN_CHANGE * each.fitted.margin:
            change = values_table.written(each.change, places_for(each.fitted), signed=True)
            named.append(f"{each.name} {change}")
            changed.add(each.key[:2])
        # The place at the file's dates may clearly differ, though the rate and its start do not.
        shift = None if each.key[:2] in changed else each.shift
        if shift and abs(shift.value) > _PLAIN_CHANGE * shift.margin:
            name = f"{'.'.join(each.key[:2])} in {values_table.year_of_shift(each)}"
            named.append(f"{name} {arc(shift.value / 60, signed=True)}")
    if not named:
        return ["No single value differs from the base's by three standard errors."]
    if len(named) > _NAMED_CHANGES:
        named[_NAMED_CHANGES:] = [f"and {len(named) - _NAMED_CHANGES} more"]
    return [f"Changed by more than three standard errors: {', '.join(named)}."]


def _lacking(fit: Fit) -> list[str]:
    if not fit.lacking:
        return []
    names = ", ".join(series.label for series in fit.lacking)
    return [f"The values of {names} are not used: {joined_reasons(fit.lacking.values())}."]


def _notes(fit: Fit) -> list[str]:
    start, frame = fit.solution.model.start, fit.solution.model.targets.frame
    notes = [
        "After ± stands one standard error, which is `uncertainty` in the rows. It holds if the "
        "text's model made the values, and all that is not fitted is as in the base.",
        Detail(
            "The bīja is the fitted rate minus the base's. A table of equations is scaled as a "
            f"whole, and shown by its greatest entry. Longitudes are {frame.description}."
        ),
    ]
    if not fit.fits:
        notes.append(
            "The errors of a model that does not fit are not random, so the true uncertainties "
            "are larger than these, and an outlier may be the model's fault."
        )
    if not fit.rounding_is_known:
        half = arc(float(np.median(fit.observations.unit[~fit.observations.is_division])) / 2)
        notes.append(
            "The values are taken as rounded. They do not show whether they were cut instead, "
            f"which would make the mean places larger by about {half}."
        )
    elif fit.rounding is Rounding.CUT:
        notes.append("The values are taken as cut, and not rounded, after their last place.")
    fitted = {each.key[1] for each in fit.estimates if each.key[0] == "mean"}
    if any(key[0] == "bija" and key[1] in fitted for key in start.constants):
        notes.append(f"The bīja that {start.text.label} already has is added to these values.")
    topics = topics_for((each.series.body for each in fit.series), frame)
    return [*notes, *caveats([start.text], topics)]


def _expected(fit: Fit, index: int) -> float:
    solution = fit.solution
    return float(solution.model.targets.longitude[index] - solution.residuals[index]) % 360


def _outlier_record(fit: Fit, index: int) -> Row:
    used = fit.observations
    return {
        "line": used.line[index],
        "body": used.series[used.series_index[index]].name,
        "written": used.written[index],
        "expected": _expected(fit, index),
        "difference_degrees": fit.solution.residuals[index],
    }


def _series_record(each: SeriesFit) -> Row:
    return {
        "body": each.series.name,
        "mean": each.series.is_mean,
        "n": each.n,
        "outliers": each.outliers,
        "rms_before_arcmin": 60 * each.before,
        "rms_after_arcmin": 60 * each.after,
        "rms_rounding_arcmin": 60 * each.rounding,
        "fits": each.fits,
    }


def _sheets(fit: Fit) -> list[DisplayTable]:
    cells = [
        [
            each.series.label,
            f"{each.n:,}",
            f"{each.outliers:,}",
            *map(arc, (each.before, each.after, each.rounding)),
            "yes" if each.fits else "no",
        ]
        for each in fit.series
    ]
    headings = ["body", "n", "outliers", "base", "fitted", "rounding alone", "fits"]
    sheets = values_table.value_sheets(fit.estimates)
    sheets.append(DisplayTable("The rms of the file minus the text", headings, cells))
    if len(fit.outliers):
        sheets.append(_outliers_sheet(fit))
    return sheets


def _outliers_sheet(fit: Fit) -> DisplayTable:
    used = fit.observations
    cells = [
        [
            str(used.line[index]),
            used.series[used.series_index[index]].label,
            used.written[index],
            f"{format_longitude(_expected(fit, index))} = {_expected(fit, index):.3f}°",
            arc(fit.solution.residuals[index], signed=True),
        ]
        for index in fit.outliers[:_SHOWN_OUTLIERS]
    ]
    title = "The values that are left out as outliers"
    if len(fit.outliers) > _SHOWN_OUTLIERS:
        title += f": the first {_SHOWN_OUTLIERS}. The JSON has all, in meta.outlier_values"
    return DisplayTable(title, ["line", "body", "written", "the fit gives", "difference"], cells, 4)
