"""The settings and risings of Jupiter and Venus without an ephemeris (II.9.3-14).

Days count from an origin near the true equinox, two days before that of I.10.13-21.
"""

import math
from collections.abc import Mapping
from typing import TypeVar

from attrs import frozen

from siddhanta import Unit, Unsupported, note, rule
from siddhanta.arrays import Real, normalize, where
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.constants.days import EPOCH_WEEKDAY, TITHIS_TO_AN_OMITTED_DAY
from siddhanta_sarvananda.constants.diurnal import SINE_OF_OBLIQUITY
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.motion.mean_motions import ayanamsa
from siddhanta_sarvananda.options import HorizonAngleRule, JupiterAddend
from siddhanta_sarvananda.phenomena.mean_conjunctions import Meeting, mean_conjunction, sun_after
from siddhanta_sarvananda.trigonometry.exact import acos, asin, cos, sin
from siddhanta_sarvananda.units import MINUTE

T = TypeVar("T")
_WHOLE_WEEKS = 364
"""The days in the 52 whole weeks of a year, which II.9.14 leaves out."""


@frozen
class HeliacalDays:
    """Days from the equinox. NaN where the ecliptic lies along the horizon, or in a polar day."""

    mean_conjunction: float
    true_conjunction: float
    setting: float
    rising: float


@frozen
class TithiAndWeekday:
    tithi: float
    """Mean tithis from the new moon that begins `counted_from`, with any intercalary month."""
    counted_from: str
    weekday: float
    """Sunday is 1 and Saturday 0. The fraction is the part of the day since 06:00 at Ujjain."""


def _entry_for(table: Mapping[str, T], meeting: Meeting) -> T:
    if meeting not in table:
        raise Unsupported(
            f"II.9 of sarvananda is for Jupiter and Venus, and not for {meeting.body}"
        )
    return table[meeting]


def sun_declination(sun: Real) -> Real:
    """The Sun's declination by I.4.14, with true sines in place of the finer tables."""
    return asin(SINE_OF_OBLIQUITY * sin(sun))


@rule("II.9.3-4")
def true_conjunction_day(meeting: Meeting, mean_day: float, years: int = 0) -> float:
    """The day of Jupiter's or Venus's true conjunction, from that of the mean one.

    The years since Śaka 1826 move the apsis. The examples leave them out.
    """
    greatest, addend = _entry_for(c.CONJUNCTION_EQUATIONS, meeting)
    with unrecorded():
        precession = ayanamsa(years) - ayanamsa(0)
    kendra = normalize(sun_after(mean_day) + addend - precession)
    note("kendra", kendra, Unit.DEGREES, term="kendra")
    equation = float(greatest * sin(kendra))
    note("equation", equation, Unit.DAYS, term="phala", **TRUE_SINES)
    return note("day of the true conjunction", mean_day + equation, Unit.DAYS)


@rule("II.9.5-6")
def saraha(meeting: Meeting, sun: float, rising: bool, years: int = 0) -> float:
    """The latitude of Jupiter or Venus, as days of its motion from the Sun.

    The Sun is that of the true conjunction, in degrees. The years since Śaka 1826 move the node.
    """
    greatest, at_setting, at_rising = _entry_for(c.SARAHAS, meeting)
    node = (at_rising if rising else at_setting) + years / c.YEARS_TO_A_MINUTE_OF_NODE * MINUTE
    return note("śarāha", float(greatest * sin(sun - node)), Unit.DAYS, term="śarāha", **TRUE_SINES)


@rule("II.9.8-9")
def horizon_angle(sun: Real, latitude: float, west: bool = False) -> Real:
    """The angle of the ecliptic with the horizon, where the Sun rises or sets.

    All angles are in degrees. The angle opens toward the south.
    """
    declination = sun_declination(sun)
    note("Sun's declination", declination, Unit.DEGREES, "I.4.14", term="krānti", **TRUE_SINES)
    # The book's tan δ / tan λ, in a form that holds at the equinoxes too.
    from_meridian = acos(SINE_OF_OBLIQUITY * cos(sun) / cos(declination))
    adya = where(from_meridian > 90, 180 - from_meridian, from_meridian)
    note("ādya", adya, Unit.DEGREES, term="ādya", **TRUE_SINES)
    para = asin(sin(latitude) / cos(declination))
    note("para", para, Unit.DEGREES, term="para", **TRUE_SINES)
    angle = (180 - from_meridian if west else from_meridian) - para
    return note("angle of ecliptic and horizon", angle, Unit.DEGREES)


