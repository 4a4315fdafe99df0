"""The book's two drawings of an eclipse. Its own figures are missing from the edition we read."""

import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from siddhanta import rule
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.lunar import Phases, phases_from_elements
from siddhanta_sarvananda.eclipses.solar import LocalPhases, Row, solar_phases, solar_row, tabulate
from siddhanta_sarvananda.options import CosObliquity, TangentSource

Point = tuple[float, float]

_AXES = ("east along the ecliptic (′)", "north (′)")


def _named_times(phases: Phases | LocalPhases | None) -> dict[str, float]:
    if phases is None:
        return {}
    times = {"first contact": phases.first, "middle": phases.middle, "last contact": phases.last}
    return {name: time for name, time in times.items() if time is not None}


def _drawing(
    title: str,
    fixed: Sequence[Stroke],
    path: Mapping[float, Point],
    moons: Mapping[str, Point],
    moon_diameter: float,
) -> Diagram:
    """Fixed circles, the path with its ghaṭikās marked, and the Moon at the chief moments."""
    points = np.array(list(path.values()))
    discs = [
        Stroke(
            f"Moon at the {name}",
            circle(moon_diameter / 2, centre),
            Ink.MOON if name == "middle" else Ink.LINE,
        )
        for name, centre in moons.items()
    ]
    ecliptic = Stroke("ecliptic", [(points[0, 0], 0.0), (points[-1, 0], 0.0)], Ink.GUIDE)
    strokes = (*fixed, *discs, ecliptic, Stroke("Moon's path, with its ghaṭikās", points, Ink.PATH))
    marks = tuple(Mark(f"{time:.1f}".replace("-", "−"), point) for time, point in path.items())
    return Diagram(title, strokes, marks, _AXES, x_leftward=True)


@rule("I.6.20-21")
def lunar_drawing(elements: Elements, shadow: float, penumbral: bool = False) -> Diagram:
    """The drawing of a lunar eclipse, about the shadow's centre.

    The elements are those of the opposition, and the shadow's diameter is in minutes.
    """

    def moon_at(time: float) -> Point:
        return float(elements.elongation_at(time)), float(elements.latitude_at(time))

    with unrecorded():
        named = _named_times(phases_from_elements(elements, shadow))
    ghatis = max([c.ROWS_EITHER_SIDE, *(math.ceil(abs(t - elements.t0)) for t in named.values())])
    times = [elements.t0 + n for n in range(-ghatis, ghatis + 1)]
    circles = (
        Stroke("penumbra" if penumbral else "shadow", circle(shadow / 2), Ink.SHADOW),
        Stroke("half sum", circle((shadow + elements.moon_diameter) / 2), Ink.GUIDE),
        Stroke("half difference", circle((shadow - elements.moon_diameter) / 2), Ink.GUIDE),
    )
    path, moons = {t: moon_at(t) for t in times}, {name: moon_at(t) for name, t in named.items()}
    return _drawing("Lunar eclipse (I.6.20-21)", circles, path, moons, elements.moon_diameter)


def draw_rows(
    elements: Elements, row_at: Callable[[float], Row], centre: float, phases: LocalPhases | None
) -> Diagram:
    def point(row: Row) -> Point:
        return float(row.east), float(row.north)

    with unrecorded():
        path = {float(row.time): point(row) for row in tabulate(row_at, centre)}
        moons = {name: point(row_at(time)) for name, time in _named_times(phases).items()}
    circles = (
        Stroke("Sun", circle(elements.sun_diameter / 2), Ink.SUN),
        Stroke("half sum", circle(elements.half_sum), Ink.GUIDE),
    )
    return _drawing("Solar eclipse (I.8.15-16)", circles, path, moons, elements.moon_diameter)


@rule("I.8.15-16")
def solar_drawing(
    elements: Elements,
    centre: float,
    place_latitude: float,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> Diagram:
    """The drawing of a solar eclipse at a place, about the Sun's centre.

    The centre is the time of the table's middle row. Times are ghaṭikās of local mean time.
    """
    with unrecorded():
        phases = solar_phases(elements, centre, place_latitude, cos_obliquity, tangents)
    return draw_rows(
        elements,
        lambda t: solar_row(elements, t, place_latitude, cos_obliquity, tangents),
        centre,
        phases,
    )
