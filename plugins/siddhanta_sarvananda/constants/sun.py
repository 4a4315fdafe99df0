"""The true Sun, and sunrise. A divisor is that of a sine with the radius 10000."""

from siddhanta_sarvananda.units import SECOND, arc

# I.2.17-18, with a secular bīja of years × (years + 300) / 4906 + 5 seconds.
APOGEE = arc(3, 11, 16, 32)
APOGEE_A_YEAR = 62 * SECOND
APOGEE_BIJA_YEARS = 300
APOGEE_BIJA_DIVISOR = 4906
APOGEE_BIJA_SECONDS = 5

# I.2.19: the first term in minutes, the second in seconds.
EQUATION_DIVISOR = 99 / (8 / 7)
SECOND_EQUATION_DIVISOR = 137

# I.2.20, in seconds a day.
MEAN_SPEED = 3548
SPEED_DIVISOR = 83

GNOMON = 12  # aṅgulas
CARA_STEPS = (10, 8, 10 / 3)  # I.2.21: palas for each aṅgula of the palabhā
EQUATORIAL_RISING_TIMES = (278, 299, 323)  # I.2.22, in palas

# I.2.25, 25b, 28: the Moon's minutes in a pala, and what refraction gives to sunrise.
MOON_IN_A_PALA = 2 / 9
REFRACTION_MOON_MINUTES = 1
REFRACTION_PALAS = 5
