"""The sky as seen from a place. Longitudes here are tropical.

Where a rule fails for a whole place, as rising times do near the poles, the method raises
`Unsupported`. Where only some instants have no answer, those elements are NaN, and tables show
them as a dash.
"""

from abc import ABC
from enum import IntEnum

from attrs import frozen

from siddhanta.arrays import Floats, Real, Whole
from siddhanta.bodies import Body
from siddhanta.diagrams import Diagram
from siddhanta.places import Place
from siddhanta.text import Text


class DayKind(IntEnum):
    """Whether the Sun rises and sets on a day, never sets, or never rises."""

    POLAR_NIGHT = -1
    ORDINARY = 0
    POLAR_DAY = 1


@frozen(eq=False)
class Daylight:
    """The times of sunrise and sunset, on one day or on an array of days.

    On a polar day or night both are NaN, and the length is 1 or 0.
    """

    sunrise: Real
    """A Julian day in UT."""
    sunset: Real
    """A Julian day in UT."""
    length: Real
    """From sunrise to sunset, in days."""
    kind: Whole
    """Values of `DayKind`."""


@frozen(eq=False)
class Gnomon:
    """Where the Sun's centre stands, without refraction."""

    altitude: Real
    """Degrees above the horizon."""
    azimuth: Real
    """Degrees from north through east."""
    shadow: Real
    """The shadow of a gnomon of 12 aṅgulas, in aṅgulas. NaN while the Sun is down."""


@frozen(eq=False)
class Parallax:
    """What is added to the Moon's geocentric place to give the one that is seen."""

    longitude: Real
    """The lambana, in degrees."""
    latitude: Real
    """The nati, in degrees."""


class Sphere(Text, ABC):
    """The interface of a text that treats the sky as seen from a place. Longitudes are tropical.

    A text writes only the rules that it has. Where only some instants have no answer, those values
    are NaN.
    """

    capability = "sphere"

    @property
    def horizon(self) -> float:
        """The altitude of the Sun's centre at what the text calls sunrise, in degrees."""
        return 0.0

    def declination(self, body: Body, jd: Real) -> Real:
        """Return the declination of `body` at the instants `jd`, in degrees north."""
        raise self.no_rule_for("declinations")

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        """Return sunrise and sunset at `place`, on the days whose Julian day numbers are `jdn`."""
        raise self.no_rule_for("sunrise")

    def right_ascension(self, body: Body, jd: Real) -> Real:
        """Return the right ascension of `body` at the instants `jd`, in degrees."""
        raise self.no_rule_for("right ascension")

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        """Return the local sidereal time at `place` at the instants `jd`, in degrees."""
        raise self.no_rule_for("the right ascension of the meridian")

    def ascendant(self, jd: Real, place: Place) -> Real:
        """Return the longitude that rises (lagna) at `place` at the instants `jd`, in degrees."""
        raise self.no_rule_for("the ascendant")

    def midheaven(self, jd: Real, place: Place) -> Real:
        """Return the longitude on the meridian of `place` at the instants `jd`, in degrees."""
        raise self.no_rule_for("the midheaven")

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        """Return the ascendant of `place` minus 90°, at the instants `jd`, in degrees."""
        raise self.no_rule_for("the nonagesimal")

    def rising_times(self, jd: Real, place: Place) -> Floats:
        """Return the degrees of the equator that rise with each tropical sign at `place`.

        There is a row for each of the twelve signs, and each row has the shape of `jd`.
        """
        raise self.no_rule_for("rising times")

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        """Return the Sun's altitude, azimuth and shadow at `place` at the instants `jd`."""
        raise self.no_rule_for("the gnomon")

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        """Return the greatest parallax of `body` at the instants `jd`, in degrees."""
        raise self.no_rule_for("parallax")

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        """Return the Moon's lambana and nati at `place` at the instants `jd`, in degrees."""
        raise self.no_rule_for("the Moon's parallax in longitude and latitude")

    def diameter(self, body: Body, jd: Real) -> Real:
        """Return the geocentric diameter of `body` at the instants `jd`, in degrees."""
        raise self.no_rule_for("diameters")

    def shadow_diameter(self, jd: Real) -> Real:
        """Return the diameter of the umbra at the Moon at the instants `jd`, in degrees."""
        raise self.no_rule_for("the Earth's shadow")

    def armillary(self, jd: float, place: Place) -> Diagram:
        """Return the text's armillary sphere, set for `place` and the Julian day `jd`."""
        raise self.no_rule_for("an armillary sphere")
