"""The text as the registry offers it: its options, and which rules answer each question."""

from functools import cached_property
from typing import TYPE_CHECKING, Self

import numpy as np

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
    Sphere,
    Text,
    TimeReckoning,
)
from siddhanta.arrays import Floats, Real, Whole, normalize
from siddhanta.bodies import LUMINARIES, LUNAR_POINTS, SEVEN_BODIES
from siddhanta.classical.epicycle_figure import EpicycleVerses
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.derivation import is_recording, unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta.interfaces.phenomena import Event, Horns, Star
from siddhanta.interfaces.sphere import Daylight, Gnomon, Parallax
from siddhanta.places import UJJAIN
from siddhanta_surya import readings
from siddhanta_surya.constants.elements import CANON
from siddhanta_surya.constants.time import LAST_KARANAS
from siddhanta_surya.marks import NAME
from siddhanta_surya.motion import days, equations
from siddhanta_surya.motion.figure import figure_verses
from siddhanta_surya.motion.means import OwnMeans, jupiter_signs, tropical_place
from siddhanta_surya.motion.planets import Planets
from siddhanta_surya.sphere import discs, parallax
from siddhanta_surya.sphere.diurnal import ascensions
from siddhanta_surya.sphere.local import local_sun, sunrise_and_sunset

if TYPE_CHECKING:
    from siddhanta_surya.eclipses.prediction import EclipseCalculator
    from siddhanta_surya.phenomena.finder import EventFinder
    from siddhanta_surya.sphere.instruments import Instruments

_YEARS_FROM_PRABHAVA_TO_VIJAYA = 26


