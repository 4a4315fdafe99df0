"""Risings and settings (I.10, II.9)."""

from siddhanta import Body
from siddhanta_sarvananda.units import sexagesimal

QUICK_SHIFT_DIVISOR = 23000  # I.10.4
# I.10.6: the Moon's sine minus its 500th, times 2/5, plus 160 for each degree of latitude.
QUICK_SINE_PART = 500
QUICK_SINE_FACTOR = 2 / 5
QUICK_SINE_A_DEGREE = 160

# I.10.8, in degrees of the equator. Mercury and Venus need more when they are direct.
KALAMSAS = {Body.MARS: 17, Body.MERCURY: 13, Body.JUPITER: 11, Body.VENUS: 8, Body.SATURN: 15}
MORE_WHEN_DIRECT = 2

# I.10.13-21, in thousandths of a day: the multiplier, the addend and the divisor.
YEAR = 365242
CONJUNCTIONS = {
    "mars": (414696, 47896, 779938),
    "jupiter": (33642, 8397, 398884),
    "venus-direct": (218678, 108570, 583920),
    "venus-retrograde": (218678, 399940, 583920),
    "saturn": (12850, 333982, 378092),
}
CONJUNCTION_VERSES = {
    "mars": "I.10.13",
    "jupiter": "I.10.16",
    "venus-direct": "I.10.17",
    "venus-retrograde": "I.10.18",
    "saturn": "I.10.19",
}
JUPITER_ADDEND_IN_EXAMPLES = 6929
MERCURY_MULTIPLIER = 17614
MERCURY_SUBTRAHEND = 53234
MERCURY_SUBTRAHEND_BEFORE_EPOCH = 4704
MERCURY_DIVISOR = 57938
DAYS_TO_A_LOST_DEGREE = 70
# The days for which a planet is hidden on either side of the conjunction.
HIDDEN_DAYS = {
    "mars": 60,
    "mercury-direct": 16,
    "mercury-retrograde": 8,
    "jupiter": 15,
    "venus-direct": 30,
    "venus-retrograde": 4,
    "saturn": 15,
}

# I.10.22-23: the anomalies at which a planet vanishes and appears again.
ANOMALIES = {
    "mars": (332, 28),
    "mercury-direct": (310, 50),
    "mercury-retrograde": (155, 205),
    "jupiter": (346, 14),
    "venus-direct": (336, 24),
    "venus-retrograde": (177, 183),
    "saturn": (343, 17),
}

# I.10.24-25. The phases of Mercury and Venus begin with the setting in the east.
MERCURY_PHASE_DAYS = (32, 32, 3, 16, 3, 32)
PHASE_MONTHS = {
    Body.VENUS: (2, 8, 3 / 4, 1 / 4, 3 / 4, 8),
    Body.MARS: (4, 10, 2, 10),
    Body.JUPITER: (1, 4 + 1 / 4, 4, 4 + 1 / 4),
    Body.SATURN: (1 + 1 / 4, 3 + 1 / 2, 4 + 1 / 2, 3 + 1 / 2),
}

# I.10.26-27
AGASTYA_GHATIS_AN_ANGULA = 11 / 10
AGASTYA_GHATIS = 33
AGASTYA_SETTING_ARC = 156

CRESCENT_GHATIS = 2  # I.10.28

# I.10.32: sidereal longitudes, and the latitude that must be passed.
CART_BEGINS = sexagesimal(47, 30)
CART_ENDS = 50
CART_LATITUDE = -sexagesimal(2, 30)

# II.9.3-4: the greatest equation in days, and what is added to the Sun for its argument.
CONJUNCTION_EQUATIONS = {
    "jupiter": (20 / 3, 328),
    "venus-retrograde": (100 / 45, 94),
    "venus-direct": (100 / 23, 73),
}
# II.9.5-6: the greatest śarāha, and what is taken from the Sun at the setting and at the rising.
SARAHAS = {
    "jupiter": (7 / 5, 101, 101),
    "venus-retrograde": (100 / 19, 257, 257),
    "venus-direct": (20 / 3, 125, 29),
}
YEARS_TO_A_MINUTE_OF_NODE = 2
VISIBILITY_ARCS = {"jupiter": 14, "venus-retrograde": 6, "venus-direct": 28}  # II.9.7

# II.9.13-14: the tithi and the weekday at the start of the count, and their growth in a year.
FIRST_TITHI = 4.23
TITHIS_A_YEAR = 11.048
FIRST_WEEKDAY = 1.8
WEEKDAYS_A_YEAR = 1.24222
