"""The vocabulary files, loaded into tables for look-up."""

import tomllib
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from importlib.resources import files
from typing import Any, NamedTuple

from siddhanta.calendar.conditions import Ayana, MonthKind, Point, TimeOfDay
from siddhanta.calendar.conventions import Era, MonthScheme, NewYear, YearCount
from siddhanta.calendar.elements import NAMED, Element, Numbers
from siddhanta.calendar.names import FULL_MOON, SIGNS, Paksa
from siddhanta.calendar.reading.senses import NUMBER_KINDS, Festival, Kind, Sense
from siddhanta.calendar.reading.spelling import loose_key, plain_key
from siddhanta.interfaces.eclipses import EclipseKind

_FILES = ("years", "months", "days", "sky", "numbers", "words")
_SHORTEST_STEM = 4  # shorter words take no endings, or almost any syllable would be a word
_NIGHTFALL = 30  # ghaṭikās
_NAMED_AS = {
    **{Kind(element.value): element for element in NAMED},
    Kind.SIGN: Element.SOLAR_MONTH,
    Kind.SHORT_SIX_DAY: Element.SIX_DAY,
    Kind.SHORT_FIVE_DAY: Element.FIVE_DAY,
    Kind.SHORT_WEEKDAY: Element.WEEKDAY,
}
# In these tables the name of a value is not a word for it.
_NAME_IS_NO_WORD = {Kind.SANKRANTI, Kind.SOLAR_MONTH}
_NAME_IS_NO_WORD |= {Kind.SHORT_SIX_DAY, Kind.SHORT_FIVE_DAY, Kind.SHORT_WEEKDAY}
_NEVER_HIDDEN = (Kind.NUMBER_WORD, Kind.PLANET)  # they count only in phrases
_NEVER_GUESSED = {Kind.FILLER, Kind.LINK, Kind.WESTERN_MONTH, Kind.SPELT_NUMBER, Kind.OTHER_ERA}


class Form(NamedTuple):
    """One way to write one sense."""

    written: str
    sense: Sense

    @property
    def is_abbreviation(self) -> bool:
        return self.written.endswith(".")

    @property
    def is_phrase(self) -> bool:
        """Whether it may be written as several words."""
        return "-" in self.written or "." in self.written[:-1]


Forms = tuple[Form, ...]


def _numbers_of(element: Element, names: str) -> Numbers:
    first, known = NAMED[element]
    return frozenset(known.index(name) + first for name in names.split(" or "))


def _tithis(name: str) -> Numbers:
    """Return the tithis that are written like ``5``, ``śukla 15`` or ``kṛṣṇa 13 or 14``."""
    starts = {Paksa.BRIGHT.value: [0], Paksa.DARK.value: [FULL_MOON]}
    days = [int(word) for word in name.split() if word.isdigit()]
    halves = starts.get(name.split()[0], [0, FULL_MOON])
    return frozenset(start + day for start in halves for day in days)


def _festival(name: str) -> Festival:
    month, _, tithi = name.partition(" ")
    if month in list(Paksa):
        return Festival(frozenset(), _tithis(name))
    return Festival(_numbers_of(Element.LUNAR_MONTH, month), _tithis(tithi))


def _time(name: str) -> TimeOfDay:
    earliest, latest = (int(each) for each in name.split(" to "))
    if earliest < _NIGHTFALL:
        return TimeOfDay(earliest, latest)
    return TimeOfDay(earliest - _NIGHTFALL, latest - _NIGHTFALL, at_night=True)


def _sankranti(name: str) -> Numbers:
    return _numbers_of(Element.SANKRANTI, " or ".join(SIGNS) if name == "any" else name)


_VALUES: dict[Kind, Callable[[str], Any]] = {
    Kind.ERA: Era,
    Kind.COUNT: YearCount,
    Kind.NEW_YEAR: NewYear,
    Kind.MONTHS: MonthScheme,
    Kind.AYANA: Ayana,
    Kind.MONTH_KIND: MonthKind,
    Kind.SANKRANTI: _sankranti,
    Kind.PAKSA: Paksa,
    Kind.TITHI: _tithis,
    Kind.FESTIVAL: _festival,
    Kind.ECLIPSE: lambda name: frozenset(map(EclipseKind, name.split(" or "))),
    Kind.TIME: _time,
    Kind.PLANET: Point,
    Kind.NUMBER_WORD: int,
    Kind.NUMERAL: int,
    Kind.SPELT_NUMBER: int,
}


