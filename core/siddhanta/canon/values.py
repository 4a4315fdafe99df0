"""The kinds of value that a key can take. Each reads what TOML gave, or says what is wrong."""

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import TypeVar

from siddhanta.angles import parse_number
from siddhanta.classical.steps import Correction, Order
from siddhanta.errors import InputError
from siddhanta.names import Names, quoted

E = TypeVar("E", bound=StrEnum)

LARGEST_NUMBER = 10**18
MOST_ENTRIES = 1_000
MOST_STEPS = 12
_LONGEST_WORDS = 1_000


def number(given: object) -> Fraction:
    if isinstance(given, bool) or not isinstance(given, int | Decimal | str):
        raise InputError('a number is needed here, such as 14, "13;40" or "2s 17°08′".')
    value = Fraction(given) if isinstance(given, int) else parse_number(str(given).lower())
    if abs(value) > LARGEST_NUMBER or 0 < abs(value) * LARGEST_NUMBER < 1:
        raise InputError("the size of a number lies between 10⁻¹⁸ and 10¹⁸, or is 0.")
    return value


def between(low: float, high: float, advice: str = "") -> Callable[[object], Fraction]:
    def read(given: object) -> Fraction:
        value = number(given)
        if not low <= value <= high:
            raise InputError(f"{quoted(given)} is not between {low:g} and {high:g}.{advice}")
        return value

    return read


def positive(given: object) -> Fraction:
    value = number(given)
    if value <= 0:
        raise InputError(f"must be greater than 0, and {quoted(given)} is not.")
    return value


def numbers(given: object) -> tuple[Fraction, ...]:
    if not isinstance(given, list) or not 2 <= len(given) <= MOST_ENTRIES:
        raise InputError(f"a list of 2 to {MOST_ENTRIES:,} numbers is needed, such as [0, 35, 67].")
    values = []
    for position, entry in enumerate(given, start=1):
        try:
            values.append(number(entry))
        except InputError as error:
            raise InputError(f"entry {position}: {error}") from None
    return tuple(values)


def east_longitude(given: object) -> Fraction:
    match = re.fullmatch(r"(.*)([EW])", given.strip()) if isinstance(given, str) else None
    degrees = between(-180, 180)(match[1] if match else given)
    return -degrees if match and match[2] == "W" else degrees


def words(given: object) -> str:
    if not isinstance(given, str) or not given.strip():
        raise InputError('words in quotes are needed here, "like these".')
    text = " ".join(given.split())
    if len(text) > _LONGEST_WORDS or re.search(r"[\x00-\x1f\x7f-\x9f]", text):
        raise InputError(f"give up to {_LONGEST_WORDS:,} characters, without control characters.")
    return text


def written_day(given: object) -> str:
    """A bare 1520-03-19 is a date to TOML. Its calendar is ours to decide."""
    text = given.isoformat() if isinstance(given, date) else words(given)
    if re.search(r"\d:\d\d|^jd(?!n)|^[+-]?\d+$", text, re.I):
        raise InputError(
            'give a day, such as "1520-03-19", "kali:0" or "JDN588466". The hour goes in time.'
        )
    return text


def one_of(choices: type[E]) -> Callable[[object], E]:
    names = Names("choice", ((each, [each.value]) for each in choices))
    return lambda given: names.find(words(given))


def order_of_steps(given: object) -> Order:
    """Read steps such as ``half sighra, half manda, repeat(manda, sighra)``."""
    names = Names("step", ((each, [each.value]) for each in Correction))
    text = words(given)
    order: list[Correction | tuple[Correction, ...]] = []
    if text.count(",") >= MOST_STEPS:
        raise InputError(f"there are {MOST_STEPS} steps at most.")
    for item in re.split(r",(?![^()]*\))", text):
        if match := re.fullmatch(r"\s*repeat\s*\(([^()]*)\)\s*", item, re.I):
            steps = tuple(names.find(each.strip()) for each in match[1].split(","))
            if not any(step.starts_from_mean for step in steps):
                raise InputError(
                    "this repeat would never end: it needs a step that goes back to the mean "
                    "place, such as manda."
                )
            order.append(steps)
        elif re.search("[()]", item):
            raise InputError("write a repeat as repeat(manda, sighra), and not one inside another.")
        else:
            order.append(names.find(item.strip()))
    return tuple(order)


def scaled_by(value: object, unit: object) -> object:
    """Return a number, or each number of a list, multiplied by a unit."""
    if isinstance(value, tuple):
        return tuple(scaled_by(each, unit) for each in value)
    assert isinstance(value, Fraction) and isinstance(unit, Fraction)
    return value * unit
