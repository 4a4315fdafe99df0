"""The figures of a canon, each with its key, its file and its verse."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Self, TypeVar, cast

from attrs import evolve, field, frozen

from siddhanta.canon.document import fault
from siddhanta.canon.schema import SECTIONS
from siddhanta.canon.terms import TERMS
from siddhanta.derivation import Citation
from siddhanta.errors import InputError
from siddhanta.rules import NO_VERSE, Line, Standing

T = TypeVar("T")
Key = tuple[str, ...]


@frozen
class Figure:
    value: object
    file: Path
    verse: str = ""
    standing: Standing | None = None
    """None where the file does not say, which counts as stated."""


@frozen
class Layer:
    """What one file or one variant says: figures, and the keys that it sets to false."""

    figures: dict[Key, Figure] = field(factory=dict)
    removed: dict[Key, Path] = field(factory=dict)
    recited: dict[Key, Figure] = field(factory=dict)
    """Tables for which it gives a verse or a standing and no figure."""

    def displaces(self, key: Key) -> bool:
        """Whether an earlier figure gives way: to a new value, another form, or false."""
        shape = SECTIONS[key[0]]
        return any(key[: len(gone)] == gone for gone in self.removed) or any(
            (*key[:-1], name) in self.figures and (name == key[-1] or shape.rivals(name, key[-1]))
            for name in shape.keys
        )

    def over(self, earlier: Mapping[Key, Figure]) -> dict[Key, Figure]:
        for gone, file in self.removed.items():
            if not any(key[: len(gone)] == gone for key in earlier):
                raise fault(file, ".".join(gone), "false removes a figure, but there is none here.")
        kept = {key: figure for key, figure in earlier.items() if not self.displaces(key)}
        for table, new in sorted(self.recited.items(), key=lambda item: len(item[0])):
            within = [key for key in kept if key[: len(table)] == table]
            if not within:
                raise fault(new.file, ".".join(table), "a verse or a standing needs its figure.")
            for key in within:
                old = kept[key]
                verse, standing = new.verse or old.verse, new.standing or old.standing
                kept[key] = evolve(old, verse=verse, standing=standing)
        return kept | self.figures


@frozen
class Figures:
    """One table of a canon, after extension and variants."""

    all: Mapping[Key, Figure]
    file: Path
    """The file that was asked for."""
    key: Key = ()

    def __truediv__(self, name: str) -> Self:
        key = (*self.key, name)
        within = {k: figure for k, figure in self.all.items() if k[: len(key)] == key}
        return type(self)(within, self.file, key)

    def __bool__(self) -> bool:
        return bool(self.all)

    def __contains__(self, name: str) -> bool:
        return any(key[len(self.key)] == name for key in self.all)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(key[len(self.key)] for key in self.all))

    def get(self, name: str, kind: type[T], default: T | None = None) -> T:
        """The value, which the schema has already read as that kind."""
        if figure := self.all.get((*self.key, name)):
            return cast(T, figure.value)
        if default is None:
            raise self.fault("is missing.", name)
        return default

    def number(self, name: str, default: Fraction | int | None = None) -> Fraction:
        return self.get(name, Fraction, None if default is None else Fraction(default))

    def numbers(self, name: str) -> tuple[Fraction, ...]:
        return self.get(name, tuple)

    def fault(self, cause: str, name: str = "") -> InputError:
        """An error that names the file that was asked for, and any other that set the value."""
        part = self / name if name else self
        latest = next(reversed(list(part.all.values())), None)
        if latest and latest.file != self.file:
            cause += f" (This key is inherited from {latest.file.name}.)"
        return fault(self.file, ".".join(part.key), cause)

    def set_last(self, *names: str) -> str:
        """Of some values that do not go together, the one that the asked file has changed."""
        own = [name for name in names if self.all[*self.key, name].file == self.file]
        return (own or names)[0]

    def citation(self, rule: str) -> Citation:
        return cite(self.all.values(), rule)


def citing_sines(cited: Citation, sines: Figures) -> Citation:
    """The same citation, but a Sine cites the verse of the table that it is read from."""
    table = sines.citation("sine")
    line = Line(table.verse or NO_VERSE, "bhujajyā", table.standing)
    return evolve(cited, lines={**cited.lines, "sine of the anomaly": line, "its sine": line})


def cite(figures: Iterable[Figure], rule: str) -> Citation:
    """All the verses of some figures, with the weakest standing among them."""
    cited = list(figures)
    verses = (part.strip() for each in cited for part in each.verse.split(","))
    verse = ", ".join(dict.fromkeys(filter(None, verses)))
    standings = [each.standing for each in cited if each.standing]
    usual = Standing.STATED if verse else None
    return Citation(verse, max(standings, key=list(Standing).index, default=usual), rule, TERMS)
