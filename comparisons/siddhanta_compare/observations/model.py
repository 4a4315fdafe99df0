"""The dated longitudes of a file, as arrays."""

from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum, StrEnum
from functools import cached_property
from typing import Any

import numpy as np
from attrs import evolve, fields, frozen
from numpy.typing import NDArray

from siddhanta import Body, Place
from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.names import Names

MOST_VALUES = 100_000


class Rounding(StrEnum):
    """What became of the digits after the last one that is written."""

    ROUNDED = "rounded"
    CUT = "cut"
    EXACT = "exact"
    """There were none, as in a list of the times at which the planets enter the signs."""


_ROUNDINGS = Names(
    "kind of rounding",
    [
        (Rounding.ROUNDED, ["rounded", "round", "nearest"]),
        (Rounding.CUT, ["cut", "truncated"]),
        (Rounding.EXACT, ["exact"]),
    ],
)


def find_rounding(name: str) -> Rounding:
    return _ROUNDINGS.find(name)


class Horizon(IntEnum):
    """The event from which an hour counts, if it is one that each text finds for itself."""

    NONE = 0
    SUNRISE = 1
    SUNSET = 2


@frozen
class Series:
    """The values of one body in a file, either mean or true."""

    body: Body
    is_mean: bool = False
    is_ketu: bool = False
    """Whether it is the point opposite `body`, which is then the Moon's node."""

    @property
    def name(self) -> str:
        """The body as rows name it."""
        return "ketu" if self.is_ketu else self.body.value

    @property
    def label(self) -> str:
        name = "Ketu" if self.is_ketu else self.body.label
        return f"mean {name}" if self.is_mean else name


@frozen
class BadRow:
    """A row, or one cell of it, that was left out."""

    line: int
    cause: str


@frozen(kw_only=True, eq=False)
class Observations:
    """The values of a file. Every array has one entry for each value, in the file's order."""

    name: str
    series: tuple[Series, ...]
    places: tuple[Place, ...]
    bad_rows: tuple[BadRow, ...] = ()
    assumptions: Mapping[str, Sequence[int]]
    """Each thing that was assumed, with the lines that it concerns."""
    warnings: tuple[str, ...] = ()
    """What may make the whole result wrong, such as a column that was not used."""

    line: Ints
    series_index: Ints
    place_index: Ints
    written: NDArray[np.object_]
    """Each value as it is written in the file."""
    written_date: NDArray[np.object_]
    longitude: Floats
    """In degrees, as written. For a sign, a nakṣatra or a pāda alone it is the middle."""
    unit: Floats
    """The degrees in one unit of the last place, or the width of the sign, nakṣatra or pāda."""
    is_division: Bools
    """Whether only a sign, a nakṣatra or a pāda is given."""
    jd: Floats
    """In UT, with mean sunrise and sunset. `residuals.instants` gives those of one text."""
    day: Ints
    """The Julian day number of the day whose sunrise or sunset the hour counts from."""
    horizon: Ints
    """The number of the `Horizon` from which each hour counts."""
    has_hour: Bools
    days_later: Mapping[str, Ints]
    """By a text's name: how much later than `day` its own calendar puts each Indian date."""

    def __len__(self) -> int:
        return len(self.line)

    @cached_property
    def _indices(self) -> list[Ints]:
        return [np.flatnonzero(self.series_index == n) for n in range(len(self.series))]

    def by_series(self) -> Iterator[tuple[Series, Ints]]:
        """Yield each series that has values, with their positions in the arrays."""
        for series, indices in zip(self.series, self._indices, strict=True):
            if indices.size:
                yield series, indices

    def take(self, chosen: Ints | Bools) -> "Observations":
        """Return some of the values, chosen by their positions or by a mask."""
        values = {each.name: getattr(self, each.name) for each in fields(Observations)}
        arrays: dict[str, Any] = {
            name: value[chosen] for name, value in values.items() if isinstance(value, np.ndarray)
        }
        days_later = {name: days[chosen] for name, days in self.days_later.items()}
        return evolve(self, days_later=days_later, **arrays)

    def all_of(self, series: Series) -> "Observations":
        """Return a copy in which every value belongs to one series."""
        return evolve(self, series=(series,), series_index=np.zeros_like(self.series_index))

    def middle(self, rounding: Rounding = Rounding.ROUNDED) -> Floats:
        """Return the middle of the interval that each value stands for, in degrees."""
        if rounding is Rounding.CUT:
            return np.where(self.is_division, self.longitude, self.longitude + self.unit / 2)
        return self.longitude

    def half_width(self, rounding: Rounding) -> Floats:
        """Return half the width of the interval that each value stands for, in degrees."""
        if rounding is Rounding.EXACT:
            return np.where(self.is_division, self.unit / 2, 0.0)
        return self.unit / 2
