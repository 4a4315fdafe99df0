"""The mean and true places of a canon, each step cited by the file's own verse.

The methods that description.py lists are run by `siddhanta rule`, which prints their docstrings.
"""

from attrs import frozen

from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, LUMINARIES, LUNAR_POINTS, Body
from siddhanta.canon.equations import Equation
from siddhanta.canon.model import Canon
from siddhanta.canon.planets import Latitude, Planet, Working
from siddhanta.canon.schema import Argument
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.derivation import Citation, Unit, note, unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces import MeanMotion
from siddhanta.rules import Standing
from siddhanta.wording import Lack

_BY_DIFFERENCE = Citation("", Standing.CONVENTION, "speed")
_BORROWED = Citation("", Standing.BORROWED, "mean_longitude")


@frozen
class Places:
    name: str
    canon: Canon
    epoch: float
    source: MeanMotion | None
    """The text whose mean places, apogees, nodes and ayanāṃśa stand in for the canon's."""

    def _no_rule_for(self, what: str) -> Unsupported:
        return Unsupported(Lack(self.name, f"rule for {what}"))

    def day_count(self, jd: Real) -> Real:
        """The days since the epoch.

        With their fraction.
        """
        return self.canon.epoch_cited(note, "days since the epoch", jd - self.epoch, Unit.DAYS)

    def ayanamsa(self, jd: Real) -> Real:
        """The tropical longitude minus the sidereal.

        In degrees.
        """
        if self.source:
            return self.source.ayanamsa(jd)
        if (rule := self.canon.ayanamsa) is None:
            return jd * 0.0
        return rule.cited(note, "ayanāṃśa", rule.at(jd - self.epoch), Unit.DEGREES)

    def eclipse_ayanamsa(self, jd: Real) -> Real:
        """The ayanāṃśa that eclipses use, though the canon's longitudes have none.

        In degrees.
        """
        if self.source or (rule := self.canon.eclipse_ayanamsa) is None:
            return self.ayanamsa(jd)
        return rule.cited(note, "ayanāṃśa", rule.at(jd - self.epoch), Unit.DEGREES)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        """The mean place, with any bīja. For Mercury and Venus it is the śīghrocca.

        In degrees.
        """
        if self.source:
            longitude = self.source.mean_longitude(body, jd)
            label = f"borrowed mean place: {body.label}"
            remark = f"from {self.source.about.name}, and so are the steps that lead to it"
            return _BORROWED(note, label, longitude, Unit.LONGITUDE, remark=remark)
        if (motion := self.canon.means.get(body)) is None:
            raise self._no_rule_for(f"the mean motion of {body}")
        name, term = f"mean {body.label}", "madhyama"
        if body in LUNAR_POINTS:
            name, term = body.label, "mandocca" if body is Body.MOON_APOGEE else "pāta"
        elif body in self.canon.anomalies:
            name, term = f"{body.label}'s mean anomaly", "śīghrakendra"
        elif body in INNER_PLANETS:
            name, term = f"{body.label}'s śīghrocca", ""
        longitude = motion.noted(name, term, jd - self.epoch)
        if body in self.canon.anomalies:
            with unrecorded():
                longitude = normalize(longitude + self.mean_longitude(Body.SUN, jd))
            motion.cited(note, f"{body.label}'s śīghrocca", longitude, Unit.LONGITUDE)
        return longitude

    def mean_speed(self, body: Body, jd: Real) -> Real:
        if self.source:
            return self.source.mean_speed(body, jd)
        if body not in self.canon.means:
            raise self._no_rule_for(f"the mean motion of {body}")
        speed = self.canon.means[body].speed(jd - self.epoch)
        return speed + self.mean_speed(Body.SUN, jd) if body in self.canon.anomalies else speed

    def apogee(self, body: Body, jd: Real) -> Real:
        """The place of the apogee.

        In degrees.
        """
        if self.source:
            return self.source.apogee(body, jd)
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_APOGEE, jd)
        if body not in self.canon.apogees:
            raise self._no_rule_for(f"the apogee of {body}")
        return self.canon.apogees[body].noted("apogee", "mandocca", jd - self.epoch)

    def node(self, body: Body, jd: Real) -> Real:
        """The place of the ascending node.

        In degrees.
        """
        if self.source:
            return self.source.node(body, jd)
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_NODE, jd)
        if body not in self.canon.nodes:
            raise self._no_rule_for(f"the node of {body}")
        return self.canon.nodes[body].noted("node", "pāta", jd - self.epoch)

    def sine(self, arc: Real) -> Real:
        """The Sine of an arc, read from the table.

        The arc is in degrees, and the Sine in units of the table's radius.
        """
        return self.canon.globe.sines.sin(arc)

    def manda_equation(self, body: Body, anomaly: Real) -> Real:
        """The equation of centre, to be added.

        In degrees. The anomaly is the apogee minus the planet.
        """
        return self._equation(body, is_manda=True).at(anomaly)

    def sighra_equation(self, body: Body, anomaly: Real) -> Real:
        """The śīghra equation, to be added.

        In degrees. The anomaly is the śīghrocca minus the planet.
        """
        return self._equation(body, is_manda=False).at(anomaly)

    def true_longitude(self, body: Body, mean: Real, apogee: Real, sighrocca: Real = 0.0) -> Real:
        """The true place, by the canon's steps from a given mean place.

        In degrees. The mean Sun is the mean place of Mercury and Venus, and the others' śīghrocca.
        """
        return self.planet(body).correct(mean, apogee, sighrocca).longitude

    def longitude(self, body: Body, jd: Real) -> Real:
        if not self.source:
            self.day_count(jd)  # the first line of the derivation
        if body in LUNAR_POINTS:
            return self.mean_longitude(body, jd)
        longitude = self.work(body, jd).longitude
        planet = self.planet(body)
        remark = "we end the rounds when the change is below 10⁻⁹°" if planet.repeats else ""
        if body is Body.MOON and (second := self.canon.second_equation):
            longitude = normalize(longitude + second.second_equation(*self._of_second_equation(jd)))
            return second.cited(note, "true longitude", longitude, Unit.LONGITUDE)
        return planet.cited(note, "true longitude", longitude, Unit.LONGITUDE, remark=remark)

    def _of_second_equation(self, jd: Real) -> tuple[Real, Real, Real, Real]:
        """The true Sun, and the Moon's true place, apogee and speed with its first equation."""
        with unrecorded():
            sun, moon = (self.work(body, jd).longitude for body in (Body.SUN, Body.MOON))
            return sun, moon, self.apogee(Body.MOON, jd), self._change_in_a_day(Body.MOON, jd)

    def _change_in_a_day(self, body: Body, jd: Real) -> Real:
        def place(jd: Real) -> Real:
            if body in LUNAR_POINTS:
                return self.mean_longitude(body, jd)
            return self.work(body, jd).longitude

        with unrecorded():
            return wrap(place(jd + 0.5) - place(jd - 0.5))

    def speed(self, body: Body, jd: Real) -> Real:
        """The change of the true longitude in the day that has the instant as its middle."""
        change = self._change_in_a_day(body, jd)
        label = "speed, by the difference of two longitudes"
        _BY_DIFFERENCE(note, label, 60 * change, Unit.ARCMINUTES_A_DAY, term="bhukti")
        if body is Body.MOON and (second := self.canon.second_equation):
            return change + second.of_speed(*self._of_second_equation(jd))
        return change

    def latitude(self, body: Body, jd: Real) -> Real:
        """The latitude of a body, north positive.

        In degrees.
        """
        if body in (Body.SUN, Body.MOON_NODE):
            return jd * 0.0
        planet = self.canon.planets.get(body)
        if planet is None or (rule := planet.latitude) is None:
            raise self._no_rule_for(f"the latitude of {body}")
        with unrecorded():
            working = self.work(body, jd)
            argument = self._in_orbit(body, rule, working, jd)
        distance = planet.distance(working, rule.through_manda)
        assert distance is not None  # the file would have been refused
        return rule.cited(rule.at, argument, self.node(body, jd), distance)

    def distance(self, body: Body, jd: Real) -> Real:
        planet = self.planet(body)
        through_manda = body in LUMINARIES or bool(
            planet.latitude and planet.latitude.through_manda
        )
        with unrecorded():
            distance = planet.distance(self.work(body, jd), through_manda)
        if distance is None:
            raise self._no_rule_for(f"the distance of {body}, whose equation has no epicycle")
        return distance / planet.radius + jd * 0.0

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        if (rule := self.planet(body).latitude) is None:
            raise self._no_rule_for(f"the longitude of {body} in its orbit")
        with unrecorded():
            return self._in_orbit(body, rule, self.work(body, jd), jd)

    def _in_orbit(self, body: Body, rule: Latitude, working: Working, jd: Real) -> Real:
        if body is Body.MOON and self.canon.second_equation and rule.argument is not Argument.MEAN:
            return self.longitude(body, jd)
        return rule.reckoned_from(self.mean_longitude(body, jd), working)

    def epicycle(self, body: Body, *, is_manda: bool) -> Epicycle:
        shape = self._equation(body, is_manda=is_manda).shape
        if not isinstance(shape, Epicycle):
            raise self._no_rule_for(f"a {'manda' if is_manda else 'śīghra'} epicycle of {body}")
        return shape

    def _equation(self, body: Body, *, is_manda: bool) -> Equation:
        equation = self.planet(body).manda if is_manda else self.planet(body).sighra
        if equation is None:
            raise self._no_rule_for(f"a {'manda' if is_manda else 'śīghra'} equation of {body}")
        return equation

    def planet(self, body: Body) -> Planet:
        if body not in self.canon.planets:
            raise self._no_rule_for(f"the true place of {body}")
        return self.canon.planets[body]

    def work(self, body: Body, jd: Real) -> Working:
        planet = self.planet(body)
        own = self.mean_longitude(body, jd)
        sun = own if body in LUMINARIES else self.mean_longitude(Body.SUN, jd)
        mean, sighrocca = mean_and_sighrocca(body, own, sun)
        return planet.correct(mean, self.apogee(body, jd) if planet.manda else mean, sighrocca)
