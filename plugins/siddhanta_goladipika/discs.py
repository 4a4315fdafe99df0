"""Distances, apparent diameters and the Earth's shadow."""

import numpy as np

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.bodies import LUMINARIES
from siddhanta.rules import Line
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import Reading


def require_luminary(text: Reading, body: Body) -> None:
    if body not in LUMINARIES:
        raise text.no_rule_for(f"the distance or size of {body}")


def require_outside_earth(text: Reading, distance: Real) -> None:
    radius = text.dimensions.earth / 2
    if np.any(distance <= radius):
        raise InputError(f"A distance is more than the Earth's radius, {radius:g} yojanas.")


@rule("277-278")
def distance_in_yojanas(text: Reading, body: Body, hypotenuse: Real = c.RADIUS) -> Real:
    """The distance of the Sun or Moon from the Earth's centre.

    Yojanas, from the iterated manda hypotenuse, which is 3438 at mean distance.
    """
    require_luminary(text, body)
    mean = text.dimensions.sun_distance if body is Body.SUN else text.dimensions.moon_distance
    require_outside_earth(text, distance := mean * hypotenuse / c.RADIUS)
    return note(f"{body.label}'s distance", distance, Unit.YOJANAS, "278", term="sphuṭayojanakarṇa")


_DISC = Line("280", "bimba", Standing.EMENDED, "we read “times the radius”, as in v. 297")


@rule("279-280", lines={"Sun's diameter": _DISC, "Moon's diameter": _DISC})
def disc(text: Reading, body: Body, distance: Real) -> Real:
    """The apparent diameter of the Sun or Moon.

    Minutes, from a distance in yojanas.
    """
    require_luminary(text, body)
    require_outside_earth(text, distance)
    diameter = text.dimensions.sun if body is Body.SUN else text.dimensions.moon
    return note(f"{body.label}'s diameter", diameter * c.RADIUS / distance, Unit.ARCMINUTES)


@rule("294-300")
def shadow_disc(
    text: Reading, sun_distance: Real = c.SUN_DISTANCE, moon_distance: Real = c.MOON_DISTANCE
) -> Real:
    """The apparent diameter of the Earth's shadow where the Moon crosses it.

    Minutes, from two distances in yojanas.
    """
    require_outside_earth(text, np.minimum(sun_distance, moon_distance))
    sizes = text.dimensions
    length = note(
        "length of the shadow",
        sizes.shadow_length(sun_distance),
        Unit.YOJANAS,
        "294",
        term="bhūcchāyādairghya",
    )
    width = note(
        "its width at the Moon",
        sizes.shadow_width(length, moon_distance),
        Unit.YOJANAS,
        "296",
        term="tamovyāsa",
    )
    return note(
        "shadow's diameter",
        width * c.RADIUS / moon_distance,
        Unit.ARCMINUTES,
        "297",
        term="tamobimba",
    )
