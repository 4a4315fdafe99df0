"""A real eclipse drawn as the texts draw theirs: the Sun or the shadow at rest on the ecliptic."""

import numpy as np

from siddhanta.arrays import Floats, as_array
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta_sky.eclipses import vectors
from siddhanta_sky.eclipses.local import View
from siddhanta_sky.geometry import unit_vector
from siddhanta_sky.observatory import Observatory

_ARCMINUTES = np.degrees(60.0)
_MOMENTS = ("first contact", "middle", "last contact")


def project(observatory: Observatory, eclipse: Eclipse) -> Diagram:
    """Draw the discs at the contacts and the middle, with lines to the pole and the zenith."""
    view = View.of(observatory, eclipse)
    lunar, name = eclipse.kind is EclipseKind.LUNAR, view.passages.crossing.label
    obliquity = observatory.snapshot(as_array(eclipse.middle.jd)).obliquity
    ecliptic_pole = unit_vector(270.0, 90 - obliquity)

    def at_rest_and_moving(time: Floats) -> tuple[Floats, Floats]:
        discs = view.discs(time)
        return (discs.cover, discs.eclipsed) if lunar else (discs.eclipsed, discs.cover)

    def bearing(centre: Floats, target: Floats) -> Floats:
        """Return unit vectors in the plane of the figure, of shape (n, 2)."""
        tilt = vectors.position_angle(centre, ecliptic_pole)
        angle = np.radians(vectors.position_angle(centre, target) - tilt)
        return np.column_stack([np.sin(angle), np.cos(angle)])

    def track(time: Floats) -> Floats:
        rest, moving = at_rest_and_moving(time)
        distance = _ARCMINUTES * vectors.separation(rest, moving)
        return as_array(distance[:, None] * bearing(rest, moving))

    moments = (eclipse.first, eclipse.middle, eclipse.last)
    times = as_array([(each or eclipse.middle).jd for each in moments]) - view.passages.centre
    discs, centres, middle = view.discs(times), track(times), times[1:2]
    sizes = _ARCMINUTES * np.array([discs.eclipsed_radius, discs.cover_radius])
    resting, moving = sizes[::-1] if lunar else sizes
    reach, centre = resting[1] + moving[1], at_rest_and_moving(middle)[0]
    pointers = {
        "to the north pole": np.array([[0.0], [0.0], [1.0]]),
        "to the zenith": view.zenith(middle),
    }
    shadow = "Earth's penumbra" if view.penumbral else "Earth's shadow"
    return Diagram(
        "the real eclipse",
        strokes=(
            Stroke(
                shadow if lunar else "Sun", circle(resting[1]), Ink.SHADOW if lunar else Ink.SUN
            ),
            *(Stroke(f"{name} at {_MOMENTS[n]}", circle(moving[n], centres[n])) for n in (0, 2)),
            Stroke(f"{name} at middle", circle(moving[1], centres[1]), Ink.MOON),
            Stroke("ecliptic", as_array([[-reach, 0], [reach, 0]]), Ink.GUIDE),
            Stroke(f"{name}'s path", track(np.linspace(times[0], times[2], 41)), Ink.PATH),
            *(
                Stroke(label, as_array([[0], [reach]]) * bearing(centre, target), Ink.GUIDE)
                for label, target in pointers.items()
            ),
        ),
        marks=tuple(map(Mark, _MOMENTS, map(tuple, centres.tolist()))),
        axes=("east along the ecliptic (′)", "north of the ecliptic (′)"),
        x_leftward=True,
    )
