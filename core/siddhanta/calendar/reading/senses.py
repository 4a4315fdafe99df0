"""The meanings that a word of a date can have."""

from enum import StrEnum, auto
from typing import Any, NamedTuple

from siddhanta.calendar.conventions import Era
from siddhanta.calendar.elements import Numbers


class Kind(StrEnum):
    """A kind of meaning. Most are tables of the vocabulary, and many are fields of `Conditions`."""

    ERA = auto()
    SAMVAT = auto()
    COMMON_ERA = auto()
    OTHER_ERA = auto()
    COUNT = auto()
    NEW_YEAR = auto()
    MONTHS = auto()
    JOVIAN_YEAR = auto()
    AYANA = auto()
    LUNAR_MONTH = auto()
    MONTH_KIND = auto()
    SIGN = auto()
    SOLAR_MONTH = auto()
    SANKRANTI = auto()
    PAKSA = auto()
    TITHI = auto()
    FESTIVAL = auto()
    WEEKDAY = auto()
    FIVE_DAY = auto()
    SIX_DAY = auto()
    SHORT_FIVE_DAY = auto()
    SHORT_SIX_DAY = auto()
    SHORT_WEEKDAY = auto()
    WUKU = auto()
    NAKSATRA = auto()
    YOGA = auto()
    KARANA = auto()
    ECLIPSE = auto()
    TIME = auto()
    PLANET = auto()
    NUMBER_WORD = auto()
    NUMERAL = auto()
    SPELT_NUMBER = auto()
    LABEL = auto()
    UNTESTED_LABEL = auto()
    LINK = auto()
    FILLER = auto()
    REMARK = auto()
    WESTERN_MONTH = auto()
    UNTESTED = auto()
    """The value says why."""

    # No table has these. They come from numbers, punctuation and phrases.
    YEAR = auto()
    COMMON_YEAR = auto()
    REGNAL_YEAR = auto()
    KALI_DAY = auto()
    SOLAR_DAY = auto()
    HOROSCOPE = auto()
    RULER = auto()
    GAP = auto()
    NEXT_DATE = auto()
    NOTED = auto()
    """A word whose work is done, such as a mark of doubt. The value says what it was."""
    CONTRADICTED = auto()
    """A word that is left out, because another says otherwise. The value is its sense."""
    UNKNOWN = auto()
    """The value says what is wrong."""


class Sense(NamedTuple):
    kind: Kind
    value: Any = None
    cost: float = 0.0
    """1 for a rare sense."""


class Year(NamedTuple):
    """The value of a `Kind.YEAR`."""

    era: Era | None
    values: Numbers
    is_samvat: bool = False
    """Whether a bare saṃvat stands in the place of the era."""
    era_follows: bool = False


class Festival(NamedTuple):
    month: Numbers
    """Amānta, and empty if the festival fixes none."""
    tithi: Numbers


MONTH_KINDS = (Kind.LUNAR_MONTH, Kind.SOLAR_MONTH, Kind.SIGN)
ERA_KINDS = (Kind.ERA, Kind.SAMVAT, Kind.COMMON_ERA, Kind.OTHER_ERA)
NUMBER_KINDS = (Kind.NUMBER_WORD, Kind.NUMERAL)
NO_SENSE = Sense(Kind.GAP)
NOT_A_WORD = Sense(Kind.UNKNOWN, "not a word of a date")

# What a label, or the heading of a column, says that a word is.
ANNOUNCED: dict[str, tuple[Kind, ...]] = {
    "era": (*ERA_KINDS, Kind.COUNT),
    "year": (Kind.JOVIAN_YEAR, Kind.ERA),
    "jovian_year": (Kind.JOVIAN_YEAR,),
    "month": (*MONTH_KINDS, Kind.MONTH_KIND),
    "lunar_month": (Kind.LUNAR_MONTH, Kind.MONTH_KIND),
    "solar_month": (Kind.SOLAR_MONTH, Kind.SIGN),
    "paksa": (Kind.PAKSA,),
    "tithi": (Kind.TITHI,),
    "day": (Kind.WEEKDAY,),
    "weekday": (Kind.WEEKDAY,),
    "naksatra": (Kind.NAKSATRA,),
    "yoga": (Kind.YOGA,),
    "karana": (Kind.KARANA,),
    "six_day": (Kind.SIX_DAY,),
    "five_day": (Kind.FIVE_DAY,),
    "wuku": (Kind.WUKU,),
    "eclipse": (Kind.ECLIPSE,),
    "sankranti": (Kind.SANKRANTI,),
}
