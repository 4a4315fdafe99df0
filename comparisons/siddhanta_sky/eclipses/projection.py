"""A real eclipse drawn as the texts draw theirs: one disc at rest, and the other's path."""

import numpy as np

from siddhanta.arrays import Floats, as_array
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta_sky.eclipses import vectors
from siddhanta_sky.eclipses.local import View

_ARCMINUTES = np.degrees(60.0)


def project(view: View, eclipse: Eclipse, title: str) -> Diagram:
    """The eclipsed disc is in the centre, with celestial north up."""
    moments = (eclipse.first, eclipse.middle, eclipse.last)
    times = as_array([(each or eclipse.middle).jd for each in moments]) - view.passages.centre
    discs, centres = view.discs(times), _offsets(view, times)
    if eclipse.kind is EclipseKind.LUNAR:
        shadow = "penumbra" if eclipse.type is EclipseType.PENUMBRAL else "umbra"
        eclipsed, cover = ("Moon", Ink.MOON), (shadow, Ink.SHADOW)
    else:
        eclipsed, cover = ("Sun", Ink.SUN), (view.passages.crossing.label, Ink.SHADOW)
    size, radii = float(discs.eclipsed_radius[1] * _ARCMINUTES), discs.cover_radius * _ARCMINUTES
    at_contact = f"{cover[0]} at first and last contact"
    path = _offsets(view, np.linspace(times[0], times[-1], 41))
    return Diagram(
        title,
        strokes=(
            Stroke(eclipsed[0], circle(size), eclipsed[1]),
            Stroke(f"{cover[0]} at the middle", circle(radii[1], centres[1]), cover[1]),
            *(Stroke(at_contact, circle(radii[n], centres[n]), Ink.GUIDE) for n in (0, 2)),
            Stroke("path of its centre", path, Ink.PATH),
        ),
        marks=tuple(map(Mark, ("first", "middle", "last"), map(tuple, centres.tolist()))),
        axes=("east, arcminutes", "north, arcminutes"),
        x_leftward=True,
    )


def _offsets(view: View, times: Floats) -> Floats:
    discs = view.discs(times)
    angle = np.radians(vectors.position_angle(discs.eclipsed, discs.cover))
    return as_array(_ARCMINUTES * discs.separation * np.array([np.sin(angle), np.cos(angle)])).T
