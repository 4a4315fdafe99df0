"""Asking a text for the calendar rules that it has of its own, and checking its answers.

Each function returns None for a text without the rule, and the calendar then uses the usual one.
"""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Floats, Ints, Real, Whole, as_array
from siddhanta.derivation import unrecorded
from siddhanta.errors import TextFault, Unsupported
from siddhanta.interfaces import TimeReckoning
from siddhanta.places import Place
from siddhanta.text import Text

_LONGEST_SOLAR_MONTH = 36.0  # days
FURTHEST_FIRST_DAY = 4.0
"""How many days the noon of a solar month's first day may lie from its saṅkrānti."""


def no_calendar(text: Text, cause: str) -> TextFault:
    """Return the error for a text whose answers cannot make a calendar."""
    return TextFault(f"{text.about.name} cannot give a calendar: {cause}")


def _ask(text: Text, question: Callable[[TimeReckoning], Real | Whole]) -> Floats | None:
    try:
        with unrecorded():
            return as_array(question(text.require(TimeReckoning)))
    except Unsupported:
        return None


def last_sankrantis(text: Text, jd: Floats) -> Floats | None:
    """Return the text's own last saṅkrānti before each instant."""
    found = _ask(text, lambda rules: rules.last_sankranti(jd)) if jd.size else None
    if found is not None:
        days_since = jd - found
        if not np.all((days_since > -1e-6) & (days_since < _LONGEST_SOLAR_MONTH)):
            raise no_calendar(text, "its last_sankranti is not in the month before the instant")
    return found


def solar_month_starts(text: Text, sankrantis: Floats, place: Place) -> Ints | None:
    """Return the text's own first day of the month of each saṅkrānti."""
    found = _ask(text, lambda rules: rules.solar_month_start(sankrantis, place))
    if found is None:
        return None
    is_near = np.abs(found - place.longitude / 360 - sankrantis) < FURTHEST_FIRST_DAY
    if not np.all(is_near & (found == np.floor(found))):
        raise no_calendar(
            text, "its solar_month_start is not the Julian day number of a day near the saṅkrānti"
        )
    return found.astype(np.int64)


def lunar_months(text: Text, jd: Floats) -> Ints | None:
    """Return the text's own number, from 1 to 12, for the lunar month of each instant."""
    found = _ask(text, lambda rules: rules.lunar_month(jd)) if jd.size else None
    if found is None:
        return None
    if not np.isin(found, np.arange(1, 13)).all():
        raise no_calendar(text, "its lunar_month is not a whole number from 1 to 12")
    return found.astype(np.int64)
