"""Mean and true places. Longitudes are in the text's own zodiac, from 0° up to 360°."""

from abc import ABC, abstractmethod
from typing import Self

from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import Body
from siddhanta.derivation import unrecorded
from siddhanta.text import Text, Zodiac


class MeanMotion(Text, ABC):
    capability = "mean motion"

    @abstractmethod
    def mean_longitude(self, body: Body, jd: Real) -> Real:
        """The mean longitude of a body, or of the Moon's apogee or ascending node.

        For Mercury and Venus it is the one that circles in 88 and 225 days: the śīghrocca,
        or the heliocentric mean longitude.
        """

    def mean_speed(self, body: Body, jd: Real) -> Real:
        """Degrees a day. Unless the text states it, the change of the mean longitude in a day."""
        with unrecorded():
            return wrap(self.mean_longitude(body, jd + 0.5) - self.mean_longitude(body, jd - 0.5))

    def apogee(self, body: Body, jd: Real) -> Real:
        """The apogee of the Sun or Moon, or the far apsis of a planet's equation of centre.

        For Mercury and Venus a geocentric text gives that of the deferent, and a heliocentric
        one the aphelion: see `heliocentric`.
        """
        raise self.no_rule_for(f"the apogee of {body}")

    def node(self, body: Body, jd: Real) -> Real:
        """The ascending node of the Moon or a planet."""
        raise self.no_rule_for(f"the node of {body}")

    @property
    def heliocentric(self) -> bool:
        """Whether the planets circle the true Sun, each with an equation of its own."""
        return False


class Latitudes(Text, ABC):
    """The part of `Equations` that a treatise on the sphere can have without the rest."""

    capability = "latitudes"

    def latitude(self, body: Body, jd: Real) -> Real:
        """The geocentric ecliptic latitude, north positive."""
        raise self.no_rule_for("latitudes")


class Equations(Latitudes, ABC):
    capability = "equations"

    bodies: tuple[Body, ...]
    """The bodies that `longitude` takes. The Moon's apogee and node may be among them."""

    @abstractmethod
    def longitude(self, body: Body, jd: Real) -> Real:
        """The true geocentric longitude."""

    def speed(self, body: Body, jd: Real) -> Real:
        """Degrees a day, negative when retrograde, by the text's own rule."""
        raise self.no_rule_for("true speeds")

    def distance(self, body: Body, jd: Real) -> Real:
        """The distance from the Earth, as a multiple of the radius of the body's deferent.

        That radius is the mean distance of the Sun or Moon, the Sun's mean distance for Mercury
        and Venus, and the mean radius of the orbit for an outer planet.
        """
        raise self.no_rule_for("distances")

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        """The longitude from which a planet's latitude is reckoned: in effect heliocentric."""
        raise self.no_rule_for("longitudes in the orbit")

    def with_mean_motion(self, means: MeanMotion) -> Self:
        """A copy that applies these equations to another text's mean places and ayanāṃśa.

        `means` is already turned into this text's zodiac.
        """
        raise self.no_rule_for("working on another text's mean motions")

    def tropical_longitude(self, body: Body, jd: Real) -> Real:
        longitude = self.longitude(body, jd)
        if self.zodiac is Zodiac.TROPICAL:
            return longitude
        return normalize(longitude + self.ayanamsa(jd))

    def sidereal_longitude(self, body: Body, jd: Real) -> Real:
        longitude = self.longitude(body, jd)
        if self.zodiac is Zodiac.SIDEREAL:
            return longitude
        return normalize(longitude - self.ayanamsa(jd))
