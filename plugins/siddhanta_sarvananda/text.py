"""The text: its interfaces and its options. Each method hands its work to the rules."""

from functools import cached_property
from typing import TYPE_CHECKING, Self

from siddhanta import (
    About,
    Body,
    Choice,
    Eclipses,
    Equations,
    Flag,
    InputError,
    MeanMotion,
    Number,
    Phenomena,
    Place,
    Sphere,
    Text,
    TimeReckoning,
    Zodiac,
)
from siddhanta.arrays import Floats, Real, Whole
from siddhanta.constructions import Construction
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, Sizes, Track, WorldEclipse
from siddhanta.interfaces.phenomena import Event, Horns, Star
from siddhanta.interfaces.sphere import Daylight, Gnomon, Parallax
from siddhanta_sarvananda.calendar.pancanga import unequal_naksatra_ends
from siddhanta_sarvananda.motion import days, figures, mean_places, true_places
from siddhanta_sarvananda.motion.days import MERIDIAN
from siddhanta_sarvananda.options import DURATION_STEP, LONGEST_STEP, Ayanamsa, Options, check_step
from siddhanta_sarvananda.sphere import local_sky

if TYPE_CHECKING:
    from siddhanta_sarvananda.eclipses.calculator import EclipseCalculator
    from siddhanta_sarvananda.eclipses.elements import Elements
    from siddhanta_sarvananda.eclipses.sources import BorrowedSunAndMoon
    from siddhanta_sarvananda.phenomena.finder import EventFinder


