"""The columns that a command reads, and how a header names them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import islice

from attrs import field, frozen

from siddhanta.calendar.reading.scripts import spellings
from siddhanta.names import Names, search_key
from siddhanta_compare.spreadsheets.grids import MOST_COLUMNS, Line

_MOST_TITLE_LINES = 50
_LONGEST_HEADING = 80
# Words of a heading that say nothing about what its column holds. "CE" or "modern" would.
_EMPTY_WORDS = re.compile(
    r"\b(?:name of|the|name|number|no|nr|(?:as |if )?(?:given|stated|written|recorded|any)|"
    r"decimal|degrees|deg)\b|°\s*[NE]?",
    re.IGNORECASE,
)


@frozen(kw_only=True)
class Columns:
    """The columns that a command reads."""

    synonyms: Mapping[str, Sequence[str]]
    """Each column's usual name, with the headings that are renamed to it."""
    other_headings: Mapping[str, Sequence[str]] = field(factory=dict)
    """Further headings for a column that the file would otherwise lack. They are not renamed."""
    essential: Sequence[str]
    """A line is the header if it names all of these."""
    sufficient: Sequence[Sequence[str]] = ()
    """If no line does, one that names all of one of these sets will do."""
    needed: str
    """What the header must have, in the words of an error message."""
    most_records: int = 20_000

    @cached_property
    def _synonyms(self) -> Names[str]:
        return Names("column", ((name, [name, *more]) for name, more in self.synonyms.items()))

    @cached_property
    def _all_headings(self) -> Names[str]:
        entries = [*self.synonyms.items(), *self.other_headings.items()]
        return Names("column", ((name, [name, *more]) for name, more in entries))

    def renamed(self, heading: str) -> str | None:
        """Return the usual name of a heading, if it is that name or a synonym."""
        return self._synonyms.get(heading)

    def meant_by(self, heading: str) -> str | None:
        """Return the column that a heading names in any way, such as "Star (nakṣatra)"."""
        if len(heading) > _LONGEST_HEADING or heading.isdigit():
            return None
        if whole := self._in_any_script(heading):
            return whole
        parts = re.split(r"[()\[\]/]", _EMPTY_WORDS.sub("", heading.replace("_", " ")))
        meanings = {self._in_any_script(part) for part in parts if search_key(part)}
        return meanings.pop() if len(meanings) == 1 else None

    def _in_any_script(self, words: str) -> str | None:
        found = map(self._all_headings.get, spellings(words.strip(), in_scheme=False))
        return next(filter(None, found), None)

    def header_among(self, lines: Iterable[Line]) -> "Header | None":
        """Return the line near the top that is most like the header, if any names a column."""
        filled = (line for line in lines if any(cell.strip() for cell in line.cells))
        best: Header | None = None
        for line in islice(filled, _MOST_TITLE_LINES):
            named = frozenset(filter(None, map(self.meant_by, line.cells[: MOST_COLUMNS + 1])))
            header = Header(
                line,
                named,
                missing=tuple(name for name in self.essential if name not in named),
                is_enough=any(
                    named.issuperset(each) for each in (self.essential, *self.sufficient)
                ),
            )
            if named and (best is None or header.merit > best.merit):
                best = header
            elif best and not best.missing:
                break  # only the second line of a header of two lines could have been better
        return best


@frozen
class Header:
    """A line that names some columns."""

    line: Line
    named: frozenset[str]
    missing: tuple[str, ...]
    """The essential columns that it does not name."""
    is_enough: bool

    @property
    def merit(self) -> tuple[bool, int, int]:
        """A score for sorting. The line with the greatest is taken as the header."""
        return self.is_enough, -len(self.missing), len(self.named)
