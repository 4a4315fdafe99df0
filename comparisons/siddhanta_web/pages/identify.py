"""Which text gave a file of dated longitudes?"""

from typing import Any

from attrs import evolve

from siddhanta_compare.observations.hours import read_hour
from siddhanta_compare.observations.model import find_rounding
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Field, Select, Switch, Values
from siddhanta_web.page import Calls, Page
from siddhanta_web.ready_files import example

FILE = common.table_file("file", "Dated longitudes")
READING = (
    Field(
        "hour",
        "Hour",
        help="For rows that give none",
        suggestions=("sunrise", "noon", "midnight"),
        check=read_hour,
    ),
    common.PLACE,
    evolve(common.FRAME, default="own"),
    Switch("mean", "They are mean longitudes"),
)
MORE_READING = (
    Select(
        "rounding",
        "The last place is",
        options={"": "not known", "rounded": "rounded", "cut": "cut", "exact": "exact"},
        check=find_rounding,
        folded=True,
    ),
    *common.FILE_SETTING,
    evolve(common.ERA, folded=True),
    *common.CONVENTIONS,
    *common.SETTING,
)


def reading(values: Values) -> dict[str, Any]:
    """Return the keywords that say how to read the file."""
    frame = None if values["frame"] == "own" else values["frame"]
    return common.keywords(values, "hour", "mean", "rounding") | {"frame": frame}


def _calls(values: Values) -> Calls:
    if not values["file"]:
        return {}
    texts = None if values["texts"] == tuple(common.text_options()) else values["texts"]
    return {"ranking": Call.of("identify", values["file"], texts=texts, **reading(values))}


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    """Return the best text as the base of a fit, if it has a canon file."""
    best = calls["ranking"].table()[0]["text"] if calls else ""
    return {"base": best if best.partition(":")[0] in common.canon_options() else ""}


PAGE = Page(
    name="identify",
    title="Which text?",
    purpose="Which text gave the longitudes of an almanac or a table, and where was it miscopied?",
    under="sources",
    fields=(
        FILE,
        *READING,
        evolve(common.texts_field(default=common.text_options), folded=True),
        *MORE_READING,
    ),
    calls=_calls,
    present=_present,
    button="Find the text",
    main_field="file",
    constants={"example": example("file", "longitudes")},
)
