"""Rising times, the equation of time and true sunrise (I.2.21-28). Times are in palas.

The cara is positive when it lengthens the day, as in I.4. I.2.23 gives it the other sign.
"""

import math
from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, as_real, bhuja, normalize, sign, sqrt, wrap
from siddhanta_sarvananda.constants import sun as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.motion.mean_motions import desantara
from siddhanta_sarvananda.trigonometry.tables import asin
from siddhanta_sarvananda.units import (
    MINUTE,
    PALAS_IN_DAY,
    PALAS_IN_DEGREE,
    PALAS_IN_GHATI,
    QUARTER_DAY,
    SECOND,
)

SIGN_STARTS = np.arange(0.0, 361.0, 30.0)


@frozen(eq=False)
class AtSunrise:
    """The true Sun and the mean Moon at a place's true sunrise, in degrees."""

    sun: Real
    mean_moon: Real


@rule("I.2.21")
def cara_steps(palabha: float) -> tuple[float, ...]:
    """The growth of the ascensional difference in each of the first three signs.

    The results are in palas. They are found from the equinoctial noon shadow in aṅgulas, which is
    negative in the south.
    """
    return tuple(step * palabha for step in c.CARA_STEPS)


@rule("I.2.21-22")
def rising_times(palabha: float) -> tuple[float, ...]:
    """The times in which the twelve tropical signs rise, from Aries.

    The results are in palas. They are found from the equinoctial noon shadow in aṅgulas.
    """
    pairs = list(zip(c.EQUATORIAL_RISING_TIMES, cara_steps(palabha), strict=True))
    half = [time - step for time, step in pairs] + [time + step for time, step in pairs[::-1]]
    return (*half, *half[::-1])


def risen(longitude: Real, times: Sequence[float]) -> Real:
    """The palas in which the ecliptic rises from 0° to a longitude, evenly within each sign."""
    return as_real(np.interp(normalize(longitude), SIGN_STARTS, [0, *accumulate(times)]))


def equatorial_palas(longitude: Real) -> Real:
    """The right ascension of a point of the ecliptic, by the rising times on the equator."""
    return risen(longitude, rising_times(0.0))


@rule("I.2.23")
def cara_by_steps(sun: Real, palabha: float) -> Real:
    """The Sun's ascensional difference, by interpolation in the three steps.

    The result is in palas, and is positive when the day is longer than the night. The verse has the
    other sign.
    """
    size = as_real(np.interp(bhuja(sun), SIGN_STARTS[:4], [0, *accumulate(cara_steps(palabha))]))
    return note("cara", size * sign(180 - normalize(sun)), Unit.PALAS, term="cara")


@rule("I.2.24")
def velantara(sun: Real, mean_sun: Real) -> Real:
    """The equation of time: mean minus apparent time.

    The result is in palas. It is found from the true and the mean Sun in degrees.
    """
    difference = equatorial_palas(sun) - PALAS_IN_DEGREE * mean_sun
    return note("velāntara", wrap(difference, PALAS_IN_DAY), Unit.PALAS, term="velāntara")


@rule("I.2.25, I.2.28")
def at_true_sunrise(
    sun: Real, mean_moon: Real, cara: Real, velantara: Real, degrees_east: float = 0.0
) -> AtSunrise:
    """The true Sun and mean Moon, moved from Ujjain's mean sunrise to a place's true sunrise.

    Longitudes are in degrees. Times are in palas, and the cara is positive in summer.
    """
    delay = note("velāntara minus cara", velantara - cara, Unit.PALAS, "I.2.25")
    minutes = desantara(degrees_east) + c.MOON_IN_A_PALA * delay - c.REFRACTION_MOON_MINUTES
    sun, mean_moon = normalize(sun + delay * SECOND), normalize(mean_moon + minutes * MINUTE)
    note("Sun at sunrise", sun, Unit.LONGITUDE, "I.2.25")
    note("mean Moon at sunrise", mean_moon, Unit.LONGITUDE, "I.2.28")
    return AtSunrise(sun, mean_moon)


@rule("I.2.25b")
def half_day(cara: Real) -> Real:
    """Half the day, with five palas for refraction. The rest of 30 ghaṭikās is half the night.

    The result is in ghaṭikās. It is found from the cara in palas, which is positive in summer.
    """
    palas = cara + c.REFRACTION_PALAS
    return note("half day", QUARTER_DAY + palas / PALAS_IN_GHATI, Unit.GHATIKAS, term="dinārdha")


@rule("I.2.25b")
def hemisphere_and_course(sun: float) -> tuple[str, str]:
    """The Sun's side of the equator (gola), and the way in which it moves (ayana).

    It is found from its tropical longitude in degrees.
    """
    hemisphere = "northern" if normalize(sun) < 180 else "southern"
    return hemisphere, "northward" if normalize(sun + 90) < 180 else "southward"


def shadow_hypotenuse(shadow: Real) -> Real:
    return sqrt(shadow * shadow + c.GNOMON**2)


@rule("I.2.26")
def latitude_by_hypotenuse(palabha: Real) -> Real:
    """The latitude of a place, through the hypotenuse of its equinoctial noon shadow.

    The result is in degrees. It is found from the shadow in aṅgulas.
    """
    hypotenuse = note("hypotenuse", shadow_hypotenuse(palabha), Unit.ANGULAS, term="akṣa-karṇa")
    sine = palabha / hypotenuse
    note("sine of the latitude", RADIUS * sine, term="akṣajyā")
    return note("latitude", asin(sine), Unit.DEGREES, term="akṣāṃśa")


@rule("I.2.27")
def sexagesimal_root(square: float, places: int = 1) -> float:
    """A square root, cut off after some sexagesimal places."""
    if not (0 <= square < math.inf and 0 <= places <= 10):
        raise InputError("A root needs a number that is not negative, and from 0 to 10 places.")
    whole = note("the number in its lowest place", round(square * 3600**places))
    return note("its whole root", math.isqrt(whole), term="pada") / 60.0**places
