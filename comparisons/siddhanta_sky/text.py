"""The sky as one text."""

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
    Phenomena,
    Place,
    Sphere,
    Text,
    Unit,
    Zodiac,
    note,
)
from siddhanta.arrays import Floats, Real, Whole, as_array
from siddhanta.bodies import LUNAR_POINTS, Point
from siddhanta.caveats import Caveat, Topic
from siddhanta.diagrams import Diagram
from siddhanta.frames import AYANAMSAS
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Track, WorldEclipse
from siddhanta.interfaces.phenomena import Event, Horns, Star
from siddhanta.interfaces.sphere import Daylight, Gnomon, Parallax
from siddhanta.options import Words
from siddhanta_sky.delta_t import ESPENAK_MEEUS, MORRISON_STEPHENSON, uncertainty
from siddhanta_sky.eclipses import local, projection, tracks, world
from siddhanta_sky.engines import FAST, SKYFIELD
from siddhanta_sky.ephemeris import BUNDLED, open_ephemeris
from siddhanta_sky.motion import places
from siddhanta_sky.motion.mean import MeanPlaces
from siddhanta_sky.observatory import Observatory, in_chunks
from siddhanta_sky.options import NameOrNumber
from siddhanta_sky.phenomena import horns, stars, visibility
from siddhanta_sky.sphere import appearance
from siddhanta_sky.sphere.daylight import find_daylight

if TYPE_CHECKING:
    from siddhanta_sky.phenomena.events import EventFinder

_HORIZON_ALTITUDES = {"centre": 0.0, "refracted": -34 / 60, "limb": -50 / 60}
_GEOMETRIC_SUNRISE = Caveat(
    "Sunrise is that of the Sun's centre, without refraction. "
    "sky:horizon=limb gives a modern almanac's, some minutes earlier.",
    Topic.SUNRISE,
)