class Sarvananda(TimeReckoning, MeanMotion, Equations, Sphere, Eclipses, Phenomena):
    """Āpṭe's handbook of 1931: modern astronomy in Sanskrit verse."""

    about = About(
        name="sarvananda",
        title="Sarvānanda-karaṇa",
        author="Govinda Sadāśiva Āpṭe",
        year=1931,
        edition="Ujjain 1931, with the author's commentary",
        aliases=("Sarvānanda-karaṇa", "Sarvānanda"),
    )
    zodiac = Zodiac.TROPICAL
    bodies = tuple(Body)
    heliocentric = True
    horizon = local_sky.HORIZON
    borrowed_means: MeanMotion | None = None
    _eclipse_source: "BorrowedSunAndMoon | None" = None

    secular = Flag(True, "Apply the secular bījas of I.1.27-29 and I.2.18. The examples omit them.")
    moon = Choice(
        ("accurate", "simple", "sthula", "four-fifths"),
        "The Moon of I.5, of I.2.30-36, the coarse one of I.2.37, or that of II.3.17.",
    )
    moon_speed_rule = Choice(
        ("difference", "kendra"),
        "The accurate Moon's speed: from places 10 ghaṭikās apart (I.5.7), or by I.5.5-6.",
    )
    planet_speed_rule = Choice(
        ("verse", "plain", "difference"),
        "A planet's speed: by I.3.38-40, without Mercury's I.3.40, or from two successive days.",
    )
    planet_sines = Choice(
        ("table", "exact"),
        "Sines and tangents for the planets: the tables of I.2 and I.3, or true ones.",
    )
    perturbations = Flag(False, "Add the short perturbations of Jupiter and Saturn (II.4.1-17).")
    rectangular = Flag(False, "Find a planet's longitude by rectangular coordinates (II.4.18).")
    zero_point = Ayanamsa(
        "own",
        "The ayanāṃśa: that of I.2.41, a modern one, or degrees fixed for all dates (I.2.46).",
    ).named("ayanamsa")
    almanac = Choice(
        ("own", "arya", "saura"),
        "The Sun, Moon and sidereal zodiac: the book's own, or those of an almanac of II.3.",
    )
    naksatras = Choice(
        ("equal", "unequal"), "27 equal nakṣatras, or the 28 unequal ones of II.3.24-35."
    )
    cara_rule = Choice(
        ("sine", "steps"), "The Sun's ascensional difference: by I.4.12, or by I.2.21-23."
    )
    ascendant_rule = Choice(("rising-times", "exact"), "The ascendant: by I.4.5-8, or by II.5.2-4.")
    cos_obliquity = Choice(
        ("commentary", "verse", "refined"),
        "The cosine of the obliquity in I.7: 100/109, 11/12, or 11/12 × 1301/1300.",
    )
    meridian = Number(
        MERIDIAN, "Ujjain's longitude east of Greenwich, which the book omits.", low=70, high=80
    )
    tangents = Choice(
        ("verse", "mended", "exact"),
        "The tangents of I.3.21-34: as given, with the author's four errors corrected, or true.",
    )
    date_rules = Choice(
        ("verse", "mended"),
        "For `rule`: II.2.6-9 as given, or with 0.256374 for 0.256364 and a day more in II.2.9.",
    )

    heliacal_method = Choice(
        ("time-degrees", "anomaly", "mean-conjunction", "short"),
        "Heliacal days: by I.10.8-12, I.10.22-23, I.10.13-21, or II.9 for Jupiter and Venus.",
    )
    jupiter_addend = Choice(
        ("verse", "examples"), "For Jupiter's mean conjunction: 8397 (I.10.16), or 6929."
    )
    horizon_angle_rule = Choice(
        ("full", "rough"), "The angle of ecliptic and horizon: by II.9.8-9, or by II.9.11."
    )
    moving_orbits = Flag(
        False, "Let the apsides and nodes of II.9.3-6 move. The examples keep them fixed."
    )
    agastya_sun = Number(
        0.0,
        "The Sun from which I.10.26-27 starts. At its mean entry into Meṣa it is about 2°.",
        low=-30,
        high=30,
    )
    passage_steps = Choice(
        ("repeated", "once"), "Repeat I.10.1-3 until the time settles, or stop as most examples do."
    )
    quick_moon = Flag(
        False, "Refer the Moon to the equator by I.10.4-6 for its rising and setting."
    )
    pata_method = Choice(
        ("table", "classical"), "The mahāpāta: by the author's table (I.11.15), or by I.11.3-13."
    )
    station_rule = Choice(
        ("kendra", "speed", "longitude"),
        "Stations: at the kendras of I.3.44, where the speed is 0, or where the longitude turns.",
    )

    syzygy_steps = Choice(
        ("repeated", "one"),
        "The step of I.6.2-3 from Ujjain's last mean sunrise: repeated until it vanishes, or once.",
    )
    latitude_rate_rule = Choice(
        ("speed", "difference"),
        "The rate of the Moon's latitude in an eclipse: from its speed (I.5.12a), or by I.5.7.",
    )
    penumbral_limit = Flag(
        True, "Seek a penumbral eclipse only within 13° of the node, as the commentary says."
    )
    contact_latitude = Choice(
        ("commentary", "verse"),
        "The latitude in a lunar position angle (I.6.9): at the contact, or at the opposition.",
    )
    viksepa_rule = Choice(
        ("sine", "rough"), "The slope of the Moon's path (I.6.10): by its sine, or 5°."
    )
    inner_contacts = Choice(
        ("verse", "opposite"),
        "The angles at the limits of lunar totality: toward the shadow's centre (I.6.9), "
        "or opposite, where the limbs touch.",
    )
    local_method = Choice(
        ("table", "five-steps", "altitudes", "many-places"),
        "The solar eclipse at a place: by I.8, with the nonagesimal of II.8(1), by II.8(2), "
        "or by II.8(3).",
    )
    five_step_sign = Choice(
        ("verse", "geometry"),
        "The nonagesimal of II.8(1): as the verse has it, or with the change of sign it omits.",
    )
    whole_degrees = Flag(
        False, "Lay the rows of I.8.4 on whole degrees of the meridian, as the example does."
    )
    venus_path = Choice(
        ("mercury", "own"), "The slope of Venus's path over the Sun: Mercury's 7°, or 3.4°."
    )
    duration_rule = Choice(
        ("motion", "short"), "The duration on the central line: by II.8(4).6, or by II.8(4).7."
    )
    duration_step = Number(
        DURATION_STEP,
        "Ghaṭikās between the two columns of II.8(4).6. The example for 1901 has −1.",
        low=-LONGEST_STEP,
        high=LONGEST_STEP,
    )
    duration_origin = Choice(
        ("moon", "sun"),
        "In II.8(4).6, measure the nonagesimal from the Moon, or from the Sun as for 1901.",
    )
    plane_triangles = Flag(False, "Take the small triangles of II.8(4).15-18 as plane.")

    def check_options(self) -> None:
        check_step(self.duration_step)
        clashes = [name for name in ("moon", "ayanamsa") if name in self.settings]
        if self.almanac != "own" and clashes:
            raise InputError(
                f"almanac={self.almanac} brings its own Moon and zodiac. "
                f"Leave out {' and '.join(clashes)}, or leave out almanac."
            )

    def caveats(self) -> tuple[str, ...]:
        caveats = []
        if self.almanac != "own":
            caveats.append(
                f"{self.label} takes the longitudes of the Sun and the Moon from the almanac. "
                "Its planets, the Moon's latitude and the Moon's disc are the book's own."
            )
        if self.borrowed_means is not None and not self.borrowed_means.heliocentric:
            caveats.append(
                f"{self.borrowed_means.label} has no aphelia for Mercury and Venus, "
                f"so {self.about.name} keeps its own."
            )
        return tuple(caveats)

    @cached_property
    def _options(self) -> Options:
        return Options.of(self)

    # Every command imports every text, so these two subjects load when they are first used.

    @cached_property
    def _eclipses(self) -> "EclipseCalculator":
        from siddhanta_sarvananda.eclipses.calculator import EclipseCalculator

        return EclipseCalculator(self._options, self._eclipse_source)

    @cached_property
    def _events(self) -> "EventFinder":
        from siddhanta_sarvananda.phenomena.finder import EventFinder

        return EventFinder(self._options)

    # Time and mean motions

    @property
    def epoch(self) -> float:
        return days.epoch(self.meridian)

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        if weekday is not None:
            days.check_range("A weekday (Sunday is 0)", weekday, 0, 6)
            weekday += 1
        return days.ahargana(saka, months, tithis, weekday).since_epoch

    def naksatra_ends(self) -> tuple[float, ...] | None:
        return unequal_naksatra_ends() if self.naksatras == "unequal" else None

    def ayanamsa(self, jd: Real) -> Real:
        return mean_places.ayanamsa(self._options, jd)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return mean_places.mean_longitude(self._options, body, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return mean_places.mean_speed(self._options, body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        return mean_places.apogee(self._options, body, jd)

    def node(self, body: Body, jd: Real) -> Real:
        return mean_places.means_at(self._options, jd).node(body)

    # True places

    def longitude(self, body: Body, jd: Real) -> Real:
        return true_places.longitude(self._options, body, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        return true_places.latitude(self._options, body, jd)

    def speed(self, body: Body, jd: Real) -> Real:
        return true_places.speed(self._options, body, jd)

    def distance(self, body: Body, jd: Real) -> Real:
        return true_places.distance(self._options, body, jd)

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        return true_places.orbital_longitude(self._options, body, jd)

    def construction(self, body: Body, jd: Real) -> Construction:
        return figures.figure(self._options, body, jd)

    def with_mean_motion(self, means: MeanMotion) -> Self:
        if self.almanac != "own":
            raise self.no_rule_for("an almanac on another text's mean motions")
        return self.replaced(borrowed_means=means)

    # The sphere

    def declination(self, body: Body, jd: Real) -> Real:
        return local_sky.declination(self._options, body, jd)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        return local_sky.right_ascension(self._options, body, jd)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        return local_sky.daylight(self._options, jdn, place)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        return local_sky.meridian_ascension(self._options, jd, place)

    def rising_times(self, jd: Real, place: Place) -> Floats:
        return local_sky.rising_times(self._options, jd, place)

    def ascendant(self, jd: Real, place: Place) -> Real:
        return local_sky.ascendant(self._options, jd, place)

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return local_sky.zenith_at(self._options, jd, place).longitude

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        return local_sky.gnomon(self._options, jd, place)

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        return local_sky.horizontal_parallax(self._options, body, jd)

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        return local_sky.lunar_parallax(self._options, jd, place)

    def diameter(self, body: Body, jd: Real) -> Real:
        return local_sky.diameter(self._options, body, jd)

    def shadow_diameter(self, jd: Real) -> Real:
        return local_sky.shadow_diameter(self._options, jd)

    # Eclipses

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._eclipses.lunar_eclipses(start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._eclipses.solar_eclipses(start, stop, place)

    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._eclipses.transits(start, stop, place)

    def derive(self, eclipse: Eclipse) -> None:
        self._eclipses.derive(eclipse)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._eclipses.phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._eclipses.projection(eclipse)

    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        return self._eclipses.world_eclipses(start, stop)

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        return self._eclipses.tracks(eclipse)

    def world_elements(self, eclipse: WorldEclipse) -> "tuple[Elements, int]":
        """Return the elements from which II.8(4) computes `eclipse`, and their day at Ujjain."""
        return self._eclipses.world_elements(eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        return self.replaced(_eclipse_source=self._eclipses.borrow(source, sizes))

    # Phenomena

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        return self._events.stations(body, start, stop)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        return self._events.heliacal_events(target, start, stop, place)

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        return self._events.first_crescents(start, stop, place)

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        return self._events.moonrises(start, stop, place)

    def patas(self, start: float, stop: float) -> list[Event]:
        return self._events.patas(start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return self._events.horns(jdn, place)

    def stars(self) -> tuple[Star, ...]:
        return self._events.stars()

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        return self._events.visibility_limit(target, near_inferior_conjunction)

    def treats(self, event: Event) -> bool:
        """Return False for a second meeting of the declinations: the book seeks one in a pāta."""
        return event.details.get("occurrence") != "second"
