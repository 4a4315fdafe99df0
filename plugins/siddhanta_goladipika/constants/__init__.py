"""The numbers of the Goladīpikā, with their verses."""

from fractions import Fraction

from siddhanta import Body

# The work presupposes Āryabhaṭa's Sines (Āryabhaṭīya 1.12), at steps of 225′.
SINES = (
    *(0, 225, 449, 671, 890, 1105, 1315, 1520, 1719, 1910, 2093, 2267, 2431),
    *(2585, 2728, 2859, 2978, 3084, 3177, 3256, 3321, 3372, 3409, 3431, 3438),
)
RADIUS = SINES[-1]

OBLIQUITY = 24  # 3-4, degrees
SIN_OBLIQUITY = 1397  # 73
LEAST_DAY_RADIUS = 3141  # 91
GNOMON = 12  # 116, aṅgulas
VILLAGE_SIN_LATITUDE = 647  # 209, 212, 231

GHATIKAS_IN_A_TURN = 60  # 7, 9
ASUS_IN_A_TURN = 21_600  # 78-79
MINUTES_IN_A_SIGN = 1800  # 172

# In yojanas.
WIND_HEIGHT = 12  # 8
MERU_HEIGHT = 1  # 30
EARTH_CIRCUMFERENCE = 3299  # 30, 201
SUN_DISTANCE = 459_585  # 277
MOON_DISTANCE = 34_377  # 277
SUN_DIAMETER = 4410  # 279
MOON_DIAMETER = 315  # 279
EARTH_DIAMETER = 1050  # 279

# As shares of the Earth's circumference: north of Laṅkā (38), and east of it (44).
UJJAYINI_NORTH = Fraction(1, 15)
CITIES_APART = Fraction(1, 4)

# 55-63
YEARS_IN_A_DIVINE_YEAR = 360
DIVINE_YEARS_IN_AGES = (4800, 3600, 2400, 1200)
CATURYUGAS_IN_A_MANVANTARA = 71
MANVANTARAS_IN_A_KALPA = 14
CATURYUGAS_IN_A_TWILIGHT = Fraction(6, 15)
BRAHMA_YEARS_ELAPSED = 50
MANVANTARAS_ELAPSED = 6
CATURYUGAS_ELAPSED = 27
AGES_ELAPSED = 3

# 129: ascending nodes, in sidereal degrees.
NODES = {Body.MARS: 40, Body.MERCURY: 20, Body.JUPITER: 80, Body.VENUS: 60, Body.SATURN: 100}

# 130: greatest latitudes in minutes. The Moon's is presupposed (Āryabhaṭīya 1.8).
GREATEST_LATITUDES = {
    Body.MARS: 90,
    Body.MERCURY: 120,
    Body.JUPITER: 60,
    Body.VENUS: 120,
    Body.SATURN: 120,
    Body.MOON: 270,
}

# 233: the correction to a trial shadow is multiplied by the first if the trials approach the
# answer too slowly, and by the second if they swing about it.
HASTEN = Fraction(3, 2)
DAMP = Fraction(1, 2)
