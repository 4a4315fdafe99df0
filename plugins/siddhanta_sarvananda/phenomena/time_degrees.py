"""Heliacal settings and risings by degrees of time (I.10.8-11), the book's most exact way."""

import numpy as np

from siddhanta import Body, Place, Text, Unit, note, rule
from siddhanta.arrays import Floats, Real, Whole, as_array, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Happening
from siddhanta.line_marks import emended
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.motion.orbits import entry
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.daily import (
    Passage,
    days_covering,
    mean_instant,
    passage_from,
    sun_passage,
)
from siddhanta_sarvananda.phenomena.mean_conjunctions import Meeting
from siddhanta_sarvananda.trigonometry.tables import quotient
from siddhanta_sarvananda.units import GHATIS_IN_DAY, PALAS_IN_DAY, PALAS_IN_DEGREE, PALAS_IN_GHATI

_IN_THE_WEST = (Happening.VANISHES_WEST, Happening.APPEARS_WEST)
_APPEARANCES = (Happening.APPEARS_EAST, Happening.APPEARS_WEST)


def passage_of(what: Happening) -> Passage:
    return "setting" if what in _IN_THE_WEST else "rising"


@rule("I.10.8")
def kalamsa(meeting: Meeting) -> float:
    """How long before the Sun a planet must rise, or after it set, to be seen.

    The result is in degrees of the equator. Each degree is ten palas of time.
    """
    mark = emended("its 8 is restored from the example", when=meeting.body is Body.VENUS)
    degrees = note("limit", float(c.KALAMSAS[meeting.body]), Unit.DEGREES, term="kālāṃśa", **mark)
    if meeting.overtakes_sun:
        return note("limit when direct", degrees + c.MORE_WHEN_DIRECT, Unit.DEGREES, "I.10.9")
    return degrees


@rule("I.10.9-10")
def interval_from_sun(planet_time: Real, sun_time: Real, west: bool = False) -> Real:
    """How long a planet rises before the Sun, or in the west sets after it.

    The result is in palas. It is found from the two times in ghaṭikās.
    """
    later = wrap(planet_time - sun_time, GHATIS_IN_DAY) * PALAS_IN_GHATI
    interval = later if west else -later
    return note("interval from the Sun", interval, Unit.PALAS, "I.10.9", term="antara")


@rule("I.10.9-10")
def interval_on_day(
    book: Text, body: Body, jdn: Whole | Real, place: Place, west: bool = False
) -> Real:
    """A planet's interval from the Sun at the horizon, on a morning or an evening.

    The result is in palas. The places are those of 06:00 for the east, and of 18:00 for the west.
    """
    options = Options.of(book)
    entry(c.KALAMSAS, body)
    passage: Passage = "setting" if west else "rising"
    jd = mean_instant(passage, jdn, place)
    planet = passage_from(options, body, passage, jd, place)
    return interval_from_sun(planet, sun_passage(options, passage, jd, place), west)


@rule("I.10.9-11")
def days_to_limit(required: Real, today: Real, tomorrow: Real) -> Real:
    """The days until a planet's interval from the Sun is the required one, or since it was.

    The three intervals are in palas.
    """
    change = note("daily change", tomorrow - today, Unit.PALAS, "I.10.10")
    days = quotient(required - today, change)
    return note("days to go", days, Unit.DAYS, "I.10.10", term="cālana")


def limit_crossings(
    options: Options, meeting: Meeting, what: Happening, start: float, stop: float, place: Place
) -> Floats:
    """The instants that the steps of I.10.11 seek. Those can diverge, so every day is tried."""
    days, passage = days_covering(start, stop, place), passage_of(what)
    with unrecorded():
        intervals = as_array(
            interval_on_day(options.text, meeting.body, days, place, passage == "setting")
        )
        required = PALAS_IN_DEGREE * kalamsa(meeting)
        seen, today, tomorrow = intervals >= required, intervals[:-1], intervals[1:]
        # The interval wraps near opposition, and is NaN for a body that misses the horizon.
        steady = np.abs(tomorrow - today) < PALAS_IN_DAY / 2
        found = steady & (seen[:-1] != seen[1:]) & (seen[1:] == (what in _APPEARANCES))
        fractions = days_to_limit(required, today[found], tomorrow[found])
    return as_array(mean_instant(passage, days[:-1][found] + fractions, place))
