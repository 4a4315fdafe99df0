"""The books' titles, which figures and sentences show in place of the names that are typed."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from siddhanta import Text
from siddhanta.registry import SKY

_SKY_AS_OBJECT = re.compile(
    rf"(?<![\w-])([Ff]or|of|nor|minus|[Aa]gainst|from) {SKY}(?![\w-]|[:.]\w)"
)
"""The sky's label after a preposition, but not after a flag, with options or in a file's name."""


def title_for(label: str, title: str) -> str:
    """Return a book's title with the options of its label: ``Sūryasiddhānta (bija=true)``."""
    name, _, options = label.partition(":")
    title = "The sky" if name == SKY else title or name
    return f"{title} ({options})" if options else title


def titles_of(meta: Mapping[str, Any]) -> dict[str, str]:
    """Return the title of each of a result's texts, by its label. No two are the same."""
    return _distinct_titles((each["text"], each["title"]) for each in meta.get("texts", ()))


def titles_by_label(texts: Iterable[Text]) -> dict[str, str]:
    """Return the same for the texts themselves."""
    return _distinct_titles((text.label, text.about.title) for text in texts)


def _distinct_titles(labels_and_titles: Iterable[tuple[str, str]]) -> dict[str, str]:
    found = {label: title_for(label, title) for label, title in labels_and_titles}
    titles = list(found.values())
    return {
        label: title if titles.count(title) == 1 else f"{title} ({label})"
        for label, title in found.items()
    }


def with_the_sky(words: str) -> str:
    """Give the sky its article, so that "minus sky" becomes "minus the sky"."""
    return _SKY_AS_OBJECT.sub(r"\1 the sky", words)


def heading_with_titles(words: str, titles: Mapping[str, str]) -> str:
    """Put titles for the labels that open a heading, as in "aryabhatiya, sky: the Moon"."""
    for label in sorted(titles, key=len, reverse=True):
        if found := re.match(rf"{re.escape(label)}($|, |: |\n)", words):
            rest = words[found.end() :]
            if found[1] == ", ":
                rest = heading_with_titles(rest, titles)
            return titles[label] + found[1] + rest
    return words


def sentence_with_titles(words: str, titles: Mapping[str, str]) -> str:
    """Put titles for the labels that open a sentence, as in "aryabhatiya has no ayanāṃśa"."""
    label, space, rest = words.partition(" ")
    if label not in titles:
        return heading_with_titles(words, titles)
    has_article = re.match(r"(The|An?) |\S+'s ", titles[label])
    return f"{'' if has_article else 'The '}{titles[label]}{space}{rest}"
