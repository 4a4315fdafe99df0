"""The core's searches for events, run on the real positions and kept within the ephemeris."""

from collections.abc import Callable

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Phenomena, Place, Text
from siddhanta.arrays import Floats, Real
from siddhanta.bodies import Point
from siddhanta.derived import ecliptic, entries, horizon
from siddhanta.derived.ecliptic import Coordinate
from siddhanta.derived.patas import PATA_MARGIN, PataFinder
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.roots import crossings
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.motion import places
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.phenomena.view import SkyView
from siddhanta_sky.sphere.appearance import declination, diameter

_ELONGATION_MARGIN = 20
"""The days in which Venus comes back far enough from a greatest elongation for it to be found."""


@frozen
class EventFinder:
    """Searches one span. A scan may look beyond the ephemeris, where the bodies stand still."""

    sky: Equations
    observatory: Observatory
    start: float
    stop: float

    def conjunctions(self, first: Body, second: Body) -> list[Event]:
        longitude, latitude = self._read(places.longitude), self._read(places.latitude)
        pair = first, second
        return ecliptic.find_conjunctions(longitude, latitude, pair, self.start, self.stop, 2.0)

    def stations(self, body: Body) -> list[Event]:
        """The real speed is smooth, so its zeros are the stations."""
        speed = self._read(places.speed)
        instants, rising = crossings(
            lambda jd: speed(body, jd), self.start, self.stop, 8.0, jump=180, grazes=True
        )
        return [
            Event(Happening.TURNS_DIRECT if is_direct else Happening.TURNS_RETROGRADE, (body,), jd)
            for jd, is_direct in zip(instants.tolist(), rising, strict=True)
        ]

    def oppositions(self, body: Body) -> list[Event]:
        return ecliptic.find_oppositions(self._read(places.longitude), body, self.start, self.stop)

    def greatest_elongations(self, body: Body) -> list[Event]:
        longitude = self._read(places.longitude, _ELONGATION_MARGIN)
        return ecliptic.find_greatest_elongations(longitude, body, self.start, self.stop)

    def sign_entries(self, body: Body | Point) -> list[Event]:
        return self._entries(body, entries.TWELVE_SIGNS)

    def naksatra_entries(self, body: Body | Point, divided_by: Text) -> list[Event]:
        return self._entries(body, entries.naksatras_of(divided_by))

    def patas(self) -> list[Event]:
        readings = (
            self._read(each, PATA_MARGIN) for each in (places.longitude, declination, diameter)
        )
        return PataFinder(*readings).find(self.start, self.stop)

    def heliacal_events(self, target: Body | Star, place: Place) -> list[Event]:
        return horizon.find_heliacal_events(self._view(place, 3), target, self.start, self.stop)

    def first_crescents(self, limit: float, place: Place) -> list[Event]:
        view = self._view(place, horizon.HALF_MONTH + 1)
        return horizon.find_first_crescents(view, limit, self.start, self.stop)

    def moonrises(self, place: Place) -> list[Event]:
        return horizon.find_moonrises(self._view(place, 0), self.start, self.stop)

    def _entries(self, body: Body | Point, divisions: entries.Divisions) -> list[Event]:
        span = self.observatory.span_for(self.start, self.stop)

        def sidereal(body: Body, jd: Floats) -> Real:
            return self.sky.sidereal_longitude(body, np.clip(jd, *span))

        return entries.find_entries(sidereal, body, divisions, self.start, self.stop)

    def _read(self, read: Callable[[Snapshot, Body], Floats], margin: float = 0.0) -> Coordinate:
        span = self.observatory.span_for(self.start, self.stop, margin)
        return lambda body, jd: self.observatory.observe(read, np.clip(jd, *span), body)

    def _view(self, place: Place, margin: float) -> SkyView:
        span = self.observatory.span_for(self.start, self.stop, margin)
        return SkyView(self.observatory, span, self.sky.require(Phenomena), place)
