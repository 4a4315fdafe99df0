"""Pātas: the Sun and Moon at equal declinations, one moving towards the equator and one away."""

import numpy as np

from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import LUMINARIES, Body
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import Curve, bisect, crossings
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.motion.places import longitude
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.sphere.appearance import declination, diameter

_KINDS = ((Happening.VYATIPATA, 180.0, 1.0), (Happening.VAIDHRTI, 0.0, -1.0))
"""The sum of the longitudes at the mean pāta, and the Moon's declination over the Sun's."""
_REACH, _SECOND_REACH = 5.0, 4.0
"""Days from the mean pāta within which the principal and a second meeting must lie."""
_STRIDE = 0.05


def find_patas(observatory: Observatory, start: float, stop: float) -> list[Event]:
    events = [event for kind in _KINDS for event in _of_one_kind(observatory, start, stop, *kind)]
    return sorted(events, key=lambda event: event.jd)


def _of_one_kind(
    observatory: Observatory, start: float, stop: float, what: Happening, total: float, side: float
) -> list[Event]:
    span = observatory.span_for(start, stop, 2 * _REACH)

    def past_mean_pata(sky: Snapshot) -> Floats:
        return as_array(wrap(longitude(sky, Body.SUN) + longitude(sky, Body.MOON) - total))

    def gap(sky: Snapshot) -> Floats:
        return declination(sky, Body.MOON) - side * declination(sky, Body.SUN)

    def clearance(sky: Snapshot) -> Floats:
        return np.abs(gap(sky)) - (diameter(sky, Body.SUN) + diameter(sky, Body.MOON)) / 2

    def zeros(curve: Curve, margin: float, step: float) -> Floats:
        return crossings(curve, start - margin, stop + margin, step, jump=180, grazes=True)[0]

    # The declinations are also equal near a syzygy, when both move the same way. The pāta is the
    # meeting nearest to the mean pāta. Near a solstice a second one may come close to it.
    means = zeros(observatory.curve(past_mean_pata, span), _REACH, 8.0)
    meetings = zeros(observatory.curve(gap, span), 2 * _REACH, 1.0)
    if not (means.size and meetings.size):
        return []
    principal = np.isin(meetings, _nearest(meetings, means))
    near = np.abs(meetings - _nearest(means, meetings)) < np.where(principal, _REACH, _SECOND_REACH)
    kept = near & (meetings >= start) & (meetings < stop)
    middles = meetings[kept]
    curve = observatory.curve(clearance, span)
    begins, ends = _first_clear(curve, middles, -_STRIDE), _first_clear(curve, middles, _STRIDE)
    occurrences = np.where(principal[kept], "principal", "second").tolist()
    return [
        Event(what, LUMINARIES, jd, {"begins_jd_ut": begin, "ends_jd_ut": end, "occurrence": rank})
        for jd, begin, end, rank in zip(middles.tolist(), begins, ends, occurrences, strict=True)
    ]


def _nearest(ordered: Floats, instants: Floats) -> Floats:
    """Return, for each instant, the nearest element of a sorted array."""
    return ordered[np.searchsorted((ordered[:-1] + ordered[1:]) / 2, instants)]


def _first_clear(clearance: Curve, middles: Floats, stride: float) -> list[float | None]:
    """Step from each middle until the discs part. Return that instant, or None after five days."""
    reached, overlapping = middles.copy(), np.arange(middles.size)
    for _ in range(round(_REACH / abs(stride))):
        if not overlapping.size:
            break
        reached[overlapping] += stride
        overlapping = overlapping[as_array(clearance(reached[overlapping])) < 0]
    parted: list[float | None] = bisect(clearance, reached - stride, reached, 1e-6).tolist()
    for index in overlapping:
        parted[index] = None
    return parted
