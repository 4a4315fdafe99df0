"""The planets' latitudes by the rule of XIII.6. We compute the columns of its tables."""

from functools import partial

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, sqrt, where
from siddhanta.bodies import INNER_PLANETS
from siddhanta.classical.exact_sphere import atan2, cos, sin
from siddhanta_almagest.constants import circles as c
from siddhanta_almagest.motion.geometry import Method, angle_seen, read
from siddhanta_almagest.motion.planets import require_planet

_AFRESH = "we compute this column afresh, with tilts from a modern copy of his constants"


def _height(body: Body, centre: float, deferent: float, epicycle: float, anomaly: Real) -> Real:
    """The latitude on an epicycle of that tilt, whose centre is at the latitude `deferent`."""
    outwards, sideways = c.EPICYCLES[body] * cos(anomaly), c.EPICYCLES[body] * sin(anomaly)
    up = centre * sin(deferent) + outwards * sin(epicycle)
    level = centre * cos(deferent) + outwards * cos(epicycle)
    return atan2(up, sqrt(level * level + sideways * sideways))


def at_limit(body: Body, northern: bool, anomaly: Real) -> Real:
    """Return the size of an outer planet's latitude, with its epicycle at one of the limits."""
    eccentricity, shift = c.ECCENTRICITIES[body], c.APOGEE_FROM_NORTHERN_LIMIT[body]
    along = eccentricity * cos(shift) * (1 if northern else -1)
    centre = float(along + sqrt(c.RADIUS**2 - (eccentricity * sin(shift)) ** 2))
    tilt = c.DEFERENT_TILTS[body]
    return _height(body, centre, tilt, tilt - c.EPICYCLE_TILTS[body], anomaly)


def inclination(body: Body, anomaly: Real) -> Real:
    """Return the column of the inclination of Mercury or Venus, in degrees."""
    centre = c.MERCURY_QUADRATURE_DISTANCE if body is Body.MERCURY else c.RADIUS
    return _height(body, centre, 0.0, c.EPICYCLE_TILTS[body], anomaly)


def slant(body: Body, anomaly: Real) -> Real:
    """Return the column of the slant of Mercury or Venus, in degrees."""
    equation = angle_seen(c.EPICYCLES[body], c.RADIUS, anomaly)
    return c.GREATEST_SLANT * equation / c.GREATEST_EQUATIONS[body]


@rule("XIII.4-6")
def outer_latitude(body: Body, from_node: Real, anomaly: Real, method: Method = "geometry") -> Real:
    """The latitude of Saturn, Jupiter or Mars.

    The arc from the ascending node to the epicycle's centre, and the true anomaly, are degrees.
    """
    require_planet(body)
    if body in INNER_PLANETS:
        raise InputError(f"The rule is for Saturn, Jupiter and Mars, and not for {body}.")
    from_limit = note("distance from the northern limit", from_node - 90, Unit.LONGITUDE, "XIII.6")
    share = read(method, cos, from_limit)
    note("sixtieths", 60 * share, verse="XIII.6", term="hexēkosta")
    north, south = (read(method, partial(at_limit, body, side), anomaly) for side in (True, False))
    column, reported = where(share >= 0, north, south), Standing.SECOND_HAND
    note("latitude at the limit", column, Unit.DEGREES, "XIII.5", standing=reported, remark=_AFRESH)
    return note("latitude", share * column, Unit.DEGREES, "XIII.6", term="platos")


@rule("XIII.4-6")
def inner_latitude(body: Body, from_node: Real, anomaly: Real, method: Method = "geometry") -> Real:
    """The latitude of Venus or Mercury: the sum of the inclination, the slant and the deviation.

    The arc from the ascending node to the epicycle's centre, and the true anomaly, are degrees.
    That node is the apogee of Venus, and the point opposite the apogee of Mercury.
    """
    if body not in INNER_PLANETS:
        raise InputError(f"The rule is for Venus and Mercury, and not for {body}.")
    sign = -1 if body is Body.MERCURY else 1
    centrum = from_node + 180 if body is Body.MERCURY else from_node
    note("true distance from the apogee", centrum, Unit.LONGITUDE, "XIII.6")
    cosine, sine = read(method, cos, centrum), -read(method, cos, centrum + 90)
    first = sign * sine * read(method, partial(inclination, body), anomaly)
    second = sign * cosine * read(method, partial(slant, body), anomaly)
    standing, remark = Standing.SECOND_HAND, _AFRESH
    if body is Body.MERCURY:
        second = second * (1 + where(cosine > 0, -1.0, 1.0) * c.MERCURY_SLANT_CHANGE)
        standing, remark = Standing.UNCONFIRMED, f"{_AFRESH}; the distance 56;40 is from memory"
    third = c.GREATEST_DEVIATIONS[body] * cosine * cosine
    label = "from the inclination"
    note(label, first, Unit.DEGREES, "XIII.6", term="enklisis", standing=standing, remark=remark)
    note("from the slant", second, Unit.DEGREES, "XIII.6", term="loxōsis")
    note("from the tilt of the eccentric", third, Unit.DEGREES, "XIII.6")
    return note("latitude", first + second + third, Unit.DEGREES, "XIII.6", term="platos")
