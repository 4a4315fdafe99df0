"""Orbits, diameters and the Earth's shadow."""

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.classical.discs import Dimensions, lamp_shadow
from siddhanta_aryabhatiya.constants import elements, others
from siddhanta_aryabhatiya.motion.equations import RADIUS


@rule("1.6")
def circumference_of_sky() -> int:
    """The yojanas that every planet travels in a yuga."""
    return elements.YOJANAS_IN_A_MINUTE * 360 * 60 * elements.REVOLUTIONS[Body.MOON]


@rule("1.6, 2.10, 3.12")
def mean_distance(body: Body) -> int:
    """The radius of a body's orbit.

    The result is in whole yojanas. For Mercury and Venus it is the orbit of the śīghrocca.
    """
    if body not in SEVEN_BODIES:
        raise InputError(f"The Āryabhaṭīya gives no orbit for {body}.")
    orbit = circumference_of_sky() / elements.REVOLUTIONS[body]
    note("orbit", orbit, Unit.YOJANAS, "1.6", term="kakṣyā")
    return round(orbit / (2 * elements.PI))


DIMENSIONS = Dimensions(
    elements.EARTH_DIAMETER,
    elements.SUN_DIAMETER,
    elements.MOON_DIAMETER,
    mean_distance(Body.SUN),
    mean_distance(Body.MOON),
)


@rule("1.7")
def planet_disc(body: Body) -> float:
    """The apparent diameter of a planet, as a share of the Moon's at mean distance.

    The result is in minutes.
    """
    if body not in others.PLANET_DIVISORS:
        raise InputError(f"Name one of the five planets, and not {body}.")
    return DIMENSIONS.moon * RADIUS / DIMENSIONS.moon_distance / others.PLANET_DIVISORS[body]


@rule("2.15")
def shadow_by_lamp(gnomon: float, lamp: float, distance: float) -> float:
    """The shadow that a lamp casts of a gnomon.

    The two heights, the distance and the result are in any one unit.
    """
    return lamp_shadow(gnomon, lamp, distance)


@frozen(eq=False)
class Discs:
    """Three diameters and two horizontal parallaxes, in minutes."""

    sun: Real
    moon: Real
    shadow: Real
    sun_parallax: Real
    moon_parallax: Real


_DISTANCE = Line("1.6", "yojanakarṇa", Standing.COMMENTARY, "scaled by the hypotenuse")
_DISC = Line("1.7", "bimba", Standing.COMMENTARY, "turned from yojanas into minutes")


@rule(
    "1.7, 4.39-40",
    lines={
        "Sun's distance": _DISTANCE,
        "Moon's distance": _DISTANCE,
        "length of the shadow": Line("4.39", "bhūcchāyādīrghatva"),
        "its width at the Moon": Line("4.40", "tamoviṣkambha"),
        "Sun's diameter": _DISC,
        "Moon's diameter": _DISC,
        "shadow's diameter": Line("4.40", "tamas", Standing.COMMENTARY, _DISC.remark),
    },
)
def discs(
    sun_hypotenuse: Real = RADIUS, moon_hypotenuse: Real = RADIUS, sizes: Dimensions = DIMENSIONS
) -> Discs:
    """The apparent diameters of Sun, Moon and shadow, and the horizontal parallaxes.

    The results are in minutes. The hypotenuses are the iterated ones, which are 3438 at mean
    distance.
    """
    if np.any(np.minimum(sun_hypotenuse, moon_hypotenuse) <= 0):
        raise InputError(f"A hypotenuse must be positive. It is {RADIUS:g} at mean distance.")
    to_sun = note("Sun's distance", sizes.sun_distance * sun_hypotenuse / RADIUS, Unit.YOJANAS)
    to_moon = note("Moon's distance", sizes.moon_distance * moon_hypotenuse / RADIUS, Unit.YOJANAS)
    length = note("length of the shadow", sizes.shadow_length(to_sun), Unit.YOJANAS)
    width = note("its width at the Moon", sizes.shadow_width(length, to_moon), Unit.YOJANAS)
    return Discs(
        note("Sun's diameter", sizes.sun * RADIUS / to_sun, Unit.ARCMINUTES),
        note("Moon's diameter", sizes.moon * RADIUS / to_moon, Unit.ARCMINUTES),
        note("shadow's diameter", width * RADIUS / to_moon, Unit.ARCMINUTES),
        sizes.earth / 2 * RADIUS / to_sun,
        sizes.earth / 2 * RADIUS / to_moon,
    )
