"""The curves of an eclipse map."""

from collections.abc import Callable, Iterator

import numpy as np

from siddhanta import Body, Unsupported
from siddhanta.arrays import Floats, as_array
from siddhanta.interfaces.eclipses import EclipseKind, Track, TrackKind, WorldEclipse
from siddhanta.roots import bisect, crossings, minimize
from siddhanta_sky.eclipses import vectors
from siddhanta_sky.eclipses.passages import REACH, Passages, around
from siddhanta_sky.eclipses.shadow import Shadow, shadow_velocity
from siddhanta_sky.geometry import dot, length, unit
from siddhanta_sky.observatory import Observatory

_Radius = Callable[[Shadow, Floats], Floats]
_MOST_ROUNDS = 30
_SETTLED_KM = 0.01
_SIDES = {"northern": 1, "southern": -1}
# Points crowd at the ends of a loop, where it turns. At the very ends the two contacts merge.
_SHARES = (1 - np.cos(np.linspace(0, np.pi, 181)[1:-1])) / 2


def find_tracks(observatory: Observatory, eclipse: WorldEclipse) -> list[Track]:
    """Return every curve that the eclipse has."""
    passage = around(observatory, EclipseKind.SOLAR, Body.MOON, eclipse.middle_jd)
    tracks = list(_along(passage, TrackKind.CENTRAL_LINE, "central line", Shadow.umbra, 0))
    cones = {TrackKind.CENTRAL_LIMIT: Shadow.umbra, TrackKind.PARTIAL_LIMIT: Shadow.penumbra}
    for kind, radius in cones.items():
        for name, side in _SIDES.items():
            tracks += _along(passage, kind, f"{name} {kind}", radius, side)
    return [*tracks, *_at_the_horizon(passage)]


def _track(passage: Passages, kind: TrackKind, label: str, time: Floats, ground: Floats) -> Track:
    latitude, longitude = vectors.coordinates(ground, passage.sidereal_time(time))
    return Track(kind, label, passage.centre + time, latitude, longitude)


def _along(
    passage: Passages, kind: TrackKind, label: str, radius: _Radius, side: int
) -> Iterator[Track]:
    """Yield the path of the axis (`side` 0), or of a cone's northern (1) or southern (−1) edge."""

    def edge(time: Floats, height: Floats | None = None) -> tuple[Shadow, Floats, bool]:
        """Return the shadow, the point of its edge, and whether that point has settled."""
        shadow = Shadow.of(passage, time)
        point = shadow.centre
        for _ in range(_MOST_ROUNDS):
            ground = shadow.ground(point, height)
            northward = unit(np.cross(shadow.axis, shadow_velocity(passage, time, ground), axis=0))
            previous, point = point, shadow.centre + side * abs(radius(shadow, ground)) * northward
            if length(point - previous).max() < _SETTLED_KM:
                return shadow, point, True
        return shadow, point, False

    def clearance(time: Floats, height: Floats | None = None) -> Floats:
        shadow, point, _ = edge(time, height)
        return shadow.clearance(point)

    scan = passage.closest_approach() + np.linspace(-REACH, REACH, 1001)
    scanned = clearance(scan)
    if scanned.max() <= 0:
        return
    # Near the horizon a limit runs back in time, so the curve is traced by the Sun's height.
    turn = np.linspace(-np.pi / 2, np.pi / 2, 180)
    height, highest = np.sqrt(scanned.max()) * np.cos(turn), scan[scanned.argmax()]
    outside = highest + np.sign(turn) * REACH
    time = bisect(lambda t: clearance(t, height) - height**2, outside, highest, 1e-7)
    shadow, point, settled = edge(time, height)
    if not settled:
        raise Unsupported(f"the search for the {label} did not settle")
    yield _track(passage, kind, label, time, shadow.ground(point, height))


def _at_the_horizon(passage: Passages) -> Iterator[Track]:
    """Yield the curves on which the middle or a contact happens at sunrise or sunset.

    They are found by going round the Earth's outline as the Sun sees it. `angle` is in radians.
    """
    near = passage.closest_approach()

    def outline(angle: Floats, time: Floats) -> tuple[Shadow, Floats]:
        shadow = Shadow.of(passage, time)
        east, north = vectors.east_and_north(shadow.axis)
        return shadow, shadow.ground(east * np.sin(angle) + north * np.cos(angle), 0.0)

    def depth(angle: Floats, time: Floats) -> Floats:
        return Shadow.depth(*outline(angle, time))

    def deepest(angle: Floats) -> Floats:
        return minimize(lambda t: -depth(angle, t), np.full_like(angle, near - REACH), near + REACH)

    def middle(angle: Floats) -> Floats:
        def receding(time: Floats) -> Floats:
            shadow, ground = outline(angle, time)
            return dot(shadow.to_axis(ground), shadow_velocity(passage, time, ground))

        return bisect(receding, np.full_like(angle, near - REACH), near + REACH, 1e-6)

    def contact(angle: Floats, side: int) -> Floats:
        start = deepest(angle)
        return bisect(lambda time: depth(angle, time), start, start + side * REACH, 1e-6)

    def stretches(when: Callable[[Floats], Floats]) -> Iterator[Floats]:
        # Start on the side away from the axis, which the penumbra cannot reach.
        shadow = Shadow.of(passage, near)
        start = float(np.radians(vectors.position_angle(shadow.axis, -shadow.centre))[0])
        ends, rising = crossings(lambda a: depth(a, when(a)), start, start + 2 * np.pi, 0.02)
        for n in np.flatnonzero(rising[:-1]):
            yield ends[n] + (ends[n + 1] - ends[n]) * _SHARES

    for angle in stretches(middle):
        time, kind = middle(angle), TrackKind.MIDDLE_AT_HORIZON
        yield _track(passage, kind, kind.value, time, outline(angle, time)[1])
    for angle in stretches(deepest):
        first, last = contact(angle, -1), contact(angle, 1)
        loop = as_array(np.concatenate([angle, angle[::-1], angle[:1]]))
        time, kind = np.concatenate([first, last[::-1], first[:1]]), TrackKind.CONTACT_AT_HORIZON
        yield _track(passage, kind, kind.value, time, outline(loop, time)[1])
