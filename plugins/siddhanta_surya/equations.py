"""True longitudes, speeds and latitudes."""

from typing import Literal

from attrs import frozen

from siddhanta import Body, MeanMotion, Unit, note, rule
from siddhanta.arrays import Real, normalize, sign
from siddhanta.bodies import INNER_PLANETS, LUMINARIES
from siddhanta.classical import epicycles
from siddhanta.derivation import unrecorded
from siddhanta_surya.constants import elements
from siddhanta_surya.means import entry
from siddhanta_surya.readings import SpeedRule
from siddhanta_surya.sines import RADIUS, TABLE, cos, kranti, sin
from siddhanta_surya.units import ASUS

_MANDA = {body: epicycles.Epicycle(*pair) for body, pair in elements.MANDA_EPICYCLES.items()}
_SIGHRA = {body: epicycles.Epicycle(*pair) for body, pair in elements.SIGHRA_EPICYCLES.items()}


def epicycle_of(body: Body, kind: Literal["manda", "śīghra"]) -> epicycles.Epicycle:
    return entry(_MANDA if kind == "manda" else _SIGHRA, body, f"{kind} equation")


@rule("2.29, 2.34-35, 2.38")
def manda_epicycle(body: Body, anomaly: Real) -> Real:
    """The circumference of the manda epicycle, which changes with the anomaly.

    Degrees. The anomaly is the apogee less the body.
    """
    return epicycle_of(body, "manda").circumference(sin(anomaly), RADIUS)


@rule("2.34-35, 2.38-39, 2.45")
def manda_equation(body: Body, anomaly: Real) -> Real:
    """The equation of centre.

    Degrees, to be added. The anomaly is the apogee less the body.
    """
    return epicycles.manda_equation(TABLE, epicycle_of(body, "manda"), anomaly)


@rule("2.36-42, 2.45")
def sighra_equation(body: Body, anomaly: Real) -> tuple[Real, Real]:
    """The śīghra equation and its hypotenuse.

    Degrees, to be added, and parts of the radius 3438. The anomaly is śīghrocca less planet.
    """
    return epicycles.sighra_equation(TABLE, epicycle_of(body, "śīghra"), anomaly)


@frozen
class MandaStep:
    """The mean place with the whole equation of centre: the true place of the Sun or Moon."""

    mean: Real
    anomaly: Real
    equation: Real
    longitude: Real


@frozen
class FourSteps:
    sighrocca: Real
    first_equation: Real
    first_hypotenuse: Real
    second_equation: Real
    manda: MandaStep
    anomaly: Real
    equation: Real
    hypotenuse: Real
    longitude: Real


@rule("2.29, 2.43")
def luminary_place(means: MeanMotion, body: Body, jd: Real) -> MandaStep:
    """The true Sun or Moon, by one equation.

    Degrees.
    """
    entry(dict.fromkeys(LUMINARIES), body, "place by one equation")
    mean = means.mean_longitude(body, jd)
    anomaly = note("manda anomaly", normalize(means.apogee(body, jd) - mean), Unit.LONGITUDE)
    equation = manda_equation(body, anomaly)
    longitude = note("true longitude", normalize(mean + equation), Unit.LONGITUDE)
    return MandaStep(mean, anomaly, equation, longitude)


def _mean_and_sighrocca(body: Body) -> tuple[Body, Body]:
    """Whose mean motions they are (1.29)."""
    return (Body.SUN, body) if body in INNER_PLANETS else (body, Body.SUN)


@rule("2.29, 2.43-44")
def planet_place(means: MeanMotion, body: Body, jd: Real) -> FourSteps:
    """A true planet, by four steps: half the śīghra, half the manda, the manda, the śīghra.

    Degrees, and hypotenuses in parts of the radius 3438.
    """
    entry(_SIGHRA, body, "place by four steps")
    slow, fast = _mean_and_sighrocca(body)
    mean, sighrocca = means.mean_longitude(slow, jd), means.mean_longitude(fast, jd)
    apogee = means.apogee(body, jd)

    anomaly = note("step 1: śīghra anomaly", sighrocca - mean, Unit.LONGITUDE)
    first, first_hypotenuse = sighra_equation(body, anomaly)
    place = note("mean place with half of it", mean + first / 2, Unit.LONGITUDE)

    second = manda_equation(body, note("step 2: manda anomaly", apogee - place, Unit.LONGITUDE))
    place = note("last place with half of it", place + second / 2, Unit.LONGITUDE)

    anomaly = note("step 3: manda anomaly", normalize(apogee - place), Unit.LONGITUDE)
    third = manda_equation(body, anomaly)
    place = note("mean place with all of it", normalize(mean + third), Unit.LONGITUDE)
    manda = MandaStep(mean, anomaly, third, place)

    anomaly = note("step 4: śīghra anomaly", normalize(sighrocca - place), Unit.LONGITUDE)
    fourth, hypotenuse = sighra_equation(body, anomaly)
    longitude = note("true longitude", normalize(place + fourth), Unit.LONGITUDE)
    return FourSteps(
        sighrocca, first, first_hypotenuse, second, manda, anomaly, fourth, hypotenuse, longitude
    )


