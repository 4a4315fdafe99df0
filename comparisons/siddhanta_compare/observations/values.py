"""Reading one longitude as people copy it. The way it is written gives its precision."""

import re
import unicodedata
from decimal import Decimal
from enum import Enum, auto
from functools import lru_cache

from attrs import evolve, frozen

from siddhanta import InputError
from siddhanta.angles import parse_number
from siddhanta.calendar.names import NAKSATRA_NAMES, SIGNS
from siddhanta.names import Names, ascii_digits, quoted

_LONGEST = 100
_FORMS = "Write it like 140.25, 4s 20°15′, 4|20|15, Siṃha 20;15, Leo, or Maghā pāda 2."
_OTHER_SIGN_NAMES = (
    "Aries Ari Aja Mēḍam Mēṣam", "Taurus Tau Vṛṣa Ṛṣabha Iṭavam Edavam",
    "Gemini Gem", "Cancer Cnc Can Karkaṭa Karkaṭaka Kaṭaka Kulīra", "Leo Siṅha Ciṅṅam Simmam",
    "Virgo Vir Kanni", "Libra Lib", "Scorpio Scorpius Sco Vṛścikam Ali",
    "Sagittarius Sgr Sag Dhanu Dhanuḥ Dhanuṣ Cāpa", "Capricorn Capricornus Cap",
    "Aquarius Aqr Aqu Ghaṭa", "Pisces Psc Pis",
)  # fmt: skip
SIGN_NAMES = Names(
    "sign", ((n, [name, *_OTHER_SIGN_NAMES[n].split()]) for n, name in enumerate(SIGNS))
)
_SYMBOLS = str.maketrans({chr(ord("♈") + n): f" {name} " for n, name in enumerate(SIGNS)})
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_NAKSATRA = 40 / 3
_ABHIJIT = 28
_ABHIJIT_SPAN = (276 + 40 / 60, 280 + 53 / 60 + 20 / 3600)

# An editor's brackets and question marks, the mark of retrograde motion, and the style of a symbol.
_IGNORED = re.compile(r"[\[\]()?*℞\ufe0e\ufe0f]|(?<![^\W\d])(?:rx?|retrograde|vakr[aiī])$")
_MARK = r"""°º˚′'’‘´`ʹʼ″"”“ʺ‴"""
_NUMBER = rf"[\d\s.,;:|/।॥½⅓⅔¼¾⅙⅕{_MARK}-]"
_NAMED = re.compile(rf"({_NUMBER}*)([^\d{_MARK}]+)({_NUMBER}*)")
_PADA_WORD = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b|p[aā]da[mṃ]?\b|cara[nṇ]a?\b|quarter|पाद|चरण")
_SIGNS_FIRST = re.compile(r"(\d+) ?(?:signs?|r[aā][sś]i|rā|[sˢr])(?![^\W\d])[ ,;.]*(.*)")
_SIGN_BY_NUMBER = re.compile(r"(\d+)(?:[.,]0+)?")  # a spreadsheet may write 4.0
_DECIMAL = re.compile(r"([+-]?\d+)(?:[.,](\d*))? ?[°º˚]?")
_SEXAGESIMAL = re.compile(r"\d+ ?; ?\d+(?: ?, ?\d+)*(?:\.\d+)?[°º˚]?")
_USUAL_MARKS = re.compile(r"(\d+)° ?(\d+)['′](?: ?(\d+)[\"″])?")
_SEPARATOR = re.compile(r" ?[|:/;,।॥-] ?| ")
_FRACTION = re.compile(r"\d+ \d+/(\d+)[°º˚]?|\d* ?([½⅓⅔¼¾⅙⅕])[°º˚]?")


class Form(Enum):
    """How a value is written, as far as its meaning depends on the file's other values."""

    CLEAR = auto()
    DIVISION = auto()
    """A sign, a nakṣatra or a pāda alone."""
    DECIMAL = auto()
    """A spreadsheet may have dropped zeros from its end."""
    PLACES = auto()
    """Numbers without marks, of which the first may be signs or degrees."""


