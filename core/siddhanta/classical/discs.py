"""Discs, parallax and the cone of the Earth's shadow, from lengths in yojanas."""

import math

from attrs import frozen

from siddhanta.arrays import Real
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import Sizes


@frozen
class Dimensions:
    """Three diameters and two mean distances."""

    earth: float
    sun: float
    moon: float
    sun_distance: float
    moon_distance: float

    def resized(self, sizes: Sizes) -> "Dimensions":
        """With another text's sizes. The distances keep their ratio, which the month fixes."""
        moon_distance = sizes.moon_orbit / math.tau
        sun_distance = moon_distance * self.sun_distance / self.moon_distance
        if not (0 < sizes.earth < sizes.sun and sizes.moon > 0 and moon_distance > sizes.earth):
            raise InputError(
                "The Earth casts a cone of shadow only if all sizes are positive, the Sun is "
                "larger than the Earth, and the Moon's orbit lies well outside the Earth."
            )
        return Dimensions(sizes.earth, sizes.sun, sizes.moon, sun_distance, moon_distance)

    def shadow_length(self, sun_distance: Real) -> Real:
        """From the Earth's centre to the tip of the cone."""
        return self.earth * sun_distance / (self.sun - self.earth)

    def shadow_width(self, shadow_length: Real, moon_distance: Real) -> Real:
        """Where the Moon crosses the cone."""
        return self.earth * (shadow_length - moon_distance) / shadow_length


def lamp_shadow(gnomon: float, lamp: float, distance: float) -> float:
    """The shadow of a gnomon at a distance from a higher lamp: the model of the Earth's shadow."""
    if not (0 < gnomon < lamp and distance >= 0):
        raise InputError("Give a lamp that is higher than the gnomon, and no negative length.")
    return distance * gnomon / (lamp - gnomon)
