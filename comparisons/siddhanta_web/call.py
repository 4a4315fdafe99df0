"""One call of a public function. It gives the table, the command, the Python and the downloads."""

import json
import re
import shlex
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from attrs import evolve, frozen

import siddhanta_compare
from siddhanta_compare import Table
from siddhanta_compare.analyses.typed_table import TypedTable
from siddhanta_compare.flags import flag_for

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Argument = str | float | bool | tuple[str, ...]

_WIDTH = 88


@frozen
class Call:
    """A function of `siddhanta_compare`, by its name, with its arguments."""

    function: str
    positional: tuple[Argument, ...]
    keywords: tuple[tuple[str, Argument], ...]
    is_laid_out: bool = True

    @classmethod
    def of(cls, function: str, /, *positional: Argument, **keywords: Argument | None) -> Self:
        """Return the call. A keyword that is None, False or empty is left to its default."""
        given = tuple(
            (name, value)
            for name, value in keywords.items()
            if value is not None and value is not False and value not in ("", ())
        )
        return cls(function, positional, given)

    def without_layout(self) -> Self:
        """Return the call for a result that the page draws or offers, and does not print."""
        return evolve(self, is_laid_out=False)

    def table(self) -> Table:
        """Run the call, or return its table from a moment ago."""
        return _table(self, Path.cwd())

    def results(self) -> Any:
        """Return the typed results from which the table was made."""
        table = self.table()
        assert isinstance(table, TypedTable)
        return table.results

    def figure(self) -> "Figure":
        return self.table().plot()

    @property
    def command(self) -> str:
        """The command that prints the same table, for a POSIX shell."""
        positional = [str(each) for each in self.positional]
        options = []
        for name, value in self.keywords:
            flag = flag_for(name)
            for each in value if isinstance(value, tuple) else [value]:
                options += [flag] if each is True else [flag, str(each)]
        words = [*positional, *options]
        if any(re.match(r"-\D", each) for each in positional):  # it would be read as a flag
            words = [*options, "--", *positional]
        return shlex.join(["siddhanta", self.function, *words])

    @property
    def python(self) -> str:
        """A program that leaves the same table in the variable ``table``."""
        arguments = [_literal(each) for each in self.positional]
        arguments += [f"{name}={_literal(value)}" for name, value in self.keywords]
        line = f"table = {self.function}({', '.join(arguments)})"
        if len(line) > _WIDTH:
            line = f"table = {self.function}(\n" + "".join(f"    {a},\n" for a in arguments) + ")"
        return f"from siddhanta_compare import {self.function}\n\n{line}"


def _literal(value: Argument) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str | tuple) else repr(value)


@lru_cache(maxsize=8)
def _table(call: Call, folder: Path) -> Table:
    """Run a call. The `folder` is part of the cache's key, since two uploads may have one name."""
    function = getattr(siddhanta_compare, call.function)
    table: Table = function(*call.positional, **dict(call.keywords))
    return table
