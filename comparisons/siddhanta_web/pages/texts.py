"""Texts: what each registered text has."""

from typing import Any

from siddhanta.dates import format_year
from siddhanta.interfaces import INTERFACES
from siddhanta.registry import SKY
from siddhanta_compare.analyses.catalogue.compute import Entry
from siddhanta_compare.analyses.catalogue.table import entry_row
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Values
from siddhanta_web.page import Calls, Page
from siddhanta_web.ready_files import starts_from

_CONSTANTS = {"capabilities": [each.capability for each in INTERFACES], "sky": SKY}


def _shown(entry: Entry) -> dict[str, Any]:
    """Return a text's row, with its year in words, its reasons, and links to the editor."""
    text = entry.text
    return {
        **entry_row(entry),
        "year": "" if text.about.year is None else format_year(text.about.year),
        "reasons": list(dict.fromkeys(map(str, entry.reasons))),
        "starts": starts_from(text) if text.label in common.text_options() else {},
    }


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    return {"entries": list(map(_shown, calls["texts"].results()))}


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
    fields=(common.text_field("text", "Text", "suryasiddhanta"),),
    calls=lambda values: {"texts": Call.of("texts", texts=(values["text"],))},
    present=_present,
    constants=_CONSTANTS,
)
