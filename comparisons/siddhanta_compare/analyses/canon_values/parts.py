"""Parts of a canon's values, and canons made of them."""

from collections.abc import Iterable, Mapping
from itertools import product

from attrs import evolve

from siddhanta import Body
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Constant, Key
from siddhanta.canon.schema import BIJA_OF
from siddhanta.dates import civil_date, civil_day

Constants = Mapping[Key, Constant]
Changes = Mapping[Key, Constant | None]
"""New values by key. None removes one."""


def motion_tables(body: Body, section: str = "mean") -> tuple[Key, Key]:
    """Return the tables of a body's mean motion, apogee or node, and of its bīja."""
    return (section, body.value), (BIJA_OF[section], body.value)


TIME_TABLES: tuple[Key, ...] = (("zodiac",), ("epoch",), ("periods",), *motion_tables(Body.SUN))
"""The tables on which every mean place rests."""


def dotted(key: Key) -> str:
    return ".".join(key)


def spelling(written: object) -> str:
    """Return a value as its file has it. TOML drops the marks between thousands."""
    is_long = isinstance(written, int) and abs(written) >= 10_000
    return f"{written:_}" if is_long else str(written)


def overlap(first: Iterable[Key], second: Iterable[Key]) -> bool:
    """Return whether a key or table of one group is, or lies in, one of the other."""
    return any(a[: len(b)] == b[: len(a)] for a, b in product(first, second))


def part_of(constants: Constants, tables: Iterable[Key]) -> dict[Key, Constant]:
    """Return the values that lie in some tables."""
    wanted = set(tables)
    return {
        key: constant
        for key, constant in constants.items()
        if key[:1] in wanted or key[:2] in wanted or key in wanted
    }


def values_of(constants: Changes) -> dict[Key, object]:
    """Return the bare values, so that two files can be compared."""
    return {key: each.value for key, each in constants.items() if each}


def with_entry(constant: Constant, entry: int, value: object) -> Constant:
    """Return a list in which one entry has another value."""
    assert isinstance(constant.value, tuple)
    return evolve(constant, value=(*constant.value[:entry], value, *constant.value[entry + 1 :]))


def edited(canon: CanonText, changes: Changes, only: Iterable[Key] | None = None) -> CanonText:
    """Return a changed copy of a canon. With `only` some tables, it is much quicker to build."""
    constants = {key: each for key, each in {**canon.contents.constants, **changes}.items() if each}
    return canon.with_constants(constants if only is None else part_of(constants, only))


def without_table(canon: CanonText, table: Key) -> CanonText:
    return edited(canon, dict.fromkeys(part_of(canon.contents.constants, [table])))


def with_variant(canon: CanonText, name: str) -> CanonText:
    """Return the canon with one more of its variants. It is checked on first use."""
    return canon.with_constants(canon.contents.with_variants([name]).constants)


def usual_year(canon: CanonText) -> int:
    """Return the year of a canon. For an undated one it is that of its epoch, or else 500."""
    if canon.about.year is not None:
        return canon.about.year
    epoch = civil_date(civil_day(canon.epoch)).year
    return epoch if 0 < epoch < 2200 else 500
