"""Sources: the days of one date, with the way in which each of its words was read."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from attrs import frozen

from siddhanta.calendar.conventions import Conventions
from siddhanta.calendar.reading import read_date
from siddhanta_compare.output.table import Row
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Passage, Values, When
from siddhanta_web.page import Calls, Page

EXAMPLES: dict[str, dict[str, Any]] = {
    "A lunar date": {"date": "Śaka 1452, Virōdhi, Āśvīja śu. 10, Sunday"},
    "In Devanāgarī": {"date": "संवत् ११८८ कार्तिक सुदि ८ शनौ", "era": "vikrama"},
    "A solar date": {"date": "Kollam 755, Āḍi 2[8], Wednesday"},
    "A regnal year": {
        "date": "18th year, Kaṉṉi, śu. 10, Monday; Tiruvōṇam",
        "start": 1250,
        "stop": 1270,
    },
    "An eclipse": {"date": "Vikrama 1036, Kārttika śudi 15, lunar eclipse"},
    "A horoscope": {
        "date": "Śaka 889, Sun in Meṣa, Moon in Siṃha, Mars in Mīna, Jupiter in Mīna",
        "place": "13.41,103.87",
    },
    "A date that fails": {"date": "Śaka 1456, Jaya, Makara ba. 1, Sunday, Makhā"},
}


@frozen
class _Answer:
    """What can be said of a date in one line."""

    headline: str
    remark: str = ""
    chances: tuple[int, ...] = ()
    """How many weekdays would have fitted. If the texts differ, the least and greatest number."""


def _calls(values: Values) -> Calls:
    chosen = common.keywords(values, "start", "stop")
    return {"days": Call.of("convert", values["date"], texts=common.named_texts(values), **chosen)}


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    chosen = {
        each.name: values[each.name]
        for each in (common.ERA, *common.CONVENTIONS)
        if values[each.name]
    }
    likeliest = read_date(values["date"], Conventions(**chosen))[0]
    return {"words": likeliest.words, "answer": _answer(calls["days"].table())}


def _answer(rows: Iterable[Row]) -> _Answer:
    """Return the headline. It names a day only if every text has that as its one likeliest day."""
    fitting: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        if not row["reason"]:
            fitting[row["text"]] += [row] if row["rank"] else []
    if not fitting:
        return _Answer("No text can answer")
    if not any(fitting.values()):
        return _Answer("No day fits")
    firsts = [_of_least_cost(days) for days in fitting.values()]
    days = {frozenset(row["jdn"] or row["ran_on_jdn"] for row in each) for each in firsts}
    sevenths = {round(7 * row["chance"]) for each in firsts for row in each if row["chance"]}
    chances = tuple(sorted({min(sevenths), max(sevenths)})) if sevenths else ()
    if len(days) > 1:
        return _Answer("The texts disagree", "The table says which text gives which day.", chances)
    if (count := len(days.pop())) > 1:
        return _Answer(f"{count:,} days are equally likely", "", chances)
    day = firsts[0][0]
    if day["jdn"] is None:
        return _Answer("No sunrise has this tithi", f"It ran on {day['ran_on_date']}.", chances)
    by = "by every text that answers" if len(fitting) > 1 else "by this text"
    remark = f"The likeliest day {by}, in the {day['calendar'].capitalize()} calendar."
    return _Answer(f"{day['weekday']} {day['date']}", remark, chances)


def _of_least_cost(days: list[Row]) -> list[Row]:
    least = min((row["cost"] for row in days), default=None)
    return [row for row in days if row["cost"] == least]


PAGE = Page(
    name="sources",
    title="Sources",
    purpose="Find the day of an inscription, test a file of dates, or trace a table to its text.",
    fields=(
        Passage(
            "date",
            "The date, as the edition prints it",
            EXAMPLES["A lunar date"]["date"],
            required=True,
        ),
        When("start", "Search from", help="If it has no year"),
        When("stop", "To", help="That year is searched too", is_included=True),
        common.PLACE,
        common.ERA,
        common.texts_field(),
        *common.CONVENTIONS,
        common.CALENDAR,
        common.DELTA_T,
    ),
    calls=_calls,
    present=_present,
    button="Find the day",
    main_field="date",
    constants={"examples": EXAMPLES},
)
