"""The terminal: messages, progress bars, and letters that it cannot show."""

import codecs
import io
import sys
import time
import unicodedata
from collections.abc import Iterator, Sequence
from typing import TypeVar

import click

T = TypeVar("T")

_PATIENCE_SECONDS = 0.7
# One sign for one, so that columns stay in line.
_STAND_INS = dict(zip("′″°−–—±×Δ≠’‘“”…→·", "'\"d---~xD#''\"\".>.", strict=True))


def _without_marks(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    plain = (
        _STAND_INS.get(char) or unicodedata.normalize("NFKD", char)[0]
        for char in error.object[error.start : error.end]
    )
    return "".join(char if char.isascii() else "?" for char in plain), error.end


def prepare_streams() -> None:
    """Where the encoding has no ā or ′, print a and ' instead of failing."""
    codecs.register_error("without_marks", _without_marks)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="without_marks")


def use_utf8() -> None:
    """Data is UTF-8 whatever the terminal's encoding, so that nothing is lost from it."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors=sys.stdout.errors, newline="")


def warn(message: str) -> None:
    print(message, file=sys.stderr)


class ProgressBar:
    """Shows the outermost loop, and only once it has kept the user waiting."""

    def __init__(self) -> None:
        self._busy = False

    def __call__(self, items: Sequence[T], label: str) -> Iterator[T]:
        if self._busy or len(items) < 2:
            yield from items
            return
        self._busy, began, done = True, time.monotonic(), 0
        try:
            while done < len(items) and time.monotonic() - began < _PATIENCE_SECONDS:
                yield items[done]
                done += 1
            if done < len(items):
                with click.progressbar(items[done:], label=label, file=sys.stderr) as bar:
                    yield from bar
        finally:
            self._busy = False
