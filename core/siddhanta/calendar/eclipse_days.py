"""The eclipses that a text puts on the days of some tithis."""

from collections.abc import Sequence

import numpy as np

from siddhanta.bodies import Body
from siddhanta.calendar.inverse import Conversion, Day, Occurrence
from siddhanta.calendar.luminaries import tithi_end
from siddhanta.classical.syzygies import FULL_MOON, NEW_MOON
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Eclipses, Latitudes
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.places import Place
from siddhanta.text import Text

_GREATEST_LATITUDE = 2.0  # degrees: more than both discs and the parallax, by any text
_GREATEST_DELAY = 0.3  # days between a syzygy and a contact


class EclipseDays:
    """A search is slow, so syzygies far from a node are first ruled out, all at once."""

    def __init__(self, text: Text, conversions: Sequence[Conversion]) -> None:
        self._text = text
        self._found: dict[tuple[float, Place], list[Eclipse]] = {}
        self._syzygies: dict[tuple[float, EclipseKind | None], float] = {}
        keys = [
            (occurrence.ends, each.date.eclipse)
            for each in conversions
            if each.date.eclipse
            for occurrence in each.occurrences
        ]
        if not keys:
            return
        elongations = [FULL_MOON if kind is EclipseKind.LUNAR else NEW_MOON for _, kind in keys]
        syzygies = tithi_end(text, [ends for ends, _ in keys], elongations)
        try:
            with unrecorded():
                latitudes = text.require(Latitudes).latitude(Body.MOON, syzygies)
        except Unsupported:
            latitudes = np.zeros_like(syzygies)
        near_node = np.flatnonzero(np.abs(latitudes) < _GREATEST_LATITUDE)
        self._syzygies = {keys[n]: float(syzygies[n]) for n in near_node}

    def on(self, day: Day, tithi: Occurrence, kind: EclipseKind, place: Place) -> list[Eclipse]:
        """Return the eclipses of which some part falls in the day, except penumbral ones."""
        procedure = self._text.require(Eclipses)
        syzygy = self._syzygies.get((tithi.ends, kind))
        if syzygy is None or not day.start - _GREATEST_DELAY < syzygy < day.stop + _GREATEST_DELAY:
            return []
        if (syzygy, place) not in self._found:
            with unrecorded():
                self._found[syzygy, place] = procedure.eclipses(kind, syzygy - 1, syzygy + 1, place)
        return [
            each
            for each in self._found[syzygy, place]
            if each.type is not EclipseType.PENUMBRAL
            and (each.first or each.middle).jd < day.stop
            and (each.last or each.middle).jd >= day.start
        ]
