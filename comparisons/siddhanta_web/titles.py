"""The books' titles, which pages show in place of the names that are typed."""

import re
from collections.abc import Mapping

from siddhanta import Text
from siddhanta.registry import SKY
from siddhanta_compare.output.titles import title_for

_ALL_BUT = "all but "
_POSSIBLE_LABEL = re.compile(r"(?<!\S)(?<!\b[Tt]he )(?<!\b[Aa] )\S*\w")


def title_of(text: Text) -> str:
    return title_for(text.label, text.about.title)


def titled(cell: str, titles: Mapping[str, str]) -> str:
    """Return a cell with titles in place of its labels: one, a list, or "all but" a list."""
    listed = cell.removeprefix(_ALL_BUT)
    labels = listed.split(", ")
    if not all(label in titles for label in labels):
        return _title(cell, titles)
    if cell == SKY:
        return titles[SKY]
    names = ["the sky" if label == SKY else titles[label] for label in labels]
    return cell.removesuffix(listed) + ", ".join(names)


def conclusion_with_titles(words: str, titles: Mapping[str, str]) -> str:
    """Return sentences with titles for labels. A word after an article is not taken for a label."""
    return _POSSIBLE_LABEL.sub(
        lambda found: found[0] if found[0] == SKY else _title(found[0], titles), words
    )


def _title(cell: str, titles: Mapping[str, str]) -> str:
    """Return the title for a label, even if `identify` added options. Keep any other words."""
    name, _, options = cell.partition(":")
    if cell not in titles and name in titles and re.fullmatch(r"\w+=\S+", options):
        return title_for(cell, titles[name])
    return titles.get(cell, cell)
