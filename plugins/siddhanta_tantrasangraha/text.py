"""The Tantrasaṅgraha as a text."""

from functools import cached_property
from typing import TYPE_CHECKING, Self

from siddhanta import (
    About,
    Body,
    Choice,
    Eclipses,
    Equations,
    Flag,
    MeanMotion,
    Phenomena,
    Place,
    Text,
    TimeReckoning,
    Unsupported,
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
from siddhanta.interfaces.phenomena import Event, Star
from siddhanta.interfaces.sphere import Parallax
from siddhanta_tantrasangraha.motion import figures, luminaries, means, planets
from siddhanta_tantrasangraha.motion.equations import manda_hypotenuse
from siddhanta_tantrasangraha.phenomena.patas import find_patas
from siddhanta_tantrasangraha.phenomena.visibility import visibility_limit
from siddhanta_tantrasangraha.sines import RADIUS
from siddhanta_tantrasangraha.sphere import circles, discs

if TYPE_CHECKING:
    from siddhanta_tantrasangraha.eclipses.procedure import Procedure
    from siddhanta_tantrasangraha.eclipses.scene import SolarMethod


class Tantrasangraha(TimeReckoning, MeanMotion, Equations, ClassicalSphere, Eclipses, Phenomena):
    """Nīlakaṇṭha's Tantrasaṅgraha. Set its options with `configured`."""

    about = About(
        name="tantrasangraha",
        title="Tantrasaṅgraha",
        author="Nīlakaṇṭha Somayājī",
        year=1500,
        edition="K. V. Sarma, with V. S. Narasimhan's translation, 1998",
        aliases=("nilakantha", "tantrasamgraha"),
        by_default=False,
    )
    bodies = (*SEVEN_BODIES, *LUNAR_POINTS)

    second_correction = Flag(
        True, "give the Moon the correction of chapter 8. The calendar never takes it (8.5)"
    )
    precession = Choice[means.AyanamsaRule](
        ("observed", "siddhanta"),
        "Parameśvara's measured ayanāṃśa, which Nīlakaṇṭha adopts, or the libration of 3.31-35",
    ).named("ayanamsa")
    solar_method: "Choice[SolarMethod]" = Choice(
        ("refined", "first"),
        "a solar eclipse by the book's preferred procedure (5.34-51), or by its first (5.8-14)",
    )

    source: MeanMotion | None = None
    """Another text, whose mean places and ayanāṃśa take the place of this one's."""

    def caveats(self) -> tuple[str, ...]:
        name = self.about.name
        by_speed = (
            f"{name} gives as a planet's speed its motion in the following day (2.80), "
            "which belongs to an instant half a day later."
        )
        said = [Caveat(by_speed, Topic.SPEED)]
        if self.precession == "observed" and not self.source:
            by_ayanamsa = (
                f"{name} takes, by our convention, Parameśvara's measured ayanāṃśa, "
                "which its author adopts in the Jyotirmīmāṃsā."
            )
            said.append(Caveat(by_ayanamsa, Topic.TROPICAL, Topic.SPHERE))
        return tuple(said)

    @property
    def epoch(self) -> float:
        return means.EPOCH

    def day_count(self, jd: Real) -> Real:
        return means.ahargana(jd)

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        kali_years = saka + means.KALI_YEARS_BEFORE_SAKA
        return means.ahargana_of_lunar_date(kali_years, months, tithis, weekday)

    def calendar_longitude(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "longitude in the calendar")
        return self._luminary(body, jd).longitude

    def calendar_speed(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "speed in the calendar")
        return luminaries.luminary_speed(self, body, jd)

    def ayanamsa(self, jd: Real) -> Real:
        if self.source:
            return self.source.ayanamsa(jd)
        return means.ayanamsa(jd - means.EPOCH, self.precession)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        self.require_body(body, self.bodies, "mean longitude")
        if self.source:
            return self.source.mean_longitude(body, jd)
        return means.mean_longitude(body, jd - means.EPOCH)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        self.require_body(body, self.bodies, "mean speed")
        if self.source:
            return self.source.mean_speed(body, jd)
        return means.MOTIONS[body].speed + jd * 0.0

    def apogee(self, body: Body, jd: Real) -> Real:
        self.require_body(body, SEVEN_BODIES, "apogee")
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_APOGEE, jd)
        return self.source.apogee(body, jd) if self.source else means.apogee(body) + jd * 0.0

    def node(self, body: Body, jd: Real) -> Real:
        self.require_body(body, (Body.MOON, *FIVE_PLANETS), "node")
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_NODE, jd)
        return self.source.node(body, jd) if self.source else means.node(body) + jd * 0.0

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(source=means)

    def longitude(self, body: Body, jd: Real) -> Real:
        if body in LUNAR_POINTS:
            self._begin(jd)
            return self.mean_longitude(body, jd)
        if self._is_second_moon(body):
            return in_chunks(lambda part: self._second_moon(part).longitude, jd)
        place = self._luminary if body in LUMINARIES else self._planet
        return in_chunks(lambda part: place(body, part).longitude, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        if body in (Body.SUN, Body.MOON_NODE):
            return jd * 0.0
        if body is not Body.MOON:
            planet, node = self._planet(body, jd), self.node(body, jd)
            return planets.planet_latitude(body, planet.in_orbit, node, planet.hypotenuse) / 60
        moon = self._luminary(body, jd)
        minutes = luminaries.first_latitude(moon.longitude, self.node(body, jd))
        if self.second_correction:
            scale = luminaries.corrected(self, moon, jd).scale
            minutes = luminaries.second_latitude(minutes, scale)
        return minutes / 60

    def speed(self, body: Body, jd: Real) -> Real:
        if body in LUNAR_POINTS:
            return self.mean_speed(body, jd)
        if self._is_second_moon(body):
            return luminaries.second_speed(
                self.mean_speed(body, jd), self._second_moon(jd).distance
            )
        if body in LUMINARIES:
            return luminaries.luminary_speed(self, body, jd)
        return planets.planet_speed(self, body, jd)

    def distance(self, body: Body, jd: Real) -> Real:
        if self._is_second_moon(body):
            return self._second_moon(jd).distance / luminaries.MEAN_DISTANCE
        if body in LUMINARIES:
            return manda_hypotenuse(body, self._luminary(body, jd).anomaly) / RADIUS
        return self._planet(body, jd).hypotenuse / RADIUS

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        if body in LUMINARIES:
            return self._luminary(body, jd).longitude
        return normalize(self._planet(body, jd).in_orbit)

    def construction(self, body: Body, jd: Real) -> Construction:
        self.require_body(body, SEVEN_BODIES, "circles")
        with unrecorded():
            if body in LUMINARIES:
                return figures.luminary_figure(self, body, jd, self._is_second_moon(body))
            return figures.planet_figure(self, body, jd, self._planet(body, jd))

    @property
    def globe(self) -> Globe:
        return circles.GLOBE

    def equation_of_sun(self, jd: Real) -> Real:
        """Return the whole equation of time. Most texts use only the Sun's equation here."""
        mean = self.mean_longitude(Body.SUN, jd) + self.ayanamsa(jd)
        return circles.equation_of_time(self.tropical_sun(jd), mean)

    def declination(self, body: Body, jd: Real) -> Real:
        return circles.declination(self.tropical_longitude(body, jd), self.latitude(body, jd), body)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        return normalize(circles.kalalagna(self, jd, place) - 90)

    def ascendant(self, jd: Real, place: Place) -> Real:
        self.globe.at(place.latitude).refuse_polar_zone()
        return normalize(circles.nonagesimal(circles.kalalagna(self, jd, place), place)[0] + 90)

    def midheaven(self, jd: Real, place: Place) -> Real:
        return circles.midheaven(circles.kalalagna(self, jd, place))

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "parallax")
        return discs.horizontal_parallax(self, body, jd)

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        return discs.lunar_parallax(self, jd, place)

    def diameter(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "diameter")
        sizes = discs.discs(self, jd)
        return (sizes.sun if body is Body.SUN else sizes.moon) / 60

    def shadow_diameter(self, jd: Real) -> Real:
        return discs.discs(self, jd).shadow / 60

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.SOLAR, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._procedure.phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._procedure.draw(f"{self.label}: our drawing of its elements", eclipse)

    def derive(self, eclipse: Eclipse) -> None:
        self._procedure.explain(eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Eclipses:
        raise Unsupported(
            f"the eclipses of {self.about.name} rest on its own two Moons, and cannot take another "
            f"text's Moon. They can take mean motions: mix:means=TEXT,equations={self.about.name}"
        )

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        if not isinstance(target, Body) or target not in (Body.MOON, *FIVE_PLANETS):
            raise self.no_rule_for("the visibility of anything but the Moon and the five planets")
        return float(visibility_limit(target))

    def treats(self, event: Event) -> bool:
        # At a pāta's second meeting both declinations grow or both shrink, and it does not count.
        return event.details.get("occurrence") != "second"

    def patas(self, start: float, stop: float) -> list[Event]:
        return find_patas(self, start, stop)

    @cached_property
    def _procedure(self) -> "Procedure":
        from siddhanta_tantrasangraha.eclipses.procedure import Procedure

        return Procedure(self, self.solar_method)

    def _begin(self, jd: Real) -> None:
        """Record the first line of a derivation."""
        if is_recording() and not self.source:
            self.day_count(jd)

    def _is_second_moon(self, body: Body) -> bool:
        return body is Body.MOON and self.second_correction

    def _luminary(self, body: Body, jd: Real) -> luminaries.Luminary:
        self._begin(jd)
        return luminaries.true_luminary(self, body, jd)

    def _second_moon(self, jd: Real) -> luminaries.SecondMoon:
        return luminaries.corrected(self, self._luminary(Body.MOON, jd), jd)

    def _planet(self, body: Body, jd: Real) -> planets.Planet:
        self.require_body(body, FIVE_PLANETS, "true place")
        self._begin(jd)
        mean, mean_sun = self.mean_longitude(body, jd), self.mean_longitude(Body.SUN, jd)
        model = planets.inner_planet if body in INNER_PLANETS else planets.outer_planet
        return model(body, mean, self.apogee(body, jd), mean_sun)
