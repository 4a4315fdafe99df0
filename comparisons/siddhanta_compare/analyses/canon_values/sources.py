"""Parts of a canon's values, and canons made of them."""

from collections.abc import Iterable, Mapping
from itertools import product

from siddhanta.canon import CanonText
from siddhanta.canon.constants import Constant, Key
from siddhanta.dates import civil_date, civil_day

Constants = Mapping[Key, Constant]


def dotted(key: Key) -> str:
    return ".".join(key)


def spelling(written: object) -> str:
    """Return a value as its file has it. TOML drops the marks between thousands."""
    is_long = isinstance(written, int) and abs(written) >= 10_000
    return f"{written:_}" if is_long else str(written)


def is_within(key: Key, tables: Iterable[Key]) -> bool:
    """Return whether the key is one of the tables, or lies in one."""
    return any(key[: len(table)] == table for table in tables)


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


def small_canon(canon: CanonText, constants: Constants, tables: Iterable[Key]) -> CanonText:
    """Return a canon of only some tables of these values, which is much quicker to build."""
    return canon.with_constants(part_of(constants, tables))


def without_table(canon: CanonText, table: Key) -> CanonText:
    constants = canon.source.constants
    return canon.with_constants(
        {k: each for k, each in constants.items() if k[: len(table)] != table}
    )


def with_variant(canon: CanonText, name: str) -> CanonText:
    """Return the canon with one more of its variants. It is checked on first use."""
    return canon.with_constants(canon.source.with_variants([name]).constants)


def usual_year(canon: CanonText) -> int:
    """Return the year of a canon. For an undated one it is that of its epoch, or else 500."""
    if canon.about.year is not None:
        return canon.about.year
    epoch = civil_date(civil_day(canon.epoch)).year
    return epoch if 0 < epoch < 2200 else 500
