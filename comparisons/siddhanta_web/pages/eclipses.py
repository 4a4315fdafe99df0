"""Eclipses: those of a span by each text, with the texts' scores."""

from collections.abc import Mapping
from typing import Any

from siddhanta.dates import decimal_year
from siddhanta.registry import SKY
from siddhanta_compare.analyses.eclipses.listing.compute import Listing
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
    """The list has a table for each kind, and each date in it leads to that eclipse."""
    if "list" not in calls:
        return {}
    # The page of one eclipse adds the sky itself.
    values = {**values, "texts": tuple(each for each in values["texts"] if each != SKY) or (SKY,)}
    table = calls["list"].table()
    listing: Listing = calls["list"].results()
    links = [
        {date: eclipse.PAGE.address(values, date=date, kind=each.kind) for date, *_ in sheet.cells}
        for each, sheet in zip(listing.lists, table.sheets(), strict=True)
    ]
    return {"links": links, "timeline": _timeline(listing, titles_of(table.meta), values)}


def _timeline(listing: Listing, titles: Mapping[str, str], values: Values) -> dict[str, Any] | None:
    """The list as the script draws it: a line for each text, with a disc for each eclipse."""
    eclipses, dates = listing.eclipses(), common.date_format(values)
    if not 0 < len(eclipses) <= _MOST_DISCS:
        return None
    listed = {label for label, _ in eclipses}
    discs = [
        {
            "title": titles[label],
            "year": float(decimal_year(each.middle.jd)),
            "kind": each.kind,
            "type": each.type,
            "magnitude": float(each.magnitude),
            "visible": bool(each.visible),
            "date": dates.format(each.middle.jd, seconds=True),
            "clock": dates.clock_name,
        }
        for label, each in eclipses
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
