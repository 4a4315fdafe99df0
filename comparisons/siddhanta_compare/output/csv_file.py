"""Writing a result as CSV, a part at a time. A user's words never become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, repeat
from typing import Any

import numpy as np

from siddhanta.arrays import Floats
from siddhanta_compare.output.blocks import Block, Blocks
from siddhanta_compare.output.display import Result, Row, flattened, provenance

_ROWS_AT_ONCE = 5000


def as_csv(result: Result) -> Iterator[str]:
    """The record of the result stands in the first row's last cell, so that any reader copes."""
    columns = result.columns
    heading = "provenance" if "provenance" not in columns else "siddhanta_provenance"
    record = " ".join([*result.warnings, provenance(result.meta), *result.notes])
    produce = getattr(result.rows, "produce", None)
    if isinstance(produce, Blocks):
        batches = _lines_of_blocks(produce.produce(), columns)
    else:
        batches = _lines_of_rows(iter(result.rows), columns)
    first = next(batches, [])
    if not first and result.warnings:  # there are no rows, and the warnings say why
        first = [_line(None for _ in columns)]
    if first:
        first[0] += _field(record)
    yield _joined([_line(columns) + heading, *first])
    yield from map(_joined, batches)


def _guarded(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | dict):
        value = flattened(value)
    # A spreadsheet would run what starts like a formula, unless it is only a number.
    if isinstance(value, str) and value.lstrip(" ")[:1] in ("=", "+", "-", "@", "\t", "\r"):
        return value if re.fullmatch(r"[+-]?\d+(\.\d+)?", value) else f"'{value}"
    return value


def _line(values: Iterable[Any]) -> str:
    """The values, guarded and quoted, and then an empty last cell. There is no line break."""
    buffer = io.StringIO()
    csv.writer(buffer).writerow([*map(_guarded, values), ""])
    return buffer.getvalue().removesuffix("\r\n")


def _field(value: Any) -> str:
    return _line([value]).removesuffix(",")


def _joined(lines: list[str]) -> str:
    return "\r\n".join(lines) + "\r\n"


def _lines_of_rows(rows: Iterator[Row], columns: Sequence[str]) -> Iterator[list[str]]:
    while lines := [_line(map(row.get, columns)) for row in islice(rows, _ROWS_AT_ONCE)]:
        yield lines


def _lines_of_blocks(blocks: Iterator[Block], columns: Sequence[str]) -> Iterator[list[str]]:
    """Most of the time goes on writing numbers, so a column that comes again is written once."""
    latest: dict[str, tuple[bytes, list[str]]] = {}

    def fields(key: str, values: Floats | str | None) -> Iterable[str]:
        if not isinstance(values, np.ndarray):
            return repeat(_field(values))
        if key not in latest or latest[key][0] != values.tobytes():
            latest[key] = values.tobytes(), _number_fields(values)
        return latest[key][1]

    for block in blocks:
        cells = zip(*(fields(key, block[key]) for key in columns), repeat(""), strict=False)
        if lines := list(map(",".join, cells)):
            yield lines


def _number_fields(numbers: Floats) -> list[str]:
    fields = list(map(repr, numbers.tolist()))
    for index in np.flatnonzero(~np.isfinite(numbers)).tolist():
        fields[index] = ""
    return fields
