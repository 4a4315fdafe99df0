"""The Sines. The book's best rule is exact to 0.0002′, so the other modules use R sin x."""

import math
from typing import Literal

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.exact_sphere import asin, cos, sin
from siddhanta_tantrasangraha.constants.sines import FOUR_RADII, MADHAVA

TABLE = (0.0, *(minutes + seconds / 60 + thirds / 3600 for minutes, seconds, thirds in MADHAVA))
RADIUS = TABLE[-1]
_STEP = 5400 / len(MADHAVA)


def jya(arc: Real) -> Real:
    """Return the Sine of `arc` degrees, in minutes."""
    return RADIUS * sin(arc)


def kotijya(arc: Real) -> Real:
    """Return the Cosine of `arc` degrees, in minutes."""
    return RADIUS * cos(arc)


def arc_of(sine: Real) -> Real:
    """Return the arc of a Sine, in degrees."""
    return asin(sine / RADIUS)


@rule("2.2, 2.10-13, 2.16-20")
def table_sine(
    minutes: float, method: Literal["linear", "second-order", "addition"] = "addition"
) -> float:
    """The Sine of an arc from Mādhava's table, by one of the book's three ways to interpolate.

    The arc is in minutes, from 0 to 5400.
    """
    if not 0 <= minutes <= 5400:
        raise InputError("The table is for the first quadrant: give an arc from 0′ to 5400′.")
    if method == "linear":
        row = min(int(minutes // _STEP), len(MADHAVA) - 1)
        between = TABLE[row] + (TABLE[row + 1] - TABLE[row]) * (minutes / _STEP - row)
        return note("Sine", between, verse="2.2", term="jyā")
    verse = "2.10-13" if method == "second-order" else "2.16-20"
    row = round(minutes / _STEP)
    rest = note("arc from the nearest row", minutes - row * _STEP, Unit.ARCMINUTES, verse)
    sine = note("Sine of that row", TABLE[row], verse=verse, term="bhujājyā")
    cosine = note("its Cosine", TABLE[len(MADHAVA) - row], verse=verse, term="koṭijyā")
    if method == "second-order":
        found = sine + 4 * rest / FOUR_RADII * (cosine - 2 * rest * sine / FOUR_RADII)
    else:
        small = note("Sine of the small arc", rest - rest**3 / (6 * RADIUS**2), verse=verse)
        found = (sine * math.sqrt(RADIUS**2 - small**2) + cosine * small) / RADIUS
    return note("Sine", found, verse=verse, term="jyā")
