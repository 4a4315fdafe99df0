"""Reading a written date: from its text to its likeliest readings."""

from collections.abc import Mapping
from typing import NamedTuple

from attrs import evolve

from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.conventions import USUAL, Conventions, Era
from siddhanta.calendar.elements import Element
from siddhanta.calendar.reading import editorial, number_phrases
from siddhanta.calendar.reading.assembly import assemble, settle
from siddhanta.calendar.reading.choices import choose
from siddhanta.calendar.reading.horoscope import read_horoscope
from siddhanta.calendar.reading.katapayadi import read_katapayadi
from siddhanta.calendar.reading.meanings import meaning, words_of
from siddhanta.calendar.reading.phrases import read_phrases
from siddhanta.calendar.reading.results import DateReading, Status
from siddhanta.calendar.reading.scanner import scan
from siddhanta.calendar.reading.senses import Kind, Sense
from siddhanta.calendar.reading.tokens import Read, Token, Tokens, set_aside
from siddhanta.errors import InputError
from siddhanta.names import quoted

LONGEST = 1000  # characters
EXAMPLE = "Write it like: saka 970 jyestha sukla 13."
COLUMNS = (
    "era", "year", "regnal_year", "jovian_year", "month", "lunar_month", "solar_month", "day",
    "paksa", "tithi", "weekday", "naksatra", "yoga", "karana", "sankranti", "eclipse",
)  # fmt: skip
_WORTH_OFFERING = 2.0  # a reading may cost less than this more than the likeliest
_MOST_OFFERED = 6
_MOST_DATES = 9
_SET_NO_CONDITION = (Kind.UNTESTED, Kind.CONTRADICTED, Kind.NOTED, Kind.LINK, Kind.UNKNOWN)
_YEAR = (Element.YEARS, Element.REGNAL_YEAR, Element.JOVIAN_YEAR, Element.COMMON_YEAR)
_MONTH = (Element.LUNAR_MONTH, Element.SOLAR_MONTH)


class Parse(NamedTuple):
    """Every token of one date, with the sense that is taken for it."""

    cost: float
    read: Read


def read_date(written: str, conventions: Conventions = USUAL) -> tuple[DateReading, ...]:
    """Read an Indian date as a source or its editor writes it.

    Parameters
    ----------
    written
        Any elements of a date, in any Indian script or transcription, with the editor's brackets.
    conventions
        Only `era` is used, for a year whose era is not named.

    Returns
    -------
    tuple of DateReading
        The likeliest first. Each has the conditions on the day, and says how each word was read.
        A word that is not understood is named there. `InputError` is raised only if no element of
        a date is found.

    Examples
    --------
    >>> [reading] = read_date("Śaka 145[2], Virōdhi, Āśvīja śu. 10, Sun-day")
    >>> print(reading.conditions)
    Śaka 1452, Jovian year Virodhin, Āśvina, śukla 10, Sunday
    """
    if not isinstance(written, str) or len(written) > LONGEST:
        raise InputError(f"An Indian date is text of {LONGEST} characters at most. {EXAMPLE}")
    return _readings(written, scan(written), conventions.era)


def read_columns(
    cells: Mapping[str, str], conventions: Conventions = USUAL
) -> tuple[DateReading, ...]:
    """Read a date whose elements stand in the columns of a table. The keys are among `COLUMNS`.

    The words' positions are those in the cells joined by commas, in the order of `COLUMNS`.
    """
    if unknown := [name for name in cells if name not in COLUMNS]:
        raise InputError(f"{quoted(unknown[0])} is not one of {', '.join(COLUMNS)}.")
    if sum(map(len, cells.values())) > LONGEST:
        raise InputError(f"An Indian date is text of {LONGEST} characters at most.")
    text = ""
    tokens: Tokens = []
    for column in COLUMNS:
        if cell := cells.get(column, "").strip():
            text += ", " if text else ""
            for index, token in enumerate(scan(cell)):
                start, end = token.start + len(text), token.end + len(text)
                moved = evolve(token, start=start, end=end, column=column)
                tokens.append(moved if index else evolve(moved, after_break=True))
            text += cell
    return _readings(text, tokens, conventions.era)


