"""Pātas: the Sun and Moon at equal declinations, one moving towards the equator and one away."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import LUMINARIES, Body
from siddhanta.derived.ecliptic import Coordinate
from siddhanta.derived.scans import zeros
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import Curve, bisect

_KINDS = ((Happening.VYATIPATA, 180.0, 1.0), (Happening.VAIDHRTI, 0.0, -1.0))
"""The sum of the longitudes at the mean pāta, and the Moon's declination over the Sun's."""
_PRINCIPAL_WITHIN, _SECOND_WITHIN = 5.0, 4.0
"""Days from the mean pāta within which the principal and a second meeting must lie."""
_STRIDE = 0.05
PATA_MARGIN = 2 * _PRINCIPAL_WITHIN
"""The days beyond a span whose positions bear on its pātas."""


@frozen
class PataFinder:
    """The search, on tropical longitudes. Without diameters a pāta has no beginning or end."""

    longitude: Coordinate
    declination: Coordinate
    diameter: Coordinate | None

    def find(self, start: float, stop: float) -> list[Event]:
        """Return the pātas from `start` up to `stop`, in order of time."""
        events = [event for kind in _KINDS for event in self._of_one_kind(start, stop, *kind)]
        return sorted(events, key=lambda event: event.jd)

    def _of_one_kind(
        self, start: float, stop: float, what: Happening, total: float, side: float
    ) -> list[Event]:
        def past_mean_pata(jd: Floats) -> Real:
            return wrap(self.longitude(Body.SUN, jd) + self.longitude(Body.MOON, jd) - total)

        def gap(jd: Floats) -> Real:
            return self.declination(Body.MOON, jd) - side * self.declination(Body.SUN, jd)

        # The declinations are also equal near a syzygy, when both move the same way. The pāta is
        # the meeting nearest to the mean pāta. Near a solstice a second one may come close to it.
        means, _ = zeros(past_mean_pata, start - _PRINCIPAL_WITHIN, stop + _PRINCIPAL_WITHIN, 8.0)
        meetings, _ = zeros(gap, start - PATA_MARGIN, stop + PATA_MARGIN, 1.0)
        if not (means.size and meetings.size):
            return []
        principal = np.isin(meetings, _nearest(meetings, means))
        within = np.where(principal, _PRINCIPAL_WITHIN, _SECOND_WITHIN)
        kept = np.abs(meetings - _nearest(means, meetings)) < within
        kept &= (meetings >= start) & (meetings < stop)
        middles = meetings[kept]
        begins, ends = (self._end_of_overlap(gap, middles, step) for step in (-_STRIDE, _STRIDE))
        ranks = np.where(principal[kept], "principal", "second").tolist()
        return [
            Event(
                what, LUMINARIES, jd, {"begins_jd_ut": begin, "ends_jd_ut": end, "occurrence": rank}
            )
            for jd, begin, end, rank in zip(middles.tolist(), begins, ends, ranks, strict=True)
        ]

    def _end_of_overlap(self, gap: Curve, middles: Floats, stride: float) -> list[float | None]:
        """Step from each middle until the discs separate. Return when, or None after 5 days."""
        diameter = self.diameter
        if diameter is None or not middles.size:
            return [None] * middles.size

        def clearance(jd: Floats) -> Floats:
            half_sum = (diameter(Body.SUN, jd) + diameter(Body.MOON, jd)) / 2
            return as_array(np.abs(gap(jd)) - half_sum)

        reached, overlapping = middles.copy(), np.arange(middles.size)
        for _ in range(round(_PRINCIPAL_WITHIN / abs(stride))):
            if not overlapping.size:
                break
            reached[overlapping] += stride
            overlapping = overlapping[clearance(reached[overlapping]) < 0]
        parted: list[float | None] = bisect(clearance, reached - stride, reached, 1e-6).tolist()
        for index in overlapping:
            parted[index] = None
        return parted


def _nearest(ordered: Floats, instants: Floats) -> Floats:
    """Return, for each instant, the nearest element of a sorted array."""
    return ordered[np.searchsorted((ordered[:-1] + ordered[1:]) / 2, instants)]
