"""True longitudes, speeds and latitudes."""

from typing import Literal, Unpack

from attrs import frozen

from siddhanta import Body, Line, MeanMotion, Unit, note, rule
from siddhanta.arrays import Real, normalize, sign
from siddhanta.bodies import INNER_PLANETS, LUMINARIES
from siddhanta.classical import epicycles
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.derivation import is_recording, unrecorded
from siddhanta.line_marks import LineMark, commentary
from siddhanta.rules import NO_VERSE
from siddhanta_surya.constants import elements
from siddhanta_surya.marks import taken_from
from siddhanta_surya.motion.means import row_for
from siddhanta_surya.readings import SpeedRule
from siddhanta_surya.sines import RADIUS, TABLE, cos, kranti, sin
from siddhanta_surya.units import ASUS

_MANDA = {body: epicycles.Epicycle(*pair) for body, pair in elements.MANDA_EPICYCLES.items()}
_SIGHRA = {body: epicycles.Epicycle(*pair) for body, pair in elements.SIGHRA_EPICYCLES.items()}
_ONE_EQUATION = {body: _MANDA[body] for body in LUMINARIES}

# The book's verse and term for each line that the shared epicycles record.
_EPICYCLE_LINES = {
    "sine of the anomaly": Line("2.30", "bhujajyā"),
    "manda epicycle": Line("2.38", "sphuṭaparidhi"),
    "manda equation": Line("2.39", "mandaphala"),
    "śīghra epicycle": Line("2.38", "sphuṭaparidhi"),
    "bhujaphala": Line("2.39"),
    "koṭiphala": Line("2.39"),
    "hypotenuse": Line("2.40-41", "calakarṇa"),
    "śīghra equation": Line("2.41-42", "śīghraphala"),
}


def epicycle_of(body: Body, kind: Literal["manda", "śīghra"]) -> epicycles.Epicycle:
    if kind == "manda":
        return row_for(_MANDA, body, "manda equation")
    return row_for(_SIGHRA, body, "śīghra equation")


@rule("2.29, 2.34-35, 2.38")
def manda_epicycle(body: Body, anomaly: Real) -> Real:
    """The circumference of the manda epicycle, which changes with the anomaly.

    The anomaly is the apogee minus the body. It and the result are in degrees.
    """
    return epicycle_of(body, "manda").circumference(sin(anomaly), RADIUS)


@rule("2.34-35, 2.38-39, 2.45", lines=_EPICYCLE_LINES)
def manda_equation(body: Body, anomaly: Real) -> Real:
    """The equation of centre.

    The anomaly is the apogee minus the body, in degrees. The result is in degrees, and is to be
    added.
    """
    return epicycles.manda_equation(TABLE, epicycle_of(body, "manda"), anomaly)


