"""The day circle, the gnomon and the rising of the ecliptic, by a text's own sines.

Longitudes are tropical. Arcs are degrees, north and west of the meridian are positive, and
every length is in units of the radius of the sines.
"""

from enum import StrEnum
from functools import lru_cache
from typing import Self

import numpy as np
from attrs import evolve, frozen

from siddhanta.arrays import Real, absolute, as_real, floor, normalize, sign, sqrt, where, wrap
from siddhanta.classical.ascensions import InverseAscension
from siddhanta.classical.sines import Sines
from siddhanta.errors import InputError, Unsupported

POLAR_LATITUDE = 66.0
"""The latitude beyond which, with the texts' obliquity, some signs rise backwards or never."""


class Side(StrEnum):
    """The half of the horizon that a point crosses."""

    RISING = "rising"
    SETTING = "setting"

    @property
    def sign(self) -> int:
        """+1 for rising and −1 for setting."""
        return 1 if self is Side.RISING else -1


def other_leg(hypotenuse: Real, base: Real) -> Real:
    """Return the third side of a right triangle, or 0 if the `base` exceeds the `hypotenuse`."""
    square = hypotenuse * hypotenuse - base * base
    if isinstance(square, np.ndarray):
        return np.sqrt(np.maximum(square, 0.0))
    return sqrt(0.0 if square < 0 else square)


def shadow_of(height: float, great_gnomon: Real, radius: float) -> Real:
    """Return the shadow of an upright rod, in the unit of its `height`.

    The `great_gnomon` is the Sine of the body's altitude for that `radius`. While the body is
    below the horizon the result is NaN.
    """
    return height * other_leg(radius, great_gnomon) / where(great_gnomon > 0, great_gnomon, np.nan)