@rule("2.46")
def bhujantara(speed: Real, sun_equation: Real) -> Real:
    """What is added to a place for mean midnight to give it for true midnight.

    Arcminutes, from a speed in arcminutes a day and the Sun's equation in degrees. It only shifts
    the instant, and so is not applied to a place for a given Julian day.
    """
    return note("bhujāntara", speed * 60 * sun_equation / ASUS, Unit.ARCMINUTES)


@rule("2.47-49")
def manda_speed(body: Body, anomaly: Real, mean_speed: Real, apogee_speed: Real = 0.0) -> Real:
    """The speed with its equation of centre, from the tabular difference of the sines.

    Arcminutes a day. Only the Moon's apogee has a speed that counts.
    """
    difference = note("difference of the sines", TABLE.difference(anomaly))
    size = (mean_speed - apogee_speed) * difference / (60 * TABLE.step)
    equation = -sign(cos(anomaly)) * size * manda_epicycle(body, anomaly) / 360
    return mean_speed + note("manda equation of the speed", equation, Unit.ARCMINUTES_A_DAY)


@rule("2.47-51")
def true_speed(means: MeanMotion, body: Body, jd: Real, speed_rule: SpeedRule = "text") -> Real:
    """The true daily motion, which is not the derivative of the true longitude.

    Arcminutes a day, negative when retrograde.
    """
    unit = Unit.ARCMINUTES_A_DAY
    if body in LUMINARIES:
        with unrecorded():
            anomaly = luminary_place(means, body, jd).anomaly
        mean = note("mean speed", 60 * means.mean_speed(body, jd), unit)
        apogee = 60 * means.mean_speed(Body.MOON_APOGEE, jd) if body == Body.MOON else 0.0
        return note("true speed", manda_speed(body, anomaly, mean, apogee), unit)
    with unrecorded():
        steps = planet_place(means, body, jd)
    slow, fast = _mean_and_sighrocca(body)
    mean = note("mean speed", 60 * means.mean_speed(slow, jd), unit)
    speed = note("speed after the manda", manda_speed(body, steps.manda.anomaly, mean), unit)
    gain = note("speed of the śīghrocca", 60 * means.mean_speed(fast, jd), unit) - speed
    radius = cos(steps.equation) if speed_rule == "commentary" else RADIUS
    equation = gain * (steps.hypotenuse - radius) / steps.hypotenuse
    return note("true speed", speed + note("śīghra equation of the speed", equation, unit), unit)


@rule("2.56")
def place_in_orbit(means: MeanMotion, body: Body, jd: Real) -> Real:
    """The longitude from which the mean node is taken to find a planet's latitude.

    Degrees. The verse corrects the node, and the difference is the same.
    """
    with unrecorded():
        steps = planet_place(means, body, jd)
    return _in_orbit(body, steps)


def _in_orbit(body: Body, steps: FourSteps) -> Real:
    if body in INNER_PLANETS:
        return normalize(steps.sighrocca + steps.manda.equation)
    return steps.manda.longitude


@rule("1.68-70, 2.57")
def viksepa(body: Body, from_node: Real, hypotenuse: Real = RADIUS) -> Real:
    """The latitude at a distance from the node.

    Arcminutes, from degrees. A planet's hypotenuse is that of its fourth step.
    """
    greatest = entry(elements.GREATEST_LATITUDES, body, "latitude")
    sine = note("sine of the distance from the node", sin(from_node))
    return note("latitude", greatest * sine / hypotenuse, Unit.ARCMINUTES)


@rule("2.56-57")
def true_latitude(means: MeanMotion, body: Body, jd: Real) -> Real:
    """The latitude of the Moon or a planet.

    Arcminutes, north positive.
    """
    entry(elements.GREATEST_LATITUDES, body, "latitude")
    hypotenuse: Real = RADIUS
    with unrecorded():
        if body == Body.MOON:
            place = luminary_place(means, body, jd).longitude
        else:
            steps = planet_place(means, body, jd)
            place, hypotenuse = _in_orbit(body, steps), steps.hypotenuse
    from_node = normalize(place - means.node(body, jd))
    return viksepa(body, note("distance from the node", from_node, Unit.LONGITUDE), hypotenuse)


@rule("2.58")
def true_declination(tropical: Real, body_latitude: Real = 0.0) -> Real:
    """The declination of a body: that of its longitude, plus its latitude.

    Degrees.
    """
    return note("true declination", kranti(tropical) + body_latitude, Unit.DEGREES)
