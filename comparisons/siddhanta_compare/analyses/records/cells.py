"""The columns of a table of records, and the meaning of their cells."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, TypeVar

from attrs import evolve

from siddhanta.calendar import names
from siddhanta.calendar.conditions import Conditions, Element
from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.names import FULL_MOON, NEW_MOON, Paksa
from siddhanta.calendar.reading import DateReading, Status, read_columns, read_date, reader
from siddhanta.calendar.reading.lunisolar import named_tithi, parse_reading, tithi_number
from siddhanta.calendar.search import Query
from siddhanta.calendar.search.lunisolar import conditions_of, counted_as
from siddhanta.date_format import When
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.names import Names, ascii_digits, quoted, search_key
from siddhanta.wording import spelling_arguments
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.analyses.conversions.compute import make_query
from siddhanta_compare.analyses.records.headings import filled
from siddhanta_compare.analyses.records.places import place_of
from siddhanta_compare.spreadsheets.grids import LOST
from siddhanta_compare.spreadsheets.reader import Record

T = TypeVar("T")

_FURTHER_ELEMENTS = {"jovian_year", "yoga", "karana", "sankranti", "solar_month", "day"}
_BESIDE_FREE_TEXT = {"jovian_year", "weekday", "naksatra", "yoga", "karana", "sankranti", "eclipse"}
_NUMBERED = {
    "month": Element.LUNAR_MONTH,
    "naksatra": Element.NAKSATRA,
    "yoga": Element.YOGA,
    "jovian_year": Element.JOVIAN_YEAR,
}
_HELD_IN: dict[str, tuple[Names[Any], tuple[Element, ...]]] = {
    "month": (names.MONTH_NAMES, (Element.LUNAR_MONTH, Element.SOLAR_MONTH)),
    "paksa": (names.PAKSA_NAMES, (Element.PAKSA,)),
    "tithi": (names.TITHI_NAMES, (Element.TITHI,)),
    "weekday": (names.WEEKDAY_NAMES, (Element.WEEKDAY,)),
    "naksatra": (names.NAKSATRA_NAMES, (Element.NAKSATRA,)),
}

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


def _lost_letters(cell: str) -> InputError:
    return InputError(f"{quoted(cell)} lost letters when the file was saved. Save it as UTF-8.")


@lru_cache(maxsize=4096)
def _word(known: Names[T], cell: str, suffixes: str = "") -> T:
    """The meaning of a name, perhaps followed by a word for its kind, as in śukla-pakṣa."""
    if "?" in cell or LOST in cell:
        raise _lost_letters(cell)
    bare = known.get(re.sub(rf"(?:{suffixes})$", "", search_key(cell))) if suffixes else None
    return known.find(cell) if bare is None else bare


def _numbered(known: Names[int], cell: str, suffixes: str) -> int:
    number = _whole(cell)
    return _word(known, cell, suffixes) if number is None else number


def _truth(cell: str) -> bool | None:
    number = _whole(cell)
    return bool(number) if number in (0, 1) else _TRUTHS.get(cell)


def _is_intercalary(cell: str) -> bool:
    stated = _truth(cell)
    if stated is None and (stated := names.INTERCALARY_NAMES.get(cell)) is None:
        raise InputError(f"Intercalary is yes, no, adhika or nija, and not {quoted(cell)}.")
    return stated


def _month(cells: Mapping[str, str]) -> tuple[int, bool | None]:
    """The month, and whether it is intercalary, which either column may say."""
    first, *rest = re.split(r"[\s-]+", cells["month"], maxsplit=1)
    prefix = names.INTERCALARY_NAMES.get(first) if rest else None
    month = _numbered(names.MONTH_NAMES, cells["month"] if prefix is None else rest[0], "masa|mase")
    if not (cell := cells.get("intercalary")):
        return month, prefix
    stated = _is_intercalary(cell)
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


def _lunisolar(cells: Mapping[str, str], conventions: Conventions) -> Conditions:
    """A complete lunisolar date in plain cells. Most records are so, and this is the quick way."""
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
    reading = parse_reading(cells.get("era", ""), conventions)
    date = IndianDate(
        reading,
        year,
        month,
        tithi,
        intercalary,
        weekday=_weekday(cells["weekday"]) if "weekday" in cells else None,
        naksatra=_numbered(names.NAKSATRA_NAMES, star, "naksh?atra") if star else None,
        eclipse=eclipse,
    )
    return conditions_of(date, conventions)


def _named(element: Element, number: int) -> str:
    given: dict[str, Any] = {element.value: number}
    return Conditions(**given).describe(element)


def _in_words(cells: Mapping[str, str]) -> dict[str, str]:
    """The element cells, with a spreadsheet's numbers and its yes and no turned into words."""
    words = {key: cell for key, cell in cells.items() if key in reader.COLUMNS}
    for key, cell in words.items():
        if LOST in cell or re.search(r"[^\W\d]\?+[^\W\d]", cell):
            raise _lost_letters(cell)
        number = _whole(cell)
        if key in ("year", "tithi") and number is None and re.fullmatch(r"\d+[.,]\d+", cell):
            raise InputError(f"The {key} {quoted(cell)} is not a whole number.")
        if key == "weekday" and number is not None:
            _weekday(cell)  # refuses it
        if number is not None:
            words[key] = str(number)
            if key in _NUMBERED:
                words[key] = _named(_NUMBERED[key], number)
    if (has_eclipse := _truth(words.get("eclipse", "no"))) is not None:
        words["eclipse"] = "eclipse" if has_eclipse else ""
    if kind := cells.get("intercalary"):
        words["month"] = f"{'adhika' if _is_intercalary(kind) else 'nija'} {words.get('month', '')}"
    return words