@frozen
class Value:
    """A longitude, and the unit of its last place. Both are in degrees."""

    degrees: float
    unit: float
    form: Form = Form.CLEAR
    places: tuple[str, ...] = ()
    """The numbers of `Form.PLACES`, or the digits before and after the point of `Form.DECIMAL`."""


def plain_characters(cell: str) -> str:
    """Return a cell with the digits of every script, and full-width punctuation, as ASCII."""
    return cell if cell.isascii() else ascii_digits(cell).translate(_FULL_WIDTH)


def _tidied(written: str) -> str:
    """A value in small letters, without an editor's brackets or the mark of retrograde motion."""
    text = plain_characters(written).translate(_SYMBOLS).lower()
    return " ".join(_IGNORED.sub("", _IGNORED.sub("", text).strip()).split())


def with_sign(sign: str, arc: str) -> str:
    """Return the longitude that a sign and an arc within it make. Each has a cell of its own."""
    if not sign:
        raise InputError("Its sign is missing. Write Meṣa, if that is the sign.")
    number = _SIGN_BY_NUMBER.fullmatch(_tidied(sign))
    return (f"{number[1]}s {arc}" if number else f"{sign} {arc}").strip()


def is_whole_longitude(arc: str, sign: str) -> bool:
    """Return whether an arc counts from 0°, and not from the start of the `sign` beside it."""
    text = _tidied(arc)
    first = re.match(r"(\d{1,4})|[.½⅓⅔¼¾⅙⅕]|$", text)
    if first is None or _SIGNS_FIRST.fullmatch(text):  # it has a sign of its own
        return True
    degrees = int(first[1] or 0)
    if degrees == 30:  # the end of the sign, unless that sign begins at 30°
        return not sign or sign in ("1", "1.0") or SIGN_NAMES.get(sign) == 1
    return degrees > 30


def read_value(written: str) -> Value:
    """Return a longitude, or raise `InputError`. `Form.PLACES` still needs `from_places`."""
    if len(written) > _LONGEST:
        raise InputError(f"{quoted(written)} is too long for a longitude. {_FORMS}")
    try:
        return _read(re.sub(r" ?deg(?:rees?)?\b\.?", "°", _tidied(written)).strip("|।॥ "))
    except InputError as error:
        raise InputError(f"{quoted(written)} is not a longitude. {error}") from None


def from_places(places: tuple[str, ...], *, signs_first: bool) -> Value:
    """Return the value of numbers without marks, such as ``4 20 15``."""
    if signs_first:
        return _in_sign(_sign_number(places[0]), _sexagesimal(places[1:]))
    return _in_circle(_sexagesimal(places))


def _read(text: str) -> Value:
    if _DECIMAL.fullmatch(text):
        return _in_circle(_arc(text))
    if re.fullmatch(r"\d(\.\d+)?e[+-]?\d\d?", text):  # as a program may print it
        return _in_circle(Value(float(text), 10.0 ** int(Decimal(text).as_tuple().exponent)))
    if match := _SIGNS_FIRST.fullmatch(text):
        sign = _sign_number(match[1])
        return _in_sign(sign, _arc(match[2])) if match[2] else _division(30 * sign, 30)
    if re.fullmatch(r"\d+,\d+;.*", text):
        raise InputError("Its first number may be signs or sixties. Write 4s 20;15 or 260;15.")
    if places := _places(text):
        return Value(0.0, 0.0, Form.PLACES, places)
    if re.fullmatch(rf"{_NUMBER}+|\d+d[\d .ms]*", text):
        return _in_circle(_arc(text))
    return _named(text)


def _places(text: str) -> tuple[str, ...]:
    """The numbers of ``4|20|15`` or ``4.20.15``, or nothing for any other form."""
    if _SEXAGESIMAL.fullmatch(text) or _FRACTION.fullmatch(text):
        return ()
    places = re.split(r"\. ?| ", text) if text.count(".") > 1 else _SEPARATOR.split(text)
    return tuple(places) if re.fullmatch(r"(\d+\|)+\d+(\.\d+)?", "|".join(places)) else ()


