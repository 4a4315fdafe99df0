"""Which of a text's events follow its own rules, and which are derived."""

from collections.abc import Iterable
from enum import StrEnum
from itertools import combinations

from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS, SEVEN_BODIES, Body
from siddhanta.derived import needs
from siddhanta.derived.phenomena import DerivedPhenomena
from siddhanta.interfaces import Equations, Phenomena
from siddhanta.interfaces.phenomena import phenomena_of
from siddhanta.text import Text


class Origin(StrEnum):
    OWN = "own"
    DERIVED = "derived"


def has_own_rule(text: Text, search: str) -> bool:
    """Return whether the text writes the method of `Phenomena` that has this name."""
    method = getattr(phenomena_of(text), search)
    is_default = getattr(method, "__func__", None) is vars(Phenomena)[search]
    return not is_default and not isinstance(getattr(method, "__self__", None), DerivedPhenomena)


def has_limits(text: Text, bodies: Iterable[Body]) -> bool:
    """Return whether the text states a limit of visibility for any of the bodies."""
    return any(needs.limit_of(body, phenomena_of(text)).is_met_by(text) for body in bodies)


def origin_of(text: Text, search: str) -> Origin | None:
    """Return how the text answers a method of `Phenomena`, or None if it does so for no body."""
    if has_own_rule(text, search):
        return Origin.OWN
    if text.lacks(Equations):
        return None
    ways = _ways_to_derive(search, phenomena_of(text))
    can_derive = any(all(need.is_met_by(text) for need in way) for way in ways)
    return Origin.DERIVED if can_derive else None


def _ways_to_derive(search: str, criterion: Phenomena) -> list[list[needs.Need]]:
    """Return what the search needs, for each body or pair that may have such events."""
    match search:
        case "heliacal_events":
            return [needs.for_heliacal_events(body, criterion) for body in FIVE_PLANETS]
        case "first_crescents":
            return [needs.for_first_crescents(criterion)]
        case "moonrises":
            return [needs.for_moonrises()]
        case "patas":
            return [needs.for_patas()]
    outer = [body for body in SEVEN_BODIES if body not in (Body.SUN, *INNER_PLANETS)]
    groups: dict[str, Iterable[tuple[Body, ...]]] = {
        "conjunctions": combinations(SEVEN_BODIES, 2),
        "stations": [(body,) for body in FIVE_PLANETS],
        "oppositions": [(Body.SUN, body) for body in outer],
        "greatest_elongations": [(Body.SUN, body) for body in INNER_PLANETS],
    }
    any_one = [(body,) for body in SEVEN_BODIES]
    return [list(map(needs.longitude_of, group)) for group in groups.get(search, any_one)]
