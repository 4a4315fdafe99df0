"""Conjunctions, stations, risings, pātas and stars."""

from abc import ABC
from collections.abc import Mapping
from enum import StrEnum

from attrs import field, frozen

from siddhanta.arrays import Real
from siddhanta.bodies import Body
from siddhanta.diagrams import Diagram
from siddhanta.places import Place
from siddhanta.text import Text


class Happening(StrEnum):
    CONJUNCTION = "conjunction"
    TURNS_RETROGRADE = "turns retrograde"
    TURNS_DIRECT = "turns direct"
    APPEARS_EAST = "appears in the east"
    APPEARS_WEST = "appears in the west"
    VANISHES_EAST = "vanishes in the east"
    VANISHES_WEST = "vanishes in the west"
    FIRST_CRESCENT = "first crescent"
    MOONRISE = "moonrise"
    MOONSET = "moonset"
    VYATIPATA = "vyatīpāta"
    VAIDHRTI = "vaidhṛti"


@frozen
class Event:
    """Two texts mean the same event when `what` and `who` agree and the times are near."""

    what: Happening
    who: tuple[str, ...]
    """Bodies in the order of `Body`, or a star's name. Pātas have the Sun and the Moon."""
    jd: float
    details: Mapping[str, float | str | None] = field(factory=dict, hash=False)
    """Keys carry their unit: `separation_arcmin`, `lag_min`, `begins_jd_ut`, `encounter`."""


@frozen(kw_only=True)
class Star:
    """An entry of a text's catalogue, in the text's sidereal zodiac."""

    name: str
    longitude: float
    latitude: float
    polar: bool
    """Whether the coordinates are measured along the circle through the celestial pole."""
    hip: int
    """The Hipparcos number of the star with which it is identified."""
    designation: str = ""
    verse: str = ""
    borrowed: str = ""
    """What of the entry we took from the sky, in a few words. Such a star is not scored."""


@frozen
class Horns:
    """The crescent at sunset or sunrise."""

    jd: float
    tilt: float
    """Of the line of the horns from the horizontal. Positive when the northern horn is higher."""
    diagram: Diagram


class Phenomena(Text, ABC):
    """Each list holds the events in [start, stop), in order of time."""

    capability = "phenomena"

    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        """Equal longitudes, with `separation_arcmin`: the first's latitude less the second's."""
        raise self.no_rule_for("conjunctions")

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        raise self.no_rule_for("stations")

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        """First and last visibility, each on the first morning or evening in the new state."""
        raise self.no_rule_for("heliacal risings and settings")

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        """The degrees of the equator between a body's rising or setting and the Sun's, beyond
        which the text holds it visible. For the Moon this decides the first crescent."""
        raise self.no_rule_for("visibility")

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        """At the sunset of the first evening of visibility, with `lag_min` until moonset."""
        raise self.no_rule_for("the first crescent")

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        """Risings and settings of the Moon's centre, without parallax or refraction."""
        raise self.no_rule_for("moonrise")

    def treats(self, event: Event) -> bool:
        """Whether the text has a rule for events like this one. If not, it has not missed it."""
        return True

    def patas(self, start: float, stop: float) -> list[Event]:
        """Equal declinations of Sun and Moon, with `begins_jd_ut` and `ends_jd_ut`."""
        raise self.no_rule_for("pātas")

    def horns(self, jdn: int, place: Place) -> Horns | None:
        """At that day's sunset if the Moon is waxing, and at its sunrise if waning."""
        raise self.no_rule_for("the Moon's horns")

    def stars(self) -> tuple[Star, ...]:
        raise self.no_rule_for("stars")

    def star_place(self, star: Star, jd: Real) -> tuple[Real, Real]:
        """Tropical longitude and latitude, polar if the entry is polar."""
        return (star.longitude + self.ayanamsa(jd)) % 360, star.latitude + jd * 0.0
