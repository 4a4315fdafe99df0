"""The choices that a date depends on and that no text's astronomy settles."""

from collections.abc import Mapping
from enum import StrEnum
from typing import TypeVar

from attrs import field, frozen
from attrs.converters import optional

from siddhanta.names import Names

E = TypeVar("E", bound=StrEnum)

KALI_YEARS_BEFORE_SAKA = 3179
_YEARS_CE_BEFORE_SAKA = 78


class MonthScheme(StrEnum):
    """Whether a month ends with the new moon or with the full moon."""

    AMANTA = "amanta"
    PURNIMANTA = "purnimanta"

    @property
    def label(self) -> str:
        return "amānta" if self is MonthScheme.AMANTA else "pūrṇimānta"


class YearCount(StrEnum):
    """Whether a date gives the years that have passed, or the year that is running."""

    ELAPSED = "elapsed"
    CURRENT = "current"


class NewYear(StrEnum):
    """The month with which a year begins."""

    CAITRADI = "caitradi"
    ASADHADI = "asadhadi"
    ASVINADI = "asvinadi"
    KARTTIKADI = "karttikadi"

    @property
    def month(self) -> int:
        """The month with whose bright half the year begins."""
        return _NEW_YEARS[self][0]

    @property
    def label(self) -> str:
        return _NEW_YEARS[self][1].split()[0]


_NEW_YEARS = {
    NewYear.CAITRADI: (1, "Caitrādi"),
    NewYear.ASADHADI: (4, "Āṣāḍhādi"),
    NewYear.ASVINADI: (7, "Āśvinādi"),
    NewYear.KARTTIKADI: (8, "Kārttikādi Kārtikādi"),
}


class Era(StrEnum):
    """An era, with its first year and its usual new year."""

    SAKA = "saka"
    VIKRAMA = "vikrama"
    KALI = "kali"
    GUPTA = "gupta"
    VALABHI = "valabhi"
    KALACURI = "kalacuri"
    NEPALA = "nepala"
    CALUKYA_VIKRAMA = "calukya-vikrama"
    LAKSMANASENA = "laksmanasena"
    KOLLAM = "kollam"
    BENGALI = "bengali"

    @property
    def saka_offset(self) -> int:
        """The elapsed Śaka year in which the era's elapsed year 0 begins."""
        return _ERAS[self][0]

    @property
    def epoch_year(self) -> int:
        """The year CE in which the era's elapsed year 0 begins."""
        return self.saka_offset + _YEARS_CE_BEFORE_SAKA

    @property
    def new_year(self) -> NewYear:
        return _ERAS[self][1]

    @property
    def label(self) -> str:
        return _ERAS[self][2].split()[0]

    @property
    def first_sign(self) -> int | None:
        """The solar month that opens the year, from 1 for Meṣa. None if the years are lunar."""
        return {Era.KOLLAM: 5, Era.BENGALI: 1}.get(self)

    def first_solar_month(self, year: int) -> int:
        """Return the count, from the Kali epoch, of the solar month that opens a `year`."""
        return 12 * (year + self.saka_offset + KALI_YEARS_BEFORE_SAKA) + (self.first_sign or 1) - 1


_ERAS = {
    Era.SAKA: (0, NewYear.CAITRADI, "Śaka Śake Śakābda Śālivāhana Śakavarṣa Śakasaṃvat"),
    Era.VIKRAMA: (-135, NewYear.CAITRADI, "Vikrama VS Vikramasaṃvat Vikramābda Bikram Mālava"),
    Era.KALI: (-KALI_YEARS_BEFORE_SAKA, NewYear.CAITRADI, "Kali Kaliyuga Kalyabda"),
    Era.GUPTA: (241, NewYear.CAITRADI, "Gupta"),
    Era.VALABHI: (240, NewYear.KARTTIKADI, "Valabhī"),
    Era.KALACURI: (170, NewYear.ASVINADI, "Kalacuri Cedi"),
    Era.NEPALA: (801, NewYear.KARTTIKADI, "Nepāla Newar Nevārī NS"),
    Era.CALUKYA_VIKRAMA: (997, NewYear.CAITRADI, "Cālukya-Vikrama Cālukya"),
    Era.LAKSMANASENA: (1041, NewYear.KARTTIKADI, "Lakṣmaṇasena LS Lasaṃ"),
    # The years of these two are solar. The new year given here is the nearest lunar one.
    Era.KOLLAM: (746, NewYear.ASVINADI, "Kollam Kolamba Malayalam ME"),
    Era.BENGALI: (515, NewYear.CAITRADI, "Bengali Baṅgābda"),
}


class SolarRule(StrEnum):
    """What decides the first day of a solar month."""

    SUNRISE = "sunrise"
    MIDNIGHT = "midnight"
    SUNSET = "sunset"
    AFTERNOON = "afternoon"
    NEXT_DAY = "next-day"

    @property
    def description(self) -> str:
        unless = "day 1 is the day of the saṅkrānti, or the next if that falls after"
        return {
            SolarRule.SUNRISE: "day 1 is the sunrise-to-sunrise day of the saṅkrānti",
            SolarRule.MIDNIGHT: "day 1 is the midnight-to-midnight day of the saṅkrānti",
            SolarRule.SUNSET: f"{unless} sunset",
            SolarRule.AFTERNOON: f"{unless} three fifths of the daylight",
            SolarRule.NEXT_DAY: "day 1 follows the midnight-to-midnight day of the saṅkrānti",
        }[self]


