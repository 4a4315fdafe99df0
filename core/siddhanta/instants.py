"""Reading the times of Python, numpy, pandas and skyfield as Julian days.

All but skyfield's are in the proleptic Gregorian calendar. UTC is taken for UT1, from which it
differs by less than a second.
"""

import datetime
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

from siddhanta.errors import InputError
from siddhanta.names import quoted

_JD_OF_1970 = 2440587.5
_JD_OF_ORDINAL_0 = 1721424.5
_ONE_DAY = datetime.timedelta(days=1)


def is_skyfield_time(given: object) -> bool:
    """Whether this is a skyfield `Time`. It is found out without importing skyfield."""
    module = sys.modules.get("skyfield.timelib")
    return module is not None and isinstance(given, module.Time)


def is_time(given: Any) -> bool:
    """Whether this is one time of Python, numpy, pandas or skyfield."""
    if is_skyfield_time(given):
        return np.ndim(given.tt) == 0
    if isinstance(given, np.ndarray):
        return given.ndim == 0 and given.dtype.kind == "M"
    return isinstance(given, datetime.date | np.datetime64) or _is_period(given)


def holds_times(given: Any) -> bool:
    """Whether this is one or many such times, and not numbers."""
    if is_skyfield_time(given):
        return True
    array = np.asarray(given)
    return array.dtype.kind == "M" or (array.dtype.kind == "O" and any(map(is_time, array.flat)))


def has_time_zone(time: object) -> bool:
    """Whether the time fixes its own clock. Otherwise it is read on the clock of the caller."""
    if isinstance(time, datetime.datetime):
        return time.tzinfo is not None and time.utcoffset() is not None
    return is_skyfield_time(time)


def julian_days(given: Any) -> NDArray[np.float64]:
    """Julian days in UT, in the shape of what is given. Numbers are Julian days already."""
    if is_skyfield_time(given):
        return np.asarray(given.ut1, dtype=np.float64)
    array = np.asarray(given)
    if array.dtype.kind in "fiu":
        return array.astype(np.float64, copy=False)
    if array.dtype.kind == "M":
        return _from_datetime64(array)
    days = [_from_object(each) for each in array.ravel()]
    return np.array(days, dtype=np.float64).reshape(array.shape)


def day_numbers(given: Any) -> NDArray[Any]:
    """Julian day numbers. A time gives the day that it shows, and a number stays as it is."""
    array = np.asarray(given.ut1 + 0.5) // 1 if is_skyfield_time(given) else np.asarray(given)
    if array.dtype.kind in "iu":
        return array
    if array.dtype.kind == "f":
        return array.astype(np.int64) if np.all(np.mod(array, 1) == 0) else array
    if array.dtype.kind == "M":
        return np.asarray(np.floor(_from_datetime64(array) + 0.5), dtype=np.int64)
    return np.array([_day_of(each) for each in array.ravel()], np.int64).reshape(array.shape)


def _day_of(given: Any) -> int:
    if isinstance(given, datetime.datetime) and has_time_zone(given):
        given = given.date()
    jd = _from_object(given)
    return int(np.floor(jd + 0.5)) if is_time(given) else int(jd)


def _is_period(given: object) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(given, pandas.Period)


def _from_datetime64(times: NDArray[Any]) -> NDArray[np.float64]:
    if np.isnat(times).any():
        raise InputError("One of the dates is missing (NaT). Leave it out.")
    days = times.astype("datetime64[D]")
    fraction = (times - days) / np.timedelta64(1, "D")
    return np.asarray(_JD_OF_1970 + days.astype(np.int64) + fraction, dtype=np.float64)


def _from_object(given: Any) -> float:
    if _is_period(given):
        given = given.start_time
    if hasattr(given, "to_datetime64"):  # pandas: in UTC, and with years beyond those of datetime
        given = given.to_datetime64()
    if isinstance(given, np.datetime64) or is_skyfield_time(given):
        return float(julian_days(given))
    if isinstance(given, datetime.datetime):
        since_midnight = given - given.replace(hour=0, minute=0, second=0, microsecond=0)
        in_ut = since_midnight - (given.utcoffset() or datetime.timedelta())
        return _JD_OF_ORDINAL_0 + given.toordinal() + in_ut / _ONE_DAY
    if isinstance(given, datetime.date):
        return _JD_OF_ORDINAL_0 + given.toordinal()
    if isinstance(given, str):
        raise InputError(f"{quoted(given)} is not a number. julian_day reads a written date.")
    if isinstance(given, bool | np.bool_ | np.timedelta64) or not hasattr(given, "__float__"):
        raise InputError(f"{quoted(given)} is not an instant. Give a Julian day or a date.")
    return float(given)
