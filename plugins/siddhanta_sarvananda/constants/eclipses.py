"""Eclipses and transits."""

from siddhanta import Body
from siddhanta_sarvananda.units import sexagesimal

# I.6.1: degrees of the Sun from the nearer node within which an eclipse is certain, and possible.
LUNAR_LIMITS = (9, 13)
SOLAR_LIMITS = (13, 19)

MIDDLE_SHIFT = 300  # I.6.6: times the latitude, over the relative daily motion, gives palas
PATH_SINE = 9 / 100  # I.6.10: the slope of the Moon's path at the node
PATH_DEGREES = 5  # I.6.10, II.8(4).9: the same, roughly
MINUTES_IN_ANGULA = 3  # I.6.14
ANGHRIS_IN_LIMB = 32  # I.6.14

ROUGH_MIDDLE_LIMIT = 4  # I.8.3, in ghaṭikās
ROWS_EITHER_SIDE = 5  # I.8.4, I.6.20: ghaṭikās
AUGMENTATION_SECONDS = 32  # I.8.9: the growth of the Moon's diameter at the zenith

# I.9.2, 10-11: the years from one transit to the next.
TRANSIT_INTERVALS = {Body.MERCURY: (7, 13, 13, 13), Body.VENUS: (8, 122, 8, 105)}
# I.9.3, 11: the diameter in minutes times the distance, of which the Sun's mean is 10000.
PLANET_DIAMETER = {Body.MERCURY: 1110, Body.VENUS: 2803}
TRANSIT_SHIFT = {Body.MERCURY: 439, Body.VENUS: 213}  # I.9.4, 12: 3600 sines of the inclination
LIGHT_IN_A_PALA = 500  # I.9.5, in the same units of distance
TRANSIT_PATH_DEGREES = 7  # I.9.8

OBLIQUITY = sexagesimal(23, 27)  # II.7.5, II.8(1).1

SHORT_DURATION_PALAS = 5  # II.8(4).7: for a minute of arc
SHORT_DURATION_DIVISOR = 114  # II.8(4).7

# II.10.2: the secular term of the weekday, in palas, for the square and the cube of the
# centuries since Śaka 1800.
SECULAR_SQUARE = -1.0000368
SECULAR_CUBE = -0.0011052