def _named(text: str) -> Value:
    without_word, pada_words = _PADA_WORD.subn(" ", text)
    match = _NAMED.fullmatch(without_word.strip())
    if match is None:
        raise InputError(_FORMS)
    if re.search(r" [-.]\d", text):
        raise InputError(_FORMS)
    before, name, after = (part.strip(" ,;:|-") for part in match.groups())
    number = f"{before} {after}".strip()
    sign, naksatra = _sign_and_naksatra(name)
    if sign is not None and not pada_words:
        return _in_sign(sign, _arc(number)) if number else _division(30 * sign, 30)
    if naksatra is None:
        raise InputError(_FORMS)
    start, end = _ABHIJIT_SPAN
    if naksatra != _ABHIJIT:
        start, end = _NAKSATRA * (naksatra - 1), _NAKSATRA * naksatra
    if not number:
        return _division(start, end - start)
    if number in ("1", "2", "3", "4"):
        quarter = (end - start) / 4
        return _division(start + quarter * (int(number) - 1), quarter)
    if pada_words or not re.search("[°º˚;]", number) or _arc(number).degrees > end - start:
        raise InputError("A nakṣatra takes a pāda from 1 to 4, or an arc of up to 13°20′.")
    return evolve(_arc(number), degrees=start + _arc(number).degrees)


@lru_cache(maxsize=1024)
def _sign_and_naksatra(name: str) -> tuple[int | None, int | None]:
    return SIGN_NAMES.get(name), NAKSATRA_NAMES.get(name)


def _arc(text: str) -> Value:
    """An arc whose first number is degrees."""
    if match := _DECIMAL.fullmatch(text):
        whole, digits = match[1], match[2] or ""
        return Value(
            float(f"{whole}.{digits}"), 10.0 ** -len(digits), Form.DECIMAL, (whole, digits)
        )
    if match := _USUAL_MARKS.fullmatch(text):
        return _sexagesimal(tuple(filter(None, match.groups())))
    if match := _FRACTION.fullmatch(text):
        denominator = match[1] or unicodedata.normalize("NFKD", match[2])[-1]
        return Value(_parsed(text), 1 / int(denominator))
    if _SEXAGESIMAL.fullmatch(text):
        return _sexagesimal(tuple(re.findall(r"[\d.]+", text)))
    if places := _places(text):
        return _sexagesimal(places)
    if "d" in text:  # 140d 15m 58s
        text = text.translate(str.maketrans("dms", "°′″"))
    text = re.sub(r"(?<=\d),(?=\d+\D*$)", ".", text) if re.search(f"[{_MARK}]", text) else text
    last = re.search(r"\d+(\.\d+)?(?=\D*$)", text)
    if last is None or "-" in text:
        raise InputError(_FORMS)
    degrees = _parsed(text)
    # To find the unit of the last number, read the value with 1 in its place, and then with 0.
    one, zero = (_parsed(text[: last.start()] + digit + text[last.end() :]) for digit in "10")
    if one <= zero:
        raise InputError(_FORMS)
    return Value(degrees, (one - zero) * _last_digit(last[0]))


def _parsed(text: str) -> float:
    try:
        return float(parse_number(text))
    except InputError:
        raise InputError(f"Minutes and seconds must be below 60. {_FORMS}") from None


def _last_digit(number: str) -> float:
    return float(10.0 ** -len(number.partition(".")[2]))


def _sexagesimal(places: tuple[str, ...]) -> Value:
    numbers = [float(place) for place in places]
    if any(number >= 60 for number in numbers[1:]):
        raise InputError("Minutes and seconds must be below 60.")
    degrees = sum(number / 60**n for n, number in enumerate(numbers))
    return Value(degrees, _last_digit(places[-1]) / 60 ** (len(places) - 1))


def _sign_number(digits: str) -> int:
    if int(digits) > 11:
        raise InputError("Signs are counted as completed, from 0 for Meṣa to 11 for Mīna.")
    return int(digits)


def _in_sign(sign: int, arc: Value) -> Value:
    if not 0 <= arc.degrees <= 30:
        raise InputError("A sign has 30 degrees.")
    return evolve(arc, degrees=(30 * sign + arc.degrees) % 360)


def _in_circle(value: Value) -> Value:
    if not 0 <= value.degrees <= 360:
        raise InputError("A longitude runs from 0° to 360°.")
    return value


def _division(start: float, width: float) -> Value:
    return Value(start + width / 2, width, Form.DIVISION)
