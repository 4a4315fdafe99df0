"""The hour of a value: a time by the clock, or so long after sunrise, noon, sunset or midnight."""

import re
from enum import Enum

from attrs import frozen

from siddhanta import InputError
from siddhanta.angles import parse_number
from siddhanta.names import ascii_digits, quoted

_FORMS = "Write it like sunrise, noon, midnight, 06:30, 6:30 pm IST, or 15;43 gh after sunrise."


class Origin(Enum):
    """The moment of the day from which an hour is counted."""

    CLOCK = "clock"
    """Midnight by the clock that the user chose."""
    UT = "ut"
    LOCAL = "local"
    MIDNIGHT = "midnight"
    SUNRISE = "sunrise"
    MEAN_SUNRISE = "mean sunrise"
    NOON = "noon"
    SUNSET = "sunset"


@frozen
class Hour:
    """A time of day."""

    origin: Origin
    days: float = 0.0
    """The time after the origin. It is negative before it."""


_ORIGINS = {
    Origin.MEAN_SUNRISE: "mean sunrise",
    Origin.SUNRISE: "sun-?rise|(?:s[uū]ryo|u)day[ae]|सूर्योदये?|उदये?",
    Origin.NOON: "(?:mean )?noon|midday|madhy[aā]hn[ae]|मध्याह्ने?",
    Origin.SUNSET: "sun-?set|s[uū]ry[aā]st[ae]|सूर्यास्ते?",
    Origin.MIDNIGHT: "(?:mean )?midnight|ardhar[aā]tr[aei]|अर्धरात्रे?",
}
_ORIGIN = "|".join(_ORIGINS.values())
_GHATIKAS = r"(?:gh(?:a[tṭ][iī](?:k[aā])?s?)?|n[aā][dḍ][iī](?:k[aā])?s?|घटिका|घटी|घ)\.?"
_PALAS = r"(?:p(?:alas?)?|vi(?:gh|n)[^\W\d]*|vi|पल|प)\.?"
_COUNT = r"\d{1,2}(?:\.\d+|(?:[;:|,-]\d{1,2}){1,2}| ?[½⅓⅔¼¾])?"
_ELAPSED = (
    rf"(?P<count>{_COUNT}) ?(?:(?P<ghatikas>{_GHATIKAS})(?: ?(?P<palas>\d{{1,2}})(?: ?{_PALAS})?)?"
    rf"|h|hours?)(?: (?P<side>after|from|past|before) (?P<origin>{_ORIGIN}))?"
)
_CLOCK = (
    r"(?P<time>\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?|\d{1,2}(?= ?[ap]\.?m))(?: ?(?P<half>[ap])\.?m\.?)?"
    r" ?(?P<zone>z|ut[c1]?|gmt|ist|lmt|local|[+-]\d\d(?::?\d\d)?)?"
)
_HOUR = rf"(?:at )?(?:{_ELAPSED}|{_CLOCK}|(?P<alone>{_ORIGIN}))"
_WHOLE = re.compile(_HOUR, re.IGNORECASE)
_AT_THE_END = re.compile(rf"(?:,? |(?<=\d)t)({_HOUR})$", re.IGNORECASE)
_ZONE_HOURS = {"z": 0.0, "ut": 0.0, "utc": 0.0, "ut1": 0.0, "gmt": 0.0, "ist": 5.5}


def split_hour(date: str) -> tuple[str, str]:
    """Return a written date without its hour, and that hour, which may be empty."""
    match = _AT_THE_END.search(date)
    return (date[: match.start()], match[1]) if match else (date, "")


def read_hour(written: str) -> Hour:
    """Return an hour, or raise `InputError`."""
    match = _WHOLE.fullmatch(" ".join(ascii_digits(written).lower().split()))
    if match is None:
        raise InputError(f"{quoted(written)} is not an hour. {_FORMS}")
    if match["alone"]:
        return Hour(_origin(match["alone"]))
    if match["time"]:
        return _by_the_clock(match, written)
    whole, *rest = re.split("[;:|,-]", match["count"])
    count = float(parse_number(f"{whole};{','.join(rest)}" if rest else whole))
    palas, in_a_day = int(match["palas"] or 0), 60 if match["ghatikas"] else 24
    days = (count + palas / 60) / in_a_day
    if days > 1 or palas > 59:
        raise InputError(f"{quoted(written)}: a day has 24 hours, or 60 ghaṭikās of 60 palas.")
    usual = Origin.SUNRISE if match["ghatikas"] else Origin.CLOCK
    origin = _origin(match["origin"]) if match["origin"] else usual
    return Hour(origin, -days if match["side"] == "before" else days)


def _origin(words: str) -> Origin:
    return next(origin for origin, names in _ORIGINS.items() if re.fullmatch(names, words))


def _by_the_clock(match: re.Match[str], written: str) -> Hour:
    hour, minute, second = map(float, [*match["time"].split(":"), "0", "0"][:3])
    if minute >= 60 or second >= 60 or hour + minute / 60 > (12.99 if match["half"] else 24):
        raise InputError(f"{quoted(written)} is not a time of day.")
    if match["half"]:
        hour = hour % 12 + (12 if match["half"] == "p" else 0)
    days, zone = (hour + minute / 60 + second / 3600) / 24, match["zone"]
    if zone in (None, "lmt", "local"):
        return Hour(Origin.LOCAL if zone else Origin.CLOCK, days)
    if zone in _ZONE_HOURS:
        return Hour(Origin.UT, days - _ZONE_HOURS[zone] / 24)
    hours, minutes = int(zone[1:3]), int(zone[3:].lstrip(":") or 0)
    if hours + minutes / 60 > 14 or minutes > 59:
        raise InputError(f"{quoted(written)}: an offset runs from -14:00 to +14:00.")
    offset = (hours + minutes / 60) / 24
    return Hour(Origin.UT, days + offset if zone[0] == "-" else days - offset)
