"""The books' titles, which pages show in place of the names that are typed."""

import re
from collections.abc import Mapping

from siddhanta import Text
from siddhanta_compare import Table
from siddhanta_compare.output.titles import title_for, titles_of


def title_of(text: Text) -> str:
    return title_for(text.label, text.about.title)


def titles_in(table: Table) -> dict[str, str]:
    """Return the title of each of a table's texts, by its label. No two are the same."""
    return titles_of(table.meta)


def titled(cell: str, titles: Mapping[str, str]) -> str:
    """Return a cell with a title in place of a text's label, also of one that `identify` made."""
    name, _, options = cell.partition(":")
    if cell not in titles and name in titles and re.fullmatch(r"\w+=\S+", options):
        return title_for(cell, titles[name])
    return titles.get(cell, cell)
