"""The sky's side of the `Eclipses` interface."""

import numpy as np

from siddhanta.arrays import Real, as_array, shaped_like
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.derivation import Unit, note
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import (
    Eclipse,
    EclipseKind,
    Eclipses,
    EclipseType,
    Track,
    WorldEclipse,
)
from siddhanta.places import Place
from siddhanta_sky.base import SkyBase
from siddhanta_sky.eclipses.local import View, seen_from
from siddhanta_sky.eclipses.passages import REACH, Passages, around, search
from siddhanta_sky.eclipses.projection import project
from siddhanta_sky.eclipses.tracks import tracks_of
from siddhanta_sky.eclipses.world import over_the_earth


class SkyEclipses(SkyBase, Eclipses):
    """The middle is the least distance of the centres, and the Earth's shadow is Danjon's.

    A body is above the horizon when its centre is, seen from sea level and without refraction.
    """

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._local(EclipseKind.LUNAR, (Body.MOON,), start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._local(EclipseKind.SOLAR, (Body.MOON,), start, stop, place)

    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._local(EclipseKind.TRANSIT, INNER_PLANETS, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        view, middle = self._view(eclipse), eclipse.middle.jd
        instants = np.clip(as_array(jd), middle - REACH, middle + REACH)
        magnitude = view.discs(instants.ravel() - view.passages.centre).magnitude
        return shaped_like(np.maximum(magnitude, 0.0).reshape(instants.shape), jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        obliquity = float(np.radians(self.obliquity(eclipse.middle.jd)))
        return project(self._view(eclipse), eclipse, obliquity)

    def derive(self, eclipse: Eclipse) -> None:
        view, middle = self._view(eclipse), eclipse.middle.jd
        discs = view.discs(middle - view.passages.centre)
        note("ΔT in seconds", self.delta_t_seconds(middle))
        note("least distance of the centres, at", middle, Unit.JULIAN_DAY)
        arcs = {
            "distance of the centres": discs.separation,
            "radius of the eclipsed disc": discs.eclipsed_radius,
            "radius of the disc that covers it": discs.cover_radius,
        }
        for label, arc in arcs.items():
            note(label, 60 * float(np.degrees(arc[0])), Unit.ARCMINUTES)
        note("magnitude", float(discs.magnitude[0]))

    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        found = over_the_earth(self._search(EclipseKind.SOLAR, Body.MOON, start, stop))
        return [each for each in found if start <= each.middle_jd < stop]

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        return tracks_of(around(self, EclipseKind.SOLAR, Body.MOON, eclipse.middle_jd))

    def _search(self, kind: EclipseKind, crossing: Body, start: float, stop: float) -> Passages:
        return search(self, kind, crossing, start, stop)

    def _local(
        self, kind: EclipseKind, bodies: tuple[Body, ...], start: float, stop: float, place: Place
    ) -> list[Eclipse]:
        found = [
            eclipse
            for body in bodies
            for eclipse in seen_from(place, self._search(kind, body, start, stop))
            if start <= eclipse.middle.jd < stop
        ]
        return sorted(found, key=lambda eclipse: eclipse.middle.jd)

    def _view(self, eclipse: Eclipse) -> View:
        passage = around(self, eclipse.kind, eclipse.planet or Body.MOON, eclipse.middle.jd)
        return View(passage, eclipse.place, eclipse.type is EclipseType.PENUMBRAL)
