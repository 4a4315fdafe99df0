"""Laying values out for people: cells, tables of cells, and the notes below them."""

import json
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Protocol, Self

import numpy as np
from attrs import frozen

from siddhanta import Place
from siddhanta.wording import Lack

Row = dict[str, Any]
DASH = "–"
CONTROL_CHARACTERS = r"\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069"
"""What breaks a line, steers a terminal or turns the direction of writing, as ranges."""

_ALREADY_PLAIN = frozenset({str, int, bool, type(None)})
_HEADINGS = {"delta_t": "ΔT", "ayanamsa": "Ayanāṃśa"}


@frozen
class DisplayTable:
    """Cells as people read them. The first `labels` columns align left and the rest right."""

    title: str
    headings: Sequence[str]
    cells: Sequence[Sequence[str]]
    labels: int = 1
    is_detail: bool = False
    """Whether a screen shows it only when asked for everything."""


class Reasons(str):
    """The note on why some values are missing. It keeps its parts, so that a screen can cut it."""

    opening: str
    reasons: tuple[str, ...]

    def __new__(cls, opening: str, reasons: tuple[str, ...]) -> Self:
        note = super().__new__(cls, f"{opening}: {joined_reasons(reasons)}.")
        note.opening, note.reasons = opening, reasons
        return note

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.opening, self.reasons)


def plain(value: Any) -> Any:
    """A value as JSON has it: numpy's numbers become Python's, and NaN becomes None."""
    if type(value) in _ALREADY_PLAIN:
        return value
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, str):
        return str.__str__(value)  # a plain str, also from an enum or a `Lack`
    if isinstance(value, Mapping):
        return {str(key): plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    return value


class Result(Protocol):
    """What the writer of a format needs of a `Table`."""

    @property
    def rows(self) -> Iterable[Row]: ...
    @property
    def columns(self) -> list[str]: ...
    @property
    def meta(self) -> Mapping[str, Any]: ...
    @property
    def sheets(self) -> Callable[[], Sequence[DisplayTable]]: ...
    @property
    def warnings(self) -> Sequence[str]: ...
    @property
    def notes(self) -> Sequence[str]: ...


def one_line(text: str) -> str:
    """The text without line breaks or anything else that would steer a terminal."""
    return re.sub(f"[{CONTROL_CHARACTERS}]", " ", text)


def provenance(meta: Mapping[str, Any]) -> str:
    """What made a result, in a sentence or two."""
    parts = [f"Made by siddhanta {meta['version']}"]
    if texts := ", ".join(text["text"] for text in meta.get("texts", ())):
        parts.append(f"Texts: {texts}, with other options at their defaults")
    return ". ".join([*parts, *settings_in(meta)]) + "."


def settings_in(meta: Mapping[str, Any]) -> list[str]:
    """Return each setting whose value is a string, with its heading: ``Clock: UT``."""
    parts = []
    for key, value in meta.items():
        if key == "place" and value:
            value = str(Place(value["latitude"], value["longitude"], value["name"] or ""))
        if isinstance(value, str) and key != "version":
            heading = _HEADINGS.get(key, key.replace("_", " ").capitalize())
            parts.append(f"{heading}: {value.rstrip('.')}")
    return parts


def footnotes(result: Result) -> list[str]:
    """What stands below the tables: the notes, and then what made the result."""
    return [*result.notes, provenance(result.meta)]


def flattened(value: Any) -> Any:
    """A value for one cell of a spreadsheet. Lists and mappings become text."""
    if isinstance(value, list) and all(isinstance(each, str | int | float) for each in value):
        return "; ".join(map(str, value))
    if isinstance(value, list | dict):
        return json.dumps(value, ensure_ascii=False, default=str)
    return value


def cell(value: Any, write: Callable[[Any], str] = str) -> str:
    """A value as people read it. A missing one is a dash, and True and False are yes and no."""
    value = plain(value)
    if value is None:
        return DASH
    return ("yes" if value else "no") if isinstance(value, bool) else write(value)


def format_number(value: float | None, places: int = 1, *, signed: bool = False) -> str:
    """A rounded number with a real minus sign, or a dash."""
    form = f"+z.{places}f" if signed else f"z.{places}f"
    return cell(value, lambda number: format(number, form).replace("-", "−"))


def significant(value: float | None, *, signed: bool = False) -> str:
    """A number rounded to two or three digits, which is enough for an error."""
    size = abs(float(value or 0))
    signed = signed and size >= 0.005
    return format_number(value, 0 if size >= 99.95 else 1 if size >= 0.995 else 2, signed=signed)


def by_text(
    title: str, labels: Sequence[str], entries: Iterable[tuple[str, Sequence[str], str]]
) -> DisplayTable:
    """A table with a column for each text. An entry is a text, its line's labels, and a cell."""
    lines: dict[tuple[str, ...], dict[str, str]] = {}
    texts: dict[str, None] = {}
    for text, line_labels, written in entries:
        texts[text] = None
        lines.setdefault(tuple(line_labels), {})[text] = written
    cells = [[*key, *(line.get(text, DASH) for text in texts)] for key, line in lines.items()]
    return DisplayTable(title, [*labels, *texts], cells, len(labels))


def reason_notes(
    reasons: Iterable[str | None], opening: str = "A dash means no value"
) -> list[str]:
    """One note that gives the reasons for all the dashes, or no note if there are none."""
    given = tuple(dict.fromkeys(filter(None, reasons)))
    return [Reasons(opening, given)] if given else []


def joined_reasons(reasons: Iterable[str]) -> str:
    """Each reason once. A text that lacks the same thing as an earlier one adds only its name."""
    groups: dict[str, list[str]] = {}
    for reason in dict.fromkeys(reasons):
        if isinstance(reason, Lack) and reason.what in groups:
            groups[reason.what].append(reason.text)
        else:
            sentence = reason.rstrip(".")
            groups[reason.what if isinstance(reason, Lack) else sentence] = [sentence]
    return "; ".join(
        f"{first} (likewise {', '.join(others)})" if others else first
        for first, *others in groups.values()
    )
