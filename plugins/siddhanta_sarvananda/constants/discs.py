"""Diameters and parallaxes, in minutes unless stated."""

LATITUDE_RATE = 9 / 100  # I.5.12a, of the Moon's speed

# I.5.12b: 1035 seconds and a quarter of the Sun's speed.
SUN_DIAMETER_SECONDS = 1035
SUN_DIAMETER_SPEED_DIVISOR = 4

# I.5.13, of the root of the Moon's speed.
MOON_PARALLAX = 203 / 100
MOON_DIAMETER = 221 / 200

SUN_PARALLAX_SECONDS = 9  # I.8.6; I.6.4 has its double
SHADOW_ENLARGEMENT = 51 / 50  # I.6.4
