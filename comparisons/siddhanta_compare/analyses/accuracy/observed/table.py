"""The table of `compare` against a file of observations."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from os import PathLike

import numpy as np

from siddhanta import InputError
from siddhanta.frames import Frame
from siddhanta_compare.analyses.accuracy.observed.arguments import FileReading
from siddhanta_compare.analyses.accuracy.observed.compute import Differences, subtract_all
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.error_summary import ErrorSummary
from siddhanta_compare.context import Bodies, Texts, find_bodies
from siddhanta_compare.notes import caveats, delta_t_notes, topics_for
from siddhanta_compare.observations.model import Observations
from siddhanta_compare.observations.notes import counted, file_meta, file_notes, file_warnings
from siddhanta_compare.observations.reader import read_observations
from siddhanta_compare.output.table import (
    DisplayTable,
    Row,
    Stream,
    Table,
    by_text,
    format_number,
    plain,
    reason_notes,
    significant,
)

_SAMPLE_KEYS = (
    "text", "quantity", "body", "jd_ut", "value", "reference", "difference", "unit", "reason",
    "line",
)  # fmt: skip


def compare_with_file(
    file: str | PathLike[str],
    texts: Texts,
    bodies: Bodies,
    frame: Frame,
    samples: bool,
    reading: FileReading,
    setting: CalendarSetting,
) -> Table:
    """Measure each text against a file of dated longitudes. `compare` has the arguments."""
    almanac = Almanac(texts, setting, refuse_out_of_range=False)
    observations = read_observations(file, almanac, **reading)
    if asked := find_bodies(bodies, ()):
        wanted = [n for n, series in enumerate(observations.series) if series.body in asked]
        if not wanted:
            raise InputError(f"{file} has no value for {', '.join(body.label for body in asked)}.")
        observations = observations.take(np.isin(observations.series_index, wanted))
    results = subtract_all(observations, almanac.texts, frame)
    meta = almanac.context.meta(almanac.texts, frame=frame, reference=observations.name)
    meta |= file_meta(observations)
    topics = topics_for([each.series.body for each in results], frame)
    first_jd = float(observations.jd.min())
    count = len(observations) * len(almanac.texts)
    return Table(
        rows=Stream(partial(_sample_rows, observations, results), count)
        if samples
        else map(_row, results),
        keys=_SAMPLE_KEYS if samples else (),
        meta=meta,
        sheets=partial(_sample_sheets if samples else _sheets, observations, results),
        warnings=file_warnings(observations),
        notes=[
            f"Longitudes are {frame.description}. Every value counts, even a copying error. "
            "A sign or a nakṣatra alone is taken at its middle.",
            *file_notes(observations),
            *reason_notes(each.reason for each in results),
            *caveats(almanac.texts, topics),
            *dict.fromkeys(note for t in almanac.texts for note in delta_t_notes(t, first_jd)),
        ],
        figure=lazy_figure("accuracy.observed.plot:differences_figure", results, meta),
    )


def _subject(result: Differences) -> Row:
    quantity = "mean_longitude" if result.series.is_mean else "longitude"
    return {"text": result.text.label, "quantity": quantity, "body": result.series.name}


def _row(result: Differences) -> Row:
    summary = result.summary
    return {
        **_subject(result),
        "n": result.n,
        "mean": summary.mean,
        "rms": summary.rms,
        "sd": summary.sd,
        "max": summary.max,
        "one_sided_days": 0,
        "unit": "arcmin",
        "reason": result.reason,
        "instants": len(result.indices),
    }


def _sample_rows(observations: Observations, results: Sequence[Differences]) -> Iterator[Row]:
    for each in results:
        subject, observed = _subject(each).values(), observations.longitude[each.indices]
        numbers = np.column_stack([each.jd, each.longitude, observed, each.arcmin])
        for line, values in zip(observations.line[each.indices], numbers, strict=True):
            reason = each.reason if np.isnan(values[1]) else None
            cells = plain([*subject, *values, "arcmin", reason, line])
            yield dict(zip(_SAMPLE_KEYS, cells, strict=True))


def _sheets(observations: Observations, results: Sequence[Differences]) -> list[DisplayTable]:
    def sheet(title: str, write: Callable[[ErrorSummary], str]) -> DisplayTable:
        entries = []
        for each in results:
            written = write(each.summary)
            if 0 < each.n < len(each.indices):
                written += f" (n={each.n:,})"
            labels = [each.series.label, f"{len(each.indices):,}", "arcmin"]
            entries.append((each.text.label, labels, written))
        return by_text(title, ["body", "values", "unit"], entries)

    heading = f"{observations.name}, {counted(len(observations), 'value')}"
    return [
        sheet(f"Typical error (root mean square) against {heading}", lambda s: significant(s.rms)),
        sheet("Mean error: the bias, text minus file", lambda s: significant(s.mean, signed=True)),
        sheet("Greatest error", lambda s: significant(s.max)),
    ]


def _sample_sheets(
    observations: Observations, results: Sequence[Differences]
) -> list[DisplayTable]:
    shown = [
        (index, each, arcmin)
        for each in results
        for index, arcmin in zip(each.indices.tolist(), each.arcmin.tolist(), strict=True)
    ]
    entries = []
    for n, each, arcmin in sorted(shown, key=lambda sample: sample[0]):  # in the file's order
        labels = [str(observations.line[n]), observations.written_date[n], each.series.label]
        entries.append((each.text.label, labels, format_number(arcmin, 2, signed=True)))
    title = f"Each text minus {observations.name}, in arcmin"
    return [by_text(title, ["line", "date", "body"], entries)]
