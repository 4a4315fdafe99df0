"""The true places and the latitudes of the five planets."""

from attrs import frozen

from siddhanta import Body, Equations, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_tantrasangraha.constants import TRANSLATED
from siddhanta_tantrasangraha.constants.elements import GREATEST_LATITUDES
from siddhanta_tantrasangraha.motion.equations import (
    manda_equation,
    manda_hypotenuse,
    sighra_equation,
)
from siddhanta_tantrasangraha.sines import RADIUS, jya


@frozen(eq=False)
class Planet:
    longitude: Real
    in_orbit: Real
    """The mean planet with its manda equation, in degrees."""
    hypotenuse: Real
    """The hypotenuse of the last śīghra step, in minutes."""
    manda_anomaly: Real
    """The anomaly of the last manda step, in degrees."""


@rule("2.60-68")
def outer_planet(body: Body, mean: Real, apogee: Real, mean_sun: Real) -> Planet:
    """Mars, Jupiter or Saturn: half the manda, half the śīghra, the manda and the śīghra."""
    if body not in FIVE_PLANETS or body in INNER_PLANETS:
        raise InputError(f"The rule is for Mars, Jupiter and Saturn, and not for {body}.")
    first = mean + manda_equation(body, mean - apogee) / 2
    note("after half the manda equation", first, Unit.LONGITUDE)
    second = first + sighra_equation(body, mean_sun - first)[0] / 2
    note("after half the śīghra equation", second, Unit.LONGITUDE)
    in_orbit = mean + manda_equation(body, second - apogee)
    note("mean planet with the manda equation", in_orbit, Unit.LONGITUDE, term="mandasphuṭa")
    equation, hypotenuse = sighra_equation(body, mean_sun - in_orbit)
    true = note(f"true {body.label}", normalize(in_orbit + equation), Unit.LONGITUDE, term="sphuṭa")
    return Planet(true, in_orbit, hypotenuse, normalize(second - apogee))


@rule("2.68-79")
def inner_planet(body: Body, mean: Real, apogee: Real, mean_sun: Real) -> Planet:
    """Mercury or Venus, on an eccentric circle about the mean Sun.

    The manda equation goes to the planet's own mean longitude. Earlier texts give it to the Sun's.
    """
    if body not in INNER_PLANETS:
        raise InputError(f"The rule is for Mercury and Venus, and not for {body}.")
    anomaly = mean - apogee
    in_orbit = mean + manda_equation(body, anomaly)
    note("mean planet with the manda equation", in_orbit, Unit.LONGITUDE, term="mandasphuṭa")
    scale = manda_hypotenuse(body, anomaly) / RADIUS
    equation, hypotenuse = sighra_equation(body, in_orbit - mean_sun, scale)
    true = note(f"true {body.label}", normalize(mean_sun + equation), Unit.LONGITUDE, term="sphuṭa")
    return Planet(true, in_orbit, hypotenuse, normalize(anomaly))


@rule("7.4-6", Standing.SECOND_HAND)
def planet_latitude(body: Body, in_orbit: Real, node: Real, hypotenuse: Real = RADIUS) -> Real:
    """The latitude of a planet, in minutes. One rule serves all five."""
    if body not in FIVE_PLANETS or (isinstance(hypotenuse, float) and hypotenuse <= 0):
        raise InputError("Name one of the five planets, and give a positive hypotenuse.")
    greatest = GREATEST_LATITUDES[body]
    note("greatest latitude", greatest, Unit.ARCMINUTES, "7.5-6", remark=TRANSLATED)
    sine = note("Sine of the distance from the node", jya(in_orbit - node), remark=TRANSLATED)
    mark = ours("the divisor is the last hypotenuse, which we take to be the śīghra hypotenuse")
    return note("latitude", greatest * sine / hypotenuse, Unit.ARCMINUTES, term="vikṣepa", **mark)


@rule("2.80")
def planet_speed(text: Equations, body: Body, jd: Real) -> Real:
    """A planet's daily motion: tomorrow's true place minus today's.

    The result is in degrees a day, and is negative when the planet is retrograde.
    """
    with unrecorded():
        today, tomorrow = text.longitude(body, jd), text.longitude(body, jd + 1)
    speed = wrap(note("true place a day later", tomorrow, Unit.LONGITUDE) - today)
    note("daily motion", 60 * speed, Unit.ARCMINUTES_A_DAY, term="bhukti")
    return speed
