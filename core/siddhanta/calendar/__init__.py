"""The Indian calendar, by any text that has a Sun and a Moon."""

from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.jovian import jovian_years
from siddhanta.calendar.luminaries import new_moon, sankranti, tithi_end
from siddhanta.calendar.lunar import LunarDates, lunar_dates
from siddhanta.calendar.reading.lunisolar import parse_date
from siddhanta.calendar.search.lunisolar import civil_days
from siddhanta.calendar.solar import solar_dates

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
