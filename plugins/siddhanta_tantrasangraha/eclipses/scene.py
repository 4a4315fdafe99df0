"""Where the two discs stand at any time of an eclipse. Speeds and discs are minutes."""

from typing import Literal

from attrs import frozen

from siddhanta import Body, MeanMotion, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.classical.exact_sphere import asin, cos, sin_altitude
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_tantrasangraha.constants import sphere as c
from siddhanta_tantrasangraha.motion.luminaries import first_latitude, luminary_speed, true_luminary
from siddhanta_tantrasangraha.sines import RADIUS, jya
from siddhanta_tantrasangraha.sphere.circles import kalalagna, nonagesimal
from siddhanta_tantrasangraha.sphere.discs import Discs, discs, seen_from_observer

SolarMethod = Literal["refined", "first"]


@frozen(eq=False)
class Syzygy:
    """The places, speeds and discs at a syzygy. We keep the last two through the eclipse."""

    jd: Real
    sun: Real
    moon: Real
    node: Real
    sun_speed: Real
    moon_speed: Real
    node_speed: Real
    discs: Discs

    @property
    def motion(self) -> Real:
        """The Moon's gain on the Sun, in minutes a day."""
        return self.moon_speed - self.sun_speed

    def moon_ahead(self, jd: Real) -> Real:
        """Return the minutes that the Moon has gained on the Sun since the syzygy."""
        return self.motion * (jd - self.jd)

    def places(self, jd: Real) -> tuple[Real, Real, Real]:
        """Return the Sun and Moon in degrees, and the first Moon's latitude in minutes."""
        days = (jd - self.jd) / 60
        moon, node = self.moon + days * self.moon_speed, self.node + days * self.node_speed
        return self.sun + days * self.sun_speed, moon, first_latitude(moon, node)


def note_minutes(label: str, minutes: Real, verse: str, term: str) -> None:
    """Record an arc that the verses state, and that is computed outside any marked rule."""
    note(label, minutes, Unit.ARCMINUTES, verse, term=term, standing=Standing.STATED)


@rule("4.1-19")
def at_syzygy(text: MeanMotion, jd: Real) -> Syzygy:
    """The places, speeds and discs that an eclipse needs, at the instant of a syzygy."""
    with unrecorded():
        sun = true_luminary(text, Body.SUN, jd).longitude
        moon = true_luminary(text, Body.MOON, jd).longitude
        node, node_speed = text.node(Body.MOON, jd), 60 * text.mean_speed(Body.MOON_NODE, jd)
        sun_speed = 60 * luminary_speed(text, Body.SUN, jd)
        first_speed = 60 * luminary_speed(text, Body.MOON, jd)
    note("true Sun", sun, Unit.LONGITUDE, "2.21-22", term="sphuṭa")
    note("true Moon", moon, Unit.LONGITUDE, "2.36", term="sphuṭa")
    note("Moon's node", node, Unit.LONGITUDE, "1.26-28", term="pāta")
    sizes = discs(text, jd)
    kept = "we keep the speeds and distances of the syzygy through the eclipse"
    note("Sun's daily motion", sun_speed, Unit.ARCMINUTES_A_DAY, "2.53-54", term="sphuṭagati")
    moon_speed = sizes.scale * first_speed
    note("Moon's daily motion", moon_speed, Unit.ARCMINUTES_A_DAY, "4.18", remark=kept)
    return Syzygy(jd, sun, moon, node, sun_speed, moon_speed, node_speed, sizes)


@frozen(eq=False)
class Scene:
    """Some eclipses of one kind at one place. A `jd` has one instant for each of them."""

    text: MeanMotion
    kind: EclipseKind
    place: Place
    method: SolarMethod
    at: Syzygy

    def overlap(self, jd: Real) -> Overlap:
        at, sizes = self.at, self.at.discs
        if self.kind == EclipseKind.SOLAR:
            procedure = _first_procedure if self.method == "first" else _refined_procedure
            return procedure(at, jd, *self._zenith(jd))
        latitude = sizes.scale * at.places(jd)[2]
        note_minutes("Moon's latitude", latitude, "4.17-18", "vikṣepa")
        return Overlap(at.moon_ahead(jd), latitude, sizes.moon, sizes.shadow)

    def altitude(self, jd: Real) -> Real:
        """Return the altitude of the eclipsed body, in degrees and without parallax."""
        sun, moon, latitude = self.at.places(jd)
        if self.kind == EclipseKind.SOLAR:
            return asin(sin_altitude(sun, 0.0, self._zenith(jd)))
        return asin(sin_altitude(moon, self.at.discs.scale * latitude / 60, self._zenith(jd)))

    def _zenith(self, jd: Real) -> tuple[Real, Real]:
        tropical, south = nonagesimal(kalalagna(self.text, jd, self.place), self.place)
        return tropical - self.text.ayanamsa(jd), south


def _first_procedure(at: Syzygy, jd: Real, nonagesimal: Real, south: Real) -> Overlap:
    """Return the discs of a solar eclipse by 5.8-14."""
    sun, _, latitude = at.places(jd)
    lambana, apparent = first_parallax(
        sun - nonagesimal, at.discs.scale * latitude, south, at.sun_speed, at.moon_speed
    )
    east = at.moon_ahead(jd) + at.motion * lambana / 60
    return Overlap(east, apparent, at.discs.sun, at.discs.moon)


@rule("5.8-14")
def first_parallax(
    from_nonagesimal: Real, latitude: Real, south: Real, sun_speed: Real, moon_speed: Real
) -> tuple[Real, Real]:
    """The lambana in ghaṭikās and the apparent latitude in minutes, by the first procedure.

    The Sun minus the nonagesimal, and the nonagesimal's distance south of the zenith, are degrees.
    The Moon's latitude and the two daily motions are minutes.
    """
    lambana = RADIUS * cos(south) * jya(from_nonagesimal) / (RADIUS / 2) ** 2
    nati = (sun_speed * jya(south) - moon_speed * jya(south - latitude / 60)) / c.PARALLAX_DIVISOR
    note("parallax in time", lambana, Unit.GHATIKAS, term="lambana")
    note("parallax in latitude", nati, Unit.ARCMINUTES, term="nati")
    return lambana, note("apparent latitude", latitude + nati, Unit.ARCMINUTES, term="sphuṭanati")


def _refined_procedure(at: Syzygy, jd: Real, nonagesimal: Real, south: Real) -> Overlap:
    """Return the discs of a solar eclipse by 5.34-51."""
    sizes, (sun, moon, first) = at.discs, at.places(jd)
    latitude = sizes.scale * first
    of_sun = seen_from_observer(Body.SUN, sun - nonagesimal, 0.0, sizes.sun_distance, south)
    of_moon = seen_from_observer(
        Body.MOON, moon - nonagesimal, latitude / 60, sizes.moon_distance, south
    )
    lambana = of_moon.east - of_sun.east
    apparent = latitude * sizes.moon_distance / of_moon.distance + of_moon.north - of_sun.north
    sun_disc, moon_disc = c.SUN * RADIUS / of_sun.distance, c.MOON * RADIUS / of_moon.distance
    note_minutes("parallax in longitude", lambana, "5.34-51", "lambana")
    note_minutes("apparent latitude", apparent, "5.34-51", "sphuṭanati")
    note_minutes("Sun's disc from the observer", sun_disc, "5.34-51", "bimba")
    note_minutes("Moon's disc from the observer", moon_disc, "5.34-51", "bimba")
    return Overlap(at.moon_ahead(jd) + lambana, apparent, sun_disc, moon_disc)
