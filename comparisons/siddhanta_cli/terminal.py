"""The terminal: messages, progress bars, and letters that it cannot show."""

import codecs
import io
import re
import sys
import time
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO, TypeVar

import click

T = TypeVar("T")

_PATIENCE_SECONDS = 0.7
_STEERING = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)")
# One character for one, so that columns stay in line.
_STAND_INS = dict(zip("′″°−–—±×Δ≠’‘“”…→·", "'\"d---~xD#''\"\".>.", strict=True))


def _without_marks(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    plain = (
        _STAND_INS.get(char) or unicodedata.normalize("NFKD", char)[0]
        for char in error.object[error.start : error.end]
        if not unicodedata.combining(char)
    )
    return "".join(char if char.isascii() else "?" for char in plain), error.end


def prepare_streams() -> None:
    """Where the encoding has no ā or ′, print a and ' instead of failing."""
    codecs.register_error("without_marks", _without_marks)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="without_marks")


def print_result(pieces: Iterable[str], stream: TextIO, *, utf8: bool) -> None:
    """Print text. With `utf8` the stream's own encoding is ignored, so that nothing is lost."""
    if utf8 and isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    stream.writelines(map(_harmless, pieces) if stream.isatty() else pieces)


def warn(message: str) -> None:
    print(_harmless(message), file=sys.stderr)


def _harmless(text: str) -> str:
    """The text with whatever would steer a terminal spelled out, as JSON spells it."""
    return _STEERING.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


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
