"""The lords of the year of 360 days and of the month of 30 (II.2.13-14)."""

from attrs import frozen

from siddhanta import rule
from siddhanta_sarvananda.constants import calendars as c
from siddhanta_sarvananda.motion.days import Ahargana


@frozen
class Lords:
    """The two lords, each by its weekday: 1 is the Sun, 2 the Moon, and 0 Saturn."""

    year: int
    month: int


def _year_lord(cakras: int, days: int) -> int:
    years = (days + c.YEAR_DAYS_A_CAKRA * cakras + c.YEAR_DAYS_AT_EPOCH) // 360
    return (c.YEAR_LORD_STEP * years + c.YEAR_LORD_AT_EPOCH + c.YEAR_LORD_A_CAKRA * cakras) % 7


@rule("II.2.13-14")
def lords(cakras: int, days: int) -> Lords:
    """The lords of the year and the month. Before the epoch the first is wrong on 65 days in 360.

    Cakras and days are negative before the epoch. The Sun is 1, the Moon 2 and Saturn 0.
    """
    months = (days + c.MONTH_DAYS_A_CAKRA * cakras + c.MONTH_DAYS_AT_EPOCH) // 30
    month = c.MONTH_LORD_STEP * months % 7
    if Ahargana(cakras, days).since_epoch >= 0:
        return Lords(_year_lord(cakras, days), month)
    return Lords((c.YEAR_LORD_BACKWARD - _year_lord(-cakras, -days)) % 7, month)
