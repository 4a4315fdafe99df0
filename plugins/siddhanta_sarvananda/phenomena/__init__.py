"""Risings and settings, the crescent and its horns, and the mahāpāta (I.10-11, II.9)."""
