"""Running the calendar on a text, which tries its own calendar rules against its Sun and Moon."""

import numpy as np

from siddhanta.calendar import lunar_dates, solar_dates
from siddhanta.text import Text
from siddhanta_compare.analyses.verification.check import demand

_YEARS = 20  # longer than the cycles of 5, 8 and 19 years


def check_calendar(text: Text, epoch: float) -> str:
    """Compute a date in every month of twenty years. The calendar refuses what does not fit."""
    days = int(epoch) + np.arange(0, round(_YEARS * 365.25), 14)
    solar, lunar = solar_dates(text, days), lunar_dates(text, days)
    demand(np.all((solar.day >= 1) & (solar.day <= 33)), "a solar month has more than 33 days")
    names, times_met = np.unique(lunar.month_count[lunar.intercalary], return_counts=True)
    # At steps of 14 days, one month is met three times at most.
    demand(np.all(times_met <= 3), "three lunar months in a row have one name")
    return f"{len(names)} intercalary months in {_YEARS} years"
