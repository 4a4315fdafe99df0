"""Sizes and eclipses."""
