"""The phenomena in one object, so that the text can load them all when first asked."""

from attrs import frozen

from siddhanta import Body, Equations, Place
from siddhanta.classical.syzygies import elongation
from siddhanta.interfaces.phenomena import Event, Happening, Horns, Star
from siddhanta_surya.phenomena import conjunctions, heliacal, horns, moon, patas, stations
from siddhanta_surya.readings import HornsDrkkarma, HornsHypotenuse, StarDrkkarma
from siddhanta_surya.sphere.stars import star_catalogue


@frozen
class EventFinder:
    source: Equations
    horns_hypotenuse: HornsHypotenuse
    horns_drkkarma: HornsDrkkarma
    star_drkkarma: StarDrkkarma

    # These functions take no option, so the text calls them directly.
    conjunctions = staticmethod(conjunctions.conjunction_events)
    stations = staticmethod(stations.station_events)
    visibility_limit = staticmethod(heliacal.limit_of)
    first_crescents = staticmethod(moon.crescent_events)
    moonrises = staticmethod(moon.moonrise_events)
    patas = staticmethod(patas.pata_events)
    stars = staticmethod(star_catalogue)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        return heliacal.heliacal_events(self.source, target, start, stop, place, self.star_drkkarma)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        return horns.horns(self.source, jdn, place, self.horns_hypotenuse, self.horns_drkkarma)

    def treats(self, event: Event) -> bool:
        """Return False for a rising in the bright half or a setting in the dark half.

        The text has no rule for those.
        """
        if event.what not in (Happening.MOONRISE, Happening.MOONSET):
            return True
        in_bright_half = bool(elongation(self.source, event.jd) % 360 < 180)
        return in_bright_half == (event.what is Happening.MOONSET)
