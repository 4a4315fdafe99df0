"""The yuga, the places at the start of Kali, and the circles of the planets."""

from fractions import Fraction

from siddhanta import Body


def _arc(degrees: int, minutes: int, seconds: int = 0) -> Fraction:
    return degrees + Fraction(minutes, 60) + Fraction(seconds, 3600)


CIVIL_DAYS = 1_577_917_500  # 1.19; the translation of 1998 misprints it as 1,577,917,200
KALI_DAY_NUMBER = 588_466
MERIDIAN = 75.7683  # of Ujjain, east of Greenwich: a modern value

# 1.15-19. For Mercury and Venus these are the planet's own revolutions.
REVOLUTIONS = {
    Body.SUN: 4_320_000,
    Body.MOON: 57_753_320,
    Body.MOON_APOGEE: 488_122,
    Body.MOON_NODE: -232_300,
    Body.MARS: 2_296_864,
    Body.MERCURY: 17_937_048,
    Body.JUPITER: 364_180,
    Body.VENUS: 7_022_268,
    Body.SATURN: 146_612,
}
# 1.35-38. The Sun has none.
DHRUVAS = {
    Body.MOON: _arc(4, 45, 46),
    Body.MOON_APOGEE: _arc(119, 17, 5),
    Body.MOON_NODE: _arc(202, 20),
    Body.MARS: _arc(347, 47),
    Body.MERCURY: -_arc(0, 36),
    Body.JUPITER: _arc(12, 10),
    Body.VENUS: _arc(36, 13),
    Body.SATURN: _arc(347, 20),
}
# 1.40, in degrees.
APOGEES = {
    Body.SUN: 78,
    Body.MARS: 127,
    Body.MERCURY: 220,
    Body.JUPITER: 172,
    Body.VENUS: 80,
    Body.SATURN: 240,
}
# 7.5-6, in degrees and in minutes. The Moon's latitude is in 4.17-18.
NODES = {Body.MARS: 40, Body.MERCURY: 20, Body.JUPITER: 80, Body.VENUS: 60, Body.SATURN: 100}
GREATEST_LATITUDES = {
    Body.MOON: 270,
    Body.MARS: 90,
    Body.MERCURY: 120,
    Body.JUPITER: 60,
    Body.VENUS: 120,
    Body.SATURN: 120,
}

# Manda epicycles, as shares of the radius. w is the sine of the anomaly, without its sign.
FIXED_MANDA = {Body.SUN: 3 / 80, Body.MOON: 7 / 80, Body.MERCURY: 1 / 6, Body.SATURN: 39 / 320}
GROWING_MANDA = {Body.MARS: (7, 39), Body.JUPITER: (7, 82)}  # (a + w) / b
VENUS_MANDA = (14, 240)  # 1 / (a + R w / b)

# Śīghra epicycles: (a − b w) / SIGHRA_PARTS.
SIGHRA = {
    Body.MARS: (53, 2),
    Body.MERCURY: (31, 2),
    Body.JUPITER: (16, 1),
    Body.VENUS: (59, 2),
    Body.SATURN: (9, 1),
}
SIGHRA_PARTS = 80

# Jyotirmīmāṃsā, p. 44: Parameśvara's ayanāṃśa in degrees, and its year of Kali.
OBSERVED_AYANAMSA, OBSERVED_YEAR = 15, 4536
# 3.31-35: minutes a year, out to so many degrees and back.
PRECESSION, GREATEST_AYANAMSA = 0.9, 27
YEAR_OF_NO_AYANAMSA = 3600  # our convention: that of the Sūryasiddhānta
