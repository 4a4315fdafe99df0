"""The options that decide how the verses are read. Every rule takes its sines from here."""

from typing import Literal

from attrs import frozen

from siddhanta.arrays import Real, floor
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.sines import ExactSines, Sines, SineTable
from siddhanta.classical.sphere import Globe
from siddhanta_goladipika import constants as c

VILLAGE = float(c.VILLAGE_SIN_LATITUDE)
"""The Sine of latitude in all the book's examples, and so the default of every rule."""

DIMENSIONS = Dimensions(
    c.EARTH_DIAMETER, c.SUN_DIAMETER, c.MOON_DIAMETER, c.SUN_DISTANCE, c.MOON_DISTANCE
)
_SINES: dict[str, Sines] = {"table": SineTable(c.SINES), "exact": ExactSines(c.RADIUS)}


class _GlobeByProduct(Globe):
    """Right ascension by v. 91. The day radius is rounded, or the solstice would be under 90°."""

    def sin_right_ascension(self, longitude: Real) -> Real:
        day_radius = floor(self.day_radius(self.sin_declination(longitude)) + 0.5)
        return c.LEAST_DAY_RADIUS * self.sines.sin(longitude) / day_radius


@frozen
class Reading:
    """The text's options that its rules depend on. `siddhanta rule` fills them from the text."""

    sines: Literal["table", "exact"] = "table"
    ascension: Literal["root", "product"] = "root"
    true_declination: Literal["pole", "crude", "sum"] = "pole"
    cara_divisor: Literal["sidereal", "solar"] = "sidereal"
    surface_parallax: Literal["horizontal", "momentary"] = "horizontal"
    dimensions: Dimensions = DIMENSIONS

    @property
    def globe(self) -> Globe:
        return self.globe_at(0.0)

    def globe_at(self, sin_latitude: float) -> Globe:
        kind = Globe if self.ascension == "root" else _GlobeByProduct
        return kind(_SINES[self.sines], c.SIN_OBLIQUITY, sin_latitude)


def asus(degrees: Real) -> Real:
    """The time, in asus, in which so many degrees of the equator rise."""
    return degrees * c.ASUS_IN_A_TURN / 360


def degrees_of(time_in_asus: Real) -> Real:
    return time_in_asus * 360 / c.ASUS_IN_A_TURN
