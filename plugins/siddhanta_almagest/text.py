"""The Almagest as a text."""

from functools import cached_property
from typing import TYPE_CHECKING, Self

from siddhanta import (
    About,
    Body,
    Choice,
    Eclipses,
    Equations,
    MeanMotion,
    Number,
    Place,
    Text,
    TimeReckoning,
    Unsupported,
    Zodiac,
)
from siddhanta.arrays import Real, in_chunks, normalize
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS, LUMINARIES, LUNAR_POINTS, SEVEN_BODIES
from siddhanta.caveats import Caveat, Topic
from siddhanta.classical.diurnal import ClassicalSphere
from siddhanta.classical.sphere import Globe
from siddhanta.constructions import Construction
from siddhanta.derivation import is_recording, unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta.interfaces.sphere import Parallax
from siddhanta_almagest.constants.circles import RADIUS
from siddhanta_almagest.constants.motions import ALEXANDRIA_LONGITUDE
from siddhanta_almagest.constants.sphere import SUN_DISTANCE, SUN_RADIUS
from siddhanta_almagest.motion import days, figures, latitudes, luminaries, means, planets
from siddhanta_almagest.motion.geometry import Method
from siddhanta_almagest.sphere import circles, parallax

if TYPE_CHECKING:
    from siddhanta_almagest.eclipses.procedure import Procedure


class _Meridian(Number):
    """A longitude whose default is shown as the sexagesimal number that it is."""

    def format(self, value: float) -> str:
        return "29;55" if value == ALEXANDRIA_LONGITUDE else super().format(value)


