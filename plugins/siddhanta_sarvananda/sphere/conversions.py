"""Changes of coordinates (vipariṇāma, II.7). Everything is in degrees."""

from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, sign
from siddhanta.line_marks import commentary
from siddhanta_sarvananda.constants.coordinates import COSINE_IN_COMMENTARY
from siddhanta_sarvananda.constants.eclipses import OBLIQUITY
from siddhanta_sarvananda.marks import TRUE_SINES, both
from siddhanta_sarvananda.sphere.coordinates import Ecliptic, Equatorial, turn
from siddhanta_sarvananda.trigonometry.exact import acos, asin, atan, atan2, cos, hypot, sin, tan


@frozen(eq=False)
class Polar:
    """The dhruva and the śara: a place measured along the circle through the celestial pole."""

    longitude: Real
    latitude: Real


@rule("II.7.1-2")
def equatorial_exactly(longitude: Real, latitude: Real) -> Equatorial:
    """Right ascension and declination, with the constants of I.7 and finer tables.

    All angles are in degrees.
    """
    return Equatorial(*turn(longitude, latitude, 1, COSINE_IN_COMMENTARY, "exact", "exact"))


@rule("II.7.3-4")
def ecliptic_exactly(right_ascension: Real, declination: Real) -> Ecliptic:
    """Tropical longitude and latitude, with the constants of I.7 and finer tables.

    All angles are in degrees.
    """
    return Ecliptic(*turn(right_ascension, declination, -1, COSINE_IN_COMMENTARY, "exact", "exact"))


def _by_auxiliary_angle(along: Real, across: Real, obliquity: float) -> tuple[Real, Real]:
    up, out = sin(across), cos(across) * sin(along)
    auxiliary = atan2(up, out)
    note("auxiliary angle (ādya)", auxiliary, Unit.DEGREES, term="ādya", **TRUE_SINES)
    slope = note("corrected obliquity", auxiliary + obliquity, Unit.DEGREES)
    from_equinox = hypot(up, out)
    turned = atan2(from_equinox * cos(slope), cos(across) * cos(along))
    return normalize(turned), asin(from_equinox * sin(slope))


@rule("II.7.5-6")
def equatorial_by_angle(longitude: Real, latitude: Real) -> Equatorial:
    """Right ascension and declination, through an auxiliary angle at the equinox.

    All angles are in degrees.
    """
    return Equatorial(*_by_auxiliary_angle(longitude, latitude, OBLIQUITY))


@rule("II.7.7-8")
def ecliptic_by_angle(right_ascension: Real, declination: Real) -> Ecliptic:
    """Tropical longitude and latitude, through an auxiliary angle at the equinox.

    All angles are in degrees.
    """
    return Ecliptic(*_by_auxiliary_angle(right_ascension, declination, -OBLIQUITY))


@rule("II.7.9-11")
def from_polar(
    dhruva: Real, polar_latitude: Real, divisor: Literal["example", "verse"] = "example"
) -> Ecliptic:
    """Longitude and latitude from polar longitude and polar latitude.

    All angles are in degrees. The example divides by the cosine of the correction, which is exact.
    The verse divides by that of the auxiliary angle, and then a small latitude has no solution.
    """
    if np.any(absolute(polar_latitude) >= 90):
        raise InputError("The rule needs a polar latitude between −90° and 90°.")
    auxiliary = atan(tan(OBLIQUITY) * cos(dhruva))
    note("auxiliary angle (ādya)", auxiliary, Unit.DEGREES, "II.7.9", term="ādya", **TRUE_SINES)
    correction = atan(sin(auxiliary) * tan(polar_latitude))
    note("correction", correction, Unit.DEGREES, "II.7.9-10", **TRUE_SINES)
    size = acos(cos(polar_latitude) / cos(correction if divisor == "example" else auxiliary))
    mark = commentary("the example's divisor, and not the verse's", when=divisor == "example")
    latitude = sign(polar_latitude) * size
    note("latitude", latitude, Unit.DEGREES, "II.7.10-11", term="śara", **both(TRUE_SINES, mark))
    return Ecliptic(normalize(dhruva + correction), latitude)


@rule("II.7.11-13")
def to_polar(longitude: Real, latitude: Real) -> Polar:
    """Polar longitude and polar latitude from longitude and latitude.

    All angles are in degrees.
    """
    if np.any(absolute(latitude) >= 90 - OBLIQUITY):
        raise InputError(f"The rule holds within {90 - OBLIQUITY:g}° of the ecliptic.")
    slope = tan(latitude)
    tangent = slope * cos(longitude) / (slope * sin(longitude) - 1 / tan(OBLIQUITY))
    correction = note("correction", atan(tangent), Unit.DEGREES, "II.7.11-12", **TRUE_SINES)
    size = acos(cos(latitude) * cos(correction))
    return Polar(normalize(longitude + correction), sign(latitude) * size)
