"""The saṅkrāntis and the Sun. A `day` is a count from the Kali epoch, with its fraction."""

from functools import cache

import numpy as np

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Floats, Real, as_real, floor, normalize
from siddhanta.line_marks import ours
from siddhanta.rules import NO_VERSE
from siddhanta_vakya.constants.elements import FIRST_SANKRANTI, YEAR
from siddhanta_vakya.constants.tables import luminary_table
from siddhanta_vakya.lookup import entry, interpolate, interval, require_whole
from siddhanta_vakya.options import SunTable

_DAYS_AN_ENTRY = 10
_DAYS_A_YOGYADI = 8


@cache
def _sign_starts() -> Floats:
    """The days from the Meṣa saṅkrānti to each of the twelve."""
    return np.append(0.0, luminary_table(Body.SUN, "sankrantis") @ [1, 1 / 60, 1 / 3600])


@cache
def _yogyadi_sums() -> Floats:
    """Return the minutes that the Sun has gained by days 0, 8, 16, 24 and 32 of each sign."""
    gains = luminary_table(Body.SUN, "yogyadi")
    return np.cumsum(np.insert(gains, 0, 0.0, axis=1), axis=1).ravel()


@rule("1.2-3", Standing.SECOND_HAND)
def elapsed_years(day: Real) -> Real:
    """The whole Kali years that have passed on a day."""
    return note("elapsed Kali years", floor((day - FIRST_SANKRANTI) / YEAR))


@rule("1.2-3", Standing.SECOND_HAND)
def mesa_sankranti(kali_years: Real) -> Real:
    """The day on which the Sun enters Meṣa, after so many years."""
    require_whole("count of years", kali_years)
    day = YEAR * kali_years + FIRST_SANKRANTI
    return note("day of the Meṣa saṅkrānti", day, Unit.DAYS, term="saṅkrānti")


@rule("1.3-4", Standing.SECOND_HAND)
def sankranti(kali_years: Real, sign: Real) -> Real:
    """The day on which the Sun enters a sign, counted from 0 for Meṣa. It is read from a table."""
    require_whole("sign", sign, 11)
    mesa = mesa_sankranti(kali_years)
    later = entry(_sign_starts(), sign)
    note("days from Meṣa to the sign", later, Unit.DAYS, term="saṅkrānti-vākya")
    return note("day of the saṅkrānti", mesa + later, Unit.DAYS, term="saṅkrānti")


@rule("1.4-5", Standing.SECOND_HAND)
def days_of_year(day: Real) -> Real:
    """The days since the last Meṣa saṅkrānti."""
    days = day - mesa_sankranti(elapsed_years(day))
    return note("days since the Meṣa saṅkrānti", days, Unit.DAYS)


@rule("1.3-4", Standing.SECOND_HAND)
def sign_and_days(day: Real) -> tuple[Real, Real]:
    """The sign that the Sun last entered by the table of saṅkrāntis, and the days since."""
    days = days_of_year(day)
    sign = as_real(np.searchsorted(_sign_starts()[1:], days, side="right"))
    note("signs passed", sign)
    since = days - entry(_sign_starts(), sign)
    return sign, note("days since the last saṅkrānti", since, Unit.DAYS)


@rule("1.4-8", Standing.SECOND_HAND)
def true_sun(day: Real) -> Real:
    """The true Sun: a degree for each day of the year, minus the minutes of a table."""
    days = days_of_year(day)
    behind = interpolate(luminary_table(Body.SUN, "bhupajnadi"), days / _DAYS_AN_ENTRY)
    note("minutes to subtract", behind, Unit.ARCMINUTES, "1.4-5", term="bhūpajñādi-vākya")
    return note("true Sun", normalize(days - behind / 60), Unit.LONGITUDE, "1.4-5", term="sphuṭa")


@rule("Karaṇapaddhati 7.24", Standing.SECOND_HAND)
def yogyadi_sun(sign: Real, days: Real) -> Real:
    """The true Sun, from its sign (0 is Meṣa) and the days since it entered that sign."""
    require_whole("sign", sign, 11)
    if not isinstance(days, np.ndarray) and abs(days - 16) > 16.001:
        raise InputError(f"The table has the days 0 to 32 of a sign, and not day {days:g}.")
    gained = interpolate(_yogyadi_sums(), _yogyadi_position(sign, days))
    note("minutes to add", gained, Unit.ARCMINUTES, term="yogyādi-vākya")
    longitude = normalize(30 * sign + days + gained / 60)
    return note("true Sun", longitude, Unit.LONGITUDE, term="sphuṭa")


def _yogyadi_position(sign: Real, days: Real) -> Real:
    return 5 * sign + days / _DAYS_A_YOGYADI


def longitude(day: Real, sun: SunTable) -> Real:
    """Return the true Sun by the chosen table."""
    return yogyadi_sun(*sign_and_days(day)) if sun == "yogyadi" else true_sun(day)


@rule("1.5", Standing.SECOND_HAND)
def sun_motion(day: Real, sun: SunTable = "bhupajnadi") -> Real:
    """The Sun's daily motion, in degrees: the slope of its table."""
    if sun == "yogyadi":
        before, after, _ = interval(_yogyadi_sums(), _yogyadi_position(*sign_and_days(day)))
        minutes = 60 + (after - before) / _DAYS_A_YOGYADI
        mark = ours("we take the slope of the yogyādi table, as 1.5 does for the other")
        return note("daily motion", minutes, Unit.ARCMINUTES_A_DAY, NO_VERSE, **mark) / 60
    table = luminary_table(Body.SUN, "bhupajnadi")
    before, after, _ = interval(table, days_of_year(day) / _DAYS_AN_ENTRY)
    minutes = 60 - (after - before) / _DAYS_AN_ENTRY
    return note("daily motion", minutes, Unit.ARCMINUTES_A_DAY, term="gati") / 60
