"""From a Julian day to the day of the tables, and back."""

from siddhanta import Standing, Unit, note, rule
from siddhanta.arrays import Real, floor, where
from siddhanta.derivation import unrecorded
from siddhanta.rules import NO_VERSE
from siddhanta_vakya.constants.elements import ALMANAC_LONGITUDE, ALMANAC_SHADOW, EPOCH
from siddhanta_vakya.options import Profile, SunTable
from siddhanta_vakya.sphere.daylight import sunrise_and_daytime


@rule("1.2-3", Standing.CONVENTION)
def ahargana(jd: Real) -> Real:
    """The days since mean sunrise at Ujjain on Friday 18 February 3102 BCE."""
    remark = "found from the Julian day, with Ujjain at 75.7683° east"
    label = "days since the Kali epoch"
    return note(label, jd - EPOCH, Unit.DAYS, NO_VERSE, term="ahargaṇa", remark=remark)


def _almanac_sunrise(whole_day: Real, sun: SunTable) -> Real:
    """Sunrise at Śrīraṅgam, in days since the epoch."""
    with unrecorded():
        return whole_day + sunrise_and_daytime(whole_day, ALMANAC_LONGITUDE, ALMANAC_SHADOW, sun)[0]


@rule("Śrīraṅgam almanac of 2025", Standing.CONVENTION)
def almanac_day(jd: Real, sun: SunTable = "bhupajnadi") -> Real:
    """The day as the almanac reads it: its fraction is the time since sunrise at Śrīraṅgam."""
    mean_time = ahargana(jd)
    day = floor(mean_time)
    sunrise = _almanac_sunrise(day, sun)
    # Sunrise is within an hour of the start of the day, so one neighbour is enough.
    step = where(mean_time < sunrise, -1.0, 1.0)
    length = step * (_almanac_sunrise(day + step, sun) - sunrise)
    return note(
        "days, counted from sunrise at Śrīraṅgam",
        day + (mean_time - sunrise) / length,
        Unit.DAYS,
        NO_VERSE,
        term="ahargaṇa",
        remark="the almanac counts from local sunrise; we find that by the text's own rule",
    )


def day_count(jd: Real, profile: Profile, sun: SunTable) -> Real:
    """Return the day at which the tables are read for the instants `jd`."""
    return almanac_day(jd, sun) if profile == "almanac" else ahargana(jd)


def julian_day(day: Real, profile: Profile, sun: SunTable) -> Real:
    """Return the instants, in UT, of days of the tables. This is the inverse of `day_count`."""
    if profile == "text":
        return EPOCH + day
    sunrise, next_sunrise = (_almanac_sunrise(floor(day) + n, sun) for n in (0, 1))
    return EPOCH + sunrise + (day - floor(day)) * (next_sunrise - sunrise)
