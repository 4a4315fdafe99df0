"""The curves of II.8(4), sampled for a map. The book tabulates points, and tells us to draw."""

import math
from collections.abc import Iterator

import numpy as np
from attrs import frozen

from siddhanta import Standing, rule
from siddhanta.arrays import Floats, Real, as_array, sign, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import Track, TrackKind
from siddhanta.roots import bisect
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.outlines import (
    centre_distance,
    middle_on_horizon,
    place_of_contact_at_horizon,
)
from siddhanta_sarvananda.eclipses.world import (
    Spot,
    central_limit_shift,
    central_place,
    line_ends,
    partial_limit_shift,
)
from siddhanta_sarvananda.motion.days import MERIDIAN, mean_sunrise
from siddhanta_sarvananda.trigonometry.exact import cos, sin
from siddhanta_sarvananda.units import GHATIS_IN_DAY

_SAMPLES = 181
_DIGITS = (3, 6, 9)
# Keeps the ends of a curve on the Earth in spite of rounding, in ghaṭikās.
_INSET = 1e-9
_FAR = 60.0


def _sampled(begin: float, end: float) -> Floats:
    """Times from `begin` to `end`. They are closer near the ends, where a curve moves fastest."""
    share = (1 - np.cos(np.linspace(0, np.pi, _SAMPLES))) / 2
    return as_array(begin + _INSET + (end - begin - 2 * _INSET) * share)


@frozen
class _Map:
    elements: Elements
    sunrise_jd: float
    meridian: float

    def track(self, kind: TrackKind, label: str, *parts: tuple[Floats, Spot]) -> Iterator[Track]:
        times = np.concatenate([time for time, _ in parts])
        latitude = np.concatenate([as_array(spot.latitude) for _, spot in parts])
        east = np.concatenate([as_array(spot.east_of_ujjain) for _, spot in parts])
        found = np.isfinite(east)
        if found.sum() > 1:
            jd = self.sunrise_jd + times[found] / GHATIS_IN_DAY
            longitude = as_array(wrap(east[found] + self.meridian))
            yield Track(kind, label, jd, latitude[found], longitude)

    def line(self, kind: TrackKind, label: str, shift: float) -> Iterator[Track]:
        if ends := line_ends(self.elements, shift):
            times = _sampled(*ends)
            yield from self.track(kind, label, (times, central_place(self.elements, times, shift)))

    def lines(self) -> Iterator[Track]:
        elements = self.elements
        yield from self.line(TrackKind.CENTRAL_LINE, "central line", 0.0)
        for side, northern in (("northern", True), ("southern", False)):
            shift = central_limit_shift(elements, northern)
            yield from self.line(
                TrackKind.CENTRAL_LIMIT, f"{side} limit of the central eclipse", shift
            )
            shift = partial_limit_shift(elements, northern)
            yield from self.line(
                TrackKind.PARTIAL_LIMIT, f"{side} limit of the partial eclipse", shift
            )
            for digits in _DIGITS:
                if digits * elements.sun_diameter < 12 * elements.half_sum:
                    shift = partial_limit_shift(elements, northern, digits)
                    yield from self.line(
                        TrackKind.EQUAL_MAGNITUDE, f"{digits} digits, {side}", shift
                    )

    def middles(self) -> Iterator[Track]:
        """The curves on which the middle is seen at sunrise or sunset.

        Those places lie on the Earth's rim as it is seen from the Sun. The Moon's seen latitude
        varies as the sine of the angle round that rim.
        """
        elements = self.elements
        slope = elements.latitude_rate / elements.relative_speed
        swing = elements.net_parallax * math.hypot(1, slope)
        low, high = ((elements.latitude + s * elements.half_sum) / swing for s in (-1, 1))
        if low >= 1 or high <= -1:
            return
        begin, end = math.degrees(math.asin(max(low, -1))), math.degrees(math.asin(min(high, 1)))
        arcs = {"at sunrise": (180 - end, 180 - begin), "at sunset": (begin, end)}
        if high >= 1 or low <= -1:
            whole = (begin, 180 - begin) if high >= 1 else (180 - end, 360 + end)
            arcs = {"at sunrise or sunset": whole}
        for name, arc in arcs.items():
            rim = as_array(np.linspace(*arc, _SAMPLES) + math.degrees(math.atan(slope)))
            times = as_array(
                elements.t0 + elements.net_parallax * cos(rim) / elements.relative_speed
            )
            spot = middle_on_horizon(elements, times, sign(sin(rim)))
            yield from self.track(TrackKind.MIDDLE_AT_HORIZON, f"middle {name}", (times, spot))

    def contacts(self, plane_triangles: bool) -> Iterator[Track]:
        """The curves on which a contact is seen at sunrise or sunset.

        They are two loops if the whole penumbra falls on the Earth, and otherwise one figure of 8.
        """
        elements = self.elements
        nearest = elements.time_of_least_distance()

        def distance(time: Real) -> Real:
            elongation, latitude = elements.elongation_at(time), elements.latitude_at(time)
            return centre_distance(elongation, latitude, plane_triangles)

        def when_apart(apart: float) -> list[float]:
            if distance(nearest) >= apart:
                return []
            far = nearest + np.array([-_FAR, _FAR])
            return [float(t) for t in bisect(lambda t: distance(t) - apart, nearest, far, 1e-11)]

        outer = when_apart(elements.net_parallax + elements.half_sum)
        inner = when_apart(abs(elements.net_parallax - elements.half_sum))
        if not outer:
            return
        spans = {"sunrise or sunset": (outer[0], outer[1])}
        if inner:
            spans = {"sunrise": (outer[0], inner[0]), "sunset": (inner[1], outer[1])}
        for name, span in spans.items():
            out = _sampled(*span)
            back = out[::-1]
            yoga = place_of_contact_at_horizon(elements, out, "yoga", 0.0, plane_triangles)
            viyoga = place_of_contact_at_horizon(elements, back, "viyoga", 0.0, plane_triangles)
            parts = (out, yoga.spot), (back, viyoga.spot)
            yield from self.track(TrackKind.CONTACT_AT_HORIZON, f"contact at {name}", *parts)


@rule("II.8(4).29", Standing.CONVENTION)
def world_tracks(
    elements: Elements, jdn: int, plane_triangles: bool = False, meridian: float = MERIDIAN
) -> list[Track]:
    """Every curve of a solar eclipse on the map, from given elements.

    The elements count their ghaṭikās from mean sunrise at Ujjain on the given day. The curves of
    equal magnitude are for 3, 6 and 9 twelfths of the Sun's diameter.
    """
    drawn = _Map(elements, float(mean_sunrise(jdn, meridian)), meridian)
    with unrecorded():
        return [*drawn.lines(), *drawn.middles(), *drawn.contacts(plane_triangles)]
