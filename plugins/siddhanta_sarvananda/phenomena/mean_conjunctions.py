"""Mean conjunctions with the Sun, from the year alone (I.10.13-21).

Days count from the mean Sun's entry into the tropical Meṣa, and years from Śaka 1826.
"""

from enum import StrEnum

from attrs import frozen

from siddhanta import Body, InputError, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.bodies import INNER_PLANETS
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Happening
from siddhanta.line_marks import commentary
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.marks import UNMARKED
from siddhanta_sarvananda.options import JupiterAddend

_PARTS_IN_DAY = 1000
YEAR_DAYS = c.YEAR / _PARTS_IN_DAY


class Meeting(StrEnum):
    """A kind of conjunction with the Sun. Mercury and Venus are retrograde at the inferior one."""

    MARS = "mars"
    MERCURY_DIRECT = "mercury-direct"
    MERCURY_RETROGRADE = "mercury-retrograde"
    JUPITER = "jupiter"
    VENUS_DIRECT = "venus-direct"
    VENUS_RETROGRADE = "venus-retrograde"
    SATURN = "saturn"

    @property
    def body(self) -> Body:
        return Body(self.partition("-")[0])

    @property
    def overtakes_sun(self) -> bool:
        return self.body in INNER_PLANETS and self.endswith("direct")


@frozen
class MeanConjunction:
    meeting: Meeting
    day: float
    sun: float
    """The mean Sun, in degrees."""


@rule("I.10.12")
def heliacal_horizons(meeting: Meeting) -> tuple[Happening, Happening]:
    """Where a planet vanishes before a conjunction, and where it appears after it."""
    if meeting.overtakes_sun:
        return Happening.VANISHES_EAST, Happening.APPEARS_WEST
    return Happening.VANISHES_WEST, Happening.APPEARS_EAST


def sun_after(days: Real) -> Real:
    return days * (1 - 1 / c.DAYS_TO_A_LOST_DEGREE)


def _conjunction(meeting: Meeting, parts: int, verse: str = "") -> MeanConjunction:
    day = note("days after the mean Sun enters Meṣa", parts / _PARTS_IN_DAY, Unit.DAYS, verse)
    sun = note("mean Sun", float(sun_after(day)), Unit.DEGREES, verse, term="madhyārka")
    return MeanConjunction(meeting, day, sun)


@rule("I.10.13, I.10.16-20")
def mean_conjunction(
    meeting: Meeting, years: int, jupiter_addend: JupiterAddend = "verse"
) -> MeanConjunction:
    """The next mean conjunction of Mars, Jupiter, Venus or Saturn with the Sun.

    The years count from Śaka 1826. The result is in days after the mean Sun enters Meṣa. If it is
    more than a year, that year has no conjunction.
    """
    if meeting not in c.CONJUNCTIONS:
        raise InputError("Mercury has a rule of its own: mercury_conjunction (I.10.14-15).")
    multiplier, addend, divisor = c.CONJUNCTIONS[meeting]
    mark = UNMARKED
    if meeting is Meeting.JUPITER and jupiter_addend == "examples":
        addend, mark = c.JUPITER_ADDEND_IN_EXAMPLES, commentary("6929 for the verse's 8397")
    total = (multiplier if years >= 0 else c.YEAR) * abs(years) + addend
    verse = c.CONJUNCTION_VERSES[meeting] if years >= 0 else "I.10.20"
    note("dividend", total, verse=verse, **mark)
    return _conjunction(meeting, note("remainder", total % divisor, verse=verse), verse)


@rule("I.10.14-15, I.10.21")
def mercury_conjunction(years: int) -> MeanConjunction:
    """Mercury's first mean conjunction of a year, and whether it is then direct or retrograde.

    The result is in days after the mean Sun enters Meṣa. The years count from Śaka 1826.
    """
    verse = "I.10.14-15" if years >= 0 else "I.10.21"
    subtrahend = c.MERCURY_SUBTRAHEND if years >= 0 else c.MERCURY_SUBTRAHEND_BEFORE_EPOCH
    total = note("dividend", c.MERCURY_MULTIPLIER * abs(years) - subtrahend, verse=verse)
    quotient, remainder = divmod(total, c.MERCURY_DIVISOR)
    note("quotient", quotient, verse=verse)
    meeting = Meeting.MERCURY_RETROGRADE if quotient % 2 else Meeting.MERCURY_DIRECT
    note("remainder", remainder, verse=verse)
    return _conjunction(meeting, c.MERCURY_DIVISOR - remainder if years >= 0 else remainder, verse)


@rule("I.10.13-21")
def conjunctions_of_year(
    meeting: Meeting, years: int, jupiter_addend: JupiterAddend = "verse"
) -> list[MeanConjunction]:
    """All the mean conjunctions of one kind in a year: none or one, or for Mercury three or four.

    The results are in days after the mean Sun enters Meṣa. The years count from Śaka 1826.
    """
    if meeting.body is not Body.MERCURY:
        found = mean_conjunction(meeting, years, jupiter_addend)
        return [found] if found.day < YEAR_DAYS else []
    first = mercury_conjunction(years)
    parts = round(first.day * _PARTS_IN_DAY)
    if first.meeting is not meeting:
        parts += c.MERCURY_DIVISOR
    period = 2 * c.MERCURY_DIVISOR
    with unrecorded():
        return [_conjunction(meeting, each) for each in range(parts % period, c.YEAR, period)]


@rule("I.10.13-19")
def hidden_days(meeting: Meeting, day: Real) -> tuple[Real, Real]:
    """The rough days on which a planet vanishes and appears, from that of its mean conjunction."""
    half = c.HIDDEN_DAYS[meeting]
    note("days on either side", half, Unit.DAYS, c.CONJUNCTION_VERSES.get(meeting, "I.10.14-15"))
    return day - half, day + half
