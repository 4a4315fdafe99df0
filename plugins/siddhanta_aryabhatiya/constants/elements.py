"""The elements from which longitudes, latitudes and sizes follow.

The values and their verses are in the canon file, which other files can extend.
"""

from fractions import Fraction
from pathlib import Path

from siddhanta import Body
from siddhanta.canon.literals import Literals

CANON = Literals(Path(__file__).with_name("aryabhatiya.toml"))

# In a yuga. The revolutions of Mercury and Venus are of the śīghrocca.
REVOLUTIONS = CANON.by_body("mean")
CIVIL_DAYS = CANON.whole("periods.yuga.days")
EARTH_ROTATIONS = CIVIL_DAYS + REVOLUTIONS[Body.SUN]

# Everything stood at 0° when the yuga began, and this much of it had passed before Kali.
YUGA_ELAPSED = CANON.number("periods.yuga.elapsed")

# The longitude of Laṅkā. Kali began at mean sunrise there.
MERIDIAN = CANON.number("epoch.meridian")

# Fixed, in degrees.
APOGEES = CANON.by_body("apogee")
NODES = CANON.by_body("node")

# The obliquity in degrees, and the greatest latitudes in minutes.
OBLIQUITY = CANON.whole("sphere.obliquity")
GREATEST_LATITUDES = CANON.by_body("latitude", "greatest", times=60)

# Circumferences for the odd and the even quadrants, in units of 4½°.
EPICYCLE_UNIT = CANON.number("manda.unit")
MANDA_EPICYCLES = CANON.epicycles("manda")
SIGHRA_EPICYCLES = CANON.epicycles("sighra")

# At steps of 225′.
SINE_DIFFERENCES = CANON.wholes("sines.differences")

# In yojanas.
EARTH_DIAMETER = CANON.whole("sizes.earth")
SUN_DIAMETER = CANON.whole("sizes.sun")
MOON_DIAMETER = CANON.whole("sizes.moon")
YOJANAS_IN_A_MINUTE = CANON.whole("sizes.moon_orbit", times=Fraction(1, 360 * 60))

# 2.10: the circumference of a circle over its diameter.
PI = Fraction(62_832, 20_000)
