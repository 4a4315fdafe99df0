"""The circles of the Sun, Moon and planets, in parts of which the deferent's radius has 60."""

from siddhanta import Body
from siddhanta_almagest.units import sexagesimal as s

RADIUS = 60.0
ECCENTRICITIES = {
    Body.SUN: s("2;30"),
    Body.MOON: s("10;19"),
    Body.SATURN: s("3;25"),
    Body.JUPITER: s("2;45"),
    Body.MARS: s("6;0"),
    Body.VENUS: s("1;15"),
    Body.MERCURY: s("3;0"),
}
EPICYCLES = {
    Body.MOON: s("5;15"),
    Body.SATURN: s("6;30"),
    Body.JUPITER: s("11;30"),
    Body.MARS: s("39;30"),
    Body.VENUS: s("43;10"),
    Body.MERCURY: s("22;30"),
}
MOON_ECCENTRIC = s("49;41")
MOON_LEAST_DISTANCE = s("39;22")
MOON_INCLINATION = 5.0

# XI.10: the greatest and least distance of the epicycle's centre. The e-text has 53;45 for Venus.
EXTREME_DISTANCES = {
    Body.SATURN: (s("63;25"), s("56;35")),
    Body.JUPITER: (s("62;45"), s("57;15")),
    Body.MARS: (s("66;0"), s("54;0")),
    Body.VENUS: (s("61;15"), s("58;45")),
    Body.MERCURY: (s("69;0"), s("55;34")),
}

# XIII.3-6, in degrees.
APOGEE_FROM_NORTHERN_LIMIT = {Body.SATURN: 50.0, Body.JUPITER: -20.0, Body.MARS: 0.0}
DEFERENT_TILTS = {Body.SATURN: s("2;30"), Body.JUPITER: s("1;30"), Body.MARS: s("1;0")}
EPICYCLE_TILTS = {
    Body.SATURN: s("4;30"),
    Body.JUPITER: s("2;30"),
    Body.MARS: s("2;15"),
    Body.VENUS: s("2;30"),
    Body.MERCURY: s("6;15"),
}
GREATEST_SLANT = s("2;30")
GREATEST_EQUATIONS = {Body.VENUS: 46.0, Body.MERCURY: 22.0}
GREATEST_DEVIATIONS = {Body.VENUS: s("0;10"), Body.MERCURY: -s("0;45")}
MERCURY_SLANT_CHANGE = 0.1  # less towards the apogee, and more towards the perigee
MERCURY_QUADRATURE_DISTANCE = s("56;40")  # from memory, and unconfirmed