@rule("II.9.11")
def rough_horizon_angle(sun: Real, latitude: float, west: bool = False) -> Real:
    """The ecliptic's angle with the horizon, from the declination three signs from the Sun.

    All angles are in degrees.
    """
    declination = sun_declination(sun + (90 if west else -90))
    note("declination three signs away", declination, Unit.DEGREES, term="krānti", **TRUE_SINES)
    return note("angle of ecliptic and horizon", 90 + declination - latitude, Unit.DEGREES)


@rule("II.9.7, II.9.10, II.9.12")
def heliacal_day(
    meeting: Meeting,
    true_day: float,
    latitude: float,
    rising: bool,
    years: int = 0,
    horizon_angle_rule: HorizonAngleRule = "full",
) -> float:
    """The day on which Jupiter or Venus vanishes or appears, from that of the true conjunction.

    The latitude is in degrees. For direct Venus the book's dṛkkarma has the wrong sign, which
    is kept.
    """
    arc = _entry_for(c.VISIBILITY_ARCS, meeting) * (1 if rising else -1)
    west, sun = rising == meeting.overtakes_sun, float(sun_after(true_day))
    then = sun + arc
    note(f"Sun at the {'rising' if rising else 'setting'}", then, Unit.DEGREES, "II.9.7")
    find_angle = horizon_angle if horizon_angle_rule == "full" else rough_horizon_angle
    angle = find_angle(then, latitude, west)
    if not 0 < angle < 180:
        return math.nan
    day = true_day + arc / sin(angle)
    note("day without the latitude", day, Unit.DAYS, "II.9.10", **TRUE_SINES)
    drkkarma = saraha(meeting, sun, rising, years) * cos(angle) / sin(angle) * (1 if west else -1)
    day = day + note("dṛkkarma", drkkarma, Unit.DAYS, "II.9.12", term="dṛkkarma", **TRUE_SINES)
    return note(f"day of the {'rising' if rising else 'setting'}", float(day), Unit.DAYS, "II.9.12")


@rule("II.9.3-12")
def heliacal_days(
    meeting: Meeting,
    years: int,
    latitude: float,
    jupiter_addend: JupiterAddend = "verse",
    horizon_angle_rule: HorizonAngleRule = "full",
    moving_orbits: bool = False,
) -> HeliacalDays:
    """The days on which Jupiter or Venus vanishes and appears, from the year alone.

    The result is in days from the equinox. It is found from the years since Śaka 1826 and the
    latitude in degrees.
    """
    _entry_for(c.VISIBILITY_ARCS, meeting)
    mean = mean_conjunction(meeting, years, jupiter_addend).day
    moved = years if moving_orbits else 0
    true = true_conjunction_day(meeting, mean, moved)
    note("Sun at the true conjunction", sun_after(true), Unit.DEGREES, "II.9.4")
    setting, rising = (
        heliacal_day(meeting, true, latitude, each, moved, horizon_angle_rule)
        for each in (False, True)
    )
    return HeliacalDays(mean, true, setting, rising)


@rule("II.9.13-14")
def tithi_and_weekday(years: int, day: float) -> TithiAndWeekday:
    """The mean tithi and the weekday of a day that is counted from the equinox.

    It is found from the years since Śaka 1826.
    """
    first = (c.TITHIS_A_YEAR * years + c.FIRST_TITHI) % 30
    note("tithi of the origin", first, verse="II.9.13", term="tithi")
    weekday = (c.WEEKDAYS_A_YEAR * years + c.FIRST_WEEKDAY) % 7
    note("weekday of the origin", weekday, verse="II.9.14", term="vāra")
    with unrecorded():
        month = "Phālguna" if first + ayanamsa(years) > 30 else "Caitra"
    tithi = first + day * (1 + 1 / TITHIS_TO_AN_OMITTED_DAY)
    return TithiAndWeekday(tithi, month, (weekday + day) % 7)


def days_since_epoch(years: Real, day: Real) -> Real:
    """The days from the book's epoch to a day of II.9, as the weekday of II.9.14 implies them."""
    first_origin = (c.FIRST_WEEKDAY - EPOCH_WEEKDAY) % 7
    return first_origin + (_WHOLE_WEEKS + c.WEEKDAYS_A_YEAR) * years + day
