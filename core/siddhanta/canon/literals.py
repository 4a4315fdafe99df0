"""The numbers of a canon file as they are written, for a plugin that has rules of its own."""

from fractions import Fraction
from pathlib import Path

from siddhanta.angles import parse_number
from siddhanta.bodies import Body
from siddhanta.canon.document import read_document
from siddhanta.canon.mistakes import fault


class Literals:
    """The numbers of a canon `file`, read by dotted key as they are written.

    It applies no `extends`, units or checks, and so is quick to load.
    """

    def __init__(self, file: Path) -> None:
        self.file = file
        self._tables = read_document(file)

    def _at(self, key: str) -> object:
        found: object = self._tables
        for part in key.split("."):
            if not isinstance(found, dict) or part not in found:
                raise fault(self.file, key, "is missing.")
            found = found[part]
        return found

    def _keys(self, key: str) -> list[str]:
        table = self._at(key)
        return list(table) if isinstance(table, dict) else []

    def number(self, key: str, short: str = "value") -> Fraction:
        """Return the number at `key`. If a table stands there, return its entry `short`."""
        given = self._at(f"{key}.{short}" if self._keys(key) else key)
        return Fraction(given) if isinstance(given, int) else parse_number(str(given))

    def whole(self, key: str, short: str = "value", times: Fraction | int = 1) -> int:
        """Return the `number` of `key` and `short`, multiplied by `times`. It must be whole."""
        value = self.number(key, short) * times
        if value.denominator != 1:
            raise fault(self.file, key, "the plugin needs a whole number here.")
        return value.numerator

    def wholes(self, key: str) -> tuple[int, ...]:
        """Return the list of whole numbers at `key`."""
        entries = self._at(key)
        if not isinstance(entries, list) or not all(isinstance(each, int) for each in entries):
            raise fault(self.file, key, "the plugin needs a list of whole numbers here.")
        return tuple(entries)

    def bodies(self, table: str, having: str = "") -> list[Body]:
        """Return the bodies that a `table` lists, or only those `having` that key, in order."""
        listed = [Body(name) for name in self._keys(table) if name in list(Body)]
        return [body for body in listed if not having or having in self._keys(f"{table}.{body}")]

    def by_body(self, table: str, short: str = "value", times: int = 1) -> dict[Body, int]:
        """Return for each body of a `table` its `whole` number, with `short` and `times`."""
        return {body: self.whole(f"{table}.{body}", short, times) for body in self.bodies(table)}

    def epicycles(self, table: str) -> dict[Body, tuple[Fraction, Fraction]]:
        """Return for each body of a `table` its epicycles at the anomalies 0° and 90°."""
        return {
            body: (
                self.number(f"{table}.{body}.epicycle_at_0"),
                self.number(f"{table}.{body}.epicycle_at_90"),
            )
            for body in self.bodies(table)
        }