class Sky(Eclipses, Phenomena, Sphere, Equations, MeanMotion):
    """The modern reference: skyfield's models on a JPL ephemeris."""

    about = About(
        name="sky", title="The sky, by a modern ephemeris", aliases=("modern", "skyfield")
    )
    zodiac = Zodiac.TROPICAL
    bodies = tuple(Body)
    heliocentric = True

    ephemeris = Words(
        BUNDLED, "The bundled JPL DE406, or the path of an SPK file.", accepts="de406|FILE.bsp"
    )
    delta_t = NameOrNumber(
        {MORRISON_STEPHENSON: "skyfield", ESPENAK_MEEUS: "nasa"},
        "The model of ΔT, or a fixed value in seconds.",
        unit="seconds",
        limit=1e6,
    )
    engine = Choice(
        (FAST, SKYFIELD),
        "What computes the positions: our fast code, or skyfield's documented functions. "
        "They agree within 0.05″.",
    )
    long_inequality = Flag(
        False, "Add the 930-year inequality to the mean longitudes of Jupiter and Saturn."
    )
    sidereal_zero = NameOrNumber(
        {"lahiri": "citrā citrāpakṣa", "revati": "revatī raivata"},
        "The zero of sidereal longitudes and of the calendar, or a fixed ayanāṃśa in degrees.",
        unit="degrees",
        limit=360,
    ).named("ayanamsa")
    sunrise_rule = Choice(
        ("text", *_HORIZON_ALTITUDES),
        "Sunrise: as the measured text defines it (if there is none, centre), the Sun's centre on "
        "the geometric horizon, its centre with refraction, or its upper limb with refraction.",
    ).named("horizon")

    measured: Text | None = None
    """The text whose definition of sunrise, criteria of visibility and nakṣatras the sky uses."""

    @cached_property
    def observatory(self) -> Observatory:
        return Observatory(self.ephemeris, self.delta_t, self.engine)

    @cached_property
    def _means(self) -> MeanPlaces:
        return MeanPlaces(self.observatory, self.long_inequality)

    @property
    def span(self) -> tuple[float, float]:
        """The first and last instants of the ephemeris, as Julian days in UT1."""
        return self.observatory.span

    def check_options(self) -> None:
        if self.ephemeris != BUNDLED:
            open_ephemeris(self.ephemeris)

    def as_reference_for(self, text: Text) -> Self:
        return self.replaced(measured=text)

    def provenance(self) -> dict[str, str]:
        return self.observatory.provenance()

    def caveats(self) -> tuple[str, ...]:
        caveats = self.observatory.caveats()
        if not self.horizon:
            caveats.append(_GEOMETRIC_SUNRISE)
        return (*caveats, *visibility.caveats(self.measured))

    # Time and the equinox

    def delta_t_seconds(self, jd: Real) -> Real:
        return in_chunks(self.observatory.delta_t_seconds, jd)

    def delta_t_doubt(self, jd: Real) -> Real:
        return in_chunks(uncertainty, jd)

    def nutation(self, jd: Real) -> Real:
        return in_chunks(lambda part: self.observatory.snapshot(part).nutation, jd)

    def ayanamsa(self, jd: Real) -> Real:
        if isinstance(self.sidereal_zero, str):
            return self.nutation(jd) + AYANAMSAS[self.sidereal_zero](jd)
        return in_chunks(lambda part: np.full_like(part, self.sidereal_zero), jd)

    # Mean motion

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return self._means.longitude(body, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return self._means.speed(body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        return self._means.apogee(body, jd)

    def node(self, body: Body, jd: Real) -> Real:
        return self._means.node(body, jd)

    # Apparent places

    def longitude(self, body: Body, jd: Real) -> Real:
        longitude = self.observatory.observe(places.longitude, jd, body)
        if body in LUNAR_POINTS:
            return note("Mean longitude, from the true equinox", longitude, Unit.LONGITUDE)
        return note("Apparent longitude, from the ephemeris", longitude, Unit.LONGITUDE)

    def latitude(self, body: Body, jd: Real) -> Real:
        latitude = self.observatory.observe(places.latitude, jd, body)
        if body in LUNAR_POINTS:
            return latitude
        return note("Apparent latitude, from the ephemeris", latitude, Unit.DEGREES)

    def speed(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(places.speed, jd, body)

    def distance(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(places.distance, jd, body)

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(places.orbital_longitude, jd, body)

    # The sphere

    @property
    def horizon(self) -> float:
        if self.sunrise_rule != "text":
            return _HORIZON_ALTITUDES[self.sunrise_rule]
        if self.measured is None or self.measured.lacks(Sphere):
            return 0.0
        return self.measured.require(Sphere).horizon

    def declination(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(appearance.declination, jd, body)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(appearance.right_ascension, jd, body)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        return find_daylight(self.observatory, jdn, place, self.horizon)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        return self.observatory.observe(appearance.meridian_ascension, jd, place)

    def ascendant(self, jd: Real, place: Place) -> Real:
        return self.observatory.observe(appearance.ascendant, jd, place)

    def midheaven(self, jd: Real, place: Place) -> Real:
        return self.observatory.observe(appearance.midheaven, jd, place)

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return self.observatory.observe(appearance.nonagesimal, jd, place)

    def rising_times(self, jd: Real, place: Place) -> Floats:
        return as_array(self.observatory.observe(appearance.rising_times, jd, place))

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        return Gnomon(*self.observatory.observe_rows(appearance.gnomon, jd, place))

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(appearance.horizontal_parallax, jd, body)

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        return Parallax(*self.observatory.observe_rows(appearance.lunar_parallax, jd, place))

    def diameter(self, body: Body, jd: Real) -> Real:
        return self.observatory.observe(appearance.diameter, jd, body)

    def shadow_diameter(self, jd: Real) -> Real:
        return self.observatory.observe(appearance.shadow_diameter, jd)

    # Eclipses

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return local.find_eclipses(self.observatory, EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return local.find_eclipses(self.observatory, EclipseKind.SOLAR, start, stop, place)

    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return local.find_eclipses(self.observatory, EclipseKind.TRANSIT, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return local.phase(self.observatory, eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return projection.project(self.observatory, eclipse)

    def derive(self, eclipse: Eclipse) -> None:
        local.derive(self.observatory, eclipse)

    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        return world.find_world_eclipses(self.observatory, start, stop)

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        return tracks.find_tracks(self.observatory, eclipse)

    # Phenomena

    def _events(self, start: float, stop: float) -> "EventFinder":
        # Every command imports the sky, and few need these searches.
        from siddhanta_sky.phenomena.events import EventFinder

        return EventFinder(self, self.observatory, start, stop)

    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).conjunctions(first, second)

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).stations(body)

    def sign_entries(self, body: Body | Point, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).sign_entries(body)

    def naksatra_entries(self, body: Body | Point, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).naksatra_entries(body, self.measured or self)

    def oppositions(self, body: Body, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).oppositions(body)

    def greatest_elongations(self, body: Body, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).greatest_elongations(body)

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        return self._events(start, stop).moonrises(place)

    def patas(self, start: float, stop: float) -> list[Event]:
        return self._events(start, stop).patas()

    def treats(self, event: Event) -> bool:
        """The sky seeks only meetings of the centres, so it cannot judge a light pāta."""
        return event.details.get("extent") != "light"

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return horns.find_horns(self.observatory, jdn, place)

    def star_place(self, star: Star, jd: Real) -> tuple[Real, Real]:
        longitude, latitude = self.observatory.observe_rows(stars.star_coordinates, jd, star)
        return longitude, latitude

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        return visibility.limit_of(self.measured, target, near_inferior_conjunction)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        return self._events(start, stop).heliacal_events(target, place)

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        limit = self.visibility_limit(Body.MOON)
        return self._events(start, stop).first_crescents(limit, place)
