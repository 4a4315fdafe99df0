"""The slips that people make in copying a number, and how to undo each."""

import re
from collections.abc import Iterator
from enum import Enum
from itertools import pairwise

_DIGITS = "0123456789"
_LEADING_ZERO = re.compile(r"(?:^|[-+/(])0_?[0-9]")
_MINUTES = "′'’"
_SECONDS = "″”"


class Slip(Enum):
    """What went wrong. The cost is about minus the logarithm of its chance."""

    SWAPPED = ("two digits are swapped", 1.0)
    DROPPED = ("a digit is missing", 2.0)
    DOUBLED = ("a digit is doubled", 1.0)
    MISREAD = ("a digit is misread", 3.0)
    SIGN = ("it is out by a sign of 30°", 1.5)
    MINUS = ("plus and minus are confused", 0.5)
    UNIT = ("degrees, minutes and seconds are confused", 1.0)
    POINT = ("a point and a semicolon are confused", 1.0)
    CHOICE = ("it is the wrong one of the choices", 1.0)
    BODIES = ("the values of two bodies are swapped", 1.5)

    def __init__(self, description: str, cost: float) -> None:
        self.description, self.cost = description, cost


def corrections(written: str, *, is_angle: bool, is_longitude: bool) -> Iterator[tuple[str, Slip]]:
    """Yield each spelling that one slip would turn into `written`. Some are not numbers."""
    yield from _of_minus(written)
    yield from _of_units(written, is_angle)
    if is_longitude:
        yield from _of_signs(written)
    for spelling, slip in _of_digits(written):
        if _LEADING_ZERO.search(written) or not _LEADING_ZERO.search(spelling):
            yield _regrouped(spelling), slip


def _of_digits(written: str) -> Iterator[tuple[str, Slip]]:
    places = [n for n, character in enumerate(written) if character in _DIGITS]
    for left, right in pairwise(places):
        between = written[left + 1 : right]
        if between in ("", "_", "."):
            swapped = written[right] + between + written[left]
            yield written[:left] + swapped + written[right + 1 :], Slip.SWAPPED
            if written[left] == written[right]:
                yield written[:right] + written[right + 1 :], Slip.DOUBLED
    ends = [number.end() for number in re.finditer("[0-9][0-9_]*", written)]
    for digit in _DIGITS:
        for place in (*places, *ends):
            yield written[:place] + digit + written[place:], Slip.DROPPED
        for place in places:
            yield written[:place] + digit + written[place + 1 :], Slip.MISREAD


def _regrouped(spelling: str) -> str:
    """Return the spelling with its _ between thousands in the right places again."""
    return re.sub(r"[0-9_]*_[0-9_]*", lambda n: f"{int(n[0].replace('_', '') or 0):_}", spelling)


def _of_minus(written: str) -> Iterator[tuple[str, Slip]]:
    if written[:1] not in "+-−":
        yield f"-{written}", Slip.MINUS
    for sign in re.finditer("[-+−]", written):
        other = "-" if sign[0] == "+" else "+"
        yield (written[: sign.start()] + other + written[sign.end() :]).lstrip("+"), Slip.MINUS
    if written[-1:] in ("E", "W"):
        yield written[:-1] + ("W" if written[-1] == "E" else "E"), Slip.MINUS


def _of_units(written: str, is_angle: bool) -> Iterator[tuple[str, Slip]]:
    marks = list(re.finditer(f"''|[°{_MINUTES}{_SECONDS}]", written))
    for mark in marks:
        for other in "°′″":
            yield written[: mark.start()] + other + written[mark.end() :], Slip.UNIT
    if not marks and is_angle:
        yield f"{written}′", Slip.UNIT
        yield f"{written}″", Slip.UNIT
    if "." in written:
        yield written.replace(".", ";"), Slip.POINT
    if ";" in written:
        yield written.replace(";", "."), Slip.POINT


def _of_signs(written: str) -> Iterator[tuple[str, Slip]]:
    """Yield the spellings a sign away, as when the current sign is counted as a completed one."""
    if signs := re.match(r"(\d+)(\s*s.*)", written):
        for step in (1, -1):
            yield f"{(int(signs[1]) + step) % 12}{signs[2]}", Slip.SIGN
    elif degrees := re.fullmatch(r"(\d{1,3})([°;.].*)?", written):
        for step in (30, -30):
            yield f"{(int(degrees[1]) + step) % 360}{degrees[2] or ''}", Slip.SIGN
