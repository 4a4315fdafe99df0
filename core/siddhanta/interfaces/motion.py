"""Mean and true places. Longitudes are in the text's own zodiac, from 0° up to 360°."""

from abc import ABC, abstractmethod
from typing import Self

from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import Body
from siddhanta.constructions import Construction
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces.eclipses import Sizes
from siddhanta.text import Text, Zodiac


class MeanMotion(Text, ABC):
    """The interface of a text that has mean places. They are in the text's own zodiac."""

    capability = "mean motion"

    @abstractmethod
    def mean_longitude(self, body: Body, jd: Real) -> Real:
        """Return the mean longitude of `body` at the instants `jd`, in degrees from 0 up to 360.

        The body may be the Moon's apogee or ascending node. For Mercury and Venus it is the
        longitude that circles in 88 and 225 days: the śīghrocca, or the heliocentric mean.
        """

    def mean_speed(self, body: Body, jd: Real) -> Real:
        """Return the mean speed of `body` at the instants `jd`, in degrees a day.

        Unless the text states it, it is the change of the mean longitude in a day.
        """
        with unrecorded():
            return wrap(self.mean_longitude(body, jd + 0.5) - self.mean_longitude(body, jd - 0.5))

    def apogee(self, body: Body, jd: Real) -> Real:
        """Return the longitude of the apogee (mandocca) of `body` at the instants `jd`, in degrees.

        For a planet it is the far apsis of its equation of centre. For Mercury and Venus a
        geocentric text gives that of the deferent, and a `heliocentric` one the aphelion.
        """
        raise self.no_rule_for(f"the apogee of {body}")

    def node(self, body: Body, jd: Real) -> Real:
        """Return the longitude of the ascending node of `body` at the instants `jd`, in degrees."""
        raise self.no_rule_for(f"the node of {body}")

    @property
    def heliocentric(self) -> bool:
        """Whether the planets circle the true Sun, each with an equation of its own."""
        return False


class Latitudes(Text, ABC):
    """The part of `Equations` that a treatise on the sphere can have without the rest."""

    capability = "latitudes"

    def latitude(self, body: Body, jd: Real) -> Real:
        """Return the geocentric latitude of `body` at the instants `jd`, in degrees north."""
        raise self.no_rule_for("latitudes")


class Geometry(Text, ABC):
    """The part of `Equations` that shows a model as a figure. `Epicyclic` gives it a default."""

    capability = "geometry"

    def construction(self, body: Body, jd: Real) -> Construction:
        """Return the circles, points and lines that carry `body` at the instants `jd`."""
        raise Unsupported(
            f"{self.about.name} gives the place of {body.label} without any circles, "
            "so there is no figure to draw"
        )


class Equations(Latitudes, Geometry, ABC):
    """The interface of a text that has true places. With a Sun and a Moon it has a calendar."""

    capability = "equations"

    bodies: tuple[Body, ...]
    """The bodies that `longitude` takes. The Moon's apogee and node may be among them."""

    @abstractmethod
    def longitude(self, body: Body, jd: Real) -> Real:
        """Return the true geocentric longitude of a body, in the text's own zodiac.

        Parameters
        ----------
        body
            One of `bodies`. A caller may give its name.
        jd
            A Julian day in UT, or an array of them. A caller may also give the times of
            `datetime`, numpy, pandas and skyfield.

        Returns
        -------
        float or numpy.ndarray
            Degrees from 0 up to 360, one value for each instant.

        Examples
        --------
        >>> from siddhanta import get_text
        >>> get_text("suryasiddhanta").longitude("moon", [2424516.5]).round(2)
        array([98.83])
        """

    def speed(self, body: Body, jd: Real) -> Real:
        """Return the true speed of `body` at the instants `jd`, by the text's own rule.

        It is in degrees a day, and negative when the body is retrograde.
        """
        raise self.no_rule_for("true speeds")

    def distance(self, body: Body, jd: Real) -> Real:
        """Return the distance of `body` from the Earth at the instants `jd`, in deferent radii.

        That radius is the mean distance of the Sun or Moon, the Sun's mean distance for Mercury
        and Venus, and the mean radius of the orbit for an outer planet.
        """
        raise self.no_rule_for("distances")

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        """Return the longitude from which the latitude of `body` is found, at the instants `jd`.

        It is in degrees. For a planet it is in effect the heliocentric longitude.
        """
        raise self.no_rule_for("longitudes in the orbit")

    def lunar_node(self, jd: Real) -> Real:
        """Return the longitude of the Moon's ascending node at the instants `jd`, in degrees.

        It is the `node` of a text with mean motions. A text without them lists the node among its
        `bodies`, and so needs nothing more.
        """
        if not self.lacks(MeanMotion):
            return self.require(MeanMotion).node(Body.MOON, jd)
        if Body.MOON_NODE not in self.bodies:
            raise self.no_rule_for("the Moon's node")
        return self.longitude(Body.MOON_NODE, jd)

    def with_mean_motion(self, means: MeanMotion) -> Self:
        """Return a copy that applies these equations to another text's mean places and ayanāṃśa.

        Those are given by `means`, which is already turned into this text's zodiac.
        """
        raise self.no_rule_for("working on another text's mean motions")

    def rules_for(self, source: "Equations", sizes: Sizes | None = None) -> Self:
        """Return a copy whose rules for events, stars and discs work on another text's places.

        A canon file that extends this text keeps those rules in this way.

        Parameters
        ----------
        source
            A text whose mean and true places, speeds and ayanāṃśa replace this text's. If the
            rules cannot use it, `Unsupported` is raised.
        sizes
            The source's diameters in yojanas. Without them this text keeps its own.
        """
        raise self.no_rule_for("working on another text's true places")

    def tropical_longitude(self, body: Body, jd: Real) -> Real:
        """Return the longitude of `body` at the instants `jd`, in degrees from the equinox."""
        longitude = self.longitude(body, jd)
        if self.zodiac is Zodiac.TROPICAL:
            return longitude
        return normalize(longitude + self.ayanamsa(jd))

    def sidereal_longitude(self, body: Body, jd: Real) -> Real:
        """Return the sidereal longitude of `body` at the instants `jd`, in degrees."""
        longitude = self.longitude(body, jd)
        if self.zodiac is Zodiac.SIDEREAL:
            return longitude
        return normalize(longitude - self.ayanamsa(jd))
