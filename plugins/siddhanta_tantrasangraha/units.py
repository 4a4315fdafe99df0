"""Arcs as the book writes them."""

from fractions import Fraction


def arc(degrees: int, minutes: int = 0, seconds: int = 0) -> Fraction:
    """Return the exact number of degrees."""
    return degrees + Fraction(minutes, 60) + Fraction(seconds, 3600)
