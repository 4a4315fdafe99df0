"""A value that looks wrong, with the best guesses at what was meant."""

from attrs import frozen

from siddhanta import Body
from siddhanta.canon.constants import Key
from siddhanta_compare.analyses.verification.typing_errors.typed import Correction, TypedValue


@frozen
class FarElement:
    """The degrees by which an element differs from the sky's and from the nearest canon's."""

    name: str
    from_sky: float | None
    from_canon: float | None
    canon: str


@frozen
class HarmfulBija:
    """The degrees by which a body is from the sky's, with its bīja and without."""

    body: Body | None
    place: tuple[float, float]
    drift: tuple[float, float]


@frozen
class WrongSine:
    entry: int
    error: float


@frozen
class OddValue:
    value: float
    canon: str
    in_canon: float


@frozen
class MostlyLike:
    """The file has most of its other values in common with this canon."""

    canon: str


Evidence = FarElement | HarmfulBija | WrongSine | OddValue | MostlyLike


@frozen
class Suspect:
    """One thing in a file that looks wrong."""

    typed: TypedValue
    key: Key
    """The typed value's key, or its table if the fault could not be traced to one value."""
    tables: tuple[Key, ...]
    """The tables in which it lies, or has an effect."""
    seen_in: tuple[Key, ...]
    """The tables of the first thing that was unusual. An acceptance must name one, or the key."""
    evidence: Evidence
    corrections: tuple[Correction, ...] = ()
    """The best ones, which are about equally good. If there is only one, it is likely."""
    attested_by: str = ""
    """A known canon that has the first correction's value."""
    is_in_use: bool = True
    """False for a value in a variant that is not chosen."""
    rests_on: tuple[Key, ...] = ()
    """The tables in which another error would have shown in the same way."""

    @property
    def is_one_value(self) -> bool:
        return self.key == self.typed.key

    @property
    def likely(self) -> str | None:
        """The value that was probably meant, as it would be typed."""
        if len(self.corrections) != 1:
            return None
        return self.corrections[0].spelling or None
