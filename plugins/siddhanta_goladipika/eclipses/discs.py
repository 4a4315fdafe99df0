"""Distances, apparent diameters and the Earth's shadow."""

import numpy as np

from siddhanta import Body, InputError, Line, Standing, Unit, Unsupported, note, rule
from siddhanta.arrays import Real
from siddhanta.bodies import LUMINARIES
from siddhanta.wording import Lack
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import Reading


def require_luminary(body: Body) -> None:
    if body not in LUMINARIES:
        raise Unsupported(Lack("goladipika", f"rule for the distance or size of {body}"))


def require_outside_earth(reading: Reading, distance: Real) -> None:
    radius = reading.dimensions.earth / 2
    if np.any(distance <= radius):
        raise InputError(f"A distance must be more than the Earth's radius, {radius:g} yojanas.")


@rule("277-278")
def distance_in_yojanas(reading: Reading, body: Body, hypotenuse: Real = c.RADIUS) -> Real:
    """The distance of the Sun or Moon from the Earth's centre.

    The result is in yojanas. It is found from the iterated manda hypotenuse, which is 3438 at mean
    distance.
    """
    require_luminary(body)
    mean = reading.dimensions.sun_distance if body is Body.SUN else reading.dimensions.moon_distance
    require_outside_earth(reading, distance := mean * hypotenuse / c.RADIUS)
    return note(f"{body.label}'s distance", distance, Unit.YOJANAS, "278", term="sphuṭayojanakarṇa")


_DISC = Line("280", "bimba", Standing.EMENDED, "we read “times the radius”, as in v. 297")


@rule("279-280", lines={"Sun's diameter": _DISC, "Moon's diameter": _DISC})
def disc(reading: Reading, body: Body, distance: Real) -> Real:
    """The apparent diameter of the Sun or Moon.

    The result is in minutes. It is found from a distance in yojanas.
    """
    require_luminary(body)
    require_outside_earth(reading, distance)
    diameter = reading.dimensions.sun if body is Body.SUN else reading.dimensions.moon
    return note(f"{body.label}'s diameter", diameter * c.RADIUS / distance, Unit.ARCMINUTES)


@rule("294-300")
def shadow_disc(
    reading: Reading, sun_distance: Real = c.SUN_DISTANCE, moon_distance: Real = c.MOON_DISTANCE
) -> Real:
    """The apparent diameter of the Earth's shadow where the Moon crosses it.

    The result is in minutes. It is found from two distances in yojanas.
    """
    require_outside_earth(reading, np.minimum(sun_distance, moon_distance))
    sizes = reading.dimensions
    length = sizes.shadow_length(sun_distance)
    note("length of the shadow", length, Unit.YOJANAS, "294", term="bhūcchāyādairghya")
    width = sizes.shadow_width(length, moon_distance)
    note("its width at the Moon", width, Unit.YOJANAS, "296", term="tamovyāsa")
    diameter = width * c.RADIUS / moon_distance
    return note("shadow's diameter", diameter, Unit.ARCMINUTES, "297", term="tamobimba")
