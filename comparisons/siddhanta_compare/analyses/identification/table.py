"""The ranking of texts by how well they give a file of longitudes."""

import math
from functools import partial
from os import PathLike
from typing import Any, Unpack

from siddhanta import InputError
from siddhanta.angles import format_longitude
from siddhanta.frames import find_frame
from siddhanta.names import as_list
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.analyses.identification.compute import Identification, Ranked, identify_text
from siddhanta_compare.analyses.identification.sentences import arc, conclusion, duration
from siddhanta_compare.analyses.identification.slips import Slip
from siddhanta_compare.analyses.identification.verdicts import Verdict
from siddhanta_compare.context import Texts
from siddhanta_compare.notes import caveats, topics_for
from siddhanta_compare.observations.model import Rounding, find_rounding
from siddhanta_compare.observations.notes import counted, file_meta, file_notes, file_warnings
from siddhanta_compare.observations.reader import read_observations
from siddhanta_compare.output.table import DisplayTable, Row, Table, joined_reasons

_SHOWN_TEXTS = 5
_SHOWN_SLIPS = 20


def identify(
    file: str | PathLike[str],
    *,
    texts: Texts = None,
    frame: str = "own",
    hour: str | None = None,
    mean: bool = False,
    rounding: str | None = None,
    variants: bool = True,
    encoding: str | None = None,
    sheet: str | None = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """Rank the texts by how well they give a file of dated longitudes.

    Parameters
    ----------
    file
        A table with the columns date, body and longitude, or with date and one for each body.
    texts
        One or more texts or canon files. None means every registered text.
    frame
        The frame of the file's longitudes: ``"own"`` for each text's own, or ``"tropical"``,
        ``"sun"``, ``"lahiri"`` or ``"revati"``.
    hour
        The hour of the rows that give none, such as ``"sunrise"`` or ``"midnight"``.
    mean
        Whether the longitudes are mean ones, where the file does not say.
    rounding
        ``"rounded"``, ``"cut"`` or ``"exact"``. By default each text takes the one that suits it.
    variants
        Also try each option of a text that changes a longitude.
    encoding, sheet
        The code page of a file that is not Unicode, and the worksheet if several have values.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback; and for Indian dates the
        conventions that `convert` takes.

    Returns
    -------
    Table
        A row for each text and variant, the best first, with its `rank`, its `verdict`, and whether
        it is `tied` with the best. `n` is the number of values for which it has a longitude. `rms`
        is in minutes of arc, without the `outliers`, and after any `shift_hours` and
        `shift_degrees`. ``meta["slips"]`` lists the likely copying errors, and `warnings` begins
        with the conclusion.

    Examples
    --------
    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> lines = [
    ...     "date,body,longitude",
    ...     "Antoninus 2 Tybi 29/30 4;45h after midnight,Venus,Scorpio 6;30",
    ...     "Antoninus 2 Epiphi 15/16 3h before midnight,Mars,Sagittarius 1;36",
    ...     "Antoninus 2 Mechir 6/7 4h before midnight,Saturn,Aquarius 9;4",
    ... ]
    >>> with TemporaryDirectory() as folder:
    ...     _ = Path(folder, "ptolemy.csv").write_text("\\n".join(lines))
    ...     identify(Path(folder, "ptolemy.csv"))[0]["text"]
    'almagest'
    """
    almanac = Almanac(as_list(texts) or "all", setting, refuse_out_of_range=False)
    counted_in = find_frame(frame)
    roundings = tuple(Rounding) if rounding is None else (find_rounding(rounding),)
    observations = read_observations(
        file, almanac, hour=hour, mean=mean, encoding=encoding, sheet=sheet
    )
    result = identify_text(
        observations, almanac.texts, counted_in, roundings, with_variants=variants
    )
    lacks = joined_reasons(_lacks(result))
    if not result.best.match.n:
        raise InputError(f"No text has a longitude for any value of {file}: {lacks}.")
    meta = almanac.context.meta(almanac.texts, frame=counted_in, **file_meta(observations))
    meta |= {
        "slips": [_slip_record(result, slip) for slip in result.slips],
        "bodies": _series_records(result.best),
    }
    notes = [
        f"Longitudes are {counted_in.description}. A difference is the file minus the text, and "
        "the rms leaves out that text's outliers.",
        *file_notes(observations),
    ]
    if result.best.judgement.verdict is not Verdict.FAILS:
        likeliest = [each.match.text for each in result.best_of_each_text if result.is_tied(each)]
        topics = topics_for([series.body for series in observations.series], counted_in)
        notes += caveats(likeliest, topics)
    if lacks:
        notes.append(f"A value that a text lacks counts against it: {lacks}.")
    return Table(
        rows=[_row(result, rank, each) for rank, each in enumerate(result.ranking, start=1)],
        meta=meta,
        sheets=partial(_sheets, result),
        warnings=[*conclusion(result), *file_warnings(observations)],
        notes=notes,
        figure=lazy_figure("identification.plot:residuals_figure", result, meta),
    )


def _lacks(result: Identification) -> list[str]:
    """Why texts have no longitude for some values. One reason is enough if it has none at all."""
    reasons = []
    for each in result.ranking:
        if each.label == each.base:
            own = list(each.match.reasons.values())
            reasons += own if each.match.n else own[:1]
    return reasons


def _arcmin(degrees: float | None) -> float | None:
    return None if degrees is None else 60 * degrees


def _row(result: Identification, rank: int, ranked: Ranked) -> Row:
    match = ranked.match
    row = {
        "text": ranked.label,
        "rank": rank,
        "n": match.n,
        "rms": _arcmin(match.rms()),
        "rms_all": _arcmin(match.rms(with_outliers=True)),
        "unit": "arcmin",
        "verdict": ranked.judgement.verdict,
        "tied": result.is_tied(ranked),
        "log10_odds": result.behind(ranked) / math.log(10),
        "as_written": ranked.judgement.as_written,
        "outliers": int(match.evidence.is_outlier.sum()),
        "rounding": match.rounding,
        "shift_hours": 24 * match.shift.days,
        "shift_hours_uncertainty": 24 * match.shift.days_error or None,
        "shift_degrees": match.shift.degrees,
        "shift_degrees_uncertainty": match.shift.degrees_error or None,
        "reason": joined_reasons(match.reasons.values()) or None,
    }
    if match.n:
        return row
    always = ("text", "rank", "n", "unit", "tied", "reason")
    return {key: value if key in always else None for key, value in row.items()}


def _slip_record(result: Identification, slip: Slip) -> dict[str, Any]:
    observations = result.observations
    return {
        "line": observations.line[slip.index],
        "body": slip.series.name,
        "written": observations.written[slip.index],
        "longitude": observations.longitude[slip.index],
        "expected": slip.expected,
        "difference_degrees": slip.difference,
        "kind": slip.kind,
    }


def _series_records(best: Ranked) -> list[dict[str, Any]]:
    return [
        {
            "body": each.series.name,
            "mean": each.series.is_mean,
            "n": each.n,
            "misses": each.misses,
            "median_arcmin": _arcmin(each.median),
            "differs": each.differs,
        }
        for each in best.judgement.series
    ]


def _sheets(result: Identification) -> list[DisplayTable]:
    sheets = [_ranking_sheet(result)]
    if result.best.judgement.verdict is not Verdict.FITS:
        sheets.append(_series_sheet(result.best))
    if result.slips:
        sheets.append(_slips_sheet(result))
    return sheets


def _ranking_sheet(result: Identification) -> DisplayTable:
    texts = result.best_of_each_text
    shown = texts[: max(_SHOWN_TEXTS, sum(map(result.is_tied, texts)))]
    cells = [
        [
            each.label,
            each.judgement.verdict.value,
            _written_shift(each),
            f"{each.match.n:,}",
            f"{each.judgement.as_written:,}",
            f"{each.match.evidence.is_outlier.sum():,}",
            arc(each.match.rms()),
        ]
        for each in shown
    ]
    title = "The texts, the best first"
    if len(shown) < len(result.ranking):
        title = f"The best of the {len(result.ranking)} texts tried (CSV and JSON list them all)"
    headings = ["text", "verdict", "shift", "n", "as written", "outliers", "rms"]
    return DisplayTable(title, headings, cells, labels=3)


def _written_shift(ranked: Ranked) -> str:
    shift, parts = ranked.match.shift, []
    if shift.days:
        parts.append(("+" if shift.days > 0 else "−") + duration(shift.days))
    if shift.degrees:
        parts.append(arc(shift.degrees, signed=True))
    return ", ".join(parts) or "none"


def _series_sheet(best: Ranked) -> DisplayTable:
    cells = [
        [
            each.series.label,
            f"{each.n:,}",
            f"{each.n - each.misses:,}",
            arc(each.median, signed=True),
            arc(each.typical),
        ]
        for each in best.judgement.series
    ]
    headings = ["body", "n", "close", "median difference", "median size"]
    return DisplayTable(f"Each body against {best.label}", headings, cells)


def _slips_sheet(result: Identification) -> DisplayTable:
    observations = result.observations
    cells = [
        [
            str(observations.line[slip.index]),
            slip.series.label,
            observations.written[slip.index],
            f"{format_longitude(slip.expected)} = {slip.expected:.3f}°",
            slip.kind.value if slip.kind else "",
            arc(slip.difference, signed=True),
        ]
        for slip in result.slips[:_SHOWN_SLIPS]
    ]
    title = f"{counted(len(result.slips), 'likely copying error')}, by {result.best.label}"
    if len(result.slips) > _SHOWN_SLIPS:
        title += f". These are the first {_SHOWN_SLIPS}; the JSON has all, in meta.slips"
    headings = ["line", "body", "written", "the text gives", "kind of slip", "difference"]
    return DisplayTable(title, headings, cells, labels=5)
