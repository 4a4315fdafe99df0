"""Eclipses and transits (I.6, I.8, I.9), and the solar eclipse over the whole Earth (II.8)."""
