"""Whether the reference of `compare` is a file of observations, and which arguments suit it."""

import re
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TypedDict, cast

from siddhanta import InputError
from siddhanta.files import is_within_reach
from siddhanta.names import as_list, means_all
from siddhanta.wording import argument
from siddhanta_compare.analyses.calendar.almanac import CalendarSetting
from siddhanta_compare.context import Setting
from siddhanta_compare.quantities import find_quantity

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_KEY_OF_A_CANON = re.compile(rb"^[ \t]*(name|extends|format)[ \t]*=", re.MULTILINE)


class _Unnamed(str):
    """A default value. With ``is``, it differs from the same word given by a caller."""


UNNAMED_FRAME = _Unnamed("tropical")


class FileReading(TypedDict):
    """The arguments of `compare` that say how to read a file."""

    hour: str | None
    mean: bool
    encoding: str | None
    sheet: str | None


def names_observations(against: str | PathLike[str]) -> bool:
    """Return whether a reference is a table, and not a text's name or a canon file."""
    path = Path(against)
    if path.suffix.lower() in ("", ".toml") or not is_within_reach(against):
        return False
    try:
        with path.open("rb") as file:
            return not _KEY_OF_A_CANON.search(file.read(100_000))
    except (OSError, ValueError):
        return path.suffix.lower() in _TABLE_SUFFIXES


def check_for_a_file(quantities: str | Iterable[str] | None, **of_instants: object) -> None:
    """Raise `InputError` for arguments that choose the instants, or any quantity but longitude."""
    if given := [argument(name) for name, value in of_instants.items() if value is not None]:
        raise InputError(f"A file gives the instants itself. Leave out {', '.join(given)}.")
    named: list[str] = as_list(quantities)
    if any(not means_all(name) and find_quantity(name).name != "longitude" for name in named):
        raise InputError(f"A file has only longitudes. Leave out {argument('quantities')}.")


def without_conventions(setting: CalendarSetting) -> tuple[Setting, dict[str, object]]:
    """Split the keywords into the common ones and those that say how to read Indian dates."""
    names = CalendarSetting.__optional_keys__ - Setting.__optional_keys__
    common = {name: value for name, value in setting.items() if name not in names}
    return cast(Setting, common), {name: v for name, v in setting.items() if name in names}


def check_for_a_text(reading: Mapping[str, object]) -> None:
    """Raise `InputError` for arguments that say how to read a file."""
    if given := [argument(name) for name, value in reading.items() if value not in (None, False)]:
        raise InputError(f"The reference is a text, and not a file. Leave out {', '.join(given)}.")
