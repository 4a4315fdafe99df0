"""The real conjunctions, stations, risings, pātas and stars."""

from functools import partial

from siddhanta.arrays import Floats, Real, as_array, as_real, wrap
from siddhanta.bodies import LUNAR_POINTS, Body
from siddhanta.derivation import unrecorded
from siddhanta.errors import InputError, Unsupported
from siddhanta.interfaces import Phenomena
from siddhanta.interfaces.phenomena import Event, Happening, Horns, Star
from siddhanta.places import Place
from siddhanta.roots import Curve
from siddhanta_sky import horizon
from siddhanta_sky.base import SkyBase
from siddhanta_sky.horns import find_horns
from siddhanta_sky.patas import find_patas
from siddhanta_sky.search import within, zeros
from siddhanta_sky.stars import star_coordinates
from siddhanta_sky.visibility import find_first_crescents, find_heliacal_events


class SkyPhenomena(SkyBase, Phenomena):
    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        if first == second:
            raise InputError(f"A conjunction needs two bodies, and {first} is given twice.")

        def ahead(jd: Floats) -> Real:
            return wrap(self.longitude(first, jd) - self.longitude(second, jd))

        instants = as_array([jd for jd, _ in self._zeros(ahead, start, stop, 2.0)])
        apart = 60 * as_array(self.latitude(first, instants) - self.latitude(second, instants))
        who = tuple(body for body in Body if body in (first, second))
        return [
            Event(Happening.CONJUNCTION, who, jd, {"separation_arcmin": separation})
            for jd, separation in zip(instants.tolist(), apart.tolist(), strict=True)
        ]

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        return [
            Event(Happening.TURNS_DIRECT if rising else Happening.TURNS_RETROGRADE, (body,), jd)
            for jd, rising in self._zeros(partial(self.speed, body), start, stop, 8.0)
        ]

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        def height(jd: Floats) -> Real:
            return horizon.sin(self.altitude(Body.MOON, jd, place))

        return [
            Event(Happening.MOONRISE if rising else Happening.MOONSET, (Body.MOON,), jd)
            for jd, rising in self._zeros(height, start, stop, 0.125)
        ]

    def patas(self, start: float, stop: float) -> list[Event]:
        return find_patas(self, start, stop)

    def treats(self, event: Event) -> bool:
        """Only meetings of the centres are sought, so a light pāta cannot be judged."""
        return event.details.get("extent") != "light"

    def horns(self, jdn: int, place: Place) -> Horns | None:
        with unrecorded():
            return find_horns(self, jdn, place)

    def star_place(self, star: Star, jd: Real) -> tuple[Real, Real]:
        longitude, latitude = as_array(self.observe(partial(star_coordinates, star), jd))
        return as_real(longitude), as_real(latitude)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        if self.measured is None:
            raise Unsupported(
                "the sky has no criterion of visibility of its own, and takes that of a text "
                "that is measured against it"
            )
        if target in (Body.SUN, *LUNAR_POINTS):
            raise self.no_rule_for(f"the visibility of {target}")
        return self.measured.require(Phenomena).visibility_limit(target, near_inferior_conjunction)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        limit = partial(self.visibility_limit, target)
        return find_heliacal_events(self, target, limit, start, stop, place)

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        return find_first_crescents(self, self.visibility_limit(Body.MOON), start, stop, place)

    def caveats(self) -> tuple[str, ...]:
        if self.measured is None or not any(map(self._has_limit, (Body.MOON, Body.JUPITER))):
            return super().caveats()
        return (
            *super().caveats(),
            "The sky's heliacal events and first crescents apply the criterion of "
            f"{self.measured.about.name} to the real positions. They are not sightings.",
        )

    def _has_limit(self, body: Body) -> bool:
        try:
            self.visibility_limit(body)
        except Unsupported:
            return False
        return True

    def _zeros(
        self, curve: Curve, start: float, stop: float, step: float
    ) -> list[tuple[float, bool]]:
        instants, rising = zeros(within(self.span_for(start, stop), curve), start, stop, step)
        return list(zip(instants.tolist(), rising.tolist(), strict=True))
