"""Solar eclipses for the Earth as a whole."""

import numpy as np

from siddhanta import Body, Place
from siddhanta.arrays import Bools, Floats, as_array
from siddhanta.interfaces.eclipses import EclipseKind, EclipseType, WorldEclipse
from siddhanta.roots import bisect, minimize
from siddhanta_sky.constants import EARTH_RADIUS
from siddhanta_sky.eclipses import vectors
from siddhanta_sky.eclipses.passages import REACH, Passages, search
from siddhanta_sky.eclipses.shadow import Shadow, shadow_velocity
from siddhanta_sky.geometry import dot, length
from siddhanta_sky.observatory import Observatory


def find_world_eclipses(observatory: Observatory, start: float, stop: float) -> list[WorldEclipse]:
    """Return the new moons at which the penumbra touches the Earth.

    The middle is when the shadow's axis is nearest to the Earth's centre.
    """
    passages = search(observatory, EclipseKind.SOLAR, Body.MOON, start, stop)
    near = passages.closest_approach()
    middle = minimize(
        lambda time: length(Shadow.of(passages, time).centre), near - 0.01, near + 0.01, 1e-7
    )
    # The Earth's outline is no circle, so a graze is deepest a little before or after the middle.
    deepest = minimize(lambda time: -_depth(passages, time), middle - 0.01, middle + 0.01)
    touches = _depth(passages, deepest) > 0
    if not touches.any():
        return []
    found = _circumstances(passages.only(touches), middle[touches], deepest[touches])
    return [eclipse for eclipse in found if start <= eclipse.middle_jd < stop]


def _depth(passages: Passages, time: Floats) -> Floats:
    """Return how far the penumbra reaches onto the Earth."""
    shadow = Shadow.of(passages, time)
    return shadow.depth(shadow.ground(shadow.centre))


def _circumstances(passages: Passages, middle: Floats, deepest: Floats) -> list[WorldEclipse]:
    first, last = (
        passages.centre + bisect(lambda time: _depth(passages, time), deepest, end, 1e-7)
        for end in (deepest - REACH, deepest + REACH)
    )
    shadow = Shadow.of(passages, middle)
    centre = shadow.centre
    ground, central = shadow.ground(centre), shadow.clearance(centre) > 0
    miss = length(shadow.to_axis(ground))
    umbra, penumbra = shadow.umbra(ground), shadow.penumbra(ground)
    magnitude = (penumbra + np.where(central, umbra, -miss)) / (penumbra - umbra)
    north = vectors.east_and_north(shadow.axis)[1]
    gamma = np.copysign(length(centre), dot(centre, north)) / EARTH_RADIUS
    duration = 2 * np.abs(umbra) / length(shadow_velocity(passages, middle, ground))
    latitude, longitude = vectors.coordinates(ground, passages.sidereal_time(middle))
    types = np.select(
        [central & _changes_type(passages, middle), miss > np.abs(umbra), umbra > 0],
        [EclipseType.HYBRID, EclipseType.PARTIAL, EclipseType.TOTAL],
        EclipseType.ANNULAR,
    )
    return [
        WorldEclipse(
            type=EclipseType(types[n]),
            middle_jd=jd,
            first_jd=float(first[n]),
            last_jd=float(last[n]),
            place=Place(latitude[n], longitude[n]),
            magnitude=float(magnitude[n]),
            gamma=float(gamma[n]),
            central_duration=float(duration[n]) if central[n] else None,
        )
        for n, jd in enumerate((passages.centre + middle).tolist())
    ]


def _changes_type(passages: Passages, middle: Floats) -> Bools:
    """Return whether the tip of the umbra reaches the ground on only a part of the central line."""

    def clearance(time: Floats) -> Floats:
        shadow = Shadow.of(passages, time)
        return shadow.clearance(shadow.centre)

    def umbra(time: Floats) -> Floats:
        shadow = Shadow.of(passages, time)
        return shadow.umbra(shadow.ground(shadow.centre))

    start, end = (bisect(clearance, middle, middle + side * REACH) for side in (-1, 1))
    widest = umbra(minimize(lambda time: -umbra(time), start, end, 1e-4))
    return as_array(widest * np.minimum(umbra(start), umbra(end))) < 0
