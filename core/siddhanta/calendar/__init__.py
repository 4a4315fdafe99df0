"""The Indian calendar, by any text that has a Sun and a Moon."""

from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.jovian import jovian_years
from siddhanta.calendar.luminaries import new_moon, sankranti, tithi_end
from siddhanta.calendar.lunar import LunarDates, lunar_dates
from siddhanta.calendar.solar import solar_dates

__all__ = [
    "Conventions",
    "LunarDates",
    "jovian_years",
    "lunar_dates",
    "new_moon",
    "sankranti",
    "solar_dates",
    "tithi_end",
]
