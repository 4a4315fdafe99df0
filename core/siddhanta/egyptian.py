"""Dates in the Egyptian year of 365 days, as Ptolemy gives them.

His hours count from true noon at Alexandria. They are turned into UT with his own equation of
time (Almagest III.9), so that a date of his gives back the positions that he computed for it.
"""

import math
import re

from siddhanta.angles import format_sexagesimal, parse_number
from siddhanta.errors import InputError
from siddhanta.names import Names, quoted, search_key

EPOCH_JDN = 1448638
"""Nabonassar 1, Thoth 1: 26 February 747 BCE."""
ALEXANDRIA = 29 + 55 / 60
"""Degrees east of Greenwich: a modern value."""

_MONTHS = (
    "Thoth Thot Thout Toth",
    "Phaophi Paophi Phaophy Paopi",
    "Athyr Hathyr Hathor Athur Athir",
    "Choiak Choiach Choiac Choeac Khoiak Koiak",
    "Tybi Tubi Tobi",
    "Mechir Mecheir Mekhir Mekheir",
    "Phamenoth Famenoth",
    "Pharmouthi Pharmuthi Pharmuti",
    "Pachon Pakhon Pachons",
    "Payni Pauni Paoni",
    "Epiphi Epeiph Epiph Epifi",
    "Mesore Mesori",
    "Epagomenal Epagomenae Epagomenai Epagomena Epagomenes",
)
_MONTH_NAMES = Names("Egyptian month", enumerate(names.split() for names in _MONTHS))
# The years of Nabonassar before each era's first.
_ERAS = {
    0: ("Nabonassar", "Nabonasar", "Nab"),
    424: ("Alexander", "death of Alexander", "Alexander's death", "Philip", "Philippus"),
    718: ("Augustus",),
    863: ("Hadrian", "Hadrianus"),
    884: ("Antoninus", "Antoninus Pius", "Antonine"),
}
_ERA_NAMES = Names("era of Egyptian years", _ERAS.items())
_OWN_WORDS = frozenset(
    search_key(name) for names in (*map(str.split, _MONTHS), *_ERAS.values()) for name in names
)

_YEAR = r"(?P<era>[^\W\d][^\d,]*?),? (?:year )?(?P<year>-?\d{1,5})"
_DAY = r"(?P<day>\d{1,2})(?: ?/ ?(?P<next>\d{1,2}))?"
_MONTH = r"(?P<month>[^\W\d]+)(?: days?)?"
_DATES = (rf"{_YEAR},? {_MONTH} {_DAY}", rf"{_DAY} {_MONTH},? {_YEAR}")
_HOURS = re.compile(
    r"(?:at )?(?:(?P<hours>[^a-z]+?) ?(?:h|(?:equinoctial )?hours?)?)?"
    r" ?(?:(?P<side>after|past|from|before) )?(?P<origin>noon|midnight)?"
)
_FORMS = (
    "Nabonassar 885 Thoth 1, Hadrian 17 Payni 20/21 11;15h after noon, "
    "or Hadrian 17 Payni 20/21 0;45h before midnight"
)


def equation_of_time(days: float) -> float:
    """Return the days by which Ptolemy's true noon follows mean noon, `days` after his epoch."""
    mean = math.radians(330.75 + days * 360 / (365 + 14 / 60 + 48 / 3600))
    anomaly = mean - math.radians(65.5)
    true = mean - math.atan2(2.5 * math.sin(anomaly), 60 + 2.5 * math.cos(anomaly))
    obliquity = math.radians(23 + 51 / 60 + 20 / 3600)
    ascension = math.atan2(math.cos(obliquity) * math.sin(true), math.cos(true))
    return math.remainder(ascension - mean, math.tau) / math.tau


def instant_of(jdn: int, hours: float) -> float:
    """Return the Julian day in UT, so many `hours` after true noon at Alexandria on day `jdn`."""
    true_time = jdn + hours / 24
    return true_time + equation_of_time(true_time - EPOCH_JDN) - ALEXANDRIA / 360


