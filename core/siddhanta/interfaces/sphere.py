"""The sky as seen from a place. Longitudes here are tropical.

Where a rule fails for a whole place, as rising times do near the poles, the method raises
`Unsupported`. Where only some instants have no answer, those elements are NaN, and tables show
them as a dash.
"""

from abc import ABC, abstractmethod
from enum import IntEnum

from attrs import frozen

from siddhanta.arrays import Floats, Real, Whole
from siddhanta.bodies import Body
from siddhanta.diagrams import Diagram
from siddhanta.places import Place
from siddhanta.text import Text


class DayKind(IntEnum):
    POLAR_NIGHT = -1
    ORDINARY = 0
    POLAR_DAY = 1


@frozen(eq=False)
class Daylight:
    """Sunrise and sunset are NaN on a day that is not ordinary. Its length is then 0 or 1."""

    sunrise: Real
    sunset: Real
    length: Real
    kind: Whole
    """Values of `DayKind`."""


@frozen(eq=False)
class Gnomon:
    """Where the Sun's centre stands, without refraction."""

    altitude: Real
    azimuth: Real
    """From north through east."""
    shadow: Real
    """Of a gnomon of 12 aṅgulas. NaN while the Sun is down."""


@frozen(eq=False)
class Parallax:
    """What is added to the Moon's geocentric place to give the one that is seen."""

    longitude: Real
    latitude: Real


class Sphere(Text, ABC):
    capability = "sphere"

    @property
    def horizon(self) -> float:
        """The altitude of the Sun's centre at what the text calls sunrise."""
        return 0.0

    @abstractmethod
    def declination(self, body: Body, jd: Real) -> Real: ...

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        """Sunrise and sunset either side of the local noon of the civil day with that number."""
        raise self.no_rule_for("sunrise")

    def right_ascension(self, body: Body, jd: Real) -> Real:
        raise self.no_rule_for("right ascension")

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        """The right ascension of the meridian: the local sidereal time in degrees."""
        raise self.no_rule_for("the right ascension of the meridian")

    def ascendant(self, jd: Real, place: Place) -> Real:
        raise self.no_rule_for("the ascendant")

    def midheaven(self, jd: Real, place: Place) -> Real:
        raise self.no_rule_for("the midheaven")

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        raise self.no_rule_for("the nonagesimal")

    def rising_times(self, jd: Real, place: Place) -> Floats:
        """The degrees of the equator that rise with each tropical sign. Shape (12, *jd.shape)."""
        raise self.no_rule_for("rising times")

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        raise self.no_rule_for("the gnomon")

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        raise self.no_rule_for("parallax")

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        """The Moon's lambana and nati as arcs."""
        raise self.no_rule_for("the Moon's parallax in longitude and latitude")

    def diameter(self, body: Body, jd: Real) -> Real:
        """The apparent diameter, seen from the Earth's centre."""
        raise self.no_rule_for("diameters")

    def shadow_diameter(self, jd: Real) -> Real:
        """The diameter of the Earth's umbra at the Moon's distance."""
        raise self.no_rule_for("the Earth's shadow")

    def armillary(self, jd: float, place: Place) -> Diagram:
        """The text's armillary sphere, set for a place and a moment."""
        raise self.no_rule_for("an armillary sphere")
