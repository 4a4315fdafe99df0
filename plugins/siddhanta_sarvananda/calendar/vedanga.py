"""The Vedāṅgamañjarī: from the five-year cycle of the Vedāṅga to the zodiac of Revatī."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import normalize
from siddhanta_sarvananda.calendar.years import YearElements
from siddhanta_sarvananda.constants import calendars as c
from siddhanta_sarvananda.motion.days import check_range
from siddhanta_sarvananda.trigonometry.tables import sin


@frozen
class VedangaSun:
    """Sidereal degrees: by the five-year cycle, and the mean and rough true Sun from Revatī."""

    vedanga: float
    mean: float
    true: float


def _cycles(saka: int) -> tuple[int, int]:
    great_cycles, years = divmod(saka - 1, c.GREAT_CYCLE_YEARS)
    note("cycles of 160 years", great_cycles, verse="Vedāṅga.4-5", term="ādiyuga")
    note("years left over", years, verse="Vedāṅga.5", term="varṣagaṇa")
    return great_cycles, years


def _parvans_and_gain(saka: int, parvans: float) -> tuple[float, float]:
    """The half-months since the five-year cycle began, and the mean minus the Vedāṅga Sun."""
    check_range("The count of half-months since Māgha began", parvans, 0, 26)
    great_cycles, years = _cycles(saka)
    cycles, in_cycle = divmod(years, len(c.MONTHS_IN_YEARS))
    parvans = 2 * sum(c.MONTHS_IN_YEARS[:in_cycle]) + parvans
    note("parvans of the cycle", parvans, verse="Vedāṅga.6", term="parva-saṅgha")
    gain = (
        c.GAIN_A_CYCLE * cycles
        + c.GAIN_A_PARVAN * parvans
        + c.GAIN_A_GREAT_CYCLE * great_cycles
        + c.GAIN_AT_START
        - c.DEGREES_A_DROPPED_MONTH * (years // c.YEARS_TO_A_DROPPED_MONTH)
    )
    return parvans, note("mean Sun minus Vedāṅga Sun", gain, Unit.DEGREES, "Vedāṅga.8-10")


@rule("Vedāṅga.2-12")
def vedanga_sun(saka: int, parvans: float) -> VedangaSun:
    """The Sun of the five-year cycle, and from it the book's sidereal Sun.

    The Śaka year is that of the last Pauṣa, and the parvans are half-months since Māgha began.
    """
    in_cycle, gain = _parvans_and_gain(saka, parvans)
    vedanga = c.DEGREES_A_PARVAN * in_cycle - c.DHANISTHA_BEFORE_ZERO
    mean = vedanga + gain
    true = mean - c.ROUGH_EQUATION * sin(mean - c.ROUGH_APOGEE)
    return VedangaSun(*(float(normalize(each)) for each in (vedanga, mean, true)))


@rule("Vedāṅga.13")
def vedanga_sun_from_mean(saka: int, parvans: float, mean: float) -> float:
    """The Sun of the five-year cycle, from the book's sidereal mean Sun.

    The result is in degrees. The Śaka year is that of the last Pauṣa, and the parvans count from
    Māgha.
    """
    return float(normalize(mean - _parvans_and_gain(saka, parvans)[1]))


@rule("Vedāṅga.14-15")
def vedanga_year_elements(saka: int) -> YearElements:
    """The śuddhi and the abdapa, by the cycle of 160 years.

    The Śaka year is the elapsed one. Sunday is 1 and Saturday 0.
    """
    great_cycles, years = _cycles(saka)
    months = c.ADDED_MONTHS_IN_GREAT_CYCLE * years / c.GREAT_CYCLE_YEARS + c.SUDDHI_AT_START
    days = c.ABDAPA_A_GREAT_CYCLE * great_cycles + c.ROUGH_ABDAPA_A_YEAR * years
    return YearElements(30 * months % 30, (days + c.ABDAPA_AT_START) % 7)
