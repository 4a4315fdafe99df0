"""Eclipses by each text: listed, scored, shown one at a time, and set against observations."""
