"""Stations, discs, limits of visibility and pātas."""

from fractions import Fraction

from siddhanta import Body

# The śīghra anomaly of the fourth step at which a planet turns back (2.53).
STATIONS = {
    Body.MARS: 164,
    Body.MERCURY: 144,
    Body.JUPITER: 130,
    Body.VENUS: 163,
    Body.SATURN: 115,
}

# Yojanas on the Moon's orbit. Each disc exceeds the last by a quarter of Mars's (7.13).
MARS_DISC = 30
DISC_INCREMENT = Fraction(1, 4)
DISCS_IN_ORDER = (Body.MARS, Body.SATURN, Body.MERCURY, Body.JUPITER, Body.VENUS)

# The two gnomons that show a conjunction: their length, and the part in the ground (7.16).
GNOMON_CUBITS = 5
BURIED_CUBITS = 1

WAR_DEGREES = 1
"""Planets that are nearer than this are at war (7.19)."""

# Degrees of the equator (9.6-8, 10.1).
VISIBILITY_LIMITS = {
    Body.MOON: 12,
    Body.MARS: 17,
    Body.MERCURY: 14,
    Body.JUPITER: 11,
    Body.VENUS: 10,
    Body.SATURN: 15,
}
VISIBILITY_VERSES = {
    Body.MOON: "10.1", Body.MARS: "9.6", Body.JUPITER: "9.6", Body.SATURN: "9.6",
    Body.VENUS: "9.7", Body.MERCURY: "9.8",
}  # fmt: skip
LIMITS_NEAR_INFERIOR_CONJUNCTION = {Body.MERCURY: 12, Body.VENUS: 8}

PHASE_DIVISOR = 900
"""Arcminutes of elongation that light one twelfth of the Moon's diameter (10.9)."""

VYATIPATA_YOGA = 17  # 11.20
ENDING_AT_JUNCTION = ("Āśleṣā", "Jyeṣṭhā", "Revatī")  # 11.21
