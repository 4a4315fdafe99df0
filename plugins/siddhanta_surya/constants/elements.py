"""What longitudes, latitudes and the sizes in an eclipse rest on."""

from fractions import Fraction

from siddhanta.bodies import Body

MERIDIAN = 75 + Fraction(47, 60)
"""Of Laṅkā and Ujjain (1.62), in degrees east of Greenwich, as Burgess and Whitney place it."""

YUGA_YEARS = 4_320_000  # 1.15
YUGA_DAYS = 1_577_917_828  # 1.37
KALPA_YUGAS = 1000  # 1.20
YEARS_BEFORE_KALI = 1_955_880_000
"""Since the planets began to move: the years of 1.47, a Tretā and a Dvāpara."""

# In a yuga (1.29-33). Those of Mercury and Venus belong to their śīghroccas.
REVOLUTIONS = {
    Body.SUN: 4_320_000,
    Body.MOON: 57_753_336,
    Body.MARS: 2_296_832,
    Body.MERCURY: 17_937_060,
    Body.JUPITER: 364_220,
    Body.VENUS: 7_022_376,
    Body.SATURN: 146_568,
    Body.MOON_APOGEE: 488_203,
    Body.MOON_NODE: -232_238,
}
# Added to the revolutions. Not in the text: from Burgess and Whitney's note on 1.29-34.
BIJA = {
    Body.MERCURY: -16,
    Body.JUPITER: -8,
    Body.VENUS: -12,
    Body.SATURN: 12,
    Body.MOON_APOGEE: -4,
    Body.MOON_NODE: -4,
}
# In a kalpa (1.41-42).
APOGEE_REVOLUTIONS = {
    Body.SUN: 387,
    Body.MARS: 204,
    Body.MERCURY: 368,
    Body.JUPITER: 900,
    Body.VENUS: 535,
    Body.SATURN: 39,
}
# In a kalpa (1.42-44).
NODE_REVOLUTIONS = {
    Body.MARS: -214,
    Body.MERCURY: -488,
    Body.JUPITER: -174,
    Body.VENUS: -903,
    Body.SATURN: -662,
}
# Arcminutes (1.68-70).
GREATEST_LATITUDES = {
    Body.MOON: 270,
    Body.MARS: 90,
    Body.MERCURY: 120,
    Body.JUPITER: 60,
    Body.VENUS: 120,
    Body.SATURN: 120,
}

# For every 3°45′ from 3°45′ to 90°. The last is the radius (2.17-22).
SINES = (
    225, 449, 671, 890, 1105, 1315, 1520, 1719, 1910, 2093, 2267, 2431,
    2585, 2728, 2859, 2978, 3084, 3177, 3256, 3321, 3372, 3409, 3431, 3438,
)  # fmt: skip
SINE_OF_OBLIQUITY = 1397  # 2.28

# Circumferences in degrees, at the anomalies 0° and 90° (2.34-35).
MANDA_EPICYCLES: dict[Body, tuple[Fraction | int, Fraction | int]] = {
    Body.SUN: (14, 13 + Fraction(40, 60)),
    Body.MOON: (32, 31 + Fraction(40, 60)),
    Body.MARS: (75, 72),
    Body.MERCURY: (30, 28),
    Body.JUPITER: (33, 32),
    Body.VENUS: (12, 11),
    Body.SATURN: (49, 48),
}
# The same (2.36-37).
SIGHRA_EPICYCLES = {
    Body.MARS: (235, 232),
    Body.MERCURY: (133, 132),
    Body.JUPITER: (70, 72),
    Body.VENUS: (262, 260),
    Body.SATURN: (39, 40),
}

LIBRATIONS = 600
"""Swings of the equinox in a yuga (3.9)."""
LIBRATION_RATIO = Fraction(3, 10)
"""Of the ayanāṃśa to the bhuja of the swing (3.10)."""

# Yojanas.
EARTH_DIAMETER = 1600  # 1.59
SUN_DIAMETER = 6500  # 4.1
MOON_DIAMETER = 480  # 4.1
MOON_ORBIT = 324_000  # 12.85