def parses(text: str, tokens: Tokens, era: Era | None) -> list[Parse]:
    """Return the ways to read the tokens of one date, the likeliest first."""
    found = []
    for cost_of_text, version in editorial.with_corrections(tokens):
        version = read_katapayadi(text, version)
        version = number_phrases.read_chronograms(version)
        version = number_phrases.read_spelt_numbers(version)
        version = read_phrases(number_phrases.add_opposite_years(version))
        for cost_of_phrases, settled in read_horoscope(version):
            kept = _not_skipped(settled)
            skipped = [(token, token.senses[0]) for token in settled if token.is_skipped]
            for choice in choose(kept, era):
                cost = cost_of_text + cost_of_phrases + choice.cost
                found.append(Parse(cost, [*choice.read(kept), *skipped]))
    return sorted(found, key=lambda parse: parse.cost)


def _not_skipped(tokens: Tokens) -> Tokens:
    """Return the tokens that are not skipped. A comma before a skipped one passes to the next."""
    kept = []
    has_break = False
    for token in tokens:
        if not token.is_skipped:
            kept.append(evolve(token, after_break=True) if has_break else token)
        has_break = token.is_skipped and (has_break or token.after_break)
    return kept


def _readings(text: str, tokens: Tokens, era: Era | None) -> tuple[DateReading, ...]:
    dates = editorial.separate_dates(text, number_phrases.join_digits(text, tokens))
    if len(dates) > _MOST_DATES:
        raise InputError(f"{quoted(text)} holds more than {_MOST_DATES} dates. Give one at a time.")
    readings: list[DateReading] = []
    earlier = Conditions()
    for part, date in enumerate(dates, start=1):
        others = [set_aside(other, "another date") for other in dates if other is not date]
        found = _likeliest(text, parses(text, date, era), others, era)
        if len(dates) > 1:
            found = [_as_part(reading, part, len(dates), earlier) for reading in found]
            earlier = found[0].conditions
        readings += found
    if not any(reading.conditions.elements for reading in readings):
        faults = readings[0].words_that_are(Status.UNKNOWN, Status.UNTESTED) if readings else []
        causes = "".join(f" {quoted(word.text)}: {word.meaning}." for word in faults[:3])
        raise InputError(f"{quoted(text)} gives no element of a date.{causes} {EXAMPLE}")
    return tuple(readings)


def _likeliest(text: str, found: list[Parse], others: Tokens, era: Era | None) -> list[DateReading]:
    """Return the readings that are worth offering, each with its words. `others` are set aside."""
    least = found[0].cost
    offered = [parse for parse in found if parse.cost < least + _WORTH_OFFERING][:_MOST_OFFERED]
    distinct: dict[Conditions, tuple[DateReading, Read]] = {}
    for parse in offered:
        read = settle(parse.read)
        for reading in assemble(read, era):
            if (cost := parse.cost - least + reading.cost) < _WORTH_OFFERING:
                distinct.setdefault(reading.conditions, (evolve(reading, cost=cost), read))
    meanings = [{_identity(*pair) for pair in read} for _, read in distinct.values()]
    agreed = set.intersection(*meanings)
    readings = []
    for reading, read in distinct.values():
        disputed = tuple(
            f"{quoted(text[token.start : token.end])} is read as {meaning(sense)}."
            for token, sense in read
            if _identity(token, sense) not in agreed and sense.kind not in _SET_NO_CONDITION
        )
        words = words_of(text, [*read, *((token, token.senses[0]) for token in others)])
        readings.append(evolve(reading, words=words, assumptions=reading.assumptions + disputed))
    return sorted(readings, key=lambda reading: reading.cost)


def _identity(token: Token, sense: Sense) -> tuple[int, Kind, object]:
    return token.start, sense.kind, sense.value


def _as_part(reading: DateReading, part: int, count: int, earlier: Conditions) -> DateReading:
    """Return a reading as one of several dates.

    If it has no year or no month, it takes that of the date before.
    """
    conditions = reading.conditions
    assumptions = [f"The text holds {count} dates, and this is number {part}."]
    for name, elements in (("year", _YEAR), ("month", _MONTH)):
        if any(getattr(conditions, each) for each in elements):
            break
        if any(getattr(earlier, each) for each in elements):
            taken = {each.value: getattr(earlier, each) for each in elements}
            conditions = evolve(conditions, **taken)
            assumptions.append(f"Its {name} is taken from the date before.")
    assumptions += reading.assumptions
    return evolve(reading, conditions=conditions, part=part, assumptions=tuple(assumptions))
