"""One eclipse: each text's contacts and projection, and its track over the Earth."""

import re
from typing import TYPE_CHECKING, Any

from siddhanta import InputError
from siddhanta.names import quoted
from siddhanta_compare.analyses.eclipses.search import find_kinds
from siddhanta_compare.analyses.eclipses.single.table import eclipse_map
from siddhanta_compare.output.titles import titles_of
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Field, Select, Switch, Values, When
from siddhanta_web.page import Calls, Page
from siddhanta_web.pages import explain

if TYPE_CHECKING:
    from matplotlib.figure import Figure

KINDS = {"lunar": "Lunar", "solar": "Solar", "transit": "Transit"}


class _MapCall(Call):
    """A call of `eclipse` with ``map``, whose picture is returned instead of written to a file."""

    def figure(self) -> "Figure":
        keywords: dict[str, Any] = {name: value for name, value in self.keywords if name != "map"}
        return eclipse_map(str(self.positional[0]), **keywords)


def _calls(values: Values) -> Calls:
    chosen = {name: values[name] for name in ("kind", "visible", "at")}
    shared = {"texts": common.named_texts(values, adds_sky=True), **common.keywords(values)}
    call = Call.of("eclipse", values["date"], **chosen, **shared)
    found = next((row for row in call.table() if row["date"]), None)
    if found is None or found["kind"] != "solar":
        return {"eclipse": call}
    # A map is of the nearest eclipse anywhere, so it is given the date of this one.
    tracks = _MapCall.of("eclipse", found["date"], **shared, map="map.svg")
    return {"eclipse": call, "map": tracks.without_layout()}


def _check_time(written: str) -> None:
    if not re.fullmatch(r"([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?", written):
        raise InputError(f"{quoted(written)} is not a time of day. Write it like 06:30.")


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    table = calls["eclipse"].table()
    titles, derivations = titles_of(table.meta), {}
    for row in table:
        if row["date"]:
            subject = row["kind"] if row["kind"] == "transit" else f"{row['kind']}-eclipse"
            derivations[titles[row["text"]]] = explain.PAGE.address(
                values, text=row["text"], subject=subject, date=row["date"]
            )
    return {"derivations": derivations}


PAGE = Page(
    name="eclipse",
    title="One eclipse",
    purpose="The eclipse nearest a date, as each text predicts it and as it happened.",
    under="eclipses",
    fields=(
        When("date", "Near the date", "1926-01-14", required=True),
        common.PLACE,
        Select("kind", "Kind", options={"": "Lunar or solar", **KINDS}, check=find_kinds),
        Switch("visible", "Only one that was visible there"),
        common.texts_field(with_sky=False),
        Field(
            "at",
            "Magnitude at",
            help="A time of day, such as 06:30",
            check=_check_time,
            folded=True,
        ),
        *common.SETTING,
    ),
    calls=_calls,
    present=_present,
)
