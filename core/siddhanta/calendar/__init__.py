"""The Indian calendar, by any text that has a Sun and a Moon."""

import importlib
from typing import TYPE_CHECKING

from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.jovian import jovian_years
from siddhanta.calendar.luminaries import new_moon, sankranti, tithi_end
from siddhanta.calendar.lunar import LunarDates, lunar_dates
from siddhanta.calendar.solar import solar_dates

if TYPE_CHECKING:
    from siddhanta.calendar.inverse import civil_days
    from siddhanta.calendar.reading.lunisolar import parse_date

__all__ = [
    "Conventions",
    "IndianDate",
    "LunarDates",
    "civil_days",
    "jovian_years",
    "lunar_dates",
    "new_moon",
    "parse_date",
    "sankranti",
    "solar_dates",
    "tithi_end",
]

# Most commands need neither of these, and start faster without them.
_LOADED_WHEN_USED = {"parse_date": "reading.lunisolar", "civil_days": "inverse"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _LOADED_WHEN_USED:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f"{__name__}.{_LOADED_WHEN_USED[name]}"), name)

    def __dir__() -> list[str]:
        return sorted([*globals(), *_LOADED_WHEN_USED])
