"""Which texts the records support, as rows and tables."""

from collections.abc import Mapping, Sequence
from enum import StrEnum
from functools import partial
from typing import Any

from attrs import asdict

from siddhanta.date_format import DateFormat
from siddhanta.names import Names
from siddhanta_compare.analyses.attribution import wording
from siddhanta_compare.analyses.attribution.compute import (
    Attribution,
    Group,
    Grouping,
    Pair,
    Standing,
    Support,
    Witness,
)
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.output.table import DisplayTable, Row, Table, cell
from siddhanta_compare.spreadsheets.reader import line_numbers

FIGURE = "attribution.plot:attribution_figure"


class View(StrEnum):
    """What the rows of the full result are."""

    TEXTS = "texts"
    PAIRS = "pairs"
    RECORDS = "records"


VIEWS = Names("kind of attribution", ((view, [view.value]) for view in View))
_CONCLUSION_HEADINGS = ("records", "result", "deciding")
_GROUP_KEYS = ("by", "group")
_KEYS = {
    View.TEXTS: (
        *_GROUP_KEYS, "records", "deciding", "outcome", "text", "standing", "fits", "misses",
        "not_tested", "ruled_out_by",
    ),
    View.PAIRS: (
        *_GROUP_KEYS, "text", "rival", "wins", "losses", "p_value", "threshold", "rules_out",
    ),
    View.RECORDS: ("line", "indian_date", "century", "place", "text", "evidence", "jdn", "date"),
}  # fmt: skip


def attribution_table(
    result: Attribution,
    view: View,
    date_format: DateFormat,
    *,
    meta: Mapping[str, Any],
    warnings: Sequence[str],
    notes: Sequence[str],
) -> Table:
    """Return the full result, with a row for each text, pair of texts or deciding record."""
    if view is View.TEXTS:
        rows = [_text_row(group, each) for group in result.groups for each in group.supports]
    elif view is View.PAIRS:
        rows = [_group_keys(g) | asdict(pair) for g in result.groups for pair in _each_pair(g)]
    else:
        rows = [
            _record_row(witness, each.text, date_format)
            for witness in result.overall.deciding
            for each in result.overall.supports
        ]
    return Table(
        rows=rows,
        keys=_KEYS[view],
        meta=meta,
        sheets=partial(_full_tables, result, view),
        warnings=warnings,
        notes=notes,
        figure=lazy_figure(FIGURE, result, meta),
    )


def summary(result: Attribution | None) -> dict[str, Any] | None:
    """Return the result as ``meta["attribution"]`` has it."""
    if result is None:
        return None
    groups = [
        {
            **_group_keys(group),
            "records": group.records,
            "deciding_lines": [each.line for each in group.deciding],
            "outcome": group.outcome,
            "supported": next(iter(group.texts(Standing.SUPPORTED)), None),
            "possible": group.texts(Standing.POSSIBLE),
            "ruled_out": group.texts(Standing.RULED_OUT),
            "conclusion": wording.conclusion(group),
        }
        for group in result.groups
    ]
    return {"method": wording.method(result), "groups": groups}


def short_table(result: Attribution) -> DisplayTable:
    """Lay out the conclusion for the file, and for each century and place that has one."""
    parts = result.groups[1:]
    decided = [each for each in parts if each.rules_out_any]
    lines = [_conclusion(each) for each in (result.overall, *decided)]
    rest = dict.fromkeys(wording.conclusion(each) for each in parts if not each.rules_out_any)
    if rest and len(parts) > 1 and result.overall.deciding:
        name = "other centuries and places" if decided else "each century and place"
        lines.append([name, ", or ".join(rest), ""])
    return DisplayTable(wording.TITLE, _CONCLUSION_HEADINGS, lines, 3)


def _conclusion(group: Group) -> list[str]:
    return [wording.group_name(group), wording.conclusion(group), _deciding(group)]


def _deciding(group: Group) -> str:
    lines = [each.line for each in group.deciding]
    count = f"{len(lines)} of {group.records}"
    return f"{count}: {line_numbers(lines, most=5)}" if lines else count


def _each_pair(group: Group) -> list[Pair]:
    """The pairs in only one order: the text that has more wins comes first."""
    return [each for each in group.pairs if (each.wins, each.rival) > (each.losses, each.text)]


def _group_keys(group: Group) -> Row:
    return {"by": group.grouping, "group": wording.group_name(group)}


def _text_row(group: Group, support: Support) -> Row:
    of_group = {"records": group.records, "deciding": len(group.deciding), "outcome": group.outcome}
    return _group_keys(group) | of_group | asdict(support)


def _evidence(witness: Witness, label: str) -> str:
    if label in witness.days:
        return "for"
    return "against" if label in witness.tested_by else "not tested"


def _record_row(witness: Witness, label: str, date_format: DateFormat) -> Row:
    day = witness.days.get(label)
    return {
        "line": witness.line,
        "indian_date": str(witness.conditions),
        "century": witness.century,
        "place": witness.place,
        "text": label,
        "evidence": _evidence(witness, label),
        "jdn": day,
        "date": None if day is None else date_format.format_day(day),
    }


def _full_tables(result: Attribution, view: View) -> list[DisplayTable]:
    groups = [each for each in result.groups if each.deciding]
    if view is View.TEXTS:
        details = [_texts_table(each) for each in groups]
    elif view is View.PAIRS:
        details = [_pairs_table(each) for each in groups]
    else:
        details = [_records_table(result.overall)]
    lines = [_conclusion(each) for each in result.groups]
    return [
        DisplayTable(wording.TITLE, _CONCLUSION_HEADINGS, lines, 3),
        *(each for each in details if each.cells),
    ]


def _title(group: Group) -> str:
    return "All records" if group.grouping is Grouping.ALL else wording.group_name(group)


def _texts_table(group: Group) -> DisplayTable:
    lines = [
        [each.text, each.standing.value, str(each.fits), str(each.misses), str(each.not_tested)]
        for each in group.supports
    ]
    return DisplayTable(
        _title(group), ["text", "standing", "fits", "misses", "not tested"], lines, 2
    )


def _pairs_table(group: Group) -> DisplayTable:
    lines = [
        [p.text, p.rival, str(p.wins), str(p.losses), f"{p.p_value:.2g}", cell(p.rules_out)]
        for p in _each_pair(group)
    ]
    headings = ["text", "rival", "wins", "losses", "p", "rules it out"]
    return DisplayTable(_title(group), headings, lines, 2)


def _records_table(group: Group) -> DisplayTable:
    labels = [each.text for each in group.supports]
    lines = [
        [
            str(each.line),
            str(each.conditions),
            ", ".join(label for label in labels if label in each.days),
            ", ".join(label for label in labels if label in each.opposes),
        ]
        for each in group.deciding
    ]
    return DisplayTable("Deciding records", ["line", "read as", "for", "against"], lines, 4)
