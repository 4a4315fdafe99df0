"""Comparing a result with a figure that the book has written down."""

import math


def is_written_as(value, *places, decimals=0):
    """Whether rounding the value, or dropping its fraction, gives the printed figure.

    The places are sexagesimal: ``is_written_as(2.508, 2, 30)``. The last may have decimals.
    """
    scale = 60 ** (len(places) - 1) * 10**decimals
    printed = round(scale * sum(place / 60**power for power, place in enumerate(places)))
    return printed in (round(value * scale), math.floor(value * scale + 1e-9))
