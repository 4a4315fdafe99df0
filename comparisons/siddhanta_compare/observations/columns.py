"""The headings of a file of longitudes, and the cells that a row has under them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from attrs import frozen

from siddhanta import Body, InputError
from siddhanta.bodies import BODY_NAMES, INNER_PLANETS, LUNAR_POINTS
from siddhanta.names import Names, quoted
from siddhanta_compare.context import is_ketu
from siddhanta_compare.observations.model import MOST_VALUES, Series
from siddhanta_compare.observations.values import is_whole_longitude, with_sign
from siddhanta_compare.spreadsheets.columns import Columns

_DATE_PREFIXES = {"date": "", "jd": "JD", "jdn": "JDN", "kali": "kali:"}
_PARTS = {"degrees": "°", "minutes": "′", "seconds": "″"}
_NEEDED = "date, body and longitude, or date and a column for each body"
COLUMNS = Columns(
    synonyms={},
    other_headings={
        "date": ["datetime", "date and time", "date (UT)"],
        "jd": ["jd_ut", "Julian day", "Julian date"],
        "jdn": ["Julian day number"],
        "kali": ["Kali day", "ahargaṇa", "Kali ahargaṇa"],
        "hour": ["time", "time of day"],
        "ghatikas": ["ghaṭikā", "ghaṭikās", "ghaṭī", "ghaṭīs", "nāḍī", "nāḍīs", "nāḍikās"],
        "place": ["location", "site", "town"],
        "body": ["planet", "graha", "object"],
        "kind": ["mean or true", "true or mean"],
        "longitude": ["true longitude", "long", "lon", "position", "value", "sphuṭa", "λ"],
        "mean_longitude": ["madhya", "madhyama"],
        "sign": ["signs", "rāśi"],
        "naksatra": ["nakṣatra"],
        "pada": ["pāda"],
        "degrees": ["degree", "deg", "aṃśa"],
        "minutes": ["minute", "min", "kalā"],
        "seconds": ["second", "sec", "vikalā"],
    },
    essential=("date",),
    sufficient=(("jd",), ("jdn",), ("kali",)),
    needed=_NEEDED,
    most_records=MOST_VALUES,
)
_IS_MEAN = Names(
    "kind of longitude",
    [
        (True, ["mean", "madhya", "madhyama"]),
        (False, ["true", "sphuṭa", "spaṣṭa", "observed", "apparent"]),
    ],
)
_SIGHROCCA = Names("word", [(True, ["śīghrocca", "śīghra"])])
_BLANK = re.compile(r"n/a|na|nan|[-–—?.… ]+", re.IGNORECASE)
_FILLERS = {"longitude", "long", "lon", "of", "the", "deg", "degrees", "s", "°", ""}
_SYMBOLS = {
    "☉": "sun", "☽": "moon", "☾": "moon", "☿": "mercury", "♀": "venus", "♂": "mars",
    "♃": "jupiter", "♄": "saturn", "☊": "node", "☋": "ketu",
}  # fmt: skip


@lru_cache(maxsize=1024)
def find_series(name: str, is_mean: bool) -> Series:
    """Return the series of a name like "Kuja" or "mean Sun". `is_mean` is the default."""
    words, is_sighrocca = [], False
    for word in re.split(r"[\s_,.()\[\]'’-]+", name[:100]):
        if (kind := _IS_MEAN.get(word)) is not None:
            is_mean = kind
        elif _SIGHROCCA.get(word):
            is_sighrocca = True
        elif word.lower() not in _FILLERS:
            words.append(_SYMBOLS.get(word, word))
    if is_ketu(" ".join(words)):
        return Series(Body.MOON_NODE, is_ketu=True)
    body = BODY_NAMES.find(" ".join(words) or name)
    if is_sighrocca and body not in INNER_PLANETS:
        raise InputError(f"{quoted(name)}: the śīghrocca of an outer planet is the mean Sun.")
    # The texts have one place for the node and the apogee, which some call mean.
    return Series(body, (is_mean or is_sighrocca) and body not in LUNAR_POINTS)


def _names_a_body(heading: str) -> bool:
    try:
        find_series(heading, False)
    except InputError:
        return False
    return True


def without_blanks(cells: Mapping[str, str]) -> dict[str, str]:
    """Return a row in which a dash, a question mark or n/a is an empty cell."""
    return {heading: "" if _BLANK.fullmatch(cell) else cell for heading, cell in cells.items()}


@frozen
class Layout:
    """Which of a file's columns hold what."""

    dates: tuple[str, ...]
    values: tuple[str, ...]
    """The headings of the longitudes. Without any, a longitude has a column for each part."""
    has_body_column: bool
    used: tuple[str, ...]

    @classmethod
    def of(cls, headings: Sequence[str], name: str) -> "Layout":
        """Return the layout of a file, or raise `InputError` if it has no longitudes."""
        dates = tuple(each for each in _DATE_PREFIXES if each in headings)
        used = {*dates, "hour", "ghatikas", "place", "kind"}
        if "body" in headings:
            values = tuple(each for each in ("longitude", "mean_longitude") if each in headings)
            has_values = bool(values or {"sign", "naksatra", "degrees"} & set(headings))
            used |= {"body", *values}
            if "sign" in headings or not values:
                used |= {"sign", "naksatra", "pada", *(_PARTS if "degrees" in headings else ())}
        else:
            values = tuple(filter(_names_a_body, headings))
            has_values = bool(values)
            used |= set(values)
        if not has_values:
            raise InputError(
                f"{name} has the columns {quoted(', '.join(headings))}. It needs {_NEEDED}."
            )
        present = tuple(each for each in headings if each in used)
        return cls(dates, values, "body" in headings, present)

    def date(self, cells: Mapping[str, str]) -> str:
        """Return a row's date. A count of days is preferred, because it can mean only one day."""
        for heading in reversed(self.dates):
            if cell := cells[heading]:
                return _DATE_PREFIXES[heading] + cell if re.match(r"[-+−]?\d", cell) else cell
        return ""

    def hour(self, cells: Mapping[str, str]) -> str:
        """Return a row's hour, or nothing if a Julian day has already given it."""
        if cells.get("jd") and cells.get("date"):
            return ""
        if ghatikas := cells.get("ghatikas"):
            is_bare = not re.search(r"[^\W\d]", ghatikas)
            return f"{'-'.join(ghatikas.split())} gh" if is_bare else ghatikas
        hour = cells.get("hour", "")
        # A number below 1 may be a spreadsheet's fraction of a day. Without a unit it is refused.
        return f"{hour}h" if re.fullmatch(r"0|0?[1-9]\d?(\.\d+)?", hour) else hour

    def count(self, cells: Mapping[str, str]) -> int:
        """Return the number of values in a row, without reading them."""
        return max(1, sum(1 for heading in self.values if cells[heading]))

    def cells(self, cells: Mapping[str, str], is_mean: bool) -> Iterator[tuple[Series, str]]:
        """Yield each longitude of a row with its series. Raise `InputError` for a bad body."""
        if cells.get("kind"):
            is_mean = _IS_MEAN.find(cells["kind"])
        filled = [heading for heading in self.values if cells[heading]]
        if not self.has_body_column:
            yield from ((find_series(heading, is_mean), cells[heading]) for heading in filled)
            return
        if not cells["body"]:
            raise InputError("It has no body.")
        for heading in filled:
            series = find_series(cells["body"], is_mean or heading == "mean_longitude")
            arc = cells[heading]
            if "sign" in cells and not is_whole_longitude(arc, cells["sign"]):
                arc = with_sign(cells["sign"], arc)
            yield series, arc
        if not filled:
            yield find_series(cells["body"], is_mean), _from_parts(cells)


def _from_parts(cells: Mapping[str, str]) -> str:
    """A longitude whose sign or nakṣatra, degrees, minutes and seconds have a column each."""
    parts = [(cells[part], mark) for part, mark in _PARTS.items() if cells.get(part)]
    if parts and not cells.get("degrees"):
        raise InputError("It has minutes or seconds, but no degrees.")
    if len(parts) > 1:  # a program may write whole minutes as 15.0, which is no more precise
        parts = [(cell.removesuffix(".0"), mark) for cell, mark in parts]
    arc = "".join(cell + mark if cell[-1].isdigit() else cell for cell, mark in parts)
    sign, naksatra = cells.get("sign", ""), cells.get("naksatra", "")
    if not (arc or sign or naksatra):
        raise InputError("It has no longitude.")
    if not sign and is_whole_longitude(arc, sign):
        return arc
    if naksatra and not (sign and arc):
        if not re.search(r"[^\W\d]", naksatra):
            raise InputError("The number of a nakṣatra may count from 0 or 1. Write its name.")
        return f"{naksatra} {arc or cells.get('pada', '').removesuffix('.0')}".strip()
    return with_sign(sign, arc) if "sign" in cells else arc
