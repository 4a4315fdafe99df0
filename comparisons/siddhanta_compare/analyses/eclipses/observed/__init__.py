"""Eclipses that someone recorded, set against each text."""
