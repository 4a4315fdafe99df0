"""The Āryabhaṭīya as a text."""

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
    Number,
    Phenomena,
    Place,
    Standing,
    Text,
    TimeReckoning,
    Unit,
    note,
)
from siddhanta.arrays import Real
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES, LUNAR_POINTS, SEVEN_BODIES
from siddhanta.caveats import Caveat, Topic
from siddhanta.classical.diurnal import ClassicalSphere
from siddhanta.classical.epicycle_figure import EpicycleVerses
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.classical.sphere import Globe
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta.interfaces.phenomena import Star
from siddhanta.interfaces.sphere import Parallax
from siddhanta.wording import argument
from siddhanta_aryabhatiya.constants import elements
from siddhanta_aryabhatiya.constants.paramesvara import SAKA_EPOCH
from siddhanta_aryabhatiya.eclipses.sizes import DIMENSIONS, Discs, discs, planet_disc
from siddhanta_aryabhatiya.motion import equations, yuga
from siddhanta_aryabhatiya.motion.equations import RADIUS, OddAt, TruePlace
from siddhanta_aryabhatiya.motion.figure import figure_verses
from siddhanta_aryabhatiya.phenomena import visibility
from siddhanta_aryabhatiya.sphere.circles import GLOBE, armillary_sphere
from siddhanta_aryabhatiya.sphere.parallax import parallax

if TYPE_CHECKING:
    from siddhanta_aryabhatiya.eclipses.procedure import Procedure


def _fixed(label: str, term: str, longitude: Real) -> Real:
    return note(label, longitude, Unit.LONGITUDE, "1.9", term=term, standing=Standing.STATED)


