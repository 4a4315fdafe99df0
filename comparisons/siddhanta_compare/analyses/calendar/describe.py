"""The keys, notes and record of conventions that `calendar`, `convert` and `check` all print."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from attrs import asdict

from siddhanta import Text, TextFault
from siddhanta.arrays import as_array
from siddhanta.calendar.conventions import Conventions, Motions, SunriseRule
from siddhanta.calendar.own_rules import last_sankrantis, lunar_months
from siddhanta.caveats import Topic
from siddhanta.date_format import DateFormat
from siddhanta.dates import Calendar, day_number, format_day, weekday
from siddhanta_compare.analyses.calendar.almanac import Almanac, Morning
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.table import Row, reason_notes

_TWO_CALENDARS = range(day_number(1582, 10, 15), day_number(1752, 9, 14))
"""The days on which Rome had the Gregorian calendar, and England and its editors the Julian."""
_POLAR_NOTE = (
    "On a day when the Sun does not rise and set there is no sunrise, and the date is taken at "
    "06:00 local mean time."
)


def day_keys(jdn: int, date_format: DateFormat) -> Row:
    """Return the keys of a row that name a civil day."""
    calendar, *other = _calendars(jdn, date_format)
    return {
        "jdn": jdn,
        "date": date_format.format_day(jdn),
        "calendar": calendar.value,
        "weekday": weekday(jdn),
        "date_in_other_calendar": format_day(jdn, other[0]) if other else None,
    }


def _calendars(jdn: int, date_format: DateFormat) -> list[Calendar]:
    """Return the calendar of a day's date, and from 1582 to September 1752 the other one too."""
    calendar = date_format.calendar.in_force(jdn)
    if jdn not in _TWO_CALENDARS:
        return [calendar]
    return [calendar, Calendar.GREGORIAN if calendar is Calendar.JULIAN else Calendar.JULIAN]


def written_day(jdn: int, date_format: DateFormat, *, named: bool = False) -> str:
    """Return a day's date or two dates. A single one has its calendar only if `named`."""
    calendars = _calendars(jdn, date_format)
    if len(calendars) == 1 and not named:
        return date_format.format_day(jdn)
    return " = ".join(f"{format_day(jdn, each)} {each.capitalize()}" for each in calendars)


def meta(almanac: Almanac, **more: Any) -> dict[str, Any]:
    """Return the record of how a result was made. `more` adds keys, or replaces their values."""
    used = almanac.conventions
    zero_points = [
        f"{option.format(text.settings.get(name, option.default))} for {text.about.name}"
        for text in almanac.texts
        for name, option in text.options().items()
        if name == "ayanamsa"
    ]
    said: dict[str, Any] = {
        "frame": "each text's own sidereal zodiac",
        "ayanamsa": ", ".join(dict.fromkeys(zero_points)) or None,
        "months": used.months.label,
        "years": used.years.value,
        "new_year": used.new_year.label if used.new_year else "each era's own (Caitrādi for Śaka)",
        "sunrise": used.sunrise.description,
        "motions": f"{used.motions} Sun and Moon",
        "conventions": asdict(used),
    }
    return almanac.context.meta(almanac.texts, **(said | more))


def notes(
    almanac: Almanac,
    reasons: Iterable[str | None],
    mornings: Mapping[str, Sequence[Morning]],
    *,
    has_eclipse: bool = False,
) -> list[str]:
    """Return the reasons for dashes, and the caveats on the days that each text gave."""
    said = reason_notes(reasons)
    if any(day.polar for days in mornings.values() for day in days):
        said.append(_POLAR_NOTE)
    answering = [text for text in almanac.texts if mornings.get(text.label)]
    for text in answering:
        days = mornings[text.label]
        for cause in dict.fromkeys(day.stand_in for day in days if day.stand_in):
            said.append(f"{text.label} takes mean sunrise, 06:00 local mean time: {cause}.")
        first_day = min(day.jdn for day in days)
        said += _own_rule_notes(text, first_day, almanac.conventions)
        said += delta_t_notes(text, first_day)
    topics = []
    if almanac.conventions.sunrise is SunriseRule.TEXT:
        topics += [Topic.SPHERE, Topic.SUNRISE]
    if has_eclipse:
        topics += [Topic.SPHERE, Topic.ECLIPSES]
    return [*dict.fromkeys(said), *caveats(answering, topics)]


def _own_rule_notes(text: Text, jdn: int, conventions: Conventions) -> list[str]:
    said, day = [], as_array(jdn)
    with suppress(TextFault):  # a fault already has its reason, beside the dash
        if conventions.motions is Motions.TRUE and last_sankrantis(text, day) is not None:
            said.append(f"The saṅkrāntis of {text.label} follow its own rule, and not its Sun.")
        if lunar_months(text, day) is not None:
            said.append(f"{text.label} places its intercalary months by its own rule.")
    return said


def agreeing(some: Sequence[str], answering: Sequence[str]) -> str:
    """Name `some` of the `answering` texts in few words, such as "all but sky"."""
    others = [label for label in answering if label not in some]
    if len(others) + 1 >= len(some):
        return ", ".join(some)
    return f"all but {', '.join(others)}" if others else "all"
