"""The epochs, periods and dhruvas. A dhruva is what a body gains in one period."""

from typing import NamedTuple

from siddhanta import Body
from siddhanta.dates import KALI_JDN


def _degrees(degrees: int, minutes: int, seconds: int) -> float:
    return degrees + minutes / 60 + seconds / 3600


def _ghatikas(days: int, ghatikas: int) -> int:
    return 60 * days + ghatikas


# The longitudes of Ujjain and Śrīraṅgam, and the shadow there, are modern values.
MERIDIAN = 75.7683
ALMANAC_LONGITUDE = 78.69
ALMANAC_SHADOW = 2.3
EPOCH = KALI_JDN - 1 / 4 - MERIDIAN / 360
"""Mean sunrise at Ujjain on Friday 18 February 3102 BCE, as a Julian day in UT."""

# 1.2-3: after y years the Sun enters Meṣa on day 365¼ y + (5 y − 1237) / 576.
YEAR = 365 + 1 / 4 + 5 / 576
FIRST_SANKRANTI = -1237 / 576

# 1.9-14: the day on which the Moon's periods begin (khaṇḍa), and its longitude then.
MOON_KHANDA = 1_600_984
MOON_AT_KHANDA = _degrees(212, 0, 7)
MOON_MEAN_MOTION = _degrees(13, 11, 0)


class MoonPeriod(NamedTuple):
    days: int
    dhruva: float
    """The Moon's gain in the period, in degrees."""
    correction: int
    """The seconds to add for each degree by which the day's motion exceeds the mean."""


MOON_PERIODS = (
    MoonPeriod(12_372, _degrees(297, 48, 10), 0),
    MoonPeriod(3031, _degrees(337, 31, 1), -8),
    MoonPeriod(248, _degrees(27, 44, 6), 32),
)

# 1.17-19: the node's first day, the share of the days since then that is dropped, and its period.
NODE_KHANDA = 1_600_066
NODE_DAYS_DROPPED = 9 / 169_809
NODE_PERIOD = 6792

# 3.1
YEAR_OF_NO_AYANAMSA = 3600
AYANAMSA_MINUTES_A_YEAR = 120 / 121
GREATEST_AYANAMSA = 24

CARA_FOR_UNIT_SHADOW = (0, 20, 36, 42 + 2 / 3)
"""The palas that the daytime gains, with the tropical Sun at 0°, 30°, 60° and 90° (3.7)."""


class Period(NamedTuple):
    ghatikas: int
    dhruva: int
    """The planet's gain in the period, in minutes."""


class Planet(NamedTuple):
    """The constants of 2.18. Each cycle of the table starts from the apogee, given in degrees."""

    apogee: int
    sodhya: Period
    mandalas: tuple[Period, ...]


PLANETS = {
    Body.MARS: Planet(
        apogee=118,
        sodhya=Period(_ghatikas(1_552_827, 35), -402),
        mandalas=(
            Period(_ghatikas(634_089, 9), 4),
            Period(_ghatikas(132_589, 21), 27),
            Period(_ghatikas(28_857, 41), 133),
            Period(_ghatikas(17_158, 37), -504),
            Period(_ghatikas(11_699, 4), 638),
        ),
    ),
    Body.MERCURY: Planet(
        apogee=210,
        sodhya=Period(_ghatikas(1_592_740, 22), -32),
        mandalas=(
            Period(_ghatikas(16_801, 54), -1),
            Period(_ghatikas(4750, 53), 149),
            Period(_ghatikas(2549, 15), -447),
        ),
    ),
    Body.JUPITER: Planet(
        apogee=180,
        sodhya=Period(_ghatikas(1_570_425, 17), -261),
        mandalas=(
            Period(_ghatikas(974_875, 27), 0),
            Period(_ghatikas(125_648, 50), -9),
            Period(_ghatikas(65_018, 17), 133),
            Period(_ghatikas(30_315, 17), -71),
            Period(_ghatikas(21_539, 48), -619),
            Period(_ghatikas(4387, 44), 274),
        ),
    ),
    Body.VENUS: Planet(
        apogee=90,
        sodhya=Period(_ghatikas(1_561_937, 44), 17),
        mandalas=(
            Period(_ghatikas(437_945, 9), 0),
            Period(_ghatikas(174_594, 8), 29),
            Period(_ghatikas(88_756, 53), -58),
            Period(_ghatikas(44_962, 23), 2103),
            Period(_ghatikas(2919, 38), -144),
        ),
    ),
    Body.SATURN: Planet(
        apogee=236,
        sodhya=Period(_ghatikas(1_589_474, 28), -326),
        mandalas=(
            Period(_ghatikas(570_534, 8), 5),
            Period(_ghatikas(182_994, 23), -13),
            Period(_ghatikas(21_551, 0), 43),
            Period(_ghatikas(10_964, 32), 401),
        ),
    ),
}
