"""Which rule gives the place, latitude, speed or distance of which body. Arcs are degrees."""

from functools import partial

from attrs import frozen

from siddhanta import Body, MeanMotion
from siddhanta.arrays import Real, in_chunks
from siddhanta.bodies import LUMINARIES, LUNAR_POINTS, SEVEN_BODIES
from siddhanta.derivation import unrecorded
from siddhanta_surya.motion import equations
from siddhanta_surya.readings import SpeedRule
from siddhanta_surya.sines import RADIUS


@frozen
class Planets:
    """The book's equations, applied to its own mean motions or to those of another text."""

    means: MeanMotion
    speed_rule: SpeedRule

    def longitude(self, body: Body, jd: Real) -> Real:
        if body in LUNAR_POINTS:
            return self.means.mean_longitude(body, jd)
        place = equations.luminary_place if body in LUMINARIES else equations.planet_place
        return in_chunks(lambda t: place(self.means, body, t).longitude, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        if body in (Body.SUN, Body.MOON_NODE):
            return 0.0 * jd
        return in_chunks(lambda t: equations.true_latitude(self.means, body, t) / 60, jd)

    def speed(self, body: Body, jd: Real) -> Real:
        if body not in SEVEN_BODIES:
            return equations.uniform_speed(self.means, body, jd) / 60
        speed = partial(equations.true_speed, self.means, body, speed_rule=self.speed_rule)
        return in_chunks(speed, jd) / 60

    def distance(self, body: Body, jd: Real) -> Real:
        with unrecorded():
            if body in LUMINARIES:
                # The discs grow with the speed (4.2), so this is the distance that they imply.
                return self.means.mean_speed(body, jd) / self.speed(body, jd)
            return equations.planet_place(self.means, body, jd).hypotenuse / RADIUS
