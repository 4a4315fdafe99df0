"""The mean and true places of a canon, each step cited by the file's own verse."""

from abc import abstractmethod
from typing import TYPE_CHECKING, Self

from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, LUMINARIES, LUNAR_POINTS, Body
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.derivation import Citation, Unit, note, unrecorded
from siddhanta.interfaces import Equations, MeanMotion, TimeReckoning
from siddhanta.rules import Standing

if TYPE_CHECKING:
    from siddhanta.canon.equations import Equation
    from siddhanta.canon.model import Canon
    from siddhanta.canon.motions import Motion
    from siddhanta.canon.planets import Planet, Working

_BY_DIFFERENCE = Citation("", Standing.CONVENTION, "speed")


class CanonPlaces(TimeReckoning, Equations, Epicyclic):
    _borrowed: MeanMotion | None = None
    """The text whose mean places, apogees, nodes and ayanāṃśa stand in for the canon's."""

    @property
    @abstractmethod
    def canon(self) -> "Canon": ...

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(_borrowed=means)

    def ayanamsa(self, jd: Real) -> Real:
        if self._borrowed:
            return self._borrowed.ayanamsa(jd)
        if (rule := self.canon.ayanamsa) is None:
            return jd * 0.0
        return rule.cited(note, "ayanāṃśa", rule.at(self.day_count(jd)), Unit.DEGREES)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        if self._borrowed:
            return self._borrowed.mean_longitude(body, jd)
        return self._mean_at(body, self.day_count(jd))

    def _mean_at(self, body: Body, days: Real) -> Real:
        canon, motion = self.canon, self._motion(body)
        name = body.label if body in LUNAR_POINTS else f"mean {body.label}"
        if body in INNER_PLANETS:
            name = f"{body.label}'s {'mean anomaly' if body in canon.anomalies else 'śīghrocca'}"
        longitude = _noted(motion, name, days)
        if bija := canon.bijas.get(body):
            change = bija.cited(note, "bīja", bija.at(days), Unit.DEGREES)
            longitude = normalize(longitude + change)
            bija.cited(note, f"{name} with the bīja", longitude, Unit.LONGITUDE)
        if body in canon.anomalies:
            with unrecorded():
                longitude = normalize(longitude + self._mean_at(Body.SUN, days))
            motion.cited(note, f"{body.label}'s śīghrocca", longitude, Unit.LONGITUDE)
        return longitude

    def mean_speed(self, body: Body, jd: Real) -> Real:
        if self._borrowed:
            return self._borrowed.mean_speed(body, jd)
        speed = self._motion(body).uniform.speed + jd * 0.0
        if bija := self.canon.bijas.get(body):
            speed = speed + bija.speed(self.day_count(jd))
        return speed + self.mean_speed(Body.SUN, jd) if body in self.canon.anomalies else speed

    def apogee(self, body: Body, jd: Real) -> Real:
        if self._borrowed:
            return self._borrowed.apogee(body, jd)
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_APOGEE, jd)
        if body not in self.canon.apogees:
            raise self.no_rule_for(f"the apogee of {body}")
        return _noted(self.canon.apogees[body], "apogee", self.day_count(jd))

    def node(self, body: Body, jd: Real) -> Real:
        if self._borrowed:
            return self._borrowed.node(body, jd)
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_NODE, jd)
        if body not in self.canon.nodes:
            raise self.no_rule_for(f"the node of {body}")
        return _noted(self.canon.nodes[body], "node", self.day_count(jd))

    def longitude(self, body: Body, jd: Real) -> Real:
        if not self._borrowed:
            self.canon.epoch_cited(note, "days since the epoch", self.day_count(jd), Unit.DAYS)
        if body in LUNAR_POINTS:
            return self.mean_longitude(body, jd)
        longitude = self._work(body, jd).longitude
        return self.planet(body).cited(note, "true longitude", longitude, Unit.LONGITUDE)

    def speed(self, body: Body, jd: Real) -> Real:
        """The change of the true longitude in the day that has the instant as its middle."""
        with unrecorded():
            change = wrap(self.longitude(body, jd + 0.5) - self.longitude(body, jd - 0.5))
        label = "speed, by the difference of two longitudes"
        _BY_DIFFERENCE(note, label, 60 * change, Unit.ARCMINUTES_A_DAY)
        return change

    def latitude(self, body: Body, jd: Real) -> Real:
        if body in (Body.SUN, Body.MOON_NODE):
            return jd * 0.0
        planet = self.canon.planets.get(body)
        if planet is None or (rule := planet.latitude) is None:
            raise self.no_rule_for(f"the latitude of {body}")
        with unrecorded():
            working = self._work(body, jd)
            argument = rule.reckoned_from(self.mean_longitude(body, jd), working)
        distance = planet.distance(working, rule.through_manda)
        assert distance is not None  # the file would have been refused
        return rule.cited(rule.at, argument, self.node(body, jd), distance)

    def distance(self, body: Body, jd: Real) -> Real:
        planet = self.planet(body)
        through_manda = body in LUMINARIES or bool(
            planet.latitude and planet.latitude.through_manda
        )
        with unrecorded():
            distance = planet.distance(self._work(body, jd), through_manda)
        if distance is None:
            raise self.no_rule_for(f"the distance of {body}, whose equation has no epicycle")
        return distance / planet.radius + jd * 0.0

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        planet = self.planet(body)
        if planet.latitude is None:
            raise self.no_rule_for(f"the longitude of {body} in its orbit")
        with unrecorded():
            return planet.latitude.reckoned_from(
                self.mean_longitude(body, jd), self._work(body, jd)
            )

    def manda_epicycle(self, body: Body) -> Epicycle:
        return self._epicycle(self.planet(body).manda, f"a manda epicycle of {body}")

    def sighra_epicycle(self, body: Body) -> Epicycle:
        return self._epicycle(self.planet(body).sighra, f"a śīghra epicycle of {body}")

    def _epicycle(self, equation: "Equation | None", what: str) -> Epicycle:
        if equation is None or not isinstance(equation.shape, Epicycle):
            raise self.no_rule_for(what)
        return equation.shape

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        with unrecorded():
            place = self._work(body, jd).corrected
        return place.manda_anomaly, place.sighra_anomaly

    def epicycle_sizes(self, body: Body, jd: Real) -> tuple[Real, Real]:
        manda, sighra = super().epicycle_sizes(body, jd)
        with unrecorded():
            return manda, sighra - self._work(body, jd).shrink

    def planet(self, body: Body) -> "Planet":
        if body not in self.canon.planets:
            raise self.no_rule_for(f"the true place of {body}")
        return self.canon.planets[body]

    def _motion(self, body: Body) -> "Motion":
        if body not in self.canon.means:
            raise self.no_rule_for(f"the mean motion of {body}")
        return self.canon.means[body]

    def _work(self, body: Body, jd: Real) -> "Working":
        planet = self.planet(body)
        own = self.mean_longitude(body, jd)
        sun = own if body in LUMINARIES else self.mean_longitude(Body.SUN, jd)
        mean, sighrocca = mean_and_sighrocca(body, own, sun)
        return planet.correct(mean, self.apogee(body, jd) if planet.manda else mean, sighrocca)


def _noted(motion: "Motion", label: str, days: Real) -> Real:
    return motion.cited(note, label, motion.cited(motion.longitude, days), Unit.LONGITUDE)
