"""The longitudes of the five planets. Distances are in parts of which the deferent has 60."""

from functools import partial

from attrs import frozen

from siddhanta import Body, Equations, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, sqrt, where, wrap
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.classical.exact_sphere import asin, atan2, cos, sin
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import emended
from siddhanta.rules import NO_VERSE
from siddhanta_almagest.constants import circles as c
from siddhanta_almagest.motion.geometry import (
    Method,
    angle_seen,
    distance_seen,
    read,
    remark_on,
    sixtieths,
)

_HOUR = 1 / 24


@frozen(eq=False)
class Planet:
    longitude: Real
    centre_longitude: Real
    """The true longitude of the epicycle's centre."""
    centre: Real
    """The distance of the epicycle's centre."""
    anomaly: Real
    """The true anomaly, in degrees."""


def require_planet(body: Body) -> None:
    if body not in FIVE_PLANETS:
        raise InputError(f"Name one of the five planets, and not {body}.")


def epicycle_centre(body: Body, centrum: Real) -> tuple[Real, Real]:
    """Return the equation of centre, to be added, and the distance of the epicycle's centre."""
    eccentricity, sine, cosine = c.ECCENTRICITIES[body], sin(centrum), cos(centrum)
    if body is Body.MERCURY:
        # The deferent's centre turns backwards on a crank, which adds the terms in twice the arc.
        equant = eccentricity
        along, across = cosine + 2 * cosine * cosine - 1, sine + 2 * sine * cosine
    else:
        equant, along, across = 2 * eccentricity, -cosine, sine
    from_equant = eccentricity * along + sqrt(c.RADIUS**2 - (eccentricity * across) ** 2)
    sideways, outwards = equant * sine, from_equant + equant * cosine
    return -atan2(sideways, outwards), sqrt(sideways * sideways + outwards * outwards)


@rule("XI.10")
def greatest_equation(body: Body, centre: float = c.RADIUS) -> float:
    """The greatest equation of anomaly, in degrees, with the epicycle's centre at a distance."""
    require_planet(body)
    if centre <= c.EPICYCLES[body]:
        raise InputError(f"The distance must exceed the epicycle's radius, {c.EPICYCLES[body]:g}.")
    return float(asin(c.EPICYCLES[body] / centre))


def _equation_by_tables(body: Body, centrum: Real, anomaly: Real) -> Real:
    radius, (greatest, least) = c.EPICYCLES[body], c.EXTREME_DISTANCES[body]

    def signed_sixtieths(row: Real) -> Real:
        centre = epicycle_centre(body, row)[1]
        farther, nearer = sixtieths(radius, centre, greatest), sixtieths(radius, centre, least)
        return where(centre > c.RADIUS, -farther, nearer)

    share = read("tables", signed_sixtieths, centrum)
    at_mean, at_greatest, at_least = (
        read("tables", partial(angle_seen, radius, centre), anomaly)
        for centre in (c.RADIUS, greatest, least)
    )
    change = where(share < 0, at_greatest, at_least) - at_mean
    note("equation at the mean distance", at_mean, Unit.DEGREES, "XI.10")
    mark = emended("the least distance is 58;45; the e-text has 53;45", body is Body.VENUS)
    note("its change at the greatest or least distance", change, Unit.DEGREES, "XI.10", **mark)
    note("sixtieths", 60 * share, verse="XI.10", term="hexēkosta")
    return at_mean + absolute(share) * change


@rule("IX.5-9, X.6, XI.9-12")
def true_planet(
    body: Body, mean: Real, anomaly: Real, apogee: Real, method: Method = "geometry"
) -> Planet:
    """A planet on an epicycle, whose centre moves evenly about the equant.

    The mean longitude, the mean anomaly and the apogee are degrees.
    """
    require_planet(body)
    remark, term = remark_on(method), "prosthaphairesis"
    centrum = note("mean distance from the apogee", mean - apogee, Unit.LONGITUDE, "XI.12")
    note("eccentricity, in parts of 60", c.ECCENTRICITIES[body], verse="XI.10", term="ekkentrotēs")
    first, centre = epicycle_centre(body, centrum)
    if method == "tables":
        first = read(method, lambda row: epicycle_centre(body, row)[0], centrum)
    note("equation of centre", first, Unit.DEGREES, "XI.9", term=term, remark=remark)
    note("distance of the epicycle's centre", centre, verse="XI.9", term="apostēma")
    anomaly = note("true anomaly", anomaly - first, Unit.LONGITUDE, "XI.12", term="anōmalia")
    radius = note("radius of the epicycle", c.EPICYCLES[body], verse="XI.10", term="epikyklos")
    if method == "tables":
        second = _equation_by_tables(body, centrum, anomaly)
    else:
        second = angle_seen(radius, centre, anomaly)
    note("equation of anomaly", second, Unit.DEGREES, "XI.9", term=term, remark=remark)
    centre_longitude = mean + first
    true = note(f"true {body.label}", normalize(centre_longitude + second), Unit.LONGITUDE, "XI.12")
    return Planet(true, centre_longitude, centre, anomaly)


def planet_distance(body: Body, planet: Planet) -> Real:
    return distance_seen(c.EPICYCLES[body], planet.centre, planet.anomaly)


@rule("VI.4", Standing.CONVENTION)
def daily_motion(text: Equations, body: Body, jd: Real) -> Real:
    """The true motion in degrees a day, from the change of the true place in one hour."""
    with unrecorded():
        change = text.longitude(body, jd + _HOUR / 2) - text.longitude(body, jd - _HOUR / 2)
    speed, remark = wrap(change) / _HOUR, "24 times the change of the true place in an hour"
    note("daily motion", 60 * speed, Unit.ARCMINUTES_A_DAY, NO_VERSE, remark=remark)
    return speed
