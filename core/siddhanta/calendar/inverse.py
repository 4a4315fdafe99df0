"""From a lunisolar date to exactly the civil days that have it."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, as_array, normalize
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.limbs import TITHI_ARC, Naksatras, division
from siddhanta.calendar.luminaries import (
    ELONGATION_RATE,
    Luminaries,
    no_calendar,
)
from siddhanta.calendar.lunar import months_around
from siddhanta.calendar.names import FULL_MOON, NEW_MOON
from siddhanta.calendar.sunrise import sunrises
from siddhanta.dates import civil_day
from siddhanta.errors import InputError
from siddhanta.places import Place, find_place
from siddhanta.text import Text

# Days. Near the polar circles the equation of time can carry sunrise past midnight or noon.
_SUNRISE_SLACK = 0.05


@frozen
class Day:
    """A civil day with its tithi. `start` and `stop` are its two sunrises, as Julian days in UT."""

    jdn: int
    start: float
    stop: float
    tithi: int
    naksatras: tuple[int, ...]
    """The one at sunrise, and those that begin during the day."""
    polar: bool
    """Whether mean sunrise stands in because the Sun does not rise and set."""
    stand_in: str
    """Why it stands in on every day at this place, if it does."""


@frozen
class Occurrence:
    """A tithi of one month. It `begins` and `ends` at Julian days in UT."""

    begins: float
    ends: float
    days: tuple[Day, ...]
    """Those at whose sunrise it runs: none if it is omitted, and two if it is repeated."""
    eve: Day
    """The day during which it begins. An omitted tithi ends in it too."""


@frozen
class Conversion:
    """A date, and the tithis that have it."""

    date: IndianDate
    occurrences: tuple[Occurrence, ...]
    """Empty if the month is suppressed, or is not intercalary as the date says."""

    @property
    def jdns(self) -> list[int]:
        """The Julian day numbers of the days that have the date at sunrise."""
        return [day.jdn for each in self.occurrences for day in each.days]


def _counts(date: IndianDate) -> list[int]:
    """The counts that the date's month may have.

    If a year's first month is suppressed, the second lends its name to the year's last half too.
    """
    reading = date.reading
    is_second = (date.month - reading.new_year.month) % 12 == 1
    if is_second and reading.takes_next_name(date.tithi):
        return [date.month_count, date.month_count + 12]
    return [date.month_count]


def _lunations(
    luminaries: Luminaries, dates: Sequence[IndianDate]
) -> list[tuple[int, float, float]]:
    """For each month that bears a date: the date's index, and the month's two new moons."""
    counts = np.unique([count for date in dates for count in _counts(date)])
    moons, named = months_around(luminaries, counts)
    around = dict(
        zip(counts.tolist(), zip(moons.tolist(), named.tolist(), strict=True), strict=True)
    )
    found = []
    for index, date in enumerate(dates):
        label, wanted = date.reading.year_and_month, (date.year, date.month)
        for times, numbers in (around[count] for count in _counts(date)):
            for n, (count, following) in enumerate(pairwise(numbers)):
                is_of_the_kind = (count == following) == bool(date.intercalary)
                if is_of_the_kind and label(count, following, date.tithi) == wanted:
                    found.append((index, times[n], times[n + 1]))
    return found


def _days(
    luminaries: Luminaries, wanted: dict[Place, set[int]], conventions: Conventions
) -> dict[tuple[Place, int], Day]:
    """The wanted days, computed as `lunar_dates` computes them."""
    keys: list[tuple[Place, int]] = []
    starts: list[float] = []
    lacks: list[tuple[bool, str]] = []
    for place, jdns in wanted.items():
        with_morrows = sorted(jdns | {jdn + 1 for jdn in jdns})
        mornings = sunrises(luminaries.text, np.array(with_morrows), place, conventions.sunrise)
        keys += [(place, jdn) for jdn in with_morrows]
        starts += mornings.sunrise.tolist()
        lacks += [(polar, mornings.stand_in) for polar in mornings.polar.tolist()]
    sun, moon = luminaries.sun(as_array(starts)), luminaries.moon(as_array(starts))
    naksatras = Naksatras.of(luminaries.text)
    tithis = division(as_array(normalize(moon - sun)), TITHI_ARC).tolist()
    stars = naksatras.index(moon).tolist()
    return {
        (place, jdn): Day(
            jdn, starts[n], starts[n + 1], tithis[n], naksatras.passed(*stars[n : n + 2]), *lacks[n]
        )
        for n, (place, jdn) in enumerate(keys)
        if jdn in wanted[place]
    }


def _passage(luminaries: Luminaries, tithis: Floats, first: Floats, last: Floats) -> list[float]:
    """When so many tithis have passed in the months between two new moons."""
    guess = first + (last - first) * tithis / NEW_MOON
    times: list[float] = luminaries.solve(
        luminaries.elongation, TITHI_ARC * tithis, guess, ELONGATION_RATE
    ).tolist()
    return times


def civil_days(
    text: Text,
    dates: Sequence[IndianDate],
    places: Place | str | Sequence[Place | str],
    conventions: Conventions = USUAL,
) -> list[Conversion]:
    """Find the civil days that have lunisolar dates. This is the inverse of `lunar_dates`.

    Parameters
    ----------
    text
        A text with a Sun and a Moon, as `get_text` returns it.
    dates
        Dates as `parse_date` returns them. Their weekdays, nakṣatras and eclipses are not tested.
    places
        One place for all the dates, or one for each.
    conventions
        Only `sunrise` and `motions` are used.

    Returns
    -------
    list of Conversion
        One for each date. Its `jdns` are the Julian day numbers: usually one, but none if the
        tithi is omitted and two if it is repeated.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> from siddhanta.calendar import parse_date
    >>> date = parse_date("saka 1744 karttika krsna 3")
    >>> [found] = civil_days(get_text("suryasiddhanta"), [date], "Ujjain")
    >>> found.jdns
    [2386866]
    """
    luminaries = Luminaries(text, conventions.motions)
    if isinstance(places, Place | str):
        places = [places] * len(dates)
    if len(places) != len(dates):
        raise InputError("Give one place, or as many places as there are dates.")
    where = [find_place(place) for place in places]
    lunations = _lunations(luminaries, dates) if dates else []
    indices = [index for index, *_ in lunations]
    first, last = (as_array([each[n] for each in lunations]) for n in (1, 2))
    tithis = as_array([dates[index].tithi for index in indices])
    begins = _passage(luminaries, tithis - 1, first, last)
    ends = _passage(luminaries, tithis, first, last)
    if any(end < begin for begin, end in zip(begins, ends, strict=True)):
        raise no_calendar(text, "one of its tithis ends before it begins")

    wanted: dict[Place, set[int]] = {}
    candidates = []
    for index, begin, end in zip(indices, begins, ends, strict=True):
        east = where[index].longitude
        eve = civil_day(begin - 0.5 - _SUNRISE_SLACK, east)
        candidates.append(range(eve, civil_day(end + _SUNRISE_SLACK, east) + 1))
        wanted.setdefault(where[index], set()).update(candidates[-1])
    known = _days(luminaries, wanted, conventions)

    found: list[list[Occurrence]] = [[] for _ in dates]
    for index, begin, end, jdns in zip(indices, begins, ends, candidates, strict=True):
        days, tithi = [known[where[index], jdn] for jdn in jdns], dates[index].tithi
        earlier = [day for day in days if (day.tithi - tithi) % NEW_MOON > FULL_MOON]
        bearing = tuple(day for day in days if day.tithi == tithi)
        found[index].append(Occurrence(begin, end, bearing, (earlier or days)[-1]))
    return [Conversion(date, tuple(each)) for date, each in zip(dates, found, strict=True)]
