"""Eclipses by the rules that a canon file declares."""
