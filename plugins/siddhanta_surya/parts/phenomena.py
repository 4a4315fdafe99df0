"""Conjunctions, stations, risings, pātas and stars."""

from siddhanta import Body, Choice, Phenomena, Place
from siddhanta.interfaces.phenomena import Event, Horns, Star
from siddhanta_surya import heliacal, moon
from siddhanta_surya.conjunctions import conjunction_events
from siddhanta_surya.parts.sphere import LocalSky
from siddhanta_surya.patas import pata_events
from siddhanta_surya.stars import star_catalogue
from siddhanta_surya.stations import station_events


class Events(LocalSky, Phenomena):
    horns_hypotenuse: Choice[moon.HornsHypotenuse] = Choice(
        ("noon", "actual"),
        "For the horns (10.7), use the Moon's noon shadow, or with the commentary its shadow then.",
    )

    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        return conjunction_events(self, first, second, start, stop)

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        return station_events(self, body, start, stop)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        return heliacal.heliacal_events(self, target, start, stop, place)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        return heliacal.limit_of(target, near_inferior_conjunction)

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        return moon.crescent_events(self, start, stop, place)

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        """Only the settings of the bright half and the risings of the dark half."""
        return moon.moonrise_events(self, start, stop, place)

    def patas(self, start: float, stop: float) -> list[Event]:
        return pata_events(self, start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return moon.horns(self, jdn, place, self.horns_hypotenuse)

    def stars(self) -> tuple[Star, ...]:
        return star_catalogue()
