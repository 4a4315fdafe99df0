"""Eclipses: those of a span by each text, with the texts' scores."""

from typing import Any

from siddhanta.dates import decimal_year
from siddhanta.registry import SKY
from siddhanta_compare import Table
from siddhanta_compare.analyses.eclipses.search import find_kinds
from siddhanta_compare.output.titles import titles_of
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Boxes, Switch, Values, When
from siddhanta_web.page import Calls, Page
from siddhanta_web.pages import eclipse

_MOST_DISCS = 3000


def _calls(values: Values) -> Calls:
    chosen = common.keywords(values, "start", "stop", "kinds")
    chosen["texts"] = common.named_texts(values)
    if values["by"]:
        return {"scores": Call.of("eclipses", **chosen, score=True, by="century")}
    return {
        "list": Call.of("eclipses", **chosen, below_horizon=values["below_horizon"]),
        "scores": Call.of("eclipses", **chosen, score=True),
    }


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    """Return the timeline, and a link from each date in the list to that eclipse."""
    if "list" not in calls:
        return {}
    # The page of one eclipse adds the sky itself.
    values = {**values, "texts": tuple(each for each in values["texts"] if each != SKY) or (SKY,)}
    table, links = calls["list"].table(), []
    for kind, sheet in zip(find_kinds(values["kinds"]), table.sheets(), strict=True):
        dates = (line[0] for line in sheet.cells)
        links.append({date: eclipse.PAGE.address(values, date=date, kind=kind) for date in dates})
    return {"links": links, "timeline": _timeline(table, values)}


def _timeline(eclipses: Table, values: Values) -> dict[str, Any] | None:
    """Return the data for the script: a line for each text, with a disc for each eclipse."""
    if not 0 < len(eclipses) <= _MOST_DISCS:
        return None
    titles = titles_of(eclipses.meta)
    listed = set(eclipses["text"])
    discs = [
        {
            "title": titles[row["text"]],
            "year": float(decimal_year(row["middle_jd_ut"])),
            **{key: row[key] for key in ("kind", "type", "magnitude", "visible", "date", "clock")},
        }
        for row in eclipses
    ]
    return {
        "titles": [title for label, title in titles.items() if label in listed],
        "discs": discs,
        "address": eclipse.PAGE.address(values),
    }


PAGE = Page(
    name="eclipses",
    title="Eclipses",
    purpose="Which eclipses does each text predict, and how well? Open one to see it drawn.",
    fields=(
        When("start", "From", 1420, required=True),
        When("stop", "To", 1428, required=True),
        common.PLACE,
        Boxes(
            "kinds", "Kinds", default=("lunar", "solar"), options=eclipse.KINDS, check=find_kinds
        ),
        Switch("by", "Only score each century"),
        common.texts_field(),
        Switch("below_horizon", "List solar eclipses below the horizon", folded=True),
        common.AGAINST,
        *common.SETTING,
    ),
    calls=_calls,
    present=_present,
)
