"""Reading a plain lunisolar date strictly: what could be read in two ways is refused."""

import warnings
from collections.abc import Sized
from functools import lru_cache

from attrs import evolve

from siddhanta.calendar.complete_dates import LUNISOLAR_ELEMENTS, date_of
from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.conventions import ERA_NAMES, USUAL, Conventions, Era
from siddhanta.calendar.elements import Element
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.names import FULL_MOON, tithi_name
from siddhanta.calendar.reading.assembly import assemble, settle
from siddhanta.calendar.reading.meanings import meaning
from siddhanta.calendar.reading.number_phrases import join_digits
from siddhanta.calendar.reading.plain_senses import names_a_jovian_year, plainly, with_one_month
from siddhanta.calendar.reading.reader import EXAMPLE, Parse, parses
from siddhanta.calendar.reading.scanner import scan
from siddhanta.calendar.reading.senses import NOT_A_WORD, Kind, Sense
from siddhanta.calendar.reading.tokens import Read, Token
from siddhanta.errors import InputError
from siddhanta.names import quoted
from siddhanta.wording import argument

_LONGEST = 300
_OTHER_WAY = "`read_date` and `convert` read such dates."
_DOUBTED = (Kind.UNKNOWN, Kind.UNTESTED, Kind.CONTRADICTED, Kind.RULER, Kind.OTHER_ERA, Kind.GAP)
_NAMES = {Kind.LUNAR_MONTH: "month", Kind.PAKSA: "pakṣa", Kind.NAKSATRA: "nakṣatra"}


def parse_date(written: str, conventions: Conventions = USUAL) -> IndianDate:
    """Read a lunisolar date as people write it.

    Parameters
    ----------
    written
        An era, a year, a month and a tithi, and perhaps a weekday, a nakṣatra or an eclipse. The
        words may be in any Indian script or usual transcription.
    conventions
        The era, and the meaning of years and months, where the date does not say. Words such as
        ``current`` or ``purnimanta`` in the date override them.

    Returns
    -------
    IndianDate
        It can be given to `civil_days`. A date that is unclear, or that has other elements, raises
        `InputError`: `read_date` reads those. A number above 15 with no pakṣa is taken as a tithi,
        with a warning that it may be the day of a solar month.

    Examples
    --------
    >>> print(parse_date("V.S. 1188 kartika sudi 8, Saturday"))
    Vikrama 1188 Kārttika śukla 8, Saturday
    """
    if not isinstance(written, str) or len(written) > _LONGEST:
        raise InputError(f"An Indian date is text of {_LONGEST} characters at most. {EXAMPLE}")
    tokens = with_one_month(written, join_digits(written, scan(written)))
    found = parses(written, tokens, conventions.era)
    try:
        date = _date(written, found, conventions)
    except InputError as refusal:
        if names_a_jovian_year(tokens, found[0].read):
            raise
        try:  # in any order, if the words are taken in their plain senses
            date = _date(written, parses(written, plainly(tokens), conventions.era), conventions)
        except InputError:
            raise refusal from None
    if _has(found[0], Kind.SOLAR_DAY) and not _has(found[0], Kind.PAKSA):
        warnings.warn(
            f"{quoted(written)} is read as {date}, but the number may be the day of a solar month. "
            f"Name the pakṣa if a tithi is meant. {_OTHER_WAY}",
            stacklevel=2,
        )
    return date


def _date(text: str, found: list[Parse], conventions: Conventions) -> IndianDate:
    read = settle(min(found, key=_cost_as_lunisolar).read)
    _refuse_doubts(text, read)
    first = next(assemble(read, conventions.era))
    if first.era_is_guessed:
        raise _era_is_missing()
    _refuse_incomplete(text, first.conditions)
    date = date_of(first.conditions, conventions)
    date.check_range()
    return date


def _has(parse: Parse, kind: Kind) -> bool:
    return any(sense.kind is kind for _, sense in parse.read)


def _cost_as_lunisolar(parse: Parse) -> float:
    """Return the cost of a parse, raised if it lacks a lunar month or a tithi.

    The caller says that the date is lunisolar, and that counts for more than the order of words.
    """
    return parse.cost + 8 * sum(not _has(parse, kind) for kind in (Kind.LUNAR_MONTH, Kind.TITHI))


