"""The line on which each key of a canon file stands, which tomllib does not tell."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from attrs import field, frozen

from siddhanta.bodies import BODY_NAMES
from siddhanta.canon.document import Document, check_format, parse, read_text
from siddhanta.canon.mistakes import UNKNOWN_TABLE, CanonError, Key, Mistakes
from siddhanta.names import search_key

_MOST_BROKEN_LINES = 10
# Strings and comments are matched whole, so that a bracket inside one is not counted.
_TOKEN = re.compile(
    r'"""(?:[^\\]|\\.)*?"{3,5}'
    r"|'''.*?'{3,5}"
    r'|"(?:[^"\\\n]|\\[^\n])*"'
    r"|'[^'\n]*'"
    r"|#[^\n]*"
    r"|[][{}\n]",
    re.DOTALL,
)


class _Statement(NamedTuple):
    """A heading, or a key with its value, which may run over several lines."""

    line: int
    text: str

    @property
    def is_heading(self) -> bool:
        return self.text.lstrip().startswith("[")


@frozen
class Lines:
    by_key: Mapping[Key, int] = field(factory=dict)

    def of(self, key: Key) -> int:
        """The line of a key, or else of the nearest table round it, or else 0."""
        plain = tuple(map(_plain, key))
        for length in range(len(plain), 0, -1):
            if line := self.by_key.get(plain[:length]):
                return line
        return 0


@lru_cache(maxsize=1024)
def _plain(name: str) -> str:
    """One spelling for all those that the format accepts."""
    return search_key(BODY_NAMES.get(name) or name)


def read_with_lines(file: Path, mistakes: Mistakes) -> tuple[Document, Lines]:
    """The tables of a file and their lines. What is not TOML is left out, as a mistake."""
    statements = list(_statements(read_text(file)))
    syntax = Mistakes()
    while True:
        try:
            document = parse(file, "".join(each.text for each in statements))
            check_format(file, document)
            break
        except CanonError as error:
            (mistake,) = error.mistakes
            if not mistake.line or len(syntax.found) == _MOST_BROKEN_LINES:
                syntax.raise_any()
                raise
            statements, table = _without(statements, mistake.line)
            syntax.found.append(mistake._replace(lost=table))
    mistakes.found += syntax.found
    return document, _lines_of(statements)


def _statements(text: str) -> Iterator[_Statement]:
    start, line, depth = 0, 1, 0
    for token in _TOKEN.finditer(text):
        if token[0] in ("[", "{"):
            depth += 1
        elif token[0] in ("]", "}"):
            depth -= 1
        elif token[0] == "\n":
            statement = _Statement(line, text[start : token.end()])
            if depth <= 0 or statement.is_heading:
                yield statement
                start, line, depth = token.end(), line + statement.text.count("\n"), 0
    yield _Statement(line, text[start:])


def _without(statements: list[_Statement], line: int) -> tuple[list[_Statement], Key]:
    """Blank the statement at a line, with all under it if it is a heading. Say what is lost."""
    first = max(n for n, each in enumerate(statements) if each.line <= line)
    broken, end = statements[first], first + 1
    while broken.is_heading and end < len(statements) and not statements[end].is_heading:
        end += 1
    blanks = [_Statement(at, "\n" * text.count("\n")) for at, text in statements[first:end]]
    headings = [each for each in statements[: first + 1] if each.is_heading]
    word = re.search(r"\w+", (headings[-1] if headings else broken).text)
    table = (word[0].lower(),) if word else UNKNOWN_TABLE
    # An open bracket swallows the rest of the file, and every value may come from the parent.
    lost = () if table == ("extends",) or "\n[" in broken.text else table
    return [*statements[:first], *blanks, *statements[end:]], lost


def _lines_of(statements: list[_Statement]) -> Lines:
    lines: dict[Key, int] = {}
    table: Key = ()
    for statement in statements:
        if statement.text.lstrip()[:1] in ("", "#"):
            continue
        keys = list(_keys(tomllib.loads(statement.text), () if statement.is_heading else table))
        for key in keys:
            lines.setdefault(key, statement.line)
        if statement.is_heading:
            table = keys[-1]
    return Lines(lines)


def _keys(tables: Document, outer: Key) -> Iterator[Key]:
    if len(outer) < 8:  # no key of the format lies deeper
        for name, value in tables.items():
            yield (*outer, _plain(name))
            if isinstance(value, dict):
                yield from _keys(value, (*outer, _plain(name)))
