"""The discs, the latitude and the parallax that a canon file declares."""

from fractions import Fraction

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real, absolute, as_real, bhuja, sign, where, wrap
from siddhanta.bodies import Body
from siddhanta.canon.schema import NatiFrom, Zenith
from siddhanta.classical.sines import Sines
from siddhanta.classical.sphere import other_leg
from siddhanta.dates import J2000
from siddhanta.derivation import Citation, Unit, note, unrecorded
from siddhanta.errors import InputError
from siddhanta.interfaces import Equations, MeanMotion

GHATIKAS_A_DAY = 60.0
_DISC_LINES = {
    "sun": ("diameter of the Sun", "ravibimba"),
    "moon": ("diameter of the Moon", "candrabimba"),
    "shadow": ("diameter of the shadow", "bhūbhā"),
}


@frozen
class Disc:
    """A diameter in minutes: a constant, plus shares of the two daily motions."""

    name: str
    minutes: float
    sun_motion: float
    moon_motion: float
    cited: Citation

    def at(self, sun_motion: Real, moon_motion: Real) -> Real:
        label, term = _DISC_LINES[self.name]
        size = self.minutes + self.sun_motion * sun_motion + self.moon_motion * moon_motion
        return self.cited(note, label, size, Unit.ARCMINUTES, term=term)


@frozen
class EclipseLatitude:
    """The Moon's latitude in a canon that has it for eclipses alone."""

    greatest: float
    sines: Sines | None
    """Without them the latitude grows evenly from the node."""
    within: float
    """Degrees from a node, beyond which the rule does not hold."""
    cited: Citation

    def at(self, from_node: Real) -> Real:
        """Return the latitude in degrees. Beyond `within` it only shows that the node is far."""
        if self.sines:
            return self.greatest * self.sines.sin(from_node) / self.sines.radius
        return sign(wrap(from_node)) * bhuja(from_node) * self.greatest / 90

    def eclipse_latitude(self, from_node: float) -> float:
        """The Moon's latitude near a node, for eclipses only.

        In minutes, north positive, from the Moon minus its ascending node in degrees.
        """
        if bhuja(from_node) > self.within:
            raise InputError(f"The rule holds only within {self.within:g}° of a node.")
        latitude = 60 * float(self.at(from_node))
        return self.cited(note, "latitude", latitude, Unit.ARCMINUTES)


@frozen
class LambanaFormula:
    """The Grahalāghava's lambana, which needs no Sines and no repetition."""

    arc_constant: float
    constant: float
    zenith_divisor: float

    def at(self, from_sun: Real, zenith: Real) -> Real:
        tenth, square = bhuja(from_sun) / 10, (zenith / self.zenith_divisor) ** 2
        divisor = self.constant + square + where(square > 2, square - 2, 0.0) / 2
        return sign(wrap(from_sun)) * (self.arc_constant - tenth) * tenth / divisor


