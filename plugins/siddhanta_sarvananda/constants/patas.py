"""The mahāpāta (I.11), and the tables that follow it."""

from siddhanta_sarvananda.units import sexagesimal

# I.11.1
MINUTES_A_TITHI = 418
TITHIS_BETWEEN_PATAS = 13 - 1 / 10

# I.11.3-5: the tangent of half the node gains one share and loses another.
GAINED_SHARE = 1 / 53
LOST_SHARE = 100 / 281
SINE_OF_INCLINATION = 896
HALF_OBLIQUITY = sexagesimal(11, 43)

# The parts of each table: the first and the last degree, the minutes from one row to the next,
# and the minutes from one column to the next.
SINE_TABLE = ((0, 90, 60, 10),)
SEVEN_FIGURE_SINE_TABLE = ((86, 90, 60, 1),)
TANGENT_TABLE = ((0, 61, 60, 10), (61, 76, 60, 5), (76, 86, 20, 3), (86, 90, 60, 1))
SEVEN_FIGURE_RADIUS = 10_000_000
