"""The list of texts."""

from collections.abc import Sequence
from functools import partial
from typing import Unpack

from attrs import evolve

from siddhanta import Text
from siddhanta.caveats import Topic
from siddhanta.dates import format_year
from siddhanta.interfaces import INTERFACES
from siddhanta.names import as_list
from siddhanta.registry import TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.catalogue.compute import Entry, describe
from siddhanta_compare.analyses.events.kinds import ALL_KINDS, Kind
from siddhanta_compare.analyses.typed_table import TypedTable
from siddhanta_compare.context import Context, Setting, Texts, written_options
from siddhanta_compare.output.table import (
    DASH,
    Detail,
    DisplayTable,
    Row,
    Table,
    cell,
    reason_notes,
)


def texts(texts: Texts = None, **setting: Unpack[Setting]) -> Table:
    """List texts with what each can do and its options.

    Parameters
    ----------
    texts
        One or more texts or canon files, to be shown in full. None lists every registered text.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each text, with its `title`, `author`, `year`, `capabilities` and `options`.
        Its `events` has, for each kind of event, ``"own"``, ``"derived"`` or None.

    Examples
    --------
    >>> [row] = texts("suryasiddhanta")
    >>> row["title"], row["options"]["bija"]["value"]
    ('Sūryasiddhānta', 'false')
    """
    context = Context(**setting)
    named: list[TextLike] = as_list(texts)
    entries = [describe(text) for text in context.texts(named or "all")]
    on_events = "A text has an event by its own rule, or we derive it from the text's positions."
    notes = [
        on_events if named else Detail(on_events),
        f"The default texts are used unless you name others with {argument('texts')}. "
        f"For every text, give {argument('texts', 'all')}.",
    ]
    if named:
        notes += reason_notes(reason for entry in entries for reason in entry.reasons)
    else:
        notes.append("Name a text here to see its options, and the reason for each dash.")
    return TypedTable(
        results=entries,
        rows=map(entry_row, entries),
        meta=context.meta([], place=None, calendar=None, clock=None),
        sheets=partial(_sheets, entries, in_full=bool(named)),
        notes=notes,
    )


def entry_row(entry: Entry) -> Row:
    """Return all that the list says of one text."""
    about, values = entry.text.about, written_options(entry.text)
    return {
        "text": entry.text.label,
        "title": about.title,
        "author": about.author or None,
        "year": about.year,
        "edition": about.edition or None,
        "by_default": about.by_default,
        "capabilities": entry.capabilities,
        "events": dict(entry.events),
        "options": {
            name: {"value": values[name], "accepts": option.accepts, "help": option.help}
            for name, option in entry.text.options().items()
        },
    }


def _sheets(entries: list[Entry], *, in_full: bool) -> list[DisplayTable]:
    names = [interface.capability for interface in INTERFACES]
    on_sphere = [kind for kind in ALL_KINDS if Topic.SPHERE in kind.topics]
    books, offers = [], []
    for entry in entries:
        label, about = entry.text.label, entry.text.about
        books.append([label, about.title, about.author or DASH, cell(about.year, format_year)])
        offered = ("yes" if name in entry.capabilities else DASH for name in names)
        offers.append([label, cell(about.by_default), *offered])
    on_ecliptic = [kind for kind in ALL_KINDS if kind not in on_sphere]
    events = [
        _events_sheet("Events on the ecliptic", on_ecliptic, entries),
        _events_sheet("Events that need the sphere", on_sphere, entries),
    ]
    return [
        DisplayTable("", ["text", "title", "author", "about"], books, 3),
        DisplayTable("", ["text", "default", *names], offers),
        *(evolve(each, is_detail=not in_full) for each in events),
        *(_options_sheet(entry.text) for entry in entries if in_full),
    ]


def _events_sheet(title: str, kinds: Sequence[Kind], entries: list[Entry]) -> DisplayTable:
    cells = [
        [entry.text.label, *(entry.events[kind.name] or DASH for kind in kinds)]
        for entry in entries
    ]
    return DisplayTable(title, ["text", *(kind.name for kind in kinds)], cells)


def _options_sheet(text: Text) -> DisplayTable:
    values = written_options(text)
    cells = [[name, values[name], each.accepts, each.help] for name, each in text.options().items()]
    edition = f" ({text.about.edition})" if text.about.edition else ""
    headings = ["option", "value", "accepts", "meaning"]
    return DisplayTable(f"Options of {text.about.title}{edition}", headings, cells, 4)
