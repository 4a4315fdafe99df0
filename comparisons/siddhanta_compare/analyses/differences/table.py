"""The table of the differences between two canons."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from typing import Unpack

from siddhanta import InputError, Unsupported
from siddhanta.angles import format_angle
from siddhanta.canon import CanonText, as_canon
from siddhanta.canon.constants import Constant
from siddhanta.canon.contents import texts_with_files
from siddhanta.date_format import When
from siddhanta.dates import year_start
from siddhanta.registry import TextLike
from siddhanta_compare.analyses.canon_values.elements import Kind
from siddhanta_compare.analyses.canon_values.parts import dotted, spelling, usual_year
from siddhanta_compare.analyses.differences.compute import (
    ElementDifference,
    ValueDifference,
    element_differences,
    value_differences,
)
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.output.table import DASH, DisplayTable, Row, Table, format_number

_MOTIONS = (Kind.DRIFT, Kind.PRECESSION)
_SAME_ARCMIN = 0.005
"""Half of the last digit that is shown."""
_LONGEST_CELL = 40
_KEYS = (
    "kind", "key", "entry", "element", "first", "second", "unit", "arcmin", "effect_on",
    "first_written", "first_file", "first_line", "second_written", "second_file", "second_line",
)  # fmt: skip


def diff(
    first: TextLike, second: TextLike, date: When | None = None, **setting: Unpack[Setting]
) -> Table:
    """List how two canons differ, value by value, after extension and variants.

    Parameters
    ----------
    first, second
        Canon files, or texts that have one.
    date
        A year, a written date or a Julian day, at which the differences are measured. The default
        is the year of the later canon.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        Rows of two kinds, each with its `key` and the values `first` and `second`. A row whose
        `kind` is ``"value"`` is a key that differs. Its `arcmin` is the most that the second value
        would move anything in the first canon, in the century about the date. A row of the kind
        ``"element"`` is what the values come to in any form, such as a daily motion, and is given
        even if the canons agree. Its `arcmin` is the second minus the first.

    Examples
    --------
    >>> table = diff("aryabhatiya", "ardharatrika", 499)
    >>> [row] = [row for row in table if row["key"] == "mean.jupiter.revolutions"]
    >>> row["first"], row["second"], row["effect_on"]
    (364224, 364220, 'longitude of jupiter')
    """
    context = Context(False, **setting)
    texts = [context.registry.get(each) for each in (first, second)]
    try:
        one, other = map(as_canon, texts)
    except Unsupported as error:
        able = texts_with_files(context.registry)
        raise InputError(
            f"Only canons can be compared, and {error}. These texts have a canon file: {able}."
        ) from None
    if date is None:
        jd = year_start(max(usual_year(one), usual_year(other)))
    else:
        [jd] = context.instants([date], 1)
    values = list(value_differences(one, other, jd))
    elements = element_differences(one, other, jd)
    labels = (texts[0].label, texts[1].label)
    has_code = not all(isinstance(each, CanonText) for each in texts)
    return Table(
        rows=[*map(_value_row, values), *map(_element_row, elements)],
        keys=_KEYS,
        meta=context.meta(texts, date=context.dated(jd), jd_ut=jd),
        sheets=partial(_sheets, labels, context.dated(jd), values, elements),
        notes=_notes(labels, values, elements, has_code),
    )


def _value_row(difference: ValueDifference) -> Row:
    entry, effect = difference.entry, difference.effect
    row: Row = dict.fromkeys(_KEYS) | {"kind": "value", "key": dotted(difference.key)}
    row["entry"] = None if entry is None else entry + 1
    if effect:
        row |= {"arcmin": effect.arcmin, "effect_on": effect.on or None}
    for side, constant in (("first", difference.first), ("second", difference.second)):
        if constant:
            row[side] = _as_data(constant, entry)
            row[f"{side}_written"] = _as_written(constant, entry)
            row |= {f"{side}_file": constant.file.name, f"{side}_line": constant.line or None}
    return row


def _as_data(constant: Constant, entry: int | None) -> object:
    value = constant.value
    if isinstance(value, tuple) and entry is not None:
        value = value[entry]
    if isinstance(value, Fraction):
        return int(value) if value.denominator == 1 else float(value)
    return _as_written(constant, entry)


def _as_written(constant: Constant, entry: int | None) -> str:
    written = constant.written
    if isinstance(written, list):
        text = spelling(written[entry]) if entry is not None else ", ".join(map(spelling, written))
    else:
        text = spelling(written)
    return f"{spelling(constant.unit.written)} × ({text})" if constant.unit else text


def _element_row(difference: ElementDifference) -> Row:
    element = difference.element
    return dict.fromkeys(_KEYS) | {
        "kind": "element",
        "key": dotted(element.key),
        "element": element.name,
        "first": difference.first,
        "second": difference.second,
        "unit": "degrees a day" if element.kind in _MOTIONS else "degrees",
        "arcmin": difference.arcmin,
    }


def _differs(difference: ElementDifference) -> bool:
    return difference.arcmin is None or abs(difference.arcmin) >= _SAME_ARCMIN


def _notes(
    labels: tuple[str, str],
    values: Sequence[ValueDifference],
    elements: Sequence[ElementDifference],
    has_code: bool,
) -> list[str]:
    first, second = labels
    notes = []
    if any(map(_differs, elements)):
        notes.append(
            f"A difference is {second} minus {first}: for a motion, in a century; for an equation, "
            "at the anomaly where it is largest. An equation is shown at its greatest, with exact "
            "sines. Each canon counts in its own zodiac, and its bījas are included."
        )
    if same := [each.element.name for each in elements if not _differs(each)]:
        notes.append(
            f"{len(same)} of {len(elements)} elements agree within 0.01′, and are not shown."
        )
    if values:
        notes.append(
            f"An effect is the most that this one value of {second} would change anything in "
            f"{first}, in the century about the date. A table that one lacks, or has in another "
            "form, has its whole effect on its first line. A dash stands where a value cannot be "
            "exchanged, as when the epochs differ, or where it changes no place, disc or parallax."
        )
    if has_code:
        notes.append("Only the values of a canon file are compared, and not rules that are code.")
    return notes


def _sheets(
    labels: tuple[str, str],
    date: str,
    values: Sequence[ValueDifference],
    elements: Sequence[ElementDifference],
) -> list[DisplayTable]:
    if not values and not any(map(_differs, elements)):
        return [DisplayTable(f"{labels[0]} and {labels[1]} have the same values.", [], [])]
    said = [_element_cells(each) for each in elements if _differs(each)]
    sheets = [
        DisplayTable(
            f"The elements that the values give, at {date}",
            ["element", *labels, "difference (′)"],
            said,
        ),
        DisplayTable(
            "The values as they are written",
            ["key", *labels, "effect (′)", "on"],
            [_value_cells(each) for each in values],
            labels=3,
        ),
    ]
    return [each for each in sheets if each.cells]


def _element_cells(difference: ElementDifference) -> list[str]:
    def shown(value: float | None) -> str:
        if value is None:
            return DASH
        if difference.element.kind in _MOTIONS:
            return f"{format_number(value, 9)}°/day"
        return format_angle(value)

    gap = format_number(difference.arcmin, 2)
    return [difference.element.name, shown(difference.first), shown(difference.second), gap]


def _value_cells(difference: ValueDifference) -> list[str]:
    def shown(constant: Constant | None) -> str:
        text = _as_written(constant, entry) if constant else DASH
        return text if len(text) <= _LONGEST_CELL else f"{text[: _LONGEST_CELL - 1]}…"

    entry, effect = difference.entry, difference.effect
    key = dotted(difference.key) + ("" if entry is None else f", entry {entry + 1}")
    moved = [format_number(effect.arcmin, 2), effect.on] if effect else [DASH, ""]
    return [key, shown(difference.first), shown(difference.second), *moved]
