"""Where a record was made, from the name or the coordinates in its cells."""

import re
from collections.abc import Mapping
from functools import lru_cache

from attrs import evolve

from siddhanta import InputError, Place, find_place
from siddhanta.angles import parse_number
from siddhanta.names import ascii_digits, quoted
from siddhanta_compare.analyses.records.headings import filled


def place_of(cells: Mapping[str, str]) -> Place | None:
    """Return the place that a record's filled cells give, if any. Coordinates come first."""
    name = cells.get("place") or cells.get("location", "")
    if "latitude" in cells or "longitude" in cells:
        return Place(_degrees(cells, "latitude", "NS"), _degrees(cells, "longitude", "EW"), name)
    if "coordinates" in cells:
        return evolve(find_place(cells["coordinates"]), name=name)
    place = _known(name) if name else None
    if place is None and "place" in cells:
        raise InputError(
            f"The place {quoted(name)} is not known. Give latitude and longitude, as 23.15,75.78, "
            "or rename the column so that it is only copied."
        )
    return place


def region_of(values: Mapping[str, str], place: Place) -> str | None:
    """Return the name under which a record is grouped, if it says where it was made."""
    cells = filled(values)
    if "region" in cells:
        return cells["region"]
    if is_unplaced(values):
        return cells["location"]
    if place_of(cells) is None:
        return None
    known = _known(place.name)  # so that Kāśī and Benares are one place
    return (known.name if known else "") or place.name or str(place)


def is_unplaced(values: Mapping[str, str]) -> bool:
    """Return whether a record has only a location that is not in the gazetteer."""
    cells = filled(values)
    is_placed = cells.keys() & {"place", "coordinates", "latitude", "longitude"}
    return "location" in cells and not is_placed and _known(cells["location"]) is None


@lru_cache(maxsize=4096)
def _known(name: str) -> Place | None:
    try:
        return find_place(name)
    except InputError:
        return None


def _degrees(cells: Mapping[str, str], key: str, directions: str) -> float:
    """Read a coordinate such as 27.7, 27,7 or 27°42′ N. The second of `directions` is negative."""
    if key not in cells:
        raise InputError(f"The {key} is missing.")
    text = ascii_digits(cells[key]).upper().replace("．", ".")
    number = text.strip(directions + " ")
    letter = text.replace(number, "").strip()
    if re.fullmatch(r"[+-]?\d+,\d+", number):
        number = number.replace(",", ".")
    if (
        re.search(r"(?!E[+-]?\d)[A-Z]", number)
        or len(letter) > 1
        or (letter and number.startswith("-"))
    ):
        raise InputError(f"The {key} {quoted(cells[key])} is not a number of degrees.")
    degrees = float(parse_number(number.lower()))
    return -degrees if letter == directions[1] else degrees
