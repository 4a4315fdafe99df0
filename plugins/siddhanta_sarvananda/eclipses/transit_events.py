"""One transit, from its inferior conjunction to its contacts."""

from functools import partial

from attrs import frozen

from siddhanta import Body, Place, note
from siddhanta.arrays import Floats, Real, as_array, bhuja
from siddhanta.classical.results import build_eclipse
from siddhanta.classical.syzygies import mean_syzygies
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.line_marks import commentary
from siddhanta.roots import solve_angle
from siddhanta_sarvananda.eclipses import lunar, valanas
from siddhanta_sarvananda.eclipses.lunar import Phases
from siddhanta_sarvananda.eclipses.observer import Observer, observer_at
from siddhanta_sarvananda.eclipses.sources import OwnSunAndMoon
from siddhanta_sarvananda.eclipses.syzygy import Approach, ghatis_since, mean_rate, syzygy_near
from siddhanta_sarvananda.eclipses.transits import (
    InferiorConjunction,
    transit_phases,
    transit_viksepa_valana,
)
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.motion import discs, geocentric, mean_places, orbits, true_places
from siddhanta_sarvananda.motion.accurate_moon import rate_by_difference
from siddhanta_sarvananda.motion.days import last_mean_sunrise
from siddhanta_sarvananda.motion.luminaries import sun_of
from siddhanta_sarvananda.motion.sun import sun_speed
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_INFERIOR = 180.0
"""The śīghra kendra at an inferior conjunction."""
_NO_TRANSIT_BEYOND = 10
"""Degrees from a node. No transit happens so far from it."""
_MARGIN = 15
"""Days. A true conjunction is never so far from the mean one."""


@frozen
class Transit:
    options: Options
    observer: Observer
    conjunction: InferiorConjunction
    sun: float
    phases: Phases

    def magnitude_at(self, jd: Real) -> Real:
        seen, since = self.conjunction, self.observer.time(jd) - self.phases.middle
        covered = lunar.obscuration_at(
            since, self.phases.half_sum, seen.latitude, seen.relative_speed
        )
        return covered / seen.sun_diameter

    def drawing(self) -> Diagram:
        raise self.options.text.no_rule_for("drawing a transit")

    def report(self) -> Eclipse:
        observer, seen, phases = self.observer, self.conjunction, self.phases
        declination = observer.sun_declination
        contacts = {}
        for name, time, apart in phases.contacts():
            note("at", f"the {name} contact", verse="I.9.9", **STATED)
            on_east = name in ("first", "second")
            on_ecliptic = [
                valanas.sthanamsa_by("I.9.9", -seen.latitude, apart, on_east),
                transit_viksepa_valana(seen.planet, seen.node_distance, self.options.venus_path),
            ]
            hour_angle = observer.sun_hour_angle(time)
            contacts[name] = observer.contact_by_valanas(
                time, on_ecliptic, self.sun, declination, hour_angle, EclipseKind.TRANSIT
            )
        with unrecorded():
            altitude = observer.altitude(declination, observer.sun_hour_angle(phases.middle))
        return build_eclipse(
            EclipseKind.TRANSIT,
            EclipseType.TRANSIT,
            observer.place,
            phases.obscuration / seen.sun_diameter,
            middle=observer.moment(phases.middle, altitude),
            planet=seen.planet,
            first=contacts["first"],
            second=contacts.get("second"),
            third=contacts.get("third"),
            last=contacts["last"],
        )


def inferior_conjunctions(options: Options, planet: Body, start: float, stop: float) -> Floats:
    """Rough instants of the inferior conjunctions near a node, in or just outside the span."""

    def apart(jd: Real) -> Real:
        means = mean_places.means_at(options, jd)
        return means.longitude(planet) - means.longitude(Body.SUN)

    def truly_apart(jd: Real) -> Real:
        return true_places.triangle_at(options, planet, jd).sighra.kendra

    with unrecorded():
        rate = mean_rate(apart, start)
        times = mean_syzygies(apart, _INFERIOR, start - _MARGIN, stop + _MARGIN, rate)
        times = solve_angle(truly_apart, _INFERIOR, times, rate, tolerance=1e-4)
        orbital = true_places.triangle_at(options, planet, times).orbital
    near = bhuja(orbital.longitude - orbital.node) < _NO_TRANSIT_BEYOND
    return as_array(times[near & (times > start - 1) & (times < stop + 1)])


def planet_approach(options: Options, planet: Body, jd: Real) -> Approach:
    """The planet and the Sun. Its speed is its motion until the next day, as in I.9's example."""
    longitude = true_places.longitude(options, planet, jd)
    with unrecorded():
        sun = sun_of(mean_places.means_at(options, jd))
        tomorrow = true_places.longitude(options, planet, jd + 1)
    speed = rate_by_difference(longitude, tomorrow, GHATIS_IN_DAY)
    return Approach(longitude, sun.longitude, speed, sun_speed(sun.anomaly))


def work_transit(options: Options, planet: Body, guess: float, place: Place) -> Transit | None:
    """The transit at the inferior conjunction near the Julian day `guess`, or None."""
    jd = float(syzygy_near(options, partial(planet_approach, options, planet), guess, 0.0))
    now = planet_approach(options, planet, jd)
    triangle = true_places.triangle_at(options, planet, jd)
    orbital = triangle.orbital
    node_distance = float(orbital.longitude - orbital.node)
    distance = float(triangle.sun_radius - orbital.radius)
    mark = commentary("the difference of the two radii, as in the example")
    note("distance from the Earth", distance, verse="I.9.3", term="śīghra-karṇa", **mark)
    heliocentric = orbits.heliocentric_latitude(planet, node_distance, options.planet_sines)
    latitude = geocentric.geocentric_latitude(heliocentric, orbital.radius, distance)
    origin = float(last_mean_sunrise(jd, place.longitude))
    conjunction = InferiorConjunction(
        planet=planet,
        conjunction=ghatis_since(origin, jd, "conjunction", "yuti"),
        latitude=float(latitude) / MINUTE,
        node_distance=node_distance,
        distance=distance,
        relative_speed=float(now.sun_speed - now.body_speed),
        sun_diameter=float(discs.sun_diameter(now.sun_speed)),
    )
    phases = transit_phases(conjunction)
    if phases is None:
        return None
    sun, mean_sun = float(now.sun), float(OwnSunAndMoon(options).mean(Body.SUN, jd))
    observer = observer_at(place, origin, sun, mean_sun, options.tangents)
    return Transit(options, observer, conjunction, sun, phases)
