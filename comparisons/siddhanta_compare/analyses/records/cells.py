"""The columns of a table of records, and the meaning of their cells."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from siddhanta.calendar import names
from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.names import FULL_MOON, NEW_MOON, Paksa
from siddhanta.calendar.reading.lunisolar import named_tithi, parse_reading, tithi_number
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.names import Names, ascii_digits, quoted, search_key
from siddhanta.places import Place, find_place
from siddhanta_compare.spreadsheets.grids import LOST
from siddhanta_compare.spreadsheets.reader import Columns, Record

T = TypeVar("T")

COLUMNS = Columns(
    synonyms={
        "era": (),
        "year": ("varṣa",),
        "month": ("māsa",),
        "paksa": ("pakṣa", "fortnight"),
        "tithi": (),
        "intercalary": ("adhika",),
        "weekday": ("vāra",),
        "naksatra": ("nakṣatra",),
        "eclipse": ("grahaṇa",),
        "place": (),
    },
    essential=("year", "month", "tithi"),
    needed="era, year, month, paksa and tithi",
)

_NO_VALUE = {"", "na", "nan", "null", "nil", "none", "unknown"}
_TRUTHS = Names("value", [(True, ["yes", "y", "true", "x", "ām"]), (False, ["no", "n", "false"])])
_SYZYGIES = {EclipseKind.LUNAR: FULL_MOON, EclipseKind.SOLAR: NEW_MOON}


def _whole(cell: str) -> int | None:
    """The whole number in a cell, also as a spreadsheet writes it: 970.0 or 1,009."""
    text = ascii_digits(cell).lstrip("'")
    if re.fullmatch(r"-?[1-9][\s,.'’]\d{3}", text):
        return int(re.sub(r"[^\d-]", "", text))
    if re.fullmatch(r"-?\d(?:\.\d+)?[eE]\+?0?\d", text):
        return int(float(text)) if float(text).is_integer() else None
    match = re.fullmatch(r"([+-]?\d{1,9})(?:[.,]0{0,2}|st|nd|rd|th)?", text.lower())
    return int(match[1]) if match else None


@lru_cache(maxsize=4096)
def _word(known: Names[T], cell: str, suffixes: str = "") -> T:
    """The meaning of a name, perhaps followed by a word for its kind, as in śukla-pakṣa."""
    if "?" in cell or LOST in cell:
        raise InputError(
            f"{quoted(cell)} is marked as doubtful, or lost letters when the file was saved. "
            "Remove the question mark, or save the table as UTF-8."
        )
    bare = known.get(re.sub(rf"(?:{suffixes})$", "", search_key(cell))) if suffixes else None
    return known.find(cell) if bare is None else bare


def _numbered(known: Names[int], cell: str, suffixes: str) -> int:
    number = _whole(cell)
    return _word(known, cell, suffixes) if number is None else number


def _truth(cell: str) -> bool | None:
    number = _whole(cell)
    return bool(number) if number in (0, 1) else _TRUTHS.get(cell)


def _month(cells: Mapping[str, str]) -> tuple[int, bool | None]:
    """The month, and whether it is intercalary, which either column may say."""
    first, *rest = re.split(r"[\s-]+", cells["month"], maxsplit=1)
    prefix = names.INTERCALARY_NAMES.get(first) if rest else None
    month = _numbered(names.MONTH_NAMES, cells["month"] if prefix is None else rest[0], "masa|mase")
    if not (cell := cells.get("intercalary")):
        return month, prefix
    stated = _truth(cell)
    if stated is None and (stated := names.INTERCALARY_NAMES.get(cell)) is None:
        raise InputError(f"Intercalary is yes, no, adhika or nija, and not {quoted(cell)}.")
    if prefix not in (None, stated):
        raise InputError(f"The month is {quoted(cells['month'])}, but intercalary is {cell}.")
    return month, stated


def _tithi(cells: Mapping[str, str], eclipse: EclipseKind | None) -> int:
    paksa: Paksa | None = None
    if cell := cells.get("paksa"):
        paksa = _word(names.PAKSA_NAMES, cell, "paksh?[ae]|half|fortnight")
    if not (cell := cells.get("tithi")):
        if eclipse is None:
            raise InputError("The tithi is missing.")
        tithi = _SYZYGIES[eclipse]
        return named_tithi((tithi, names.paksa_of(tithi)), paksa)
    number = _whole(cell)
    if number is not None:
        return tithi_number(number, paksa)
    if re.search(r"\d", cell):
        raise InputError(f"The tithi {quoted(cell)} is not a whole number from 1 to 30.")
    return named_tithi(_word(names.TITHI_NAMES, cell), paksa)


def _weekday(cell: str) -> int:
    if _whole(cell) is not None:
        raise InputError(f"The weekday {cell} could be counted in several ways. Write its name.")
    weekday: int = _word(names.WEEKDAY_NAMES, cell)
    return weekday


@lru_cache(maxsize=4096)
def _place(cell: str) -> Place:
    try:
        return find_place(cell)
    except InputError:
        raise InputError(
            f"The place {quoted(cell)} is not known. Give latitude and longitude, as 23.15,75.78, "
            "or rename the column so that it is only copied."
        ) from None


def read_record(record: Record, conventions: Conventions) -> tuple[IndianDate, Place | None]:
    """Return a record's date and any place, or raise an `InputError` that names the cause."""
    if record.fault:
        raise InputError(record.fault)
    ours = {key: record.cells.get(key, "") for key in COLUMNS.synonyms}
    cells = {key: cell for key, cell in ours.items() if search_key(cell) not in _NO_VALUE}
    for key in ("year", "month"):
        if key not in cells:
            raise InputError(f"The {key} is missing.")
    year = _whole(cells["year"])
    if year is None:
        raise InputError(f"The year {quoted(cells['year'])} is not a whole number.")
    has_eclipse = _truth(cells.get("eclipse", "no"))
    eclipse = _word(names.ECLIPSE_NAMES, cells["eclipse"]) if has_eclipse is None else None
    tithi = _tithi(cells, eclipse)
    if has_eclipse:
        eclipse = EclipseKind.LUNAR if abs(tithi - FULL_MOON) < 8 else EclipseKind.SOLAR
    month, intercalary = _month(cells)
    star = cells.get("naksatra")
    date = IndianDate(
        parse_reading(cells.get("era", ""), conventions),
        year,
        month,
        tithi,
        intercalary,
        weekday=_weekday(cells["weekday"]) if "weekday" in cells else None,
        naksatra=_numbered(names.NAKSATRA_NAMES, star, "naksh?atra") if star else None,
        eclipse=eclipse,
    )
    date.check_range()
    return date, _place(cells["place"]) if "place" in cells else None
