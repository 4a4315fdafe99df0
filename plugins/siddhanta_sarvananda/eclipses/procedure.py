"""The book's eclipses, behind the core's interface. The rules load when they are first used."""

from typing import TYPE_CHECKING, Self

from siddhanta.arrays import Real
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, Eclipses, Sizes, Track, WorldEclipse
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_sarvananda.eclipses.options import EclipseOptions

if TYPE_CHECKING:
    from siddhanta_sarvananda.eclipses.elements import Elements
    from siddhanta_sarvananda.eclipses.reckoner import EclipseCalculator
    from siddhanta_sarvananda.eclipses.sources import Borrowing


class SarvanandaEclipses(EclipseOptions, Eclipses):
    _borrowing: "Borrowing | None" = None

    def _reckoner(self) -> "EclipseCalculator":
        from siddhanta_sarvananda.eclipses.reckoner import EclipseCalculator

        return EclipseCalculator(self, self._borrowing)

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._reckoner().lunar_eclipses(start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._reckoner().solar_eclipses(start, stop, place)

    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._reckoner().transits(start, stop, place)

    def derive(self, eclipse: Eclipse) -> None:
        self._reckoner().derive(eclipse)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._reckoner().phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._reckoner().projection(eclipse)

    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        return self._reckoner().world_eclipses(start, stop)

    def world_elements(self, eclipse: WorldEclipse) -> "tuple[Elements, int]":
        """The elements from which II.8(4) starts, and the number of their day at Ujjain."""
        return self._reckoner().world_elements(eclipse)

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        return self._reckoner().tracks(eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        from siddhanta_sarvananda.eclipses.sources import borrow

        return self.replaced(_borrowing=borrow(source, sizes))
