"""The sphere: a text's armillary, which can be turned."""

import inspect
from collections.abc import Sequence
from itertools import cycle
from typing import Any

from siddhanta import InputError, Sphere, Text, Unsupported, get_text
from siddhanta.date_format import DateFormat
from siddhanta.dates import civil_day
from siddhanta.registry import default_registry
from siddhanta.wording import argument
from siddhanta_compare.analyses.armillary.compute import Part
from siddhanta_compare.analyses.armillary.table import AZIMUTH, ELEVATION
from siddhanta_compare.analyses.citations import with_term
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Hidden, Options, Select, Values, When, number_between
from siddhanta_web.page import Calls, Page
from siddhanta_web.titles import title_of

STOPS = 144
"""The number of the slider's stops in a day. They are ten minutes apart."""
_GUIDE_COLOUR = "#6f6653"
_VIEW = (
    Hidden("azimuth", "Azimuth", f"{AZIMUTH:g}", check=number_between(-360, 360)),
    Hidden("elevation", "Elevation", f"{ELEVATION:g}", check=number_between(-90, 90)),
)


def _has_armillary(text: Text) -> bool:
    method = getattr(type(text), "armillary", None)
    return inspect.isfunction(method) and method is not Sphere.armillary


def _texts() -> Options:
    return {t.about.name: title_of(t) for t in default_registry().all() if _has_armillary(t)}


def _calls(values: Values) -> Calls:
    view = {
        each.name: float(values[each.name])
        for each in _VIEW
        if values[each.name] not in ("", each.default)
    }
    chosen = {"text": values["text"], **view, **common.keywords({**values, "clock": "local"})}
    call = Call.of("armillary", values["date"], **chosen)
    try:
        call.table()
    except Unsupported as error:
        raise InputError(f"{error}. Choose another under {argument('text')}.") from error
    return {"sphere": call}


def _parts(parts: Sequence[Part]) -> list[dict[str, Any]]:
    from siddhanta_compare.output.style import PALETTE  # loads matplotlib, as only a worker does

    colours = cycle(PALETTE)
    return [
        {
            "label": part.label,
            "name": with_term(part.label, part.cited),
            "kind": part.kind,
            "colour": _GUIDE_COLOUR if part.kind == "guide" else next(colours),
            "points": part.points.round(4).tolist(),
            "term": part.cited.term or None,
            "verse": part.cited.verse or None,
        }
        for part in parts
    ]


def _hours(dates: DateFormat, jd: float) -> dict[str, Any]:
    """Return the slider's stops through the local day, and the one that is nearest to `jd`."""
    longitude = dates.place.longitude
    midnight = civil_day(jd, longitude) - 0.5 - longitude / 360
    return {
        "hours": [dates.format(midnight + stop / STOPS) for stop in range(STOPS)],
        "hour": min(max(round((jd - midnight) * STOPS), 0), STOPS - 1),
        "moment": dates.format(jd),
    }


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    table, dates = calls["sphere"].table(), common.date_format({**values, "clock": "local"})
    return {
        "title": table.meta["texts"][0]["title"],
        "parts": _parts(calls["sphere"].results()),
        "place": table.meta["place"],
        "view": {each.name: float(values[each.name] or each.default) for each in _VIEW},
        **_hours(dates, dates.instant(values["date"])),
    }


PAGE = Page(
    name="sphere",
    title="The sphere",
    purpose="The armillary sphere as a text describes it, set for a place and an hour.",
    fields=(
        When("date", "Date and time", "1443-04-20 09:00", help="In local mean time", required=True),
        common.PLACE,
        Select("text", "Text", "goladipika", options=_texts, check=get_text, required=True),
        *_VIEW,
        common.CALENDAR,
        common.DELTA_T,
    ),
    calls=_calls,
    present=_present,
)
