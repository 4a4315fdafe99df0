"""The horizontal sundial, whose style points to the pole. It shows apparent time."""

import math

from siddhanta import Place, Unsupported, rule
from siddhanta.arrays import Real, absolute, sign, wrap
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta_sarvananda.options import TangentSource
from siddhanta_sarvananda.trigonometry.tables import atan, in_quadrant, sin, tan


@rule("I.4.26")
def hour_line(hour_angle: Real, latitude: Real, tangents: TangentSource = "verse") -> Real:
    """The angle on the dial from the noon line to an hour's line, westward before noon.

    All angles are in degrees. The hour angle is positive before noon.
    """
    angle = wrap(hour_angle)
    return sign(angle) * in_quadrant(
        atan(tan(angle, tangents) * sin(latitude), tangents), absolute(angle)
    )


@rule("I.4.25-28")
def sundial(place: Place, tangents: TangentSource = "verse") -> Diagram:
    """The face of a horizontal sundial, with the hours from 6 to 18."""
    if place.latitude == 0:
        raise Unsupported("On the equator the hour lines of a horizontal sundial are parallel")
    poleward = math.copysign(1, place.latitude)
    strokes, marks = [Stroke("", circle(1), Ink.GUIDE)], []
    for hour in range(6, 19):
        angle = math.radians(hour_line(15.0 * (12 - hour), place.latitude, tangents))
        east, north = -math.sin(angle), poleward * math.cos(angle)
        strokes.append(Stroke("", [(0, 0), (east, north)]))
        marks.append(Mark(str(hour), (east, north)))
    return Diagram(f"Sundial for {place}, with north at the top", tuple(strokes), tuple(marks))
