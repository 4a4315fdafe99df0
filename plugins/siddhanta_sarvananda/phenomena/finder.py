"""The book's events in a span of time, as the core's `Phenomena` lists them."""

from collections.abc import Iterable

from attrs import frozen

from siddhanta import Body, Place
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Horns, Star
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.crescent import crescent_events
from siddhanta_sarvananda.phenomena.daily import moonrise_events
from siddhanta_sarvananda.phenomena.heliacal import heliacal_events, visibility_limit
from siddhanta_sarvananda.phenomena.horns import horns_on_day
from siddhanta_sarvananda.phenomena.patas import pata_events
from siddhanta_sarvananda.phenomena.planet_events import station_events
from siddhanta_sarvananda.phenomena.stars import star_catalogue


def _in_span(events: Iterable[Event], start: float, stop: float) -> list[Event]:
    return sorted((each for each in events if start <= each.jd < stop), key=lambda each: each.jd)


@frozen
class EventFinder:
    options: Options

    @unrecorded()
    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        return station_events(self.options, body, start, stop)

    @unrecorded()
    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        return _in_span(
            heliacal_events(self.options, target, start, max(start, stop), place), start, stop
        )

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        """The limit of I.10.8 or I.10.28, whichever heliacal method is chosen."""
        return visibility_limit(self.options, target, near_inferior_conjunction)

    @unrecorded()
    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        return _in_span(crescent_events(self.options, start, stop, place), start, stop)

    @unrecorded()
    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        return _in_span(moonrise_events(self.options, start, stop, place), start, stop)

    @unrecorded()
    def patas(self, start: float, stop: float) -> list[Event]:
        """The pātas, including the light ones, in which the declinations never quite meet."""
        events = pata_events(self.options, "vyatīpāta", start, stop)
        return _in_span(events + pata_events(self.options, "vaidhṛti", start, stop), start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return horns_on_day(self.options, jdn, place)

    def stars(self) -> tuple[Star, ...]:
        return star_catalogue()
