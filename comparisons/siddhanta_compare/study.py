"""What every table shares: its texts, place and calendar, and the record of how it was made."""

from collections.abc import Iterable, Sequence
from itertools import islice
from os import PathLike, fspath
from typing import Any, TypedDict, Unpack

from siddhanta.bodies import Body, find_body
from siddhanta.dates import civil_date, civil_day, format_year
from siddhanta.errors import InputError
from siddhanta.places import UJJAIN, Place
from siddhanta.reckoning import Reckoning, Span, When
from siddhanta.registry import SKY, Registry, TextLike, default_registry
from siddhanta.text import Text
from siddhanta.version import __version__

Texts = TextLike | Iterable[TextLike] | None
Bodies = str | Iterable[str] | None

_MOON_ARCMIN_A_SECOND = 790.58 / 86400


class Setting(TypedDict, total=False):
    """The keywords that every function of the harness takes."""

    place: Place | str
    calendar: str
    clock: str
    ephemeris: str | PathLike[str] | None
    delta_t: str | float | None
    registry: Registry


class Study:
    def __init__(self, **setting: Unpack[Setting]) -> None:
        for name in setting.keys() - Setting.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {name!r}")
        self.reckoning = Reckoning(
            setting.get("calendar", "auto"),
            setting.get("clock", "ut"),
            setting.get("place", UJJAIN),
        )
        self.place = self.reckoning.place
        self.registry = setting.get("registry") or default_registry()
        for_sky: dict[str, object] = {}
        if (ephemeris := setting.get("ephemeris")) is not None:
            for_sky["ephemeris"] = fspath(ephemeris)
        if (delta_t := setting.get("delta_t")) is not None:
            for_sky["delta_t"] = delta_t
        if for_sky:
            self.registry = self.registry.configured(SKY, **for_sky)

    @property
    def sky(self) -> Text:
        return self.registry.get(SKY)

    def texts(self, texts: Texts) -> list[Text]:
        """The named texts, or the default ones, the sky among them and last."""
        return self.registry.select(texts)

    def texts_against(self, reference: Text, texts: Texts) -> list[Text]:
        """The same without the reference, unless nothing else is left."""
        chosen = self.texts(texts)
        return [text for text in chosen if text.label != reference.label] or chosen

    def span(self, start: When, stop: When, *, longest_years: float = 20_000) -> Span:
        span = self.reckoning.span(start, stop)
        if span.days > longest_years * 365.25 + 31:
            raise InputError(
                f"The span is {span.days / 365.25:,.0f} years, and the limit here is "
                f"{longest_years:,g}. Take it in parts."
            )
        return span

    def span_or(self, start: When | None, stop: When | None, usual: tuple[int, int]) -> Span:
        """The usual years if neither end is given."""
        if start is None and stop is None:
            return self.span(*usual)
        if start is None or stop is None:
            raise InputError("Give both ends of the span, as in --from 1900 --to 2000, or neither.")
        return self.span(start, stop)

    def instants(self, dates: When | Iterable[When], most: int) -> list[float]:
        """The Julian days of one date or several, each once."""
        several = dates if isinstance(dates, Iterable) and not isinstance(dates, str) else [dates]
        written = list(islice(several, most + 1))
        if not 0 < len(written) <= most:
            raise InputError(f"Give between 1 and {most:,} dates.")
        return list(dict.fromkeys(map(self.reckoning.instant, written)))

    def dated(self, jd: float) -> str:
        """``1926-01-14 12:00:00 UT, Gregorian (JD 2424530.00000)``."""
        reckoning = self.reckoning
        calendar = reckoning.calendar.in_force(civil_day(jd, reckoning.clock_longitude))
        clock = f"{reckoning.format(jd, seconds=True)} {reckoning.clock_name}"
        return f"{clock}, {calendar.description} (JD {jd:.5f})"

    def meta(self, texts: Sequence[Text], span: Span | None = None, **more: Any) -> dict[str, Any]:
        """The record of a result. Pass every text that took part, the reference too."""
        meta: dict[str, Any] = {
            "version": __version__,
            "texts": list({text.label: _describe(text) for text in texts}.values()),
            "frame": None,
            "place": {
                "name": self.place.name or None,
                "latitude": self.place.latitude,
                "longitude": self.place.longitude,
            },
            "calendar": self.reckoning.calendar.description,
            "clock": self.reckoning.clock_name,
        }
        if span:
            meta |= {"from_jd_ut": span.start, "to_jd_ut": span.stop}
        sources = [text.provenance() for text in texts]
        for key in dict.fromkeys(["ephemeris", "delta_t", *(k for each in sources for k in each)]):
            values = dict.fromkeys(each[key] for each in sources if key in each)
            meta[key] = "; ".join(values) or None
        return meta | more

    def written(self, span: Span) -> str:
        """``1900 to 2000``, with days and times only where there are any."""
        ends = [self.reckoning.format(jd).removesuffix(" 00:00") for jd in (span.start, span.stop)]
        if all(end.endswith("-01-01") for end in ends):
            ends = [str(int(end[:-6])).replace("-", "−") for end in ends]
        return " to ".join(ends)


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


def caveats(texts: Iterable[Text]) -> list[str]:
    """What must be said with any result of these texts."""
    said = (
        each if each.startswith(text.about.name) else f"{text.label}: {each}"
        for text in texts
        for each in text.caveats()
    )
    return list(dict.fromkeys(said))


def delta_t_notes(reference: Text, jd: float) -> list[str]:
    """The doubt from the Earth's rotation, where it is large enough to show."""
    doubt = float(reference.delta_t_doubt(jd))
    if doubt < 15:
        return []
    year, seconds = civil_date(civil_day(jd)).year, float(reference.delta_t_seconds(jd))
    return [
        f"In {format_year(year)} ΔT is {seconds:,.0f} s, doubtful by about {doubt:,.0f} s. "
        f"That moves the real Moon by {doubt * _MOON_ARCMIN_A_SECOND:.1f}′, "
        f"and the time of a syzygy by {doubt / 60:.1f} min."
    ]


def find_bodies(names: Bodies, default: Sequence[Body]) -> list[Body]:
    """The named bodies, each once. ``all`` means every one."""
    named = [names] if isinstance(names, str) else list(names or default)
    return list(Body) if "all" in named else list(dict.fromkeys(map(find_body, named)))
