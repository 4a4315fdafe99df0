"""Which text gave a file of dated longitudes?"""

from typing import Any

from attrs import evolve

from siddhanta.frames import find_frame
from siddhanta_compare.observations.hours import read_hour
from siddhanta_compare.observations.model import find_rounding
from siddhanta_web.call import Call
from siddhanta_web.fields import (
    Field,
    Select,
    Switch,
    Values,
    canon_options,
    text_options,
    texts_field,
)
from siddhanta_web.page import Calls, Page
from siddhanta_web.ready_files import example
from siddhanta_web.source_fields import CONVENTIONS, ERA, FILE_SETTING, keywords, table_file
from siddhanta_web.usual_fields import FRAME, PLACE, SETTING

FILE = table_file("file", "Dated longitudes")
READING = (
    Field(
        "hour",
        "Hour",
        help="For rows that give none",
        suggestions=("sunrise", "noon", "midnight"),
        check=read_hour,
    ),
    PLACE,
    Select("frame", FRAME.label, "own", options=FRAME.options, check=find_frame),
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
    *FILE_SETTING,
    evolve(ERA, folded=True),
    *CONVENTIONS,
    *SETTING,
)


def reading(values: Values) -> dict[str, Any]:
    """Return the keywords that say how to read the file."""
    frame = None if values["frame"] == "own" else values["frame"]
    return keywords(values, ("hour", "mean", "rounding")) | {"frame": frame}


def _calls(values: Values) -> Calls:
    if not values["file"]:
        return {}
    texts = None if values["texts"] == tuple(text_options()) else values["texts"]
    return {"ranking": Call.of("identify", values["file"], texts=texts, **reading(values))}


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    """A fit can start from the best text, if that has a canon file."""
    best = calls["ranking"].table()[0]["text"] if calls else ""
    return {"base": best if best.partition(":")[0] in canon_options() else ""}


PAGE = Page(
    name="identify",
    title="Which text?",
    purpose="Which text gave the longitudes of an almanac or a table, and where was it miscopied?",
    under="sources",
    fields=(FILE, *READING, evolve(texts_field(default=text_options), folded=True), *MORE_READING),
    calls=_calls,
    present=_present,
    button="Find the text",
    main_field="file",
    constants={"example": example("file", "longitudes")},
)
