"""A number as it is written, perhaps with digits lost."""

import re
import unicodedata
from itertools import product

from attrs import frozen

from siddhanta.calendar.elements import RANGES, Element, Numbers, written_numbers

# The values that a number is expected to have in each role.
DAYS_OF_A_MONTH = RANGES[Element.SOLAR_DAY]
REGNAL_YEARS = range(1, 100)
KALI_YEARS = range(3000, 5300)
KALI_DAYS = range(1_000_000, 2_000_000)

_MOST_LOST = 4
_LOST_RUN = re.compile(r"\?+|\.+")


@frozen
class Number:
    """Either a `pattern` of digits, or the `values` of a sum, a range or a word."""

    pattern: str = ""
    """``?`` is one lost digit. Dots are lost digits too, but editors do not count them."""
    values: Numbers = frozenset()
    others: tuple[int, ...] = ()
    """What the words mean if one of them has a rarer sense."""
    is_ordinal: bool = False
    may_be_cut: bool = False
    """One dot follows it, before a comma. After a short year, that stands for lost digits."""
    decimal: float | None = None
    """The value of a number with a point, which can only be degrees or a time."""
    origin: str = ""
    """How the value was got, if it was not written in digits."""

    @classmethod
    def of(cls, *values: int, origin: str = "") -> "Number":
        return cls(values=frozenset(values), origin=origin)

    def __str__(self) -> str:
        return self.pattern or written_numbers(self.values)

    @property
    def exact(self) -> int | None:
        """The value, if there is only one."""
        return min(self.values) if len(self.values) == 1 else None

    @property
    def amount(self) -> float | None:
        return self.exact if self.decimal is None else self.decimal

    def within(self, allowed: range) -> Numbers:
        """Return the values that it can have among those that are `allowed`."""
        if not self.pattern:
            return self.values if all(each in allowed for each in self.values) else frozenset()
        [lost, *_] = _LOST_RUN.findall(self.pattern)
        as_written = _filled(self.pattern, allowed)
        if as_written and "?" in lost:
            return as_written
        by_width = [
            _filled(self.pattern.replace(lost, "?" * width, 1), allowed) for width in (3, 2, 1)
        ]
        found = as_written | next(filter(None, by_width), frozenset())
        is_at_an_end = self.pattern.startswith(lost) or self.pattern.endswith(lost)
        if is_at_an_end and (not found or ("." in lost and allowed.stop <= REGNAL_YEARS.stop)):
            found |= _filled(self.pattern.replace(lost, "", 1), allowed)  # the gap is beside it
        return found


def _filled(pattern: str, allowed: range) -> Numbers:
    lost = len(re.findall(r"[?.]", pattern))
    if lost > _MOST_LOST or len(pattern) > len(str(allowed.stop)):
        return frozenset()
    template = re.sub(r"[?.]", "{}", pattern)
    written = (template.format(*digits) for digits in product("0123456789", repeat=lost))
    return frozenset(int(each) for each in written if each[0] != "0" and int(each) in allowed)


def from_digits(written: str) -> Number:
    """Read digits among an editor's signs: ``14[5]2``, ``1[3*]4``, ``120*``, ``132[.]``."""
    if re.fullmatch(r"-?\d+\.\d+", written):
        return Number(decimal=float(written))
    written = re.sub(r"(?<=\d)\*(?=\])", "", written)  # supplied, and not lost
    written = re.sub(r"\[\.+\]", lambda dots: "?" * (len(dots[0]) - 2), written)
    pattern = re.sub(r"[\[\], ]", "", re.sub("[*xX_]", "?", written.replace("…", "...")))
    if re.fullmatch(r"-?\d+", pattern):
        return Number.of(int(pattern))
    return Number(pattern.removeprefix("-"))


def from_tens_and_hundreds(written: str) -> Number:
    """Read Tamil or Malayalam numerals with signs for ten, a hundred and a thousand."""
    total = digit = 0
    for char in written:
        value = int(unicodedata.numeric(char))
        if value < 10:
            digit = 10 * digit + value
        else:
            total += (digit or 1) * value
            digit = 0
    return Number.of(total + digit)
