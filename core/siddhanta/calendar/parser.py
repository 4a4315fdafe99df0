"""Reading an Indian date as people write it. What could be read in two ways is refused."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from attrs import evolve, frozen

from siddhanta.calendar.conventions import (
    COUNT_NAMES,
    ERA_NAMES,
    NEW_YEAR_NAMES,
    SCHEME_NAMES,
    USUAL,
    Conventions,
    Era,
)
from siddhanta.calendar.indian_date import IndianDate, Reading
from siddhanta.calendar.names import (
    ECLIPSE_NAMES,
    FULL_MOON,
    INTERCALARY_NAMES,
    MONTH_NAMES,
    NAKSATRA_NAMES,
    NEW_MOON,
    PAKSA_NAMES,
    TITHI_NAMES,
    WEEKDAY_NAMES,
    Paksa,
    paksa_of,
    tithi_name,
)
from siddhanta.errors import InputError
from siddhanta.names import Names, ascii_digits, quoted, search_key
from siddhanta.wording import argument

_LONGEST = 300
_EXAMPLE = "Write it like: saka 970 jyestha sukla 13."
_MARKERS = Names(
    "word",
    [
        ("samvat", ["saṃvat", "saṃ", "saṃvatsara", "saṃvatsare"]),
        ("star", ["nakṣatra", "nakṣatre"]),
        ("first", ["prathama", "first"]),
        ("second", ["dvitīya", "dvi", "second"]),
        ("", "a an the of in on and with era year month half fortnight day".split()),  # noqa: SIM905
        ("", "pakṣa pakṣe māsa māse varṣa varṣe tithi tithau di dina dine vāra vāre".split()),  # noqa: SIM905
    ],
)
# Where a word is in two lists, the earlier takes it.
_VOCABULARY: dict[str, Names[Any]] = {
    "era": ERA_NAMES,
    "month": MONTH_NAMES,
    "pakṣa": PAKSA_NAMES,
    "tithi": TITHI_NAMES,
    "weekday": WEEKDAY_NAMES,
    "nakṣatra": NAKSATRA_NAMES,
    "kind of month": INTERCALARY_NAMES,
    "count of years": COUNT_NAMES,
    "new year": NEW_YEAR_NAMES,
    "month scheme": SCHEME_NAMES,
    "marker": _MARKERS,
}


@frozen
class _Word:
    text: str
    kind: str
    value: Any


@lru_cache(maxsize=4096)
def _meaning(text: str) -> _Word | None:
    if re.fullmatch(r"-?\d{1,9}", text):
        return _Word(text, "number", int(text))
    if re.search(r"\d", text):
        return None
    if re.search("eclipse|grah", search_key(text)) and (eclipse := ECLIPSE_NAMES.get(text)):
        return _Word(text, "eclipse", eclipse)
    for kind, known in _VOCABULARY.items():
        if (value := known.get(text)) is not None:
            return _Word(text, kind, value)
    return None


def _unknown(text: str) -> InputError:
    for kind in ("month", "era", "pakṣa", "tithi", "weekday", "nakṣatra"):
        try:
            _VOCABULARY[kind].find(text)
        except InputError as error:
            if hint := re.search(r"Did you mean .*", str(error)):
                return InputError(f"{quoted(text)} is not a word of a date. {hint[0]}")
    return InputError(f"{quoted(text)} is not a word of a date. {_EXAMPLE}")


def _words(written: str) -> Iterator[_Word]:
    text = ascii_digits(unicodedata.normalize("NFC", written))
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b", "", text, flags=re.IGNORECASE)
    parts = re.findall(r"(?:(?<!\S)-)?\d+(?:[.,]\d+)?|[^\s\d,;:./()|।॥_-]+", text)
    parts = [part for part in parts if search_key(part)]
    while parts:
        pair = _meaning(" ".join(parts[:2])) if parts[1:2] not in ([], ["a"]) else None
        word = pair or _meaning(parts[0])
        if word is None:
            raise _unknown(parts[0])
        del parts[: 2 if pair else 1]
        if (word.kind, word.value) != ("marker", ""):
            yield word


def _in_context(words: list[_Word]) -> list[_Word]:
    """Settle the words that have two meanings, such as Jyeṣṭha the month and the nakṣatra."""
    settled: list[_Word] = []
    nothing = _Word("", "", None)
    for before, word, after in zip([nothing, *words], words, [*words[1:], nothing], strict=False):
        kinds = {each.kind for each in settled}
        marker, star = _MARKERS.get(word.text), NAKSATRA_NAMES.get(word.text)
        is_late = "month" in kinds and (after.value == "star" or bool(kinds & {"pakṣa", "tithi"}))
        is_announced = before.value == "star" and "nakṣatra" not in kinds
        if word.kind == "month" and star and (is_late or is_announced):
            word = _Word(word.text, "nakṣatra", star)
        elif marker in ("first", "second") and after.kind == "month" and before.kind != "pakṣa":
            word = _Word(word.text, "kind of month", marker == "first")
        elif word.kind == "marker" and marker in ("first", "second"):
            word = _Word(word.text, "number", 1 if marker == "first" else 2)
        elif marker == "samvat" and not any(each.kind == "era" for each in words):
            word = _Word(word.text, "samvat", Era.VIKRAMA)
        if word.kind != "marker":
            settled.append(word)
    return settled


def _single(words: list[_Word]) -> dict[str, Any]:
    """The value of each kind of word, which may be repeated but not contradicted."""
    found: dict[str, _Word] = {}
    for word in words:
        first = found.setdefault(word.kind, word)
        if word.kind != "number" and first.value != word.value:
            raise InputError(
                f"{quoted(first.text)} and {quoted(word.text)} both give the {word.kind}. Keep one."
            )
    return {kind: word.value for kind, word in found.items()}


def _reading(given: dict[str, Any], conventions: Conventions) -> Reading:
    era = given.get("era") or conventions.era or given.get("samvat")
    if era is None:
        eras = ", ".join(each.label for each in Era)
        raise InputError(f"The era is missing. Name one of {eras}, or give {argument('era')}.")
    usual = Reading.of(conventions, era)
    return evolve(
        usual,
        years=given.get("count of years", usual.years),
        new_year=given.get("new year", usual.new_year),
        months=given.get("month scheme", usual.months),
    )


def tithi_number(number: int, paksa: Paksa | None) -> int:
    """The tithi from 1 to 30, from its number in a half or in the whole month."""
    if not 1 <= number <= NEW_MOON:
        raise InputError(f"There is no tithi {number}: they run from 1 to 15, or on to 30.")
    if paksa is None and number <= FULL_MOON:
        raise InputError(f"The pakṣa is missing: say whether tithi {number} is śukla or kṛṣṇa.")
    if paksa is Paksa.BRIGHT and number > FULL_MOON:
        raise InputError(f"There is no śukla {number}: the bright half ends with tithi 15.")
    return number + FULL_MOON if paksa is Paksa.DARK and number <= FULL_MOON else number


def named_tithi(named: tuple[int, Paksa | None], paksa: Paksa | None) -> int:
    number, implied = named
    if paksa and implied and paksa is not implied:
        raise InputError(f"The tithi {tithi_name(number)} is not in the {paksa} half.")
    return tithi_number(number, implied or paksa)


def _year_and_tithi(words: list[_Word], given: dict[str, Any]) -> tuple[int, int]:
    """The year is the number that stands by the era, or else the first."""
    kept = [each for each in words if each.kind not in ("count of years", "new year")]
    numbers = [n for n, word in enumerate(kept) if word.kind == "number"]
    if not numbers or (len(numbers) == 1 and "tithi" not in given):
        raise InputError(f"A date needs both a year and a tithi. {_EXAMPLE}")
    if len(numbers) > 2:
        raise InputError(f"A date has two numbers at most, the year and the tithi. {_EXAMPLE}")
    eras = [n for n, word in enumerate(kept) if word.kind in ("era", "samvat")]
    year = next((n + side for side in (1, -1) for n in eras if n + side in numbers), numbers[0])
    others = [kept[n].value for n in numbers if n != year]
    paksa = given.get("pakṣa")
    if "tithi" not in given:
        return kept[year].value, tithi_number(others[0], paksa)
    tithi = named_tithi(given["tithi"], paksa)
    if others and tithi_number(others[0], paksa_of(tithi)) != tithi:
        raise InputError(f"The tithi is given both as {tithi_name(tithi)} and {others[0]}.")
    return kept[year].value, tithi


def parse_date(written: str, conventions: Conventions = USUAL) -> IndianDate:
    """Read a lunisolar date as people write it.

    Parameters
    ----------
    written
        An era, a year, a month and a tithi, and perhaps a weekday, a nakṣatra or an eclipse. The
        words may be in IAST, plain ASCII or Devanāgarī.
    conventions
        The era, and the meaning of years and months, where the date does not say. Words such as
        ``current`` or ``purnimanta`` in the date override them.

    Returns
    -------
    IndianDate
        It can be given to `civil_days`. A date that is unclear raises `InputError`.

    Examples
    --------
    >>> print(parse_date("V.S. 1188 kartika sudi 8, Saturday"))
    Vikrama 1188 Kārttika śukla 8, Saturday
    """
    if not isinstance(written, str) or len(written) > _LONGEST:
        raise InputError(f"An Indian date is text of {_LONGEST} characters at most. {_EXAMPLE}")
    words = _in_context(list(_words(written)))
    given = _single(words)
    if "month" not in given:
        raise InputError(f"{quoted(written)} names no lunar month. {_EXAMPLE}")
    year, tithi = _year_and_tithi(words, given)
    date = IndianDate(
        _reading(given, conventions),
        year,
        given["month"],
        tithi,
        given.get("kind of month"),
        weekday=given.get("weekday"),
        naksatra=given.get("nakṣatra"),
        eclipse=given.get("eclipse"),
    )
    date.check_range()
    return date


@lru_cache(maxsize=256)
def parse_reading(written: str, conventions: Conventions = USUAL) -> Reading:
    """An era, perhaps with how it is counted: ``Vikrama``, ``saka current``."""
    try:
        words = _in_context(list(_words(written[:_LONGEST])))
    except InputError:
        return Reading.of(conventions, ERA_NAMES.find(written))
    given = _single(words)
    if given.keys() - {"era", "samvat", "count of years", "new year", "month scheme"}:
        return Reading.of(conventions, ERA_NAMES.find(written))
    return _reading(given, conventions)
