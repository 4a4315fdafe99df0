"""The orbits of the planets (I.3) and the perturbations of Jupiter and Saturn (II.4)."""

from typing import NamedTuple

from siddhanta import Body
from siddhanta_sarvananda.units import sexagesimal

# I.3.1-3: degrees at the epoch, and seconds a year.
APHELIA = {
    Body.MARS: (sexagesimal(154, 20), 67),
    Body.MERCURY: (sexagesimal(256, 0), 56),
    Body.JUPITER: (sexagesimal(192, 47), 57),
    Body.VENUS: (sexagesimal(310, 0), 49),
    Body.SATURN: (sexagesimal(271, 0), 66),
    Body.URANUS: (sexagesimal(351, 38), 53),
    Body.NEPTUNE: (sexagesimal(226, 44), 51),
}

# I.3.4-8: degrees, for the sines of the kendra and its multiples. The signs alternate.
EQUATIONS = {
    Body.MARS: (11 - 1 / 3, 5 / 8),
    Body.MERCURY: (23 + 1 / 2 - 1 / 15, 3 - 1 / 60, 21 / 40, 1 / 10),
    Body.JUPITER: (5 + 1 / 2, 1 / 6),
    Body.VENUS: (4 / 5,),
    Body.SATURN: (6 + 1 / 2 - 1 / 20, 7 / 30),
    Body.URANUS: (5 + 1 / 3 + 1 / 30, 1 / 6),
    Body.NEPTUNE: (39 / 40,),
}

# I.3.9-11: degrees at the epoch, and seconds a year.
NODES = {
    Body.MARS: (sexagesimal(48, 49), 27),
    Body.MERCURY: (sexagesimal(47, 8), 43),
    Body.JUPITER: (sexagesimal(99, 27), 36),
    Body.VENUS: (sexagesimal(75, 46), 31),
    Body.SATURN: (sexagesimal(112, 52), 32),
    Body.URANUS: (sexagesimal(73, 17), 82),
    Body.NEPTUNE: (sexagesimal(130, 39), 61),
}

REDUCTION_DIVISORS = {Body.MERCURY: 770, Body.VENUS: 3333}  # I.3.12, for minutes

# I.3.13-20: the radius vector is the first ÷ (the second − the third × the kendra's cosine).
RADII = {
    Body.SUN: (10**8, 10003, 10 / 596),
    Body.MARS: (10**8, 6620, 10 / 162),
    Body.MERCURY: (10**8, 26973, 10 / 18),
    Body.JUPITER: (10**8, 1929, 1 / 108),
    Body.VENUS: (10**8, 13826, 1 / 106),
    Body.SATURN: (10**9, 10541, 10 / 168),
    Body.URANUS: (10**10, 52245, 100 / 402),
    Body.NEPTUNE: (10**10, 33273, 10 / 354),
}

# I.3.38-39, for minutes a day
SUN_SPEED = 59
SPEED_DIVISORS = {
    Body.MARS: 361,
    Body.MERCURY: 54,
    Body.JUPITER: 185,
    Body.VENUS: 270,
    Body.SATURN: 175,
    Body.URANUS: 171,
    Body.NEPTUNE: 171,
}

# I.3.40: Mercury's term is multiplied by (161 + (cosine / 196 − 100) × cosine / radius) / 187.
MERCURY_FACTOR_BASE = 161
MERCURY_COSINE_DIVISOR = 196
MERCURY_COSINE_FACTOR = 100
MERCURY_FACTOR_DIVISOR = 187

# I.3.41-43, for degrees
LATITUDE_DIVISORS = {
    Body.MARS: 5399,
    Body.MERCURY: 1428,
    Body.JUPITER: 7610,
    Body.VENUS: 2949,
    Body.SATURN: 4011,
    Body.URANUS: 12920,
    Body.NEPTUNE: 5608,
}

# I.3.44: śīghra kendras, in degrees.
STATIONS = {
    Body.MARS: 163,
    Body.MERCURY: 145,
    Body.JUPITER: 125,
    Body.VENUS: 167,
    Body.SATURN: 113,
    Body.URANUS: 106,
    Body.NEPTUNE: 102,
}

# II.4.1-17. Arguments are hundredths of a circle, and heights are minutes.
CONJUNCTIONS_A_YEAR = 5.036
# The first term is made of arches: the argument at the epoch, then each arch's width, its
# degrees for a unit of the argument, and its height.
ARCHES = {
    Body.JUPITER: (14, ((21, 8.57, 2.8), (58, 6.207, -4.2), (21, 8.57, -2.8))),
    Body.SATURN: (
        10,
        ((17, 180 / 17, -0.3), (23, 180 / 23, 0.4), (34, 180 / 34, -0.8), (26, 180 / 26, 0.8)),
    ),
}
# The others are waves: the motion in a year, the argument at the epoch, and the height.
_SHARED_RATE, _SHARED_START, _SHARED_HEIGHT = 1.642, 21, 2.3
WAVES = {
    Body.JUPITER: (
        (_SHARED_RATE, _SHARED_START, _SHARED_HEIGHT),
        (6.677, 23, 1.5),
        (8.32, 31, -2.8),
    ),
    Body.SATURN: ((_SHARED_RATE, _SHARED_START, -3 * _SHARED_HEIGHT), (3.285, 17, 10.9)),
}


class Verses(NamedTuple):
    aphelion: str
    equation: str
    node: str
    radius: str


VERSES = {
    Body.MARS: Verses("I.3.1-2", "I.3.5", "I.3.9-10", "I.3.14"),
    Body.MERCURY: Verses("I.3.1-2", "I.3.5-6", "I.3.9-10", "I.3.15"),
    Body.JUPITER: Verses("I.3.1-2", "I.3.6", "I.3.9-10", "I.3.16"),
    Body.VENUS: Verses("I.3.1-2", "I.3.7", "I.3.9-10", "I.3.17"),
    Body.SATURN: Verses("I.3.1-2", "I.3.7", "I.3.9-10", "I.3.18"),
    Body.URANUS: Verses("I.3.3", "I.3.8", "I.3.11", "I.3.19"),
    Body.NEPTUNE: Verses("I.3.3", "I.3.8", "I.3.11", "I.3.20"),
}
# Of each term of the perturbations, and then of their sum.
PERTURBATION_VERSES = {
    Body.JUPITER: ("II.4.1-5", "II.4.6-7", "II.4.7-8", "II.4.9-10", "II.4.10"),
    Body.SATURN: ("II.4.11-14", "II.4.15", "II.4.15-17", "II.4.17"),
}
