"""The words for what a search found, which `convert` and `check` share."""

from siddhanta.calendar.elements import Element
from siddhanta.calendar.reading import DateReading, Status
from siddhanta.calendar.search import Candidate, Finding, Query
from siddhanta.names import quoted

CHANCE_NOTE = (
    "Chance is the share of the seven weekdays with which a date would have fitted. "
    "The nearer it is to 7/7, the less a fit proves."
)


def chance(share: float | None) -> str:
    """Return a share of the weekdays as a fraction, or nothing if there is none."""
    return "" if share is None else f"{round(7 * share)}/7"


def assumptions(day: Candidate, query: Query) -> list[str]:
    """Return all that is supposed for a day: the words' reading, the changes, and the choices."""
    words, first = day.words.conditions, query.conditions
    read_as = []
    if words != first:
        differs = [each for each in words.elements if getattr(words, each) != getattr(first, each)]
        if Element.TITHI in differs and Element.PAKSA in differs:
            differs.remove(Element.PAKSA)  # the tithi is written with it
        read_as = [f"read as {' '.join(map(words.describe, differs)) or words}"]
    return [*read_as, *day.changes, *day.assumptions]


def assumes(day: Candidate, query: Query) -> str:
    """Return the `assumptions` of a day as one phrase."""
    return ", ".join(assumptions(day, query))


def faults(day: Candidate) -> str:
    """Return what does not hold on a day, or nothing."""
    return "; ".join(each.words for each in day.faults)


def on_words(reading: DateReading) -> list[str]:
    """Return what a reading takes for granted, and the words that were respelt or left out."""
    words = reading.words_that_are(Status.RESPELT, Status.UNTESTED, Status.UNKNOWN)
    return [*reading.assumptions, *(f"{quoted(word.text)}: {word.meaning}." for word in words)]


def not_tested(finding: Finding, reading: DateReading) -> list[str]:
    """Return each element and word that had no part in a search, with the reason."""
    words = reading.words_that_are(Status.UNTESTED, Status.UNKNOWN)
    return [
        *(f"{element.label}: {why}" for element, why in finding.untested.items()),
        *(f"{quoted(w.text)}: {w.short_meaning}" for w in words),
    ]
