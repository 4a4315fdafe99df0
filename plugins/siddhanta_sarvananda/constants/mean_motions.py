"""Mean motions, in degrees. Those of the planets are heliocentric."""

from typing import NamedTuple

from siddhanta import Body
from siddhanta_sarvananda.units import MINUTE, SECOND, arc, sexagesimal

# I.1.9-11: the places at the epoch.
KSEPAS = {
    Body.SUN: arc(11, 25, 10, 11),
    Body.MOON: arc(0, 9, 40, 20),
    Body.MOON_APOGEE: arc(10, 25, 36, 59),
    Body.MOON_NODE: arc(5, 27, 46, 4),
    Body.MARS: arc(0, 19, 31, 42),
    Body.MERCURY: arc(11, 20, 24, 12),
    Body.JUPITER: arc(0, 5, 50, 18),
    Body.VENUS: arc(9, 16, 11, 11),
    Body.SATURN: arc(10, 18, 5, 12),
    Body.URANUS: arc(8, 21, 14, 4),
    Body.NEPTUNE: arc(3, 4, 16, 9),
}

# I.1.3-5, 8: a circle minus the motion in a cakra.
DHRUVAS = {
    Body.SUN: arc(0, 1, 38, 25),
    Body.MOON: arc(0, 3, 35, 29),
    Body.MOON_APOGEE: arc(9, 2, 35, 57),
    Body.MOON_NODE: arc(7, 2, 39, 54),
    Body.MARS: arc(1, 25, 19, 47),
    Body.MERCURY: arc(4, 5, 0, 51),
    Body.JUPITER: arc(0, 26, 9, 2),
    Body.VENUS: arc(1, 15, 41, 24),
    Body.SATURN: arc(7, 15, 28, 21),
    Body.URANUS: arc(10, 12, 43, 58),
    Body.NEPTUNE: arc(11, 5, 49, 31),
}

# I.1.6-7: thousandths of a second, added to the dhruvas.
DHRUVA_BIJAS = {
    Body.SUN: 179,
    Body.MOON: 830,
    Body.MOON_APOGEE: 989,
    Body.MOON_NODE: 581,
    Body.MARS: 704,
    Body.MERCURY: 444,
    Body.JUPITER: 191,
    Body.VENUS: 631,
    Body.SATURN: 19,
}

# I.1.14-23: the motion in a day.
RATES = {
    Body.SUN: 1 - 1 / 70 - MINUTE / 248,
    Body.MOON: 13 + 1 / 6 + 7 / 12 * MINUTE + 11 / 400 * SECOND,
    Body.MOON_APOGEE: 1 / 9 + 1.01 / 57 * MINUTE,
    Body.MOON_NODE: -(19 / 360 + 2 / 189 * MINUTE),
    Body.MARS: 31 / 60 + 10 / 23 * 47 / 46 * MINUTE,
    Body.MERCURY: 30 / 8 + 1 / 3 + MINUTE / 2 + 1000 / 391 * SECOND,
    Body.JUPITER: 1 / 12 - 100 / 136 * SECOND,
    Body.VENUS: 8 / 5 + 10 / 77 * MINUTE + SECOND / 66,
    Body.SATURN: 1 / 30 + 100 / 169 * SECOND,
    Body.URANUS: (7 / 10 + 1 / 162) * MINUTE,
    Body.NEPTUNE: 13 / 36 * MINUTE + SECOND / 251,
}

# I.1.24-26: the motion in a day, rounded, in minutes.
DAILY_MOTIONS = {
    Body.SUN: sexagesimal(59, 8),
    Body.MOON: sexagesimal(790, 35),
    Body.MOON_APOGEE: sexagesimal(6, 41),
    Body.MOON_NODE: -sexagesimal(3, 11),
    Body.MARS: sexagesimal(31, 26),
    Body.MERCURY: sexagesimal(245, 32),
    Body.JUPITER: sexagesimal(5, 0),
    Body.VENUS: sexagesimal(96, 8),
    Body.SATURN: sexagesimal(2, 0),
    Body.URANUS: sexagesimal(0, 42),
    Body.NEPTUNE: sexagesimal(0, 22),
}

# I.1.12-13: what the Moon loses, in minutes, east of Ujjain.
DESANTARA_A_DEGREE = 79 / 36
YOJANAS_TO_A_MINUTE = 6

# I.1.27: years × (years + 300) / 8192 + 3 seconds.
SUN_BIJA_YEARS = 300
SUN_BIJA_DIVISOR = 8192
SUN_BIJA_SECONDS = 3
# I.1.28-29: centuries × (centuries + 4) / 6 minutes, and the share of it that each takes.
MOON_BIJA_CENTURIES = 4
MOON_BIJA_DIVISOR = 6
MOON_BIJA_SHARES = {Body.MOON: 1, Body.MOON_APOGEE: -3, Body.MOON_NODE: 3 / 4}

# I.1.31-32: with the bhuja of the kendra, (22 − bhuja / 9) × bhuja / divisor, in minutes.
INEQUALITY_KENDRA = 135
INEQUALITY_KENDRA_A_YEAR = 20 / 51
INEQUALITY_BASE = 22
INEQUALITY_BHUJA_DIVISOR = 9
INEQUALITY_DIVISORS = {Body.JUPITER: 52, Body.SATURN: -22}

# I.2.41
AYANAMSA = sexagesimal(18, 32, 9)
PRECESSION = (50 + 59 / 250) * SECOND


class Verses(NamedTuple):
    ksepa: str
    dhruva: str
    motion: str
    rounded_motion: str


VERSES = {
    Body.SUN: Verses("I.1.9", "I.1.3, I.1.6", "I.1.14", "I.1.24"),
    Body.MOON: Verses("I.1.9", "I.1.3, I.1.6", "I.1.15", "I.1.24"),
    Body.MOON_APOGEE: Verses("I.1.9", "I.1.3, I.1.6", "I.1.16", "I.1.24"),
    Body.MOON_NODE: Verses("I.1.9", "I.1.4, I.1.6", "I.1.17", "I.1.25"),
    Body.MARS: Verses("I.1.9", "I.1.4, I.1.6", "I.1.18", "I.1.25"),
    Body.MERCURY: Verses("I.1.10", "I.1.4, I.1.7", "I.1.19", "I.1.25"),
    Body.JUPITER: Verses("I.1.10", "I.1.5, I.1.7", "I.1.20", "I.1.25"),
    Body.VENUS: Verses("I.1.10", "I.1.5, I.1.7", "I.1.21", "I.1.25"),
    Body.SATURN: Verses("I.1.10", "I.1.5, I.1.7", "I.1.22", "I.1.25"),
    Body.URANUS: Verses("I.1.11", "I.1.8", "I.1.23", "I.1.26"),
    Body.NEPTUNE: Verses("I.1.11", "I.1.8", "I.1.23", "I.1.26"),
}
