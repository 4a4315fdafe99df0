"""Discs, parallax and the cone of the Earth's shadow, from lengths in yojanas."""

import math

from attrs import frozen

from siddhanta.arrays import Real
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import Sizes


@frozen
class Dimensions:
    """The sizes that eclipses depend on, in yojanas or in any other one unit.

    Parameters
    ----------
    earth, sun, moon
        The diameters.
    sun_distance, moon_distance
        The mean distances from the Earth's centre.
    """

    earth: float
    sun: float
    moon: float
    sun_distance: float
    moon_distance: float

    @property
    def mean_radii(self) -> float:
        """The sum of the radii of the Sun and the Moon at their mean distances, in minutes."""
        return 30 * math.degrees(self.sun / self.sun_distance + self.moon / self.moon_distance)

    def resized(self, sizes: Sizes) -> "Dimensions":
        """Return a copy with another text's `sizes`. The two distances keep their ratio."""
        moon_distance = sizes.moon_orbit / math.tau
        sun_distance = moon_distance * self.sun_distance / self.moon_distance
        if not (0 < sizes.earth < sizes.sun and sizes.moon > 0 and moon_distance > sizes.earth):
            raise InputError(
                "The Earth casts a cone of shadow only if all sizes are positive, the Sun is "
                "larger than the Earth, and the Moon's orbit lies well outside the Earth."
            )
        return Dimensions(sizes.earth, sizes.sun, sizes.moon, sun_distance, moon_distance)

    def shadow_length(self, sun_distance: Real) -> Real:
        """Return the length of the Earth's shadow, from its centre, for a true `sun_distance`."""
        return self.earth * sun_distance / (self.sun - self.earth)

    def shadow_width(self, shadow_length: Real, moon_distance: Real) -> Real:
        """Return the diameter of a shadow of `shadow_length` at a true `moon_distance`."""
        return self.earth * (shadow_length - moon_distance) / shadow_length


def lamp_shadow(gnomon: float, lamp: float, distance: float) -> float:
    """Return the shadow of a `gnomon` at a `distance` from a higher `lamp`, all in one unit."""
    if not (0 < gnomon < lamp and distance >= 0):
        raise InputError("Give a lamp that is higher than the gnomon, and no negative length.")
    return distance * gnomon / (lamp - gnomon)
