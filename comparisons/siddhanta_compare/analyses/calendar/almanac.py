"""What the calendar's tables share: the conventions, and texts that cannot always answer."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar, Unpack, cast

import numpy as np
from attrs import asdict, fields_dict

from siddhanta.arrays import Floats, Ints
from siddhanta.calendar.conventions import Conventions, EndingRule, Motions, SunriseRule
from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.readings import Trial, try_readings
from siddhanta.calendar.years import USUAL_SCALE
from siddhanta.caveats import Topic
from siddhanta.dates import civil_date, weekday
from siddhanta.errors import NO_ANSWER, OutOfRange
from siddhanta.places import Place
from siddhanta.progress import track
from siddhanta.text import Text
from siddhanta_compare.context import Context, Setting, Texts, caveats, delta_t_notes
from siddhanta_compare.failures import choose
from siddhanta_compare.output.table import Row

T = TypeVar("T")

_POLAR_NOTE = (
    "On a day when the Sun does not rise and set there is no sunrise, and the date is taken at "
    "06:00 local mean time."
)
_CHUNK = 4096
_REACH = 800.0  # days: no reading of a date looks further from it


class CalendarSetting(Setting, total=False):
    """The fields of `siddhanta.calendar.Conventions`, and the sky's ayanāṃśa."""

    era: str | None
    months: str | None
    years: str | None
    new_year: str | None
    solar_rule: str | None
    sunrise: str | None
    endings: str | None
    motions: str | None
    ayanamsa: str | float | None


class Morning(NamedTuple):
    """A day, and whether mean sunrise stood in for a text's own."""

    jdn: int
    polar: bool
    stand_in: str


class Almanac:
    def __init__(self, texts: Texts, **setting: Unpack[CalendarSetting]) -> None:
        rest: dict[str, Any] = dict(setting)
        chosen = {name: rest.pop(name, None) for name in fields_dict(Conventions)}
        self.conventions = Conventions(**{k: v for k, v in chosen.items() if v is not None})
        ayanamsa = rest.pop("ayanamsa", None)
        self.context = Context(**cast(Setting, rest))
        self.context.configure_sky(ayanamsa=ayanamsa)
        self.texts, failures = choose(self.context, texts)
        self.range_is_error = all(OutOfRange not in failures.accepted(text) for text in self.texts)

    def answers(
        self, compute: Callable[[Ints], T], near: Floats, label: str
    ) -> Iterator[tuple[Ints, T | str]]:
        """Results for the indices of some instants, in parts. A part with none has the reason."""
        for start in track(range(0, len(near), _CHUNK), label):
            yield from self._attempt(
                compute, near, np.arange(start, min(start + _CHUNK, len(near)))
            )

    def _attempt(
        self, compute: Callable[[Ints], T], near: Floats, part: Ints
    ) -> Iterator[tuple[Ints, T | str]]:
        try:
            yield part, compute(part)
        except NO_ANSWER as error:
            yield part, str(error)
        except OutOfRange as error:
            if self.range_is_error:
                raise
            far = (near[part] < error.first_jd - _REACH) | (near[part] > error.last_jd + _REACH)
            if far.all() or len(part) == 1:
                ends = (
                    self.context.date_format.format(jd)[:-6]
                    for jd in (error.first_jd, error.last_jd)
                )
                yield part, f"the ephemeris covers only {' to '.join(ends)} (see --ephemeris)"
                return
            for half in (part[far], part[~far]) if far.any() else np.array_split(part, 2):
                yield from self._attempt(compute, near, half)

    def trials(
        self, text: Text, dates: Sequence[IndianDate], places: Sequence[Place], *, exhaustive: bool
    ) -> list[list[Trial] | str]:
        """Each date's trials by a text, or the reason why it has none."""

        def compute(part: Ints) -> list[list[Trial]]:
            some, where = [dates[n] for n in part], [places[n] for n in part]
            return try_readings(text, some, where, self.conventions, exhaustive=exhaustive)

        near = USUAL_SCALE.entry(np.array([date.month_count for date in dates], dtype=np.int64))
        found: dict[int, list[Trial] | str] = {}
        for part, answer in self.answers(compute, near, text.label):
            for number, index in enumerate(part.tolist()):
                found[index] = answer if isinstance(answer, str) else answer[number]
        return [found[index] for index in range(len(dates))]

    def day_keys(self, jdn: int | None) -> Row:
        if jdn is None:
            return {"jdn": None, "date": None, "calendar": None, "weekday": None}
        date = civil_date(jdn, self.context.date_format.calendar)
        return {
            "jdn": jdn,
            "date": str(date),
            "calendar": date.calendar.value,
            "weekday": weekday(jdn),
        }

    def meta(self, *, for_days: bool = False, **more: Any) -> dict[str, Any]:
        """The record of a result, with every convention that bears on it."""
        used = self.conventions
        new_year = used.new_year.label if used.new_year else "each era's own (Caitrādi for Śaka)"
        said: dict[str, Any] = {
            "months": used.months.label,
            "years": used.years.value,
            "new_year": new_year,
            "sunrise": used.sunrise.description,
            "motions": "mean Sun and Moon" if used.motions is Motions.MEAN else "true Sun and Moon",
        }
        if for_days:
            linear = used.endings is EndingRule.LINEAR
            said["solar_months"] = used.solar_rule.description
            said["ending_times"] = "one linear step from sunrise" if linear else "exact"
        zeros = [
            f"{option.format(text.settings.get(name, option.default))} for {text.about.name}"
            for text in self.texts
            for name, option in text.options().items()
            if name == "ayanamsa"
        ]
        return self.context.meta(
            self.texts,
            frame="each text's own sidereal zodiac",
            ayanamsa=", ".join(dict.fromkeys(zeros)) or None,
            **said,
            conventions=asdict(used),
            **more,
        )

    def notes(
        self, mornings: Mapping[str, Sequence[Morning]], dates: Iterable[IndianDate] = ()
    ) -> list[str]:
        """What must be said of the days that each text gave, by the text's label."""
        notes = [_POLAR_NOTE] * any(day.polar for days in mornings.values() for day in days)
        answering = [text for text in self.texts if mornings.get(text.label)]
        for text in answering:
            days = mornings[text.label]
            for lack in dict.fromkeys(day.stand_in for day in days if day.stand_in):
                notes.append(f"{text.label} takes mean sunrise, 06:00 local mean time: {lack}.")
            notes += delta_t_notes(text, min(day.jdn for day in days))
        topics = [Topic.SPHERE, Topic.SUNRISE] * (self.conventions.sunrise is SunriseRule.TEXT)
        if any(date.eclipse for date in dates):
            topics += [Topic.SPHERE, Topic.ECLIPSES]
        return [*dict.fromkeys(notes), *caveats(answering, topics)]


def mornings_of(trials: Iterable[list[Trial] | str]) -> list[Morning]:
    days = (trial.day for each in trials if not isinstance(each, str) for trial in each)
    return [Morning(day.jdn, day.polar, day.stand_in) for day in days if day]


def agreeing(some: Sequence[str], answering: Sequence[str]) -> str:
    """The texts that give one answer, in few words."""
    others = [label for label in answering if label not in some]
    if len(others) + 1 >= len(some):
        return ", ".join(some)
    return f"all but {', '.join(others)}" if others else "all"
