"""Collecting the mistakes of a canon file, so that all are reported at once."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from siddhanta.errors import InputError

Key = tuple[str, ...]
MOST_SHOWN = 40
UNKNOWN_TABLE = ("?",)
"""The value of `Mistake.lost` when we cannot tell which table was meant."""


class Mistake(NamedTuple):
    file: Path
    key: str
    cause: str
    line: int = 0
    """0 if the file has no line for it."""
    wants: str = ""
    """The table from which something is absent, if that is the complaint."""
    lost: Key | None = None
    """What could not be read because of it. The empty key stands for the whole file."""

    def __str__(self) -> str:
        line = f"line {self.line}" if self.line else ""
        message = ": ".join(filter(None, (str(self.file), self.key or line, self.cause)))
        return f"{message} ({line})" if self.key and line else message

    def follows_from(self, other: "Mistake") -> bool:
        """Whether this mistake may disappear once the other is corrected."""
        if other.lost is None or other is self:
            return False
        if self.wants and other.lost[:1] in ((self.wants,), UNKNOWN_TABLE):
            return True
        return self.lost is None and tuple(self.key.split("."))[: len(other.lost)] == other.lost


class CanonError(InputError):
    """One or more mistakes in a canon file. The message has a line for each."""

    mistakes: tuple[Mistake, ...] = ()


def causes_among(mistakes: Sequence[Mistake]) -> list[Mistake]:
    """The mistakes that do not follow from another, in the order of their files and lines."""
    causes = [each for each in mistakes if not any(map(each.follows_from, mistakes))] or mistakes
    return sorted(causes, key=lambda each: (each.file, each.line))


def _error(mistakes: Iterable[Mistake]) -> CanonError:
    found = tuple(mistakes)
    lines = [str(each) for each in causes_among(found)]
    if len(lines) > MOST_SHOWN:
        lines[MOST_SHOWN:] = [f"There are more mistakes after these {MOST_SHOWN}."]
    error = CanonError("\n".join(lines))
    error.mistakes = found
    return error


def fault(
    file: Path, key: str, cause: str, line: int = 0, *, wants: str = "", lost: Key | None = None
) -> CanonError:
    """The error for one mistake."""
    return _error([Mistake(file, key, cause, line, wants, lost)])


class Mistakes:
    """The mistakes that have been found so far."""

    def __init__(self, found: Iterable[Mistake] = ()) -> None:
        self.found = list(found)

    def add(self, error: CanonError, suffix: str = "") -> None:
        """Keep each mistake that is new, with a `suffix` after its cause."""
        for mistake in error.mistakes:
            if len(self.found) < 10 * MOST_SHOWN and mistake not in self.found:
                self.found.append(mistake._replace(cause=mistake.cause + suffix))

    @contextmanager
    def catching(self, suffix: str = "") -> Iterator[None]:
        """Run a block. If it raises a mistake, keep that and go on after the block."""
        try:
            yield
        except CanonError as error:
            self.add(error, suffix)

    def raise_any(self) -> None:
        if self.found:
            raise _error(self.found)