def format_day(jdn: int) -> str:
    """Return the date of the day `jdn`, like ``Nabonassar 885 Thoth 1``."""
    years, days = divmod(int(jdn) - EPOCH_JDN, 365)
    return f"Nabonassar {years + 1} {_MONTHS[days // 30].split()[0]} {days % 30 + 1}"


def format_from_noon(jd: float, meridian: float = ALEXANDRIA) -> str:
    """Return the instant `jd` as Ptolemy gives it, with hours from true noon on a `meridian`.

    Examples
    --------
    >>> format_from_noon(instant_of(1769762, 11.25))
    'Nabonassar 880 Payni 20 11;15,00h after noon'
    """
    true_time = mean_time = jd + meridian / 360
    for _ in range(3):  # each round leaves less than a thousandth of the error
        true_time = mean_time - equation_of_time(true_time - EPOCH_JDN)
    jdn, seconds = divmod(round(true_time * 86400), 86400)
    return f"{format_day(jdn)} {format_sexagesimal(seconds / 3600, 2)}h after noon"


def is_egyptian(text: str) -> bool:
    """Return whether a written date names an Egyptian month or one of Ptolemy's eras."""
    return any(search_key(word) in _OWN_WORDS for word in re.findall(r"[^\W\d]+", text))


def read_date(text: str, written: str, *, has_clock_time: bool) -> tuple[int, float, bool]:
    """Return the day's number, the hours after its noon, and whether the date states them.

    `text` is in small letters, and any clock time has been cut from it. `written` is for messages.
    """
    match = next(
        filter(None, (re.fullmatch(rf"{form}(?:,? (.+))?", text) for form in _DATES)), None
    )
    if match is None:
        raise InputError(f"{quoted(written)} is not an Egyptian date. Write it like {_FORMS}.")
    era, month = _ERA_NAMES.find(match["era"]), _MONTH_NAMES.find(match["month"])
    year, day, length = int(match["year"]), int(match["day"]), 5 if month == 12 else 30
    if era and year < 1:
        raise InputError(f"{quoted(written)}: the years of {_ERAS[era][0]} count from 1.")
    if not 1 <= day <= length:
        raise InputError(
            f"{quoted(written)} does not exist: an Egyptian year has 12 months of 30 days "
            "and 5 epagomenal days, and never a leap day."
        )
    is_night, rest = match["next"] is not None, match.groups()[-1]
    if is_night and int(match["next"]) != day % length + 1:
        raise InputError(
            f"{quoted(written)}: a night lies between two days in a row, as in "
            f"{day}/{day % length + 1}."
        )
    if has_clock_time and (is_night or rest):
        raise InputError(
            f"{quoted(written)}: a clock time counts from midnight, and goes with a single day. "
            "For hours from noon, write it like 20/21 11;15h after noon."
        )
    jdn = EPOCH_JDN + 365 * (era + year - 1) + 30 * month + day - 1
    if rest:
        return jdn, _read_hours(rest, is_night, written), True
    return jdn, 12.0 if is_night else 0.0, False


def _read_hours(text: str, is_night: bool, written: str) -> float:
    match = _HOURS.fullmatch(text)
    hours, side, origin = match.groups() if match else (None, None, None)
    is_whole = bool(hours and side and origin) or (not side and bool(hours) != bool(origin))
    if not is_whole or (hours and not origin and not re.search("[a-z]", text)):
        raise InputError(
            f"{quoted(written)}: give equinoctial hours from noon or midnight, like {_FORMS}."
        )
    if origin == "midnight" and not is_night:
        raise InputError(f"{quoted(written)}: say which midnight, with two days such as 20/21.")
    count = float(parse_number(hours.replace(":", ";"))) if hours else 0.0
    longest = 12 if origin == "midnight" or side == "before" else 24
    if not 0 <= count < longest:
        raise InputError(f"{quoted(written)}: these hours run from 0 up to {longest}.")
    after_noon = (12 if origin == "midnight" else 0) + (-count if side == "before" else count)
    # A night's hours before noon belong to the morning of its second day.
    return after_noon + 24 if is_night and after_noon < 0 else after_noon
