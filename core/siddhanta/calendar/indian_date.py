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
from siddhanta.calendar.names import (
    FULL_MOON,
    NAKSATRAS,
    NEW_MOON,
    written_month,
    written_tithi,
)
from siddhanta.dates import GREATEST_YEAR, WEEKDAYS
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import EclipseKind

_YEARS_BEFORE_SAKA = 78  # of the common era


@frozen
class Reading:
    """What a date's year and month mean. Documents seldom say."""

    era: Era
    years: YearCount
    new_year: NewYear
    months: MonthScheme

    @classmethod
    def of(cls, conventions: Conventions = USUAL, era: Era | None = None) -> "Reading":
        era = era or conventions.era or Era.SAKA
        return cls(era, conventions.years, conventions.new_year or era.new_year, conventions.months)

    def __str__(self) -> str:
        return f"{self.years}, {self.new_year.label}, {self.months.label}"

    def first_month(self, year: int) -> int:
        """The count, from the Kali epoch, of the month that opens a year."""
        saka = year + self.era.saka_offset - (self.years is YearCount.CURRENT)
        return 12 * (saka + KALI_YEARS_BEFORE_SAKA) + self.new_year.month - 1

    def year(self, month_count: int) -> int:
        """A year begins with a bright half in either scheme, so the amānta month decides it."""
        return (month_count - self.first_month(0)) // 12

    def takes_next_name(self, tithi: int) -> bool:
        return self.months is MonthScheme.PURNIMANTA and tithi > FULL_MOON

    def year_and_month(self, month_count: int, next_count: int, tithi: int) -> tuple[int, int]:
        """Of a tithi in the lunation between two counts, as `lunar_dates` gives them.

        An intercalary month runs from new moon to new moon in both schemes.
        """
        named = next_count if self.takes_next_name(tithi) else month_count
        return self.year(month_count), named % 12 + 1

    def date(self, month_count: int, next_count: int, tithi: int) -> "IndianDate":
        year, month = self.year_and_month(month_count, next_count, tithi)
        return IndianDate(self, year, month, tithi, True if month_count == next_count else None)


@frozen
class IndianDate:
    reading: Reading
    year: int
    month: int
    """1 is Caitra."""
    tithi: int
    """From 1 to 30, where 16 is the first of the dark half."""
    intercalary: bool | None = None
    """None if the document does not say, which is taken as the regular month."""
    weekday: int | None = field(default=None, kw_only=True)
    """0 is Sunday."""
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
        """The date as `parse_date` takes it back."""
        reading = self.reading
        year = [
            f"{reading.era.label} {self.year}",
            *["current"] * (reading.years is YearCount.CURRENT),
            *[reading.new_year.label] * (reading.new_year is not reading.era.new_year),
            *[reading.months.label] * (reading.months is MonthScheme.PURNIMANTA),
        ]
        day = [written_month(self.month, self.intercalary), written_tithi(self.tithi)]
        return ", ".join([" ".join(year + day), *self.details])

    @property
    def details(self) -> list[str]:
        """What the document gives beyond the date, and by which the date can be tested."""
        return [
            *([] if self.weekday is None else [WEEKDAYS[self.weekday]]),
            *([] if self.naksatra is None else [f"nakṣatra {NAKSATRAS[self.naksatra - 1]}"]),
            *([] if self.eclipse is None else [f"{self.eclipse} eclipse"]),
        ]

    @property
    def month_count(self) -> int:
        """The count, from the Kali epoch, of the month whose name the date bears."""
        reading = self.reading
        place = (self.month - reading.new_year.month) % 12
        if place == 0 and reading.takes_next_name(self.tithi) and not self.intercalary:
            place = 12  # this dark half closes the year
        return reading.first_month(self.year) + place

    def check_range(self) -> None:
        era = self.reading.era
        ahead = era.saka_offset + _YEARS_BEFORE_SAKA
        first, last = -GREATEST_YEAR - 1 - ahead, GREATEST_YEAR + 1 - ahead
        if not first <= self.year <= last:
            raise InputError(
                f"{era.label} {self.year} is out of range: the years run from {first} to {last}."
            )
