"""Borrowed positions, latitudes and the planets' circles."""
