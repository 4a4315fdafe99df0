"""The book's phenomena, behind the core's interface. The rules load when they are first used."""

from collections.abc import Iterable

from siddhanta.bodies import Body
from siddhanta.derivation import unrecorded
from siddhanta.interfaces import Phenomena
from siddhanta.interfaces.phenomena import Event, Horns, Star
from siddhanta.places import Place
from siddhanta_sarvananda.phenomena.options import PhenomenaOptions


def _in_span(events: Iterable[Event], start: float, stop: float) -> list[Event]:
    return sorted((each for each in events if start <= each.jd < stop), key=lambda each: each.jd)


class SarvanandaPhenomena(PhenomenaOptions, Phenomena):
    @unrecorded()
    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        from siddhanta_sarvananda.phenomena.planet_events import conjunction_events

        return conjunction_events(self, first, second, start, stop)

    @unrecorded()
    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        from siddhanta_sarvananda.phenomena.planet_events import station_events

        return station_events(self, body, start, stop)

    @unrecorded()
    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        from siddhanta_sarvananda.phenomena.heliacal import heliacal_events

        return _in_span(heliacal_events(self, target, start, max(start, stop), place), start, stop)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        """That of I.10.8 or I.10.28, whichever heliacal method is chosen."""
        from siddhanta_sarvananda.phenomena.heliacal import visibility_limit

        return visibility_limit(self, target, near_inferior_conjunction)

    @unrecorded()
    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        from siddhanta_sarvananda.phenomena.crescent import crescent_events

        return _in_span(crescent_events(self, start, stop, place), start, stop)

    @unrecorded()
    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        from siddhanta_sarvananda.phenomena.daily import moonrise_events

        return _in_span(moonrise_events(self, start, stop, place), start, stop)

    @unrecorded()
    def patas(self, start: float, stop: float) -> list[Event]:
        """With the light ones, in which the declinations never quite meet."""
        from siddhanta_sarvananda.phenomena.patas import pata_events

        events = pata_events(self, "vyatīpāta", start, stop)
        return _in_span(events + pata_events(self, "vaidhṛti", start, stop), start, stop)

    def treats(self, event: Event) -> bool:
        """The book seeks one meeting of the declinations in each pāta."""
        return event.details.get("occurrence") != "second"

    def horns(self, jdn: int, place: Place) -> Horns | None:
        from siddhanta_sarvananda.phenomena.horns import horns_on_day

        return horns_on_day(self, jdn, place)

    def stars(self) -> tuple[Star, ...]:
        from siddhanta_sarvananda.stars import star_catalogue

        return star_catalogue()
