"""Direction, place and time (I.4, II.5)."""

from siddhanta_sarvananda.units import SECOND, sexagesimal

# I.4.4: the tangent of the latitude for an aṅgula of palabhā, and the converse.
TANGENT_AN_ANGULA = 833
ANGULAS_A_TANGENT = 3 / 2500

# I.4.9
OBLIQUITY = sexagesimal(23, 27, 6)
OBLIQUITY_A_YEAR = -121 / 250 * SECOND

SINE_OF_OBLIQUITY = 2500 / 6283  # I.4.14
ROUGH_CARA_DIVISOR = 5  # I.4.32

# II.5.1: the palabhā is 85 × latitude / (432 − 2 × latitude).
EASY_FACTOR = 85
EASY_BASE = 432
EASY_SLOPE = 2

SIDEREAL_IN_CIVIL = 361 / 360  # II.5.2
CIVIL_IN_SIDEREAL = 359 / 360  # II.5.5
POLAR_CIRCLE_PALABHA = 27.68617  # II.5.3
COSINE_OF_OBLIQUITY = 0.9175  # II.5.4

# II.5.9-10: true zenith distances in degrees, and the refraction in minutes.
REFRACTIONS = (
    (0, 0), (45, 1), (65, 2), (73, 3), (78, 4), (80, 5), (81, 5.5), (82, 6),
    (83, 7), (84, 8), (85, 9), (86, 11), (87, 14), (88, 17), (89, 23), (90, 32),
)  # fmt: skip

TWILIGHT_SINE = 0.309  # II.5.11: the Sun is 18° down
SHORTEST_TWILIGHT = 0.1584  # II.5.12
