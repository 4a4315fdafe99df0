"""The civil days that have complete lunisolar dates: the inverse of `lunar_dates`."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, as_array
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.limbs import TITHI_ARC, Naksatras
from siddhanta.calendar.luminaries import ELONGATION_RATE, Luminaries
from siddhanta.calendar.lunar import lunar_dates
from siddhanta.calendar.lunations import Lunations
from siddhanta.calendar.names import FULL_MOON, NEW_MOON
from siddhanta.calendar.own_rules import no_calendar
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
    """The nakṣatra at sunrise, and those that begin during the day."""
    polar: bool
    """Whether mean sunrise is used because the Sun does not rise and set."""
    stand_in: str
    """Why mean sunrise is used on every day at this place, if it is."""


@frozen
class Occurrence:
    """A tithi of one month. It `begins` and `ends` at Julian days in UT."""

    begins: float
    ends: float
    days: tuple[Day, ...]
    """The days at whose sunrise it runs: none if it is omitted, and two if it is repeated."""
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


def _months(luminaries: Luminaries, dates: Sequence[IndianDate]) -> list[tuple[int, float, float]]:
    """Return the months that have the dates: for each, its date's index and its two new moons."""
    # A dark half may take the next month's name. If that month is suppressed it takes the name
    # after, which may be the second of the next year.
    shifts = [(0, -1, -2, 10) if d.reading.takes_next_name(d.tithi) else (0,) for d in dates]
    counts = [np.add(date.month_count, each) for date, each in zip(dates, shifts, strict=True)]
    months = Lunations.with_counts(luminaries, np.concatenate(counts))
    found = []
    for index, date in enumerate(dates):
        for at in sorted(months.positions(counts[index]).tolist()):
            count, following = months.count.item(at), months.next_count.item(at)
            named = date.reading.year_and_month(count, following, date.tithi)
            if named == (date.year, date.month) and (count == following) == bool(date.intercalary):
                found.append((index, months.start.item(at), months.end.item(at)))
    return found


def _days(text: Text, jdns: set[int], place: Place, conventions: Conventions) -> dict[int, Day]:
    """Return the days with these Julian day numbers, each under its number."""
    with_next_days = sorted(jdns | {jdn + 1 for jdn in jdns})
    lunar, naksatras = lunar_dates(text, with_next_days, place, conventions), Naksatras.of(text)
    return {
        jdn: Day(
            jdn,
            lunar.sunrise.item(at),
            lunar.sunrise.item(at + 1),
            lunar.tithi.item(at),
            naksatras.passed(lunar.naksatra.item(at), lunar.naksatra.item(at + 1)),
            lunar.polar.item(at),
            lunar.stand_in,
        )
        for at, jdn in enumerate(with_next_days)
        if jdn in jdns
    }


def _tithi_times(
    luminaries: Luminaries, tithis: Floats, first: Floats, last: Floats
) -> list[float]:
    """Return when so many `tithis` have passed, in months that run from `first` to `last`."""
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
    if solar := next((date.reading.era for date in dates if date.reading.era.first_sign), None):
        raise InputError(f"{solar.label} years are solar. Give such a date to convert.")
    where = [find_place(place) for place in places]
    lunations = _months(luminaries, dates) if dates else []
    indices = [index for index, *_ in lunations]
    first, last = (as_array([each[n] for each in lunations]) for n in (1, 2))
    tithis = as_array([dates[index].tithi for index in indices])
    begins = _tithi_times(luminaries, tithis - 1, first, last)
    ends = _tithi_times(luminaries, tithis, first, last)
    if any(end < begin for begin, end in zip(begins, ends, strict=True)):
        raise no_calendar(text, "one of its tithis ends before it begins")

    wanted: dict[Place, set[int]] = {}
    candidates = []
    for index, begin, end in zip(indices, begins, ends, strict=True):
        east = where[index].longitude
        eve = civil_day(begin - 0.5 - _SUNRISE_SLACK, east)
        candidates.append(range(eve, civil_day(end + _SUNRISE_SLACK, east) + 1))
        wanted.setdefault(where[index], set()).update(candidates[-1])
    known = {place: _days(text, jdns, place, conventions) for place, jdns in wanted.items()}

    found: list[list[Occurrence]] = [[] for _ in dates]
    for index, begin, end, jdns in zip(indices, begins, ends, candidates, strict=True):
        days, tithi = [known[where[index]][jdn] for jdn in jdns], dates[index].tithi
        earlier = [day for day in days if (day.tithi - tithi) % NEW_MOON > FULL_MOON]
        own_days = tuple(day for day in days if day.tithi == tithi)
        found[index].append(Occurrence(begin, end, own_days, (earlier or days)[-1]))
    return [Conversion(date, tuple(each)) for date, each in zip(dates, found, strict=True)]
