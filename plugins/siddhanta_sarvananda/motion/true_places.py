"""True places of all the bodies at an instant, in the units of the core's `Equations`."""

from attrs import frozen

from siddhanta import Body, Unit, note
from siddhanta.arrays import Real, normalize
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import commentary, ours
from siddhanta_sarvananda.constants.planets import PERTURBATION_VERSES
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.motion import days, geocentric, luminaries, mean_places, orbits
from siddhanta_sarvananda.motion.accurate_moon import rate_by_difference
from siddhanta_sarvananda.motion.discs import moon_distance
from siddhanta_sarvananda.motion.geocentric import Sighra
from siddhanta_sarvananda.motion.luminaries import sun_of
from siddhanta_sarvananda.motion.orbits import PLANETS, Orbital
from siddhanta_sarvananda.motion.perturbations import PERTURBED, perturbation
from siddhanta_sarvananda.motion.sun import Sun
from siddhanta_sarvananda.options import Options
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


def longitude(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        return luminaries.sun_longitude(options, jd)
    if body is Body.MOON:
        return luminaries.moon_longitude(options, jd)
    if body in LUNAR_POINTS:
        return mean_places.mean_longitude(options, body, jd)
    place = _planet_longitude(options, body, jd)
    if not (options.perturbations and body in PERTURBED):
        return place
    mark = ours("the book counts twelfths of a year, and we count days")
    years = (jd - days.epoch(options.meridian)) / _JULIAN_YEAR
    note("years since the epoch", years, verse="II.4.4", term="samāgaṇa", **mark)
    place = normalize(place + perturbation(body, years) * MINUTE)
    return note(
        "perturbed longitude", place, Unit.LONGITUDE, PERTURBATION_VERSES[body][-1], **STATED
    )


def latitude(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.MOON:
        return luminaries.moon_latitude(options, jd) * MINUTE
    if body is Body.MOON_APOGEE:
        raise options.text.no_rule_for("the latitude of the Moon's apogee")
    if body not in PLANETS:
        return jd * 0.0
    triangle = triangle_at(options, body, jd)
    orbital = triangle.orbital
    distance = _distance(options, triangle.sighra, orbital, triangle.sun_radius)
    from_node = orbital.longitude - orbital.node
    heliocentric = orbits.heliocentric_latitude(body, from_node, options.planet_sines)
    return geocentric.geocentric_latitude(heliocentric, orbital.radius, distance)


def speed(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        return luminaries.sun_daily_motion(options, jd) * MINUTE
    if body is Body.MOON:
        return luminaries.moon_daily_motion(options, jd) * MINUTE
    if body in LUNAR_POINTS:
        return mean_places.mean_speed(options, body, jd)
    return _planet_speed(options, body, jd) * MINUTE


def distance(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.SUN:
        return _sun_radius(options, sun_of(mean_places.means_at(options, jd))) / RADIUS
    if body is Body.MOON:
        return moon_distance(luminaries.accurate_moon_speed(options, jd))
    distance = triangle_at(options, body, jd).distance
    return distance / (RADIUS if body in INNER_PLANETS else sum(orbits.apsidal_radii(body)) / 2)


def orbital_longitude(options: Options, body: Body, jd: Real) -> Real:
    return _orbit(options, body, jd)[0].longitude


def triangle_at(options: Options, body: Body, jd: Real) -> Triangle:
    """All that I.3 finds for a planet, without a record of the steps."""
    with unrecorded():
        orbital, sun, sun_radius = _orbit(options, body, jd)
        sides = orbital.longitude, sun, orbital.radius, sun_radius
        sighra = geocentric.sighra(*sides, options.planet_sines, options.tangents)
        distance = _distance(options, sighra, orbital, sun_radius)
        return Triangle(orbital, sun_radius, sighra, distance)


def _orbit(options: Options, body: Body, jd: Real) -> tuple[Orbital, Real, Real]:
    """The planet's heliocentric place, and the Sun's longitude and distance."""
    if body not in PLANETS:
        raise options.text.no_rule_for(f"the orbit or the distance of {body}")
    means = mean_places.means_at(options, jd)
    sun = sun_of(means)
    sun_radius = _sun_radius(options, sun)
    elements = means.longitude(body), means.apogee(body), means.node(body)
    orbital = orbits.heliocentric_place(body, *elements, options.planet_sines)
    return orbital, sun.longitude, sun_radius


def _sun_radius(options: Options, sun: Sun) -> Real:
    return orbits.radius_vector(Body.SUN, sun.anomaly + sun.equation, options.planet_sines)


def _distance(options: Options, sighra: Sighra, orbital: Orbital, sun_radius: Real) -> Real:
    return geocentric.geocentric_distance(
        sighra.kendra, sighra.equation, orbital.radius, sun_radius, options.planet_sines
    )


def _planet_longitude(options: Options, body: Body, jd: Real) -> Real:
    orbital, sun, sun_radius = _orbit(options, body, jd)
    sides = orbital.longitude, sun, orbital.radius, sun_radius
    if options.rectangular:
        return geocentric.rectangular_longitude(*sides, options.planet_sines, options.tangents)
    return geocentric.sighra(*sides, options.planet_sines, options.tangents).longitude


def _planet_speed(options: Options, body: Body, jd: Real) -> Real:
    if options.planet_speed_rule == "difference":
        with unrecorded():
            today, tomorrow = longitude(options, body, jd), longitude(options, body, jd + 1)
            speed = rate_by_difference(today, tomorrow, GHATIS_IN_DAY)
        mark = commentary("the difference of two days")
        return note(
            "motion until the next day", speed, Unit.ARCMINUTES_A_DAY, "I.3.39", term="gati", **mark
        )
    triangle = triangle_at(options, body, jd)
    orbital, sines = triangle.orbital, options.planet_sines
    term = geocentric.speed_term(
        body, triangle.sighra.equation, orbital.radius, triangle.distance, sines
    )
    if body is Body.MERCURY and options.planet_speed_rule == "verse":
        term = geocentric.mercury_speed_term(term, orbital.kendra, sines)
    return geocentric.planet_speed(body, term)
