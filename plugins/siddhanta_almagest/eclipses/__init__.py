"""Lunar and solar eclipses."""
