"""The Ārya and Saura almanacs (II.3.11-23), and the unequal nakṣatras (II.3.24-35)."""

from siddhanta import Body
from siddhanta_sarvananda.units import SECOND, sexagesimal

# What is taken from the book's own mean places, in degrees: at the epoch, a cakra and a day.
OFFSETS = {
    "arya": {  # II.3.12-14
        Body.SUN: (sexagesimal(22, 28, 1), sexagesimal(0, 10, 43), 0.162 * SECOND),
        Body.MOON: (sexagesimal(23, 3, 39), sexagesimal(0, 11, 8), 0.154 * SECOND),
        Body.MOON_APOGEE: (sexagesimal(21, 22, 43), sexagesimal(0, 9, 20), 0.162 * SECOND),
    },
    "saura": {  # II.3.18-19
        Body.SUN: (sexagesimal(22, 35, 47), sexagesimal(0, 10, 45.8), 0.161 * SECOND),
        Body.MOON: (sexagesimal(22, 35, 41), sexagesimal(0, 10, 41.2), 0.161 * SECOND),
        Body.MOON_APOGEE: (sexagesimal(19, 47, 49), sexagesimal(0, 9, 2), 0.200 * SECOND),
    },
}

# II.3.14-15, 20
SUN_APOGEE = 78
SUN_EQUATION_MINUTES = 129
MOON_EQUATION_DEGREES = 5
MOON_SPEED_MINUTES = 68

# II.3.11: the Ārya elongation is short by 36′, and by a minute more in every two cakras.
ARYA_LAG_MINUTES = 36
CAKRAS_TO_A_MINUTE = 2

# II.3.21-23: the Grahalāghava's count at this book's epoch, and what turns its means into Ārya.
GRAHALAGHAVA_CAKRAS = 34
GRAHALAGHAVA_DAYS = 3698
FROM_GRAHALAGHAVA = {
    Body.SUN: (sexagesimal(0, 7, 46), 2.8 * SECOND, -0.001 * SECOND),
    Body.MOON: (-sexagesimal(0, 27, 58), -26.8 * SECOND, 0.007 * SECOND),
    Body.MOON_APOGEE: (-sexagesimal(0, 94, 54), -18 * SECOND, 0.038 * SECOND),
}

# Numbers among the usual 27. The unit is the Moon's daily motion, and Abhijit has what is left.
LONG_NAKSATRAS = (4, 7, 12, 16, 21, 26)
SHORT_NAKSATRAS = (2, 6, 9, 15, 18, 24)
LONG_SHARE = 3 / 2
SHORT_SHARE = 1 / 2
BEFORE_ABHIJIT = 21
