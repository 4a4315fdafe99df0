"""The values of a canon, each with its key, its file and its verse."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Self, TypeVar, cast

from attrs import evolve, field, frozen

from siddhanta.canon.lines import Lines
from siddhanta.canon.mistakes import CanonError, fault
from siddhanta.canon.mistakes import Key as Key
from siddhanta.derivation import Citation
from siddhanta.rules import NO_VERSE, Line, Standing

T = TypeVar("T")


_TERMS = {
    "days since the epoch": Line(term="ahargaṇa"),
    "cycles elapsed": Line(term="cakra"),
    "manda anomaly": Line(term="mandakendra"),
    "manda epicycle": Line(term="mandaparidhi"),
    "manda equation": Line(term="mandaphala"),
    "śīghra anomaly": Line(term="śīghrakendra"),
    "śīghra epicycle": Line(term="śīghraparidhi"),
    "hypotenuse": Line(term="karṇa"),
    "śīghra equation": Line(term="śīghraphala"),
    "place after manda": Line(term="mandasphuṭa"),
    "true longitude": Line(term="sphuṭa"),
    "divisor": Line(term="karṇa or trijyā"),
    "latitude": Line(term="vikṣepa"),
}
"""The usual Sanskrit word for each line of a derivation. A canon's own text may have another."""


@frozen
class Constant:
    """One value of a canon file, with the place where it is written and the verse that gives it."""

    value: object
    file: Path
    verse: str = ""
    standing: Standing | None = None
    """None where the file does not say, which counts as stated."""
    path: Key = field(default=(), eq=False)
    """The key at which the file writes it: shorter for a short form, longer within a variant."""
    line: int = field(default=0, eq=False)
    written: object = field(default=None, eq=False)
    """As TOML gave it, before any unit."""
    unit: "Constant | None" = field(default=None, eq=False)
    """The unit that was multiplied in."""

    def fault(self, cause: str, wants: str) -> CanonError:
        return fault(self.file, ".".join(self.path), cause, self.line, wants=wants)


@frozen
class CanonTable:
    """One table of a canon, after extension and variants."""

    constants: Mapping[Key, Constant]
    file: Path
    """The file that the user named, which may extend others."""
    lines: Lines = field(factory=Lines)
    """The lines of that file."""
    key: Key = ()

    def __truediv__(self, name: str) -> Self:
        key = (*self.key, name)
        within = {k: constant for k, constant in self.constants.items() if k[: len(key)] == key}
        return type(self)(within, self.file, self.lines, key)

    def __bool__(self) -> bool:
        return bool(self.constants)

    def __contains__(self, name: str) -> bool:
        return any(key[len(self.key)] == name for key in self.constants)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(key[len(self.key)] for key in self.constants))

    def get(self, name: str, kind: type[T], default: T | None = None) -> T:
        """The value, which the schema has already read as that kind."""
        if constant := self.constants.get((*self.key, name)):
            return cast(T, constant.value)
        if default is None:
            raise self.fault("is missing.", name)
        return default

    def number(self, name: str, default: Fraction | int | None = None) -> Fraction:
        return self.get(name, Fraction, None if default is None else Fraction(default))

    def numbers(self, name: str) -> tuple[Fraction, ...]:
        return self.get(name, tuple)

    def fault(self, cause: str, name: str = "", wants: str = "") -> CanonError:
        """An error that names the file that was asked for, and any other that set the value.

        `wants` is another table from which something is absent.
        """
        part = self / name if name else self
        key, constants = ".".join(part.key), list(part.constants.values())
        if not constants:
            # Within a variant the table has another key, and is known by the values beside this.
            beside = [each.line for each in self.constants.values() if each.file == self.file]
            line = self.lines.of(part.key) or min(beside, default=0)
            return fault(self.file, key, cause, line, wants=wants or part.key[0])
        own = [each for each in constants if each.file == self.file]
        if not own:
            last = constants[-1]
            cause += f" (This key is inherited from {last.file.name}, line {last.line}.)"
            return fault(self.file, key, cause, wants=wants)
        # A value that all bodies share stands higher up than the body's own line.
        return fault(self.file, key, cause, max(each.line for each in own), wants=wants)

    @property
    def is_inherited(self) -> bool:
        """Whether the file that was asked for gives none of these values itself."""
        return all(each.file != self.file for each in self.constants.values())

    def first_own_key(self, *names: str) -> str:
        """Return the first of these keys that this file gives itself, or else the first of all."""
        own = [name for name in names if self.constants[*self.key, name].file == self.file]
        return (own or names)[0]

    def citation(self, rule: str) -> Citation:
        return cite(self.constants.values(), rule)


def citing_sines(cited: Citation, sines: CanonTable) -> Citation:
    """Return the citation, changed so that a Sine cites the verse of the table of Sines."""
    table = sines.citation("sine")
    line = Line(table.verse or NO_VERSE, "bhujajyā", table.standing)
    return evolve(cited, lines={**cited.lines, "sine of the anomaly": line, "its sine": line})


def cite(constants: Iterable[Constant], rule: str) -> Citation:
    """All the verses of some values, with the weakest standing among them."""
    cited = list(constants)
    verses = (part.strip() for each in cited for part in each.verse.split(","))
    verse = ", ".join(dict.fromkeys(filter(None, verses)))
    standings = [each.standing for each in cited if each.standing]
    usual = Standing.STATED if verse else None
    return Citation(verse, max(standings, key=list(Standing).index, default=usual), rule, _TERMS)
