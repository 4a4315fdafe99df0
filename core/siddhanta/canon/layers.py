"""Checking the tables of one file against the schema, and turning them into figures."""

import re
from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import combinations
from pathlib import Path
from typing import TypeVar

from attrs import evolve

from siddhanta.bodies import BODY_NAMES
from siddhanta.canon.document import Document, fault
from siddhanta.canon.figures import Figure, Key, Layer
from siddhanta.canon.schema import FACTORS, SECTIONS, Shape
from siddhanta.canon.values import one_of, words
from siddhanta.errors import InputError
from siddhanta.names import quoted, search_key, suggest
from siddhanta.rules import Standing

T = TypeVar("T")

CITING = ("verse", "standing")
MOST_NAMES = 50
_standing = one_of(Standing)


class Reader:
    """Reads the tables of a file, or of the variant at `prefix` in it."""

    def __init__(self, file: Path, prefix: Key = ()) -> None:
        self.file, self.prefix = file, prefix
        self._layer = Layer()

    def fault(self, key: Key, cause: str) -> InputError:
        shown = (part if re.fullmatch(r"\w{1,60}", part) else quoted(part) for part in key)
        return fault(self.file, ".".join((*self.prefix, *shown)), cause)

    def value(self, key: Key, read: Callable[[object], T], given: object) -> T:
        try:
            return read(given)
        except InputError as error:
            raise self.fault(key, str(error)) from None

    def table(
        self, key: Key, given: object, known: Iterable[str], bodies: bool = False
    ) -> Document:
        """The table under the proper spellings of its keys. Any other key is a mistake."""
        if not isinstance(given, dict):
            raise self.fault(key, "a table is needed here: a [heading], or { key = value }.")
        spellings = {search_key(name): name for name in known}
        table: Document = {}
        for written, value in given.items():
            name = spellings.get(search_key(written))
            if name is None and bodies and (body := BODY_NAMES.get(written)):
                name = body.value
            if name is None:
                raise self.fault((*key, written), _unknown(written, spellings.values(), key))
            if name in table:
                raise self.fault((*key, written), f"{name} is given twice.")
            table[name] = value
        return table

    def names(self, key: Key, given: object) -> Document:
        """A table whose keys the file chooses."""
        names = list(given) if isinstance(given, dict) else []
        if len(names) > MOST_NAMES:
            raise self.fault(key, f"there are {MOST_NAMES} at most.")
        for name in names:
            if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", name):
                raise self.fault((*key, name), "use small letters, digits and _ for this name.")
        return self.table(key, given, names)

    def layer(self, tables: Document) -> Layer:
        """The figures of a table whose keys `table` has checked."""
        cited = self._cited((), tables, Figure(None, self.file))
        for name, shape in SECTIONS.items():
            given = tables.get(name)
            if given is False:
                self._layer.removed[name,] = self.file
            elif given is not None and (shape.bodies or shape.named):
                self._section(name, shape, given, cited)
            elif given is not None:
                self._keep((name,), self._entry((name,), shape, given, cited))
        changed = [*self._layer.figures, *self._layer.removed]
        for table in list(self._layer.recited):
            if any(key[: len(table)] == table for key in changed):
                del self._layer.recited[table]
        return self._layer

    def _cited(self, key: Key, table: Document, outer: Figure) -> Figure:
        """A verse and a standing hold for all that lies within their table."""
        if "verse" in table:
            if not isinstance(table["verse"], str):
                raise self.fault((*key, "verse"), 'put it in quotes, so that "2.10" is not 2.1.')
            outer = evolve(outer, verse=self.value((*key, "verse"), words, table["verse"]))
        if "standing" in table:
            standing = self.value((*key, "standing"), _standing, table["standing"])
            outer = evolve(outer, standing=standing)
        if table.keys() & CITING:
            self._layer.recited[key] = outer
        return outer

    def _section(self, name: str, shape: Shape, given: object, outer: Figure) -> None:
        if shape.named:
            table, common = self.names((name,), given), [*CITING]
            misplaced = sorted(table.keys() & shape.keys.keys())
            if misplaced:
                raise self.fault((name, misplaced[0]), f"goes under a name: [{name}.yuga].")
        else:
            common = [*shape.keys, *CITING]
            table = self.table((name,), given, [*shape.bodies, *common], bodies=True)
        cited = self._cited((name,), table, outer)
        shared = {
            key: self._figure((name, key), shape.keys[key], value, cited)
            for key, value in table.items()
            if key in common and key not in CITING
        }
        unused = dict.fromkeys(shared)
        sharing_unit: set[bool] = set()
        for member, entry in table.items():
            key = (name, str(member))
            if member in common:
                continue
            if shape.bodies and member not in shape.bodies:
                proper = shape.elsewhere.get(BODY_NAMES.find(member))
                choice = f"Write it as {proper}." if proper else suggest("", shape.bodies)
                raise self.fault(key, f"does not belong in [{name}]. {choice}")
            if entry is False:
                self._layer.removed[key] = self.file
                continue
            own = self._entry(key, shape, entry, cited)
            for each, figure in shared.items():
                if each not in own and not any(shape.rivals(each, other) for other in own):
                    own[each] = _cited_like(figure, cited, own)
                    unused.pop(each, None)
                    if each == "unit":
                        sharing_unit.add("table" in own)
            self._keep(key, own)
        if len(sharing_unit) > 1:
            raise self.fault((name, "unit"), "would scale epicycles and tables. Give it by body.")
        if unused:
            first = next(iter(unused))
            raise self.fault((name, first), f"applies to none of the bodies under [{name}] here.")

    def _entry(self, key: Key, shape: Shape, given: object, outer: Figure) -> dict[str, Figure]:
        if shape.short and (not isinstance(given, dict) or "value" in given):
            return {shape.short: self._figure(key, shape.keys[shape.short], given, outer)}
        table = self.table(key, given, [*shape.keys, *CITING])
        cited = self._cited(key, table, outer)
        figures = {}
        for name, value in table.items():
            if value is False:
                self._layer.removed[*key, name] = self.file
            elif name not in CITING:
                figures[name] = self._figure((*key, name), shape.keys[name], value, cited)
        return figures

    def _figure(
        self, key: Key, read: Callable[[object], object], given: object, cited: Figure
    ) -> Figure:
        if isinstance(given, dict):
            table = self.table(key, given, ["value", *CITING])
            if "value" not in table:
                raise self.fault((*key, "value"), "is missing.")
            given, cited = table["value"], self._cited(key, table, cited)
            self._layer.recited.pop(key, None)
        return evolve(cited, value=self.value(key, read, given))

    def _keep(self, key: Key, figures: dict[str, Figure]) -> None:
        for first, second in combinations(figures, 2):
            if SECTIONS[key[0]].rivals(first, second):
                raise self.fault(key, f"{first} and {second} do not go together. Give only one.")
        # A factor is spent at once, so that it never rescales the figure of another file.
        for name in figures.keys() & FACTORS.keys():
            factor, scaled = figures.pop(name).value, figures.keys() & FACTORS[name]
            if not scaled:
                raise self.fault((*key, name), "needs the figure that it multiplies beside it.")
            for each in scaled:
                figures[each] = evolve(figures[each], value=_times(figures[each].value, factor))
        self._layer.figures.update({(*key, name): each for name, each in figures.items()})


def _cited_like(shared: Figure, section: Figure, own: dict[str, Figure]) -> Figure:
    """A figure that all bodies share is cited with each, unless it has a verse of its own."""
    if not own or evolve(shared, value=None) != section:
        return shared
    return evolve(next(iter(own.values())), value=shared.value)


def _times(value: object, unit: object) -> object:
    if isinstance(value, tuple):
        return tuple(_times(each, unit) for each in value)
    assert isinstance(value, Fraction) and isinstance(unit, Fraction)
    return value * unit


def _unknown(written: str, known: Iterable[str], table: Key) -> str:
    if table and written in (*SECTIONS, "extends", "name", "title", "year", "author", "edition"):
        return f"does not belong in [{'.'.join(table)}]. Put it above the first [heading]."
    return f"there is no such key. {suggest(written, known)}"
