"""The kinds of event, and the searches that each one makes."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import combinations

from attrs import evolve, frozen

from siddhanta import Body, Equations, InputError, Phenomena, Place, Text, Unsupported
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS, LUMINARIES, LUNAR_POINTS, Point
from siddhanta.caveats import Topic
from siddhanta.derived.origins import has_limits, has_own_rule
from siddhanta.derived.phenomena import DerivedPhenomena
from siddhanta.errors import NO_ANSWER
from siddhanta.interfaces.phenomena import Event, Star, phenomena_of
from siddhanta.names import Names

Search = Callable[[Phenomena, float, float], list[Event]]
"""Asks a text one question, such as for the stations of Mars, between two Julian days."""

_PLANETS = tuple(body for body in Body if body not in (*LUMINARIES, *LUNAR_POINTS))
_OUTER_PLANETS = tuple(body for body in _PLANETS if body not in INNER_PLANETS)
_NODES = (Body.MOON_NODE, Point.KETU)
_ON_THE_ECLIPTIC = (Topic.SPEED, Topic.PLANETS)


@frozen
class Kind:
    """A kind of event, and how it is sought and judged."""

    name: str
    method: str
    """The method of `Phenomena` that finds it."""
    window: float
    """How many days apart two texts may put the same event."""
    longest_years: int
    bodies: tuple[Body | Point, ...] = ()
    """The bodies that a user may name."""
    usual: tuple[Body | Point, ...] = ()
    """The bodies that are taken if none is named."""
    choice: str = "a planet"
    """The `bodies` in words, for a message."""
    topics: tuple[Topic, ...] = (Topic.SPHERE,)
    """The topics of the caveats that concern it."""
    in_minutes: bool = False
    """Whether errors are given in minutes, and not in days."""
    by_criterion: bool = False
    """Whether the sky needs a text's criterion of visibility."""


CONJUNCTIONS = Kind(
    "conjunctions", "conjunctions", 180, 1000,
    bodies=(*LUMINARIES, *_PLANETS), usual=FIVE_PLANETS, topics=_ON_THE_ECLIPTIC,
)  # fmt: skip
STATIONS = Kind(
    "stations", "stations", 50, 1000, bodies=_PLANETS, usual=FIVE_PLANETS, topics=_ON_THE_ECLIPTIC
)
ENTRIES = Kind(
    "entries", "sign_entries", 180, 500,
    bodies=(*LUMINARIES, *_PLANETS, *_NODES), usual=(Body.SUN, *FIVE_PLANETS, *_NODES),
    choice="the Sun, the Moon, a planet, Rāhu or Ketu", topics=(Topic.PLANETS,),
)  # fmt: skip
NAKSATRAS = evolve(ENTRIES, name="naksatras", method="naksatra_entries", longest_years=200)
OPPOSITIONS = Kind(
    "oppositions", "oppositions", 60, 1000,
    bodies=(Body.MOON, *_OUTER_PLANETS), usual=(Body.MARS, Body.JUPITER, Body.SATURN),
    choice="the Moon or an outer planet", topics=(Topic.PLANETS,),
)  # fmt: skip
ELONGATIONS = Kind(
    "elongations", "greatest_elongations", 50, 1000,
    bodies=INNER_PLANETS, usual=INNER_PLANETS, choice="Mercury or Venus", topics=(Topic.PLANETS,),
)  # fmt: skip
HELIACAL = Kind(
    "heliacal", "heliacal_events", 60, 500,
    bodies=_PLANETS, usual=FIVE_PLANETS, topics=(Topic.SPHERE, Topic.PLANETS), by_criterion=True,
)  # fmt: skip
CRESCENTS = Kind("crescents", "first_crescents", 5, 500, by_criterion=True)
MOONRISES = Kind("moonrises", "moonrises", 0.4, 30, in_minutes=True)
PATAS = Kind("patas", "patas", 5, 200, in_minutes=True)

_OTHER_NAMES = {
    CONJUNCTIONS: "conjunction yuti",
    STATIONS: "station retrogrades retrograde vakra",
    ENTRIES: "entry signs sign sign_entries ingresses ingress saṅkrāntis saṅkrānti rāśis rāśi",
    NAKSATRAS: "nakṣatras nakṣatra nakṣatra_entries mansions",
    OPPOSITIONS: "opposition",
    ELONGATIONS: "elongation greatest_elongations greatest_elongation",
    HELIACAL: "",
    CRESCENTS: "crescent",
    MOONRISES: "moonrise",
    PATAS: "pātas pāta",
}
ALL_KINDS = tuple(_OTHER_NAMES)
KINDS = Names(
    "kind of event", [(kind, [kind.name, *others.split()]) for kind, others in _OTHER_NAMES.items()]
)


