"""Texts: what each registered text has."""

from typing import Any

from siddhanta import Text
from siddhanta.dates import format_year
from siddhanta.interfaces import INTERFACES
from siddhanta.registry import SKY, default_registry
from siddhanta_compare.analyses.catalogue.compute import describe
from siddhanta_compare.output.table import Row
from siddhanta_web.call import Call
from siddhanta_web.fields import Values, text_field, text_options
from siddhanta_web.page import Calls, Page
from siddhanta_web.ready_files import starts_from

_CONSTANTS = {"capabilities": [each.capability for each in INTERFACES], "sky": SKY}


def _entry(row: Row, text: Text) -> dict[str, Any]:
    """A row, with its year in words, why it lacks what it lacks, and how to start a canon."""
    return {
        **row,
        "year": "" if row["year"] is None else format_year(row["year"]),
        "reasons": list(dict.fromkeys(map(str, describe(text).reasons))),
        "starts": starts_from(text) if row["text"] in text_options() else {},
    }


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    texts = default_registry().select(values.get("text", "all"))
    return {"entries": list(map(_entry, calls["texts"].table(), texts))}


PAGE = Page(
    name="texts",
    title="Texts",
    purpose="What each text has. Change its numbers, and see what the sky says.",
    calls=lambda values: {"texts": Call.of("texts")},
    present=_present,
    constants=_CONSTANTS,
)
ONE_TEXT = Page(
    name="text",
    title="One text",
    purpose="Its edition, its rules and its options.",
    under="texts",
    fields=(text_field("text", "Text", "suryasiddhanta"),),
    calls=lambda values: {"texts": Call.of("texts", texts=(values["text"],))},
    present=_present,
    constants=_CONSTANTS,
)
