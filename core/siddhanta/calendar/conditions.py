"""Everything that a source can say about a day, as conditions that the day must meet.

Most elements are sets of allowed values. An empty set means that the source does not say, and a set
of several that it leaves a choice: a digit is lost, or a tithi is given without its half.
"""

from collections.abc import Iterable
from enum import StrEnum
from functools import cached_property
from typing import Any

from attrs import evolve, field, fields_dict, frozen

from siddhanta.bodies import Body
from siddhanta.calendar import names
from siddhanta.calendar.conventions import Era, MonthScheme, NewYear, YearCount
from siddhanta.calendar.elements import (
    RANGES,
    Element,
    Numbers,
    check_value,
    describe,
    value_names,
    written_numbers,
)
from siddhanta.calendar.names import Paksa
from siddhanta.interfaces.eclipses import EclipseKind


def as_numbers(given: int | Iterable[int]) -> Numbers:
    """Return one number, or several, as a set."""
    return frozenset(given if isinstance(given, Iterable) else [given])


class Mark(StrEnum):
    """What the editor says of an element."""

    RESTORED = "restored"
    """It stands, wholly or partly, in square brackets."""
    DOUBTFUL = "doubtful"
    CORRECTED = "corrected"
    """The value is the editor's, and the source has another."""
    WRONG = "called wrong"
    """The value is the source's, and the editor rejects it."""


class MonthKind(StrEnum):
    """Which of two months of one name is meant.

    In amānta the first is the intercalary one. In pūrṇimānta that holds for the bright halves, but
    the first dark half is the regular one (Sewell and Dikshit, p. 26).
    """

    FIRST = "prathama"
    SECOND = "dvitīya"
    INTERCALARY = "adhika"
    REGULAR = "nija"


class Ayana(StrEnum):
    """The half of the year in which the Sun moves north or south."""

    NORTH = "uttarāyaṇa"
    SOUTH = "dakṣiṇāyana"

    @property
    def signs(self) -> Numbers:
        """The signs in which the Sun then stands, from 1 for Meṣa."""
        return frozenset({10, 11, 12, 1, 2, 3} if self is Ayana.NORTH else range(4, 10))

    @property
    def first_sign(self) -> Numbers:
        """The sign with which this half begins, as a set of one."""
        return frozenset({10 if self is Ayana.NORTH else 4})


class Point(StrEnum):
    """What a horoscope can place."""

    SUN = "Sun"
    MOON = "Moon"
    MARS = "Mars"
    MERCURY = "Mercury"
    JUPITER = "Jupiter"
    VENUS = "Venus"
    SATURN = "Saturn"
    RAHU = "Rāhu"
    KETU = "Ketu"
    ASCENDANT = "ascendant"

    @property
    def body(self) -> Body | None:
        """The body to compute. Ketu is opposite to its body, and the ascendant has none."""
        if self is Point.ASCENDANT:
            return None
        return Body.MOON_NODE if self in (Point.RAHU, Point.KETU) else Body[self.name]


@frozen
class EraYear:
    """A year of an era. `year` is empty if it is wholly lost, and `count` None if not stated."""

    era: Era
    year: Numbers = field(default=frozenset(), converter=as_numbers)
    count: YearCount | None = None

    def __str__(self) -> str:
        return " ".join(
            [self.era.label, written_numbers(self.year) or "....", self.count or ""]
        ).strip()


@frozen
class TimeOfDay:
    """A span of time, in ghaṭikās after sunrise, or after sunset if `at_night`.

    A part of the day, such as noon, is given as if day and night had 30 ghaṭikās each.
    """

    earliest: float
    latest: float
    at_night: bool = False

    def __str__(self) -> str:
        start = "sunset" if self.at_night else "sunrise"
        return f"{self.earliest:g} to {self.latest:g} ghaṭikās after {start}"