@frozen(kw_only=True)
class SolarRules:
    sines: Sines
    obliquity: float
    zenith: Zenith
    greatest_lambana: float
    formula: LambanaFormula | None
    greatest_nati: float
    nati_from: NatiFrom
    cited: dict[str, Citation]
    """By the keys zenith, lambana, nati and nati_from."""

    def zenith_distance(self, nonagesimal: Real, latitude: float) -> Real:
        """Return the nonagesimal's degrees south of the zenith, by exact trigonometry."""
        phi, tilt, point = np.radians(latitude), np.radians(self.obliquity), np.radians(nonagesimal)
        sin_declination = np.sin(tilt) * np.sin(point)
        if self.zenith is Zenith.MERIDIAN:
            distance = latitude - np.degrees(np.arcsin(sin_declination))
        else:
            # The zenith is z north of the nonagesimal: sin φ = sin z cos ε + cos z sin δ.
            whole = np.arcsin(np.sin(phi) / np.hypot(np.cos(tilt), sin_declination))
            distance = np.degrees(whole - np.arctan2(sin_declination, np.cos(tilt)))
        label = "zenith distance of the nonagesimal"
        return self.cited["zenith"](note, label, as_real(distance), Unit.DEGREES, term="natāṃśa")

    def lambana(self, from_sun: Real, zenith: Real) -> Real:
        """The delay of the conjunction in ghaṭikās, from the nonagesimal minus the Sun."""
        if self.formula:
            ghatikas = self.formula.at(from_sun, zenith)
        else:
            product = self.sines.sin(from_sun) * self.sines.cos(zenith) / self.sines.radius**2
            ghatikas = self.greatest_lambana * product
        return self.cited["lambana"](note, "lambana", ghatikas, Unit.GHATIKAS)

    def parallax(self, ascendant: Real, sun: Real, latitude: float) -> dict[str, Real]:
        """The zenith distance of the nonagesimal, and the parallax in longitude.

        Degrees and ghaṭikās, from the tropical ascendant and Sun and the latitude of the place.
        """
        if abs(latitude) >= 90 - self.obliquity:
            raise InputError("Give a latitude between the polar circles.")
        zenith = self.zenith_distance(ascendant - 90, latitude)
        return {"zenith_distance": zenith, "lambana": self.lambana(ascendant - 90 - sun, zenith)}

    def nati(self, zenith_distance: Real) -> Real:
        """The parallax in latitude, added to the Moon's latitude.

        In minutes, north positive, from a zenith distance in degrees, south positive.
        """
        minutes = -self.greatest_nati * self.sines.sin(zenith_distance) / self.sines.radius
        return self.cited["nati"](note, "nati", minutes, Unit.ARCMINUTES)


@frozen(kw_only=True)
class EclipseRules:
    diameters: dict[str, Disc]
    latitude: EclipseLatitude | None
    inclination: float
    """Of the Moon's orbit, in degrees. It is 0 if the latitude grows evenly."""
    latitude_cited: Citation
    sun_cited: Citation
    node_cited: Citation
    solar: SolarRules | None
    obliquity: float
    least: dict[str, tuple[Fraction, Citation]]
    """By kind of eclipse, the least magnitude that is announced."""
    cited: Citation

    def check_source(self, source: Equations) -> None:
        """Raise `Unsupported` now, and not in a search, if another text's Moon lacks something."""
        with unrecorded():
            source.speed(Body.MOON, J2000)
            source.require(MeanMotion).node(Body.MOON, J2000)
            if self.latitude is None:
                source.latitude(Body.MOON, J2000)

    def discs(self, sun_motion: Real, moon_motion: Real) -> dict[str, Real]:
        """The diameters of the Sun, the Moon and the shadow.

        In minutes, from the true daily motions in minutes.
        """
        return {name: disc.at(sun_motion, moon_motion) for name, disc in self.diameters.items()}

    def duration(
        self, covering: Real, covered: Real, latitude: Real, motion: Real
    ) -> dict[str, Real]:
        """The part covered, and half the length of an eclipse and of totality, before any rounds.

        Minutes and ghaṭikās, from two diameters, the latitude, and the Moon's gain in a day, all
        in minutes.
        """
        outer, inner = (covering + covered) / 2, absolute(covering - covered) / 2
        part = outer - absolute(latitude)
        half, total = (GHATIKAS_A_DAY * other_leg(r, latitude) / motion for r in (outer, inner))
        self.cited(note, "sum of the radii", outer, Unit.ARCMINUTES, term="mānaikyārdha")
        self.cited(note, "part covered", part, Unit.ARCMINUTES, term="grāsa")
        self.cited(note, "half-duration before the rounds", half, Unit.GHATIKAS, term="sthityardha")
        if np.any(total > 0):
            label = "half of totality, or of the ring, before the rounds"
            self.cited(note, label, total, Unit.GHATIKAS, term="vimardārdha")
        return {"covered_part": part, "half_duration": half, "half_totality": total}
