"""The Moon's shadow on the Earth's ellipsoid, in the manner of Bessel."""

import numpy as np
from attrs import frozen

from siddhanta import Body
from siddhanta.arrays import Floats, Real, as_array
from siddhanta_sky.constants import RADII
from siddhanta_sky.eclipses import vectors
from siddhanta_sky.eclipses.passages import Passages
from siddhanta_sky.eclipses.vectors import SPIN, flattened, rounded
from siddhanta_sky.geometry import dot, length, unit

_MOMENT = 1e-4  # days, for speeds


@frozen(eq=False)
class Shadow:
    """The two cones at an instant. Lengths are kilometres."""

    moon: Floats
    axis: Floats
    """The unit vector from the Moon to the Sun."""
    sun_distance: Floats
    """The Sun's distance from the Moon."""

    @classmethod
    def of(cls, passages: Passages, time: Real) -> "Shadow":
        sun, moon = passages.at(time)
        return cls(moon, unit(sun - moon), length(sun - moon))

    def to_axis(self, point: Floats) -> Floats:
        """Return the shortest vector from a point to the axis."""
        to_moon = self.moon - point
        return to_moon - dot(to_moon, self.axis) * self.axis

    @property
    def centre(self) -> Floats:
        """The point of the axis that is nearest the Earth's centre."""
        return self.to_axis(np.zeros_like(self.moon))

    def _cone_radius(self, point: Floats, moon_radius: float) -> Floats:
        sine = (RADII[Body.SUN] + moon_radius) / self.sun_distance
        behind = dot(self.moon - point, self.axis)
        return as_array((moon_radius + behind * sine) / np.sqrt(1 - sine**2))

    def penumbra(self, point: Floats) -> Floats:
        """Return the radius of the penumbra where it passes a point."""
        return self._cone_radius(point, vectors.LIMB_RADII[Body.MOON])

    def depth(self, point: Floats) -> Floats:
        """Return how far a point lies within the penumbra."""
        return self.penumbra(point) - length(self.to_axis(point))

    def umbra(self, point: Floats) -> Floats:
        """Return the radius of the umbra: positive in a total eclipse, negative in an annular."""
        return -self._cone_radius(point, -vectors.MOON_VALLEY_RADIUS)

    def _across(self, point: Floats) -> tuple[Floats, Floats]:
        """Take the line through a point that is parallel to the axis, with the Earth made round.

        Return its nearest point to the Earth's centre, and its direction.
        """
        point, course = rounded(point), unit(rounded(self.axis))
        return point - dot(point, course) * course, course

    def clearance(self, point: Floats) -> Floats:
        """Return a number that is positive if that line through a point meets the Earth.

        It is then the square of the height there, which is about the sine of the Sun's altitude.
        """
        across = self._across(point)[0]
        return 1 - dot(across, across)

    def ground(self, point: Floats, height: Real | None = None) -> Floats:
        """Return where that line meets the sunlit side, or else the nearest place on the limb.

        If a height is given, return the nearest place that has it.
        """
        across, course = self._across(point)
        if height is None:
            height = np.sqrt(np.maximum(self.clearance(point), 0.0))
        return flattened(unit(across) * np.sqrt(1 - height**2) + height * course)


def shadow_velocity(passages: Passages, time: Real, ground: Floats) -> Floats:
    """Return the velocity of the axis past a place that turns with the Earth, in km a day."""
    step = SPIN * _MOMENT * np.array([-ground[1], ground[0], 0 * ground[2]])
    before = Shadow.of(passages, time - _MOMENT).to_axis(ground - step)
    after = Shadow.of(passages, time + _MOMENT).to_axis(ground + step)
    return (after - before) / (2 * _MOMENT)
