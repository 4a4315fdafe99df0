"""The drawing of an eclipse. The eclipsed body is at the origin, x is east and y north."""

from typing import Literal

import numpy as np

from siddhanta import InputError, Standing, rule
from siddhanta.arrays import Floats, Real, as_array, clip, normalize
from siddhanta.classical.sphere import other_leg
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta_surya.constants import eclipses
from siddhanta_surya.sphere.construction import arc_through, drawn_angle

_SIDES = {"first contact": -1, "middle": 0, "last contact": 1}
# Names would run into one another in the figure, so the legend explains these.
_LETTERS = {
    "first contact": "1", "immersion": "2", "middle": "M", "emersion": "3", "last contact": "4",
    "growing phase": "G", "waning phase": "W",
}  # fmt: skip


@rule("6.4-10")
def eclipser_centre(
    solar: bool, side: int, half_sum: float, latitude: float, valana: float
) -> tuple[float, float]:
    """Where the eclipser's centre is at first contact (−1), the middle (0) or last contact (1).

    All lengths are in aṅgulas, and the result is so far east and north. The Moon is first touched
    on the east, and the Sun on the west. For the Moon the latitude is reversed.
    """
    way = 1 if solar else -1
    along = way * side * float(other_leg(half_sum, latitude))
    sine = float(clip(valana / eclipses.VALANA_RADIUS, -1.0, 1.0))
    cosine = float(other_leg(1.0, sine))
    return along * cosine - way * latitude * sine, along * sine + way * latitude * cosine


@rule("4.25, 6.4-10", Standing.RECONSTRUCTED)
def position_angle(solar: bool, side: int, reach: Real, latitude: Real, ayana: Real) -> Real:
    """The direction of the eclipser's centre in the drawing, turned to count from the pole.

    The result is in degrees from north through east. The reach, which is the distance of the
    centres, and the latitude are in one unit. The āyana valana is in degrees. The side is −1 before
    the middle and 1 after it.
    """
    way = 1 if solar else -1
    from_ecliptic_north = 90 - drawn_angle(way * latitude, reach)
    eastward = way * side if side else 1
    return normalize(eastward * from_ecliptic_north - ayana)


def _on_path(path: Floats, distance: float, side: int) -> Floats | None:
    """Return the path's first point, coming from a contact, at a `distance` from the origin."""
    inward = path[: len(path) // 2 + 1] if side < 0 else path[: len(path) // 2 - 1 : -1]
    excess = np.hypot(*inward.T) - distance
    near = np.flatnonzero(excess <= 1e-9)
    if not near.size:
        return None
    index = near[0]
    if index == 0:
        return as_array(inward[0])
    share = excess[index - 1] / (excess[index - 1] - excess[index])
    return as_array(inward[index - 1] + share * (inward[index] - inward[index - 1]))


@rule("6.2-11, 6.14-22")
def chedyaka(
    solar: bool,
    eclipser: float,
    eclipsed: float,
    latitudes: tuple[float, float, float],
    valanas: tuple[float, float, float],
    grasa: float | None = None,
) -> Diagram:
    """The projection of an eclipse, with the eclipser's path as a circle through three points.

    All lengths are in aṅgulas. Give the two diameters, and then the latitudes and the valanas at
    first contact, the middle and last contact. With a grāsa, the eclipser is also drawn where it
    overlaps by that much.
    """
    if min(eclipser, eclipsed) <= 0:
        raise InputError("The diameters of both discs must be greater than zero.")
    half_sum = (eclipser + eclipsed) / 2
    centres = {
        name: as_array(eclipser_centre(solar, side, half_sum, latitude, valana))
        for (name, side), latitude, valana in zip(_SIDES.items(), latitudes, valanas, strict=True)
    }
    path = arc_through(*centres.values())
    further = {}
    if abs(latitudes[1]) < (eclipser - eclipsed) / 2:
        further = {"immersion": (eclipsed, -1), "emersion": (eclipsed, 1)}
    if grasa is not None:
        further |= {"growing phase": (grasa, -1), "waning phase": (grasa, 1)}
    for name, (depth, side) in further.items():
        if (centre := _on_path(path, half_sum - depth, side)) is not None:
            centres[name] = centre

    cover = "Moon" if solar else "shadow"
    strokes = [
        Stroke("circle of the valana", circle(eclipses.VALANA_RADIUS), Ink.GUIDE),
        Stroke("half the sum of the discs", circle(half_sum), Ink.GUIDE),
        *_valana_lines(solar, valanas),
        Stroke("Sun" if solar else "Moon", circle(eclipsed / 2), Ink.SUN if solar else Ink.MOON),
        Stroke(f"{cover} at the middle (M)", circle(eclipser / 2, centres["middle"]), Ink.SHADOW),
        *(
            Stroke(f"{cover} at {name} ({_LETTERS[name]})", circle(eclipser / 2, centre))
            for name, centre in centres.items()
            if name != "middle"
        ),
        Stroke(f"path of the {cover}", path, Ink.PATH),
    ]
    return Diagram(
        f"Projection of the {'solar' if solar else 'lunar'} eclipse",
        tuple(strokes),
        tuple(Mark(_LETTERS[name], tuple(centre.tolist())) for name, centre in centres.items()),
        ("aṅgulas east", "aṅgulas north"),
        x_leftward=True,
    )


def _valana_lines(solar: bool, valanas: tuple[float, float, float]) -> list[Stroke]:
    """The ecliptic at each contact, and the circle of latitude at the middle."""
    radius, lines = eclipses.VALANA_RADIUS, []
    for (name, side), valana in zip(_SIDES.items(), valanas, strict=True):
        tip = as_array(eclipser_centre(solar, side, radius, 0.0 if side else radius, valana))
        lines.append(Stroke(f"valana at {name}", [0 * tip if side else -tip, tip], Ink.GUIDE))
    return lines


@rule("6.13")
def can_be_seen(solar: bool, grasa: float, diameter: float) -> bool:
    """Whether the eye notices an eclipse: a twelfth of the Moon shows, and 3′ of the Sun do not.

    The grāsa and the eclipsed diameter are in arcminutes.
    """
    if solar:
        return grasa > eclipses.SUN_UNSEEN_MINUTES
    return grasa >= diameter / eclipses.MOON_SEEN_DIVISOR


@rule("6.23")
def moon_colour(
    magnitude: float, releasing: bool = False
) -> Literal["smoky", "black", "dark copper", "tawny"]:
    """The colour of the eclipsed Moon."""
    if magnitude >= 1:
        return "tawny"
    if releasing:
        return "dark copper"
    return "smoky" if magnitude < 1 / 2 else "black"
