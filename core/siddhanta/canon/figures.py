"""The figures of a canon, each with its key, its file and its verse."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Self, TypeVar, cast

from attrs import evolve, field, frozen

from siddhanta.bodies import FIVE_PLANETS
from siddhanta.canon.lines import Lines
from siddhanta.canon.mistakes import CanonError, Mistakes, fault
from siddhanta.canon.mistakes import Key as Key
from siddhanta.canon.schema import SECTIONS
from siddhanta.canon.terms import TERMS
from siddhanta.derivation import Citation
from siddhanta.rules import NO_VERSE, Line, Standing

T = TypeVar("T")


@frozen
class Figure:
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
    unit: "Figure | None" = field(default=None, eq=False)
    """The unit that was multiplied in."""

    def fault(self, cause: str, wants: str) -> CanonError:
        return fault(self.file, ".".join(self.path), cause, self.line, wants=wants)


@frozen
class Layer:
    """What one file or one variant says: figures, and the keys that it sets to false."""

    figures: dict[Key, Figure] = field(factory=dict)
    removed: dict[Key, Figure] = field(factory=dict)
    recited: dict[Key, Figure] = field(factory=dict)
    """Tables for which it gives a verse or a standing and no figure."""
    for_all: dict[Key, Figure] = field(factory=dict)
    """Values that it gives for the bodies that it does not list: an order or a share."""
    for_the_rest: dict[Key, Figure] = field(factory=dict)
    """An order that some listed bodies take. Of the others it goes only to those without one."""

    def displaces(self, key: Key) -> bool:
        """Whether an earlier figure gives way: to a new value, another form, or false."""
        shape = SECTIONS[key[0]]
        if key[-1] == "share" and (*key[:-1], "yearly") in self.figures:
            return True  # a share belongs to the rate beside which it was written
        return any(key[: len(gone)] == gone for gone in self.removed) or any(
            (*key[:-1], name) in self.figures and (name == key[-1] or shape.rivals(name, key[-1]))
            for name in shape.keys
        )

    def over(self, earlier: Mapping[Key, Figure], mistakes: Mistakes) -> dict[Key, Figure]:
        for gone, where in self.removed.items():
            if not any(key[: len(gone)] == gone for key in earlier):
                mistakes.add(where.fault("false removes a value, but there is none here.", gone[0]))
        kept = {key: figure for key, figure in earlier.items() if not self.displaces(key)}
        for table, new in sorted(self.recited.items(), key=lambda item: len(item[0])):
            within = [key for key in kept if key[: len(table)] == table]
            if not within:
                cause = "a verse or a standing needs its figure."
                mistakes.add(new.fault(cause, table[0] if table else "mean"))
            for key in within:
                old = kept[key]
                verse, standing = new.verse or old.verse, new.standing or old.standing
                kept[key] = evolve(old, verse=verse, standing=standing)
        merged = kept | self.figures
        for (section, name), figure in (self.for_all | self.for_the_rest).items():
            keys = [(section, body, name) for body in _takers(section, merged)]
            if not keys:
                mistakes.add(figure.fault("applies to none of the bodies of this canon.", "mean"))
            taken = self.figures if (section, name) in self.for_all else merged
            merged |= {k: figure for k in keys if k not in taken and k[:2] not in self.removed}
        return merged


def _takers(table: str, figures: Mapping[Key, Figure]) -> list[str]:
    """The bodies to which one order of steps, or one share of a bīja, can apply."""
    if table == "bija":
        return [key[1] for key in figures if key[0] == "bija" and key[-1] == "yearly"]
    with_equation = {key[1] for key in figures if key[0] in ("manda", "sighra")}
    return [body.value for body in FIVE_PLANETS if body in with_equation]


@frozen
class Figures:
    """One table of a canon, after extension and variants."""

    all: Mapping[Key, Figure]
    file: Path
    """The file that was asked for."""
    lines: Lines = field(factory=Lines)
    """Those of that file."""
    key: Key = ()

    def __truediv__(self, name: str) -> Self:
        key = (*self.key, name)
        within = {k: figure for k, figure in self.all.items() if k[: len(key)] == key}
        return type(self)(within, self.file, self.lines, key)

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

    def fault(self, cause: str, name: str = "", wants: str = "") -> CanonError:
        """An error that names the file that was asked for, and any other that set the value.

        `wants` is another table from which something is absent.
        """
        part = self / name if name else self
        key, figures = ".".join(part.key), list(part.all.values())
        if not figures:
            # Within a variant the table has another key, and is known by the values beside this.
            beside = [each.line for each in self.all.values() if each.file == self.file]
            line = self.lines.of(part.key) or min(beside, default=0)
            return fault(self.file, key, cause, line, wants=wants or part.key[0])
        own = [each for each in figures if each.file == self.file]
        if not own:
            cause += (
                f" (This key is inherited from {figures[-1].file.name}, line {figures[-1].line}.)"
            )
            return fault(self.file, key, cause, wants=wants)
        # A value that all bodies share stands higher up than the body's own line.
        return fault(self.file, key, cause, max(own, key=lambda each: each.line).line, wants=wants)

    @property
    def is_inherited(self) -> bool:
        """Whether the file that was asked for gives none of these values itself."""
        return all(each.file != self.file for each in self.all.values())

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
