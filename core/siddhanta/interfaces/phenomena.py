"""Conjunctions, stations, entries, risings, pātas and stars."""

from abc import ABC
from collections.abc import Mapping
from enum import StrEnum

from attrs import field, frozen

from siddhanta.arrays import Real
from siddhanta.bodies import Body, Point
from siddhanta.diagrams import Diagram
from siddhanta.places import Place
from siddhanta.text import Text


class Happening(StrEnum):
    """The kinds of event."""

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
    ENTERS_SIGN = "enters a sign"
    ENTERS_NAKSATRA = "enters a nakṣatra"
    OPPOSITION = "opposition"
    FARTHEST_EAST = "greatest elongation east"
    FARTHEST_WEST = "greatest elongation west"


@frozen
class Event:
    """One event. Two texts mean the same one if `what` and `who` agree and the times are near."""

    what: Happening
    who: tuple[str, ...]
    """Bodies in the order of `Body`, or a star's name. Pātas have the Sun and the Moon."""
    jd: float
    """A Julian day in UT."""
    details: Mapping[str, float | str | None] = field(factory=dict, hash=False)
    """Keys carry their unit: `separation_arcmin`, `lag_min`, `begins_jd_ut`, `encounter`."""
    derived: bool = field(default=False, kw_only=True)
    """Whether we found it from the text's positions, because the text has no rule for it."""


@frozen(kw_only=True)
class Star:
    """An entry of a text's catalogue, in degrees of the text's sidereal zodiac."""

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
    """The crescent at sunset or sunrise, at the Julian day `jd`, with the text's drawing of it."""

    jd: float
    tilt: float
    """Degrees from the horizontal to the line of the horns: positive if the northern is higher."""
    diagram: Diagram


class Phenomena(Text, ABC):
    """The interface of a text that treats conjunctions, stations, risings, pātas or stars.

    `start` and `stop` are Julian days in UT. A list holds the events at or after `start` and before
    `stop`, in order of time.

    Write only the searches for which the text has a rule. The others are derived from its
    positions, and marked `derived`. A text with longitudes has those even without this class.
    """

    capability = "phenomena"

    def conjunctions(self, first: Body, second: Body, start: float, stop: float) -> list[Event]:
        """Return the instants from `start` up to `stop` at which two bodies have one longitude.

        The detail `separation_arcmin` is the latitude of `first` minus that of `second`.

        Examples
        --------
        >>> from siddhanta import get_text, julian_day
        >>> span = julian_day(1180), julian_day(1190)
        >>> [event] = get_text("siromani").conjunctions("jupiter", "saturn", *span)
        >>> event.derived
        True
        """
        return _derived(self).conjunctions(first, second, start, stop)

    def conjunctions_at(
        self, first: Body, second: Body, start: float, stop: float, place: Place
    ) -> list[Event]:
        """Return the conjunctions of `first` and `second` from `start` up to `stop`, for a `place`.

        Write this too if the text corrects a conjunction for the place from which it is seen. The
        default is `conjunctions`.
        """
        return self.conjunctions(first, second, start, stop)

    def stations(self, body: Body, start: float, stop: float) -> list[Event]:
        """Return when `body` turns retrograde or direct, from `start` up to `stop`."""
        return _derived(self).stations(body, start, stop)

    def sign_entries(self, body: Body | Point, start: float, stop: float) -> list[Event]:
        """Return when `body` enters a sign of the sidereal zodiac, from `start` up to `stop`.

        The body may be Rāhu or Ketu. The details are `sign`, its `number` from 1, and `motion`,
        which is ``"direct"`` or ``"retrograde"``.
        """
        return _derived(self).sign_entries(body, start, stop)

    def naksatra_entries(self, body: Body | Point, start: float, stop: float) -> list[Event]:
        """Return when `body` enters one of the text's nakṣatras, from `start` up to `stop`.

        The details are `naksatra`, its `number` (Abhijit is 28), and `motion`.
        """
        return _derived(self).naksatra_entries(body, start, stop)

    def oppositions(self, body: Body, start: float, stop: float) -> list[Event]:
        """Return when `body` is 180° from the Sun in longitude, from `start` up to `stop`."""
        return _derived(self).oppositions(body, start, stop)

    def greatest_elongations(self, body: Body, start: float, stop: float) -> list[Event]:
        """Return when `body` is farthest from the Sun in longitude, from `start` up to `stop`.

        It is Mercury or Venus. The detail `elongation_deg` is that distance.
        """
        return _derived(self).greatest_elongations(body, start, stop)

    def heliacal_events(
        self, target: Body | Star, start: float, stop: float, place: Place
    ) -> list[Event]:
        """Return when `target` appears and vanishes at `place`, from `start` up to `stop`.

        Each event is on the first morning or evening in the new state.
        """
        return _derived(self).heliacal_events(target, start, stop, place)

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        """Return how far from the Sun the text holds a body to be visible.

        Parameters
        ----------
        target
            A body or a star. For the Moon the limit decides the first crescent.
        near_inferior_conjunction
            Whether Mercury or Venus is on the near side of the Sun.

        Returns
        -------
        float
            Degrees of the equator between the body's rising or setting and the Sun's.
        """
        raise self.no_rule_for("visibility")

    def first_crescents(self, start: float, stop: float, place: Place) -> list[Event]:
        """Return the Moon's first evenings of visibility at `place`, from `start` up to `stop`.

        Each event is at sunset, and its detail `lag_min` is the minutes until moonset.
        """
        return _derived(self).first_crescents(start, stop, place)

    def moonrises(self, start: float, stop: float, place: Place) -> list[Event]:
        """Return the risings and settings of the Moon at `place`, from `start` up to `stop`.

        They are those of its centre, without parallax or refraction.
        """
        return _derived(self).moonrises(start, stop, place)

    def treats(self, event: Event) -> bool:
        """Return whether the text has a rule for such an `event`. If not, it cannot miss one."""
        return True

    def patas(self, start: float, stop: float) -> list[Event]:
        """Return when the Sun and Moon have equal declinations, from `start` up to `stop`.

        The details `begins_jd_ut` and `ends_jd_ut` give the duration.
        """
        return _derived(self).patas(start, stop)

    def horns(self, jdn: int, place: Place) -> Horns | None:
        """Return the Moon's horns at `place` on the day with the number `jdn`, or None.

        They are taken at sunset if the Moon is waxing, and at sunrise if it is waning.
        """
        raise self.no_rule_for("the Moon's horns")

    def stars(self) -> tuple[Star, ...]:
        """Return the text's catalogue of stars."""
        raise self.no_rule_for("stars")

    def star_place(self, star: Star, jd: Real) -> tuple[Real, Real]:
        """Return the tropical longitude and the latitude of `star` at the instants `jd`.

        Both are in degrees, and are polar if the entry is polar.
        """
        return (star.longitude + self.ayanamsa(jd)) % 360, star.latitude + jd * 0.0


def phenomena_of(text: Text) -> Phenomena:
    """Return what answers for the events of `text`: the text itself, if it has rules for any."""
    return _derived(text) if text.lacks(Phenomena) else text.require(Phenomena)


def _derived(text: Text) -> Phenomena:
    return text.registry._derive(text)
