"""The tilt of the ecliptic at an eclipse, and the scale of its drawing."""

import numpy as np
from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, absolute, clip, where
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import commentary, ours
from siddhanta_surya.constants.eclipses import MINUTES_IN_ANGULA, VALANA_DIVISOR
from siddhanta_surya.readings import ValanaNata
from siddhanta_surya.sines import RADIUS, arc, kranti, sin
from siddhanta_surya.units import QUARTER_DAY


@frozen
class Valana:
    """Positive when the ecliptic, followed eastward, points north of the local east."""

    aksa: Real
    ayana: Real
    angulas: Real


def _share_of_half_day(hour_angle: Real, half_day: Real) -> Real:
    """Return the hour angle over the half day, or over six hours if the body does not rise."""
    return hour_angle / where(half_day > 0, half_day, QUARTER_DAY)


def ayana_valana(tropical: Real) -> Real:
    with unrecorded():
        return kranti(tropical + 90)


@rule("4.24-25")
def valana(
    tropical: Real,
    hour_angle: Real,
    half_day: Real,
    latitude: float,
    valana_nata: ValanaNata = "literal",
) -> Valana:
    """The angle between the ecliptic and the east-west line through the eclipsed body.

    The tropical longitude and the place's latitude are in degrees, and the body's hour angle and
    half day in asus. The two parts of the angle are in degrees, and their sum is given in aṅgulas.
    """
    scaled = valana_nata == "scaled"
    nata = 90 * _share_of_half_day(hour_angle, half_day) if scaled else hour_angle / 60
    aksa, ayana = arc(-sin(nata) * sin(latitude) / RADIUS), ayana_valana(tropical)
    mark = commentary("with the half day as 90°", scaled)
    note("hour angle", nata, Unit.DEGREES, "4.24", term="nata", **mark)
    note("deflection for the latitude", aksa, Unit.DEGREES, "4.24", term="valanāṃśa")
    note("declination three signs ahead", ayana, Unit.DEGREES, "4.25", term="krāntyaṃśa")
    angulas = sin(aksa + ayana) / VALANA_DIVISOR
    return Valana(aksa, ayana, note("deflection", angulas, Unit.ANGULAS, "4.25", term="valana"))


@rule("4.26")
def minutes_in_angula(hour_angle: Real, half_day: Real) -> Real:
    """The scale of a drawing: discs are drawn larger near the horizon.

    The hour angle and the half day are in asus. The result is the arcminutes in one aṅgula. Below
    the horizon we keep the horizon's value.
    """
    height = clip(1 - absolute(_share_of_half_day(hour_angle, half_day)), 0.0, 1.0)
    scale = MINUTES_IN_ANGULA + where(half_day > 0, height, 0.0)
    mark = ours("below the horizon we keep the horizon's scale", bool(np.any(height == 0)))
    return note("arcminutes in an aṅgula", scale, Unit.ARCMINUTES, **mark)
