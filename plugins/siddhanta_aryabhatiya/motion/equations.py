"""The Sines, the two equations, their order, and distance and latitude."""

from itertools import accumulate
from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, LUMINARIES
from siddhanta.classical import epicycles
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.sines import SineTable
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import emended
from siddhanta.rules import NO_VERSE
from siddhanta_aryabhatiya.constants import elements

SINES = SineTable(list(accumulate(elements.SINE_DIFFERENCES, initial=0)))
RADIUS = SINES.radius

OddAt = Literal["start", "end"]
"""The end of an odd quadrant at which the epicycle given for it holds."""


def _by_bhaskara(term: str, verse: str = "3.22") -> Line:
    return Line(verse, term, Standing.COMMENTARY, "as Bhāskara I computes it")


_EPICYCLE = Line("1.10-11", "paridhi", Standing.COMMENTARY, "between its two sizes, by Bhāskara I")
_EQUATION_LINES = {
    "manda anomaly: apogee minus longitude": _by_bhaskara("mandakendra"),
    "śīghra anomaly: śīghrocca minus longitude": _by_bhaskara("śīghrakendra"),
    "sine of the anomaly": Line("1.12", "bhujajyā"),
    "manda epicycle": _EPICYCLE,
    "śīghra epicycle": _EPICYCLE,
    "bhujaphala": _by_bhaskara(""),
    "koṭiphala": _by_bhaskara(""),
    "hypotenuse": _by_bhaskara("śīghrakarṇa"),
    "manda equation": _by_bhaskara("mandaphala"),
    "śīghra equation": _by_bhaskara("śīghraphala"),
}


@rule("1.12")
def sine(arc: Real) -> Real:
    """The Sine of an arc, by the table of 24 differences.

    The arc is in degrees, and the radius is 3438.
    """
    mark = emended("as Bhāskara I reads it; the e-text lacks a letter")
    note("second difference", elements.SINE_DIFFERENCES[1], **mark)
    return note("Sine", SINES.sin(arc), term="jyā")


@rule("1.10-11")
def epicycle(body: Body, kind: Literal["manda", "sighra"], odd_at: OddAt = "start") -> Epicycle:
    """The circumference of an epicycle at the anomalies 0° and 90°.

    The result is in degrees, of which the deferent has 360.
    """
    table = elements.MANDA_EPICYCLES if kind == "manda" else elements.SIGHRA_EPICYCLES
    if body not in table:
        raise InputError(f"The Āryabhaṭīya gives no {kind} epicycle for {body}.")
    odd, even = (float(elements.EPICYCLE_UNIT * units) for units in table[body])
    return Epicycle(odd, even) if odd_at == "start" else Epicycle(even, odd)


@rule("3.17-22", lines=_EQUATION_LINES)
def manda_equation(body: Body, anomaly: Real, odd_at: OddAt = "start") -> Real:
    """The equation of the centre, which is added to the longitude.

    The result is in degrees. The anomaly is the apogee minus the longitude.
    """
    note("manda anomaly: apogee minus longitude", normalize(anomaly), Unit.LONGITUDE)
    return epicycles.manda_equation(SINES, epicycle(body, "manda", odd_at), anomaly)


@rule("3.17-22", lines=_EQUATION_LINES)
def sighra_equation(body: Body, anomaly: Real, odd_at: OddAt = "start") -> tuple[Real, Real]:
    """The equation of conjunction, which is added to the longitude, and its hypotenuse.

    The anomaly is the śīghrocca minus the longitude. It and the equation are degrees, and the
    hypotenuse is for a radius of 3438.
    """
    note("śīghra anomaly: śīghrocca minus longitude", normalize(anomaly), Unit.LONGITUDE)
    return epicycles.sighra_equation(SINES, epicycle(body, "sighra", odd_at), anomaly)


@frozen(eq=False)
class TruePlace:
    longitude: Real
    in_orbit: Real
    """The longitude from which the latitude is reckoned."""
    manda_anomaly: Real
    sighra_anomaly: Real = 0.0
    sighra_hypotenuse: Real = RADIUS


@rule("3.22")
def true_luminary(body: Body, mean: Real, apogee: Real) -> TruePlace:
    """The true Sun or Moon: the mean one with its manda equation.

    Longitudes are in degrees.
    """
    if body not in LUMINARIES:
        raise InputError(f"This rule is for the Sun and the Moon. For {body} use true_planet.")
    true = normalize(mean + manda_equation(body, apogee - mean))
    note(f"true {body.label}", true, Unit.LONGITUDE, term="sphuṭa")
    return TruePlace(true, true, normalize(apogee - mean))