def _refuse_doubts(text: str, read: Read) -> None:
    def said(token: Token) -> str:
        return quoted(text[token.start : token.end])

    for token, sense in read:
        if token.taken_for and not token.number:
            hint = f"Did you mean {token.taken_for}?"
            raise InputError(f"{said(token)} is not a word of a date. {hint}")
        if sense == NOT_A_WORD:
            raise InputError(f"{said(token)} is not a word of a date. {EXAMPLE}")
    numbers = [token for token, sense in read if token.number and not token.senses]
    if len(numbers) > 2:
        raise InputError(f"A date has two numbers at most, the year and the tithi. {_OTHER_WAY}")
    for token, sense in read:
        if sense.kind is Kind.CONTRADICTED:
            raise InputError(_contradiction(text, token, sense.value, read))
        if sense.kind in _DOUBTED:
            raise InputError(f"{said(token)}: {meaning(sense)}. {EXAMPLE}")


def _contradiction(text: str, token: Token, sense: Sense, read: Read) -> str:
    """Return the message for a word whose `sense` another word contradicts."""
    given = {each.kind: (other, each.value) for other, each in read}
    if sense.kind is Kind.TITHI and Kind.TITHI in given:
        name = tithi_name(min(given[Kind.TITHI][1]))
        return f"The tithi is given both as {name} and {text[token.start : token.end]}."
    if sense.kind in (Kind.PAKSA, Kind.TITHI) and sense.kind not in given:
        given[sense.kind] = token, sense.value
        (_, tithis), (_, paksa) = given[Kind.TITHI], given[Kind.PAKSA]
        return f"The tithi {tithi_name(min(tithis))} is not in the {paksa} half."
    other, _ = given.get(sense.kind) or given[Kind.TITHI]
    words = " and ".join(quoted(text[each.start : each.end]) for each in (other, token))
    element = _NAMES.get(sense.kind, sense.kind.replace("_", " "))
    return f"{words} both give the {element}. Keep one."


def _refuse_several(values: Sized, element: Element) -> None:
    if len(values) > 1:
        raise InputError(f"The {element.label} has more than one possible value. {_OTHER_WAY}")


def _refuse_incomplete(text: str, given: Conditions) -> None:
    """Raise `InputError` unless the conditions are those of exactly one lunisolar date."""
    if others := [element for element in given.elements if element not in LUNISOLAR_ELEMENTS]:
        raise InputError(
            f"{quoted(text)} gives {given.describe(others[0])}, which a plain lunisolar date "
            f"cannot hold. {_OTHER_WAY}"
        )
    if len(given.years) > 1:
        eras = " and ".join(each.era.label for each in given.years)
        raise InputError(f"{eras} both give the era. Keep one. {_OTHER_WAY}")
    if not given.lunar_month:
        raise InputError(f"{quoted(text)} names no lunar month. {EXAMPLE}")
    _refuse_several(given.lunar_month, Element.LUNAR_MONTH)
    years = given.years[0].year if given.years else ()
    _refuse_several(years, Element.YEARS)
    if not years or not given.tithi:
        raise InputError(f"A date needs both a year and a tithi. {EXAMPLE}")
    _refuse_several({day % FULL_MOON for day in given.tithi}, Element.TITHI)
    if given.paksa is None:
        number = min(given.tithi)
        raise InputError(f"The pakṣa is missing: say whether tithi {number} is śukla or kṛṣṇa.")
    _refuse_several(given.weekday, Element.WEEKDAY)
    _refuse_several(given.naksatra, Element.NAKSATRA)
    _refuse_several(given.eclipse, Element.ECLIPSE)


@lru_cache(maxsize=256)
def parse_reading(written: str, conventions: Conventions = USUAL) -> Reading:
    """Read an era, perhaps with how it is counted: ``Vikrama`` or ``saka current``."""
    kinds = (Kind.ERA, Kind.SAMVAT, Kind.COUNT, Kind.NEW_YEAR, Kind.MONTHS)
    words = [
        each for each in scan(written[:_LONGEST]) if not each.has_only(Kind.FILLER, Kind.LABEL)
    ]
    values = {kind: {word.value(kind) for word in words if word.has(kind)} for kind in kinds}
    is_clear = all(word.has(*kinds) and not word.taken_for for word in words)
    if not is_clear or any(len(each) > 1 for each in values.values()):
        return Reading.of(conventions, ERA_NAMES.find(written))
    given = {kind: each.pop() for kind, each in values.items() if each}
    era = given.get(Kind.ERA) or conventions.era or (Era.VIKRAMA if Kind.SAMVAT in given else None)
    if era is None:
        raise _era_is_missing()
    usual = Reading.of(conventions, era)
    return evolve(
        usual,
        years=given.get(Kind.COUNT, usual.years),
        new_year=given.get(Kind.NEW_YEAR, usual.new_year),
        months=given.get(Kind.MONTHS, usual.months),
    )


def _era_is_missing() -> InputError:
    eras = ", ".join(each.label for each in Era)
    return InputError(f"The era is missing. Name one of {eras}, or give {argument('era')}.")
