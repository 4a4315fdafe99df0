"""The texts and conventions of one request. A text with no answer does not stop the others."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

import numpy as np
from attrs import evolve, fields_dict

from siddhanta import OutOfRange
from siddhanta.arrays import Ints
from siddhanta.calendar.conventions import Conventions
from siddhanta.dates import civil_day
from siddhanta.errors import NO_ANSWER
from siddhanta.progress import track
from siddhanta.wording import argument
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.failures import choose

T = TypeVar("T")
Item = TypeVar("Item")
Reason: TypeAlias = str
"""Why a text has no answer. It stands in the place of that answer."""

_PART_SIZE = 4096
_MARGIN = 800.0  # days: no reading of a date looks further from it


class CalendarSetting(Setting, total=False):
    """The fields of `siddhanta.calendar.Conventions`, and the sky's ayanāṃśa."""

    era: str | None
    months: str | None
    years: str | None
    new_year: str | None
    solar_rule: str | None
    sunrise: str | None
    endings: str | None
    motions: str | None
    ayanamsa: str | float | None


class Morning(NamedTuple):
    """A day, and whether mean sunrise was used in place of a text's own."""

    jdn: int
    polar: bool
    stand_in: str


class Almanac:
    """The texts, place and conventions with which dates are computed.

    A date outside the ephemeris is an error if every text was named, unless `refuse_out_of_range`
    is false. Otherwise it gets a `Reason`.
    """

    def __init__(
        self, texts: Texts, setting: CalendarSetting, *, refuse_out_of_range: bool = True
    ) -> None:
        rest: dict[str, Any] = dict(setting)
        chosen = {name: rest.pop(name, None) for name in fields_dict(Conventions)}
        self.conventions = Conventions(**{k: v for k, v in chosen.items() if v is not None})
        ayanamsa = rest.pop("ayanamsa", None)
        self.context = Context(**cast(Setting, rest))
        self.context.configure_sky(ayanamsa=ayanamsa)
        self.shown_format = evolve(self.context.date_format, clock=setting.get("clock", "local"))
        """How times are printed: an almanac is local, unless the user names a clock."""
        self.texts, failures = choose(self.context, texts)
        all_named = all(OutOfRange not in failures.accepted(text) for text in self.texts)
        self._refuse_out_of_range = refuse_out_of_range and all_named

    def answers(
        self,
        items: Sequence[Item],
        compute: Callable[[list[Item]], T],
        near_day: Callable[[Item], float],
        label: str,
    ) -> list[tuple[T | Reason, int]]:
        """Compute many items in parts, and return for each its part's result and its index there.

        `near_day` gives a Julian day close to an item, by which those outside an ephemeris are set
        apart. `label` names the progress bar.
        """

        def attempt(part: Ints) -> Iterator[tuple[Ints, T | Reason]]:
            try:
                yield part, compute([items[n] for n in part])
            except NO_ANSWER as error:
                yield part, str(error)
            except OutOfRange as error:
                if self._refuse_out_of_range:
                    raise
                near = np.array([near_day(items[n]) for n in part])
                far = (near < error.first_jd - _MARGIN) | (near > error.last_jd + _MARGIN)
                if far.all() or len(part) == 1:
                    yield part, self._outside_ephemeris(error)
                    return
                for half in (part[far], part[~far]) if far.any() else np.array_split(part, 2):
                    yield from attempt(half)

        found: dict[int, tuple[T | Reason, int]] = {}
        for start in track(range(0, len(items), _PART_SIZE), label):
            for part, result in attempt(np.arange(start, min(start + _PART_SIZE, len(items)))):
                found |= {item: (result, index) for index, item in enumerate(part.tolist())}
        return [found[item] for item in range(len(items))]

    def _outside_ephemeris(self, error: OutOfRange) -> Reason:
        dates = self.context.date_format
        ends = (civil_day(jd, dates.clock_longitude) for jd in (error.first_jd, error.last_jd))
        covered = " to ".join(map(dates.format_day, ends))
        return f"the ephemeris covers only {covered} (see {argument('ephemeris')})"
