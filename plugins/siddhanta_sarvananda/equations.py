"""True places of all the bodies, behind the core's interface."""

from typing import Self

from attrs import frozen

from siddhanta.arrays import Real, normalize
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS, Body
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.interfaces import Equations, MeanMotion
from siddhanta_sarvananda.accurate_moon import rate_by_difference
from siddhanta_sarvananda.constants.planets import PERTURBATION_VERSES
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.discs import moon_distance
from siddhanta_sarvananda.luminaries import SarvanandaLuminaries, sun_of
from siddhanta_sarvananda.marks import STATED, commentary, ours
from siddhanta_sarvananda.planets import geocentric, orbits
from siddhanta_sarvananda.planets.geocentric import Sighra
from siddhanta_sarvananda.planets.orbits import PLANETS, Orbital
from siddhanta_sarvananda.planets.perturbations import PERTURBED, perturbation
from siddhanta_sarvananda.sun import Sun
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_JULIAN_YEAR = 365.25


@frozen(eq=False)
class Triangle:
    """The Sun, the Earth and a planet. The Sun's mean distance is 10000."""

    orbital: Orbital
    sun_radius: Real
    sighra: Sighra
    distance: Real
    """Of the planet from the Earth."""


class SarvanandaEquations(SarvanandaLuminaries, Equations):
    bodies = tuple(Body)

    def longitude(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return self.sun_longitude(jd)
        if body is Body.MOON:
            return self.moon_longitude(jd)
        if body in LUNAR_POINTS:
            return self.mean_longitude(body, jd)
        longitude = self._planet_longitude(body, jd)
        if not (self.perturbations and body in PERTURBED):
            return longitude
        mark = ours("the book counts twelfths of a year, and we count days")
        years = note(
            "years since the epoch",
            self.day_count(jd) / _JULIAN_YEAR,
            verse="II.4.4",
            term="samāgaṇa",
            **mark,
        )
        longitude = normalize(longitude + perturbation(body, years) * MINUTE)
        return note(
            "perturbed longitude",
            longitude,
            Unit.LONGITUDE,
            PERTURBATION_VERSES[body][-1],
            **STATED,
        )

    def latitude(self, body: Body, jd: Real) -> Real:
        if body is Body.MOON:
            return self.moon_latitude(jd) * MINUTE
        if body is Body.MOON_APOGEE:
            raise self.no_rule_for("the latitude of the Moon's apogee")
        if body not in PLANETS:
            return jd * 0.0
        triangle = self.triangle(body, jd)
        orbital = triangle.orbital
        distance = self._distance(triangle.sighra, orbital, triangle.sun_radius)
        from_node = orbital.longitude - orbital.node
        heliocentric = orbits.heliocentric_latitude(body, from_node, self.planet_sines)
        return geocentric.geocentric_latitude(heliocentric, orbital.radius, distance)

    def speed(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return self.sun_daily_motion(jd) * MINUTE
        if body is Body.MOON:
            return self.moon_daily_motion(jd) * MINUTE
        if body in LUNAR_POINTS:
            return self.mean_speed(body, jd)
        return self._planet_speed(body, jd) * MINUTE

    def distance(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return self._sun_radius(sun_of(self.means_at(jd))) / RADIUS
        if body is Body.MOON:
            return moon_distance(self.accurate_moon_speed(jd))
        distance = self.triangle(body, jd).distance
        return distance / (RADIUS if body in INNER_PLANETS else sum(orbits.apsidal_radii(body)) / 2)

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        return self._orbit(body, jd)[0].longitude

    def with_mean_motion(self, means: MeanMotion) -> Self:
        if self.almanac != "own":
            raise self.no_rule_for("an almanac on another text's mean motions")
        return self.replaced(borrowed=means)

    def triangle(self, body: Body, jd: Real) -> Triangle:
        """All that I.3 finds for a planet, without a record of the steps."""
        with unrecorded():
            orbital, sun, sun_radius = self._orbit(body, jd)
            sighra = geocentric.sighra(
                orbital.longitude, sun, orbital.radius, sun_radius, self.planet_sines, self.tangents
            )
            return Triangle(
                orbital, sun_radius, sighra, self._distance(sighra, orbital, sun_radius)
            )

    def _orbit(self, body: Body, jd: Real) -> tuple[Orbital, Real, Real]:
        """The planet's heliocentric place, and the Sun's longitude and distance."""
        if body not in PLANETS:
            raise self.no_rule_for(f"the orbit or the distance of {body}")
        means = self.means_at(jd)
        sun = sun_of(means)
        sun_radius = self._sun_radius(sun)
        elements = means.longitude(body), means.apogee(body), means.node(body)
        return (
            orbits.heliocentric_place(body, *elements, self.planet_sines),
            sun.longitude,
            sun_radius,
        )

    def _sun_radius(self, sun: Sun) -> Real:
        return orbits.radius_vector(Body.SUN, sun.anomaly + sun.equation, self.planet_sines)

    def _distance(self, sighra: Sighra, orbital: Orbital, sun_radius: Real) -> Real:
        return geocentric.geocentric_distance(
            sighra.kendra, sighra.equation, orbital.radius, sun_radius, self.planet_sines
        )

    def _planet_longitude(self, body: Body, jd: Real) -> Real:
        orbital, sun, sun_radius = self._orbit(body, jd)
        sides = orbital.longitude, sun, orbital.radius, sun_radius
        if self.rectangular:
            return geocentric.rectangular_longitude(*sides, self.planet_sines, self.tangents)
        return geocentric.sighra(*sides, self.planet_sines, self.tangents).longitude

    def _planet_speed(self, body: Body, jd: Real) -> Real:
        if self.planet_speed_rule == "difference":
            with unrecorded():
                today, tomorrow = self.longitude(body, jd), self.longitude(body, jd + 1)
                speed = rate_by_difference(today, tomorrow, GHATIS_IN_DAY)
            return note(
                "motion until the next day",
                speed,
                Unit.ARCMINUTES_A_DAY,
                "I.3.39",
                term="gati",
                **commentary("the difference of two days"),
            )
        triangle = self.triangle(body, jd)
        orbital, sines = triangle.orbital, self.planet_sines
        term = geocentric.speed_term(
            body, triangle.sighra.equation, orbital.radius, triangle.distance, sines
        )
        if body is Body.MERCURY and self.planet_speed_rule == "verse":
            term = geocentric.mercury_speed_term(term, orbital.kendra, sines)
        return geocentric.planet_speed(body, term)
