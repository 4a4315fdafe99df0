"""Eclipses and transits as they are seen at a place: one disc that crosses another.

The middle is the least distance of the centres, and the Earth's shadow is Danjon's. A body is above
the horizon when its centre is, seen from sea level and without refraction.
"""

import numpy as np
from attrs import frozen

from siddhanta import Body, Place, Unit, note
from siddhanta.arrays import Bools, Floats, Real, as_array, normalize, shaped_like
from siddhanta.bodies import INNER_PLANETS
from siddhanta.classical.results import build_eclipse
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.roots import bisect, minimize
from siddhanta_sky.constants import EARTH_RADIUS, RADII, SHADOW_ENLARGEMENT
from siddhanta_sky.eclipses import vectors
from siddhanta_sky.eclipses.passages import REACH, Passages, around, search
from siddhanta_sky.geometry import length, unit_vector
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.sphere.horizon import observer_vector


@frozen(eq=False)
class Discs:
    """The eclipsed disc and the one that covers it. Angles are radians."""

    eclipsed: Floats
    cover: Floats
    eclipsed_radius: Floats
    cover_radius: Floats
    inner_radius: Floats
    """The radius of the cover that counts for second and third contact."""

    @property
    def separation(self) -> Floats:
        return vectors.separation(self.eclipsed, self.cover)

    @property
    def magnitude(self) -> Floats:
        """How far the cover reaches into the eclipsed disc, in diameters of that disc."""
        overlap = self.eclipsed_radius + self.cover_radius - self.separation
        return overlap / (2 * self.eclipsed_radius)

    @property
    def inner_margin(self) -> Floats:
        """Positive while one disc is wholly within the other."""
        return np.abs(self.inner_radius - self.eclipsed_radius) - self.separation


@frozen(eq=False)
class View:
    """Passages seen from a place. Times are days from the centre of each passage."""

    passages: Passages
    place: Place
    penumbral: bool = False

    @classmethod
    def of(cls, observatory: Observatory, eclipse: Eclipse) -> "View":
        passage = around(observatory, eclipse.kind, eclipse.planet or Body.MOON, eclipse.middle.jd)
        return cls(passage, eclipse.place, eclipse.type is EclipseType.PENUMBRAL)

    def only(self, chosen: Bools) -> "View":
        return View(self.passages.only(chosen), self.place, self.penumbral)

    def zenith(self, time: Real) -> Floats:
        meridian = np.degrees(self.passages.sidereal_time(time)) + self.place.longitude
        return unit_vector(meridian, self.place.latitude)

    def observer(self, time: Real) -> Floats:
        return observer_vector(np.degrees(self.passages.sidereal_time(time)), self.place)

    def discs(self, time: Real) -> Discs:
        kind, radius = self.passages.kind, vectors.LIMB_RADII[self.passages.crossing]
        sun, body = self.passages.at(time)
        if kind is EclipseKind.SOLAR:
            observer = self.observer(time)
            sun, body = sun - observer, body - observer
        sun_distance, distance = length(sun), length(body)
        sun_size, size = np.arcsin(RADII[Body.SUN] / sun_distance), np.arcsin(radius / distance)
        if kind is EclipseKind.LUNAR:
            parallaxes = EARTH_RADIUS * (SHADOW_ENLARGEMENT / distance + 1 / sun_distance)
            shadow = parallaxes + sun_size if self.penumbral else parallaxes - sun_size
            return Discs(body, -sun, size, shadow, shadow)
        valleys = vectors.MOON_VALLEY_RADIUS / radius if kind is EclipseKind.SOLAR else 1.0
        return Discs(sun, body, sun_size, size, size * valleys)

    def moments(self, time: Floats, *, inner: bool = False) -> list[Moment]:
        discs, zenith = self.discs(time), self.zenith(time)
        sun, body = self.passages.at(time)
        eclipsed = body if self.passages.kind is EclipseKind.LUNAR else sun
        seen = eclipsed - self.observer(time)
        altitude = 90 - np.degrees(vectors.separation(seen, zenith))
        angle = vectors.position_angle(discs.eclipsed, discs.cover)
        if inner:  # a cover that is the larger disc touches on the side away from its centre
            angle = np.where(discs.inner_radius > discs.eclipsed_radius, angle + 180, angle)
        columns = (
            self.passages.centre + time,
            altitude > 0,
            altitude,
            normalize(angle),
            normalize(angle - vectors.position_angle(discs.eclipsed, zenith)),
        )
        return list(map(Moment, *(np.asarray(column).tolist() for column in columns)))


