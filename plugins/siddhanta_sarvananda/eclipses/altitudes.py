"""The distance of the centres from altitudes and azimuths, without the nonagesimal (II.8(2))."""

import numpy as np
from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, absolute, sign, where, wrap
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.motion.discs import SUN_PARALLAX
from siddhanta_sarvananda.sphere.coordinates import Equatorial
from siddhanta_sarvananda.sphere.twilight import refraction
from siddhanta_sarvananda.trigonometry.exact import asin, sin
from siddhanta_sarvananda.trigonometry.tables import quotient
from siddhanta_sarvananda.trigonometry.triangles import solve_angles, solve_side
from siddhanta_sarvananda.units import MINUTE


@frozen(eq=False)
class Horizontal:
    """A body's direction in degrees. The azimuth counts from the north, and is positive east."""

    azimuth: Real
    zenith_distance: Real


@rule("II.8(2).2-4")
def azimuth_and_zenith_distance(hour_angle: Real, declination: Real, latitude: Real) -> Horizontal:
    """Where a body stands as seen from the Earth's centre, by Napier's analogies.

    All angles are in degrees, and the hour angle is positive in the east. The verse's rule of sines
    fails on the meridian and below the horizon, so the zenith distance comes from II.6.20.
    """
    hour_angle = wrap(hour_angle)
    angles = solve_angles(90 - declination, 90 - latitude, absolute(hour_angle))
    note("first arc", angles.half_difference, Unit.DEGREES, "II.8(2).2-3", **TRUE_SINES)
    note("second arc", angles.half_sum, Unit.DEGREES, "II.8(2).3", **TRUE_SINES)
    azimuth = sign(hour_angle) * angles.first
    note("azimuth", azimuth, Unit.DEGREES, "II.8(2).3", term="yutāṃśa")
    distance = solve_side(90 - declination, 90 - latitude, hour_angle)
    mark = ours("by II.6.20, as the verse's rule fails on the meridian")
    note("zenith distance", distance, Unit.DEGREES, "II.8(2).4", term="natāṃśa", **mark)
    return Horizontal(azimuth, distance)


@rule("II.8(2).5")
def seen_zenith_distance(zenith_distance: Real, parallax: Real) -> Real:
    """A zenith distance with parallax added and refraction taken off.

    Both zenith distances are in degrees, and the horizontal parallax is in minutes. Below the
    horizon the refraction is kept at its last value.
    """
    lowered = zenith_distance + parallax * MINUTE * sin(zenith_distance)
    with unrecorded():
        minutes = refraction(where(lowered > 90, 90.0, lowered))
    return lowered - minutes * MINUTE


@rule("II.8(2).6-7")
def separation(zenith_distance: Real, other_zenith_distance: Real, azimuths_apart: Real) -> Real:
    """The distance between two bodies, from their zenith distances and azimuths.

    The inputs are in degrees, and the result is in minutes.
    """
    swap = zenith_distance < other_zenith_distance
    greater = where(swap, other_zenith_distance, zenith_distance)
    lesser = where(swap, zenith_distance, other_zenith_distance)
    between = absolute(wrap(azimuths_apart))
    angles = solve_angles(greater, lesser, between)
    note("first arc", angles.half_difference, Unit.DEGREES, **TRUE_SINES)
    note("second arc", angles.half_sum, Unit.DEGREES, **TRUE_SINES)
    by_sines = asin(quotient(sin(greater) * sin(between), sin(angles.first)))
    # The verse's quotient is 0/0 on one vertical circle, and cannot pass 90°.
    by_cosines = solve_side(greater, lesser, between)
    by_verse = (sin(angles.first) > 1e-6) & (by_cosines < 90)
    distance = where(by_verse, by_sines, by_cosines) / MINUTE
    mark = (
        TRUE_SINES if np.all(by_verse) else ours("by II.6.20, as the verse's quotient fails here")
    )
    return note("distance of the centres", distance, Unit.ARCMINUTES, term="kendrāntara", **mark)


@rule("II.8(2).1-7, II.10.12-13")
def distance_by_altitudes(
    hour_angle: Real, sun: Equatorial, moon: Equatorial, latitude: Real, parallax: Real
) -> Real:
    """The seen distance between the centres of the Sun and Moon, without the nonagesimal.

    The result and the Moon's horizontal parallax are in minutes. The other inputs are in degrees,
    and the Sun's hour angle is positive in the east.
    """
    moon_hour_angle = hour_angle + wrap(moon.right_ascension - sun.right_ascension)
    note("Moon's hour angle", moon_hour_angle, Unit.DEGREES, "II.8(2).1")

    def seen(whose: str, angle: Real, declination: Real, lowering: Real) -> Horizontal:
        true = azimuth_and_zenith_distance(angle, declination, latitude)
        distance = seen_zenith_distance(true.zenith_distance, lowering)
        label = f"{whose} seen zenith distance"
        note(label, distance, Unit.DEGREES, "II.8(2).5", term="natāṃśa", **TRUE_SINES)
        return Horizontal(true.azimuth, distance)

    of_sun = seen("Sun's", hour_angle, sun.declination, SUN_PARALLAX)
    of_moon = seen("Moon's", moon_hour_angle, moon.declination, parallax)
    azimuths_apart = of_sun.azimuth - of_moon.azimuth
    return separation(of_sun.zenith_distance, of_moon.zenith_distance, azimuths_apart)


@rule("II.8(2).8")
def eclipsed_part(distance: Real, sun_diameter: Real, moon_diameter: Real) -> Real:
    """How much of the Sun's diameter is covered, which is negative outside the eclipse.

    The inputs and the result are in minutes.
    """
    part = (sun_diameter + moon_diameter) / 2 - distance
    return note("eclipsed part", part, Unit.ARCMINUTES, term="grāsa")
