"""The elements from which longitudes, latitudes and sizes follow."""

from fractions import Fraction

from siddhanta import Body

# 1.3: turns of the Earth in a yuga. Less the Sun's revolutions they are its civil days (3.5).
EARTH_ROTATIONS = 1_582_237_500

# 1.3-4: revolutions in a yuga. Those of Mercury and Venus are of the śīghrocca.
REVOLUTIONS = {
    Body.SUN: 4_320_000,
    Body.MOON: 57_753_336,
    Body.MERCURY: 17_937_020,
    Body.VENUS: 7_022_388,
    Body.MARS: 2_296_824,
    Body.JUPITER: 364_224,
    Body.SATURN: 146_564,
    Body.MOON_APOGEE: 488_219,
    Body.MOON_NODE: -232_226,
}
CIVIL_DAYS = EARTH_ROTATIONS - REVOLUTIONS[Body.SUN]

# 1.5: everything stood at 0° when the yuga began, and this much of it had passed before Kali.
YUGA_ELAPSED = Fraction(3, 4)

# 1.4-5: Kali began at mean sunrise at Laṅkā, on the civil day with this Julian day number.
KALI_DAY_NUMBER = 588_466

# 1.9: fixed apogees and ascending nodes, in degrees.
APOGEES = {
    Body.SUN: 78,
    Body.MERCURY: 210,
    Body.VENUS: 90,
    Body.MARS: 118,
    Body.JUPITER: 180,
    Body.SATURN: 236,
}
NODES = {Body.MERCURY: 20, Body.VENUS: 60, Body.MARS: 40, Body.JUPITER: 80, Body.SATURN: 100}

# 1.8: the obliquity in degrees, and the greatest latitudes in minutes.
OBLIQUITY = 24
GREATEST_LATITUDES = {
    Body.MOON: 270,
    Body.MERCURY: 120,
    Body.VENUS: 120,
    Body.MARS: 90,
    Body.JUPITER: 60,
    Body.SATURN: 120,
}

# 1.10-11: circumferences for the odd and the even quadrants, in units of 4½°.
EPICYCLE_UNIT = Fraction(9, 2)
MANDA_EPICYCLES = {
    Body.SUN: (3, 3),
    Body.MOON: (7, 7),
    Body.MERCURY: (7, 5),
    Body.VENUS: (4, 2),
    Body.MARS: (14, 18),
    Body.JUPITER: (7, 8),
    Body.SATURN: (9, 13),
}
SIGHRA_EPICYCLES = {
    Body.MERCURY: (31, 29),
    Body.VENUS: (59, 57),
    Body.MARS: (53, 51),
    Body.JUPITER: (16, 15),
    Body.SATURN: (9, 8),
}

# 1.12: the differences of the Sines, at steps of 225′.
SINE_DIFFERENCES = (
    *(225, 224, 222, 219, 215, 210, 205, 199, 191, 183, 174, 164),
    *(154, 143, 131, 119, 106, 93, 79, 65, 51, 37, 22, 7),
)

# 1.7: diameters in yojanas.
EARTH_DIAMETER = 1050
SUN_DIAMETER = 4410
MOON_DIAMETER = 315

# 1.6: the yojanas in one minute of the Moon's orbit.
YOJANAS_IN_A_MINUTE = 10

# 2.10: the circumference of a circle over its diameter.
PI = Fraction(62_832, 20_000)
