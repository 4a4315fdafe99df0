"""What every result that rests on a file of longitudes says about that file."""

from typing import Any

from siddhanta_compare.observations.model import Observations
from siddhanta_compare.spreadsheets.reader import line_numbers

_MOST_BAD_ROWS = 10
_MOST_LINES = 4


def counted(number: int, noun: str) -> str:
    """Return words like "1 value" or "1,200 values"."""
    return f"1 {noun}" if number == 1 else f"{number:,} {noun}s"


def file_warnings(observations: Observations) -> list[str]:
    """Return the sentences on what was left out of the file."""
    bad_rows = observations.bad_rows
    warnings = [f"Left out of line {row.line}: {row.cause}" for row in bad_rows[:_MOST_BAD_ROWS]]
    if more := bad_rows[_MOST_BAD_ROWS:]:
        lines = line_numbers(sorted({row.line for row in more}))
        warnings.append(f"More is left out of {lines}. The JSON has every cause, in meta.bad_rows.")
    return [*warnings, *observations.warnings]


def file_notes(observations: Observations) -> list[str]:
    """Return one note with all that was assumed in reading the file, or none."""
    every_line = len(set(observations.line.tolist()))
    sentences = [
        f"{words}."
        if len(lines) == every_line
        else f"{words} ({line_numbers(lines, _MOST_LINES)})."
        for words, lines in observations.assumptions.items()
    ]
    return [" ".join(sentences)] if sentences else []


def file_meta(observations: Observations) -> dict[str, Any]:
    """Return the record of the file, for a table's `meta`."""
    return {
        "file": observations.name,
        "values": len(observations),
        "bad_rows": [{"line": row.line, "cause": row.cause} for row in observations.bad_rows],
        "assumptions": [
            {"assumption": words, "lines": lines}
            for words, lines in observations.assumptions.items()
        ],
    }