def find_eclipses(
    observatory: Observatory, kind: EclipseKind, start: float, stop: float, place: Place
) -> list[Eclipse]:
    found = []
    for body in INNER_PLANETS if kind is EclipseKind.TRANSIT else (Body.MOON,):
        found += _seen_from(place, search(observatory, kind, body, start, stop))
    in_span = (eclipse for eclipse in found if start <= eclipse.middle.jd < stop)
    return sorted(in_span, key=lambda eclipse: eclipse.middle.jd)


def phase(observatory: Observatory, eclipse: Eclipse, jd: Real) -> Real:
    view, middle = View.of(observatory, eclipse), eclipse.middle.jd
    instants = np.clip(as_array(jd), middle - REACH, middle + REACH)
    magnitude = view.discs(instants.ravel() - view.passages.centre).magnitude
    return shaped_like(np.maximum(magnitude, 0.0).reshape(instants.shape), jd)


def derive(observatory: Observatory, eclipse: Eclipse) -> None:
    """Note the steps from the discs at the middle to the magnitude."""
    view, middle = View.of(observatory, eclipse), eclipse.middle.jd
    discs = view.discs(middle - view.passages.centre)
    note("ΔT in seconds", observatory.delta_t_seconds(as_array(middle)).item())
    note("least distance of the centres, at", middle, Unit.JULIAN_DAY)
    arcs = {
        "distance of the centres": discs.separation,
        "radius of the eclipsed disc": discs.eclipsed_radius,
        "radius of the disc that covers it": discs.cover_radius,
    }
    for label, arc in arcs.items():
        note(label, 60 * np.degrees(arc).item(), Unit.ARCMINUTES)
    note("magnitude", discs.magnitude.item())


def _seen_from(place: Place, passages: Passages) -> list[Eclipse]:
    """Return the passages in which the discs overlap, with their circumstances."""
    view, near = View(passages, place), passages.closest_approach()
    if passages.kind is EclipseKind.SOLAR:
        near = minimize(lambda time: view.discs(time).separation, near - REACH, near + REACH, 1e-7)
    overlap = view.discs(near).magnitude > 0
    found = _circumstances(view.only(overlap), near[overlap])
    if passages.kind is EclipseKind.LUNAR:
        outer = View(passages, place, penumbral=True)
        faint = ~overlap & (outer.discs(near).magnitude > 0)
        found += _circumstances(outer.only(faint), near[faint])
    return found


def _circumstances(view: View, middle: Floats) -> list[Eclipse]:
    if not middle.size:
        return []
    greatest, kind = view.discs(middle), view.passages.kind
    first, last = (
        view.moments(bisect(lambda time: view.discs(time).magnitude, middle, end, 1e-7))
        for end in (middle - REACH, middle + REACH)
    )
    within = (greatest.inner_margin > 0) & (not view.penumbral)
    second, third = (_inner_contacts(view, middle, within, side) for side in (-1, 1))
    middles, types = view.moments(middle), _types(view, greatest, within)
    return [
        build_eclipse(
            kind,
            types[n],
            view.place,
            magnitude,
            first=first[n],
            second=second.get(n),
            middle=middles[n],
            third=third.get(n),
            last=last[n],
            planet=None if view.passages.crossing is Body.MOON else view.passages.crossing,
        )
        for n, magnitude in enumerate(greatest.magnitude.tolist())
    ]


def _inner_contacts(view: View, middle: Floats, within: Bools, side: int) -> dict[int, Moment]:
    if not within.any():
        return {}
    central, start = view.only(within), as_array(middle[within])
    times = bisect(lambda time: central.discs(time).inner_margin, start, start + side * REACH, 1e-7)
    moments = central.moments(times, inner=True)
    return dict(zip(np.flatnonzero(within).tolist(), moments, strict=True))


def _types(view: View, greatest: Discs, within: Bools) -> list[EclipseType]:
    if view.passages.kind is EclipseKind.TRANSIT:
        return [EclipseType.TRANSIT] * len(within)
    outer = EclipseType.PENUMBRAL if view.penumbral else EclipseType.PARTIAL
    covered = greatest.inner_radius > greatest.eclipsed_radius
    return [
        (EclipseType.TOTAL if whole else EclipseType.ANNULAR) if inside else outer
        for inside, whole in zip(within, covered, strict=True)
    ]