@rule("3.22-24")
def true_planet(
    body: Body, mean: Real, apogee: Real, sighrocca: Real, odd_at: OddAt = "start"
) -> TruePlace:
    """A true planet, by the half-equations and then the whole ones, in Bhāskara I's order.

    Longitudes are in degrees. The mean Sun is the mean place of Mercury and Venus, and the
    śīghrocca of the other planets.
    """
    verse = "3.24" if body in INNER_PLANETS else "3.23"
    if body in INNER_PLANETS:
        moved = normalize(apogee - sighra_equation(body, sighrocca - mean, odd_at)[0] / 2)
        anomaly = note("apogee minus half the śīghra equation", moved, Unit.LONGITUDE, verse) - mean
    else:
        first = normalize(mean + manda_equation(body, apogee - mean, odd_at) / 2)
        note("with half the manda equation", first, Unit.LONGITUDE, "3.22")
        second = normalize(first + sighra_equation(body, sighrocca - first, odd_at)[0] / 2)
        anomaly = apogee - note("with half the śīghra equation", second, Unit.LONGITUDE, verse)
    corrected = normalize(mean + manda_equation(body, anomaly, odd_at))
    label = "mean place with the whole manda equation"
    note(label, corrected, Unit.LONGITUDE, verse, term="sphuṭamadhya")
    equation, hypotenuse = sighra_equation(body, sighrocca - corrected, odd_at)
    true = normalize(corrected + equation)
    note(f"true {body.label}", true, Unit.LONGITUDE, verse, term="sphuṭa")
    in_orbit = sighrocca if body in INNER_PLANETS else corrected
    return TruePlace(
        true, in_orbit, normalize(anomaly), normalize(sighrocca - corrected), hypotenuse
    )


@rule("3.25", lines={"iterated hypotenuse": _by_bhaskara("mandakarṇa")})
def distance(
    body: Body, manda_anomaly: Real, sighra_hypotenuse: Real = RADIUS, odd_at: OddAt = "start"
) -> Real:
    """The distance from the Earth: the product of the hypotenuses, over the radius.

    Lengths are for a radius of 3438. The manda hypotenuse is iterated, as Bhāskara I directs.
    """
    manda = epicycles.iterated_hypotenuse(SINES, epicycle(body, "manda", odd_at), manda_anomaly)
    return note("distance from the Earth", manda * sighra_hypotenuse / RADIUS, term="karṇa")


def note_in_orbit(body: Body, place: TruePlace) -> Real:
    """Record the longitude from which the latitude is counted, and return it."""
    standing, remark = Standing.STATED, ""
    if body not in (*LUMINARIES, *INNER_PLANETS):
        standing, remark = Standing.CONVENTION, "before the śīghra equation, as in Goladīpikā 127"
    label = "longitude in the orbit"
    return note(label, place.in_orbit, Unit.LONGITUDE, "4.3", standing=standing, remark=remark)


@rule("1.8-9, 4.1-3", lines={"latitude": _by_bhaskara("vikṣepa", "3.25")})
def latitude(body: Body, in_orbit: Real, node: Real, distance: Real = RADIUS) -> Real:
    """The latitude of the Moon or a planet, as Bhāskara I computes it.

    The longitudes are in degrees, and the distance is for a radius of 3438. The result is in
    minutes, positive to the north.
    """
    if body not in elements.GREATEST_LATITUDES:
        raise InputError(f"The Āryabhaṭīya gives no greatest latitude for {body}.")
    if np.any(distance <= 0):
        raise InputError(f"The distance must be positive. It is {RADIUS:g} on average.")
    from_node = note("distance from the node", normalize(in_orbit - node), Unit.LONGITUDE, "4.3")
    sine = note("its Sine", SINES.sin(from_node), verse="1.12", term="jyā")
    greatest = note("greatest latitude", elements.GREATEST_LATITUDES[body], Unit.ARCMINUTES, "1.8")
    return note("latitude", greatest * sine / distance, Unit.ARCMINUTES)


_BY_DIFFERENCE = Line(NO_VERSE, "bhukti", remark="the change of the true place in a day")


@rule("3.22", Standing.CONVENTION, lines={"daily motion": _BY_DIFFERENCE})
def daily_motion(text: Equations, body: Body, jd: Real) -> Real:
    """The true daily motion: the change of the true place from half a day before to half after.

    The result is in degrees a day.
    """
    with unrecorded():
        before, after = text.longitude(body, jd - 0.5), text.longitude(body, jd + 0.5)
    note("true place half a day before", before, Unit.LONGITUDE)
    note("true place half a day after", after, Unit.LONGITUDE)
    motion = wrap(after - before)
    note("daily motion", 60 * motion, Unit.ARCMINUTES_A_DAY)
    return motion
