"""The Sines, the two equations, their order, and distance and latitude."""

from itertools import accumulate
from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, LUMINARIES
from siddhanta.classical import epicycles
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.sines import SineTable
from siddhanta.derivation import unrecorded
from siddhanta_aryabhatiya.constants import elements

SINES = SineTable(list(accumulate(elements.SINE_DIFFERENCES, initial=0)))
RADIUS = SINES.radius

OddAt = Literal["start", "end"]
"""The end of an odd quadrant at which the epicycle given for it holds."""


@rule("1.12")
def sine(arc: Real) -> Real:
    """The Sine of an arc, by the table of 24 differences.

    The arc is in degrees, and the radius is 3438.
    """
    return SINES.sin(arc)


@rule("1.10-11")
def epicycle(body: Body, kind: Literal["manda", "sighra"], odd_at: OddAt = "start") -> Epicycle:
    """The circumference of an epicycle at the anomalies 0° and 90°.

    In degrees of the deferent.
    """
    table = elements.MANDA_EPICYCLES if kind == "manda" else elements.SIGHRA_EPICYCLES
    if body not in table:
        raise InputError(f"The Āryabhaṭīya gives no {kind} epicycle for {body}.")
    odd, even = (float(elements.EPICYCLE_UNIT * units) for units in table[body])
    return Epicycle(odd, even) if odd_at == "start" else Epicycle(even, odd)


@rule("3.17-22")
def manda_equation(body: Body, anomaly: Real, odd_at: OddAt = "start") -> Real:
    """The equation of the centre, which is added to the longitude.

    Degrees. The anomaly is the apogee less the longitude.
    """
    note("manda anomaly: apogee less longitude", normalize(anomaly), Unit.LONGITUDE)
    return epicycles.manda_equation(SINES, epicycle(body, "manda", odd_at), anomaly)


@rule("3.17-22")
def sighra_equation(body: Body, anomaly: Real, odd_at: OddAt = "start") -> tuple[Real, Real]:
    """The equation of conjunction, which is added to the longitude, and its hypotenuse.

    Degrees, and a length for a radius of 3438. The anomaly is the śīghrocca less the longitude.
    """
    note("śīghra anomaly: śīghrocca less longitude", normalize(anomaly), Unit.LONGITUDE)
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

    Degrees.
    """
    if body not in LUMINARIES:
        raise InputError(f"One equation serves only the Sun and the Moon, and not {body}.")
    true = normalize(mean + manda_equation(body, apogee - mean))
    return TruePlace(
        note(f"true {body.label}", true, Unit.LONGITUDE), true, normalize(apogee - mean)
    )


@rule("3.22-24")
def true_planet(
    body: Body, mean: Real, apogee: Real, sighrocca: Real, odd_at: OddAt = "start"
) -> TruePlace:
    """A true planet, by the half-equations and then the whole ones, in Bhāskara I's order.

    Degrees. The mean Sun is the mean place of Mercury and Venus, and the śīghrocca of the rest.
    """
    if body in INNER_PLANETS:
        moved = normalize(apogee - sighra_equation(body, sighrocca - mean, odd_at)[0] / 2)
        anomaly = note("apogee less half the śīghra equation", moved, Unit.LONGITUDE) - mean
    else:
        first = normalize(mean + manda_equation(body, apogee - mean, odd_at) / 2)
        note("with half the manda equation", first, Unit.LONGITUDE)
        second = normalize(first + sighra_equation(body, sighrocca - first, odd_at)[0] / 2)
        anomaly = apogee - note("with half the śīghra equation", second, Unit.LONGITUDE)
    corrected = normalize(mean + manda_equation(body, anomaly, odd_at))
    note("mean place with the whole manda equation", corrected, Unit.LONGITUDE)
    equation, hypotenuse = sighra_equation(body, sighrocca - corrected, odd_at)
    true = note(f"true {body.label}", normalize(corrected + equation), Unit.LONGITUDE)
    in_orbit = sighrocca if body in INNER_PLANETS else corrected
    return TruePlace(
        true, in_orbit, normalize(anomaly), normalize(sighrocca - corrected), hypotenuse
    )


@rule("3.25")
def distance(
    body: Body, manda_anomaly: Real, sighra_hypotenuse: Real = RADIUS, odd_at: OddAt = "start"
) -> Real:
    """The distance from the Earth: the product of the hypotenuses, over the radius.

    For a radius of 3438. The manda hypotenuse is iterated, as Bhāskara I directs.
    """
    manda = epicycles.iterated_hypotenuse(SINES, epicycle(body, "manda", odd_at), manda_anomaly)
    return note("distance from the Earth", manda * sighra_hypotenuse / RADIUS)


@rule("1.8-9, 4.1-3", Standing.RECONSTRUCTED)
def latitude(body: Body, in_orbit: Real, node: Real, distance: Real = RADIUS) -> Real:
    """The latitude of the Moon or a planet, as Bhāskara I computes it.

    Minutes north, from longitudes in degrees and a distance for a radius of 3438.
    """
    if body not in elements.GREATEST_LATITUDES:
        raise InputError(f"The Āryabhaṭīya gives no greatest latitude for {body}.")
    if np.any(distance <= 0):
        raise InputError(f"A distance is positive: {RADIUS:g} on average.")
    from_node = note("distance from the node", normalize(in_orbit - node), Unit.LONGITUDE)
    minutes = elements.GREATEST_LATITUDES[body] * note("its Sine", SINES.sin(from_node)) / distance
    return note("latitude", minutes, Unit.ARCMINUTES)


@rule("3.22", Standing.CONVENTION)
def daily_motion(text: Equations, body: Body, jd: Real) -> Real:
    """The true daily motion: the change of the true place from half a day before to half after.

    Degrees a day.
    """
    with unrecorded():
        before, after = text.longitude(body, jd - 0.5), text.longitude(body, jd + 0.5)
    note("true place half a day before", before, Unit.LONGITUDE)
    note("true place half a day after", after, Unit.LONGITUDE)
    motion = wrap(after - before)
    note("daily motion", 60 * motion, Unit.ARCMINUTES_A_DAY)
    return motion
