"""The figure of a manda and a śīghra step. It is a drawing, so its sines are true ones."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real
from siddhanta.bodies import INNER_PLANETS, LUMINARIES, Body
from siddhanta.constructions import (
    Circle,
    Construction,
    Direction,
    Dot,
    Part,
    Role,
    Segment,
    longitude_of,
    towards,
)
from siddhanta.rules import Line, Standing

_OUR_FIGURE = "The figure is our drawing of the book's computation."
_ARC_FOR_SINE = (
    "The book takes the arc of the Sine on the manda epicycle, with no hypotenuse. So the point on "
    "that epicycle is carried to the deferent parallel to the mean radius, not towards the Earth."
)
_EARLIER_STEPS = (
    "It shows the last manda step and the last śīghra step. Any earlier steps only change "
    "the manda anomaly, and so turn the radius of the manda epicycle away from the apogee."
)
_NO_VERSE = Line()
_TURNED = Line(
    standing=Standing.CONVENTION, remark="we draw it at the anomaly of the last manda step"
)
_CARRIED = Line(standing=Standing.CONVENTION, remark="our way of drawing the arc of the Sine")


@frozen(kw_only=True)
class EpicycleVerses:
    """The verse and the book's term for each part of the figure. Any may be left out."""

    deferent: Line = _NO_VERSE
    mean: Line = _NO_VERSE
    apogee: Line = _NO_VERSE
    manda_epicycle: Line = _NO_VERSE
    corrected: Line = _NO_VERSE
    """For the mean place with the whole manda equation."""
    sighrocca: Line = _NO_VERSE
    sighra_epicycle: Line = _NO_VERSE
    hypotenuse: Line = _NO_VERSE


def epicycle_figure(
    body: Body,
    verses: EpicycleVerses,
    *,
    longitude: Real,
    apogee: Real,
    manda_anomaly: Real,
    manda_radius: Real,
    sighrocca: Real,
    sighra_radius: Real,
) -> Construction:
    """Return the deferent and the epicycles of a body whose mean place is at `longitude`.

    Arcs are degrees, and radii are for a deferent of 1. The `manda_anomaly` is the apogee minus the
    planet, as the last manda step takes it.
    """
    mean = towards(longitude)
    on_epicycle = mean + towards(longitude + manda_anomaly, manda_radius)
    across = (on_epicycle / mean).imag
    corrected = mean * (np.sqrt(1 - across**2) + 1j * across)
    is_planet = body not in LUMINARIES
    name = Body.SUN.label if body in INNER_PLANETS else body.label
    parts: list[Part] = [
        Circle("deferent", Role.MEAN, verses.deferent, 0j, 1.0),
        Dot(f"mean {name}", Role.MEAN, verses.mean, mean),
        Segment("mean radius", Role.MEAN, Line(), 0j, mean),
        Direction("apogee", Role.MANDA, verses.apogee, apogee),
        Circle("manda epicycle", Role.MANDA, verses.manda_epicycle, mean, manda_radius),
        Segment("manda radius", Role.MANDA, _TURNED if is_planet else Line(), mean, on_epicycle),
        Segment("parallel to the mean radius", Role.MANDA, _CARRIED, on_epicycle, corrected),
    ]
    if not is_planet:
        return Construction(tuple(parts), corrected, (_OUR_FIGURE, _ARC_FOR_SINE), on_epicycle)

    sighra = towards(sighrocca, sighra_radius)
    planet = corrected + sighra
    parts += [
        Dot("manda-corrected place", Role.MANDA, verses.corrected, corrected),
        Direction("śīghrocca", Role.SIGHRA, verses.sighrocca, sighrocca),
        Circle("śīghra epicycle", Role.SIGHRA, verses.sighra_epicycle, corrected, sighra_radius),
        Segment("śīghra radius", Role.SIGHRA, Line(), corrected, planet),
        Segment("śīghra hypotenuse", Role.SIGHRA, verses.hypotenuse, 0j, planet),
    ]
    # Without the book's adjustments, the manda radius would point to the apogee, and the line from
    # the Earth to its end would cut the deferent at the corrected place.
    unadjusted = towards(longitude_of(mean + towards(apogee, manda_radius)))
    remarks = (_OUR_FIGURE, _EARLIER_STEPS, _ARC_FOR_SINE)
    return Construction(tuple(parts), planet, remarks, unadjusted + sighra)
