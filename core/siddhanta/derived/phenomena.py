"""Every search of `Phenomena`, answered from a text's positions and marked as derived."""

from collections.abc import Iterable

import numpy as np
from attrs import evolve

from siddhanta.arrays import Floats, Real, as_array
from siddhanta.bodies import LUMINARIES, LUNAR_POINTS, Body, Point
from siddhanta.calendar.luminaries import sankranti
from siddhanta.derivation import unrecorded
from siddhanta.derived import ecliptic, entries, horizon, needs
from siddhanta.derived.patas import PataFinder
from siddhanta.derived.view import TextView
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Equations, Phenomena, Sphere
from siddhanta.interfaces.phenomena import Event, Star
from siddhanta.places import Place
from siddhanta.rules import Standing
from siddhanta.text import Text, Zodiac

_MONTH = 30.0
_FLICKER = 6.0
"""Days. If a planet appears, vanishes and appears again so quickly, a jump in a table did it."""


class DerivedPhenomena(Phenomena):
    """The events of `text`, whatever rules it has. `limits` is a source of limits of visibility."""

    def __init__(self, text: Text, limits: Text | None = None) -> None:
        self._text, self._limits = text, limits or text
        self.about = text.about

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        return self._limits.require(Phenomena).visibility_limit(target, near_inferior_conjunction)

    @unrecorded()
    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        text = self._with_longitudes("conjunctions", first, second)

        def latitude(body: Body, jd: Floats) -> Real | None:
            if needs.latitude_of(body).is_met_by(text):
                return text.latitude(body, jd)
            return 0.0 if body in (Body.SUN, Body.MOON_NODE) else None

        found = ecliptic.find_conjunctions(text.longitude, latitude, (first, second), start, stop)
        return _marked(found, standing=Standing.CONVENTION.value)

    @unrecorded()
    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        if body in (*LUMINARIES, *LUNAR_POINTS):
            raise Unsupported(f"the {body.label} has no stations")
        text = self._with_longitudes("stations", body)
        found = ecliptic.find_stations(text.longitude, body, start, stop)
        if not found:
            return []
        longitudes = as_array(text.sidereal_longitude(body, as_array([each.jd for each in found])))
        return [
            evolve(event, derived=True, details={"sidereal_longitude_deg": longitude})
            for event, longitude in zip(found, longitudes.tolist(), strict=True)
        ]

    @unrecorded()
    def oppositions(self, body: Body, start: float, stop: float) -> list[Event]:
        text = self._with_longitudes("oppositions", body, Body.SUN)
        return _marked(ecliptic.find_oppositions(text.longitude, body, start, stop))

    @unrecorded()
    def greatest_elongations(self, body: Body, start: float, stop: float) -> list[Event]:
        text = self._with_longitudes("greatest elongations", body, Body.SUN)
        return _marked(ecliptic.find_greatest_elongations(text.longitude, body, start, stop))

    @unrecorded()
    def sign_entries(self, body: Body | Point, start: float, stop: float) -> list[Event]:
        if body is not Body.SUN or not needs.OWN_SANKRANTIS.is_met_by(self._text):
            return self._entries(body, entries.TWELVE_SIGNS, start, stop)
        # The text has a rule for these, so they are not derived. Its Sun only says which is which.
        near = self._entries(body, entries.TWELVE_SIGNS, start - _MONTH, max(start, stop) + _MONTH)
        starts = [event.details["sidereal_longitude_deg"] for event in near]
        own = sankranti(self._text, [event.jd for event in near], np.array(starts, dtype=float))
        return [
            evolve(event, jd=jd, derived=False)
            for event, jd in zip(near, own.tolist(), strict=True)
            if start <= jd < stop
        ]

    @unrecorded()
    def naksatra_entries(self, body: Body | Point, start: float, stop: float) -> list[Event]:
        return self._entries(body, entries.naksatras_of(self._text), start, stop)

    @unrecorded()
    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        if isinstance(target, Star) or target in (Body.SUN, *LUNAR_POINTS):
            name = target.name if isinstance(target, Star) else f"the {target.label}"
            raise self.no_rule_for(f"the heliacal events of {name}")
        view = self._view("heliacal events", needs.for_heliacal_events(target, self), place)
        margin = 2 * _FLICKER
        found = horizon.find_heliacal_events(view, target, start - margin, stop + margin)
        return _marked(each for each in _without_flicker(found) if start <= each.jd < stop)

    @unrecorded()
    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        view = self._view("first crescents", needs.for_first_crescents(self), place)
        limit = self.visibility_limit(Body.MOON)
        return _marked(horizon.find_first_crescents(view, limit, start, stop))

    @unrecorded()
    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        view = self._view("moonrises", needs.for_moonrises(), place)
        return _marked(horizon.find_moonrises(view, start, stop))

    @unrecorded()
    def patas(self, start: float, stop: float) -> list[Event]:
        text = needs.require(self._text, "pātas", *needs.for_patas())
        sphere = text.require(Sphere)
        has_discs = all(needs.diameter_of(body).is_met_by(text) for body in LUMINARIES)
        diameter = sphere.diameter if has_discs else None
        finder = PataFinder(text.tropical_longitude, sphere.declination, diameter)
        return _marked(finder.find(start, stop))

    def _with_longitudes(self, what: str, *bodies: Body) -> Equations:
        return needs.require(self._text, what, *map(needs.longitude_of, bodies))

    def _view(self, what: str, wanted: Iterable[needs.Need], place: Place) -> TextView:
        text = needs.require(self._text, what, *wanted)
        return TextView(text, text.require(Sphere), self, place)

    def _entries(
        self, body: Body | Point, divisions: entries.Divisions, start: float, stop: float
    ) -> list[Event]:
        is_node = isinstance(body, Point) or body is Body.MOON_NODE
        text = needs.require(
            self._text, "entries", needs.NODE if is_node else needs.longitude_of(Body(body))
        )

        def sidereal(body: Body, jd: Floats) -> Real:
            if body in text.bodies:
                return text.sidereal_longitude(body, jd)
            node = text.lunar_node(jd)
            return node - text.ayanamsa(jd) if text.zodiac is Zodiac.TROPICAL else node

        return _marked(entries.find_entries(sidereal, body, divisions, start, stop))


def _marked(events: Iterable[Event], **details: str) -> list[Event]:
    return [evolve(event, derived=True, details={**event.details, **details}) for event in events]


def _without_flicker(events: list[Event]) -> list[Event]:
    kept: list[Event] = []
    for event in events:
        if len(kept) > 1 and kept[-2].what is event.what and event.jd - kept[-2].jd < _FLICKER:
            kept.pop()
        else:
            kept.append(event)
    return kept
