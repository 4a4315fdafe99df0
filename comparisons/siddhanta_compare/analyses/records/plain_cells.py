"""The quick way to read a record: a complete lunisolar date, with one word or number in each cell.

Most records are like this. Any other goes to the reader of written dates, which names its faults.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from siddhanta import InputError
from siddhanta.calendar import names
from siddhanta.calendar.complete_dates import conditions_of
from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.names import ECLIPSE_TITHIS, FULL_MOON, Paksa
from siddhanta.calendar.reading.lunisolar import parse_reading
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.names import Names, ascii_digits, quoted, search_key
from siddhanta_compare.spreadsheets.grids import LOST

T = TypeVar("T")

_FURTHER_ELEMENTS = {"jovian_year", "yoga", "karana", "sankranti", "solar_month", "day"}
_TRUTHS = Names("value", [(True, ["yes", "y", "true", "x", "ām"]), (False, ["no", "n", "false"])])


class _NotPlainError(Exception):
    """A cell is not one that the quick way can read."""


def whole_number(cell: str) -> int | None:
    """Return the whole number in a cell, also as a spreadsheet writes it: 970.0 or 1,009."""
    text = ascii_digits(cell).lstrip("'")
    if re.fullmatch(r"-?[1-9][\s,.'’]\d{3}", text):
        return int(re.sub(r"[^\d-]", "", text))
    if re.fullmatch(r"-?\d(?:\.\d+)?[eE]\+?0?\d", text):
        return int(float(text)) if float(text).is_integer() else None
    match = re.fullmatch(r"([+-]?\d{1,9})(?:[.,]0{0,2}|st|nd|rd|th)?", text.lower())
    return int(match[1]) if match else None


def yes_or_no(cell: str) -> bool | None:
    """Return what a cell such as yes, no, 1 or 0 says. For any other cell, return None."""
    number = whole_number(cell)
    return bool(number) if number in (0, 1) else _TRUTHS.get(cell)


def is_intercalary(cell: str) -> bool:
    """Return what a cell of the column intercalary says, or raise `InputError`."""
    stated = yes_or_no(cell)
    if stated is None and (stated := names.INTERCALARY_NAMES.get(cell)) is None:
        raise InputError(f"Intercalary is yes, no, adhika or nija, and not {quoted(cell)}.")
    return stated


def read_plain(cells: Mapping[str, str], conventions: Conventions) -> Conditions | None:
    """Return the date in a record's filled cells, or None if they are not plain."""
    year = whole_number(cells.get("year", ""))
    if year is None or "month" not in cells or cells.keys() & _FURTHER_ELEMENTS:
        return None
    try:
        return conditions_of(_date(year, cells, conventions), conventions)
    except (_NotPlainError, InputError):
        return None


def _date(year: int, cells: Mapping[str, str], conventions: Conventions) -> IndianDate:
    has_eclipse = yes_or_no(cells.get("eclipse", "no"))
    eclipse = _word(names.ECLIPSE_NAMES, cells["eclipse"]) if has_eclipse is None else None
    tithi = _tithi(cells, eclipse)
    if has_eclipse:
        eclipse = EclipseKind.LUNAR if abs(tithi - FULL_MOON) < 8 else EclipseKind.SOLAR
    month, intercalary = _month(cells)
    weekday, star = cells.get("weekday"), cells.get("naksatra")
    return IndianDate(
        parse_reading(cells.get("era", ""), conventions),
        year,
        month,
        tithi,
        intercalary,
        weekday=_word(names.WEEKDAY_NAMES, weekday) if weekday else None,
        naksatra=_number_or_word(names.NAKSATRA_NAMES, star, "naksh?atra") if star else None,
        eclipse=eclipse,
    )


@lru_cache(maxsize=4096)
def _word(known: Names[T], cell: str, suffixes: str = "") -> T:
    """Return the meaning of a name. A word for its kind may follow it, as in śukla-pakṣa."""
    bare = known.get(re.sub(rf"(?:{suffixes})$", "", search_key(cell)))
    meaning = known.get(cell) if bare is None else bare
    if meaning is None or "?" in cell or LOST in cell:
        raise _NotPlainError
    return meaning


def _number_or_word(known: Names[int], cell: str, suffixes: str) -> int:
    number = whole_number(cell)
    return _word(known, cell, suffixes) if number is None else number


def _month(cells: Mapping[str, str]) -> tuple[int, bool | None]:
    """Return the month, and whether it is intercalary, which either column may say."""
    first, *rest = re.split(r"[\s-]+", cells["month"], maxsplit=1)
    prefix = names.INTERCALARY_NAMES.get(first) if rest else None
    name = cells["month"] if prefix is None else rest[0]
    stated = is_intercalary(cells["intercalary"]) if "intercalary" in cells else prefix
    if prefix not in (None, stated):
        raise _NotPlainError
    return _number_or_word(names.MONTH_NAMES, name, "masa|mase"), stated


def _tithi(cells: Mapping[str, str], eclipse: EclipseKind | None) -> int:
    """Return the tithi, from 1 to 30. If its cell is empty, an eclipse gives it."""
    paksa: Paksa | None = None
    if "paksa" in cells:
        paksa = _word(names.PAKSA_NAMES, cells["paksa"], "paksh?[ae]|half|fortnight")
    if "tithi" in cells:
        number, half = whole_number(cells["tithi"]), paksa
        if number is None:
            number, implied = _word(names.TITHI_NAMES, cells["tithi"])
            half = implied or paksa
    elif eclipse:
        number, half = ECLIPSE_TITHIS[eclipse], names.paksa_of(ECLIPSE_TITHIS[eclipse])
    else:
        raise _NotPlainError
    if half is Paksa.DARK and number <= FULL_MOON:
        number += FULL_MOON
    # Without a pakṣa, only a number above 15 is clear.
    if paksa not in (None, half) or names.paksa_of(number) is not (half or Paksa.DARK):
        raise _NotPlainError
    return number
