"""The Moon's horns, as seen from the Earth's centre under the zenith of a place."""

import math

import numpy as np

from siddhanta import Body, Place
from siddhanta.arrays import Floats, as_array
from siddhanta.dates import civil_date
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.phenomena import Horns
from siddhanta_sky.geometry import unit, unit_vector
from siddhanta_sky.motion.places import elongation
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.sphere.appearance import altitude, diameter, meridian_ascension
from siddhanta_sky.sphere.daylight import find_daylight


def find_horns(observatory: Observatory, jdn: int, place: Place) -> Horns | None:
    """Return None on a day without sunrise, or if the Moon is then below the horizon."""
    waxing = observatory.observe(elongation, jdn - place.longitude / 360) < 180
    daylight = find_daylight(observatory, jdn, place, 0.0)
    jd = float(daylight.sunset if waxing else daylight.sunrise)
    if math.isnan(jd) or observatory.observe(altitude, jd, Body.MOON, place) < 0:
        return None

    sky = observatory.snapshot(as_array(jd))
    moon, sun = sky.equatorial(Body.MOON)[:, 0], sky.equatorial(Body.SUN)[:, 0]
    sunward, sight = unit(sun - moon), unit(moon)
    zenith = unit_vector(meridian_ascension(sky, place)[0], place.latitude)
    right = unit(np.cross(sight, zenith))
    to_disc = np.array([right, np.cross(right, sight)])

    horn = unit(np.cross(sight, sunward))
    ecliptic_pole = unit_vector(270.0, 90 - sky.obliquity[0])
    northern_horn = to_disc @ (horn if horn @ ecliptic_pole >= 0 else -horn)
    tilt = math.degrees(math.atan2(northern_horn[1], abs(northern_horn[0])))

    title = f"The real Moon at {'sunset' if waxing else 'sunrise'}, {civil_date(jdn)}"
    radius = 30 * diameter(sky, Body.MOON)[0]
    bright_limb = unit(to_disc @ sunward)
    diagram = _draw(title, radius * northern_horn, radius * bright_limb, float(sunward @ sight))
    return Horns(jd, tilt, diagram)


def _draw(title: str, horn: Floats, bright_limb: Floats, terminator: float) -> Diagram:
    """Return the crescent. Its inner edge is at `terminator`: −1 is the dark limb, 1 the lit."""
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
