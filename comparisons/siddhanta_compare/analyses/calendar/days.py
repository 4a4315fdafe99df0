"""The Indian date of civil days, by each text."""

from collections.abc import Iterable, Iterator
from typing import Unpack

import numpy as np

from siddhanta.arrays import Ints, as_array
from siddhanta.date_format import DateFormat, When
from siddhanta.errors import InputError
from siddhanta.names import as_list
from siddhanta.text import Text
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting
from siddhanta_compare.analyses.calendar.day_rows import KEYS, Pages, common_keys
from siddhanta_compare.analyses.calendar.day_sheets import legend, sheets
from siddhanta_compare.context import Texts
from siddhanta_compare.output.table import Row, Stream, Table, dash_notes

MOST_DAYS = 40_000
_COMPARED = (
    "saka", "month", "intercalary", "tithi", "naksatra", "yoga", "karana_name",
    "solar_month", "solar_day", "jovian_year",
)  # fmt: skip

_Answers = list[tuple[Pages | str, int]]
"""For each day a text's pages and the day's number in them, or the reason why it has none."""


def calendar(
    dates: When | Iterable[When] | None = None,
    *,
    start: When | None = None,
    stop: When | None = None,
    texts: Texts = None,
    **setting: Unpack[CalendarSetting],
) -> Table:
    """The almanac for some civil days, or for those from `start` up to `stop`."""
    almanac = Almanac(texts, **setting)
    days = _days(almanac.context.date_format, dates, start, stop)
    answers = {text.label: _answers(almanac, text, days) for text in almanac.texts}

    def by_day() -> Iterator[list[Row]]:
        for index, jdn in enumerate(days.tolist()):
            shared = dict.fromkeys(KEYS) | almanac.day_keys(jdn) | common_keys(jdn)
            rows = [
                shared | {"text": label} | _row(*each[index]) for label, each in answers.items()
            ]
            differs = [key for key in _COMPARED if len({row[key] for row in rows} - {None}) > 1]
            yield [row | {"differs": differs} for row in rows]

    parts = {label: dict.fromkeys(pages for pages, _ in each) for label, each in answers.items()}
    every = [pages for each in parts.values() for pages in each]
    mornings = {
        label: [pages.morning() for pages in each if isinstance(pages, Pages)]
        for label, each in parts.items()
    }
    return Table(
        rows=Stream(lambda: (row for rows in by_day() for row in rows)),
        keys=KEYS,
        meta=almanac.meta(for_days=True),
        sheets=lambda: sheets(by_day(), len(days), almanac),
        notes=[
            legend(len(days), almanac),
            *dash_notes({"reason": p if isinstance(p, str) else p.reason} for p in every),
            *almanac.notes(mornings),
        ],
    )


def _days(
    date_format: DateFormat,
    dates: When | Iterable[When] | None,
    start: When | None,
    stop: When | None,
) -> Ints:
    written: list[When] = as_list(dates, MOST_DAYS + 1)
    if written and start is None and stop is None:
        count = len(written)
        days = np.array(list(dict.fromkeys(map(date_format.day, written))))
    elif not written and start is not None and stop is not None:
        date_format.span(start, stop)
        first = date_format.day(start)
        days = np.arange(first, max(date_format.day(stop), first + 1))
        count = len(days)
    else:
        raise InputError("Give either dates, such as 1926-01-14, or both --from and --to.")
    if count > MOST_DAYS:
        raise InputError(
            f"A calendar has {MOST_DAYS:,} days at most, which is 109 years. Take it in parts, "
            "or call siddhanta.calendar.lunar_dates, which has no limit."
        )
    return days


def _answers(almanac: Almanac, text: Text, days: Ints) -> _Answers:
    def compute(part: Ints) -> Pages:
        return Pages.compute(text, days[part], almanac.context.place, almanac.conventions)

    found = {
        index: (pages, number)
        for part, pages in almanac.answers(compute, as_array(days), text.label)
        for number, index in enumerate(part.tolist())
    }
    return [found[index] for index in range(len(days))]


def _row(pages: Pages | str, number: int) -> Row:
    return {"reason": pages} if isinstance(pages, str) else pages.row(number)
