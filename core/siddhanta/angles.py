"""Numbers and angles as historians write them."""

import re
from fractions import Fraction

from siddhanta.errors import InputError
from siddhanta.names import ascii_digits, quoted

_LONGEST_NUMBER = 200
_DECIMAL = r"(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?"
_FRACTION = rf"{_DECIMAL}(?:\s*/\s*{_DECIMAL})?"
_VULGAR = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅙": "1/6", "⅕": "1/5"}
# Each way to write a unit's mark, and the one letter that stands for it while a number is read.
_MARKS = (
    (r"‴|'''|′′′", "t"),
    (r"″|\"|”|“|''|′′|’’|´´|ʺ|〃", "c"),
    (r"′|'|’|‘|´|`|ʹ|ʼ", "m"),
    (r"°|º|˚|deg\b", "d"),
    (r"ˢ", "s"),
)
_DEGREES_IN = {
    "s": Fraction(30), "d": Fraction(1), "m": Fraction(1, 60),
    "c": Fraction(1, 3600), "t": Fraction(1, 216000),
}  # fmt: skip
_EXAMPLES = "Write it like 13.5, 13;40, 2s 17°08′, 4_320_000 or 14 - 1/3."


def parse_number(text: str) -> Fraction:
    """The exact value of ``13;40``, ``2s 17°08′``, ``4_320_000`` or ``14 - 1/3``.

    A number with marks comes back in degrees. Terms may be added and subtracted, and a sum
    in brackets may take one mark: ``(1 - 1/70)° - (1/150)′``. Nothing is executed.
    """
    if len(text) > _LONGEST_NUMBER:
        raise InputError(
            f"{quoted(text)} is too long: a number has {_LONGEST_NUMBER} characters at most."
        )
    plain = ascii_digits(text).strip()
    for glyph, fraction in _VULGAR.items():
        plain = plain.replace(glyph, f" {fraction}")
    try:
        if re.search("[a-df-z]", re.sub(r"(?<=[\d\s])(?:s|deg)(?![a-z])", "", plain)):
            raise ValueError
        for pattern, mark in _MARKS:
            plain = re.sub(pattern, mark, plain)
        return _sum(plain)
    except ZeroDivisionError:
        raise InputError(f"{quoted(text)} divides by zero.") from None
    except ValueError as error:
        cause = f": {error}" if str(error) else ""
        raise InputError(f"{quoted(text)} is not a number{cause}. {_EXAMPLES}") from None


def _sum(text: str) -> Fraction:
    # Split at the signs that are outside brackets and exponents.
    pieces = re.split(r"(?<!e)([+-])(?![^(]*\))", text)
    pieces = pieces[1:] if len(pieces) > 1 and not pieces[0].strip() else ["+", *pieces]
    signed = zip(pieces[::2], pieces[1::2], strict=True)
    return sum((_term(term.strip()) * (-1 if s == "-" else 1) for s, term in signed), Fraction(0))


def _term(text: str) -> Fraction:
    """Return the value of one term: a sum in brackets, ``13;40``, ``2s 17d`` or ``1/3``."""
    if match := re.fullmatch(r"\(([^()]+)\)\s*([sdmct]?)", text):
        return _sum(match[1]) * _DEGREES_IN.get(match[2], 1)
    if match := re.fullmatch(r"(\d+\s*s\s*)?(\d+)\s*;\s*([\d.,;\s]*\d)\s*([dmc]?)", text):
        signs, whole, rest, mark = match.groups()
        places = [_unmarked(place.strip()) for place in re.split("[,;]", rest)]
        if any(place >= 60 for place in places):
            raise ValueError("a sexagesimal place must be below 60")
        value = sum((place / 60**n for n, place in enumerate(places, 1)), Fraction(whole))
        return value * _DEGREES_IN.get(mark, 1) + (_marked(signs) if signs else 0)
    return _marked(text) if re.search("[sdmct]", text) else _unmarked(text)


def _unmarked(text: str) -> Fraction:
    match = re.fullmatch(rf"(?:(\d+)\s+(?=\d+\s*/))?({_FRACTION})", text)
    if not match:
        raise ValueError("use a point for decimals and _ between thousands" if "," in text else "")
    numerator, _, denominator = match[2].replace("_", "").partition("/")
    return int(match[1] or 0) + Fraction(numerator.strip()) / Fraction(denominator.strip() or 1)


def _marked(text: str) -> Fraction:
    """Return the degrees of a number whose parts have the letters of `_MARKS`: ``2s 17d 08m``."""
    *parts, rest = (part.strip() for part in re.split("([sdmct])", text))
    units = [_DEGREES_IN[mark] for mark in parts[1::2]]
    numbers = parts[::2]
    if rest:  # 23°09 leaves the last mark to be understood
        smaller = [unit for unit in _DEGREES_IN.values() if unit < units[-1]]
        if not smaller:
            raise ValueError
        units.append(smaller[0])
        numbers.append(rest)
    values = [_unmarked(number) * unit for number, unit in zip(numbers, units, strict=True)]
    for larger, unit, value in zip(units, units[1:], values[1:], strict=False):
        if unit >= larger:
            raise ValueError("signs, degrees, minutes and seconds go in that order")
        if value >= larger:
            raise ValueError("degrees after signs must be below 30, minutes and seconds below 60")
    return sum(values, Fraction(0))


def _split(value: float, places: int) -> tuple[str, int, list[int]]:
    """Return the minus sign, if any, the whole part, and the rounded sexagesimal places."""
    units = round(abs(value) * 60**places)
    digits = [units // 60**n % 60 for n in reversed(range(places))]
    return "−" if value < 0 and units else "", units // 60**places, digits


def format_angle(degrees: float, *, signed: bool = False) -> str:
    """Return an angle written like ``−1°07′40″``."""
    minus, whole, (minutes, seconds) = _split(degrees, 2)
    sign = minus or ("+" if signed else "")
    return f"{sign}{whole}°{minutes:02}′{seconds:02}″"


def format_longitude(degrees: float) -> str:
    """Return a longitude written like ``9s 23°07′40″``, where each sign is 30°."""
    _, whole, (minutes, seconds) = _split(degrees % 360, 2)
    return f"{whole % 360 // 30}s {whole % 30:02}°{minutes:02}′{seconds:02}″"


def format_minutes(arcminutes: float) -> str:
    """Return minutes of arc written like ``790′35″``."""
    minus, whole, (seconds,) = _split(arcminutes, 1)
    return f"{minus}{whole}′{seconds:02}″"


def format_sexagesimal(value: float, places: int = 1) -> str:
    """Return a number written like ``13;40``, or with two places like ``13;40,15``."""
    minus, whole, digits = _split(value, places)
    return f"{minus}{whole};{','.join(f'{digit:02}' for digit in digits)}"