def _value(kind: Kind, name: str) -> Any:
    if kind in _VALUES:
        return _VALUES[kind](name)
    return _numbers_of(_NAMED_AS[kind], name) if kind in _NAMED_AS else name


def _load(name: str) -> dict[str, Any]:
    path = files("siddhanta.calendar.reading") / "vocabulary" / f"{name}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8"))


def all_forms() -> Iterator[Form]:
    """Yield every form in the vocabulary files."""
    for file in _FILES:
        for table, entries in _load(file).items():
            kind = Kind(table)
            for name, written in entries.items():
                value = _value(kind, name)
                if kind in _NAMED_AS and kind not in _NAME_IS_NO_WORD:
                    written = f"{name} {written}"
                for word in written.split():
                    cost = 1.0 if word.startswith("?") else 0.0
                    yield Form(word.removeprefix("?"), Sense(kind, value, cost))


def _may_be_guessed(form: Form) -> bool:
    return not (form.is_abbreviation or form.sense.cost or form.sense.kind in _NEVER_GUESSED)


def _gather(table: dict[str, Forms], key: str, forms: Forms) -> None:
    table[key] = table.get(key, ()) + forms


class Lexicon:
    """The forms of the vocabulary under their keys.

    If a listed word looks like another word with an ending, only the listed one is meant, unless it
    is a number or an abbreviation.
    """

    def __init__(self) -> None:
        grammar = _load("endings")
        self._endings = {
            final: [plain_key(each) for each in endings.split()]
            for final, endings in grammar["endings"].items()
        }
        self.ruler_endings = tuple(plain_key(each) for each in grammar["ruler"]["endings"].split())
        self.listed: dict[str, Forms] = {}
        self.key_of: dict[str, str] = {}
        for form in all_forms():
            self.key_of[form.written] = plain_key(form.written)
            _gather(self.listed, self.key_of[form.written], (form,))
        self.plain = self._with_endings(self.listed, self._endings)

    @cached_property
    def plain_stems(self) -> dict[str, Forms]:
        """The words for which a misspelling may be taken."""
        likely = {key: tuple(filter(_may_be_guessed, forms)) for key, forms in self.listed.items()}
        return {key: forms for key, forms in likely.items() if forms and len(key) >= _SHORTEST_STEM}

    @cached_property
    def loose_stems(self) -> dict[str, Forms]:
        stems: dict[str, Forms] = {}
        for key, forms in self.plain_stems.items():
            _gather(stems, loose_key(key), forms)
        return stems

    @cached_property
    def loose(self) -> dict[str, Forms]:
        endings = {
            loose_key(final): [loose_key(each) for each in written]
            for final, written in self._endings.items()
        }
        return self._with_endings(self.loose_stems, endings)

    @staticmethod
    def _with_endings(stems: dict[str, Forms], endings: dict[str, list[str]]) -> dict[str, Forms]:
        inflected: dict[str, Forms] = {}
        for key, forms in stems.items():
            whole = tuple(form for form in forms if not form.is_abbreviation)
            if whole and len(key) >= _SHORTEST_STEM:
                final = key[-2:] if key[-2:] in endings else key[-1]
                for ending in endings.get(final, ()):
                    _gather(inflected, key.removesuffix(final) + ending, whole)
        for key, forms in stems.items():
            is_minor = all(f.is_abbreviation or f.sense.kind in NUMBER_KINDS for f in forms)
            others = inflected.get(key, ())
            kept = (form for form in others if is_minor or form.sense.kind in _NEVER_HIDDEN)
            inflected[key] = (*forms, *kept)
        return inflected


@cache
def lexicon() -> Lexicon:
    """Return the vocabulary, which is loaded on first use."""
    return Lexicon()
