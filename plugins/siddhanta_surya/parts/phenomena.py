"""Conjunctions, stations, risings, pātas and stars."""

from siddhanta import Body, Choice, Phenomena, Place
from siddhanta.interfaces.phenomena import Event, Happening, Horns, Star
from siddhanta_surya.parts.sphere import LocalSky
from siddhanta_surya.readings import HornsDrkkarma, HornsHypotenuse, StarDrkkarma


class Events(LocalSky, Phenomena):
    horns_hypotenuse: Choice[HornsHypotenuse] = Choice(
        ("noon", "actual"),
        "For the horns (10.7), use the Moon's noon shadow, or with the commentary its shadow then.",
    )
    horns_drkkarma: Choice[HornsDrkkarma] = Choice(
        ("both", "ayana", "none"),
        "For the horns, correct the Moon by both parts of the dṛkkarma (7.11), by one, or not.",
    )
    star_drkkarma: Choice[StarDrkkarma] = Choice(
        ("aksa", "both"),
        "For a star, apply one part of the dṛkkarma with the commentary, or both (8.14, 9.17).",
    )

    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        from siddhanta_surya.conjunctions import conjunction_events

        return conjunction_events(self, first, second, start, stop)

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        from siddhanta_surya.stations import station_events

        return station_events(self, body, start, stop)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        from siddhanta_surya.heliacal import heliacal_events

        return heliacal_events(self, target, start, stop, place, star_drkkarma=self.star_drkkarma)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        from siddhanta_surya.heliacal import limit_of

        return limit_of(target, near_inferior_conjunction)

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        from siddhanta_surya.moon import crescent_events

        return crescent_events(self, start, stop, place)

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        """Only the settings of the bright half and the risings of the dark half."""
        from siddhanta_surya.moon import moonrise_events

        return moonrise_events(self, start, stop, place)

    def treats(self, event: Event) -> bool:
        if event.what not in (Happening.MOONRISE, Happening.MOONSET):
            return True
        elongation = self.longitude(Body.MOON, event.jd) - self.longitude(Body.SUN, event.jd)
        return bool(elongation % 360 < 180) == (event.what is Happening.MOONSET)

    def patas(self, start: float, stop: float) -> list[Event]:
        from siddhanta_surya.patas import pata_events

        return pata_events(self, start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        from siddhanta_surya.moon import horns

        return horns(self, jdn, place, self.horns_hypotenuse, self.horns_drkkarma)

    def stars(self) -> tuple[Star, ...]:
        from siddhanta_surya.stars import star_catalogue

        return star_catalogue()
