"""The sphere, the sizes of the bodies, and the limits of what can be seen."""

from siddhanta import Body

OBLIQUITY = 24

# 4.8-10 and 4.15, in yojanas.
YOJANAS_IN_A_MINUTE = 10  # of the Moon's orbit, 4.8
EARTH, SUN, MOON = 1050, 4410, 315  # diameters

PARALLAX_DIVISOR = 51570  # as in 5.10. The edition prints 51770 in 3.10.

# The least that can be seen: 4.42 and 5.53-54.
LEAST_LUNAR_MAGNITUDE = 1 / 16
LEAST_SOLAR_MINUTES = 3
LEAST_MAGNITUDE_AT_HORIZON = 1 / 12

# 6.20: a disc as a share of the daily motion.
PATA_DISCS = {Body.SUN: 5 / 9, Body.MOON: 1 / 25}

# 7.10-12, in degrees of the equator.
VISIBILITY_LIMITS = {
    Body.MOON: 12,
    Body.MARS: 17,
    Body.MERCURY: 13,
    Body.JUPITER: 11,
    Body.VENUS: 9,
    Body.SATURN: 15,
}
