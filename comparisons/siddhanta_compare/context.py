"""What every table shares: its texts, place and calendar, and the record of how it was made."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from os import PathLike
from typing import Any, TypedDict, Unpack

from siddhanta import (
    Body,
    InputError,
    Place,
    Registry,
    SiddhantaError,
    Text,
    TextFault,
    __version__,
)
from siddhanta.bodies import POINT_NAMES, find_body
from siddhanta.date_format import DateFormat, Span, When
from siddhanta.dates import Calendar, civil_day, format_year
from siddhanta.errors import NO_ANSWER
from siddhanta.files import note_input
from siddhanta.instants import is_skyfield_time, julian_days
from siddhanta.names import as_list, means_all
from siddhanta.places import UJJAIN
from siddhanta.registry import SKY, TextLike, default_registry
from siddhanta.wording import argument
from siddhanta_compare.sampling import centuries

Texts = TextLike | Iterable[TextLike] | None
Bodies = str | Iterable[str] | None


class Setting(TypedDict, total=False):
    """The keywords that every function of the harness takes.

    Attributes
    ----------
    place
        A name, ``"latitude,longitude"`` or a `Place`. The default is Ujjain.
    calendar
        The calendar of written dates: ``"julian"``, ``"gregorian"``, or ``"auto"``, which changes
        over on 1582-10-15. ``"egyptian"`` prints days as Ptolemy's dates, which any calendar reads.
    clock
        The clock of times: ``"ut"``, or ``"local"`` for mean time at the place.
    ephemeris
        An SPK file for the sky to use instead of DE406.
    delta_t
        A model of ΔT for the sky, or a number of seconds.
    registry
        Where texts are found by name. The default has every installed plugin.
    traceback
        Raise a faulty text's own error, instead of showing a dash with a reason.
    """

    place: Place | str
    calendar: str
    clock: str
    ephemeris: str | PathLike[str] | None
    delta_t: str | float | None
    registry: Registry
    traceback: bool


class Context:
    """The registry, place and date format of one result. Its texts have every answer checked."""

    def __init__(self, checked: bool = True, /, **setting: Unpack[Setting]) -> None:
        unknown = sorted(setting.keys() - Setting.__annotations__.keys())
        if unknown:
            raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
        self.date_format = DateFormat(
            setting.get("calendar", "auto"),
            setting.get("clock", "ut"),
            setting.get("place", UJJAIN),
        )
        self.place = self.date_format.place
        self.registry = setting.get("registry") or default_registry()
        self.traceback = setting.get("traceback", False)
        if checked:
            self.registry = self.registry.checking(traceback=self.traceback)
        self.default_texts: list[str] = []
        """The labels of the texts that were chosen because the user named none."""
        self._for_sky: list[str] = []
        self.configure_sky(ephemeris=setting.get("ephemeris"), delta_t=setting.get("delta_t"))

    def configure_sky(self, **settings: object) -> None:
        """Give the sky those settings that are not None, also where a text borrows from it."""
        given = {name: value for name, value in settings.items() if value is not None}
        if given:
            self.registry = self.registry.configured(SKY, **given)
            self._for_sky += given

    @contextmanager
    def blaming(self, text: Text, part: str) -> Iterator[None]:
        """Raise `TextFault` if a `part` of a text fails that is not a method of an interface."""
        try:
            yield
        except SiddhantaError:
            raise
        except (Exception, SystemExit) as error:
            if self.traceback:
                raise
            cause = f"{type(error).__name__}: {error}"
            raise TextFault(f"{text.about.name} is faulty: its {part} raised {cause}") from error

    @property
    def sky(self) -> Text:
        return self.registry.get(SKY)

    def texts(self, texts: Texts) -> list[Text]:
        """Return the named texts, or else the default ones, of which the sky is the last."""
        named: list[TextLike] = as_list(texts)
        chosen = self.registry.select(named)
        if not named:
            self.default_texts = [text.label for text in chosen]
        return chosen

    def texts_against(self, reference: Text, texts: Texts) -> list[Text]:
        """Return `texts` without the reference, unless it is the only one."""
        chosen = self.texts(texts)
        self.registry.select([*chosen, reference])  # refuses two different texts of one name
        return [text for text in chosen if text.label != reference.label] or chosen

    def span(self, start: When, stop: When, *, longest_years: float = 20_000) -> Span:
        """Return the span between two dates, or raise `InputError` if it is too long."""
        span = self.date_format.span(start, stop)
        if span.days > longest_years * 365.25 + 31:
            raise InputError(
                f"The span is {span.days / 365.25:,.0f} years, and the limit here is "
                f"{longest_years:,g}. Take it in parts."
            )
        return span

    def span_or(self, start: When | None, stop: When | None, usual: tuple[int, int]) -> Span:
        """Return the span, or that of the `usual` years if neither end is given."""
        if start is None and stop is None:
            return self.span(*usual)
        if start is None or stop is None:
            raise InputError(
                f"Give both ends of the span, {argument('start')} and {argument('stop')}, "
                "or neither."
            )
        return self.span(start, stop)

    def instants(self, dates: When | Iterable[When], most: int) -> list[float]:
        """Return the Julian days of one date or several, each once."""
        if is_skyfield_time(dates):
            dates = julian_days(dates).tolist()
        written: list[When] = as_list(dates, most + 1)
        if not 0 < len(written) <= most:
            raise InputError(f"Give between 1 and {most:,} dates.")
        return list(dict.fromkeys(map(self.date_format.instant, written)))

    def dated(self, jd: float) -> str:
        """Return an instant in full: ``1926-01-14 12:00:00 UT, Gregorian (JD 2424530.00000)``."""
        date_format = self.date_format
        calendar = date_format.calendar.in_force(civil_day(jd, date_format.clock_longitude))
        clock = f"{date_format.format(jd, seconds=True)} {date_format.clock_name}"
        return f"{clock}, {calendar.description} (JD {jd:.5f})"

    def meta(self, texts: Sequence[Text], span: Span | None = None, **more: Any) -> dict[str, Any]:
        """Return the record of how a result was made. `texts` must include any reference."""
        for text in texts:
            _protect_files(text)
        meta: dict[str, Any] = {
            "version": __version__,
            "texts": list({text.label: _describe(text) for text in texts}.values()),
            "frame": None,
            "place": {
                "name": self.place.name or None,
                "latitude": self.place.latitude,
                "longitude": self.place.longitude,
            },
            "calendar": self.date_format.calendar.description,
            "clock": self.date_format.clock_name,
        }
        if span:
            meta |= {"span": self.written(span), "from_jd_ut": span.start, "to_jd_ut": span.stop}
        sources = [sources_of(text) for text in texts]
        for key in dict.fromkeys(["ephemeris", "delta_t", *(k for each in sources for k in each)]):
            values = dict.fromkeys(each[key] for each in sources if key in each)
            meta[key] = "; ".join(values) or None
        if self._for_sky and not meta["delta_t"]:
            unused = ", ".join(map(argument, self._for_sky))
            meta["without_effect"] = f"{unused}, because the sky is not used"
        return meta | more

    def written(self, span: Span) -> str:
        """Return a span as ``1900 to 2000``, with days and times only where they are needed."""
        ends = [self.date_format.format(jd) for jd in (span.start, span.stop)]
        if self.date_format.calendar is Calendar.EGYPTIAN:  # such a day alone would mean noon
            return " to ".join(ends)
        ends = [end.removesuffix(" 00:00") for end in ends]
        if all(end.endswith("-01-01") for end in ends):
            ends = [str(int(end[:-6])).replace("-", "−") for end in ends]
        return " to ".join(ends)

    def written_centuries(self, span: Span) -> dict[int, str]:
        """Return each century's part of the span as written, by the century's first year."""
        years = [year for year, _ in centuries(span, self.date_format.calendar)]
        start, stop = self.written(span).split(" to ")
        ends = [start, *(str(year).replace("-", "−") for year in years[1:]), stop]
        if self.date_format.calendar is Calendar.EGYPTIAN:
            ends[1:-1] = map(format_year, years[1:])
        return {year: f"{ends[n]} to {ends[n + 1]}" for n, year in enumerate(years)}


def _protect_files(text: Text) -> None:
    """Keep results from replacing a text's files, even if it opened them before this call."""
    module = sys.modules.get(type(text).__module__)
    for file in (text.canon_file, getattr(module, "__file__", None), *text.settings.values()):
        if isinstance(file, str | PathLike):
            note_input(file)


