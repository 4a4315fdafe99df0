"""The books' titles, which pages show in place of the names that are typed."""

import re
from collections.abc import Mapping

from siddhanta import Text
from siddhanta.registry import SKY
from siddhanta_compare import Table


def title_of(text: Text) -> str:
    return _title(text.label, text.about.title)


def titles_in(table: Table) -> dict[str, str]:
    """Return the title of each of a table's texts, by its label. No two are the same."""
    found = {
        each["text"]: _title(each["text"], each["title"]) for each in table.meta.get("texts", ())
    }
    titles = list(found.values())
    return {
        label: title if titles.count(title) == 1 else f"{title} ({label})"
        for label, title in found.items()
    }


def titled(cell: str, titles: Mapping[str, str]) -> str:
    """Return a cell with a title in place of a text's label, also of one that `identify` made."""
    name, _, options = cell.partition(":")
    if cell not in titles and name in titles and re.fullmatch(r"\w+=\S+", options):
        return _title(cell, titles[name])
    return titles.get(cell, cell)


def _title(label: str, title: str) -> str:
    name, _, options = label.partition(":")
    title = "The sky" if name == SKY else title or name
    return f"{title} ({options})" if options else title