class Suryasiddhanta(TimeReckoning, Epicyclic, Equations, Sphere, Eclipses, Phenomena):
    """The Sūryasiddhānta, with all six capabilities. Set its options with `configured`."""

    about = About(
        name=NAME,
        title="Sūryasiddhānta",
        year=1000,
        edition="Burgess and Whitney's translation (1860)",
        aliases=("Sūryasiddhānta", "sūrya", "surya"),
    )
    canon_file = CANON.file
    bodies = (*SEVEN_BODIES, *LUNAR_POINTS)

    bija = Flag(False, "Add the later corrections to the revolutions, in use from about 1500.")
    speed_rule: Choice[readings.SpeedRule] = Choice(
        ("text", "commentary"),
        "In a planet's speed (2.50-51), use the radius, or the cosine of the last equation.",
    )
    meridian = Number(
        days.LANKA_LONGITUDE,
        "The prime meridian, in degrees east of Greenwich.",
        low=-180,
        high=180,
    )
    lambana_from: Choice[readings.LambanaFrom] = Choice(
        ("madhyalagna", "nonagesimal"),
        "Measure the parallax in longitude (5.8) from the midheaven, or as the commentary does.",
    )
    drkksepa: Choice[readings.Drkksepa] = Choice(
        ("exact", "rough"), "Find the dṛkkṣepa by 5.5-6, or take the midheaven's, as 5.7 allows."
    )
    nati_rule: Choice[readings.NatiRule] = Choice(
        ("speeds", "seventieth", "forty-nine"),
        "Find the parallax in latitude by 5.10, or by one of the short rules of 5.11.",
    )
    horns_hypotenuse: Choice[readings.HornsHypotenuse] = Choice(
        ("noon", "actual"),
        "For the horns (10.7), use the Moon's noon shadow, or with the commentary its shadow then.",
    )
    horns_drkkarma: Choice[readings.HornsDrkkarma] = Choice(
        ("both", "ayana", "none"),
        "For the horns, correct the Moon by both parts of the dṛkkarma (7.11), by one, or by none.",
    )
    star_drkkarma: Choice[readings.StarDrkkarma] = Choice(
        ("aksa", "both"),
        "For a star, apply one part of the dṛkkarma with the commentary, or both (8.14, 9.17).",
    )
    latitudes_about: Choice[readings.LatitudesAbout] = Choice(
        ("middle", "conjunction"),
        "For the Sun's half durations (5.13), take the latitudes about the apparent middle, "
        "or as the commentary does.",
    )
    valana_nata: Choice[readings.ValanaNata] = Choice(
        ("literal", "scaled"),
        "In the valana (4.24), take the hour angle as it is, or with the half day as 90°.",
    )
    syzygy_steps: Choice[readings.SyzygySteps] = Choice(
        ("repeated", "one"),
        "For an eclipse, find the syzygy exactly, or by the one step of 4.8 from midnight.",
    )

    _borrowed_means: MeanMotion | None = None
    _eclipse_source: Equations | None = None
    _true_places: Equations | None = None
    _sizes: Sizes = discs.OWN_SIZES

    @cached_property
    def _means(self) -> MeanMotion:
        return self._borrowed_means or OwnMeans(self.bija, self.meridian)

    @cached_property
    def _planets(self) -> Planets | Equations:
        return self._true_places or Planets(self._means, self.speed_rule)

    @cached_property
    def _parallax(self) -> parallax.Readings:
        return parallax.Readings(self.lambana_from, self.drkksepa, self.nati_rule)

    # Every command loads every plugin, so these three subjects are imported when first used.

    @cached_property
    def _instruments(self) -> "Instruments":
        from siddhanta_surya.sphere.instruments import Instruments

        return Instruments(self)

    @cached_property
    def _eclipses(self) -> "EclipseCalculator":
        from siddhanta_surya.eclipses.prediction import EclipseCalculator

        options = self.latitudes_about, self.valana_nata, self.syzygy_steps, self.meridian
        return EclipseCalculator(
            self._eclipse_source or self, self._sizes, self._parallax, *options
        )

    @cached_property
    def _events(self) -> "EventFinder":
        from siddhanta_surya.phenomena.finder import EventFinder

        return EventFinder(self, self.horns_hypotenuse, self.horns_drkkarma, self.star_drkkarma)

    # Time reckoning

    @property
    def epoch(self) -> float:
        return days.kali_epoch(self.meridian)

    def day_count(self, jd: Real) -> Real:
        return days.ahargana(jd, self.meridian)

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        count = days.day_count(saka + days.YEARS_FROM_KALI_TO_SAKA, months, tithis).days
        return count if weekday is None else days.nearest_with_weekday(count, weekday)

    def jovian_years(self, jd: Real) -> Real:
        return jupiter_signs(jd, self.bija, self.meridian) + _YEARS_FROM_PRABHAVA_TO_VIJAYA

    def fixed_karanas(self) -> tuple[str, str, str]:
        return LAST_KARANAS

    # Mean motion

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return self._means.mean_longitude(body, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return self._means.mean_speed(body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        return self._means.apogee(body, jd)

    def node(self, body: Body, jd: Real) -> Real:
        return self._means.node(body, jd)

    def ayanamsa(self, jd: Real) -> Real:
        return self._means.ayanamsa(jd)

    # Equations

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(_borrowed_means=means)

    def rules_for(self, source: Equations, sizes: Sizes | None = None) -> Self:
        if source.zodiac is not self.zodiac:
            raise self.no_rule_for("tropical longitudes, since its stars are sidereal")
        return self.replaced(
            _borrowed_means=source.require(Epicyclic),
            _true_places=source,
            _sizes=sizes or self._sizes,
        )

    def manda_epicycle(self, body: Body) -> Epicycle:
        return equations.epicycle_of(body, "manda")

    def sighra_epicycle(self, body: Body) -> Epicycle:
        return equations.epicycle_of(body, "śīghra")

    def figure_verses(self, body: Body) -> EpicycleVerses:
        return figure_verses(body)

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        if self._true_places:
            return self._true_places.require(Epicyclic).anomalies(body, jd)
        if body in LUMINARIES:
            return super().anomalies(body, jd)
        steps = equations.planet_place(self._means, body, jd)
        return steps.manda.anomaly, steps.anomaly

    def longitude(self, body: Body, jd: Real) -> Real:
        if body not in self.bodies:
            raise self.no_rule_for(str(body))
        if is_recording() and self._borrowed_means is None:
            self.day_count(jd)  # A derivation opens with the day count.
        return self._planets.longitude(body, jd)

    def tropical_longitude(self, body: Body, jd: Real) -> Real:
        return tropical_place(self.longitude(body, jd), self.ayanamsa(jd))

    def latitude(self, body: Body, jd: Real) -> Real:
        return self._planets.latitude(body, jd)

    def speed(self, body: Body, jd: Real) -> Real:
        return self._planets.speed(body, jd)

    def distance(self, body: Body, jd: Real) -> Real:
        self.require_body(body, SEVEN_BODIES, "distance")
        return self._planets.distance(body, jd)

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        if body == Body.MOON:
            return self.longitude(body, jd)
        return equations.place_in_orbit(self._means, body, jd)

    # Sphere

    def declination(self, body: Body, jd: Real) -> Real:
        with unrecorded():
            tropical, latitude = self.tropical_longitude(body, jd), self.latitude(body, jd)
        return equations.true_declination(tropical, latitude)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        return sunrise_and_sunset(self, jdn, place)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        return normalize(ascensions(0.0).of(self.tropical_longitude(body, jd)) / 60)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        return local_sun(self, jd, place).meridian_ascension()

    def ascendant(self, jd: Real, place: Place) -> Real:
        return local_sun(self, jd, place).ascendant()

    def midheaven(self, jd: Real, place: Place) -> Real:
        return local_sun(self, jd, place).midheaven()

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return normalize(self.ascendant(jd, place) - 90)

    def rising_times(self, jd: Real, place: Place) -> Floats:
        return np.multiply.outer(ascensions(place.latitude).times / 60, np.ones(np.shape(jd)))

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        return self._instruments.gnomon(jd, place)

    def armillary(self, jd: float, place: Place) -> Diagram:
        return self._instruments.armillary(jd, place)

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        self.require_body(body, LUMINARIES, "parallax")
        return parallax.greatest_parallax(self.mean_speed(body, jd))

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        return parallax.lunar_parallax(self, self._parallax, jd, place)

    def diameter(self, body: Body, jd: Real) -> Real:
        return discs.disc_of(self, body, jd, self._sizes) / 60

    def shadow_diameter(self, jd: Real) -> Real:
        return discs.discs_at(self, jd, self._sizes).shadow / 60

    # Eclipses

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        usable = self._eclipses.usable_source(source)
        return self.replaced(_eclipse_source=usable, _sizes=sizes or self._sizes)

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._eclipses.predict(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._eclipses.predict(EclipseKind.SOLAR, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        with unrecorded():
            calculation = self._eclipses.recalculate(eclipse)
        return calculation.phase(jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._eclipses.recalculate(eclipse).drawing()

    def derive(self, eclipse: Eclipse) -> None:
        calculation = self._eclipses.recalculate(eclipse)
        if eclipse.first and eclipse.last:
            calculation.drawing()

    # Phenomena

    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        return self.conjunctions_at(first, second, start, stop, UJJAIN)

    def conjunctions_at(
        self, first: Body, second: Body, start: float, stop: float, place: Place
    ) -> list[Event]:
        return self._events.conjunctions(self, first, second, start, stop, place)

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        return self._events.stations(self, body, start, stop)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        return self._events.heliacal_events(target, start, stop, place)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        return self._events.visibility_limit(target, near_inferior_conjunction)

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        return self._events.first_crescents(self, start, stop, place)

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        return self._events.moonrises(self, start, stop, place)

    def treats(self, event: Event) -> bool:
        return self._events.treats(event)

    def patas(self, start: float, stop: float) -> list[Event]:
        return self._events.patas(self, start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return self._events.horns(jdn, place)

    def stars(self) -> tuple[Star, ...]:
        return self._events.stars()