@frozen
class Globe:
    """The celestial sphere of one text, set for one latitude.

    Its methods take one number or an array. A `longitude` is tropical, arcs are degrees, and an
    `hour_angle` is positive to the west. A Sine is a sine times the radius of the table.

    Parameters
    ----------
    sines
        The text's table of sines.
    sin_obliquity
        The Sine of the obliquity, such as 1397 for a radius of 3438.
    sin_latitude
        The Sine of the latitude of the place, positive to the north.

    Examples
    --------
    >>> from siddhanta.classical.sines import ExactSines
    >>> globe = Globe(ExactSines(3438), 1397).at(23.15)
    >>> round(globe.ascensional_difference(globe.sin_declination(90.0)), 1)
    11.0
    """

    sines: Sines
    sin_obliquity: float
    sin_latitude: float = 0.0

    def __attrs_post_init__(self) -> None:
        if not abs(self.sin_latitude) <= self.radius:
            raise InputError(
                f"The Sine of a latitude lies between −{self.radius:g} and {self.radius:g}, "
                f"and {self.sin_latitude:g} does not."
            )

    def at(self, latitude: float) -> Self:
        """Return a copy that is set for a `latitude` in degrees north."""
        return evolve(self, sin_latitude=float(self.sines.sin(latitude)))

    @property
    def radius(self) -> float:
        """The radius of the sines."""
        return self.sines.radius

    @property
    def latitude(self) -> float:
        """The latitude of the place, in degrees north."""
        return float(self.sines.arc(self.sin_latitude))

    @property
    def cos_latitude(self) -> float:
        """The Sine of the colatitude (lambajyā)."""
        return float(other_leg(self.radius, self.sin_latitude))

    @property
    def tan_latitude(self) -> float:
        """The Sine of the latitude divided by that of the colatitude."""
        self.refuse_pole()
        return self.sin_latitude / self.cos_latitude

    def refuse_pole(self) -> None:
        """Raise `Unsupported` if the place is a pole."""
        if self.cos_latitude == 0:
            raise Unsupported("the rule divides by the Sine of colatitude, which is 0 at a pole")

    def refuse_polar_zone(self) -> None:
        """Raise `Unsupported` from 66° of latitude to the pole."""
        # The margin refuses 66° itself, whose Sine may give back an arc a little below 66°.
        if abs(self.latitude) > POLAR_LATITUDE - 1e-9 or self.cos_latitude <= self.sin_obliquity:
            raise Unsupported(
                f"the rules for the rising of the signs fail from {POLAR_LATITUDE:g}° of latitude "
                "to the pole, where some signs rise backwards or never"
            )

    def sin_declination(self, longitude: Real) -> Real:
        """Return the Sine of the declination of the ecliptic at a `longitude`."""
        return self.sin_obliquity * self.sines.sin(longitude) / self.radius

    def declination(self, longitude: Real) -> Real:
        """Return the declination of the ecliptic at a `longitude`, in degrees."""
        return self.sines.arc(self.sin_declination(longitude))

    def day_radius(self, sin_declination: Real) -> Real:
        """Return the radius of the day circle (dyujyā) for a `sin_declination`."""
        return other_leg(self.radius, sin_declination)

    def earth_sine(self, sin_declination: Real) -> Real:
        """Return the Sine from horizon to six o'clock circle, for a `sin_declination`."""
        return sin_declination * self.tan_latitude

    def sin_amplitude(self, sin_declination: Real) -> Real:
        """Return the Sine of the rising point north of east (agrā), for a `sin_declination`."""
        self.refuse_pole()
        return sin_declination * self.radius / self.cos_latitude

    def circumpolar(self, sin_declination: Real) -> Real:
        """Return +1 for a `sin_declination` that never sets, −1 if it never rises, or else 0."""
        stays = absolute(sin_declination) >= self.cos_latitude
        return where(stays, sign(sin_declination * self.sin_latitude), 0.0)

    def ascensional_difference(self, sin_declination: Real) -> Real:
        """Return the cara for a `sin_declination`, in degrees: ±90° if it never sets or rises."""
        if self.cos_latitude == 0:
            return 90.0 * self.circumpolar(sin_declination)
        earth_sine = self.earth_sine(sin_declination)
        return self.sines.arc(earth_sine * self.radius / self.day_radius(sin_declination))

    def sin_right_ascension(self, longitude: Real) -> Real:
        """Return the Sine of the right ascension of the ecliptic at a `longitude`."""
        sine = self.sines.sin(longitude)
        sin_declination = self.sin_obliquity * sine / self.radius
        in_day_circle = sign(sine) * other_leg(sine, sin_declination)
        return in_day_circle * self.radius / self.day_radius(sin_declination)

    def right_ascension(self, longitude: Real) -> Real:
        """Return the right ascension of a `longitude`, in degrees. It does not wrap at 360°."""
        arc = self.sines.arc(self.sin_right_ascension(longitude))
        in_quadrant = where(absolute(wrap(longitude)) <= 90, arc, 180.0 - arc)
        return longitude + wrap(in_quadrant - longitude)

    def oblique_ascension(self, longitude: Real, side: Side = Side.RISING) -> Real:
        """Return the degree of the equator that crosses one `side` with a `longitude`."""
        cara = self.ascensional_difference(self.sin_declination(longitude))
        return self.right_ascension(longitude) - side.sign * cara

    def time_of_sign(self, longitude: Real, side: Side = Side.RISING) -> Real:
        """Return the degrees of the equator that cross one `side` with a `longitude`'s sign."""
        self.refuse_polar_zone()
        start = 30.0 * floor(longitude / 30.0)
        return self.oblique_ascension(start + 30.0, side) - self.oblique_ascension(start, side)

    def great_gnomon(self, sin_declination: Real, hour_angle: Real) -> Real:
        """Return the Sine of the altitude for a `sin_declination` and an `hour_angle`."""
        # The earth-sine is multiplied out, so that this holds at the poles too.
        above_six = self.sines.cos(hour_angle) * self.day_radius(sin_declination) / self.radius
        return (above_six * self.cos_latitude + sin_declination * self.sin_latitude) / self.radius

    def azimuth(self, sin_declination: Real, hour_angle: Real) -> Real:
        """Return degrees from north through east, for a `sin_declination` and `hour_angle`."""
        scale = self.day_radius(sin_declination) / self.radius
        above_six = self.sines.cos(hour_angle) * scale
        north = (sin_declination * self.cos_latitude - above_six * self.sin_latitude) / self.radius
        east = -self.sines.sin(hour_angle) * scale
        return normalize(as_real(np.degrees(np.arctan2(east, north))))

    def ascendant(self, meridian_ascension: Real) -> Real:
        """Return the rising longitude for a `meridian_ascension`, by our root finder."""
        self.refuse_polar_zone()
        return _inverse(self, rising=True).longitude(meridian_ascension + 90.0)

    def midheaven(self, meridian_ascension: Real) -> Real:
        """Return the longitude on the meridian for a `meridian_ascension`, by our root finder."""
        return _inverse(self, rising=False).longitude(meridian_ascension)

    def meridian_sine(self, midheaven: Real) -> Real:
        """Return the Sine of the `midheaven`'s zenith distance, positive to the south."""
        return self.sines.sin(self.latitude - self.declination(midheaven))


def _inverse(globe: Globe, *, rising: bool) -> InverseAscension:
    try:
        hash(globe)
    except TypeError:  # a plugin's own kind of Sines need not have a hash
        return _kept_inverse.__wrapped__(globe, rising)
    return _kept_inverse(globe, rising)


@lru_cache(maxsize=32)
def _kept_inverse(globe: Globe, rising: bool) -> InverseAscension:
    if rising:
        return InverseAscension(globe.oblique_ascension, within=110)
    return InverseAscension(globe.right_ascension, within=20)
