"""Parallax, and the drawing of an eclipse."""

PARALLAX_DIVISOR = 15
"""The greatest parallax is this part of the mean daily motion (5.10)."""
ROUGH_NATI_DIVISOR = 70  # 5.11
ROUGH_GREATEST_NATI = 49  # 5.11

VALANA_DIVISOR = 70  # 4.25
VALANA_RADIUS = 49
"""The radius of the circle on which the valana is drawn, in aṅgulas (6.2)."""
MINUTES_IN_ANGULA = 3
"""The arcminutes in an aṅgula at the horizon. On the meridian there is one more (4.26)."""

MOON_SEEN_DIVISOR = 12
"""This part of the Moon can be seen eclipsed (6.13)."""
SUN_UNSEEN_MINUTES = 3  # 6.13
