"""Tithis and Gregorian dates by the epact (II.2.10-12): good to a day, for the book's own time."""

from siddhanta import note, rule
from siddhanta_sarvananda.constants import calendars as c
from siddhanta_sarvananda.motion.days import check_range

_MARCH = 3


def _epact_and_months(year: int, month: int) -> int:
    """The epact plus the months from March. January and February belong to the year before."""
    check_range("The month", month, 1, 12)
    year, since_march = divmod(12 * year + month - _MARCH, 12)
    subha = c.EPACT_A_YEAR * (year % c.EPACT_CYCLE) % 30
    note("śubha", subha, verse="II.2.10", term="śubha")
    return subha + note("months from March", since_march + 1)


def _in_month(count: int) -> int:
    """The count, reduced to the range from 1 to 30."""
    return (count - 1) % 30 + 1


@rule("II.2.10-11")
def epact_tithi(year: int, month: int, day: int) -> int:
    """The tithi, from 1 to 30, of a Gregorian date."""
    check_range("The day of the month", day, 1, 31)
    return _in_month(_epact_and_months(year, month) + day)


@rule("II.2.11-12")
def epact_date(year: int, month: int, tithi: int = 30) -> int:
    """The day of a Gregorian month that has a tithi. The tithi of new moon is 30."""
    check_range("The tithi", tithi, 1, 30)
    return _in_month(tithi - _epact_and_months(year, month))
