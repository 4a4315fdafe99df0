"""A day: the texts' planets and calendars, and the circles that carry one planet."""

from contextlib import suppress
from typing import Any

from attrs import evolve

from siddhanta import Equations, InputError
from siddhanta.bodies import SEVEN_BODIES, find_body
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, find_frame
from siddhanta.registry import SKY, default_registry
from siddhanta_compare.output.titles import titles_of
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Hidden, Select, Values, When, number_between
from siddhanta_web.page import Calls, Page
from siddhanta_web.pages import day_views

STEPS = 120
"""The number of the slider's steps on each side of the date."""
_DAYS_IN_A_STEP = {"moon": 0.125, "mercury": 0.5, "venus": 3.0, "mars": 3.0}
"""With these steps the slider covers about one synodic period. The other bodies have 2 days."""
_BODIES = {body.value: body.label for body in SEVEN_BODIES}
_FRAMES = {
    "lahiri": "Sidereal, the sky by Lahiri",
    "revati": "Sidereal, the sky from Revatī",
    "tropical": "Tropical",
}


def _texts_with_planets() -> tuple[str, ...]:
    return tuple(
        each.about.name for each in default_registry().all() if isinstance(each, Equations)
    )


def _check_frame(name: str) -> None:
    if find_frame(name) not in _FRAMES:
        raise InputError(f"Choose one of {', '.join(_FRAMES)}.")


def _calls(values: Values) -> Calls:
    date, texts, frame = values["date"], values["texts"], find_frame(values["frame"])
    if texts == _texts_with_planets():
        texts = "all"  # so that a date outside the ephemeris loses only the sky
    ayanamsa = frame.value if frame is Frame.REVATI else None
    setting = common.keywords(values)
    calls = {
        "positions": Call.of("positions", date, texts=texts, frame=frame.value, **setting),
        "calendar": Call.of("calendar", date, texts=texts, ayanamsa=ayanamsa, **setting),
    }
    subject, moved = (values["text"], _body(values)), _date_on_slider(values)
    for name, call in (
        ("motion", _motion(values).without_layout()),
        ("construction", Call.of("construction", *subject, moved, **setting)),
        ("explain", Call.of("explain", *subject, moved, **setting)),
    ):
        with suppress(*NO_ANSWER):  # the rest of the page stands, and `_present` gives the reason
            call.table()
            calls[name] = call
    return calls


def _body(values: Values) -> str:
    return find_body(values["body"]).value


def _step(values: Values) -> float:
    return _DAYS_IN_A_STEP.get(_body(values), 2.0)


def _stop(values: Values) -> int:
    return round(float(values["moved"] or 0))


def _date_on_slider(values: Values) -> str | int:
    date: str | int = values["date"]
    if not _stop(values):
        return date
    dates = common.date_format(values)
    return dates.format(dates.instant(date) + _stop(values) * _step(values), seconds=True)


def _motion(values: Values) -> Call:
    subject, step = (values["text"], _body(values), values["date"]), _step(values)
    return Call.of(
        "construction", *subject, around=STEPS * step, step=step, **common.keywords(values)
    )


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    table, positions = calls["positions"].table(), calls["positions"].results()
    titles = titles_of(table.meta)
    drawable = set(_texts_with_planets()) - {SKY}
    more: dict[str, Any] = {
        "moment": table.sheets()[0].title,
        "wheel": day_views.wheel(positions, find_frame(values["frame"]), titles),
        "longitudes": day_views.longitudes(positions, titles),
        "almanac": day_views.almanac(calls["calendar"].table()),
        "body": _body(values),
        "bodies": _BODIES,
        "texts": {name: title for name, title in common.text_options().items() if name in drawable},
        "motion": None,
        "reason": None,
    }
    motion = _motion(values)
    try:
        more["motion"] = day_views.motion(motion.results(), motion.table()) | {
            "stop": _stop(values)
        }
    except NO_ANSWER as error:
        more["reason"] = str(error).rstrip(".")
    return more


PAGE = Page(
    name="day",
    title="A day",
    purpose="Where each text puts the planets, what it calls the day, and by which circles.",
    fields=(
        When(
            "date", "Date", "1448-09-12", help="It may have a time: 1448-09-12 06:30", required=True
        ),
        common.PLACE,
        Select("frame", "Zodiac", "lahiri", options=_FRAMES, check=_check_frame, required=True),
        Select("body", "Circles of", "mars", options=_BODIES, check=find_body, required=True),
        common.text_field("text", "Circles by", "suryasiddhanta"),
        evolve(common.texts_field(default=_texts_with_planets), folded=True),
        Hidden("moved", "Steps from the date", "0", check=number_between(-STEPS, STEPS)),
        *common.SETTING,
    ),
    calls=_calls,
    present=_present,
)