@frozen
class Placement:
    """Where a planet or the ascendant stands, in the text's own sidereal zodiac."""

    point: Point
    sign: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1 for Meṣa. It is filled in where the degrees are given."""
    naksatra: Numbers = field(default=frozenset(), converter=as_numbers)
    longitude: float | None = None
    """In degrees from the start of Meṣa, as written."""
    precision: float = 1.0
    """The last unit that is written, in degrees. The source may have rounded, or cut off."""

    def __str__(self) -> str:
        if self.longitude is not None:
            sign, degrees = divmod(self.longitude, 30)
            places = [f"{names.SIGNS[int(sign)]} {round(degrees, 4):g}°"]
        else:
            places = [value_names(Element.SOLAR_MONTH, self.sign)]
        places.append(value_names(Element.NAKSATRA, self.naksatra))
        return ", ".join(f"{self.point} in {place}" for place in places if place)


@frozen(kw_only=True)
class Conditions:
    """What a source says about a day. A set may be given as one number, or as several."""

    years: tuple[EraYear, ...] = ()
    """One for each era that is named. All must hold."""
    common_year: Numbers = field(default=frozenset(), converter=as_numbers)
    regnal_year: Numbers = field(default=frozenset(), converter=as_numbers)
    """It cannot be tested, since the reign is not known."""
    kali_day: Numbers = field(default=frozenset(), converter=as_numbers)
    """As written: the days elapsed since the Kali epoch, or one more."""
    jovian_year: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1 for Prabhava to 60."""
    ayana: Ayana | None = None
    solar_month: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1 for Meṣa."""
    solar_day: Numbers = field(default=frozenset(), converter=as_numbers)
    month_kind: MonthKind | None = None
    lunar_month: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1 for Caitra. It is the name as written, whether amānta or pūrṇimānta."""
    paksa: Paksa | None = None
    tithi: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1 to 30, where 16 is the first of the dark half. See `tithis`."""
    six_day: Numbers = field(default=frozenset(), converter=as_numbers)
    """The remainder of the Julian day number by 6."""
    five_day: Numbers = field(default=frozenset(), converter=as_numbers)
    """The remainder of the Julian day number by 5."""
    weekday: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 0 for Sunday."""
    wuku: Numbers = field(default=frozenset(), converter=as_numbers)
    """The Javanese week of seven days, from 1 for Sinta to 30."""
    naksatra: Numbers = field(default=frozenset(), converter=as_numbers)
    """The Moon's, from 1 for Aśvinī to 27, or 28 for Abhijit."""
    yoga: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1 for Viṣkambha."""
    karana: Numbers = field(default=frozenset(), converter=as_numbers)
    """From 1, in the order of `names.KARANAS`. Test it by name, as texts differ in their order."""
    sankranti: Numbers = field(default=frozenset(), converter=as_numbers)
    """The sign that the Sun enters. All twelve, if a saṅkrānti is named without its sign."""
    eclipse: frozenset[EclipseKind] = frozenset()
    time: TimeOfDay | None = None
    horoscope: tuple[Placement, ...] = ()
    new_year: NewYear | None = None
    """It is set only if the date itself states it. The same holds for `months`."""
    months: MonthScheme | None = None
    marks: frozenset[tuple[Element, Mark]] = frozenset()

    def __attrs_post_init__(self) -> None:
        for element in RANGES:
            for value in getattr(self, element):
                check_value(element, value)

    @cached_property
    def elements(self) -> tuple[Element, ...]:
        """The elements that are stated."""
        return tuple(element for element in Element if getattr(self, element))

    @cached_property
    def tithis(self) -> Numbers:
        """The tithis that `tithi` and `paksa` together allow: all thirty, if neither is stated."""
        stated = self.tithi or RANGES[Element.TITHI]
        return frozenset(each for each in stated if self.paksa in (None, names.paksa_of(each)))

    def marks_of(self, element: Element) -> list[Mark]:
        """Return what the editor says of an `element`."""
        return [mark for mark in Mark if (element, mark) in self.marks]

    def without(self, *elements: Element) -> "Conditions":
        """Return the same conditions with some elements left unsaid."""
        fields = fields_dict(Conditions)
        unsaid: dict[str, Any] = {each.value: fields[each].default for each in elements}
        marks = frozenset(pair for pair in self.marks if pair[0] not in elements)
        return evolve(self, marks=marks, **unsaid)

    def describe(self, element: Element) -> str:
        """Return one element in words, such as ``nakṣatra Rohiṇī``. Empty if it is not stated."""
        value = getattr(self, element)
        return describe(element, value) if value else ""

    def __str__(self) -> str:
        """Return the whole date in words, which `read_date` reads back without the marks."""
        said = {element: self.describe(element) for element in self.elements}
        if Element.TITHI in said and len({names.paksa_of(each) for each in self.tithi}) == 1:
            said.pop(Element.PAKSA, None)
        if self.solar_month and self.solar_day:
            del said[Element.SOLAR_DAY]
            said[Element.SOLAR_MONTH] += f" {written_numbers(self.solar_day)}"
        if self.lunar_month and self.month_kind:
            del said[Element.MONTH_KIND]
            said[Element.LUNAR_MONTH] = f"{self.month_kind} {said[Element.LUNAR_MONTH]}"
        if self.lunar_month and self.solar_month:
            said[Element.LUNAR_MONTH] = f"lunar month {said[Element.LUNAR_MONTH]}"
        customs = [each.label for each in (self.new_year, self.months) if each]
        return ", ".join([*said.values(), *customs])
