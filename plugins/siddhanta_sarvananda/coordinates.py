"""Between the ecliptic and the equator (vipariṇāma, I.7). Everything is in degrees."""

from typing import Literal, TypeAlias

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real, as_real, normalize
from siddhanta.derivation import Unit, note
from siddhanta.rules import rule
from siddhanta_sarvananda.constants import coordinates as c
from siddhanta_sarvananda.trigonometry import TRIGONOMETRY, SineSource, exact_atan2

CosObliquity: TypeAlias = Literal["commentary", "verse", "refined"]

COSINES: dict[CosObliquity, float] = {
    "commentary": c.COSINE_IN_COMMENTARY,
    "verse": c.COSINE_IN_VERSES,
    "refined": c.COSINE_IN_VERSES * c.COSINE_REFINEMENT,
}


@frozen(eq=False)
class Equatorial:
    right_ascension: Real
    declination: Real


@frozen(eq=False)
class Ecliptic:
    longitude: Real
    latitude: Real


def turn(
    along: Real, across: Real, way: int, cosine: float, source: SineSource = "table"
) -> tuple[Real, Real]:
    """Rotate by the obliquity. Tangents are true ones, as in the book's finer tables."""
    sines = TRIGONOMETRY[source].sines
    sine, tangent = sines.sin(along), as_real(np.tan(np.radians(across)))
    upright = cosine * sine - way * c.SINE_OF_OBLIQUITY * tangent
    tilted = way * sines.cos(across) * sine / c.COSECANT_OF_OBLIQUITY
    turned = normalize(exact_atan2(upright, sines.cos(along)))
    return turned, sines.arc(cosine * sines.sin(across) + tilted)


@rule("I.7.1-7")
def to_equator(
    longitude: Real, latitude: Real, cos_obliquity: CosObliquity = "commentary"
) -> Equatorial:
    """Right ascension and declination from tropical longitude and latitude.

    All in degrees.
    """
    right_ascension, declination = turn(longitude, latitude, 1, COSINES[cos_obliquity])
    note("declination", declination, Unit.DEGREES, "I.7.4-5")
    note("right ascension", right_ascension, Unit.DEGREES, "I.7.6-7")
    return Equatorial(right_ascension, declination)


@rule("I.7.1-3, I.7.10-13")
def to_ecliptic(
    right_ascension: Real, declination: Real, cos_obliquity: CosObliquity = "commentary"
) -> Ecliptic:
    """Tropical longitude and latitude from right ascension and declination.

    All in degrees.
    """
    longitude, latitude = turn(right_ascension, declination, -1, COSINES[cos_obliquity])
    note("latitude", latitude, Unit.DEGREES, "I.7.10-11")
    note("longitude", longitude, Unit.LONGITUDE, "I.7.12-13")
    return Ecliptic(longitude, latitude)
