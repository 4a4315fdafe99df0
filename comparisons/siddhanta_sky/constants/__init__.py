"""Physical constants. Lengths are in km."""

from siddhanta import Body

DAY_SECONDS = 86400.0
CENTURY_DAYS = 36525.0
AU = 149_597_870.7
LIGHT_SPEED = 299_792.458 * DAY_SECONDS
"""In km a day."""
SUN_GM = 1.32712440018e11 * DAY_SECONDS**2
"""In km³ a day²."""

EARTH_RADIUS = 6378.137
"""At the equator (WGS 84)."""
EARTH_FLATTENING = 1 / 298.257223563
EARTH_ROTATION = 360 * 1.00273781191135448
"""In degrees a day of UT1."""
SHADOW_ENLARGEMENT = 1.01
"""Danjon's factor on the Moon's parallax, for the atmosphere minus the Earth's flattening."""

RADII = {
    Body.SUN: 696_000.0,
    Body.MOON: 1737.4,
    Body.MERCURY: 2439.7,
    Body.VENUS: 6051.8,
    Body.MARS: 3396.19,
    Body.JUPITER: 71_492.0,
    Body.SATURN: 60_268.0,
    Body.URANUS: 25_559.0,
    Body.NEPTUNE: 24_764.0,
}
"""For a planet, the radius at its equator."""
