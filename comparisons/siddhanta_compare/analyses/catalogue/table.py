"""The list of texts."""

from typing import Unpack

from siddhanta.dates import format_year
from siddhanta.interfaces import INTERFACES, capabilities
from siddhanta.names import as_list
from siddhanta.registry import TextLike
from siddhanta.text import Text
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.output.table import DASH, DisplayTable, Row, Table, cell


def texts(texts: Texts = None, **setting: Unpack[Setting]) -> Table:
    """Every registered text with its capabilities and options, or the named ones in full."""
    context = Context(**setting)
    named: list[TextLike] = as_list(texts)
    chosen = context.texts(named or "all")
    rows = [_row(text) for text in chosen]
    notes = ["Commands take the default texts unless you name others with --text, or --text all."]
    if named:
        reasons = (text.lacks(interface) for text in chosen for interface in INTERFACES)
        notes += [f"{DASH}: {reason.rstrip('.')}." for reason in dict.fromkeys(reasons) if reason]
    else:
        notes.append("`siddhanta texts NAME` gives a text's options, and the reason for each dash.")
    return Table(
        rows=rows,
        meta=context.meta([], place=None, calendar=None, clock=None),
        sheets=lambda: [*_overview(rows), *(_options(row) for row in rows if named)],
        notes=notes,
    )


def _row(text: Text) -> Row:
    about = text.about
    return {
        "text": text.label,
        "title": about.title,
        "author": about.author or None,
        "year": about.year,
        "edition": about.edition or None,
        "by_default": about.by_default,
        "capabilities": capabilities(text),
        "options": {
            name: {
                "value": option.format(text.settings.get(name, option.default)),
                "accepts": option.accepts,
                "help": option.help,
            }
            for name, option in text.options().items()
        },
    }


def _overview(rows: list[Row]) -> list[DisplayTable]:
    names = [interface.capability for interface in INTERFACES]
    about = [
        [row["text"], row["title"], row["author"] or DASH, cell(row["year"], format_year)]
        for row in rows
    ]
    offers = [
        [
            row["text"],
            cell(row["by_default"]),
            *("yes" if n in row["capabilities"] else DASH for n in names),
        ]
        for row in rows
    ]
    return [
        DisplayTable("", ["text", "title", "author", "about"], about, 3),
        DisplayTable("", ["text", "default", *names], offers),
    ]


def _options(row: Row) -> DisplayTable:
    cells = [[name, o["value"], o["accepts"], o["help"]] for name, o in row["options"].items()]
    edition = f" ({row['edition']})" if row["edition"] else ""
    return DisplayTable(
        f"Options of {row['title']}{edition}", ["option", "value", "accepts", "meaning"], cells, 4
    )
