"""The Moon's horns, as seen from the Earth's centre under the zenith of a place."""

import math

import numpy as np

from siddhanta.arrays import Floats, as_array, normalize
from siddhanta.bodies import Body
from siddhanta.dates import civil_date
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.phenomena import Horns
from siddhanta.places import Place
from siddhanta_sky import horizon
from siddhanta_sky.base import SkyBase


def find_horns(sky: SkyBase, jdn: int, place: Place) -> Horns | None:
    """None on a day without sunrise, and when the Moon is then below the horizon."""
    noon = jdn - place.longitude / 360
    waxing = normalize(sky.longitude(Body.MOON, noon) - sky.longitude(Body.SUN, noon)) < 180
    daylight = sky.daylight_above(0.0, jdn, place)
    jd = float(daylight.sunset if waxing else daylight.sunrise)
    if math.isnan(jd) or sky.altitude(Body.MOON, jd, place) < 0:
        return None

    moon = sky.apparent_vector(Body.MOON, jd)
    sunward = _unit(sky.apparent_vector(Body.SUN, jd) - moon)
    sight = _unit(moon)
    zenith = _direction(float(sky.meridian_ascension(jd, place)), place.latitude)
    right = _unit(np.cross(sight, zenith))
    to_disc = np.array([right, np.cross(right, sight)])

    horn = _unit(np.cross(sight, sunward))
    ecliptic_pole = _direction(270.0, 90 - float(sky.obliquity(jd)))
    northern_horn = to_disc @ (horn if horn @ ecliptic_pole >= 0 else -horn)
    tilt = math.degrees(math.atan2(northern_horn[1], abs(northern_horn[0])))

    title = f"The real Moon at {'sunset' if waxing else 'sunrise'}, {civil_date(jdn)}"
    radius = 30 * float(sky.diameter(Body.MOON, jd))
    bright_limb = _unit(to_disc @ sunward)
    diagram = _draw(title, radius * northern_horn, radius * bright_limb, float(sunward @ sight))
    return Horns(jd, tilt, diagram)


def _unit(vector: Floats) -> Floats:
    return as_array(vector / np.linalg.norm(vector))


def _direction(right_ascension: float, declination: float) -> Floats:
    outward = horizon.cos(declination)
    x, y = outward * horizon.cos(right_ascension), outward * horizon.sin(right_ascension)
    return np.concatenate([x, y, horizon.sin(declination)])


def _draw(title: str, horn: Floats, bright_limb: Floats, terminator: float) -> Diagram:
    """`terminator` is how far the shadow's edge lies towards the bright limb, from −1 to 1."""
    radius = float(np.linalg.norm(horn))
    turn = np.linspace(0, np.pi, 91)[:, None]
    along, across = np.cos(turn) * horn, np.sin(turn) * bright_limb
    lit = np.concatenate([along + across, (along + terminator * across)[::-1]])
    strokes = (
        Stroke("Lit part", lit, Ink.MOON),
        Stroke("Disc", circle(radius), Ink.GUIDE),
        Stroke("Horizontal", [[-1.4 * radius, 0.0], [1.4 * radius, 0.0]], Ink.GUIDE),
        Stroke("Line of the horns", [-horn, horn]),
        Stroke("Towards the Sun", [bright_limb, 1.4 * bright_limb], Ink.PATH),
    )
    marks = (
        Mark("Northern horn", tuple(horn.tolist())),
        Mark("Southern horn", tuple((-horn).tolist())),
    )
    axes = ("To the observer's right (arcminutes)", "Towards the zenith (arcminutes)")
    return Diagram(title, strokes, marks, axes)
