"""The ages of the world, the count of days and the lords of time."""

from attrs import frozen

from siddhanta import Body, InputError, Unit, note, rule
from siddhanta.arrays import Real, floor
from siddhanta.dates import KALI_JDN
from siddhanta.line_marks import ours
from siddhanta_surya.constants import elements, time

LANKA_LONGITUDE = float(elements.MERIDIAN)
"""The meridian of Ujjain, east of Greenwich. This is a modern value."""
DAYS_BEFORE_KALI = elements.YEARS_BEFORE_KALI * elements.YUGA_DAYS // elements.YUGA_YEARS
YEARS_FROM_KALI_TO_SAKA = 3179

# The bodies in the order of their orbits, downward from the stars (12.31).
FROM_HIGHEST = (
    Body.SATURN, Body.JUPITER, Body.MARS, Body.SUN, Body.VENUS, Body.MERCURY, Body.MOON,
)  # fmt: skip
_WEEK = (Body.SUN, Body.MOON, Body.MARS, Body.MERCURY, Body.JUPITER, Body.VENUS, Body.SATURN)


@frozen
class Ages:
    yuga: int
    quarters: dict[str, int]
    twilights: dict[str, int]
    """The dawn and the dusk of each quarter together."""
    manvantara: int
    kalpa: int
    creation: int
    elapsed_at_end_of_krta: int
    elapsed_at_kali: int


@rule("1.13-24, 1.45-47")
def ages() -> Ages:
    """The periods of the world, and the time for which the planets have moved.

    All are in solar years.
    """
    yuga = time.DIVINE_YEARS_IN_YUGA * time.YEARS_IN_DIVINE_YEAR
    quarters = {name: yuga * tenths // 10 for name, tenths in time.TENTHS_OF_YUGA.items()}
    krta = quarters["Kṛta"]
    manvantara = time.YUGAS_IN_MANVANTARA * yuga
    creation = time.DIVINE_CENTURIES_OF_CREATION * 100 * time.YEARS_IN_DIVINE_YEAR
    # A twilight as long as a Kṛta opens the kalpa, and one follows each manvantara.
    before_this_manvantara = krta + time.MANVANTARAS_ELAPSED * (manvantara + krta)
    elapsed = before_this_manvantara + time.YUGAS_ELAPSED * yuga + krta - creation
    return Ages(
        yuga=yuga,
        quarters=quarters,
        twilights={name: years // time.TWILIGHTS_DIVISOR for name, years in quarters.items()},
        manvantara=manvantara,
        kalpa=krta + time.MANVANTARAS_IN_KALPA * (manvantara + krta),
        creation=creation,
        elapsed_at_end_of_krta=elapsed,
        elapsed_at_kali=elapsed + quarters["Tretā"] + quarters["Dvāpara"],
    )


@frozen
class YugaCounts:
    civil_days: int
    lunar_months: int
    intercalary_months: int
    tithis: int
    omitted_tithis: int
    risings: dict[Body, int]


@rule("1.34-40")
def yuga_counts() -> YugaCounts:
    """The days, months and risings in a yuga, derived from the revolutions."""
    risings = {body: time.STAR_RISINGS - count for body, count in elements.REVOLUTIONS.items()}
    years = elements.REVOLUTIONS[Body.SUN]
    lunar_months = elements.REVOLUTIONS[Body.MOON] - years
    tithis = time.DAYS_IN_MONTH * lunar_months
    days = risings[Body.SUN]
    intercalary = lunar_months - time.MONTHS_IN_YEAR * years
    return YugaCounts(days, lunar_months, intercalary, tithis, tithis - days, risings)


@frozen
class DayCount:
    solar_months: int
    intercalary_months: int
    lunar_days: int
    omitted_days: int
    days: int


@rule("1.48-50, 1.56")
def day_count(years: int, months: int = 0, tithis: int = 0) -> DayCount:
    """The days elapsed at the Laṅkā midnight that begins a lunar date.

    The years (since creation, or since Kali), the months since Caitra and the tithis since new
    moon are all elapsed. They are counted as mean ones, so a true date may be a day or a month off.
    """
    solar = time.MONTHS_IN_YEAR * years + months
    note("solar months", solar, verse="1.48", term="māsa")
    added = solar * time.INTERCALARY_MONTHS // time.SOLAR_MONTHS
    note("intercalary months", added, verse="1.49", term="adhimāsa")
    lunar = time.DAYS_IN_MONTH * (solar + added) + tithis
    note("lunar days", lunar, verse="1.49", term="tithi")
    omitted = lunar * time.OMITTED_TITHIS // time.TITHIS
    note("omitted lunar days", omitted, verse="1.50", term="ūnarātri")
    days = note("day count", lunar - omitted, Unit.DAYS, "1.50-51", term="dyugaṇa")
    return DayCount(solar, added, lunar, omitted, days)


def kali_epoch(meridian: float) -> float:
    """Return the Julian day of the mean midnight at Laṅkā at which the Kali age began."""
    return KALI_JDN - 0.5 - meridian / 360


def nearest_midnight(jd: Real, epoch: float) -> Real:
    """Return the mean midnight at Laṅkā that is nearest to `jd`. The `epoch` is such a midnight."""
    return epoch + floor(jd - epoch + 0.5)


@rule("1.50, 1.62, 1.66")
def ahargana(jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The days since the Kali epoch, which begin everywhere at the mean midnight of Laṅkā."""
    days, mark = jd - kali_epoch(meridian), ours("from the Julian day")
    return note("day count since Kali", days, Unit.DAYS, "1.50-51", term="dyugaṇa", **mark)


@frozen
class Lords:
    day: Body
    month: Body
    year: Body


@rule("1.51-52, 12.78-79")
def lords(days: int, from_creation: bool = False) -> Lords:
    """The lords of a day, of its month of 30 days and of its year of 360.

    The days are those elapsed since Kali, or since creation.
    """
    count = days if from_creation else days + DAYS_BEFORE_KALI
    note("days since creation", count, verse="1.51", term="dyugaṇa")
    months = note("months elapsed", count // time.DAYS_IN_MONTH, verse="1.52", term="māsa")
    years = note("years elapsed", months // time.MONTHS_IN_YEAR, verse="1.52", term="abda")
    places = count, time.MONTH_LORD_STEP * months, time.YEAR_LORD_STEP * years
    return Lords(*(_WEEK[place % len(_WEEK)] for place in places))


@rule("12.31, 12.79")
def lord_of_hour(days: int, hour: int) -> Body:
    """The lord of an hour: the planets follow downward from the lord of the day.

    The days are those elapsed since Kali, and the hours run from 1 to 24.
    """
    if not 1 <= hour <= 24:
        raise InputError(f"The hours of a day run from 1 to 24, and {hour} is not among them.")
    return FROM_HIGHEST[(FROM_HIGHEST.index(lords(days).day) + hour - 1) % len(FROM_HIGHEST)]


def nearest_with_weekday(days: int, weekday: int) -> int:
    """Return the day count since Kali that is nearest to `days` and has the weekday.

    Weekday 0 is Sunday.
    """
    return days + (weekday - days - DAYS_BEFORE_KALI + 3) % 7 - 3
