"""Eclipses of the text's own Sun and Moon, or of another's."""

from contextlib import suppress
from typing import TYPE_CHECKING, Self

from siddhanta import (
    Choice,
    Eclipses,
    Equations,
    InputError,
    MeanMotion,
    OutOfRange,
    Place,
    Text,
    Unsupported,
)
from siddhanta.arrays import Real, as_real
from siddhanta.bodies import LUMINARIES
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta_surya.discs import OWN_SIZES
from siddhanta_surya.parts.sphere import LocalSky
from siddhanta_surya.readings import LatitudesAbout, SyzygySteps, ValanaNata

if TYPE_CHECKING:
    from siddhanta_surya.prediction import Procedure, Working


class EclipseRules(LocalSky, Eclipses):
    latitudes_about: Choice[LatitudesAbout] = Choice(
        ("middle", "conjunction"),
        "For the Sun's half durations (5.13), take the latitudes about the apparent middle, "
        "or as the commentary does.",
    )
    valana_nata: Choice[ValanaNata] = Choice(
        ("literal", "scaled"),
        "In the valana (4.24), take the hour angle as it is, or with the half day as 90°.",
    )
    syzygy_steps: Choice[SyzygySteps] = Choice(
        ("repeated", "one"),
        "For an eclipse, find the syzygy exactly, or by the one step of 4.8 from midnight.",
    )
    _source: Equations | None = None
    _sizes: Sizes = OWN_SIZES

    @property
    def _procedure(self) -> "Procedure":
        from siddhanta_surya.prediction import Procedure

        source = self._source or self
        return Procedure(
            source,
            self._sizes,
            self._readings,
            self.latitudes_about,
            self.valana_nata,
            self.syzygy_steps,
            self.meridian,
        )

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        """The source also gives the latitude at the syzygy, if it has one."""
        from siddhanta_surya.syzygy import syzygy_elements

        places = source.require(Equations)
        source.require(MeanMotion)
        if not set(LUMINARIES) <= set(places.bodies):
            raise Unsupported(
                f"An eclipse needs the Sun and the Moon, and {source.label} lacks one"
            )
        # A source without speeds or a node says so now, and not in the middle of a search.
        with unrecorded(), suppress(OutOfRange):
            syzygy_elements(places, J2000)
        return self.replaced(_source=places, _sizes=sizes or self._sizes)

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.predict(False, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.predict(True, start, stop, place)

    def _working(self, eclipse: Eclipse) -> "Working":
        if eclipse.kind == EclipseKind.TRANSIT:
            raise self.no_rule_for("transits")
        working = self._procedure.rework(eclipse)
        if not working.is_eclipse:
            raise InputError(f"{self.label} has no eclipse then. Give one that it has predicted.")
        return working

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        with unrecorded():
            working = self._working(eclipse)
        return working.phase(as_real(jd))

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._working(eclipse).drawing()

    def derive(self, eclipse: Eclipse) -> None:
        working = self._working(eclipse)
        if eclipse.first and eclipse.last:
            working.drawing()