@frozen
class Request:
    """The events that are wanted: their kind, whose they are, and where they are seen from."""

    kind: Kind
    bodies: Sequence[Body | Point]
    stars: Sequence[str]
    place: Place
    limits: Text | None = None
    """The source of limits of visibility, for a text that states none."""

    def check(self, texts: Iterable[Text]) -> None:
        """Refuse a body that has no such events, and a star that is in no text's catalogue."""
        kind = self.kind
        if self.stars and kind is not HELIACAL:
            raise InputError("Stars are listed with heliacal events only.")
        if self.bodies and not kind.bodies:
            raise InputError("These events are the Moon's, so no body is needed.")
        if unfit := [body for body in self.bodies if body not in kind.bodies]:
            raise InputError(f"{name_of(unfit[0])} has no such events to list. Name {kind.choice}.")
        if self.limits and not kind.by_criterion:
            raise InputError("Limits of visibility apply only to heliacal events and crescents.")
        if self.limits and not has_limits(self.limits, self._seen):
            raise InputError(
                f"{self.limits.label} states no limits of visibility for these events."
            )
        if self.stars:
            known: list[Star] = []
            for text in texts:
                with suppress(*NO_ANSWER):
                    known += text.require(Phenomena).stars()
            # If no text has a catalogue, each one says so in the result.
            for name in self.stars if known else ():
                _by_name(known).find(name)

    @property
    def _seen(self) -> Sequence[Body]:
        return FIVE_PLANETS if self.kind is HELIACAL else (Body.MOON,)

    def needs_limits(self, text: Text) -> bool:
        """Return whether the text has positions, but no rule and no limits for these events."""
        if not self.kind.by_criterion or text.lacks(Equations):
            return False
        return not has_own_rule(text, self.kind.method) and not has_limits(text, self._seen)

    def source(self, text: Text) -> Phenomena:
        """Return the object that finds a text's events, by its own rules or from its positions."""
        if self.limits and self.needs_limits(text):
            return DerivedPhenomena(text, self.limits)
        return phenomena_of(text)

    def searches(self, text: Text) -> list[Search]:
        """Return the questions for a text and its reference. One may fail without the others."""
        kind, place = self.kind, self.place
        if kind is CONJUNCTIONS:
            named = set(self.bodies)
            among = named if len(named) > 1 else {*named, *kind.usual}
            pairs = combinations([body for body in Body if body in among], 2)
            return [_conjunctions(*pair, place) for pair in pairs if not named or set(pair) & named]
        if kind is HELIACAL:
            targets = [*self.bodies, *self.stars] or kind.usual
            return [_heliacal(target, text, place) for target in targets]
        if kind.bodies:
            return [_of_one_body(kind, body) for body in self.bodies or kind.usual]
        if kind is CRESCENTS:
            return [lambda source, start, stop: source.first_crescents(start, stop, place)]
        if kind is MOONRISES:
            return [lambda source, start, stop: source.moonrises(start, stop, place)]
        return [lambda source, start, stop: source.patas(start, stop)]


def _by_name(stars: Iterable[Star]) -> Names[Star]:
    return Names("star", ((star, [star.name, star.designation or star.name]) for star in stars))


def name_of(body: Body | Point) -> str:
    """Return a body's name for the start of a sentence."""
    if isinstance(body, Point):
        return body.capitalize()
    return body.label if body in _PLANETS else f"The {body.label}"


def _conjunctions(first: Body, second: Body, place: Place) -> Search:
    return lambda source, start, stop: source.conjunctions_at(first, second, start, stop, place)


def _of_one_body(kind: Kind, body: Body | Point) -> Search:
    return lambda source, start, stop: getattr(source, kind.method)(body, start, stop)


def _heliacal(target: Body | str, text: Text, place: Place) -> Search:
    def search(source: Phenomena, start: float, stop: float) -> list[Event]:
        if isinstance(target, Body):
            return source.heliacal_events(target, start, stop, place)
        star = _by_name(text.require(Phenomena).stars()).get(target)
        if star is None:
            raise Unsupported(f"{text.label} has no star {target}")
        return source.heliacal_events(star, start, stop, place)

    return search