def _refuse_misspelt(cells: Mapping[str, str], reading: DateReading) -> None:
    """Refuse a doubtful word that did not give what its column holds, and suggest a name."""
    for column, (known, elements) in _HELD_IN.items():
        if set(elements).isdisjoint(reading.conditions.elements):
            for word in reading.words_that_are(Status.UNKNOWN, Status.RESPELT):
                if word.text == cells.get(column) and _whole(word.text) is None:
                    known.find(word.text)


def _read_elements(cells: Mapping[str, str], conventions: Conventions) -> tuple[DateReading, ...]:
    if {"year", "month"} <= cells.keys() and not cells.keys() & _FURTHER_ELEMENTS:
        with suppress(InputError):  # the reader of any words may still make sense of it
            return (DateReading(conditions=_lunisolar(cells, conventions), words=()),)
    readings = read_columns(_in_words(cells), conventions)
    _refuse_misspelt(cells, readings[0])
    # A column says what its word must be, so one that is not understood is a slip in the file.
    if unknown := readings[0].words_that_are(Status.UNKNOWN):
        raise InputError(f"{quoted(unknown[0].text)}: {unknown[0].meaning.rstrip('.')}.")
    if readings[0].era_is_guessed or ("era" in cells and not readings[0].conditions.years):
        parse_reading(cells.get("era", ""), conventions)  # refuses a missing or unknown era
    return readings


@lru_cache(maxsize=4096)
def _read_date(date: str, era: str, conventions: Conventions) -> tuple[DateReading, ...]:
    """A date in free text. The era is that of a year which names none."""
    if not era:
        return read_date(date, conventions)
    stated = parse_reading(era, conventions)
    readings = read_date(date, evolve(conventions, era=stated.era))
    return tuple(
        evolve(each, conditions=counted_as(each.conditions, stated, conventions))
        for each in readings
    )


def _end(cells: Mapping[str, str], key: str) -> When | None:
    number = _whole(cells.get(key, ""))
    return cells.get(key) if number is None else str(number)


def _with_one_day(cells: dict[str, str]) -> dict[str, str]:
    """A mere day is the tithi if it has a pakṣa. Beside a tithi it may be the editor's."""
    day = cells.pop("day", None)
    if day and "tithi" not in cells:
        cells["tithi" if "paksa" in cells else "day"] = day
    if "solar_day" in cells:
        cells["day"] = cells.pop("solar_day")
    return cells


def read_record(record: Record, almanac: Almanac) -> Query:
    """Return what a record asks, or raise an `InputError` that names the cause."""
    if record.fault:
        raise InputError(record.fault)
    cells = _with_one_day(filled(record.values))
    # Beside the elements, a column date is the editor's conversion, and is only copied.
    is_free_text = "date" in cells and not cells.keys() & {"year", "month", "tithi"}
    if is_free_text:
        beside = _in_words({key: cells[key] for key in sorted(cells.keys() & _BESIDE_FREE_TEXT)})
        date = ", ".join(filter(None, [cells["date"], *beside.values()]))
        readings = _read_date(date, cells.get("era", ""), almanac.conventions)
    elif cells.keys() & set(reader.COLUMNS) - {"era"}:
        readings = _read_elements(cells, almanac.conventions)
    else:
        raise InputError("The date is missing.")
    place = place_of(cells)
    if (
        not is_free_text
        and len(readings[0].conditions.years) == 1
        and _whole(cells.get("year", ""))
    ):
        return make_query(almanac, readings, place)  # from and to may then mean something else
    with spelling_arguments(_as_column):
        return make_query(almanac, readings, place, _end(cells, "from"), _end(cells, "to"))


def _as_column(name: str, value: object) -> str:
    return {"start": "the columns from", "stop": "to", "era": "a column era"}.get(name, name)
