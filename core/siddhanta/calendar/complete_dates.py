"""A complete lunisolar date in its two forms: as an `IndianDate`, and as `Conditions`."""

from attrs import evolve

from siddhanta.calendar.conditions import Conditions, EraYear, MonthKind
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.names import LUNAR_MONTHS

LUNISOLAR_ELEMENTS = frozenset({
    Element.YEARS, Element.MONTH_KIND, Element.LUNAR_MONTH, Element.PAKSA, Element.TITHI,
    Element.WEEKDAY, Element.NAKSATRA, Element.ECLIPSE,
})  # fmt: skip
"""All that an `IndianDate` can hold."""


def conditions_of(date: IndianDate, conventions: Conventions = USUAL) -> Conditions:
    """Return a lunisolar date as conditions. What `conventions` imply is left unsaid."""
    kinds = {True: MonthKind.INTERCALARY, False: MonthKind.REGULAR, None: None}
    conditions = Conditions(
        years=(EraYear(date.reading.era, date.year),),
        lunar_month=date.month,
        month_kind=kinds[date.intercalary],
        tithi=date.tithi,
        weekday=() if date.weekday is None else date.weekday,
        naksatra=date.naksatra or (),
        eclipse=frozenset([date.eclipse] if date.eclipse else []),
    )
    return counted_as(conditions, date.reading, conventions)


def counted_as(conditions: Conditions, reading: Reading, conventions: Conventions) -> Conditions:
    """Add to some conditions what a `reading` says and they and the `conventions` do not."""
    usual = Reading.of(conventions, reading.era)
    if reading == usual:
        return conditions
    count = None if reading.years is usual.years else reading.years
    new_year = None if reading.new_year is usual.new_year else reading.new_year
    months = None if reading.months is usual.months else reading.months
    return evolve(
        conditions,
        years=tuple(
            evolve(each, count=each.count or count) if each.era is reading.era else each
            for each in conditions.years
        ),
        new_year=conditions.new_year or new_year,
        months=conditions.months or months,
    )


def stated_reading(
    conditions: Conditions, conventions: Conventions, given: EraYear | None = None
) -> Reading:
    """Return what a year and the month mean as stated. The default is the date's first year."""
    given = given or next(iter(conditions.years), None)
    usual = Reading.of(conventions, given.era if given else None)
    return Reading(
        usual.era,
        (given and given.count) or usual.years,
        conditions.new_year or usual.new_year,
        conditions.months or usual.months,
    )


def complete_date(conditions: Conditions, conventions: Conventions) -> IndianDate | None:
    """Return the conditions as a lunisolar date, or None if they say less or more than one does."""
    if len(conditions.years) != 1 or not LUNISOLAR_ELEMENTS.issuperset(conditions.elements):
        return None
    [given] = conditions.years
    needed = (given.year, conditions.lunar_month, conditions.tithis)
    optional = (conditions.weekday, conditions.naksatra, conditions.eclipse)
    if given.era.first_sign or {*map(len, needed)} != {1} or max(map(len, optional)) > 1:
        return None
    return date_of(conditions, conventions)


def date_of(conditions: Conditions, conventions: Conventions) -> IndianDate:
    """Return the lunisolar date of conditions that give one year, one month and one tithi."""
    [year], [month], [tithi] = conditions.years[0].year, conditions.lunar_month, conditions.tithis
    reading, kind = stated_reading(conditions, conventions), conditions.month_kind
    intercalary = None if kind is None else kind in (MonthKind.INTERCALARY, MonthKind.FIRST)
    if kind in (MonthKind.FIRST, MonthKind.SECOND) and reading.takes_next_name(tithi):
        intercalary = not intercalary
    return IndianDate(
        reading,
        year,
        month,
        tithi,
        intercalary,
        weekday=min(conditions.weekday, default=None),
        naksatra=min(conditions.naksatra, default=None),
        eclipse=min(conditions.eclipse, default=None),
    )


def missing_month(date: IndianDate) -> str:
    """Return the words for a date whose month does not exist."""
    month = LUNAR_MONTHS[date.month - 1]
    if date.intercalary:
        return f"that year has no intercalary {month}"
    return f"{month} is suppressed in that year"
