"""Finding the days of Indian dates by each text, in each way that the dates can be read."""

from collections.abc import Iterable, Sequence
from typing import TypeAlias

import numpy as np

from siddhanta.arrays import Ints
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.readings import Trial, try_readings
from siddhanta.calendar.years import USUAL_SCALE
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.analyses.calendar.almanac import Almanac, Morning, Reason

Trials: TypeAlias = list[Trial] | Reason
"""One date by one text: the trials of its readings, or why there are none."""


def try_dates(
    almanac: Almanac,
    text: Text,
    dates: Sequence[IndianDate],
    places: Sequence[Place],
    *,
    exhaustive: bool,
) -> list[Trials]:
    """Try each date at its place. Unless `exhaustive`, stop at a stated reading that fits."""

    def compute(part: Ints) -> list[list[Trial]]:
        some, where = [dates[n] for n in part], [places[n] for n in part]
        return try_readings(text, some, where, almanac.conventions, exhaustive=exhaustive)

    near = USUAL_SCALE.entry(np.array([date.month_count for date in dates], dtype=np.int64))
    answers = almanac.answers(compute, near, text.label)
    return [part if isinstance(part, Reason) else part[index] for part, index in answers]


def mornings_of(tried: Iterable[Trials]) -> list[Morning]:
    """Return the days on which any of these dates was tried."""
    days = (trial.day for trials in tried if not isinstance(trials, Reason) for trial in trials)
    return [Morning(day.jdn, day.polar, day.stand_in) for day in days if day]
