"""Refraction and twilight (II.5.9-12)."""

import numpy as np

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, as_real
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import diurnal as c
from siddhanta_sarvananda.options import TangentSource
from siddhanta_sarvananda.sphere.solar import cara_sine, day_length
from siddhanta_sarvananda.trigonometry.tables import (
    TANGENT_MARKS,
    arccosine,
    asin,
    cos,
    quotient,
    sin,
)
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, MINUTE


@rule("II.5.9-10")
def refraction(zenith_distance: Real) -> Real:
    """How far the air lifts a body. The table ends at the horizon.

    The result is in minutes. It is found from the true zenith distance in degrees.
    """
    distances, lifts = zip(*c.REFRACTIONS, strict=True)
    minutes = as_real(np.interp(zenith_distance, distances, lifts, left=np.nan, right=np.nan))
    note("refraction", minutes, Unit.ARCMINUTES)
    note("apparent zenith distance", zenith_distance - minutes * MINUTE, Unit.DEGREES)
    return minutes


@rule("II.5.11-12")
def twilight(declination: Real, latitude: Real, tangents: TangentSource = "verse") -> Real:
    """The time from sunset until the Sun is 18° down. There is none if it never gets so low.

    The result is in ghaṭikās. The arcs are in degrees.
    """
    depth = quotient(c.TWILIGHT_SINE, cos(declination) * cos(latitude))
    end = arccosine(-depth - cara_sine(declination, latitude, tangents))
    mark = TANGENT_MARKS[tangents]
    note("hour angle at the end of twilight", end, Unit.DEGREES, term="nata-kālāṃśa", **mark)
    with unrecorded():
        half = day_length(declination, latitude, tangents) / 2
    note("half day", half, Unit.GHATIKAS, "II.5.6", term="dinārdha")
    return note("twilight", end / DEGREES_IN_GHATI - half, Unit.GHATIKAS)


@rule("II.5.12")
def shortest_twilight(latitude: Real, tangents: TangentSource = "verse") -> Real:
    """The shortest twilight of the year.

    The result is in ghaṭikās. It is found from the latitude in degrees.
    """
    declination = asin(-c.SHORTEST_TWILIGHT * sin(latitude))
    note("declination", declination, Unit.DEGREES, term="krānti")
    return twilight(declination, latitude, tangents)
