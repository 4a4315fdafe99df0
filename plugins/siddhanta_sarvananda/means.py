"""The mean elements of an instant, from which all the equations start."""

from typing import Protocol

from attrs import frozen

from siddhanta.arrays import Real
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.interfaces import MeanMotion
from siddhanta_sarvananda.accurate_moon import MeanPlaces
from siddhanta_sarvananda.days import Count
from siddhanta_sarvananda.mean_motions import mean_longitude
from siddhanta_sarvananda.planets.orbits import aphelion, planet_node
from siddhanta_sarvananda.sun import sun_apogee


class Means(Protocol):
    """Tropical degrees."""

    def longitude(self, body: Body) -> Real: ...

    def apogee(self, body: Body) -> Real: ...

    def node(self, body: Body) -> Real: ...


@frozen(eq=False)
class OwnMeans:
    count: Count
    secular: bool

    def longitude(self, body: Body) -> Real:
        return mean_longitude(body, self.count, self.secular)

    def apogee(self, body: Body) -> Real:
        if body is Body.SUN:
            return sun_apogee(self.count.years, self.secular)
        if body is Body.MOON:
            return self.longitude(Body.MOON_APOGEE)
        return aphelion(body, self.count.years)

    def node(self, body: Body) -> Real:
        if body is Body.MOON:
            return self.longitude(Body.MOON_NODE)
        return planet_node(body, self.count.years)


@frozen(eq=False)
class BorrowedMeans:
    """Another text's. A geocentric text has no aphelion for Mercury or Venus, so those stay."""

    source: MeanMotion
    jd: Real
    own: OwnMeans

    def longitude(self, body: Body) -> Real:
        return self.source.mean_longitude(body, self.jd)

    def apogee(self, body: Body) -> Real:
        if body in INNER_PLANETS and not self.source.heliocentric:
            return self.own.apogee(body)
        return self.source.apogee(body, self.jd)

    def node(self, body: Body) -> Real:
        return self.source.node(body, self.jd)


def mean_places(means: Means) -> MeanPlaces:
    """All that the Sun and the Moon need."""
    return MeanPlaces(
        sun=means.longitude(Body.SUN),
        sun_apogee=means.apogee(Body.SUN),
        moon=means.longitude(Body.MOON),
        apogee=means.apogee(Body.MOON),
        node=means.node(Body.MOON),
    )
