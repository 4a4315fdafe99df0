"""Pātas: the Sun and Moon at equal declinations, on opposite courses."""

import numpy as np

from siddhanta.arrays import Floats, Real, absolute, as_array, wrap
from siddhanta.bodies import LUMINARIES, Body
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import Curve, bisect
from siddhanta_sky.base import SkyBase
from siddhanta_sky.search import TOLERANCE, within, zeros

_KINDS = ((Happening.VYATIPATA, 180.0, 1.0), (Happening.VAIDHRTI, 0.0, -1.0))
"""The sum of the longitudes at the mean pāta, and the Moon's declination over the Sun's."""
_REACH, _SECOND_REACH = 5.0, 4.0
"""Days from the mean pāta within which the principal and a second meeting must lie."""
_STRIDE = 0.05


def find_patas(sky: SkyBase, start: float, stop: float) -> list[Event]:
    events = [event for kind in _KINDS for event in _of_one_kind(sky, start, stop, *kind)]
    return sorted(events, key=lambda event: event.jd)


def _of_one_kind(
    sky: SkyBase, start: float, stop: float, what: Happening, total: float, side: float
) -> list[Event]:
    span = sky.span_for(start, stop, 2 * _REACH)

    def past_mean_pata(jd: Floats) -> Real:
        return wrap(sky.longitude(Body.SUN, jd) + sky.longitude(Body.MOON, jd) - total)

    def gap(jd: Floats) -> Real:
        return sky.declination(Body.MOON, jd) - side * sky.declination(Body.SUN, jd)

    def clearance(jd: Floats) -> Real:
        return absolute(gap(jd)) - (sky.diameter(Body.SUN, jd) + sky.diameter(Body.MOON, jd)) / 2

    # The declinations also meet on like courses, near a syzygy. The pāta is the meeting nearest
    # to the mean pāta. Near a solstice a second one may follow or precede it closely.
    means, _ = zeros(within(span, past_mean_pata), start - _REACH, stop + _REACH, 8.0)
    meetings, _ = zeros(within(span, gap), start - 2 * _REACH, stop + 2 * _REACH, 1.0)
    if not (means.size and meetings.size):
        return []
    principal = np.isin(meetings, _nearest(meetings, means))
    near = np.abs(meetings - _nearest(means, meetings)) < np.where(principal, _REACH, _SECOND_REACH)
    kept = near & (meetings >= start) & (meetings < stop)
    middles = meetings[kept]
    begins, ends = (
        _first_clear(within(span, clearance), middles, stride) for stride in (-_STRIDE, _STRIDE)
    )
    occurrences = np.where(principal[kept], "principal", "second").tolist()
    return [
        Event(what, LUMINARIES, jd, {"begins_jd_ut": begin, "ends_jd_ut": end, "occurrence": rank})
        for jd, begin, end, rank in zip(middles.tolist(), begins, ends, occurrences, strict=True)
    ]


def _nearest(ordered: Floats, instants: Floats) -> Floats:
    """For each instant, the nearest of those that are in order."""
    return ordered[np.searchsorted((ordered[:-1] + ordered[1:]) / 2, instants)]


def _first_clear(clearance: Curve, middles: Floats, stride: float) -> list[float | None]:
    """Walk from each middle until the discs part. None if they do not within five days."""
    reached, overlapping = middles.copy(), np.arange(middles.size)
    for _ in range(round(_REACH / abs(stride))):
        if not overlapping.size:
            break
        reached[overlapping] += stride
        overlapping = overlapping[as_array(clearance(reached[overlapping])) < 0]
    parted: list[float | None] = bisect(clearance, reached - stride, reached, TOLERANCE).tolist()
    for index in overlapping:
        parted[index] = None
    return parted
