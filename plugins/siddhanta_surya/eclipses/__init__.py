"""Eclipses of the Moon and the Sun, and their drawing (chapters 4 to 6)."""