class Aryabhatiya(TimeReckoning, Equations, Epicyclic, ClassicalSphere, Eclipses, Phenomena):
    """Āryabhaṭa's work of 499, as he wrote it. It has no ayanāṃśa."""

    about = About(
        name="aryabhatiya",
        title="Āryabhaṭīya",
        author="Āryabhaṭa",
        year=499,
        edition="K. S. Shukla and K. V. Sarma, 1976",
        aliases=("aryabhata",),
    )
    canon_file = elements.CANON.file
    bodies = (*SEVEN_BODIES, *LUNAR_POINTS)

    hide_small_eclipses = Flag(
        False, "leave out solar eclipses of an eighth or less (4.47), instead of marking them"
    )
    contacts = Choice(
        ("iterated", "once"),
        "the contacts of an eclipse: by Someśvara's rounds, or by the single step of 4.41-42",
    )
    meridian = Number(
        yuga.LANKA_LONGITUDE, "the prime meridian, in degrees east of Greenwich", low=-180, high=180
    )
    odd_at = Choice[OddAt](
        ("start", "end"),
        "where in an odd quadrant its epicycle holds: the commentators say at the start",
    )

    means: MeanMotion | None = None
    """Another text, whose mean places and ayanāṃśa take the place of this one's."""
    luminaries: Equations | None = None
    """Another text, whose Sun and Moon take the place of this one's in an eclipse."""
    places: Equations | None = None
    """Another text, whose true places take the place of this one's."""
    dimensions = DIMENSIONS

    def caveats(self) -> tuple[str, ...]:
        if self.means:
            return ()
        drift = (
            f"{self.about.name} has no ayanāṃśa, so away from 499 precession makes its "
            "tropical longitudes drift, and with them its sphere and its sunrise."
        )
        return (
            Caveat(drift, Topic.TROPICAL, Topic.SPHERE),
            Caveat(f"{argument('frame', 'sun')} removes that drift.", Topic.TROPICAL),
        )

    @property
    def epoch(self) -> float:
        return yuga.kali_epoch(self.meridian)

    def day_count(self, jd: Real) -> Real:
        return yuga.ahargana(jd, self.meridian)

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        return yuga.ahargana_of_lunar_date(saka + SAKA_EPOCH, months, tithis, weekday)

    def ayanamsa(self, jd: Real) -> Real:
        return self.means.ayanamsa(jd) if self.means else self.own_ayanamsa(jd)

    def own_ayanamsa(self, jd: Real) -> Real:
        return jd * 0.0

    def own_mean(self, body: Body, ahargana: Real) -> Real:
        return yuga.mean_longitude(body, ahargana)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        self.require_body(body, self.bodies, "mean longitude")
        if self.means:
            return self.means.mean_longitude(body, jd)
        return self.own_mean(body, jd - self.epoch)

    def apogee(self, body: Body, jd: Real) -> Real:
        self.require_body(body, SEVEN_BODIES, "apogee")
        if self.means:
            return self.means.apogee(body, jd)
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_APOGEE, jd)
        return _fixed("apogee", "mandocca", elements.APOGEES[body] + jd * 0.0)

    def node(self, body: Body, jd: Real) -> Real:
        self.require_body(body, (Body.MOON, *FIVE_PLANETS), "node")
        if self.means:
            return self.means.node(body, jd)
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_NODE, jd)
        return _fixed("ascending node", "pāta", elements.NODES[body] + jd * 0.0)

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(means=means)

    def rules_for(self, source: Equations, sizes: Sizes | None = None) -> Self:
        if source.zodiac is not self.zodiac:
            raise self.no_rule_for("tropical longitudes")
        dimensions = self.dimensions.resized(sizes) if sizes else self.dimensions
        return self.replaced(means=source.require(MeanMotion), places=source, dimensions=dimensions)

    def manda_epicycle(self, body: Body) -> Epicycle:
        self.require_body(body, SEVEN_BODIES, "manda epicycle")
        return equations.epicycle(body, "manda", self.odd_at)

    def sighra_epicycle(self, body: Body) -> Epicycle:
        self.require_body(body, FIVE_PLANETS, "śīghra epicycle")
        return equations.epicycle(body, "sighra", self.odd_at)

    def figure_verses(self, body: Body) -> EpicycleVerses:
        return figure_verses(body)

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        place = self._true_place(body, jd)
        return place.manda_anomaly, place.sighra_anomaly + jd * 0.0

    def longitude(self, body: Body, jd: Real) -> Real:
        if self.places:
            return self.places.longitude(body, jd)
        if body in LUNAR_POINTS:
            self.day_count(jd)  # the first line of the derivation
            return self.mean_longitude(body, jd)
        return self._true_place(body, jd).longitude

    def speed(self, body: Body, jd: Real) -> Real:
        if self.places:
            return self.places.speed(body, jd)
        return equations.daily_motion(self, body, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        if self.places:
            return self.places.latitude(body, jd)
        if body in (Body.SUN, Body.MOON_NODE):
            return jd * 0.0
        self.require_body(body, SEVEN_BODIES, "latitude")
        with unrecorded():
            place = self._true_place(body, jd)
        in_orbit = equations.note_in_orbit(body, place)
        distance = self._hypotenuse(body, place)
        return equations.latitude(body, in_orbit, self.node(body, jd), distance) / 60

    def distance(self, body: Body, jd: Real) -> Real:
        if self.places:
            return self.places.distance(body, jd)
        return self._hypotenuse(body, self._true_place(body, jd)) / RADIUS

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        return self._true_place(body, jd).in_orbit

    @property
    def globe(self) -> Globe:
        return GLOBE

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "parallax")
        seen = self._discs(jd)
        return (seen.sun_parallax if body is Body.SUN else seen.moon_parallax) / 60

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        moon, meridian = self.tropical_longitude(Body.MOON, jd), self.meridian_ascension(jd, place)
        lambana, nati = parallax(moon, meridian, self._discs(jd).moon_parallax, place)
        return Parallax(lambana / 60, nati / 60)

    def diameter(self, body: Body, jd: Real) -> Real:
        self.require_body(body, SEVEN_BODIES, "diameter")
        if body in FIVE_PLANETS:
            return planet_disc(body) / 60 + jd * 0.0
        seen = self._discs(jd)
        return (seen.sun if body is Body.SUN else seen.moon) / 60

    def shadow_diameter(self, jd: Real) -> Real:
        return self._discs(jd).shadow / 60

    def armillary(self, jd: float, place: Place) -> Diagram:
        meridian, sun = self.meridian_ascension(jd, place), self.tropical_sun(jd)
        return armillary_sphere(place, float(meridian), float(sun))

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.solar(start, stop, place, self.hide_small_eclipses)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._procedure.phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._procedure.draw(f"{self.label}: our drawing of its elements", eclipse)

    def derive(self, eclipse: Eclipse) -> None:
        self._procedure.explain(eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        dimensions = self.dimensions.resized(sizes) if sizes else self.dimensions
        luminaries = source.require(Equations)
        # A source that lacks something is refused now, and not in the middle of a search.
        with unrecorded():
            source.require(MeanMotion)
            luminaries.latitude(Body.MOON, J2000)
            luminaries.distance(Body.MOON, J2000)
        return self.replaced(luminaries=luminaries, dimensions=dimensions)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        if isinstance(target, Star) or target not in (Body.MOON, *FIVE_PLANETS):
            raise self.no_rule_for("the visibility of anything but the Moon and the five planets")
        return visibility.visibility_limit(target)

    @cached_property
    def _procedure(self) -> "Procedure":
        from siddhanta_aryabhatiya.eclipses.procedure import Procedure

        iterated, borrowed = self.contacts == "iterated", self.luminaries is not None
        return Procedure(self.luminaries or self, self.dimensions, iterated, borrowed)

    def _true_place(self, body: Body, jd: Real) -> TruePlace:
        self.require_body(body, SEVEN_BODIES, "true place")
        if not self.means:
            self.day_count(jd)  # the first line of the derivation
        own = self.mean_longitude(body, jd)
        if body in LUMINARIES:
            return equations.true_luminary(body, own, self.apogee(body, jd))
        mean, sighrocca = mean_and_sighrocca(body, own, self.mean_longitude(Body.SUN, jd))
        return equations.true_planet(body, mean, self.apogee(body, jd), sighrocca, self.odd_at)

    def _hypotenuse(self, body: Body, place: TruePlace) -> Real:
        return equations.distance(body, place.manda_anomaly, place.sighra_hypotenuse, self.odd_at)

    def _discs(self, jd: Real) -> Discs:
        to_sun, to_moon = (RADIUS * self.distance(body, jd) for body in LUMINARIES)
        return discs(to_sun, to_moon, self.dimensions)
