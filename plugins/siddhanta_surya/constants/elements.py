"""What longitudes, latitudes and the sizes in an eclipse rest on.

The values and their verses are in the canon file, which other files can extend.
"""

from pathlib import Path

from siddhanta import Body
from siddhanta.canon.literals import Literals

CANON = Literals(Path(__file__).with_name("suryasiddhanta.toml"))

MERIDIAN = CANON.number("epoch.meridian")
"""The meridian of Laṅkā and Ujjain, in degrees east of Greenwich."""

REVOLUTIONS = CANON.by_body("mean")
"""The revolutions in a yuga. Those of Mercury and Venus belong to their śīghroccas."""
REVOLUTIONS_VERSES = {
    Body.SUN: "1.29", Body.MOON: "1.30", Body.MARS: "1.30", Body.MERCURY: "1.31",
    Body.JUPITER: "1.31", Body.VENUS: "1.32", Body.SATURN: "1.32",
    Body.MOON_APOGEE: "1.33", Body.MOON_NODE: "1.33",
}  # fmt: skip
BIJA = CANON.by_body("variants.bija.bija", "revolutions")

YUGA_YEARS = REVOLUTIONS[Body.SUN]
YUGA_DAYS = CANON.whole("periods.yuga.days")
KALPA_YUGAS = CANON.whole("periods.kalpa.times")
YEARS_BEFORE_KALI = CANON.whole("periods.yuga.elapsed", times=YUGA_YEARS)

# Revolutions in a kalpa.
APOGEE_REVOLUTIONS = CANON.by_body("apogee", "revolutions")
NODE_REVOLUTIONS = CANON.by_body("node", "revolutions")

GREATEST_LATITUDES = CANON.by_body("latitude", "greatest", times=60)
"""The greatest latitudes, in arcminutes."""

SINES = CANON.wholes("sines.values")
"""The sines for every 3°45′ from 3°45′ to 90°. The last is the radius."""
SINE_OF_OBLIQUITY = CANON.whole("sphere.sin_obliquity")

# Circumferences in degrees, at the anomalies 0° and 90°.
MANDA_EPICYCLES = CANON.epicycles("manda")
SIGHRA_EPICYCLES = CANON.epicycles("sighra")

LIBRATIONS = -CANON.whole("ayanamsa.revolutions")
"""Swings of the equinox in a yuga."""
LIBRATION_RATIO = CANON.number("ayanamsa.greatest") / 90
"""The ratio of the ayanāṃśa to the acute arc of the swing."""

# Diameters, and the circumference of the Moon's orbit, in yojanas.
EARTH_DIAMETER = CANON.whole("sizes.earth")
SUN_DIAMETER = CANON.whole("sizes.sun")
MOON_DIAMETER = CANON.whole("sizes.moon")
MOON_ORBIT = CANON.whole("sizes.moon_orbit")