class Almagest(TimeReckoning, MeanMotion, Equations, ClassicalSphere, Eclipses):
    """Ptolemy's Almagest. Set its options with `configured`."""

    about = About(
        name="almagest",
        title="Almagest",
        author="Ptolemy",
        year=150,
        edition="J. L. Heiberg, 1898-1903",
        aliases=("ptolemy", "syntaxis"),
        by_default=False,
        accept={"mean.moon": "His year is too long, so the Moon drifts with the Sun."},
    )
    zodiac = Zodiac.TROPICAL
    bodies = (*SEVEN_BODIES, *LUNAR_POINTS)

    method = Choice[Method](
        ("geometry", "tables"),
        "longitudes and latitudes by exact trigonometry, or by interpolation at his tables' rows",
    )
    meridian = _Meridian(
        ALEXANDRIA_LONGITUDE, "Alexandria, in degrees east of Greenwich", low=-180, high=180
    )

    source: MeanMotion | None = None
    """Another text, whose mean places and ayanāṃśa take the place of this one's."""

    def caveats(self) -> tuple[str, ...]:
        phase = Caveat(
            "Ptolemy gives the middle and the contacts of an eclipse. A phase at any other time "
            "is ours.",
            Topic.ECLIPSES,
        )
        if self.source:
            return (phase,)
        said = [
            "almagest is Ptolemy's Greek work, and its longitudes are tropical. Any sidereal "
            "longitude or Indian date from it rests on our convention that Spica is at 180°."
        ]
        if self.meridian != ALEXANDRIA_LONGITUDE:
            said.append(
                "Egyptian dates are read for Alexandria at 29°55′ E whatever the option meridian, "
                f"so with {self.label} a date of Ptolemy's does not give his own positions."
            )
        return (*said, phase)

    @property
    def epoch(self) -> float:
        return days.epoch(self.meridian)

    def day_count(self, jd: Real) -> Real:
        return days.days_from_epoch(jd, self.meridian)

    def ayanamsa(self, jd: Real) -> Real:
        return self.source.ayanamsa(jd) if self.source else means.ayanamsa(jd - self.epoch)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        self.require_body(body, self.bodies, "mean longitude")
        return self._means(jd).circling_longitude(body)

    def apogee(self, body: Body, jd: Real) -> Real:
        self.require_body(body, SEVEN_BODIES, "apogee")
        return self._means(jd).apogee(body)

    def node(self, body: Body, jd: Real) -> Real:
        self.require_body(body, (Body.MOON, *FIVE_PLANETS), "node")
        return self._means(jd).node(body)

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(source=means)

    def longitude(self, body: Body, jd: Real) -> Real:
        if is_recording() and not self.source:
            self.day_count(jd)  # the first lines of the derivation
        if body in LUNAR_POINTS:
            return self.mean_longitude(body, jd)
        if body is Body.SUN:
            at = self._means(jd)
            return luminaries.true_sun(at.longitude(body), at.apogee(body), self.method)
        if body is Body.MOON:
            return in_chunks(lambda part: self._moon(part, self.method).longitude, jd)
        return in_chunks(lambda part: self._planet(body, part, self.method).longitude, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        if body in (Body.SUN, Body.MOON_NODE):
            return jd * 0.0
        if body is Body.MOON:
            equation = self._moon(jd, self.method).equation
            return luminaries.moon_latitude(self._means(jd).argument() + equation, self.method)
        planet = self._planet(body, jd, self.method)
        with unrecorded():
            from_node = planet.centre_longitude - self.node(body, jd)
        rule = latitudes.inner_latitude if body in INNER_PLANETS else latitudes.outer_latitude
        return rule(body, from_node, planet.anomaly, self.method)

    def speed(self, body: Body, jd: Real) -> Real:
        return planets.daily_motion(self, body, jd)

    def distance(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            at = self._means(jd)
            return luminaries.sun_distance(at.longitude(body) - at.apogee(body)) / RADIUS
        if body is Body.MOON:
            return self._moon(jd, "geometry").distance / RADIUS
        return planets.planet_distance(body, self._planet(body, jd, "geometry")) / RADIUS

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        if body in LUMINARIES:
            return self.longitude(body, jd)
        if body in INNER_PLANETS:  # the equation of centre cancels in the centre plus the anomaly
            return self.mean_longitude(body, jd)
        return normalize(self._planet(body, jd, self.method).centre_longitude)

    def construction(self, body: Body, jd: Real) -> Construction:
        self.require_body(body, SEVEN_BODIES, "circles")
        with unrecorded():
            return figures.figure(body, self._means(jd))

    @property
    def globe(self) -> Globe:
        return circles.GLOBE

    def equation_of_sun(self, jd: Real) -> Real:
        """Return the whole equation of time. Most texts use only the Sun's equation here."""
        return days.equation_of_time(self.tropical_sun(jd), self.mean_longitude(Body.SUN, jd))

    def declination(self, body: Body, jd: Real) -> Real:
        return circles.declination(self.longitude(body, jd), self.latitude(body, jd))

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        return circles.sidereal_time(self, jd, place)

    def ascendant(self, jd: Real, place: Place) -> Real:
        self.globe.at(place.latitude).refuse_polar_zone()
        return normalize(circles.zenith(self, jd, place)[0] + 90)

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "parallax")
        distance = SUN_DISTANCE + jd * 0.0 if body is Body.SUN else self._earth_radii(jd)
        return parallax.parallax_in_altitude(90.0, distance)

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        exact = self.configured(method="geometry")
        nonagesimal, height = circles.zenith(self, jd, place)
        east, north = exact.longitude(Body.MOON, jd) - nonagesimal, exact.latitude(Body.MOON, jd)
        return Parallax(*parallax.parallax_components(east, north, height, self._earth_radii(jd)))

    def diameter(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "diameter")
        if body is Body.SUN:
            return SUN_RADIUS / 30 + jd * 0.0
        return parallax.moon_radius(self._share_to_perigee(jd)) / 30

    def shadow_diameter(self, jd: Real) -> Real:
        return parallax.shadow_radius(self._share_to_perigee(jd)) / 30

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.SOLAR, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._procedure.phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._procedure.draw(f"{self.label}: our drawing, with a level path", eclipse)

    def derive(self, eclipse: Eclipse) -> None:
        if not self.source:
            self.day_count(eclipse.middle.jd)
        self._procedure.explain(eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Eclipses:
        raise Unsupported(
            "the eclipses of almagest rest on its own simple Moon, and cannot take another text's "
            "Moon. They can take mean motions: mix:means=TEXT,equations=almagest"
        )

    @cached_property
    def _procedure(self) -> "Procedure":
        from siddhanta_almagest.eclipses.procedure import Procedure

        return Procedure(self, self._means)

    def _means(self, jd: Real) -> means.Means:
        if self.source:
            return means.BorrowedMeans(self.source, jd)
        return means.OwnMeans(jd - self.epoch)

    def _moon(self, jd: Real, method: Method) -> luminaries.Moon:
        at, moon = self._means(jd), Body.MOON
        return luminaries.true_moon(at.longitude(moon), at.anomaly(moon), at.elongation(), method)

    def _planet(self, body: Body, jd: Real, method: Method) -> planets.Planet:
        self.require_body(body, FIVE_PLANETS, "true place")
        at = self._means(jd)
        mean, anomaly = at.longitude(body), at.anomaly(body)
        return planets.true_planet(body, mean, anomaly, at.apogee(body), method)

    def _earth_radii(self, jd: Real) -> Real:
        return parallax.earth_radii(self._moon(jd, "geometry").distance)

    def _share_to_perigee(self, jd: Real) -> Real:
        at = self._means(jd)
        moon = luminaries.simple_moon(at.longitude(Body.MOON), at.anomaly(Body.MOON))
        return parallax.share_to_perigee(moon.distance)
