"""The kinds of event, and the searches that each one makes."""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations

from attrs import frozen

from siddhanta.bodies import FIVE_PLANETS, LUMINARIES, LUNAR_POINTS, Body
from siddhanta.caveats import Topic
from siddhanta.errors import NO_ANSWER, InputError, Unsupported
from siddhanta.interfaces import Phenomena
from siddhanta.interfaces.phenomena import Event, Star
from siddhanta.names import Names
from siddhanta.places import Place
from siddhanta.text import Text

Search = Callable[[Phenomena, float, float], list[Event]]


@frozen
class Kind:
    name: str
    title: str
    window: float
    """How many days apart two texts may put the same event."""
    longest_years: int
    in_minutes: bool = False
    """Whether errors are told in minutes, and not in days."""
    by_criterion: bool = False
    """Whether the sky needs a text's criterion of visibility."""
    remark: str = ""

    @property
    def bodies(self) -> list[Body]:
        """Those that may be named."""
        if self in (CRESCENTS, MOONRISES, PATAS):
            return []
        unfit = LUNAR_POINTS if self is CONJUNCTIONS else (*LUNAR_POINTS, *LUMINARIES)
        return [body for body in Body if body not in unfit]

    @property
    def topics(self) -> list[Topic]:
        on_the_ecliptic = self in (CONJUNCTIONS, STATIONS)
        return [
            Topic.SPEED if on_the_ecliptic else Topic.SPHERE,
            *[Topic.PLANETS] * bool(self.bodies),
        ]


CONJUNCTIONS = Kind(
    "conjunctions",
    "Conjunctions",
    180,
    1000,
    remark="A conjunction is an equality of longitudes, also for a text that has no rule of its "
    "own. "
    "After its time comes the first body's latitude less the second's.",
)
STATIONS = Kind("stations", "Stations", 50, 1000)
HELIACAL = Kind("heliacal", "Heliacal risings and settings", 60, 500, by_criterion=True)
CRESCENTS = Kind("crescents", "First crescents", 5, 500, by_criterion=True)
MOONRISES = Kind(
    "moonrises",
    "Moonrise and moonset",
    0.4,
    30,
    in_minutes=True,
    remark="Moonrise and moonset are of the centre, without parallax or refraction. A text that "
    "treats only those of the night has a dash by day, which does not count as missed.",
)
PATAS = Kind("patas", "Pātas", 5, 200, in_minutes=True)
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


def catalogue_of(text: Text) -> Names[Star]:
    stars = text.require(Phenomena).stars()
    return Names("star", ((star, [star.name, star.designation or star.name]) for star in stars))


def check_star_names(names: Sequence[str], texts: Iterable[Text]) -> None:
    """Refuse a name that is in no text's catalogue."""
    stars: list[Star] = []
    for text in texts if names else ():
        try:
            stars += text.require(Phenomena).stars()
        except NO_ANSWER:
            continue
    if names and not stars:
        raise InputError("None of these texts has a star catalogue. `siddhanta stars` lists them.")
    for name in names:
        Names("star", ((s, [s.name, s.designation or s.name]) for s in stars)).find(name)


def searches(
    kind: Kind, text: Text, bodies: Sequence[Body], stars: Sequence[str], place: Place
) -> list[Search]:
    """What to ask of a text, and of the sky on its behalf. Each may fail without the others."""
    if stars and kind is not HELIACAL:
        raise InputError("Stars are listed with heliacal events only.")
    if bodies and not kind.bodies:
        raise InputError(f"{kind.title} are the Moon's, so no body is needed.")
    for body in (each for each in bodies if each not in kind.bodies):
        raise InputError(f"The {body.label} has no {kind.name} to list here. Name a planet.")
    if kind is CONJUNCTIONS:
        among = set(bodies) if len(bodies) > 1 else {*bodies, *FIVE_PLANETS}
        pairs = combinations([body for body in Body if body in among], 2)
        return [_conjunctions(*pair) for pair in pairs if not bodies or set(pair) & set(bodies)]
    if kind is STATIONS:
        return [_stations(body) for body in bodies or FIVE_PLANETS]
    if kind is HELIACAL:
        planets = bodies or (() if stars else FIVE_PLANETS)
        return [_heliacal(target, text, place) for target in (*planets, *stars)]
    if kind is CRESCENTS:
        return [lambda source, start, stop: source.first_crescents(start, stop, place)]
    if kind is MOONRISES:
        return [lambda source, start, stop: source.moonrises(start, stop, place)]
    return [lambda source, start, stop: source.patas(start, stop)]


def _conjunctions(first: Body, second: Body) -> Search:
    return lambda source, start, stop: source.conjunctions(first, second, start, stop)


def _stations(body: Body) -> Search:
    return lambda source, start, stop: source.stations(body, start, stop)


def _heliacal(target: Body | str, text: Text, place: Place) -> Search:
    def search(source: Phenomena, start: float, stop: float) -> list[Event]:
        found = target if isinstance(target, Body) else catalogue_of(text).get(target)
        if found is None:
            raise Unsupported(f"{text.label} has no star {target}")
        return source.heliacal_events(found, start, stop, place)

    return search
