"""The columns of a table of records, and the meaning of their cells."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from attrs import evolve

from siddhanta import InputError
from siddhanta.calendar import names
from siddhanta.calendar.complete_dates import counted_as
from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.elements import Element, check_value, describe
from siddhanta.calendar.reading import DateReading, Status, read_columns, read_date, reader
from siddhanta.calendar.reading.lunisolar import parse_reading
from siddhanta.calendar.search import Query
from siddhanta.date_format import When
from siddhanta.names import Names, quoted
from siddhanta.wording import spelling_arguments
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.analyses.conversions.compute import make_query
from siddhanta_compare.analyses.records.headings import filled
from siddhanta_compare.analyses.records.places import place_of
from siddhanta_compare.analyses.records.plain_cells import (
    is_intercalary,
    read_plain,
    whole_number,
    yes_or_no,
)
from siddhanta_compare.spreadsheets.grids import LOST
from siddhanta_compare.spreadsheets.reader import Record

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


def _in_words(cells: Mapping[str, str]) -> dict[str, str]:
    """Return the cells of the elements, with numbers and yes and no turned into words."""
    words = {key: cell for key, cell in cells.items() if key in reader.COLUMNS}
    for key, cell in words.items():
        if LOST in cell or re.search(r"[^\W\d]\?+[^\W\d]", cell):
            raise InputError(
                f"{quoted(cell)} lost letters when the file was saved. Save it as UTF-8."
            )
        number = whole_number(cell)
        if key in ("year", "tithi") and number is None and re.fullmatch(r"\d+[.,]\d+", cell):
            raise InputError(f"The {key} {quoted(cell)} is not a whole number.")
        if key == "weekday" and number is not None:
            raise InputError(
                f"The weekday {cell} could be counted in several ways. Write its name."
            )
        if number is not None:
            words[key] = str(number)
            if element := _NUMBERED.get(key):
                check_value(element, number)
                words[key] = describe(element, frozenset([number]))
    if (has_eclipse := yes_or_no(words.get("eclipse", "no"))) is not None:
        words["eclipse"] = "eclipse" if has_eclipse else ""
    if kind := cells.get("intercalary"):
        words["month"] = f"{'adhika' if is_intercalary(kind) else 'nija'} {words.get('month', '')}"
    return words


def _refuse_misspelt(cells: Mapping[str, str], reading: DateReading) -> None:
    """Refuse a doubtful word that did not give what its column holds, and suggest a name."""
    for column, (known, elements) in _HELD_IN.items():
        if set(elements).isdisjoint(reading.conditions.elements):
            for word in reading.words_that_are(Status.UNKNOWN, Status.RESPELT):
                if word.text == cells.get(column) and whole_number(word.text) is None:
                    known.find(word.text)


def _refuse_contradiction(cells: Mapping[str, str], reading: DateReading) -> None:
    """Refuse cells that disagree, unless an editor's gloss in brackets says which is right."""
    if any("(" in cells.get(column, "") for column in reader.COLUMNS):
        return
    for word in reading.words:
        if word.is_contradicted:
            raise InputError(f"{quoted(word.text)}: {word.short_meaning}. Keep one of them.")


def _read_elements(cells: Mapping[str, str], conventions: Conventions) -> tuple[DateReading, ...]:
    if plain := read_plain(cells, conventions):
        return (DateReading(conditions=plain),)
    readings = read_columns(_in_words(cells), conventions)
    _refuse_misspelt(cells, readings[0])
    _refuse_contradiction(cells, readings[0])
    # A column says what its word must be, so one that is not understood is a mistake in the file.
    if unknown := readings[0].words_that_are(Status.UNKNOWN):
        raise InputError(f"{quoted(unknown[0].text)}: {unknown[0].meaning.rstrip('.')}.")
    if readings[0].era_is_guessed or ("era" in cells and not readings[0].conditions.years):
        parse_reading(cells.get("era", ""), conventions)  # refuses a missing or unknown era
    return readings


@lru_cache(maxsize=4096)
def _read_date(date: str, era: str, conventions: Conventions) -> tuple[DateReading, ...]:
    """Read a date in free text. `era` is used for a year that names none."""
    if not era:
        return read_date(date, conventions)
    stated = parse_reading(era, conventions)
    readings = read_date(date, evolve(conventions, era=stated.era))
    return tuple(
        evolve(each, conditions=counted_as(each.conditions, stated, conventions))
        for each in readings
    )


def _end(cells: Mapping[str, str], key: str) -> When | None:
    number = whole_number(cells.get(key, ""))
    return cells.get(key) if number is None else str(number)


def _with_one_day(cells: dict[str, str]) -> dict[str, str]:
    """Return the cells with at most one column day, which then holds the solar day.

    A column that is called only "day" is the tithi if there is a pakṣa. Beside a tithi it may be
    the editor's Western day, and is dropped.
    """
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
    if whole_number(cells.get("year", "")) and len(readings[0].conditions.years) == 1:
        return make_query(almanac, readings, place)  # its columns from and to are only copied
    with spelling_arguments(_as_column):
        return make_query(almanac, readings, place, _end(cells, "from"), _end(cells, "to"))


def _as_column(name: str, value: object) -> str:
    """Return how a message names an argument that is a column of the file."""
    return {"start": "the columns from", "stop": "to", "era": "a column era"}.get(name, name)
