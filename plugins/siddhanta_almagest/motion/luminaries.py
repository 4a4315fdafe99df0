"""The true Sun, and the Moon with its two anomalies."""

from functools import partial

from attrs import frozen

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Real, normalize, sqrt
from siddhanta.classical.exact_sphere import asin, atan2, cos, sin
from siddhanta_almagest.constants import circles as c
from siddhanta_almagest.motion.geometry import (
    FROM_A_COPY,
    Method,
    angle_seen,
    distance_seen,
    read,
    remark_on,
    sixtieths,
)

_EPICYCLE, _ECCENTRICITY = c.EPICYCLES[Body.MOON], c.ECCENTRICITIES[Body.MOON]


@rule("III.4, III.8")
def true_sun(mean: Real, apogee: Real, method: Method = "geometry") -> Real:
    """The true Sun on its eccentric. All are tropical degrees."""
    anomaly = note("distance from the apogee", mean - apogee, Unit.LONGITUDE, "III.8")
    eccentricity, label = c.ECCENTRICITIES[Body.SUN], "eccentricity, in parts of 60"
    note(label, eccentricity, verse="III.4", term="ekkentrotēs", **FROM_A_COPY)
    equation = -read(method, partial(angle_seen, eccentricity, c.RADIUS), anomaly)
    remark = remark_on(method)
    note("equation", equation, Unit.DEGREES, "III.8", term="prosthaphairesis", remark=remark)
    return note("true Sun", normalize(mean + equation), Unit.LONGITUDE, "III.8")


def sun_distance(anomaly: Real) -> Real:
    """Return the Sun's distance in parts of 60, at its mean distance from the apogee."""
    return distance_seen(c.ECCENTRICITIES[Body.SUN], c.RADIUS, anomaly)


@frozen(eq=False)
class Moon:
    longitude: Real
    equation: Real
    centre: Real
    """The distance of the epicycle's centre, in parts of 60."""
    anomaly: Real
    """The true anomaly, in degrees."""

    @property
    def distance(self) -> Real:
        """The Moon's distance from the Earth, in parts of which the deferent's radius has 60."""
        return distance_seen(_EPICYCLE, self.centre, self.anomaly)


def _centre_and_prosneusis(doubled_elongation: Real) -> tuple[Real, Real]:
    across, along = _ECCENTRICITY * sin(doubled_elongation), _ECCENTRICITY * cos(doubled_elongation)
    centre = along + sqrt(c.MOON_ECCENTRIC**2 - across * across)
    return centre, atan2(across, centre + along)


def _equation_by_tables(doubled: Real, anomaly: Real) -> Real:
    least = c.MOON_LEAST_DISTANCE
    at_apogee = read("tables", partial(angle_seen, _EPICYCLE, c.RADIUS), anomaly)
    at_perigee = read("tables", partial(angle_seen, _EPICYCLE, least), anomaly)
    share = read(
        "tables", lambda row: sixtieths(_EPICYCLE, _centre_and_prosneusis(row)[0], least), doubled
    )
    note("first equation", -at_apogee, Unit.DEGREES, "V.9")
    note("its increase at the least distance", at_apogee - at_perigee, Unit.DEGREES, "V.9")
    note("sixtieths", 60 * share, verse="V.9", term="hexēkosta")
    return -(at_apogee + share * (at_perigee - at_apogee))


@rule("V.2-9")
def true_moon(mean: Real, anomaly: Real, elongation: Real, method: Method = "geometry") -> Moon:
    """The true Moon, whose epicycle rides on an eccentric that turns backwards.

    The mean longitude, anomaly and elongation are degrees. There is no reduction to the ecliptic.
    """
    remark = remark_on(method)
    doubled = note("doubled elongation", 2 * elongation, Unit.LONGITUDE, "V.9")
    centre, prosneusis = _centre_and_prosneusis(doubled)
    note("distance of the epicycle's centre, in parts of 60", centre, verse="V.4", term="apostēma")
    if method == "tables":
        prosneusis = read(method, lambda row: _centre_and_prosneusis(row)[1], doubled)
    label = "correction of the anomaly"
    note(label, prosneusis, Unit.DEGREES, "V.5", term="prosneusis", remark=remark)
    anomaly = note("true anomaly", anomaly + prosneusis, Unit.LONGITUDE, "V.9", term="anōmalia")
    if method == "tables":
        equation = _equation_by_tables(doubled, anomaly)
    else:
        equation = -angle_seen(_EPICYCLE, centre, anomaly)
    note("equation", equation, Unit.DEGREES, "V.9", term="prosthaphairesis", remark=remark)
    longitude = note("true Moon", normalize(mean + equation), Unit.LONGITUDE, "V.9")
    return Moon(longitude, equation, centre, anomaly)


@rule("IV.10, V.10")
def simple_moon(mean: Real, anomaly: Real) -> Moon:
    """The Moon with its first anomaly alone, which serves at the syzygies."""
    equation, remark = -angle_seen(_EPICYCLE, c.RADIUS, anomaly), remark_on("geometry")
    note("Moon's equation", equation, Unit.DEGREES, "IV.10", term="prosthaphairesis", remark=remark)
    longitude = note("true Moon", normalize(mean + equation), Unit.LONGITUDE, "V.10")
    return Moon(longitude, equation, c.RADIUS, anomaly)


@rule("V.9")
def moon_latitude(argument: Real, method: Method = "geometry") -> Real:
    """The Moon's latitude, from the true argument counted from the northern limit."""
    note("true argument of latitude", argument, Unit.LONGITUDE)
    latitude = read(method, lambda row: asin(sin(c.MOON_INCLINATION) * cos(row)), argument)
    return note("latitude", latitude, Unit.DEGREES, term="platos", remark=remark_on(method))
