"""Compare: each text's errors over a span, as a table and as points that can be opened."""

from typing import Any

from attrs import evolve

from siddhanta import Body
from siddhanta.bodies import find_body_or_point
from siddhanta.date_format import DateFormat
from siddhanta.dates import decimal_year
from siddhanta.frames import Frame, find_frame
from siddhanta.registry import SKY
from siddhanta_compare import Table
from siddhanta_compare.output.table import Row
from siddhanta_compare.output.titles import titles_of
from siddhanta_compare.quantities import QUANTITIES, Measure, find_quantity
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Boxes, Select, Switch, Values, When
from siddhanta_web.page import Calls, Page

_LONGEST_SPAN_IN_DAYS = 1000
_OF_THE_MOON = ("shadow_diameter", "tithi_end", "new_moon", "tithi", "naksatra", "month")


def _calls(values: Values) -> Calls:
    quantity = find_quantity(values["quantities"])
    takes_bodies = quantity.bodies and not quantity.only_these_bodies
    chosen = common.keywords(values, "start", "stop", "quantities", "frame")
    chosen["texts"] = common.named_texts(values, adds_sky=values["against"] == SKY)
    chosen["bodies"] = values["bodies"] if takes_bodies else None
    return {
        "errors": Call.of("compare", **chosen, by="century" if values["by"] else None),
        "samples": Call.of("compare", **chosen, samples=True).without_layout(),
    }


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    is_from_sun = (values["quantities"], values["frame"]) == ("longitude", Frame.SUN)
    return {
        "chart": _chart(calls["samples"].table(), values),
        "sun_is_left_out": is_from_sun and Body.SUN in values["bodies"],
    }


def _chart(samples: Table, values: Values) -> dict[str, Any]:
    """Return the data for the script: a panel for each body, with a series for each text."""
    from siddhanta_compare.output.style import colours  # loads matplotlib, as only a worker does

    titles = titles_of(samples.meta)
    colour = colours(titles)  # the same as in the figure that can be downloaded
    instants: dict[float, int] = {}
    panels: dict[str | None, dict[str, Any]] = {}
    series: dict[tuple[str | None, str], dict[str, Any]] = {}
    for row in samples:
        if row["difference"] is None:
            continue
        body, text = row["body"], row["text"]
        if (body, text) not in series:
            new = {"text": text, "title": titles[text], "colour": colour[text]}
            series[body, text] = new | {"at": [], "errors": []}
            panels.setdefault(body, _panel(row))["series"].append(series[body, text])
        series[body, text]["at"].append(instants.setdefault(row["jd_ut"], len(instants)))
        series[body, text]["errors"].append(round(row["difference"], 3))
    dates, reference = common.date_format(values), samples.meta["reference"]
    subtracted = "the sky" if reference == SKY else titles[reference]
    quantity, frame = find_quantity(values["quantities"]), find_frame(values["frame"])
    has_frame = Measure(quantity, None).depends_on_frame
    return {
        "title": f"{quantity.name.replace('_', ' ').capitalize()}: each text minus {subtracted}",
        "frame": frame.description if has_frame else None,
        "is_tropical": frame is Frame.TROPICAL,
        "has_bodies": bool(quantity.bodies),
        "is_share": quantity.is_share,
        "panels": [panels[body] for body in (None, *Body) if body in panels],
        "jd": list(instants),
        "dates": [dates.format(jd) for jd in instants],
        "clock": dates.clock_name,
        **_time_axis(samples, list(instants), dates),
    }


def _panel(row: Row) -> dict[str, Any]:
    """Return an empty panel. For a quantity without a body, a point opens the Sun or the Moon."""
    usual = Body.MOON if row["quantity"] in _OF_THE_MOON else Body.SUN
    body = Body(row["body"] or usual)
    return {"title": body.label, "subject": body.value, "unit": row["unit"], "series": []}


def _time_axis(samples: Table, instants: list[float], dates: DateFormat) -> dict[str, Any]:
    start, stop = samples.meta["from_jd_ut"], samples.meta["to_jd_ut"]
    if stop - start > _LONGEST_SPAN_IN_DAYS:
        return {"axis": "year", "times": [float(decimal_year(jd)) for jd in instants]}
    return {"axis": f"days from {dates.format(start)}", "times": [jd - start for jd in instants]}


PAGE = Page(
    name="compare",
    title="Compare",
    purpose="How far is each text from the sky? Open any point to see how the text arrived there.",
    button="Compare",
    fields=(
        When("start", "From", 500, required=True),
        When("stop", "To", 2000, required=True),
        Select(
            "quantities",
            "Quantity",
            "longitude",
            options={each.name: each.name.replace("_", " ") for each in QUANTITIES},
            check=find_quantity,
            required=True,
        ),
        evolve(common.FRAME, default="sun"),
        Boxes(
            "bodies",
            "Bodies",
            default=("moon", "mars", "jupiter"),
            options=common.BODIES,
            help="Not used for sunrise, tithis and the like",
            check=find_body_or_point,
        ),
        common.texts_field(with_sky=False),
        Switch("by", "A row for each century", folded=True),
        evolve(common.PLACE, folded=True),
        common.AGAINST,
        *common.SETTING,
    ),
    calls=_calls,
    present=_present,
)
