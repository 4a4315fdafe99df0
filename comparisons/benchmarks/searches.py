"""Searches for dates, in CPU time: long spans of years, and a large file of eclipse records."""

import time
from collections.abc import Callable, Iterator
from pathlib import Path

from siddhanta import Eclipses, get_text, julian_day
from siddhanta.calendar import lunar_dates
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.names import LUNAR_MONTHS
from siddhanta.dates import civil_day, weekday
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN
from siddhanta_compare import Table, check, convert

_TEXT = "suryasiddhanta"
_DATES = (
    "Māgha śu. 12, Monday, Punarvasu",
    "Kaṉṉi śu. 10, Monday, Tiruvōṇam",
    "Chitrabhānu, Chittirai 8, Sunday",
    "Āshāḍha Amāvāsyā, Monday, solar eclipse",
    "Monday, Rōhiṇī",
    "Mars in Mīna, Jupiter in Mīna, Venus in Mīna, Saturn in Meṣa, Moon in Siṃha",
)
_RECORDS = 1000


def timed(
    work: Callable[..., Table], *arguments: object, **keywords: object
) -> tuple[Table, float]:
    """Call a function, and return its table with the seconds of CPU time."""
    began = time.process_time()
    table = work(*arguments, **keywords)
    return table, time.process_time() - began


def _eclipse_records() -> str:
    """Half lunar and half solar, scattered over twelve centuries."""
    text, lines = get_text(_TEXT), ["era,year,month,intercalary,tithi,paksa,weekday,eclipse"]
    for kind, paksa in ((EclipseKind.LUNAR, "sudi"), (EclipseKind.SOLAR, "badi")):
        found = text.require(Eclipses).eclipses(kind, julian_day(600), julian_day(1800), UJJAIN)
        chosen = found[:: len(found) * 2 // _RECORDS][: _RECORDS // 2]
        days = [civil_day(each.middle.jd - 0.25, UJJAIN.longitude) for each in chosen]
        dates = lunar_dates(text, [day - 1 for day in days])
        for n, day in enumerate(days):
            date = Reading.of().date(dates.month_count[n], dates.next_month_count[n], 15)
            month, added = LUNAR_MONTHS[date.month - 1], "yes" if date.intercalary else "no"
            lines.append(f"saka,{date.year},{month},{added},15,{paksa},{weekday(day)},{kind}")
    return "\n".join(lines)


def searches(path: Path) -> Iterator[tuple[str, float]]:
    """Yield each piece of work, with its seconds. The made records are written to `path`."""
    convert(_DATES[0], start=1, stop=2, texts=_TEXT)  # loads the vocabulary
    for date in _DATES:
        _, seconds = timed(convert, date, start=1, stop=2000, texts=_TEXT)
        yield f"2,000 years: {date}", seconds
    path.write_text(_eclipse_records(), encoding="utf-8")
    _, seconds = timed(check, path, texts=_TEXT)
    yield f"{_RECORDS:,} eclipse records", seconds
