"""The days of a file's Indian dates. Each text finds them by its own calendar."""

from collections import Counter
from collections.abc import Iterable, Mapping

from attrs import frozen

from siddhanta import InputError, Place
from siddhanta.calendar.reading import Status, read_date
from siddhanta.calendar.search import Candidate, Finding, Query
from siddhanta.names import quoted
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.analyses.conversions.compute import Answer, find_days, make_query

Dated = tuple[str, Place]


@frozen
class FoundDay:
    """The Julian day number that suits a date best, and each text's own, by the text's name."""

    day: int
    by_text: Mapping[str, int]
    assumptions: tuple[str, ...]


def find_indian_days(almanac: Almanac, dates: Iterable[Dated]) -> dict[Dated, FoundDay | str]:
    """Return each date's day, or else the reason why it has none."""
    found: dict[Dated, FoundDay | str] = {}
    queries: dict[Dated, Query] = {}
    for words, place in dict.fromkeys(dates):
        try:
            queries[words, place] = _query(almanac, words, place)
        except InputError as error:
            found[words, place] = f"{quoted(words)} is not a date that can be used. {error}"
    if not queries:
        return found
    texts = {text.about.name: text for text in almanac.texts}
    answers = {
        name: find_days(almanac, text, list(queries.values()), 2) for name, text in texts.items()
    }
    for number, (dated, query) in enumerate(queries.items()):
        by_text = {name: each[number] for name, each in answers.items()}
        found[dated] = _agreed_day(almanac, dated[0], query, by_text)
    return found


def _query(almanac: Almanac, words: str, place: Place) -> Query:
    readings = read_date(words, almanac.conventions)
    if unknown := readings[0].words_that_are(Status.UNKNOWN):
        raise InputError(f"{quoted(unknown[0].text)} is not understood.")
    if any(each.part > 1 for each in readings):
        raise InputError("It holds more than one date.")
    conditions = readings[0].conditions
    if not (conditions.kali_day or any(each.year for each in conditions.years)):
        raise InputError("An Indian date needs the year of an era, as in Śaka 1500 Caitra śukla 5.")
    return make_query(almanac, readings, place)


def _only_day(answer: Answer) -> Candidate | None:
    """The likeliest day, unless another is just as likely."""
    if not isinstance(answer, Finding) or not answer.fits:
        return None
    best, *others = answer.fits
    return None if others and others[0].cost <= best.cost else best


def _agreed_day(
    almanac: Almanac, words: str, query: Query, answers: Mapping[str, Answer]
) -> FoundDay | str:
    days = {name: day for name, answer in answers.items() if (day := _only_day(answer))}
    if not days:
        return _why_no_day(almanac, words, list(answers.values()))
    votes = Counter(day.jdn for day in days.values())
    usual = min(days.values(), key=lambda day: (len(day.changes), -votes[day.jdn]))
    # A text that needs another year or month to fit the date takes the usual day instead.
    by_text = {name: day.jdn for name, day in days.items() if day.reading == usual.reading}
    assumptions = [note.rstrip(".") for note in query.readings[0].notes]
    assumptions += [f"An Indian date holds only with this reading: {c}" for c in usual.changes]
    if set(by_text.values()) != {usual.jdn}:
        assumptions.append("The texts put an Indian date on different days, and each takes its own")
    return FoundDay(usual.jdn, by_text, tuple(assumptions))


def _why_no_day(almanac: Almanac, words: str, answers: list[Answer]) -> str:
    findings = [each for each in answers if isinstance(each, Finding)]
    if not findings:
        return f"The day of {quoted(words)} cannot be found: {answers[0]}."
    if several := next((each for each in findings if each.fits), None):
        days = " or ".join(map(almanac.context.date_format.format_day, several.days[:2]))
        return f"{quoted(words)} may be {days}. Add what settles it, such as the weekday."
    faults = [fault.words for each in findings if each.best for fault in each.best.faults]
    return f"No day fits {quoted(words)}" + (f": the nearest has {faults[0]}." if faults else ".")
