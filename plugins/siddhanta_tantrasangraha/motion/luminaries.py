"""The true Sun, the first Moon of the calendar, and the second Moon that an observer sees."""

from attrs import frozen

from siddhanta import Body, InputError, MeanMotion, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, sqrt
from siddhanta.classical.exact_sphere import cos, sin
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import emended
from siddhanta_tantrasangraha.constants import TRANSLATED
from siddhanta_tantrasangraha.constants.elements import GREATEST_LATITUDES
from siddhanta_tantrasangraha.constants.sphere import YOJANAS_IN_A_MINUTE
from siddhanta_tantrasangraha.motion.equations import (
    manda_equation,
    manda_hypotenuse,
    manda_legs,
    manda_verse,
)
from siddhanta_tantrasangraha.sines import RADIUS, arc_of, kotijya

MEAN_DISTANCE = YOJANAS_IN_A_MINUTE * RADIUS
"""The Moon's mean distance, in yojanas."""
_TIMES_TEN = emended(
    "we multiply the hypotenuse by 10, as 4.8-12 do; the translation has the koṭi result"
)


@frozen(eq=False)
class Luminary:
    """The Sun or the first Moon, in degrees."""

    longitude: Real
    anomaly: Real
    apogee: Real


@frozen(eq=False)
class SecondMoon:
    longitude: Real
    distance: Real
    """The distance from the Earth's centre, in yojanas."""
    scale: Real
    """The first Moon's distance over this one's."""


@rule("2.21-22, 2.36")
def true_luminary(text: MeanMotion, body: Body, jd: Real) -> Luminary:
    """The true Sun, or the first Moon, which has the equation of centre alone."""
    if body not in (Body.SUN, Body.MOON):
        raise InputError(f"The rule is for the Sun and the Moon, and not for {body}.")
    mean, apogee = text.mean_longitude(body, jd), text.apogee(body, jd)
    anomaly = mean - apogee
    true = normalize(mean + manda_equation(body, anomaly))
    label = "true Sun" if body is Body.SUN else "first Moon, which the calendar takes"
    note(label, true, Unit.LONGITUDE, manda_verse(body), term="sphuṭa")
    return Luminary(true, anomaly, apogee)


@rule("2.53-54")
def luminary_speed(text: MeanMotion, body: Body, jd: Real) -> Real:
    """The speed of the Sun or the first Moon at an instant: the exact derivative.

    The result is in degrees a day.
    """
    with unrecorded():
        across, along = manda_legs(body, true_luminary(text, body, jd).anomaly)
        mean = text.mean_speed(body, jd)
        of_anomaly = mean - text.mean_speed(Body.MOON_APOGEE, jd) if body is Body.MOON else mean
    note("mean daily motion", 60 * mean, Unit.ARCMINUTES_A_DAY, term="madhyagati")
    speed = mean - of_anomaly * along / sqrt(RADIUS**2 - across * across)
    note(f"daily motion of {body.label}", 60 * speed, Unit.ARCMINUTES_A_DAY, term="sphuṭagati")
    return speed


@rule("4.17-18")
def first_latitude(moon: Real, node: Real) -> Real:
    """The latitude of the first Moon, in minutes."""
    latitude = GREATEST_LATITUDES[Body.MOON] * sin(moon - node)
    return note("latitude of the first Moon", latitude, Unit.ARCMINUTES, term="vikṣepa")


def centre_offset(sun: Real, moon_apogee: Real) -> Real:
    """Return the yojanas from the Earth's centre to that of the Moon's circle, towards the Sun."""
    return kotijya(sun - moon_apogee) / 2


@rule("8.1-7", Standing.SECOND_HAND)
def second_moon(sun: Real, first_moon: Real, apogee: Real, hypotenuse: Real) -> SecondMoon:
    """The Moon with the second correction, which reaches 2.9° and vanishes at syzygy.

    The longitudes are degrees, and the Moon's manda hypotenuse is minutes.
    """
    offset, elongation = centre_offset(sun, apogee), first_moon - sun
    label = "from the Earth to the centre of the Moon's circle"
    note(label, offset, Unit.YOJANAS, remark=TRANSLATED)
    across, along = offset * sin(elongation), offset * cos(elongation)
    note("its part across the line to the Moon", across, Unit.YOJANAS, remark=TRANSLATED)
    note("its part along that line", along, Unit.YOJANAS, remark=TRANSLATED)
    first_distance = YOJANAS_IN_A_MINUTE * hypotenuse
    distance = sqrt((first_distance + along) ** 2 + across * across)
    note("Moon's distance", distance, Unit.YOJANAS, term="dvitīyakarṇa", **_TIMES_TEN)
    correction = -arc_of(RADIUS * across / distance)
    note("second correction", correction, Unit.DEGREES, remark=TRANSLATED)
    longitude = normalize(first_moon + correction)
    note("second Moon", longitude, Unit.LONGITUDE, term="dvitīyasphuṭa", remark=TRANSLATED)
    return SecondMoon(longitude, distance, first_distance / distance)


def corrected(text: MeanMotion, moon: Luminary, jd: Real) -> SecondMoon:
    """Return the second Moon that goes with a first `moon`."""
    hypotenuse = manda_hypotenuse(Body.MOON, moon.anomaly)
    sun = true_luminary(text, Body.SUN, jd)
    return second_moon(sun.longitude, moon.longitude, moon.apogee, hypotenuse)


@rule("8.1-7", Standing.SECOND_HAND)
def second_latitude(first_latitude: Real, scale: Real) -> Real:
    """The latitude of the second Moon, in minutes.

    The scale is the first Moon's distance over the second's.
    """
    label, latitude = "latitude of the second Moon", first_latitude * scale
    return note(label, latitude, Unit.ARCMINUTES, term="vikṣepa", remark=TRANSLATED)


@rule("8.4", Standing.SECOND_HAND)
def second_speed(mean_speed: Real, distance: Real) -> Real:
    """The daily motion of the second Moon, which is not quite the change of its longitude.

    The mean motion and the result are in degrees a day, and the distance is in yojanas.
    """
    speed = mean_speed * MEAN_DISTANCE / distance
    note("daily motion of the second Moon", 60 * speed, Unit.ARCMINUTES_A_DAY, remark=TRANSLATED)
    return speed
