"""Checking the tables of one file against the schema, and turning them into values."""

import re
from collections.abc import Callable, Iterable
from itertools import combinations
from pathlib import Path
from typing import TypeVar

from attrs import evolve, field, frozen

from siddhanta.bodies import BODY_NAMES
from siddhanta.canon.constants import Constant, Key
from siddhanta.canon.document import Document
from siddhanta.canon.heading import HEADING
from siddhanta.canon.layers import Layer
from siddhanta.canon.lines import Lines
from siddhanta.canon.mistakes import UNKNOWN_TABLE, CanonError, Mistakes, fault
from siddhanta.canon.schema import FACTORS, FOR_ALL_BODIES, SECTIONS, Shape
from siddhanta.canon.values import one_of, scaled_by, words
from siddhanta.errors import InputError
from siddhanta.names import quoted, search_key, suggest
from siddhanta.rules import Standing

T = TypeVar("T")

CITING = ("verse", "standing")
TOP_KEYS = (*HEADING, "extends", "caveat", "variants", "accept", *CITING)
MOST_NAMES = 50
_standing = one_of(Standing)


@frozen
class Reader:
    """Reads the tables of a file, or of the variant at `prefix` in it.

    A key that cannot be read is added to the mistakes and left out, and the reading goes on.
    """

    file: Path
    lines: Lines
    mistakes: Mistakes
    prefix: Key = ()
    _layer: Layer = field(init=False, factory=Layer)

    def fault(self, key: Key, cause: str, wants: str = "") -> CanonError:
        shown = (part if re.fullmatch(r"\w{1,60}", part) else quoted(part) for part in key)
        name, line = ".".join((*self.prefix, *shown)), self.lines.of((*self.prefix, *key))
        return fault(self.file, name, cause, line, wants=wants, lost=None if wants else _lost(key))

    def _at(self, key: Key, cited: Constant | None = None) -> Constant:
        path = (*self.prefix, *key)
        return evolve(cited or Constant(None, self.file), path=path, line=self.lines.of(path))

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
                cause = _unknown(written, spellings.values(), key)
                self.mistakes.add(self.fault((*key, written), cause))
            elif name in table:
                self.mistakes.add(self.fault((*key, written), f"{name} is given twice."))
            else:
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

    def reasons(self, key: Key, given: object) -> dict[str, Constant]:
        """The words under a table with any keys, by their dotted names without the table's."""
        if not isinstance(given, dict) or len(key) > 4:
            if len(key) == 1:
                raise self.fault(
                    key, 'a table is needed here, with lines like mean.sun = "reason".'
                )
            return {".".join(key[1:]): self._constant(key, words, given, self._at(key))}
        found: dict[str, Constant] = {}
        for name, value in given.items():
            with self.mistakes.catching():
                found |= self.reasons((*key, name), value)
        return found

    def layer(self, tables: Document) -> Layer:
        """The values of a table whose keys `table` has checked."""
        cited = self._cited((), tables, Constant(None, self.file))
        for name, shape in SECTIONS.items():
            given = tables.get(name)
            with self.mistakes.catching():
                if given is False:
                    self._layer.removed[name,] = self._at((name,))
                elif given is not None and (shape.bodies or shape.named):
                    self._section(name, shape, given, cited)
                elif given is not None:
                    self._keep((name,), self._entry((name,), shape, given, cited))
        for table in list(self._layer.only_cited):
            if any(key[: len(table)] == table for key in self._layer.changed_keys):
                del self._layer.only_cited[table]
        return self._layer

    def _cited(self, key: Key, table: Document, outer: Constant) -> Constant:
        """A verse and a standing hold for all that lies within their table."""
        with self.mistakes.catching():
            if "verse" in table:
                outer = evolve(outer, verse=self.value((*key, "verse"), _verse, table["verse"]))
        with self.mistakes.catching():
            if "standing" in table:
                standing = self.value((*key, "standing"), _standing, table["standing"])
                outer = evolve(outer, standing=standing)
        if table.keys() & CITING:
            self._layer.only_cited[key] = self._at(key, outer)
        return outer

    def _section(self, name: str, shape: Shape, given: object, outer: Constant) -> None:
        if shape.named:
            table, common = self.names((name,), given), [*CITING]
            misplaced = sorted(table.keys() & shape.keys.keys())
            if misplaced:
                raise self.fault((name, misplaced[0]), f"goes under a name: [{name}.yuga].")
        else:
            common = [*shape.keys, *CITING]
            table = self.table((name,), given, [*shape.bodies, *common], bodies=True)
        cited = self._cited((name,), table, outer)
        shared = {}
        for key in table:
            if key in common and key not in CITING:
                with self.mistakes.catching():
                    shared[key] = self._constant((name, key), shape.keys[key], table[key], cited)
        entries = {}
        for member in map(str, table):
            if member not in common:
                with self.mistakes.catching():
                    entries[member] = self._member((name, member), shape, table[member], cited)
        self._share_out(name, shared, entries, cited)
        for member, constants in entries.items():
            with self.mistakes.catching():
                self._keep((name, member), constants or {})

    def _member(
        self, key: Key, shape: Shape, given: object, cited: Constant
    ) -> dict[str, Constant] | None:
        """The values of one body or one period, or None if the file removes it."""
        if shape.bodies and key[1] not in shape.bodies:
            proper = shape.elsewhere.get(BODY_NAMES.find(key[1]))
            choice = f"Write it as {proper}." if proper else suggest("", shape.bodies)
            raise self.fault(key, f"does not belong in [{key[0]}]. {choice}")
        if given is False:
            self._layer.removed[key] = self._at(key)
            return None
        return self._entry(key, shape, given, cited)

    def _share_out(
        self,
        name: str,
        shared: dict[str, Constant],
        entries: dict[str, dict[str, Constant] | None],
        cited: Constant,
    ) -> None:
        """Give each key that stands directly under a heading to the bodies that can use it."""
        for key, constant in shared.items():
            users = [
                own
                for own in entries.values()
                if own is not None
                and key not in own
                and (key != "share" or "yearly" in own or "yearly" in shared)
                and not any(SECTIONS[name].rivals(key, other) for other in own)
            ]
            for own in users:
                own[key] = _cited_like(constant, cited, own)
            if key == "unit" and len({"table" in own for own in users}) > 1:
                raise self.fault((name, key), "would scale epicycles and tables. Give it by body.")
            if not users and (name, key) in FOR_ALL_BODIES:
                self._layer.for_all[name, key] = constant
            elif key == "order":
                self._layer.for_the_rest[name, key] = constant
            elif not users:
                cause = f"applies to none of the bodies under [{name}] here."
                self.mistakes.add(self.fault((name, key), cause, wants=name))

    def _entry(self, key: Key, shape: Shape, given: object, outer: Constant) -> dict[str, Constant]:
        if shape.short and (not isinstance(given, dict) or "value" in given):
            return {shape.short: self._constant(key, shape.keys[shape.short], given, outer)}
        table = self.table(key, given, [*shape.keys, *CITING])
        cited = self._cited(key, table, outer)
        constants = {}
        for name, value in table.items():
            if value is False:
                self._layer.removed[*key, name] = self._at((*key, name))
            elif name not in CITING:
                with self.mistakes.catching():
                    constants[name] = self._constant((*key, name), shape.keys[name], value, cited)
        return constants

    def _constant(
        self, key: Key, read: Callable[[object], object], given: object, cited: Constant
    ) -> Constant:
        if isinstance(given, dict):
            table = self.table(key, given, ["value", *CITING])
            if "value" not in table:
                raise self.fault((*key, "value"), "is missing.")
            given, cited = table["value"], self._cited(key, table, cited)
            self._layer.only_cited.pop(key, None)
        return evolve(self._at(key, cited), value=self.value(key, read, given), written=given)

    def _keep(self, key: Key, constants: dict[str, Constant]) -> None:
        for first, second in combinations(constants, 2):
            if SECTIONS[key[0]].rivals(first, second):
                raise self.fault(key, f"{first} and {second} do not go together. Give only one.")
        # A factor is multiplied in at once, so that it never rescales another file's value.
        for name in constants.keys() & FACTORS.keys():
            factor, scaled = constants.pop(name), constants.keys() & FACTORS[name]
            if not scaled:
                cause = "needs the value that it multiplies beside it."
                raise self.fault((*key, name), cause, wants=key[0])
            for each in scaled:
                value = scaled_by(constants[each].value, factor.value)
                constants[each] = evolve(constants[each], value=value, unit=factor)
        self._layer.constants.update({(*key, name): each for name, each in constants.items()})


def _cited_like(shared: Constant, section: Constant, own: dict[str, Constant]) -> Constant:
    """A value that all bodies share is cited with each, unless it has a verse of its own."""
    if not own or evolve(shared, value=None) != section:
        return shared
    first = next(iter(own.values()))
    return evolve(shared, verse=first.verse, standing=first.standing)


def _verse(given: object) -> str:
    if not isinstance(given, str):
        raise InputError('put it in quotes, so that "2.10" is not 2.1.')
    return words(given)


def _lost(key: Key) -> Key:
    """The part of a canon that is incomplete when this key cannot be read."""
    if key == ("extends",):
        return ()
    if not key or key[0] not in SECTIONS:
        return key[:1] if key and key[0] in TOP_KEYS else UNKNOWN_TABLE
    return key[:1] if key[1:2] and key[1] in SECTIONS[key[0]].keys else key[:2]


def _unknown(written: str, known: Iterable[str], table: Key) -> str:
    if table and written in (*SECTIONS, "extends", "name", "title", "year", "author", "edition"):
        return f"does not belong in [{'.'.join(table)}]. Put it above the first [heading]."
    return f"there is no such key. {suggest(written, known)}"
