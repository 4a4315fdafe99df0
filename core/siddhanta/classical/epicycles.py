"""The manda and śīghra epicycles.

The anomaly is the apogee, or the śīghrocca, minus the planet. Equations are added.
"""

from attrs import field, frozen

from siddhanta.arrays import Real, absolute, sqrt
from siddhanta.classical.sines import Sines
from siddhanta.derivation import Unit, is_recording, note
from siddhanta.errors import Unsupported


@frozen
class Epicycle:
    """An epicycle whose size may change with the anomaly.

    Parameters
    ----------
    at_0, at_90
        Its circumference at the anomalies 0° and 90°, with the deferent as 360. The texts call
        these odd and even in opposite senses, so those words are not used.
    """

    at_0: float = field(converter=float)
    at_90: float = field(converter=float)

    def circumference(self, sine: Real, radius: float) -> Real:
        """Return the circumference at the anomaly that has this `sine`, for Sines of `radius`."""
        return self.at_0 + (self.at_90 - self.at_0) / radius * absolute(sine)


def manda_equation(sines: Sines, epicycle: Epicycle, anomaly: Real) -> Real:
    """Return the equation of centre, in degrees, to be added to the mean place.

    It is the arc of the Sine of the anomaly, reduced to the epicycle. No hypotenuse enters.

    Parameters
    ----------
    sines
        The text's table of Sines.
    epicycle
        The body's manda epicycle.
    anomaly
        The apogee minus the body, in degrees.
    """
    sine = sines.sin(anomaly)
    size = epicycle.circumference(sine, sines.radius)
    equation = sines.arc(size * sine / 360)
    if is_recording():
        note("sine of the anomaly", sine)
        note("manda epicycle", size, Unit.DEGREES)
        note("manda equation", equation, Unit.DEGREES)
    return equation


def sighra_equation(
    sines: Sines, epicycle: Epicycle, anomaly: Real, shrink: Real = 0.0
) -> tuple[Real, Real]:
    """Return the śīghra equation in degrees, and the hypotenuse in units of the Sines.

    Parameters
    ----------
    sines
        The text's table of Sines.
    epicycle
        The planet's śīghra epicycle.
    anomaly
        The śīghrocca minus the planet, in degrees.
    shrink
        Degrees that are first taken from the epicycle's circumference.
    """
    radius, sine = sines.radius, sines.sin(anomaly)
    size = epicycle.circumference(sine, radius) - shrink
    ratio = size / 360
    across, outward = ratio * sine, ratio * sines.cos(anomaly)
    along = radius + outward
    hypotenuse = sqrt(along * along + across * across)
    equation = sines.arc(radius * across / hypotenuse)
    if is_recording():
        note("sine of the anomaly", sine)
        note("śīghra epicycle", size, Unit.DEGREES)
        note("bhujaphala", across)
        note("koṭiphala", outward)
        note("hypotenuse", hypotenuse)
        note("śīghra equation", equation, Unit.DEGREES)
    return equation, hypotenuse


def iterated_hypotenuse(sines: Sines, epicycle: Epicycle, anomaly: Real) -> Real:
    """Return the manda hypotenuse of an `epicycle` at `anomaly` degrees, in units of the `sines`.

    The texts scale the epicycle by the hypotenuse again and again, until it no longer changes. We
    solve the quadratic equation for that limit.
    """
    if max(abs(epicycle.at_0), abs(epicycle.at_90)) >= 360:
        raise Unsupported("the hypotenuse does not settle for an epicycle of 360° or more")
    radius, sine = sines.radius, sines.sin(anomaly)
    ratio = epicycle.circumference(sine, radius) / 360
    across, along = ratio * sine / radius, ratio * sines.cos(anomaly) / radius
    hypotenuse = radius / (sqrt(1 - across * across) - along)
    return note("iterated hypotenuse", hypotenuse, remark="we solve for the limit of the rounds")
