"""The gnomon, the rising times and the globe."""

GNOMON = 12
"""The height of the gnomon, in aṅgulas (3.2)."""
LANKA_RISING_TIMES = (1670, 1795, 1935)
"""Asus, for the first three signs (3.44)."""

PI_SQUARED = 10  # 1.59
STARS_ORBIT_RATIO = 60
"""The ratio of the orbit of the stars to the Sun's (12.80)."""

# Eastward round the equator, a quarter of it apart (12.38-41).
EQUATORIAL_CITIES = ("Laṅkā", "Yamakoṭi", "Siddhapura", "Romaka")
BOWL_SINKINGS = 60
"""How often the bowl of the water clock sinks in a day and night (13.23)."""
