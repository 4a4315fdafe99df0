"""The kinds of event, and the searches that each one makes."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import combinations

from attrs import frozen

from siddhanta.bodies import FIVE_PLANETS, LUMINARIES, LUNAR_POINTS, Body
from siddhanta.caveats import Topic
from siddhanta.errors import NO_ANSWER, InputError, Unsupported
from siddhanta.interfaces.phenomena import Event, Phenomena, Star
from siddhanta.names import Names
from siddhanta.places import Place
from siddhanta.text import Text

Search = Callable[[Phenomena, float, float], list[Event]]
"""Asks a text one question, such as for the stations of Mars, between two Julian days."""

_PLANETS = tuple(body for body in Body if body not in (*LUMINARIES, *LUNAR_POINTS))
_ON_THE_ECLIPTIC = (Topic.SPEED, Topic.PLANETS)


@frozen
class Kind:
    """A kind of event, and how it is sought and judged."""

    name: str
    window: float
    """How many days apart two texts may put the same event."""
    longest_years: int
    bodies: tuple[Body, ...] = ()
    """Those that may be named."""
    topics: tuple[Topic, ...] = (Topic.SPHERE,)
    """The caveats that bear on it."""
    in_minutes: bool = False
    """Whether errors are given in minutes, and not in days."""
    by_criterion: bool = False
    """Whether the sky needs a text's criterion of visibility."""


CONJUNCTIONS = Kind("conjunctions", 180, 1000, (*LUMINARIES, *_PLANETS), _ON_THE_ECLIPTIC)
STATIONS = Kind("stations", 50, 1000, _PLANETS, _ON_THE_ECLIPTIC)
HELIACAL = Kind("heliacal", 60, 500, _PLANETS, (Topic.SPHERE, Topic.PLANETS), by_criterion=True)
CRESCENTS = Kind("crescents", 5, 500, by_criterion=True)
MOONRISES = Kind("moonrises", 0.4, 30, in_minutes=True)
PATAS = Kind("patas", 5, 200, in_minutes=True)
KINDS = Names(
    "kind of event",
    [
        (CONJUNCTIONS, ["conjunctions", "conjunction"]),
        (STATIONS, ["stations", "station"]),
        (HELIACAL, ["heliacal"]),
        (CRESCENTS, ["crescents", "crescent"]),
        (MOONRISES, ["moonrises", "moonrise"]),
        (PATAS, ["patas", "pātas", "pāta"]),
    ],
)


@frozen
class Request:
    """The events that are wanted: their kind, whose they are, and where they are seen from."""

    kind: Kind
    bodies: Sequence[Body]
    stars: Sequence[str]
    place: Place

    def check(self, texts: Iterable[Text]) -> None:
        """Refuse a body that has no such events, and a star that is in no text's catalogue."""
        kind = self.kind
        if self.stars and kind is not HELIACAL:
            raise InputError("Stars are listed with heliacal events only.")
        if self.bodies and not kind.bodies:
            raise InputError("These events are the Moon's, so no body is needed.")
        if unfit := [body for body in self.bodies if body not in kind.bodies]:
            raise InputError(f"The {unfit[0].label} has no such events to list. Name a planet.")
        if self.stars:
            known: list[Star] = []
            for text in texts:
                with suppress(*NO_ANSWER):
                    known += text.require(Phenomena).stars()
            # If no text has a catalogue, each one says so in the result.
            for name in self.stars if known else ():
                _by_name(known).find(name)

    def searches(self, text: Text) -> list[Search]:
        """Return what to ask of a text, and of the reference for it. Each may fail alone."""
        kind, bodies, place = self.kind, self.bodies, self.place
        if kind is CONJUNCTIONS:
            among = set(bodies) if len(bodies) > 1 else {*bodies, *FIVE_PLANETS}
            pairs = combinations([body for body in Body if body in among], 2)
            return [_conjunctions(*pair) for pair in pairs if not bodies or set(pair) & set(bodies)]
        if kind is STATIONS:
            return [_stations(body) for body in bodies or FIVE_PLANETS]
        if kind is HELIACAL:
            targets = [*bodies, *self.stars] or FIVE_PLANETS
            return [_heliacal(target, text, place) for target in targets]
        if kind is CRESCENTS:
            return [lambda source, start, stop: source.first_crescents(start, stop, place)]
        if kind is MOONRISES:
            return [lambda source, start, stop: source.moonrises(start, stop, place)]
        return [lambda source, start, stop: source.patas(start, stop)]


def _by_name(stars: Iterable[Star]) -> Names[Star]:
    return Names("star", ((star, [star.name, star.designation or star.name]) for star in stars))


def _conjunctions(first: Body, second: Body) -> Search:
    return lambda source, start, stop: source.conjunctions(first, second, start, stop)


def _stations(body: Body) -> Search:
    return lambda source, start, stop: source.stations(body, start, stop)


def _heliacal(target: Body | str, text: Text, place: Place) -> Search:
    def search(source: Phenomena, start: float, stop: float) -> list[Event]:
        if isinstance(target, Body):
            return source.heliacal_events(target, start, stop, place)
        star = _by_name(text.require(Phenomena).stars()).get(target)
        if star is None:
            raise Unsupported(f"{text.label} has no star {target}")
        return source.heliacal_events(star, start, stop, place)

    return search