@rule("2.36-42, 2.45", lines=_EPICYCLE_LINES)
def sighra_equation(body: Body, anomaly: Real) -> tuple[Real, Real]:
    """The śīghra equation and its hypotenuse.

    The anomaly is the śīghrocca minus the planet, in degrees. The equation is in degrees, and is to
    be added. The hypotenuse is in parts of the radius 3438.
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


def _anomaly(label: str, degrees: Real) -> Real:
    return note(label, degrees, Unit.LONGITUDE, "2.29", term="kendra")


def _true_longitude(degrees: Real, verse: str) -> Real:
    return note("true longitude", normalize(degrees), Unit.LONGITUDE, verse, term="sphuṭa")


def _note_if_borrowed(means: MeanMotion, label: str, degrees: Real) -> Real:
    """Return `degrees`, and record them if another text gave them. This text records its own."""
    if is_recording() and (mark := taken_from(means)):
        note(label, degrees, Unit.LONGITUDE, NO_VERSE, **mark)
    return degrees


@rule("2.29, 2.43")
def luminary_place(means: MeanMotion, body: Body, jd: Real) -> MandaStep:
    """The true Sun or Moon, by one equation.

    All values are in degrees.
    """
    row_for(_ONE_EQUATION, body, "place by one equation")
    mean = _note_if_borrowed(means, "mean place", means.mean_longitude(body, jd))
    apogee = _note_if_borrowed(means, "apogee", means.apogee(body, jd))
    anomaly = _anomaly("manda anomaly", normalize(apogee - mean))
    equation = manda_equation(body, anomaly)
    longitude = _true_longitude(mean + equation, "2.45")
    return MandaStep(mean, anomaly, equation, longitude)


@rule("2.29, 2.43-44")
def planet_place(means: MeanMotion, body: Body, jd: Real) -> FourSteps:
    """A true planet, by four steps: half the śīghra, half the manda, the manda, the śīghra.

    Arcs are in degrees, and hypotenuses in parts of the radius 3438.
    """
    row_for(_SIGHRA, body, "place by four steps")
    slow, fast = mean_and_sighrocca(body, body, Body.SUN)
    mean = _note_if_borrowed(means, "mean place", means.mean_longitude(slow, jd))
    sighrocca = _note_if_borrowed(means, "śīghrocca", means.mean_longitude(fast, jd))
    apogee = _note_if_borrowed(means, "apogee", means.apogee(body, jd))

    anomaly = _anomaly("step 1: śīghra anomaly", sighrocca - mean)
    first, first_hypotenuse = sighra_equation(body, anomaly)
    place = note("mean place with half of it", mean + first / 2, Unit.LONGITUDE, "2.44")

    second = manda_equation(body, _anomaly("step 2: manda anomaly", apogee - place))
    place = note("last place with half of it", place + second / 2, Unit.LONGITUDE, "2.44")

    anomaly = _anomaly("step 3: manda anomaly", normalize(apogee - place))
    third = manda_equation(body, anomaly)
    place = note("mean place with all of it", normalize(mean + third), Unit.LONGITUDE, "2.44")
    manda = MandaStep(mean, anomaly, third, place)

    anomaly = _anomaly("step 4: śīghra anomaly", normalize(sighrocca - place))
    fourth, hypotenuse = sighra_equation(body, anomaly)
    longitude = _true_longitude(place + fourth, "2.44")
    return FourSteps(
        sighrocca, first, first_hypotenuse, second, manda, anomaly, fourth, hypotenuse, longitude
    )


@rule("2.46")
def bhujantara(speed: Real, sun_equation: Real) -> Real:
    """What is added to a place for mean midnight to give it for true midnight.

    The speed is in arcminutes a day, the Sun's equation in degrees, and the result in arcminutes.
    It only shifts the instant, and so is not applied to a place for a given Julian day.
    """
    return note("correction for true midnight", speed * 60 * sun_equation / ASUS, Unit.ARCMINUTES)


@rule("2.47-49")
def manda_speed(body: Body, anomaly: Real, mean_speed: Real, apogee_speed: Real = 0.0) -> Real:
    """The speed with its equation of centre, from the tabular difference of the sines.

    The anomaly is in degrees, and all speeds are in arcminutes a day. Only the Moon's apogee moves
    fast enough to count.
    """
    difference = TABLE.difference(anomaly)
    note("difference of the sines", difference, verse="2.48", term="dorjyāntara")
    size = (mean_speed - apogee_speed) * difference / (60 * TABLE.step)
    equation = -sign(cos(anomaly)) * size * manda_epicycle(body, anomaly) / 360
    return mean_speed + _speed("manda equation of the speed", equation, "2.48-49", "bhuktiphala")


def _speed(label: str, minutes: Real, verse: str, term: str = "", **mark: Unpack[LineMark]) -> Real:
    return note(label, minutes, Unit.ARCMINUTES_A_DAY, verse, term=term, **mark)


@rule("1.53")
def uniform_speed(means: MeanMotion, body: Body, jd: Real) -> Real:
    """The daily motion without any equation, which is all that the Moon's apogee and node have.

    The result is in arcminutes a day.
    """
    return _speed("speed", 60 * means.mean_speed(body, jd), "1.53", "bhukti", **taken_from(means))


@rule("2.47-51")
def true_speed(means: MeanMotion, body: Body, jd: Real, speed_rule: SpeedRule = "text") -> Real:
    """The true daily motion, which is not the derivative of the true longitude.

    The result is in arcminutes a day, and is negative when the body is retrograde.
    """

    def mean_speed(label: str, whose: Body, term: str) -> Real:
        return _speed(label, 60 * means.mean_speed(whose, jd), "1.53", term, **taken_from(means))

    if body in LUMINARIES:
        with unrecorded():
            anomaly = luminary_place(means, body, jd).anomaly
        mean = mean_speed("mean speed", body, "madhyabhukti")
        apogee: Real = 0.0
        if body == Body.MOON:
            apogee = mean_speed("speed of the apogee", Body.MOON_APOGEE, "mandabhukti")
        speed = manda_speed(body, anomaly, mean, apogee)
        return _speed("true speed", speed, "2.49", "sphuṭabhukti")
    with unrecorded():
        steps = planet_place(means, body, jd)
    slow, fast = mean_and_sighrocca(body, body, Body.SUN)
    speed = manda_speed(body, steps.manda.anomaly, mean_speed("mean speed", slow, "madhyabhukti"))
    _speed("speed after the manda", speed, "2.49", "mandasphuṭabhukti")
    gain = mean_speed("speed of the śīghrocca", fast, "śīghroccabhukti") - speed
    by_cosine = speed_rule == "commentary"
    radius = cos(steps.equation) if by_cosine else RADIUS
    equation = gain * (steps.hypotenuse - radius) / steps.hypotenuse
    mark = commentary("with the cosine of the last equation for the radius", by_cosine)
    _speed("śīghra equation of the speed", equation, "2.50-51", **mark)
    return _speed("true speed", speed + equation, "2.51", "sphuṭabhukti")


@rule("2.56")
def place_in_orbit(means: MeanMotion, body: Body, jd: Real) -> Real:
    """The longitude from which the mean node is subtracted to find a planet's latitude.

    The result is in degrees. The verse corrects the node instead, which gives the same difference.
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

    The distance is in degrees, and the result in arcminutes. A planet's hypotenuse is that of its
    fourth step, in parts of the radius 3438.
    """
    greatest = row_for(elements.GREATEST_LATITUDES, body, "latitude")
    sine = note("sine of the distance from the node", sin(from_node), verse="2.57", term="jīvā")
    note("greatest latitude", greatest, Unit.ARCMINUTES, "1.70", term="vikṣepa")
    return note("latitude", greatest * sine / hypotenuse, Unit.ARCMINUTES, "2.57", term="vikṣepa")


@rule("2.56-57")
def true_latitude(means: MeanMotion, body: Body, jd: Real) -> Real:
    """The latitude of the Moon or a planet.

    The result is in arcminutes, and is positive to the north.
    """
    row_for(elements.GREATEST_LATITUDES, body, "latitude")
    hypotenuse: Real = RADIUS
    with unrecorded():
        if body == Body.MOON:
            place = luminary_place(means, body, jd).longitude
        else:
            steps = planet_place(means, body, jd)
            place, hypotenuse = _in_orbit(body, steps), steps.hypotenuse
    node = _note_if_borrowed(means, "node", means.node(body, jd))
    # The verse moves a planet's node by an equation. We move the planet, to the same effect.
    from_node, verse = normalize(place - node), "2.57" if body == Body.MOON else "2.56-57"
    note("distance from the node", from_node, Unit.LONGITUDE, verse, term="pātona")
    return viksepa(body, from_node, hypotenuse)


@rule("2.58")
def true_declination(tropical: Real, body_latitude: Real = 0.0) -> Real:
    """The declination of a body: that of its longitude, plus its latitude.

    The longitude is tropical. All values are in degrees.
    """
    declination = kranti(tropical) + body_latitude
    return note("true declination", declination, Unit.DEGREES, term="spaṣṭakrānti")
