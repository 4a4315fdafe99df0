"""The obliquity, the distances in Earth radii, and the constants of the eclipses."""

from siddhanta_almagest.units import sexagesimal as s

OBLIQUITY = s("23;51,20")
MOON_MEAN_DISTANCE = 59.0  # at syzygy, V.13
SUN_DISTANCE = 1210.0

# VI.7, in minutes: each radius at the Moon's apogee, and its growth up to the perigee.
SUN_RADIUS = s("15;40")
MOON_RADIUS = (s("15;40"), s("2;0"))
SHADOW_RADIUS = (s("40;44"), s("5;12"))
# Degrees along the Moon's path for a degree between the centres, and for a degree of parallax.
PATH_FOR_SEPARATION = s("11;30")
PATH_FOR_PARALLAX = 12.0
WITH_SUNS_MOTION = 13 / 12
