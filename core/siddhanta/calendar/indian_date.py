"""A lunisolar date as a document states it, with one way of reading its year and month."""

from attrs import field, frozen

from siddhanta.calendar.conventions import (
    KALI_YEARS_BEFORE_SAKA,
    USUAL,
    Conventions,
    Era,
    MonthScheme,
    NewYear,
    YearCount,
)
from siddhanta.calendar.names import FULL_MOON, NAKSATRAS, NEW_MOON, written_month, written_tithi
from siddhanta.dates import GREATEST_YEAR, WEEKDAYS
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import EclipseKind


@frozen
class Reading:
    """What a date's year and month mean. Documents seldom say."""

    era: Era
    years: YearCount
    new_year: NewYear
    months: MonthScheme

    @classmethod
    def of(cls, conventions: Conventions = USUAL, era: Era | None = None) -> "Reading":
        """Return the reading that some `conventions` give to their own era, or to `era`."""
        era = era or conventions.era or Era.SAKA
        return cls(era, conventions.years, conventions.new_year or era.new_year, conventions.months)

    def __str__(self) -> str:
        return f"{self.years}, {self.new_year.label}, {self.months.label}"

    def first_month(self, year: int) -> int:
        """Return the count, from the Kali epoch, of the month that opens a `year`."""
        saka = year + self.era.saka_offset - (self.years is YearCount.CURRENT)
        return 12 * (saka + KALI_YEARS_BEFORE_SAKA) + self.new_year.month - 1

    def year(self, month_count: int) -> int:
        """Return the year of an amānta month. In both schemes a year begins with a bright half."""
        return (month_count - self.first_month(0)) // 12

    def takes_next_name(self, tithi: int) -> bool:
        """Return whether a `tithi` has the name of the next amānta month."""
        return self.months is MonthScheme.PURNIMANTA and tithi > FULL_MOON

    def year_and_month(self, month_count: int, next_count: int, tithi: int) -> tuple[int, int]:
        """Return the year and month of a `tithi`, from the two month counts of `lunar_dates`.

        An intercalary month runs from new moon to new moon in both schemes.
        """
        named = next_count if self.takes_next_name(tithi) else month_count
        return self.year(month_count), named % 12 + 1

    def date(self, month_count: int, next_count: int, tithi: int) -> "IndianDate":
        """Return the whole date of a tithi. The arguments are those of `year_and_month`."""
        year, month = self.year_and_month(month_count, next_count, tithi)
        return IndianDate(self, year, month, tithi, True if month_count == next_count else None)


@frozen
class IndianDate:
    """A lunisolar date, as `parse_date` returns it and `civil_days` takes it.

    Parameters
    ----------
    reading
        The era, and what the year and the month mean.
    year
        The year of that era.
    month
        From 1 for Caitra to 12.
    tithi
        From 1 to 30, where 16 is the first of the dark half.
    intercalary
        Whether the month is intercalary. None, for a date that does not say, means the regular one.
    weekday
        From 0 for Sunday to 6, if it is given.
    naksatra
        From 1 for Aśvinī to 27, or 28 for Abhijit, if it is given.
    eclipse
        The kind of eclipse on that day, if one is given.

    Examples
    --------
    >>> from siddhanta.calendar import parse_date
    >>> date = parse_date("saka 970 jyestha krsna 3")
    >>> date.year, date.month, date.tithi
    (970, 3, 18)
    """

    reading: Reading
    year: int
    month: int
    tithi: int
    intercalary: bool | None = None
    weekday: int | None = field(default=None, kw_only=True)
    naksatra: int | None = field(default=None, kw_only=True)
    eclipse: EclipseKind | None = field(default=None, kw_only=True)

    def __attrs_post_init__(self) -> None:
        for name, value, low, high in (
            ("month", self.month, 1, 12),
            ("tithi", self.tithi, 1, NEW_MOON),
            ("weekday", self.weekday, 0, 6),
            ("nakṣatra", self.naksatra, 1, len(NAKSATRAS)),
        ):
            if value is not None and not low <= value <= high:
                raise InputError(f"There is no {name} {value}: they run from {low} to {high}.")

    def __str__(self) -> str:
        """Return the date in words that `parse_date` reads back."""
        return ", ".join([self.without_details(), *self.details])

    def without_details(self) -> str:
        """Return the era, year, month and tithi in words."""
        reading = self.reading
        words = [reading.era.label, str(self.year)]
        if reading.years is YearCount.CURRENT:
            words.append("current")
        if reading.new_year is not reading.era.new_year:
            words.append(reading.new_year.label)
        if reading.months is MonthScheme.PURNIMANTA:
            words.append(reading.months.label)
        return " ".join(
            [*words, written_month(self.month, self.intercalary), written_tithi(self.tithi)]
        )

    @property
    def details(self) -> list[str]:
        """The weekday, nakṣatra and eclipse in words, as far as they are given."""
        details = []
        if self.weekday is not None:
            details.append(WEEKDAYS[self.weekday])
        if self.naksatra is not None:
            details.append(f"nakṣatra {NAKSATRAS[self.naksatra - 1]}")
        if self.eclipse is not None:
            details.append(f"{self.eclipse} eclipse")
        return details

    @property
    def month_count(self) -> int:
        """The count, from the Kali epoch, of the month whose name the date has."""
        reading = self.reading
        place = (self.month - reading.new_year.month) % 12
        if place == 0 and reading.takes_next_name(self.tithi) and not self.intercalary:
            place = 12  # this dark half closes the year
        return reading.first_month(self.year) + place

    def check_range(self) -> None:
        """Raise `InputError` if the year is outside −9999 to 9999 of the common era."""
        check_year(self.reading.era, self.year)


def check_year(era: Era, year: int) -> None:
    """Raise `InputError` if a year of an era is outside −9999 to 9999 of the common era."""
    first, last = -GREATEST_YEAR - 1 - era.epoch_year, GREATEST_YEAR + 1 - era.epoch_year
    if not first <= year <= last:
        raise InputError(
            f"{era.label} {year} is out of range: the years run from {first} to {last}."
        )