def written_options(text: Text) -> dict[str, str]:
    """Return the value of each of a text's options, as a user would type it."""
    options = text.options().items()
    return {name: each.format(text.settings.get(name, each.default)) for name, each in options}


def _describe(text: Text) -> dict[str, Any]:
    options = {}
    for name, option in text.options().items():
        value = text.settings.get(name, option.default)
        options[name] = value if isinstance(value, bool | int | float) else option.format(value)
    return {
        "text": text.label,
        "title": text.about.title,
        "edition": text.about.edition or None,
        "options": options,
    }


def sources_of(text: Text) -> dict[str, str]:
    """Return the outside data that a text rests on, by its kind."""
    try:
        return text.provenance()
    except NO_ANSWER as error:
        return {f"sources of {text.label}": f"unknown, because {error}"}


def is_ketu(name: str) -> bool:
    """Return whether this names the Moon's descending node, which is opposite the ascending one."""
    return POINT_NAMES.get(name) is not None


def ketu_notes(names: Iterable[str]) -> list[str]:
    """Return the note that an error of Ketu is that of the node, if Ketu is among the names."""
    if not any(map(is_ketu, names)):
        return []
    return ["Ketu is always opposite the Moon's node, so its errors are those of the node."]


def find_bodies(names: Bodies, default: Sequence[Body], every: Iterable[Body] = Body) -> list[Body]:
    """Return the named bodies, each once. ``all`` means `every` one, and Ketu the Moon's node."""
    written: list[str] = as_list(names)
    named = [Body.MOON_NODE if is_ketu(name) else name for name in written]
    found = (every if means_all(name) else [find_body(name)] for name in named or default)
    return list(dict.fromkeys(body for each in found for body in each))
