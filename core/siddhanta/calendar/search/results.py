"""What is asked of the search, and what it answers."""

from enum import StrEnum

from attrs import field, frozen

from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.reading.results import DateReading
from siddhanta.places import UJJAIN, Place


class Verdict(StrEnum):
    """The outcome of checking a date."""

    FITS = "fits"
    OTHER_READING = "fits-other-reading"
    FAILS = "fails"
    UNREADABLE = "unreadable"


class TithiChange(StrEnum):
    """How a tithi may date a day although it does not run at its sunrise."""

    OMITTED = "omitted tithi ran that day"
    BEGAN = "tithi began that day"
    ENDED_BEFORE = "tithi ended the day before"
    BEGAN_AFTER = "tithi began the day after"


@frozen(cache_hash=True)
class Query:
    """A date to look for."""

    readings: tuple[DateReading, ...]
    """The ways to read its words, likeliest first."""
    place: Place = UJJAIN
    first_day: int | None = None
    last_day: int | None = None
    """The Julian day numbers between which to look. Both are included."""

    @property
    def conditions(self) -> Conditions:
        """The likeliest reading of the words."""
        return self.readings[0].conditions

    @property
    def has_span(self) -> bool:
        """Whether a first or a last day is given."""
        return self.first_day is not None or self.last_day is not None


@frozen
class Fault:
    """An element that does not hold on a day, and words such as "Monday, not Tuesday"."""

    element: Element
    words: str


@frozen(kw_only=True)
class Candidate:
    """A day, with what must be supposed for a date to mean it."""

    jdn: int
    cost: float
    """The sum of the costs in `customs` of all that is supposed. The least is the likeliest."""
    words: DateReading
    """The reading of the words that leads to this day."""
    reading: Reading
    """What the year and the month are then taken to mean."""
    departures: tuple[str, ...]
    """How the year and the month are read otherwise than the date and the conventions say."""
    allowances: tuple[str, ...]
    """What must be allowed for the other elements to hold, apart from the tithi."""
    assumptions: tuple[str, ...]
    """What is chosen where the date does not say, such as a solar rule. It is not a change."""
    faults: tuple[Fault, ...]
    is_stated: bool
    """Whether the year, month and day are those of the likeliest words, with no departure."""
    intercalary: bool
    tithi: int
    """The tithi that the date names, or else the one at sunrise."""
    tithi_change: TithiChange | None
    repeated: bool
    naksatra: int
    """The nakṣatra at sunrise."""
    sunrise: float
    polar: bool
    stand_in: str
    """Why mean sunrise is used at this place, if it is. See `LunarDates` for these three."""

    @property
    def at_sunrise(self) -> bool:
        """Whether the tithi runs at the day's sunrise."""
        return not self.tithi_change

    @property
    def changes(self) -> tuple[str, ...]:
        """Every way in which the day is not simply the date as stated."""
        return tuple(filter(None, (*self.departures, self.tithi_change, *self.allowances)))


@frozen(kw_only=True)
class Finding:
    """One text's answer to one query."""

    days: tuple[int, ...] = ()
    """The Julian day numbers that fit, likeliest first, up to `ranking.MOST_DAYS`."""
    count: int = 0
    """How many days fit in all."""
    fits: tuple[Candidate, ...] = ()
    """The first of `days`, in full."""
    rejected: tuple[Candidate, ...] = ()
    """For a complete lunisolar date: days that have its year, month and tithi, and yet fail."""
    misses: tuple[Candidate, ...] = ()
    """If nothing fits: for each element, the best day on which it alone fails. Nearest first."""
    missing_month: str = ""
    """Why the month of a complete lunisolar date does not exist as stated, if it does not."""
    chance: float | None = None
    """The share of the seven weekdays with which the date would fit. None if it names none."""
    tested: tuple[Element, ...] = ()
    """The elements that could have shown the date to be wrong."""
    untested: dict[Element, str] = field(factory=dict)
    """The elements that were left out, each with the reason."""

    @property
    def best(self) -> Candidate | None:
        """The likeliest day. If none fits, the day as stated, or else the nearest miss."""
        if self.fits:
            return self.fits[0]
        if self.missing_month:
            return None
        stated = [each for each in self.rejected if each.is_stated]
        return next(iter([*stated, *self.misses]), None)

    @property
    def verdict(self) -> Verdict:
        """Whether the likeliest day fits as stated, or with a change, or no day fits."""
        if not self.fits:
            return Verdict.FAILS
        return Verdict.OTHER_READING if self.fits[0].changes else Verdict.FITS
