"""The elements of a syzygy, which stay fixed while its eclipse is computed."""

import math

from attrs import frozen

from siddhanta import InputError
from siddhanta.arrays import Real
from siddhanta_sarvananda.motion.discs import SUN_PARALLAX

# Wide enough for any text's Sun and Moon, and narrow enough to catch a wrong unit.
_BOUNDS = {
    "t0": (-60, 120, "ghaṭikās from mean sunrise"),
    "sun": (0, 360, "degrees"),
    "mean_sun": (0, 360, "degrees"),
    "relative_speed": (5, 25, "minutes of arc a ghaṭikā"),
    "latitude": (-360, 360, "minutes of arc"),
    "latitude_rate": (-3, 3, "minutes of arc a ghaṭikā"),
    "parallax": (30, 100, "minutes of arc"),
    "sun_diameter": (10, 60, "minutes of arc"),
    "moon_diameter": (10, 60, "minutes of arc"),
    "sun_speed": (0, 2, "minutes of arc a ghaṭikā"),
}


@frozen(kw_only=True)
class Elements:
    """A syzygy. Times are ghaṭikās from 06:00 mean time: at the place in I.8, at Ujjain in II.8."""

    t0: float
    """The time of the syzygy."""
    sun: float
    """The Sun's tropical longitude then, in degrees."""
    mean_sun: float
    """The mean Sun at time 0, in degrees."""
    relative_speed: float
    """The Moon's motion minus the Sun's, in minutes of arc a ghaṭikā."""
    latitude: float
    """The Moon's, in minutes of arc, north positive."""
    latitude_rate: float
    """Minutes of arc a ghaṭikā, positive at the ascending node."""
    parallax: float
    """The Moon's horizontal parallax, in minutes of arc, as are the diameters."""
    sun_diameter: float
    moon_diameter: float
    sun_speed: float = 1.0
    """Minutes of arc a ghaṭikā."""

    def __attrs_post_init__(self) -> None:
        for name, (low, high, unit) in _BOUNDS.items():
            value = getattr(self, name)
            if not low <= value <= high:
                raise InputError(
                    f"The element {name} is in {unit}, from {low} to {high}, "
                    f"and cannot be {value:g}."
                )

    @property
    def net_parallax(self) -> float:
        """The Moon's parallax minus the Sun's."""
        return self.parallax - SUN_PARALLAX

    @property
    def half_sum(self) -> float:
        return (self.sun_diameter + self.moon_diameter) / 2

    @property
    def speed_on_path(self) -> float:
        return math.hypot(self.relative_speed, self.latitude_rate)

    def least_distance(self, shift: float = 0.0) -> float:
        """Minutes by which the Moon passes north of the Sun, with its path moved `shift` north."""
        return (self.latitude + shift) * self.relative_speed / self.speed_on_path

    def time_of_least_distance(self, shift: float = 0.0) -> float:
        return self.t0 - (self.latitude + shift) * self.latitude_rate / self.speed_on_path**2

    def elongation_at(self, time: Real) -> Real:
        """Minutes of arc by which the Moon is east of the Sun. The book's tithi is its size."""
        return self.relative_speed * (time - self.t0)

    def latitude_at(self, time: Real) -> Real:
        return self.latitude + self.latitude_rate * (time - self.t0)

    def moon_at(self, time: Real) -> Real:
        """The Moon's longitude in degrees, about a conjunction."""
        return self.sun + (self.relative_speed + self.sun_speed) * (time - self.t0) / 60