class UnnamedRule(StrEnum):
    """The solar rule where the user names none: the text's own if it has one, or else sunrise.

    It equals `SolarRule.SUNRISE`, so only its type tells the two apart.
    """

    SUNRISE = "sunrise"

    @property
    def description(self) -> str:
        return SolarRule.SUNRISE.description


OWN_SOLAR_RULE = "text"
"""The name of a text's own rule for the first day of a solar month."""


class SunriseRule(StrEnum):
    """The instant at which a day takes its date."""

    TEXT = "text"
    MEAN = "mean"
    MEAN_NOON = "mean-noon"

    @property
    def description(self) -> str:
        return {
            SunriseRule.TEXT: "each text's own",
            SunriseRule.MEAN: "06:00 local mean time",
            SunriseRule.MEAN_NOON: "half of each text's daylight before mean noon",
        }[self]


class EndingRule(StrEnum):
    """How the end of a tithi, nakṣatra, yoga or karaṇa is found."""

    EXACT = "exact"
    LINEAR = "linear"


class Motions(StrEnum):
    """Whether the calendar follows the true Sun and Moon or the mean ones."""

    TRUE = "true"
    MEAN = "mean"


def _names(kind: str, members: type[E], others: Mapping[E, str]) -> Names[E]:
    return Names(kind, ((each, [each.value, *others.get(each, "").split()]) for each in members))


ERA_NAMES = _names("era", Era, {era: names for era, (*_, names) in _ERAS.items()})
_SCHEME_NAMES = _names(
    "month scheme",
    MonthScheme,
    {MonthScheme.AMANTA: "amānta amāvāsyānta", MonthScheme.PURNIMANTA: "pūrṇimānta"},
)
_COUNT_NAMES = _names(
    "count of years",
    YearCount,
    {YearCount.ELAPSED: "expired gata atīta", YearCount.CURRENT: "vartamāna"},
)
_NEW_YEAR_NAMES = _names(
    "new year", NewYear, {each: words for each, (_, words) in _NEW_YEARS.items()}
)
_SOLAR_RULE_NAMES = _names(
    "rule for the solar month",
    SolarRule,
    {
        SolarRule.SUNRISE: "orissa odisha",
        SolarRule.SUNSET: "tamil",
        SolarRule.AFTERNOON: "malabar aparāhṇa",
        SolarRule.NEXT_DAY: "bengal",
    },
)


def _era(name: str) -> Era:
    return ERA_NAMES.find(name)


def _months(name: str) -> MonthScheme:
    return _SCHEME_NAMES.find(name)


def _years(name: str) -> YearCount:
    return _COUNT_NAMES.find(name)


def _new_year(name: str) -> NewYear:
    return _NEW_YEAR_NAMES.find(name)


def _solar_rule(name: str) -> SolarRule | UnnamedRule:
    if name is UnnamedRule.SUNRISE or str(name).strip().lower() == OWN_SOLAR_RULE:
        return UnnamedRule.SUNRISE
    return _SOLAR_RULE_NAMES.find(name)


def _sunrise(name: str) -> SunriseRule:
    return _names("rule for sunrise", SunriseRule, {}).find(name)


def _endings(name: str) -> EndingRule:
    return _names("rule for ending times", EndingRule, {}).find(name)


def _motions(name: str) -> Motions:
    return _names("kind of motion", Motions, {}).find(name)


@frozen(kw_only=True)
class Conventions:
    """The choices that a date depends on, and that no text's astronomy settles.

    Parameters
    ----------
    era
        The era in which dates are written, and that of a date which names none: ``"saka"``,
        ``"vikrama"``, ``"kali"``, ``"gupta"``, ``"valabhi"``, ``"kalacuri"``, ``"nepala"``,
        ``"calukya-vikrama"``, ``"laksmanasena"``, ``"kollam"`` or ``"bengali"``.
        With None, dates are written in the Śaka era, and a date that is read must name its own.
    months
        ``"amanta"`` if a month ends with the new moon, or ``"purnimanta"`` with the full moon.
    years
        ``"elapsed"`` or ``"current"``.
    new_year
        ``"caitradi"``, ``"asadhadi"``, ``"asvinadi"`` or ``"karttikadi"``. None is the era's own.
    solar_rule
        What decides the first day of a solar month: ``"sunrise"``, ``"midnight"``, ``"sunset"``,
        ``"afternoon"`` or ``"next-day"``. If it is left out, or is ``"text"``, a text that has a
        rule of its own uses that, and the others use ``"sunrise"``.
    sunrise
        ``"text"`` for the text's own, ``"mean"`` for 06:00 local mean time, or ``"mean-noon"`` for
        half of the text's daylight before mean noon.
    endings
        How the end of a tithi, nakṣatra, yoga or karaṇa is found: ``"exact"``, or ``"linear"`` for
        one step from the places and speeds at sunrise.
    motions
        ``"true"`` or ``"mean"``: which Sun and Moon are used.

    Examples
    --------
    >>> Conventions(months="purnimanta", years="current").months.label
    'pūrṇimānta'
    """

    era: Era | None = field(default=None, converter=optional(_era))
    months: MonthScheme = field(default=MonthScheme.AMANTA, converter=_months)
    years: YearCount = field(default=YearCount.ELAPSED, converter=_years)
    new_year: NewYear | None = field(default=None, converter=optional(_new_year))
    solar_rule: SolarRule | UnnamedRule = field(default=UnnamedRule.SUNRISE, converter=_solar_rule)
    sunrise: SunriseRule = field(default=SunriseRule.TEXT, converter=_sunrise)
    endings: EndingRule = field(default=EndingRule.EXACT, converter=_endings)
    motions: Motions = field(default=Motions.TRUE, converter=_motions)


USUAL = Conventions()
