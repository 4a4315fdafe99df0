"""The true Sun (I.2.17-20). Anomalies count from the apogee."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.line_marks import emended
from siddhanta_sarvananda.constants import sun as c
from siddhanta_sarvananda.trigonometry.tables import jya, kotijya
from siddhanta_sarvananda.units import MINUTE, SECOND


@frozen(eq=False)
class Sun:
    """The steps from the mean Sun to the true one, in degrees."""

    mean: Real
    anomaly: Real
    equation: Real
    longitude: Real


@rule("I.2.17-18")
def sun_apogee(years: Real, secular: bool = True) -> Real:
    """The Sun's apogee.

    The result is in degrees. The years are whole, and count from Śaka 1826.
    """
    apogee = c.APOGEE + c.APOGEE_A_YEAR * years
    if secular:
        bija = years * (years + c.APOGEE_BIJA_YEARS) / c.APOGEE_BIJA_DIVISOR + c.APOGEE_BIJA_SECONDS
        note("Sun's apogee: secular bīja", bija, Unit.ARCSECONDS, "I.2.18", term="bīja")
        apogee = apogee + bija * SECOND
    return note("Sun's apogee", normalize(apogee), Unit.LONGITUDE, "I.2.17", term="tuṅga")


@rule("I.2.19")
def true_sun(mean: Real, apogee: Real) -> Sun:
    """The Sun's equation of centre, in two terms, and its true longitude.

    All angles are in degrees.
    """
    anomaly = note("Sun's anomaly", normalize(mean - apogee), Unit.LONGITUDE, term="kendra")
    first = -jya(anomaly) / c.EQUATION_DIVISOR * MINUTE
    second = jya(2 * anomaly) / c.SECOND_EQUATION_DIVISOR * SECOND
    mark = emended("the divisor 99 is restored from the example")
    equation = note("Sun's equation", first + second, Unit.DEGREES, term="phala", **mark)
    longitude = note("true Sun", normalize(mean + equation), Unit.LONGITUDE, term="sphuṭa-ravi")
    return Sun(mean, anomaly, equation, longitude)


@rule("I.2.20")
def sun_speed(anomaly: Real) -> Real:
    """The Sun's true speed.

    The result is in minutes a day. It is found from the mean anomaly in degrees.
    """
    seconds = c.MEAN_SPEED - kotijya(anomaly) / c.SPEED_DIVISOR
    return note("Sun's speed", seconds / 60, Unit.ARCMINUTES_A_DAY, term="bhukti")
