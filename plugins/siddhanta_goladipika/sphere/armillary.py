"""The armillary sphere with which the work begins."""

import numpy as np
from numpy.typing import ArrayLike

from siddhanta import Body, InputError, Line, rule
from siddhanta.classical.armillary import AXES, UP, Mounting, compass, mark, ring, ring_through
from siddhanta.diagrams import Diagram, Ink, Stroke
from siddhanta_goladipika import constants as c

# The book gives no sizes. The fixed sphere must clear the one that turns inside it.
_OUTER = 1.12
_OUR_SIZE = "the book gives no sizes, and we draw the fixed sphere a little larger"
_FIXED = (
    Line("13", "kṣitija", remark=_OUR_SIZE),
    Line("12", "dakṣiṇottara", remark=_OUR_SIZE),
    Line("12", "samamaṇḍala", remark=_OUR_SIZE),
    Line("14", "unmaṇḍala", remark=_OUR_SIZE),
)
"""In the order of `Mounting.fixed_rings`."""


def _stroke(
    name: str, points: ArrayLike, verse: str, term: str = "", ink: Ink = Ink.LINE
) -> Stroke:
    return Stroke(f"{term} ({name})" if term else name, points, ink, Line(verse, term))


@rule("2-17, 88, 103, 125-126, 154-156, 261")
def armillary_sphere(
    latitude: float,
    meridian_ascension: float = 90.0,
    sun: float | None = None,
    moon: float | None = None,
    node: float | None = None,
) -> Diagram:
    """The armillary sphere in three dimensions, with its circles named.

    Angles are in degrees, and longitudes are tropical. If the Sun is given, its day circle and
    vertical circle are drawn. If the Moon's node is given, the inclined orbit is drawn. If the Moon
    is given too, so is its circle of longitude.
    """
    if not abs(latitude) <= 90:
        raise InputError(f"A latitude must lie between −90° and 90°, and {latitude:g} does not.")
    if moon is not None and node is None:
        raise InputError("The Moon stands on its inclined orbit. Give node too.")
    mounting = Mounting(latitude, meridian_ascension, c.OBLIQUITY)
    pole, ecliptic_pole, equinox = mounting.pole, mounting.ecliptic_pole, mounting.star(0, 0)
    touching = np.sign(latitude) * np.cos(np.radians(latitude))
    fixed = zip(mounting.fixed_rings().items(), _FIXED, strict=True)
    strokes = [
        *(Stroke(name, _OUTER * each, Ink.GUIDE, cited) for (name, each), cited in fixed),
        _stroke("axis", [-1.25 * pole, 1.25 * pole], "5, 15", "daṇḍa"),
        _stroke("solstitial colure", ring(equinox, pole), "2", "dakṣiṇottara"),
        _stroke("equinoctial colure", ring_through(equinox, pole), "3-4", "viṣuvat"),
        _stroke("equator", ring(pole, equinox, c.GHATIKAS_IN_A_TURN), "2, 9", "ghāṭika"),
        _stroke("ecliptic", ring(ecliptic_pole, equinox, 12), "3-4", "apamaṇḍala", Ink.PATH),
    ]
    if latitude:
        circle = mounting.day_circle(touching)
        strokes.append(_stroke("day circle that touches the horizon", circle, "88"))
    marks = [
        *compass(_OUTER),
        mark("Earth", (0, 0, 0), "6"),
        mark("north pole", 1.25 * pole),
        mark("north rāśikūṭa", ecliptic_pole, "154-155"),
        mark("south rāśikūṭa", -ecliptic_pole, "154-155"),
        mark("start of Aries", equinox),
    ]
    if sun is not None:
        strokes += _circles_of_sun(mounting, sun)
        marks.append(mark("Sun", mounting.planet(sun)))
    if node is not None:
        summit = mounting.planet(node + 90, c.GREATEST_LATITUDES[Body.MOON] / 60)
        orbit = ring_through(mounting.planet(node), summit)
        strokes.append(_stroke("Moon's orbit", orbit, "125-126", "vimaṇḍala", Ink.PATH))
        if moon is not None:
            height = c.GREATEST_LATITUDES[Body.MOON] / 60 * np.sin(np.radians(moon - node))
            through_poles = ring_through(ecliptic_pole, mounting.planet(moon))
            strokes.append(
                _stroke("Moon's circle of longitude", through_poles, "156", ink=Ink.GUIDE)
            )
            marks.append(mark("Moon", mounting.planet(moon, height)))
    title = f"The armillary sphere of the Goladīpikā at latitude {latitude:.2f}°"
    return Diagram(title.replace("-", "−"), tuple(strokes), tuple(marks), AXES)


def _circles_of_sun(mounting: Mounting, sun: float) -> list[Stroke]:
    direction = mounting.planet(sun)
    sin_declination, cos_latitude = float(direction @ mounting.pole), mounting.pole[1]
    vertical = ring_through(UP, direction)
    strokes = [
        _stroke("Sun's day circle", mounting.day_circle(sin_declination), "10-11", "svāhorātra"),
        _stroke("Sun's vertical circle", vertical, "261, 267", "dṛṅmaṇḍala", Ink.GUIDE),
    ]
    if abs(sin_declination) < cos_latitude:
        north = sin_declination / cos_latitude
        east = np.sqrt(1 - north**2)
        strokes.append(_stroke("rising-setting line", [(east, north, 0), (-east, north, 0)], "103"))
    return strokes
